use anyhow::Result;
use clap::Subcommand;

use super::{Context, done};
use crate::model::error::Exit;

#[derive(Subcommand)]
pub enum Command {
    /// List the devices that clients have named, with their users
    #[command(after_help = "Example:\n  pputil -r PROD device list")]
    List,
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let devices = context.writer()?.repository.devices()?;
        done(
            context
                .output()
                .list(["device", "user", "first_seen"], devices.into_iter().map(|device| device.map(Into::into))),
        )
    }
}
