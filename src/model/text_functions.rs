//! The platform's eleven text functions. They count characters, and a null argument gives null.

use std::ops::RangeInclusive;

use anyhow::{Result, ensure};

use super::limits::{self, CELL_BYTES};
use super::named_enum;
use super::value::{Value, parse_real};

named_enum! {
    TextFunction {
        Chr = "CHR",
        Concat3 = "CONCAT3",
        Upper = "UPPER",
        Length = "LENGTH",
        Substr = "SUBSTR",
        Instr = "INSTR",
        Lpad = "LPAD",
        Rpad = "RPAD",
        Ltrim = "LTRIM",
        Rtrim = "RTRIM",
        Replace = "REPLACE",
    }
}

impl TextFunction {
    pub fn arity(self) -> RangeInclusive<i32> {
        match self {
            Self::Chr | Self::Upper | Self::Length => 1..=1,
            Self::Concat3 => 3..=3,
            Self::Ltrim | Self::Rtrim => 1..=2,
            Self::Substr | Self::Lpad | Self::Rpad | Self::Replace => 2..=3,
            Self::Instr => 2..=4,
        }
    }

    pub fn call(self, arguments: &[Value]) -> Result<Value<'static>> {
        if arguments.iter().any(Value::is_null) {
            return Ok(Value::Null);
        }
        let text_or = |at: usize, default: &'static str| arguments.get(at).map_or(default.into(), Value::print);
        // A fraction is dropped.
        let number_or = |at: usize, default: i64| match arguments.get(at) {
            None => Ok(default),
            Some(value) => value
                .real()
                .or_else(|| parse_real(value.print().trim()))
                .map(|number| number as i64)
                .ok_or_else(|| anyhow::anyhow!("{self} needs a number, not {}", value.describe())),
        };
        let within_limit = |bytes: usize| {
            ensure!(bytes <= CELL_BYTES, limits::past(format!("the result of {self}"), CELL_BYTES));
            Ok(())
        };
        let text = text_or(0, "");
        Ok(match self {
            Self::Chr => u32::try_from(number_or(0, 0)?).ok().and_then(char::from_u32).map(String::from).into(),
            Self::Concat3 => format!("{text}{}{}", text_or(1, ""), text_or(2, "")).into(),
            Self::Upper => text.to_uppercase().into(),
            Self::Length => (text.chars().count() as u64).into(),
            Self::Substr => {
                let (start, length) = (
                    index(&text, number_or(1, 1)?),
                    usize::try_from(number_or(2, i64::MAX)?).ok().filter(|&length| length > 0),
                );
                start
                    .zip(length)
                    .map(|(start, length)| text.chars().skip(start).take(length).collect::<String>())
                    .into()
            }
            Self::Instr => occurrence(&text, &text_or(1, ""), number_or(2, 1)?, number_or(3, 1)?)
                .map_or(0, |at| at as u64 + 1)
                .into(),
            Self::Lpad | Self::Rpad => {
                let (Ok(length @ 1..), filler) = (usize::try_from(number_or(1, 0)?), text_or(2, " ")) else {
                    return Ok(Value::Null);
                };
                within_limit(length)?;
                let kept: String = text.chars().take(length).collect();
                let padding: String = filler.chars().cycle().take(length - kept.chars().count()).collect();
                if self == Self::Lpad { padding + &kept } else { kept + &padding }.into()
            }
            Self::Ltrim => {
                text.trim_start_matches(text_or(1, " ").chars().collect::<Vec<_>>().as_slice()).to_owned().into()
            }
            Self::Rtrim => {
                text.trim_end_matches(text_or(1, " ").chars().collect::<Vec<_>>().as_slice()).to_owned().into()
            }
            Self::Replace if text_or(1, "").is_empty() => text.into_owned().into(),
            Self::Replace => {
                let (sought, replacement) = (text_or(1, ""), text_or(2, ""));
                within_limit(text.matches(&*sought).count().saturating_mul(replacement.len()))?;
                text.replace(&*sought, &replacement).into()
            }
        })
    }
}

/// Positions count from 1, and 0 means 1. A negative one counts from the end.
fn index(text: &str, position: i64) -> Option<usize> {
    let distance = usize::try_from(position.unsigned_abs()).ok()?;
    if position < 0 { text.chars().count().checked_sub(distance) } else { Some(distance.saturating_sub(1)) }
}

/// Occurrences may overlap. From a negative position the search goes backwards.
fn occurrence(text: &str, sought: &str, position: i64, nth: i64) -> Option<usize> {
    let (start, skipped) = (index(text, position)?, usize::try_from(nth).ok()?.checked_sub(1)?);
    let found = text
        .char_indices()
        .enumerate()
        .filter(|(_, (byte, _))| !sought.is_empty() && text[*byte..].starts_with(sought))
        .map(|(at, _)| at);
    if position < 0 {
        found.take_while(|&at| at <= start).collect::<Vec<_>>().into_iter().nth_back(skipped)
    } else {
        found.filter(|&at| at >= start).nth(skipped)
    }
}

/// In a database they have names of their own, so that its own functions keep their meanings.
pub const PREFIX: &str = "_pp_fn_";

/// A column's name or a message, as the user wrote the functions in it.
pub fn as_written(text: &str) -> String {
    text.replace(PREFIX, "")
}
