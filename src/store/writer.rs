//! Writes rows and their journal together.

use anyhow::{Result, bail};
use rusqlite::CachedStatement;

use super::journal::Recorder;
use super::table::Table;
use super::validate::violation;
use super::{Object, Transaction};
use crate::change::Counts;
use crate::model::limits::{self, ROW_BYTES};
use crate::model::progress;
use crate::model::row::{Row, RowBuf};
use crate::model::stream::Block;
use crate::model::structure::Role;
use crate::system::spool::Spool;

const ROWS_PER_INSERT: usize = 64;
const MOST_PARAMETERS: usize = 32_000;

/// A row that meets a taken unique key waits until the end of the step, so the order of rows never matters.
pub struct Writer<'w> {
    object: &'w Object,
    recorder: Recorder<'w>,
    insert_one: CachedStatement<'w>,
    /// Prepared when the first batch is full.
    insert_many: Option<CachedStatement<'w>>,
    update: CachedStatement<'w>,
    delete: CachedStatement<'w>,
    /// The column that `update` leaves out, since SQLite moves a row whose key is assigned.
    fixed_column: Option<usize>,
    batch: Block,
    batched: usize,
    batch_size: usize,
    waiting: Spool,
}

impl Transaction<'_> {
    /// One step, in which each id may be given once.
    pub fn write(&mut self, object: &Object, fill: impl FnOnce(&mut Writer) -> Result<()>) -> Result<Counts> {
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

pub(super) fn insert_sql(object: &Object, rows: usize) -> String {
    let table = Table::of(object);
    let row = format!("({})", vec!["?"; object.structure.width()].join(","));
    // OR IGNORE also spares SQLite a statement journal.
    format!("INSERT OR IGNORE INTO {} ({}) VALUES {}", table.name, table.columns(), vec![row; rows].join(","))
}

#[inline]
pub(super) fn insert<'a>(
    statement: &mut rusqlite::Statement,
    rows: impl IntoIterator<Item = Row<'a>>,
) -> Result<usize> {
    let mut parameter = 0;
    for row in rows {
        for cell in row.cells() {
            parameter += 1;
            statement.raw_bind_parameter(parameter, cell)?;
        }
    }
    Ok(statement.raw_execute()?)
}

impl<'w> Writer<'w> {
    fn new(object: &'w Object, recorder: Recorder<'w>) -> Result<Self> {
        let (table, structure) = (Table::of(object), &object.structure);
        let connection = &recorder.repository().connection;
        let fixed_column = structure.role(Role::Key).filter(|_| !structure.is_dated() && structure.width() > 1);
        let assigned = (0..structure.width()).filter(|&at| Some(at) != fixed_column);
        let assignments: Vec<_> = assigned.map(|at| format!("{} = ?", table.column(at))).collect();
        let (name, id) = (&table.name, table.id());
        Ok(Self {
            object,
            insert_one: connection.prepare_cached(&insert_sql(object, 1))?,
            insert_many: None,
            update: connection
                .prepare_cached(&format!("UPDATE OR IGNORE {name} SET {} WHERE {id} = ?", assignments.join(", ")))?,
            delete: connection.prepare_cached(&format!("DELETE FROM {name} WHERE {id} = ?"))?,
            recorder,
            fixed_column,
            batch: Block::default(),
            batched: 0,
            batch_size: ROWS_PER_INSERT.min(MOST_PARAMETERS / structure.width()),
            waiting: Spool::default(),
        })
    }

    /// Changes the row `id` from `before`, which must be what it holds, to `after`.
    #[inline]
    pub fn put(&mut self, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()> {
        if before == after {
            return Ok(());
        }
        if after.is_some_and(|row| row.bytes().len() > ROW_BYTES) {
            bail!(limits::past(format!("a row of {}", self.object.path), ROW_BYTES));
        }
        self.recorder.note(id, before, after)?;
        match (before, after) {
            (None, _) => {
                self.batch.push(id, after);
                self.batched += 1;
                if self.batched == self.batch_size || self.batch.bytes().len() > limits::MIB {
                    self.insert_batch()?;
                }
            }
            (Some(_), Some(row)) => self.update(id, row)?,
            (Some(_), None) => drop(self.delete.execute([id])?),
        }
        Ok(())
    }

    fn update(&mut self, id: i64, row: Row) -> Result<()> {
        let cells = row.cells().enumerate().filter(|(at, _)| Some(*at) != self.fixed_column).map(|(_, cell)| cell);
        progress::advance(1);
        if self.update.execute(rusqlite::params_from_iter(cells.chain([id.into()])))? == 0 {
            self.delete.execute([id])?;
            self.waiting.push(id, Some(row))?;
        }
        Ok(())
    }

    fn insert_batch(&mut self) -> Result<()> {
        let repository = self.recorder.repository();
        let rows = self.batch.entries().filter_map(|(_, row)| row);
        let inserted = if self.batched == self.batch_size {
            let statement = match &mut self.insert_many {
                Some(statement) => statement,
                none => none.insert(repository.connection.prepare_cached(&insert_sql(self.object, self.batch_size))?),
            };
            insert(statement, rows)?
        } else {
            rows.map(|row| insert(&mut self.insert_one, [row])).sum::<Result<usize>>()?
        };
        if inserted < self.batched {
            let mut lookup = repository.lookup(self.object)?;
            for (id, row) in self.batch.entries() {
                if lookup.row(id)?.as_ref().map(RowBuf::row) != row {
                    self.waiting.push(id, row)?;
                }
            }
        }
        progress::advance(self.batched);
        self.batch.clear();
        self.batched = 0;
        Ok(())
    }

    fn finish(mut self) -> Result<Recorder<'w>> {
        self.insert_batch()?;
        let mut lookup = self.recorder.repository().lookup(self.object)?;
        self.waiting.cursor()?.each_row(|id, row| {
            if insert(&mut self.insert_one, [row])? == 1 {
                return Ok(());
            }
            let problem = match lookup.id_of(&self.object.structure.code(row))? {
                Some(other) => format!("the element with KEY {other} has the same unique key"),
                None => "an index or check that was added to the table refuses it".to_owned(),
            };
            bail!(violation(self.object, id, row, problem))
        })?;
        Ok(self.recorder)
    }
}
