use anyhow::Result;
use clap::Args;

use super::{Context, done};
use crate::model::error::Exit;

/// List failed logons and changes to users, certificates and policies, newest first
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD audit --limit 20")]
pub struct Audit {
    /// At most this many entries
    #[arg(long, value_name = "N")]
    limit: Option<u32>,
}

impl Audit {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let entries = context.writer()?.repository.audit_log(self.limit)?.into_iter();
        done(context.output().list(
            ["time", "user", "event", "detail"],
            entries.map(|entry| [entry.time.into(), entry.user.into(), entry.event.into(), entry.detail.into()]),
        ))
    }
}
