//! A repository. All SQL is in this folder: what is written once, then `sqlite/` and `postgres/`, which `engine/` describes.

mod abandon;
pub mod accounts;
mod adopted;
mod alter;
pub mod attempts;
mod backup;
mod capture;
pub mod check;
mod conditions;
mod copies;
pub mod defaults;
mod define;
pub mod delivered;
pub mod deliveries;
mod engine;
mod entries;
mod errors;
pub mod history;
mod journal;
mod layouts;
mod location;
mod moves;
pub mod numbering;
pub mod objects;
pub mod observations;
pub mod pages;
pub mod pending;
mod policies;
mod postgres;
mod probe;
pub mod problem;
mod prune;
mod references;
mod rename;
mod restore;
pub mod rows;
pub mod runs;
pub mod savepoint;
pub mod select;
pub mod sequence;
mod shelf;
mod shortcuts;
mod sqlite;
pub mod tokens;
mod touched;
pub mod transaction;
pub mod user_sql;
mod validate;
pub mod writer;

use self::engine::Sql;
use self::engine::{Engine, Statements};
use crate::model::driver::Driver;
use crate::model::row::Row;
use crate::model::value::Value;
use anyhow::Result;
use std::cell::RefCell;
use std::collections::HashMap;
use std::time::Duration;

pub use self::adopted::Recoding;
pub use self::engine::{Object, Shortcut};
pub use self::errors::{explain, explained, first_line, is_busy};
pub use self::location::Location;
pub use self::postgres::{Address, NeedsPassword};
pub use self::references::Use;
pub use self::sqlite::file::refuse_database_as_output;
pub use self::sqlite::opening::verify_unlocked_reads;
pub use self::sqlite::schema::FORMAT_VERSION;
pub use self::transaction::Transaction;

pub struct Repository {
    engine: Box<dyn Engine>,
    location: Location,
    /// By object, for as long as the snapshot is held.
    shadows: RefCell<HashMap<i64, adopted::Shadow>>,
    copies: copies::Copies,
}

impl Repository {
    fn on(engine: impl Engine + 'static, location: Location) -> Self {
        Self { engine: Box::new(engine), location, shadows: RefCell::default(), copies: copies::Copies::default() }
    }

    fn in_file(database: sqlite::Database) -> Self {
        let location = Location::File(database.path().to_owned());
        Self::on(database, location)
    }

    pub fn open(location: &Location, wait: Duration) -> Result<Self> {
        Ok(match location {
            Location::File(path) => Self::in_file(sqlite::Database::open(path, wait)?),
            Location::Server(address) => Self::on(postgres::Database::open(address, wait)?, location.clone()),
        })
    }

    /// An empty repository in an unnamed temporary file, which goes with it.
    pub fn scratch() -> Result<Self> {
        sqlite::Database::scratch().map(Self::in_file)
    }

    pub fn create(location: &Location, wait: Duration) -> Result<()> {
        match location {
            Location::File(path) => sqlite::Database::create(path),
            Location::Server(address) => postgres::Database::create(address, wait, postgres::Tenure::Owner),
        }
    }

    /// Makes an application's database a repository too.
    pub fn move_into(location: &Location, wait: Duration) -> Result<()> {
        match location {
            Location::File(path) => sqlite::Database::move_into(path, wait),
            Location::Server(address) => postgres::Database::create(address, wait, postgres::Tenure::Guest),
        }
    }

    pub fn location(&self) -> &Location {
        &self.location
    }

    /// Whose dialect users' SQL is in.
    pub fn driver(&self) -> Driver {
        self.engine.driver()
    }

    /// How long to wait for another writer.
    pub fn set_wait(&self, wait: Duration) -> Result<()> {
        self.engine.set_wait(wait)
    }

    /// From now on, SQL fails and nothing is committed while `must_stop` holds.
    pub fn stop_when(&mut self, must_stop: fn() -> bool) -> Result<()> {
        self.engine.stop_when(must_stop)
    }

    /// Waits until no `cfg run` on another machine works here, and keeps them out while this is open.
    pub fn lock_runs(&self) -> Result<()> {
        self.engine.lock_runs()
    }

    /// For one of many connections that each read once.
    pub fn use_small_cache(&self) -> Result<()> {
        self.engine.embedded().map_or(Ok(()), sqlite::Database::use_small_cache)
    }

    pub fn format_version(&self) -> Result<i64> {
        self.engine.format_version()
    }

    pub fn is_writable(&self) -> bool {
        self.engine.is_writable()
    }

    pub fn bytes(&self) -> Result<u64> {
        self.engine.bytes()
    }

    /// From here until the first write, every read sees one state, whatever others commit.
    pub fn hold_snapshot(&self) -> Result<()> {
        self.engine.hold_snapshot()
    }

    pub fn release_snapshot(&self) -> Result<()> {
        self.shadows.borrow_mut().clear();
        self.copies.forget_all();
        self.engine.roll_back()
    }

    pub fn sequence(&self) -> Result<i64> {
        self.one("SELECT sequence FROM _pp_repository", ())
    }
}

impl Statements for Repository {
    fn execute(&self, sql: &str, parameters: &[Value]) -> Result<u64> {
        self.engine.execute(sql, parameters)
    }

    fn each(&self, sql: &str, parameters: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.engine.each(sql, parameters, visit)
    }
}

/// The SQL of the number after a table's last. Writers take turns, so no two get the same.
fn next_number(table: &str, column: &str) -> String {
    format!("(SELECT coalesce(max({column}), 0) + 1 FROM {table})")
}
