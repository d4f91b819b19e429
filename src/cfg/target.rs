//! The repository that a folder's updates go to.

use std::path::Path;

use anyhow::Result;

use crate::model::error::Failure;
use crate::model::text::shell_word;
use crate::store::attempts::UpdateState;
use crate::store::{Repository, Transaction};
use crate::update::apply;
use crate::update::pefx::Package;
use crate::write::report::Report;

/// A repository, and who is logged on to it.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub repository: &'a Repository,
    pub user: &'a str,
}

impl Target<'_> {
    /// Of an update that is due, the signature and rows are checked.
    pub(super) fn vet(self, package: &Package, options: apply::Options) -> Result<UpdateState> {
        let standing = self.repository.standing(package.digest_in(self.repository)?)?;
        if standing == UpdateState::Due {
            apply::admit(self.repository, package, options)?;
            package.verify()?;
        }
        Ok(standing)
    }

    /// A conflict is an error here, since it stops the run.
    pub(super) fn apply(
        self,
        transaction: &mut Transaction,
        package: &Package,
        options: apply::Options,
    ) -> Result<Report> {
        let mut report = Report::default();
        let outcome = apply::apply_within(transaction, self.user, package, options, &mut report);
        report.stop_on(outcome)?;
        report.refuse_if_stopped().map_err(|error| error.context(package.name.clone()))?;
        Ok(report)
    }

    pub(super) fn command(self, rest: &str) -> String {
        format!("pputil -r {} {rest}", shell_word(&self.repository.location().to_string()))
    }

    pub(super) fn check_command(self, folder: &Path) -> String {
        self.command(&format!("cfg check {}", shell_word(&folder.to_string_lossy())))
    }

    pub(super) fn update_command(self, verb: &str, file: &Path) -> String {
        self.command(&format!("update {verb} {}", shell_word(&file.to_string_lossy())))
    }

    pub(super) fn held_warning(self, file: &Path, undone_by: i64) -> String {
        let (name, command) = (file.file_name().unwrap_or_default().display(), self.update_command("apply", file));
        format!(
            "{name} is held back, since revision {undone_by} undid it; remove it (and sign a signed folder again), or take it again: {command}"
        )
    }
}

/// Where updates came in the wrong order, taking the older one anyway is bad advice.
pub fn with_misorder(error: anyhow::Error, misorder: Option<&String>) -> anyhow::Error {
    let mut error = error;
    if let Some((failure, advice)) = error.downcast_mut::<Failure>().zip(misorder) {
        failure.hints.iter_mut().filter(|hint| hint.contains("--allow-older")).for_each(|hint| hint.clone_from(advice));
    }
    error
}
