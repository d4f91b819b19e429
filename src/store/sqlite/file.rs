//! Creates, copies and replaces repository files, and keeps output from replacing one.

use super::Database;
use super::errors::is_damage;
use super::opening;
use super::opening::connect;
use super::schema;
use crate::model::error::Failure;
use crate::model::error::failed;
use crate::model::text::free_name;
use crate::store::engine::MIRROR;
use crate::store::engine::Session;
use crate::store::engine::Sql;
use crate::system::files;
use crate::system::files::NewFile;
use crate::system::files::Readers;
use crate::system::files::beside;
use crate::system::files::same_file;
use anyhow::Result;
use anyhow::bail;
use anyhow::ensure;
use std::path::Path;
use std::path::PathBuf;
use std::time::Duration;

impl Database {
    pub fn create(path: &Path) -> Result<()> {
        refuse_existing(path)?;
        let new = NewFile::create(path, Readers::Usual)?;
        let connection = connect(new.path())?;
        schema::create(&connection)?;
        connection.close().map_err(|(_, error)| error)?;
        new.add()
    }

    /// Makes an application's database a repository too.
    pub fn move_into(path: &Path, wait: Duration) -> Result<()> {
        if !path.is_file() {
            bail!(
                failed(format!("there is no database at {}", path.display()))
                    .hint("`pputil repo create PATH` makes a new one")
            );
        }
        let connection = connect(path)?;
        super::wait_for_writers(&connection, wait)?;
        match schema::version(&connection) {
            Err(error) if is_damage(&error) => bail!("{} is not a SQLite database, or is damaged", path.display()),
            Ok(1..) => bail!(
                failed(format!("{} is a repository already", path.display()))
                    .hint("`pputil table adopt` manages its tables")
            ),
            version => version.and_then(|_| schema::move_in(&connection)),
        }
    }

    pub fn is_own_file(&self, path: &Path) -> bool {
        ["", "-wal", "-shm"].iter().any(|suffix| same_file(&beside(&self.path, suffix), path))
    }

    /// Whether SQLite can read all of the file.
    pub fn is_whole(path: &Path, wait: Duration) -> Result<bool> {
        let connection = opening::open(&path.canonicalize()?)?;
        super::wait_for_writers(&connection, wait)?;
        match connection
            .query_row("PRAGMA quick_check(1)", (), |row| row.get::<_, String>(0))
            .map_err(anyhow::Error::from)
        {
            Err(error) if is_damage(&error) => Ok(false),
            // A row that breaks a check is no damage of the file.
            verdict => Ok(verdict
                .map(|verdict| verdict == "ok" || verdict.contains("constraint") || verdict.contains(" value in "))?),
        }
    }

    fn copy_into(&self, copy: &mut rusqlite::Connection) -> Result<()> {
        // The file is renamed into place only when whole, so it needs no journal of its own.
        copy.execute_batch("PRAGMA journal_mode = OFF")?;
        self.hold_snapshot()?;
        self.create_pending()?;
        let outcome = rusqlite::backup::Backup::new(&self.connection, copy)?.step(-1)?;
        anyhow::ensure!(outcome == rusqlite::backup::StepResult::Done, "the backup did not finish; try again");
        Ok(())
    }

    pub fn temporary_copy(&self) -> Result<Self> {
        let mut connection = opening::temporary()?;
        self.copy_into(&mut connection)?;
        Self::on(connection, PathBuf::new())
    }

    /// The names of the tables that pputil keeps its records in.
    pub fn record_tables(&self) -> Result<Vec<String>> {
        let sql = format!(
            "SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name GLOB '_pp_*' AND name NOT GLOB '_pp_edits_*' AND name NOT GLOB '{MIRROR}*'"
        );
        self.column(&sql, ())
    }

    /// Copies one committed state, while others may write.
    pub fn backup(&self, destination: &Path) -> Result<()> {
        refuse_existing(destination)?;
        let new = NewFile::create(destination, Readers::OwnerOnly)?;
        let mut copy = connect(new.path())?;
        self.copy_into(&mut copy)?;
        copy.close().map_err(|(_, error)| error)?;
        if self.path.is_file() {
            files::give_access_of(&self.path, new.file())?;
        }
        new.add()
    }
}

/// Puts a copy of the backup in place of a file that is missing or cannot be read. Gives where that file now is.
pub fn replace_damaged(path: &Path, backup: &Database) -> Result<Option<PathBuf>> {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    ensure!(!backup.is_own_file(&path), "the backup is the repository itself");
    let new = NewFile::create(&path, Readers::OwnerOnly)?;
    let mut copy = opening::connect(new.path())?;
    backup.copy_into(&mut copy)?;
    copy.close().map_err(|(_, error)| error)?;
    files::give_access_of(if path.exists() { &path } else { backup.path() }, new.file())?;
    let is_taken = |suffix: &str| {
        ["", "-wal", "-shm", "-journal"].iter().any(|part| beside(&beside(&path, suffix), part).exists())
    };
    let kept = beside(&path, &free_name(".damaged", is_taken));
    let existed = path.exists();
    if existed && std::fs::hard_link(&path, &kept).or_else(|_| std::fs::copy(&path, &kept).map(drop)).is_err() {
        bail!(failed(format!("the damaged file cannot be kept as {}; nothing was changed", kept.display())));
    }
    // SQLite would play the damaged file's log into the new one.
    for part in ["-wal", "-shm", "-journal"].into_iter().filter(|part| beside(&path, part).exists()) {
        std::fs::rename(beside(&path, part), beside(&kept, part))?;
    }
    new.replace().map(|()| existed.then_some(kept))
}

pub fn not_overwritten(output: &Path) -> Failure {
    failed(format!("{} is a database, and is not overwritten", output.display())).hint("name another file")
}

/// For a command that has no repository open. Closing a file drops this process's locks on it.
pub fn refuse_database_as_output(output: &Path) -> Result<()> {
    let is_database = || {
        let mut start = [0; 16];
        let read = std::fs::File::open(output).and_then(|mut file| std::io::Read::read_exact(&mut file, &mut start));
        read.is_ok() && start == *b"SQLite format 3\0"
    };
    if output.is_file() && is_database() {
        bail!(not_overwritten(output));
    }
    Ok(())
}

pub fn refuse_existing(path: &Path) -> Result<()> {
    // SQLite would play a log that another database left behind into the new one.
    for taken in [path.to_owned(), beside(path, "-wal"), beside(path, "-journal")] {
        if taken.symlink_metadata().is_ok() {
            bail!(
                failed(format!("{} already exists", taken.display())).hint("choose another name, or remove it first")
            );
        }
    }
    Ok(())
}
