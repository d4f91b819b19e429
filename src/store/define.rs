//! Creates, alters and removes objects, journalling whatever that takes away.

use anyhow::{Result, bail};

use super::inserter::Inserter;
use super::journal::Recorder;
use super::table::Table;
use super::{Object, Repository, Transaction, identifier};
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::projection::Projection;
use crate::model::row::RowBuf;
use crate::model::structure::{Attribute, Class, Structure};
use crate::model::value::Value;
use crate::system::spool::Spool;

impl Transaction<'_> {
    /// Gives the object at `path` this structure, creating it if need be.
    pub fn define(&mut self, path: &ObjectPath, structure: Structure) -> Result<Object> {
        structure.validate().map_err(|error| error.context(path.to_string()))?;
        let old = match self.object_at(path)? {
            Some(old) if old.structure == structure => return Ok(old),
            Some(old) => old,
            None => return self.create(path, structure),
        };
        if !old.structure.is_same_kind(&structure) {
            bail!(failed(format!("{path} is another kind of object here")).hint("`pputil object remove` it first"));
        }
        let new = Object { structure, ..old.clone() };
        let mut recorder = self.recorder(&old)?;
        if old.class().has_rows() {
            self.alter_table(&old, &new, &mut recorder)?;
        }
        self.end_step_with(recorder, Some(self.store_structure(&new.structure)?))?;
        let touched = self.touched.entry(new.key).or_default();
        let (old, structure) = (&old.structure, &new.structure);
        touched.new_constraints.extend(
            structure
                .constraints
                .iter()
                .filter(|(id, text)| old.constraints.get(*id) != Some(text))
                .map(|(id, _)| id.clone()),
        );
        Ok(new)
    }

    pub fn remove(&mut self, object: &Object) -> Result<()> {
        let mut recorder = self.recorder(object)?;
        if object.class().has_rows() {
            let table = Table::of(object);
            if self.has_table(object.table_name())? {
                self.scan(object)?.each_row(|id, row| recorder.note(id, Some(row), None))?;
            }
            self.connection.execute_batch(&format!("{} DROP TABLE IF EXISTS {}", table.drop_capture(), table.name))?;
        }
        self.end_step_with(recorder, None).map(drop)
    }

    fn create(&mut self, path: &ObjectPath, structure: Structure) -> Result<Object> {
        let path = self.place(path, structure.class)?;
        let sql = "INSERT INTO _pp_objects (path, folded) VALUES (?1, ?2) ON CONFLICT (folded) DO UPDATE SET path = ?1 RETURNING key";
        let object = Object { key: self.one(sql, [path.as_str(), path.folded()])?, path, structure };
        let recorder = self.recorder(&object)?;
        if object.class().has_rows() {
            if self
                .first::<i64>("SELECT 1 FROM sqlite_schema WHERE name = ? COLLATE NOCASE", [object.table_name()])?
                .is_some()
            {
                bail!(
                    failed(format!("the file already has a table, view or index called {}", object.table_name()))
                        .hint("choose another id")
                );
            }
            let table = Table::of(&object);
            self.connection.execute_batch(&(table.create() + &table.create_capture()))?;
            self.try_code_index(&object)?;
            self.start_generated_keys(&object)?;
        }
        self.end_step_with(recorder, Some(self.store_structure(&object.structure)?))?;
        self.touched
            .entry(object.key)
            .or_default()
            .new_constraints
            .extend(object.structure.constraints.keys().cloned());
        Ok(object)
    }

    /// Checks that the path is free, and spells its folders as they are spelled already.
    fn place(&self, path: &ObjectPath, class: Class) -> Result<ObjectPath> {
        if self.first_within(path)?.is_some() {
            bail!(failed(format!("{path} is a folder")).hint("choose another path"));
        }
        let belongs_to_database = matches!(class, Class::Metadictionary | Class::Rule);
        for (distance, ancestor) in path.ancestors().enumerate() {
            match self.object_at(&ancestor)? {
                Some(owner) if distance == 0 && belongs_to_database && owner.class() == Class::SeriesDatabase => {
                    return owner.path.child(path.id());
                }
                Some(owner) => bail!("{path} cannot be made: {} is a {}, not a folder", owner.path, owner.class()),
                None if belongs_to_database => break,
                None => {}
            }
            if let Some(neighbour) = self.first_within(&ancestor)? {
                let depth = ancestor.as_str().split('/').count();
                let parts: Vec<_> =
                    neighbour.split('/').take(depth).chain(path.as_str().split('/').skip(depth)).collect();
                return ObjectPath::parse(&parts.join("/"));
            }
        }
        if belongs_to_database {
            bail!(
                failed(format!("{path} needs its series database, which is not here"))
                    .hint("deliver the database first")
            );
        }
        Ok(path.clone())
    }

    fn start_generated_keys(&self, object: &Object) -> Result<()> {
        if !object.structure.is_dated() {
            self.run("INSERT INTO sqlite_sequence SELECT ?1, 0 WHERE NOT EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = ?1)", [object.table_name()])?;
        }
        Ok(())
    }

    fn alter_table(&self, old: &Object, new: &Object, recorder: &mut Recorder) -> Result<()> {
        let (old_table, table) = (Table::of(old), Table::of(new));
        let definitions = |object: &Object| -> Vec<(String, String)> {
            let table = Table::of(object);
            object
                .structure
                .attributes
                .iter()
                .map(|attribute| (attribute.origin.clone(), table.column_definition(attribute)))
                .collect()
        };
        let (before, after) = (definitions(old), definitions(new));
        let same_code = old_table.create_code_index() == table.create_code_index();
        if before == after && same_code {
            return Ok(());
        }
        self.connection.execute_batch(&old_table.drop_capture())?;
        if !same_code {
            self.connection.execute_batch(&table.drop_code_index())?;
        }
        match after.strip_prefix(before.as_slice()) {
            Some(added) => {
                let present = self.columns_of(new)?;
                for (attribute, (_, definition)) in new.structure.attributes[before.len()..].iter().zip(added) {
                    if !present.iter().any(|(name, _)| *name == attribute.id) {
                        self.connection
                            .execute_batch(&format!("ALTER TABLE {} ADD COLUMN {definition}", table.name))?;
                    }
                }
            }
            None => self.rebuild_table(old, new, recorder)?,
        }
        self.try_code_index(new)?;
        Ok(self.connection.execute_batch(&table.create_capture())?)
    }

    /// SQLite cannot change a column's type, so the rows move to a new table.
    fn rebuild_table(&self, old: &Object, new: &Object, recorder: &mut Recorder) -> Result<()> {
        let table = Table::of(new);
        let sql = "SELECT name, sql FROM sqlite_schema WHERE tbl_name = ? AND type IN ('index', 'trigger') AND sql IS NOT NULL";
        let attached: Vec<(String, String)> =
            self.all(sql, [old.table_name()], |row| Ok((row.get(0)?, row.get(1)?)))?;
        let mut rows = Spool::default();
        let (mut forth, mut back) =
            (Projection::new(&old.structure, &new.structure), Projection::new(&new.structure, &old.structure));
        let as_stored = |(cell, attribute): (Value<'_>, &Attribute)| match cell {
            Value::Integer(number) if attribute.ty.is_real() => Value::Real(number as f64),
            cell => cell.into_owned(),
        };
        self.scan(old)?.each_row(|id, row| {
            let mut moved = forth.apply(row);
            let rounded: RowBuf;
            if new.structure.would_round(moved).next().is_some() {
                rounded = moved.cells().zip(&new.structure.attributes).map(as_stored).collect();
                moved = rounded.row();
            }
            // What cannot be worked out again from the new row goes to the journal.
            let remains = back.apply(moved);
            if remains != row {
                recorder.note(id, Some(row), Some(remains))?;
            }
            rows.push(id, Some(moved))
        })?;
        self.connection.execute_batch(&format!("DROP TABLE {}; {}", table.name, table.create()))?;
        self.start_generated_keys(new)?;
        let mut inserter = Inserter::new(self.repository(), new)?;
        rows.cursor()?.each_row(|id, row| {
            anyhow::ensure!(inserter.insert_now(row)?, "{}: row {id} does not fit the new structure", new.path);
            Ok(())
        })?;
        for (name, sql) in attached.iter().filter(|(name, _)| !name.starts_with("_pp_")) {
            if let Err(error) = self.connection.execute(sql, ()) {
                let message = format!(
                    "{}: the index or trigger {} does not fit the new structure: {error}",
                    new.path,
                    identifier(name)
                );
                bail!(failed(message).hint("drop it with your SQLite client, then try again"));
            }
        }
        Ok(())
    }
}

impl Repository {
    pub(super) fn has_table(&self, name: &str) -> Result<bool> {
        Ok(self.connection.table_exists(None, name)?)
    }

    /// The names and declared types of the table's columns as they are in the file.
    pub(super) fn columns_of(&self, object: &Object) -> Result<Vec<(String, String)>> {
        self.all("SELECT name, type FROM pragma_table_info(?)", [object.table_name()], |row| {
            Ok((row.get(0)?, row.get(1)?))
        })
    }

    /// Whether the unique index is there now. Repeated keys prevent it, and may yet go before the revision ends.
    pub(super) fn try_code_index(&self, object: &Object) -> Result<bool> {
        match Table::of(object).create_code_index().map_or(Ok(()), |sql| self.connection.execute_batch(&sql)) {
            Err(error) if error.sqlite_error_code() == Some(rusqlite::ErrorCode::ConstraintViolation) => Ok(false),
            created => Ok(created.map(|()| true)?),
        }
    }
}
