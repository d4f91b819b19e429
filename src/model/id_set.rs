//! A set of row ids at about one bit each, so that ten million fit in a few megabytes.

use std::collections::BTreeMap;

const WORDS: usize = 8;
const PAGE_BITS: u32 = 9;

#[derive(Default, Clone)]
pub struct IdSet {
    index: BTreeMap<i64, usize>,
    pages: Vec<[u64; WORDS]>,
    /// Ids mostly arrive in order, so the page used last is tried first.
    recent: Option<(i64, usize)>,
}

fn place(id: i64) -> (i64, usize, u64) {
    (id >> PAGE_BITS, (id >> 6) as usize % WORDS, 1 << (id & 63))
}

impl IdSet {
    /// Returns whether the id is new.
    #[inline]
    pub fn insert(&mut self, id: i64) -> bool {
        let (page, word, bit) = place(id);
        let slot = match self.recent {
            Some((recent, slot)) if recent == page => slot,
            _ => *self.index.entry(page).or_insert_with(|| {
                self.pages.push([0; WORDS]);
                self.pages.len() - 1
            }),
        };
        self.recent = Some((page, slot));
        let is_new = self.pages[slot][word] & bit == 0;
        self.pages[slot][word] |= bit;
        is_new
    }

    #[inline]
    pub fn contains(&self, id: i64) -> bool {
        let (page, word, bit) = place(id);
        self.slot(page).is_some_and(|slot| self.pages[slot][word] & bit != 0)
    }

    #[inline]
    pub fn remove(&mut self, id: i64) {
        let (page, word, bit) = place(id);
        if let Some(slot) = self.slot(page) {
            self.recent = Some((page, slot));
            self.pages[slot][word] &= !bit;
        }
    }

    #[inline]
    fn slot(&self, page: i64) -> Option<usize> {
        self.recent.filter(|recent| recent.0 == page).map(|recent| recent.1).or_else(|| self.index.get(&page).copied())
    }

    pub fn is_empty(&self) -> bool {
        self.pages.iter().flatten().all(|&word| word == 0)
    }

    pub fn count(&self) -> u64 {
        self.pages.iter().flatten().map(|word| u64::from(word.count_ones())).sum()
    }

    /// In ascending order.
    pub fn iter(&self) -> impl Iterator<Item = i64> + '_ {
        self.index.iter().flat_map(|(&page, &slot)| {
            self.pages[slot].into_iter().enumerate().flat_map(move |(word, mut bits)| {
                std::iter::from_fn(move || {
                    let bit = (bits != 0).then(|| bits.trailing_zeros())?;
                    bits &= bits - 1;
                    Some((page << PAGE_BITS) + (word as i64) * 64 + i64::from(bit))
                })
            })
        })
    }

    /// The runs of consecutive ids, as first and last.
    pub fn runs(&self) -> impl Iterator<Item = (i64, i64)> + '_ {
        let mut ids = self.iter().peekable();
        std::iter::from_fn(move || {
            let first = ids.next()?;
            let mut last = first;
            while let Some(next) = ids.next_if(|&next| next - 1 == last) {
                last = next;
            }
            Some((first, last))
        })
    }
}

impl FromIterator<i64> for IdSet {
    fn from_iter<T: IntoIterator<Item = i64>>(ids: T) -> Self {
        let mut set = Self::default();
        for id in ids {
            set.insert(id);
        }
        set
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_come_back_sorted_and_in_runs() {
        let set: IdSet = [512, -1, 511, 0, i64::MAX, i64::MIN, 7, 512].into_iter().collect();
        assert_eq!(set.count(), 7);
        assert!(set.contains(-1) && !set.contains(1));
        let runs = [(i64::MIN, i64::MIN), (-1, 0), (7, 7), (511, 512), (i64::MAX, i64::MAX)];
        assert_eq!(set.runs().collect::<Vec<_>>(), runs);
    }
}
