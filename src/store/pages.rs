//! Reads a part of an object's rows. A page by id costs no more in a large table; a level needs its index for that.

use anyhow::Result;
use jiff::civil::Date;

use super::engine::{Cells, Shortcut, Sql, Table};
use super::{Object, Repository};
use crate::model::row::RowBuf;
use crate::model::structure::Role;

/// Some children of one element, or of none.
#[derive(Clone, Copy)]
pub struct Level {
    pub parent: Option<i64>,
    /// Of a dated dictionary, the day whose versions are meant.
    pub as_of: Option<Date>,
    pub skipped: u64,
    pub most: u64,
}

pub struct Child {
    pub row: RowBuf,
    pub has_children: bool,
}

fn holds_on(table: &Table, day: Option<Date>) -> String {
    day.and_then(|day| table.holds_on(day)).unwrap_or_else(|| table.is_latest())
}

impl Repository {
    /// In order of id, each with its id.
    pub fn rows_after(&self, object: &Object, after: Option<i64>, most: u64) -> Result<Vec<(i64, RowBuf)>> {
        let table = self.table(object);
        let (id, columns, rows) = (table.id(), table.selected(), table.rows());
        let condition = after.map(|after| format!("WHERE {id} > {after}")).unwrap_or_default();
        let sql = format!("SELECT {id}, {columns} FROM {rows} {condition} ORDER BY 1 LIMIT {most}");
        table.all(&sql, (), |row| Ok((row.get(0)?, row.split_at(1).1.to_buf())))
    }

    /// In the dictionary's order. `prepare_levels` makes it quick.
    pub fn children(&self, object: &Object, level: Level) -> Result<Vec<Child>> {
        let table = self.table(object);
        let Some((parent, order)) = table.role(Role::Parent).zip(table.shortcut_terms(Shortcut::Levels)) else {
            return Ok(Vec::new());
        };
        let (Level { skipped, most, .. }, holds, key) = (level, holds_on(&table, level.as_of), table.key_column());
        let is_under = level.parent.map_or_else(|| format!("{parent} IS NULL"), |key| format!("{parent} = {key}"));
        // Under the name `o`, so that no name in the order means a column of the result.
        let page = format!(
            "SELECT * FROM {} o WHERE {is_under} AND {holds} ORDER BY {order} LIMIT {most} OFFSET {skipped}",
            table.name
        );
        let has_children = match self.engine.has_shortcut(object, Shortcut::Levels)? {
            true => format!(
                "(SELECT 1 FROM {} c WHERE c.{parent} = t.{key} AND {holds} ORDER BY {order} LIMIT 1) IS NOT NULL",
                table.name
            ),
            false => {
                format!("t.{key} IN (SELECT {parent} FROM {} c WHERE {parent} IS NOT NULL AND {holds})", table.name)
            }
        };
        let sql = format!("SELECT {has_children}, {} FROM ({page}) t", table.selected());
        let mut found =
            table.all(&sql, (), |row| Ok(Child { has_children: row.get(0)?, row: row.split_at(1).1.to_buf() }))?;
        let number = |child: &Child, role| object.structure.integer(child.row.row(), role);
        found.sort_by_key(|child| (number(child, Role::Order).unwrap_or(i64::MAX), number(child, Role::Key)));
        Ok(found)
    }
}
