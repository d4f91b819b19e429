//! Waits for locks so that the application never loses a deadlock to pputil. The server looks for one after a second
//! of waiting, and ends whoever looked. So pputil waits only briefly at a time while it holds anything.

use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use super::Database;
use super::errors::ServerError;
use crate::model::error::failed;
use crate::store::engine::Sql;

const BRIEFLY: Duration = Duration::from_millis(200);

/// It keeps out other writers, and neither readers nor the checks of foreign keys.
const TABLE_LOCK: &str = "IN SHARE ROW EXCLUSIVE MODE";

pub fn lock_timeout(wait: Duration) -> String {
    // 0 would mean for ever.
    format!("lock_timeout = {}", wait.as_millis().clamp(1, i32::MAX as u128))
}

impl Database {
    /// Tries `work` until `--wait` is over, and lets go of what it locked after each try. `between` may give up sooner.
    fn patiently<T>(&self, work: impl Fn() -> Result<T>, between: impl Fn() -> Result<()>) -> Result<T> {
        let (wait, start) = (self.wait.get(), Instant::now());
        loop {
            self.wire.script(&format!("SAVEPOINT patiently; SET LOCAL {}", lock_timeout(wait.min(BRIEFLY))))?;
            match work() {
                Ok(done) => {
                    return self
                        .wire
                        .script(&format!("SET LOCAL {}; RELEASE patiently", lock_timeout(wait)))
                        .map(|()| done);
                }
                Err(error)
                    if error.downcast_ref::<ServerError>().is_some_and(|error| error.code == "55P03")
                        && start.elapsed() < wait =>
                {
                    self.wire.take_back("ROLLBACK TO patiently; RELEASE patiently").and_then(|()| between())?
                }
                Err(error) => return Err(error),
            }
        }
    }

    /// All of them, or for the moment none.
    pub(super) fn lock_together(&self, tables: &[String]) -> Result<()> {
        if tables.is_empty() {
            return Ok(());
        }
        self.patiently(|| self.wire.script(&format!("LOCK {} {TABLE_LOCK}", tables.join(", "))), || Ok(()))
    }

    /// For a statement that locks rows of the table. It gives way to a transaction that has locked some too, and waits for pputil.
    pub(super) fn with_row_locks<T>(&self, table: i64, name: &str, work: impl Fn() -> Result<T>) -> Result<T> {
        let sql = "SELECT pid FROM pg_locks WHERE relation = ?::bigint::oid AND granted AND mode = 'RowShareLock'
            AND pg_backend_pid() = ANY (pg_blocking_pids(pid))";
        self.patiently(work, || match self.wire.first::<i64>(sql, [table])? {
            Some(process) => bail!(
                failed(format!("the server's process {process} has locked rows of {name} and waits for pputil, which gives way; nothing was changed"))
                    .hint("run the same command again")
            ),
            None => Ok(()),
        })
    }
}
