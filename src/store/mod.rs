//! The repository file. All SQL is in this folder.

pub mod accounts;
mod capture;
pub mod check;
mod define;
pub mod deliveries;
mod functions;
mod guard;
pub mod history;
mod journal;
pub mod objects;
pub mod observations;
mod prune;
pub mod rows;
pub mod runs;
mod schema;
mod table;
pub mod transaction;
pub mod user_sql;
mod validate;
pub mod writer;

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use rusqlite::config::DbConfig;
use rusqlite::limits::Limit;
use rusqlite::types::{Assign, FromSql, ValueRef};
use rusqlite::{Connection, ErrorCode, OpenFlags, OptionalExtension, Params, ToSql};

use crate::model::error::{Failure, failed};
use crate::model::limits;
use crate::model::value::Value;
use crate::system::files::{NewFile, Readers, beside, same_file};

pub use objects::Object;
pub use schema::FORMAT_VERSION;
pub use transaction::Transaction;

pub struct Repository {
    connection: Connection,
    path: PathBuf,
    guard: guard::Guard,
}

impl Repository {
    pub fn create(path: &Path) -> Result<()> {
        refuse_existing(path)?;
        let new = NewFile::create(path, Readers::Usual)?;
        let connection = connect(new.path())?;
        schema::create(&connection)?;
        connection.close().map_err(|(_, error)| error)?;
        new.add()
    }

    pub fn open(path: &Path, wait: Duration) -> Result<Self> {
        if !path.is_file() {
            bail!(
                failed(format!("there is no repository at {}", path.display()))
                    .hint("`pputil repo create PATH` makes one")
            );
        }
        let path = path.canonicalize()?;
        let cannot = || format!("cannot open {}", path.display());
        let mut connection = connect(&path).with_context(cannot)?;
        connection.busy_timeout(wait.min(Duration::from_millis(i32::MAX as u64)))?;
        schema::upgrade(&connection, &path)?;
        // Triggers are for other clients: pputil's own writes go to the journal directly.
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false)?;
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DQS_DML, false)?;
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, true)?;
        connection.set_limit(Limit::SQLITE_LIMIT_ATTACHED, 0)?;
        connection.set_limit(Limit::SQLITE_LIMIT_LENGTH, 2 * limits::ROW_BYTES as i32)?;
        connection.set_prepared_statement_cache_capacity(100);
        let settings = "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA foreign_keys = OFF;
            PRAGMA legacy_alter_table = ON; PRAGMA cache_size = -16000; PRAGMA journal_size_limit = 0";
        connection.execute_batch(settings).with_context(cannot)?;
        functions::register(&connection)?;
        let guard = guard::Guard::install(&mut connection)?;
        Ok(Self { connection, path, guard })
    }

    /// How long to wait for another writer.
    pub fn set_wait(&self, wait: Duration) -> Result<()> {
        Ok(self.connection.busy_timeout(wait.min(Duration::from_millis(i32::MAX as u64)))?)
    }

    /// For one of many connections that each read once.
    pub fn use_small_cache(&self) -> Result<()> {
        Ok(self.connection.execute_batch("PRAGMA cache_size = -512")?)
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

    pub fn is_own_file(&self, path: &Path) -> bool {
        ["", "-wal", "-shm"].iter().any(|suffix| same_file(&beside(&self.path, suffix), path))
    }

    /// Keeps `-o` from replacing this repository or another.
    pub fn refuse_as_output(&self, output: &Path) -> Result<()> {
        let is_database = || {
            let mut start = [0; 16];
            let read =
                std::fs::File::open(output).and_then(|mut file| std::io::Read::read_exact(&mut file, &mut start));
            read.is_ok() && start == *b"SQLite format 3\0"
        };
        if self.is_own_file(output) || (output.is_file() && is_database()) {
            bail!(
                failed(format!("{} is a database, and is not overwritten", output.display())).hint("name another file")
            );
        }
        Ok(())
    }

    /// Copies one committed state, while others may write.
    pub fn backup(&self, destination: &Path) -> Result<()> {
        refuse_existing(destination)?;
        let new = NewFile::create(destination, Readers::OwnerOnly)?;
        let mut copy = connect(new.path())?;
        // The file is renamed into place only when whole, so it needs no journal of its own.
        copy.execute_batch("PRAGMA journal_mode = OFF")?;
        self.hold_snapshot()?;
        let outcome = rusqlite::backup::Backup::new(&self.connection, &mut copy)?.step(-1)?;
        anyhow::ensure!(outcome == rusqlite::backup::StepResult::Done, "the backup did not finish; try again");
        copy.close().map_err(|(_, error)| error)?;
        new.file().set_permissions(self.path.metadata()?.permissions())?;
        new.add()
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

fn refuse_existing(path: &Path) -> Result<()> {
    // SQLite would play a log that another database left behind into the new one.
    for taken in [path.to_owned(), beside(path, "-wal"), beside(path, "-journal")] {
        if taken.symlink_metadata().is_ok() {
            bail!(
                failed(format!("{} already exists", taken.display())).hint("choose another name, or remove it first")
            );
        }
    }
    Ok(())
}

pub fn is_busy(error: &anyhow::Error) -> bool {
    error.downcast_ref::<rusqlite::Error>().and_then(rusqlite::Error::sqlite_error_code)
        == Some(ErrorCode::DatabaseBusy)
}

/// Words SQLite's troubles with the file for an administrator.
pub fn explain(error: &anyhow::Error) -> Option<Failure> {
    let (message, hint) = match error.downcast_ref::<rusqlite::Error>()?.sqlite_error_code()? {
        ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked => {
            ("another program is writing to the repository", "try again, or give --wait more seconds")
        }
        ErrorCode::DiskFull | ErrorCode::SystemIoFailure => (
            "the disk is full or failed; nothing was changed",
            "free some space beside the repository and in TMPDIR, then try again",
        ),
        ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied => {
            ("the repository cannot be opened for this", "check this account's rights to the file and to its folder")
        }
        ErrorCode::DatabaseCorrupt => {
            ("the repository file is damaged", "restore a backup; `pputil repo check` says more")
        }
        ErrorCode::TooBig => ("a value is past the limit of size", "docs/limits.md lists the limits"),
        _ => return None,
    };
    Some(failed(message).hint(hint))
}

fn identifier(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

#[inline]
fn value_of(stored: ValueRef) -> Value {
    match stored {
        ValueRef::Null => Value::Null,
        ValueRef::Integer(number) => Value::Integer(number),
        ValueRef::Real(number) => Value::Real(number),
        ValueRef::Text(bytes) => Value::Text(bytes.into()),
        ValueRef::Blob(bytes) => Value::Blob(bytes.into()),
    }
}

impl ToSql for Value<'_> {
    #[inline]
    fn to_sql(&self, assign: Assign) -> rusqlite::Result<()> {
        let stored = match self {
            Value::Null => ValueRef::Null,
            Value::Integer(number) => ValueRef::Integer(*number),
            Value::Real(number) => ValueRef::Real(*number),
            Value::Text(bytes) => ValueRef::Text(bytes),
            Value::Blob(bytes) => ValueRef::Blob(bytes),
        };
        stored.to_sql(assign)
    }
}
