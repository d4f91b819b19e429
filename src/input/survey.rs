//! Finds how a column is spelled. It is read one way throughout, and never on a guess.

use super::near_miss::NearMiss;
use super::options::Options;
use super::regional::{DateOrder, DecimalMark, Spelling};
use crate::model::infer::Profile;
use crate::model::value::{Type, is_rounded_as_real, parse_date, parse_real};

/// What is known of a file's spelling before its values are seen.
#[derive(Clone, Copy)]
pub struct Region {
    date_order: Option<DateOrder>,
    decimal: Option<DecimalMark>,
    origin: Origin,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Delimited(u8),
    /// Its numbers are numbers, though people also type them as text.
    Workbook,
    /// Its text is only ever text.
    Json,
    /// Text with nothing between the cells that would hint at a region.
    Fields,
}

impl Region {
    pub fn new(options: &Options, origin: Origin) -> Self {
        Self { date_order: options.date_order, decimal: options.decimal, origin }
    }

    pub fn is_delimited(self) -> bool {
        matches!(self.origin, Origin::Delimited(_))
    }
}

struct Candidate {
    spelling: Spelling,
    profile: Profile,
}

/// Watches a column's values, to find how it is spelled and which type it has.
pub struct Survey {
    region: Region,
    plain: Profile,
    /// The spellings that every value so far has fitted.
    candidates: Vec<Candidate>,
    /// A value that two candidates read differently.
    doubtful: Option<String>,
    /// A value that is not plainly a number or date.
    first_regional: Option<String>,
    /// Groups of digits alone, such as `45 286 585`, may be a code.
    surely_numbers: bool,
    /// A number with more digits than a real keeps.
    pub too_long: Option<String>,
    pub near_miss: NearMiss,
}

pub struct Reading {
    pub spelling: Spelling,
    pub profile: Profile,
    /// Where two spellings fit: a value that shows it, and the option that settles it.
    pub doubt: Option<(String, &'static str)>,
}

impl Survey {
    pub fn new(region: Region) -> Self {
        let marks = [DecimalMark::Comma, DecimalMark::Point]
            .into_iter()
            .filter(|&mark| region.decimal.is_none_or(|given| given == mark));
        let orders = [DateOrder::DayFirst, DateOrder::MonthFirst]
            .into_iter()
            .filter(|&order| region.date_order.is_none_or(|given| given == order));
        let spellings = marks.map(Spelling::Number).chain(orders.map(Spelling::Date));
        let candidates = spellings.map(|spelling| Candidate { spelling, profile: Profile::default() }).collect();
        Self {
            region,
            plain: Profile::default(),
            candidates,
            doubtful: None,
            first_regional: None,
            surely_numbers: false,
            too_long: None,
            near_miss: NearMiss::default(),
        }
    }

    #[inline]
    pub fn observe(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        self.plain.observe(text);
        self.near_miss.observe(text, self.plain.is_text());
        if self.too_long.is_none() && is_rounded_as_real(text) {
            self.too_long = Some(text.to_owned());
        }
        // While the only spelling left is the plain one, the plain profile stands in for it.
        let is_plain_so_far = self.first_regional.is_none() && !self.plain.is_text();
        if is_plain_so_far
            && (self.has_plain_decimals() || self.plain.fits(Type::Integer) || self.plain.fits(Type::Date))
        {
            self.surely_numbers = true;
            let plain = self.plain;
            self.candidates.retain_mut(|candidate| {
                candidate.profile = plain;
                matches!(candidate.spelling, Spelling::Date(_)) == plain.fits(Type::Date)
            });
        } else if !self.candidates.is_empty() && !text.trim().is_empty() {
            self.try_spellings(text);
        }
    }

    fn try_spellings(&mut self, text: &str) {
        let mut readings = Vec::new();
        self.candidates.retain_mut(|candidate| {
            let plain = candidate.spelling.rewrite(text).inspect(|plain| candidate.profile.observe(plain));
            readings.extend(plain.clone());
            plain.is_some()
        });
        let bare = text.trim();
        let is_regional = (parse_real(bare).is_none() && parse_date(bare).is_none())
            || (self.region.decimal == Some(DecimalMark::Comma) && bare.contains('.'));
        if is_regional && self.first_regional.is_none() {
            self.first_regional = Some(text.to_owned());
        }
        self.surely_numbers |= !bare.contains(' ') || bare.contains([',', '.']);
        if self.doubtful.is_none() && readings.windows(2).any(|pair| pair[0] != pair[1]) {
            self.doubtful = Some(text.to_owned());
        }
    }

    /// Whether a decimal point is the only mark that still fits.
    pub fn has_plain_decimals(&self) -> bool {
        matches!(self.candidates.as_slice(), [Candidate { spelling: Spelling::Number(DecimalMark::Point), .. }])
    }

    /// Files with semicolons mostly come from regions where a point groups digits.
    pub fn caution(&self) -> Option<String> {
        let value = self.doubtful.as_ref().filter(|_| {
            self.first_regional.is_none() && self.candidates.len() > 1 && self.region.origin == Origin::Delimited(b';')
        })?;
        Some(format!("the point in {value} was read as a decimal point; if it groups digits, give --decimal comma"))
    }

    /// Whether numbers came as numbers, which have no trailing zeros to keep.
    pub fn is_typed(&self) -> bool {
        matches!(self.region.origin, Origin::Workbook | Origin::Json)
    }

    /// A value such as `356,064`, which may be a list, where no value of the column has decimals.
    pub fn possible_list(&self, reading: &Reading) -> Option<&String> {
        let is_grouped = reading.spelling == Spelling::Number(DecimalMark::Point) && self.region.decimal.is_none();
        self.first_regional
            .as_ref()
            .filter(|value| is_grouped && value.contains(',') && reading.profile.fits(Type::Integer))
    }

    pub fn is_empty(&self) -> bool {
        self.plain.is_empty()
    }

    /// `wanted` is the type that the column is known to have, if any.
    pub fn reading(&self, wanted: Option<Type>) -> Reading {
        let plain = |doubt| Reading { spelling: Spelling::Plain, profile: self.plain, doubt };
        let Region { decimal, origin, date_order } = self.region;
        let is_asked = wanted.is_some() || decimal.is_some() || date_order.is_some();
        if self.first_regional.is_none()
            || matches!(wanted, Some(Type::Text | Type::Blob))
            || (origin == Origin::Json && !is_asked)
        {
            return plain(None);
        }
        let chosen = match (self.candidates.as_slice(), &self.doubtful) {
            ([], _) => return plain(None),
            ([only], _) | ([only, ..], None) => only,
            ([first, ..], Some(value)) => match first.spelling {
                Spelling::Number(DecimalMark::Comma) if origin == Origin::Delimited(b';') => first,
                Spelling::Date(_) => return plain(Some((value.clone(), "--date-order dmy or --date-order mdy"))),
                _ => return plain(Some((value.clone(), "--decimal comma or --decimal point"))),
            },
        };
        let is_evident = match chosen.spelling {
            // Between commas, "1,5" is as likely a list.
            Spelling::Number(DecimalMark::Comma) => self.surely_numbers && origin != Origin::Delimited(b','),
            Spelling::Number(DecimalMark::Point) => self.surely_numbers,
            _ => true,
        };
        if wanted.is_some() || (!chosen.profile.is_text() && (is_evident || decimal.is_some())) {
            Reading { spelling: chosen.spelling, profile: chosen.profile, doubt: None }
        } else {
            plain(
                self.first_regional
                    .clone()
                    .filter(|_| !chosen.profile.is_text())
                    .map(|value| (value, "--decimal comma or --decimal point")),
            )
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(delimiter: u8, values: &[&str]) -> (Vec<String>, bool) {
        let mut survey = Survey::new(Region::new(&Options::default(), Origin::Delimited(delimiter)));
        values.iter().for_each(|value| survey.observe(value));
        let reading = survey.reading(None);
        (values.iter().map(|value| reading.spelling.plain(value).into_owned()).collect(), reading.doubt.is_some())
    }

    #[test]
    fn a_column_is_rewritten_only_where_one_spelling_fits() {
        let cases: [(u8, &[&str], &[&str], bool); 10] = [
            (b';', &["7", "1,5", "1 250,25"], &["7", "1.5", "1250.25"], false),
            (b';', &["1.250,25", "3,125"], &["1250.25", "3.125"], false),
            (b';', &["1,234"], &["1.234"], false),
            (b',', &["1.5", "1,250.25"], &["1.5", "1250.25"], false),
            (b',', &["1,234"], &["1,234"], true),
            (b',', &["1,5"], &["1,5"], true),
            (b';', &["45 286 585"], &["45 286 585"], true),
            (b',', &["01.02.2020", "31.12.2020"], &["2020-02-01", "2020-12-31"], false),
            (b',', &["2020-03-04", "1/2/2020", "12/31/2020"], &["2020-03-04", "2020-01-02", "2020-12-31"], false),
            (b',', &["01/02/2020"], &["01/02/2020"], true),
        ];
        for (delimiter, values, plain, in_doubt) in cases {
            assert_eq!(
                read(delimiter, values),
                (plain.iter().map(|text| text.to_string()).collect(), in_doubt),
                "{values:?}"
            );
        }
    }
}
