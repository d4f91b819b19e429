//! The format's version, and the way from each version to the next.

use std::path::Path;

use anyhow::{Result, bail};
use rusqlite::{Connection, ErrorCode};

use crate::model::error::{failed, newer_format};

/// "PPUT"
const APPLICATION_ID: i64 = 0x5050_5554;

/// Entry n takes a file from version n to n + 1. A released entry is never edited: a change adds one.
const MIGRATIONS: &[&str] = &[include_str!("schema/1.sql")];

pub const FORMAT_VERSION: i64 = MIGRATIONS.len() as i64;

pub fn create(connection: &Connection) -> Result<()> {
    connection.execute_batch(&format!("PRAGMA page_size = 16384; PRAGMA application_id = {APPLICATION_ID}"))?;
    migrate(connection, MIGRATIONS)?;
    // With a write-ahead log, readers and the writer never wait for each other.
    Ok(connection.execute_batch("PRAGMA journal_mode = WAL")?)
}

pub fn upgrade(connection: &Connection, path: &Path) -> Result<()> {
    let application = match pragma(connection, "application_id") {
        Err(error) if error.sqlite_error_code() == Some(ErrorCode::NotADatabase) => 0,
        read => read?,
    };
    if application != APPLICATION_ID {
        bail!(
            failed(format!("{} is not a pputil repository", path.display()))
                .hint("`pputil repo create PATH` makes one")
        );
    }
    match pragma(connection, "user_version")? {
        FORMAT_VERSION => Ok(()),
        version if version > FORMAT_VERSION => {
            bail!(newer_format(&path.display().to_string(), version, FORMAT_VERSION))
        }
        _ => migrate(connection, MIGRATIONS),
    }
}

fn pragma(connection: &Connection, name: &str) -> rusqlite::Result<i64> {
    connection.pragma_query_value(None, name, |row| row.get(0))
}

fn migrate(connection: &Connection, migrations: &[&str]) -> Result<()> {
    let transaction = rusqlite::Transaction::new_unchecked(connection, rusqlite::TransactionBehavior::Immediate)?;
    // Read under the lock: another process may have migrated the file meanwhile.
    let version = usize::try_from(pragma(connection, "user_version")?)?;
    for migration in migrations.iter().skip(version) {
        transaction.execute_batch(migration)?;
    }
    transaction.pragma_update(None, "user_version", migrations.len().max(version) as i64)?;
    Ok(transaction.commit()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_migration_runs_once_and_whole_or_not_at_all() {
        let folder = tempfile::tempdir().unwrap();
        let connection = Connection::open(folder.path().join("old.db")).unwrap();
        create(&connection).unwrap();
        let state = || {
            let sequence: i64 =
                connection.query_row("SELECT sequence FROM _pp_repository", (), |row| row.get(0)).unwrap();
            (pragma(&connection, "user_version").unwrap(), sequence)
        };
        let next = "UPDATE _pp_repository SET sequence = sequence + 5";
        migrate(&connection, &[MIGRATIONS, &[next, "not SQL"]].concat()).unwrap_err();
        assert_eq!(state(), (FORMAT_VERSION, 0));
        for _ in 0..2 {
            migrate(&connection, &[MIGRATIONS, &[next]].concat()).unwrap();
            assert_eq!(state(), (FORMAT_VERSION + 1, 5));
        }
    }
}
