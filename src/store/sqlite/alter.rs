//! Changes the columns of an object's table.

use super::Database;
use super::catalog::Affinity;
use super::catalog::affinity;
use super::errors;
use super::table_text::TableText;
use crate::model::error::failed;
use crate::model::sql_text::identifier;
use crate::model::value::Type;
use crate::store::Object;
use crate::store::engine::Alteration;
use crate::store::engine::Catalog;
use crate::store::engine::Column;
use crate::store::engine::Table;
use crate::store::engine::Tables;
use crate::system::spool::Spool;
use anyhow::Result;
use rusqlite::config::DbConfig;
/// The declaration that the column needs, if SQLite would alter or miscompare the attribute's values under its own.
pub(super) fn mended_type(column: &Column, ty: Type) -> Option<String> {
    let word = match ty {
        _ if affinity(&column.declared) != Affinity::Numeric => return None,
        Type::Text | Type::Date => "TEXT",
        Type::Real | Type::Fixed(_) => "REAL",
        _ => return None,
    };
    let (name, size) = column.declared.split_at(column.declared.find('(').unwrap_or(column.declared.len()));
    Some(format!("{} {word}{size}", name.trim_end()))
}

impl Database {
    /// An `ALTER TABLE` that views, triggers and foreign keys follow.
    pub(super) fn alter(&self, object: &Object, sql: &str) -> Result<()> {
        self.create_pending()?;
        // Other clients' views may have strings in double quotes.
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DQS_DML, true)?;
        let altered = self.connection.execute_batch(&format!("PRAGMA legacy_alter_table = OFF; {sql}"));
        self.connection.execute_batch("PRAGMA legacy_alter_table = ON")?;
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DQS_DML, false)?;
        altered.map_err(|error| match errors::refusal(error) {
            Ok(reason) => failed(format!("{} cannot be changed so: {reason}", object.path))
                .hint("change or drop what is named with your SQLite client, then try again")
                .into(),
            Err(error) => error,
        })
    }

    pub(super) fn alter_columns(&self, alteration: &Alteration) -> Result<()> {
        let (new, table) = (alteration.new, Table::on(self, alteration.new));
        let alter = |action: String| self.alter(new, &format!("ALTER TABLE main.{} {action}", table.name));
        alteration.drops_and_renames(identifier).into_iter().try_for_each(alter)?;
        let present = self.columns(&new.table_name())?;
        let mut added =
            new.structure.attributes.iter().filter(|attribute| !present.iter().any(|column| column.is(&attribute.id)));
        added.try_for_each(|attribute| alter(format!("ADD COLUMN {}", table.column_definition(attribute))))
    }

    /// SQLite cannot change a column's type or place, so the table is made again from its own text.
    pub(super) fn rebuild(&self, object: &Object, retyped: &[(String, String)], rows: &Spool) -> Result<()> {
        let entries = self.schema_entries("tbl_name = ? COLLATE NOCASE AND sql NOT NULL", [object.sql_name()])?;
        let (tables, attached): (Vec<_>, Vec<_>) = entries.iter().partition(|entry| entry.kind == "table");
        let (table, mut text) =
            (Table::on(self, object), TableText::parse(tables.first().map_or("", |table| &table.sql)));
        retyped.iter().for_each(|(column, declared)| text.retype(column, declared));
        text.reorder(object.structure.attributes.iter().map(|attribute| attribute.id.as_str()));
        self.alter(
            object,
            &format!("DROP TABLE main.{}; {};{}", table.name, text.sql(), table.create_period_indexes()),
        )?;
        if self.has_table("sqlite_sequence")? {
            self.start_generated_keys(object)?;
        }
        self.fill(object, rows.cursor()?)?;
        attached.iter().filter(|entry| !entry.is_own()).try_for_each(|entry| self.alter(object, &entry.sql))
    }
}
