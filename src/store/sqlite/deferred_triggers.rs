//! Triggers that wait for the end of the transaction. SQLite reads its whole schema table for each thing that it
//! creates, so a thousand new tables with their triggers would cost far more than ten times a hundred.

use anyhow::Result;
use rusqlite::config::DbConfig;

use super::Database;
use super::triggers::Trigger;
use crate::store::engine::Sql;

/// From here on, one reading of the schema costs less than a statement for each.
const MANY: usize = 500;

impl Database {
    /// No other client can write before the commit, and pputil's own writes fire no trigger.
    pub(super) fn create_later(&self, triggers: [Trigger; 4]) -> Result<()> {
        if self.connection.is_autocommit() {
            return self.create_each(&triggers);
        }
        self.pending.borrow_mut().extend(triggers);
        Ok(())
    }

    fn create_each(&self, triggers: &[Trigger]) -> Result<()> {
        triggers.iter().try_for_each(|trigger| Ok(self.connection.execute_batch(&trigger.sql)?))
    }

    /// Must come before whatever reads, fires or drops triggers, changes a table, or may be rolled back to.
    pub(super) fn create_pending(&self) -> Result<()> {
        let triggers = self.pending.take();
        // After some errors SQLite rolls back by itself, and their tables are gone.
        if triggers.is_empty() || self.connection.is_autocommit() {
            return Ok(());
        }
        let _own_sql = self.guard.lift();
        if triggers.len() < MANY || self.connection.is_busy() {
            return self.create_each(&triggers);
        }
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, false)?;
        let listed = self.list_in_schema(&triggers);
        let reset = self.connection.execute_batch("PRAGMA writable_schema = RESET");
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, true)?;
        listed.and(reset.map_err(Into::into))?;
        // SQLite now parses the whole schema again, so an entry that it cannot read stops the commit.
        self.one::<i64>("SELECT count(*) FROM _pp_repository", ()).map(drop)
    }

    /// A trigger is nothing but its row here. Other clients see the change, as each came with a new table of edits.
    fn list_in_schema(&self, triggers: &[Trigger]) -> Result<()> {
        self.connection.execute_batch("PRAGMA writable_schema = ON")?;
        let mut insert = self.connection.prepare("INSERT INTO main.sqlite_schema VALUES ('trigger', ?, ?, 0, ?)")?;
        triggers
            .iter()
            .try_for_each(|trigger| Ok(insert.execute([&trigger.name, &trigger.table, &trigger.sql]).map(drop)?))
    }
}
