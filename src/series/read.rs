//! Lists series, and compares two of their revisions.

use std::collections::BTreeMap;

use anyhow::Result;
use jiff::civil::Date;

use super::ACTUAL;
use super::database::{Database, Meta, fact};
use crate::model::Named;
use crate::model::value::{Type, Value};
use crate::store::Repository;
use crate::store::observations::Observation;

pub fn list_columns(database: &Database) -> Vec<(&str, Type)> {
    let own = database.part(Meta::Facts).structure.attributes[fact::SYSTEM..]
        .iter()
        .map(|attribute| (attribute.id.as_str(), attribute.ty));
    ["MNEMO", "frequency", "unit", "first", "last", "observations"]
        .into_iter()
        .map(|name| (name, Type::Text))
        .chain(own)
        .collect()
}

/// Each series that is not removed, with the extent of its facts.
pub fn list(repository: &Repository, database: &Database, mut visit: impl FnMut(&[Value]) -> Result<()>) -> Result<()> {
    let (mut observations, mut units) =
        (repository.observations(database.part(Meta::Values))?, repository.lookup(database.part(Meta::Units))?);
    for series in database.series(repository, &[])?.iter().filter(|series| !series.is_removed()) {
        let (row, found) = (series.row.row(), observations.series(series.factor, ACTUAL, i64::MAX)?);
        let unit = row.cell(fact::UNIT).integer().map(|key| units.row(key)).transpose()?.flatten();
        let [first, last] =
            [found.first(), found.last()].map(|observation| observation.map(|observation| observation.date).into());
        let unit = unit.as_ref().map(|unit| unit.row().cell(1)).unwrap_or_default();
        let cells = [
            series.mnemo.as_str().into(),
            series.frequency.name().into(),
            unit,
            first,
            last,
            (found.len() as u64).into(),
        ];
        visit(&cells.into_iter().chain(row.cells().skip(fact::SYSTEM)).collect::<Vec<_>>())?;
    }
    Ok(())
}

/// The dates on which the two differ, with the value in each.
pub fn differences(
    before: &[Observation],
    after: &[Observation],
) -> impl Iterator<Item = (Date, [Option<f64>; 2])> + use<> {
    let mut dates: BTreeMap<Date, [Option<f64>; 2]> = BTreeMap::new();
    for (side, observations) in [before, after].into_iter().enumerate() {
        observations
            .iter()
            .for_each(|observation| dates.entry(observation.date).or_default()[side] = Some(observation.value));
    }
    dates.into_iter().filter(|(_, [before, after])| before != after)
}
