//! What every write shares: its report, how it ends, and how it is undone.

pub mod columns;
pub mod details;
pub mod history;
pub mod import;
pub mod objects;
pub mod report;
pub mod undo;
