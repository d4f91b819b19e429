//! A script's own transactions, which are savepoints inside the run's.

use super::Workspace;
use crate::fore::value::fault::{Outcome, fatal};
use crate::model::error::failed;
use crate::store::savepoint::Savepoint;

/// What a script's `StartTransaction` began.
pub struct Nested {
    number: usize,
    savepoint: Savepoint,
    commits_itself: bool,
    updates_before: usize,
    /// One inside it has been committed.
    holds_commit: bool,
}

impl Workspace<'_, '_> {
    /// Gives its number.
    pub fn begin_nested(&mut self, commits_itself: bool) -> Outcome<usize> {
        self.transaction()?;
        let savepoint = self.settled().and_then(|_| self.transaction()?.savepoint().map_err(fatal))?;
        self.nested_so_far += 1;
        self.nested.push(Nested {
            number: self.nested_so_far,
            savepoint,
            commits_itself,
            updates_before: self.updates.len(),
            holds_commit: false,
        });
        Ok(self.nested_so_far)
    }

    /// Ends it after any inside it, and gives whether it was open. With no word on it, each ends as it said at its start.
    pub fn end_nested(&mut self, wanted: usize, keeps: Option<bool>) -> Outcome<bool> {
        let is_open = self.nested.iter().any(|nested| nested.number == wanted);
        while let Some(Nested { number, savepoint, commits_itself, updates_before, holds_commit }) =
            self.nested.pop_if(|last| is_open && last.number >= wanted)
        {
            let keeps = keeps.filter(|_| number == wanted);
            if keeps.unwrap_or(commits_itself) {
                self.transaction()?.keep(savepoint).map_err(fatal)?;
                self.nested.last_mut().into_iter().for_each(|outer| outer.holds_commit = true);
                continue;
            }
            if keeps.is_none() && holds_commit {
                let failure =
                    failed("a transaction was left with no Commit, and would take back a later one that was committed");
                return Err(fatal(failure.hint("end each with Commit or Rollback before the next starts")));
            }
            if keeps.is_none() {
                self.warn_once(
                    "a transaction was left with no Commit, so all that was changed since its start is taken back",
                );
            }
            self.drafts.clear();
            self.updates.truncate(updates_before);
            self.transaction()?.take_back(savepoint).map_err(fatal)?;
        }
        Ok(is_open)
    }

    pub(super) fn end_all_nested(&mut self) -> Outcome<()> {
        self.nested
            .first()
            .map(|outermost| outermost.number)
            .map_or(Ok(()), |number| self.end_nested(number, None).map(drop))
    }
}
