//! What happens between `Before` and `After`: the updates are applied, and the release is kept.

use std::path::{Path, PathBuf};

use anyhow::Result;

use super::Run;
use crate::cfg::script::Kind;
use crate::cfg::{folder, release};
use crate::update::pefx::Package;
use crate::write::report::Report;

impl Run<'_> {
    /// All the updates are one transaction.
    pub(super) fn install(&mut self, updates: &[Package]) -> Result<()> {
        let Some((target, run)) = self.target.zip(self.summary.run).filter(|_| !updates.is_empty()) else {
            return Ok(());
        };
        let (mut transaction, mut revisions, mut moved) = (target.repository.begin()?, Vec::new(), Vec::new());
        for package in updates {
            let report = target.apply(&mut transaction, package, self.options.applying)?;
            revisions.extend(report.revision);
            report.revision.map_or(Ok(()), |revision| transaction.add_to_run(run, revision))?;
            self.log.notice(format!("apply {}: {}", package.name, report.in_brief()));
            moved.extend(report.moves().map(|(path, moved)| (path.clone(), moved.clone())));
            report
                .moves()
                .skip(Report::MOVES_IN_BRIEF)
                .for_each(|(path, moved)| self.log.write(&format!("{path}: {moved}")));
            report.remarks.iter().for_each(|remark| self.log.remark(remark));
            report.skipped.iter().for_each(|reason| self.log.warn(format!("skipped: {reason}")));
            self.summary.failures += u64::from(!report.skipped.is_empty());
            self.may_go_on()?;
        }
        transaction.commit()?;
        (self.summary.applied, self.summary.revisions, self.summary.moved) = (updates.len() as u64, revisions, moved);
        Ok(())
    }

    pub(super) fn keep_release(&mut self, logs: &[PathBuf]) -> Result<()> {
        let (Some(install_dir), folder) = (self.planner.variables.install_dir.clone(), self.planner.folder) else {
            return Ok(());
        };
        let is_source = |relative: &Path| !folder.is_named(relative, |settings| settings.no_db == Some(true));
        let release = release::keep(&install_dir, self.stage, &mut self.ledger, &is_source)?;
        let was_not_staged = |relative: &Path| folder.path.join(relative).is_dir() || !release.join(relative).exists();
        folder::copy_tree(&folder.path, &release, &|relative| {
            is_source(relative) && was_not_staged(relative) && !self.is_apart(relative, logs)
        })?;
        if folder.script.steps.iter().any(|step| matches!(step.kind, Kind::Cfg { copy: true })) {
            let program = release.join(format!("pputil{}", std::env::consts::EXE_SUFFIX));
            self.ledger.copy_in(&std::env::current_exe()?, &program)?;
            self.copied.push(program);
        }
        self.log.notice(format!("kept the release in {}", release.display()));
        self.release = Some(release);
        Ok(())
    }
}
