//! Runs pputil's own SQL, and spells what is particular to PostgreSQL in it.

use super::Database;
use super::values::misfit;
use crate::model::row::Row;
use crate::model::sql_text::identifier;
use crate::model::value::Type;
use crate::model::value::Value;
use crate::store::Object;
use crate::store::engine::Dialect;
use crate::store::engine::Statements;
use crate::store::engine::Table;
use crate::system::digest;
use anyhow::Result;
use std::borrow::Cow;

/// PostgreSQL cuts a longer name.
const NAME_BYTES: usize = 63;
const SYSTEM_COLUMNS: [&str; 6] = ["tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"];

impl Statements for Database {
    fn execute(&self, sql: &str, parameters: &[Value]) -> Result<u64> {
        self.send_gathered(|table| sql.contains(table))?;
        self.wire.execute(sql, parameters)
    }

    fn each(&self, sql: &str, parameters: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.send_gathered(|table| sql.contains(table))?;
        self.wire.each(sql, parameters, visit)
    }
}

pub fn declared_type(ty: Type) -> &'static str {
    match ty {
        Type::Integer => "bigint",
        Type::Real | Type::Fixed(_) => "double precision",
        Type::Text => "text",
        Type::Date => "date",
        Type::Boolean => "boolean",
        Type::Blob => "bytea",
    }
}

impl Dialect for Database {
    /// The end of a long path says most, so that is kept, with a digest of the whole.
    fn stored_name<'n>(&self, name: &'n str) -> Cow<'n, str> {
        if name.len() <= NAME_BYTES && !SYSTEM_COLUMNS.contains(&name) {
            return name.into();
        }
        let digest = &digest::sha256(name.as_bytes())[..12];
        format!("{}~{digest}", &name[name.ceil_char_boundary(name.len().saturating_sub(NAME_BYTES - 13))..]).into()
    }

    fn table_of(&self, object: &Object) -> String {
        let schema = if object.structure.is_adopted() { "_pp" } else { "pputil" };
        format!("{schema}.{}", identifier(&self.stored_name(&object.table_name())))
    }

    fn rows_of(&self, object: &Object) -> String {
        let table = Table::on(self, object);
        match self.open.borrow().removals.of(object) {
            Some(ids) => format!(
                "(SELECT * FROM {} WHERE {} <> ALL ('{{{}}}'))",
                table.name,
                table.id(),
                Vec::from_iter(ids.iter().map(|id| id.to_string())).join(",")
            ),
            None => table.name,
        }
    }

    fn selected(&self, sql: &str, ty: Type) -> String {
        if matches!(ty, Type::Text | Type::Date) { format!("CAST({sql} AS text)") } else { sql.to_owned() }
    }

    /// Arrays take two nulls for equal.
    fn code_part(&self, sql: &str, ty: Type) -> String {
        if ty == Type::Text {
            format!("coalesce({sql}, '')")
        } else {
            format!("(ARRAY[CAST({sql} AS {})])", declared_type(ty))
        }
    }

    fn holds_integer(&self, column: &str, ty: Type) -> String {
        if ty == Type::Integer { format!("{column} IS NOT NULL") } else { "false".to_owned() }
    }

    fn comparable<'v>(&self, value: Value<'v>, ty: Type) -> Option<Value<'v>> {
        let is_number_as_text = ty.is_real() && value.is_number_as_text();
        match () {
            () if misfit(&value, ty).is_some() => None,
            () if ty.admits(&value) || is_number_as_text => Some(value),
            () => ty.parse(&value.print()).map(Value::into_owned),
        }
    }

    fn default_expression(&self, default: &str) -> String {
        format!("({default})")
    }
}
