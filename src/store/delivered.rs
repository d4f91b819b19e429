//! Records a delivery, which becomes the next base.

use anyhow::Result;

use super::Transaction;
use super::deliveries::{Source, superseding};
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
        for (rename, position) in delivered.renames.iter().zip(0_i64..) {
            self.run("INSERT INTO _pp_renames VALUES (?, ?, ?, ?)", (key, position, &rename.from, &rename.to))?;
        }
        let supersede =
            format!("INSERT INTO _pp_ancestors SELECT ?1, ?2, ?3 WHERE NOT EXISTS ({})", superseding("?1", "?2"));
        for mark in lineage.filter(|_| has_rows).into_iter().flat_map(|lineage| &lineage.known) {
            if shares_keys {
                self.run("INSERT OR IGNORE INTO _pp_lineage VALUES (?, ?)", [object, mark.0])?;
            }
            if Some(mark.0) != head {
                self.run(&supersede, [object, mark.0, key])?;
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
            self.run("INSERT OR REPLACE INTO _pp_applied VALUES (?, ?)", (digest, revision.or(rests_on)))?;
        }
        Ok(())
    }
}
