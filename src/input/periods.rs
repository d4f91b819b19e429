//! Periods as people and SDMX write them.

use jiff::civil::Date;

use crate::model::period::{self, Frequency};
use crate::model::text::without_footnote_marks;

/// English, Russian in two cases, German, French, Spanish, Italian and Portuguese.
const MONTHS: [&str; 12] = [
    "january январь января januar jänner janvier enero gennaio janeiro",
    "february февраль февраля februar février fevrier febrero febbraio fevereiro",
    "march март марта märz mars marzo março",
    "april апрель апреля avril abril aprile",
    "may май мая mai mayo maggio maio",
    "june июнь июня juni juin junio giugno junho",
    "july июль июля juli juillet julio luglio julho",
    "august август августа août aout agosto",
    "september сентябрь сентября septembre septiembre settembre setembro",
    "october октябрь октября oktober octobre octubre ottobre outubro",
    "november ноябрь ноября novembre noviembre novembro",
    "december декабрь декабря dezember décembre decembre diciembre dicembre dezembro",
];
const ROMAN: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];
/// Words that say nothing but that a year or a day is meant.
const IDLE: [&str; 13] = ["г", "гг", "год", "года", "fy", "cy", "yr", "year", "de", "st", "nd", "rd", "th"];

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Year(i16),
    /// With the number of its digits.
    Number(i16, usize),
    Month(i16),
    Unit(Frequency),
}

fn month(word: &str) -> Option<i16> {
    let mut fitting = (1..)
        .zip(MONTHS)
        .filter(|(_, names)| word.chars().count() >= 3 && names.split(' ').any(|name| name.starts_with(word)));
    fitting.next().filter(|_| fitting.next().is_none()).map(|found| found.0)
}

fn unit(word: &str) -> Option<Frequency> {
    let starts = |names: &[&str]| names.iter().any(|name| word.starts_with(name));
    Some(match word {
        "q" | "t" | "qtr" | "кв" => Frequency::Quarter,
        "h" | "s" | "half" | "hj" => Frequency::HalfYear,
        "m" => Frequency::Month,
        "w" | "week" | "kw" => Frequency::Week,
        "d" => Frequency::Day,
        "a" => Frequency::Year,
        _ if starts(&["quart", "кварт", "trim"]) => Frequency::Quarter,
        _ if starts(&["полуг", "semest", "halbj"]) => Frequency::HalfYear,
        _ => return None,
    })
}

fn tokens(text: &str) -> Option<Vec<Token>> {
    let chars = Vec::from_iter(text.to_lowercase().chars());
    let mut found = Vec::new();
    for run in chars
        .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit() && a.is_alphabetic() == b.is_alphabetic())
        .map(String::from_iter)
    {
        let number = |part: &str| part.parse::<i16>().ok().map(|number| Token::Number(number, part.len()));
        if run.starts_with(|c: char| c.is_ascii_digit()) {
            let (year, rest) = run.split_at_checked(4).filter(|_| [4, 6, 8].contains(&run.len())).unwrap_or(("", &run));
            found.extend(year.parse().ok().map(Token::Year));
            let parts = if year.is_empty() {
                vec![rest]
            } else {
                Vec::from_iter([rest.get(..2), rest.get(2..4)].into_iter().flatten())
            };
            found.extend(parts.into_iter().map(number).collect::<Option<Vec<_>>>()?);
        } else if !run.starts_with(char::is_alphabetic) {
            run.chars().all(|c| c.is_whitespace() || "-–/.,_".contains(c)).then_some(())?;
        } else if !IDLE.contains(&run.as_str()) {
            let roman = (1..).zip(ROMAN).find(|known| known.1 == run).map(|known| Token::Number(known.0, 0));
            found.push(roman.or(unit(&run).map(Token::Unit)).or_else(|| month(&run).map(Token::Month))?);
        }
    }
    Some(found)
}

/// The `number`th such period of the year.
fn nth(frequency: Frequency, year: i16, number: i16) -> Option<(Frequency, Date)> {
    let mark = match frequency {
        Frequency::Year => return (number == 1).then(|| period::parse(&format!("{year:04}")))?,
        Frequency::Day => {
            return Some((frequency, Date::new(year, 1, 1).ok()?.with().day_of_year(number).build().ok()?));
        }
        Frequency::HalfYear => 'H',
        Frequency::Quarter => 'Q',
        Frequency::Month => 'M',
        Frequency::Week => 'W',
    };
    period::parse(&format!("{year:04}{mark}{number}"))
}

/// Without a footnote's mark at its end.
fn unmarked(text: &str) -> &str {
    let text = without_footnote_marks(text.trim()).trim_end();
    text.rsplit_once('(').filter(|(_, mark)| mark.len() <= 3 && mark.ends_with(')')).map_or(text, |(text, _)| text)
}

/// The frequency that its spelling shows, and its first day. A year that spans two is the first of them.
#[inline]
pub fn read(text: &str) -> Option<(Frequency, Date)> {
    period::parse(text).or_else(|| read_words(Some(unmarked(text)).filter(|text| text.len() < 60)?))
}

fn read_words(text: &str) -> Option<(Frequency, Date)> {
    use Token::{Month, Number, Unit, Year};
    let day = |year, month: i16, day: i16| {
        Some((Frequency::Day, Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()?))
    };
    let found = match tokens(text)?[..] {
        [Year(year)] if !text.starts_with(['-', '.']) => nth(Frequency::Year, year, 1),
        [Year(year), Year(next)] if next == year + 1 => nth(Frequency::Year, year, 1),
        [Year(year), Number(next, 2)]
            if next == (year + 1) % 100 && (!(1..=12).contains(&next) || text.starts_with(char::is_alphabetic)) =>
        {
            nth(Frequency::Year, year, 1)
        }
        [Year(year), Number(month, 2)]
        | [Number(month, 1 | 2), Year(year)]
        | [Year(year), Month(month)]
        | [Month(month), Year(year)] => nth(Frequency::Month, year, month),
        [Year(year), Unit(unit), Number(number, _)]
        | [Unit(unit), Number(number, _), Year(year)]
        | [Number(number, _), Unit(unit), Year(year)]
        | [Year(year), Number(number, _), Unit(unit)] => nth(unit, year, number),
        [Year(year), Number(month, 2), Number(number, 2)]
        | [Number(number, 1 | 2), Month(month), Year(year)]
        | [Month(month), Number(number, 1 | 2), Year(year)]
        | [Year(year), Month(month), Number(number, 1 | 2)] => day(year, month, number),
        _ => None,
    };
    found.filter(|(_, date)| (1000..3000).contains(&date.year()))
}

/// The year of `2008-09`, which may be a month or a financial year.
pub fn spanning_year(text: &str) -> Option<Date> {
    let (year, next) = text.split_once(['-', '/']).filter(|(year, next)| (year.len(), next.len()) == (4, 2))?;
    let (year, next): (i16, i16) = (year.parse().ok()?, next.parse().ok()?);
    (next == (year + 1) % 100).then(|| Date::new(year, 1, 1).ok())?
}

/// A month or quarter by itself, in the year of another cell. A bare number is a month, and a Roman one a quarter,
/// unless `frequency` says otherwise.
pub fn within(year: i16, label: &str, frequency: Option<Frequency>) -> Option<(Frequency, Date)> {
    match tokens(unmarked(label))?[..] {
        [Token::Month(month)] => nth(Frequency::Month, year, month),
        [Token::Unit(unit), Token::Number(number, _)] | [Token::Number(number, _), Token::Unit(unit)] => {
            nth(unit, year, number)
        }
        [Token::Number(number, digits)] => {
            nth(frequency.unwrap_or(if digits == 0 { Frequency::Quarter } else { Frequency::Month }), year, number)
        }
        _ => None,
    }
}

/// By a format of `strptime`. Its finest part gives the frequency.
pub fn read_as(format: &str, text: &str) -> Option<(Frequency, Date)> {
    let parts = jiff::fmt::strtime::parse(format, text).ok()?;
    match (parts.to_date(), parts.year(), parts.month(), parts.day()) {
        (Ok(date), ..) => (date.year() > 0).then_some((Frequency::Day, date)),
        (_, Some(year), Some(month), None) => nth(Frequency::Month, year, month.into()),
        (_, Some(year), None, None) => nth(Frequency::Year, year, 1),
        _ => None,
    }
}
