//! Delimited text.

mod csv;
mod dialect;
mod window;

pub use self::dialect::open;
pub use self::window::Window;
