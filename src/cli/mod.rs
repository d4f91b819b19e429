//! The command line: a file for each group of commands, with its arguments and a thin function.

mod assembly;
mod audit;
mod cert;
mod cfg;
mod completions;
mod constraint;
mod context;
mod creds;
mod device;
mod dict;
mod diff;
mod doctor;
mod fore;
mod guess;
mod history;
mod import;
mod key;
mod login;
mod logon;
mod man;
mod meta;
mod object;
mod overview;
mod policy;
mod query;
mod reference;
mod repo;
mod rows;
mod rule;
mod scope;
mod sequence;
mod series;
mod serve;
mod slash;
mod sql;
mod status;
mod table;
mod token;
mod undo;
mod unit;
mod update;
mod user;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand};

use crate::model::Named;
use crate::model::error::Exit;
use crate::write::report::Ending;
use context::Context;

/// Move reference data to production without losing what production changed
#[derive(Parser)]
#[command(
    name = "pputil",
    version,
    max_term_width = 100,
    after_help = "\
Example:
  pputil update build --manifest manifest.xml -o hs.pefx
  pputil repo create prod.db
  pputil -r prod.db update plan hs.pefx --rows
  pputil -r prod.db update apply hs.pefx

Exit codes: 0 done, 1 failed, 2 wrong usage, 3 done with something to look at,
4 conflict, 5 refused, 124 timed out

PP.Util's keys, such as /save_creds, work too: `pputil /?`"
)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    context: Context,
}

#[derive(Subcommand)]
enum Command {
    /// Create, adopt, check, back up, restore and export repositories
    #[command(subcommand)]
    Repo(repo::Command),
    /// List, describe, create, rename and remove objects
    #[command(subcommand)]
    Object(object::Command),
    /// Show, raise or bound the number that keys are drawn from
    #[command(subcommand)]
    Sequence(sequence::Command),
    /// Import, read and edit dictionaries
    #[command(subcommand)]
    Dict(dict::Command),
    /// Adopt, import, read and export tables
    #[command(subcommand)]
    Table(table::Command),
    /// Guard what a dictionary or table may hold
    #[command(subcommand)]
    Constraint(constraint::Command),
    /// Make an attribute hold only the codes of another object
    #[command(subcommand)]
    Reference(reference::Command),
    /// Import and read time series
    #[command(subcommand)]
    Series(series::Command),
    /// Find observations that look wrong
    #[command(subcommand)]
    Rule(rule::Command),
    /// Read the tables behind a series database
    #[command(subcommand)]
    Meta(meta::Command),
    Sql(sql::Sql),
    /// Save and run queries and procedures
    #[command(subcommand)]
    Query(query::Command),
    /// Check and run Fore scripts
    #[command(subcommand)]
    Fore(fore::Command),
    /// Keep Fore sources as objects
    #[command(subcommand)]
    Unit(unit::Command),
    /// Keep external .NET assemblies as objects
    #[command(subcommand)]
    Assembly(assembly::Command),
    /// Build, inspect and apply .pefx updates
    #[command(subcommand)]
    Update(update::Command),
    /// Check, plan and run an update folder with its cfgconfig.xml
    #[command(subcommand)]
    Cfg(cfg::Command),
    /// Set the rules that this repository holds updates and scripts to
    #[command(subcommand)]
    Policy(policy::Command),
    Status(status::Status),
    Diff(diff::Diff),
    History(history::History),
    Undo(undo::Undo),
    /// Add, change and remove users
    #[command(subcommand)]
    User(user::Command),
    /// Issue and withdraw tokens for clients of serve
    #[command(subcommand)]
    Token(token::Command),
    Login(login::Login),
    Audit(audit::Audit),
    /// Save passwords, so that jobs log on unattended
    #[command(subcommand)]
    Creds(creds::Command),
    /// Make certificates, and choose those that a repository trusts
    #[command(subcommand)]
    Cert(cert::Command),
    /// Save private keys
    #[command(subcommand)]
    Key(key::Command),
    Serve(serve::Serve),
    /// List the devices that have asked for tables
    #[command(subcommand)]
    Device(device::Command),
    Doctor(doctor::Doctor),
    Completions(completions::Completions),
    Man(man::Man),
}

pub fn run() -> Result<Exit> {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned()).collect();
    if let Some((key, rest)) = arguments.split_first().filter(|(first, _)| first.starts_with('/')) {
        return slash::run(key, &rest.iter().map(String::as_str).collect::<Vec<_>>());
    }
    let Cli { command, context } = match overview::grouped(Cli::command())
        .try_get_matches()
        .and_then(|mut given| Cli::from_arg_matches_mut(&mut given))
    {
        Ok(cli) => cli,
        Err(error) if error.kind() == clap::error::ErrorKind::InvalidSubcommand => {
            slash::refuse_misplaced(&arguments)?;
            guess::with_suggestions(error, &Cli::command(), &arguments).exit()
        }
        Err(error) => error.exit(),
    };
    match command {
        Command::Repo(command) => command.run(&context),
        Command::Object(command) => command.run(&context),
        Command::Sequence(command) => command.run(&context),
        Command::Dict(command) => command.run(&context),
        Command::Update(command) => command.run(&context),
        Command::Policy(command) => command.run(&context),
        Command::Status(command) => command.run(&context),
        Command::Diff(command) => command.run(&context),
        Command::History(command) => command.run(&context),
        Command::Undo(command) => command.run(&context),
        Command::User(command) => command.run(&context),
        Command::Token(command) => command.run(&context),
        Command::Doctor(command) => command.run(&context),
        Command::Login(command) => command.run(&context),
        Command::Audit(command) => command.run(&context),
        Command::Creds(command) => command.run(&context),
        Command::Cert(command) => command.run(&context),
        Command::Key(command) => command.run(&context),
        Command::Cfg(command) => command.run(&context),
        Command::Series(command) => command.run(&context),
        Command::Rule(command) => command.run(&context),
        Command::Meta(command) => command.run(&context),
        Command::Sql(command) => command.run(&context),
        Command::Query(command) => command.run(&context),
        Command::Fore(command) => command.run(&context),
        Command::Unit(command) => command.run(&context),
        Command::Assembly(command) => command.run(&context),
        Command::Constraint(command) => command.run(&context),
        Command::Reference(command) => command.run(&context),
        Command::Table(command) => command.run(&context),
        Command::Serve(command) => command.run(&context),
        Command::Device(command) => command.run(&context),
        Command::Completions(command) => command.run(),
        Command::Man(command) => command.run(),
    }
}

/// Lets clap list, check and complete an enum's names.
fn one_of<T: Named + Send + Sync>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::ALL.iter().map(|item| item.name())).try_map(|name| T::from_name(&name))
}

#[derive(Args)]
pub struct DryRun {
    /// Report what would happen, and write nothing
    #[arg(long)]
    dry_run: bool,
}

impl DryRun {
    fn ending(&self) -> Ending {
        if self.dry_run { Ending::DryRun } else { Ending::Commit }
    }
}

/// For commands that have nothing to say through their exit code.
fn done(outcome: Result<()>) -> Result<Exit> {
    outcome.map(|()| Exit::Done)
}
