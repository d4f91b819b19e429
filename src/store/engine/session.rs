//! Transactions, locks, and what the database says of itself.

use crate::model::driver::Driver;
use crate::store::Object;
use crate::store::sqlite;
use anyhow::Result;
use std::time::Duration;

pub trait Session {
    fn driver(&self) -> Driver;

    /// Itself, where the engine runs inside this process.
    fn embedded(&self) -> Option<&sqlite::Database>;

    /// Unless a transaction is open, starts one in which every read sees one state.
    fn hold_snapshot(&self) -> Result<()>;

    /// Waits until no other pputil writes, and brings an earlier format up to date.
    fn begin(&self) -> Result<()>;

    /// Keeps other programs from writing the tables of pputil's own objects until the transaction ends.
    fn lock_own_tables(&self) -> Result<()>;

    /// The same for those of the application's.
    fn lock_tables(&self, names: &[&str]) -> Result<()>;

    /// Keeps runs of `cfgconfig.xml` on other machines out, for as long as this connection lasts.
    fn lock_runs(&self) -> Result<()>;

    fn is_writing(&self) -> bool;

    /// Starts a savepoint. `back_to_mark` and `drop_mark` act on the latest.
    fn mark(&self) -> Result<()>;

    fn back_to_mark(&self) -> Result<()>;

    fn drop_mark(&self) -> Result<()>;

    fn commit(&self) -> Result<()>;

    /// Ends the open transaction, if there is one.
    fn roll_back(&self) -> Result<()>;

    fn set_wait(&self, wait: Duration) -> Result<()>;

    fn stop_when(&mut self, must_stop: fn() -> bool) -> Result<()>;

    fn format_version(&self) -> Result<i64>;

    /// Text that differs between a database and a copy of it.
    fn identity(&self) -> Result<String>;

    /// Puts back what copying a database leaves out.
    fn mend_copy(&self) -> Result<()>;

    fn is_writable(&self) -> bool;

    fn bytes(&self) -> Result<u64>;

    /// What the engine finds wrong with its own storage.
    fn damage(&self) -> Result<Vec<String>>;

    /// Drops all of pputil's own and commits. The unique keys of `relied_on` stay, since foreign keys need them.
    fn leave(&self, relied_on: &[&Object]) -> Result<()>;
}
