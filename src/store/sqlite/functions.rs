//! Gives users' SQL the platform's text functions. They are registered under names of their own,
//! so that pputil's SQL, and other clients' indexes and checks, keep SQLite's meanings.

use super::values::value_of;
use crate::model::driver::Driver;
use crate::model::text_functions::PREFIX;
use anyhow::Result;
use rusqlite::Connection;
use rusqlite::functions::FunctionFlags;

use crate::model::Named;
use crate::model::sql_text::{self, Kind};
use crate::model::text_functions::TextFunction;

pub fn register(connection: &Connection) -> Result<()> {
    let flags = FunctionFlags::SQLITE_UTF8 | FunctionFlags::SQLITE_DETERMINISTIC;
    for &function in TextFunction::ALL {
        for count in function.arity() {
            connection.create_scalar_function(format!("{PREFIX}{function}").as_str(), count, flags, move |call| {
                let arguments: Vec<_> = (0..call.len()).map(|at| value_of(call.get_raw(at))).collect();
                function.call(&arguments).map_err(|error| rusqlite::Error::UserFunctionError(error.into()))
            })?;
        }
    }
    Ok(())
}

/// `sql` with its calls of those functions under the registered names.
pub fn redirect(sql: &str) -> String {
    let (mut redirected, mut previous) = (String::new(), "");
    for (kind, token, is_call) in sql_text::tokens_with_calls(Driver::Sqlite, sql) {
        if is_call && TextFunction::from_name(token).is_ok() && !previous.eq_ignore_ascii_case("INTO") {
            redirected += PREFIX;
        }
        redirected += token;
        previous = if kind == Kind::Blank { previous } else { token };
    }
    redirected
}
