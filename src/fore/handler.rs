//! Calls a unit's `OnBeforeLogon`.

use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use super::assemblies::Refusal;
use super::library::{Call, Engine, Files, Logon, World};
use super::program::{LIBRARY, Meaning, Program};
use super::run::Machine;
use super::value::fault::Outcome;
use super::value::{RoutineId, Ty};
use super::workspace::{Opener, Workspace};
use super::{Input, compile, on_large_stack, run_step, start_alarm};
use crate::access::identity::Identity;
use crate::model::error::failed;
use crate::store::Repository;
use crate::store::accounts::Group;
use crate::system::interrupt::{self, ThreadDeadline};

pub const PATIENCE: Duration = Duration::from_secs(5);

pub enum Verdict {
    Allowed,
    /// With the text of the exception that it raised, if that is how.
    Refused(Option<String>),
}

/// The class, and its constructor.
fn find(program: &Program, assembly: usize, unit: &str) -> Result<(Ty, Option<RoutineId>)> {
    let (events, names) = (program.library_type("IMetabaseCustomEvents"), program.assemblies[assembly].names.values());
    let is_handler = |&ty: &Ty| {
        program.is_within(ty, events)
            && !program[ty].lineage.is_empty()
            && program.member(ty, "onbeforelogon").is_some_and(|member| member.assembly != LIBRARY)
    };
    let types = names.filter_map(|symbol| if let Meaning::Type(ty) = symbol.meaning { Some(ty) } else { None });
    let all = Vec::from_iter(types.filter(is_handler));
    let is_base = |ty: Ty| all.iter().any(|&other| other != ty && program.is_within(other, ty));
    let class = match Vec::from_iter(all.iter().filter(|&&ty| !is_base(ty)))[..] {
        [&only] => only,
        [] => bail!(
            failed(format!("{unit} has no handler of logons"))
                .hint("it needs a class under ForeMetabaseCustomEvents, with a Sub OnBeforeLogon")
        ),
        _ => bail!(failed(format!("{unit} has several classes with OnBeforeLogon")).hint("leave one")),
    };
    let mut constructors = program.constructors(class).into_iter().flat_map(|found| found.1.to_vec());
    Ok((class, constructors.find(|&id| program[id].parameters.iter().all(|parameter| parameter.default.is_some()))))
}

fn load(unit: &str, open: Opener) -> Result<(Program, (Ty, Option<RoutineId>))> {
    let (program, assembly, _) =
        compile(vec![Input::Stored(format!("/{unit}"))], Vec::new(), open).map_err(Refusal::into_error)?;
    find(&program, assembly, unit).map(|found| (program, found))
}

/// Whatever the server's own account may do, a handler only reads.
fn reader(account: &str) -> Identity {
    Identity { name: account.to_owned(), group: Group::Users, certificate: None }
}

/// Fails unless the unit at that path could be asked.
pub fn check(repository: &Repository, unit: &str) -> Result<()> {
    on_large_stack(|| load(unit, &|| Ok((repository, reader("")))).map(drop))
}

/// An error is a fault of the handler's own. `print` takes what `Debug` writes.
pub fn ask(
    mut repository: Repository,
    account: &str,
    unit: &str,
    logon: &Logon,
    print: &mut dyn FnMut(&str) -> Result<()>,
) -> Result<Verdict> {
    let _deadline = ThreadDeadline::at(Instant::now() + PATIENCE);
    repository.stop_when(interrupt::must_stop)?;
    let open = || Ok((&repository, reader(account)));
    let verdict = on_large_stack(|| {
        let (program, (class, constructor)) = load(unit, &open)?;
        let world = World::new(Workspace::new(&open, None, false), Files::None, print, run_step);
        let mut machine = Machine::new(program, world);
        start_alarm();
        let mut call = || -> Outcome<bool> {
            machine.initialize()?;
            let (handler, arguments) = (machine.create(class)?, logon.arguments()?);
            constructor.map(|constructor| machine.run(constructor, &handler, &mut [])).transpose()?;
            Call::bare(&mut machine).invoke(&handler, "OnBeforeLogon", &mut [arguments.clone()])?;
            Logon::is_allowed(&arguments)
        };
        match call() {
            Ok(true) => Ok(Verdict::Allowed),
            Ok(false) => Ok(Verdict::Refused(None)),
            Err(fault) => match Machine::raised_text(&fault) {
                Some(text) => Ok(Verdict::Refused(Some(text))),
                None => Err(machine.explain(*fault)),
            },
        }
    });
    anyhow::ensure!(!interrupt::must_stop(), "it took longer than the limit of {} s", PATIENCE.as_secs());
    verdict
}
