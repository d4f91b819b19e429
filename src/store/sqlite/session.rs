//! Transactions and locks. A writer has the whole file to itself.

use super::Database;
use super::schema;
use crate::model::driver::Driver;
use crate::model::sql_text::identifier;
use crate::model::text::free_name;
use crate::store::Object;
use crate::store::engine::Catalog;
use crate::store::engine::Session;
use crate::store::engine::Sql;
use crate::store::engine::Table;
use crate::system::digest;
use crate::system::files;
use crate::system::flusher::Flusher;
use anyhow::Result;
use std::time::Duration;

impl Session for Database {
    fn driver(&self) -> Driver {
        Driver::Sqlite
    }

    fn embedded(&self) -> Option<&Database> {
        Some(self)
    }

    fn hold_snapshot(&self) -> Result<()> {
        if self.connection.is_autocommit() {
            self.connection.execute_batch("BEGIN")?;
        }
        self.one::<i64>("SELECT sequence FROM _pp_repository", ()).map(drop)
    }

    fn begin(&self) -> Result<()> {
        // A copy made by a dump or by `VACUUM INTO` has lost its write-ahead log.
        let sql = "SELECT file IS NOT ? AND NOT is_guest FROM _pp_repository, _pp_format";
        if self.path.is_file() && self.one(sql, [self.identity()?])? {
            // While others read it, the mode cannot change, and the file works without.
            let _ = self.connection.execute_batch("PRAGMA journal_mode = WAL");
        }
        self.connection.execute_batch("BEGIN IMMEDIATE")?;
        if self.is_older { schema::upgrade(&self.connection) } else { Ok(()) }
    }

    fn lock_own_tables(&self) -> Result<()> {
        Ok(())
    }

    fn lock_tables(&self, _: &[&str]) -> Result<()> {
        Ok(())
    }

    /// The lock beside the file serves every account.
    fn lock_runs(&self) -> Result<()> {
        Ok(())
    }

    fn is_writing(&self) -> bool {
        self.connection.transaction_state(Some("main")).is_ok_and(|state| state == rusqlite::TransactionState::Write)
    }

    fn mark(&self) -> Result<()> {
        self.create_pending()?;
        Ok(self.connection.execute_batch("SAVEPOINT mark")?)
    }

    fn back_to_mark(&self) -> Result<()> {
        self.pending.take();
        Ok(self.connection.execute_batch("ROLLBACK TO mark")?)
    }

    fn drop_mark(&self) -> Result<()> {
        Ok(self.connection.execute_batch("RELEASE mark")?)
    }

    fn commit(&self) -> Result<()> {
        self.create_pending()?;
        // The commit writes the cache to the log, and then copies the log into the file.
        // Its own syncs report a failed write, but only Linux tells them of one that another sync has met.
        let _flushers = (self.has_written_much.take() && cfg!(target_os = "linux"))
            .then(|| [Flusher::start(&files::beside(&self.path, "-wal")), Flusher::start_beside_locks(&self.path)]);
        Ok(self.connection.execute_batch("COMMIT")?)
    }

    fn roll_back(&self) -> Result<()> {
        self.pending.take();
        if self.connection.is_autocommit() { Ok(()) } else { Ok(self.connection.execute_batch("ROLLBACK")?) }
    }

    fn set_wait(&self, wait: Duration) -> Result<()> {
        super::wait_for_writers(&self.connection, wait)
    }

    fn stop_when(&mut self, must_stop: fn() -> bool) -> Result<()> {
        const INSTRUCTIONS: i32 = 10_000;
        self.connection.progress_handler(INSTRUCTIONS, Some(must_stop))?;
        // SQLite rolls an interrupted write back, and the statements after it would each be committed alone.
        Ok(self.connection.commit_hook(Some(must_stop))?)
    }

    fn format_version(&self) -> Result<i64> {
        schema::version(&self.connection)
    }

    fn identity(&self) -> Result<String> {
        Ok(digest::copy_fingerprint(&self.path))
    }

    fn mend_copy(&self) -> Result<()> {
        if self.one("SELECT is_guest FROM _pp_format", ())? { Ok(()) } else { schema::mark(&self.connection) }
    }

    fn is_writable(&self) -> bool {
        files::is_writable(&self.path)
    }

    fn bytes(&self) -> Result<u64> {
        Ok(self.path.metadata()?.len())
    }

    fn damage(&self) -> Result<Vec<String>> {
        let verdict: Vec<String> = self.column("PRAGMA integrity_check", ())?;
        Ok(verdict.iter().filter(|line| *line != "ok").map(|line| format!("the file is damaged: {line}")).collect())
    }

    fn leave(&self, relied_on: &[&Object]) -> Result<()> {
        let mut indexes = String::new();
        for object in relied_on {
            let name = free_name(&format!("{}_code", object.sql_name()), |name| {
                self.entry(name).is_ok_and(|entry| entry.is_some())
            });
            let index = Table::on(self, object).code_index().unwrap_or_default();
            indexes += &format!("CREATE UNIQUE INDEX {} {index};", identifier(&name));
        }
        for kind in ["trigger", "index", "table"] {
            for entry in self.schema_entries("type = ? AND name GLOB '_pp_*'", [kind])? {
                self.connection.execute_batch(&format!("DROP {kind} main.{}", identifier(&entry.name)))?;
            }
        }
        Ok(self.connection.execute_batch(&(indexes + "COMMIT"))?)
    }
}
