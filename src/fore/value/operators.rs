//! The operators. The checker and the interpreter ask the same function what type one gives.

use std::cmp::Ordering;

use rust_decimal::Decimal;

use super::fault::{Class, Outcome, overflow};
use super::{Plain, Value};
use crate::fore::syntax::tree::{Level, Operator, Unary};

/// None where it does not take such operands.
pub fn result_type(operator: Operator, left: Plain, right: Plain) -> Option<Plain> {
    use Operator::{Add, Divide, Equal, Subtract, Unequal};
    use Plain::{Boolean, DateTime, Double, Guid, Int64, Integer, TimeSpan};
    let (are_numbers, are_texts) = (left.is_number() && right.is_number(), left.is_text() && right.is_text());
    Some(match (operator, left, right) {
        (Equal | Unequal, Boolean, Boolean) | (Equal | Unequal, Guid, Guid) => Boolean,
        (_, DateTime, DateTime) | (_, TimeSpan, TimeSpan) if operator.level() == Level::Comparison => Boolean,
        _ if operator.level() == Level::Comparison => return (are_numbers || are_texts).then_some(Boolean),
        (_, Boolean, Boolean) | (_, Integer | Int64, Integer | Int64) if operator.is_logical() => left.max(right),
        _ if operator.is_logical() => return None,
        (Divide, ..) if are_numbers => left.max(right).max(Double),
        _ if are_numbers => left.max(right),
        (Add, ..) if are_texts => Plain::String,
        (Subtract, DateTime, DateTime) | (Add | Subtract, TimeSpan, TimeSpan) => TimeSpan,
        (Add | Subtract, DateTime, TimeSpan) | (Add, TimeSpan, DateTime) => DateTime,
        _ => return None,
    })
}

fn by_zero<T>() -> Outcome<T> {
    Class::DivideByZero.raise("division by zero")
}

/// For any operator that gives a whole number. None where that does not exist.
macro_rules! whole {
    ($operator:expr, $left:expr, $right:expr) => {
        match $operator {
            Operator::Add => $left.checked_add($right),
            Operator::Subtract => $left.checked_sub($right),
            Operator::Multiply => $left.checked_mul($right),
            Operator::Div => $left.checked_div($right),
            Operator::Mod => ($right != 0).then(|| $left.wrapping_rem($right)),
            Operator::And => Some($left & $right),
            Operator::Or => Some($left | $right),
            _ => Some($left ^ $right),
        }
    };
}

#[inline(always)]
pub fn integers(operator: Operator, left: i32, right: i32) -> Outcome<i32> {
    match whole!(operator, left, right) {
        Some(result) => Ok(result),
        None if right == 0 => by_zero(),
        None => Err(overflow(Plain::Integer)),
    }
}

#[inline(always)]
pub fn doubles(operator: Operator, left: f64, right: f64) -> f64 {
    match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Div => (left / right).trunc(),
        Operator::Mod => left % right,
        _ => left / right,
    }
}

fn decimals(operator: Operator, left: Decimal, right: Decimal) -> Option<Decimal> {
    match operator {
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        Operator::Div => left.checked_div(right).map(|quotient| quotient.trunc()),
        Operator::Mod => left.checked_rem(right),
        _ => left.checked_div(right),
    }
}

/// Whether a comparison holds for things in that order.
#[inline(always)]
pub fn holds(operator: Operator, order: Ordering) -> bool {
    match operator {
        Operator::Equal => order.is_eq(),
        Operator::Unequal => order.is_ne(),
        Operator::Less => order.is_lt(),
        Operator::AtMost => order.is_le(),
        Operator::Greater => order.is_gt(),
        _ => order.is_ge(),
    }
}

/// None where the two have no order.
pub fn compare(left: &Value, right: &Value) -> Option<Ordering> {
    let as_other = |value: &Value, other: Plain| value.clone().to(other).ok();
    match (left, right) {
        (Value::Integer(left), Value::Integer(right)) => Some(left.cmp(right)),
        (Value::String(left), Value::String(right)) => Some(left[..].cmp(right)),
        (Value::Char(left), Value::Char(right)) => Some(left.cmp(right)),
        (Value::DateTime(left), Value::DateTime(right)) => Some(left.cmp(right)),
        (Value::TimeSpan(left), Value::TimeSpan(right)) => Some(left.cmp(right)),
        (Value::Guid(left), Value::Guid(right)) => Some(left.cmp(right)),
        (Value::Null, Value::Null) | (Value::Empty, Value::Empty) => Some(Ordering::Equal),
        (Value::Empty, other) => compare(&other.plain()?.blank(), other),
        (other, Value::Empty) => compare(other, &other.plain()?.blank()),
        _ => match (left.plain()?, right.plain()?) {
            (Plain::Char | Plain::String, Plain::Char | Plain::String) => {
                compare(&as_other(left, Plain::String)?, &as_other(right, Plain::String)?)
            }
            (Plain::String, ty) if !ty.is_number() => compare(&as_other(left, ty)?, right),
            (ty, Plain::String) if !ty.is_number() => compare(left, &as_other(right, ty)?),
            _ => match (left.number()?, right.number()?) {
                (left @ Value::Double(_), right) | (left, right @ Value::Double(_)) => {
                    left.real().partial_cmp(&right.real())
                }
                (left, right) => left.exact()?.partial_cmp(&right.exact()?),
            },
        },
    }
}

pub fn are_equal(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Method(left), Value::Method(right)) => left.1 == right.1 && are_equal(&left.0, &right.0),
        _ if left.address().is_some() => left.address() == right.address(),
        _ => compare(left, right).is_some_and(Ordering::is_eq),
    }
}

fn refusal<T>(operator: Operator, left: &Value, right: &Value) -> Outcome<T> {
    Class::Arithmetic.raise(format!("{operator} cannot take {} and {}", left.describe(), right.describe()))
}

pub fn comparison(operator: Operator, left: &Value, right: &Value) -> Outcome<bool> {
    if matches!(operator, Operator::Equal | Operator::Unequal) {
        return Ok(are_equal(left, right) == (operator == Operator::Equal));
    }
    let [left, right] = [left, right].map(|side| if side.is_null() { &Value::Empty } else { side });
    match compare(left, right) {
        Some(order) => Ok(holds(operator, order)),
        None if [left, right].iter().any(|side| matches!(side, Value::Double(number) if number.is_nan())) => Ok(false),
        None => refusal(operator, left, right),
    }
}

/// Operands that came in Variants are converted as far as the operator needs.
pub fn binary(operator: Operator, left: Value, right: Value) -> Outcome<Value> {
    if operator.level() == Level::Comparison {
        return comparison(operator, &left, &right).map(Into::into);
    }
    if let (Operator::Add | Operator::Subtract, Value::Integer(left), Value::Integer(right)) = (operator, &left, &right)
    {
        return integers(operator, *left, *right).map(Value::Integer);
    }
    let is_text = |side: &Value| side.plain().is_some_and(Plain::is_text);
    if operator == Operator::Add && (is_text(&left) || is_text(&right)) {
        let mut text = left.into_text()?;
        return text.append(&right.into_text()?).map(|()| text.into());
    }
    let typed = |left: Value, right: Value| Some((result_type(operator, left.plain()?, right.plain()?)?, left, right));
    let Some((ty, left, right)) = typed(left.clone(), right.clone()).or_else(|| typed(left.number()?, right.number()?))
    else {
        return refusal(operator, &left, &right);
    };
    let milliseconds = |side: &Value| match side {
        Value::DateTime(moment) => moment.milliseconds(),
        Value::TimeSpan(milliseconds) => *milliseconds,
        other => other.number().and_then(|number| number.whole()).unwrap_or(0),
    };
    let as_whole = || whole!(operator, milliseconds(&left), milliseconds(&right));
    let result = match ty {
        Plain::Double => Some(doubles(operator, left.real(), right.real()).into()),
        Plain::Currency | Plain::Decimal => {
            left.exact().zip(right.exact()).and_then(|(left, right)| decimals(operator, left, right)).map(Value::from)
        }
        Plain::TimeSpan => as_whole().map(Value::TimeSpan),
        Plain::DateTime => as_whole().map(super::time::Moment::new).transpose()?.map(Value::from),
        _ => as_whole().map(Value::Int64),
    };
    match result {
        Some(result) => result.to(ty),
        None if right.real() == 0.0 => by_zero(),
        None => Err(overflow(ty)),
    }
}

pub fn unary(operator: Unary, value: Value) -> Outcome<Value> {
    let number = || value.number().ok_or_else(|| Class::Arithmetic.fault(format!("{} is no number", value.describe())));
    match (operator, &value) {
        (Unary::Not, _) => Ok(matches!(value.to(Plain::Boolean)?, Value::Boolean(false)).into()),
        (Unary::Plus, Value::TimeSpan(_)) => Ok(value),
        (Unary::Plus, _) => number(),
        (Unary::Minus, Value::TimeSpan(_)) => binary(Operator::Subtract, Value::TimeSpan(0), value),
        (Unary::Minus, _) => binary(Operator::Multiply, number()?, (-1).into()),
    }
}
