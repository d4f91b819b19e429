//! The repository that a folder's updates go to.

use anyhow::Result;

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
    /// Whether the update is still to be applied. If so, its signature and rows are checked.
    pub(super) fn vet(self, package: &Package, options: apply::Options) -> Result<bool> {
        if self.repository.was_applied(&package.digest)? {
            return Ok(false);
        }
        apply::admit(self.repository, package, options)?;
        package.verify().map(|()| true)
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
}
