//! The engines' errors, in an administrator's words.

use super::{postgres, sqlite};
use crate::model::error::Failure;

pub fn is_busy(error: &anyhow::Error) -> bool {
    sqlite::errors::is_busy(error) || postgres::errors::is_busy(error)
}

/// None for an error that needs no other words.
pub fn explain(error: &anyhow::Error) -> Option<Failure> {
    sqlite::errors::explain(error).or_else(|| postgres::errors::explain(error))
}
