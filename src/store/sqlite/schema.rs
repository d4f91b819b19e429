//! The format's version, and the way from each version to the next.

use std::path::Path;

use anyhow::{Result, bail};
use rusqlite::{Connection, ErrorCode};

use crate::model::error::{failed, newer_format};

/// "PPUT"
const APPLICATION_ID: i64 = 0x5050_5554;

/// Entry n takes a file from version n to n + 1. A released entry is never edited: a change adds one.
const MIGRATIONS: &[&str] = &[include_str!("schema/1.sql"), include_str!("schema/2.sql")];

pub const FORMAT_VERSION: i64 = MIGRATIONS.len() as i64;

pub fn create(connection: &Connection) -> Result<()> {
    connection.execute_batch(&format!("PRAGMA page_size = 16384; PRAGMA application_id = {APPLICATION_ID}"))?;
    migrate(connection, MIGRATIONS)?;
    // With a write-ahead log, readers and the writer never wait for each other.
    Ok(connection.execute_batch("PRAGMA journal_mode = WAL")?)
}

/// Adds pputil's tables to an application's database, and changes nothing else about it.
pub fn move_in(connection: &Connection) -> Result<()> {
    let transaction = rusqlite::Transaction::new_unchecked(connection, rusqlite::TransactionBehavior::Immediate)?;
    transaction.execute_batch(&MIGRATIONS.concat())?;
    transaction.execute("UPDATE _pp_format SET version = ?, is_guest = 1", [FORMAT_VERSION])?;
    Ok(transaction.commit()?)
}

/// Gives whether the file is of an earlier version. It stays so until it is written: reading changes nothing.
pub fn open(connection: &Connection, path: &Path) -> Result<bool> {
    let found = match version(connection) {
        Err(error)
            if error.downcast_ref().and_then(rusqlite::Error::sqlite_error_code) == Some(ErrorCode::NotADatabase) =>
        {
            bail!(
                failed(format!("{} is not a pputil repository", path.display()))
                    .hint("`pputil repo create PATH` makes one")
            )
        }
        read => read?,
    };
    match found {
        FORMAT_VERSION => Ok(false),
        version if version > FORMAT_VERSION => {
            bail!(newer_format(&path.display().to_string(), version, FORMAT_VERSION))
        }
        version @ 1.. => {
            let later = MIGRATIONS[version as usize..].concat();
            connection.execute_batch(&later.replace("CREATE TABLE", "CREATE TEMP TABLE"))?;
            Ok(true)
        }
        _ => {
            bail!(failed(format!("{} is not a pputil repository", path.display())).hint(
                "`pputil repo adopt PATH` makes a database one too, and `pputil repo create PATH` makes a new one"
            ))
        }
    }
}

/// Gives a file of pputil's own the marks that a dump leaves out.
pub fn mark(connection: &Connection) -> Result<()> {
    for (name, value) in [("application_id", APPLICATION_ID), ("user_version", FORMAT_VERSION)] {
        if pragma(connection, name)? == 0 {
            connection.pragma_update(None, name, value)?;
        }
    }
    Ok(())
}

/// Puts real tables in place of the temporary ones, inside the caller's transaction.
pub fn upgrade(connection: &Connection) -> Result<()> {
    let mut names =
        connection.prepare("SELECT name FROM sqlite_temp_schema WHERE type = 'table' AND name GLOB '_pp_*'")?;
    for name in names.query_map((), |row| row.get(0))?.collect::<rusqlite::Result<Vec<String>>>()? {
        connection.execute_batch(&format!("DROP TABLE temp.{name}"))?;
    }
    run_migrations(connection, MIGRATIONS)
}

/// 0 for a database that is no repository.
pub fn version(connection: &Connection) -> Result<i64> {
    let has = |table| {
        connection
            .query_row("SELECT EXISTS (SELECT 1 FROM main.sqlite_schema WHERE name = ?)", [table], |row| row.get(0))
    };
    Ok(match (has("_pp_format")?, has("_pp_repository")?) {
        (true, _) => connection.query_row("SELECT version FROM main._pp_format", (), |row| row.get(0))?,
        (false, is_repository) => i64::from(is_repository),
    })
}

fn pragma(connection: &Connection, name: &str) -> rusqlite::Result<i64> {
    connection.pragma_query_value(None, name, |row| row.get(0))
}

fn migrate(connection: &Connection, migrations: &[&str]) -> Result<()> {
    let transaction = rusqlite::Transaction::new_unchecked(connection, rusqlite::TransactionBehavior::Immediate)?;
    run_migrations(&transaction, migrations)?;
    Ok(transaction.commit()?)
}

fn run_migrations(connection: &Connection, migrations: &[&str]) -> Result<()> {
    // Read under the lock: another process may have migrated the file meanwhile.
    for (migration, next) in migrations.iter().zip(1_i64..).skip(usize::try_from(version(connection)?)?) {
        connection.execute_batch(migration)?;
        if next > 1 {
            connection.execute("UPDATE main._pp_format SET version = ?", [next])?;
        }
        // This is where a release of format 1 looks, and an application may have taken it over.
        if pragma(connection, "application_id")? == APPLICATION_ID && pragma(connection, "user_version")? == next - 1 {
            connection.pragma_update(None, "user_version", next)?;
        }
    }
    Ok(())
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
