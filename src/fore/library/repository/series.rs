//! A series database, and its metadictionaries.

use super::attributes::attributes_of;
use super::cells;
use super::copy::{Held, held, with};
use super::rows::{Rows, Shared};
use super::saving;
use crate::fore::library::call::{Call, state};
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::array;
use crate::fore::value::fault::{Class, Outcome, place};
use crate::fore::value::{Cells, Value};
use crate::model::sql_text::{identifier, literal};
use crate::model::text::same_name;
use crate::model::value::Value as Cell;
use crate::series::database::Meta;
use crate::store::select::Selection;

/// The members of `RubricatorDictionary`.
const KINDS: [(i32, Meta); 5] =
    [(1, Meta::Facts), (2, Meta::Values), (4, Meta::Revisions), (8, Meta::RuleExecutions), (16, Meta::RuleValues)];

fn part(call: &mut Call, meta: Meta) -> Outcome<Held> {
    let path = with(call, |copy| copy.path.as_ref().map(|path| meta.path_in(path)))?
        .ok_or_else(|| Class::Plain.fault("it is no series database"))??;
    held(call)?.part(call.workspace().reader()?, path, || meta.structure())
}

fn part_of_kind(call: &mut Call) -> Outcome<Held> {
    let known = KINDS.iter().find(|known| known.0 == call.int(1));
    part(call, known.ok_or_else(|| Class::Argument.fault("a series database has no such metadictionary"))?.1)
}

fn has(call: &mut Call, meta: Meta, id: &str) -> Outcome<bool> {
    Ok(part(call, meta)?.get()?.structure.by_id(id).is_some())
}

fn instance(part: Held) -> Value {
    Value::native(&["IMetaDictionaryInstance"], part)
}

#[derive(Clone)]
struct Lookup {
    part: Held,
    conditions: Value,
    rows: Option<Shared>,
}

#[derive(Default)]
struct Condition {
    attribute: String,
    value: Value,
}

/// Reads the rows as `meta query --where` does.
fn search(call: &mut Call) -> Outcome<Rows> {
    let (Lookup { part, conditions, .. }, repository) = (call.handle()?, call.workspace().settled()?);
    let (object, mut terms) = (call.workspace().present(part.object_key()?)?, Vec::new());
    for condition in state::<Cells>(&conditions)?.iter() {
        let condition = state::<Condition>(condition)?;
        let attribute = &object.structure.attributes[object.structure.find(&condition.attribute)?];
        let spelled =
            |cell: &Cell| if cell.real().is_some() { cell.print().into_owned() } else { literal(&cell.print()) };
        terms.push(match &cells::several(&condition.value, Some(attribute.ty))?[..] {
            [Cell::Null] => format!("{} IS NULL", identifier(&attribute.id)),
            wanted => {
                format!("{} IN ({})", identifier(&attribute.id), Vec::from_iter(wanted.iter().map(spelled)).join(", "))
            }
        });
    }
    let (filter, mut rows) = (terms.join(" AND "), Rows::of(&object));
    let selection =
        Selection { filter: Some(filter.as_str()).filter(|filter| !filter.is_empty()), ..Selection::default() };
    repository.select(&object, &selection, |cells| rows.push(cells.iter().cloned().collect()))?;
    Ok(rows)
}

fn open_rows(call: &Call) -> Outcome<Shared> {
    call.this::<Lookup>()?.rows.clone().ok_or_else(|| Class::Plain.fault("the lookup is not open"))
}

fn column(rows: &Rows, id: &str) -> Option<usize> {
    rows.columns.iter().position(|column| same_name(&column.0, id))
}

fn lookup_keys(call: &mut Call) -> Outcome<Value> {
    let (mut rows, mut found) = (search(call)?, Vec::new());
    let at = column(&rows, &call.string(1))
        .ok_or_else(|| Class::Argument.fault(format!("there is no attribute {}", call.string(1))))?;
    while !rows.is_at_end() {
        found.push(rows.value(at)?);
        rows.next();
    }
    array(found).map(Value::Array)
}

fn record<T>(call: &Call, read: impl FnOnce(&Rows) -> Outcome<T>) -> Outcome<T> {
    read(&call.handle::<Shared>()?.0.borrow())
}

pub const TYPES: &[Entry] = entries! { call;
    "Interface IRubricator" {
        "Property Facts: IMetaDictionary" => part(call, Meta::Facts)?.bound()?;
        "Property Values: IMetaDictionary" => part(call, Meta::Values)?.bound()?;
        "Property Revisions: IMetaDictionary" => part(call, Meta::Revisions)?.bound()?;
        "Function EditFacts: IMetaDictionary" => held(call)?.to_change().map(drop).and_then(|()| part(call, Meta::Facts))?.bound()?;
        "Function EditValues: IMetaDictionary" => held(call)?.to_change().map(drop).and_then(|()| part(call, Meta::Values))?.bound()?;
        /// It can be changed if the database came from `Edit`, whatever `Operation` is.
        "Function GetDictionary(Kind: RubricatorDictionary; Operation: Integer = 0): IMetaDictionary" => part_of_kind(call)?.bound()?;
        "Property HasMnemonics: Boolean" => has(call, Meta::Facts, "MNEMO")?;
        "Property HasEmptyAttribute: Boolean" => has(call, Meta::Facts, "EMPT")?;
        "Property HasScenarioDimension: Boolean" => has(call, Meta::Values, "SC")?;
        /// The same as `Save`.
        "Sub AlterAndSave" [Writes] => saving::save(call, &held(call)?)?;
    }
    "Enum RubricatorDictionary Facts = 1, Values = 2, Revisions = 4, ValidationExecs = 8, ValidationValues = 16" {}
    "Interface IMetaDictionary" {
        "Property Attributes: IMetaAttributes" => attributes_of(held(call)?);
    }
    "Interface IRubricatorInstance: IMetabaseObjectInstance" {
        "Property Facts: IMetaDictionaryInstance" => instance(part(call, Meta::Facts)?);
        "Property Values: IMetaDictionaryInstance" => instance(part(call, Meta::Values)?);
        "Property Revisions: IMetaDictionaryInstance" => instance(part(call, Meta::Revisions)?);
        "Function GetDictionary(Kind: RubricatorDictionary): IMetaDictionaryInstance" => instance(part_of_kind(call)?);
    }
    "Interface IMetaDictionaryInstance: IMetabaseObjectInstance" {
        "Property Dictionary: IMetaDictionary" => held(call)?.bound()?;
        /// The ids, with `;` between them, must be attributes. Only `Where` chooses rows.
        "Function CreateLookup(Attributes: String = \"\"): IMetaDictionaryLookup" => {
            with(call, |copy| call.string(1).split(';').filter(|id| !id.trim().is_empty()).try_for_each(|id| copy.structure.find(id).map(drop)))??;
            Value::native(&["IMetaDictionaryLookup"], Lookup { part: held(call)?, conditions: Value::native(&["IOrmConditions"], Cells::default()), rows: None })
        };
    }
    /// It has the rows of every revision, as `pputil meta query` has.
    "Interface IMetaDictionaryLookup" {
        "Property Where: IOrmConditions" => call.this::<Lookup>()?.conditions.clone();
        "Sub Open(Options: DictionaryCursorOptions)" => search(call).and_then(|rows| call.this::<Lookup>().map(|mut own| own.rows = Some(rows.shared())))?;
        "Function Eof: Boolean" => open_rows(call)?.0.borrow().is_at_end();
        "Sub Next" => open_rows(call)?.0.borrow_mut().next();
        "Sub Close" => call.this::<Lookup>()?.rows = None;
        /// It follows the present row.
        "Property Current: IMetaDictionaryData" => Value::native(&["IMetaDictionaryData"], open_rows(call)?);
        /// That attribute of every row that is chosen.
        "Function LookupKeys(Attribute: String): Array" => lookup_keys(call)?;
    }
    "Enum DictionaryCursorOptions None" {}
    /// All must hold.
    "Interface IOrmConditions" + (list!("IOrmCondition", |call: &mut Call| array(call.this::<Cells>()?.to_vec()))) {
        "Function Add: IOrmCondition" => {
            let condition = Value::native(&["IOrmCondition"], Condition::default());
            call.this::<Cells>()?.push(condition.clone()).map(|()| condition)?
        };
    }
    "Interface IOrmCondition" {
        "Property AttributeName: String" => call.this::<Condition>()?.attribute.clone(), set call.this::<Condition>()?.attribute = call.string(1);
        /// The attribute must equal it, or one of an array's values.
        "Property Value: Variant" => call.this::<Condition>()?.value.clone(),
            set cells::several(&call.arguments[1], None).and_then(|_| call.this::<Condition>().map(|mut own| own.value = call.value(1)))?;
    }
    "Interface IMetaDictionaryData" {
        "Property Record: IOrmRecord" => Value::native(&["IOrmRecord"], call.handle::<Shared>()?);
    }
    "Interface IOrmRecord" {
        "Property Key: Integer" => record(call, |rows| rows.value(0)?.into_integer())?;
        /// -1 where there is none.
        "Function FindAttribute(Id: String): Integer" => record(call, |rows| Ok(column(rows, &call.string(1)).map_or((-1).into(), Value::from)))?;
        "Property AttributeValue(Index: Integer): Variant" => record(call, |rows| rows.value(place(call.int(1), rows.columns.len())?))?;
    }
};
