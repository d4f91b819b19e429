//! `DateTime` and `TimeSpan`.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time};

use super::fault::{Class, Outcome};

pub const DAY: i64 = 86_400_000;
const ORIGIN: DateTime = DateTime::constant(1899, 12, 30, 0, 0, 0, 0);

/// Milliseconds since the platform's day zero, within the years 100 to 9999.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Moment(i64);

impl Moment {
    pub const FIRST: Self = Self(-657_434 * DAY);
    pub const LAST: Self = Self(2_958_466 * DAY - 1);

    pub fn new(milliseconds: i64) -> Outcome<Self> {
        let moment = Some(Self(milliseconds)).filter(|moment| (Self::FIRST..=Self::LAST).contains(moment));
        moment.ok_or_else(|| Class::OutOfRange.fault("a date must be in the years 100 to 9999"))
    }

    pub fn of(civil: impl Into<DateTime>) -> Outcome<Self> {
        Self::new(civil.into().duration_since(ORIGIN).as_millis() as i64)
    }

    pub fn of_days(days: f64) -> Outcome<Self> {
        Self::new(if days.is_nan() { i64::MAX } else { (days * DAY as f64).round() as i64 })
    }

    pub fn milliseconds(self) -> i64 {
        self.0
    }

    pub fn days(self) -> f64 {
        self.0 as f64 / DAY as f64
    }

    pub fn plus(self, milliseconds: i64) -> Outcome<Self> {
        Self::new(self.0.saturating_add(milliseconds))
    }

    pub fn civil(self) -> DateTime {
        ORIGIN.saturating_add(SignedDuration::from_millis(self.0))
    }

    /// `31.12.2024`, with or without a time; a time alone; or as ISO 8601 has it.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let (day, time) = match text.split_once([' ', 'T']) {
            Some((day, time)) => (day, time.trim()),
            None if text.contains(':') => ("30.12.1899", text),
            None => (text, "0:0"),
        };
        let has_year_first = day.find(['.', '-']) == Some(4);
        let format = if has_year_first { if day.contains('-') { "%Y-%m-%d" } else { "%Y.%m.%d" } } else { "%d.%m.%Y" };
        // A year of two digits would be read as one of the first century.
        let day = Date::strptime(format, day).ok().filter(|day| day.year() >= 100)?;
        let time = ["%H:%M:%S%.f", "%H:%M"].iter().find_map(|format| Time::strptime(format, time).ok())?;
        Self::of(day.to_datetime(time)).ok()
    }

    /// As a repository keeps it: a day alone where the time is midnight.
    pub fn iso(self) -> String {
        self.civil().strftime(if self.0 % DAY == 0 { "%Y-%m-%d" } else { "%Y-%m-%d %H:%M:%S%.f" }).to_string()
    }
}

pub fn print_span(milliseconds: i64) -> String {
    let (sign, whole) = (if milliseconds < 0 { "-" } else { "" }, milliseconds.unsigned_abs());
    let [days, hours, minutes, seconds] =
        [whole / DAY as u64, whole / 3_600_000 % 24, whole / 60_000 % 60, whole / 1000 % 60];
    format!("{sign}{days}.{hours:02}:{minutes:02}:{seconds:02}.{:03}", whole % 1000)
}
