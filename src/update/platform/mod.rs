//! The layout of the platform's own updates. It is known from one file, so nothing unknown is guessed at.

mod about;
mod assemble;
mod bodies;
mod choose;
mod doubts;
mod frame;
mod objects;
mod read;
mod row_writer;
mod stream;
mod tree;
mod unload;
mod unloaded;
mod write;

pub use self::frame::CONTENTS_ENTRY;
pub(super) use self::read::{Read, read};
pub use self::write::{Order, Written, write};
