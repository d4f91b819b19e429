//! Parameters, and SQL that a script writes itself. It has the limits of `pputil sql`.

use super::datasets::{self, Parameter};
use crate::fore::library::call::{Call, state};
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::{Fixed, fixed};
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome};
use crate::model::settings::Query;
use crate::model::text::same_name;

const PARAMETERS: &[&str] = &["IMetabaseObjectParams", "IMetabaseObjectParamValues", "IDalCommandParams"];

fn list(parameters: impl Iterator<Item = (String, Value)>) -> Outcome<Value> {
    let types = &["IMetabaseObjectParamValue", "IDalCommandParam"];
    fixed(
        PARAMETERS,
        parameters.enumerate().map(|(at, (name, value))| Value::native(types, Parameter { key: at + 1, name, value })),
    )
}

fn entries(parameters: &Value) -> Outcome<Vec<(String, Value)>> {
    state::<Fixed>(parameters)?
        .0
        .values()
        .map(|own| state::<Parameter>(&own).map(|own| (own.name.clone(), own.value.clone())))
        .collect()
}

/// In the order in which its text first uses them.
pub fn parameters(call: &mut Call, query: &Query) -> Outcome<Value> {
    list(query.parameter_names(call.workspace().reader()?.driver()).into_iter().map(|name| (name, Value::Null)))
}

pub fn empty_values(parameters: &Value) -> Outcome<Value> {
    with_first(parameters, Value::Null)
}

pub fn with_first(parameters: &Value, mut first: Value) -> Outcome<Value> {
    list(entries(parameters)?.into_iter().map(|(name, _)| (name, std::mem::take(&mut first))))
}

#[derive(Clone)]
struct Command {
    query: Query,
    parameters: Value,
}

fn command(call: &Call) -> Outcome<Value> {
    let query = Query { sql: call.string(1), ..Query::default() };
    Ok(Value::native(&["IDalCommand"], Command { query, parameters: list(std::iter::empty())? }))
}

/// A name that was there before keeps its value.
fn parse(call: &mut Call) -> Outcome<()> {
    let (mut command, driver) = (call.this::<Command>()?, call.workspace().reader()?.driver());
    let earlier = entries(&command.parameters)?;
    let value =
        |name: &str| earlier.iter().find(|own| same_name(&own.0, name)).map_or(Value::Empty, |own| own.1.clone());
    command.parameters =
        list(command.query.parameter_names(driver).into_iter().map(|name| (name.clone(), value(&name))))?;
    Ok(())
}

fn bound(call: &mut Call) -> Outcome<(Query, super::rows::Parameters)> {
    let Command { query, parameters } = call.handle()?;
    let (bound, driver) = (datasets::bind(&query, &parameters)?, call.workspace().reader()?.driver());
    match query.parameter_names(driver).iter().find(|name| !bound.iter().any(|own| same_name(&own.0, name))) {
        Some(name) => Class::Plain.raise(format!("the parameter :{name} has no value; Parse fills Params")),
        None => match entries(&parameters)?.into_iter().find(|own| matches!(own.1, Value::Empty)) {
            Some((name, _)) => Class::Plain.raise(format!("the parameter :{name} has no value; give it one, or Null")),
            None => Ok((query, bound)),
        },
    }
}

/// Its number, until it has ended.
#[derive(Clone, Copy)]
struct Nested(Option<usize>);

fn end(call: &mut Call, keeps: Option<bool>) -> Outcome<()> {
    let was_open =
        call.this::<Nested>()?.0.take().map_or(Ok(false), |number| call.workspace().end_nested(number, keeps))?;
    if was_open || keeps.is_none() { Ok(()) } else { Class::Plain.raise("the transaction has already ended") }
}

fn set_value(call: &Call) -> Outcome<()> {
    super::cells::several(&call.arguments[1], None)
        .and_then(|_| call.this::<Parameter>().map(|mut own| own.value = call.value(1)))
}

pub const TYPES: &[Entry] = entries! { call;
    "Interface IMetabaseObjectParams" + (list!("IMetabaseObjectParam")) + (finders!("IMetabaseObjectParam")) {
        "Function CreateEmptyValues: IMetabaseObjectParamValues" => empty_values(&call.arguments[0])?;
    }
    "Interface IMetabaseObjectParam" {
        "Property Key: Integer" => call.this::<Parameter>()?.key;
        "Property Id: String" => call.this::<Parameter>()?.name.clone();
        "Property Name: String" => call.this::<Parameter>()?.name.clone();
    }
    "Interface IMetabaseObjectParamValues" + (list!("IMetabaseObjectParamValue")) + (finders!("IMetabaseObjectParamValue")) {}
    "Interface IMetabaseObjectParamValue: IMetabaseObjectParam" {
        /// An array is a multiple value, for `IN (:name)`.
        "Property Value: Variant" => call.this::<Parameter>()?.value.clone(), set set_value(call)?;
    }
    /// An object of the class `database` stands for the repository's own SQL.
    "Interface IDatabaseInstance: IMetabaseObjectInstance" {
        "Property Connection: ISecurityConnection" => Value::native(&["ISecurityConnection"], ());
    }
    "Interface ISecurityConnection" {
        "Function CreateCommand(Sql: String): IDalCommand" => command(call)?;
        /// It lies inside the run's own transaction and any that is open, and covers every change that the script makes meanwhile.
        "Function StartTransaction(AutoCommit: Boolean): IConnectionTransaction" [Writes] => {
            let commits_itself = call.flag(1);
            Value::native(&["IConnectionTransaction"], Nested(Some(call.workspace().begin_nested(commits_itself)?)))
        };
    }
    /// One that is disposed of or left open commits only with `AutoCommit`.
    "Interface IConnectionTransaction" {
        "Sub Commit" => end(call, Some(true))?;
        "Sub Rollback" => end(call, Some(false))?;
        "Function CreateCommand(Sql: String): IDalCommand" => command(call)?;
        "Protected Sub Release" => end(call, None)?;
    }
    "Interface IDalCommand" {
        "Property SQL: String" => call.this::<Command>()?.query.sql.clone(), set call.this::<Command>()?.query.sql = call.string(1);
        /// Fills `Params` from the `:name` marks. Each is Empty, and must be given a value or Null.
        "Sub Parse" => parse(call)?;
        "Property Params: IDalCommandParams" => call.this::<Command>()?.parameters.clone();
        /// Gives the number of rows that it changed. If it raises, it has changed none. SQL that ends the run's transaction ends the run.
        "Function Execute: Integer" [Writes] => bound(call).and_then(|(query, parameters)| datasets::execute(call, &query, &parameters))?;
        "Function CreateCursor: IDalCursor" =>
            Value::native(&["IDalCursor"], bound(call).and_then(|(query, parameters)| datasets::select(call, &query, &parameters))?.shared());
        /// It forgets its parameters.
        "Sub Close" => call.this::<Command>()?.parameters = list(std::iter::empty())?;
    }
    "Interface IDalCommandParams" + (list!("IDalCommandParam")) {}
    "Interface IDalCommandParam" {
        "Property Name: String" => call.this::<Parameter>()?.name.clone();
        "Property Value: Variant" => call.this::<Parameter>()?.value.clone(), set set_value(call)?;
    }
};
