//! Takes one of the script's steps, and judges its exit code.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};

use super::{Run, may_go_on};
use crate::cfg::plan::{Action, Planned, find_program};
use crate::cfg::script::{File, Kind, Step};
use crate::cfg::variables::is_password_variable;
use crate::cfg::{folder, process};
use crate::model::error::failed;
use crate::system::files;

/// As a shell has them.
const CANNOT_RUN: i64 = 126;
const NOT_FOUND: i64 = 127;

impl Run<'_> {
    pub(super) fn take(&mut self, step: &Step) -> Result<()> {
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
        let name = format!("{} (line {})", planned.path, step.line);
        let exit = match planned.action {
            Action::Run => self.execute(&planned).with_context(|| name.clone())?,
            Action::Copy => self.copy(&planned).map_or_else(|error| self.trouble(1, &format!("{error:#}")), |()| 0),
            _ => return Ok(()),
        };
        self.judge(file, &name, exit)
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
}
