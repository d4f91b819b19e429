//! What a database engine must provide. `sqlite/` and `postgres/` implement each trait in a file of the same name.
//! `object.rs` and `table.rs` are what both work on.

mod application;
mod capture;
mod catalog;
mod lists;
mod object;
mod session;
mod statements;
mod table;
mod tables;
mod user_sql;

pub use self::application::{Application, Field, Holders, Link, Outcome, RowWrite, Shape, Verb, Work, holding};
pub use self::capture::{Capture, Watch};
pub use self::catalog::{Catalog, Column, Entry, ForeignKey};
pub use self::lists::{Append, List, Lists};
pub use self::object::{MIRROR, Object};
pub use self::session::Session;
pub use self::statements::{Cells, Params, Sql, Statements};
pub use self::table::{Dialect, Shortcut, Table};
pub use self::tables::{Alteration, Refused, Sink, Tables};
pub use self::user_sql::{Missing, Parameters, SqlFault, UserSql, only_statement, with_parameters};

pub trait Engine: Send + Session + Dialect + Catalog + Tables + Lists + Capture + UserSql + Application {}
