//! Counts what a program's values take, so that it ends with an error before the system ends it.

use std::cell::Cell;
use std::sync::atomic::{AtomicU32, Ordering};

use super::fault::{Outcome, fatal};
use crate::model::error::failed;
use crate::model::limits::{self, FORE_CELLS, FORE_MEMORY_BYTES};

/// When it changes, each running program looks at its memory and its time.
pub static ALARM: AtomicU32 = AtomicU32::new(0);

thread_local! {
    static USED: Cell<usize> = const { Cell::new(0) };
}

/// What the allocator and the value's own header take besides.
const OVERHEAD: usize = 80;

pub struct Charge(usize);

impl Charge {
    #[inline]
    pub fn of(bytes: usize) -> Self {
        let mut charge = Self(0);
        charge.set(bytes);
        charge
    }

    #[inline]
    pub fn set(&mut self, bytes: usize) {
        let used = USED.get() - std::mem::replace(&mut self.0, bytes + OVERHEAD) + self.0;
        USED.set(used);
        if used > FORE_MEMORY_BYTES {
            ALARM.fetch_add(1, Ordering::Relaxed);
        }
    }
}

impl Default for Charge {
    fn default() -> Self {
        Self::of(0)
    }
}

impl Clone for Charge {
    fn clone(&self) -> Self {
        Self::of(self.0 - OVERHEAD)
    }
}

impl Drop for Charge {
    #[inline]
    fn drop(&mut self) {
        USED.set(USED.get() - self.0);
    }
}

/// Before taking so many bytes more.
#[inline]
pub fn require(bytes: usize) -> Outcome<()> {
    match USED.get().saturating_add(bytes) > FORE_MEMORY_BYTES {
        true => Err(fatal(limits::past("what the program holds", FORE_MEMORY_BYTES))),
        false => Ok(()),
    }
}

pub fn require_cells(count: usize, bytes: usize) -> Outcome<()> {
    match count > FORE_CELLS {
        true => Err(fatal(failed(format!("an array or a list is larger than the limit of {FORE_CELLS} values")))),
        false => require(bytes),
    }
}
