//! Names for an object's states, which are the same in every repository that held them.

use std::collections::BTreeSet;

/// The random id of the revision that first made a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mark(pub i64);

impl Mark {
    pub fn parse(text: &str) -> anyhow::Result<Self> {
        let number = u64::from_str_radix(text, 16).map_err(|_| anyhow::anyhow!("a revision id is not hexadecimal"))?;
        Ok(Self(number as i64))
    }
}

impl std::fmt::Display for Mark {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

#[derive(Clone, Debug)]
pub struct Lineage {
    /// The present state.
    pub head: Mark,
    /// Every state that led to it, and itself.
    pub known: BTreeSet<Mark>,
}
