//! Takes what triggers noted of other clients' edits into the journal.

use std::collections::{HashMap, HashSet};

use anyhow::{Result, bail};

use super::alter::mended_type;
use super::catalog::{Affinity, Column, Entry};
use super::rows::read_cells;
use super::table::Table;
use super::transaction::{Action, Note};
use super::triggers::TRIGGER_EVENTS;
use super::{Object, Repository, Transaction};
use crate::change::Counts;
use crate::model::error::failed;
use crate::model::row::RowBuf;
use crate::model::structure::{Attribute, Structure};
use crate::system::spool::Spool;

/// How an object's table stands against what pputil knows of it.
#[derive(PartialEq)]
pub(super) enum Drift {
    /// Its triggers or declarations are not what pputil would make now.
    Stale,
    Rows,
    NewColumns,
    /// The triggers are gone, so edits may have passed unseen.
    Unwatched,
    /// The table or one of its columns is gone.
    Broken,
}

fn lacks_columns(object: &Object, columns: &[Column]) -> bool {
    let present: HashSet<String> = columns.iter().map(|column| column.name.to_ascii_lowercase()).collect();
    !object.structure.attributes.iter().all(|attribute| present.contains(&attribute.id.to_ascii_lowercase()))
}

/// The columns that need another declaration, each with that.
pub(super) fn misdeclared(object: &Object, columns: &[Column]) -> Vec<(String, String)> {
    let mended = |column: &Column| {
        let attribute = object.structure.attributes.iter().find(|attribute| column.is(&attribute.id))?;
        Some((column.name.clone(), mended_type(column, attribute.ty)?))
    };
    columns.iter().filter(|column| column.affinity() == Affinity::Numeric).filter_map(mended).collect()
}

impl Repository {
    pub(super) fn drifts(&self) -> Result<Vec<(Object, Drift)>> {
        self.drifts_among(self.objects()?)
    }

    /// Adopted tables have no triggers, and are compared only when they are needed.
    pub(super) fn drifts_among(&self, mut objects: Vec<Object>) -> Result<Vec<(Object, Drift)>> {
        objects.retain(|object| object.class().has_rows() && !object.structure.is_adopted());
        let (own, users): (Vec<_>, Vec<_>) =
            self.entries("name GLOB '_pp_*' OR type = 'index'", ())?.into_iter().partition(Entry::is_own);
        let own: HashMap<&str, &Entry> = own.iter().map(|entry| (entry.name.as_str(), entry)).collect();
        let indexed: HashSet<String> = users.iter().map(|index| index.table.to_ascii_lowercase()).collect();
        let mut drifts = Vec::new();
        for object in objects {
            let (table, name, columns) = (Table::of(&object), object.sql_name(), self.columns(object.sql_name())?);
            // A table that is renamed takes its triggers along.
            let trigger = |event: &str| own.get(table.own_name(event).as_str()).filter(|entry| entry.is_on(name));
            let is_current = || {
                let indexes =
                    if indexed.contains(&name.to_ascii_lowercase()) { self.unique_indexes(name)? } else { Vec::new() };
                anyhow::Ok(trigger("insert").is_some_and(|entry| table.create_capture(&indexes).contains(&entry.sql)))
            };
            let drift = if lacks_columns(&object, &columns) {
                Drift::Broken
            } else if !TRIGGER_EVENTS.iter().all(|event| trigger(event).is_some())
                || !own.contains_key(table.edits().as_str())
            {
                Drift::Unwatched
            } else if columns.len() > object.structure.width() {
                Drift::NewColumns
            } else if self.first::<i64>(&format!("SELECT 1 FROM {} LIMIT 1", table.edits()), ())?.is_some() {
                Drift::Rows
            } else if !is_current()? || !misdeclared(&object, &columns).is_empty() {
                Drift::Stale
            } else {
                continue;
            };
            drifts.push((object, drift));
        }
        Ok(drifts)
    }

    /// Fails, saying why, where another client has taken the table or a column away.
    pub fn require_table(&self, object: &Object) -> Result<()> {
        if object.class().has_rows()
            && !object.structure.is_adopted()
            && lacks_columns(object, &self.columns(object.sql_name())?)
        {
            let message =
                format!("another client has dropped or renamed the table of {}, or a column of it", object.path);
            bail!(
                failed(message).hint("put it back as it was, or bring a backup back with `pputil repo restore FILE`")
            );
        }
        Ok(())
    }

    pub(super) fn with_new_columns(&self, object: &Object) -> Result<Structure> {
        let mut structure = object.structure.clone();
        for column in self.columns(object.sql_name())? {
            if !object.structure.attributes.iter().any(|attribute| column.is(&attribute.id)) {
                let sampled =
                    column.holds_times().then(|| self.sampled_type(object.sql_name(), &column.name)).transpose()?;
                let ty = sampled.flatten().unwrap_or(column.ty());
                let at = structure.add(Attribute { declared: false, ..Attribute::new(&column.name, ty) });
                if structure.attributes[at].id != column.name {
                    bail!(
                        failed(format!(
                            "{} has a new column {} that is named like an attribute",
                            object.path, column.name
                        ))
                        .hint("rename the column")
                    );
                }
            }
        }
        Ok(structure)
    }

    pub(super) fn has_external_edits(&self, objects: Vec<Object>) -> Result<bool> {
        Ok(self.drifts_among(objects)?.iter().any(|(_, drift)| !matches!(drift, Drift::Broken | Drift::Stale)))
    }

    /// The table of a foreign key that needs the index on the object's unique key.
    pub(super) fn relying_on_code(&self, object: &Object) -> Result<Option<String>> {
        let code =
            Vec::from_iter(object.structure.unique_columns().into_iter().map(|at| &object.structure.attributes[at].id));
        let is_code = |columns: &[String]| {
            !code.is_empty()
                && columns.len() == code.len()
                && code.iter().all(|id| columns.iter().any(|column| column.eq_ignore_ascii_case(id)))
        };
        let keys = self.foreign_keys()?.into_iter();
        Ok(keys
            .filter(|key| key.parent.eq_ignore_ascii_case(&object.table_name()))
            .find(|key| is_code(&key.parent_columns))
            .map(|key| key.child))
    }
}

impl Transaction<'_> {
    pub(super) fn absorb_external_edits(&mut self) -> Result<()> {
        // A broken table must not stop work on the others; using it fails, and `repo check` says why.
        for (object, drift) in self.drifts()?.into_iter().filter(|(_, drift)| *drift != Drift::Broken) {
            if drift == Drift::Unwatched {
                self.watch_again(&object)?;
            }
            self.absorb(&object)?;
            self.renew(&object)?;
            self.adopt_columns(&object)?;
            self.judge_external_edits(object.key, drift == Drift::Unwatched)?;
        }
        self.close_external()
    }

    pub(super) fn close_external(&mut self) -> Result<()> {
        let comment = Some("edits by another SQLite client".to_owned());
        self.close_unjudged(&Note { user: None, action: Action::External, comment, signer: None }).map(drop)
    }

    /// Mends declarations, and makes triggers that know the table's present indexes.
    fn renew(&self, object: &Object) -> Result<()> {
        let whole = Object { structure: self.with_new_columns(object)?, ..object.clone() };
        let (table, mut retyped) = (Table::of(object), misdeclared(&whole, &self.columns(object.sql_name())?));
        let trigger = self.entries("name = ?", [table.own_name("insert")])?.pop();
        let is_current = |trigger: Entry| {
            anyhow::Ok(table.create_capture(&self.unique_indexes(object.sql_name())?).contains(&trigger.sql))
        };
        for at in (0..whole.structure.width())
            .filter(|&at| whole.structure.attributes[at].ty.is_real() && !retyped.is_empty())
            .collect::<Vec<_>>()
        {
            if self.has_long_integer(&whole, at)? {
                retyped.retain(|(name, _)| *name != whole.structure.attributes[at].id);
            }
        }
        if retyped.is_empty() && trigger.map_or(Ok(false), is_current)? {
            return Ok(());
        }
        self.connection.execute_batch(&table.drop_capture())?;
        if !retyped.is_empty() {
            let rows = Spool::of(self.scan(&whole)?)?;
            self.connection.execute_batch("SAVEPOINT mending")?;
            // A user's check may not hold under the new declaration, and that must not stop all work.
            let undo = self.rebuild(&whole, &retyped, &rows).map_or("ROLLBACK TO mending;", |()| "");
            anyhow::ensure!(!self.connection.is_autocommit(), "the table of {} could not be written", object.path);
            self.connection.execute_batch(&format!("{undo} RELEASE mending"))?;
            self.try_code_index(object)?;
        }
        self.watch(object)
    }

    /// Makes a step of the noted rows that really differ now.
    pub(super) fn absorb(&mut self, object: &Object) -> Result<Counts> {
        let (repository, edits) = (self.repository(), Table::of(object).edits());
        let mut recorder = self.recorder(object)?;
        let mut lookup = repository.lookup(object)?;
        let mut statement = repository.connection.prepare(&format!("SELECT * FROM {edits} ORDER BY _pp_id"))?;
        let (mut noted_rows, mut image) = (statement.query(())?, RowBuf::default());
        while let Some(noted) = noted_rows.next()? {
            let id = noted.get(0)?;
            read_cells(noted, 2..2 + object.structure.width(), &mut image)?;
            let (before, now) = (noted.get::<_, bool>(1)?.then(|| image.row()), lookup.row(id)?);
            let after = now.as_ref().map(RowBuf::row);
            if before != after {
                recorder.note(id, before, after)?;
            }
        }
        self.run(&format!("DELETE FROM {edits}"), ())?;
        self.end_step(recorder)
    }

    /// With edits unseen, no earlier state can be trusted: the next update has no base, and asks before it changes a row.
    fn watch_again(&mut self, object: &Object) -> Result<()> {
        let table = Table::of(object);
        self.connection.execute_batch(&(table.drop_capture() + &table.drop_indexes()))?;
        // Repeated ids are for `repo check` to name.
        let _ = self.connection.execute_batch(&table.create_period_indexes());
        self.watch(object)?;
        self.try_code_index(object)?;
        self.reserve_ids(object, self.largest_own_id(object)?.unwrap_or(0))?;
        self.run("UPDATE _pp_steps SET reachable = 0 WHERE object = ?", [object.key])?;
        let recorder = self.recorder(object)?;
        self.end_step_with(recorder, Some(self.store_structure(&object.structure)?)).map(drop)
    }

    /// A column that another client added becomes an attribute, and its values that client's edits.
    fn adopt_columns(&mut self, object: &Object) -> Result<()> {
        let structure = self.with_new_columns(object)?;
        let known = object.structure.width();
        if structure.width() == known {
            return Ok(());
        }
        let object = self.define(&object.path, structure)?;
        let mut recorder = self.recorder(&object)?;
        self.scan(&object)?.each_row(|id, row| {
            let before: RowBuf =
                row.cells().enumerate().map(|(at, cell)| if at < known { cell } else { Default::default() }).collect();
            if before.row() == row { Ok(()) } else { recorder.note(id, Some(before.row()), Some(row)) }
        })?;
        self.end_step(recorder).map(drop)
    }
}
