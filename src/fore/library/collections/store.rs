//! What every collection is made of: values, and for a table their keys.

use std::hash::{BuildHasher, Hash, Hasher};

use hashbrown::{DefaultHashBuilder, HashTable};

use crate::fore::library::system::{is_same, order};
use crate::fore::value::fault::Outcome;
use crate::fore::value::{Cells, Plain, Value};

#[derive(Clone, Default)]
pub struct Collection {
    pub cells: Cells,
    /// How many a queue has given out of its first cells.
    taken: usize,
    pub keys: Cells,
    /// With none, the keys are in order.
    index: Option<(HashTable<u32>, DefaultHashBuilder)>,
}

/// Values that are the same have one hash.
#[inline]
fn hash(builder: &DefaultHashBuilder, key: &Value) -> u64 {
    let mut hasher = builder.build_hasher();
    match key {
        Value::String(text) => text[..].hash(&mut hasher),
        Value::Char(unit) => [*unit][..].hash(&mut hasher),
        Value::Guid(number) => number.hash(&mut hasher),
        Value::Method(method) => method.1.hash(&mut hasher),
        _ if key.address().is_some() => key.address().hash(&mut hasher),
        _ => (key.clone().to(Plain::Double).and_then(Value::into_double).unwrap_or(0.0) + 0.0)
            .to_bits()
            .hash(&mut hasher),
    }
    hasher.finish()
}

impl Collection {
    pub fn hashed() -> Self {
        Self { index: Some(Default::default()), ..Self::default() }
    }

    pub fn of(values: impl IntoIterator<Item = Value>) -> Self {
        Self { cells: values.into_iter().collect(), ..Self::default() }
    }

    pub fn values(&self) -> &[Value] {
        &self.cells[self.taken..]
    }

    pub fn clear(&mut self) {
        *self = if self.index.is_some() { Self::hashed() } else { Self::default() };
    }

    pub fn position(&self, wanted: &Value) -> Option<usize> {
        self.values().iter().position(|own| is_same(own, wanted))
    }

    pub fn insert(&mut self, at: usize, value: Value) -> Outcome<()> {
        self.cells.reserve(1).map(|()| self.cells.change(|cells| cells.insert(at, value)))
    }

    pub fn dequeue(&mut self) -> Option<Value> {
        let first = std::mem::take(self.cells.get_mut(self.taken)?);
        self.taken += 1;
        if self.taken > self.cells.len() / 2 {
            let taken = std::mem::take(&mut self.taken);
            self.cells.change(|cells| drop(cells.drain(..taken)));
        }
        Some(first)
    }

    /// The key's place, or else the one that it would take.
    #[inline]
    pub fn find(&self, key: &Value) -> Result<usize, usize> {
        let Some((index, builder)) = &self.index else { return self.keys.binary_search_by(|own| order(own, key)) };
        index
            .find(hash(builder, key), |&at| is_same(&self.keys[at as usize], key))
            .map(|&at| at as usize)
            .ok_or(self.keys.len())
    }

    #[inline]
    pub fn put(&mut self, key: &Value, value: Value) -> Outcome<()> {
        let at = match self.find(key) {
            Ok(at) => {
                self.cells[at] = value;
                return Ok(());
            }
            Err(at) => at,
        };
        self.keys.reserve(1)?;
        self.insert(at, value)?;
        self.keys.change(|keys| keys.insert(at, key.clone()));
        if let Some((index, builder)) = &mut self.index {
            index.insert_unique(hash(builder, key), at as u32, |&at| hash(builder, &self.keys[at as usize]));
        }
        Ok(())
    }

    /// In a hash table, the last entry takes its place.
    pub fn remove_at(&mut self, at: usize) {
        let Some((index, builder)) = &mut self.index else {
            self.keys.change(|keys| (at < keys.len()).then(|| keys.remove(at)));
            return drop(self.cells.change(|cells| cells.remove(at)));
        };
        let last = self.keys.len() - 1;
        let _ = index.find_entry(hash(builder, &self.keys[at]), |&own| own as usize == at).map(|entry| entry.remove());
        index
            .find_mut(hash(builder, &self.keys[last]), |&own| own as usize == last)
            .into_iter()
            .for_each(|own| *own = at as u32);
        [&mut self.keys, &mut self.cells]
            .into_iter()
            .for_each(|cells| drop(cells.change(|cells| cells.swap_remove(at))));
    }
}
