//! What happens between `Before` and `After`: the updates are applied, and the release is kept.

use std::path::Path;

use anyhow::{Result, bail};

use super::Run;
use crate::cfg::script::Kind;
use crate::cfg::stop::Watch;
use crate::cfg::{Target, folder, release, target, tree};
use crate::model::error::usage;
use crate::store::attempts::{Attempt, Fate, UpdateState};
use crate::store::runs::Topic;
use crate::update::attempt::Trial;
use crate::update::pefx::Package;
use crate::write::report::Report;

#[derive(Default)]
pub(super) struct Due {
    packages: Vec<Package>,
    /// The warning that their names put them out of order.
    misorder: Option<String>,
}

impl Run<'_> {
    fn attempt(
        &self,
        target: Target,
        name: &str,
        digest: Option<&str>,
        end: impl FnOnce(&Trial) -> Attempt,
    ) -> Attempt {
        end(&Trial { user: target.user, file: &self.planner.folder.path.join(name), digest, run: self.summary.run })
    }

    /// Checks every update before any step runs.
    pub(super) fn vet_updates(&mut self, watch: &Watch) -> Result<Due> {
        let (files, mut due) = (folder::updates(self.stage)?, Due::default());
        for (name, file) in &files {
            let Some(target) = self.target else {
                bail!(
                    usage("the folder holds updates, and no repository is named")
                        .hint("give -r ID or -r PATH, or set PPUTIL_REPO")
                )
            };
            let package = Package::open_as(file, name.clone());
            let digest = package.as_ref().ok().map(|package| package.digest.clone());
            match package.and_then(|package| Ok((target.vet(&package, self.options.applying)?, package))) {
                Ok((UpdateState::Due, package)) => due.packages.push(package),
                Ok((UpdateState::Applied, _)) => {
                    self.summary.passed_over += 1;
                    self.log.notice(format!("skip {name}: it was applied before"));
                }
                Ok((UpdateState::Held(by), _)) => {
                    let (original, why) =
                        (self.planner.folder.path.join(name), format!("held back, since revision {by} undid it"));
                    self.log.warn(target.held_warning(&original, by));
                    self.tell(Topic::Held, name.clone());
                    self.tell(Topic::Next, target.update_command("apply", &original));
                    self.attempts
                        .push(self.attempt(target, name, digest.as_deref(), |trial| trial.ended(Fate::Refused, why)));
                }
                Err(error) => return Err(self.note_stop(target, name, digest.as_deref(), watch.explain(error))),
            }
        }
        let names = Vec::from_iter(files.iter().map(|(name, _)| name.as_str()));
        due.misorder = folder::misorder(&names).filter(|_| !due.packages.is_empty());
        due.misorder
            .iter()
            .chain(&folder::misplaced(&self.planner.folder.path))
            .for_each(|warning| self.log.warn(warning));
        Ok(due)
    }

    fn note_stop(&mut self, target: Target, name: &str, digest: Option<&str>, error: anyhow::Error) -> anyhow::Error {
        let attempt = self.attempt(target, name, digest, |trial| trial.stopped(&error));
        self.tell(Topic::Update, format!("{name}: {}", attempt.fate));
        if attempt.fate == Fate::Conflict {
            self.tell(Topic::Next, target.update_command("plan", Path::new(&attempt.file)));
        }
        self.attempts.push(attempt);
        error
    }

    /// All the updates are one transaction.
    pub(super) fn install(&mut self, due: &Due, watch: &Watch) -> Result<()> {
        let Some((target, run)) = self.target.zip(self.summary.run).filter(|_| !due.packages.is_empty()) else {
            return Ok(());
        };
        let mut reports = Vec::new();
        if let Err(error) = self.apply_all(target, run, &due.packages, &mut reports, watch) {
            let at = reports.len().min(due.packages.len() - 1);
            let Package { name, digest, .. } = &due.packages[at];
            for earlier in &due.packages[..at] {
                let why = format!("it was rolled back with {name}");
                self.attempts.push(
                    self.attempt(target, &earlier.name, Some(&earlier.digest), |trial| trial.ended(Fate::Failed, why)),
                );
            }
            return Err(self.note_stop(
                target,
                name,
                Some(digest),
                watch.explain(target::with_misorder(error, due.misorder.as_ref())),
            ));
        }
        for (package, report) in due.packages.iter().zip(&reports) {
            self.tell(Topic::Update, format!("{}: {}", package.name, report.in_brief()));
            self.summary.revisions.extend(report.revision);
            self.summary.moved.extend(report.moves().map(|(path, moved)| (path.clone(), moved.clone())));
        }
        self.summary.applied = reports.len() as u64;
        self.ledger.save()
    }

    fn apply_all(
        &mut self,
        target: Target,
        run: i64,
        packages: &[Package],
        reports: &mut Vec<Report>,
        watch: &Watch,
    ) -> Result<()> {
        let mut transaction = target.repository.begin()?;
        for package in packages {
            watch.may_go_on()?;
            let report = target.apply(&mut transaction, package, self.options.applying)?;
            report.revision.map_or(Ok(()), |revision| transaction.add_to_run(run, revision))?;
            transaction.log_attempt(
                &self.attempt(target, &package.name, Some(&package.digest), |trial| trial.done(&report)),
            )?;
            self.log.notice(format!("apply {}: {}", package.name, report.in_brief()));
            report
                .moves()
                .skip(Report::MOVES_IN_BRIEF)
                .for_each(|(path, moved)| self.log.write(&format!("{path}: {moved}")));
            report.remarks.iter().for_each(|remark| self.log.remark(remark));
            report.skipped.iter().for_each(|reason| self.log.warn(format!("skipped: {reason}")));
            self.summary.failures += u64::from(!report.skipped.is_empty());
            reports.push(report);
        }
        transaction.commit()
    }

    pub(super) fn keep_release(&mut self) -> Result<()> {
        let (Some(install_dir), folder) = (self.planner.variables.install_dir.clone(), self.planner.folder) else {
            return Ok(());
        };
        let is_source = |relative: &Path| !folder.is_named(relative, |settings| settings.no_db == Some(true));
        let release = release::begin(&install_dir, &folder.path, &mut self.ledger)?;
        tree::copy(self.stage, &release, &is_source)?;
        let is_signed = |relative: &Path| folder.seal.as_ref().is_none_or(|seal| seal.lists(relative));
        tree::copy(&folder.path, &release, &|relative| {
            is_source(relative) && is_signed(relative) && !self.apart.holds(relative)
        })?;
        if folder.script.steps.iter().any(|step| matches!(step.kind, Kind::Cfg { copy: true })) {
            let program = release.join(format!("pputil{}", std::env::consts::EXE_SUFFIX));
            self.ledger.copy_in(&[(std::env::current_exe()?, program.clone())])?;
            self.copied.push(program);
        }
        self.log.notice(format!("kept the release in {}", release.display()));
        self.release = Some(release);
        Ok(())
    }
}
