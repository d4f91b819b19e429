//! Records how a run ended, and takes back one that stopped or was killed.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::{Run, STAGE_PREFIX, Summary};
use crate::cfg::script::Kind;
use crate::cfg::{Target, checksums, process, release};
use crate::model::error::{Exit, exit_of, failed};
use crate::store::first_line;
use crate::store::runs::{Outcome, Topic};
use crate::store::transaction::Action;
use crate::write::report::Report;
use crate::write::undo::undo_within;

/// So that a night on which nothing ran is in the history too.
pub fn record_refusal(target: Target, folder: &Path, error: &anyhow::Error) -> Result<()> {
    let (transaction, folder) =
        (target.repository.begin_records()?, folder.canonicalize().unwrap_or(folder.to_owned()));
    let run = transaction.start_run(target.user, &folder.to_string_lossy(), true)?;
    transaction.finish_run(run, Outcome::NotStarted, Some(exit_of(error) as i64), Some(&first_line(error)))?;
    let check = target.check_command(&folder);
    transaction.add_run_events(run, &vec![(Topic::Next, check)])?;
    transaction.commit()
}

impl Run<'_> {
    pub(super) fn finish(mut self, performed: Result<()>) -> Result<Summary> {
        let Err(error) = performed else { return self.finish_well() };
        let mut error = crate::store::explained(error);
        self.log.write(&format!("error: {error:#}"));
        let is_refused_whole = exit_of(&error) == Exit::Refused && self.ledger.events.is_empty();
        let outcome = if is_refused_whole { Outcome::NotStarted } else { self.roll_back(false) };
        if let Some(target) = self.target.filter(|_| self.ledger.events.iter().all(|event| event.0 != Topic::Next)) {
            self.tell(Topic::Next, target.check_command(&self.planner.folder.path));
        }
        if outcome == Outcome::RollbackFailed {
            error = error.context("the rollback failed, so changes remain; the run had stopped");
        }
        self.summary.events = self.ledger.events.clone();
        // If this cannot be recorded, the ledger stays and the next run recovers.
        let recorded = self.record_end(outcome, Some(exit_of(&error)), Some(&first_line(&error)));
        if let Err(cause) = recorded.and_then(|()| self.ledger.clear()) {
            self.log.warn(format!("the end of the run is not recorded: {}", first_line(&cause)));
        }
        Ok(Summary { outcome, error: Some(error), ..self.summary })
    }

    fn finish_well(mut self) -> Result<Summary> {
        let outcome = if self.summary.failures == 0 { Outcome::Done } else { Outcome::DoneWithFailures };
        self.summary.events = self.ledger.events.clone();
        if let Err(error) = self.record_end(outcome, Some(self.summary.exit()), None) {
            // The next run would take it for one that was killed, and roll it back.
            return self.finish(Err(error.context("the end of the run cannot be recorded")));
        }
        if let Err(error) = self.tidy().and(self.ledger.clear()) {
            self.summary.failures += 1;
            self.log.warn(format!("{error:#}"));
        }
        Ok(Summary { outcome, ..self.summary })
    }

    /// Takes back a run that was killed. If anything of it is left, this run does not start.
    pub(super) fn recover(&mut self) -> Result<()> {
        let runs = self.target.map(|target| target.repository.runs()).transpose()?.unwrap_or_default();
        let is_stage =
            |folder: &PathBuf| folder.file_name().is_some_and(|name| name.to_string_lossy().starts_with(STAGE_PREFIX));
        if let Some(stage) = self.ledger.stage.take().filter(is_stage) {
            for id in process::working_in(&stage) {
                self.log.warn(format!("process {id}, which a step of the last run started, is still running"));
            }
            let _ = fs::remove_dir_all(stage);
        }
        // It may have been killed between its last two writes.
        if runs.iter().any(|run| {
            Some(run.number) == self.ledger.run && !matches!(run.outcome, Outcome::Running | Outcome::NotStarted)
        }) {
            return self.ledger.clear();
        }
        // Or before its start was recorded, and another may have its number.
        self.ledger
            .run
            .take_if(|number| !runs.iter().any(|run| run.number == *number && run.outcome == Outcome::Running));
        self.log.warn("the last run did not finish");
        let outcome = self.roll_back(true);
        let message = match outcome {
            Outcome::RollbackFailed => "it did not finish, and the next run could not take all of it back",
            _ => "it did not finish, and the next run recovered",
        };
        self.record_end(outcome, None, Some(message))?;
        self.ledger.clear()?;
        ensure!(
            outcome != Outcome::RollbackFailed,
            failed("the last run could not be taken back whole, so this one does not start")
                .hint("settle what is left, which `pputil cfg history` keeps; the next run then goes ahead")
        );
        Ok(())
    }

    /// What cannot be taken back waits until the run has succeeded.
    fn tidy(&self) -> Result<()> {
        let steps = &self.planner.folder.script.steps;
        if steps.iter().any(|step| matches!(step.kind, Kind::Msi { checksums: true, .. })) {
            checksums::record(&self.ledger, &self.copied)?;
        }
        self.planner.variables.save()?;
        let removes = steps.iter().any(|step| matches!(step.kind, Kind::Msi { removes_earlier: true, .. }));
        self.release.iter().filter(|_| removes).try_for_each(|release| release::remove_others(release))
    }

    /// Takes back the ledger's run. If its updates must stay, so do its files, which belong with them.
    fn roll_back(&mut self, spares_edits: bool) -> Outcome {
        if !self.ledger.rolls_back {
            self.log.warn("what the run did stays, since it had --no-rollback");
            return Outcome::Stopped;
        }
        let undone = self.standing_revisions().unwrap_or_default();
        let left = match self.undo_updates() {
            Ok(()) if spares_edits => {
                let revisions = undone.iter().filter_map(|&number| self.target?.repository.revision(number).ok());
                revisions.for_each(|undone| {
                    self.log.warn(format!(
                        "undid its revision {} ({})",
                        undone.number,
                        undone.note.comment.unwrap_or_default()
                    ))
                });
                self.ledger.take_back(true)
            }
            Ok(()) => {
                self.ledger.keep_edits().into_iter().for_each(|kept| self.log.warn(kept));
                self.ledger.take_back(false)
            }
            Err(error) => self.leave_updates(&error),
        };
        if left.is_empty() {
            self.log.notice("rolled back: the repository and the copied files are as they were");
            return Outcome::RolledBack;
        }
        self.log.warn(format!("THE ROLLBACK FAILED, and needs a person. All that is left:\n  {}", left.join("\n  ")));
        left.into_iter().for_each(|line| self.tell(Topic::Left, line));
        Outcome::RollbackFailed
    }

    fn leave_updates(&mut self, error: &anyhow::Error) -> Vec<String> {
        let revisions = self.standing_revisions().unwrap_or_default();
        for command in self
            .target
            .into_iter()
            .flat_map(|target| revisions.iter().map(move |number| target.command(&format!("undo {number}"))))
        {
            self.tell(Topic::Next, command);
        }
        let undoing = Vec::from_iter(revisions.iter().map(|number| format!("`pputil undo {number}`"))).join(", then ");
        let numbers = Vec::from_iter(revisions.iter().map(i64::to_string)).join(", ");
        let updates = format!("its updates (revision {numbers}), to be taken back by {undoing}: {}", first_line(error));
        [updates].into_iter().chain(self.ledger.leave_all("it stays with the updates")).collect()
    }

    /// Newest first. The application's own edits may stand between two updates of a run.
    fn standing_revisions(&self) -> Result<Vec<i64>> {
        let Some(Target { repository, .. }) = self.target else { return Ok(Vec::new()) };
        let run = repository.runs()?.into_iter().find(|run| Some(run.number) == self.ledger.run);
        let revisions =
            run.and_then(|run| run.revisions).into_iter().flatten().rev().map(|number| repository.revision(number));
        let mut revisions = revisions.collect::<Result<Vec<_>>>()?;
        revisions.retain(|revision| {
            revision.undone_by.is_none() && matches!(revision.note.action, Action::Apply | Action::Script)
        });
        Ok(revisions.iter().map(|revision| revision.number).collect())
    }

    fn undo_updates(&self) -> Result<()> {
        let Some(Target { repository, user }) = self.target else { return Ok(()) };
        if self.standing_revisions()?.is_empty() {
            return Ok(());
        }
        let mut transaction = repository.begin()?;
        for number in self.standing_revisions()? {
            let mut report = Report::default();
            let outcome = undo_within(&mut transaction, user, number, &mut report);
            report.stop_on(outcome).and_then(|()| report.refuse_if_stopped())?;
            report.revision.map_or(Ok(()), |undoing| transaction.note_rollback(undoing))?;
        }
        transaction.commit()
    }

    fn record_end(&mut self, outcome: Outcome, exit: Option<Exit>, message: Option<&str>) -> Result<()> {
        self.log.write(&format!("run ended: {outcome}"));
        let Some((target, run)) = self.target.zip(self.ledger.run) else { return Ok(()) };
        let transaction = target.repository.begin_records()?;
        self.attempts.iter().try_for_each(|attempt| transaction.log_attempt(attempt))?;
        transaction.add_run_events(run, &self.ledger.events)?;
        transaction.finish_run(run, outcome, exit.map(|exit| exit as i64), message)?;
        transaction.commit()
    }
}
