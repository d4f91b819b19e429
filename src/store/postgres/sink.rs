//! Gathers a step's changes, and writes them at its end: removals, then updates, then new rows by `COPY`.
//! A table that nobody else sees yet takes its rows as they come, and gets its indexes afterwards.

use super::Database;
use super::batch::{self, Batch};
use super::values::{array, copy_line, misfit};
use crate::model::limits::MIB;
use crate::model::progress;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::value::Type;
use crate::store::Object;
use crate::store::engine::Catalog;
use crate::store::engine::Cells;
use crate::store::engine::Refused;
use crate::store::engine::Sink;
use crate::store::engine::Sql;
use crate::store::engine::Table;
use crate::store::engine::holding;
use crate::system::spool::Spool;
use anyhow::Result;

const COPY_BYTES: usize = 4 * MIB;

pub struct RowSink<'s> {
    database: &'s Database,
    table: Table<'s>,
    removed: Spool,
    updated: Spool,
    /// By column: whether any update changes it.
    is_changed: Vec<bool>,
    inserted: Spool,
    first_load: Option<FirstLoad>,
    may_drop_indexes: bool,
    refused: Option<Refused>,
}

#[derive(Default)]
struct FirstLoad {
    lines: Vec<u8>,
    /// With whether it had the index on its unique key.
    bare: Option<bool>,
}

impl<'s> RowSink<'s> {
    pub fn new(database: &'s Database, object: &'s Object) -> Self {
        let [removed, updated, inserted] = Default::default();
        let (table, is_changed) = (Table::on(database, object), vec![false; object.structure.width()]);
        let first_load = database.open.borrow().created.contains(&object.key).then(FirstLoad::default);
        Self {
            database,
            table,
            removed,
            updated,
            is_changed,
            inserted,
            first_load,
            may_drop_indexes: true,
            refused: None,
        }
    }

    fn copy(&self, lines: Vec<u8>) -> Result<()> {
        self.database.wire.copy(&format!("{} ({})", self.table.name, self.table.columns()), lines)
    }

    #[inline]
    fn load(&mut self, id: i64, row: Row) -> Result<()> {
        let Some(load) = &mut self.first_load else { return self.inserted.push(id, Some(row)) };
        copy_line(row.cells(), &mut load.lines);
        if load.bare.is_none() {
            // A small load is written as any other, which can name a row that is refused.
            self.inserted.push(id, Some(row))?;
        }
        if load.lines.len() < COPY_BYTES {
            return Ok(());
        }
        if load.bare.is_none() {
            if !self.may_drop_indexes {
                self.first_load = None;
                return Ok(());
            }
            (load.bare, self.inserted) = (Some(self.database.strip(self.table.object)?), Spool::default());
        }
        let lines = std::mem::replace(&mut load.lines, Vec::with_capacity(COPY_BYTES + MIB));
        self.copy(lines)
    }

    fn copy_rows<'r>(&self, rows: impl Iterator<Item = Row<'r>>) -> Result<()> {
        let mut lines = Vec::new();
        rows.for_each(|row| copy_line(row.split_at(1).1.cells(), &mut lines));
        self.copy(lines)
    }

    /// The id and the changed columns of rows that `each_part` gave.
    fn changes(&self, part: &[RowBuf]) -> Vec<RowBuf> {
        let is_wanted = || [&true].into_iter().chain(&self.is_changed);
        part.iter()
            .map(|row| row.row().cells().zip(is_wanted()).filter(|cell| *cell.1).map(|cell| cell.0).collect())
            .collect()
    }

    /// Gives the first row that `work` is refused for, and stops there.
    fn by_parts(
        &self,
        rows: &Spool,
        mut work: impl FnMut(&[RowBuf]) -> Result<Option<(usize, String)>>,
    ) -> Result<Option<Refused>> {
        let mut first = None;
        batch::each_part(
            rows,
            |row, entry| entry.append(row),
            |part| {
                if first.is_none()
                    && let Some((at, reason)) = work(part)?
                {
                    first = Some(Refused {
                        id: part[at].row().get(0)?,
                        row: part[at].row().split_at(1).1.to_buf(),
                        reason,
                    });
                }
                Ok(())
            },
        )?;
        Ok(first)
    }

    fn by_halves(&self, rows: &Spool, work: impl Fn(&[RowBuf]) -> Result<()>) -> Result<Option<Refused>> {
        self.by_parts(rows, |part| {
            let mut first = None;
            self.database.by_halves(0..part.len(), &mut |range| work(&part[range]), &mut |at, error| {
                first.replace((at, error.message)).is_some()
            })?;
            Ok(first)
        })
    }

    fn write(&self) -> Result<Option<Refused>> {
        let (database, object) = (self.database, self.table.object);
        database.remove(object, &self.removed)?;
        let batch =
            database.batch_of(object, &Vec::from_iter((0..self.is_changed.len()).filter(|&at| self.is_changed[at])))?;
        let is_referred_to = database.foreign_keys()?.iter().any(|key| key.parent == batch.table.name);
        let first_used = |part: &[RowBuf]| {
            Ok(batch.users(&self.changes(part), |_| true)?.into_iter().min().map(|(at, users)| (at, holding(&users))))
        };
        if let Some(used) = is_referred_to.then(|| self.by_parts(&self.updated, first_used)).transpose()?.flatten() {
            return Ok(Some(used));
        }
        let update = |part: &[RowBuf]| batch.update(&self.changes(part), "").map(drop);
        let insert = |part: &[RowBuf]| self.copy_rows(part.iter().map(RowBuf::row));
        let at_once = database.attempt(|| {
            self.by_parts(&self.updated, |part| update(part).map(|()| None))?;
            self.by_parts(&self.inserted, |part| insert(part).map(|()| None))
        })?;
        if at_once.is_ok() {
            return Ok(None);
        }
        // Rows may be exchanging their unique values, so those step aside first.
        let refused = if is_referred_to {
            self.park(&batch)?;
            self.by_halves(&self.updated, update)?
        } else {
            database.remove(object, &self.updated)?;
            self.by_halves(&self.updated, insert)?
        };
        refused.map_or_else(|| self.by_halves(&self.inserted, insert), |refused| Ok(Some(refused)))
    }

    /// A row that others refer to cannot leave its table. One whose code changes is not used by that, and takes a stand-in.
    fn park(&self, batch: &Batch) -> Result<()> {
        let structure = self.table.structure;
        for at in structure
            .unique_columns()
            .into_iter()
            .filter(|&at| self.is_changed[at] && structure.attributes[at].ty == Type::Text)
        {
            let (column, id) = (self.table.column(at), self.table.id());
            let sql = format!(
                "UPDATE {} SET {column} = chr(1) || _pp_id FROM unnest(?::bigint[], ?::text[]) v (_pp_id, _pp_code) WHERE {id} = _pp_id AND {column} <> _pp_code",
                batch.table.qualified
            );
            self.by_parts(&self.updated, |part| {
                let [ids, codes] = [0, at + 1].map(|at| array(part.iter().map(|row| row.row().cell(at))));
                self.database.run(&sql, [ids, codes]).map(|_| None)
            })?;
        }
        Ok(())
    }
}

impl Sink for RowSink<'_> {
    #[inline]
    fn put(&mut self, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()> {
        progress::advance(1);
        let Some(row) = after else { return self.removed.push(id, None) };
        let attributes = &self.table.structure.attributes;
        if let Some((attribute, reason)) = attributes
            .iter()
            .zip(row.cells())
            .find_map(|(attribute, cell)| Some((attribute, misfit(&cell, attribute.ty)?)))
        {
            self.refused.get_or_insert_with(|| Refused {
                id,
                row: row.to_buf(),
                reason: format!("in {}, {reason}", attribute.id),
            });
            return Ok(());
        }
        match before {
            Some(before) => self
                .is_changed
                .iter_mut()
                .zip(before.cells().zip(row.cells()))
                .for_each(|(is_changed, (old, new))| *is_changed |= old != new),
            None if self.database.open.borrow_mut().removals.take_back(self.table.object, id) => {
                self.is_changed.fill(true)
            }
            None => return self.load(id, row),
        }
        self.updated.push(id, Some(row))
    }

    fn keep_index(&mut self) {
        self.may_drop_indexes = false;
    }

    fn finish(mut self: Box<Self>) -> Result<Option<Refused>> {
        let (database, object) = (self.database, self.table.object);
        if let Some(FirstLoad { lines, bare: Some(had_code_index) }) = self.first_load.take() {
            self.copy(lines)?;
            database.dress(object, had_code_index)?;
        } else if self.refused.is_none()
            && ![&self.removed, &self.updated, &self.inserted].into_iter().all(Spool::is_empty)
        {
            database.silence_users_triggers(std::slice::from_ref(&self.table.name))?;
            self.refused = self.write()?;
        } else {
            return Ok(self.refused);
        }
        database.open.borrow_mut().created.remove(&object.key);
        Ok(self.refused)
    }
}
