//! Reads an object's rows: all of them in order of id, or one at a time.

use anyhow::Result;
use rusqlite::{CachedStatement, params_from_iter};

use super::table::Table;
use super::{Object, Repository, value_of};
use crate::model::id_set::IdSet;
use crate::model::row::RowBuf;
use crate::model::stream::Cursor;
use crate::model::structure::Role;
use crate::model::value::Value;
use crate::model::value::is_exact_as_real;

#[inline]
pub(super) fn read_cells(stored: &rusqlite::Row, columns: std::ops::Range<usize>, row: &mut RowBuf) -> Result<()> {
    row.clear();
    for column in columns {
        row.push(&value_of(stored.get_ref(column)?));
    }
    Ok(())
}

impl Repository {
    /// No statement stays open between blocks, so the rows behind the cursor may be written meanwhile.
    pub fn scan(&self, object: &Object) -> Result<Cursor<'_>> {
        let table = Table::of(object);
        let id = table.id();
        let sql = format!("SELECT {id}, {} FROM {} WHERE {id} >= ? ORDER BY {id}", table.columns(), table.name);
        let mut statement = self.connection.prepare_cached(&sql)?;
        let (mut next, mut row, width) = (Some(i64::MIN), RowBuf::default(), object.structure.width());
        Cursor::new(move |block| {
            let Some(first) = next.take() else { return Ok(()) };
            let mut stored_rows = statement.query([first])?;
            while let Some(stored) = stored_rows.next()? {
                let id: i64 = stored.get(0)?;
                if block.is_full() {
                    next = Some(id);
                    break;
                }
                read_cells(stored, 1..width + 1, &mut row)?;
                block.push(id, Some(row.row()));
            }
            Ok(())
        })
    }

    pub fn lookup(&self, object: &Object) -> Result<Lookup<'_>> {
        let table = Table::of(object);
        let (id, name, parts) = (table.id(), &table.name, object.structure.unique_key.len());
        let by_id =
            self.connection.prepare_cached(&format!("SELECT {} FROM {name} WHERE {id} = ?", table.columns()))?;
        let code = (1..=parts).map(|n| if parts > 1 { format!("ifnull(?{n}, '')") } else { format!("?{n}") });
        let by_code = format!("SELECT {id} FROM {name} WHERE {}", table.has_code(code));
        let by_code = (parts > 0).then(|| self.connection.prepare_cached(&by_code)).transpose()?;
        Ok(Lookup { by_id, by_code, width: object.structure.width() })
    }

    pub fn count_rows(&self, object: &Object) -> Result<u64> {
        Ok(self.one::<i64>(&format!("SELECT count(*) FROM {}", Table::of(object).name), ())?.unsigned_abs())
    }

    /// Stops counting at `most`.
    pub(super) fn count_rows_to(&self, object: &Object, most: u64) -> Result<u64> {
        let sql = format!("SELECT count(*) FROM (SELECT 1 FROM {} LIMIT ?)", Table::of(object).name);
        Ok(self.one::<i64>(&sql, [most.cast_signed()])?.unsigned_abs())
    }

    /// The column's texts that begin with `#`, as a spreadsheet's error values do.
    pub fn texts_like_errors(&self, object: &Object, column: usize) -> Result<Vec<String>> {
        let table = Table::of(object);
        self.column(
            &format!("SELECT {0} FROM {1} WHERE {0} >= '#' AND {0} < '$'", table.column(column), table.name),
            (),
        )
    }

    pub fn has_rows(&self, object: &Object) -> Result<bool> {
        Ok(self.largest_id(object)?.is_some())
    }

    pub fn count_values(&self, object: &Object, column: usize) -> Result<u64> {
        let table = Table::of(object);
        Ok(self.one::<i64>(&format!("SELECT count({}) FROM {}", table.column(column), table.name), ())?.unsigned_abs())
    }

    pub fn largest_id(&self, object: &Object) -> Result<Option<i64>> {
        let table = Table::of(object);
        self.first(&format!("SELECT {0} FROM {1} ORDER BY {0} DESC LIMIT 1", table.id(), table.name), ())
    }

    pub fn largest_integer(&self, object: &Object, column: usize) -> Result<Option<i64>> {
        let table = Table::of(object);
        self.one(
            &format!("SELECT max({0}) FROM {1} WHERE typeof({0}) = 'integer'", table.column(column), table.name),
            (),
        )
    }

    /// Whether the column has an integer that a real would round.
    pub fn has_long_integer(&self, object: &Object, column: usize) -> Result<bool> {
        let table = Table::of(object);
        let sql = format!(
            "SELECT {0} FROM {1} WHERE typeof({0}) = 'integer' AND {0} NOT BETWEEN -(1 << 53) AND 1 << 53",
            table.column(column),
            table.name
        );
        Ok(!self.column::<i64>(&sql, ())?.into_iter().all(is_exact_as_real))
    }

    /// Visits the `KEY` and `PARENT_KEY` of each element that has a parent.
    pub fn each_link(&self, object: &Object, mut visit: impl FnMut(i64, i64)) -> Result<()> {
        let table = Table::of(object);
        let Some(parent) = table.role(Role::Parent) else { return Ok(()) };
        let (key, latest) = (table.key_column(), table.is_latest());
        let sql = format!("SELECT {key}, {parent} FROM {} WHERE typeof({parent}) = 'integer' AND {latest}", table.name);
        let mut statement = self.connection.prepare(&sql)?;
        let mut rows = statement.query(())?;
        while let Some(row) = rows.next()? {
            visit(row.get(0)?, row.get(1)?);
        }
        Ok(())
    }

    /// The latest of an element's past versions, with its id.
    pub fn previous_version(&self, object: &Object, key: i64) -> Result<Option<(i64, RowBuf)>> {
        let table = Table::of(object);
        let (from, latest) = (table.role(Role::InDate).unwrap_or_default(), table.is_latest());
        let sql = format!(
            "SELECT {} FROM {} WHERE {} = ? AND NOT {latest} ORDER BY {from} DESC",
            table.id(),
            table.name,
            table.key_column()
        );
        let Some(id) = self.first(&sql, [key])? else { return Ok(None) };
        Ok(self.lookup(object)?.row(id)?.map(|row| (id, row)))
    }

    /// All versions of a dated element, oldest first, each with its id.
    pub fn versions_of(&self, object: &Object, key: i64) -> Result<Vec<(i64, RowBuf)>> {
        let table = Table::of(object);
        let (id, from) = (table.id(), table.role(Role::InDate).unwrap_or_default());
        let sql = format!(
            "SELECT {id}, {} FROM {} WHERE {} = ? ORDER BY {from}",
            table.columns(),
            table.name,
            table.key_column()
        );
        self.all(&sql, [key], |stored| {
            let mut row = RowBuf::default();
            read_cells(stored, 1..object.structure.width() + 1, &mut row)?;
            Ok((stored.get(0)?, row))
        })
    }

    /// `roots` and every element under them.
    pub fn subtrees(&self, object: &Object, roots: impl IntoIterator<Item = i64>) -> Result<IdSet> {
        let mut links = Vec::new();
        self.each_link(object, |child, parent| links.push((parent, child)))?;
        links.sort_unstable();
        let (mut found, mut waiting) = (IdSet::default(), Vec::from_iter(roots));
        while let Some(id) = waiting.pop() {
            if found.insert(id) {
                let children =
                    links[links.partition_point(|link| link.0 < id)..].iter().take_while(|link| link.0 == id);
                waiting.extend(children.map(|link| link.1));
            }
        }
        Ok(found)
    }
}

pub struct Lookup<'r> {
    by_id: CachedStatement<'r>,
    by_code: Option<CachedStatement<'r>>,
    width: usize,
}

impl Lookup<'_> {
    pub fn row(&mut self, id: i64) -> Result<Option<RowBuf>> {
        let mut rows = self.by_id.query([id])?;
        let Some(stored) = rows.next()? else { return Ok(None) };
        let mut row = RowBuf::with_capacity(128);
        read_cells(stored, 0..self.width, &mut row)?;
        Ok(Some(row))
    }

    /// The id of the row with this unique key.
    pub fn id_of(&mut self, code: &[Value]) -> Result<Option<i64>> {
        let Some(statement) = self.by_code.as_mut().filter(|statement| statement.parameter_count() == code.len())
        else {
            return Ok(None);
        };
        Ok(statement.query(params_from_iter(code))?.next()?.map(|row| row.get(0)).transpose()?)
    }
}
