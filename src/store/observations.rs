//! Reads a series as it stood at a revision, through the index on its values.

use super::engine::Cells;
use super::engine::Params;
use super::engine::Sql;
use super::engine::Table;
use super::probe::Probe;
use crate::model::row::Row;
use crate::model::value::Type;
use anyhow::{Context, Result};
use jiff::civil::Date;

use super::{Object, Repository};
use crate::model::id_set::IdSet;
use crate::model::value::parse_date;

#[derive(Clone, Copy)]
pub struct Observation {
    pub date: Date,
    pub value: f64,
    /// Of its row among the values, which is another whenever the value is.
    pub key: i64,
}

pub struct Observations<'r> {
    series: Probe<'r>,
    latest: Probe<'r>,
    scenarios: Probe<'r>,
}

impl Repository {
    pub fn observations(&self, values: &Object) -> Result<Observations<'_>> {
        const OF_SERIES: &str = r#""FACTOR" = ? AND "SC" = ?"#;
        let series = |table: &Table| {
            let date = table.dialect.selected("t.\"DT\"", Type::Date);
            format!(
                r#"SELECT {date}, "VL", "KEY" FROM {} WHERE {OF_SERIES} AND "REV" <= ? ORDER BY t."DT", "REV""#,
                table.rows()
            )
        };
        let latest = |table: &Table| {
            format!(
                r#"SELECT "VL", "CMT" FROM {} WHERE {OF_SERIES} AND "DT" = ? ORDER BY "REV" DESC LIMIT 1"#,
                table.rows()
            )
        };
        let scenarios =
            |table: &Table| format!(r#"SELECT min("SC") FROM {} WHERE "FACTOR" = ? AND "SC" > ?"#, table.rows());
        Ok(Observations {
            series: self.probe(values, series)?,
            latest: self.probe(values, latest)?,
            scenarios: self.probe(values, scenarios)?,
        })
    }

    /// The database's own revisions that changed the series, oldest first, each with how many observations it wrote.
    pub fn revisions_of_series(&self, values: &Object, factor: i64, scenario: i64) -> Result<Vec<(i64, u64)>> {
        let table = self.table(values);
        let sql = format!(
            r#"SELECT "REV", count(*) FROM {} WHERE "FACTOR" = ? AND "SC" = ? GROUP BY 1 ORDER BY 1"#,
            table.rows()
        );
        table.all(&sql, [factor, scenario], |row| Ok((row.get(0)?, row.get(1)?)))
    }

    /// How many observations the database had before that revision of its own.
    pub fn count_observations_before(&self, values: &Object, revision: i64) -> Result<u64> {
        let table = self.table(values);
        let later = format!(
            r#"SELECT 1 FROM {} later WHERE (later."FACTOR", later."SC", later."DT") = (t."FACTOR", t."SC", t."DT") AND later."REV" > t."REV" AND later."REV" < ?1"#,
            table.name
        );
        table.one(
            &format!(r#"SELECT count("VL") FROM {} WHERE "REV" < ?1 AND NOT EXISTS ({later})"#, table.rows()),
            [revision],
        )
    }

    /// The keys of the values for which `condition` holds. It also sees the attributes of their series.
    pub fn values_where(&self, values: &Object, facts: &Object, condition: &str) -> Result<IdSet> {
        let embedded = self.embedded_with(facts).and_then(|_| self.embedded_for(values, condition))?;
        let of_series = (0..facts.structure.width())
            .filter(|&at| values.structure.by_id(&facts.structure.attributes[at].id).is_none());
        let columns: String = of_series.map(|at| format!(", f.{}", Table::on(embedded, facts).column(at))).collect();
        let joined = format!(
            "(SELECT v.*{columns} FROM {} v JOIN {} f ON f.KEY = v.FACTOR)",
            Table::on(embedded, values).name,
            Table::on(embedded, facts).name
        );
        let _guard = embedded.guard.allow_reading();
        let (sql, mut keys) = (
            format!("SELECT KEY FROM {joined} WHERE {}", self.checked_condition(&joined, condition)?),
            IdSet::default(),
        );
        embedded.guarded(&sql)?(&[], &mut |cells| {
            keys.insert(cells[0].integer().unwrap_or_default());
            Ok(())
        })?;
        Ok(keys)
    }
}

impl Observations<'_> {
    /// In order of date.
    pub fn series(&mut self, factor: i64, scenario: i64, revision: i64) -> Result<Vec<Observation>> {
        const BROKEN: &str = "a stored observation has no proper date or number; `pputil repo check` finds it";
        let mut found: Vec<Observation> = Vec::new();
        self.series.each(&[factor, scenario, revision].values(), &mut |row| {
            let date = parse_date(row.text(0));
            // A later revision of the same date takes the earlier one's place.
            found.pop_if(|last| Some(last.date) == date);
            if !row.cell(1).is_null() {
                found.push(Observation {
                    date: date.context(BROKEN)?,
                    value: row.cell(1).real().context(BROKEN)?,
                    key: row.get(2)?,
                });
            }
            Ok(())
        })?;
        Ok(found)
    }

    /// The number and its flag.
    pub fn latest(&mut self, factor: i64, scenario: i64, date: &str) -> Result<Option<(f64, String)>> {
        let read = |row: Row| Ok(row.cell(0).real().map(|number| (number, row.text(1).to_owned())));
        Ok(self.latest.row(&[factor.into(), scenario.into(), date.into()], read)?.flatten())
    }

    pub fn scenarios(&mut self, factor: i64) -> Result<Vec<i64>> {
        let mut found = Vec::new();
        while let Some(next) = self
            .scenarios
            .row(&[factor, found.last().copied().unwrap_or(i64::MIN)].values(), |row| row.get(0))?
            .flatten()
        {
            found.push(next);
        }
        Ok(found)
    }
}
