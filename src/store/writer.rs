//! Writes rows and their journal together.

use anyhow::{Context, Result, bail, ensure};
use rusqlite::CachedStatement;

use super::defaults::Defaults;
use super::inserter::Inserter;
use super::journal::Recorder;
use super::reindex::Reindexer;
use super::table::Table;
use super::validate::violation;
use super::{Object, Repository, Transaction};
use crate::change::Counts;
use crate::model::limits::{self, ROW_BYTES};
use crate::model::progress;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::Role;
use crate::system::files::beside;
use crate::system::flusher::Flusher;
use crate::system::spool::Spool;

/// A row that meets a taken unique key waits until the end of the step, so the order of rows never matters.
pub struct Writer<'w> {
    object: &'w Object,
    recorder: Recorder<'w>,
    inserter: Inserter<'w>,
    update: Option<Update<'w>>,
    /// For a row that keeps its unique key, and so need not touch the index.
    update_values: Option<Update<'w>>,
    delete: CachedStatement<'w>,
    code_columns: Vec<usize>,
    reindexer: Reindexer<'w>,
    defaults: Option<Defaults<'w>>,
    waiting: Spool,
    written: usize,
    flusher: Option<Flusher>,
}

/// Prepared when the first row needs it.
struct Update<'w> {
    statement: CachedStatement<'w>,
    /// By column.
    is_assigned: Vec<bool>,
}

impl<'w> Update<'w> {
    fn new(repository: &'w Repository, object: &Object, unchanged: &[usize]) -> Result<Self> {
        let (table, structure) = (Table::of(object), &object.structure);
        // SQLite moves a row whose key is assigned.
        let key = structure.role(Role::Key).filter(|_| !structure.is_dated());
        let is_assigned: Vec<_> =
            (0..structure.width()).map(|at| Some(at) != key && !unchanged.contains(&at)).collect();
        let assigned = (0..structure.width()).filter(|&at| is_assigned[at]);
        let assignments: Vec<_> = assigned.map(|at| format!("{} = ?", table.column(at))).collect();
        let sql = format!("UPDATE OR IGNORE {} SET {} WHERE {} = ?", table.name, assignments.join(", "), table.id());
        Ok(Self { statement: repository.connection.prepare_cached(&sql)?, is_assigned })
    }

    /// False where the row was refused.
    fn execute(&mut self, id: i64, row: Row) -> Result<bool> {
        let cells = row.cells().zip(&self.is_assigned).filter_map(|(cell, is_assigned)| is_assigned.then_some(cell));
        Ok(self.statement.execute(rusqlite::params_from_iter(cells.chain([id.into()])))? > 0)
    }
}

impl Transaction<'_> {
    /// One step, in which each id may be given once.
    pub fn write(&mut self, object: &Object, fill: impl FnOnce(&mut Writer) -> Result<()>) -> Result<Counts> {
        ensure!(
            !object.structure.is_adopted() || self.in_step.contains_key(&object.key),
            "{} was written unread",
            object.path
        );
        let recorder = self.recorder(object)?;
        let mut writer = Writer::new(object, recorder)?;
        fill(&mut writer)?;
        let recorder = writer.finish()?;
        self.end_step(recorder)
    }

    /// One step that gives these ids these rows, whatever they hold now.
    pub fn write_rows(
        &mut self,
        object: &Object,
        rows: impl IntoIterator<Item = (i64, Option<RowBuf>)>,
    ) -> Result<Counts> {
        let mut lookup = self.repository().lookup(object)?;
        self.write(object, |writer| {
            rows.into_iter().try_for_each(|(id, after)| {
                writer.put(id, lookup.row(id)?.as_ref().map(RowBuf::row), after.as_ref().map(RowBuf::row))
            })
        })
    }
}

impl<'w> Writer<'w> {
    fn new(object: &'w Object, recorder: Recorder<'w>) -> Result<Self> {
        let (table, structure) = (Table::of(object), &object.structure);
        let (repository, name, id) = (recorder.repository(), &table.name, table.id());
        Ok(Self {
            object,
            inserter: Inserter::new(repository, object)?,
            update: None,
            update_values: None,
            delete: repository.connection.prepare_cached(&format!("DELETE FROM {name} WHERE {id} = ?"))?,
            code_columns: structure.unique_columns(),
            reindexer: Reindexer::new(repository, object),
            recorder,
            defaults: None,
            waiting: Spool::default(),
            written: 0,
            flusher: None,
        })
    }

    /// For a step that reads by the unique key as it writes. Otherwise a large one builds that index anew at its end.
    pub fn keep_index(&mut self) {
        self.reindexer.keep_index();
    }

    /// The rows that follow say nothing in the columns that `absent` marks, so the table's defaults apply there.
    pub fn leave_out(&mut self, absent: &[bool]) -> Result<()> {
        self.defaults = self.recorder.repository().defaults(self.object, absent)?;
        let attributes = self.object.structure.attributes.iter().zip(absent);
        self.recorder.leave_out(
            attributes.filter(|(_, is_absent)| **is_absent).map(|(attribute, _)| attribute.origin.clone()).collect(),
        );
        Ok(())
    }

    /// Changes the row `id` from `before`, which must be what it holds, to `after`.
    #[inline]
    pub fn put(&mut self, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()> {
        let filled = match (&mut self.defaults, after) {
            (Some(defaults), Some(row)) if self.object.structure.past_version(row).is_none() => {
                defaults.fill(before, row)?
            }
            _ => None,
        };
        let after = filled.as_ref().map(RowBuf::row).or(after);
        if before == after {
            return Ok(());
        }
        if after.is_some_and(|row| row.bytes().len() > ROW_BYTES) {
            bail!(limits::past(format!("a row of {}", self.object.path), ROW_BYTES));
        }
        self.recorder.note(id, before, after)?;
        match (before, after) {
            (None, None) => {}
            (None, Some(row)) => {
                if self.inserter.push(id, after) {
                    let rows = self.inserter.flush(&mut self.waiting)?;
                    let code = self.code_columns.iter().map(|&at| row.cell(at).into_owned());
                    self.reindexer.note_batch(rows, code.collect())?;
                    self.advance(rows);
                }
            }
            (Some(before), Some(after)) => self.update(id, before, after)?,
            (Some(_), None) => {
                self.delete.execute([id])?;
                self.reindexer.note_strays(1)?;
                self.advance(1);
            }
        }
        Ok(())
    }

    fn advance(&mut self, rows: usize) {
        const WORTH_A_THREAD: usize = 2000;
        progress::advance(rows);
        if self.written < WORTH_A_THREAD && self.written + rows >= WORTH_A_THREAD {
            // SQLite's locks are on the database and its -shm file, and none is on the log.
            self.flusher = Flusher::start(&beside(self.recorder.repository().path(), "-wal"));
        }
        self.written += rows;
    }

    fn update(&mut self, id: i64, before: Row, after: Row) -> Result<()> {
        let keeps_code = self.code_columns.iter().all(|&at| before.cell(at) == after.cell(at));
        let (prepared, unchanged) =
            if keeps_code { (&mut self.update_values, &self.code_columns[..]) } else { (&mut self.update, &[][..]) };
        let update = match prepared {
            Some(update) => update,
            none => none.insert(Update::new(self.recorder.repository(), self.object, unchanged)?),
        };
        if !update.execute(id, after)? {
            self.delete.execute([id])?;
            self.waiting.push(id, Some(after))?;
        }
        self.advance(1);
        self.reindexer.note_strays(usize::from(!keeps_code))
    }

    fn finish(mut self) -> Result<Recorder<'w>> {
        self.inserter.flush(&mut self.waiting)?;
        let mut lookup = self.recorder.repository().lookup(self.object)?;
        self.waiting.cursor()?.each_row(|id, row| {
            if self.inserter.insert_now(row)? {
                return Ok(());
            }
            let problem = match lookup.id_of(&self.object.structure.code(row))? {
                Some(other) => format!("the element with KEY {other} has the same unique key"),
                None => format!("what was added to the table refuses it: {}", self.inserter.reason_for(row)?),
            };
            bail!(violation(self.object, id, row, problem))
        })?;
        self.reindexer.finish()?;
        self.flusher.map_or(Ok(()), Flusher::finish).context("cannot write the repository to the disk")?;
        Ok(self.recorder)
    }
}
