//! Takes what triggers noted of other clients' edits into the journal.

use super::engine::Column;
use super::engine::Sql;
use super::engine::Watch;

use anyhow::{Result, bail};

use super::transaction::{Action, Note};
use super::{Object, Repository, Transaction};
use crate::change::Counts;
use crate::model::error::failed;
use crate::model::row::RowBuf;
use crate::model::structure::{Attribute, Structure};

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

impl Repository {
    pub(super) fn drifts(&self) -> Result<Vec<(Object, Drift)>> {
        self.drifts_among(self.objects()?)
    }

    /// Adopted tables have no triggers, and are compared only when they are needed.
    pub(super) fn drifts_among(&self, mut objects: Vec<Object>) -> Result<Vec<(Object, Drift)>> {
        objects.retain(|object| object.class().has_rows() && !object.structure.is_adopted());
        let watches = self.engine.watches(&objects)?;
        let drift = |object: &Object, watch: Watch| {
            Some(match () {
                () if self.lacks_columns(object, &watch.columns) => Drift::Broken,
                () if !watch.has_triggers => Drift::Unwatched,
                () if watch.columns.len() > object.structure.width() => Drift::NewColumns,
                () if watch.has_notes => Drift::Rows,
                () if watch.is_stale => Drift::Stale,
                () => return None,
            })
        };
        Ok(objects
            .into_iter()
            .zip(watches)
            .filter_map(|(object, watch)| drift(&object, watch).map(|drift| (object, drift)))
            .collect())
    }

    fn lacks_columns(&self, object: &Object, columns: &[Column]) -> bool {
        // Columns are nearly always in the attributes' order.
        let has = |(at, attribute): (usize, &Attribute)| {
            columns.iter().skip(at).chain(columns).any(|column| self.engine.is_column_of(column, attribute))
        };
        !object.structure.attributes.iter().enumerate().all(has)
    }

    /// Fails, saying why, where another client has taken the table or a column away.
    pub fn require_table(&self, object: &Object) -> Result<()> {
        if object.class().has_rows()
            && !object.structure.is_adopted()
            && self.lacks_columns(object, &self.engine.columns(object.sql_name())?)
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
        for column in self.engine.columns(object.sql_name())? {
            if !object.structure.attributes.iter().any(|attribute| self.engine.is_column_of(&column, attribute)) {
                let ty = self.engine.added_type(object.sql_name(), &column)?;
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
            self.engine.renew(&object, &Object { structure: self.with_new_columns(&object)?, ..object.clone() })?;
            self.adopt_columns(&object)?;
            self.judge_external_edits(object.key, drift == Drift::Unwatched)?;
        }
        self.close_external()
    }

    pub(super) fn close_external(&mut self) -> Result<()> {
        let comment = Some(format!("edits by another {} client", self.driver().product()));
        self.close_unjudged(&Note { user: None, action: Action::External, comment, signer: None }).map(drop)
    }

    /// Makes a step of the noted rows that really differ now.
    pub(super) fn absorb(&mut self, object: &Object) -> Result<Counts> {
        let (repository, mut recorder) = (self.repository(), self.recorder(object)?);
        let (noted, mut lookup) = (repository.engine.noted_rows(object)?, repository.lookup(object)?);
        lookup.expect(|| noted.cursor()?.ids())?;
        noted.cursor()?.each_entry(|id, before| {
            let now = lookup.row(id)?;
            let after = now.as_ref().map(RowBuf::row);
            if before == after { Ok(()) } else { recorder.note(id, before, after) }
        })?;
        self.engine.forget_notes(object)?;
        self.end_step(recorder)
    }

    /// With edits unseen, no earlier state can be trusted: the next update has no base, and asks before it changes a row.
    fn watch_again(&mut self, object: &Object) -> Result<()> {
        self.engine.watch_again(object)?;
        self.engine.try_code_index(object)?;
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
