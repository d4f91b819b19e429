//! Records a delivery, which becomes the next base.

use super::engine::Params;
use super::engine::Sql;
use anyhow::Result;
use std::collections::HashSet;

use super::Transaction;
use super::deliveries::{STANDS, Source};
use crate::change::lineage::Lineage;
use crate::change::{Match, Rename};
use crate::model::Named;
use crate::model::structure::Structure;

/// What to record once an update's node is in place.
pub struct Delivered<'a> {
    pub key: i64,
    pub object: i64,
    pub lineage: Option<&'a Lineage>,
    pub structure: Option<&'a Structure>,
    pub has_rows: bool,
    pub partial: bool,
    /// The object is now exactly the update's.
    pub equal: bool,
    pub source: Source,
    /// All that have been taken by now.
    pub renames: &'a [Rename],
    /// The structure of the rows that were given to `keep_wide_base_row`.
    pub wide: Option<&'a Structure>,
}

impl Transaction<'_> {
    pub fn record_delivery(&mut self, delivered: &Delivered) -> Result<()> {
        let Delivered { key, object, lineage, has_rows, partial, equal, .. } = *delivered;
        let revision = self.has_changed(object).then_some(self.revision);
        // One that changed nothing rests on the delivery before it, and goes when that is undone.
        let anchor =
            if revision.is_some() { revision } else { self.last_delivery(object)?.and_then(|last| last.anchor) };
        let shares_keys = delivered.source.matched == Match::Key;
        let (step, head) = (self.next_step()?, lineage.map(|lineage| lineage.head.0));
        self.run(
            "INSERT INTO _pp_steps (step, revision, object, structure_before, structure_after, head)
             SELECT ?, ?, key, structure, structure, ? FROM _pp_objects WHERE key = ?",
            (step, revision, head.filter(|_| equal && shares_keys), object),
        )?;
        let own = self.one::<Option<i64>>("SELECT structure FROM _pp_objects WHERE key = ?", [object])?;
        let structure = if equal {
            delivered.structure.and(own)
        } else {
            delivered.structure.map(|structure| self.store_structure(structure)).transpose()?
        };
        self.run(
            "INSERT INTO _pp_deliveries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            (key, object, step, revision, anchor, head, structure, has_rows, partial),
        )?;
        let wide = delivered.wide.map(|structure| self.store_structure(structure)).transpose()?;
        let Source { matched, created, content } = &delivered.source;
        let created = created.map(|time| time.to_string());
        self.run("INSERT INTO _pp_sources VALUES (?, ?, ?, ?, ?)", (key, matched.name(), created, content, wide))?;
        let mut append = self.engine.appender("_pp_renames", 4)?;
        (0_i64..)
            .zip(delivered.renames)
            .try_for_each(|(position, rename)| append(&(key, position, &rename.from, &rename.to).values()))?;
        let Some(lineage) = lineage.filter(|_| has_rows) else { return Ok(()) };
        let marks = |sql: &str| self.column(sql, [object]).map(HashSet::<i64>::from_iter);
        let brought = marks("SELECT mark FROM _pp_lineage WHERE object = ?")?;
        let superseded = marks(&format!(
            "SELECT mark FROM _pp_ancestors a JOIN _pp_deliveries d ON d.key = a.delivery WHERE a.object = ? AND {STANDS}"
        ))?;
        let (mut bring, mut supersede) =
            (self.engine.appender("_pp_lineage", 2)?, self.engine.appender("_pp_ancestors", 3)?);
        for mark in lineage.known.iter().map(|mark| mark.0) {
            if shares_keys && !brought.contains(&mark) {
                bring(&[object, mark].values())?;
            }
            if Some(mark) != head && !superseded.contains(&mark) {
                supersede(&[object, mark, key].values())?;
            }
        }
        Ok(())
    }

    /// Ties an update's file, and its deliveries from `first_delivery` on, to the revision that it made.
    pub fn record_update(&self, digest: &str, first_delivery: i64, revision: Option<i64>) -> Result<()> {
        self.run("UPDATE _pp_deliveries SET revision = ? WHERE key >= ?", (revision, first_delivery))?;
        let rests_on =
            self.one::<Option<i64>>("SELECT max(anchor) FROM _pp_deliveries WHERE key >= ?", [first_delivery])?;
        if !self.was_applied(digest)? {
            self.run(
                "INSERT INTO _pp_applied VALUES (?1, ?2) ON CONFLICT (digest) DO UPDATE SET anchor = ?2",
                (digest, revision.or(rests_on)),
            )?;
        }
        Ok(())
    }
}
