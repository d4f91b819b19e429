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
    #[inline(always)]
    fn to_sql(&self, assign: Assign) -> rusqlite::Result<()> {
        match self {
            Value::Null => assign.assign_null(),
            Value::Integer(number) => assign.assign_int(*number),
            Value::Real(number) => assign.assign_real(*number),
            Value::Text(bytes) => ValueRef::Text(bytes).to_sql(assign),
            Value::Blob(bytes) => assign.assign_transient_blob(bytes),
        }
    }
}
