//! A value as JSON.

use std::io::{self, Write};

use super::value::{Type, Value};

pub fn write_value(out: &mut impl Write, ty: Type, value: &Value) -> io::Result<()> {
    match value {
        Value::Null => out.write_all(b"null"),
        Value::Integer(_) => out.write_all(ty.print(value).as_bytes()),
        Value::Real(number) if number.is_finite() => Ok(serde_json::to_writer(out, number)?),
        _ => Ok(serde_json::to_writer(out, &value.print())?),
    }
}
