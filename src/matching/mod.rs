//! Finds which of a source's rows is which of the target's, where ids cannot say: by code, or by content.
//! It sorts, and never looks a row up.

pub mod by_code;
pub mod by_content;
mod claims;
mod dated;
mod likeness;
mod lined;

pub use dated::Edition;
pub use lined::Lined;
