//! Turns a column for each level of a hierarchy into a code and its parent.

use std::collections::{BTreeMap, HashSet};

use super::gap::{Cause, Gap};
use super::record::Record;

pub struct Levels {
    /// From the top down.
    columns: Vec<usize>,
    width: usize,
    /// The latest code of each level.
    path: Vec<String>,
    with_rows: HashSet<String>,
    /// Codes that rows have above them, each with its first line and its parent.
    named: BTreeMap<String, (u64, String)>,
}

impl Levels {
    pub fn new(columns: Vec<usize>, width: usize) -> Self {
        Self {
            path: vec![String::new(); columns.len()],
            columns,
            width,
            with_rows: HashSet::new(),
            named: BTreeMap::new(),
        }
    }

    /// The columns that stay, which follow the code and the parent.
    pub fn others(&self) -> impl Iterator<Item = usize> {
        (0..self.width).filter(|at| !self.columns.contains(at))
    }

    fn parent(&self, depth: usize) -> &str {
        self.path[..depth]
            .iter()
            .rfind(|above| !above.is_empty() && **above != self.path[depth])
            .map_or("", String::as_str)
    }

    pub fn rewrite(&mut self, record: &Record) -> Record {
        let cells = Vec::from_iter(self.columns.iter().map(|&at| record.cell(at).trim()));
        let Some(own) = cells.iter().rposition(|cell| !cell.is_empty()) else { return self.with(record, "", "") };
        for (depth, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            if self.path[depth] != *cell || depth == own {
                self.path[depth..].iter_mut().for_each(String::clear);
                self.path[depth] = (*cell).to_owned();
            }
            if *cell != cells[own] && !self.named.contains_key(*cell) {
                self.named.insert((*cell).to_owned(), (record.line, self.parent(depth).to_owned()));
            }
        }
        if own + 1 < cells.len() || cells[..own].contains(&cells[own]) {
            self.with_rows.insert(cells[own].to_owned());
        }
        self.with(record, cells[own], self.parent(own))
    }

    /// With the row's code and no parent, for a line that may be no row.
    pub fn glance(&self, record: &Record) -> Record {
        self.with(
            record,
            self.columns.iter().map(|&at| record.cell(at).trim()).rfind(|cell| !cell.is_empty()).unwrap_or_default(),
            "",
        )
    }

    fn with(&self, record: &Record, code: &str, parent: &str) -> Record {
        let mut rewritten = Record::of(record.line, [code, parent]);
        for at in self.others().chain(self.width..record.width()) {
            match record.gap(at) {
                Some(gap) => rewritten.push_gap(gap.clone()),
                None => rewritten.push(record.cell(at)),
            }
        }
        rewritten
    }

    /// The next code that rows have above them, and that has no row of its own.
    pub fn implied(&mut self) -> Option<Record> {
        let (code, (line, parent)) =
            std::iter::from_fn(|| self.named.pop_first()).find(|(code, _)| !self.with_rows.contains(code))?;
        let mut record = Record::of(line, [code, parent]);
        self.others().for_each(|_| record.push_gap(Gap::new(Cause::Implied, line, 0)));
        Some(record)
    }
}
