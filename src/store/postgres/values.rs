//! Values on their way to and from PostgreSQL. They go as text, which the server reads as whatever type is wanted.

use super::errors::BAD_TEXT;
use crate::model::row::RowBuf;
use crate::model::text::unhex;
use crate::model::value::Type;
use crate::model::value::Value;
use crate::model::value::parse_real;
use anyhow::Result;
use std::error::Error;
use std::io::Write;

use bytes::BytesMut;
use tokio_postgres::types::{Format, FromSql, IsNull, ToSql, Type as ServerType, to_sql_checked};

type Fault = Box<dyn Error + Sync + Send>;

/// A parameter.
#[derive(Debug)]
pub struct Spelled(Option<Vec<u8>>);

impl Spelled {
    pub fn of(value: &Value) -> (Self, ServerType) {
        let mut text = Vec::new();
        spell(value, &mut text, |text, out| out.extend_from_slice(text));
        (Self((!value.is_null()).then_some(text)), ServerType::UNKNOWN)
    }
}

impl ToSql for Spelled {
    fn to_sql(&self, _: &ServerType, out: &mut BytesMut) -> Result<IsNull, Fault> {
        out.extend_from_slice(self.0.as_deref().unwrap_or_default());
        Ok(if self.0.is_some() { IsNull::No } else { IsNull::Yes })
    }

    fn accepts(_: &ServerType) -> bool {
        true
    }

    fn encode_format(&self, _: &ServerType) -> Format {
        Format::Text
    }

    to_sql_checked!();
}

#[inline]
fn spell(value: &Value, out: &mut Vec<u8>, escape: impl Fn(&[u8], &mut Vec<u8>)) {
    match value {
        Value::Null => {}
        Value::Integer(number) => out.extend_from_slice(itoa::Buffer::new().format(*number).as_bytes()),
        Value::Real(number) if (1e-5..1e15).contains(&number.abs()) => drop(write!(out, "{number}")),
        Value::Real(_) => out.extend_from_slice(value.print().as_bytes()),
        Value::Text(text) => escape(text, out),
        Value::Blob(bytes) => {
            escape(b"\\x", out);
            let digit = |half: u8| b"0123456789abcdef"[usize::from(half)];
            out.extend(bytes.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]));
        }
    }
}

/// Adds a line of `COPY`.
#[inline]
pub fn copy_line<'v>(cells: impl Iterator<Item = Value<'v>>, out: &mut Vec<u8>) {
    let escape = |text: &[u8], out: &mut Vec<u8>| {
        if text.iter().all(|&byte| byte != b'\\' && byte >= b' ') {
            return out.extend_from_slice(text);
        }
        for &byte in text {
            match b"\\\t\n\r".iter().position(|&special| special == byte) {
                Some(at) => out.extend([b'\\', b"\\tnr"[at]]),
                None => out.push(byte),
            }
        }
    };
    for cell in cells {
        if cell.is_null() {
            out.extend_from_slice(b"\\N")
        } else {
            spell(&cell, out, escape)
        }
        out.push(b'\t');
    }
    out.pop();
    out.push(b'\n');
}

/// An array of text, as a parameter.
pub fn array<'v>(values: impl Iterator<Item = Value<'v>>) -> Value<'static> {
    let quote = |text: &[u8], out: &mut Vec<u8>| {
        out.extend(text.iter().flat_map(|&byte| b"\\\"".contains(&byte).then_some(b'\\').into_iter().chain([byte])))
    };
    let mut out = vec![b'{'];
    for value in values {
        if value.is_null() {
            out.extend_from_slice(b"NULL,");
        } else {
            out.push(b'"');
            spell(&value, &mut out, quote);
            out.extend_from_slice(b"\",");
        }
    }
    out.pop_if(|last| *last == b',');
    out.push(b'}');
    Value::Text(out.into())
}

/// Why a column of that type would refuse or change the value, where the server would not say it of a row.
#[inline]
pub fn misfit(value: &Value, ty: Type) -> Option<&'static str> {
    match value {
        Value::Text(_) if ty == Type::Blob => Some("its column holds only bytes"),
        Value::Text(text) => (text.contains(&0) || std::str::from_utf8(text).is_err()).then_some(BAD_TEXT),
        Value::Blob(_) => (ty != Type::Blob).then_some("its column cannot hold bytes"),
        _ => None,
    }
}

/// A number that a real would round stays text, so that none of its digits is lost.
pub fn decimal(text: &str) -> Value<'static> {
    let short =
        if text.contains('.') && !text.contains('e') { text.trim_end_matches('0').trim_end_matches('.') } else { text };
    let exact = short.parse().ok().filter(|number: &f64| number.is_finite() && number.to_string() == short);
    exact.map_or_else(|| short.to_owned().into(), Value::Real)
}

/// SQLite would make a null of NaN.
fn float(number: f64) -> Value<'static> {
    match number {
        f64::INFINITY => "Infinity".into(),
        f64::NEG_INFINITY => "-Infinity".into(),
        _ if number.is_nan() => "NaN".into(),
        _ => number.into(),
    }
}

/// The server sends digits in groups of four, with the place of the first.
fn numeric(bytes: &[u8]) -> Option<Value<'static>> {
    let words = Vec::from_iter(bytes.chunks_exact(2).map(|pair| u16::from_be_bytes([pair[0], pair[1]])));
    let [_, weight, sign, _, groups @ ..] = words.as_slice() else { return None };
    let (weight, mut text) = (i32::from(weight.cast_signed()), String::new());
    match sign {
        0xc000 => return Some("NaN".into()),
        0xd000 => return Some("Infinity".into()),
        0xf000 => return Some("-Infinity".into()),
        _ => {}
    }
    for place in ((weight + 1 - groups.len() as i32).min(-1)..=weight.max(0)).rev() {
        let group = usize::try_from(weight - place).ok().and_then(|at| groups.get(at)).unwrap_or(&0);
        text += &if text.is_empty() { group.to_string() } else { format!("{group:04}") };
        text.extend((place == 0).then_some('.'));
    }
    Some(decimal(&format!("{}{text}", if *sign == 0x4000 { "-" } else { "" })))
}

/// A cell of the result of pputil's own SQL, which casts all other types to text.
struct Received<'a>(Value<'a>);

impl<'a> FromSql<'a> for Received<'a> {
    #[inline]
    fn from_sql(ty: &ServerType, bytes: &'a [u8]) -> Result<Self, Fault> {
        Ok(Self(match *ty {
            ServerType::INT8 => i64::from_sql(ty, bytes)?.into(),
            ServerType::INT4 => i64::from(i32::from_sql(ty, bytes)?).into(),
            ServerType::INT2 => i64::from(i16::from_sql(ty, bytes)?).into(),
            ServerType::OID => i64::from(u32::from_sql(ty, bytes)?).into(),
            ServerType::BOOL => bool::from_sql(ty, bytes)?.into(),
            ServerType::FLOAT8 => float(f64::from_sql(ty, bytes)?),
            ServerType::FLOAT4 => float(f32::from_sql(ty, bytes)?.to_string().parse()?),
            ServerType::NUMERIC => numeric(bytes).ok_or("a number is cut short")?,
            ServerType::BYTEA => Value::Blob(bytes.into()),
            ServerType::TEXT | ServerType::VARCHAR | ServerType::NAME | ServerType::CHAR => Value::Text(bytes.into()),
            _ => return Err(format!("the type {ty} is not read").into()),
        }))
    }

    fn from_sql_null(_: &ServerType) -> Result<Self, Fault> {
        Ok(Self(Value::Null))
    }

    fn accepts(_: &ServerType) -> bool {
        true
    }
}

#[inline]
pub fn read_cells(received: &tokio_postgres::Row, row: &mut RowBuf) -> Result<()> {
    row.clear();
    for at in 0..received.len() {
        row.push(&received.try_get::<_, Received>(at)?.0);
    }
    Ok(())
}

/// A cell of the result of a user's SQL, which comes as text.
pub fn parsed<'t>(text: &'t str, ty: &ServerType) -> Value<'t> {
    let value = match *ty {
        ServerType::INT8 | ServerType::INT4 | ServerType::INT2 => text.parse().ok().map(Value::Integer),
        ServerType::NUMERIC => Some(text.parse().map_or_else(|_| decimal(text), Value::Integer)),
        ServerType::FLOAT8 | ServerType::FLOAT4 => parse_real(text).map(Value::Real),
        ServerType::BOOL => Some((text == "t").into()),
        ServerType::BYTEA => text.get(2..).and_then(unhex).map(|bytes| Value::Blob(bytes.into())),
        _ => None,
    };
    value.unwrap_or(text.into())
}
