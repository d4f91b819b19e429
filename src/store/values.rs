//! Values on their way to and from SQLite.

use rusqlite::ToSql;
use rusqlite::types::{Assign, ValueRef};

use crate::model::value::Value;

#[inline]
pub(super) fn value_of(stored: ValueRef) -> Value {
    match stored {
        ValueRef::Null => Value::Null,
        ValueRef::Integer(number) => Value::Integer(number),
        ValueRef::Real(number) => Value::Real(number),
        ValueRef::Text(bytes) => Value::Text(bytes.into()),
        ValueRef::Blob(bytes) => Value::Blob(bytes.into()),
    }
}

impl ToSql for Value<'_> {
    #[inline]
    fn to_sql(&self, assign: Assign) -> rusqlite::Result<()> {
        let stored = match self {
            Value::Null => ValueRef::Null,
            Value::Integer(number) => ValueRef::Integer(*number),
            Value::Real(number) => ValueRef::Real(*number),
            Value::Text(bytes) => ValueRef::Text(bytes),
            Value::Blob(bytes) => ValueRef::Blob(bytes),
        };
        stored.to_sql(assign)
    }
}
