//! Where a program starts.

use anyhow::{Result, bail};

use super::Machine;
use crate::fore::library::{Call, Engine, metabase};
use crate::fore::program::{LIBRARY, Meaning, Program, Receiver, Symbol};
use crate::fore::syntax::tree::Passing;
use crate::fore::value::fault::Outcome;
use crate::fore::value::{Plain, RoutineId, Ty, Value, convert};
use crate::model::error::{failed, usage};
use crate::model::text::{counted, quoted};

pub struct Start {
    routine: RoutineId,
    /// Its first parameter, where that is Fore.NET's `StartParams`.
    start_params: Option<Ty>,
    arguments: Vec<Value>,
}

/// Those that need no object, in the order in which they are written.
fn candidates(program: &Program, assembly: usize) -> Vec<(&Symbol, RoutineId)> {
    let names = program.assemblies[assembly].names.values();
    let members = names.clone().filter_map(|symbol| {
        if let Meaning::Type(ty) = symbol.meaning { Some(program[ty].members.values()) } else { None }
    });
    let routines = names
        .chain(members.flatten())
        .filter_map(|symbol| if let Meaning::Routines(all) = &symbol.meaning { Some((symbol, all[0])) } else { None });
    let mut found = Vec::from_iter(routines.filter(|found| program[found.1].receiver == Receiver::None));
    found.sort_by_key(|found| (program[found.1].source, program[found.1].span.start));
    found
}

fn choose(program: &Program, assembly: usize, unit: Option<usize>, asked: Option<&str>) -> Result<RoutineId> {
    let mut all = candidates(program, assembly);
    all.retain(|found| unit.is_none_or(|unit| program[found.1].source == unit));
    let called =
        |name: &str| {
            Vec::from_iter(all.iter().filter(|found| {
                [&found.0.name, &program[found.1].name].iter().any(|own| own.eq_ignore_ascii_case(name))
            }))
        };
    let subs =
        Vec::from_iter(all.iter().filter(|found| found.0.owner.is_none() && program[found.1].result == Ty::NOTHING));
    let choices = asked.map_or_else(|| vec![called("Main"), called("UserProc"), subs], |name| vec![called(name)]);
    let names = |found: &[&(&Symbol, RoutineId)]| {
        Vec::from_iter(found.iter().take(10).map(|found| program[found.1].name.clone()))
    };
    match (choices.iter().find(|found| !found.is_empty()).map(Vec::as_slice), asked) {
        (Some([only]), _) => Ok(only.1),
        (Some(several), _) => bail!(
            failed(format!("the program could start at {}", names(several).join(" or ")))
                .hint("call one Main, or name it with --entry")
        ),
        (None, Some(name)) => bail!(
            failed(format!("the program has no routine {} that needs no object", quoted(name)))
                .suggest(name, all.iter().map(|found| &found.0.name))
        ),
        (None, None) => {
            bail!(failed("the program has nowhere to start").hint("give it a Sub Main, or name a routine with --entry"))
        }
    }
}

impl Start {
    /// `unit` is the source that it must be in, where one was named.
    pub fn find(
        program: &Program,
        assembly: usize,
        unit: Option<usize>,
        entry: Option<&str>,
        texts: &[String],
    ) -> Result<Self> {
        let routine = choose(program, assembly, unit, entry)?;
        let (name, parameters) = (&program[routine].name, &program[routine].parameters);
        let start_params =
            parameters.first().map(|first| first.ty).filter(|&ty| program[ty].name.eq_ignore_ascii_case("StartParams"));
        let parameters = &parameters[usize::from(start_params.is_some())..];
        let (needed, rest) = (
            parameters.iter().filter(|parameter| parameter.default.is_none() && parameter.passing != Passing::Rest),
            parameters.last(),
        );
        let rest = rest.filter(|last| last.passing == Passing::Rest);
        if texts.len() < needed.count() || (texts.len() > parameters.len() && rest.is_none()) {
            let listed = Vec::from_iter(
                parameters.iter().map(|parameter| format!("{}: {}", parameter.name, program[parameter.ty].name)),
            )
            .join("; ");
            let message = format!("{name}({listed}) is given {}", counted(texts.len() as u64, "argument"));
            bail!(usage(message).hint("each --arg VALUE gives the next"));
        }
        let argument = |(text, parameter): (&String, &crate::fore::program::Parameter)| {
            let value = match program.stored_as(parameter.ty) {
                Plain::Variant if parameter.ty != Ty::VARIANT && parameter.passing != Passing::Rest => None,
                Plain::Variant | Plain::String | Plain::Char => {
                    Value::from(text.as_str()).to(program.stored_as(parameter.ty)).ok()
                }
                plain => convert::parse(text, plain),
            };
            value.ok_or_else(|| {
                usage(format!(
                    "the parameter {} of {name} is of type {}, and cannot take {}",
                    parameter.name,
                    program[parameter.ty].name,
                    quoted(text)
                ))
            })
        };
        let arguments = texts
            .iter()
            .zip(parameters.iter().chain(rest.into_iter().cycle()))
            .map(argument)
            .collect::<Result<_, _>>()?;
        Ok(Self { routine, start_params, arguments })
    }
}

impl Machine<'_, '_> {
    /// Gives the variables of new assemblies their initial values.
    pub fn initialize(&mut self) -> Outcome<()> {
        let waiting = Vec::from_iter(
            self.program.assemblies.iter_mut().flat_map(|assembly| std::mem::take(&mut assembly.initializers)),
        );
        waiting.into_iter().try_for_each(|id| self.enter(id, self.stack.len()).map(drop))
    }

    pub fn start(&mut self, Start { routine, start_params, mut arguments }: Start) -> Outcome<()> {
        self.initialize()?;
        if let Some(class) = start_params {
            let given = self.create(class)?;
            if self.program[class].assembly != LIBRARY && self.program.member(class, "metabase").is_some() {
                Call::bare(self).set_property(&given, "Metabase", metabase())?;
            }
            arguments.insert(0, given);
        }
        self.run(routine, &Value::Null, &mut arguments).map(drop)
    }
}
