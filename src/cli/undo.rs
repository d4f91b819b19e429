use anyhow::Result;
use clap::Args;

use super::{Context, DryRun};
use crate::model::error::Exit;
use crate::write::undo;

/// Take a revision back, as a new revision
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD undo --dry-run\n  pputil -r PROD undo 7")]
pub struct Undo {
    /// Its number [default: the latest that is neither undone nor an undo]
    revision: Option<i64>,
    #[command(flatten)]
    dry_run: DryRun,
}

impl Undo {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let (output, session) = (context.output(), context.writer()?);
        output.report(output.during("Undoing", || {
            undo::undo(&session.repository, session.user(), self.revision, self.dry_run.ending())
        })?)
    }
}
