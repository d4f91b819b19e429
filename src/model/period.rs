//! Calendar frequencies, and periods numbered so that neighbours differ by one.

use jiff::civil::{Date, ISOWeekDate, Weekday};

use super::named_enum;
use super::value::parse_date;

/// The last day of a version that has no end.
pub const OPEN_END: &str = "2999-12-31";

named_enum! {
    Frequency {
        Year = "year",
        HalfYear = "half-year",
        Quarter = "quarter",
        Month = "month",
        Week = "week",
        Day = "day",
    }
}

const DAY: i64 = 86_400;

/// A Monday, so that weeks count from it too.
fn epoch() -> Date {
    Date::new(1, 1, 1).unwrap_or_default()
}

impl Frequency {
    /// The platform's calendar level, `DL`.
    pub fn level(self) -> i64 {
        match self {
            Self::Year => 1,
            Self::HalfYear => 2,
            Self::Quarter => 3,
            Self::Month => 4,
            Self::Day => 5,
            Self::Week => 7,
        }
    }

    pub fn of_level(level: i64) -> Option<Self> {
        <Self as super::Named>::ALL.iter().copied().find(|frequency| frequency.level() == level)
    }

    fn months(self) -> Option<i64> {
        [(Self::Year, 12), (Self::HalfYear, 6), (Self::Quarter, 3), (Self::Month, 1)]
            .into_iter()
            .find(|known| known.0 == self)
            .map(|known| known.1)
    }

    fn days(self) -> i64 {
        if self == Self::Week { 7 } else { 1 }
    }

    /// Whether a period of this frequency lies within one of `other`.
    pub fn fits_in(self, other: Self) -> bool {
        self == other || self == Self::Day || self.months().zip(other.months()).is_some_and(|(own, other)| own < other)
    }

    /// The number of the period that holds `date`.
    pub fn number(self, date: Date) -> i64 {
        match self.months() {
            Some(months) => (i64::from(date.year()) * 12 + i64::from(date.month()) - 1).div_euclid(months),
            None => (date.duration_since(epoch()).as_secs() / DAY).div_euclid(self.days()),
        }
    }

    pub fn first_day(self, number: i64) -> Option<Date> {
        match self.months() {
            Some(months) => {
                Date::new(i16::try_from(number * months / 12).ok()?, (number * months % 12) as i8 + 1, 1).ok()
            }
            None => epoch().checked_add(jiff::SignedDuration::from_secs(number * self.days() * DAY)).ok(),
        }
    }
}

/// The period that starts on `date`, as `parse` reads it.
pub fn spell(frequency: Frequency, date: Date) -> String {
    let (year, month) = (date.year(), date.month());
    match frequency {
        Frequency::Year => format!("{year:04}"),
        Frequency::HalfYear => format!("{year:04}H{}", (month + 5) / 6),
        Frequency::Quarter => format!("{year:04}Q{}", (month + 2) / 3),
        Frequency::Month => format!("{year:04}-{month:02}"),
        Frequency::Week => format!("{:04}W{:02}", date.iso_week_date().year(), date.iso_week_date().week()),
        Frequency::Day => date.to_string(),
    }
}

/// `2020`, `2020H1`, `2020Q1`, `2020-01`, `2020M01`, `2020W05` or a full date, with the period's first day.
pub fn parse(text: &str) -> Option<(Frequency, Date)> {
    if let Some(date) = parse_date(text) {
        return (date.year() > 0).then_some((Frequency::Day, date));
    }
    // The World Bank writes `1960 [YR1960]`.
    let (year, rest) = text.split(" [").next()?.split_at_checked(4)?;
    let digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let year: i16 = year.parse().ok().filter(|&number| number > 0 && digits(year))?;
    if rest.is_empty() {
        return Some((Frequency::Year, Date::new(year, 1, 1).ok()?));
    }
    let bare = rest.strip_prefix(['-', ' ']).unwrap_or(rest);
    let (frequency, number) = match bare.chars().next()?.to_ascii_uppercase() {
        'H' | 'S' => (Frequency::HalfYear, &bare[1..]),
        'Q' => (Frequency::Quarter, &bare[1..]),
        'M' => (Frequency::Month, &bare[1..]),
        'W' => (Frequency::Week, &bare[1..]),
        _ if rest.starts_with('-') => (Frequency::Month, bare),
        _ => return None,
    };
    let number: i8 = number.parse().ok().filter(|&parsed| parsed > 0 && digits(number))?;
    let first_day = match frequency.months() {
        Some(months) => Date::new(year, i8::try_from((i64::from(number) - 1) * months + 1).ok()?, 1).ok()?,
        None => ISOWeekDate::new(year, number, Weekday::Monday).ok()?.date(),
    };
    Some((frequency, first_day))
}
