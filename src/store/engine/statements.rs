//! pputil's own SQL. It is written once, in what both engines understand, with `?` or `?1` for parameters.

use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::value::Value;
use crate::system::spool::Spool;
use anyhow::Context;
use anyhow::Result;

pub trait Statements {
    /// Gives the number of rows that it changed.
    fn execute(&self, sql: &str, parameters: &[Value]) -> Result<u64>;

    /// `visit` may not use the connection.
    fn each(&self, sql: &str, parameters: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()>;
}

pub trait Sql: Statements {
    fn run(&self, sql: &str, parameters: impl Params) -> Result<u64> {
        self.execute(sql, &parameters.values())
    }

    /// `read` may use the connection.
    fn all<T>(&self, sql: &str, parameters: impl Params, mut read: impl FnMut(Row) -> Result<T>) -> Result<Vec<T>> {
        let mut rows = Vec::new();
        self.each(sql, &parameters.values(), &mut |row| {
            rows.push(row.to_buf());
            Ok(())
        })?;
        rows.iter().map(|row| read(row.row())).collect()
    }

    fn column<T: FromValue>(&self, sql: &str, parameters: impl Params) -> Result<Vec<T>> {
        self.all(sql, parameters, |row| row.get(0))
    }

    fn first<T: FromValue>(&self, sql: &str, parameters: impl Params) -> Result<Option<T>> {
        Ok(self.column(sql, parameters)?.into_iter().next())
    }

    fn one<T: FromValue>(&self, sql: &str, parameters: impl Params) -> Result<T> {
        self.first(sql, parameters)?.context(DAMAGED)
    }

    /// For many rows. The first column is each one's id.
    fn spool(&self, sql: &str, parameters: impl Params) -> Result<Spool> {
        let mut rows = Spool::default();
        self.each(sql, &parameters.values(), &mut |row| rows.push(row.get(0)?, Some(row.split_at(1).1)))?;
        Ok(rows)
    }
}

impl<T: Statements + ?Sized> Sql for T {}

const DAMAGED: &str = "pputil's own tables are damaged; `pputil repo restore FILE` brings a backup back";

pub trait Cells {
    fn get<T: FromValue>(self, column: usize) -> Result<T>;
}

impl Cells for Row<'_> {
    #[inline]
    fn get<T: FromValue>(self, column: usize) -> Result<T> {
        T::from_value(self.cell(column)).context(DAMAGED)
    }
}

pub trait FromValue: Sized {
    fn from_value(value: Value) -> Option<Self>;
}

impl FromValue for i64 {
    /// PostgreSQL's sums are no integers.
    fn from_value(value: Value) -> Option<Self> {
        value.integer().or(value.real().filter(|number| number.fract() == 0.0).map(|number| number as i64))
    }
}

impl FromValue for u64 {
    fn from_value(value: Value) -> Option<Self> {
        i64::from_value(value).map(i64::unsigned_abs)
    }
}

impl FromValue for bool {
    fn from_value(value: Value) -> Option<Self> {
        value.integer().map(|number| number != 0)
    }
}

impl FromValue for String {
    fn from_value(value: Value) -> Option<Self> {
        matches!(value, Value::Text(_)).then(|| value.print().into_owned())
    }
}

impl FromValue for Vec<u8> {
    fn from_value(value: Value) -> Option<Self> {
        if let Value::Blob(bytes) = value { Some(bytes.into_owned()) } else { None }
    }
}

impl FromValue for RowBuf {
    fn from_value(value: Value) -> Option<Self> {
        if let Value::Blob(bytes) = value { Some(Row::trusted(&bytes).to_buf()) } else { None }
    }
}

impl<T: FromValue> FromValue for Option<T> {
    fn from_value(value: Value) -> Option<Self> {
        if value.is_null() { Some(None) } else { T::from_value(value).map(Some) }
    }
}

pub trait Parameter {
    fn value(&self) -> Value<'_>;
}

macro_rules! parameters {
    ($($ty:ty: |$it:ident| $value:expr;)*) => {
        $(impl Parameter for $ty {
            fn value(&self) -> Value<'_> {
                let $it = self;
                $value
            }
        })*
    };
}

parameters! {
    i64: |number| (*number).into();
    u64: |number| (*number).into();
    bool: |flag| (*flag).into();
    str: |text| text.into();
    String: |text| text.as_str().into();
    Vec<u8>: |bytes| Value::Blob(bytes.into());
    Value<'_>: |value| value.clone();
}

impl<T: Parameter + ?Sized> Parameter for &T {
    fn value(&self) -> Value<'_> {
        (**self).value()
    }
}

impl<T: Parameter> Parameter for Option<T> {
    fn value(&self) -> Value<'_> {
        self.as_ref().map_or(Value::Null, T::value)
    }
}

pub trait Params {
    fn values(&self) -> Vec<Value<'_>>;
}

impl<T: Parameter, const N: usize> Params for [T; N] {
    fn values(&self) -> Vec<Value<'_>> {
        self.iter().map(T::value).collect()
    }
}

impl Params for Row<'_> {
    fn values(&self) -> Vec<Value<'_>> {
        self.cells().collect()
    }
}

macro_rules! tuples {
    ($(($($ty:ident $at:tt)*))*) => {
        $(impl<$($ty: Parameter),*> Params for ($($ty,)*) {
            fn values(&self) -> Vec<Value<'_>> {
                vec![$(self.$at.value()),*]
            }
        })*
    };
}

tuples! {
    ()
    (A 0 B 1)
    (A 0 B 1 C 2)
    (A 0 B 1 C 2 D 3)
    (A 0 B 1 C 2 D 3 E 4)
    (A 0 B 1 C 2 D 3 E 4 F 5 G 6)
    (A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7)
    (A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8)
}
