//! Finds an element of the file by its code. Only a table of places stays in memory; past a size, the codes lie on disk.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fs::File;
use std::hash::BuildHasher;
use std::io::{Seek, SeekFrom, Write};
use std::sync::OnceLock;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use anyhow::{Context, Result};
use hashbrown::{DefaultHashBuilder, HashTable};

use crate::model::limits::MIB;
use crate::model::packed_integers::PackedIntegers;
use crate::system::files::read_exact_at;
use crate::system::spool::NO_ROOM;

/// A test must be able to reach the disk.
const IN_MEMORY: usize = if cfg!(test) { 100 } else { 12 * MIB };
const READ_AT_ONCE: usize = 1024;

/// All the codes, one after another.
#[derive(Default)]
struct Texts {
    ends: PackedIntegers,
    /// The earlier ones.
    file: Option<File>,
    in_file: usize,
    recent: Vec<u8>,
}

impl Texts {
    fn push(&mut self, code: &[u8]) -> Result<()> {
        if self.recent.len() >= IN_MEMORY {
            let file = match &mut self.file {
                Some(file) => file,
                none => none.insert(tempfile::tempfile().context(NO_ROOM)?),
            };
            file.seek(SeekFrom::End(0)).and_then(|_| file.write_all(&self.recent)).context(NO_ROOM)?;
            self.in_file += self.recent.len();
            self.recent.clear();
        }
        self.recent.extend_from_slice(code);
        self.ends.push((self.in_file + self.recent.len()) as i64);
        Ok(())
    }

    #[inline]
    fn start(&self, place: usize) -> usize {
        place.checked_sub(1).map_or(0, |before| self.ends.get(before) as usize)
    }

    #[inline]
    fn between(&self, start: usize, end: usize) -> Result<Cow<'_, [u8]>> {
        let Some(file) = self.file.as_ref().filter(|_| start < self.in_file) else {
            return Ok(self.recent[start - self.in_file..end - self.in_file].into());
        };
        let mut bytes = vec![0; end.min(self.in_file) - start];
        read_exact_at(file, &mut bytes, start as u64)?;
        bytes.extend_from_slice(&self.recent[..end.saturating_sub(self.in_file)]);
        Ok(bytes.into())
    }

    #[inline]
    fn get(&self, place: u32) -> Result<Cow<'_, [u8]>> {
        self.between(self.start(place as usize), self.start(place as usize + 1))
    }

    fn each(&self, mut visit: impl FnMut(u32, &[u8]) -> Result<()>) -> Result<()> {
        for first in (0..self.ends.len()).step_by(READ_AT_ONCE) {
            let (places, offset) = (first..self.ends.len().min(first + READ_AT_ONCE), self.start(first));
            let (bytes, mut start) = (self.between(offset, self.start(places.end))?, 0);
            for place in places {
                let end = self.start(place + 1) - offset;
                visit(place as u32, &bytes[std::mem::replace(&mut start, end)..end])?;
            }
        }
        Ok(())
    }
}

#[derive(Default)]
pub struct Codes {
    texts: Texts,
    /// While the codes rise, none can be repeated and halving finds one. The table is made when that ends, or stops paying.
    places: OnceLock<HashTable<u32>>,
    hasher: DefaultHashBuilder,
    highest: Vec<u8>,
    /// The place after the one that halving found last, and how many codes it has read in all.
    next_guess: AtomicUsize,
    compared: AtomicUsize,
}

impl Codes {
    #[inline]
    fn find(&self, places: &HashTable<u32>, hash: u64, code: &[u8]) -> Result<Option<u32>> {
        for &place in places.iter_hash(hash) {
            if *self.texts.get(place)? == *code {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }

    fn find_by_halving(&self, code: &[u8]) -> Result<Option<u32>> {
        let (mut low, mut high) = (0, self.texts.ends.len());
        let mut middle = self.next_guess.load(Relaxed).min(high.saturating_sub(1));
        while low < high {
            self.compared.fetch_add(1, Relaxed);
            match (*self.texts.get(middle as u32)?).cmp(code) {
                Ordering::Less => low = middle + 1,
                Ordering::Greater => high = middle,
                Ordering::Equal => {
                    self.next_guess.store(middle + 1, Relaxed);
                    return Ok(Some(middle as u32));
                }
            }
            middle = low.midpoint(high);
        }
        Ok(None)
    }

    #[inline]
    pub fn place_of(&self, code: &str) -> Result<Option<u32>> {
        let (code, count) = (code.as_bytes(), self.texts.ends.len());
        let places = match self.places.get() {
            Some(places) => places,
            None if *code > *self.highest => return Ok(None),
            None if self.compared.load(Relaxed) <= count + READ_AT_ONCE => return self.find_by_halving(code),
            None => self.table_with_room(count).map(|table| self.places.get_or_init(|| table))?,
        };
        self.find(places, self.hasher.hash_one(code), code)
    }

    /// Gives the code the next place. If it has one already, gives that.
    #[inline]
    pub fn add(&mut self, code: &str) -> Result<Option<u32>> {
        const SMALL: usize = 1 << 19;
        let (code, count) = (code.as_bytes(), self.texts.ends.len());
        if self.places.get().is_none() && *code > *self.highest {
            code.clone_into(&mut self.highest);
            return self.texts.push(code).map(|()| None);
        }
        if self.places.get().is_none_or(|places| places.len() == places.capacity()) {
            // The old table goes first, and the codes are read in their order: the table's own way would hold both, and seek for each code.
            self.places.take();
            self.places = self.table_with_room(if count < SMALL { 8 * count + 1 } else { 2 * count })?.into();
        }
        let hash = self.hasher.hash_one(code);
        if let Some(known) = self.places.get().map_or(Ok(None), |places| self.find(places, hash, code))? {
            return Ok(Some(known));
        }
        if let Some(places) = self.places.get_mut() {
            places.insert_unique(hash, count as u32, |_| unreachable!("the table has room"));
        }
        self.texts.push(code).map(|()| None)
    }

    fn table_with_room(&self, capacity: usize) -> Result<HashTable<u32>> {
        let mut places = HashTable::with_capacity(capacity);
        self.texts.each(|place, code| {
            places.insert_unique(self.hasher.hash_one(code), place, |_| unreachable!("the table has room"));
            Ok(())
        })?;
        Ok(places)
    }

    pub fn at(&self, place: u32) -> Result<String> {
        Ok(String::from_utf8(self.texts.get(place)?.into_owned())?)
    }

    /// In order of place.
    pub fn each(&self, mut visit: impl FnMut(u32, &str) -> Result<()>) -> Result<()> {
        self.texts.each(|place, code| visit(place, std::str::from_utf8(code)?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_are_found_in_memory_and_on_disk() {
        let (mut codes, mut visited) = (Codes::default(), Vec::new());
        let all = Vec::from_iter((0..3000_usize).map(|at| format!("{}{at}", "ё".repeat(at % 7))));
        assert!(all.iter().all(|code| codes.add(code).unwrap().is_none()) && codes.texts.file.is_some());
        for (place, code) in (0..).zip(&all) {
            assert_eq!((codes.add(code).unwrap(), codes.at(place).unwrap()), (Some(place), code.clone()));
        }
        codes.each(|_, code| Ok(()).map(|()| visited.push(code.to_owned()))).unwrap();
        assert_eq!((visited, codes.place_of("none").unwrap()), (all, None));
    }

    #[test]
    fn rising_codes_are_found_before_and_after_the_table_is_made() {
        for (searches, breaks_order) in [(20, false), (20, true), (3000, false)] {
            let (mut codes, code) = (Codes::default(), |number: u32| format!("{number:05}"));
            assert_eq!(codes.place_of("").unwrap(), None);
            assert!((0..3000).all(|place| codes.add(&code(2 * place + 1)).unwrap().is_none()));
            if breaks_order {
                assert_eq!(codes.add(&code(5999)).unwrap(), Some(2999));
            }
            for number in (0..searches).map(|nth| nth * 7919 % 6002) {
                assert_eq!(
                    codes.place_of(&code(number)).unwrap(),
                    (number % 2 == 1 && number < 6000).then_some(number / 2)
                );
            }
            assert_eq!(codes.places.get().is_some(), breaks_order || searches > 20);
            assert_eq!((codes.add("7").unwrap(), codes.add("7").unwrap()), (None, Some(3000)));
        }
    }
}
