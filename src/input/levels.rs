//! Turns a column for each level of a hierarchy into a code and its parent.

use std::collections::BTreeMap;

use anyhow::{Result, bail};

use super::gap::{Cause, Gap};
use super::record::Record;
use crate::model::error::failed;
use crate::model::text::quoted;

pub struct Levels {
    /// From the top down.
    columns: Vec<usize>,
    width: usize,
    /// The latest code of each level.
    path: Vec<String>,
    groups: BTreeMap<String, Group>,
}

/// A code that may have others under it.
struct Group {
    line: u64,
    parent: String,
    has_row: bool,
    /// A row has it above its own code.
    is_above: bool,
}

impl Levels {
    pub fn new(columns: Vec<usize>, width: usize) -> Self {
        Self { path: vec![String::new(); columns.len()], columns, width, groups: BTreeMap::new() }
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

    pub fn rewrite(&mut self, record: &Record) -> Result<Record> {
        let cells = Vec::from_iter(self.columns.iter().map(|&at| record.cell(at).trim()));
        let Some(own) = cells.iter().rposition(|cell| !cell.is_empty()) else { return Ok(self.with(record, "", "")) };
        for (depth, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            if self.path[depth] != *cell || depth == own {
                self.path[depth..].iter_mut().for_each(String::clear);
                self.path[depth] = (*cell).to_owned();
            }
            if *cell != cells[own] {
                self.group(depth, record.line, true)?.is_above = true;
            }
        }
        if own + 1 < cells.len() || cells[..own].contains(&cells[own]) {
            self.group(own, record.line, false)?.has_row = true;
        }
        Ok(self.with(record, cells[own], self.parent(own)))
    }

    /// Of the code at that depth. Two rows of its own are left to be refused as any repeated key is.
    fn group(&mut self, depth: usize, line: u64, is_above: bool) -> Result<&mut Group> {
        let (code, parent) = (&self.path[depth], self.parent(depth).to_owned());
        let is_repeated_here = self.path[..depth].contains(code);
        let new = || Group { line, parent: parent.clone(), has_row: false, is_above: false };
        let group = self.groups.entry(code.clone()).or_insert_with(new);
        let is_elsewhere = group.parent != parent && !group.parent.is_empty() && !parent.is_empty();
        if is_elsewhere && !is_repeated_here && (is_above || group.is_above) {
            let [code, first, second] = [code, &group.parent, &parent].map(|code| quoted(code));
            let message = format!("{code} is under {first} on line {}, and under {second} on line {line}", group.line);
            bail!(failed(message).hint("a code names one element; give each of the two a code of its own"));
        }
        Ok(group)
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
        let (code, Group { line, parent, .. }) =
            std::iter::from_fn(|| self.groups.pop_first()).find(|(_, group)| !group.has_row)?;
        let mut record = Record::of(line, [code, parent]);
        self.others().for_each(|_| record.push_gap(Gap::new(Cause::Implied, line, 0)));
        Some(record)
    }
}
