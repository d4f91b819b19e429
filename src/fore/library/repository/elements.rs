//! A dictionary's elements. Changes need no `Save`: they wait in a draft, and go into the run's revision.

use std::rc::Rc;

use super::attributes::attributes_of;
use super::cells::{self, key, keys};
use super::copy::{Held, held};
use super::element_data::{
    Data, Dictionary, ROOT, changes, draft, element, index, object, own_key, own_values, parent, set_value_at,
    value_at, value_place, values,
};
use crate::dictionary::draft::Draft;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::Fixed;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome, place};
use crate::model::structure::Role;
use crate::model::value::Value as Cell;

pub fn instance(object: i64) -> Value {
    Value::native(&["IRdsDictionaryInstance", "IDimInstance"], Dictionary(object, None))
}

fn structure(call: &mut Call) -> Outcome<Held> {
    let object = draft(call)?.object.clone();
    Ok(Held::new(Some(object.path.clone()), Some(object.clone()), object.structure))
}

fn key_at(call: &mut Call) -> Outcome<i32> {
    let (index, draft) = (call.int(1), draft(call)?);
    place(index, draft.len() + 1)?.checked_sub(1).map_or(Ok(ROOT), |at| key(draft.key_at(at)))
}

pub(super) fn attribute(
    call: &mut Call,
    element: i32,
    column: impl FnOnce(&Draft) -> Outcome<Option<usize>>,
) -> Outcome<Value> {
    let draft = draft(call)?;
    let Some((key, at)) = parent(element).zip(column(draft)?) else { return Ok(Value::Null) };
    Ok(cells::value(&draft.row(key)?.cell(at), draft.object.structure.attributes[at].ty))
}

pub(super) fn name(call: &mut Call, element: i32) -> Outcome<Value> {
    Ok(attribute(call, element, |draft| Ok(draft.object.structure.role(Role::Name)))?.into_text()?.into())
}

pub(super) fn parent_key(call: &mut Call, element: i32) -> Outcome<i32> {
    match attribute(call, element, |draft| Ok(draft.object.structure.role(Role::Parent)))? {
        Value::Null => Ok(if element == ROOT { -1 } else { ROOT }),
        parent => parent.into_integer(),
    }
}

pub(super) fn key_list(found: impl IntoIterator<Item = i64>) -> Outcome<Value> {
    Ok(Value::native(&["IRdsDictionaryElementArray"], Fixed(Rc::new(keys(found)?))))
}

fn children(call: &mut Call, element: i32) -> Outcome<Value> {
    key_list(draft(call)?.children(parent(element)))
}

fn parent_change(call: &mut Call, key: i32) -> Outcome<Option<(usize, Cell<'static>)>> {
    Ok(draft(call)?.object.structure.role(Role::Parent).map(|at| (at, parent(key).into())))
}

fn insert(call: &mut Call, under: i32, data: usize) -> Outcome<i32> {
    let (mut changes, object) = (changes(call, data, true)?, object(call)?);
    changes.extend(parent_change(call, under)?);
    key(call.workspace().insert(object, changes)?)
}

fn require_element(key: i32) -> Outcome<()> {
    if key == ROOT {
        Class::Argument.raise("the root, whose key is -2, is no element and cannot be changed")
    } else {
        Ok(())
    }
}

fn update(call: &mut Call, element: i32, changes: Vec<(usize, Cell)>) -> Outcome<()> {
    let object = object(call)?;
    require_element(element)?;
    Ok(call.workspace().draft_to_change(object)?.update(element.into(), changes)?)
}

fn update_from(call: &mut Call, element: i32, data: usize) -> Outcome<()> {
    let is_of_another = call.state::<Data>(data)?.element != element && call.state::<Data>(data)?.element != ROOT;
    let changes = changes(call, data, is_of_another)?;
    if changes.is_empty() {
        call.workspace().warn_once(
            "Update was given data in which nothing is set; Data gives a new copy each time, so keep it in a variable",
        );
    }
    update(call, element, changes)
}

fn delete(call: &mut Call, element: Option<i32>) -> Outcome<()> {
    element.map_or(Ok(()), require_element)?;
    let object = object(call)?;
    let draft = call.workspace().draft_to_change(object)?;
    Ok(element
        .map_or_else(|| draft.children(None).collect(), |key| vec![i64::from(key)])
        .into_iter()
        .rev()
        .try_for_each(|key| draft.remove(key))?)
}

/// It holds the data whose values are looked for.
#[derive(Clone)]
struct Lookup(Value);

fn create_lookup(call: &mut Call) -> Outcome<Value> {
    let (names, draft) = (call.string(1), draft(call)?);
    let columns = names
        .split(';')
        .filter(|name| !name.trim().is_empty())
        .map(|name| draft.object.structure.find(name))
        .collect::<Result<Vec<_>, _>>()?;
    let data =
        Data { dictionary: draft.object.key, element: ROOT, read: None, given: vec![None; columns.len()], columns };
    Ok(Value::native(&["IRdsDictionaryElementsLookup"], Lookup(Value::native(&["IRdsDictionaryElementData"], data))))
}

fn look_up(call: &mut Call) -> Outcome<Value> {
    let data = crate::fore::library::call::state::<Data>(&call.handle::<Lookup>()?.0)?.clone();
    let draft = call.workspace().draft(data.dictionary)?;
    let wanted = |(&at, given): (&usize, &Option<Value>)| {
        Ok((at, cells::cell(&given.clone().into(), draft.object.structure.attributes.get(at).map(|own| own.ty))?))
    };
    let wanted = data.columns.iter().zip(&data.given).map(wanted).collect::<Outcome<Vec<_>>>()?;
    key_list(draft.find(wanted))
}

macro_rules! editing {
    () => {
        members! { call;
            "Function CreateElementData: IRdsDictionaryElementData" => values(call, ROOT)?;
            "Function Data(Key: Integer): IRdsDictionaryElementData" => values(call, call.int(1))?;
            /// Gives the new key. It raises if the unique key is taken, or a required value is missing.
            "Function Insert(Parent: Integer; Data: IRdsDictionaryElementData): Integer" [Writes] => insert(call, call.int(1), 2)?;
            /// Only the values that have been set change.
            "Sub Update(Key: Integer; Data: IRdsDictionaryElementData)" [Writes] => update_from(call, call.int(1), 2)?;
            /// With all that is under it.
            "Sub Delete(Key: Integer)" [Writes] => delete(call, Some(call.int(1)))?;
        }
    };
}

pub const TYPES: &[Entry] = entries! { call;
    "Interface IRdsDictionary" {
        "Property Attributes: IRdsAttributes" => attributes_of(held(call)?);
        "Function Open(Values: IMetabaseObjectParamValues): IRdsDictionaryInstance" => instance(held(call)?.object_key()?);
    }
    /// Changes need no `Save`. Constraints and references are judged when the run ends. A dated dictionary is read and changed as of today.
    "Interface IRdsDictionaryInstance: IMetabaseObjectInstance" + (editing!()) {
        "Property Elements: IRdsDictionaryElements" => Value::native(&["IRdsDictionaryElements"], Dictionary(object(call)?, None));
        "Property Dictionary: IRdsDictionary" => structure(call)?.bound()?;
        "Property Attributes: IRdsAttributes" => attributes_of(structure(call)?);
        "Sub ClearData" [Writes] => delete(call, None)?;
        /// The attributes' ids have `;` between them.
        "Function CreateLookup(Attributes: String): IRdsDictionaryElementsLookup" => create_lookup(call)?;
    }
    /// **Index 0 is the root, whose key is -2**, and `Count` and `For Each` include it. The others follow in order of key.
    "Interface IRdsDictionaryElements" + (editing!()) {
        "Property Count: Integer" => draft(call)?.len() + 1;
        "Property Item(Index: Integer): IRdsDictionaryElement" => key_at(call).and_then(|key| element(call, key))?;
        /// The key at that index.
        "Property Element(Index: Integer): Integer" => key_at(call)?;
        "Property ItemElement(Key: Integer): IRdsDictionaryElement" => element(call, call.int(1))?;
        "Property Root: Integer" => ROOT;
        "Property RootItem: IRdsDictionaryElement" => element(call, ROOT)?;
        "Property Name(Key: Integer): String" => name(call, call.int(1))?;
        "Property Parent(Key: Integer): Integer" => parent_key(call, call.int(1))?;
        "Property Children(Key: Integer): IRdsDictionaryElementArray" => children(call, call.int(1))?;
        "Property ChildrenCount(Key: Integer): Integer" => { let key = parent(call.int(1)); draft(call)?.children(key).len() };
        "Property Child(Key, Index: Integer): Integer" => {
            let (own, index) = (parent(call.int(1)), call.int(2));
            let mut children = draft(call)?.children(own);
            key(children.nth(place(index, children.len())?).unwrap_or_default())?
        };
        "Property Attribute(Key, AttributeKey: Integer): Variant" => {
            let at = call.int(2).saturating_sub(1);
            attribute(call, call.int(1), |draft| place(at, draft.object.structure.width()).map(Some))?
        };
        "Function CreateData: IRdsDictionaryElementData" => values(call, ROOT)?;
        "Sub SetParent(Key, Parent: Integer)" [Writes] => parent_change(call, call.int(2)).and_then(|change| update(call, call.int(1), Vec::from_iter(change)))?;
        "Protected Function AllItems: Array" => {
            let all = draft(call).and_then(|draft| keys([ROOT.into()].into_iter().chain((0..draft.len()).map(|at| draft.key_at(at)))))?;
            Value::Array(crate::fore::library::lists::array(all.values().map(|key| element(call, key.into_integer()?)).collect::<Outcome<Vec<_>>>()?)?)
        };
    }
    /// Keys, or the indexes of a dimension's elements.
    "Interface IRdsDictionaryElementArray" + (list!("Integer")) {
        "Property Element(Index: Integer): Integer" => call.handle().and_then(|Fixed(all)| Ok(all.get(place(call.int(1), all.len())?)))?;
    }
    /// Setting a value here changes no element, until `Insert` or `Update`.
    "Interface IRdsDictionaryElementData" {
        "Property Count: Integer" => call.this::<Data>()?.columns.len();
        "Property Attribute(AttributeKey: Integer): Variant" => value_at(call, value_place(call, call.int(1))?)?, set set_value_at(call, value_place(call, call.int(1))?)?;
        "Property Value(Index: Integer): Variant" => value_at(call, index(call)?)?, set set_value_at(call, index(call)?)?;
        "Property AttributeIndex(AttributeKey: Integer): Integer" => value_place(call, call.int(1))?;
    }
    "Interface IRdsDictionaryElement: IRdsDictionaryElementData" {
        "Property Key: Integer" => own_key(call)?;
        "Property Name: String" => name(call, own_key(call)?)?;
        "Property Parent: Integer" => parent_key(call, own_key(call)?)?;
        "Property Children: IRdsDictionaryElementArray" => children(call, own_key(call)?)?;
        /// A new copy each time, which does not follow later changes.
        "Property Data: IRdsDictionaryElementData" => own_values(call)?;
        "Sub Update(Data: IRdsDictionaryElementData)" [Writes] => {
            update_from(call, own_key(call)?, 1)?;
            let now = element(call, own_key(call)?)?;
            call.this::<Data>()?.clone_from(&*crate::fore::library::call::state(&now)?)
        };
        "Function InsertChild(Data: IRdsDictionaryElementData): Integer" [Writes] => insert(call, own_key(call)?, 1)?;
        "Sub Delete" [Writes] => delete(call, Some(own_key(call)?))?;
    }
    "Interface IRdsDictionaryElementsLookup" {
        /// `Value(n)` is for the nth attribute that was named.
        "Property Data: IRdsDictionaryElementData" => call.handle::<Lookup>()?.0;
        /// The keys of the elements that have just those values.
        "Function Lookup: IRdsDictionaryElementArray" => look_up(call)?;
    }
};
