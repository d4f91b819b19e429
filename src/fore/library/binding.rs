//! Late binding: assemblies of the repository, loaded and called by name while a script runs.

use std::cell::RefCell;
use std::rc::Rc;

use super::call::{Call, state};
use super::entry::{Chapter, Entry};
use super::lists::fixed;
use super::repository::{metabase, path_of};
use crate::fore::program::{Kind, Meaning, Symbol};
use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::{Cells, RoutineId, Ty, Value};
use crate::model::text::quoted;

pub const CHAPTER: Chapter = Chapter {
    title: "Late binding and Fore.NET",
    preparation: "
echo 'Public Function Twice(n: Integer): Integer; Begin Return 2 * n; End Function Twice;' > sums.fore
pputil unit save Code/SUMS sums.fore",
    example: r#"
Sub Main;
Var twice: IForeSub;
Begin
    twice := (MetabaseClass.Active As IForeServices).GetRuntime.BindToAssembly("SUMS").BindToSub("Twice");
    twice.Params.Item(0).Value := 21;
    twice.Invoke;
    Debug.WriteLine(twice.ResultValue);
End Sub Main;"#,
    result: "
42",
    parts: &[TYPES],
};

#[derive(Clone, Copy)]
struct Assembly(usize);

/// A routine that is ready to be called. Its cells are the object, the result, and then the arguments.
#[derive(Clone)]
struct Bound(RoutineId, Rc<RefCell<Cells>>);

#[derive(Clone)]
struct Argument(Bound, usize);

const OBJECT: usize = 0;
const RESULT: usize = 1;
const ARGUMENTS: usize = 2;

fn lacks<T>(owner: &str, kind: &str, name: &str) -> Outcome<T> {
    Class::Plain.raise(format!("{owner} has no {kind} {}", quoted(name)))
}

/// Fore.NET puts the assembly's id before a class's name.
fn global(call: &Call, kind: &str) -> Outcome<Symbol> {
    let (assembly, name) =
        (&call.engine.program().assemblies[call.handle::<Assembly>()?.0], call.string(1).trim().to_ascii_lowercase());
    let found = assembly.names.get(&name).or_else(|| assembly.names.get(name.split_once('.')?.1));
    found.cloned().map_or_else(|| lacks(&assembly.id, kind, &call.string(1)), Ok)
}

fn class(call: &Call, types: &'static [&'static str]) -> Outcome<Value> {
    match global(call, "class")?.meaning {
        Meaning::Type(ty) if call.engine.program()[ty].kind == Kind::Class => Ok(Value::native(types, ty)),
        _ => lacks("the assembly", "class", &call.string(1)),
    }
}

fn class_member(call: &Call) -> Outcome<Symbol> {
    let (program, class) = (call.engine.program(), call.handle::<Ty>()?);
    program
        .member(class, &call.string(1).trim().to_ascii_lowercase())
        .cloned()
        .map_or_else(|| lacks(&program[class].name, "method", &call.string(1)), Ok)
}

fn bind(call: &Call, symbol: Symbol) -> Outcome<Value> {
    let (Meaning::Routines(all), program) = (&symbol.meaning, call.engine.program()) else {
        return lacks("it", "routine", &symbol.name);
    };
    let defaults = program[all[0]].parameters.iter().map(|parameter| {
        parameter.default.and_then(|number| program.constants[number].clone()).map(|constant| constant.0).into()
    });
    Ok(Value::native(
        &["IForeSub"],
        Bound(all[0], Rc::new(RefCell::new([Value::Null, Value::Null].into_iter().chain(defaults).collect()))),
    ))
}

/// The script's own object inside an `IForeObject`, as one of the class that has the routine.
fn receiver(call: &Call, given: &Value, owner: Option<Ty>) -> Outcome<Value> {
    let object = state::<Cells>(given).map_or_else(|_| given.clone(), |inside| inside[0].clone());
    owner.map_or(Ok(Value::Null), |owner| call.engine.cast(object, owner))
}

fn wrapped(types: &'static [&'static str], object: Value) -> Value {
    Value::native(types, Cells::from_iter([object]))
}

fn invoke(call: &mut Call) -> Outcome<()> {
    let Bound(id, cells) = call.handle()?;
    let mut values = cells.borrow().to_vec();
    let object = receiver(call, &values[OBJECT], call.engine.program()[id].owner)?;
    values[RESULT] = call.engine.run(id, &object, &mut values[ARGUMENTS..])?;
    cells.replace(values.into_iter().collect());
    Ok(())
}

fn create_instance(call: &mut Call) -> Outcome<Value> {
    let (program, class) = (call.engine.program(), call.handle::<Ty>()?);
    let mut constructors = program.constructors(class).into_iter().flat_map(|found| found.1.to_vec());
    let Some(constructor) =
        constructors.find(|&id| program[id].parameters.iter().all(|parameter| parameter.default.is_some()))
    else {
        return Class::Plain.raise(format!("{} has no constructor without parameters", program[class].name));
    };
    let object = call.engine.create(class)?;
    call.engine.run(constructor, &object, &mut []).map(|_| wrapped(&["IForeNETRuntimeObjectInstance"], object))
}

fn cell(bound: &Bound, at: usize) -> Value {
    bound.1.borrow()[at].clone()
}

fn set_cell(bound: &Bound, at: usize, value: Value) {
    let _earlier = std::mem::replace(&mut bound.1.borrow_mut()[at], value);
}

const TYPES: &[Entry] = entries! { call;
    /// What a Fore.NET entry point is given.
    "Final Class StartParams" {
        "Property Metabase: IMetabase" => metabase();
    }
    /// An `IMetabase` is one too.
    "Interface IForeServices" {
        "Function GetRuntime: IForeRuntime" => Value::native(&["IForeRuntime"], ());
    }
    /// An id names a unit or an assembly in any folder. One that has errors raises. Each is loaded once in a run.
    "Interface IForeRuntime" {
        "Sub LoadAssembly(Id: String)" [Writes] => call.engine.load(&call.string(1)).map(drop)?;
        "Function BindToAssembly(Id: String): IForeAssembly" [Writes] => Value::native(&["IForeAssembly"], Assembly(call.engine.load(&call.string(1))?));
    }
    "Interface IForeAssembly" {
        "Function BindToSub(Name: String): IForeSub" => bind(call, global(call, "routine")?)?;
        "Function BindToClass(Name: String): IForeClass" => class(call, &["IForeClass"])?;
    }
    "Interface IForeClass" {
        /// No constructor runs: bind to one, and invoke it.
        "Function CreateObject: IForeObject" => wrapped(&["IForeObject"], call.handle().and_then(|class| call.engine.create(class))?);
        "Function BindToMethod(Name: String): IForeSub" => bind(call, class_member(call)?)?;
    }
    "Interface IForeObject" {}
    "Interface IForeSub" {
        "Property Self: Variant" => cell(&call.handle()?, OBJECT), set set_cell(&call.handle()?, OBJECT, call.value(1));
        "Property Params: IForeSubParams" => {
            let bound = call.handle::<Bound>()?;
            let count = bound.1.borrow().len();
            fixed(&["IForeSubParams"], (ARGUMENTS..count).map(|at| Value::native(&["IForeVariable"], Argument(bound.clone(), at))))?
        };
        "Sub Invoke" => invoke(call)?;
        "Property ResultValue: Variant" => cell(&call.handle()?, RESULT);
    }
    "Interface IForeSubParams" + (list!("IForeVariable")) {}
    "Interface IForeVariable" {
        /// After `Invoke`, that of a `Var` parameter is what it gave back.
        "Property Value: Variant" => call.handle().map(|Argument(bound, at)| cell(&bound, at))?,
            set call.handle().map(|Argument(bound, at)| set_cell(&bound, at, call.value(1)))?;
    }
    "Final Class ForeNETAssemblyClass" {
        "Shared Property Runtime: IForeNETRuntime" => Value::native(&["IForeNETRuntime"], ());
    }
    /// It runs an assembly of Fore.NET units, and no external one.
    "Interface IForeNETRuntime" {
        "Property Assembly(Stored: IForeNETAssembly): IForeNETRuntimeAssembly" [Writes] => {
            Value::native(&["IForeNETRuntimeAssembly"], Assembly(call.engine.load(&format!("/{}", path_of(&call.arguments[1])?))?))
        };
    }
    "Interface IForeNETRuntimeAssembly" {
        "Property Type(Name: String): IForeNETRuntimeType" => class(call, &["IForeNETRuntimeType"])?;
    }
    "Interface IForeNETRuntimeType" {
        "Function CreateInstance: IForeNETRuntimeObjectInstance" => create_instance(call)?;
        /// The arguments come in their own order.
        "Function InvokeMethod(Name: String; Instance: IForeNETRuntimeObjectInstance; Arguments: Array): Variant" [Writes] => {
            let member = class_member(call)?;
            let object = receiver(call, &call.arguments[2], member.owner.filter(|_| !member.modifiers.is_shared))?;
            call.use_member(&object, &member, &mut call.array(3).map(|given| Vec::from_iter(given.values())).unwrap_or_default())?
        };
    }
    "Interface IForeNETRuntimeObjectInstance" {}
};
