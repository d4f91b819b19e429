//! Pairs the rows of two editions of a table that has no key, as the lines of two texts are paired.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use anyhow::Result;

use crate::model::row::{Row, RowBuf};
use crate::model::value::Value;
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Likeness {
    Same,
    /// At least half of the cells are the same.
    Similar,
    /// One stands where the other stood.
    InPlace,
}

#[derive(Clone, Copy)]
pub struct Pair {
    /// The place of the row in the earlier edition.
    pub earlier: u32,
    pub likeness: Likeness,
}

/// The rows of a table that are still to be paired.
pub struct Rows<'a> {
    pub spool: &'a Spool,
    /// By place.
    pub is_open: Vec<bool>,
}

impl Rows<'_> {
    fn each(&self, mut visit: impl FnMut(u32, Row) -> Result<()>) -> Result<()> {
        let mut places = 0..;
        self.spool.cursor()?.each_row(|_, row| match places.next().filter(|&place| self.is_open[place as usize]) {
            Some(place) => visit(place, row),
            None => Ok(()),
        })
    }

    fn sorted(&self, columns: &[usize]) -> Result<Spool> {
        let (mut sorter, mut content) = (Sorter::new(By::Row), RowBuf::default());
        self.each(|place, row| {
            content.clear();
            compared(row, columns).for_each(|cell| content.push(&cell));
            sorter.push(place.into(), content.row())
        })?;
        sorter.finish()
    }

    fn fingerprints(&self, columns: &[usize]) -> Result<Fingerprints> {
        let (mut prints, mut bytes) =
            (Fingerprints { places: Vec::new(), cells: Vec::new(), width: columns.len() }, RowBuf::default());
        self.each(|place, row| {
            prints.places.push(place);
            prints.cells.extend(compared(row, columns).map(|cell| {
                let mut hasher = DefaultHasher::new();
                bytes.clear();
                bytes.push(&cell);
                bytes.hash(&mut hasher);
                if cell.is_null() { EMPTY } else { hasher.finish() as u32 | 1 }
            }));
            Ok(())
        })?;
        Ok(prints)
    }
}

/// `columns` is in ascending order.
fn compared<'r>(row: Row<'r>, columns: &'r [usize]) -> impl Iterator<Item = Value<'r>> {
    row.cells().enumerate().filter(|(at, _)| columns.binary_search(at).is_ok()).map(|(_, cell)| cell)
}

const EMPTY: u32 = 0;

/// A hash of each cell of the rows that have no equal.
struct Fingerprints {
    places: Vec<u32>,
    cells: Vec<u32>,
    width: usize,
}

impl Fingerprints {
    fn of(&self, place: u32) -> &[u32] {
        self.places.binary_search(&place).map_or(&[], |at| &self.cells[at * self.width..][..self.width])
    }

    /// The rows that are alone with their value in a column.
    fn unique(&self, column: usize, is_open: &[bool]) -> HashMap<u32, Option<u32>> {
        let mut found = HashMap::new();
        for (at, &place) in self.places.iter().enumerate().filter(|(_, place)| is_open[**place as usize]) {
            found.entry(self.cells[at * self.width + column]).and_modify(|only| *only = None).or_insert(Some(place));
        }
        found.remove(&EMPTY);
        found
    }
}

fn are_similar(a: &[u32], b: &[u32]) -> bool {
    let filled = || a.iter().zip(b).filter(|(a, b)| **a != EMPTY || **b != EMPTY);
    2 * filled().filter(|(a, b)| a == b).count() >= filled().count().max(1)
}

/// For each place of `later`, the row of `earlier` that it is, up to the `loosest` likeness.
pub fn pair(mut earlier: Rows, mut later: Rows, columns: &[usize], loosest: Likeness) -> Result<Vec<Option<Pair>>> {
    let mut pairs = vec![None; later.is_open.len()];
    let mut join = |earlier: &mut Rows, later: &mut Rows, old: u32, new: u32, likeness| {
        (earlier.is_open[old as usize], later.is_open[new as usize]) = (false, false);
        pairs[new as usize] = Some(Pair { earlier: old, likeness });
    };
    // Among equal rows, the nth is the nth.
    let (old_rows, new_rows) = (earlier.sorted(columns)?, later.sorted(columns)?);
    let (mut old_rows, mut new_rows) = (old_rows.cursor()?, new_rows.cursor()?);
    while let Some(((old, a), (new, b))) = old_rows.row().zip(new_rows.row()) {
        let order = a.bytes().cmp(b.bytes());
        if order.is_eq() {
            join(&mut earlier, &mut later, old as u32, new as u32, Likeness::Same);
        }
        if order.is_le() {
            old_rows.advance()?;
        }
        if order.is_ge() {
            new_rows.advance()?;
        }
    }
    if loosest == Likeness::Same || !earlier.is_open.contains(&true) || !later.is_open.contains(&true) {
        return Ok(pairs);
    }

    let (old_prints, new_prints) = (earlier.fingerprints(columns)?, later.fingerprints(columns)?);
    let similar = |old, new| are_similar(old_prints.of(old), new_prints.of(new));
    for column in 0..columns.len() {
        let olds = old_prints.unique(column, &earlier.is_open);
        for (value, new) in new_prints.unique(column, &later.is_open) {
            if let Some((old, new)) =
                olds.get(&value).copied().flatten().zip(new).filter(|&(old, new)| similar(old, new))
            {
                join(&mut earlier, &mut later, old, new, Likeness::Similar);
            }
        }
    }
    let mut next_old = 0;
    for (new, pair) in (0..).zip(&mut pairs) {
        if later.is_open[new as usize] && earlier.is_open.get(next_old as usize) == Some(&true) {
            let likeness = if similar(next_old, new) { Likeness::Similar } else { Likeness::InPlace };
            earlier.is_open[next_old as usize] = false;
            *pair = Some(Pair { earlier: next_old, likeness });
        }
        next_old = pair.map_or(next_old, |pair| pair.earlier + 1);
        pair.take_if(|pair| pair.likeness > loosest);
    }
    Ok(pairs)
}
