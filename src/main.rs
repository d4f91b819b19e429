//! Parses the command line, runs the command, and turns an error into a message and an exit code.

mod access;
mod cfg;
mod change;
mod cli;
mod dictionary;
mod input;
mod model;
mod output;
mod query;
mod registry;
mod road;
mod series;
mod serve;
mod store;
mod system;
mod table;
mod update;

use std::process::ExitCode;

use model::error::Exit;

fn main() -> ExitCode {
    let exit = match cli::run() {
        Ok(exit) => exit,
        Err(error) if output::is_closed_pipe(&error) => Exit::Done,
        Err(error) => output::print_error(&store::explain(&error).map_or(error, Into::into)),
    };
    ExitCode::from(exit as u8)
}
