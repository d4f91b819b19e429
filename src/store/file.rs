//! Creates and copies repository files, and keeps output from replacing one.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, bail};

use super::opening::connect;
use super::table::Table;
use super::{Object, Repository, is_damage, schema};
use crate::model::error::{Failure, failed};
use crate::model::sql_text::identifier;
use crate::model::text::free_name;
use crate::system::files;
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

    /// Takes all of pputil's own out of an application's database. Gives the objects whose tables stay.
    pub fn abandon(&self) -> Result<Vec<Object>> {
        let transaction = self.begin()?;
        if !self.is_guest()? {
            bail!(
                failed("pputil made this file, and only an adopted database can be abandoned")
                    .hint("to be rid of it, remove the file")
            );
        }
        let mut objects = self.objects()?;
        objects.retain(|object| object.class().has_rows());
        let mut indexes = String::new();
        for object in &objects {
            if let Some(index) = Table::of(object)
                .create_code_index()
                .filter(|_| self.relying_on_code(object).is_ok_and(|child| child.is_some()))
            {
                let name = free_name(&format!("{}_code", object.sql_name()), |name| {
                    self.entry(name).is_ok_and(|entry| entry.is_some())
                });
                indexes += &(index.replacen(&Table::of(object).own_name("code"), &identifier(&name), 1) + ";");
            }
        }
        for kind in ["trigger", "index", "table"] {
            for entry in self.entries("type = ? AND name GLOB '_pp_*'", [kind])? {
                self.connection.execute_batch(&format!("DROP {kind} main.{}", identifier(&entry.name)))?;
            }
        }
        self.connection.execute_batch(&(indexes + "COMMIT"))?;
        drop(transaction);
        Ok(objects)
    }

    pub fn is_own_file(&self, path: &Path) -> bool {
        ["", "-wal", "-shm"].iter().any(|suffix| same_file(&beside(&self.path, suffix), path))
    }

    /// Keeps `-o` from replacing this repository or another.
    pub fn refuse_as_output(&self, output: &Path) -> Result<()> {
        if self.is_own_file(output) { bail!(not_overwritten(output)) } else { refuse_database_as_output(output) }
    }

    pub(super) fn copy_into(&self, copy: &mut rusqlite::Connection) -> Result<()> {
        // The file is renamed into place only when whole, so it needs no journal of its own.
        copy.execute_batch("PRAGMA journal_mode = OFF")?;
        self.hold_snapshot()?;
        let outcome = rusqlite::backup::Backup::new(&self.connection, copy)?.step(-1)?;
        anyhow::ensure!(outcome == rusqlite::backup::StepResult::Done, "the backup did not finish; try again");
        Ok(())
    }

    /// Copies one committed state, while others may write.
    pub fn backup(&self, destination: &Path) -> Result<()> {
        refuse_existing(destination)?;
        let new = NewFile::create(destination, Readers::OwnerOnly)?;
        let mut copy = connect(new.path())?;
        self.copy_into(&mut copy)?;
        copy.close().map_err(|(_, error)| error)?;
        files::give_access_of(&self.path, new.file())?;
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
