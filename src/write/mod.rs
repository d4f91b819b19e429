//! What every write shares: its report, how it ends, and how it is undone.

pub mod choices;
pub mod columns;
pub mod conflicts;
mod deletes;
pub mod details;
pub mod gaps;
pub mod history;
pub mod import;
pub mod objects;
pub mod rename;
pub mod report;
pub mod restore;
pub mod undo;
