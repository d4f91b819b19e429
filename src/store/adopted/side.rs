//! An adopted table on its way back to the application's.

use crate::model::error::Violation;
use crate::model::id_set::IdSet;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::value::Value;
use crate::store::Object;
use crate::store::engine::Shape;
use crate::store::validate::violation;
use crate::system::spool::Spool;

/// An adopted table that is written, or that one refers to.
pub struct Side {
    pub object: Object,
    pub shape: Shape,
    /// Each row's change: its earlier cells, which are empty for a new row, then its later ones. A removal has no later.
    pub changes: Spool,
    /// New rows that are not in the table yet.
    pub unwritten: IdSet,
    pub left_out: Vec<bool>,
    pub has_echoes: bool,
    pub old_places: Vec<(i64, RowBuf)>,
}

pub fn pack(before: Option<Row>, after: Option<Row>) -> RowBuf {
    [before, after].into_iter().map(|row| row.map(Row::as_cell).into()).collect()
}

pub fn unpack(change: Row<'_>) -> [Option<Row<'_>>; 2] {
    [0, 1].map(|at| match change.cell(at) {
        Value::Blob(std::borrow::Cow::Borrowed(bytes)) => Some(Row::trusted(bytes)),
        _ => None,
    })
}

impl Side {
    pub fn violation(&self, id: i64, change: Row, problem: String) -> Violation {
        let [before, after] = unpack(change);
        violation(&self.object, id, after.or(before).unwrap_or(Row::trusted(&[])), problem)
    }
}
