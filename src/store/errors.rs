//! The engines' errors, in an administrator's words.

use super::{postgres, sqlite};
use crate::model::error::Failure;

pub fn is_busy(error: &anyhow::Error) -> bool {
    sqlite::errors::is_busy(error) || postgres::errors::is_busy(error)
}

/// As it is, where it needs no other words.
pub fn explained(error: anyhow::Error) -> anyhow::Error {
    explain(&error).map_or(error, Into::into)
}

/// For a log or a history.
pub fn first_line(error: &anyhow::Error) -> String {
    let text = explain(error).map_or_else(|| format!("{error:#}"), |failure| failure.message);
    text.lines().next().unwrap_or_default().to_owned()
}

pub fn explain(error: &anyhow::Error) -> Option<Failure> {
    sqlite::errors::explain(error).or_else(|| postgres::errors::explain(error))
}
