//! Applies an update for good, and logs the attempt however it ends.

use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use super::apply::{Options, apply_within};
use super::pefx::Package;
use crate::model::error::{Exit, exit_of};
use crate::store::attempts::{Attempt, Fate};
use crate::store::first_line;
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
