//! The one way to write: steps gather into a revision, and revisions into a commit.

use super::engine::Sql;
use std::collections::BTreeMap;
use std::ops::Deref;

use anyhow::Result;

use super::touched::Touched;
use super::{Object, Repository};
use crate::model::path::ObjectPath;
use crate::model::{Named, named_enum};
use crate::system;

named_enum! {
    Action {
        Import = "import",
        Edit = "edit",
        Structure = "structure",
        Remove = "remove",
        Apply = "apply",
        Undo = "undo",
        Sql = "sql",
        Validation = "validation",
        External = "external",
 Adopt = "adopt",
 Rename = "rename",
 Restore = "restore",
        Script = "script",
    }
}

/// Who made a revision, and why.
#[derive(Clone)]
pub struct Note {
    pub user: Option<String>,
    pub action: Action,
    pub comment: Option<String>,
    pub signer: Option<String>,
}

impl Note {
    pub fn new(user: &str, action: Action, comment: Option<String>) -> Self {
        Self { user: Some(user.to_owned()), action, comment, signer: None }
    }
}

/// Dropping it rolls everything back, which is all that a dry run is.
pub struct Transaction<'r> {
    repository: &'r Repository,
    /// The number that the open revision will have.
    pub(super) revision: i64,
    /// What the open revision has done, by object.
    pub(super) touched: BTreeMap<i64, Touched>,
    /// The adopted tables that the open revision has read, each with the step after which its mirror equalled it.
    pub(super) in_step: BTreeMap<i64, i64>,
    sequence_at_start: i64,
}

impl Repository {
    /// Waits for the write lock, then makes a revision of what other clients have edited.
    pub fn begin(&self) -> Result<Transaction<'_>> {
        let mut transaction = self.begin_records()?;
        self.engine.lock_own_tables()?;
        transaction.absorb_external_edits()?;
        Ok(transaction)
    }

    /// For logs and policies, which can be written whatever state the objects are in.
    pub fn begin_records(&self) -> Result<Transaction<'_>> {
        self.release_snapshot()?;

        let mut transaction = Transaction {
            repository: self,
            revision: 0,
            touched: BTreeMap::new(),
            in_step: BTreeMap::new(),
            sequence_at_start: 0,
        };
        self.engine.begin()?;
        transaction.revision = self.latest_revision()? + 1;
        transaction.sequence_at_start = self.sequence()?;
        transaction.notice_copy()?;
        Ok(transaction)
    }

    /// Holds a snapshot in which every edit under `path` belongs to a revision. It writes only if one does not yet.
    pub fn settle_object(&self, path: &ObjectPath) -> Result<()> {
        self.settle_among(|| self.objects_within(path))
    }

    /// The same for all objects, but of the adopted tables only those that are wanted are read.
    pub fn settle_with(&self, is_wanted: impl Fn(&Object) -> bool) -> Result<()> {
        self.settle_among(|| {
            Ok(self
                .objects()?
                .into_iter()
                .filter(|object| !object.structure.is_adopted() || is_wanted(object))
                .collect())
        })
    }

    fn settle_among(&self, objects: impl Fn() -> Result<Vec<Object>>) -> Result<()> {
        self.hold_snapshot()?;
        let mut adopted = objects()?;
        adopted.retain(|object| object.structure.is_adopted() && self.has_moved_on(object).unwrap_or(true));
        if self.engine.is_writing() {
            // Beginning another transaction would end this one. It has recorded the edits of pputil's own tables.
            return adopted.first().map_or(Ok(()), |table| {
                anyhow::bail!("{} has edits that no revision has yet, and another change is under way", table.path)
            });
        }
        if !adopted.is_empty() {
            // Once is enough: a busy application would never let the two be equal.
            let mut transaction = self.begin()?;
            for key in adopted.iter().map(|object| object.key) {
                transaction.object_by_key(key)?.map(|object| transaction.catch_up(object)).transpose()?;
            }
            transaction.commit()?;
        }
        loop {
            self.hold_snapshot()?;
            if !self.has_external_edits(objects()?)? {
                return Ok(());
            }
            self.begin()?.commit()?;
        }
    }

    pub fn is_guest(&self) -> Result<bool> {
        self.one("SELECT is_guest FROM _pp_format", ())
    }

    pub fn latest_revision(&self) -> Result<i64> {
        self.one("SELECT coalesce(max(number), 0) FROM _pp_revisions", ())
    }
}

impl<'r> Transaction<'r> {
    /// For reading while a step holds the transaction.
    pub fn repository(&self) -> &'r Repository {
        self.repository
    }

    pub fn sequence_at_start(&self) -> i64 {
        self.sequence_at_start
    }

    pub fn open_revision(&self) -> i64 {
        self.revision
    }

    pub fn has_changed(&self, object: i64) -> bool {
        self.touched.contains_key(&object)
    }

    /// Judges the final state, and closes the open revision. There is none if nothing changed.
    pub fn close_revision(&mut self, note: &Note) -> Result<Option<i64>> {
        self.write_back()?;
        self.judge_references()?;
        self.engine.judge_deferred()?;
        self.in_step.clear();
        for (&key, touched) in &self.touched {
            if let Some(object) = self.object_by_key(key)? {
                self.validate(&object, touched)?;
            }
        }
        self.close_unjudged(note)
    }

    /// Closes the open revision as it is.
    pub fn close_unjudged(&mut self, note: &Note) -> Result<Option<i64>> {
        if self.touched.is_empty() {
            return Ok(None);
        }
        let (number, id) = (self.revision, i64::from_le_bytes(system::random()?));
        self.run(
            "INSERT INTO _pp_revisions (number, id, time, \"user\", action, comment, signer) VALUES (?, ?, ?, ?, ?, ?, ?)",
            (number, id, system::now().to_string(), &note.user, note.action.name(), &note.comment, &note.signer),
        )?;
        // A delivery that left an object equal to its update has already named the state.
        let name_states = "UPDATE _pp_steps SET head = ?2 WHERE head IS NULL
            AND step IN (SELECT max(step) FROM _pp_steps WHERE revision = ?1 GROUP BY object)";
        self.run(name_states, [number, id])?;
        self.touched.clear();
        self.revision += 1;
        Ok(Some(number))
    }

    pub fn commit(self) -> Result<()> {
        anyhow::ensure!(self.touched.is_empty(), "a revision was left open");
        self.engine.align_generated_keys()?;
        self.engine.commit()
    }

    /// A copy shares its past with the original, and pruning must keep the moment when they parted.
    fn notice_copy(&self) -> Result<()> {
        let identity = self.engine.identity()?;
        if self.run("UPDATE _pp_repository SET file = ?1 WHERE file IS DISTINCT FROM ?1", [identity])? > 0 {
            self.run("INSERT INTO _pp_copies SELECT max(step) FROM _pp_steps HAVING max(step) > (SELECT coalesce(max(step), 0) FROM _pp_copies)", ())?;
            self.engine.mend_copy()?;
        }
        Ok(())
    }
}

impl Deref for Transaction<'_> {
    type Target = Repository;

    fn deref(&self) -> &Repository {
        self.repository
    }
}

impl Drop for Transaction<'_> {
    fn drop(&mut self) {
        // If this fails, closing the connection rolls back.
        let _ = self.release_snapshot();
    }
}
