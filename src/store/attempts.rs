//! The log of attempts to apply an update, and how each update stands here.

use super::engine::Cells;
use super::engine::Sql;
use super::next_number;
use crate::model::row::Row;
use anyhow::Result;

use super::{Repository, Transaction};
use crate::model::{Named, named_enum};
use crate::system;

named_enum! {
    Fate {
        Applied = "applied",
        Unchanged = "unchanged",
        Conflict = "conflict",
        Refused = "refused",
        Failed = "failed",
    }
}

#[derive(Clone)]
pub struct Attempt {
    pub user: String,
    pub file: String,
    /// None where the file could not be read.
    pub digest: Option<String>,
    pub fate: Fate,
    pub revision: Option<i64>,
    /// What changed, or why nothing did.
    pub detail: String,
    pub run: Option<i64>,
}

pub struct Logged {
    pub time: String,
    pub attempt: Attempt,
    pub undone_by: Option<i64>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum UpdateState {
    /// It was never applied, or a run took it back.
    Due,
    Applied,
    /// A person undid it, by this revision.
    Held(i64),
}

impl Repository {
    /// Newest first.
    pub fn attempts(&self, limit: Option<u32>) -> Result<Vec<Logged>> {
        let sql = "SELECT a.time, a.\"user\", file, digest, outcome, r.number, detail, run, r.undone_by
             FROM _pp_attempts a LEFT JOIN _pp_revisions r ON r.id = revision_id ORDER BY a.number DESC LIMIT ?";
        self.all(sql, [limit.map_or(i64::MAX, i64::from)], |row| {
            let attempt = Attempt {
                user: row.get(1)?,
                file: row.get(2)?,
                digest: row.get(3)?,
                fate: Fate::from_name(&row.get::<String>(4)?)?,
                revision: row.get(5)?,
                detail: row.get(6)?,
                run: row.get(7)?,
            };
            Ok(Logged { time: row.get(0)?, attempt, undone_by: row.get(8)? })
        })
    }

    pub fn standing(&self, digest: &str) -> Result<UpdateState> {
        let sql = "SELECT r.undone_by, r.undone_by IN (SELECT revision FROM _pp_rollbacks)
             FROM _pp_applied a LEFT JOIN _pp_revisions r ON r.number = a.anchor WHERE digest = ?";
        let read = |row: Row| {
            Ok(match (row.get(0)?, row.get(1)?) {
                (None, _) => UpdateState::Applied,
                (Some(_), Some(true)) => UpdateState::Due,
                (Some(by), _) => UpdateState::Held(by),
            })
        };
        Ok(self.all(sql, [digest], read)?.pop().unwrap_or(UpdateState::Due))
    }

    /// The revision that the update counts as applied by. One that changed nothing rests on an earlier update's.
    pub fn anchor_of(&self, digest: &str) -> Result<Option<i64>> {
        Ok(self.first("SELECT anchor FROM _pp_applied WHERE digest = ?", [digest])?.flatten())
    }
}

impl Transaction<'_> {
    pub fn log_attempt(&self, attempt: &Attempt) -> Result<()> {
        let Attempt { user, file, digest, fate, revision, detail, run } = attempt;
        let number = next_number("_pp_attempts", "number");
        let sql = &format!(
            "INSERT INTO _pp_attempts
             VALUES ({number}, ?, ?, ?, ?, ?, (SELECT id FROM _pp_revisions WHERE number = ?), ?, ?)"
        );
        self.run(sql, (system::now().to_string(), user, file, digest, fate.name(), revision, detail, run)).map(drop)
    }

    pub fn note_rollback(&self, revision: i64) -> Result<()> {
        self.run("INSERT INTO _pp_rollbacks VALUES (?)", [revision]).map(drop)
    }
}

impl Attempt {
    /// For an auditor: only the counts stay, since a move or a reason to stop may quote an element.
    pub fn hide_rows(&mut self) {
        let has_counts = matches!(self.fate, Fate::Applied | Fate::Unchanged);
        let counts = self.detail.split(';').next().filter(|_| has_counts).unwrap_or_default();
        self.detail.truncate(counts.len());
    }
}
