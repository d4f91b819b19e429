//! Records how a run ended, and takes back one that stopped or was killed.

use anyhow::Result;

use super::{Run, Summary};
use crate::cfg::script::Kind;
use crate::cfg::{Target, checksums, release};
use crate::model::error::{Exit, exit_of};
use crate::store::runs::Outcome;
use crate::store::transaction::Action;
use crate::write::report::Report;
use crate::write::undo::undo_within;

impl Run<'_> {
    pub(super) fn finish(mut self, performed: Result<()>) -> Result<Summary> {
        if let Err(error) = performed {
            let error = crate::store::explain(&error).map_or(error, Into::into);
            self.log.write(&format!("error: {error:#}"));
            let outcome = self.roll_back();
            let error = if outcome == Outcome::RollbackFailed {
                error.context("the rollback failed, so changes remain; the run had stopped")
            } else {
                error
            };
            // If this cannot be recorded, the ledger stays and the next run recovers.
            if self.record_end(outcome, Some(exit_of(&error)), format!("{error:#}").lines().next()).is_ok() {
                self.ledger.clear()?;
            }
            return Ok(Summary { outcome, error: Some(error), ..self.summary });
        }
        let (outcome, exit) = if self.summary.failures == 0 {
            (Outcome::Done, Exit::Done)
        } else {
            (Outcome::DoneWithFailures, Exit::Attention)
        };
        self.record_end(outcome, Some(exit), None)?;
        self.ledger.clear()?;
        if let Err(error) = self.tidy() {
            self.summary.failures += 1;
            self.log.warn(format!("{error:#}"));
        }
        Ok(Summary { outcome, ..self.summary })
    }

    pub(super) fn recover(&mut self) -> Result<()> {
        let runs = self.target.map(|target| target.repository.runs()).transpose()?.unwrap_or_default();
        // It may have been killed between its last two writes.
        if runs.iter().all(|run| Some(run.number) != self.ledger.run || run.outcome == Outcome::Running) {
            self.log.warn("the last run did not finish");
            let outcome = self.roll_back();
            self.record_end(outcome, None, Some("it did not finish, and the next run recovered"))?;
        }
        self.ledger.clear()
    }

    /// What cannot be taken back waits until the run has succeeded.
    fn tidy(&self) -> Result<()> {
        let steps = &self.planner.folder.script.steps;
        if steps.iter().any(|step| matches!(step.kind, Kind::Msi { checksums: true, .. })) {
            checksums::record(self.ledger.path(), &self.copied)?;
        }
        self.planner.variables.save()?;
        let removes = steps.iter().any(|step| matches!(step.kind, Kind::Msi { removes_earlier: true, .. }));
        self.release.iter().filter(|_| removes).try_for_each(|release| release::remove_others(release))
    }

    /// Takes back the ledger's run. If its updates must stay, so do its files, which belong with them.
    fn roll_back(&mut self) -> Outcome {
        if !self.ledger.rolls_back {
            self.log.warn("what the run did stays, since it had --no-rollback");
            return Outcome::Stopped;
        }
        match self.undo_updates().and_then(|()| self.ledger.take_back()) {
            Ok(()) => {
                self.log.notice("rolled back: the repository and the copied files are as they were");
                Outcome::RolledBack
            }
            Err(error) => {
                self.log.warn(format!("THE ROLLBACK FAILED, and needs a person: {error:#}"));
                self.log.warn(
                    "`pputil cfg history` names the run's revisions; `pputil undo N` takes each back, newest first",
                );
                Outcome::RollbackFailed
            }
        }
    }

    fn undo_updates(&self) -> Result<()> {
        let Some(Target { repository, user }) = self.target else { return Ok(()) };
        let Some(revisions) = repository
            .runs()?
            .into_iter()
            .find(|run| Some(run.number) == self.ledger.run)
            .and_then(|run| run.revisions)
        else {
            return Ok(());
        };
        let mut transaction = repository.begin()?;
        for number in revisions.rev() {
            let revision = transaction.revision(number)?;
            // The application's own edits may stand between two updates of a run.
            if revision.undone_by.is_none() && revision.note.action != Action::External {
                let mut report = Report::default();
                let outcome = undo_within(&mut transaction, user, number, &mut report);
                report.stop_on(outcome).and_then(|()| report.refuse_if_stopped())?;
            }
        }
        transaction.commit()
    }

    fn record_end(&mut self, outcome: Outcome, exit: Option<Exit>, message: Option<&str>) -> Result<()> {
        self.log.write(&format!("run ended: {outcome}"));
        let Some((target, run)) = self.target.zip(self.ledger.run) else { return Ok(()) };
        let transaction = target.repository.begin()?;
        transaction.finish_run(run, outcome, exit.map(|exit| exit as i64), message)?;
        transaction.commit()
    }
}
