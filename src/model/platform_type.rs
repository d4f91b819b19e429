//! The members of the platform's `DbDataType`.

use super::value::Type;

pub const STRING: i32 = 1;
pub const INTEGER: i32 = 2;
pub const FLOAT: i32 = 3;
pub const DATE_TIME: i32 = 4;
/// Bytes, or a long text.
pub const LARGE: i32 = 5;
pub const BOOLEAN: i32 = 6;
pub const DATE: i32 = 7;
pub const DECIMAL: i32 = 8;

pub fn of(ty: Type) -> i32 {
    match ty {
        Type::Integer => INTEGER,
        _ if ty.is_real() => FLOAT,
        Type::Date => DATE_TIME,
        Type::Blob => LARGE,
        Type::Boolean => BOOLEAN,
        _ => STRING,
    }
}
