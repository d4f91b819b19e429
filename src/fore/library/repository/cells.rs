//! Between a script's values and a repository's cells.

use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome, overflow};
use crate::fore::value::time::Moment;
use crate::fore::value::{Plain, Value};
use crate::model::value::{Type, Value as Cell, is_rounded_as_real};

/// The members of `DbDataType`. The first for a type is what it is called.
const DATA_TYPES: [(i32, Type); 8] = [
    (1, Type::Text),
    (2, Type::Integer),
    (3, Type::Real),
    (7, Type::Date),
    (4, Type::Date),
    (5, Type::Blob),
    (6, Type::Boolean),
    (8, Type::Real),
];

pub fn data_type(ty: Type) -> i32 {
    DATA_TYPES.iter().find(|known| known.1.name() == ty.name()).map_or(0, |known| known.0)
}

pub fn of_data_type(number: i32) -> Outcome<Type> {
    DATA_TYPES
        .iter()
        .find(|known| known.0 == number)
        .map(|known| known.1)
        .ok_or_else(|| Class::Argument.fault("an attribute needs a type"))
}

/// Fore's keys are Integers.
pub fn key(number: i64) -> Outcome<i32> {
    number.try_into().map_err(|_| overflow(format!("Integer, and the key is {number}")))
}

pub fn value(cell: &Cell, ty: Type) -> Value {
    match (cell, ty) {
        (Cell::Null, _) => Value::Null,
        (Cell::Integer(flag @ (0 | 1)), Type::Boolean) => (*flag == 1).into(),
        (Cell::Integer(number), _) => i32::try_from(*number).map_or(Value::Int64(*number), Value::Integer),
        (Cell::Real(number), _) => (*number).into(),
        (Cell::Text(_), Type::Date) if let Some(moment) = cell.text().and_then(Moment::parse) => moment.into(),
        _ => (*cell.print()).into(),
    }
}

/// `wanted` is the type of the attribute that it is for, where that is known.
pub fn cell(value: &Value, wanted: Option<Type>) -> Outcome<Cell<'static>> {
    Ok(match value {
        Value::Null | Value::Empty => Cell::Null,
        Value::Boolean(flag) if wanted == Some(Type::Text) => flag.to_string().into(),
        Value::Boolean(flag) => (*flag).into(),
        Value::Integer(number) => i64::from(*number).into(),
        Value::Int64(number) => (*number).into(),
        Value::Double(number) if number.is_finite() => (number + 0.0).into(),
        Value::Decimal(_) | Value::Currency(_) if !value.printed().is_some_and(|text| is_rounded_as_real(&text)) => {
            value.clone().into_double()?.into()
        }
        Value::DateTime(moment) if wanted == Some(Type::Date) => moment.civil().date().into(),
        Value::DateTime(moment) => moment.iso().into(),
        Value::String(text)
            if wanted == Some(Type::Date)
                && let Some(moment) = Moment::parse(&text.to_string()) =>
        {
            moment.iso().into()
        }
        _ => value
            .printed()
            .filter(|_| !matches!(value, Value::Double(_)))
            .ok_or_else(|| Class::Argument.fault(format!("{} cannot be stored", value.describe())))?
            .into(),
    })
}

/// An array is a multiple value, and an empty one is null.
pub fn several(value: &Value, wanted: Option<Type>) -> Outcome<Vec<Cell<'static>>> {
    match value {
        Value::Array(array) if array.len() == 0 => Ok(vec![Cell::Null]),
        Value::Array(array) => array.values().map(|value| cell(&value, wanted)).collect(),
        single => Ok(vec![cell(single, wanted)?]),
    }
}

pub fn keys(keys: impl IntoIterator<Item = i64>) -> Outcome<Array> {
    Array::of(
        Plain::Integer,
        keys.into_iter().map(|number| key(number).map(Value::Integer)).collect::<Outcome<Vec<_>>>()?.into_iter(),
    )
}
