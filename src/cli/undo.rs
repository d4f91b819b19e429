use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::{Context, DryRun, one_of};
use crate::change::OnConflict;
use crate::model::error::Exit;
use crate::update::undo::revision_to_undo;
use crate::write::undo;

/// Take a revision back, as a new revision
#[derive(Args)]
#[command(
    after_help = "Example:\n  pputil -r PROD undo --dry-run\n  pputil -r PROD undo 7\n  pputil -r PROD undo --update"
)]
pub struct Undo {
    /// Its number [default: the latest that is neither undone nor an undo]
    revision: Option<i64>,
    /// Take back the last applied update, or that one, and leave later edits
    #[arg(long, value_name = "FILE", conflicts_with = "revision")]
    update: Option<Option<PathBuf>>,
    /// What to do where later work has changed the same cell
    #[arg(long, value_name = "CHOICE", default_value = "stop", value_parser = one_of::<OnConflict>())]
    on_conflict: OnConflict,
    #[command(flatten)]
    dry_run: DryRun,
}

impl Undo {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let (output, session) = (context.output(), context.writer()?);
        let of_update = self.update.map(|file| revision_to_undo(&session.repository, file.as_deref())).transpose()?;
        let undo = || {
            undo::undo(
                &session.repository,
                session.user(),
                self.revision.or(of_update),
                self.on_conflict,
                self.dry_run.ending(),
            )
        };
        output.report(output.during("Undoing", undo)?)
    }
}
