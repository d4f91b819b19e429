//! What a repository remembers of the updates that it took: the bases, and the lineage of each object.

use anyhow::Result;

use super::history::Span;
use super::{Repository, Transaction};
use crate::change::lineage::{Lineage, Mark};
use crate::model::row::{Row, RowBuf};
use crate::model::structure::Structure;

/// Holds for a delivery `d` that no undo has taken back.
pub(super) const STANDS: &str =
    "NOT EXISTS (SELECT 1 FROM _pp_revisions r WHERE r.number IN (d.revision, d.anchor) AND r.undone_by NOT NULL)";

#[derive(Clone)]
pub struct Delivery {
    pub key: i64,
    pub step: i64,
    /// The revision that undoing it takes.
    pub anchor: Option<i64>,
    /// None for an update that names no revisions.
    pub head: Option<Mark>,
    /// A narrow batch mode passed over some of its changes.
    pub partial: bool,
}

/// A state that an object has been in.
#[derive(Clone, Copy)]
pub struct State {
    pub step: i64,
    pub head: Mark,
}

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
}

impl Repository {
    fn last_delivery_where(&self, object: i64, condition: &str) -> Result<Option<Delivery>> {
        let sql = format!(
            "SELECT key, step, anchor, head, partial FROM _pp_deliveries d WHERE object = ? AND {condition} AND {STANDS} ORDER BY key DESC LIMIT 1"
        );
        let read = |row: &rusqlite::Row| {
            let head = row.get::<_, Option<i64>>(3)?.map(Mark);
            Ok(Delivery { key: row.get(0)?, step: row.get(1)?, anchor: row.get(2)?, head, partial: row.get(4)? })
        };
        Ok(self.all(&sql, [object], read)?.pop())
    }

    pub fn last_delivery(&self, object: i64) -> Result<Option<Delivery>> {
        self.last_delivery_where(object, "true")
    }

    pub fn last_rows_delivery(&self, object: i64) -> Result<Option<Delivery>> {
        self.last_delivery_where(object, "has_rows")
    }

    pub fn last_structure_delivery(&self, object: i64) -> Result<Option<Delivery>> {
        self.last_delivery_where(object, "structure NOT NULL")
    }

    pub fn delivered_structure(&self, delivery: &Delivery) -> Result<Option<Structure>> {
        self.stored_structure(self.one("SELECT structure FROM _pp_deliveries WHERE key = ?", [delivery.key])?)
    }

    pub fn is_delivery(&self, revision: i64, object: i64) -> Result<bool> {
        Ok(self
            .first::<i64>("SELECT 1 FROM _pp_deliveries WHERE object = ? AND anchor = ?", [object, revision])?
            .is_some())
    }

    /// Oldest first.
    fn states_where(&self, object: i64, condition: &str) -> Result<Vec<State>> {
        let sql = format!(
            "SELECT step, head FROM _pp_steps s WHERE object = ? AND head NOT NULL AND {condition} ORDER BY step"
        );
        self.all(&sql, [object], |row| Ok(State { step: row.get(0)?, head: Mark(row.get(1)?) }))
    }

    pub fn states(&self, object: i64) -> Result<Vec<State>> {
        self.states_where(object, "true")
    }

    /// The states that can serve as a base: an undone delivery's cannot, or the update could not be applied again.
    pub fn base_candidates(&self, object: i64) -> Result<Vec<State>> {
        self.states_where(
            object,
            &format!(
                "reachable AND NOT EXISTS (SELECT 1 FROM _pp_deliveries d WHERE d.step = s.step AND NOT {STANDS})"
            ),
        )
    }

    /// The object's state when `revision` was the latest.
    pub fn state_at_revision(&self, object: i64, revision: i64) -> Result<Option<State>> {
        Ok(self.states_where(object, &format!("revision <= {revision}"))?.pop())
    }

    /// The object's state when the file was last copied.
    pub fn state_when_copied(&self, object: i64) -> Result<Option<State>> {
        Ok(self.states_where(object, "reachable AND step <= (SELECT max(step) FROM _pp_copies)")?.pop())
    }

    pub fn lineage(&self, object: i64) -> Result<Option<Lineage>> {
        let states = self.states(object)?;
        let brought = self.column("SELECT mark FROM _pp_lineage WHERE object = ?", [object])?.into_iter().map(Mark);
        let known = states.iter().map(|state| state.head).chain(brought).collect();
        Ok(states.last().map(|state| Lineage { head: state.head, known }))
    }

    pub fn base_row(&self, delivery: i64, id: i64) -> Result<Option<Option<RowBuf>>> {
        let image: Option<Option<Vec<u8>>> =
            self.first("SELECT image FROM _pp_base WHERE delivery = ? AND id = ?", [delivery, id])?;
        Ok(image.map(|image| image.map(|image| Row::trusted(&image).to_buf())))
    }

    /// Keeps a row of the base that the object does not hold.
    pub fn keep_base_row(&self, delivery: i64, id: i64, row: Option<Row>) -> Result<()> {
        self.run("INSERT OR REPLACE INTO _pp_base VALUES (?, ?, ?)", (delivery, id, row.map(Row::bytes))).map(drop)
    }

    pub fn forget_base_row(&self, delivery: i64, id: i64) -> Result<()> {
        self.run("DELETE FROM _pp_base WHERE delivery = ? AND id = ?", [delivery, id]).map(drop)
    }

    pub fn has_base_rows(&self, delivery: i64) -> Result<bool> {
        self.one("SELECT EXISTS (SELECT 1 FROM _pp_base WHERE delivery = ?)", [delivery])
    }

    pub fn was_applied(&self, digest: &str) -> Result<bool> {
        let sql = "SELECT EXISTS (SELECT 1 FROM _pp_applied a LEFT JOIN _pp_revisions r ON r.number = a.anchor WHERE digest = ? AND r.undone_by IS NULL)";
        self.one(sql, [digest])
    }
}

impl Delivery {
    pub fn span(&self, object: i64) -> Span {
        Span { delivery: Some(self.key), ..Span::since(object, self.step) }
    }
}

impl Transaction<'_> {
    pub fn next_delivery(&self) -> Result<i64> {
        self.one("SELECT ifnull(max(key), 0) + 1 FROM _pp_deliveries", ())
    }

    pub fn record_delivery(&mut self, delivered: &Delivered) -> Result<()> {
        let Delivered { key, object, lineage, has_rows, partial, equal, .. } = *delivered;
        let revision = self.has_changed(object).then_some(self.revision);
        // One that changed nothing rests on the delivery before it, and goes when that is undone.
        let anchor =
            if revision.is_some() { revision } else { self.last_delivery(object)?.and_then(|last| last.anchor) };
        let (step, head) = (self.next_step()?, lineage.map(|lineage| lineage.head.0));
        self.run(
            "INSERT INTO _pp_steps (step, revision, object, structure_before, structure_after, head)
             SELECT ?, ?, key, structure, structure, ? FROM _pp_objects WHERE key = ?",
            (step, revision, head.filter(|_| equal), object),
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
        for mark in lineage.filter(|_| has_rows).into_iter().flat_map(|lineage| &lineage.known) {
            self.run("INSERT OR IGNORE INTO _pp_lineage VALUES (?, ?)", [object, mark.0])?;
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
