//! Creates, alters and removes objects, journalling whatever that takes away.

use super::engine::Sql;
use super::next_number;

use anyhow::{Result, bail};

use super::{Object, Repository, Transaction};
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::structure::{Class, Structure};

impl Repository {
    /// Gives the table its unique index and its triggers. An adopted table's mirror needs no triggers.
    pub(super) fn guard_table(&self, object: &Object) -> Result<()> {
        self.engine.try_code_index(object)?;
        if object.structure.is_adopted() { Ok(()) } else { self.engine.watch(object) }
    }
}

impl Transaction<'_> {
    /// Gives the object at `path` this structure, creating it if need be.
    pub fn define(&mut self, path: &ObjectPath, structure: Structure) -> Result<Object> {
        structure.validate().map_err(|error| error.context(path.to_string()))?;
        let old = match self.object_at(path)? {
            Some(old) if old.structure == structure => return Ok(old),
            Some(old) => old,
            None => return self.create(path, structure),
        };
        if !old.structure.is_same_kind(&structure) || old.structure.adopted != structure.adopted {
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
            if self.engine.entry(&object.table_name())?.is_some() {
                self.scan(object)?.each_row(|id, row| recorder.note(id, Some(row), None))?;
            }
            self.engine.drop_table(object)?;
        }
        self.in_step.remove(&object.key);
        self.end_step_with(recorder, None).map(drop)
    }

    fn create(&mut self, path: &ObjectPath, structure: Structure) -> Result<Object> {
        let path = self.place(path, &structure)?;
        let key = next_number("_pp_objects", "key");
        let sql = &format!(
            "INSERT INTO _pp_objects (key, path, folded) VALUES ({key}, ?1, ?2) ON CONFLICT (folded) DO UPDATE SET path = ?1 RETURNING key"
        );
        let object = Object { key: self.one(sql, [path.as_str(), path.folded()])?, path, structure };
        let recorder = self.recorder(&object)?;
        if object.class().has_rows() {
            self.require_free_name(&object.table_name())?;
            self.engine.create_table(&object)?;
            self.guard_table(&object)?;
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
    pub(super) fn place(&self, path: &ObjectPath, structure: &Structure) -> Result<ObjectPath> {
        // An assembly or a cube may come after its parts.
        let is_own_part =
            |inside: &Object| structure.admits(&inside.structure, inside.path.parent().as_ref() == Some(path));
        if self.first_within(path)?.is_some() && !self.objects_within(path)?.iter().all(is_own_part) {
            bail!(failed(format!("{path} is a folder")).hint("choose another path"));
        }
        let belongs_to_database = matches!(structure.class, Class::Metadictionary | Class::Rule);
        let respelled = |model: &str, ancestor: &ObjectPath| {
            let depth = ancestor.as_str().split('/').count();
            ObjectPath::parse(
                &Vec::from_iter(model.split('/').take(depth).chain(path.as_str().split('/').skip(depth))).join("/"),
            )
        };
        for (distance, ancestor) in path.ancestors().enumerate() {
            match self.object_at(&ancestor)? {
                Some(owner) if owner.structure.admits(structure, distance == 0) => {
                    return respelled(owner.path.as_str(), &ancestor);
                }
                Some(owner) => bail!("{path} cannot be made: {} is a {}, not a folder", owner.path, owner.class()),
                None if belongs_to_database => break,
                None => {}
            }
            if let Some(neighbour) = self.first_within(&ancestor)? {
                return respelled(&neighbour, &ancestor);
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

    pub(super) fn require_free_name(&self, table: &str) -> Result<()> {
        if self.engine.reserves(table) {
            bail!(
                failed(format!("{table} is a name that {} itself uses", self.driver().product()))
                    .hint("choose another id")
            );
        }
        if let Some(entry) = self.engine.entry(table)? {
            let hint = if entry.kind == "table" {
                format!("`pputil table adopt {}` manages it; or choose another id", entry.name)
            } else {
                "choose another id".to_owned()
            };
            bail!(failed(format!("the database already has a table, view or index called {}", entry.name)).hint(hint));
        }
        Ok(())
    }
}
