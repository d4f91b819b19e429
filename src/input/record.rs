//! One row of a file, as text.

use anyhow::Result;

use super::gap::{Cause, Gap};
use crate::model::value::Value;

#[derive(Default, Clone)]
pub struct Record {
    pub line: u64,
    pub(super) text: String,
    ends: Vec<usize>,
    /// By column: what a workbook shows, where that is not the value.
    pub(super) shown: Vec<(usize, String)>,
    /// Their cells are empty.
    pub gaps: Vec<Gap>,
    /// The file ends with it, and not with a line end.
    pub(super) is_unended: bool,
}

impl Record {
    pub(super) fn of<S: AsRef<str>>(line: u64, cells: impl IntoIterator<Item = S>) -> Self {
        let mut record = Self { line, ..Self::default() };
        cells.into_iter().for_each(|cell| record.push(cell.as_ref()));
        record
    }

    pub(super) fn restart(&mut self, line: u64) {
        (self.line, self.is_unended) = (line, false);
        self.text.clear();
        self.ends.clear();
        self.shown.clear();
        self.gaps.clear();
    }

    #[inline]
    pub(super) fn push(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.ends.push(self.text.len());
    }

    /// A value, and after a zero how it is shown, if that is otherwise.
    pub(super) fn push_shown(&mut self, both: &str) {
        let (plain, shown) = both.split_once('\0').map_or((both, None), |(plain, shown)| (plain, Some(shown)));
        self.shown.extend(shown.map(|shown| (self.ends.len(), shown.to_owned())));
        self.push(plain);
    }

    pub(super) fn push_gap(&mut self, gap: Gap) {
        self.gaps.push(Gap { line: self.line, column: self.width(), ..gap });
        self.push("");
    }

    pub(super) fn set(&mut self, column: usize, cell: &str) {
        let (end, length) = (self.ends[column], self.cell(column).len());
        self.text.replace_range(end - length..end, cell);
        self.ends[column..].iter_mut().for_each(|end| *end = *end + cell.len() - length);
    }

    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// Empty past the end of a short row.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let start = column.checked_sub(1).and_then(|before| self.ends.get(before)).copied().unwrap_or(0);
        self.ends.get(column).map_or("", |&end| &self.text[start..end])
    }

    pub fn gap(&self, column: usize) -> Option<&Gap> {
        self.gaps.binary_search_by_key(&column, |gap| gap.column).ok().map(|at| &self.gaps[at])
    }

    /// The cell's text, or its gap.
    #[inline]
    pub fn value(&self, column: usize) -> Value<'_> {
        self.gap(column).map_or_else(|| self.cell(column).into(), |gap| gap.to_value())
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    /// The cells that hold something, trimmed.
    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().map(str::trim).filter(|cell| !cell.is_empty())
    }

    pub(super) fn is_blank(&self) -> bool {
        self.text.chars().all(char::is_whitespace) && self.gaps.iter().all(|gap| gap.cause == Cause::Absent)
    }
}

pub(super) trait Records: Send {
    /// False at the end.
    fn read(&mut self, record: &mut Record) -> Result<bool>;
}
