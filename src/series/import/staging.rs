//! Reads a file of observations once: their text goes to disk, and only their series stay in memory.

use crate::model::period::Frequency;
use crate::model::text::without_footnote_marks;
use std::collections::HashMap;

use anyhow::Result;

use super::columns::{Columns, looks_like_date};
use super::failed;
use super::options::{Layout, Options};
use crate::input::gap::Cause;
use crate::input::problems::Problems;
use crate::input::regional::Spelling;
use crate::input::survey::Survey;
use crate::input::{Record, Table, periods};
use crate::model::row::RowBuf;
use crate::model::text::quoted;
use crate::model::value::{Type, is_rounded_as_real, parse_date, parse_real};
use crate::model::{period, progress};
use crate::system::spool::Spool;
use crate::write::columns::rounding;

const MISSING_MARKS: [&str; 17] =
    ["..", "...", "…", ".", "NA", "N/A", "n.a.", "n.a", "н/д", "#N/A", "-", "–", "—", "−", ":", "NaN", "null"];

pub struct Named {
    pub mnemo: String,
    /// The lengths of the cells that name it, which tell `x|y` and `z` from `x` and `y|z`.
    parts: Vec<usize>,
    /// The unit, if there is one, then the attributes.
    pub traits: Vec<String>,
}

#[derive(Default)]
pub struct Staged {
    /// Under its line, each observation's series, column, date, value and flag. The value may be a gap.
    pub rows: Spool,
    pub series: Vec<Named>,
    pub trait_columns: Vec<usize>,
    pub missing: u64,
    pub has_flags: bool,
    /// A column that has numbers, and is not read.
    pub unread: Option<usize>,
    /// Some date is not the first of a month.
    pub has_other_days: bool,
    pub cautions: Vec<String>,
    pub problems: Problems,
    places: HashMap<String, usize>,
}

pub struct Spellings {
    pub date: Spelling,
    pub value: Spelling,
    /// Dates such as `2008-09` are years.
    pub years_span: bool,
}

struct Stager<'a> {
    staged: Staged,
    columns: &'a Columns,
    options: &'a Options,
    layout: &'a Layout,
    dates: Survey,
    values: Survey,
    /// While every date so far may be a year that spans two: the first, and whether any can be nothing else.
    spanning: Option<(String, bool)>,
    mnemo: String,
    row: RowBuf,
}

/// The number, and the letters after it, as Eurostat flags a value.
fn split_flag(cell: &str) -> (&str, &str) {
    let is_flag =
        |flag: &str| flag.len() <= 4 && flag != "bn" && flag.bytes().all(|letter| b"bcdefinprsuz".contains(&letter));
    let bare = without_footnote_marks(cell);
    match cell.rsplit_once(' ') {
        Some((number, flag)) if is_flag(flag.trim_matches(['(', ')'])) => {
            (number.trim_end(), flag.trim_matches(['(', ')']))
        }
        _ if bare.ends_with(|c: char| c.is_ascii_digit()) => (bare, &cell[bare.len()..]),
        _ => (cell, ""),
    }
}

/// `is_stored` says whether the database has a series of that name.
pub fn stage(
    table: &mut Table,
    columns: &Columns,
    options: &Options,
    layout: &Layout,
    is_stored: impl Fn(&str) -> Result<bool>,
) -> Result<(Staged, Spellings)> {
    let staged =
        Staged { trait_columns: columns.traits.clone(), has_flags: columns.flag.is_some(), ..Staged::default() };
    let (dates, values, spanning) = (Survey::new(table.region), Survey::new(table.region), Some(Default::default()));
    let mut stager = Stager {
        staged,
        columns,
        options,
        layout,
        dates,
        values,
        spanning,
        mnemo: String::new(),
        row: RowBuf::default(),
    };
    let mut record = Record::default();
    loop {
        while table.read(&mut record)? {
            stager.add(&record, table)?;
            progress::advance(1);
        }
        // In a long file, a stored series may have a total under its own name.
        let is_series = |record: &Record| {
            let name = Vec::from_iter(columns.naming.iter().map(|&at| record.cell(at).trim())).join("|");
            Ok(!name.is_empty() && !stager.staged.places.contains_key(&name) && is_stored(&name)?)
        };
        if !table.reconsider(is_series)? {
            break;
        }
    }
    progress::restart();
    stager.finish(&table.name)
}

impl Stager<'_> {
    fn add(&mut self, record: &Record, table: &Table) -> Result<()> {
        let (columns, is_across) = (self.columns, matches!(self.layout, Layout::Across { .. }));
        self.mnemo.clear();
        self.mnemo.extend(self.options.mnemo());
        for (at, &column) in columns.naming.iter().enumerate() {
            self.mnemo.extend([if at > 0 { "|" } else { "" }, record.cell(column).trim()]);
        }
        let is_unnamed = self.options.naming.is_some() && self.mnemo.bytes().all(|byte| byte == b'|');
        if let Some(problem) = table.misshapen(record).or_else(|| is_unnamed.then(|| "it names no series".to_owned())) {
            self.staged.problems.add(record.line, None, problem);
            return Ok(());
        }
        let has_number = |&&at: &&usize| {
            record.cell(at).starts_with(|c: char| c.is_ascii_digit() || c == '-')
                && record.cell(at).ends_with(|c: char| c.is_ascii_digit())
        };
        self.staged.unread = self.staged.unread.or(columns.unused.iter().find(has_number).copied());
        let (own, mut place) = (self.mnemo.len(), None);
        for &column in &columns.values {
            let header = &table.headers[column];
            if is_across && header.is_unnamed && record.cell(column).trim().is_empty() {
                continue;
            } else if is_across {
                self.mnemo.truncate(own);
                self.mnemo.extend([if own > 0 { "|" } else { "" }, &header.name]);
            }
            if is_across || place.is_none() {
                place = self.staged.place_of(&self.mnemo, record, table, &columns.naming);
            }
            let Some(place) = place else { return Ok(()) };
            let in_row = columns.date.map(|at| record.cell(at).trim());
            let within = in_row.filter(|_| matches!(self.layout, Layout::Wide { .. })).map(|part| {
                let of = |year: &str, part: &str| {
                    periods::within(
                        periods::read(year).filter(|year| year.0 == Frequency::Year)?.1.year(),
                        part,
                        self.options.frequency,
                    )
                };
                let period = of(&header.name, part).or_else(|| of(part, &header.name));
                period.map_or_else(
                    || format!("{part} of {}", header.name),
                    |(frequency, date)| period::spell(frequency, date),
                )
            });
            self.observe(record, place, column, within.as_deref().or(in_row).unwrap_or(&header.name))?;
        }
        Ok(())
    }

    fn observe(&mut self, record: &Record, place: usize, column: usize, date: &str) -> Result<()> {
        if self.options.date_format.is_none() && (date.len() > 10 || (date.len() > 7 && parse_date(date).is_none())) {
            // A date that does not exist says nothing of how the others are spelled.
            self.dates.observe(if periods::read(date).is_none() && looks_like_date(date, None) { date } else { "" });
        }
        let cell = record.cell(column).trim();
        let is_plain = cell.ends_with(|c: char| c.is_ascii_digit());
        let (value, mark) = if is_plain { (cell, "") } else { split_flag(cell) };
        let gap = record.gap(column).filter(|gap| gap.cause != Cause::Absent);
        if gap.is_none()
            && !is_plain
            && (value.is_empty() || MISSING_MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(value)))
        {
            self.staged.missing += u64::from(!value.is_empty());
            return Ok(());
        }
        self.staged.has_other_days |= !date.ends_with("-01");
        if let Some(format) =
            self.options.date_format.as_ref().filter(|format| self.staged.cautions.is_empty() && format.contains("%y"))
        {
            let year = periods::read_as(format, date).map(|period| period.1.year()).filter(|year| *year >= 2050);
            self.staged.cautions.extend(
                year.map(|year| {
                    format!("{date} was read as of {year}, since %y is 1969 to 2068; write its year in full")
                }),
            );
        }
        self.spanning = self.spanning.take().filter(|_| periods::spanning_year(date).is_some());
        if let Some((first, is_sure)) = &mut self.spanning {
            *is_sure |= !("01".."13").contains(&&date[5..]);
            *first = if first.is_empty() { date.to_owned() } else { std::mem::take(first) };
        }
        // Once the decimal mark is known, a plain number says nothing new.
        if !self.values.has_plain_decimals() || parse_real(value).is_none() {
            self.values.observe(
                if value.ends_with(|c: char| c.is_ascii_digit()) && !value.starts_with(char::is_alphabetic) {
                    value
                } else {
                    ""
                },
            );
        }
        if self.staged.cautions.is_empty() && is_rounded_as_real(value) {
            self.staged.cautions.push(rounding(&format!("on line {}, {value}", record.line)));
        }
        let flag = self.columns.flag.map(|at| record.cell(at).trim()).filter(|flag| !flag.is_empty()).unwrap_or(mark);
        self.staged.has_flags |= !flag.is_empty();
        self.row.clear();
        let value = gap.map_or(value.into(), |gap| gap.to_value());
        [(place as u64).into(), (column as u64).into(), date.into(), value, flag.into()]
            .iter()
            .for_each(|cell| self.row.push(cell));
        self.staged.rows.push(record.line.cast_signed(), Some(self.row.row()))
    }

    fn finish(mut self, file: &str) -> Result<(Staged, Spellings)> {
        self.staged.cautions.extend(self.values.caution());
        let spanning = self.spanning.filter(|(first, _)| !first.is_empty() && self.options.date_format.is_none());
        if let Some((first, false)) = spanning.as_ref().filter(|_| self.options.frequency.is_none()) {
            self.staged.cautions.push(format!("{first} was read as a month; if it is a financial year, give --frequency year, and else --frequency month"));
        }
        let settle = |survey: &Survey, ty| match survey.reading(Some(ty)) {
            reading if reading.doubt.is_none() => Ok(reading.spelling),
            reading => {
                let (value, option) = reading.doubt.unwrap_or_default();
                Err(failed(format!("{file}: {} can be read in two ways", quoted(&value)))
                    .hint(format!("say which with {option}")))
            }
        };
        let (date, value) = (settle(&self.dates, Type::Date)?, settle(&self.values, Type::Real)?);
        Ok((self.staged, Spellings { date, value, years_span: spanning.is_some_and(|(_, is_sure)| is_sure) }))
    }
}

impl Staged {
    /// None where other cells have made the same name.
    fn place_of(&mut self, mnemo: &str, record: &Record, table: &Table, naming: &[usize]) -> Option<usize> {
        let parts = || naming.iter().map(|&at| record.cell(at).trim().len());
        let place = self.places.get(mnemo).copied().unwrap_or_else(|| {
            self.series.push(Named {
                mnemo: mnemo.to_owned(),
                parts: parts().collect(),
                traits: vec![String::new(); self.trait_columns.len()],
            });
            *self.places.entry(mnemo.to_owned()).or_insert(self.series.len() - 1)
        });
        let series = &mut self.series[place];
        if naming.len() > 1 && !parts().eq(series.parts.iter().copied()) {
            self.problems.add(
                record.line,
                None,
                format!("a | in a cell gives two series the one name {}", quoted(mnemo)),
            );
            return None;
        }
        for (known, &column) in series.traits.iter_mut().zip(&self.trait_columns) {
            match record.cell(column).trim() {
                text if known.is_empty() => text.clone_into(known),
                text if text.is_empty() || text == known => {}
                text => {
                    let problem = format!(
                        "the series {} has {} here and {} above",
                        quoted(&series.mnemo),
                        quoted(text),
                        quoted(known)
                    );
                    self.problems.add(record.line, Some(&table.headers[column].name), problem);
                }
            }
        }
        Some(place)
    }
}
