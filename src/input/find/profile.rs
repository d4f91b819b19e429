//! What the rows so far have in common, which a note or a total lacks.

use crate::input::record::Record;
use crate::input::regional::{DecimalMark, Spelling};
use crate::model::value::parse_real;

/// In whichever spelling fits first.
#[inline]
pub fn number(text: &str) -> Option<f64> {
    if !text.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let regional = |mark| parse_real(&Spelling::Number(mark).rewrite(text)?);
    parse_real(text).or_else(|| regional(DecimalMark::Point)).or_else(|| regional(DecimalMark::Comma))
}

#[derive(Clone, Default)]
struct Column {
    filled: u64,
    /// Cells that are no numbers. Past a few, the column is no longer summed.
    texts: u64,
    addends: u64,
    sum: f64,
}

#[derive(Default)]
pub struct Profile {
    rows: u64,
    columns: Vec<Column>,
    fewest_filled: usize,
    pub has_short_rows: bool,
    /// Of each row's first cell that holds anything:
    shortest: usize,
    longest: usize,
    has_spaces: bool,
    has_marks: bool,
}

fn lead(row: &Record) -> &str {
    row.filled().next().unwrap_or_default()
}

/// How notes begin: with a sign, a numbered bracket, or a word and a colon.
fn is_marked(text: &str) -> bool {
    let is_numbered =
        text.char_indices().skip(1).take(2).any(|(at, c)| c == ')' && !text[..at].contains('(') && text.len() > at + 1);
    text.starts_with(['*', '†', '‡', '©', '#', '¹', '²', '³', '⁴'])
        || is_numbered
        || (text.len() > 4 && text.chars().all(|c| "_-=–—".contains(c)))
        || text.ends_with(':')
        || text.contains(": ")
        || (text.starts_with(['(', '[']) && text.contains(' '))
}

pub fn is_fence(row: &Record) -> bool {
    row.text.trim() == "```"
}

impl Profile {
    pub fn new(width: usize) -> Self {
        Self {
            columns: vec![Column::default(); width],
            fewest_filled: usize::MAX,
            shortest: usize::MAX,
            ..Self::default()
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rows == 0
    }

    #[inline]
    pub fn add(&mut self, row: &Record) {
        const MOST_TEXTS: u64 = 20;
        let mut filled = 0;
        for (at, column) in self.columns.iter_mut().enumerate() {
            let cell = row.cell(at).trim_ascii();
            if cell.is_empty() {
                continue;
            }
            if filled == 0 {
                (self.shortest, self.longest) = (self.shortest.min(cell.len()), self.longest.max(cell.len()));
                if !self.has_marks && !cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                    self.has_spaces |= cell.contains(' ');
                    self.has_marks |= is_marked(cell);
                }
            }
            (filled, column.filled) = (filled + 1, column.filled + 1);
            if column.texts <= MOST_TEXTS + column.addends {
                let number = number(cell);
                column.sum += number.unwrap_or(0.0);
                column.addends += u64::from(number.is_some_and(|number| number != 0.0));
                column.texts += u64::from(number.is_none());
            }
        }
        self.rows += 1;
        self.fewest_filled = self.fewest_filled.min(filled);
        self.has_short_rows |= row.width() < self.columns.len();
    }

    /// Whether the row may be anything but an ordinary one. It spares most rows the other questions.
    #[inline]
    pub fn finds_odd(&self, row: &Record) -> bool {
        let lacks = |(at, column): (usize, &Column)| column.filled == self.rows && row.cell(at).trim_ascii().is_empty();
        !row.cell(0).bytes().all(|byte| byte.is_ascii_alphanumeric()) || self.columns.iter().enumerate().any(lacks)
    }

    pub fn is_note(&self, row: &Record, stands_apart: bool) -> bool {
        let (text, filled) = (lead(row), row.filled().count());
        let (words, is_marked) = (text.split_whitespace().count(), is_marked(text) && !self.has_marks);
        let is_long = text.len() > 2 * self.longest + 10;
        let is_prose = is_long && words >= 4 || (!self.has_spaces && words >= 3);
        match filled {
            1 if self.fewest_filled > 1 => {
                let is_ragged = row.width() < self.columns.len() && !self.has_short_rows;
                is_marked || is_prose || (words > 1 && (stands_apart || (is_ragged && !self.has_spaces)))
            }
            1 => stands_apart && (is_marked || is_prose),
            // The commas of a sentence make cells of it.
            _ => {
                (is_marked || is_prose)
                    && (row.cell(1).starts_with(' ')
                        || (filled < self.fewest_filled && is_marked && (words > 1 || text.ends_with(':')))
                        || (stands_apart && !self.fits(row)))
            }
        }
    }

    /// Whether the row is like the others in every way, so that it is one even below a note.
    pub fn fits(&self, row: &Record) -> bool {
        let text = lead(row);
        let keeps_numbers = |(column, cell): (&Column, &str)| {
            column.texts > 0 || column.filled == 0 || cell.trim().is_empty() || number(cell.trim()).is_some()
        };
        row.filled().count() >= self.fewest_filled.min(2.max(self.fewest_filled / 2 + 1))
            && (self.has_marks || !is_marked(text))
            && (self.has_spaces || !text.contains(' '))
            && text.len() <= 2 * self.longest + 10
            && self.columns.iter().zip(row.cells()).all(keeps_numbers)
    }

    /// Whether the row is as the next one would be.
    pub fn goes_on_with(&self, row: &Record) -> bool {
        self.rows > 1
            && self.fits(row)
            && (self.shortest..=self.longest).contains(&lead(row).len())
            && !self.has_sums(row)
    }

    /// A total lacks a cell that every other row has, is not labelled as they are, and has their sums.
    pub fn is_total(&self, row: &Record) -> bool {
        let lacks = self
            .columns
            .iter()
            .enumerate()
            .any(|(at, column)| column.filled == self.rows && row.cell(at).trim().is_empty());
        let label = row.cell(0).trim();
        let is_next_in_line = (self.shortest..=self.longest).contains(&label.len())
            && (self.shortest == self.longest && self.columns[0].texts > 0 || number(label).is_some());
        lacks && !is_next_in_line && self.has_sums(row)
    }

    fn has_sums(&self, row: &Record) -> bool {
        let (mut summed, mut numbers) = (0, 0);
        for (column, cell) in
            self.columns.iter().zip(row.cells().map(str::trim)).skip(1).filter(|(column, _)| column.addends > 1)
        {
            let Some(number) = number(cell) else { continue };
            // Publishers round each figure by itself.
            let decimals = cell.rsplit_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len().min(15)) as i32;
            let rounding = (0.5 * 10_f64.powi(-decimals) * column.addends as f64).min(0.002 * number.abs());
            summed += usize::from(number != 0.0 && (number - column.sum).abs() <= rounding + 1e-9 * number.abs());
            numbers += 1;
        }
        summed > 0 && 2 * summed >= numbers
    }
}
