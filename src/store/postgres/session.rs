//! Transactions and locks. pputil's writers take turns under an advisory lock, and no reader waits for one.

use super::errors::ServerError;
use super::locks::lock_timeout;
use super::{Database, Mark, Mode, Open};
use crate::model::driver::Driver;
use crate::model::error::failed;
use crate::model::row::Row;
use crate::model::sql_text::identifier;
use crate::model::sql_text::literal;
use crate::store::Object;
use crate::store::engine::Catalog;
use crate::store::engine::Session;
use crate::store::engine::Sql;
use crate::store::sqlite;
use anyhow::Result;
use std::time::Duration;

/// "PPUT". The second number of a lock is 1 for writing, and 2 for a run.
pub const LOCK: i32 = 0x5050_5554;

impl Database {
    /// Runs `work` so that a refusal takes back only that.
    pub(super) fn attempt<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<Result<T, ServerError>> {
        self.send_gathered(|_| true)?;
        self.wire.script("SAVEPOINT attempt")?;
        let error = match work().and_then(|done| self.wire.script("RELEASE attempt").map(|()| done)) {
            Ok(done) => return Ok(Ok(done)),
            Err(error) => error,
        };
        let refusal = error.downcast_ref::<ServerError>().filter(|error| error.is_refusal()).cloned().ok_or(error)?;
        self.wire.take_back("ROLLBACK TO attempt; RELEASE attempt").map(|()| Err(refusal))
    }

    /// Raises each sequence past the values that have been given to its column. No rollback would lower it again.
    fn raise_sequences(&self) -> Result<()> {
        let numbered = std::mem::take(&mut self.open.borrow_mut().numbered);
        for table in numbered {
            for (column, sequence) in self.sequences(&table)? {
                let limit = format!("SELECT seqmax FROM pg_sequence WHERE seqrelid = {}::regclass", literal(&sequence));
                let highest = format!(
                    "SELECT max({0}) FROM {1} WHERE {0} <= ({limit})",
                    identifier(&column),
                    self.qualified(&table)?
                );
                let sql = format!(
                    "SELECT setval({}, highest::bigint) FROM ({highest}) t (highest), {sequence} s WHERE highest >= s.last_value + s.is_called::int",
                    literal(&sequence)
                );
                self.run(&sql, ())?;
            }
        }
        Ok(())
    }

    /// A snapshot sees no rows in a table that was truncated or rewritten between its start and its first reading of that table.
    pub(super) fn require_unrewritten(&self) -> Result<()> {
        if self.open.borrow().mode != Some(Mode::Reading) {
            return Ok(());
        }
        let sql = "SELECT c.oid::regclass::text FROM pg_locks l JOIN pg_class c ON c.oid = l.relation
            WHERE l.pid = pg_backend_pid() AND c.relkind = 'r' AND c.relfilenode NOT IN (0, pg_relation_filenode(c.oid)) LIMIT 1";
        match self.wire.column::<String>(sql, ())?.pop() {
            Some(table) => Err(failed(format!("{table} was truncated or rewritten while this command was reading"))
                .hint("run the command again")
                .into()),
            None => Ok(()),
        }
    }

    fn end(&self) -> Result<()> {
        // In an aborted transaction, `COMMIT` alone would roll back and say nothing.
        self.wire.script("SELECT 1")?;
        let outcome = self.wire.take_back("COMMIT");
        self.open.take();
        outcome.map_err(|error| match error.downcast_ref::<ServerError>().is_some_and(ServerError::is_lost_link) {
            true => failed("the link to the server was lost at the commit, so the outcome is unknown")
                .hint("`pputil history` tells; an import or an update is safe to run again, since it changes nothing a second time")
                .into(),
            false => error,
        })
    }
}

impl Session for Database {
    fn driver(&self) -> Driver {
        Driver::Postgres
    }

    fn embedded(&self) -> Option<&sqlite::Database> {
        None
    }

    fn hold_snapshot(&self) -> Result<()> {
        if self.open.borrow().mode.is_some() {
            return Ok(());
        }
        self.open.take();
        self.open.borrow_mut().mode = Some(Mode::Reading);
        self.wire.script("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SELECT 1")
    }

    fn begin(&self) -> Result<()> {
        self.open.take();
        self.open.borrow_mut().mode = Some(Mode::Writing);
        self.wire.script(&format!(
            "BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock({LOCK}, 1); SET LOCAL pputil.writing = on; SET CONSTRAINTS ALL DEFERRED"
        ))
    }

    fn lock_own_tables(&self) -> Result<()> {
        self.open.borrow_mut().mode = Some(Mode::WritingObjects);
        let sql =
            "SELECT oid::regclass::text FROM pg_class WHERE relnamespace = to_regnamespace('pputil') AND relkind = 'r'
            AND pg_has_role(relowner, 'USAGE') ORDER BY oid";
        self.lock_together(&self.column(sql, ())?)
    }

    fn lock_tables(&self, names: &[&str]) -> Result<()> {
        let mut tables = names.iter().filter_map(|name| self.relation(name).transpose()).collect::<Result<Vec<_>>>()?;
        tables.retain(|table| self.open.borrow_mut().locked.insert(table.oid));
        let sql = "SELECT oid::regclass::text FROM pg_class WHERE oid = ANY (?::oid[]) AND relkind IN ('r', 'p') AND has_table_privilege(oid, 'UPDATE, DELETE') ORDER BY oid";
        let oids = super::values::array(tables.iter().map(|table| table.oid.into()));
        if tables.is_empty() { Ok(()) } else { self.lock_together(&self.wire.column(sql, [oids])?) }
    }

    fn lock_runs(&self) -> Result<()> {
        self.roll_back()?;
        self.wire.script(&format!("SELECT pg_advisory_lock({LOCK}, 2)"))
    }

    fn is_writing(&self) -> bool {
        matches!(self.open.borrow().mode, Some(Mode::Writing | Mode::WritingObjects))
    }

    fn mark(&self) -> Result<()> {
        self.send_gathered(|_| true)?;
        let mut open = self.open.borrow_mut();
        let mark = Mark {
            created: open.created.clone(),
            locked: open.locked.clone(),
            removals: open.removals.clone(),
            numbered: open.numbered.clone(),
        };
        open.marks.push(mark);
        self.wire.script("SAVEPOINT mark")
    }

    fn back_to_mark(&self) -> Result<()> {
        let Open { mode, marks, silenced, .. } = self.open.take();
        let Mark { created, locked, removals, numbered } = marks.last().cloned().unwrap_or_default();
        self.open.replace(Open { mode, marks, silenced, created, locked, removals, numbered, ..Open::default() });
        self.wire.take_back("ROLLBACK TO mark")
    }

    fn drop_mark(&self) -> Result<()> {
        self.open.borrow_mut().marks.pop();
        self.wire.script("RELEASE mark")
    }

    fn commit(&self) -> Result<()> {
        self.require_removals_done()?;
        self.send_gathered(|_| true)?;
        self.restore_users_triggers()?;
        self.raise_sequences()?;
        self.end()
    }

    fn roll_back(&self) -> Result<()> {
        self.open.take().mode.map_or(Ok(()), |_| self.wire.take_back("ROLLBACK"))
    }

    /// A setting is undone with its transaction, so any open one ends first.
    fn set_wait(&self, wait: Duration) -> Result<()> {
        self.roll_back()?;
        self.wait.set(wait);
        self.wire.script(&format!("SET {}", lock_timeout(wait)))
    }

    fn stop_when(&mut self, must_stop: fn() -> bool) -> Result<()> {
        self.wire.must_stop = Some(must_stop);
        Ok(())
    }

    fn format_version(&self) -> Result<i64> {
        self.one("SELECT version FROM _pp_format", ())
    }

    fn identity(&self) -> Result<String> {
        Ok(self.identity.clone())
    }

    fn mend_copy(&self) -> Result<()> {
        Ok(())
    }

    fn is_writable(&self) -> bool {
        self.is_writable
    }

    fn bytes(&self) -> Result<u64> {
        let sql = "SELECT sum(pg_total_relation_size(oid))::bigint FROM pg_class
            WHERE relnamespace IN (to_regnamespace('_pp'), to_regnamespace('pputil')) AND relkind = 'r'";
        self.one(sql, ())
    }

    /// The server looks after its own pages.
    fn damage(&self) -> Result<Vec<String>> {
        Ok(Vec::new())
    }

    /// The indexes keep their tables' keys unique whether or not a foreign key needs them, and lose only their names.
    fn leave(&self, _: &[&Object]) -> Result<()> {
        let sql = r"SELECT oid::regclass::text, substr(relname, 5) FROM pg_class WHERE relnamespace = to_regnamespace('pputil') AND relname LIKE '\_pp\_%'";
        let rename = |row: Row| Ok(format!("ALTER TABLE {} RENAME TO {};", row.text(0), identifier(row.text(1))));
        self.wire.script(&(self.all(sql, (), rename)?.concat() + "DROP SCHEMA _pp CASCADE"))?;
        // It stays if it has tables.
        let _ = self.attempt(|| self.wire.script("DROP SCHEMA IF EXISTS pputil"))?;
        self.end()
    }
}
