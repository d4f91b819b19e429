//! Time series. A database is a set of metadictionaries, whose rows are written as any others are.

pub mod comparison;
pub mod database;
pub mod import;
pub mod read;
pub mod revision;
pub mod rule;
pub mod validation;

pub use revision::remove;

/// The scenario of facts, as against forecasts.
pub const ACTUAL: i64 = -1;
