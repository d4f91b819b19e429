use anyhow::Result;
use clap::Subcommand;

use super::{Context, done};
use crate::model::error::Exit;

#[derive(Subcommand)]
pub enum Command {
    /// Show the last number that was given out
    #[command(after_help = "Example:\n  pputil -r PROD sequence show")]
    Show,
    /// Raise the sequence, to give this repository a range of keys of its own
    #[command(after_help = "Example:\n  pputil -r PROD sequence set 1000000000")]
    Set {
        /// The next key will be above this; it cannot be lowered
        #[arg(value_name = "N", value_parser = clap::value_parser!(i64).range(0..))]
        value: i64,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let value = match self {
            Self::Show => context.reader()?.repository.sequence()?,
            Self::Set { value } => context.writer()?.repository.set_sequence(value).map(|()| value)?,
        };
        done(context.output().record(&[("value", value.into())]))
    }
}
