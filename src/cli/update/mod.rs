mod build;
mod show;

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, Subcommand};

use crate::change::{BatchMode, OnConflict};
use crate::cli::{Context, done, one_of};
use crate::model::error::Exit;
use crate::update::apply;
use crate::update::pefx::Package;
use crate::write::report::Ending;
use build::Build;
use show::{show, summary};

#[derive(Subcommand)]
pub enum Command {
    Build(Build),
    /// List what an update holds, and print its SQL
    #[command(after_help = "Example:\n  pputil update show hs.pefx")]
    Show {
        /// The update
        file: PathBuf,
    },
    /// Check that an update is whole, and name its signer
    #[command(after_help = "Example:\n  pputil update verify hs.pefx")]
    Verify {
        /// The update
        file: PathBuf,
    },
    /// Report what applying would do, and write nothing
    #[command(after_help = "Example:\n  pputil -r PROD update plan hs.pefx --rows")]
    Plan {
        /// The update
        file: PathBuf,
        /// Exit with 3 if anything would change
        #[arg(long)]
        exit_code: bool,
        /// Show every change and conflict, cell by cell
        #[arg(long)]
        rows: bool,
        #[command(flatten)]
        applying: Applying,
    },
    /// Merge an update into the repository, whole or not at all
    #[command(after_help = "Example:\n  pputil -r PROD update apply hs.pefx --update-sequence")]
    Apply {
        /// The update
        file: PathBuf,
        #[command(flatten)]
        applying: Applying,
    },
}

#[derive(Args)]
pub struct Applying {
    /// What to do where both sides changed one thing
    #[arg(long, value_name = "CHOICE", default_value = "stop", value_parser = one_of::<OnConflict>())]
    on_conflict: OnConflict,
    /// Use this mode in place of the update's own
    #[arg(long, value_name = "MODE", value_parser = one_of::<BatchMode>())]
    batch_mode: Option<BatchMode>,
    /// Raise the sequence to the delivered keys and versions
    #[arg(long)]
    update_sequence: bool,
    /// Take an update older than the last, and so take newer changes back
    #[arg(long)]
    allow_older: bool,
    /// Take an update with no signature, where one is required
    #[arg(long)]
    allow_unsigned: bool,
    /// Leave out objects of classes that pputil does not have, and exit with 3
    #[arg(long)]
    skip_unsupported: bool,
}

impl Applying {
    pub fn options(&self) -> apply::Options {
        apply::Options {
            choice: self.on_conflict,
            mode: self.batch_mode,
            update_sequence: self.update_sequence,
            allow_older: self.allow_older,
            allow_unsigned: self.allow_unsigned,
            skip_unsupported: self.skip_unsupported,
        }
    }
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Build(build) => done(build.run(context)),
            Self::Show { file } => done(show(output, &Package::open(&file)?)),
            Self::Verify { file } => {
                let package = Package::open(&file)?;
                package.verify()?;
                done(output.record(&summary(
                    &package.name,
                    &package.update,
                    package.known_signer()?,
                    [("digest", package.digest.as_str().into()), ("status", "whole".into())],
                )))
            }
            Self::Plan { file, exit_code, rows, applying } => {
                let session = context.reader()?;
                let package = Package::open(&file)?;
                let plan = || {
                    apply::apply(
                        &session.repository,
                        session.user(),
                        &package,
                        applying.options(),
                        Ending::DryRun,
                        rows,
                    )
                };
                let report = output.during("Planning", plan)?;
                let is_pending = exit_code && report.has_changes();
                output.report(report).map(|exit| if is_pending { Exit::Attention } else { exit })
            }
            Self::Apply { file, applying } => {
                let session = context.writer()?;
                let package = Package::open(&file)?;
                let apply = || {
                    apply::apply(
                        &session.repository,
                        session.user(),
                        &package,
                        applying.options(),
                        Ending::Commit,
                        false,
                    )
                };
                output.report(output.during("Applying", apply)?)
            }
        }
    }
}
