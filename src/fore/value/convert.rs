//! From any value to a plain type.

use std::rc::Rc;

use rust_decimal::Decimal;
use rust_decimal::prelude::{FromPrimitive, ToPrimitive};

use super::fault::{Class, Outcome, overflow};
use super::text::Text;
use super::time::{DAY, Moment};
use super::{Plain, Value};
use crate::model::value::parse_real;

fn parse_decimal(text: &str) -> Option<Decimal> {
    let is_plain = !text.contains('_');
    text.parse().ok().or_else(|| Decimal::from_scientific(text).ok()).filter(|_| is_plain)
}

/// What `T.Parse` takes. A decimal point is a dot everywhere.
pub fn parse(text: &str, ty: Plain) -> Option<Value> {
    let bare = text.trim();
    Some(match ty {
        Plain::Integer => bare.parse::<i32>().ok()?.into(),
        Plain::Int64 => Value::Int64(bare.parse().ok()?),
        Plain::Double => parse_real(bare)?.into(),
        Plain::Decimal | Plain::Currency => Value::from(parse_decimal(bare)?).to(ty).ok()?,
        Plain::Boolean => (["false", "true"].iter().position(|word| word.eq_ignore_ascii_case(bare))? == 1).into(),
        Plain::DateTime => Moment::parse(bare)?.into(),
        Plain::Guid => {
            let digits = bare.replace(['{', '}', '-'], "");
            Value::Guid(Rc::new(u128::from_str_radix(&digits, 16).ok().filter(|_| digits.len() == 32)?))
        }
        _ => return None,
    })
}

impl Value {
    /// A number that it is, or stands for.
    pub fn number(&self) -> Option<Self> {
        Some(match self {
            Self::Null | Self::Empty => 0.into(),
            Self::Boolean(flag) => i32::from(*flag).into(),
            Self::DateTime(moment) => moment.days().into(),
            Self::TimeSpan(milliseconds) => (*milliseconds as f64 / DAY as f64).into(),
            Self::String(_) | Self::Char(_) => {
                let text = self.printed()?;
                [Plain::Integer, Plain::Int64, Plain::Double].into_iter().find_map(|ty| parse(&text, ty))?
            }
            _ => return self.plain().is_some_and(Plain::is_number).then(|| self.clone()),
        })
    }

    /// Of a number.
    pub(super) fn real(&self) -> f64 {
        match self {
            Self::Integer(number) => (*number).into(),
            Self::Int64(number) => *number as f64,
            Self::Double(number) => *number,
            other => other.exact().and_then(|number| number.to_string().parse().ok()).unwrap_or(f64::NAN),
        }
    }

    /// Of a number, unless it is too large.
    pub(super) fn exact(&self) -> Option<Decimal> {
        match self {
            Self::Integer(number) => Some((*number).into()),
            Self::Int64(number) => Some((*number).into()),
            Self::Double(number) => Decimal::from_f64(*number),
            Self::Currency(units) => Some(Decimal::new(*units, 4)),
            Self::Decimal(number) => Some(**number),
            _ => None,
        }
    }

    /// Of a number. A half goes to the even side.
    pub(super) fn whole(&self) -> Option<i64> {
        match self {
            Self::Integer(number) => Some((*number).into()),
            Self::Int64(number) => Some(*number),
            Self::Double(number) => number.round_ties_even().to_i64(),
            other => other.exact()?.round().to_i64(),
        }
    }

    #[inline]
    pub fn to(self, ty: Plain) -> Outcome<Self> {
        match self {
            _ if ty == Plain::Variant || self.plain() == Some(ty) => Ok(self),
            Self::Integer(number) if ty == Plain::Double => Ok(f64::from(number).into()),
            Self::Integer(number) if ty == Plain::String => Ok(itoa::Buffer::new().format(number).into()),
            _ => self.converted(ty),
        }
    }

    fn converted(&self, ty: Plain) -> Outcome<Self> {
        let misfit = || Class::Arithmetic.fault(format!("{} cannot be converted to {ty}", self.describe()));
        match (self, ty) {
            (Self::Null | Self::Empty, _) => return Ok(ty.blank()),
            (Self::Char(unit @ 1..), Plain::String) => return Ok([*unit][..].into()),
            (_, Plain::String) => return self.printed().map(Into::into).ok_or_else(misfit),
            (Self::String(text), Plain::Char) if text.len() < 2 => {
                return Ok(Self::Char(text.first().copied().unwrap_or(0)));
            }
            (Self::String(text), _) => match parse(&text.to_string(), ty) {
                Some(parsed) => return Ok(parsed),
                None if ty.is_number() || ty == Plain::Boolean => {}
                None => return Err(misfit()),
            },
            _ => {}
        }
        let number = self.number().ok_or_else(misfit)?;
        let converted = match ty {
            Plain::Boolean => Some((number.real() != 0.0).into()),
            Plain::Integer => number.whole().and_then(|whole| i32::try_from(whole).ok()).map(Into::into),
            Plain::Int64 => number.whole().map(Self::Int64),
            Plain::Double => Some(number.real().into()),
            Plain::Decimal => number.exact().map(Into::into),
            Plain::Currency => {
                number.exact().and_then(|exact| exact.checked_mul(10_000.into())?.round().to_i64()).map(Self::Currency)
            }
            Plain::Char => number.whole().and_then(|whole| u16::try_from(whole).ok()).map(Self::Char),
            Plain::DateTime => Some(Moment::of_days(number.real())?.into()),
            Plain::TimeSpan => (number.real() * DAY as f64).round().to_i64().map(Self::TimeSpan),
            _ => return Err(misfit()),
        };
        converted.ok_or_else(|| overflow(ty))
    }

    pub fn into_text(self) -> Outcome<Text> {
        Ok(if let Self::String(text) = self.to(Plain::String)? { text } else { Text::default() })
    }

    pub fn into_integer(self) -> Outcome<i32> {
        Ok(if let Self::Integer(number) = self.to(Plain::Integer)? { number } else { 0 })
    }

    pub fn into_double(self) -> Outcome<f64> {
        Ok(self.to(Plain::Double)?.real())
    }
}
