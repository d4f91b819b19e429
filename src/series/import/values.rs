//! Writes the observations that are new or changed, and removes those that a file lacks.

use std::collections::{HashMap, HashSet};

use anyhow::{Result, bail};
use jiff::civil::Date;

use super::facts::Loading;
use super::failed;
use super::options::{Layout, Options};
use super::staging::{Spellings, Staged};
use crate::input::gap::Gap;
use crate::input::periods;
use crate::input::problems::Problems;
use crate::model::id_set::IdSet;
use crate::model::period::Frequency;
use crate::model::row::{Row, RowBuf};
use crate::model::text::quoted;
use crate::model::value::{Value, parse_real};
use crate::series::database::{Meta, Series, fact};
use crate::series::revision::Revision;
use crate::store::Transaction;
use crate::system::pipeline;
use crate::write::import::Request;

pub struct Converter<'a> {
    pub staged: &'a Staged,
    pub file: &'a str,
    pub headers: Vec<&'a str>,
    pub spellings: Spellings,
    pub options: &'a Options,
    pub request: &'a Request,
    /// The file speaks of flags too, so a value with none loses the one that it had.
    pub compares_flags: bool,
}

impl Converter<'_> {
    #[inline]
    fn period(&self, text: &str) -> Option<(Frequency, Date)> {
        match &self.options.date_format {
            Some(format)
                if self
                    .options
                    .layout
                    .as_ref()
                    .is_none_or(|layout| !matches!(layout, Layout::Wide { part: Some(_) })) =>
            {
                periods::read_as(format, text)
            }
            _ if self.spellings.years_span => Some((Frequency::Year, periods::spanning_year(text)?)),
            _ => periods::read(&self.spellings.date.plain(text)),
        }
    }
}

/// One number for an observation, such that a series' periods are neighbours.
fn slot(series: &Series, date: Date) -> i64 {
    (series.factor << 22) + series.frequency.number(date)
}

/// The period's first day.
fn period_of(text: &str, converter: &Converter, loading: &mut Loading) -> Result<Date, String> {
    let asked = converter.options.frequency;
    let (spelled, date) =
        converter.period(text).ok_or_else(|| format!("{} is not a date or period that exists", quoted(text)))?;
    let own = loading.has_frequency.then_some(loading.series.frequency);
    // The first day of a month names that month in a monthly series, without --frequency being given again.
    let is_first_day = |own: &Frequency| spelled == Frequency::Day && own.first_day(own.number(date)) == Some(date);
    let frequency = asked.or(own.filter(is_first_day)).unwrap_or(spelled);
    if !spelled.fits_in(frequency) {
        return Err(format!("{} does not name one {frequency}", quoted(text)));
    }
    if let Some(own) = own.filter(|&own| own != frequency) {
        return Err(format!(
            "{} is a {frequency}, and the series {} goes by {own}; a series keeps its first frequency, unless that import is undone",
            quoted(text),
            quoted(&loading.series.mnemo)
        ));
    }
    (loading.series.frequency, loading.has_frequency) = (frequency, true);
    if frequency == spelled {
        Ok(date)
    } else {
        frequency.first_day(frequency.number(date)).ok_or_else(|| "the date is out of range".to_owned())
    }
}

/// Gives the slots of the file's observations.
pub fn write(
    transaction: &mut Transaction,
    revision: &Revision,
    converter: Converter,
    loading: &mut [Loading],
    problems: &mut Problems,
) -> Result<IdSet> {
    let Converter { staged, file, ref headers, ref spellings, options, request, compares_flags } = converter;

    let values = revision.database.part(Meta::Values);
    let (mut in_file, mut repeated) = (IdSet::default(), HashMap::new());
    let stored: HashSet<i64> =
        loading.iter().filter(|loading| loading.has_frequency).map(|loading| loading.series.factor).collect();
    let (scenario, staged_rows, mut doubts) = (options.scenario, &staged.rows, Vec::new());
    let read = |row: Row, loading: &mut [Loading]| {
        let mut cells = row.cells();
        let [place, column, date, value] = std::array::from_fn(|_| cells.next().unwrap_or_default());
        let [place, column] = [place, column].map(|cell| cell.integer().unwrap_or_default() as usize);
        let date =
            period_of(date.borrowed_text(), &converter, &mut loading[place]).map_err(|problem| (None, problem))?;
        if let Some(gap) = Gap::of(&value) {
            return Ok((place, date, Err(gap)));
        }
        let number = parse_real(&spellings.value.plain(value.borrowed_text()));
        Ok((
            place,
            date,
            Ok(number.ok_or_else(|| (Some(headers[column]), format!("{} is not a number", value.describe())))?),
        ))
    };
    let convert = |feed: &mut pipeline::Feed| {
        let mut converted = RowBuf::default();
        staged_rows.cursor()?.each_row(|line, row| {
            match read(row, loading) {
                Err((column, problem)) => problems.add(line.unsigned_abs(), column, problem),
                Ok((place, date, _)) if !in_file.insert(slot(&loading[place].series, date)) => {
                    repeated.insert(slot(&loading[place].series, date), None);
                }
                Ok((place, date, Err(gap))) => doubts.push((loading[place].series.factor, date, gap)),
                Ok((place, date, Ok(value))) => {
                    loading[place].has_values = true;
                    converted.clear();
                    // The key is put before these once it is known that the value is new.
                    revision.value_cells(0, &loading[place].series, scenario, date.into(), value.into())[1..]
                        .iter()
                        .for_each(|cell| converted.push(cell));
                    converted.push(&Some(row.text(4)).filter(|flag| !flag.is_empty()).into());
                    feed.push(loading[place].series.factor, Some(converted.row()))?;
                }
            }
            Ok(())
        })
    };
    let (mut observations, mut key, mut whole) =
        (transaction.repository().observations(values)?, transaction.draw_ids(values, 0)?, RowBuf::default());
    transaction.write(values, |writer| {
        if !stored.is_empty() {
            writer.keep_index();
        }
        pipeline::overlap(convert, |rows| {
            rows.each_row(|factor, row| {
                if !stored.is_empty()
                    && stored.contains(&factor)
                    && observations.latest(factor, scenario, row.text(3))?.is_some_and(|(number, flag)| {
                        Some(number) == row.cell(5).real() && (!compares_flags || flag == row.text(6))
                    })
                {
                    return Ok(());
                }
                whole.clear();
                whole.push(&key.into());
                whole.append(row);
                (8..values.structure.width()).for_each(|_| whole.push(&Value::Null));
                key += 1;
                writer.put(key - 1, None, Some(whole.row()))
            })
        })
    })?;
    for (factor, date, gap) in doubts.iter().filter(|_| options.prune && !request.keeps_absent) {
        if observations.latest(*factor, scenario, &date.to_string())?.is_some() {
            let message =
                format!("{}: {}, and --prune would remove the stored value; nothing was changed", file, gap.describe());
            bail!(failed(message).hint("correct it; or --keep-absent keeps the stored value"));
        }
    }
    if !repeated.is_empty() {
        staged_rows.cursor()?.each_row(|line, row| {
            let Ok((place, date, _)) = read(row, loading) else { return Ok(()) };
            match repeated.get_mut(&slot(&loading[place].series, date)) {
                Some(Some(first)) => problems.add(
                    line.unsigned_abs(),
                    None,
                    format!(
                        "{} has a second value for {date}; the first is on line {first}",
                        quoted(&loading[place].series.mnemo)
                    ),
                ),
                Some(first) => *first = Some(line),
                None => {}
            }
            Ok(())
        })?;
    }
    Ok(in_file)
}

/// Gives whether it removed any.
pub fn prune(
    transaction: &mut Transaction,
    revision: &Revision,
    facts: &mut Vec<Series>,
    in_file: &IdSet,
    options: &Options,
) -> Result<bool> {
    if options.mnemo().is_none() {
        let named: HashSet<i64> = facts.iter().map(|series| series.factor).collect();
        facts.extend(
            revision.database.series(transaction, &[])?.into_iter().filter(|series| !named.contains(&series.factor)),
        );
    }
    let from = facts.iter().map(|series| (series, options.scenario));
    let lessened: HashSet<i64> = revision
        .remove_values(transaction, from, |series, date| !in_file.contains(slot(series, date)))?
        .into_iter()
        .collect();
    let mut observations = transaction.observations(revision.database.part(Meta::Values))?;
    for series in facts.iter_mut().filter(|series| lessened.contains(&series.factor)) {
        let mut is_empty = true;
        for scenario in observations.scenarios(series.factor)? {
            is_empty &= observations.series(series.factor, scenario, revision.number)?.is_empty();
        }
        series.row = series.row.row().with(fact::EMPT, is_empty);
    }
    Ok(!lessened.is_empty())
}
