//! Numbers and dates as regions spell them.

use std::borrow::Cow;

use jiff::civil::Date;

use crate::model::named_enum;
use crate::model::value::parse_real;

named_enum! {
    DateOrder {
        DayFirst = "dmy",
        MonthFirst = "mdy",
    }
}

named_enum! {
    DecimalMark {
        Point = "point",
        Comma = "comma",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spelling {
    Plain,
    Number(DecimalMark),
    Date(DateOrder),
}

const SPACES: [char; 4] = [' ', '\u{a0}', '\u{202f}', '\u{2009}'];

impl Spelling {
    /// The plain form of `text`. What is not spelled this way stays as it is.
    #[inline]
    pub fn plain(self, text: &str) -> Cow<'_, str> {
        if self == Self::Plain { text.into() } else { self.rewrite(text).map_or(text.into(), Cow::Owned) }
    }

    pub(in crate::input) fn rewrite(self, text: &str) -> Option<String> {
        match self {
            Self::Plain => Some(text.to_owned()),
            Self::Number(mark) => plain_number(text.trim(), mark),
            Self::Date(order) => plain_date(text.trim(), order).map(|date| date.to_string()),
        }
    }

    pub fn describe(self) -> Option<&'static str> {
        Some(match self {
            Self::Plain => return None,
            Self::Number(DecimalMark::Comma) => {
                "numbers with a decimal comma or grouped digits; --decimal overrides it"
            }
            Self::Number(DecimalMark::Point) => "numbers with grouped digits; --decimal overrides it",
            Self::Date(DateOrder::DayFirst) => {
                "dates that were rewritten, taking the day before the month unless the year is first; --date-order overrides it"
            }
            Self::Date(DateOrder::MonthFirst) => {
                "dates that were rewritten, taking the month before the day; --date-order overrides it"
            }
        })
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn plain_number(text: &str, mark: DecimalMark) -> Option<String> {
    let (point, other) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (sign, unsigned) = text.strip_prefix(['-', '\u{2212}']).map_or(("", text), |rest| ("-", rest));
    let (mantissa, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let (whole, decimals) =
        mantissa.split_once(point).map_or((mantissa, None), |(whole, decimals)| (whole, Some(decimals)));
    let groups: Vec<&str> = match whole.chars().find(|c| !c.is_ascii_digit()) {
        None => vec![whole],
        Some(separator) if separator == other || separator == '\'' || SPACES.contains(&separator) => {
            whole.split(separator).collect()
        }
        Some(_) => return None,
    };
    let is_grouped_well = groups.len() == 1
        || (groups[0].len() <= 3 && !groups[0].starts_with('0') && groups[1..].iter().all(|group| group.len() == 3));
    let plain = format!(
        "{sign}{}{}{exponent}",
        groups.concat(),
        decimals.map(|decimals| format!(".{decimals}")).unwrap_or_default()
    );
    (is_grouped_well && groups.iter().copied().chain(decimals).all(is_digits) && parse_real(&plain).is_some())
        .then_some(plain)
}

/// A date with a year of four digits, first or last. A time of midnight after it says nothing.
pub fn plain_date(text: &str, order: DateOrder) -> Option<Date> {
    let (day, time) = text.split_once([' ', 'T']).unwrap_or((text, ""));
    let is_midnight = time.bytes().all(|byte| b"0:.Z".contains(&byte)) || time == "12:00:00 AM";
    let separator = day.chars().find(|c| ['.', '/', '-'].contains(c))?;
    let parts: Vec<&str> = day.split(separator).collect();
    let (year, month, day) = match (parts.as_slice(), order) {
        (&[year, month, day], _) if year.len() == 4 => (year, month, day),
        (&[day, month, year], DateOrder::DayFirst) | (&[month, day, year], DateOrder::MonthFirst) => (year, month, day),
        _ => return None,
    };
    let is_shaped =
        is_midnight && year.len() == 4 && month.len() <= 2 && day.len() <= 2 && parts.iter().copied().all(is_digits);
    is_shaped.then(|| Date::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?).ok())?
}
