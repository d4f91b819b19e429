//! Lists that only give their items: `Count`, `Item` and `For Each`, and for some `FindById` and `FindByKey`.

use std::rc::Rc;

use super::call::Call;
use crate::fore::value::array::Array;
use crate::fore::value::fault::Outcome;
use crate::fore::value::operators::are_equal;
use crate::fore::value::{Plain, Value};
use crate::model::text::same_name;

/// The items of a list that does not change.
#[derive(Clone)]
pub struct Fixed(pub Rc<Array>);

pub fn array(items: impl IntoIterator<Item = Value>) -> Outcome<Rc<Array>> {
    Array::of(Plain::Variant, Vec::from_iter(items).into_iter()).map(Rc::new)
}

pub fn fixed(types: &'static [&'static str], items: impl IntoIterator<Item = Value>) -> Outcome<Value> {
    Ok(Value::native(types, Fixed(array(items)?)))
}

pub fn own_items(call: &mut Call) -> Outcome<Rc<Array>> {
    Ok(call.handle::<Fixed>()?.0)
}

/// The item whose `property` is the call's argument, or else Null.
pub fn find(call: &mut Call, items: &Array, property: &str) -> Outcome<Value> {
    for item in items.values() {
        match (call.invoke(&item, property, &mut [])?, &call.arguments[1]) {
            (Value::String(own), Value::String(wanted)) if same_name(&own.to_string(), &wanted.to_string()) => {
                return Ok(item);
            }
            (own @ Value::Integer(_), wanted) if are_equal(&own, wanted) => return Ok(item),
            _ => {}
        }
    }
    Ok(Value::Null)
}

/// `items` gives them all for a call.
macro_rules! list {
    ($item:literal) => {
        list!($item, $crate::fore::library::lists::own_items)
    };
    ($item:literal, $items:expr) => {
        members! { call;
            "Property Count: Integer" => $items(call)?.len();
            "Property Item(Index: Integer): " $item => {
                let items = $items(call)?;
                items.get($crate::fore::value::fault::place(call.int(1), items.len())?)
            };
            "Protected Function AllItems: Array" => $crate::fore::value::Value::Array($items(call)?);
        }
    };
}

macro_rules! finders {
    ($item:literal) => { finders!($item, $crate::fore::library::lists::own_items) };
    ($item:literal, $items:expr) => {
        members! { call;
            /// Null where there is none.
            "Function FindById(Id: String): " $item => $items(call).and_then(|items| $crate::fore::library::lists::find(call, &items, "Id"))?;
            "Function FindByKey(Key: Integer): " $item => $items(call).and_then(|items| $crate::fore::library::lists::find(call, &items, "Key"))?;
        }
    };
}
