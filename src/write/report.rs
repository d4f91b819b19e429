//! What a command did or would do.

use anyhow::Result;

use super::conflicts::Conflicts;
use super::details::Details;
use super::details::{View, each_change_of_content};
use crate::change::Counts;
use crate::matching::by_content::Side;
use crate::model::error::{Exit, Failure, Violation, conflict, exit_of};
use crate::model::named_enum;
use crate::model::path::ObjectPath;
use crate::model::projection::Projection;
use crate::model::structure::Class;
use crate::model::structure::Structure;
use crate::model::text::counted;
use crate::model::value::Type;
use crate::store::Transaction;
use crate::store::history::Effect;
use crate::store::transaction::Note;
use crate::store::{Object, Repository};
use crate::system::spool::Spool;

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
    /// The counts and changes have been given in terms that say more than the journal's.
    pub is_counted: bool,
    pub kept: u64,
    pub conflicts: u64,
    /// How its structure changed.
    pub structure: Vec<String>,
    pub base: Option<BaseKind>,
    /// Elements of the target that took another `KEY`.
    pub moved: Vec<Moved>,
}

#[derive(Clone)]
pub struct Moved {
    pub element: String,
    pub from: i64,
    pub to: i64,
    /// It made room for another element, as against taking the key that the source has for it.
    pub was_displaced: bool,
}

impl std::fmt::Display for Moved {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{} moves from KEY {} to KEY {}", self.element, self.from, self.to)
    }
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
    /// The history went back too, so there may be changes and no revision.
    pub is_restore: bool,
    /// The rows of a table with no key are counted by what they hold, and not by their places.
    pub by_content: bool,
    pub entries: Vec<Entry>,
    pub sequence_before: i64,
    pub sequence_after: i64,
    pub remarks: Vec<Remark>,
    /// Rows or objects that were left out, each with the reason.
    pub skipped: Vec<String>,
    pub conflicts: Conflicts,
    /// Every change, where that was asked for.
    pub changes: Option<Details>,
    /// Why nothing was written, where that is a conflict.
    pub stop: Option<Failure>,
}

impl Report {
    pub const MOVES_IN_BRIEF: usize = 10;

    pub fn entry(&mut self, path: &ObjectPath, has_rows: bool) -> &mut Entry {
        let at = self.entries.iter().rposition(|entry| entry.path == *path).unwrap_or_else(|| {
            let (counts, structure, moved) = (Counts::default(), Vec::new(), Vec::new());
            self.entries.push(Entry {
                path: path.clone(),
                has_rows,
                counts,
                is_counted: false,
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
            entry.has_rows |= effect.counts.total() > 0;
            if entry.is_counted {
                continue;
            }
            entry.structure = effect.describe();
            // The application's table is only no longer managed.
            if layout.is_adopted() && effect.after.is_none() {
                continue;
            }
            entry.counts = transaction.net_counts(&effect)?;
            self.warn_of_lost_types(&effect);
            match effect.before.as_ref().zip(transaction.object_by_key(effect.object)?) {
                Some((before, object)) if self.by_content && layout.is_keyless_table() && effect.counts.updated > 0 => {
                    self.tally_content(transaction, &effect, before, &object)?
                }
                _ => self.changes.iter_mut().try_for_each(|changes| changes.add_effect(transaction, &effect))?,
            }
        }
        self.count_conflicts();
        Ok(())
    }

    pub fn count_conflicts(&mut self) {
        let counts: Vec<_> = self.conflicts.counts().map(|(path, count)| (path.clone(), count)).collect();
        for (path, count) in counts {
            let entry = self.entry(&path, true);
            (entry.conflicts, entry.has_rows) = (count, true);
        }
    }

    fn tally_content(
        &mut self,
        repository: &Repository,
        effect: &Effect,
        before: &Structure,
        object: &Object,
    ) -> Result<()> {
        let (layout, mut counts, mut earlier) = (object.structure.union(before), Counts::default(), Spool::default());
        repository.each_row_at(object, effect.first_step - 1, &layout, |id, row| earlier.push(id, Some(row)))?;
        let now = Spool::of(Projection::new(&object.structure, &layout).over(repository.scan(object)?)?)?;
        let (before, after) =
            (Side { rows: &earlier, structure: before }, Side { rows: &now, structure: &object.structure });
        each_change_of_content(&layout, before, after, |id, before, after| {
            counts.note(before, after);
            self.changes
                .iter_mut()
                .try_for_each(|changes| changes.add_change(View::new(&effect.path, &layout), id, before, after))
        })?;
        let entry = self.entry(&effect.path, true);
        entry.counts = counts;
        entry.structure.extend((counts.total() == 0).then(|| "rows reordered".to_owned()));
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
        transaction.write_back()?;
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
                    "correct it on one side; where the two sides' changes clash, another batch mode or --on-conflict may also settle it"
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
        let Some(mut stop) = self.stop.clone() else { return Ok(()) };
        let (lines, rest) = self.conflicts.listing();
        stop.message += &lines;
        if rest > 0 {
            stop.message += &format!(
                "\n  and {rest} more{}",
                if self.is_undo { "" } else { "; `update plan --rows` has them all" }
            );
        }
        Err(stop.into())
    }

    /// The elements that took another `KEY`, each with its object.
    pub fn moves(&self) -> impl Iterator<Item = (&ObjectPath, &Moved)> {
        self.entries.iter().flat_map(|entry| entry.moved.iter().map(move |moved| (&entry.path, moved)))
    }

    pub fn in_brief(&self) -> String {
        let more = self
            .moves()
            .count()
            .checked_sub(Self::MOVES_IN_BRIEF + 1)
            .map(|rest| format!("; and {}", counted(rest as u64 + 1, "more move")));
        let sum = |of: fn(&Entry) -> u64| self.entries.iter().map(of).sum::<u64>();
        let (inserted, updated, deleted) =
            (sum(|entry| entry.counts.inserted), sum(|entry| entry.counts.updated), sum(|entry| entry.counts.deleted));
        format!(
            "{inserted} inserted, {updated} updated, {deleted} deleted, {} kept, {}{}",
            sum(|entry| entry.kept),
            counted(sum(|entry| entry.conflicts), "conflict"),
            String::from_iter(
                self.moves().take(Self::MOVES_IN_BRIEF).map(|(path, moved)| format!("; {path}: {moved}")).chain(more)
            )
        )
    }
}
