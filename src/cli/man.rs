use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Args, CommandFactory};

use super::{Cli, done};
use crate::model::error::{Exit, usage};
use crate::output::print_bytes;

/// Print a man page, or write them all to a folder
#[derive(Args)]
#[command(after_help = "Example:\n  pputil man dict import | man -l -")]
pub struct Man {
    /// The command whose page is wanted
    command: Vec<String>,
    /// Write every page into this folder
    #[arg(short, long, value_name = "FOLDER", conflicts_with = "command")]
    output: Option<PathBuf>,
}

impl Man {
    pub fn run(self) -> Result<Exit> {
        let mut root = Cli::command().disable_help_subcommand(true);
        root.build();
        if let Some(folder) = self.output {
            let written = std::fs::create_dir_all(&folder).and_then(|()| clap_mangen::generate_to(root, &folder));
            return done(written.with_context(|| format!("cannot write in {}", folder.display())));
        }
        let command = self.command.iter().try_fold(&root, |command, name| command.find_subcommand(name));
        let command = command.ok_or_else(|| usage(format!("there is no command `{}`", self.command.join(" "))))?;
        let mut page = Vec::new();
        clap_mangen::Man::new(command.clone()).render(&mut page)?;
        done(print_bytes(&page))
    }
}
