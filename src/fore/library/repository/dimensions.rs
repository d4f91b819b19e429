//! A dictionary read as a dimension: by index, with each parent before its children.

use std::rc::Rc;

use super::attributes::{primary, visible};
use super::cells::key;
use super::element_data::{Dictionary, Order, draft, object, parent};
use super::elements::{attribute, key_list, name, parent_key};
use crate::dictionary::draft::Draft;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::value::Value;
use crate::fore::value::fault::{Outcome, place};
use crate::fore::value::operators::are_equal;
use crate::model::label::Label;

fn order(call: &mut Call) -> Outcome<Rc<Order>> {
    let mut own = call.this::<Dictionary>()?;
    let keys = match &own.1 {
        Some(known) => return Ok(Rc::clone(known)),
        None => call.workspace().draft(own.0)?.under(None),
    };
    let places = keys.iter().enumerate().map(|(at, &key)| (key, at)).collect();
    Ok(Rc::clone(own.1.insert(Rc::new(Order { keys, places }))))
}

/// Of the element at the call's index.
fn ordered_key(call: &mut Call) -> Outcome<i32> {
    order(call).and_then(|order| key(order.keys[place(call.int(1), order.keys.len())?]))
}

fn id(call: &mut Call, element: i32) -> Outcome<Value> {
    let column = |draft: &Draft| {
        let structure = &draft.object.structure;
        Ok(Some(
            structure.label_text(Label::IdAttribute).and_then(|id| structure.by_id(id)).unwrap_or(primary(structure)),
        ))
    };
    Ok(attribute(call, element, column)?.into_text()?.into())
}

fn find_by_id(call: &mut Call) -> Outcome<Value> {
    for (at, &element) in order(call)?.keys.iter().enumerate() {
        if are_equal(&id(call, key(element)?)?, &call.arguments[1]) {
            return Ok(at.into());
        }
    }
    Ok((-1).into())
}

pub const TYPES: &[Entry] = entries! { call;
    /// Any dictionary or fact dimension, to read.
    "Interface IDimInstance: IMetabaseObjectInstance" {
        "Property Elements: IDimElements" => Value::native(&["IDimElements"], Dictionary(object(call)?, Some(order(call)?)));
    }
    /// By index, with each parent before its children, as they stood at the first use.
    "Interface IDimElements" {
        "Property Count: Integer" => order(call)?.keys.len();
        "Property Name(Element: Integer): String" => ordered_key(call).and_then(|key| name(call, key))?;
        /// The unique key, or else the `KEY`.
        "Property Id(Element: Integer): String" => ordered_key(call).and_then(|key| id(call, key))?;
        /// -1 where there is none, as for `Owner` at the top.
        "Function FindById(Id: String): Integer" => find_by_id(call)?;
        "Property Owner(Element: Integer): Integer" => {
            let owner = ordered_key(call).and_then(|key| parent_key(call, key))?;
            order(call)?.places.get(&owner.into()).map_or((-1).into(), |&at| Value::from(at))
        };
        "Property Children(Element: Integer): IRdsDictionaryElementArray" => {
            let (own, order) = (ordered_key(call)?, order(call)?);
            key_list(draft(call)?.children(parent(own)).filter_map(|key| Some(*order.places.get(&key)? as i64)))?
        };
        "Property AttributeValue(Element, Attribute: Integer): Variant" => {
            let (own, index) = (ordered_key(call)?, call.int(2));
            attribute(call, own, |draft| { let all = visible(&draft.object.structure); Ok(Some(all[place(index, all.len())?])) })?
        };
    }
};
