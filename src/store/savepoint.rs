//! A place inside a transaction that it can go back to.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};

use super::Transaction;
use super::touched::Touched;

/// They end in the reverse of the order in which they were made.
#[must_use]
pub struct Savepoint {
    revision: i64,
    touched: BTreeMap<i64, Touched>,
    in_step: BTreeMap<i64, i64>,
}

impl Transaction<'_> {
    /// After some errors SQLite ends a transaction by itself, and each later statement would be committed alone.
    pub fn require_open(&self) -> Result<()> {
        ensure!(self.engine.is_writing(), "the transaction was ended by an error, and nothing was changed");
        Ok(())
    }

    pub fn savepoint(&self) -> Result<Savepoint> {
        self.require_open()?;
        self.engine.mark()?;
        Ok(Savepoint { revision: self.revision, touched: self.touched.clone(), in_step: self.in_step.clone() })
    }

    pub fn keep(&self, _: Savepoint) -> Result<()> {
        self.engine.drop_mark()
    }

    pub fn take_back(&mut self, savepoint: Savepoint) -> Result<()> {
        self.engine.back_to_mark()?;
        self.copies.forget_all();
        Savepoint { revision: self.revision, touched: self.touched, in_step: self.in_step } = savepoint;
        self.engine.drop_mark()
    }

    /// Whether it has changed nothing but for recording others' edits.
    pub fn is_idle(&self) -> Result<bool> {
        Ok(self.touched.is_empty() && self.sequence()? == self.sequence_at_start())
    }

    /// Before SQL reads the tables: they get what only the mirrors and the open revision know.
    pub fn bring_tables_up(&mut self) -> Result<()> {
        self.write_back()?;
        self.engine.finish_removals()
    }
}
