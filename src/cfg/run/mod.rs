//! Runs a folder: checks everything, takes the steps, and takes them back if the run stops.

mod ending;
mod fore;
mod install;
mod steps;

use super::ledger;
use crate::store;
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, bail};

use super::apart::Apart;
use super::stop::Watch;
use crate::cfg::log::Log;
use crate::cfg::plan::Planner;
use crate::cfg::script::{Kind, Phase};
use crate::cfg::settings::Settings;
use crate::cfg::{Ledger, Target, tree};
use crate::model::error::{Exit, exit_of, refused};
use crate::model::path::ObjectPath;
use crate::store::Transaction;
use crate::store::attempts::Attempt;
use crate::store::runs::{Events, Outcome, Topic};
use crate::system::{files, interrupt};
use crate::update::apply;
use crate::write::report::{Moved, Remark};

pub use self::ending::record_refusal;

const STAGE_PREFIX: &str = "pputil-";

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
    pub events: Events,
}

impl Summary {
    pub fn exit(&self) -> Exit {
        let has_held = self.events.iter().any(|(topic, _)| *topic == Topic::Held);
        self.error.as_ref().map_or(if self.failures > 0 || has_held { Exit::Attention } else { Exit::Done }, exit_of)
    }
}

struct Run<'a> {
    planner: Planner<'a>,
    target: Option<Target<'a>>,
    options: &'a Options,
    log: Log<'a>,
    ledger: Ledger,
    stage: &'a Path,
    apart: Apart,
    /// The attempts whose transaction was rolled back, or never begun.
    attempts: Vec<Attempt>,
    copied: Vec<PathBuf>,
    release: Option<PathBuf>,
    summary: Summary,
}

/// An error means that the run did not start. One that stopped it later is in the summary.
pub fn run<'a>(
    planner: Planner<'a>,
    target: Option<Target<'a>>,
    options: &'a Options,
    watcher: &'a dyn Fn(&Remark),
) -> Result<Summary> {
    Planner { variables: planner.variables.clone(), ..planner }.steps()?;
    let repository = target.map(|target| target.repository.location());
    let (ledger, is_unfinished) = Ledger::lock(repository, options.wait)?;
    if let Some(target) = target {
        target
            .repository
            .lock_runs()
            .map_err(|error| if store::is_busy(&error) { ledger::another_run().into() } else { error })?;
    }
    interrupt::defer();
    let temporary = tempfile::Builder::new().prefix(STAGE_PREFIX).tempdir()?;
    let stage = temporary.path().canonicalize()?.join("folder");
    files::create_private_folder(&stage)?;
    let (revisions, moved, events) = Default::default();
    let summary = Summary {
        run: None,
        outcome: Outcome::Running,
        error: None,
        revisions,
        moved,
        applied: 0,
        passed_over: 0,
        failures: 0,
        events,
    };
    let (apart, log, stage) = (planner.apart(repository, stage.parent()), Log::new(watcher), stage.as_path());
    let mut run = Run {
        planner,
        target,
        options,
        log,
        ledger,
        stage,
        apart,
        attempts: Vec::new(),
        copied: Vec::new(),
        release: None,
        summary,
    };
    run.open_logs()?;
    if is_unfinished {
        run.recover()?;
    }
    if let Some((number, rolls_back)) = target.map(|target| target.repository.abandoned_run()).transpose()?.flatten() {
        run.log.warn(format!(
            "run {number} was started on another machine or account, and the files that it copied stay as they are"
        ));
        (run.ledger.run, run.ledger.rolls_back) = (Some(number), rolls_back);
        run.ledger.save()?;
        run.recover()?;
    }
    if let Some(warning) = target.map(|target| target.repository.failed_rollback()).transpose()?.flatten() {
        run.log.warn(format!("{warning}; `pputil cfg history` lists them"));
    }
    run.start()?;
    let watch = Watch::start(run.planner.folder.script.timeout);
    let outcome = run.perform(&watch).map_err(|error| watch.explain(error));
    drop(watch);
    run.finish(outcome)
}

impl Run<'_> {
    fn open_logs(&mut self) -> Result<()> {
        let folder = self.planner.folder;
        for (path, step) in self.planner.logs() {
            let Kind::Log { append, flush, .. } = step.kind else { continue };
            let is_link_inside = |part: &&Path| part.starts_with(&folder.path) && part.is_symlink();
            if let Some(link) = path.ancestors().find(is_link_inside).filter(|_| folder.seal.is_some()) {
                bail!(
                    refused(format!(
                        "{} is a link, and a signed folder's log is not written through one",
                        link.display()
                    ))
                    .hint("remove it")
                );
            }
            self.target.iter().try_for_each(|target| target.repository.refuse_as_output(&path))?;
            self.log.add_file(&path, append, flush)?;
        }
        Ok(())
    }

    fn start(&mut self) -> Result<()> {
        let folder = self.planner.folder.path.display().to_string();
        let transaction = self.target.map(|target| target.repository.begin_records()).transpose()?;
        let start = |(transaction, target): (&Transaction, Target)| {
            transaction.start_run(target.user, &folder, self.options.rolls_back)
        };
        self.summary.run = transaction.as_ref().zip(self.target).map(start).transpose()?;
        (self.ledger.run, self.ledger.rolls_back) = (self.summary.run, self.options.rolls_back);
        self.ledger.stage = self.stage.parent().map(Path::to_owned);
        self.ledger.save()?;
        self.log.write(&format!("run of {folder} started"));
        transaction.map_or(Ok(()), |transaction| transaction.commit())
    }

    fn perform(&mut self, watch: &Watch) -> Result<()> {
        self.stage_folder()?;
        let due = self.vet_updates(watch)?;
        let folder = self.planner.folder;
        let steps = |phase| folder.script.steps.iter().filter(move |step| step.phase == phase);
        steps(Phase::Before).try_for_each(|step| self.take(step, watch))?;
        self.install(&due, watch)?;
        self.keep_release()?;
        steps(Phase::After).try_for_each(|step| self.take(step, watch))?;
        watch.may_go_on()
    }

    /// The signature is checked on the copy, which nobody else can change.
    fn stage_folder(&mut self) -> Result<()> {
        let folder = self.planner.folder;
        let is_in_place = |relative: &Path| {
            folder.is_named(relative, Settings::is_in_place)
                && !files::has_extension(relative, "pefx")
                && folder.path.join(relative).is_file()
        };
        let is_staged = |relative: &Path| !self.apart.holds(relative) && !is_in_place(relative);
        tree::copy(&folder.path, self.stage, &is_staged)?;
        let Some(seal) = &folder.seal else { return Ok(()) };
        // A link to a file that stays in place has been turned to it, and is checked where it lies.
        let is_copied = |relative: &Path| {
            let is_turned = fs::read_link(self.stage.join(relative)).is_ok_and(|target| target.is_absolute());
            let signed_target = seal.target_of(relative).and_then(|target| tree::leads_to(relative, target));
            self.stage.join(relative).symlink_metadata().is_ok()
                && !(is_turned && signed_target.is_some_and(|path| is_in_place(&path)))
        };
        let copied: HashSet<&Path> = seal.paths().filter(|relative| is_copied(relative)).collect();
        seal.check(self.stage, &|relative| seal.lists(relative) && !copied.contains(relative))?;
        seal.check(&folder.path, &|relative| self.apart.holds(relative) || copied.contains(relative))?;
        self.log.notice(format!("the folder is signed by {}", seal.signer));
        Ok(())
    }

    /// For the history.
    fn tell(&mut self, topic: Topic, text: String) {
        self.ledger.events.push((topic, self.planner.variables.redact(&text)));
    }
}
