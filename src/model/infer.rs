//! Finds the type in which every value of a column prints back as it was written.

use super::value::{Type, Value, parse_date, parse_real};

/// A double holds any decimal number of this many digits exactly.
const EXACT_DIGITS: usize = 15;
const MOST_DECIMALS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Decimals {
    Unseen,
    Always(u8),
    Mixed,
}

/// The types that all the values seen so far still fit.
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    integer: bool,
    shortest: bool,
    fixed: Decimals,
    date: bool,
    boolean: bool,
}

impl Default for Profile {
    fn default() -> Self {
        Self { integer: true, shortest: true, fixed: Decimals::Unseen, date: true, boolean: true }
    }
}

impl Profile {
    pub fn observe(&mut self, text: &str) {
        if text.is_empty() || self.is_text() {
            return;
        }
        self.date = self.date && parse_date(text).is_some();
        self.boolean = self.boolean && matches!(text, "true" | "false");
        let Some((digits, decimals)) = plain_number(text) else {
            (self.integer, self.shortest, self.fixed) = (false, false, Decimals::Mixed);
            return;
        };
        let exact = digits <= EXACT_DIGITS;
        let fits_integer = decimals == 0 && (exact || text.parse::<i64>().is_ok());
        self.integer &= fits_integer;
        self.shortest = self.shortest
            && (fits_integer || (decimals > 0 && !text.ends_with('0')))
            && (exact || prints_back(text, Type::Real));
        let fixed = (1..=MOST_DECIMALS).contains(&decimals).then_some(decimals as u8);
        self.fixed = match (self.fixed, fixed.filter(|&decimals| exact || prints_back(text, Type::Fixed(decimals)))) {
            (Decimals::Unseen, Some(decimals)) => Decimals::Always(decimals),
            (Decimals::Always(seen), Some(decimals)) if seen == decimals => self.fixed,
            _ => Decimals::Mixed,
        };
    }

    pub fn is_empty(&self) -> bool {
        self.fixed == Decimals::Unseen
    }

    pub fn is_text(&self) -> bool {
        !(self.integer || self.shortest || self.date || self.boolean) && self.fixed == Decimals::Mixed
    }

    pub fn fits(&self, ty: Type) -> bool {
        match ty {
            Type::Integer => self.integer,
            Type::Real => self.shortest,
            Type::Fixed(decimals) => self.is_empty() || self.fixed == Decimals::Always(decimals),
            Type::Date => self.date,
            Type::Boolean => self.boolean,
            Type::Text => true,
            Type::Blob => self.is_empty(),
        }
    }

    pub fn narrowest(&self) -> Type {
        match self.fixed {
            Decimals::Unseen => Type::Text,
            _ if self.integer => Type::Integer,
            _ if self.shortest => Type::Real,
            Decimals::Always(decimals) => Type::Fixed(decimals),
            _ if self.date => Type::Date,
            _ if self.boolean => Type::Boolean,
            _ => Type::Text,
        }
    }
}

/// The digits and decimals of a number written without sign games, leading zeros or an exponent.
fn plain_number(text: &str) -> Option<(usize, usize)> {
    let unsigned = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let whole = unsigned.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let decimals = match &unsigned[whole..] {
        [] => 0,
        [b'.', rest @ ..] if !rest.is_empty() && rest.iter().all(u8::is_ascii_digit) => rest.len(),
        _ => return None,
    };
    let negative_zero = unsigned.len() < text.len() && unsigned.iter().all(|byte| matches!(byte, b'0' | b'.'));
    (whole > 0 && (whole == 1 || unsigned[0] != b'0') && !negative_zero).then_some((whole + decimals, decimals))
}

fn prints_back(text: &str, ty: Type) -> bool {
    parse_real(text).is_some_and(|number| ty.print(&Value::Real(number)) == text)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inferred(values: &[&str]) -> Type {
        let mut profile = Profile::default();
        values.iter().for_each(|value| profile.observe(value));
        profile.narrowest()
    }

    #[test]
    fn a_type_is_given_only_where_values_print_back() {
        assert_eq!(inferred(&["12", "", "-3"]), Type::Integer);
        assert_eq!(inferred(&["12", "1.5", "25760683041.085651"]), Type::Text);
        assert_eq!(inferred(&["12", "1.5", "0.30000000000000004"]), Type::Real);
        assert_eq!(inferred(&["1.10", "2.25"]), Type::Fixed(2));
        assert_eq!(inferred(&["2020-02-29"]), Type::Date);
        assert_eq!(inferred(&["true", "false"]), Type::Boolean);
        let texts: [&[&str]; 9] = [
            &["007"],
            &["1.10", "1.1"],
            &["10000000000000000000"],
            &["-0"],
            &["1e5"],
            &["+1"],
            &[" 1"],
            &["2021-02-29"],
            &["9007199254740993", "0.5"],
        ];
        for values in texts {
            assert_eq!(inferred(values), Type::Text, "{values:?}");
        }
    }
}
