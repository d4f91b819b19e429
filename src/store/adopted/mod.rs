//! The application's own tables. pputil never alters one: it keeps a mirror, an ordinary keyed table.
//!
//! A command that needs the table first compares the two, and what differs is the application's edits. The command
//! then works on the mirror, and its changes are written back before the revision is judged.

mod catch_up;
mod echoes;
mod passes;
mod planning;
mod reading;
mod recoding;
mod shape;
mod side;
mod write_back;

pub(super) use catch_up::Shadow;
pub(super) use reading::Reading;
pub use recoding::Recoding;
