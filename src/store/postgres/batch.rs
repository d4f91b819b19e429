//! Writes many rows of one table in one statement.

use super::Database;
use super::catalog::Relation;
use super::errors::ServerError;
use super::values::array;
use crate::model::limits::MIB;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::sql_text::identifier;
use crate::store::Object;
use crate::store::engine::Catalog;
use crate::store::engine::Cells;
use crate::store::engine::Column;
use crate::store::engine::Dialect;
use crate::store::engine::ForeignKey;
use crate::store::engine::Sql;
use crate::store::engine::Table;
use crate::system::spool::Spool;
use anyhow::Context;
use anyhow::Result;
use std::collections::BTreeMap;
use std::collections::HashMap;
use std::ops::Range;

/// At most so many rows go in one statement.
pub const ROWS: usize = 20_000;

/// An expression over the table as `t` that helps to find a row.
pub struct Locator {
    pub sql: String,
    pub declared: String,
    pub not_null: bool,
}

/// Each row that it is given has a cell for each locator, and then one for each column.
pub struct Batch<'d> {
    pub database: &'d Database,
    pub table: Relation,
    pub locators: Vec<Locator>,
    pub columns: Vec<Column>,
}

/// By the row's place among those given: how many rows of each table use it.
pub type Users = HashMap<usize, BTreeMap<String, u64>>;

impl Batch<'_> {
    /// The rows as `v`, which are numbered from 1 in `n`.
    fn source(&self) -> String {
        let cells = 0..self.locators.len() + self.columns.len();
        let [arrays, names] = [|at| format!("?{}::text[]", at + 1), |at| format!("c{at}")]
            .map(|part: fn(usize) -> String| Vec::from_iter(cells.clone().map(part)).join(", "));
        format!("unnest({arrays}) WITH ORDINALITY v ({names}, n)")
    }

    fn value(&self, at: usize) -> String {
        format!("CAST(v.c{} AS {})", self.locators.len() + at, self.columns[at].declared)
    }

    fn located(&self) -> String {
        let term = |(at, locator): (usize, &Locator)| {
            format!(
                "{} {} CAST(v.c{at} AS {})",
                locator.sql,
                if locator.not_null { "=" } else { "IS NOT DISTINCT FROM" },
                locator.declared
            )
        };
        Vec::from_iter(self.locators.iter().enumerate().map(term)).join(" AND ")
    }

    fn ask(&self, sql: &str, rows: &[RowBuf]) -> Result<Vec<RowBuf>> {
        if rows.is_empty() {
            return Ok(Vec::new());
        }
        let mut cells = Vec::from_iter(rows.iter().map(|row| row.row().cells()));
        let arrays = (0..self.locators.len() + self.columns.len())
            .map(|_| array(cells.iter_mut().map(|row| row.next().unwrap_or_default())));
        let arrays = RowBuf::from_iter(arrays);
        let ask = || self.database.all(sql, arrays.row(), |row| Ok(row.to_buf()));
        // What is gathered must not be sent inside a try that may be taken back.
        self.database.send_gathered(|table| sql.contains(table))?;
        let locks_rows = !sql.starts_with("SELECT") || sql.ends_with("FOR UPDATE OF t");
        if locks_rows { self.database.with_row_locks(self.table.oid, &self.table.name, ask) } else { ask() }
    }

    /// These give a row for each that they touch: its number, and what `returning` adds. An insert gives 0 for the number.
    pub fn insert(&self, rows: &[RowBuf], returning: &str) -> Result<Vec<RowBuf>> {
        let names = Vec::from_iter(self.columns.iter().map(|column| identifier(&column.name))).join(", ");
        let values = Vec::from_iter((0..self.columns.len()).map(|at| self.value(at))).join(", ");
        let (table, source) = (&self.table.qualified, self.source());
        self.ask(&format!("INSERT INTO {table} AS t ({names}) OVERRIDING SYSTEM VALUE SELECT {values} FROM {source} ORDER BY n RETURNING 0{returning}"), rows)
    }

    pub fn update(&self, rows: &[RowBuf], returning: &str) -> Result<Vec<RowBuf>> {
        let terms = self
            .columns
            .iter()
            .enumerate()
            .map(|(at, column)| format!("{} = {}", identifier(&column.name), self.value(at)));
        let (table, terms) = (&self.table.qualified, Vec::from_iter(terms).join(", "));
        self.ask(
            &format!(
                "UPDATE {table} t SET {terms} FROM {} WHERE {} RETURNING v.n{returning}",
                self.source(),
                self.located()
            ),
            rows,
        )
    }

    pub fn delete(&self, rows: &[RowBuf], returning: &str) -> Result<Vec<RowBuf>> {
        self.ask(
            &format!(
                "DELETE FROM {} t USING {} WHERE {} RETURNING v.n{returning}",
                self.table.qualified,
                self.source(),
                self.located()
            ),
            rows,
        )
    }

    /// The number of each that the table has, with how many such rows it has.
    pub fn count(&self, rows: &[RowBuf]) -> Result<Vec<RowBuf>> {
        self.ask(
            &format!(
                "SELECT v.n, count(*) FROM {} t, {} WHERE {} GROUP BY v.n",
                self.table.qualified,
                self.source(),
                self.located()
            ),
            rows,
        )
    }

    /// The rows that others use by one of the chosen foreign keys. With columns, only where those would change what is used.
    /// The rows are locked first, so that nobody comes to use one before it is written.
    pub fn users(&self, rows: &[RowBuf], is_chosen: impl Fn(&ForeignKey) -> bool) -> Result<Users> {
        let mut users = Users::new();
        for key in self.database.keys_reaching(&self.table.name)?.iter().filter(|key| is_chosen(key)) {
            let changed =
                self.columns.iter().enumerate().filter(|(_, column)| key.parent_columns.contains(&column.name));
            let mut changes = Vec::from_iter(
                changed
                    .map(|(at, column)| format!("t.{} IS DISTINCT FROM {}", identifier(&column.name), self.value(at))),
            );
            changes.extend(self.columns.is_empty().then(|| "true".to_owned()));
            if changes.is_empty() {
                continue;
            }
            let (from, condition) = (
                format!("{} t, {}", self.table.qualified, self.source()),
                format!("{} AND ({})", self.located(), changes.join(" OR ")),
            );
            if self.ask(&format!("SELECT v.n FROM {from} WHERE {condition} FOR UPDATE OF t"), rows)?.is_empty() {
                continue;
            }
            let pairs = key
                .columns
                .iter()
                .zip(&key.parent_columns)
                .map(|(own, referred)| format!(" AND c.{} = t.{}", identifier(own), identifier(referred)));
            let sql = format!(
                "SELECT v.n, count(*) FROM {from}, {} c WHERE {condition}{} GROUP BY v.n",
                self.database.qualified(&key.child)?,
                String::from_iter(pairs)
            );
            for found in self.ask(&sql, rows)? {
                *users.entry(place(&found)?).or_default().entry(key.child.clone()).or_default() +=
                    found.row().get::<u64>(1)?;
            }
        }
        Ok(users)
    }
}

/// Among the rows that were given, of one that came back.
pub fn place(returned: &RowBuf) -> Result<usize> {
    Ok(usize::try_from(returned.row().get::<i64>(0)? - 1)?)
}

impl Database {
    /// Does `work` for as many of the `rows` as the server takes, by halves. `refused` says whether to go on.
    pub(super) fn by_halves(
        &self,
        rows: Range<usize>,
        work: &mut dyn FnMut(Range<usize>) -> Result<()>,
        refused: &mut dyn FnMut(usize, ServerError) -> bool,
    ) -> Result<bool> {
        if rows.is_empty() {
            return Ok(true);
        }
        let (Err(error), middle) = (self.attempt(|| work(rows.clone()))?, rows.start.midpoint(rows.end)) else {
            return Ok(true);
        };
        if rows.len() == 1 {
            return Ok(refused(rows.start, error));
        }
        Ok(self.by_halves(rows.start..middle, work, refused)? && self.by_halves(middle..rows.end, work, refused)?)
    }

    /// For an object's table, whose rows are found by their ids.
    pub(super) fn batch_of(&self, object: &Object, attributes: &[usize]) -> Result<Batch<'_>> {
        let (name, table) = (object.table_name(), Table::on(self, object));
        let stored = if attributes.is_empty() { Vec::new() } else { self.columns(&name)? };
        let column = |&at: &usize| {
            stored.iter().find(|column| column.name == self.stored_name(&object.structure.attributes[at].id)).cloned()
        };
        Ok(Batch {
            database: self,
            table: self.relation(&name)?.with_context(|| format!("the table of {} is not there", object.path))?,
            locators: vec![Locator { sql: table.id_in("t."), declared: "bigint".to_owned(), not_null: true }],
            columns: attributes
                .iter()
                .map(column)
                .collect::<Option<_>>()
                .with_context(|| format!("the table of {} lacks a column", object.path))?,
        })
    }
}

/// Visits the entries in parts that each fit one statement. Each row starts with its id.
pub fn each_part(
    rows: &Spool,
    mut cells: impl FnMut(Row, &mut RowBuf),
    mut visit: impl FnMut(&[RowBuf]) -> Result<()>,
) -> Result<()> {
    let (mut part, mut bytes) = (Vec::new(), 0);
    rows.cursor()?.each_entry(|id, row| {
        let mut entry = RowBuf::from_iter([id.into()]);
        row.inspect(|&row| cells(row, &mut entry));
        bytes += entry.row().bytes().len();
        part.push(entry);
        if part.len() == ROWS || bytes > 4 * MIB {
            visit(&std::mem::take(&mut part))?;
            bytes = 0;
        }
        Ok(())
    })?;
    if part.is_empty() { Ok(()) } else { visit(&part) }
}
