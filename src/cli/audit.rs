use anyhow::Result;
use clap::Args;

use super::logon::AuditPassword;
use super::{Context, done};
use crate::model::error::Exit;

/// List failed logons and changes to users, tokens, certificates and policies, newest first
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD audit --limit 20")]
pub struct Audit {
    /// At most this many entries
    #[arg(long, value_name = "N")]
    limit: Option<u32>,
}

impl Audit {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let session = context.any_session(AuditPassword::First)?;
        session.identity.require_auditor()?;
        let entries = session.repository.audit_log(self.limit)?.into_iter();
        done(context.output().list(
            ["time", "user", "event", "detail"],
            entries.map(|entry| [entry.time.into(), entry.user.into(), entry.event.into(), entry.detail.into()]),
        ))
    }
}
