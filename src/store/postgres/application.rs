//! Reads and writes an application's tables. Rows that set the same columns go in one statement, and by halves if it is refused.

use super::Database;
use super::batch::{self, Batch, Locator};
use super::errors::ServerError;
use super::statements::declared_type;
use super::values::misfit;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::sql_text::identifier;
use crate::model::value::Type;
use crate::store::Object;
use crate::store::engine::Application;
use crate::store::engine::Catalog;
use crate::store::engine::Cells;
use crate::store::engine::Column;
use crate::store::engine::Dialect;
use crate::store::engine::ForeignKey;
use crate::store::engine::Holders;
use crate::store::engine::Outcome;
use crate::store::engine::RowWrite;
use crate::store::engine::Session;
use crate::store::engine::Shape;
use crate::store::engine::Statements;
use crate::store::engine::Verb;
use crate::store::engine::Work;
use crate::system::spool::Spool;
use anyhow::Context;
use anyhow::Result;
use anyhow::ensure;
use std::cell::RefCell;
use std::collections::HashMap;
use std::collections::HashSet;
use std::ops::Range;

fn locator(column: &Column) -> Locator {
    Locator {
        sql: format!("t.{}", identifier(&column.name)),
        declared: column.declared.clone(),
        not_null: column.not_null,
    }
}

/// What a statement does, and to which columns.
type Form<'w> = (Verb, Vec<&'w str>);

/// The writes that one statement can make, each with its place among all.
type Group = (Vec<usize>, Vec<RowBuf>);

impl Database {
    fn batch(&self, shape: &Shape, verb: Verb, names: &[&str]) -> Result<Batch<'_>> {
        let columns = self.columns(&shape.table)?;
        Ok(Batch {
            database: self,
            table: self.relation(&shape.table)?.context("an adopted table is not there")?,
            locators: shape.place[..if verb == Verb::Insert { 0 } else { shape.locating }]
                .iter()
                .map(locator)
                .collect(),
            columns: names
                .iter()
                .filter_map(|name| columns.iter().find(|column| column.name == *name).cloned())
                .collect(),
        })
    }

    /// Removals and updates come first, since they may free what an insert needs.
    fn groups<'w>(&self, shape: &'w Shape, writes: &'w [RowWrite]) -> Result<Vec<(Form<'w>, Group)>> {
        let former = |write: &'w RowWrite| shape.former_id(write.place.row()).filter(|_| write.verb == Verb::Insert);
        let returning = Vec::from_iter(writes.iter().filter_map(former).map(|id| RowBuf::from_iter([id])));
        let found = self.batch(shape, Verb::Delete, &[])?.count(&returning)?;
        let taken = found.iter().map(|found| Ok(&returning[batch::place(found)?])).collect::<Result<HashSet<_>>>()?;
        let mut groups: HashMap<_, Group> = HashMap::new();
        for (at, write) in writes.iter().enumerate() {
            let id = former(write)
                .filter(|id| !taken.contains(&RowBuf::from_iter([id.clone()])))
                .map(|id| (shape.place[0].name.as_str(), id));
            let (names, values): (Vec<_>, Vec<_>) =
                write.cells.iter().map(|(name, value)| (name.as_str(), value.clone())).chain(id).unzip();
            let locating = write.place.row().cells().take(if write.verb == Verb::Insert { 0 } else { shape.locating });
            let group = groups.entry((write.verb, names)).or_default();
            group.0.push(at);
            group.1.push(locating.chain(values).collect());
        }
        let mut groups = Vec::from_iter(groups);
        groups.sort_by_key(|((verb, _), group)| (*verb == Verb::Insert, group.0[0]));
        Ok(groups)
    }

    /// Gives whether to go on.
    fn write_group(
        &self,
        shape: &Shape,
        verb: Verb,
        batch: &Batch,
        (places, rows): Group,
        outcomes: &mut [Outcome],
    ) -> Result<bool> {
        // The server itself judges a plain key between tables that are written together, and may defer it.
        let is_ours = |key: &ForeignKey| key.cascades || !self.open.borrow().written.contains(&key.child);
        let mut users = if verb == Verb::Insert { batch::Users::new() } else { batch.users(&rows, is_ours)? };
        let (mut free, mut free_rows) = (Vec::new(), Vec::new());
        for (nth, (at, row)) in places.into_iter().zip(rows).enumerate() {
            let mut cells = row.row().cells().skip(batch.locators.len()).zip(&batch.columns);
            if let Some(reason) =
                cells.find_map(|(cell, column)| Some(format!("in {}, {}", column.name, misfit(&cell, column.ty)?)))
            {
                outcomes[at] = Outcome::Refused(reason);
                return Ok(false);
            } else if let Some(users) = users.remove(&nth) {
                outcomes[at] = Outcome::InUse(users);
            } else {
                free.push(at);
                free_rows.push(row);
            }
        }
        let (returning, outcomes) = (format!(", {}", shape.place_columns(self, "t.")), RefCell::new(outcomes));
        let mut write = |range: Range<usize>| {
            let write = match verb {
                Verb::Insert => Batch::insert,
                Verb::Update => Batch::update,
                Verb::Delete => Batch::delete,
            };
            let (returned, mut touched) =
                (write(batch, &free_rows[range.clone()], &returning)?, vec![Vec::new(); range.len()]);
            // Inserted rows come back in order, which tells them apart only if all do.
            let passed_over = || ServerError {
                code: "P0001".to_owned(),
                message: "a trigger has it passed over".to_owned(),
                position: None,
            };
            ensure!(verb != Verb::Insert || returned.len() == range.len(), passed_over());
            for (nth, row) in returned.iter().enumerate() {
                touched[if verb == Verb::Insert { nth } else { batch::place(row)? }]
                    .push(row.row().split_at(1).1.to_buf());
            }
            free[range]
                .iter()
                .zip(touched)
                .for_each(|(&at, places)| outcomes.borrow_mut()[at] = shape.outcome(verb, places));
            Ok(())
        };
        self.by_halves(0..free.len(), &mut write, &mut |nth, error| {
            let may_give_way = error.is_clash();
            outcomes.borrow_mut()[free[nth]] =
                if may_give_way { Outcome::Taken(error.message) } else { Outcome::Refused(error.message) };
            may_give_way
        })
    }
}

impl Application for Database {
    /// A row's physical place changes with every update.
    fn row_locator(&self, _: &[Column]) -> Result<Option<String>> {
        Ok(None)
    }

    fn answers_conflicts(&self, _: &str) -> Result<bool> {
        Ok(false)
    }

    /// Times are read in UTC. They are written in the server's zone, which the application's triggers and defaults expect.
    fn read_application(&self, sql: &str, visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.hold_snapshot()?;
        self.wire.script("SET LOCAL TimeZone = 'UTC'")?;
        self.wire.each(sql, &[], visit)?;
        self.require_unrewritten()?;
        self.wire.script("SET LOCAL TimeZone TO DEFAULT")
    }

    fn with_triggers(&self, written: &[Object], _: &[Object], work: Work) -> Result<()> {
        self.open.borrow_mut().written = written.iter().map(|object| object.sql_name().to_owned()).collect();
        self.noting(work)
    }

    fn rows_per_write(&self) -> usize {
        batch::ROWS
    }

    fn write_rows(&self, shape: &Shape, writes: &[RowWrite]) -> Result<Vec<Outcome>> {
        let mut outcomes = vec![Outcome::Taken("it waits for a row".to_owned()); writes.len()];
        for ((verb, names), group) in if writes.is_empty() { Vec::new() } else { self.groups(shape, writes)? } {
            let batch = self.batch(shape, verb, &names)?;
            if batch
                .columns
                .iter()
                .any(|column| column.default.as_ref().is_some_and(|default| default.starts_with("nextval(")))
            {
                self.open.borrow_mut().numbered.insert(shape.table.clone());
            }
            if !self.write_group(shape, verb, &batch, group, &mut outcomes)? {
                break;
            }
        }
        Ok(outcomes)
    }

    /// It fits the narrowest integer that the ids do.
    fn stand_in(&self, id: i64) -> i64 {
        -id
    }

    fn count_holders(&self, holders: &Holders, values: &Spool, visit: &mut dyn FnMut(i64, u64)) -> Result<()> {
        let (stored, table) = (
            self.columns(&holders.table)?,
            self.relation(&holders.table)?.context("a table that refers to it is not there")?,
        );
        let columns =
            holders.columns.iter().map(|(name, _)| stored.iter().find(|column| column.name == self.stored_name(name)));
        let columns: Vec<&Column> =
            columns.collect::<Option<_>>().context("a column that refers to it is not there")?;
        // A wide type cannot overflow.
        let wide = |column: &&Column| Locator {
            not_null: true,
            declared: if column.ty == Type::Integer {
                declared_type(column.ty).to_owned()
            } else {
                column.declared.clone()
            },
            ..locator(column)
        };
        let batch = Batch { database: self, table, locators: columns.iter().map(wide).collect(), columns: Vec::new() };
        let comparable = |row: Row, entry: &mut RowBuf| {
            row.cells()
                .zip(&columns)
                .for_each(|(cell, column)| entry.push(&self.comparable(cell, column.ty).unwrap_or_default()))
        };
        batch::each_part(values, comparable, |part| {
            for found in batch.count(&Vec::from_iter(part.iter().map(|row| row.row().split_at(1).1.to_buf())))? {
                visit(part[batch::place(&found)?].row().get(0)?, found.row().get(1)?);
            }
            Ok(())
        })
    }
}
