//! `cfgconfig.xml`: read it, decide its steps, run them, and roll them back.

mod apart;
pub mod checksums;
mod condition;
mod deed;
mod folder;
mod ledger;
mod log;
pub mod machine;
pub mod plan;
mod process;
mod program;
pub mod rehearsal;
mod release;
pub mod run;
mod script;
mod settings;
pub mod signature;
mod stop;
mod target;
mod tree;
pub mod variables;
pub mod version;
pub mod windows_registry;

pub use folder::Folder;
pub use ledger::Ledger;
pub use target::Target;
