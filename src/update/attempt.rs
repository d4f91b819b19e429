//! Applies an update for good, and logs the attempt however it ends.

use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use super::apply::{Options, apply_within};
use super::pefx::Package;
use crate::model::error::{Exit, exit_of, failed};
use crate::store::attempts::{Attempt, Fate};
use crate::store::transaction::Action;
use crate::store::{self, Repository};
use crate::write::report::{Ending, Report};

/// Who tries which file. The entry of the log is made from it.
pub struct Trial<'a> {
    pub user: &'a str,
    pub file: &'a Path,
    pub digest: Option<&'a str>,
    pub run: Option<i64>,
}

impl Trial<'_> {
    pub fn ended(&self, fate: Fate, detail: impl Into<String>) -> Attempt {
        let (user, file, digest) =
            (self.user.to_owned(), self.file.display().to_string(), self.digest.map(str::to_owned));
        Attempt { user, file, digest, fate, revision: None, detail: detail.into(), run: self.run }
    }

    pub fn done(&self, report: &Report) -> Attempt {
        let fate = if report.revision.is_some() { Fate::Applied } else { Fate::Unchanged };
        Attempt { revision: report.revision, ..self.ended(fate, report.in_brief()) }
    }

    pub fn stopped(&self, error: &anyhow::Error) -> Attempt {
        let fate = match exit_of(error) {
            Exit::Conflict => Fate::Conflict,
            Exit::Refused => Fate::Refused,
            _ => Fate::Failed,
        };
        self.ended(fate, first_line(error))
    }
}

/// For an auditor: only the counts stay, since a move or a reason to stop may quote an element.
pub fn hide_rows(attempt: &mut Attempt) {
    let has_counts = matches!(attempt.fate, Fate::Applied | Fate::Unchanged);
    let counts = attempt.detail.split(';').next().filter(|_| has_counts).unwrap_or_default();
    attempt.detail.truncate(counts.len());
}

pub fn first_line(error: &anyhow::Error) -> String {
    let text = store::explain(error).map_or_else(|| format!("{error:#}"), |failure| failure.message);
    text.lines().next().unwrap_or_default().to_owned()
}

/// `report` has the choices for conflicts. An attempt that ends well is logged with its revision.
pub fn apply(
    repository: &Repository,
    trial: &Trial,
    package: &Package,
    options: Options,
    mut report: Report,
) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let outcome = apply_within(&mut transaction, trial.user, package, options, &mut report);
    report.stop_on(outcome)?;
    if report.stop.is_none() {
        transaction.log_attempt(&trial.done(&report))?;
    }
    report.end(transaction, Ending::Commit)
}

/// For an attempt whose own transaction was rolled back.
pub fn log_failure(repository: &Repository, trial: &Trial, error: &anyhow::Error) -> Result<()> {
    if store::is_busy(error) {
        repository.set_wait(Duration::ZERO)?;
    }
    let transaction = repository.begin_records()?;
    transaction.log_attempt(&trial.stopped(error))?;
    transaction.commit()
}

/// The latest revision that stands of those that updates made, or that `file` did. A file that is gone is known by its name.
pub fn revision_to_undo(repository: &Repository, file: Option<&Path>) -> Result<i64> {
    let mut applies = repository.revisions()?;
    applies.retain(|revision| revision.note.action == Action::Apply);
    let see_log = "`pputil update log` lists the updates";
    let Some(file) = file else {
        let standing = applies.iter().find(|revision| revision.undone_by.is_none());
        return Ok(standing.ok_or_else(|| failed("there is no applied update to undo").hint(see_log))?.number);
    };
    let (log, name) = (repository.attempts(None)?, file.file_name().unwrap_or_default());
    let package = file.exists().then(|| Package::open(file)).transpose()?;
    let digest = package.map(|package| package.digest_in(repository).map(str::to_owned)).transpose()?;
    let is_meant = |attempt: &Attempt| match &digest {
        Some(_) => attempt.digest == digest,
        None => Path::new(&attempt.file).file_name() == Some(name),
    };
    let logged: Vec<_> =
        log.iter().map(|logged| &logged.attempt).filter(|attempt| attempt.revision.is_some()).collect();
    let anchor = digest.as_ref().map(|digest| repository.anchor_of(digest)).transpose()?;
    applies.retain(|revision| match logged.iter().find(|attempt| attempt.revision == Some(revision.number)) {
        Some(attempt) => is_meant(attempt),
        // The first release kept no log, and its history names the file.
        None => {
            let named = revision.note.comment.as_deref().and_then(|comment| comment.split(": ").next());
            anchor.map_or(named == name.to_str(), |anchor| anchor == Some(revision.number))
        }
    });
    let problem = if digest.is_some() {
        "has changed nothing here"
    } else {
        "is no file, and no update of that name was applied here"
    };
    let found = applies.iter().find(|revision| revision.undone_by.is_none()).or(applies.first());
    Ok(found.ok_or_else(|| failed(format!("{} {problem}", file.display())).hint(see_log))?.number)
}
