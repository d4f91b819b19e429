//! Inserts rows many to a statement.

use super::Database;
use crate::store::Object;
use crate::store::engine::Sql;
use crate::store::engine::Table;
use anyhow::{Result, ensure};
use rusqlite::{CachedStatement, ErrorCode, Statement};

use crate::model::limits::MIB;
use crate::model::row::Row;
use crate::model::stream::Block;
use crate::model::structure::Role;
use crate::system::spool::Spool;

const ROWS_PER_STATEMENT: usize = 256;
const MOST_PARAMETERS: usize = 32_000;

pub struct Inserter<'w> {
    database: &'w Database,
    table: Table<'w>,
    one: CachedStatement<'w>,
    /// These two are prepared when the first batch needs them.
    many: Option<CachedStatement<'w>>,
    appending: Option<CachedStatement<'w>>,
    batch: Block,
    batched: usize,
    batch_size: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Keys {
    Given,
    /// The first column is left to SQLite, which then needs neither a search for each key nor a statement journal.
    Generated,
}

fn sql(table: &Table, rows: usize, keys: Keys) -> String {
    // Passing over a refused row would shift the generated keys of the rest.
    let (first, on_conflict) = if keys == Keys::Given { (0, "IGNORE") } else { (1, "FAIL") };

    let columns: Vec<_> = (first..table.structure.width()).map(|at| table.column(at)).collect();
    let values = vec![vec!["?"; columns.len()].join(","); rows].join("),(");
    format!("INSERT OR {on_conflict} INTO {} ({}) VALUES ({values})", table.name, columns.join(", "))
}

#[inline]
fn execute<'a>(
    statement: &mut Statement,
    rows: impl IntoIterator<Item = Row<'a>>,
    keys: Keys,
) -> rusqlite::Result<usize> {
    let mut parameter = 0;
    for row in rows {
        let mut cells = row.cells();
        if keys == Keys::Generated {
            cells.next();
        }
        for cell in cells {
            parameter += 1;
            statement.raw_bind_parameter(parameter, &cell)?;
        }
    }
    statement.raw_execute()
}

impl<'w> Inserter<'w> {
    pub fn new(database: &'w Database, object: &'w Object) -> Result<Self> {
        let table = Table::on(database, object);
        Ok(Self {
            database,
            one: database.connection.prepare_cached(&sql(&table, 1, Keys::Given))?,
            table,
            many: None,
            appending: None,
            batch: Block::default(),
            batched: 0,
            batch_size: ROWS_PER_STATEMENT.min(MOST_PARAMETERS / object.structure.width()),
        })
    }

    /// Past the batch. False where the table refuses the row.
    pub fn insert_now(&mut self, row: Row) -> Result<bool> {
        Ok(execute(&mut self.one, [row], Keys::Given)? == 1)
    }

    /// Why the table refuses a row, in SQLite's words.
    pub fn reason_for(&self, row: Row) -> Result<String> {
        let mut statement =
            self.database.connection.prepare(&sql(&self.table, 1, Keys::Given).replacen("IGNORE", "ABORT", 1))?;
        execute(&mut statement, [row], Keys::Given)
            .map_or_else(super::errors::refusal, |_| Ok("it was passed over".to_owned()))
    }

    /// Gives whether the batch is due to be flushed.
    #[inline]
    pub fn push(&mut self, id: i64, row: Option<Row>) -> bool {
        self.batch.push(id, row);
        self.batched += 1;
        self.batched == self.batch_size || self.batch.bytes().len() > MIB
    }

    /// Gives the size of the batch. The rows that the table refuses go to `refused`.
    pub fn flush(&mut self, refused: &mut Spool) -> Result<usize> {
        if !self.insert_batch()? {
            let sql = format!("SELECT {} FROM {} WHERE {} = ?", self.table.columns(), self.table.name, self.table.id());
            for (id, row) in self.batch.entries() {
                if !self.database.all(&sql, [id], |stored| Ok(Some(stored) == row))?.contains(&true) {
                    refused.push(id, row)?;
                }
            }
        }
        self.batch.clear();
        Ok(std::mem::take(&mut self.batched))
    }

    /// Gives whether every row is known to have gone in.
    fn insert_batch(&mut self) -> Result<bool> {
        if self.batched == self.batch_size && self.append()? {
            return Ok(true);
        }
        let rows = self.batch.entries().filter_map(|(_, row)| row);
        let inserted = if self.batched == self.batch_size {
            let statement =
                self.database.prepare_into(&mut self.many, || sql(&self.table, self.batch_size, Keys::Given))?;
            execute(statement, rows, Keys::Given)?
        } else {
            rows.map(|row| execute(&mut self.one, [row], Keys::Given)).sum::<rusqlite::Result<usize>>()?
        };
        Ok(inserted == self.batched)
    }

    /// Takes a batch whose keys run on as SQLite would make them. Gives whether all of it went in.
    fn append(&mut self) -> Result<bool> {
        let Some((first, Some(first_row))) = self.batch.entries().next() else { return Ok(false) };
        let mut later_ids = self.batch.entries().skip(1).map(|(id, _)| id);
        let Some(last) = later_ids.try_fold(first, |last, id| last.checked_add(1).filter(|&next| next == id)) else {
            return Ok(false);
        };
        if !self.would_number_on_from(first)? || execute(&mut self.one, [first_row], Keys::Given)? == 0 {
            return Ok(false);
        }
        let statement = self
            .database
            .prepare_into(&mut self.appending, || sql(&self.table, self.batch_size - 1, Keys::Generated))?;
        match execute(statement, self.batch.entries().skip(1).filter_map(|(_, row)| row), Keys::Generated) {
            Err(error) if error.sqlite_error_code() == Some(ErrorCode::ConstraintViolation) => Ok(false),
            outcome => {
                outcome?;
                ensure!(
                    self.database.connection.last_insert_rowid() == last,
                    "SQLite gave rows other keys than their own"
                );
                Ok(true)
            }
        }
    }

    /// Whether the key that SQLite makes after a row with `id` is the next number.
    fn would_number_on_from(&self, id: i64) -> Result<bool> {
        let (name, structure) = (&*self.table.object.table_name(), &self.table.object.structure);
        let (.., is_generated) =
            self.database.connection.column_metadata(None, name, structure.attributes[0].id.as_str())?;
        let given = || {
            self.database
                .one::<i64>("SELECT ifnull(max(seq), 0) FROM sqlite_sequence WHERE name = ? COLLATE NOCASE", [name])
        };
        Ok(is_generated
            && structure.role(Role::Key) == Some(0)
            && structure.width() > 1
            && given()? < id
            && self.database.largest_id(self.table.object)? < Some(id))
    }
}

impl Database {
    fn prepare_into<'r, 's>(
        &'r self,
        slot: &'s mut Option<CachedStatement<'r>>,
        sql: impl FnOnce() -> String,
    ) -> Result<&'s mut CachedStatement<'r>> {
        Ok(match slot {
            Some(statement) => statement,
            none => none.insert(self.connection.prepare_cached(&sql())?),
        })
    }
}
