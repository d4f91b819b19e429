//! What differs: from the last deliveries, or from another repository or an update. Nothing here writes.

mod diff;
mod found;
mod status;

pub use diff::{Other, diff};
pub use found::{Changed, Differences};
pub use status::status;
