//! Finds what each column of a file of observations is for.

use crate::model::period;
use anyhow::{Result, bail};

use super::failed;
use super::options::{Layout, Options};
use crate::input::regional::{DateOrder, plain_date};
use crate::input::{Table, periods};
use crate::model::period::Frequency;
use crate::model::text::quoted;

pub const PERIODS: &str = "a period is written as 2020, 2020Q1, Q1 2020, 2020-01, Jan 2020, 2020W05, 2020-01-31 or 31.01.2020; --date-format reads others";

pub struct Columns {
    pub naming: Vec<usize>,
    /// The unit's, if there is one, then the attributes'.
    pub traits: Vec<usize>,
    pub flag: Option<usize>,
    pub date: Option<usize>,
    pub values: Vec<usize>,
    /// Headers with a year in them that are no periods.
    pub doubtful: Vec<String>,
    /// Columns that are not read, and stand where periods might.
    pub unused: Vec<usize>,
}

pub fn looks_like_date(text: &str, format: Option<&str>) -> bool {
    match format {
        Some(format) => periods::read_as(format, text).is_some(),
        None => {
            periods::read(text).is_some()
                || [DateOrder::DayFirst, DateOrder::MonthFirst]
                    .into_iter()
                    .any(|order| plain_date(text, order).is_some())
        }
    }
}

fn has_year(header: &str) -> bool {
    header.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() == 4 && ["19", "20"].contains(&&digits[..2]))
}

impl Columns {
    pub fn find(table: &mut Table, options: &Options, layout: &Layout) -> Result<Self> {
        let one = |name: Option<&String>| name.map(|name| table.column(name)).transpose();
        let traits =
            options.unit.iter().chain(&options.attributes).map(|name| table.column(name)).collect::<Result<_>>()?;
        let (naming, values) = (table.columns(options.naming_columns())?, Vec::from_iter(one(layout.value())?));
        let mut columns = Self {
            naming,
            traits,
            flag: one(options.flag.as_ref())?,
            date: one(layout.date())?,
            values,
            doubtful: Vec::new(),
            unused: Vec::new(),
        };
        let is_free =
            |at: &usize| !columns.naming.iter().chain(&columns.traits).chain(&columns.date).any(|taken| taken == at);
        let free = Vec::from_iter((0..table.headers.len()).filter(is_free));
        match layout {
            Layout::Long { .. } => {}
            Layout::Across { .. } => columns.values = free,
            Layout::Wide { .. } => free.into_iter().try_for_each(|at| columns.take_period(table, at, options))?,
        }
        if columns.values.is_empty() {
            bail!(
                failed(format!("no header of {} is a period, or names a series", table.name))
                    .hint("--wide takes headers such as 2020, 2020Q1 or Jan 2020")
            );
        }
        Ok(columns)
    }

    /// `Q2` beside `2022 Q1` is of that year.
    fn complete_period(&self, table: &mut Table, at: usize) {
        let Some((frequency, last)) = self
            .values
            .last()
            .filter(|&&last| last + 1 == at)
            .and_then(|&last| periods::read(&table.headers[last].name))
        else {
            return;
        };
        let header = &mut table.headers[at];
        let own = periods::within(last.year(), &header.written, Some(frequency))
            .filter(|own| own.0 == frequency && own.1 > last);
        if let Some((_, date)) = own.filter(|_| periods::read(&header.name).is_none() && frequency != Frequency::Year) {
            header.name = period::spell(frequency, date);
        }
    }

    fn take_period(&mut self, table: &mut Table, at: usize, options: &Options) -> Result<()> {
        self.complete_period(table, at);
        if self.date.is_some() && periods::within(2000, &table.headers[at].name, options.frequency).is_some() {
            self.values.push(at);
            return Ok(());
        }
        let header = &table.headers[at];
        let (name, is_repeated) =
            (&header.name, header.name != header.written && header.name.starts_with(&header.written));
        let is_period = !is_repeated && looks_like_date(name, options.date_format.as_deref());
        if !is_period
            && (name.starts_with(|c: char| c.is_ascii_digit())
                || (is_repeated && looks_like_date(&header.written, None)))
        {
            bail!(
                failed(format!(
                    "{}: the header {} looks like a period, but is repeated or is none",
                    table.name,
                    quoted(name)
                ))
                .hint(PERIODS)
            );
        }
        if self.date.is_some() && is_period && periods::read(name).is_none_or(|period| period.0 != Frequency::Year) {
            bail!(
                failed(format!("{}: the header {} is no year", table.name, quoted(name)))
                    .hint("with --wide and --date, the years go across")
            );
        }
        self.values.extend(is_period.then_some(at));
        self.unused.extend(
            (!is_period
                && !has_year(name)
                && (!self.values.is_empty() || name.ends_with(|c: char| c.is_ascii_digit())))
            .then_some(at),
        );
        self.doubtful.extend((!is_period && has_year(name)).then(|| quoted(name)));
        Ok(())
    }
}
