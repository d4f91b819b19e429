//! A cell's value, and the types that say how it is read and printed.

use std::borrow::Cow;

use anyhow::Result;
use jiff::civil::Date;

pub use super::number::{is_exact_as_real, is_rounded_as_real, parse_real};
use super::text::{hex, quoted, unhex};

/// What SQLite can hold. Text is bytes, because other clients may store anything and it must travel unchanged.
#[derive(Clone, Debug, Default, PartialEq, PartialOrd)]
pub enum Value<'a> {
    #[default]
    Null,
    Integer(i64),
    Real(f64),
    Text(Cow<'a, [u8]>),
    Blob(Cow<'a, [u8]>),
}

impl<'a> Value<'a> {
    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub fn integer(&self) -> Option<i64> {
        match *self {
            Self::Integer(number) => Some(number),
            _ => None,
        }
    }

    pub fn real(&self) -> Option<f64> {
        match *self {
            Self::Integer(number) => Some(number as f64),
            Self::Real(number) => Some(number),
            _ => None,
        }
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(bytes) => std::str::from_utf8(bytes).ok(),
            _ => None,
        }
    }

    /// Whether it is a number that is kept as text, since a real would round it or a repository has no such real.
    pub fn is_number_as_text(&self) -> bool {
        self.text().is_some_and(|text| ["NaN", "Infinity", "-Infinity"].contains(&text) || is_rounded_as_real(text))
    }

    /// The text of a cell that was read from a row; empty for anything else.
    #[inline]
    pub fn borrowed_text(&self) -> &'a str {
        match self {
            Self::Text(Cow::Borrowed(bytes)) => std::str::from_utf8(bytes).unwrap_or_default(),
            _ => "",
        }
    }

    pub fn into_owned(self) -> Value<'static> {
        match self {
            Self::Null => Value::Null,
            Self::Integer(number) => Value::Integer(number),
            Self::Real(number) => Value::Real(number),
            Self::Text(bytes) => Value::Text(bytes.into_owned().into()),
            Self::Blob(bytes) => Value::Blob(bytes.into_owned().into()),
        }
    }

    /// The value as text, where no type says more. Null is empty.
    pub fn print(&self) -> Cow<'_, str> {
        match self {
            Self::Null => "".into(),
            Self::Integer(number) => number.to_string().into(),
            Self::Real(number) if *number != 0.0 && !(1e-30..1e30).contains(&number.abs()) => {
                format!("{number:e}").into()
            }
            Self::Real(number) => number.to_string().into(),
            Self::Text(bytes) => String::from_utf8_lossy(bytes),
            Self::Blob(bytes) => hex(bytes).into(),
        }
    }

    /// The value inside a message.
    pub fn describe(&self) -> String {
        match self {
            Self::Null => "(empty)".to_owned(),
            Self::Integer(_) | Self::Real(_) => self.print().into_owned(),
            Self::Text(_) | Self::Blob(_) => quoted(&self.print()),
        }
    }
}

impl<'a> From<&'a str> for Value<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text.as_bytes().into())
    }
}

impl From<String> for Value<'_> {
    fn from(text: String) -> Self {
        Self::Text(text.into_bytes().into())
    }
}

impl<'a> From<Cow<'a, str>> for Value<'a> {
    fn from(text: Cow<'a, str>) -> Self {
        match text {
            Cow::Borrowed(text) => text.into(),
            Cow::Owned(text) => text.into(),
        }
    }
}

impl From<i64> for Value<'_> {
    fn from(number: i64) -> Self {
        Self::Integer(number)
    }
}

impl From<u64> for Value<'_> {
    fn from(count: u64) -> Self {
        Self::Integer(i64::try_from(count).unwrap_or(i64::MAX))
    }
}

impl From<f64> for Value<'_> {
    fn from(number: f64) -> Self {
        Self::Real(number)
    }
}

impl From<bool> for Value<'_> {
    fn from(flag: bool) -> Self {
        Self::Integer(flag.into())
    }
}

impl From<Date> for Value<'_> {
    fn from(date: Date) -> Self {
        date.to_string().into()
    }
}

impl<'a, T: Into<Value<'a>>> From<Option<T>> for Value<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Integer,
    Real,
    /// A real that is printed with this many decimals, as its file had it.
    Fixed(u8),
    Text,
    Date,
    Boolean,
    /// Bytes, written in hexadecimal.
    Blob,
}

impl Type {
    pub fn name(self) -> &'static str {
        match self {
            Self::Integer => "integer",
            Self::Real | Self::Fixed(_) => "real",
            Self::Text => "text",
            Self::Date => "date",
            Self::Boolean => "boolean",
            Self::Blob => "blob",
        }
    }

    pub fn from_name(name: &str) -> Result<Self> {
        let all = [Self::Integer, Self::Real, Self::Text, Self::Date, Self::Boolean, Self::Blob];
        let found = all.into_iter().find(|ty| ty.name().eq_ignore_ascii_case(name.trim()));
        found.ok_or_else(|| {
            anyhow::anyhow!("{} is not a type: use integer, real, text, date, boolean or blob", quoted(name))
        })
    }

    /// What a value of this type looks like, for messages.
    pub fn expectation(self) -> &'static str {
        match self {
            Self::Integer => "an integer",
            Self::Real | Self::Fixed(_) => "a number",
            Self::Text => "text",
            Self::Date => "a date (YYYY-MM-DD)",
            Self::Boolean => "true or false",
            Self::Blob => "bytes in hexadecimal",
        }
    }

    pub fn is_real(self) -> bool {
        matches!(self, Self::Real | Self::Fixed(_))
    }

    /// The narrowest type in which the values of both print as they did.
    pub fn wider(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Integer, Self::Real) | (Self::Real, Self::Integer) => Self::Real,
            _ => Self::Text,
        }
    }

    /// Empty text is null. `None` when the text is no value of this type.
    pub fn parse(self, text: &str) -> Option<Value<'_>> {
        let bare = if self == Self::Text { text } else { text.trim() };
        if bare.is_empty() {
            return Some(Value::Null);
        }
        match self {
            Self::Text => Some(text.into()),
            Self::Integer => bare.parse().ok().map(Value::Integer),
            Self::Real | Self::Fixed(_) => parse_real(bare).map(Value::Real),
            Self::Blob => unhex(bare).map(|bytes| Value::Blob(bytes.into())),
            Self::Date => (is_endless(bare) || parse_date(bare).is_some()).then(|| bare.into()),
            Self::Boolean => match bare.to_ascii_lowercase().as_str() {
                "true" | "yes" | "1" => Some(true.into()),
                "false" | "no" | "0" => Some(false.into()),
                _ => None,
            },
        }
    }

    pub fn print<'v>(self, value: &'v Value) -> Cow<'v, str> {
        match (self, value) {
            (Self::Boolean, Value::Integer(0)) => "false".into(),
            (Self::Boolean, Value::Integer(1)) => "true".into(),
            (Self::Fixed(decimals), Value::Real(number)) => {
                // Another client may have stored more decimals, and those are not rounded away.
                let fixed = format!("{number:.*}", usize::from(decimals));
                if fixed.parse() == Ok(*number) { fixed.into() } else { value.print() }
            }
            _ => value.print(),
        }
    }

    pub fn admits(self, value: &Value) -> bool {
        match (self, value) {
            (_, Value::Null) | (Self::Integer, Value::Integer(_)) | (Self::Boolean, Value::Integer(0 | 1)) => true,
            (Self::Real | Self::Fixed(_), Value::Real(number)) => number.is_finite(),
            (Self::Text, Value::Text(_)) | (Self::Blob, Value::Blob(_)) => true,
            (Self::Date, Value::Text(_)) => {
                value.text().is_some_and(|text| is_endless(text) || parse_date(text).is_some())
            }
            _ => false,
        }
    }

    /// Carries a value of type `from` into this type. One that does not fit stays as it is.
    pub fn convert<'v>(self, value: Value<'v>, from: Self) -> Value<'v> {
        if from == self
            || (from.is_real() && self.is_real())
            || value.is_null()
            || (from != Self::Blob && matches!(value, Value::Blob(_)))
        {
            return value;
        }
        if self == Self::Text && matches!(value, Value::Text(_)) {
            return value;
        }
        if self.is_real()
            && (value.is_number_as_text() || value.integer().is_some_and(|number| !is_exact_as_real(number)))
        {
            return value;
        }
        let converted = self.parse(&from.print(&value)).filter(|parsed| !parsed.is_null()).map(Value::into_owned);
        converted.unwrap_or(value)
    }
}

/// PostgreSQL's dates after and before all others. Only a table takes them.
pub fn is_endless(text: &str) -> bool {
    ["infinity", "-infinity"].contains(&text)
}

/// Exactly `YYYY-MM-DD`.
pub fn parse_date(text: &str) -> Option<Date> {
    let bytes = text.as_bytes();
    let shaped = bytes.len() == 10
        && bytes
            .iter()
            .enumerate()
            .all(|(at, byte)| if at == 4 || at == 7 { *byte == b'-' } else { byte.is_ascii_digit() });
    if !shaped {
        return None;
    }
    Date::new(text[..4].parse().ok()?, text[5..7].parse().ok()?, text[8..].parse().ok()?).ok()
}
