//! What every import is given, whatever it loads.

use std::path::PathBuf;

use anyhow::Result;

use super::report::{Ending, Report};
use crate::input;
use crate::model::error::failed;
use crate::model::policy::DeleteLimit;
use crate::model::remark::Remark;
use crate::store::transaction::{Action, Note};
use crate::store::{Repository, Transaction};

pub struct Request {
    pub user: String,
    pub file: PathBuf,
    pub reading: input::Options,
    pub comment: Option<String>,
    pub max_deletes: Option<DeleteLimit>,
    /// A warning fails the import.
    pub is_strict: bool,
    /// A cell that the file says nothing of keeps its stored value.
    pub keeps_absent: bool,
    pub ending: Ending,
}

impl Request {
    /// `work` loads the file and closes the revision. If the import fails, what it found stays in the reading's notes.
    pub fn perform(
        &self,
        repository: &Repository,
        work: impl FnOnce(&mut Transaction, &mut Report) -> Result<()>,
    ) -> Result<Report> {
        let (mut transaction, notes) = (repository.begin()?, &self.reading.notes);
        let mut report = Report { max_deletes: self.max_deletes, ..Report::default() };
        let outcome = work(&mut transaction, &mut report)
            .and_then(|()| self.judge_cut(&report))
            .and_then(|()| self.judge_part(&report));
        report.remarks.splice(0..0, notes.take());
        let mut report = self.accept(outcome, report)?;
        report.account = (self.ending == Ending::DryRun).then(|| notes.account(std::mem::take));
        report.end(transaction, self.ending)
    }

    /// Fails with `outcome`, or for a warning where none is taken. The report's remarks then stay in the notes.
    pub fn accept(&self, outcome: Result<()>, report: Report) -> Result<Report> {
        let has_warned =
            !report.skipped.is_empty() || report.remarks.iter().any(|remark| matches!(remark, Remark::Warning(_)));
        let strict = || {
            failed("the file gave warnings, and --strict takes none; nothing was changed")
                .hint("each warning names what settles it")
        };
        let Some(error) = outcome.err().or((self.is_strict && has_warned).then(|| strict().into())) else {
            return Ok(report);
        };
        let skipped = report.skipped.into_iter().map(Remark::Warning);
        self.reading.notes.keep(report.remarks.into_iter().chain(skipped).collect());
        Err(error)
    }

    /// A file that seems cut off may only add.
    fn judge_cut(&self, report: &Report) -> Result<()> {
        let Some(line) = self.reading.notes.cut_line() else { return Ok(()) };
        let cut = input::cut_off(line);
        if report.entries.iter().any(|entry| entry.counts.updated + entry.counts.deleted > 0) {
            return Err(anyhow::Error::from(cut).context(input::name_of(&self.file)));
        }
        self.reading.notes.warn(format!("{cut}; if it is whole, --last-line {line} says so"));
        Ok(())
    }

    /// What may be the wrong sheet removes nothing.
    fn judge_part(&self, report: &Report) -> Result<()> {
        let removes = report.entries.iter().any(|entry| entry.counts.deleted > 0);
        let Some(doubt) = self.reading.notes.doubted_part().filter(|_| removes) else { return Ok(()) };
        let message =
            format!("{}: {doubt}, and the import would remove rows; nothing was changed", input::name_of(&self.file));
        Err(failed(message).hint("--sheet says which is meant").into())
    }

    /// With no comment, the history names the file.
    pub fn note(&self) -> Note {
        let comment = self.comment.clone().unwrap_or_else(|| input::name_of(&self.file));
        Note::new(&self.user, Action::Import, Some(comment))
    }
}
