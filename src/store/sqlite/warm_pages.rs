//! Keeps in the cache the pages that a large step will write again: the inner pages of its table and its index, which a
//! later split rebalances, and those of its records. If one went to the log meanwhile, the commit would read all the
//! log after it to mend its checksums.

use std::collections::VecDeque;

use anyhow::Result;

use super::Database;
use crate::model::limits::MIB;
use crate::model::row::Row;
use crate::model::value::Value;
use crate::store::Object;
use crate::store::engine::{Sql, Table, Tables};

/// Well within the cache, and less than one inner page leads to.
const BYTES_BETWEEN_READS: usize = 3 * MIB;
const MOST_SAMPLES: usize = 32;

pub struct WarmPages<'w> {
    database: &'w Database,
    object: &'w Object,
    unread_bytes: usize,
    /// The ids and the unique keys of rows that were written some way apart.
    samples: VecDeque<(i64, Vec<Value<'static>>)>,
}

impl<'w> WarmPages<'w> {
    pub fn new(database: &'w Database, object: &'w Object) -> Self {
        Self { database, object, unread_bytes: 0, samples: VecDeque::new() }
    }

    /// `row` is the last of those that were written, and stands for them all.
    pub fn note(&mut self, rows: usize, id: i64, row: Row) -> Result<()> {
        self.unread_bytes += rows * row.bytes().len();
        if self.unread_bytes < BYTES_BETWEEN_READS {
            return Ok(());
        }
        self.unread_bytes = 0;
        self.samples.truncate(MOST_SAMPLES);
        let code = self.object.structure.unique_columns().into_iter().map(|at| row.cell(at).into_owned());
        self.samples.push_front((id, code.collect()));
        self.read()
    }

    fn read(&self) -> Result<()> {
        let (database, table) = (self.database, Table::on(self.database, self.object));
        let records =
            "SELECT (SELECT sequence FROM _pp_repository), (SELECT highest_id FROM _pp_objects WHERE key = ?1),
            (SELECT inserted FROM _pp_steps ORDER BY step DESC LIMIT 1), (SELECT max(revision) FROM _pp_steps),
            (SELECT max(step) FROM _pp_steps WHERE object = ?1)";
        database.one::<i64>(records, [self.object.key])?;
        let any_row = |condition: String| format!("SELECT EXISTS (SELECT 1 FROM {} WHERE {condition})", table.name);
        let by_id = any_row(format!("{} = ?", table.id()));
        let by_code = any_row(table.has_code(std::iter::repeat("?".to_owned())));
        let has_index = database.has_code_index(self.object)?;
        for (id, code) in &self.samples {
            database.one::<bool>(&by_id, [*id])?;
            if has_index {
                database.connection.prepare_cached(&by_code)?.exists(rusqlite::params_from_iter(code))?;
            }
        }
        Ok(())
    }
}
