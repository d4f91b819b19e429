//! Those of pputil's own tables that have an entry for each of many rows. An engine may gather what goes to them.

use crate::model::row::RowBuf;
use crate::model::value::Value;
use anyhow::Result;

/// A table whose first two columns are an owner and `id`.
pub struct List {
    pub table: &'static str,
    pub owner: &'static str,
}

/// Takes one new row of a table.
pub type Append<'a> = Box<dyn FnMut(&[Value]) -> Result<()> + 'a>;

pub trait Lists {
    fn appender(&self, table: &str, width: usize) -> Result<Append<'_>>;

    /// The cells after the first two, of each entry under that id.
    fn entries(&self, list: &'static List, owner: i64, id: i64) -> Result<Vec<RowBuf>>;

    fn set_entries(&self, list: &'static List, owner: i64, id: i64, entries: &[RowBuf]) -> Result<()>;
}
