use anyhow::Result;
use clap::Args;

use super::context::Context;
use crate::compare::{self, Differences};
use crate::model::error::Exit;
use crate::output::verdict;

/// Show what has changed here since each object's last delivery
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD status\n  pputil -r PROD status NSI --exit-code")]
pub struct Status {
    #[command(flatten)]
    comparing: Comparing,
}

#[derive(Args)]
pub struct Comparing {
    /// Only these objects or folders
    #[arg(value_name = "OBJECT")]
    pub objects: Vec<String>,
    /// Exit with 3 if anything differs
    #[arg(long)]
    exit_code: bool,
}

impl Comparing {
    pub fn show(&self, context: &Context, found: &Differences, headings: [&str; 2]) -> Result<Exit> {
        let printed = context.output().differences(found, headings);
        let differs = self.exit_code && (found.is_unsure || !found.details.is_empty());
        verdict(printed, !differs)
    }
}

impl Status {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let found = compare::status(&context.reader()?.repository, &self.comparing.objects)?;
        let headings =
            ["Changed here since the last deliveries:", "Nothing has changed here since the last deliveries"];
        self.comparing.show(context, &found, headings)
    }
}
