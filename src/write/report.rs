//! What a command did or would do.

use anyhow::Result;

use super::details::Details;
use crate::change::{self, Counts};
use crate::model::error::{Exit, Failure, Violation, conflict, exit_of};
use crate::model::named_enum;
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::model::text::counted;
use crate::model::value::Type;
use crate::store::Transaction;
use crate::store::history::Effect;
use crate::store::transaction::Note;

/// Whether a command commits what it did.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Commit,
    DryRun,
}

named_enum! {
    /// What an update was merged against.
    BaseKind {
        Delivery = "delivery",
        Copy = "copy",
        None = "none",
    }
}

pub struct Entry {
    pub path: ObjectPath,
    pub has_rows: bool,
    pub counts: Counts,
    pub kept: u64,
    pub conflicts: u64,
    /// How its structure changed.
    pub structure: Vec<String>,
    pub base: Option<BaseKind>,
    /// Elements of the target that took another `KEY`.
    pub moved: Vec<Moved>,
}

pub struct Moved {
    pub element: String,
    pub from: i64,
    pub to: i64,
    /// It made room for another element, as against taking the key that the source has for it.
    pub was_displaced: bool,
}

pub enum Remark {
    Notice(String),
    Warning(String),
}

#[derive(Default)]
pub struct Report {
    pub revision: Option<i64>,
    /// What one command adds to the JSON.
    pub extra: Vec<(&'static str, i64)>,
    pub dry_run: bool,
    pub is_undo: bool,
    pub entries: Vec<Entry>,
    pub sequence_before: i64,
    pub sequence_after: i64,
    pub remarks: Vec<Remark>,
    /// Rows or objects that were left out, each with the reason.
    pub skipped: Vec<String>,
    pub conflicts: Details,
    /// Every change, where that was asked for.
    pub changes: Option<Details>,
    /// Why nothing was written, where that is a conflict.
    pub stop: Option<Failure>,
}

impl Report {
    pub fn entry(&mut self, path: &ObjectPath, has_rows: bool) -> &mut Entry {
        let at = self.entries.iter().rposition(|entry| entry.path == *path).unwrap_or_else(|| {
            let (counts, structure, moved) = (Counts::default(), Vec::new(), Vec::new());
            self.entries.push(Entry {
                path: path.clone(),
                has_rows,
                counts,
                kept: 0,
                conflicts: 0,
                structure,
                base: None,
                moved,
            });
            self.entries.len() - 1
        });
        &mut self.entries[at]
    }

    pub fn notice(&mut self, text: impl Into<String>) {
        self.remarks.push(Remark::Notice(text.into()));
    }

    pub fn warn(&mut self, text: impl Into<String>) {
        self.remarks.push(Remark::Warning(text.into()));
    }

    pub fn has_changes(&self) -> bool {
        self.entries.iter().any(|entry| entry.counts.total() > 0 || !entry.structure.is_empty())
            || self.sequence_before != self.sequence_after
    }

    /// Reads the counts of the open revision from the journal, so that they are what was really done.
    pub fn tally(&mut self, transaction: &Transaction) -> Result<()> {
        for effect in transaction.effects(transaction.open_revision())? {
            let Some(layout) = effect.layout() else { continue };
            let is_idle_part = layout.class == Class::Metadictionary && effect.counts.total() == 0;
            let entry = self.entry(&effect.path, layout.class.has_rows() && !is_idle_part);
            entry.path = effect.path.clone();
            entry.counts = transaction.net_counts(&effect)?;
            entry.structure = change::structure::describe(effect.before.as_ref(), effect.after.as_ref());
            self.warn_of_lost_types(&effect);
            if let Some(changes) = &mut self.changes {
                changes.add_effect(transaction, &effect)?;
            }
        }
        Ok(())
    }

    /// One mistyped value is enough for this, and it changes what conditions and constraints mean.
    fn warn_of_lost_types(&mut self, effect: &Effect) {
        let Some((before, after)) = effect.before.as_ref().zip(effect.after.as_ref()).filter(|_| !self.is_undo) else {
            return;
        };
        for new in after.attributes.iter().filter(|new| new.ty == Type::Text && !new.declared) {
            if let Some(old) = before.attribute(&new.origin).filter(|old| old.ty != Type::Text) {
                self.warn(format!(
                    "{} of {} changes from {} to text, and then compares as text; if a value was mistyped, `pputil undo` takes it back",
                    new.id, effect.path, old.ty.name()
                ));
            }
        }
    }

    /// Tallies, judges and closes the open revision.
    pub fn close(&mut self, transaction: &mut Transaction, note: &Note) -> Result<()> {
        self.tally(transaction)?;
        self.revision = transaction.close_revision(note)?;
        Ok(())
    }

    /// Commits, unless the command is a dry run or was stopped.
    pub fn end(mut self, transaction: Transaction, ending: Ending) -> Result<Self> {
        self.dry_run = ending == Ending::DryRun;
        self.sequence_before = transaction.sequence_at_start();
        self.sequence_after = if self.stop.is_some() { self.sequence_before } else { transaction.sequence()? };
        if self.dry_run || self.stop.is_some() {
            self.revision = None;
        } else {
            transaction.commit()?;
        }
        Ok(self)
    }

    pub fn finish(mut self, mut transaction: Transaction, note: &Note, ending: Ending) -> Result<Self> {
        self.close(&mut transaction, note)?;
        self.end(transaction, ending)
    }

    /// Takes in an error that the contract counts as a conflict, so that the report is still printed.
    pub fn stop_on(&mut self, outcome: Result<()>) -> Result<()> {
        let Err(error) = outcome else { return Ok(()) };
        if let Some(violation) = error.downcast_ref::<Violation>() {
            let hint = match self.is_undo {
                true => "undo the later revisions first; `pputil history` lists them",
                false => {
                    "correct the element, or the constraint, on one side; a wider batch mode or --on-conflict overwrite may also settle it"
                }
            };
            self.stop = Some(conflict(format!("{violation}; nothing was changed")).hint(hint));
        } else if exit_of(&error) == Exit::Conflict {
            self.stop = Some(error.downcast()?);
        } else {
            return Err(error);
        }
        Ok(())
    }

    /// Fails if the report was stopped, listing the first conflicts under the reason.
    pub fn refuse_if_stopped(&self) -> Result<()> {
        const LISTED: u64 = 20;
        const LINE: usize = 80;
        let Some(mut stop) = self.stop.clone() else { return Ok(()) };
        let mut count = 0;
        self.conflicts.each(|detail| {
            count += 1;
            if count <= LISTED {
                let parts = detail.conflict_parts(if self.is_undo { "undo" } else { "update" });
                let fits = parts.iter().map(|part| part.chars().count() + 2).sum::<usize>() <= LINE;
                stop.message += &format!("\n  {}", parts.join(if fits { "  " } else { "\n    " }));
            }
            Ok(())
        })?;
        if count > LISTED {
            let rest = format!("{} more", count - LISTED);
            stop.message +=
                &format!("\n  and {rest}{}", if self.is_undo { "" } else { "; `update plan --rows` has them all" });
        }
        Err(stop.into())
    }

    pub fn in_brief(&self) -> String {
        let sum = |of: fn(&Entry) -> u64| self.entries.iter().map(of).sum::<u64>();
        let (inserted, updated, deleted) =
            (sum(|entry| entry.counts.inserted), sum(|entry| entry.counts.updated), sum(|entry| entry.counts.deleted));
        format!(
            "{inserted} inserted, {updated} updated, {deleted} deleted, {} kept, {}",
            sum(|entry| entry.kept),
            counted(sum(|entry| entry.conflicts), "conflict")
        )
    }

    /// "2 conflicts in NSI/HS", if there are any.
    pub fn conflict_summary(&self) -> Option<String> {
        let disputed = self.entries.iter().filter(|entry| entry.conflicts > 0);
        let parts: Vec<_> =
            disputed.map(|entry| format!("{} in {}", counted(entry.conflicts, "conflict"), entry.path)).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }
}
