//! The members of arrays, and the order and sameness that lists share with them.

use std::cmp::Ordering;
use std::rc::Rc;

use super::variants::VARIANT_TYPES;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::operators::{are_equal, compare};
use crate::fore::value::{Plain, Value};

/// Values of different families are never the same, so "1" is not 1.
fn family(value: &Value) -> Option<Plain> {
    value.plain().map(|plain| {
        if plain.is_number() {
            Plain::Integer
        } else if plain.is_text() {
            Plain::String
        } else {
            plain
        }
    })
}

#[inline]
pub fn is_same(one: &Value, other: &Value) -> bool {
    match (one, other) {
        (Value::String(one), Value::String(other)) => one[..] == other[..],
        _ => family(one) == family(other) && are_equal(one, other),
    }
}

/// Null comes first, then numbers, text and dates.
pub fn order(one: &Value, other: &Value) -> Ordering {
    family(one).cmp(&family(other)).then_with(|| compare(one, other).unwrap_or(Ordering::Equal))
}

/// A stable merge sort, which takes a comparison that fails or contradicts itself.
pub fn sorted(values: &[Value], compare: &mut dyn FnMut(&Value, &Value) -> Outcome<Ordering>) -> Outcome<Vec<Value>> {
    if values.len() < 2 {
        return Ok(values.to_vec());
    }
    let (left, right) = values.split_at(values.len() / 2);
    let (mut left, mut right) =
        (sorted(left, compare)?.into_iter().peekable(), sorted(right, compare)?.into_iter().peekable());
    let mut merged = Vec::with_capacity(values.len());
    while let Some((one, other)) = left.peek().zip(right.peek()) {
        merged.extend(if compare(one, other)?.is_gt() { right.next() } else { left.next() });
    }
    merged.extend(left.chain(right));
    Ok(merged)
}

fn dimension(call: &Call, array: &Array, at: usize) -> Outcome<usize> {
    let rank = array.shape.len();
    call.size(at)
        .checked_sub(1)
        .filter(|&at| at < rank)
        .ok_or_else(|| Class::Index.fault(format!("the array's dimensions count from 1 to {rank}")))
}

fn sort(call: &mut Call) -> Outcome<()> {
    let mut array = call.array(0)?;
    crate::fore::value::memory::require(2 * array.len() * size_of::<Value>())?;
    let mut values = Vec::from_iter(array.values());
    values = sorted(&values, &mut |one, other| Ok(order(one, other)))?;
    let cells = Array::own(&mut array)?;
    values.into_iter().enumerate().try_for_each(|(at, value)| cells.set(at, value))?;
    call.give_back(0, Value::Array(array))
}

fn concat(call: &Call) -> Outcome<Array> {
    let (first, second) = (call.array(0)?, call.array(1)?);
    let (along, mut shape) = (dimension(call, &first, 2)?, first.shape.clone());
    let others = |array: &Array| {
        Vec::from_iter(array.shape.iter().enumerate().map(|(at, dimension)| (at != along).then_some(dimension.length)))
    };
    if others(&first) != others(&second) {
        return Class::Argument.raise("the arrays must have the same size in every other dimension");
    }
    shape[along].length += second.shape[along].length;
    let mut joined = Array::new(if first.element == second.element { first.element } else { Plain::Variant }, shape)?;
    let [one, other] = [&first, &second]
        .map(|array| array.shape[along..].iter().fold(1, |run: usize, dimension| run.wrapping_mul(dimension.length)));
    for at in 0..joined.len() {
        let (round, within) = (at / (one + other), at % (one + other));
        joined.set(
            at,
            if within < one { first.get(round * one + within) } else { second.get(round * other + within - one) },
        )?;
    }
    Ok(joined)
}

fn converted(array: Rc<Array>, number: i32) -> Outcome<Value> {
    let plain = VARIANT_TYPES
        .iter()
        .find(|known| known.0 == number)
        .ok_or_else(|| Class::Argument.fault("an array cannot hold that type"))?;
    array.converted(plain.1).map(Value::Array)
}

pub const TYPES: &[Entry] = entries! { call;
    /// Dimensions count from 1.
    "Class Array" {
        /// Of all dimensions together.
        "Property Length: Integer" => call.array(0)?.len();
        "Property Rank: Integer" => call.array(0)?.shape.len();
        "Function GetLowerBound(Dimension: Integer): Integer" => call.array(0).and_then(|array| Ok(array.shape[dimension(call, &array, 1)?].first))?;
        "Function GetUpperBound(Dimension: Integer): Integer" => call.array(0).and_then(|array| Ok(array.shape[dimension(call, &array, 1)?].last()))?;
        /// -1 where it is absent.
        "Function IndexOf(Value: Variant): Integer" => {
            let array = call.array(0)?;
            let first = if let [only] = array.shape[..] { only.first } else { 0 };
            array.values().position(|own| is_same(&own, &call.arguments[1])).map_or(-1, |at| first + at as i32)
        };
        "Sub Sort" [ChangesArray] => sort(call)?;
        /// A new array.
        "Function Concat(Other: Variant; Dimension: Integer = 1): Variant" => concat(call)?;
        "Function ToVariantArray: Array" => Value::Array(call.array(0)?.converted(Plain::Variant)?);
        "Function ToSimpleArray(Element: ForeVariantType): Array" => converted(call.array(0)?, call.int(1))?;
    }
};
