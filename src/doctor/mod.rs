//! Looks for what would stop a job or a server of this account, and says how to mend it. It changes nothing.

mod account;
mod finding;
mod repository;
mod server;

pub use self::account::{environment, list, secrets, settings};
pub use self::finding::{Finding, Findings, Verdict};
pub use self::repository::{contents, file, saved_logons};
pub use self::server::server;
