//! What writing one object in the platform's layout gives.

use std::collections::BTreeMap;

#[derive(Default)]
pub struct Unloaded {
    /// By extension: the entries that are not the kept ones.
    pub entries: BTreeMap<&'static str, Vec<u8>>,
    pub rows: u64,
    /// What the object has here, and the layout has no place for.
    pub left_out: Vec<&'static str>,
    /// What is written, and may not work in the platform.
    pub doubts: Vec<String>,
}
