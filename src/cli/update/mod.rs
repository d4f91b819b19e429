mod build;
mod log;
mod show;

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use build::Build;
use clap::{Args, Subcommand};
use show::{show, summary};

use self::log::Log;
use super::logon::AuditPassword;
use crate::cfg::Ledger;
use crate::change::{BatchMode, Match, OnConflict};
use crate::cli::{Context, done, one_of};
use crate::model::error::Exit;
use crate::model::policy::DeleteLimit;
use crate::system::files::same_file;
use crate::update::apply;
use crate::update::attempt::{self, Trial};
use crate::update::pefx::Package;
use crate::write::choices::Choices;
use crate::write::details::Details;
use crate::write::report::Report;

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
        /// Write the conflicts to a .csv or .xlsx file, with a column for a choice
        #[arg(long, value_name = "FILE")]
        conflicts: Option<PathBuf>,
        #[command(flatten)]
        resolving: Resolving,
        #[command(flatten)]
        applying: Applying,
    },
    /// Merge an update into the repository, whole or not at all
    #[command(after_help = "Example:\n  pputil -r PROD update apply hs.pefx --update-sequence")]
    Apply {
        /// The update
        file: PathBuf,
        #[command(flatten)]
        resolving: Resolving,
        #[command(flatten)]
        applying: Applying,
    },
    Log(Log),
}

#[derive(Args)]
pub struct Resolving {
    /// Take each conflict's choice from a file that `plan --conflicts` wrote
    #[arg(long, value_name = "FILE")]
    resolve: Option<PathBuf>,
}

impl Resolving {
    fn report(&self, with_rows: bool) -> Result<Report> {
        let mut report = Report { changes: with_rows.then(Details::default), ..Report::default() };
        report.conflicts.choices = self.resolve.as_deref().map(Choices::read).transpose()?.unwrap_or_default();
        Ok(report)
    }
}

#[derive(Args)]
pub struct Applying {
    /// What to do where both sides changed one thing
    #[arg(long, value_name = "CHOICE", default_value = "stop", value_parser = one_of::<OnConflict>())]
    on_conflict: OnConflict,
    /// Use this mode in place of the update's own
    #[arg(long, value_name = "MODE", value_parser = one_of::<BatchMode>())]
    batch_mode: Option<BatchMode>,
    /// Find this repository's elements by KEY or by their unique key, whatever the update says
    #[arg(long = "match", value_name = "BY", value_parser = one_of::<Match>())]
    matched: Option<Match>,
    /// Stop if more of an object would be deleted, in place of the policy
    #[arg(long, value_name = "N|N%")]
    max_deletes: Option<DeleteLimit>,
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
    /// Keep such objects whole, with the class foreign
    #[arg(long)]
    keep_unsupported: bool,
}

impl Applying {
    pub fn options(&self) -> apply::Options {
        apply::Options {
            choice: self.on_conflict,
            mode: self.batch_mode,
            matched: self.matched,
            max_deletes: self.max_deletes,
            update_sequence: self.update_sequence,
            allow_older: self.allow_older,
            allow_unsigned: self.allow_unsigned,
            skip_unsupported: self.skip_unsupported,
            keep_unsupported: self.keep_unsupported,
            run_step: crate::fore::run_step,
        }
    }
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Build(build) => build.run(context),
            Self::Show { file } => done(show(output, &Package::open(&file)?)),
            Self::Verify { file } => {
                let package = Package::open(&file)?;
                package.verify()?;
                package.require_whole()?;
                done(output.record(&summary(
                    &package.name,
                    &package.update,
                    package.known_signer()?,
                    [("digest", package.digest.as_str().into()), ("status", "whole".into())],
                )))
            }
            Self::Plan { file, exit_code, rows, conflicts, resolving, applying } => {
                let session = context.reader()?;
                let package = Package::open(&file)?;
                let plan = || {
                    apply::plan(
                        &session.repository,
                        session.user(),
                        &package,
                        applying.options(),
                        resolving.report(rows)?,
                    )
                };
                let report = output.during("Planning", plan)?;
                // A plan that stopped for another reason has not seen the conflicts.
                if let Some(out) = conflicts.filter(|_| report.stop.is_none() || !report.conflicts.details.is_empty()) {
                    session.repository.refuse_as_output(&out)?;
                    ensure!(!same_file(&out, &file), "{} is the update, and is not overwritten", out.display());
                    let present =
                        out.metadata().is_ok_and(|file| file.len() > 0).then(|| Choices::read(&out)).transpose();
                    let present =
                        present.map_err(|error| error.context(format!("{} is not overwritten", out.display())))?;
                    let earlier =
                        resolving.resolve.as_deref().map(Choices::read).transpose()?.or(present).unwrap_or_default();
                    output.conflicts(&out, &report.conflicts.details, earlier)?;
                    output.notice(&format!("wrote {}", out.display()));
                }
                let is_pending = exit_code && report.has_changes();
                output.report(report).map(|exit| if is_pending { Exit::Attention } else { exit })
            }
            Self::Apply { file, resolving, applying } => apply_file(context, &file, &resolving, applying.options()),
            Self::Log(log) => log.run(context),
        }
    }
}

fn apply_file(context: &Context, file: &Path, resolving: &Resolving, options: apply::Options) -> Result<Exit> {
    let (output, session) = (context.output(), context.any_session(AuditPassword::Unused)?);
    Ledger::pending_warning(session.repository.location()).inspect(|warning| output.warn(warning));
    let package = session.identity.require_administrator().and_then(|()| Package::open(file));
    let digest = package.as_ref().ok().map(|package| package.digest.clone());
    let trial = Trial { user: session.user(), file, digest: digest.as_deref(), run: None };
    let apply = |package| attempt::apply(&session.repository, &trial, &package, options, resolving.report(false)?);
    let ended = output.during("Applying", || package.and_then(apply)).and_then(|report| output.report(report));
    if let Some(Err(cause)) = ended.as_ref().err().map(|error| attempt::log_failure(&session.repository, &trial, error))
    {
        output.warn(&format!("this attempt is not in the update log: {}", crate::store::first_line(&cause)));
    }
    ended
}
