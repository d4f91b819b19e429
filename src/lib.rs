//! The code behind the `pputil` binary and its fuzz targets. It is no API: the command line is the released surface.

mod access;
mod cfg;
mod change;
mod cli;
mod compare;
mod create;
mod dictionary;
mod doctor;
mod export;
mod fore;
#[doc(hidden)]
pub mod fuzzing;
mod input;
mod matching;
mod model;
mod output;
mod query;
mod repository_list;
mod series;
mod serve;
mod store;
mod system;
mod table;
mod update;
mod write;

use std::process::ExitCode;

use model::error::Exit;

/// Parses the command line, runs the command, and turns an error into a message and an exit code.
#[doc(hidden)]
pub fn main() -> ExitCode {
    let exit = match cli::run().and_then(|exit| store::verify_unlocked_reads().map(|()| exit)) {
        Ok(exit) => exit,
        Err(error) if output::is_closed_pipe(&error) => Exit::Done,
        Err(error) => output::print_error(&store::explained(error)),
    };
    ExitCode::from(exit as u8)
}
