//! Reads a file of observations once: their text goes to disk, and only their series stay in memory.

use std::collections::HashMap;

use anyhow::{Result, bail};

use super::{Layout, Naming, Options};
use crate::input::problems::Problems;
use crate::input::regional::{DateOrder, Spelling, plain_date};
use crate::input::survey::Survey;
use crate::input::{Record, Table};
use crate::model::error::failed;
use crate::model::row::RowBuf;
use crate::model::text::quoted;
use crate::model::value::is_rounded_as_real;
use crate::model::value::{Type, parse_real};
use crate::model::{period, progress};
use crate::system::spool::Spool;
use crate::write::columns::rounding;

pub const PERIODS: &str = "a period is written 2020, 2020H1, 2020Q1, 2020-01, 2020W05, 2020-01-31 or 31.01.2020";
const MISSING_MARKS: [&str; 12] = ["..", "...", ".", "NA", "N/A", "#N/A", "-", "–", "—", ":", "NaN", "null"];

pub struct Named {
    pub mnemo: String,
    /// The unit, if there is one, then the attributes.
    pub traits: Vec<String>,
}

#[derive(Default)]
pub struct Staged {
    /// Under its line, each observation's series, column, date and value.
    pub rows: Spool,
    pub series: Vec<Named>,
    pub trait_columns: Vec<usize>,
    pub missing: u64,
    pub cautions: Vec<String>,
    pub problems: Problems,
}

pub struct Spellings {
    pub date: Spelling,
    pub value: Spelling,
}

pub fn stage(table: &mut Table, options: &Options) -> Result<(Staged, Spellings)> {
    let (name_columns, fixed_name) = match &options.naming {
        Naming::Columns(lists) => (table.columns(lists)?, None),
        Naming::One(mnemo) => (Vec::new(), Some(mnemo.trim())),
    };
    // Each column of values, with the column of its dates unless its header is the date.
    let sources: Vec<(usize, Option<usize>)> = match &options.layout {
        Layout::Long { date, value } => vec![(table.column(value)?, Some(table.column(date)?))],
        Layout::Wide => (0..table.headers.len())
            .filter(|&at| looks_like_date(&table.headers[at].name))
            .map(|at| (at, None))
            .collect(),
    };
    let is_near_miss = |name: &&String| name.starts_with(|c: char| c.is_ascii_digit()) && !looks_like_date(name);
    if let Some(name) = table
        .headers
        .iter()
        .map(|header| &header.name)
        .find(is_near_miss)
        .filter(|_| matches!(options.layout, Layout::Wide))
    {
        let is_named = |lists: &[String]| {
            table.columns(lists).is_ok_and(|columns| columns.iter().any(|&at| table.headers[at].name == *name))
        };
        if !is_named(&options.attributes) && !name_columns.iter().any(|&at| table.headers[at].name == *name) {
            bail!(
                failed(format!(
                    "{}: the header {} looks like a period, but is repeated or is none",
                    table.name,
                    quoted(name)
                ))
                .hint(PERIODS)
            );
        }
    }
    if sources.is_empty() {
        bail!(
            failed(format!("no header of {} is a period", table.name))
                .hint("--wide takes headers such as 2020, 2020Q1 or 2020-01")
        );
    }
    let trait_columns =
        options.unit.iter().chain(&options.attributes).map(|name| table.column(name)).collect::<Result<_>>()?;
    let mut staged = Staged { trait_columns, ..Staged::default() };
    let (mut dates, mut values) = (Survey::new(table.region), Survey::new(table.region));
    let (mut record, mut row, mut mnemo, mut places) =
        (Record::default(), RowBuf::default(), String::new(), HashMap::new());
    while table.read(&mut record)? {
        mnemo.clear();
        mnemo.extend(fixed_name);
        for (at, &column) in name_columns.iter().enumerate() {
            mnemo.extend([if at > 0 { "|" } else { "" }, record.cell(column).trim()]);
        }
        if let Some(problem) = table
            .misshapen(&record)
            .or_else(|| mnemo.chars().all(|c| c == '|').then(|| "it names no series".to_owned()))
        {
            staged.problems.add(record.line, None, problem);
            continue;
        }
        let place = places.get(&mnemo).copied().unwrap_or_else(|| {
            staged.series.push(Named { mnemo: mnemo.clone(), traits: vec![String::new(); staged.trait_columns.len()] });
            *places.entry(mnemo.clone()).or_insert(staged.series.len() - 1)
        });
        staged.note_traits(place, &record, table);
        for &(column, date_column) in &sources {
            let (date, value) = (
                date_column.map_or(table.headers[column].name.as_str(), |at| record.cell(at).trim()),
                record.cell(column).trim(),
            );
            if date.len() > 10 || (date.len() > 7 && crate::model::value::parse_date(date).is_none()) {
                // A date that does not exist says nothing of how the others are spelled.
                dates.observe(if looks_like_date(date) && period::parse(date).is_none() { date } else { "" });
            }
            let is_mark = !value.ends_with(|c: char| c.is_ascii_digit())
                && MISSING_MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(value));
            staged.missing += u64::from(is_mark);
            if !is_mark && !value.is_empty() {
                // Once the decimal mark is known, a plain number says nothing new.
                if !values.has_plain_decimals() || parse_real(value).is_none() {
                    values.observe(if value.contains(|c: char| c.is_ascii_digit()) { value } else { "" });
                }
                if staged.cautions.is_empty() && is_rounded_as_real(value) {
                    staged.cautions.push(rounding(&format!("on line {}, {value}", record.line)));
                }
                row.clear();
                [(place as u64).into(), (column as u64).into(), date.into(), value.into()]
                    .iter()
                    .for_each(|cell| row.push(cell));
                staged.rows.push(record.line.cast_signed(), Some(row.row()))?;
            }
        }
        progress::advance(1);
    }
    staged.cautions.extend(values.caution());
    let settle = |survey: &Survey, ty| match survey.reading(Some(ty)) {
        reading if reading.doubt.is_none() => Ok(reading.spelling),
        reading => {
            let (value, option) = reading.doubt.unwrap_or_default();
            Err(failed(format!("{}: {} can be read in two ways", table.name, quoted(&value)))
                .hint(format!("say which with {option}")))
        }
    };
    Ok((staged, Spellings { date: settle(&dates, Type::Date)?, value: settle(&values, Type::Real)? }))
}

fn looks_like_date(text: &str) -> bool {
    period::parse(text).is_some()
        || [DateOrder::DayFirst, DateOrder::MonthFirst].into_iter().any(|order| plain_date(text, order).is_some())
}

impl Staged {
    fn note_traits(&mut self, place: usize, record: &Record, table: &Table) {
        let series = &mut self.series[place];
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
    }
}
