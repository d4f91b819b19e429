//! A repository in a SQLite file. The same engine also judges conditions for a repository on a server.

mod alter;
mod application;
mod capture;
mod catalog;
mod copies;
mod deferred_triggers;
mod delete_stops;
pub mod errors;
pub mod file;
mod functions;
mod guard;
mod inserter;
mod lists;
pub mod opening;
mod reindex;
pub mod schema;
mod session;
mod sink;
mod statements;
mod table_text;
mod tables;
mod triggers;
mod user_sql;
mod values;
mod warm_pages;

use crate::model::error::failed;
use crate::model::limits;
use crate::store::engine::Engine;
use anyhow::Context;
use anyhow::Result;
use anyhow::bail;
use rusqlite::Connection;
use rusqlite::config::DbConfig;
use rusqlite::limits::Limit;
use std::cell::{Cell, RefCell};
use std::path::Path;
use std::path::PathBuf;
use std::time::Duration;

pub use self::statements::Prepared;

pub struct Database {
    connection: Connection,
    /// Empty for a temporary one.
    path: PathBuf,
    pub guard: guard::Guard,
    /// The file had an earlier format when it was opened.
    is_older: bool,
    pending: RefCell<Vec<triggers::Trigger>>,
    /// Since the last commit.
    has_written_much: Cell<bool>,
}

impl Engine for Database {}

impl Database {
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
        Ok(Self { connection, path, guard, is_older, pending: RefCell::default(), has_written_much: Cell::new(false) })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// For one of many connections that each read once.
    pub fn use_small_cache(&self) -> Result<()> {
        Ok(self.connection.execute_batch("PRAGMA cache_size = -512")?)
    }
}

fn wait_for_writers(connection: &Connection, wait: Duration) -> Result<()> {
    const LONGEST: Duration = Duration::from_millis(i32::MAX as u64);
    Ok(connection.busy_timeout(wait.min(LONGEST))?)
}
