//! A step that is a Fore program. Its revision belongs to the run, and is taken back with it.

use std::path::{Path, PathBuf};

use anyhow::Result;

use super::Run;
use crate::access::identity::Identity;
use crate::cfg::plan::Planned;
use crate::cfg::stop::Watch;
use crate::fore::{self, Files, Input, Job, Source};
use crate::input::read_source;
use crate::model::error::{Failure, exit_of, no_repository};
use crate::model::limits::STEP_OUTPUT_BYTES;
use crate::model::limits::dropped_past;
use crate::store::Transaction;
use crate::write::report::{Ending, Report};

impl Run<'_> {
    /// Gives the exit code that `pputil fore run` would have.
    pub(super) fn run_fore(
        &mut self,
        program: &Path,
        planned: &Planned,
        folder: PathBuf,
        watch: &Watch,
    ) -> Result<i64> {
        let (target, run, log, variables) = (self.target, self.summary.run, &mut self.log, &self.planner.variables);
        let open = || {
            let target = target.ok_or_else(no_repository)?;
            Ok((target.repository, Identity::of_administrator(target.user)))
        };
        let (mut line, mut size) = (String::new(), 0);
        let mut print = |text: &str| {
            let had_room = size <= STEP_OUTPUT_BYTES;
            size += text.len().max(32);
            if size <= STEP_OUTPUT_BYTES {
                line += text;
            } else if had_room {
                line += &(dropped_past(STEP_OUTPUT_BYTES) + "\n");
            }
            if line.ends_with('\n') {
                std::mem::take(&mut line)
                    .lines()
                    .for_each(|line| log.notice(format!("| {}", variables.redact(&line.replace('\t', "    ")))));
            }
            Ok(())
        };
        let join_run = |transaction: &Transaction, report: &Report| {
            run.zip(report.revision).map_or(Ok(()), |(run, revision)| transaction.add_to_run(run, revision))
        };
        let outcome = read_source(program).and_then(|text| {
            let main = Input::Text(Source::new(&planned.path, text), Vec::new());
            fore::run(
                Job {
                    main,
                    with: Vec::new(),
                    entry: None,
                    arguments: &planned.args,
                    files: Files::Writable(folder),
                    print: &mut print,
                },
                &open,
                Ending::Commit,
                join_run,
            )
        });
        (!line.is_empty()).then(|| self.log.notice(format!("| {}", self.planner.variables.redact(&line))));
        target.map_or(Ok(()), |target| target.repository.release_snapshot())?;
        watch.may_go_on()?;
        Ok(match outcome {
            Ok(report) => {
                report.remarks.iter().for_each(|remark| self.log.remark(remark));
                report
                    .revision
                    .inspect(|revision| self.log.notice(format!("revision {revision}: {}", report.in_brief())));
                self.summary.revisions.extend(report.revision);
                0
            }
            Err(error) => {
                let excerpt =
                    error.downcast_ref::<Failure>().and_then(|failure| failure.excerpt.clone()).unwrap_or_default();
                excerpt.lines().for_each(|line| self.log.notice(format!("| {}", self.planner.variables.redact(line))));
                self.trouble(exit_of(&error) as i64, &self.planner.variables.redact(&format!("{error:#}")))
            }
        })
    }
}
