//! Copies of a server's tables in an embedded SQLite. Conditions are judged there, so that they mean the same on both
//! engines, and a table that is asked about row by row is read from there, so that no row costs a round trip.

use super::Object;
use super::Repository;
use super::engine::Engine;
use super::engine::Session;
use super::engine::Table;
use super::sqlite;
use crate::model::id_set::IdSet;
use crate::model::stream::Cursor;
use crate::system::spool::Spool;
use anyhow::Result;
use std::cell::Cell;
use std::cell::OnceCell;
use std::cell::RefCell;
use std::collections::HashMap;

/// So many single reads are made without asking how large the table is.
const FREE_READS: u64 = 50;

enum State {
    /// With how many more single reads are cheaper than a copy, once that has been asked.
    Remote {
        reads: u64,
        worth: Option<u64>,
    },
    Copied,
}

#[derive(Default)]
pub struct Copies {
    local: OnceCell<sqlite::Database>,
    states: RefCell<HashMap<i64, State>>,
    /// Counts the writes, after each of which what was read ahead is stale.
    pub generation: Cell<u64>,
}

impl Copies {
    pub fn forget(&self, object: i64) {
        self.states.borrow_mut().remove(&object);
        self.generation.update(|count| count + 1);
    }

    pub fn forget_all(&self) {
        self.states.borrow_mut().clear();
        self.generation.update(|count| count + 1);
    }

    pub fn of(&self, object: &Object) -> Option<&sqlite::Database> {
        self.local.get().filter(|_| matches!(self.states.borrow().get(&object.key), Some(State::Copied)))
    }
}

impl Repository {
    pub(super) fn embedded(&self) -> Result<&sqlite::Database> {
        if let Some(embedded) = self.engine.embedded().or(self.copies.local.get()) {
            return Ok(embedded);
        }
        let local = sqlite::Database::scratch()?;
        local.hold_snapshot()?;
        Ok(self.copies.local.get_or_init(|| local))
    }

    /// Where the object's rows are read from.
    pub(super) fn holder(&self, object: &Object) -> &dyn Engine {
        self.copies.of(object).map_or(&*self.engine, |local| local)
    }

    /// For reading.
    pub(super) fn table<'o>(&'o self, object: &'o Object) -> Table<'o> {
        Table::on(self.holder(object), object)
    }

    /// Until it is written or the snapshot ends, reading the object gives these rows.
    pub(super) fn hold_copy(&self, object: &Object, rows: Cursor) -> Result<()> {
        self.embedded()?.hold_copy(object, rows)?;
        self.copies.states.borrow_mut().insert(object.key, State::Copied);
        Ok(())
    }

    /// An embedded SQLite that has the object's table.
    pub(super) fn embedded_with(&self, object: &Object) -> Result<&sqlite::Database> {
        if self.holder(object).embedded().is_none() {
            self.hold_snapshot()?;
            self.hold_copy(object, self.engine.scan(object)?)?;
        }
        self.embedded()
    }

    /// The same with these rows at least.
    pub(super) fn embedded_with_rows(&self, object: &Object, ids: &IdSet) -> Result<&sqlite::Database> {
        if self.holder(object).embedded().is_none() {
            let (mut lookup, mut rows) = (self.lookup(object)?, Spool::default());
            lookup.expect(|| Ok(ids.clone()))?;
            for id in ids.iter() {
                lookup.row(id)?.map_or(Ok(()), |row| rows.push(id, Some(row.row())))?;
            }
            self.copies.forget(object.key);
            self.embedded()?.hold_copy(object, rows.cursor()?)?;
        }
        self.embedded()
    }

    /// Counts a single read, and gives the copy where it is to be made from one.
    pub(super) fn copy_for_read(&self, object: &Object) -> Result<Option<&sqlite::Database>> {
        let mut states = self.copies.states.borrow_mut();
        if let State::Remote { reads, worth } =
            states.entry(object.key).or_insert(State::Remote { reads: 0, worth: None })
        {
            *reads += 1;
            if *reads > FREE_READS && worth.is_none() {
                *worth = Some(self.engine.reads_worth_a_copy(object)?);
            }
            if worth.is_none_or(|worth| *reads <= worth) {
                return Ok(None);
            }
        }
        drop(states);
        self.embedded_with(object).map(Some)
    }
}
