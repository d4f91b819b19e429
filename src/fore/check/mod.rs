//! From trees to a checked program. Names, types and visibility are settled here, before anything runs.

mod bodies;
mod calls;
mod classes;
mod conversions;
mod declare;
mod designators;
mod expressions;
mod loops;
mod names;
mod signatures;
mod statements;

use std::collections::{HashMap, HashSet};

use super::library;
use super::program::code::Expr;
use super::program::{Assembly, Names, Program};
use super::source::{Diagnostic, Source};
use super::syntax;
use super::syntax::problem::{MOST, Problem, Reported};
use super::syntax::tree::{self, Dialect, Name, Unit};
use super::value::{RoutineId, Ty, Value};

type Checked<T> = Result<T, Reported>;

/// Where something is declared.
#[derive(Clone)]
struct Site<'t> {
    source: usize,
    unit: &'t Unit,
    /// Folded, with a dot after each part.
    namespace: String,
    class: Option<Ty>,
}

/// A class or an interface, or one part of a partial class.
struct Part<'t> {
    ty: Ty,
    site: Site<'t>,
    name: &'t Name,
    text: &'t tree::Class,
}

/// What is known inside one routine.
#[derive(Default)]
struct Frame {
    scopes: Vec<Names>,
    /// What each slot starts as, the parameters' too.
    slots: Vec<Value>,
    has_self: bool,
    result: Option<Ty>,
    has_return: bool,
    /// The loops that `Break` can reach from here.
    loops: usize,
    is_in_finally: bool,
    /// The slots that may not be assigned now.
    counters: Vec<usize>,
    aliases: Vec<usize>,
    /// The slot of the exception that is being handled.
    caught: Option<usize>,
}

/// A routine whose body is yet to be checked.
struct Unchecked<'t> {
    id: RoutineId,
    site: Site<'t>,
    text: Written<'t>,
}

enum Written<'t> {
    Body(&'t tree::Body),
    /// A property's `Get` or `Set` that only names a field or a method.
    Through(&'t Name),
    /// The initial values of variables.
    Initial(Vec<&'t tree::Declaration>),
}

struct Typed {
    code: Expr,
    ty: Ty,
    nature: Nature,
}

#[derive(Clone, Copy, PartialEq)]
enum Nature {
    Computed,
    Constant,
    Variable,
    Counter,
    /// A string that has had a `#0`, after which nothing is added.
    Cut,
}

impl Typed {
    fn new(code: Expr, ty: Ty) -> Self {
        Self { code, ty, nature: Nature::Computed }
    }
}

/// What a name or a chain of them stands for.
enum Found<'e> {
    Value(Typed),
    Type(Ty),
    Namespace(String),
    Routines(Vec<RoutineId>, Target),
    /// With its indexes, once it has been given some.
    Property([Option<RoutineId>; 2], Target, Option<Arguments<'e>>),
}

#[derive(Default)]
struct Target {
    receiver: Option<Typed>,
    /// The routine that is named runs, and none that overrides it.
    is_direct: bool,
}

type Arguments<'e> = Vec<(Option<&'e Name>, &'e tree::Expr)>;

struct Checker<'p, 't> {
    program: &'p mut Program,
    assembly: usize,
    site: Site<'t>,
    /// The routine that is being checked, after those around it.
    frames: Vec<Frame>,
    /// A constant is worked out when it is first needed, so that the order of units does not matter.
    pending: HashMap<usize, (&'t tree::Expr, Site<'t>)>,
    /// Those that are being worked out, each for the one before it.
    working_out: Vec<usize>,
    /// Classes with a base that was not found. What they lack is no further error.
    orphans: HashSet<Ty>,
    unchecked: Vec<Unchecked<'t>>,
    problems: Vec<(usize, Problem)>,
}

impl Checker<'_, '_> {
    fn report(&mut self, problem: Problem) -> Reported {
        if self.problems.len() < MOST {
            self.problems.push((self.site.source, problem));
        }
        Reported
    }

    fn refuse<T>(&mut self, problem: Problem) -> Checked<T> {
        Err(self.report(problem))
    }

    fn is_net(&self) -> bool {
        self.site.unit.dialect == Dialect::Net
    }

    fn name_of(&self, ty: Ty) -> &str {
        &self.program[ty].name
    }
}

/// A program that has only the library.
pub fn library() -> Result<Program, Vec<Diagnostic>> {
    let (mut program, source) = (Program::new(), Source::new("the library", &library::table().text));
    add(&mut program, Assembly::default(), vec![source], Dialect::Library).map(|_| program)
}

/// Adds an assembly of these units, and gives its number.
pub fn add(
    program: &mut Program,
    assembly: Assembly,
    sources: Vec<Source>,
    dialect: Dialect,
) -> Result<usize, Vec<Diagnostic>> {
    let (mut units, mut diagnostics) = (Vec::new(), Vec::new());
    for source in &sources {
        match syntax::parse(&source.text, dialect) {
            Ok(unit) => units.push(unit),
            Err(problems) => diagnostics.extend(problems.into_iter().map(|problem| source.diagnose(problem))),
        }
    }
    if !diagnostics.is_empty() {
        return Err(diagnostics);
    }
    let (first_source, number) = (program.sources.len(), program.assemblies.len());
    program.sources.extend(sources);
    program.assemblies.push(assembly);
    let sites = Vec::from_iter((first_source..).zip(&units).map(|(source, unit)| Site {
        source,
        unit,
        namespace: String::new(),
        class: None,
    }));
    let Some(site) = sites.first().cloned() else { return Ok(number) };
    let (frames, pending, working_out, orphans, unchecked, problems) = Default::default();
    let mut checker =
        Checker { program, assembly: number, site, frames, pending, working_out, orphans, unchecked, problems };
    checker.declare(&sites);
    checker.check_bodies();
    let mut problems = checker.problems;
    if problems.is_empty() {
        return Ok(number);
    }
    program.assemblies[number] = Assembly::default();
    problems.sort_by_key(|(source, problem)| (*source, problem.span.start));
    problems.dedup_by_key(|(source, problem)| (*source, problem.span));
    Err(problems.into_iter().map(|(source, problem)| program.sources[source].diagnose(problem)).collect())
}
