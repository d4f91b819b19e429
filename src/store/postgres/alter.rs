//! Changes the columns of an object's table. PostgreSQL cannot move a column, and pputil names each, so none is moved.

use super::Database;
use super::batch;
use super::tables::{column_definition, column_type};
use crate::model::error::failed;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::sql_text::identifier;
use crate::model::value::Type;
use crate::store::Object;
use crate::store::engine::Alteration;
use crate::store::engine::Catalog;
use crate::store::engine::Dialect;
use crate::store::engine::Table;
use anyhow::Context;
use anyhow::Result;

impl Database {
    pub(super) fn alter(&self, object: &Object, sql: &str) -> Result<()> {
        self.attempt(|| self.define(sql))?.map_err(|reason| {
            failed(format!("{} cannot be changed so: {reason}", object.path))
                .hint("change or drop what is named with psql, then try again")
                .into()
        })
    }

    pub(super) fn alter_columns(&self, alteration: &Alteration) -> Result<()> {
        let (new, table) = (alteration.new, Table::on(self, alteration.new));
        let alter = |action: String| self.alter(new, &format!("ALTER TABLE {} {action}", table.name));
        alteration.drops_and_renames(|id| identifier(&self.stored_name(id))).into_iter().try_for_each(alter)?;
        let present = self.columns(&new.table_name())?;
        for (at, attribute) in new.structure.attributes.iter().enumerate() {
            if !present.iter().any(|column| column.name == self.stored_name(&attribute.id)) {
                alter(format!("ADD COLUMN {}", column_definition(&table, at)?))?;
            }
        }
        let retyped =
            Vec::from_iter(alteration.retyped().filter_map(|attribute| new.structure.position(&attribute.origin)));
        let Some(rows) = alteration.rows.as_ref().filter(|_| !retyped.is_empty()) else { return Ok(()) };
        // The server's own cast only has to pass, since pputil's conversion of each value takes its place.
        let retype = |&at: &usize| {
            let (column, ty) = (table.column(at), new.structure.attributes[at].ty);
            let value = if ty == Type::Text { format!("{column}::text") } else { "NULL".to_owned() };
            format!("ALTER COLUMN {column} TYPE {} USING {value}", column_type(&table, ty))
        };
        alter(Vec::from_iter(retyped.iter().map(retype)).join(", "))?;
        let batch = self.batch_of(new, &retyped)?;
        let cells = |row: Row, entry: &mut RowBuf| retyped.iter().for_each(|&at| entry.push(&row.cell(at)));
        self.silence_users_triggers(std::slice::from_ref(&table.name))?;
        batch::each_part(rows, cells, |part| batch.update(part, "").map(drop))
            .with_context(|| format!("{} has a value that does not fit the new structure", new.path))
    }
}
