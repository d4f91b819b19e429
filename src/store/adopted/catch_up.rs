//! Brings a mirror up to the application's table: in a revision for a writer, and aside for a reader.

use crate::change::walk;
use crate::store::engine::Entry;
use crate::store::engine::Sql;
use anyhow::{Result, bail};

use super::reading::Reading;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::projection::Projection;
use crate::model::row::RowBuf;
use crate::model::structure::Structure;
use crate::model::text::quoted;
use crate::store::{Object, Repository, Transaction};
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

/// An adopted table as a reader sees it. Where it differs from the mirror, a temporary table of the mirror's name has it.
pub struct Shadow {
    pub object: Object,
    /// The mirror's rows, where they differ.
    pub earlier: Spool,
}

impl Repository {
    pub(in crate::store) fn shadow(&self, stored: &Object) -> Result<Object> {
        self.hold_snapshot()?;
        if let Some(shadow) = self.shadows.borrow().get(&stored.key) {
            return Ok(shadow.object.clone());
        }
        let reading = self.read_table(self.shape(stored)?)?;
        let object = Object { structure: reading.shape.structure.clone(), ..stored.clone() };
        // An empty row stands for none.
        let [mut before, mut after] = [(); 2].map(|()| Sorter::new(By::Id));
        reading.each_difference(self, stored, &mut |id, old, new| {
            let [old, new] =
                [old.map(|old| old.row.to_buf()), new.map(|new| new.row.to_buf())].map(Option::unwrap_or_default);
            if old == new { Ok(()) } else { before.push(id, old.row()).and_then(|()| after.push(id, new.row())) }
        })?;
        let (earlier, later) = (before.finish_with_absent()?, after.finish_with_absent()?);
        if !earlier.is_empty() || object.structure != stored.structure {
            let mirror = Spool::of(Projection::new(&stored.structure, &object.structure).over(self.scan(stored)?)?)?;
            let mut rows = Spool::default();
            walk::overlaid(mirror.cursor()?, later.cursor()?, |id, row| rows.push(id, Some(row)))?;
            self.hold_copy(&object, rows.cursor()?)?;
        }
        self.shadows.borrow_mut().insert(stored.key, Shadow { object: object.clone(), earlier });
        Ok(object)
    }

    /// Whether the application has changed the table since the mirror was brought up to it.
    pub(in crate::store) fn has_moved_on(&self, object: &Object) -> Result<bool> {
        let reading = self.read_table(self.shape(object)?)?;
        let mut differs = reading.shape.structure != object.structure;
        reading.each_difference(self, object, &mut |_, old, new| {
            differs |= old.map(|old| old.row) != new.map(|new| new.row);
            Ok(())
        })?;
        Ok(differs)
    }

    /// Whether an adopted table is there, with its key, and no code twice.
    pub fn can_follow(&self, object: &Object) -> bool {
        self.shape(object).and_then(|shape| self.read_table(shape)?.flaw("")).is_ok_and(|flaw| flaw.is_none())
    }

    /// The object's structure, with what the application's migrations have done to it.
    pub fn structure_now(&self, object: Object) -> Structure {
        object
            .structure
            .is_adopted()
            .then(|| self.shape(&object).ok())
            .flatten()
            .map_or(object.structure, |shape| shape.structure)
    }

    /// The attributes of an adopted table whose numbers may have more digits than a real keeps.
    pub fn long_number_attributes(&self, object: &Object) -> Result<Vec<usize>> {
        let names = object
            .structure
            .adopted
            .as_deref()
            .map_or(Ok(Vec::new()), |table| self.engine.long_number_columns(table))?;
        Ok(names
            .iter()
            .filter_map(|name| object.structure.by_id(name))
            .filter(|&at| object.structure.attributes[at].ty.is_real())
            .collect())
    }

    pub fn count_adopted_rows(&self, object: &Object) -> Result<Option<u64>> {
        let count =
            |entry: Entry| self.one(&format!("SELECT count(*) FROM {}", self.engine.qualified(&entry.name)?), ());
        self.engine.entry(object.sql_name())?.map(count).transpose()
    }

    /// The tables that an adopted table's foreign keys refer to.
    pub fn parent_tables(&self, object: &Object) -> Result<Vec<String>> {
        let keys = self.foreign_keys()?.into_iter().filter(|key| key.child.eq_ignore_ascii_case(object.sql_name()));
        let mut parents: Vec<String> =
            keys.map(|key| key.parent).filter(|parent| !parent.eq_ignore_ascii_case(object.sql_name())).collect();
        parents.sort();
        parents.dedup();
        Ok(parents)
    }
}

impl Transaction<'_> {
    /// Starts to manage the tables, each under its name. With no `key`, it is each table's primary key.
    pub fn adopt(&mut self, names: &[String], key: &[String]) -> Result<Vec<Object>> {
        let (mut keys, mut tables, present) = (Vec::new(), Vec::new(), self.objects()?);
        for name in names {
            let Some(entry) = self
                .engine
                .entry(name)?
                .filter(|entry| !entry.name.starts_with("_pp_") && !entry.name.starts_with("sqlite_"))
            else {
                bail!(
                    failed(format!("the database has no table {}", quoted(name)))
                        .suggest(name, self.engine.table_names()?)
                );
            };
            let name = &entry.name;
            tables.push(name.clone());
            let path = ObjectPath::parse(&entry.name)?;
            let owner =
                present.iter().find(|object| object.class().has_rows() && object.sql_name().eq_ignore_ascii_case(name));
            if let Some(object) = owner.cloned().or(self.object_at(&path)?) {
                let hint = format!("`pputil object remove {}` first, to adopt it with another key", object.path);
                let taken = failed(format!("{} is already an object", object.path));
                bail!(if object.structure.is_adopted() { taken.hint(hint) } else { taken });
            }
            let is_managed = |other: &String| {
                other != name && (tables.contains(other) || present.iter().any(|object| object.sql_name() == other))
            };
            if let Some(other) = self.engine.tables_sharing_rows(name)?.into_iter().find(is_managed) {
                bail!(
                    failed(format!("{name} has rows in common with {other}"))
                        .hint("adopt a partitioned table or its partitions, and not both")
                );
            }
            let shape = self
                .shape_of(name, key, None)
                .map_err(|error| error.context(format!("{} cannot be adopted", entry.name)))?;
            keys.push(self.define(&path, shape.structure)?.key);
        }
        // A table that refers to a new one has its codes from now on, in place of its ids.
        for object in self.adopted_objects()? {
            let refers = self
                .parent_tables(&object)?
                .iter()
                .any(|parent| tables.iter().any(|name| name.eq_ignore_ascii_case(parent)));
            if refers || keys.contains(&object.key) {
                self.take_in(object.key)?;
            }
        }
        keys.into_iter().filter_map(|key| self.object_by_key(key).transpose()).collect()
    }

    /// Manages a table again, from the mirror that it had.
    pub fn adopt_again(&mut self, path: &ObjectPath, structure: Structure, rows: &Spool) -> Result<()> {
        let object = self.define(path, structure)?;
        self.in_step.insert(object.key, 0);
        self.write(&object, |writer| rows.cursor()?.each_row(|id, row| writer.put(id, None, Some(row))))?;
        self.take_in(object.key).map(drop)
    }

    /// The object as it is now. What the application has done to an adopted table becomes a revision before the open one.
    pub fn catch_up(&mut self, object: Object) -> Result<Object> {
        if !object.structure.is_adopted() || self.in_step.contains_key(&object.key) {
            return Ok(object);
        }
        let (open, first_step) = (std::mem::take(&mut self.touched), self.next_step()?);
        let object = self.take_in(object.key)?;
        if !self.touched.is_empty() {
            self.run(
                "UPDATE _pp_steps SET revision = ?1 + 1 WHERE revision = ?1 AND step < ?2",
                [self.revision, first_step],
            )?;
            self.run("UPDATE _pp_deliveries SET revision = ?1 + 1 WHERE revision = ?1", [self.revision])?;
            self.run("UPDATE _pp_deliveries SET anchor = ?1 + 1 WHERE anchor = ?1", [self.revision])?;
            self.run("UPDATE _pp_moves SET revision = ?1 + 1 WHERE revision = ?1", [self.revision])?;
            self.judge_external_edits(object.key, false)?;
            self.close_external()?;
        }
        self.touched = open;
        Ok(object)
    }

    /// Makes the mirror what the table is now, as part of the open revision.
    pub fn take_in(&mut self, key: i64) -> Result<Object> {
        let Some(object) = self.object_by_key(key)? else { bail!("an adopted table is no longer managed") };
        let reading = self.read_table(self.shape(&object)?)?;
        self.mirror(&object, &reading).map(|(object, _)| object)
    }

    /// As `take_in`, after a user's SQL. That may have changed an id that the mirror does not have.
    pub(in crate::store) fn take_in_after_sql(&mut self, object: &Object) -> Result<()> {
        let (object, old_places) = self.mirror(object, &self.read_table(self.shape(object)?)?)?;
        self.places_in_use(&object, &old_places)?
            .into_iter()
            .next()
            .map_or(Ok(()), |used| bail!(used.violation(&object)))
    }

    /// Also gives the earlier places of the rows that have others now.
    pub(in crate::store) fn mirror(
        &mut self,
        object: &Object,
        reading: &Reading,
    ) -> Result<(Object, Vec<(i64, RowBuf)>)> {
        if let Some(flaw) = reading.flaw(object.path.as_str())? {
            bail!(flaw);
        }
        let (repository, object) = (self.repository(), self.define(&object.path, reading.shape.structure.clone())?);
        let mut old_places: Vec<(i64, RowBuf)> = Vec::new();
        self.in_step.insert(object.key, 0);
        self.write(&object, |writer| {
            reading.each_difference(repository, &object, &mut |id, old, new| {
                if let Some(new) = new.filter(|new| old.is_none_or(|old| old.place != new.place)) {
                    repository.put_place(object.key, id, new.place)?;
                    old_places.extend(old.map(|old| (id, old.place.to_buf())));
                }
                writer.put(id, old.map(|old| old.row), new.map(|new| new.row))
            })
        })?;
        if let Some(touched) = self.touched.get_mut(&object.key) {
            touched.note_old_places(old_places.clone());
        }
        self.in_step.insert(object.key, self.next_step()? - 1);
        Ok((object, old_places))
    }
}
