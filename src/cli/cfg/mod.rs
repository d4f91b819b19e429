mod history;
mod source;

use std::path::PathBuf;

use anyhow::Result;
use clap::Subcommand;

use self::source::{OtherMachine, Source, print_plan};
use super::scope::Scoping;
use crate::cfg::checksums::{self, Status};
use crate::cfg::machine::{Machine, OsName};
use crate::cfg::plan::Planner;
use crate::cfg::variables::Variables;
use crate::cfg::{Folder, Ledger, Target};
use crate::cli::{Context, done};
use crate::model::Named;
use crate::model::error::Exit;
use crate::output::verdict;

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
    /// Sign the script and every file of its folder, as cfgconfig.sig
    #[command(after_help = "Example:\n  pputil cfg sign drop --sign RELEASE")]
    Sign {
        /// The update folder, or its cfgconfig.xml
        path: PathBuf,
        /// The certificate whose saved key signs
        #[arg(long, value_name = "CERT_ID")]
        sign: String,
        #[command(flatten)]
        scoping: Scoping,
        /// The value of #INSTALLDIR#, if logs or releases there lie inside the folder
        #[arg(long, value_name = "FOLDER")]
        install_dir: Option<PathBuf>,
    },
    /// Say what each run did, held and left, newest first
    #[command(after_help = "Example:\n  pputil -r PROD cfg history")]
    History {
        /// At most this many runs
        #[arg(long, value_name = "N")]
        limit: Option<usize>,
    },
    /// Compare the installed files with the last run's checksums; exit 3 if they differ
    #[command(after_help = "Example:\n  pputil -r PROD cfg verify")]
    Verify {
        /// Taken so that one set of options serves run and verify; the record has whole paths
        #[arg(long, hide = true)]
        install_dir: Option<PathBuf>,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Check(source) => {
                let plan = source.plan(context, OtherMachine::default())?;
                plan.unfilled.inspect(|error| output.warn(&format!("a run with these options would stop: {error:#}")));
                plan.stop.map_or(Ok(()), Err)?;
                let status = if plan.needs_attention { "attention" } else { "ok" };
                verdict(
                    output.record(&[("status", status.into()), ("steps", (plan.steps.len() as u64).into())]),
                    !plan.needs_attention,
                )
            }
            Self::Plan { source, other } => done(print_plan(output, source.plan(context, other)?.steps)),
            Self::Run { source, no_rollback } => source.run(context, !no_rollback),
            Self::Sign { path, sign, scoping, install_dir } => {
                done(source::sign(context, &path, &sign, scoping.into(), install_dir.as_deref()))
            }
            Self::History { limit } => done(history::show(output, &context.reader()?.repository, limit)),
            Self::Verify { .. } => {
                let session = context.names_repository().then(|| context.reader()).transpose()?;
                let files =
                    checksums::verify(&Ledger::folder(session.as_ref().map(|session| session.repository.location()))?)?;
                let all_same = files.iter().all(|(_, status)| *status == Status::Same);
                verdict(
                    output.list(
                        ["path", "status"],
                        files.into_iter().map(|(path, status)| [path.into(), status.name().into()]),
                    ),
                    all_same,
                )
            }
        }
    }
}
