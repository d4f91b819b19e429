//! Lists are read and written an entry at a time.

use super::Database;
use crate::model::row::RowBuf;
use crate::store::engine::Append;
use crate::store::engine::List;
use crate::store::engine::Lists;
use crate::store::engine::Sql;
use anyhow::Result;
use rusqlite::params_from_iter;

impl Lists for Database {
    fn appender(&self, table: &str, width: usize) -> Result<Append<'_>> {
        let mut insert =
            self.connection.prepare_cached(&format!("INSERT INTO {table} VALUES ({})", vec!["?"; width].join(", ")))?;
        Ok(Box::new(move |cells| Ok(insert.execute(params_from_iter(cells)).map(drop)?)))
    }

    fn entries(&self, List { table, owner: column }: &'static List, owner: i64, id: i64) -> Result<Vec<RowBuf>> {
        self.all(&format!("SELECT * FROM {table} WHERE {column} = ? AND id = ?"), [owner, id], |row| {
            Ok(row.split_at(2).1.to_buf())
        })
    }

    fn set_entries(
        &self,
        List { table, owner: column }: &'static List,
        owner: i64,
        id: i64,
        entries: &[RowBuf],
    ) -> Result<()> {
        self.run(&format!("DELETE FROM {table} WHERE {column} = ? AND id = ?"), [owner, id])?;
        entries.iter().try_for_each(|entry| {
            let cells = Vec::from_iter([owner.into(), id.into()].into_iter().chain(entry.row().cells()));
            self.appender(table, cells.len())?(&cells)
        })
    }
}
