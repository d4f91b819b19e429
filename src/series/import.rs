//! Loads observations. Only a new or changed number gets a row, so every earlier revision stays readable.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::{Result, bail};
use jiff::civil::Date;

use super::database::{Database, Meta, Series, fact};
use super::revision::Revision;
use super::staging::{self, Spellings, Staged};
use crate::input::problems::Problems;
use crate::input::{self, Table};
use crate::model::error::failed;
use crate::model::id_set::IdSet;
use crate::model::period::{self, Frequency};
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Attribute, Column};
use crate::model::text::{counted, quoted};
use crate::model::value::{Type, Value, parse_real};
use crate::road::report::{Ending, Report};
use crate::store::transaction::{Action, Note};
use crate::store::{Repository, Transaction};
use crate::system::pipeline;

pub enum Naming {
    Columns(Vec<String>),
    One(String),
}

pub enum Layout {
    Long { date: String, value: String },
    Wide,
}

pub struct Options {
    pub naming: Naming,
    pub layout: Layout,
    pub attributes: Vec<String>,
    pub unit: Option<String>,
    pub frequency: Option<Frequency>,
    pub scenario: i64,
    pub comment: Option<String>,
    pub prune: bool,
    pub reading: input::Options,
}

/// A series of the file, and what the file has done to it so far.
struct Loading {
    series: Series,
    is_new: bool,
    /// A series with no observations yet takes the frequency of its first.
    has_frequency: bool,
    has_values: bool,
}

/// One number for an observation, such that a series' periods are neighbours.
fn slot(series: &Series, date: Date) -> i64 {
    (series.factor << 22) + series.frequency.number(date)
}

pub fn import(
    repository: &Repository,
    user: &str,
    name: &str,
    file: &Path,
    options: &Options,
    ending: Ending,
) -> Result<Report> {
    let (mut transaction, mut report) = (repository.begin()?, Report::default());
    let mut database = Database::open_or_create(&mut transaction, name)?;
    let mut expected = if let Naming::Columns(lists) = &options.naming { lists.clone() } else { Vec::new() };
    if let Layout::Long { date, value } = &options.layout {
        expected.extend([date.clone(), value.clone()]);
    }
    let mut table = Table::open(file, &options.reading, &expected)?;
    let (mut staged, spellings) = staging::stage(&mut table, options)?;
    table.notices(|_| false).into_iter().for_each(|notice| report.notice(notice));
    [spellings.date, spellings.value]
        .iter()
        .filter_map(|spelling| spelling.describe())
        .for_each(|spelling| report.notice(format!("{} has {spelling}", table.name)));
    staged.caution.iter().for_each(|caution| report.warn(format!("{}: {caution}", table.name)));
    if staged.missing > 0 {
        report.notice(format!("passed over {} marked as missing", counted(staged.missing, "value")));
    }
    let mut loading = prepare_series(&mut transaction, &mut database, &table, &staged, options)?;
    let revision = Revision::next(&transaction, &database)?;
    let mut problems = std::mem::take(&mut staged.problems);
    let in_file = write_values(
        &mut transaction,
        &revision,
        Converter { staged: &staged, table: &table, spellings, options },
        &mut loading,
        &mut problems,
    )?;
    problems.refuse(&table.name, &format!("{}; a missing value is empty, .. or NA", staging::PERIODS))?;

    let mut facts: Vec<Series> = loading.into_iter().map(Loading::into_facts).collect();
    if options.prune {
        if in_file.is_empty() {
            bail!(
                failed(format!("{} has no observations, so --prune would remove them all", table.name))
                    .hint("`pputil series remove` is for that")
            );
        }
        prune(&mut transaction, &revision, &mut facts, &in_file, options)?;
    }
    let title = format!("Import of {}", Path::new(&table.name).file_name().unwrap_or_default().display());
    revision.finish(
        transaction,
        facts,
        &title,
        &Note::new(user, Action::Import, options.comment.clone()),
        report,
        ending,
    )
}

impl Loading {
    fn into_facts(mut self) -> Series {
        if self.has_values {
            self.series.row = self
                .series
                .row
                .row()
                .with(fact::DL, self.series.frequency.level())
                .row()
                .with(fact::DLT, false)
                .row()
                .with(fact::EMPT, false);
        }
        self.series
    }
}

/// Finds or makes the facts of each series in the file, with its unit and attributes.
fn prepare_series(
    transaction: &mut Transaction,
    database: &mut Database,
    table: &Table,
    staged: &Staged,
    options: &Options,
) -> Result<Vec<Loading>> {
    let mut structure = database.part(Meta::Facts).structure.clone();
    let mut columns = Vec::from_iter(options.unit.as_ref().map(|_| fact::UNIT));
    for header in staged.trait_columns[columns.len()..].iter().map(|&at| &table.headers[at].name) {
        let known = structure.attributes.iter().position(|attribute| attribute.has_header(header));
        let column = Some(Column { place: structure.next_place(), header: header.clone() });
        columns
            .push(known.unwrap_or_else(|| structure.add(Attribute { column, ..Attribute::new(header, Type::Text) })));
    }
    database.redefine(transaction, Meta::Facts, structure)?;
    let (repository, facts, units) = (transaction.repository(), database.part(Meta::Facts), database.part(Meta::Units));
    let (mut lookup, mut unit_lookup, mut new_units) =
        (repository.lookup(facts)?, repository.lookup(units)?, HashMap::new());
    let mut observations = repository.observations(database.part(Meta::Values))?;
    let (mut next_factor, first_unit) = (transaction.draw_ids(facts, 0)?, transaction.draw_ids(units, 0)?);
    let mut loading = Vec::new();
    for named in &staged.series {
        let stored = lookup.id_of(&[named.mnemo.as_str().into()])?;
        let factor = stored.unwrap_or(next_factor);
        next_factor += i64::from(stored.is_none());
        let level = options.frequency.unwrap_or(Frequency::Year).level();
        let blank = || {
            database.row(
                Meta::Facts,
                [
                    factor.into(),
                    factor.into(),
                    Value::Null,
                    level.into(),
                    Value::Null,
                    Value::Null,
                    named.mnemo.as_str().into(),
                    false.into(),
                    true.into(),
                ],
            )
        };
        let mut row = stored.map(|factor| lookup.row(factor)).transpose()?.flatten().unwrap_or_else(blank);
        for (&column, text) in columns.iter().zip(&named.traits) {
            let value = match text.as_str() {
                "" => Value::Null,
                unit if column == fact::UNIT => {
                    let next = first_unit + new_units.len() as i64;
                    unit_lookup.id_of(&[unit.into()])?.unwrap_or_else(|| *new_units.entry(unit).or_insert(next)).into()
                }
                text => text.into(),
            };
            row = row.row().with(column, value);
        }
        let has_frequency = stored.is_some() && !observations.scenarios(factor)?.is_empty();
        loading.push(Loading {
            series: Series::of(factor, row.row()),
            is_new: stored.is_none(),
            has_frequency,
            has_values: false,
        });
    }
    transaction.write_rows(
        units,
        new_units.into_iter().map(|(unit, key)| (key, Some(database.row(Meta::Units, [key.into(), unit.into()])))),
    )?;
    Ok(loading)
}

struct Converter<'a> {
    staged: &'a Staged,
    table: &'a Table,
    spellings: Spellings,
    options: &'a Options,
}

/// The period's first day.
fn period_of(text: &str, asked: Option<Frequency>, loading: &mut Loading) -> Result<Date, String> {
    let (spelled, date) =
        period::parse(text).ok_or_else(|| format!("{} is not a date or period that exists", quoted(text)))?;
    let own = loading.has_frequency.then_some(loading.series.frequency);
    // The first day of a month names that month in a monthly series, without --frequency being given again.
    let is_first_day = |own: &Frequency| spelled == Frequency::Day && own.first_day(own.number(date)) == Some(date);
    let frequency = asked.or(own.filter(is_first_day)).unwrap_or(spelled);
    if !spelled.fits_in(frequency) {
        return Err(format!("{} does not name one {frequency}", quoted(text)));
    }
    if let Some(own) = own.filter(|&own| own != frequency) {
        return Err(format!(
            "{} is a {frequency}, and the series {} goes by {own}",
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
fn write_values(
    transaction: &mut Transaction,
    revision: &Revision,
    converter: Converter,
    loading: &mut [Loading],
    problems: &mut Problems,
) -> Result<IdSet> {
    let Converter { staged, table, spellings, options } = converter;
    let headers: Vec<&str> = table.headers.iter().map(|header| header.name.as_str()).collect();
    let values = revision.database.part(Meta::Values);
    let (mut in_file, mut repeated) = (IdSet::default(), HashMap::new());
    let stored: HashSet<i64> =
        loading.iter().filter(|loading| !loading.is_new).map(|loading| loading.series.factor).collect();
    let (asked, scenario, staged_rows) = (options.frequency, options.scenario, &staged.rows);
    let read = |row: Row, loading: &mut [Loading]| {
        let mut cells = row.cells();
        let [place, column, date, value] = std::array::from_fn(|_| cells.next().unwrap_or_default());
        let [place, column] = [place, column].map(|cell| cell.integer().unwrap_or_default() as usize);
        let date = period_of(&spellings.date.plain(date.borrowed_text()), asked, &mut loading[place])
            .map_err(|problem| (None, problem))?;
        let number = parse_real(&spellings.value.plain(value.borrowed_text()));
        Ok((
            place,
            date,
            number.ok_or_else(|| (Some(headers[column]), format!("{} is not a number", value.describe())))?,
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
                Ok((place, date, value)) => {
                    loading[place].has_values = true;
                    converted.clear();
                    // The key is put before these once it is known that the value is new.
                    revision.value_cells(0, &loading[place].series, scenario, date.into(), value.into())[1..]
                        .iter()
                        .for_each(|cell| converted.push(cell));
                    feed.push(loading[place].series.factor, Some(converted.row()))?;
                }
            }
            Ok(())
        })
    };
    let (mut observations, mut key, mut whole) =
        (transaction.repository().observations(values)?, transaction.draw_ids(values, 0)?, RowBuf::default());
    transaction.write(values, |writer| {
        pipeline::overlap(convert, |rows| {
            rows.each_row(|factor, row| {
                if !stored.is_empty()
                    && stored.contains(&factor)
                    && observations.latest(factor, scenario, row.text(3))? == row.cell(5).real()
                {
                    return Ok(());
                }
                whole.clear();
                whole.push(&key.into());
                whole.append(row);
                (7..values.structure.width()).for_each(|_| whole.push(&Value::Null));
                key += 1;
                writer.put(key - 1, None, Some(whole.row()))
            })
        })
    })?;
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

fn prune(
    transaction: &mut Transaction,
    revision: &Revision,
    facts: &mut Vec<Series>,
    in_file: &IdSet,
    options: &Options,
) -> Result<()> {
    if matches!(options.naming, Naming::Columns(_)) {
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
    Ok(())
}
