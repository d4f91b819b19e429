use anyhow::Result;
use clap::Subcommand;

use super::{Context, done};
use crate::model::error::Exit;

#[derive(Subcommand)]
pub enum Command {
    /// Show the last number that was given out
    #[command(after_help = "Example:\n  pputil -r PROD sequence show")]
    Show,
    /// Raise the sequence
    #[command(after_help = "Example:\n  pputil -r PROD sequence set 1000000000")]
    Set {
        /// The next key will be above this; it cannot be lowered
        #[arg(value_name = "N", value_parser = clap::value_parser!(i64).range(0..))]
        value: i64,
    },
    /// Give out keys only from this range, whatever keys arrive
    #[command(after_help = "Example:\n  pputil -r PROD sequence range 1000000 1999999")]
    Range {
        /// The first key
        #[arg(value_parser = clap::value_parser!(i64).range(1..))]
        from: i64,
        /// The last key
        #[arg(value_parser = clap::value_parser!(i64).range(1..))]
        to: i64,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let repository = if matches!(self, Self::Show) { context.reader()? } else { context.writer()? }.repository;
        match self {
            Self::Show => {}
            Self::Set { value } => repository.set_sequence(value)?,
            Self::Range { from, to } => repository.set_range(from..=to)?,
        }
        let mut fields = vec![("value", repository.sequence()?.into())];
        fields.extend(
            repository
                .range()?
                .into_iter()
                .flat_map(|range| [("from", (*range.start()).into()), ("to", (*range.end()).into())]),
        );
        done(context.output().record(&fields))
    }
}
