//! The repository file. All SQL is in this folder.

pub mod accounts;
mod adopted;
mod alter;
pub mod attempts;
mod capture;
mod catalog;
pub mod check;
pub mod defaults;
mod define;
pub mod delivered;
pub mod deliveries;
mod errors;
mod file;
mod functions;
mod guard;
pub mod history;
mod inserter;
mod journal;
mod layouts;
mod moves;
pub mod objects;
pub mod observations;
mod opening;
pub mod pending;
mod policies;
pub mod problem;
mod prune;
mod references;
mod reindex;
mod rename;
mod restore;
pub mod rows;
pub mod runs;
mod schema;
pub mod select;
pub mod sequence;
mod table;
mod table_text;
mod touched;
pub mod transaction;
mod triggers;
pub mod user_sql;
mod user_writes;
mod validate;
mod values;
pub mod writer;

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use rusqlite::config::DbConfig;
use rusqlite::limits::Limit;
use rusqlite::types::FromSql;
use rusqlite::{Connection, OptionalExtension, Params};

use crate::model::error::failed;
use crate::model::limits;
use crate::model::sql_text::identifier;

pub use errors::{explain, is_busy, is_damage};
pub use file::refuse_database_as_output;
pub use objects::Object;
pub use opening::verify_unlocked_reads;
pub use references::Use;
pub use restore::replace_damaged;
pub use schema::FORMAT_VERSION;
pub use transaction::Transaction;
use values::value_of;

pub struct Repository {
    connection: Connection,
    path: PathBuf,
    guard: guard::Guard,
    /// The file had an earlier format when it was opened.
    is_older: bool,
    /// By object, for as long as the snapshot is held.
    shadows: RefCell<HashMap<i64, adopted::Shadow>>,
}

impl Repository {
    pub fn open(path: &Path, wait: Duration) -> Result<Self> {
        if !path.is_file() {
            bail!(
                failed(format!("there is no repository at {}", path.display()))
                    .hint("`pputil repo create PATH` makes one")
            );
        }
        let path = path.canonicalize()?;
        let cannot = || format!("cannot open {}", path.display());
        let connection = opening::open(&path).with_context(cannot)?;
        wait_for_writers(&connection, wait)?;
        Self::on(connection, path.clone())
    }

    /// An empty repository in an unnamed temporary file, which goes with it.
    pub fn scratch() -> Result<Self> {
        let connection = opening::temporary()?;
        schema::create(&connection)?;
        Self::on(connection, PathBuf::new())
    }

    fn on(mut connection: Connection, path: PathBuf) -> Result<Self> {
        let is_older = schema::open(&connection, &path)?;
        // Triggers are for other clients: pputil's own writes go to the journal directly.
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false)?;
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DQS_DML, false)?;
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, true)?;
        connection.set_limit(Limit::SQLITE_LIMIT_ATTACHED, 0)?;
        connection.set_limit(Limit::SQLITE_LIMIT_LENGTH, 2 * limits::ROW_BYTES as i32)?;
        connection.set_prepared_statement_cache_capacity(100);
        let settings = "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA foreign_keys = OFF;
            PRAGMA legacy_alter_table = ON; PRAGMA cache_size = -16000; PRAGMA journal_size_limit = 0";
        connection.execute_batch(settings).with_context(|| format!("cannot open {}", path.display()))?;
        functions::register(&connection)?;
        let guard = guard::Guard::install(&mut connection)?;
        Ok(Self { connection, path, guard, is_older, shadows: RefCell::default() })
    }

    /// How long to wait for another writer.
    pub fn set_wait(&self, wait: Duration) -> Result<()> {
        wait_for_writers(&self.connection, wait)
    }

    /// From now on, SQL fails and nothing is committed while `must_stop` holds.
    pub fn stop_when(&mut self, must_stop: fn() -> bool) -> Result<()> {
        const INSTRUCTIONS: i32 = 10_000;
        self.connection.progress_handler(INSTRUCTIONS, Some(must_stop))?;
        // SQLite rolls an interrupted write back, and the statements after it would each be committed alone.
        Ok(self.connection.commit_hook(Some(must_stop))?)
    }

    /// For one of many connections that each read once.
    pub fn use_small_cache(&self) -> Result<()> {
        Ok(self.connection.execute_batch("PRAGMA cache_size = -512")?)
    }

    pub fn format_version(&self) -> Result<i64> {
        schema::version(&self.connection)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// From here until the first write, every read sees one state, whatever others commit.
    pub fn hold_snapshot(&self) -> Result<()> {
        if self.connection.is_autocommit() {
            self.connection.execute_batch("BEGIN")?;
        }
        self.sequence().map(drop)
    }

    fn is_writing(&self) -> bool {
        self.connection.transaction_state(Some("main")).is_ok_and(|state| state == rusqlite::TransactionState::Write)
    }

    pub fn release_snapshot(&self) -> Result<()> {
        self.shadows.borrow_mut().clear();
        if !self.connection.is_autocommit() {
            self.connection.execute_batch("ROLLBACK")?;
        }
        Ok(())
    }

    pub fn sequence(&self) -> Result<i64> {
        self.one("SELECT sequence FROM _pp_repository", ())
    }

    fn run(&self, sql: &str, parameters: impl Params) -> Result<usize> {
        Ok(self.connection.prepare_cached(sql)?.execute(parameters)?)
    }

    fn one<T: FromSql>(&self, sql: &str, parameters: impl Params) -> Result<T> {
        Ok(self.connection.prepare_cached(sql)?.query_row(parameters, |row| row.get(0))?)
    }

    fn first<T: FromSql>(&self, sql: &str, parameters: impl Params) -> Result<Option<T>> {
        Ok(self.connection.prepare_cached(sql)?.query_row(parameters, |row| row.get(0)).optional()?)
    }

    fn all<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        read: impl FnMut(&rusqlite::Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.connection.prepare_cached(sql)?.query_and_then(parameters, read)?.collect()
    }

    fn column<T: FromSql>(&self, sql: &str, parameters: impl Params) -> Result<Vec<T>> {
        self.all(sql, parameters, |row| Ok(row.get(0)?))
    }
}

fn wait_for_writers(connection: &Connection, wait: Duration) -> Result<()> {
    const LONGEST: Duration = Duration::from_millis(i32::MAX as u64);
    Ok(connection.busy_timeout(wait.min(LONGEST))?)
}
