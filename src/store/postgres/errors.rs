//! PostgreSQL's errors, in an administrator's words.

use crate::model::error::Failure;
use crate::model::error::failed;
use std::fmt;

#[derive(Clone, Debug)]
pub struct ServerError {
    /// The SQLSTATE. Empty where the link failed.
    pub code: String,
    pub message: String,
    /// In characters of the statement, from 1.
    pub position: Option<u32>,
}

impl From<tokio_postgres::Error> for ServerError {
    fn from(error: tokio_postgres::Error) -> Self {
        let Some(told) = error.as_db_error() else {
            return Self { code: String::new(), message: format!("{:#}", anyhow::Error::from(error)), position: None };
        };
        // The detail of a failed check is the whole row, which may be long, or hold a password's hash.
        let detail = told.detail().filter(|_| !["23502", "23514"].contains(&told.code().code()));
        Self {
            code: told.code().code().to_owned(),
            message: detail.map_or(told.message().to_owned(), |detail| {
                format!("{} ({})", told.message(), detail.trim_end_matches('.').replace('\n', "; "))
            }),
            position: told.position().and_then(|at| {
                if let tokio_postgres::error::ErrorPosition::Original(at) = at { Some(*at) } else { None }
            }),
        }
    }
}

impl fmt::Display for ServerError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for ServerError {}

pub const BAD_TEXT: &str = "PostgreSQL's text cannot hold a zero byte, or bytes that are not UTF-8";

impl ServerError {
    fn is_any(&self, starts: &[&str]) -> bool {
        starts.iter().any(|start| self.code.starts_with(start))
    }

    pub fn is_lost_link(&self) -> bool {
        self.code.is_empty() || self.is_any(&["08", "57P", "25P03"])
    }

    fn is_busy(&self) -> bool {
        self.is_any(&["55P03", "40P01", "40001", "53300"])
    }

    /// Another row is in the way, or is missing.
    pub fn is_clash(&self) -> bool {
        self.is_any(&["23505", "23503", "23P01", "23001"])
    }

    /// It is what the schema or the rows have against a statement, and no fault of the server or of this account.
    pub fn is_refusal(&self) -> bool {
        !self.is_lost_link() && !self.is_busy() && !self.is_any(&["25", "42501", "53", "57", "58", "XX"])
    }

    fn explain(&self) -> Option<Failure> {
        let (message, hint) = match self.code.as_str() {
            _ if self.is_lost_link() => (
                format!("the link to the server was lost: {self}; what was not committed is undone"),
                "run the same command again when the server is back",
            ),
            "53300" => (format!("the server takes no more connections: {self}"), "try again later"),
            "55P03" => (
                "another program is writing to the repository".to_owned(),
                "try again, or give --wait more seconds; pg_stat_activity shows who has a transaction open",
            ),
            _ if self.is_busy() => {
                (format!("another program was writing the same rows, and nothing was changed: {self}"), "try again")
            }
            "42501" if self.message.contains("row-level security") => (
                format!("row security would hide rows from pputil: {self}"),
                "connect as the table's owner, or give the role BYPASSRLS",
            ),
            "42501" => (
                format!("the database's role lacks a right: {self}"),
                "connect as the database's owner, or grant it; docs/postgres.md lists the rights",
            ),
            "25006" => (
                format!("the database is read-only, as a standby is: {self}"),
                "connect to the primary server; a build or a backup needs it only to record others' edits, which `pputil history` there does",
            ),
            "57014" => (
                format!("the server stopped the work, and nothing was changed: {self}"),
                "if statement_timeout did, raise it for this role",
            ),
            "22021" => (BAD_TEXT.to_owned(), "correct the text; nothing was changed"),
            _ if self.is_any(&["53", "58", "XX"]) => {
                (format!("the server failed, and nothing was changed: {self}"), "its log says more")
            }
            _ => return None,
        };
        Some(failed(message).hint(hint))
    }
}

pub fn is_busy(error: &anyhow::Error) -> bool {
    error.downcast_ref::<ServerError>().is_some_and(ServerError::is_busy)
}

pub fn explain(error: &anyhow::Error) -> Option<Failure> {
    error.downcast_ref::<ServerError>()?.explain()
}
