use anyhow::Result;
use clap::{Args, CommandFactory};

use super::{Cli, done};
use crate::model::error::Exit;
use crate::output::print_bytes;

/// Print the completion script for a shell
#[derive(Args)]
#[command(after_help = "Example:\n  pputil completions bash > ~/.local/share/bash-completion/completions/pputil")]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self) -> Result<Exit> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "pputil", &mut script);
        done(print_bytes(&script))
    }
}
