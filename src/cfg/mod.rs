//! `cfgconfig.xml`: read it, decide its steps, run them, and roll them back.

pub mod checksums;
mod condition;
mod folder;
mod ledger;
mod log;
pub mod machine;
pub mod plan;
mod process;
mod release;
pub mod run;
mod script;
mod settings;
mod target;
pub mod variables;
pub mod version;
pub mod windows_registry;

pub use folder::Folder;
pub use ledger::Ledger;
pub use target::Target;
