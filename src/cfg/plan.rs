//! Decides what each step does. A plan decides them all at once; a run, each when it is reached.

use crate::store::Location;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::Folder;
use super::apart::Apart;
use super::condition::{Decision, decide};
use super::machine::Machine;
use super::program::{self, find_program};
use super::script::{File, Kind, Phase, Step};
use super::settings::Settings;
use super::variables::Variables;
use crate::model::named_enum;

named_enum! {
    Action {
        Run = "run",
        Copy = "copy",
        Skip = "skip",
        Apply = "apply",
        Set = "set",
        Log = "log",
        Release = "release",
        Hold = "hold",
    }
}

pub struct Planned {
    pub phase: Phase,
    pub action: Action,
    pub path: String,
    pub args: Vec<String>,
    pub reason: String,
    /// What would keep its program from running.
    pub obstacle: Option<String>,
    pub(super) in_place: bool,
}

pub struct Planner<'a> {
    pub folder: &'a Folder,
    pub machine: &'a Machine,
    pub variables: Variables,
}

impl Planner<'_> {
    /// What lies in the folder without being part of it. `temporary` is the run's own temporary folder.
    pub fn apart(&self, repository: Option<&Location>, temporary: Option<&Path>) -> Apart {
        let releases = self.variables.install_dir.iter().map(|folder| folder.join(super::release::FOLDER));
        let logs = self.logs().into_iter().map(|(path, _)| path);
        Apart::new(
            &self.folder.path,
            repository.and_then(Location::file),
            releases.chain(logs).chain(temporary.map(Path::to_owned)),
        )
    }

    /// The files of the script's `Log` steps, as far as the variables tell.
    pub(super) fn logs(&self) -> Vec<(PathBuf, &Step)> {
        let mut planner = Planner { variables: self.variables.lenient(), ..*self };
        let wanted =
            self.folder.script.steps.iter().filter(|step| matches!(step.kind, Kind::Var { .. } | Kind::Log { .. }));
        let log = |step| {
            planner
                .step(step)
                .ok()
                .filter(|planned| planned.action == Action::Log)
                .map(|log| (self.folder.path.join(log.path), step))
        };
        wanted.filter_map(log).collect()
    }

    pub(super) fn steps(&mut self) -> Result<Vec<Planned>> {
        self.folder.script.steps.iter().map(|step| self.step(step)).collect()
    }

    pub(super) fn step(&mut self, step: &Step) -> Result<Planned> {
        let planned = |action, path: &str, args, reason: &str| Planned {
            phase: step.phase,
            action,
            path: path.to_owned(),
            args,
            reason: reason.to_owned(),
            obstacle: None,
            in_place: false,
        };
        let release =
            self.variables.install_dir.as_ref().map(|folder| folder.join(super::release::FOLDER).display().to_string());
        let about_release = |reason: &str| match &release {
            Some(path) => planned(Action::Release, path, Vec::new(), reason),
            None => {
                planned(Action::Skip, "", Vec::new(), &format!("{reason}; releases are kept only with --install-dir"))
            }
        };
        Ok(match &step.kind {
            Kind::File(file) => self.file(step.phase, file)?,
            Kind::Var { name, value } => {
                let value = self.variables.assign(name, value);
                let value = self.at_line(step.line, value)?;
                planned(Action::Set, name, vec![value], "for later steps and runs")
            }
            Kind::Log { file, append, .. } => planned(
                Action::Log,
                &self.at_line(step.line, self.variables.expand_path(file))?,
                Vec::new(),
                if *append { "added to" } else { "written anew" },
            ),
            Kind::Msi { removes_earlier, checksums } => about_release(&format!(
                "Msi: earlier releases {}{}",
                if *removes_earlier { "are removed" } else { "stay" },
                if *checksums { ", and copied files' checksums are recorded" } else { "" }
            )),
            Kind::Cfg { copy: true } => about_release("Cfg: pputil is copied into the release"),
            Kind::Cfg { .. } => planned(Action::Skip, "", Vec::new(), "Cfg has no Copy"),
        })
    }

    fn at_line<T>(&self, line: usize, outcome: Result<T>) -> Result<T> {
        outcome.with_context(|| format!("{}: line {line}", self.folder.script_name))
    }

    fn file(&self, phase: Phase, file: &File) -> Result<Planned> {
        // A mistake is found even in a branch that this machine does not take.
        let lenient = self.variables.lenient();
        file.variants().try_for_each(|variant| self.at_line(variant.line, expand(&variant, &lenient).map(drop)))?;
        for condition in &file.conditions {
            let name = condition.file_name().unwrap_or_default();
            self.at_line(condition.overrides.line, self.variables.require_install_dir(name))?;
        }
        let skip = |reason| Planned {
            phase,
            action: Action::Skip,
            path: file.settings.path.clone().unwrap_or_default(),
            args: Vec::new(),
            reason,
            obstacle: None,
            in_place: false,
        };
        let (settings, mut reason) =
            match decide(&file.settings, &file.conditions, self.machine, &self.variables, &|name| {
                self.folder.find(name)
            }) {
                Decision::Proceed(settings, reason) => (settings, reason),
                Decision::Skip(reason) => return Ok(skip(reason)),
            };
        let (path, args) = self.at_line(settings.line, expand(&settings, &self.variables))?;
        let action = match (settings.copy, settings.no_exec) {
            _ if path.is_empty() => return Ok(skip("its Path is empty".to_owned())),
            (Some(true), _) => Action::Copy,
            (_, Some(true)) => return Ok(Planned { path, ..skip("NoExec is set".to_owned()) }),
            _ => Action::Run,
        };
        let mut obstacle = None;
        if action == Action::Copy {
            ensure!(
                !args[0].is_empty(),
                "{}: line {}: a copy needs its destination folder in Args",
                self.folder.script_name,
                settings.line
            );
        } else if let Some(program) = find_program(&path, &[&self.folder.path], &self.variables) {
            let is_staged = program.starts_with(&self.folder.path) && !settings.is_in_place();
            obstacle = match program::is_fore(&path) {
                true => program::fore_errors(&program),
                false if is_staged => program::obstacle(&program, &std::env::temp_dir()),
                false => program::obstacle(&program, &program.with_file_name("")),
            };
            reason.extend(obstacle.iter().map(|obstacle| format!("; it cannot be run: {obstacle}")));
        } else {
            reason += "; the program is not on this machine now";
        }
        Ok(Planned { phase, action, path, args, reason, obstacle, in_place: settings.is_in_place() })
    }
}

fn expand(settings: &Settings, variables: &Variables) -> Result<(String, Vec<String>)> {
    let args = settings.args.as_deref().unwrap_or_default();
    let args = if settings.copy == Some(true) {
        vec![variables.expand_path(args)?]
    } else {
        variables.expand_arguments(args)?
    };
    Ok((variables.expand_path(settings.path.as_deref().unwrap_or_default())?, args))
}
