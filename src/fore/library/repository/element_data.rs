//! An open dictionary, and the values that a script reads from its elements or gathers for them.

use std::collections::HashMap;
use std::rc::Rc;

use super::cells;
use crate::dictionary::draft::Draft;
use crate::fore::library::call::Call;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome, place};
use crate::model::structure::Role;
use crate::model::value::Value as Cell;

pub const ROOT: i32 = -2;

/// The key of its object, and for reading it as a dimension, its elements' order once that is known.
#[derive(Clone)]
pub struct Dictionary(pub i64, pub Option<Rc<Order>>);

/// Parents before their children.
pub struct Order {
    pub keys: Vec<i64>,
    pub places: HashMap<i64, usize>,
}

/// Values for an element.
#[derive(Clone)]
pub struct Data {
    pub dictionary: i64,
    /// The element that they were read from.
    pub element: i32,
    /// The attribute that each value is for.
    pub columns: Vec<usize>,
    /// A copy has the values as they were. An element has none, and follows later changes.
    pub read: Option<Vec<Cell<'static>>>,
    /// What the script has set.
    pub given: Vec<Option<Value>>,
}

pub fn object(call: &Call) -> Outcome<i64> {
    call.this::<Dictionary>().map(|own| own.0).or_else(|_| call.this::<Data>().map(|own| own.dictionary))
}

pub fn draft<'c>(call: &'c mut Call) -> Outcome<&'c mut Draft> {
    let key = object(call)?;
    call.workspace().draft(key)
}

pub fn parent(key: i32) -> Option<i64> {
    (key != ROOT).then_some(key.into())
}

fn data(draft: &Draft, element: i32) -> Outcome<Data> {
    parent(element).map(|key| draft.row(key)).transpose()?;
    let width = draft.object.structure.width();
    Ok(Data {
        dictionary: draft.object.key,
        element,
        columns: (0..width).collect(),
        read: None,
        given: vec![None; width],
    })
}

fn copy(call: &mut Call, element: i32) -> Outcome<Data> {
    let draft = draft(call)?;
    let (data, row) = (data(draft, element)?, parent(element).map(|key| draft.row(key)).transpose()?);
    Ok(Data { read: row.map(|row| row.cells().map(Cell::into_owned).collect()), ..data })
}

pub fn element(call: &mut Call, key: i32) -> Outcome<Value> {
    Ok(Value::native(&["IRdsDictionaryElement"], data(draft(call)?, key)?))
}

pub fn values(call: &mut Call, key: i32) -> Outcome<Value> {
    Ok(Value::native(&["IRdsDictionaryElementData"], copy(call, key)?))
}

/// With what has been set on the element itself.
pub fn own_values(call: &mut Call) -> Outcome<Value> {
    let mut copy = copy(call, own_key(call)?)?;
    copy.given.iter_mut().zip(&call.this::<Data>()?.given).for_each(|(copied, own)| copied.clone_from(own));
    Ok(Value::native(&["IRdsDictionaryElementData"], copy))
}

/// The stored value that stands behind the data's value at that place.
fn stored(call: &mut Call, data: &Data, at: usize) -> Outcome<Cell<'static>> {
    Ok(match (&data.read, parent(data.element)) {
        (Some(read), _) => read[at].clone(),
        (None, Some(key)) => call.workspace().draft(data.dictionary)?.row(key)?.cell(at).into_owned(),
        (None, None) => Cell::Null,
    })
}

/// What the data changes, by column. `is_whole` takes the values that it was read with too.
pub fn changes(call: &mut Call, at: usize, is_whole: bool) -> Outcome<Vec<(usize, Cell<'static>)>> {
    let (object, mut changes) = (object(call)?, Vec::new());
    let data = call.state::<Data>(at)?.clone();
    let attributes = call.workspace().draft_to_change(object)?.object.structure.attributes.clone();
    if data.dictionary != object || data.columns.len() != attributes.len() {
        return Class::Argument.raise("the data is of another dictionary, or was made before its attributes changed");
    }
    for (at, (attribute, given)) in attributes.iter().zip(&data.given).enumerate() {
        match given {
            Some(Value::Integer(ROOT)) if attribute.role == Some(Role::Parent) => changes.push((at, Cell::Null)),
            Some(given) => {
                changes.push((at, call.workspace().cell(object, at, cells::cell(given, Some(attribute.ty))?)?))
            }
            None if is_whole && !attribute.is_managed() && attribute.role != Some(Role::Order) => {
                changes.push((at, stored(call, &data, at)?))
            }
            None => {}
        }
    }
    Ok(changes)
}

pub fn value_place(call: &Call, attribute_key: i32) -> Outcome<usize> {
    let found = call.this::<Data>()?.columns.iter().position(|&at| at as i64 + 1 == i64::from(attribute_key));
    found.ok_or_else(|| Class::Index.fault(format!("there is no attribute with the key {attribute_key}")))
}

pub fn value_at(call: &mut Call, at: usize) -> Outcome<Value> {
    let data = call.this::<Data>()?;
    let ty = call
        .workspace()
        .draft(data.dictionary)?
        .object
        .structure
        .attributes
        .get(data.columns[at])
        .map(|attribute| attribute.ty);
    Ok(match (&data.given[at], ty) {
        (None, Some(ty)) => cells::value(&stored(call, &data, at)?, ty),
        (given, _) => given.clone().into(),
    })
}

pub fn set_value_at(call: &Call, at: usize) -> Outcome<()> {
    // Only plain values are kept, and a wrong one is refused where it is given.
    cells::cell(&call.arguments[2], None)
        .and_then(|_| call.this::<Data>().map(|mut data| data.given[at] = Some(call.value(2))))
}

pub fn index(call: &Call) -> Outcome<usize> {
    place(call.int(1), call.this::<Data>()?.columns.len())
}

pub fn own_key(call: &Call) -> Outcome<i32> {
    Ok(call.this::<Data>()?.element)
}
