//! Copies a repository to a file, and takes pputil out of a database. A backup is a SQLite repository on either engine.

use super::Object;
use super::Repository;
use super::engine::Catalog;
use super::engine::Column;
use super::engine::ForeignKey;
use super::engine::Params;
use super::engine::Sql;
use super::engine::Statements;
use super::sqlite;
use super::sqlite::file;
use crate::model::sql_text::identifier;
use crate::model::value::Type;
use anyhow::Result;
use anyhow::bail;
use std::path::Path;
use std::path::PathBuf;
use std::time::Duration;

impl Repository {
    /// Copies one committed state, while others may write.
    pub fn backup(&self, destination: &Path) -> Result<()> {
        if let Some(file) = self.engine.embedded() {
            return file.backup(destination);
        }
        file::refuse_existing(destination)?;
        self.settle_with(|_| true)?;
        let copy = Self::scratch()?;
        copy.engine.begin()?;
        for table in copy.embedded()?.record_tables()?.iter().filter(|table| *table != "_pp_format") {
            copy.copy_records(self, table)?;
        }
        for object in &self.objects_with_rows()? {
            self.require_table(object)?;
            copy.engine.create_table(object)?;
            copy.engine.fill(object, self.scan(object)?)?;
            object.structure.is_adopted().then(|| self.copy_adopted_table(object, &copy)).transpose()?;
            copy.guard_table(object)?;
        }
        copy.engine.align_generated_keys()?;
        copy.engine.commit()?;
        copy.backup(destination)
    }

    /// Puts the other repository's rows of one of pputil's own tables in place of these.
    pub(super) fn copy_records(&self, other: &Self, table: &str) -> Result<()> {
        self.run(&format!("DELETE FROM {table}"), ())?;
        let mut append = self.engine.appender(table, self.embedded()?.columns(table)?.len())?;
        other.each(&format!("SELECT * FROM {table}"), &[], &mut |row| append(&row.values()))
    }

    /// With its rows and keys, and with none of the application's checks and triggers.
    fn copy_adopted_table(&self, object: &Object, copy: &Self) -> Result<()> {
        let (name, shape, adopted) = (object.sql_name(), self.shape(object)?, self.adopted_objects()?);
        let (columns, primary) = (self.engine.columns(name)?, self.engine.primary_key(name)?);
        let list = |names: &[String]| Vec::from_iter(names.iter().map(|name| identifier(name))).join(", ");
        let definition = |column: &Column| {
            let detail = match shape.field(&column.name) {
                None if column.ty == Type::Integer => " INTEGER",
                None => " DEFAULT (lower(hex(randomblob(16))))",
                Some((_, field)) if field.is_empty_by_default() => " NOT NULL DEFAULT ''",
                Some(_) => "",
            };
            identifier(&column.name) + detail
        };
        let mut items = Vec::from_iter(columns.iter().map(definition));
        items.extend((!primary.is_empty()).then(|| format!("PRIMARY KEY ({})", list(&primary))));
        let is_copied =
            |key: &ForeignKey| key.child == name && adopted.iter().any(|parent| parent.sql_name() == key.parent);
        for key in self.foreign_keys()?.into_iter().filter(is_copied) {
            items.push(format!(
                "FOREIGN KEY ({}) REFERENCES {} ({})",
                list(&key.columns),
                identifier(&key.parent),
                list(&key.parent_columns)
            ));
        }
        copy.run(&format!("CREATE TABLE {} ({})", identifier(name), items.join(", ")), ())?;
        let values =
            Vec::from_iter(columns.iter().map(|column| self.engine.selected(&identifier(&column.name), column.ty)));
        let mut append = copy.engine.appender(&identifier(name), columns.len())?;
        self.engine.read_application(&format!("SELECT {} FROM {}", values.join(", "), shape.qualified), &mut |row| {
            append(&row.values())
        })
    }

    /// Whether SQLite can read all of the file.
    pub fn is_whole(path: &Path, wait: Duration) -> Result<bool> {
        sqlite::Database::is_whole(path, wait)
    }

    /// A backup's private copy in the present format, in which every edit belongs to a revision.
    pub fn settled_copy(&self) -> Result<Self> {
        let copy = Self::in_file(self.embedded()?.temporary_copy()?);
        copy.settle_with(|_| true)?;
        copy.begin()?.commit()?;
        Ok(copy)
    }

    /// Puts a copy of this backup in place of a file that is missing or cannot be read. Gives where that file now is.
    pub fn replace_damaged(&self, path: &Path) -> Result<Option<PathBuf>> {
        file::replace_damaged(path, self.embedded()?)
    }

    pub fn is_own_file(&self, path: &Path) -> bool {
        self.engine.embedded().is_some_and(|file| file.is_own_file(path))
    }

    /// Keeps `-o` from replacing this repository or another.
    pub fn refuse_as_output(&self, output: &Path) -> Result<()> {
        if self.is_own_file(output) {
            bail!(file::not_overwritten(output))
        } else {
            file::refuse_database_as_output(output)
        }
    }
}
