//! Runs pputil's own SQL, and spells what is particular to SQLite in it.

use super::Database;
use super::values::read_cells;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::sql_text::Kind;
use crate::model::sql_text::identifier;
use crate::model::sql_text::literal;
use crate::model::sql_text::tokens;
use crate::model::sql_text::unquoted;
use crate::model::value::Type;
use crate::model::value::Value;
use crate::store::Object;
use crate::store::engine::Dialect;
use crate::store::engine::Statements;
use anyhow::Result;
use rusqlite::CachedStatement;
use rusqlite::params_from_iter;
use std::borrow::Cow;

impl Statements for Database {
    fn execute(&self, sql: &str, parameters: &[Value]) -> Result<u64> {
        Ok(self.connection.prepare_cached(sql)?.execute(params_from_iter(parameters))? as u64)
    }

    fn each(&self, sql: &str, parameters: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.prepare(sql)?.each(parameters, visit)
    }
}

/// A query that is asked again and again.
pub struct Prepared<'d>(CachedStatement<'d>, RowBuf);

impl Database {
    pub fn prepare(&self, sql: &str) -> Result<Prepared<'_>> {
        Ok(Prepared(self.connection.prepare_cached(sql)?, RowBuf::default()))
    }
}

impl Prepared<'_> {
    #[inline]
    pub fn each(&mut self, parameters: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        let mut rows = self.0.query(params_from_iter(parameters))?;
        while let Some(stored) = rows.next()? {
            read_cells(stored, 0..stored.as_ref().column_count(), &mut self.1)?;
            visit(self.1.row())?;
        }
        Ok(())
    }
}

impl Dialect for Database {
    fn stored_name<'n>(&self, name: &'n str) -> Cow<'n, str> {
        name.into()
    }

    fn table_of(&self, object: &Object) -> String {
        identifier(&object.table_name())
    }

    fn rows_of(&self, object: &Object) -> String {
        self.table_of(object)
    }

    fn selected(&self, sql: &str, _: Type) -> String {
        sql.to_owned()
    }

    fn code_part(&self, sql: &str, _: Type) -> String {
        format!("ifnull({sql}, '')")
    }

    fn holds_integer(&self, column: &str, _: Type) -> String {
        format!("typeof({column}) = 'integer'")
    }

    fn comparable<'v>(&self, value: Value<'v>, _: Type) -> Option<Value<'v>> {
        Some(value)
    }

    /// In a default, a name is a string.
    fn default_expression(&self, default: &str) -> String {
        const CONSTANTS: [&str; 6] = ["NULL", "TRUE", "FALSE", "CURRENT_TIME", "CURRENT_DATE", "CURRENT_TIMESTAMP"];
        match Vec::from_iter(tokens(default))[..] {
            [(Kind::QuotedName, name)] => literal(&unquoted(name)),
            [(Kind::Word, word)]
                if word.starts_with(char::is_alphabetic)
                    && !CONSTANTS.contains(&word.to_ascii_uppercase().as_str()) =>
            {
                literal(word)
            }
            _ => format!("({default}\n)"),
        }
    }
}
