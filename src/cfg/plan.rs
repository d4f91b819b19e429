//! Decides what each step does. A plan decides them all at once; a run, each when it is reached.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::condition::{Decision, decide};
use super::folder;
use super::machine::Machine;
use super::script::{File, Kind, Phase, Step};
use super::settings::Settings;
use super::variables::Variables;
use super::{Folder, Target};
use crate::model::named_enum;
use crate::update::apply;

named_enum! {
    Action {
        Run = "run",
        Copy = "copy",
        Skip = "skip",
        Apply = "apply",
        Set = "set",
        Log = "log",
        Release = "release",
    }
}

pub struct Planned {
    pub phase: Phase,
    pub action: Action,
    pub path: String,
    pub args: Vec<String>,
    pub reason: String,
    pub(super) in_place: bool,
}

pub struct Plan {
    pub steps: Vec<Planned>,
    /// What would stop the updates as the repository is now.
    pub stop: Option<anyhow::Error>,
    /// A folder or variable that a run would need, and that the plan left as it is written.
    pub unfilled: Option<anyhow::Error>,
}

pub struct Planner<'a> {
    pub folder: &'a Folder,
    pub machine: &'a Machine,
    pub variables: Variables,
}

impl Planner<'_> {
    /// Every step in order, with the updates in their place. They are tried in a transaction that is rolled back.
    pub fn plan(mut self, target: Option<Target>, options: apply::Options) -> Result<Plan> {
        let mut lenient = Self { variables: self.variables.lenient(), ..self };
        let (mut steps, unfilled) = (lenient.steps()?, self.steps().err());
        let (mut installing, mut stop, mut transaction) = (Vec::new(), None, None);
        for package in folder::updates(&self.folder.path)? {
            let (action, reason) = match target {
                None => package
                    .verify()
                    .map(|()| (Action::Apply, "no repository is named to check it against".to_owned()))?,
                Some(target) if !target.vet(&package, options)? => (Action::Skip, "it was applied before".to_owned()),
                Some(_) if stop.is_some() => (Action::Apply, "an update before it would stop the run".to_owned()),
                Some(target) => {
                    let transaction = match &mut transaction {
                        Some(transaction) => transaction,
                        none => none.insert(target.repository.begin()?),
                    };
                    let reason = target
                        .apply(transaction, &package, options)
                        .map(|report| report.in_brief())
                        .unwrap_or_else(|error| {
                            format!(
                                "it would stop the run: {}",
                                format!("{:#}", stop.insert(error)).lines().next().unwrap_or_default()
                            )
                        });
                    (Action::Apply, reason)
                }
            };
            installing.push(Planned {
                phase: Phase::Install,
                action,
                path: package.name,
                args: Vec::new(),
                reason,
                in_place: false,
            });
        }
        let first_after = steps.iter().position(|step| step.phase == Phase::After).unwrap_or(steps.len());
        steps.splice(first_after..first_after, installing);
        for step in &mut steps {
            step.args.iter_mut().for_each(|argument| *argument = lenient.variables.redact(argument));
        }
        Ok(Plan { steps, stop, unfilled })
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
                let value = self.at_line(step.line, self.variables.expand(value))?;
                self.variables.set(name, value.clone());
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
        let skip = |reason| Planned {
            phase,
            action: Action::Skip,
            path: file.settings.path.clone().unwrap_or_default(),
            args: Vec::new(),
            reason,
            in_place: false,
        };
        let (settings, mut reason) =
            match decide(&file.settings, &file.conditions, self.machine, &self.variables, &self.folder.path) {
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
        if action == Action::Copy {
            ensure!(
                !args[0].is_empty(),
                "{}: line {}: a copy needs its destination folder in Args",
                self.folder.script_name,
                settings.line
            );
        } else if find_program(&path, &[&self.folder.path], &self.variables).is_none() {
            reason += "; the program is not on this machine now";
        }
        Ok(Planned { phase, action, path, args, reason, in_place: settings.is_in_place() })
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

/// In `folders`, where letter case is forgiven as on Windows, then on `PATH`.
pub(super) fn find_program(name: &str, folders: &[&Path], variables: &Variables) -> Option<PathBuf> {
    let in_folder = |folder: &&Path| {
        let path = folder.join(name);
        let other_case = || {
            folder::matching(path.parent()?, path.file_name()?.to_str().filter(|name| !name.contains(['*', '?']))?)
                .ok()?
                .pop()
        };
        if path.is_file() { Some(path.clone()) } else { other_case() }
    };
    let on_path = || {
        let (_, list) = variables.environment().find(|(name, _)| name.eq_ignore_ascii_case("PATH"))?;
        let names = [name.to_owned(), format!("{name}{}", std::env::consts::EXE_SUFFIX)];
        std::env::split_paths(list)
            .flat_map(|folder| names.clone().map(|name| folder.join(name)))
            .find(|path| path.is_absolute() && path.is_file())
    };
    folders.iter().find_map(in_folder).or_else(on_path)
}
