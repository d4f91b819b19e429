//! Carries rows from one structure into another: attributes are matched by origin, and values converted.

use anyhow::Result;

use super::row::{Row, RowBuf};
use super::stream::Cursor;
use super::structure::Structure;
use super::value::{Type, Value};

pub struct Projection {
    /// For each attribute of the result: its type, and the column and type that it comes from.
    columns: Vec<(Type, Option<(usize, Type)>)>,
    changes_nothing: bool,
    buffer: RowBuf,
}

impl Projection {
    pub fn new(from: &Structure, to: &Structure) -> Self {
        let source = |origin| from.position(origin).map(|at| (at, from.attributes[at].ty));
        let columns: Vec<_> = to.attributes.iter().map(|attribute| (attribute.ty, source(&attribute.origin))).collect();
        let changes_nothing = columns.len() == from.attributes.len()
            && columns.iter().enumerate().all(|(at, &(ty, source))| source == Some((at, ty)));
        Self { columns, changes_nothing, buffer: RowBuf::default() }
    }

    pub fn changes_nothing(&self) -> bool {
        self.changes_nothing
    }

    pub fn apply<'a>(&'a mut self, row: Row<'a>) -> Row<'a> {
        if self.changes_nothing {
            return row;
        }
        let mut cells: Vec<Value> = row.cells().collect();
        self.buffer.clear();
        for &(ty, source) in &self.columns {
            let cell = source.and_then(|(at, from)| Some(ty.convert(std::mem::take(cells.get_mut(at)?), from)));
            self.buffer.push(&cell.unwrap_or_default());
        }
        self.buffer.row()
    }

    pub fn over(mut self, mut rows: Cursor) -> Result<Cursor> {
        if self.changes_nothing {
            return Ok(rows);
        }
        Cursor::new(move |block| {
            while let Some((id, row)) = rows.entry().filter(|_| !block.is_full()) {
                block.push(id, row.map(|row| self.apply(row)));
                rows.advance()?;
            }
            Ok(())
        })
    }
}
