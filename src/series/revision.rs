//! What every change of a series database ends with: its facts and its own revision.

use anyhow::Result;

use super::database::{Database, Meta, Series, fact};
use crate::model::value::Value;
use crate::store::transaction::{Action, Note};
use crate::store::{Repository, Transaction};
use crate::system;
use crate::write::report::{Ending, Report};

/// How the notice of a new revision starts.
pub const MADE: &str = "that makes revision";

pub struct Revision<'d> {
    pub database: &'d Database,
    pub number: i64,
}

impl<'d> Revision<'d> {
    pub fn next(repository: &Repository, database: &'d Database) -> Result<Self> {
        Ok(Self { database, number: database.latest_revision(repository)? + 1 })
    }

    /// A row of the values; one with no number removes the observation.
    pub fn value_cells<'v>(
        &self,
        key: i64,
        series: &Series,
        scenario: i64,
        date: Value<'v>,
        value: Value<'v>,
    ) -> [Value<'v>; 7] {
        [
            key.into(),
            series.factor.into(),
            self.number.into(),
            series.frequency.level().into(),
            date,
            scenario.into(),
            value,
        ]
    }

    /// Removes the observations that `is_doomed` picks.
    pub fn remove_values<'s>(
        &self,
        transaction: &mut Transaction,
        from: impl Iterator<Item = (&'s Series, i64)>,
        is_doomed: impl Fn(&Series, jiff::civil::Date) -> bool,
    ) -> Result<Vec<i64>> {
        let values = self.database.part(Meta::Values);
        let (mut observations, mut key) =
            (transaction.repository().observations(values)?, transaction.draw_ids(values, 0)?);
        let mut lessened = Vec::new();
        transaction.write(values, |writer| {
            writer.keep_index();
            for (series, scenario) in from {
                for observation in observations
                    .series(series.factor, scenario, self.number)?
                    .into_iter()
                    .filter(|observation| is_doomed(series, observation.date))
                {
                    let row = self.database.row(
                        Meta::Values,
                        self.value_cells(key, series, scenario, observation.date.into(), Value::Null),
                    );
                    writer.put(key, None, Some(row.row()))?;
                    lessened.extend((lessened.last() != Some(&series.factor)).then_some(series.factor));
                    key += 1;
                }
            }
            Ok(())
        })?;
        Ok(lessened)
    }

    /// Records the revision, and closes the repository's.
    pub fn close(
        self,
        transaction: &mut Transaction,
        facts: Vec<Series>,
        name: &str,
        note: &Note,
        report: &mut Report,
    ) -> Result<()> {
        self.record(transaction, &facts, name, note)?;
        report.entry(&self.database.part(Meta::Values).path, true);
        if self.database.latest_revision(transaction)? == self.number {
            report.extra.push(("database_revision", self.number));
            report.notice(format!("{MADE} {} of {}", self.number, self.database.path));
        }
        report.close(transaction, note)
    }

    /// Writes the facts that differ from the stored ones, and the revision's own row if anything changed.
    pub fn record(&self, transaction: &mut Transaction, facts: &[Series], name: &str, note: &Note) -> Result<()> {
        let [facts_part, values, revisions] =
            [Meta::Facts, Meta::Values, Meta::Revisions].map(|meta| self.database.part(meta));
        let mut lookup = transaction.repository().lookup(facts_part)?;
        transaction.write(facts_part, |writer| {
            for series in facts {
                let stored = lookup.row(series.factor)?;
                if stored.as_ref() != Some(&series.row) {
                    writer.put(
                        series.factor,
                        stored.as_ref().map(|row| row.row()),
                        Some(series.row.row().with(fact::REV, self.number).row()),
                    )?;
                }
            }
            Ok(())
        })?;
        if transaction.has_changed(facts_part.key) || transaction.has_changed(values.key) {
            let cells = [
                self.number.into(),
                name.into(),
                system::today().into(),
                true.into(),
                note.user.as_deref().into(),
                note.comment.as_deref().into(),
            ];
            transaction.write_rows(revisions, [(self.number, Some(self.database.row(Meta::Revisions, cells)))])?;
        }
        Ok(())
    }
}

/// Marks the series as removed. Earlier revisions still show it.
pub fn remove(repository: &Repository, user: &str, name: &str, mnemo: &str, ending: Ending) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let database = Database::open(&transaction, name)?;
    let (revision, mut series) = (Revision::next(&transaction, &database)?, database.one_series(&transaction, mnemo)?);
    let scenarios = transaction.observations(database.part(Meta::Values))?.scenarios(series.factor)?;
    revision.remove_values(&mut transaction, scenarios.into_iter().map(|scenario| (&series, scenario)), |_, _| true)?;
    series.row = series.row.row().with(fact::DLT, true).row().with(fact::EMPT, true);
    let title = format!("Removal of {}", series.mnemo);
    let (note, mut report) = (Note::new(user, Action::Remove, Some(title.clone())), Report::default());
    revision.close(&mut transaction, vec![series], &title, &note, &mut report)?;
    report.end(transaction, ending)
}
