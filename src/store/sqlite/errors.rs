//! SQLite's errors, in an administrator's words.

use rusqlite::ErrorCode;

use crate::model::error::{Failure, failed};

pub fn is_busy(error: &anyhow::Error) -> bool {
    error.downcast_ref::<rusqlite::Error>().and_then(rusqlite::Error::sqlite_error_code)
        == Some(ErrorCode::DatabaseBusy)
}

/// What the schema or the rows have against a statement. A fault of the file or the machine stays an error.
pub fn refusal(error: rusqlite::Error) -> anyhow::Result<String> {
    let message = match &error {
        rusqlite::Error::SqlInputError { msg, .. } => msg.clone(),
        other => other.to_string(),
    };
    let error = anyhow::Error::from(error);
    if explain(&error).is_some() { Err(error) } else { Ok(message) }
}

pub fn is_damage(error: &anyhow::Error) -> bool {
    let code = error.downcast_ref::<rusqlite::Error>().and_then(rusqlite::Error::sqlite_error_code);
    matches!(code, Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase))
}

pub fn explain(error: &anyhow::Error) -> Option<Failure> {
    let (message, hint) = match error.downcast_ref::<rusqlite::Error>()?.sqlite_error_code()? {
        ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked => {
            ("another program is writing to the repository", "try again, or give --wait more seconds")
        }
        ErrorCode::DiskFull | ErrorCode::SystemIoFailure => (
            "the disk is full or failed; nothing was changed",
            "free some space beside the repository and in TMPDIR, then try again",
        ),
        ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied => {
            ("the repository cannot be opened for this", "check this account's rights to the file and to its folder")
        }
        ErrorCode::DatabaseCorrupt => (
            "the repository file is damaged",
            "`pputil repo restore FILE` brings a backup back; `pputil repo check` says more",
        ),
        ErrorCode::TooBig => ("a value is past the limit of size", "docs/limits.md lists the limits"),
        _ => return None,
    };
    Some(failed(message).hint(hint))
}
