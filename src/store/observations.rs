//! Reads a series as it stood at a revision, through the index on its values.

use anyhow::{Context, Result};
use jiff::civil::Date;
use rusqlite::CachedStatement;

use super::table::Table;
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
    series: CachedStatement<'r>,
    latest: CachedStatement<'r>,
    scenarios: CachedStatement<'r>,
}

impl Repository {
    pub fn observations(&self, values: &Object) -> Result<Observations<'_>> {
        let table = Table::of(values).name;
        let prepare = |sql: String| self.connection.prepare_cached(&sql);
        Ok(Observations {
            // Beside max(), SQLite takes the other columns from the row that has it.
            series: prepare(format!(
                "SELECT DT, VL, KEY, max(REV) FROM {table} WHERE FACTOR = ? AND SC = ? AND REV <= ? GROUP BY DT ORDER BY DT"
            ))?,
            latest: prepare(format!(
                "SELECT VL, ifnull(CMT, '') FROM {table} WHERE FACTOR = ? AND SC = ? AND DT = ? ORDER BY REV DESC LIMIT 1"
            ))?,
            scenarios: prepare(format!("SELECT min(SC) FROM {table} WHERE FACTOR = ? AND SC > ?"))?,
        })
    }

    /// How many observations the database had before that revision of its own.
    pub fn count_observations_before(&self, values: &Object, revision: i64) -> Result<u64> {
        let latest =
            format!("SELECT VL, max(REV) FROM {} WHERE REV < ? GROUP BY FACTOR, SC, DT", Table::of(values).name);
        Ok(self.one::<i64>(&format!("SELECT count(VL) FROM ({latest})"), [revision])?.unsigned_abs())
    }

    /// The keys of the values for which `condition` holds. It also sees the attributes of their series.
    pub fn values_where(&self, values: &Object, facts: &Object, condition: &str) -> Result<IdSet> {
        let of_series = (0..facts.structure.width())
            .filter(|&at| values.structure.by_id(&facts.structure.attributes[at].id).is_none());
        let columns: String = of_series.map(|at| format!(", f.{}", Table::of(facts).column(at))).collect();
        let joined = format!(
            "(SELECT v.*{columns} FROM {} v JOIN {} f ON f.KEY = v.FACTOR)",
            Table::of(values).name,
            Table::of(facts).name
        );
        let _guard = self.guard.allow_reading();
        let mut statement = self.prepare_guarded(&format!(
            "SELECT KEY FROM {joined} WHERE {}",
            self.expression_over(&joined, condition)?
        ))?;
        let mut keys = IdSet::default();
        self.each_result(&mut statement, &mut |cells| {
            keys.insert(cells[0].integer().unwrap_or_default());
            Ok(())
        })?;
        Ok(keys)
    }
}

impl Observations<'_> {
    /// In order of date.
    pub fn series(&mut self, factor: i64, scenario: i64, revision: i64) -> Result<Vec<Observation>> {
        let (mut rows, mut found) = (self.series.query([factor, scenario, revision])?, Vec::new());
        while let Some(row) = rows.next()? {
            const BROKEN: &str = "a stored observation has no proper date or number; `pputil repo check` finds it";
            if let Some(value) = row.get::<_, Option<f64>>(1).context(BROKEN)? {
                found.push(Observation {
                    date: row.get_ref(0)?.as_str().ok().and_then(parse_date).context(BROKEN)?,
                    value,
                    key: row.get(2)?,
                });
            }
        }
        Ok(found)
    }

    /// The number and its flag.
    pub fn latest(&mut self, factor: i64, scenario: i64, date: &str) -> Result<Option<(f64, String)>> {
        Ok(self
            .latest
            .query((factor, scenario, date))?
            .next()?
            .and_then(|row| Some((row.get(0).ok()?, row.get(1).unwrap_or_default()))))
    }

    pub fn scenarios(&mut self, factor: i64) -> Result<Vec<i64>> {
        let mut found = Vec::new();
        while let Some(next) =
            self.scenarios.query_row([factor, found.last().copied().unwrap_or(i64::MIN)], |row| row.get(0))?
        {
            found.push(next);
        }
        Ok(found)
    }
}
