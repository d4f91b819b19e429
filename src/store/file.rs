//! Creates and copies repository files, and keeps output from replacing one.

use std::path::Path;

use anyhow::{Result, bail};

use super::{Repository, connect, schema};
use crate::model::error::{Failure, failed};
use crate::system::files::{NewFile, Readers, beside, same_file};

impl Repository {
    pub fn create(path: &Path) -> Result<()> {
        refuse_existing(path)?;
        let new = NewFile::create(path, Readers::Usual)?;
        let connection = connect(new.path())?;
        schema::create(&connection)?;
        connection.close().map_err(|(_, error)| error)?;
        new.add()
    }

    pub fn is_own_file(&self, path: &Path) -> bool {
        ["", "-wal", "-shm"].iter().any(|suffix| same_file(&beside(&self.path, suffix), path))
    }

    /// Keeps `-o` from replacing this repository or another.
    pub fn refuse_as_output(&self, output: &Path) -> Result<()> {
        if self.is_own_file(output) { bail!(not_overwritten(output)) } else { refuse_database_as_output(output) }
    }

    /// Copies one committed state, while others may write.
    pub fn backup(&self, destination: &Path) -> Result<()> {
        refuse_existing(destination)?;
        let new = NewFile::create(destination, Readers::OwnerOnly)?;
        let mut copy = connect(new.path())?;
        // The file is renamed into place only when whole, so it needs no journal of its own.
        copy.execute_batch("PRAGMA journal_mode = OFF")?;
        self.hold_snapshot()?;
        let outcome = rusqlite::backup::Backup::new(&self.connection, &mut copy)?.step(-1)?;
        anyhow::ensure!(outcome == rusqlite::backup::StepResult::Done, "the backup did not finish; try again");
        copy.close().map_err(|(_, error)| error)?;
        new.file().set_permissions(self.path.metadata()?.permissions())?;
        new.add()
    }
}

fn not_overwritten(output: &Path) -> Failure {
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

fn refuse_existing(path: &Path) -> Result<()> {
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
