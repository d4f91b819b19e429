//! Temporary tables and views that stand in front of an object's own.

use super::Database;
use super::capture::misdeclared;
use super::inserter::Inserter;
use crate::model::sql_text::identifier;
use crate::model::stream::Cursor;
use crate::store::Object;
use crate::store::engine::Catalog;
use crate::store::engine::Dialect;
use crate::store::engine::Session;
use crate::store::engine::Table;
use crate::system::spool::Spool;
use anyhow::Result;

impl Database {
    /// From here on, reading the object gives these rows. Their unique keys may be repeated.
    pub fn hold_copy(&self, object: &Object, rows: Cursor) -> Result<()> {
        let (_own_sql, table) = (self.guard.lift(), Table::on(self, object));
        let create = table.create().replacen("TABLE", "TEMP TABLE", 1);
        self.connection.execute_batch(&format!("DROP TABLE IF EXISTS temp.{}; {create}", table.name))?;
        let (mut inserter, mut refused) = (Inserter::new(self, object)?, Spool::default());
        rows.each_row(
            |id, row| if inserter.push(id, Some(row)) { inserter.flush(&mut refused).map(drop) } else { Ok(()) },
        )?;
        inserter.flush(&mut refused)?;
        let index = table.code_index().map(|index| format!("CREATE INDEX temp.{} {index}", table.own_name("copy")));
        Ok(index.map_or(Ok(()), |sql| self.connection.execute_batch(&sql))?)
    }

    /// Lets a condition name the copy of an adopted table as it would name the table.
    pub fn name_copy(&self, object: &Object) -> Result<()> {
        let (name, mirror) = (identifier(object.sql_name()), self.table_of(object));
        Ok(self
            .connection
            .execute_batch(&format!("CREATE TEMP VIEW IF NOT EXISTS {name} AS SELECT * FROM {mirror}"))?)
    }

    /// Until a write has mended a table's declarations, a view of the same name has text compare as text.
    pub fn compare_rightly(&self, object: &Object) -> Result<()> {
        if self.is_writing() || !object.class().has_rows() || object.structure.is_adopted() {
            return Ok(());
        }
        let (table, columns) = (Table::on(self, object), self.columns(object.sql_name())?);
        let as_text = misdeclared(object, &columns).into_iter().filter(|(_, declared)| declared.contains("TEXT"));
        let as_text: Vec<String> = as_text.map(|(name, _)| name).collect();
        if as_text.is_empty() {
            return Ok(());
        }
        let all = self.connection.prepare(&format!("SELECT * FROM main.{}", table.name))?;
        let term = |name: &str| match as_text.iter().any(|text| text == name) {
            true => format!("CAST({0} AS TEXT) AS {0}", identifier(name)),
            false => identifier(name),
        };
        let terms = Vec::from_iter(all.column_names().map(term)).join(", ");
        self.hold_snapshot()?;
        Ok(self.connection.execute_batch(&format!(
            "CREATE TEMP VIEW IF NOT EXISTS {0} AS SELECT {terms} FROM main.{0}",
            table.name
        ))?)
    }
}
