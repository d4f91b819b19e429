//! Rows that a script walks through: a table's, a query's or a cursor's.

use std::rc::Rc;

use super::cells;
use super::rows::{Origin, Parameters, Pending, Rows, Shared};
use crate::fore::library::call::{Call, state};
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::{Fixed, array};
use crate::fore::value::Value;
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome, fatal, place};
use crate::model::settings::Query;
use crate::model::sql_text;
use crate::model::text::same_name;
use crate::model::value::Type;
use crate::store::Object;

/// A parameter's name and what it has been given. An array is a multiple value.
pub struct Parameter {
    pub key: usize,
    pub name: String,
    pub value: Value,
}

#[derive(Clone)]
struct Field(Shared, usize);

/// `given` is a list of parameters.
pub fn bind(query: &Query, given: &Value) -> Outcome<Parameters> {
    let mut bound = Vec::new();
    for parameter in state::<Fixed>(given)?.0.values() {
        let parameter = state::<Parameter>(&parameter)?;
        let declared = query.parameters.iter().find(|known| same_name(known.0, &parameter.name)).map(|known| *known.1);
        for cell in cells::several(&parameter.value, declared)? {
            bound.push((
                parameter.name.clone(),
                declared.map_or(Ok(cell.clone()), |ty| crate::query::typed(&parameter.name, ty, &cell.print()))?,
            ));
        }
    }
    Ok(bound)
}

pub fn select(call: &mut Call, query: &Query, parameters: &Parameters) -> Outcome<Rows> {
    let repository = call.workspace().for_sql()?;
    let start =
        |names: &[String]| Ok(Rows::with_columns(names.iter().map(|name| (name.clone(), Type::Text)).collect()));
    let rows = repository.query(query.text(repository.driver()), parameters, start, |rows, cells| {
        rows.push(cells.iter().cloned().collect())
    });
    // The deadline stops SQL with an error that is not the script's to catch.
    rows.map_err(|error| match crate::system::interrupt::must_stop() {
        true => fatal(error),
        false => Class::Plain.fault(format!("{error:#}")),
    })
}

pub fn execute(call: &mut Call, query: &Query, parameters: &Parameters) -> Outcome<Value> {
    let driver = call.workspace().reader()?.driver();
    let names = Vec::from_iter(sql_text::names(driver, query.text(driver)));
    let is_named =
        |object: &Object| names.iter().any(|name| name.eq_ignore_ascii_case(object.sql_name()) || name.contains('~'));
    let affected =
        call.workspace().write(is_named, |transaction| transaction.run_sql(query.text(driver), parameters))?;
    Ok(usize::try_from(affected).unwrap_or(usize::MAX).into())
}

pub fn of_query(call: &mut Call, query: Query, given: &Value) -> Outcome<Value> {
    let parameters = bind(&query, given)?;
    let rows = if query.is_procedure { Rows::default() } else { select(call, &query, &parameters)? };
    Ok(Value::native(&["IDatasetInstance"], rows.with_origin(Origin::Query(Box::new(query), parameters)).shared()))
}

fn table_rows(call: &mut Call, key: i64) -> Outcome<Rows> {
    let draft = call.workspace().draft(key)?;
    let mut rows = Rows::of(&draft.object).with_origin(Origin::Table(key));
    (0..draft.len()).try_for_each(|at| rows.push(draft.row(draft.key_at(at))?.to_buf()))?;
    Ok(rows)
}

pub fn of_table(call: &mut Call, key: i64) -> Outcome<Value> {
    Ok(Value::native(&["IDatasetInstance"], table_rows(call, key)?.shared()))
}

fn rows<T>(call: &Call, work: impl FnOnce(&mut Rows) -> T) -> Outcome<T> {
    let shared =
        call.handle::<Shared>().or_else(|fault| call.handle::<Field>().map(|field| field.0).map_err(|_| fault))?;
    Ok(work(&mut shared.0.borrow_mut()))
}

fn close(rows: &mut Rows) {
    *rows = Rows::with_columns(std::mem::take(&mut rows.columns));
}

/// A table's `_ROW` is pputil's own.
fn fields(call: &mut Call) -> Outcome<Rc<Array>> {
    let (shared, columns) = (
        call.handle::<Shared>()?,
        rows(call, |rows| usize::from(matches!(rows.origin, Origin::Table(_)))..rows.columns.len())?,
    );
    array(columns.map(|at| Value::native(&["IDatasetInstanceField", "IDalCursorField"], Field(shared.clone(), at))))
}

fn field_list(call: &Call) -> Outcome<Value> {
    Ok(Value::native(&["IDatasetInstanceFields", "IDalCursorFields"], call.handle::<Shared>()?))
}

fn column(call: &Call) -> Outcome<usize> {
    Ok(call.handle::<Field>()?.1)
}

fn table(call: &Call) -> Outcome<i64> {
    rows(call, |rows| {
        if let Origin::Table(key) = rows.origin {
            Ok(key)
        } else {
            Class::Plain.raise("only the rows of an open table can be changed")
        }
    })?
}

fn begin_edit(call: &Call, is_new: bool) -> Outcome<()> {
    table(call)?;
    rows(call, |rows| {
        (!is_new).then(|| rows.row()).transpose()?;
        rows.pending = Some(Pending { is_new, values: vec![None; rows.columns.len()] });
        Ok(())
    })?
}

fn id(call: &Call) -> Outcome<i64> {
    rows(call, |rows| Ok(rows.row()?.row().cell(0).integer().unwrap_or_default()))?
}

fn post(call: &mut Call) -> Outcome<()> {
    let (table, mut changes) = (table(call)?, Vec::new());
    let pending = rows(call, |rows| {
        rows.pending.as_ref().map(|pending| (pending.is_new, pending.values.clone(), rows.columns.clone()))
    })?;
    let (is_new, values, columns) = pending.ok_or_else(|| Class::Plain.fault("Post needs Append or Edit before it"))?;
    for (at, value) in values.iter().enumerate() {
        let Some(value) = value else { continue };
        let now = call.workspace().draft_to_change(table)?.object.structure.find(&columns[at].0)?;
        changes.push((now, call.workspace().cell(table, now, cells::cell(value, Some(columns[at].1))?)?));
    }
    let id = match is_new {
        true => call.workspace().insert(table, changes)?,
        false => {
            id(call).and_then(|id| Ok(call.workspace().draft_to_change(table)?.update(id, changes).map(|()| id)?))?
        }
    };
    let row = call.workspace().draft(table)?.row(id)?.to_buf();
    rows(call, |rows| {
        rows.go_to(if is_new { rows.rows.len() } else { rows.at });
        if is_new {
            return rows.push(row);
        }
        rows.rows[rows.at] = row;
        Ok(())
    })?
    .map_err(fatal)
}

fn truncate(call: &mut Call) -> Outcome<()> {
    let table = table(call)?;
    let draft = call.workspace().draft_to_change(table)?;
    (0..draft.len()).rev().try_for_each(|at| draft.remove(draft.key_at(at)))?;
    rows(call, |rows| (rows.go_to(0), rows.rows.clear()).0)
}

macro_rules! walking {
    () => {
        members! { call;
            "Function Eof: Boolean" => rows(call, |rows| rows.is_at_end())?;
            "Sub Next" => rows(call, |rows| rows.next())?;
            "Sub Close" => rows(call, close)?;
        }
    };
}

pub const TYPES: &[Entry] = entries! { call;
    /// What opening a table or a query gives. It starts on the first row. The rows are read at once.
    "Interface IDatasetInstance: IMetabaseObjectInstance" + (walking!()) {
        "Sub First" => rows(call, |rows| rows.go_to(0))?;
        "Property Fields: IDatasetInstanceFields" => field_list(call)?;
        "Function OpenCached: ICachedDataset" => {
            let fresh = match rows(call, |rows| rows.origin.clone())? {
                Origin::Table(key) => table_rows(call, key)?,
                Origin::Query(query, parameters) => select(call, &query, &parameters)?,
                Origin::Fixed => Class::Plain.raise("the rows are closed")?,
            };
            Value::native(&["ICachedDataset"], fresh.shared())
        };
        /// Runs a procedure, and gives the number of rows that it changed.
        "Function Execute: Integer" [Writes] => match rows(call, |rows| rows.origin.clone())? {
            Origin::Query(query, parameters) if query.is_procedure => execute(call, &query, &parameters)?,
            _ => Class::Plain.raise("only a query that was saved with --procedure can be executed")?,
        };
    }
    "Interface IDatasetInstanceFields" + (list!("IDatasetInstanceField", fields)) + (finders!("IDatasetInstanceField", fields)) {}
    "Interface IDatasetInstanceField" {
        "Property Key: Integer" => column(call)? + 1;
        "Property Id: String" => column(call).and_then(|at| rows(call, |rows| rows.columns[at].0.clone()))?;
        "Property Name: String" => column(call).and_then(|at| rows(call, |rows| rows.columns[at].0.clone()))?;
        /// That of the present row. It is set between `Append` or `Edit`, and `Post`.
        "Property Value: Variant" => column(call).and_then(|at| rows(call, |rows| rows.value(at))?)?, set {
            let at = cells::cell(&call.arguments[1], None).and_then(|_| column(call))?;
            let set = rows(call, |rows| rows.pending.as_mut().map(|pending| pending.values[at] = Some(call.value(1))))?;
            set.ok_or_else(|| Class::Plain.fault("a value is set after Append or Edit"))?
        };
    }
    /// Only a table's rows can be changed. Moving to another row drops what is not posted.
    "Interface ICachedDataset: IDatasetInstance" {
        "Sub Append" [Writes] => begin_edit(call, true)?;
        "Sub Edit" [Writes] => begin_edit(call, false)?;
        "Sub Post" [Writes] => post(call)?;
        "Sub Cancel" => rows(call, |rows| rows.pending = None)?;
        /// The next row becomes the present one.
        "Sub Delete" [Writes] => {
            let (table, id) = (table(call)?, id(call)?);
            call.workspace().draft_to_change(table)?.remove(id)?;
            rows(call, |rows| (rows.go_to(rows.at), rows.rows.remove(rows.at)).0)?
        };
        "Sub Truncate" [Writes] => truncate(call)?;
        "Property RecordCount: Integer" => rows(call, |rows| rows.rows.len())?;
        "Property RecordCountAll: Integer" => rows(call, |rows| rows.rows.len())?;
        "Property RecNo: Integer" => rows(call, |rows| rows.at)?, set rows(call, |rows| place(call.int(1), rows.rows.len()).map(|at| rows.go_to(at)))??;
        /// Whether `Prior` has tried to go before the first row, or there is none.
        "Function Bof: Boolean" => rows(call, |rows| rows.is_before_first || rows.rows.is_empty())?;
        "Sub Prior" => rows(call, |rows| { let was_first = rows.at == 0; rows.go_to(rows.at.max(1) - 1); rows.is_before_first = was_first })?;
        "Sub Last" => rows(call, |rows| rows.go_to(rows.rows.len().max(1) - 1))?;
    }
    "Interface IDalCursor" + (walking!()) {
        "Property Fields: IDalCursorFields" => field_list(call)?;
    }
    "Interface IDalCursorFields" + (list!("IDalCursorField", fields)) {}
    "Interface IDalCursorField" {
        "Property Name: String" => column(call).and_then(|at| rows(call, |rows| rows.columns[at].0.clone()))?;
        /// A date comes as text, which a Variant converts.
        "Property Value: Variant" => column(call).and_then(|at| rows(call, |rows| rows.value(at))?)?;
    }
};
