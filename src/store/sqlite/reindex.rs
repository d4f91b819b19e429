//! Once the unique index outgrows the cache, each key that arrives out of order reads and writes a page.
//! A step with many such keys drops the index, and builds it anew by sorting when it ends.

use super::Database;
use crate::store::Object;
use crate::store::engine::Dialect;
use crate::store::engine::Sql;
use crate::store::engine::Tables;
use anyhow::Result;

use crate::model::value::Value;

const FIRST_LOOK: u64 = 10_000;
/// A stray key costs about as much as sorting this many.
const COST_OF_A_STRAY: u64 = 10;

enum Index {
    /// To be looked at again after this many stray keys.
    KeptUntil(u64),
    Kept,
    Dropped,
}

pub struct Reindexer<'w> {
    database: &'w Database,
    object: &'w Object,
    index: Index,
    strays: u64,
    highest_code: Vec<Value<'static>>,
}

impl<'w> Reindexer<'w> {
    pub fn new(database: &'w Database, object: &'w Object) -> Self {
        let index = if object.structure.unique_key.is_empty() { Index::Kept } else { Index::KeptUntil(FIRST_LOOK) };
        Self { database, object, index, strays: 0, highest_code: Vec::new() }
    }

    pub fn keep_index(&mut self) {
        self.index = Index::Kept;
    }

    /// A batch of new rows is judged by its last key: one above all before it only adds to the index's end.
    pub fn note_batch(&mut self, rows: usize, last_code: Vec<Value<'static>>) -> Result<()> {
        if last_code > self.highest_code {
            self.highest_code = last_code;
            return Ok(());
        }
        self.note_strays(rows)
    }

    pub fn note_strays(&mut self, count: usize) -> Result<()> {
        self.strays += count as u64;
        if matches!(self.index, Index::KeptUntil(limit) if self.strays >= limit) {
            self.index = self.weigh()?;
        }
        Ok(())
    }

    fn weigh(&self) -> Result<Index> {
        // SQLite drops nothing while a statement is reading.
        if self.database.connection.is_busy() {
            return Ok(Index::Kept);
        }
        let break_even = self.strays * COST_OF_A_STRAY;
        let count = format!("SELECT count(*) FROM (SELECT 1 FROM {} LIMIT ?)", self.database.table_of(self.object));
        if self.database.one::<u64>(&count, [break_even])? == break_even {
            return Ok(Index::KeptUntil(2 * self.strays));
        }
        self.database.drop_code_index(self.object)?;
        Ok(Index::Dropped)
    }

    /// If repeated keys keep the index from coming back, the revision's judgement names them.
    pub fn finish(self) -> Result<()> {
        if matches!(self.index, Index::Dropped) {
            self.database.try_code_index(self.object)?;
        }
        Ok(())
    }
}
