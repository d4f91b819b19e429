//! Writes the earlier state of changed rows, and reads any earlier state back from it.

use super::engine::Append;
use super::engine::Cells;
use super::engine::Params;
use super::engine::Sql;
use super::engine::Statements;
use crate::model::value::Value;
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::collections::hash_map::HashMap;

use anyhow::{Context, Result};

use super::touched::Touched;
use super::{Object, Repository, Transaction};
use crate::change::Counts;
use crate::model::id_set::IdSet;
use crate::model::projection::Projection;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Role, Structure};
use crate::system::spool::Spool;

pub(super) const DAMAGED: &str = "the journal is damaged; `pputil repo restore FILE` brings a backup back";

/// None for a cell that is no row of that width.
pub(super) fn checked_image(cell: Value<'_>, width: usize) -> Option<Row<'_>> {
    if let Value::Blob(Cow::Borrowed(bytes)) = cell { Row::checked(bytes, width) } else { None }
}

/// Journals one step.
pub(super) struct Recorder<'r> {
    repository: &'r Repository,
    append: Append<'r>,
    object: i64,
    step: i64,
    /// Ids that were free, not yet written down.
    run: Option<(i64, i64)>,
    highest_id: i64,
    id_ceiling: i64,
    counts: Counts,
    touched: Touched,
    was_touched: bool,
    parent_column: Option<usize>,
    version_column: Option<usize>,
}

impl<'r> Transaction<'r> {
    pub fn next_step(&self) -> Result<i64> {
        self.one("SELECT coalesce(max(step), 0) + 1 FROM _pp_steps", ())
    }

    pub(super) fn recorder(&mut self, object: &Object) -> Result<Recorder<'r>> {
        let repository = self.repository();
        let touched = self.touched.remove(&object.key);
        Ok(Recorder {
            repository,
            append: repository.engine.appender("_pp_journal", 4)?,
            object: object.key,
            step: self.next_step()?,
            run: None,
            highest_id: 0,
            id_ceiling: self.id_ceiling(object)?,
            counts: Counts::default(),
            was_touched: touched.is_some(),
            touched: touched.unwrap_or_default(),
            parent_column: object.structure.role(Role::Parent),
            version_column: object.structure.role(Role::Version),
        })
    }

    /// Ends a step that changed only rows. One that changed none leaves no trace.
    pub(super) fn end_step(&mut self, recorder: Recorder) -> Result<Counts> {
        let structure = self.one("SELECT structure FROM _pp_objects WHERE key = ?", [recorder.object])?;
        self.end_step_with(recorder, structure)
    }

    pub(super) fn end_step_with(&mut self, mut recorder: Recorder, structure_after: Option<i64>) -> Result<Counts> {
        recorder.write_run()?;
        self.copies.forget(recorder.object);
        let Recorder { object, step, counts, .. } = recorder;
        let structure_before: Option<i64> = self.one("SELECT structure FROM _pp_objects WHERE key = ?", [object])?;
        let changed = counts.total() > 0 || structure_before != structure_after;
        if changed {
            let [inserted, updated, deleted] = [counts.inserted, counts.updated, counts.deleted].map(u64::cast_signed);
            self.run(
                "INSERT INTO _pp_steps (step, revision, object, structure_before, structure_after, inserted, updated, deleted)
                 VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                (step, self.revision, object, structure_before, structure_after, inserted, updated, deleted),
            )?;
            let sql = "UPDATE _pp_objects SET structure = ?1, highest_id = CASE WHEN highest_id > ?2 THEN highest_id ELSE ?2 END WHERE key = ?3";
            self.run(sql, (structure_after, recorder.highest_id, object))?;
        }
        if changed || recorder.was_touched {
            self.touched.insert(object, recorder.touched);
        }
        Ok(counts)
    }
}

impl<'r> Recorder<'r> {
    pub fn repository(&self) -> &'r Repository {
        self.repository
    }

    pub fn leave_out(&mut self, origins: Vec<String>) {
        self.touched.left_out = origins;
    }

    #[inline]
    pub fn note(&mut self, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()> {
        self.counts.note(before, after);
        if id <= self.id_ceiling {
            self.highest_id = self.highest_id.max(id);
        }
        let parent = |row: Row| {
            let is_past = self.version_column.is_some_and(|column| row.cell(column).integer() != Some(0));
            self.parent_column.filter(|_| !is_past).and_then(|column| row.cell(column).integer())
        };
        self.touched.note(id, before.map(parent), after.map(parent));
        match (before, &mut self.run) {
            (Some(image), _) => (self.append)(&[self.step.into(), id.into(), id.into(), image.as_cell()])?,
            (None, Some((_, last))) if last.checked_add(1) == Some(id) => *last = id,
            (None, _) => {
                self.write_run()?;
                self.run = Some((id, id));
            }
        }
        Ok(())
    }

    fn write_run(&mut self) -> Result<()> {
        if let Some((first, last)) = self.run.take() {
            (self.append)(&[self.step.into(), first.into(), last.into(), Value::Null])?;
        }
        Ok(())
    }
}

/// Which part of an object's journal to read.
#[derive(Clone, Copy)]
pub struct Span {
    pub object: i64,
    /// The state that is wanted is the one that this step left.
    pub after: i64,
    pub through: i64,
    /// A delivery whose base rows come before the journal's.
    pub delivery: Option<i64>,
}

impl Span {
    pub fn since(object: i64, after: i64) -> Self {
        Self { object, after, through: i64::MAX, delivery: None }
    }
}

impl Repository {
    /// The row as it was before `step`, if that step changed it.
    pub fn row_before_step(&self, step: i64, id: i64) -> Result<Option<Option<RowBuf>>> {
        let sql = "SELECT last, image FROM _pp_journal WHERE step = ? AND first <= ? ORDER BY first DESC LIMIT 1";
        let entry = self.all(sql, [step, id], |row| Ok((row.get::<i64>(0)?, row.get(1)?)))?.pop();
        Ok(entry.filter(|(last, _)| *last >= id).map(|(_, image)| image))
    }

    /// False where the span is sure to be empty.
    pub fn may_differ_from(&self, span: Span) -> Result<bool> {
        let sql = "SELECT EXISTS (SELECT 1 FROM _pp_steps WHERE object = ? AND step > ? AND inserted + updated + deleted > 0)";
        Ok(self.one(sql, [span.object, span.after])?
            || span.delivery.map_or(Ok(false), |delivery| self.has_base_rows(delivery))?)
    }

    /// Visits the rows that the object has lost, each as it last was, apart from the `living` ids.
    pub fn each_lost_row(
        &self,
        object: i64,
        living: &IdSet,
        layout: &Structure,
        mut visit: impl FnMut(i64, Row) -> Result<()>,
    ) -> Result<()> {
        let sql = "SELECT step, structure_before FROM _pp_steps WHERE object = ? AND deleted > 0 ORDER BY step DESC";

        let mut seen = IdSet::default();
        for (step, structure) in self.all(sql, [object], |row| Ok((row.get::<i64>(0)?, row.get(1)?)))? {
            let stored = self.stored_structure(structure)?.context(DAMAGED)?;
            let mut projection = Projection::new(&stored, layout);
            let entries = self.spool(
                "SELECT first, image FROM _pp_journal WHERE step = ? AND image IS NOT NULL ORDER BY first",
                [step],
            )?;
            entries.cursor()?.each_row(|id, entry| {
                if living.contains(id) || !seen.insert(id) {
                    return Ok(());
                }
                visit(id, projection.apply(checked_image(entry.cell(0), stored.width()).context(DAMAGED)?))
            })?;
        }
        Ok(())
    }

    /// Each row that the span's steps changed, as it was before the first of them, in order of id and in `layout`.
    pub fn earlier_rows(&self, span: Span, layout: &Structure) -> Result<Spool> {
        let Span { object, after, through, delivery } = span;
        let stored =
            "SELECT structure_before FROM _pp_steps WHERE (object = ?1 AND step > ?2 AND step <= ?3) OR step = ?2
                      UNION SELECT wide FROM _pp_sources WHERE delivery = ?4";
        let mut projections = HashMap::new();
        for key in self.column::<Option<i64>>(stored, (object, after, through, delivery))? {
            projections.extend(
                self.stored_structure(key)?.map(|stored| (key, (stored.width(), Projection::new(&stored, layout)))),
            );
        }
        let sql = "SELECT j.first, s.step, j.last, s.structure_before, j.image
             FROM _pp_steps s CROSS JOIN _pp_journal j
             WHERE j.step = s.step AND s.object = ?1 AND s.step > ?2 AND s.step <= ?3
             UNION ALL
             SELECT b.id, ?2, b.id, (SELECT structure_before FROM _pp_steps WHERE step = ?2), b.image
             FROM _pp_base b WHERE b.delivery = ?4
             UNION ALL
             SELECT w.id, ?2 - 1, w.id, (SELECT wide FROM _pp_sources WHERE delivery = ?4), w.image
             FROM _pp_wide_base w WHERE w.delivery = ?4
             ORDER BY 1, 2";
        let mut sweep = Sweep::default();
        self.each(sql, &(object, after, through, delivery).values(), &mut |entry| {
            let (first, step, last): (i64, i64, i64) = (entry.get(0)?, entry.get(1)?, entry.get(2)?);
            sweep.write_free_ids_below(first.into())?;
            if entry.cell(4).is_null() {
                sweep.open_runs.insert((step, first), last);
            } else if sweep.is_first_to_speak(first, step) {
                let (width, projection) = projections.get_mut(&entry.get(3)?).context(DAMAGED)?;
                sweep.write(first, Some(projection.apply(checked_image(entry.cell(4), *width).context(DAMAGED)?)))?;
            }
            Ok(())
        })?;
        sweep.write_free_ids_below(i128::MAX)?;
        Ok(sweep.rows)
    }
}

/// Passes over journal entries in order of id, and lets the earliest step speak for each id.
struct Sweep {
    rows: Spool,
    /// Every id below this is settled.
    next: i128,
    /// The runs of free ids that have begun, by step and first id, with their last id.
    open_runs: BTreeMap<(i64, i64), i64>,
}

impl Default for Sweep {
    fn default() -> Self {
        Self { rows: Spool::default(), next: i128::MIN, open_runs: BTreeMap::new() }
    }
}

impl Sweep {
    fn write(&mut self, id: i64, row: Option<Row>) -> Result<()> {
        self.next = i128::from(id) + 1;
        self.rows.push(id, row)
    }

    fn write_free_ids_below(&mut self, limit: i128) -> Result<()> {
        let Some(first) = self.open_runs.keys().map(|key| key.1).min() else { return Ok(()) };
        let last = self.open_runs.values().copied().max().unwrap_or(first);
        // Open runs all reach the last id that was looked at, so together they have no gap.
        for id in self.next.max(first.into())..limit.min(i128::from(last) + 1) {
            self.write(id as i64, None)?;
        }
        self.open_runs.retain(|_, last| i128::from(*last) >= limit);
        Ok(())
    }

    fn is_first_to_speak(&self, id: i64, step: i64) -> bool {
        i128::from(id) >= self.next && self.open_runs.keys().next().is_none_or(|run| run.0 > step)
    }
}
