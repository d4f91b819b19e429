//! Takes what triggers noted of other clients' edits into the journal.

use std::collections::HashSet;

use anyhow::{Result, bail};

use super::rows::read_cells;
use super::table::{TRIGGER_EVENTS, Table, type_of_declared};
use super::transaction::{Action, Note};
use super::{Object, Repository, Transaction};
use crate::change::Counts;
use crate::model::error::failed;
use crate::model::row::RowBuf;
use crate::model::structure::{Attribute, Structure};

/// How an object's table stands against what pputil knows of it.
#[derive(PartialEq)]
pub(super) enum Drift {
    None,
    Rows,
    NewColumns,
    /// The triggers are gone, so edits may have passed unseen.
    Unwatched,
    /// The table or one of its columns is gone.
    Broken,
}

fn lacks_columns(object: &Object, columns: &[(String, String)]) -> bool {
    let present: HashSet<String> = columns.iter().map(|(name, _)| name.to_ascii_lowercase()).collect();
    !object.structure.attributes.iter().all(|attribute| present.contains(&attribute.id.to_ascii_lowercase()))
}

impl Repository {
    pub(super) fn drifts(&self) -> Result<Vec<(Object, Drift)>> {
        self.drifts_among(self.objects()?)
    }

    pub(super) fn drifts_among(&self, objects: Vec<Object>) -> Result<Vec<(Object, Drift)>> {
        let own: HashSet<String> =
            self.column("SELECT name FROM sqlite_schema WHERE name GLOB '_pp_*'", ())?.into_iter().collect();
        let mut drifts = Vec::new();
        for object in objects.into_iter().filter(|object| object.class().has_rows()) {
            let (table, columns) = (Table::of(&object), self.columns_of(&object)?);
            let drift = if lacks_columns(&object, &columns) {
                Drift::Broken
            } else if !TRIGGER_EVENTS.iter().chain(&["edits"]).all(|purpose| own.contains(&table.own_name(purpose))) {
                Drift::Unwatched
            } else if columns.len() > object.structure.width() {
                Drift::NewColumns
            } else if self.first::<i64>(&format!("SELECT 1 FROM {} LIMIT 1", table.edits()), ())?.is_some() {
                Drift::Rows
            } else {
                Drift::None
            };
            if drift != Drift::None {
                drifts.push((object, drift));
            }
        }
        Ok(drifts)
    }

    /// Fails, saying why, where another client has taken the table or a column away.
    pub fn require_table(&self, object: &Object) -> Result<()> {
        if object.class().has_rows() && lacks_columns(object, &self.columns_of(object)?) {
            let message =
                format!("another client has dropped or renamed the table of {}, or a column of it", object.path);
            bail!(failed(message).hint("put it back as it was, or restore a backup"));
        }
        Ok(())
    }

    pub(super) fn with_new_columns(&self, object: &Object) -> Result<Structure> {
        let mut structure = object.structure.clone();
        for (name, declared) in self.columns_of(object)? {
            if !object.structure.attributes.iter().any(|attribute| attribute.id.eq_ignore_ascii_case(&name)) {
                let at =
                    structure.add(Attribute { declared: false, ..Attribute::new(&name, type_of_declared(&declared)) });
                if structure.attributes[at].id != name {
                    bail!(
                        failed(format!("{} has a new column {name} that is named like an attribute", object.path))
                            .hint("rename the column")
                    );
                }
            }
        }
        Ok(structure)
    }

    pub(super) fn has_external_edits(&self, objects: Vec<Object>) -> Result<bool> {
        Ok(self.drifts_among(objects)?.iter().any(|(_, drift)| *drift != Drift::Broken))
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
            self.adopt_columns(&object)?;
            self.judge_external_edits(object.key, drift == Drift::Unwatched)?;
        }
        let comment = Some("edits by another SQLite client".to_owned());
        self.close_unjudged(&Note { user: None, action: Action::External, comment, signer: None }).map(drop)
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
        self.connection.execute_batch(&(table.drop_capture() + &table.create_capture()))?;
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
