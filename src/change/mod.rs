//! Compares and merges rows and structures. Nothing here touches a file.

pub mod lineage;
pub mod outline;
pub mod rows;
pub mod structure;
pub mod walk;

use crate::model::named_enum;

named_enum! {
    /// What an update may do to the target's rows.
    BatchMode {
        Sync = "sync",
        Override = "override",
        UpdateInsert = "update-insert",
        InsertOnly = "insert-only",
        UpdateOnly = "update-only",
    }
}

named_enum! {
    /// Whose side wins a conflict.
    OnConflict {
        Stop = "stop",
        Keep = "keep",
        Overwrite = "overwrite",
    }
}

named_enum! {
    /// How an update's rows find the target's.
    Match {
        Key = "key",
        Code = "code",
    }
}

/// An element's code changes, and it stays the same element.
#[derive(Clone, Debug, PartialEq)]
pub struct Rename {
    pub from: String,
    pub to: String,
}

/// An element takes another `KEY`.
#[derive(Clone, Copy)]
pub struct Move {
    pub from: i64,
    pub to: i64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub inserted: u64,
    pub updated: u64,
    pub deleted: u64,
}

impl Counts {
    pub fn note<T>(&mut self, before: Option<T>, after: Option<T>) {
        match (before, after) {
            (None, Some(_)) => self.inserted += 1,
            (Some(_), Some(_)) => self.updated += 1,
            (Some(_), None) => self.deleted += 1,
            (None, None) => {}
        }
    }

    pub fn total(&self) -> u64 {
        self.inserted + self.updated + self.deleted
    }
}
