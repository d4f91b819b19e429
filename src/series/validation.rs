//! Runs rules, and keeps their executions and exceptions in the two metadictionaries.

use std::collections::HashSet;

use anyhow::{Result, bail};

use super::database::{Database, Meta};
use super::rule::{self, Subject};
use crate::model::error::failed;
use crate::model::row::{Row, RowBuf};
use crate::model::settings::{Rule, RuleKind};
use crate::model::value::Value;
use crate::store::Repository;
use crate::store::transaction::{Action, Note};
use crate::system::{self, spool::Spool};
use crate::write::report::{Ending, Report};

const EXECUTION: usize = 4;
const EXPLAINED: usize = 5;
pub const COLUMNS: [&str; 7] = ["KEY", "rule", "MNEMO", "DT", "SC", "value", "explained"];

#[derive(Default)]
pub struct Findings {
    /// In `COLUMNS`.
    pub rows: Spool,
    pub unexplained: u64,
    pub explained: u64,
}

/// What makes two runs' exceptions the same one: the rule, the observation, and the row that gave it its value.
fn identity(row: Row) -> Vec<u8> {
    let cells: RowBuf = row
        .cells()
        .enumerate()
        .filter(|(at, _)| ![0, EXECUTION, EXPLAINED].contains(at))
        .map(|(_, cell)| cell)
        .take(6)
        .collect();
    cells.row().bytes().to_vec()
}

/// With no `scenario`, each scenario is judged by itself.
pub fn run(repository: &Repository, user: &str, name: &str, ids: &[String], scenario: Option<i64>) -> Result<Findings> {
    let mut transaction = repository.begin()?;
    let database = Database::open(repository, name)?;
    let rules = rule::find(repository, &database, ids)?;
    if rules.is_empty() {
        bail!(failed(format!("{} has no rules", database.path)).hint("`pputil rule add` adds one"));
    }
    let (executions, exceptions) = (database.part(Meta::RuleExecutions), database.part(Meta::RuleValues));
    let mut explained = HashSet::new();
    repository.scan(exceptions)?.each_row(|_, row| {
        explained.extend((!row.cell(EXPLAINED).is_null()).then(|| identity(row)));
        Ok(())
    })?;
    let (revision, all_series) = (database.latest_revision(repository)?, database.series(repository, &[])?);
    let group = rules.iter().map(|rule| rule.key.to_string()).collect::<Vec<_>>().join(",");
    let (mut observations, mut findings) = (repository.observations(database.part(Meta::Values))?, Findings::default());
    for object in &rules {
        let (rule, id, execution) = (Rule::of(object)?, object.path.id(), transaction.draw_ids(executions, 1)?);
        let cells = [
            execution.into(),
            id.into(),
            revision.into(),
            object.key.into(),
            system::today().into(),
            group.as_str().into(),
            scenario.map(|_| true).into(),
            true.into(),
        ];
        transaction.write_rows(executions, [(execution, Some(database.row(Meta::RuleExecutions, cells)))])?;
        let (matching, mut key) = (rule.matching(repository, &database)?, transaction.draw_ids(exceptions, 0)?);
        transaction.write(exceptions, |writer| {
            for series in &all_series {
                for scenario in observations
                    .scenarios(series.factor)?
                    .into_iter()
                    .filter(|&own| scenario.is_none_or(|asked| asked == own))
                {
                    let now = observations.series(series.factor, scenario, revision)?;
                    let before = if rule.kind == RuleKind::Revision {
                        observations.series(series.factor, scenario, revision - 1)?
                    } else {
                        Vec::new()
                    };
                    for (date, found) in rule.exceptions(&Subject {
                        frequency: series.frequency,
                        now: &now,
                        before: &before,
                        matching: &matching,
                    }) {
                        let (level, value_key) = (series.frequency.level(), found.map(|found| found.key));
                        let cells = [
                            key.into(),
                            series.factor.into(),
                            level.into(),
                            date.into(),
                            execution.into(),
                            Value::Null,
                            scenario.into(),
                            id.into(),
                            value_key.into(),
                        ];
                        let row = database.row(Meta::RuleValues, cells);
                        let is_explained = explained.contains(&identity(row.row()));
                        writer.put(key, None, Some(row.row().with(EXPLAINED, is_explained.then_some(true)).row()))?;
                        let shown = [
                            key.into(),
                            id.into(),
                            series.mnemo.as_str().into(),
                            date.into(),
                            scenario.into(),
                            found.map(|found| found.value).into(),
                            is_explained.into(),
                        ];
                        findings.rows.push(key, Some(RowBuf::from_iter(shown).row()))?;
                        *(if is_explained { &mut findings.explained } else { &mut findings.unexplained }) += 1;
                        key += 1;
                    }
                }
            }
            Ok(())
        })?;
    }
    transaction.close_revision(&Note::new(
        user,
        Action::Validation,
        Some(format!("{} unexplained", findings.unexplained)),
    ))?;
    transaction.commit().map(|()| findings)
}

pub fn explain(
    repository: &Repository,
    user: &str,
    name: &str,
    keys: &[i64],
    comment: Option<String>,
) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let database = Database::open(repository, name)?;
    let exceptions = database.part(Meta::RuleValues);
    for &key in keys {
        let Some(row) = repository.lookup(exceptions)?.row(key)? else {
            bail!(
                failed(format!("{} has no exception {key}", database.path))
                    .hint("`pputil rule run` lists them with their keys")
            );
        };
        transaction.write_rows(exceptions, [(key, Some(row.row().with(EXPLAINED, true)))])?;
    }
    let note = Note::new(user, Action::Edit, comment.or(Some("explain exceptions".to_owned())));
    Report::default().finish(transaction, &note, Ending::Commit)
}
