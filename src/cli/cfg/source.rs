//! An update folder as the command line names it: planned, signed or run.

use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result};
use clap::Args;
use serde_json::json;

use super::history::about;
use super::{Folder, Ledger, Machine, OsName, Planner, Target, Variables};
use crate::access::keys;
use crate::access::scope::Scope;
use crate::cfg::machine::Platform;
use crate::cfg::plan::Planned;
use crate::cfg::rehearsal::{Plan, rehearse};
use crate::cfg::windows_registry::Registry;
use crate::cfg::{run, signature};
use crate::cli::context::{Context, Session};
use crate::cli::one_of;
use crate::cli::update::Applying;
use crate::model::Named;
use crate::model::error::Exit;
use crate::model::text::counted;
use crate::output::report::moves_as_json;
use crate::output::{Format, Output, print_json};
use crate::store::first_line;
use crate::store::runs::Topic;
use crate::system::interrupt;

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

/// With a timeout or a signal reaching its SQL.
fn stoppable(mut session: Session) -> Result<Session> {
    session.repository.stop_when(interrupt::must_stop).map(|()| session)
}

pub fn sign(context: &Context, path: &Path, id: &str, scope: Scope, install_dir: Option<&Path>) -> Result<()> {
    let (output, folder, key) = (context.output(), Folder::open(path, None)?, keys::load(id)?);
    key.warning().inspect(|warning| output.warn(warning));
    let planner = Planner {
        folder: &folder,
        machine: &Machine::this(Registry::Native),
        variables: Variables::load(install_dir, None)?,
    };
    let repository = context.location().ok().and_then(|location| location.canonical().ok());
    let files = signature::sign(&folder, &planner.apart(repository.as_ref(), None), scope, &key)?;
    let name = if path.is_dir() { path.join(signature::FILE) } else { path.with_file_name(signature::FILE) }
        .display()
        .to_string();
    match output.format {
        Format::Table => output.say(&format!("Wrote {name}: {}, signed by {}", counted(files, "file"), key.signer)),
        _ => {
            output.record(&[("file", name.into()), ("files", files.into()), ("signer", key.signer.to_string().into())])
        }
    }
}

impl Source {
    fn open(&self, target: Option<Target>) -> Result<(Folder, Machine, Variables)> {
        let folder = Folder::open(&self.path, target.map(|target| target.repository))?;
        let registry = self.registry.as_deref().map_or(Ok(Registry::Native), Registry::read)?;
        Ok((
            folder,
            Machine::this(registry),
            Variables::load(self.install_dir.as_deref(), self.system32_dir.as_deref())?,
        ))
    }

    pub fn plan(&self, context: &Context, other: OtherMachine) -> Result<Plan> {
        let session = context.names_repository().then(|| context.reader().and_then(stoppable)).transpose()?;
        let target = session.as_ref().map(target);
        let (folder, machine, variables) = self.open(target)?;
        let machine = machine.playing(other.os_name, other.os_version, other.service_pack, other.platform);
        let plan =
            rehearse(Planner { folder: &folder, machine: &machine, variables }, target, self.applying.options())?;
        plan.warnings.iter().for_each(|warning| context.output().warn(warning));
        Ok(plan)
    }

    pub fn run(&self, context: &Context, rolls_back: bool) -> Result<Exit> {
        let session = context.names_repository().then(|| context.writer().and_then(stoppable)).transpose()?;
        let (output, target) = (context.output(), session.as_ref().map(target));
        let options = run::Options { applying: self.applying.options(), rolls_back, wait: context.wait };
        let started = self.open(target).and_then(|(folder, machine, variables)| {
            run::run(Planner { folder: &folder, machine: &machine, variables }, target, &options, &|remark| {
                output.remark(remark)
            })
        });
        let summary = started.inspect_err(|error| {
            target
                .and_then(|target| Ledger::pending_warning(target.repository.location()))
                .inspect(|warning| output.warn(warning));
            let target = target.filter(|_| !crate::store::is_busy(error));
            if let Some(Err(cause)) = target.map(|target| run::record_refusal(target, &self.path, error)) {
                output.warn(&format!("this run is not in the history: {}", first_line(&cause)));
            }
        })?;
        let moves = summary.moved.iter().map(|(path, moved)| (path, moved));
        let moved = match output.format {
            Format::Json => moves_as_json(moves),
            _ => moves.map(|(path, moved)| format!("{path}: {moved}")).collect(),
        };
        let next = about(&summary.events, Topic::Next);
        let next = if output.format == Format::Json || next.is_empty() { next.into() } else { next.join("; ").into() };
        let printed = output.nested_record([
            ("run", summary.run.into()),
            ("outcome", summary.outcome.name().into()),
            ("applied", summary.applied.into()),
            ("passed_over", summary.passed_over.into()),
            ("failures", summary.failures.into()),
            ("revisions", summary.revisions.clone().into()),
            ("moved", moved),
            ("held", about(&summary.events, Topic::Held).into()),
            ("left", about(&summary.events, Topic::Left).into()),
            ("next", next),
        ]);
        output.after_work(printed);
        let exit = summary.exit();
        summary.error.map_or(Ok(exit), Err)
    }
}

pub fn print_plan(output: Output, steps: Vec<Planned>) -> Result<()> {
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
