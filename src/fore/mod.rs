//! Fore, the platform's language, for maintenance scripts: text → tree → checked program → run → library.

mod assemblies;
mod check;
pub mod handler;
mod library;
mod program;
mod run;
mod source;
mod syntax;
mod value;
mod workspace;

use std::path::Path;
use std::sync::Once;
use std::sync::atomic::Ordering;
use std::time::Duration;

use anyhow::Result;

use self::assemblies::{Loader, Plan, Refusal};
use self::library::World;
use self::program::Program;
use self::run::{Machine, Start};
use self::syntax::tree::Dialect;
use self::workspace::Workspace;
use crate::access::identity::Identity;
use crate::model::limits::FORE_STACK_BYTES;
use crate::model::limits::{UPDATE_STEP_OUTPUT_BYTES, dropped_past};
use crate::model::remark::Remark;
use crate::store::Transaction;
use crate::update::ForeStep;
use crate::write::report::{Ending, Report};

pub use self::assemblies::is_known;
pub use self::library::{Files, Logon, manual};
pub use self::run::timed_out;
pub use self::source::{Diagnostic, Source, rejection};
pub use self::workspace::Opener;

/// What the command line names.
pub enum Input {
    /// With the ids of the repository's units and assemblies that it refers to.
    Text(Source, Vec<String>),
    /// A unit or an assembly of the repository.
    Stored(String),
}

impl Input {
    pub fn file(path: &Path) -> Result<Self> {
        Ok(Self::Text(Source::new(path.display().to_string(), crate::input::read_source(path)?), Vec::new()))
    }

    /// With the name of the unit that was meant, where that is part of an assembly.
    fn plan(self, open: Opener) -> Result<(Plan, Option<String>)> {
        Ok(match self {
            // A file's id is no object's.
            Self::Text(source, references) => {
                (Plan { id: format!("the file {}", source.name), sources: vec![source], references }, None)
            }
            Self::Stored(name) => {
                let repository = open()?.0;
                let path = repository.resolve(&name)?;
                (assemblies::plan(repository, &path)?, Some(path.to_string()))
            }
        })
    }
}

/// Trees are walked by recursion, to a depth that the limits bound.
fn on_large_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::grow(FORE_STACK_BYTES, work)
}

/// Gives the program, its assembly, and the unit in it that was named.
fn compile(main: Vec<Input>, with: Vec<Input>, open: Opener) -> Result<(Program, usize, Option<usize>), Refusal> {
    let mut program = check::library().map_err(Refusal::Rejected)?;
    let mut loader = Loader { program: &mut program, repository: &|| Ok(open()?.0), open: Vec::new() };
    let (mut references, mut last) = (Vec::new(), (program::LIBRARY, None));
    for input in with {
        references.push(loader.add(input.plan(open)?.0, references.clone())?);
    }
    let mut rejected = Vec::new();
    for input in main {
        let (plan, unit) = input.plan(open)?;
        loader.open.clear();
        match loader.add(plan, references.clone()) {
            Err(Refusal::Rejected(diagnostics)) => rejected.extend(diagnostics),
            added => last = (added?, unit),
        }
    }
    let unit = last.1.and_then(|name| program.sources.iter().position(|source| source.name == name));
    if rejected.is_empty() { Ok((program, last.0, unit)) } else { Err(Refusal::Rejected(rejected)) }
}

/// Each of `inputs` is an assembly of its own.
pub fn check(inputs: Vec<Input>, with: Vec<Input>, open: Opener) -> Result<Vec<Diagnostic>> {
    on_large_stack(|| match compile(inputs, with, open) {
        Ok(_) => Ok(Vec::new()),
        Err(Refusal::Rejected(diagnostics)) => Ok(diagnostics),
        Err(Refusal::Failed(error)) => Err(error),
    })
}

/// As `check`, for a program that refers to nothing and must start with no arguments.
pub fn check_step(source: Source) -> Result<Vec<Diagnostic>> {
    let name = source.name.clone();
    on_large_stack(|| {
        match compile(vec![Input::Text(source, Vec::new())], Vec::new(), &|| anyhow::bail!("no repository is named")) {
            Ok((program, assembly, _)) => Start::find(&program, assembly, None, None, &[])
                .map(|_| Vec::new())
                .map_err(|error| anyhow::anyhow!("the step {name}: {error}")),
            Err(Refusal::Rejected(diagnostics)) => Ok(diagnostics),
            Err(Refusal::Failed(error)) => Err(error),
        }
    })
}

pub fn syntax_errors(source: &Source) -> Vec<Diagnostic> {
    let problems = on_large_stack(|| syntax::parse(&source.text, Dialect::Fore).err());
    problems.into_iter().flatten().map(|problem| source.diagnose(problem)).collect()
}

pub fn check_syntax(input: Input, open: Opener) -> Result<Vec<Diagnostic>> {
    let (plan, unit) = input.plan(open)?;
    let is_meant = |source: &&Source| unit.as_ref().is_none_or(|unit| *unit == plan.id || *unit == source.name);
    Ok(plan.sources.iter().filter(is_meant).flat_map(syntax_errors).collect())
}

pub struct Job<'a> {
    pub main: Input,
    pub with: Vec<Input>,
    pub entry: Option<&'a str>,
    pub arguments: &'a [String],
    pub files: Files,
    /// Takes what `Debug` writes.
    pub print: &'a mut dyn FnMut(&str) -> Result<()>,
}

/// A running program looks at its time when this tells it to.
fn start_alarm() {
    static STARTED: Once = Once::new();
    STARTED.call_once(|| {
        std::thread::spawn(|| {
            loop {
                std::thread::sleep(Duration::from_millis(20));
                value::memory::ALARM.fetch_add(1, Ordering::Relaxed);
            }
        });
    });
}

fn perform<'w, 'r>(
    job: Job<'w>,
    open: Opener<'w, 'r>,
    lent: Option<&'w mut Transaction<'r>>,
) -> Result<Workspace<'w, 'r>> {
    on_large_stack(|| {
        let (program, assembly, unit) = compile(vec![job.main], job.with, open).map_err(Refusal::into_error)?;
        let start = Start::find(&program, assembly, unit, job.entry, job.arguments)?;
        let workspace = Workspace::new(open, lent, program.may_write);
        let mut machine = Machine::new(program, World::new(workspace, job.files, job.print, run_step));
        start_alarm();
        match machine.start(start).and_then(|()| machine.world.workspace.conclude()) {
            Ok(()) => Ok(machine.world.workspace),
            Err(fault) => Err(machine.explain(*fault)),
        }
    })
}

/// Makes at most one revision. `seal` is done in its transaction, before the commit.
pub fn run<'w>(
    job: Job<'w>,
    open: Opener<'w, '_>,
    ending: Ending,
    seal: impl FnOnce(&Transaction, &Report) -> Result<()>,
) -> Result<Report> {
    let name = match &job.main {
        Input::Text(source, _) => {
            Path::new(&source.name).file_name().unwrap_or_default().to_string_lossy().into_owned()
        }
        Input::Stored(name) => name.clone(),
    };
    perform(job, open, None)?.finish(name, ending, seal)
}

/// Runs an update's step inside its revision, and gives what the step printed.
pub fn run_step(transaction: &mut Transaction, user: &str, step: &ForeStep) -> Result<Vec<Remark>> {
    let (repository, mut printed) = (transaction.repository(), String::new());
    // Whoever may apply the update may do all that its step does.
    let open = || Ok((repository, Identity::of_administrator(user)));
    let mut print = |text: &str| {
        printed.extend((printed.len() < UPDATE_STEP_OUTPUT_BYTES).then_some(text));
        Ok(())
    };
    let main = Input::Text(Source::new(&step.name, &step.unit.text), step.unit.references.clone());
    let job = Job { main, with: Vec::new(), entry: None, arguments: &[], files: Files::None, print: &mut print };
    let remarks = perform(job, &open, Some(transaction))?.into_remarks();
    let cut = (printed.len() >= UPDATE_STEP_OUTPUT_BYTES).then(|| dropped_past(UPDATE_STEP_OUTPUT_BYTES));
    Ok(printed
        .lines()
        .chain(cut.as_deref())
        .map(|line| Remark::Notice(format!("{}: {}", step.name, line.replace('\t', "    "))))
        .chain(remarks)
        .collect())
}
