//! Writes a step's rows as they come.

use super::Database;
use super::inserter::Inserter;
use super::reindex::Reindexer;
use super::warm_pages::WarmPages;
use crate::model::progress;
use crate::model::row::Row;
use crate::model::structure::Role;
use crate::store::Object;
use crate::store::engine::Refused;
use crate::store::engine::Sink;
use crate::store::engine::Table;
use crate::system::files::beside;
use crate::system::flusher::Flusher;
use crate::system::spool::Spool;
use anyhow::Context;
use anyhow::Result;
use rusqlite::CachedStatement;

/// A row that meets a taken unique key waits until the end of the step.
pub struct RowSink<'w> {
    database: &'w Database,
    object: &'w Object,
    inserter: Inserter<'w>,
    update: Option<Update<'w>>,
    /// For a row that keeps its unique key, and so need not touch the index.
    update_values: Option<Update<'w>>,
    delete: CachedStatement<'w>,
    code_columns: Vec<usize>,
    reindexer: Reindexer<'w>,
    warm_pages: WarmPages<'w>,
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
    fn new(database: &'w Database, object: &Object, unchanged: &[usize]) -> Result<Self> {
        let (table, structure) = (Table::on(database, object), &object.structure);
        // SQLite moves a row whose key is assigned.
        let key = structure.role(Role::Key).filter(|_| !structure.is_dated());
        let is_assigned: Vec<_> =
            (0..structure.width()).map(|at| Some(at) != key && !unchanged.contains(&at)).collect();
        let assigned = (0..structure.width()).filter(|&at| is_assigned[at]);
        let assignments: Vec<_> = assigned.map(|at| format!("{} = ?", table.column(at))).collect();
        let sql = format!("UPDATE OR IGNORE {} SET {} WHERE {} = ?", table.name, assignments.join(", "), table.id());
        Ok(Self { statement: database.connection.prepare_cached(&sql)?, is_assigned })
    }

    /// False where the row was refused.
    fn execute(&mut self, id: i64, row: Row) -> Result<bool> {
        let cells = row.cells().zip(&self.is_assigned).filter_map(|(cell, is_assigned)| is_assigned.then_some(cell));
        Ok(self.statement.execute(rusqlite::params_from_iter(cells.chain([id.into()])))? > 0)
    }
}

impl<'w> RowSink<'w> {
    pub fn new(database: &'w Database, object: &'w Object) -> Result<Self> {
        let table = Table::on(database, object);
        Ok(Self {
            database,
            object,
            inserter: Inserter::new(database, object)?,
            update: None,
            update_values: None,
            delete: database.connection.prepare_cached(&format!(
                "DELETE FROM {} WHERE {} = ?",
                table.name,
                table.id()
            ))?,
            code_columns: object.structure.unique_columns(),
            reindexer: Reindexer::new(database, object),
            warm_pages: WarmPages::new(database, object),
            waiting: Spool::default(),
            written: 0,
            flusher: None,
        })
    }

    fn advance(&mut self, rows: usize) {
        const WORTH_A_THREAD: usize = 2000;
        progress::advance(rows);
        if self.written < WORTH_A_THREAD && self.written + rows >= WORTH_A_THREAD {
            // SQLite's locks are on the database and its -shm file, and none is on the log.
            self.flusher = Flusher::start(&beside(&self.database.path, "-wal"));
            self.database.has_written_much.set(true);
        }
        self.written += rows;
    }

    fn update(&mut self, id: i64, before: Row, after: Row) -> Result<()> {
        let keeps_code = self.code_columns.iter().all(|&at| before.cell(at) == after.cell(at));
        let (prepared, unchanged) =
            if keeps_code { (&mut self.update_values, &self.code_columns[..]) } else { (&mut self.update, &[][..]) };
        let update = match prepared {
            Some(update) => update,
            none => none.insert(Update::new(self.database, self.object, unchanged)?),
        };
        if !update.execute(id, after)? {
            self.delete.execute([id])?;
            self.waiting.push(id, Some(after))?;
        }
        self.advance(1);
        self.reindexer.note_strays(usize::from(!keeps_code))
    }
}

impl Sink for RowSink<'_> {
    #[inline]
    fn put(&mut self, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()> {
        match (before, after) {
            (None, None) => {}
            (None, Some(row)) => {
                if self.inserter.push(id, after) {
                    let rows = self.inserter.flush(&mut self.waiting)?;
                    let code = self.code_columns.iter().map(|&at| row.cell(at).into_owned());
                    self.reindexer.note_batch(rows, code.collect())?;
                    self.warm_pages.note(rows, id, row)?;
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

    fn keep_index(&mut self) {
        self.reindexer.keep_index();
    }

    fn finish(mut self: Box<Self>) -> Result<Option<Refused>> {
        self.inserter.flush(&mut self.waiting)?;
        let mut waiting = self.waiting.cursor()?;
        while let Some((id, row)) = waiting.row() {
            if !self.inserter.insert_now(row)? {
                return Ok(Some(Refused { id, row: row.to_buf(), reason: self.inserter.reason_for(row)? }));
            }
            waiting.advance()?;
        }
        self.reindexer.finish()?;
        self.flusher.map_or(Ok(()), Flusher::finish).context("cannot write the repository to the disk")?;
        Ok(None)
    }
}
