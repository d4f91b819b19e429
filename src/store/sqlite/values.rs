//! Values on their way to and from SQLite.

use crate::model::row::RowBuf;
use anyhow::Result;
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

#[inline]
pub(super) fn read_cells(stored: &rusqlite::Row, columns: std::ops::Range<usize>, row: &mut RowBuf) -> Result<()> {
    row.clear();
    for column in columns {
        row.push(&value_of(stored.get_ref(column)?));
    }
    Ok(())
}
