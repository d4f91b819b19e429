//! Runs a folder: checks everything, takes the steps, and takes them back if the run stops.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use super::log::Log;
use super::plan::{Action, Planned, Planner, find_program, vet};
use super::script::{File, Kind, Phase, Settings, Step};
use super::variables::is_password_variable;
use super::{Ledger, checksums, folder, process, release};
use crate::model::error::{Exit, Failure, exit_of, failed, usage};
use crate::road::report::{Remark, Report};
use crate::road::undo::undo_within;
use crate::store::Repository;
use crate::store::runs::Outcome;
use crate::system::{files, interrupt};
use crate::update::apply;
use crate::update::pefx::Package;

/// As a shell has them.
const CANNOT_RUN: i64 = 126;
const NOT_FOUND: i64 = 127;

/// A repository, and who is logged on to it.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub repository: &'a Repository,
    pub user: &'a str,
}

pub struct Options {
    pub applying: apply::Options,
    pub rolls_back: bool,
    pub wait: Duration,
}

#[derive(Default)]
pub struct Summary {
    pub run: Option<i64>,
    pub applied: u64,
    pub passed_over: u64,
    /// Steps that failed without stopping the run, and updates that left something out.
    pub failures: u64,
}

struct Run<'a> {
    planner: Planner<'a>,
    target: Option<Target<'a>>,
    options: &'a Options,
    log: Log<'a>,
    ledger: Ledger,
    stage: &'a Path,
    deadline: Option<Instant>,
    copied: Vec<PathBuf>,
    release: Option<PathBuf>,
    summary: Summary,
}

pub fn run<'a>(
    planner: Planner<'a>,
    target: Option<Target<'a>>,
    options: &'a Options,
    watcher: &'a dyn Fn(&Remark),
) -> Result<Summary> {
    let planned = Planner { variables: planner.variables.clone(), ..planner }.steps()?;
    let (ledger, is_unfinished) =
        Ledger::lock(Ledger::folder(target.map(|target| target.repository.path()))?, options.wait)?;
    interrupt::defer();
    let temporary = tempfile::Builder::new().prefix("pputil-").tempdir()?;
    let stage = temporary.path().join("folder");
    files::create_private_folder(&stage)?;
    let deadline = planner.folder.script.timeout.map(|timeout| Instant::now() + timeout);
    let mut run = Run {
        planner,
        target,
        options,
        log: Log::new(watcher),
        ledger,
        stage: &stage,
        deadline,
        copied: Vec::new(),
        release: None,
        summary: Summary::default(),
    };
    let logs = run.open_logs(&planned)?;
    if is_unfinished {
        run.recover()?;
    }
    run.start()?;
    let outcome = run.perform(&logs);
    run.finish(outcome)
}

impl Run<'_> {
    fn open_logs(&mut self, planned: &[Planned]) -> Result<Vec<PathBuf>> {
        let mut paths = Vec::new();
        for (step, planned) in self.planner.folder.script.steps.iter().zip(planned) {
            if let Kind::Log { append, flush, .. } = step.kind {
                let path = self.planner.folder.path.join(&planned.path);
                self.target.iter().try_for_each(|target| target.repository.refuse_as_output(&path))?;
                self.log.add_file(&path, append, flush)?;
                paths.push(path);
            }
        }
        Ok(paths)
    }

    fn recover(&mut self) -> Result<()> {
        let runs = self.target.map(|target| target.repository.runs()).transpose()?.unwrap_or_default();
        // It may have been killed between its last two writes.
        if runs.iter().all(|run| Some(run.number) != self.ledger.run || run.outcome == Outcome::Running) {
            self.log.warn("the last run did not finish");
            let outcome = self.roll_back();
            self.record_end(outcome, None, Some("it did not finish, and the next run recovered"))?;
        }
        self.ledger.clear()
    }

    fn start(&mut self) -> Result<()> {
        let folder = self.planner.folder.path.display().to_string();
        let transaction = self.target.map(|target| target.repository.begin()).transpose()?;
        self.summary.run = transaction
            .as_ref()
            .zip(self.target)
            .map(|(transaction, target)| transaction.start_run(target.user, &folder))
            .transpose()?;
        (self.ledger.run, self.ledger.rolls_back) = (self.summary.run, self.options.rolls_back);
        self.ledger.save()?;
        self.log.write(&format!("run of {folder} started"));
        transaction.map_or(Ok(()), |transaction| transaction.commit())
    }

    fn perform(&mut self, logs: &[PathBuf]) -> Result<()> {
        let folder = self.planner.folder;
        folder::copy_tree(&folder.path, self.stage, &|relative| {
            let is_in_place =
                folder.is_named(relative, Settings::is_in_place) && !files::has_extension(relative, "pefx");
            !is_in_place && !self.is_apart(relative, logs)
        })?;
        let mut updates = Vec::new();
        for package in folder::updates(self.stage)? {
            let Some(target) = self.target else {
                bail!(
                    usage("the folder holds updates, and no repository is named")
                        .hint("give -r ID or -r PATH, or set PPUTIL_REPO")
                )
            };
            if vet(target.repository, &package, self.options.applying)? {
                updates.push(package);
            } else {
                self.summary.passed_over += 1;
                self.log.notice(format!("skip {}: it was applied before", package.name));
            }
        }
        let steps = |phase| folder.script.steps.iter().filter(move |step| step.phase == phase);
        steps(Phase::Before).try_for_each(|step| self.take(step))?;
        self.install(&updates)?;
        self.keep_release(logs)?;
        steps(Phase::After).try_for_each(|step| self.take(step))?;
        self.may_go_on()
    }

    /// What lies in the folder without being part of the update. Even reading the repository's file would drop SQLite's locks.
    fn is_apart(&self, relative: &Path, logs: &[PathBuf]) -> bool {
        let path = self.planner.folder.path.join(relative);
        let releases = self.planner.variables.install_dir.iter().map(|folder| folder.join(release::FOLDER));
        let mut own = releases
            .chain(logs.iter().cloned())
            .chain([self.ledger.path().to_owned(), files::folder_of(self.stage).to_owned()])
            .chain(crate::system::home::folder());
        own.any(|own| files::same_file(&own, &path))
            || self.target.is_some_and(|target| target.repository.is_own_file(&path))
    }

    fn may_go_on(&self) -> Result<()> {
        may_go_on(self.deadline)
    }

    fn take(&mut self, step: &Step) -> Result<()> {
        self.may_go_on()?;
        let planned = self.planner.step(step)?;
        let Kind::File(file) = &step.kind else {
            self.log.write(&format!("{} {}: {}", planned.action, planned.path, planned.reason));
            return Ok(());
        };
        self.log.notice(self.planner.variables.redact(&match planned.action {
            Action::Skip => format!("skip {}: {}", planned.path, planned.reason),
            action => format!("{action} {} {}", planned.path, planned.args.join(" ")).trim_end().to_owned(),
        }));
        let exit = match planned.action {
            Action::Run => self.execute(&planned)?,
            Action::Copy => self.copy(&planned).map_or_else(|error| self.trouble(1, &format!("{error:#}")), |()| 0),
            _ => return Ok(()),
        };
        self.judge(file, &format!("{} (line {})", planned.path, step.line), exit)
    }

    fn trouble(&mut self, exit: i64, text: &str) -> i64 {
        self.log.warn(text);
        exit
    }

    fn judge(&mut self, file: &File, name: &str, exit: i64) -> Result<()> {
        let code = file.code_for(exit);
        let message =
            code.and_then(|code| code.message.as_ref()).map(|message| format!(": {message}")).unwrap_or_default();
        let ending = self.planner.variables.redact(&format!("{name} ended with exit code {exit}{message}"));
        match code {
            Some(code) if code.breaks => bail!(failed(ending)),
            None if exit != 0 => {
                self.summary.failures += 1;
                self.log.warn(format!("{ending}; no <Code> names that, so the run goes on"));
            }
            _ if message.is_empty() => self.log.write(&ending),
            _ => self.log.notice(ending),
        }
        Ok(())
    }

    /// Where the step's file is looked for, in order.
    fn sources(&self, planned: &Planned) -> [&Path; 2] {
        let folder = self.planner.folder.path.as_path();
        if planned.in_place { [folder, folder] } else { [self.stage, folder] }
    }

    fn execute(&mut self, planned: &Planned) -> Result<i64> {
        let sources = self.sources(planned);
        let Some(program) = find_program(&planned.path, &sources, &self.planner.variables) else {
            return Ok(self.trouble(NOT_FOUND, &format!("{} is neither in the folder nor on PATH", planned.path)));
        };
        let mut command = Command::new(program);
        command.args(&planned.args).current_dir(sources[0]).envs(self.planner.variables.environment());
        command.envs(self.target.map(|target| ("PPUTIL_REPO", target.repository.path())));
        for (name, _) in std::env::vars_os().filter(|(name, _)| is_password_variable(&name.to_string_lossy())) {
            command.env_remove(name);
        }
        let (log, variables, deadline) = (&mut self.log, &self.planner.variables, self.deadline);
        let ended =
            process::run(command, || may_go_on(deadline), |line| log.notice(format!("| {}", variables.redact(line))))?;
        Ok(ended.unwrap_or_else(|error| self.trouble(CANNOT_RUN, &format!("{} cannot be run: {error}", planned.path))))
    }

    fn copy(&mut self, planned: &Planned) -> Result<()> {
        let matching = |source: &Path| {
            let mask = source.join(&planned.path);
            folder::matching(files::folder_of(&mask), &mask.file_name().unwrap_or_default().to_string_lossy())
                .ok()
                .filter(|found| !found.is_empty())
        };
        let Some(found) = self.sources(planned).into_iter().find_map(matching) else {
            bail!("no file fits {}", planned.path)
        };
        let folder = self.planner.folder.path.join(&planned.args[0]);
        self.ledger.make_folder(&folder)?;
        for source in found {
            let destination = folder.join(source.file_name().unwrap_or_default());
            if self.target.is_some_and(|target| {
                target.repository.is_own_file(&destination) || target.repository.is_own_file(&source)
            }) {
                bail!("{} is the repository itself, which a copy may not touch", destination.display());
            }
            self.ledger.copy_in(&source, &destination)?;
            self.copied.push(destination);
        }
        Ok(())
    }

    /// All the updates are one transaction.
    fn install(&mut self, updates: &[Package]) -> Result<()> {
        let Some((Target { repository, user }, run)) =
            self.target.zip(self.summary.run).filter(|_| !updates.is_empty())
        else {
            return Ok(());
        };
        let mut transaction = repository.begin()?;
        for package in updates {
            let mut report = Report::default();
            let outcome = apply::apply_within(&mut transaction, user, package, self.options.applying, &mut report);
            report.stop_on(outcome)?;
            report.refuse_if_stopped().map_err(|error| error.context(package.name.clone()))?;
            report.revision.map_or(Ok(()), |revision| transaction.add_to_run(run, revision))?;
            self.log.notice(format!("apply {}: {}", package.name, report.in_brief()));
            report.remarks.iter().for_each(|remark| self.log.remark(remark));
            report.skipped.iter().for_each(|reason| self.log.warn(format!("skipped: {reason}")));
            self.summary.failures += u64::from(!report.skipped.is_empty());
            self.may_go_on()?;
        }
        transaction.commit()?;
        self.summary.applied = updates.len() as u64;
        Ok(())
    }

    fn keep_release(&mut self, logs: &[PathBuf]) -> Result<()> {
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

    fn finish(mut self, performed: Result<()>) -> Result<Summary> {
        if let Err(error) = performed {
            let error = crate::store::explain(&error).map_or(error, Into::into);
            let message = format!("{error:#}");
            self.log.write(&format!("error: {message}"));
            let outcome = self.roll_back();
            // If this cannot be recorded, the ledger stays and the next run recovers.
            if self.record_end(outcome, Some(exit_of(&error)), message.lines().next()).is_ok() {
                self.ledger.clear()?;
            }
            return Err(error);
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
        Ok(self.summary)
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
                Outcome::Stopped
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
            if transaction.revision(number)?.undone_by.is_none() {
                let mut report = Report { is_undo: true, ..Report::default() };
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

fn may_go_on(deadline: Option<Instant>) -> Result<()> {
    if interrupt::is_pending() {
        bail!(failed("the run was interrupted"));
    }
    if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
        bail!(Failure::new(Exit::TimedOut, "the run timed out").hint("<Start Timeout=\"SECONDS\"> gives it longer"));
    }
    Ok(())
}
