//! What a repository remembers of the updates that it took: the bases, and the lineage of each object.

use super::engine::Cells;
use super::engine::List;
use super::engine::Sql;
use anyhow::Result;
use jiff::Timestamp;

use super::Repository;
use super::history::Span;
use crate::change::lineage::{Lineage, Mark};
use crate::change::{Match, Rename};
use crate::model::Named;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::Structure;

/// Holds for a delivery `d` that no undo has taken back.
pub(super) const STANDS: &str =
    "NOT EXISTS (SELECT 1 FROM _pp_revisions r WHERE r.number IN (d.revision, d.anchor) AND r.undone_by IS NOT NULL)";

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
    /// None for a delivery that format version 1 recorded.
    pub source: Option<Source>,
}

/// What an update said of itself.
#[derive(Clone)]
pub struct Source {
    pub matched: Match,
    pub created: Option<Timestamp>,
    /// A digest of the object's structure and rows.
    pub content: String,
}

/// A state that an object has been in.
#[derive(Clone, Copy)]
pub struct State {
    pub step: i64,
    pub head: Mark,
}

/// Selects the standing deliveries that had the state `mark` behind them.
pub(super) fn superseding(object: &str, mark: &str) -> String {
    format!(
        "SELECT 1 FROM _pp_ancestors a JOIN _pp_deliveries d ON d.key = a.delivery WHERE a.object = {object} AND a.mark = {mark} AND {STANDS}"
    )
}

fn read_delivery(row: Row) -> Result<Delivery> {
    let read_source = |matched: String| {
        let created = row.get::<Option<String>>(6)?.map(|time| time.parse()).transpose()?;
        anyhow::Ok(Source { matched: Match::from_name(&matched)?, created, content: row.get(7)? })
    };
    Ok(Delivery {
        key: row.get(0)?,
        step: row.get(1)?,
        anchor: row.get(2)?,
        head: row.get::<Option<i64>>(3)?.map(Mark),
        partial: row.get(4)?,
        source: row.get::<Option<String>>(5)?.map(read_source).transpose()?,
    })
}

const BASE: List = List { table: "_pp_base", owner: "delivery" };

impl Repository {
    /// The latest standing delivery for which `condition` and `is_wanted` hold.
    fn find_delivery(
        &self,
        object: i64,
        condition: &str,
        is_wanted: impl Fn(&Delivery) -> bool,
    ) -> Result<Option<Delivery>> {
        let sql = format!(
"SELECT key, step, anchor, head, partial, matched, created, content FROM _pp_deliveries d LEFT JOIN _pp_sources ON delivery = key
             WHERE object = ? AND key < ? AND {condition} AND {STANDS} ORDER BY key DESC LIMIT ?");
        let (mut below, mut count) = (i64::MAX, 1);
        loop {
            let mut deliveries = self.all(&sql, [object, below, count], read_delivery)?;
            match deliveries.iter().position(&is_wanted) {
                None if deliveries.len() as i64 == count => {
                    (below, count) = (deliveries[deliveries.len() - 1].key, 8 * count)
                }
                found => return Ok(found.map(|at| deliveries.swap_remove(at))),
            }
        }
    }

    fn last_delivery_where(&self, object: i64, condition: &str) -> Result<Option<Delivery>> {
        self.find_delivery(object, condition, |_| true)
    }

    /// The latest delivery by `KEY` of rows in a state that `lineage` has behind it.
    pub fn last_shared_rows_delivery(&self, object: i64, lineage: &Lineage) -> Result<Option<Delivery>> {
        let condition = "has_rows = 1 AND (SELECT reachable FROM _pp_steps WHERE step = d.step) = 1";
        self.find_delivery(object, condition, |delivery| delivery.leads_to(lineage))
    }

    pub fn last_shared_structure_delivery(&self, object: i64, lineage: &Lineage) -> Result<Option<Delivery>> {
        self.find_delivery(object, "structure IS NOT NULL", |delivery| delivery.leads_to(lineage))
    }

    /// Whether a standing delivery brought a state that came after this one.
    pub fn is_superseded(&self, object: i64, state: Mark) -> Result<bool> {
        self.one(&format!("SELECT EXISTS ({})", superseding("?1", "?2")), [object, state.0])
    }

    pub fn taken_renames(&self, delivery: i64) -> Result<Vec<Rename>> {
        let sql = "SELECT old, new FROM _pp_renames WHERE delivery = ? ORDER BY position";
        self.all(sql, [delivery], |row| Ok(Rename { from: row.get(0)?, to: row.get(1)? }))
    }

    /// The objects that have had a delivery, those that are gone among them.
    pub fn delivered_objects(&self) -> Result<Vec<i64>> {
        self.column(&format!("SELECT DISTINCT object FROM _pp_deliveries d WHERE {STANDS} ORDER BY 1"), ())
    }

    pub fn next_delivery(&self) -> Result<i64> {
        self.one("SELECT coalesce(max(key), 0) + 1 FROM _pp_deliveries", ())
    }

    pub fn last_delivery(&self, object: i64) -> Result<Option<Delivery>> {
        self.last_delivery_where(object, "true")
    }

    pub fn last_rows_delivery(&self, object: i64) -> Result<Option<Delivery>> {
        self.last_delivery_where(object, "has_rows = 1")
    }

    pub fn last_structure_delivery(&self, object: i64) -> Result<Option<Delivery>> {
        self.last_delivery_where(object, "structure IS NOT NULL")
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
            "SELECT step, head FROM _pp_steps s WHERE object = ? AND head IS NOT NULL AND {condition} ORDER BY step"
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
                "reachable = 1 AND NOT EXISTS (SELECT 1 FROM _pp_deliveries d WHERE d.step = s.step AND NOT {STANDS})"
            ),
        )
    }

    /// The object's state when `revision` was the latest.
    pub fn state_at_revision(&self, object: i64, revision: i64) -> Result<Option<State>> {
        Ok(self.states_where(object, &format!("revision <= {revision}"))?.pop())
    }

    /// The object's state when the file was last copied.
    pub fn state_when_copied(&self, object: i64) -> Result<Option<State>> {
        Ok(self.states_where(object, "reachable = 1 AND step <= (SELECT max(step) FROM _pp_copies)")?.pop())
    }

    pub fn lineage(&self, object: i64) -> Result<Option<Lineage>> {
        let states = self.states(object)?;
        let brought =
            self.column("SELECT mark FROM _pp_lineage WHERE object = ? ORDER BY 1", [object])?.into_iter().map(Mark);
        let known = states.iter().map(|state| state.head).chain(brought).collect();
        Ok(states.last().map(|state| Lineage { head: state.head, known }))
    }

    pub fn base_row(&self, delivery: i64, id: i64) -> Result<Option<Option<RowBuf>>> {
        self.engine.entries(&BASE, delivery, id)?.pop().map(|entry| entry.row().get(0)).transpose()
    }

    /// Keeps a row of the base that the object does not hold.
    pub fn keep_base_row(&self, delivery: i64, id: i64, row: Option<Row>) -> Result<()> {
        self.engine.set_entries(&BASE, delivery, id, &[RowBuf::from_iter([row.map(Row::as_cell).into()])])
    }

    /// As `keep_base_row`, for a row with values in attributes that the object lacks.
    pub fn keep_wide_base_row(&self, delivery: i64, id: i64, row: Row) -> Result<()> {
        self.engine.appender("_pp_wide_base", 3)?(&[delivery.into(), id.into(), row.as_cell()])
    }

    pub fn forget_base_row(&self, delivery: i64, id: i64) -> Result<()> {
        self.engine.set_entries(&BASE, delivery, id, &[])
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
    /// Whether the object's keys were its source's afterwards.
    pub fn is_by_key(&self) -> bool {
        self.source.as_ref().is_none_or(|source| source.matched == Match::Key)
    }

    pub fn leads_to(&self, lineage: &Lineage) -> bool {
        self.is_by_key() && self.head.is_some_and(|head| lineage.known.contains(&head))
    }

    pub fn created(&self) -> Option<Timestamp> {
        self.source.as_ref()?.created
    }

    pub fn span(&self, object: i64) -> Span {
        Span { delivery: Some(self.key), ..Span::since(object, self.step) }
    }
}
