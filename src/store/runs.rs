//! The record of each run of a `cfgconfig.xml`.

use std::ops::RangeInclusive;

use anyhow::Result;

use super::{Repository, Transaction};
use crate::model::{Named, named_enum};
use crate::system;

named_enum! {
    Outcome {
        Running = "running",
        Done = "done",
        DoneWithFailures = "done with failures",
        RolledBack = "rolled back",
        Stopped = "stopped, not rolled back",
        RollbackFailed = "rollback failed",
    }
}

pub struct Run {
    pub number: i64,
    pub started: String,
    pub finished: Option<String>,
    pub user: String,
    pub folder: String,
    pub outcome: Outcome,
    pub exit: Option<i64>,
    pub message: Option<String>,
    pub revisions: Option<RangeInclusive<i64>>,
}

impl Repository {
    /// Newest first.
    pub fn runs(&self) -> Result<Vec<Run>> {
        self.all("SELECT * FROM _pp_runs ORDER BY number DESC", (), |row| {
            Ok(Run {
                number: row.get(0)?,
                started: row.get(1)?,
                finished: row.get(2)?,
                user: row.get(3)?,
                folder: row.get(4)?,
                outcome: Outcome::from_name(row.get_ref(5)?.as_str()?)?,
                exit: row.get(6)?,
                message: row.get(7)?,
                revisions: row.get::<_, Option<i64>>(8)?.zip(row.get(9)?).map(|(first, last)| first..=last),
            })
        })
    }
}

impl Transaction<'_> {
    pub fn start_run(&self, user: &str, folder: &str) -> Result<i64> {
        let sql = "INSERT INTO _pp_runs (started, user, folder, outcome) VALUES (?, ?, ?, ?) RETURNING number";
        self.one(sql, (system::now().to_string(), user, folder, Outcome::Running.name()))
    }

    /// In the transaction that makes the revision, so that a killed run's revisions are known.
    pub fn add_to_run(&self, run: i64, revision: i64) -> Result<()> {
        self.run(
            "UPDATE _pp_runs SET first_revision = ifnull(first_revision, ?2), last_revision = ?2 WHERE number = ?1",
            [run, revision],
        )
        .map(drop)
    }

    pub fn finish_run(&self, run: i64, outcome: Outcome, exit: Option<i64>, message: Option<&str>) -> Result<()> {
        let sql = "UPDATE _pp_runs SET finished = ?, outcome = ?, exit = ?, message = ? WHERE number = ?";
        self.run(sql, (system::now().to_string(), outcome.name(), exit, message, run)).map(drop)
    }
}
