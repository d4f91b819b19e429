//! Takes a repository back to a backup, in one transaction, and leaves the application's own tables alone.

use super::accounts::Event;
use super::engine::Cells;
use super::engine::Sql;
use crate::model::Named;
use crate::model::path::ObjectPath;

use anyhow::{Result, bail};

use super::adopted::Reading;
use super::transaction::Note;
use super::{Object, Repository, Transaction};
use crate::change::{Move, walk};
use crate::model::error::failed;

#[derive(Default)]
pub struct Restoring {
    /// What the adopted tables held before they were taken back.
    readings: Vec<Reading>,
    /// Of each such table, the first row that takes the values which the backup has for its code under another id.
    pub under_other_ids: Vec<(ObjectPath, String)>,
}

impl Transaction<'_> {
    /// Gives the objects the backup's structures and rows, as ordinary steps, and judges what refers to them.
    pub fn take_objects_of(&mut self, backup: &Repository) -> Result<Restoring> {
        let wanted = backup.objects()?;
        let at = |path: &_| wanted.iter().find(|object| object.path == *path);
        let mut renames = Vec::new();
        for object in self.renamed_objects()?.into_iter().filter(|object| at(&object.path).is_none()) {
            let is_free = |path: &_| at(path).is_some() && self.object_at(path).is_ok_and(|taken| taken.is_none());
            renames.extend(self.former_paths(&object)?.into_iter().find(is_free).map(|path| (object, path)));
        }
        renames.sort_by_key(|(_, path)| path.folded().len());
        self.rename(&renames)?;
        for object in self.objects()?.iter().rev() {
            let fits = |wanted: &&Object| {
                let (old, new) = (&object.structure, &wanted.structure);
                old.is_same_kind(new)
                    && old.adopted == new.adopted
                    && (!old.is_adopted() || old.unique_key == new.unique_key)
            };
            if at(&object.path).filter(fits).is_none() || self.require_table(object).is_err() {
                self.remove_as_it_is(object)?;
            }
        }
        for object in &wanted {
            if !object.structure.is_adopted() || self.object_at(&object.path)?.is_none() {
                self.define(&object.path, object.structure.clone())?;
            }
        }
        let mut restoring = Restoring::default();
        for theirs in wanted.iter().filter(|object| object.class().has_rows()) {
            let Some(ours) = self.object_at(&theirs.path)? else { continue };
            if ours.structure.is_adopted() {
                self.take_adopted_rows(&ours, backup, theirs, &mut restoring)?;
            } else {
                self.take_rows(&ours, backup, theirs)?;
            }
        }
        self.write_back()?;
        self.judge_references()?;
        self.engine.judge_deferred()?;
        Ok(restoring)
    }

    /// A table that has lost a column cannot be journalled, and need not be.
    fn remove_as_it_is(&mut self, object: &Object) -> Result<()> {
        if self.require_table(object).is_err() {
            self.engine.drop_table(object)?;
        }
        self.remove(object)
    }

    fn take_rows(&mut self, ours: &Object, backup: &Repository, theirs: &Object) -> Result<()> {
        backup.require_table(theirs)?;
        let (repository, structure, mut moves) = (self.repository(), &ours.structure, Vec::new());
        let mut lookup = backup.lookup(theirs)?;
        self.write(ours, |writer| {
            walk::full(backup.scan(theirs)?, repository.scan(ours)?, None, |sides| {
                if let Some((old, _)) = sides
                    .target
                    .zip(sides.source)
                    .filter(|(old, new)| old != new && structure.code(*old) != structure.code(*new))
                {
                    moves.extend(lookup.id_of(&structure.code(old))?.map(|to| Move { from: sides.id, to }));
                }
                writer.put(sides.id, sides.target, sides.source)
            })
        })?;
        let earlier = backup.latest_revision()?;
        let since: Vec<Move> =
            self.all("SELECT old, new FROM _pp_moves WHERE object = ? AND revision > ?", [ours.key, earlier], |row| {
                Ok(Move { from: row.get(1)?, to: row.get(0)? })
            })?;
        self.record_moves(ours.key, &[moves, since].concat())
    }

    /// Columns that the backup lacks stay as they are.
    fn take_adopted_rows(
        &mut self,
        ours: &Object,
        backup: &Repository,
        theirs: &Object,
        restoring: &mut Restoring,
    ) -> Result<()> {
        if self.engine.entry(ours.sql_name())?.is_none() {
            let message = format!("the backup manages the application's table {}, which is not here", ours.sql_name());
            bail!(
                failed(message).hint(
                    "a restore makes none of the application's tables; make them first, or on SQLite use a copy of the backup"
                )
            );
        }
        let (repository, ours) = (self.repository(), self.catch_up(ours.clone())?);
        let present = self.read_table(self.shape(&ours)?)?;
        let (wanted, absent) =
            (backup.read_mirror_as(theirs, self.shape(&ours)?)?, ours.structure.lacking_in(&theirs.structure));
        let mut under_other_id = None;
        self.write(&ours, |writer| {
            writer.leave_out(&absent)?;
            wanted.each_difference(repository, &ours, &mut |id, old, new| match (old, new) {
                (Some(old), Some(new)) => {
                    if present.shape.has_local_key && old.place.cell(0) != new.place.cell(0) && old.row != new.row {
                        under_other_id.get_or_insert_with(|| ours.structure.label(old.row));
                    }
                    writer.put(id, Some(old.row), Some(new.row.with_cells_of(old.row, &absent).row()))
                }
                (None, Some(new)) => {
                    repository.put_place(ours.key, id, new.place).and_then(|()| writer.put(id, None, Some(new.row)))
                }
                (old, None) => writer.put(id, old.map(|old| old.row), None),
            })
        })?;
        restoring.under_other_ids.extend(under_other_id.map(|element| (ours.path.clone(), element)));
        restoring.readings.push(present);
        Ok(())
    }

    /// Puts the backup's history, deliveries and users in place of these. The adopted tables' way back is then a revision.
    pub fn take_records_of(&mut self, backup: &Repository, restoring: Restoring, note: &Note) -> Result<Option<i64>> {
        let highest: Vec<(String, i64)> =
            self.all("SELECT folded, highest_id FROM _pp_objects", (), |row| Ok((row.get(0)?, row.get(1)?)))?;
        let sql = "SELECT EXISTS (SELECT 1 FROM _pp_audit WHERE event = ?)";
        let has_unset_policies: bool = self.one(sql, [Event::PolicyUnset.name()])?;
        self.engine.forget_objects()?;
        self.copies.forget_all();
        for table in backup.embedded()?.record_tables()? {
            match table.as_str() {
                "_pp_format" | "_pp_repository" => {}
                "_pp_policies" if has_unset_policies => {}
                // Nothing leaves the logs, and this repository keeps its own range, policies and tokens.
                "_pp_audit" | "_pp_attempts" | "_pp_range" | "_pp_policies" | "_pp_tokens"
                    if self.one(&format!("SELECT EXISTS (SELECT 1 FROM {table})"), ())? => {}
                name => self.copy_records(backup, name)?,
            }
        }
        let forget_runs = "UPDATE _pp_attempts SET run = NULL WHERE NOT EXISTS
             (SELECT 1 FROM _pp_runs r WHERE r.number = run AND time BETWEEN started AND finished)";
        self.run(forget_runs, ())?;
        highest.iter().try_for_each(|(path, id)| {
            self.run("UPDATE _pp_objects SET highest_id = ?1 WHERE folded = ?2 AND highest_id < ?1", (id, path))
                .map(drop)
        })?;
        let ceiling = self.range()?.map_or(i64::MAX, |range| *range.end());
        self.run(
            "UPDATE _pp_repository SET sequence = ?1 WHERE sequence < ?1",
            [Some(backup.sequence()?).filter(|&theirs| theirs <= ceiling).unwrap_or(0)],
        )?;
        (self.touched, self.in_step, self.revision) =
            (Default::default(), Default::default(), self.latest_revision()? + 1);

        for object in self.objects()?.iter().filter(|object| object.class().has_rows()) {
            if object.structure.is_adopted() {
                self.engine.create_table(object)?;
                self.engine.fill(object, backup.scan(object)?)?;
            } else {
                self.engine.watch_again(object)?;
            }
            self.engine.try_code_index(object)?;
        }
        let adopted = self.adopted_objects()?;
        adopted
            .iter()
            .zip(&restoring.readings)
            .try_for_each(|(object, reading)| self.mirror(object, reading).map(drop))?;
        self.close_external()?;
        adopted.iter().try_for_each(|object| self.take_in(object.key).map(drop))?;
        self.close_unjudged(note)
    }
}
