use anyhow::Result;
use clap::Args;

use super::logon::AuditPassword;
use super::{Context, done};
use crate::model::Named;
use crate::model::error::Exit;

/// Log on, and print the user and group
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD -u ADMIN login")]
pub struct Login;

impl Login {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let session = context.any_session(AuditPassword::Unused)?;
        if !session.repository.has_users()? {
            context.output().notice("this repository has no users, so it is open to all");
        }
        done(
            context
                .output()
                .record(&[("user", session.user().into()), ("group", session.identity.group.name().into())]),
        )
    }
}
