//! What a command did or would do.

mod tally;

pub use crate::model::remark::Remark;

use anyhow::Result;

use crate::change::Counts;
use crate::input::notes::Account;
use crate::matching::by_content::Side;
use crate::matching::by_content::each_change_of_content;
use crate::model::error::{Exit, Failure, Violation, conflict, exit_of};
use crate::model::named_enum;
use crate::model::path::ObjectPath;
use crate::model::policy::DeleteLimit;
use crate::model::projection::Projection;
use crate::model::text::counted;
use crate::store::Transaction;
use crate::store::history::Effect;
use crate::store::transaction::{Action, Note};
use crate::system::spool::Spool;
use crate::write::conflicts::Conflicts;
use crate::write::details::{Details, View};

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

#[derive(Default)]
pub struct Report {
    pub revision: Option<i64>,
    /// What one command adds to the JSON.
    pub extra: Vec<(&'static str, i64)>,
    /// In place of the policy's.
    pub max_deletes: Option<DeleteLimit>,
    /// The revision that an undo takes back, and what that was.
    pub undid: Option<(i64, String)>,
    /// How the file was read, in a dry run.
    pub account: Option<Account>,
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

    /// Tallies, judges and closes the open revision.
    pub fn close(&mut self, transaction: &mut Transaction, note: &Note) -> Result<()> {
        transaction.write_back()?;
        self.tally(transaction)?;
        if matches!(note.action, Action::Import | Action::Apply) {
            let deleted = |path: &_| {
                self.entries.iter().find(|entry| entry.path == *path).map_or(0, |entry| entry.counts.deleted)
            };
            crate::write::deletes::judge(transaction, self.max_deletes, deleted)?;
        }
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
                true => {
                    "undo the later revisions first, which `pputil history` lists; or remove or change the rows that are named"
                }
                false => {
                    "correct that row in the source, or here; if each side is sound by itself, another batch mode or --on-conflict may settle it"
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
        format!(
            "{}, {} kept, {}{}",
            self.rows_in_brief(),
            self.sum(|entry| entry.kept),
            counted(self.sum(|entry| entry.conflicts), "conflict"),
            String::from_iter(
                self.moves().take(Self::MOVES_IN_BRIEF).map(|(path, moved)| format!("; {path}: {moved}")).chain(more)
            )
        )
    }

    pub fn rows_in_brief(&self) -> String {
        format!(
            "{} inserted, {} updated, {} deleted",
            self.sum(|entry| entry.counts.inserted),
            self.sum(|entry| entry.counts.updated),
            self.sum(|entry| entry.counts.deleted)
        )
    }

    fn sum(&self, of: fn(&Entry) -> u64) -> u64 {
        self.entries.iter().map(of).sum()
    }
}
