//! Indexes that a large dictionary gets only when something needs them, since they would slow every import down.

use anyhow::Result;

use super::engine::{Shortcut, Sql};
use super::{Object, Repository};

/// Reading a smaller table whole takes about as long as opening the repository.
const WORTH_AN_INDEX: u64 = 5000;

impl Repository {
    fn wants_shortcut(&self, object: &Object, shortcut: Shortcut) -> Result<bool> {
        let table = self.table(object);
        if table.shortcut_terms(shortcut).is_none() || self.engine.has_shortcut(object, shortcut)? {
            return Ok(false);
        }
        let sql = format!("SELECT count(*) FROM (SELECT 1 FROM {} LIMIT {WORTH_AN_INDEX}) few", table.rows());
        Ok(table.one::<u64>(&sql, ())? == WORTH_AN_INDEX)
    }

    /// For a reader who will ask for levels. It ends the snapshot, and changes no file of an earlier format.
    pub fn prepare_levels(&self, object: &Object) -> Result<()> {
        if self.wants_shortcut(object, Shortcut::Levels)?
            && self.is_writable()
            && self.format_version()? == super::FORMAT_VERSION
        {
            let transaction = self.begin_records()?;
            if let Some(object) = transaction.object_by_key(object.key)? {
                transaction.take_shortcut(&object, Shortcut::Levels)?;
            }
            transaction.commit()?;
        }
        Ok(())
    }

    /// Makes the index inside the open transaction, where it is worth it.
    pub fn take_shortcut(&self, object: &Object, shortcut: Shortcut) -> Result<()> {
        if self.engine.is_writing() && self.wants_shortcut(object, shortcut)? {
            self.engine.add_shortcut(object, shortcut)?;
        }
        Ok(())
    }
}
