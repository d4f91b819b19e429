//! A count of the rows handled so far, which `output` shows while long work runs.

use std::sync::atomic::{AtomicU64, Ordering};

static ROWS: AtomicU64 = AtomicU64::new(0);

pub fn advance(rows: usize) {
    ROWS.fetch_add(rows as u64, Ordering::Relaxed);
}

pub fn restart() {
    ROWS.store(0, Ordering::Relaxed);
}

pub fn rows() -> u64 {
    ROWS.load(Ordering::Relaxed)
}
