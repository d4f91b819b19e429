//! The kinds of line that are no rows, and how a warning names them.

use crate::input::Record;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Header,
    ColumnNumbers,
    Fence,
    Total,
    Note,
}

impl Kind {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Header => "the header again",
            Self::ColumnNumbers => "the columns' numbers",
            Self::Fence => "a fence",
            Self::Total => "a total",
            Self::Note => "notes",
        }
    }
}

pub fn are_same(a: &Record, b: &Record) -> bool {
    (0..a.width().max(b.width()))
        .all(|at| a.cell(at).trim_ascii() == b.cell(at).trim_start_matches('\u{feff}').trim_ascii())
}

/// `1 2 3`, or with letters for the first columns, over a row that shows it to be no data.
pub fn numbers_the_columns(row: &Record, next: &Record) -> bool {
    let cells = Vec::from_iter(row.filled().map(|cell| cell.trim_matches(['(', ')'])));
    let letters = cells
        .iter()
        .take_while(|cell| cell.chars().count() == 1 && !cell.contains(|c: char| c.is_ascii_digit()))
        .count();
    let counts =
        cells.len() >= letters + 2 && cells[letters..].iter().zip(1..).all(|(cell, number)| cell.parse() == Ok(number));
    let is_text_below =
        |(cell, below): (&str, &str)| cell.contains(char::is_numeric) && below.contains(char::is_alphabetic);
    counts
        && (row.cells().zip(next.cells()).any(is_text_below)
            || (letters > 0 && cells.len() > letters + 3 && next.cell(0).chars().count() > 2))
}

/// "line 4", or "lines 5 to 7, 9".
pub fn spelled(lines: &[u64]) -> String {
    const MOST_RUNS: usize = 10;
    let run =
        |run: &[u64]| if run.len() > 1 { format!("{} to {}", run[0], run[run.len() - 1]) } else { run[0].to_string() };
    let mut runs = Vec::from_iter(lines.chunk_by(|a, b| a + 1 == *b).take(MOST_RUNS + 1).map(run));
    runs.iter_mut().skip(MOST_RUNS).for_each(|rest| "and more".clone_into(rest));
    format!("line{} {}", if lines.len() > 1 { "s" } else { "" }, runs.join(", "))
}
