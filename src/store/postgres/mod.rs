//! A repository in a PostgreSQL database: pputil's own tables in the schema `_pp`, and the objects' in `pputil`.

mod address;
mod alter;
mod application;
mod batch;
mod capture;
mod catalog;
pub mod errors;
mod functions;
mod guard;
mod lists;
mod locks;
mod opening;
mod password;
mod removals;
mod schema;
mod session;
mod sink;
mod statements;
mod tables;
mod tls;
mod user_sql;
mod values;
mod wire;

use crate::store::engine::Engine;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::collections::BTreeSet;
use std::collections::HashSet;

pub use self::address::Address;
pub use self::opening::NeedsPassword;
pub use self::schema::Tenure;

pub struct Database {
    wire: wire::Wire,
    /// As it was before `_pp` was put in front.
    search_path: String,
    identity: String,
    is_writable: bool,
    wait: std::cell::Cell<std::time::Duration>,
    open: RefCell<Open>,
}

/// What belongs to the open transaction.
#[derive(Default)]
struct Open {
    mode: Option<Mode>,
    catalog: catalog::Known,
    lists: lists::Gathered,
    /// The objects whose tables it has made, which nobody else sees yet.
    created: HashSet<i64>,
    /// The application's tables that it has locked.
    locked: HashSet<i64>,
    removals: removals::Removals,
    /// The adopted tables that are being written back.
    written: Vec<String>,
    /// Those that have been given values where a sequence may stand behind a column.
    numbered: BTreeSet<String>,
    /// The users' triggers that it has switched off, by oid, each with whether it fires always.
    silenced: BTreeMap<i64, bool>,
    marks: Vec<Mark>,
}

/// Those parts of it as they were at a savepoint.
#[derive(Clone, Default)]
struct Mark {
    created: HashSet<i64>,
    locked: HashSet<i64>,
    removals: removals::Removals,
    numbered: BTreeSet<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Reading,
    /// Only pputil's records.
    Writing,
    WritingObjects,
}

impl Engine for Database {}
