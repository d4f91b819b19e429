//! The types of numbers, and `Math`.

use rust_decimal::Decimal;

use super::format::fixed;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::syntax::tree::Operator;
use crate::fore::value::fault::{Class, Outcome, overflow};
use crate::fore::value::{Plain, Value, convert, operators};
use crate::model::text::quoted;
use crate::system;

pub fn parse(call: &Call, ty: Plain) -> Outcome<Value> {
    convert::parse(&call.string(0), ty)
        .ok_or_else(|| Class::Arithmetic.fault(format!("{} cannot be read as {ty}", quoted(&call.string(0)))))
}

pub fn try_parse(call: &mut Call, ty: Plain) -> Outcome<bool> {
    Ok(convert::parse(&call.string(0), ty).map(|parsed| call.give_back(1, parsed)).transpose()?.is_some())
}

macro_rules! parsed {
    ($name:literal, $plain:ident) => {
        members! { call;
            "Function ToString: String" => call.value(0).to(Plain::String)?;
            "Shared Function Parse(Text: String): " $name => $crate::fore::library::system::numbers::parse(call, Plain::$plain)?;
            "Shared Function TryParse(Text: String; Var Result: " $name "): Boolean" => $crate::fore::library::system::numbers::try_parse(call, Plain::$plain)?;
        }
    };
}

macro_rules! bounded {
    ($name:literal, $least:expr, $most:expr) => {
        members! { call;
            "Shared Property MinValue: " $name => $least;
            "Shared Property MaxValue: " $name => $most;
        }
    };
}

pub(super) use {bounded, parsed};

fn whole(number: f64) -> Outcome<i32> {
    Value::from(number).into_integer()
}

/// `cut` drops the fraction. The number counts as it is written, so 2.675 has the digit 5 at its end.
fn to_digits(number: f64, digits: i32, cut: fn(f64) -> f64) -> f64 {
    let shifted = |number: f64, by: i32| {
        let written = format!("{number:.14e}");
        let (mantissa, exponent) = written.split_once('e')?;
        format!("{mantissa}e{}", exponent.parse::<i32>().ok()?.saturating_add(by)).parse::<f64>().ok()
    };
    shifted(number, digits)
        .filter(|shifted| shifted.abs() < 1e15)
        .and_then(|scaled| shifted(cut(scaled), digits.saturating_neg()))
        .unwrap_or(number)
}

/// From 0, and below 1.
fn random() -> Outcome<f64> {
    Ok((u64::from_le_bytes(system::random()?) >> 11) as f64 / (1_u64 << 53) as f64)
}

fn finite(number: f64) -> Outcome<f64> {
    if number.is_finite() { Ok(number) } else { Class::Arithmetic.raise("the function has no finite value there") }
}

fn extreme(call: &Call, is_better: Operator) -> Outcome<Value> {
    let (array, none) = (call.array(0)?, || Class::Argument.fault("the array is empty"));
    let mut values = array.values();
    let first = values.next().ok_or_else(none)?;
    values.try_fold(first, |best, next| Ok(if operators::comparison(is_better, &next, &best)? { next } else { best }))
}

pub const TYPES: &[Entry] = entries! { call;
    "Class Boolean" + (parsed!("Boolean", Boolean)) {}
    /// `Parse` raises an exception where `TryParse` gives False. A result outside a type's range raises `OverflowException`.
    "Class Integer" + (parsed!("Integer", Integer)) + (bounded!("Integer", i32::MIN, i32::MAX)) {}
    "Class Int64" + (parsed!("Int64", Int64)) + (bounded!("Int64", Value::Int64(i64::MIN), Value::Int64(i64::MAX))) {}
    "Class Currency" + (parsed!("Currency", Currency)) + (bounded!("Currency", Value::Currency(i64::MIN), Value::Currency(i64::MAX))) {}
    "Class Decimal" + (parsed!("Decimal", Decimal)) + (bounded!("Decimal", Decimal::MIN, Decimal::MAX)) {}
    "Class Guid" + (parsed!("Guid", Guid)) {}
    /// `ToString` gives 15 digits. Rounding takes a half away from zero.
    "Class Double" + (parsed!("Double", Double)) + (bounded!("Double", f64::MIN, f64::MAX)) {
        "Shared Property Nan: Double" => f64::NAN;
        "Shared Property PositiveInfinity: Double" => f64::INFINITY;
        "Shared Property NegativeInfinity: Double" => f64::NEG_INFINITY;
        "Shared Function IsNan(Value: Double): Boolean" => call.real(0).is_nan();
        "Shared Function Floor(Value: Double): Double" => call.real(0).floor();
        "Shared Function Ceiling(Value: Double): Double" => call.real(0).ceil();
        "Shared Function Round(Value: Double): Double" => call.real(0).round();
        "Shared Function FloorInt(Value: Double): Integer" => whole(call.real(0).floor())?;
        "Shared Function CeilingInt(Value: Double): Integer" => whole(call.real(0).ceil())?;
        "Shared Function RoundInt(Value: Double): Integer" => whole(call.real(0).round())?;
    }
    "Final Class Math" {
        "Shared Property Pi: Double" => std::f64::consts::PI;
        /// From 0, and below 1.
        "Shared Function Rand: Double" => random()?;
        "Shared Function RandBetween(Bottom, Top: Double): Double" => call.real(0) + random()? * (call.real(1) - call.real(0));
        /// Both ends can come.
        "Shared Function RandBetweenI(Bottom, Top: Integer): Integer" => {
            let [bottom, top] = [0, 1].map(|at| f64::from(call.int(at)));
            whole((bottom.min(top) + random()? * ((top - bottom).abs() + 1.0)).floor())?
        };
        "Shared Function Abs(Value: Double): Double" => call.real(0).abs();
        "Shared Function AbsI(Value: Integer): Integer" => call.int(0).checked_abs().ok_or_else(|| overflow(Plain::Integer))?;
        "Shared Function Sign(Value: Double): Integer" => i32::from(call.real(0) > 0.0) - i32::from(call.real(0) < 0.0);
        "Shared Function Sqrt(Value: Double): Double" => finite(call.real(0).sqrt())?;
        "Shared Function Exp(Value: Double): Double" => finite(call.real(0).exp())?;
        "Shared Function Ln(Value: Double): Double" => finite(call.real(0).ln())?;
        "Shared Function Log10(Value: Double): Double" => finite(call.real(0).log10())?;
        "Shared Function Power(Value, Exponent: Double): Double" => finite(call.real(0).powf(call.real(1)))?;
        "Shared Function PowerI(Value, Exponent: Integer): Integer" => whole(f64::from(call.int(0)).powi(call.int(1)).trunc())?;
        /// It rounds down.
        "Shared Function Int(Value: Double): Integer" => whole(call.real(0).floor())?;
        /// The whole part of the division.
        "Shared Function Quotient(Dividend, Divisor: Double): Integer" => match call.real(1) {
            0.0 => Class::DivideByZero.raise("division by zero")?,
            divisor => whole((call.real(0) / divisor).trunc())?,
        };
        /// `Digits` may be negative.
        "Shared Function Round(Value: Double; Digits: Integer): Double" => to_digits(call.real(0), call.int(1), f64::round);
        "Shared Function Trunc(Value: Double; Digits: Integer = 0): Double" => to_digits(call.real(0), call.int(1), f64::trunc);
        "Shared Function Max(Values: Array): Double" => extreme(call, Operator::Greater)?.into_double()?;
        "Shared Function Min(Values: Array): Double" => extreme(call, Operator::Less)?.into_double()?;
        "Shared Function MaxI(Values: Array): Integer" => extreme(call, Operator::Greater)?.into_integer()?;
        "Shared Function MinI(Values: Array): Integer" => extreme(call, Operator::Less)?.into_integer()?;
        "Shared Function Sum(Values: Array): Double" => call.array(0)?.values().map(Value::into_double).sum::<Outcome<f64>>()?;
    }
    "Final Class CultureInfo" {
        /// pputil has one culture, whose decimal point is a dot.
        "Shared Property Current: ICultureInfo" => Value::native(&["ICultureInfo"], ());
    }
    "Interface ICultureInfo" {
        "Function FormatDoublePrec(Value: Double; Digits: Integer): String" => fixed(&call.value(1), call.size(2).min(99))?;
    }
};
