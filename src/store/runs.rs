//! The record of each run of a `cfgconfig.xml`.

use super::engine::Cells;
use super::engine::Sql;
use super::next_number;
use std::collections::HashMap;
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
        NotStarted = "not started",
    }
}

named_enum! {
    /// What a run tells of itself the morning after.
    Topic {
        Step = "step",
        Update = "update",
        Held = "held",
        /// What its rollback could not take back.
        Left = "left",
        /// A command for a person to run.
        Next = "next",
    }
}

pub type Events = Vec<(Topic, String)>;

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
                outcome: Outcome::from_name(row.text(5))?,
                exit: row.get(6)?,
                message: row.get(7)?,
                revisions: row.get::<Option<i64>>(8)?.zip(row.get(9)?).map(|(first, last)| first..=last),
            })
        })
    }
}

impl Repository {
    /// For whoever holds the lock of runs: the last one, if it was killed on another machine, and whether it rolls back.
    /// Beside a file, the run's own record says that.
    pub fn abandoned_run(&self) -> Result<Option<(i64, bool)>> {
        let sql = "SELECT number, number NOT IN (SELECT run FROM _pp_lasting_runs) FROM _pp_runs WHERE outcome = ? ORDER BY number";
        let last = self.all(sql, [Outcome::Running.name()], |row| Ok((row.get(0)?, row.get(1)?)))?.pop();
        Ok(last.filter(|_| self.location.file().is_none()))
    }

    /// What to say while the last run that started is one that could not be taken back.
    pub fn failed_rollback(&self) -> Result<Option<String>> {
        let last = self.runs()?.into_iter().find(|run| run.outcome != Outcome::NotStarted);
        let failed = last.filter(|run| run.outcome == Outcome::RollbackFailed);
        Ok(failed.map(|run| format!("the rollback of run {} failed, so its changes may remain", run.number)))
    }

    /// By run.
    pub fn run_events(&self) -> Result<HashMap<i64, Events>> {
        let mut events: HashMap<i64, Events> = HashMap::new();
        self.all("SELECT run, kind, text FROM _pp_run_events ORDER BY number", (), |row| {
            events.entry(row.get(0)?).or_default().push((Topic::from_name(&row.get::<String>(1)?)?, row.get(2)?));
            Ok(())
        })?;
        Ok(events)
    }
}

impl Transaction<'_> {
    pub fn add_run_events(&self, run: i64, events: &Events) -> Result<()> {
        let sql = &format!("INSERT INTO _pp_run_events VALUES ({}, ?, ?, ?)", next_number("_pp_run_events", "number"));
        events.iter().try_for_each(|(topic, text)| self.run(sql, (run, topic.name(), text)).map(drop))
    }

    pub fn start_run(&self, user: &str, folder: &str, rolls_back: bool) -> Result<i64> {
        let sql = &format!(
            "INSERT INTO _pp_runs (number, started, \"user\", folder, outcome) VALUES ({}, ?, ?, ?, ?) RETURNING number",
            next_number("_pp_runs", "number")
        );
        let run = self.one(sql, (system::now().to_string(), user, folder, Outcome::Running.name()))?;
        (!rolls_back).then(|| self.run("INSERT INTO _pp_lasting_runs VALUES (?)", [run])).transpose()?;
        Ok(run)
    }

    /// In the transaction that makes the revision, so that a killed run's revisions are known.
    pub fn add_to_run(&self, run: i64, revision: i64) -> Result<()> {
        self.run(
            "UPDATE _pp_runs SET first_revision = coalesce(first_revision, ?2), last_revision = ?2 WHERE number = ?1",
            [run, revision],
        )
        .map(drop)
    }

    pub fn finish_run(&self, run: i64, outcome: Outcome, exit: Option<i64>, message: Option<&str>) -> Result<()> {
        let sql = "UPDATE _pp_runs SET finished = ?, outcome = ?, exit = ?, message = ? WHERE number = ?";
        self.run(sql, (system::now().to_string(), outcome.name(), exit, message, run)).map(drop)
    }
}
