use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use clap::{Args, Subcommand};

use super::context::{Context, Session, seconds};
use super::{DryRun, done};
use crate::access::identity::Identity;
use crate::fore::{self, Diagnostic, Files, Input, Job, Source};
use crate::model::error::{Exit, exit_of};
use crate::model::text::counted;
use crate::model::value::Value;
use crate::output::{Format, Output, print_bytes, print_text};
use crate::store::Repository;
use crate::system::files::has_extension;
use crate::system::interrupt::{self, Stoppable};
use crate::update::recipe::{Item, Recipe};
use crate::write::report::Ending;

#[derive(Subcommand)]
pub enum Command {
    Run(Run),
    /// Find the errors in programs, and run nothing; exit with 1 if there are any
    #[command(after_help = "Example:\n  pputil fore check scripts/*.fore --with tools.fore")]
    Check {
        /// Each is an assembly of its own
        #[arg(required = true, value_name = "FILE|UNIT")]
        programs: Vec<String>,
        /// A unit that they refer to
        #[arg(long, value_name = "FILE|UNIT")]
        with: Vec<String>,
        /// Only parse them, so that names which pputil lacks are no errors
        #[arg(long)]
        syntax: bool,
    },
    /// Print the reference of the types and members that scripts can use
    #[command(after_help = "Example:\n  pputil fore library | less")]
    Library,
}

/// Run a program. Its changes are one revision, or none if it fails
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD fore run tidy.fore --arg 2024 --dry-run")]
pub struct Run {
    /// A file, or else a unit or an assembly of the repository
    #[arg(value_name = "FILE|UNIT")]
    program: String,
    /// The routine to start at [default: Main, else UserProc, else the only Sub]
    #[arg(long, value_name = "NAME")]
    entry: Option<String>,
    /// A value for its next parameter
    #[arg(long = "arg", value_name = "VALUE", allow_hyphen_values = true)]
    arguments: Vec<String>,
    /// A unit that it refers to
    #[arg(long, value_name = "FILE|UNIT")]
    with: Vec<String>,
    #[command(flatten)]
    dry_run: DryRun,
    /// Stop it after so long, and exit with 124
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
}

fn input(context: &Context, name: &str) -> Result<Input> {
    let path = Path::new(name);
    let is_file =
        name == "-" || (path.exists() && !path.is_dir()) || has_extension(path, "fore") || !context.names_repository();
    if is_file { Input::file(path) } else { Ok(Input::Stored(name.to_owned())) }
}

fn inputs(context: &Context, names: &[String]) -> Result<Vec<Input>> {
    names.iter().map(|name| input(context, name)).collect()
}

/// Logs on the first time that a program needs its repository.
fn opened<'s>(
    context: &Context,
    session: &'s OnceCell<Session>,
    timeout: Option<Duration>,
) -> Result<(&'s Repository, Identity)> {
    let session = match session.get() {
        Some(session) => session,
        None => {
            let mut new = context.session()?;
            if let Some(timeout) = timeout {
                new.repository.set_wait(context.wait.min(timeout))?;
                new.repository.stop_when(interrupt::must_stop)?;
            }
            session.get_or_init(|| new)
        }
    };
    Ok((&session.repository, session.identity.clone()))
}

fn list(output: Output, found: &[Diagnostic]) -> Result<()> {
    let row = |found: &Diagnostic| -> [Value; 6] {
        let (problem, [line, column]) =
            (found.problem.clone(), [found.line, found.column].map(|number| Value::from(number as u64)));
        [
            found.file.clone().into(),
            line,
            column,
            problem.message.into(),
            problem.number.map(|number| format!("E{number}")).into(),
            problem.hint.into(),
        ]
    };
    output.list(["file", "line", "column", "message", "code", "hint"], found.iter().map(row))
}

/// A unit that only the platform can run is still kept and promoted.
pub fn warn_of_syntax(output: Output, source: &Source) {
    if let Some(first) = fore::syntax_errors(source).first() {
        output.warn(&format!(
            "{}, line {}: {}; `pputil fore check` says more",
            first.file, first.line, first.problem.message
        ));
    }
}

/// A step's error would otherwise wait for the night. What it refers to is in the target, so then it is only parsed.
pub fn check_sources(output: Output, recipe: &Recipe) -> Result<()> {
    for item in &recipe.items {
        match item {
            Item::File(entry) => drop(
                entry
                    .structure
                    .settings
                    .unit()
                    .map(|unit| warn_of_syntax(output, &Source::new(entry.path.as_str(), &unit.text))),
            ),
            Item::Fore(step) => {
                let source = Source::new(&step.name, &step.unit.text);
                let found = if step.unit.references.is_empty() {
                    fore::check_step(source)?
                } else {
                    fore::syntax_errors(&source)
                };
                anyhow::ensure!(found.is_empty(), fore::rejection(&found));
            }
            _ => {}
        }
    }
    Ok(())
}

impl Run {
    fn run(self, context: &Context) -> Result<Exit> {
        let (output, session, ending) = (context.output(), OnceCell::new(), self.dry_run.ending());
        let _stoppable = self.timeout.map(|timeout| Stoppable::until(Instant::now().checked_add(timeout)));
        // A report that a script reads has standard output to itself.
        let mut print = |text: &str| {
            if output.format == Format::Table {
                print_text(text)
            } else {
                output.notice(text.trim_end_matches('\n'));
                Ok(())
            }
        };
        let files =
            if ending == Ending::DryRun { Files::ReadOnly(PathBuf::new()) } else { Files::Writable(PathBuf::new()) };
        let (main, with) = (input(context, &self.program)?, inputs(context, &self.with)?);
        let job =
            Job { main, with, entry: self.entry.as_deref(), arguments: &self.arguments, files, print: &mut print };
        let report = match fore::run(job, &|| opened(context, &session, self.timeout), ending, |_, _| Ok(())) {
            Err(error) if interrupt::must_stop() && exit_of(&error) != Exit::TimedOut => {
                bail!(fore::timed_out())
            }
            outcome => outcome?,
        };
        if output.format != Format::Table {
            return output.report(report);
        }
        report.remarks.iter().for_each(|remark| output.remark(remark));
        let structures = report
            .entries
            .iter()
            .flat_map(|entry| entry.structure.iter().map(|change| format!("; {}: {change}", entry.path)));
        let changes = report.rows_in_brief() + &String::from_iter(structures);
        match report.revision {
            Some(revision) => output.notice(&format!("revision {revision}: {changes}")),
            None if report.dry_run && report.has_changes() => {
                output.notice(&format!("nothing was written, since this was a dry run: {changes}"))
            }
            None => {}
        }
        Ok(Exit::Done)
    }
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let (output, session) = (context.output(), OnceCell::new());
        let open = || opened(context, &session, None);
        match self {
            Self::Run(run) => run.run(context),
            Self::Library => done(print_bytes(fore::manual().as_bytes())),
            Self::Check { programs, with, syntax } => {
                let found = match inputs(context, &programs)? {
                    all if syntax => all
                        .into_iter()
                        .map(|input| fore::check_syntax(input, &open))
                        .collect::<Result<Vec<_>>>()?
                        .into_iter()
                        .flatten()
                        .collect(),
                    all => fore::check(all, inputs(context, &with)?, &open)?,
                };
                match (output.format, found.is_empty()) {
                    (Format::Table, true) => {
                        done(output.say(&format!("No errors in {}", counted(programs.len() as u64, "program"))))
                    }
                    (Format::Table, false) => bail!(fore::rejection(&found)),
                    (_, is_well) => list(output, &found).map(|()| if is_well { Exit::Done } else { Exit::Failed }),
                }
            }
        }
    }
}
