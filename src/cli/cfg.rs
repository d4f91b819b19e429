use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::{Args, Subcommand};
use serde_json::json;

use super::context::Session;
use super::update::Applying;
use super::{Context, done, one_of};
use crate::cfg::checksums::{self, Status};
use crate::cfg::machine::{Machine, OsName, Platform};
use crate::cfg::plan::{Plan, Planned, Planner};
use crate::cfg::run;
use crate::cfg::variables::Variables;
use crate::cfg::windows_registry::Registry;
use crate::cfg::{Folder, Ledger, Target};
use crate::model::Named;
use crate::model::error::Exit;
use crate::output::report::moves_as_json;
use crate::output::{Format, Output, print_json};

#[derive(Subcommand)]
pub enum Command {
    /// Check a folder's script, try its updates, and change nothing
    #[command(after_help = "Example:\n  pputil -r PROD cfg check /srv/drop")]
    Check(Source),
    /// Say for each step what would happen, and why
    #[command(after_help = "Example:\n  pputil cfg plan drop --os-name Win10 --registry server.reg")]
    Plan {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        other: OtherMachine,
    },
    /// Run the script and apply the folder's updates; roll back if it stops
    #[command(after_help = "Example:\n  pputil -r PROD cfg run /srv/drop --install-dir /opt/app")]
    Run {
        #[command(flatten)]
        source: Source,
        /// If the run stops, leave what it has done
        #[arg(long)]
        no_rollback: bool,
    },
    /// List the runs on a repository, newest first
    #[command(after_help = "Example:\n  pputil -r PROD cfg history")]
    History,
    /// Compare the installed files with the last run's checksums; exit 3 if they differ
    #[command(after_help = "Example:\n  pputil -r PROD cfg verify")]
    Verify {
        /// Taken so that one set of options serves run and verify; the record has whole paths
        #[arg(long, hide = true)]
        install_dir: Option<PathBuf>,
    },
}

#[derive(Args)]
pub struct Source {
    /// The update folder, or its cfgconfig.xml
    path: PathBuf,
    /// The value of #INSTALLDIR#, and where releases are kept
    #[arg(long, value_name = "FOLDER")]
    install_dir: Option<PathBuf>,
    /// The value of #SYSTEM32DIR#
    #[arg(long, value_name = "FOLDER")]
    system32_dir: Option<PathBuf>,
    /// A .reg export or settings.xml, in place of the registry
    #[arg(long, value_name = "FILE")]
    registry: Option<PathBuf>,
    #[command(flatten)]
    applying: Applying,
}

#[derive(Args, Default)]
pub struct OtherMachine {
    /// Plan for this system
    #[arg(long, value_name = "NAME", ignore_case = true, value_parser = one_of::<OsName>())]
    os_name: Option<OsName>,
    /// Plan for this version of Windows, such as 10.0
    #[arg(long, value_name = "VERSION", value_parser = version)]
    os_version: Option<::std::vec::Vec<u64>>,
    /// Plan for this service pack
    #[arg(long, value_name = "N")]
    service_pack: Option<u32>,
    /// Plan for this processor
    #[arg(long, ignore_case = true, value_parser = one_of::<Platform>())]
    platform: Option<Platform>,
}

fn version(text: &str) -> Result<Vec<u64>> {
    let mut parts = crate::cfg::version::parse(text).context("a version looks like 6.1")?;
    parts.resize(parts.len().max(2), 0);
    Ok(parts)
}

fn target(session: &Session) -> Target<'_> {
    Target { repository: &session.repository, user: session.user() }
}

impl Source {
    fn open(&self) -> Result<(Folder, Machine, Variables)> {
        let registry = self.registry.as_deref().map_or(Ok(Registry::Native), Registry::read)?;
        Ok((
            Folder::open(&self.path)?,
            Machine::this(registry),
            Variables::load(self.install_dir.as_deref(), self.system32_dir.as_deref())?,
        ))
    }

    fn plan(&self, context: &Context, other: OtherMachine) -> Result<Plan> {
        let (folder, machine, variables) = self.open()?;
        let machine = machine.playing(other.os_name, other.os_version, other.service_pack, other.platform);
        let session = context.names_repository().then(|| context.reader()).transpose()?;
        Planner { folder: &folder, machine: &machine, variables }
            .plan(session.as_ref().map(target), self.applying.options())
    }

    fn run(&self, context: &Context, rolls_back: bool) -> Result<Exit> {
        let (output, (folder, machine, variables)) = (context.output(), self.open()?);
        let session = context.names_repository().then(|| context.writer()).transpose()?;
        let target = session.as_ref().map(target);
        let options = run::Options { applying: self.applying.options(), rolls_back, wait: context.wait };
        let summary =
            run::run(Planner { folder: &folder, machine: &machine, variables }, target, &options, &|remark| {
                output.remark(remark)
            })?;
        let moves = summary.moved.iter().map(|(path, moved)| (path, moved));
        let moved = match output.format {
            Format::Json => moves_as_json(moves),
            _ => moves.map(|(path, moved)| format!("{path}: {moved}")).collect(),
        };
        let printed = output.nested_record([
            ("run", summary.run.into()),
            ("outcome", summary.outcome.name().into()),
            ("applied", summary.applied.into()),
            ("passed_over", summary.passed_over.into()),
            ("failures", summary.failures.into()),
            ("revisions", summary.revisions.into()),
            ("moved", moved),
        ]);
        output.after_work(printed);
        summary.error.map_or(Ok(if summary.failures == 0 { Exit::Done } else { Exit::Attention }), Err)
    }
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Check(source) => {
                let plan = source.plan(context, OtherMachine::default())?;
                plan.unfilled.inspect(|error| output.warn(&format!("a run with these options would stop: {error:#}")));
                plan.stop.map_or(Ok(()), Err)?;
                done(output.record(&[("status", "ok".into()), ("steps", (plan.steps.len() as u64).into())]))
            }
            Self::Plan { source, other } => done(print_plan(output, source.plan(context, other)?.steps)),
            Self::Run { source, no_rollback } => source.run(context, !no_rollback),
            Self::History => {
                let rows = context.reader()?.repository.runs()?.into_iter().map(|run| {
                    [
                        run.number.into(),
                        run.started.into(),
                        run.finished.into(),
                        run.user.into(),
                        run.folder.into(),
                        run.outcome.name().into(),
                        run.exit.into(),
                        run.revisions.into_iter().flatten().collect(),
                        run.message.into(),
                    ]
                });
                done(output.nested_list(
                    ["run", "started", "finished", "user", "folder", "outcome", "exit", "revisions", "message"],
                    rows,
                ))
            }
            Self::Verify { .. } => {
                let session = context.names_repository().then(|| context.reader()).transpose()?;
                let files =
                    checksums::verify(&Ledger::folder(session.as_ref().map(|session| session.repository.path()))?)?;
                let all_same = files.iter().all(|(_, status)| *status == Status::Same);
                output.list(
                    ["path", "status"],
                    files.into_iter().map(|(path, status)| [path.into(), status.name().into()]),
                )?;
                Ok(if all_same { Exit::Done } else { Exit::Attention })
            }
        }
    }
}

fn print_plan(output: Output, steps: Vec<Planned>) -> Result<()> {
    if output.format == Format::Json {
        let step = |step: &Planned| json!({"phase": step.phase.name(), "action": step.action.name(), "path": step.path, "args": step.args, "reason": step.reason});
        return print_json(&steps.iter().map(step).collect());
    }
    let row = |step: Planned| {
        let args: Vec<String> = step
            .args
            .into_iter()
            .map(|word| if word.is_empty() || word.contains(' ') { format!("\"{word}\"") } else { word })
            .collect();
        [step.phase.to_string(), step.action.to_string(), step.path, args.join(" "), step.reason].map(Into::into)
    };
    output.list(["phase", "action", "path", "args", "reason"], steps.into_iter().map(row))
}
