//! Sorts any number of rows in bounded memory.

use std::cmp::Ordering;

use anyhow::Result;

use super::spool::Spool;
use crate::model::limits::MIB;
use crate::model::row::{Row, RowBuf};
use crate::model::stream::Cursor;

const IN_MEMORY: usize = 8 * MIB;
/// Each run holds a file open.
const MOST_RUNS: usize = 64;

/// What is compared first. Rows compare as bytes, which puts equal ones together and means nothing more.
#[derive(Clone, Copy)]
pub enum By {
    Id,
    Row,
}

impl By {
    #[inline]
    fn compare(self, a: (i64, &[u8]), b: (i64, &[u8])) -> Ordering {
        match self {
            Self::Id => a.cmp(&b),
            Self::Row => (a.1, a.0).cmp(&(b.1, b.0)),
        }
    }
}

#[derive(Clone, Copy)]
struct Entry {
    id: i64,
    start: u32,
    end: u32,
}

pub struct Sorter {
    by: By,
    bytes: Vec<u8>,
    entries: Vec<Entry>,
    runs: Vec<Spool>,
    /// The end of the last run. Rows that follow it only make that run longer.
    last: Option<(i64, RowBuf)>,
}

impl Sorter {
    pub fn new(by: By) -> Self {
        Self { by, bytes: Vec::new(), entries: Vec::new(), runs: Vec::new(), last: None }
    }

    #[inline]
    pub fn push(&mut self, id: i64, row: Row) -> Result<()> {
        let start = self.bytes.len() as u32;
        self.bytes.extend_from_slice(row.bytes());
        self.entries.push(Entry { id, start, end: self.bytes.len() as u32 });
        if self.bytes.len() + self.entries.len() * size_of::<Entry>() > IN_MEMORY { self.spill() } else { Ok(()) }
    }

    /// For one that was given an empty row wherever there is none.
    pub fn finish_with_absent(self) -> Result<Spool> {
        let mut rows = Spool::default();
        self.finish()?.cursor()?.each_row(|id, row| rows.push(id, Some(row).filter(|row| !row.bytes().is_empty())))?;
        Ok(rows)
    }

    pub fn finish(mut self) -> Result<Spool> {
        self.spill()?;
        merged(self.by, self.runs)
    }

    fn spill(&mut self) -> Result<()> {
        let (by, bytes) = (self.by, &self.bytes);
        let of = |entry: &Entry| (entry.id, &bytes[entry.start as usize..entry.end as usize]);
        // The stable sort is the one that is quick on rows that are nearly in order.
        self.entries.sort_by(|a, b| by.compare(of(a), of(b)));
        let Some((first, last)) = self.entries.first().zip(self.entries.last()) else { return Ok(()) };
        let goes_on =
            self.last.as_ref().is_some_and(|(id, row)| by.compare((*id, row.row().bytes()), of(first)).is_le());
        let mut run = if goes_on { self.runs.pop().unwrap_or_default() } else { Spool::default() };
        self.entries.iter().try_for_each(|entry| run.push(entry.id, Some(Row::trusted(of(entry).1))))?;
        if self.runs.len() == MOST_RUNS {
            self.runs = vec![merged(by, std::mem::take(&mut self.runs))?];
        }
        self.runs.push(run);
        self.last = Some((last.id, Row::trusted(of(last).1).to_buf()));
        self.entries.clear();
        self.bytes.clear();
        Ok(())
    }
}

fn merged(by: By, mut runs: Vec<Spool>) -> Result<Spool> {
    if runs.len() < 2 {
        return Ok(runs.pop().unwrap_or_default());
    }
    let mut cursors = runs.iter().map(Spool::cursor).collect::<Result<Vec<_>>>()?;
    let head = |cursors: &[Cursor], a: usize, b: usize| {
        let [a, b] = [a, b].map(|at| cursors[at].row().map_or((0, &[][..]), |(id, row)| (id, row.bytes())));
        by.compare(a, b)
    };
    // The run with the least row is last.
    let mut waiting = Vec::from_iter(0..cursors.len());
    waiting.sort_by(|&a, &b| head(&cursors, b, a));
    let mut all = Spool::default();
    while let Some(least) = waiting.pop() {
        if let Some((id, row)) = cursors[least].entry() {
            all.push(id, row)?;
        }
        cursors[least].advance()?;
        if cursors[least].id().is_some() {
            waiting.insert(waiting.partition_point(|&other| head(&cursors, other, least).is_gt()), least);
        }
    }
    Ok(all)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_come_back_in_order_from_many_runs() {
        let rows: Vec<(i64, Vec<u8>)> = (0..700_i64).map(|n| (n * 37 % 101, vec![(n * 13 % 7) as u8; 3])).collect();
        for by in [By::Id, By::Row] {
            let (mut sorter, mut sorted) = (Sorter::new(by), Vec::new());
            for (at, (id, bytes)) in rows.iter().enumerate() {
                sorter.push(*id, Row::trusted(bytes)).unwrap();
                if at % 3 == 0 {
                    sorter.spill().unwrap();
                }
            }
            let spool = sorter.finish().unwrap();
            let collect = |id, row: Row| {
                sorted.push((id, row.bytes().to_vec()));
                Ok(())
            };
            spool.cursor().unwrap().each_row(collect).unwrap();
            let mut wanted = rows.clone();
            wanted.sort_by(|a, b| by.compare((a.0, &a.1), (b.0, &b.1)));
            assert_eq!(sorted, wanted);
        }
    }
}
