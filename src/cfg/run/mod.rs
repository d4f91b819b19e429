//! Runs a folder: checks everything, takes the steps, and takes them back if the run stops.

mod ending;
mod install;
mod steps;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use crate::cfg::log::Log;
use crate::cfg::plan::{Planned, Planner};
use crate::cfg::script::{Kind, Phase};
use crate::cfg::settings::Settings;
use crate::cfg::{Ledger, Target, folder, release};
use crate::model::error::{Exit, Failure, failed, usage};
use crate::model::path::ObjectPath;
use crate::model::text::counted;
use crate::store::runs::Outcome;
use crate::system::{files, interrupt};
use crate::update::apply;
use crate::write::report::Moved;
use crate::write::report::Remark;

pub struct Options {
    pub applying: apply::Options,
    pub rolls_back: bool,
    pub wait: Duration,
}

pub struct Summary {
    pub run: Option<i64>,
    pub outcome: Outcome,
    /// Why the run stopped.
    pub error: Option<anyhow::Error>,
    /// Those that its updates made, also where they were undone again.
    pub revisions: Vec<i64>,
    /// The elements that its updates gave another `KEY`.
    pub moved: Vec<(ObjectPath, Moved)>,
    pub applied: u64,
    pub passed_over: u64,
    /// Steps that failed without stopping the run, and updates that left something out.
    pub failures: u64,
}

#[derive(Clone, Copy)]
struct Deadline {
    start: Instant,
    allowed: Duration,
}

struct Run<'a> {
    planner: Planner<'a>,
    target: Option<Target<'a>>,
    options: &'a Options,
    log: Log<'a>,
    ledger: Ledger,
    stage: &'a Path,
    deadline: Option<Deadline>,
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
    let deadline = planner.folder.script.timeout.map(|allowed| Deadline { start: Instant::now(), allowed });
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
        summary: Summary {
            run: None,
            outcome: Outcome::Running,
            error: None,
            revisions: Vec::new(),
            moved: Vec::new(),
            applied: 0,
            passed_over: 0,
            failures: 0,
        },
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
            if target.vet(&package, self.options.applying)? {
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
}

fn may_go_on(deadline: Option<Deadline>) -> Result<()> {
    if interrupt::is_pending() {
        bail!(failed("the run was interrupted"));
    }
    if let Some(Deadline { allowed, .. }) = deadline.filter(|deadline| deadline.start.elapsed() >= deadline.allowed) {
        let message = format!("the run timed out after {}", counted(allowed.as_secs(), "second"));
        bail!(Failure::new(Exit::TimedOut, message).hint("<Start Timeout=\"SECONDS\"> gives it longer"));
    }
    Ok(())
}
