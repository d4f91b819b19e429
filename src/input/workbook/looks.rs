//! What a person sees in a sheet beyond its values: formats, raised text and merged cells.

use std::collections::BTreeMap;
use std::rc::Rc;

use ssfmt::{FormatOptions, NumberFormat};

/// The row and the column, from 0.
pub type Position = (u32, u32);

/// A piece of a cell's text, and whether it is raised.
pub type Runs = Vec<(String, bool)>;

#[derive(Clone)]
pub enum Look {
    Format(Rc<NumberFormat>),
    /// The text that the number was saved with.
    Shown(String),
    Runs(Rc<Runs>),
    /// Each run as its first UTF-16 unit, and whether it is raised.
    Raised(Rc<Vec<(usize, bool)>>),
    NoResult,
}

#[derive(Default)]
pub struct Looks {
    /// The first and the last cell of each.
    pub merges: Vec<(Position, Position)>,
    pub cells: BTreeMap<Position, Look>,
}

fn digits(text: &str) -> String {
    String::from_iter(text.chars().filter(char::is_ascii_digit)).trim_matches('0').to_owned()
}

impl Look {
    /// None for a format that shapes nothing. How digits are grouped depends on the reader's region, so those do not.
    pub fn of_format(code: &str) -> Option<Self> {
        let is_simple = code.len() < 64
            && code.contains('0')
            && !code.contains([',', '/', '?', '*', '_', '['])
            && !code.contains("E+");
        let format = NumberFormat::parse(Some(code).filter(|_| is_simple)?).ok()?;
        (!format.is_date_format()).then(|| Self::Format(Rc::new(format)))
    }

    /// The number as it is shown, unless that rounds it.
    pub fn shown(&self, number: f64, plain: &str) -> Option<String> {
        let shown = match self {
            Self::Format(format) if number.abs() < 1e15 => format.try_format(number, &FormatOptions::default()).ok()?,
            Self::Shown(text) => text.clone(),
            _ => return None,
        };
        let shown = shown.trim();
        (shown != plain && digits(shown) == digits(plain) && shown.contains(|c: char| c.is_ascii_digit()))
            .then(|| shown.to_owned())
    }

    pub fn runs(&self, text: &str) -> Option<Runs> {
        let (Self::Raised(starts), units) = (self, Vec::from_iter(text.encode_utf16())) else {
            return if let Self::Runs(runs) = self { Some(runs.to_vec()) } else { None };
        };
        let ends = starts.iter().skip(1).map(|run| run.0).chain([units.len()]);
        starts
            .iter()
            .zip(ends)
            .map(|(&(start, is_raised), end)| Some((String::from_utf16(units.get(start..end)?).ok()?, is_raised)))
            .collect()
    }
}

/// The text without its footnote marks, and whether it had any. Other raised digits, as in m², stay raised.
pub fn without_footnotes(mut runs: Runs) -> (String, bool) {
    runs.retain(|run| !run.0.is_empty());
    runs.dedup_by(|next, run| (next.1 == run.1).then(|| run.0 += &next.0).is_some());
    let (mut text, mut has_marks) = (String::new(), false);
    for (at, (run, is_raised)) in runs.iter().enumerate() {
        let (bare, word) = (run.trim(), text.rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or_default());
        let is_unit = (1..=2).contains(&word.chars().count())
            && word.chars().all(char::is_lowercase)
            && ["2", "3", "-1", "-2", "-3"].contains(&bare);
        let is_mark = !bare.is_empty()
            && bare.len() <= 12
            && bare.split(|c: char| !c.is_alphabetic()).all(|letters| letters.chars().count() < 2);
        let is_at_end = runs[at + 1..].iter().all(|run| run.0.trim().is_empty());
        if *is_raised && is_mark && !is_unit && !text.trim().is_empty() && (is_at_end || bare.ends_with(')')) {
            text.truncate(text.trim_end().len());
            has_marks = true;
        } else if *is_raised && !bare.contains(char::is_alphabetic) {
            let raised =
                |c: char| "0123456789-+()".find(c).and_then(|at| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾".chars().nth(at)).unwrap_or(c);
            text.extend(run.chars().map(raised));
        } else {
            text += run;
        }
    }
    (text, has_marks)
}
