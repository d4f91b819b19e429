//! A string: units of UTF-16, as the platform counts them.

use std::rc::Rc;

use smallvec::SmallVec;

use super::fault::{Outcome, fatal};
use super::memory::{self, Charge};
use crate::model::error::failed;
use crate::model::limits::FORE_STRING_CHARS;

#[derive(Clone, Default)]
pub struct Text(Rc<Units>);

#[derive(Clone, Default)]
struct Units(SmallVec<[u16; 12]>, Charge);

/// Before making a string so long.
#[inline]
pub fn require_length(length: usize) -> Outcome<()> {
    require_limit(length).and_then(|()| memory::require(2 * length))
}

#[inline]
pub fn require_limit(length: usize) -> Outcome<()> {
    match length > FORE_STRING_CHARS {
        true => Err(fatal(failed(format!("a string is longer than the limit of {FORE_STRING_CHARS} characters")))),
        false => Ok(()),
    }
}

impl Text {
    pub fn of(text: &str) -> Self {
        if text.is_ascii() { text.bytes().map(u16::from).collect() } else { text.encode_utf16().collect() }
    }

    pub fn checked(text: &str) -> Outcome<Self> {
        require_length(text.chars().count()).map(|()| Self::of(text))
    }

    /// In place, where nothing else holds the string.
    #[inline]
    pub fn append(&mut self, more: &[u16]) -> Outcome<()> {
        match Rc::get_mut(&mut self.0) {
            Some(Units(units, charge)) => {
                if units.len() + more.len() > units.capacity() {
                    require_length(units.len() + more.len())?;
                    units.reserve(more.len());
                    charge.set(2 * units.capacity());
                }
                if let [unit] = more { units.push(*unit) } else { units.extend_from_slice(more) }
            }
            None => *self = Self::joined(&[self, more])?,
        }
        Ok(())
    }

    #[inline]
    pub fn append_digits(&mut self, number: i32) -> Outcome<()> {
        itoa::Buffer::new().format(number).bytes().try_for_each(|digit| self.append(&[digit.into()]))
    }

    #[inline]
    pub fn joined(parts: &[&[u16]]) -> Outcome<Self> {
        let length = parts.iter().map(|part| part.len()).sum();
        require_length(length)?;
        let mut units = SmallVec::with_capacity(length);
        parts.iter().for_each(|part| units.extend_from_slice(part));
        Ok(Self(Rc::new(Units(units, Charge::of(2 * length)))))
    }

    pub fn is_same_as(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl FromIterator<u16> for Text {
    #[inline]
    fn from_iter<T: IntoIterator<Item = u16>>(units: T) -> Self {
        let units = SmallVec::from_iter(units);
        let charge = Charge::of(2 * units.capacity());
        Self(Rc::new(Units(units, charge)))
    }
}

impl std::ops::Deref for Text {
    type Target = [u16];

    #[inline]
    fn deref(&self) -> &[u16] {
        &self.0.0
    }
}

impl std::fmt::Display for Text {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&String::from_utf16_lossy(self))
    }
}

/// The places where `part` starts, without overlaps, in time that grows with the two lengths only.
pub fn places<'a>(text: &'a [u16], part: &'a [u16]) -> impl Iterator<Item = usize> + 'a {
    let mut fallback = vec![0; part.len()];
    let step = move |fallback: &[usize], mut matched: usize, unit: u16| {
        while matched > 0 && part[matched] != unit {
            matched = fallback[matched - 1];
        }
        matched + usize::from(part[matched] == unit)
    };
    for at in 1..part.len() {
        fallback[at] = step(&fallback, fallback[at - 1], part[at]);
    }
    let mut matched = 0;
    text.iter().enumerate().take_while(move |_| !part.is_empty()).filter_map(move |(at, &unit)| {
        matched = step(&fallback, matched, unit);
        (matched == part.len()).then(|| at + 1 - std::mem::take(&mut matched))
    })
}
