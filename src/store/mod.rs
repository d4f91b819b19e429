//! The repository file. All SQL is in this folder.

pub mod accounts;
mod capture;
pub mod check;
mod define;
pub mod deliveries;
mod errors;
mod file;
mod functions;
mod guard;
pub mod history;
mod inserter;
mod journal;
mod moves;
pub mod objects;
pub mod observations;
pub mod pending;
mod prune;
mod reindex;
pub mod rows;
pub mod runs;
mod schema;
pub mod select;
pub mod sequence;
mod table;
mod touched;
pub mod transaction;
pub mod user_sql;
mod validate;
mod values;
pub mod writer;

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use rusqlite::config::DbConfig;
use rusqlite::limits::Limit;
use rusqlite::types::FromSql;
use rusqlite::{Connection, OpenFlags, OptionalExtension, Params};

use crate::model::error::failed;
use crate::model::limits;
use crate::model::sql_text::identifier;

pub use errors::{explain, is_busy};
pub use file::refuse_database_as_output;
pub use objects::Object;
pub use schema::FORMAT_VERSION;
pub use transaction::Transaction;
use values::value_of;

pub struct Repository {
    connection: Connection,
    path: PathBuf,
    guard: guard::Guard,
    /// The file had an earlier format when it was opened.
    is_older: bool,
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
        let connection = connect(&path).with_context(cannot)?;
        wait_for_writers(&connection, wait)?;
        Self::on(connection, path.clone())
    }

    /// An empty repository in an unnamed temporary file, which goes with it.
    pub fn scratch() -> Result<Self> {
        stop_counting_memory();
        let connection = Connection::open("")?;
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
        Ok(Self { connection, path, guard, is_older })
    }

    /// How long to wait for another writer.
    pub fn set_wait(&self, wait: Duration) -> Result<()> {
        wait_for_writers(&self.connection, wait)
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

    pub fn release_snapshot(&self) -> Result<()> {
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

/// SQLite counts its memory under one global lock, which costs every bound text and every thread of the server.
#[expect(unsafe_code, reason = "rusqlite has no safe call for this setting")]
fn stop_counting_memory() {
    static DONE: std::sync::Once = std::sync::Once::new();
    // SAFETY: the option takes one int. It runs once, before this process's first connection; later, SQLite refuses it harmlessly.
    DONE.call_once(|| unsafe {
        rusqlite::ffi::sqlite3_config(rusqlite::ffi::SQLITE_CONFIG_MEMSTATUS, 0);
    });
}

fn connect(path: &Path) -> Result<Connection> {
    stop_counting_memory();
    // An absolute path cannot be taken for a URI, and without CREATE a mistyped one makes no file.
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    Ok(Connection::open_with_flags(std::path::absolute(path)?, flags)?)
}

fn wait_for_writers(connection: &Connection, wait: Duration) -> Result<()> {
    const LONGEST: Duration = Duration::from_millis(i32::MAX as u64);
    Ok(connection.busy_timeout(wait.min(LONGEST))?)
}
