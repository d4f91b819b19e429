//! Finds the table among what a publisher puts around it. It judges by shape and arithmetic, and knows no words.

mod aside;
pub mod body;
pub mod header;
pub mod names;
mod profile;

/// In any spelling.
pub fn is_number(text: &str) -> bool {
    profile::number(text).is_some()
}
