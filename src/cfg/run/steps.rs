//! Takes one of the script's steps, and judges its exit code.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use super::Run;
use crate::cfg::plan::{Action, Planned};
use crate::cfg::program::find_program;
use crate::cfg::script::{File, Kind, Step};
use crate::cfg::stop::Watch;
use crate::cfg::variables::is_password_variable;
use crate::cfg::{folder, process, tree};
use crate::model::error::{Exit, exit_of, failed};
use crate::store::runs::Topic;
use crate::system::files;

/// As a shell has them.
const CANNOT_RUN: i64 = 126;
const NOT_FOUND: i64 = 127;

impl Run<'_> {
    pub(super) fn take(&mut self, step: &Step, watch: &Watch) -> Result<()> {
        watch.may_go_on()?;
        let planned = self.planner.step(step)?;
        let Kind::File(file) = &step.kind else {
            self.log.write(&format!("{} {}: {}", planned.action, planned.path, planned.reason));
            return Ok(());
        };
        self.log.notice(self.planner.variables.redact(&match planned.action {
            Action::Skip => format!("skip {}: {}", planned.path, planned.reason),
            action => format!("{action} {} {}", planned.path, planned.args.join(" ")).trim_end().to_owned(),
        }));
        let name = format!("{} (line {})", planned.path, step.line);
        let what = format!("{} {}", planned.action, planned.path);
        if planned.action == Action::Skip {
            self.tell(Topic::Step, what);
            return Ok(());
        }
        self.tell(Topic::Step, format!("{what}: did not end"));
        self.ledger.save()?;
        let exit = match planned.action {
            Action::Copy => match self.copy(&planned) {
                Err(error) if exit_of(&error) == Exit::Refused || watch.may_go_on().is_err() => return Err(error),
                copied => copied.map_or_else(|error| self.trouble(1, &format!("{error:#}")), |()| 0),
            },
            _ => self.execute(&planned, watch).with_context(|| name.clone())?,
        };
        self.ledger.events.pop();
        self.tell(Topic::Step, if exit == 0 { what } else { format!("{what}: exit {exit}") });
        self.ledger.note_edits();
        self.ledger.save()?;
        self.judge(file, &name, exit)
    }

    /// In a signed folder, what is used where it lies is checked just before.
    fn check_in_place(&self, used: &[PathBuf]) -> Result<()> {
        let folder = self.planner.folder;
        let Some(seal) = &folder.seal else { return Ok(()) };
        let reached = used.iter().flat_map(|path| [Some(path.clone()), path.canonicalize().ok()]).flatten();
        let is_inside = |path: &PathBuf| {
            path.strip_prefix(&folder.path).is_ok_and(|inside| tree::leads_to(Path::new("link"), inside).is_some())
                && !path.starts_with(self.stage)
        };
        let in_place: Vec<PathBuf> = reached.filter(is_inside).collect();
        if in_place.is_empty() { Ok(()) } else { seal.check_in_place(&folder.path, &in_place, &self.apart) }
    }

    pub(super) fn trouble(&mut self, exit: i64, text: &str) -> i64 {
        self.log.warn(text);
        self.ledger
            .events
            .insert(self.ledger.events.len().saturating_sub(1), (Topic::Step, self.planner.variables.redact(text)));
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

    fn execute(&mut self, planned: &Planned, watch: &Watch) -> Result<i64> {
        let sources = self.sources(planned);
        let Some(program) = find_program(&planned.path, &sources, &self.planner.variables) else {
            return Ok(self.trouble(NOT_FOUND, &format!("{} is neither in the folder nor on PATH", planned.path)));
        };
        // A program that starts in the folder itself may read any file of it.
        self.check_in_place(&[program.clone(), sources[0].to_owned()])?;
        if crate::cfg::program::is_fore(&planned.path) {
            let folder = sources[0].to_owned();
            return self.run_fore(&program, planned, folder, watch);
        }
        let mut command = Command::new(program);
        command.args(&planned.args).current_dir(sources[0]).envs(self.planner.variables.environment());
        command.envs(self.planner.variables.other_spellings());
        command.envs(self.target.map(|target| ("PPUTIL_REPO", target.repository.location().argument())));
        for (name, _) in std::env::vars_os().filter(|(name, _)| is_password_variable(&name.to_string_lossy())) {
            command.env_remove(name);
        }
        let (log, variables) = (&mut self.log, &self.planner.variables);
        let ended =
            process::run(command, || watch.may_go_on(), |line| log.notice(format!("| {}", variables.redact(line))))?;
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
        self.check_in_place(&found)?;
        let folder = self.planner.folder.path.join(&planned.args[0]);
        self.ledger.make_folder(&folder)?;
        let folder = folder.canonicalize()?;
        let copies = Vec::from_iter(
            found.into_iter().map(|source| (source.clone(), folder.join(source.file_name().unwrap_or_default()))),
        );
        let is_own = |path: &&PathBuf| self.target.is_some_and(|target| target.repository.is_own_file(path));
        if let Some(path) = copies.iter().flat_map(|(source, destination)| [source, destination]).find(is_own) {
            bail!("{} is the repository itself, which a copy may not touch", path.display());
        }
        self.ledger.copy_in(&copies)?;
        self.copied.extend(copies.into_iter().map(|(_, destination)| destination));
        Ok(())
    }
}
