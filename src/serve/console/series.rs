//! A database's series, and one of them at a revision beside what it was before.

use anyhow::Result;
use serde_json::{Value as Json, json};

use super::query::{PAGE, Query, cell, paged};
use crate::model::Named;
use crate::model::period::spell;
use crate::model::structure::Class;
use crate::model::value::{Type, Value};
use crate::series::ACTUAL;
use crate::series::database::{Database, Meta, Series, fact};
use crate::serve::error::Refusal;
use crate::store::Repository;
use crate::store::observations::Observation;

fn database(repository: &Repository, query: &Query) -> Result<Database> {
    let path = query.path(repository)?;
    let is_database = repository.object_at(&path)?.is_some_and(|object| object.class() == Class::SeriesDatabase);
    anyhow::ensure!(is_database, Refusal::not_found(format!("{path} is no series database")));
    Database::open(repository, &format!("/{path}"))
}

fn unit(repository: &Repository, database: &Database, series: &Series) -> Result<Json> {
    let key = series.row.row().cell(fact::UNIT).integer();
    let row = key.map(|key| repository.lookup(database.part(Meta::Units))?.row(key)).transpose()?.flatten();
    Ok(row.map_or(Json::Null, |row| cell(Type::Text, &row.row().cell(1))))
}

pub fn list(repository: &Repository, query: &Query) -> Result<Json> {
    let (database, is_found, skipped) = (database(repository, query)?, query.search(), query.skipped()?);
    let own = &database.part(Meta::Facts).structure.attributes[fact::SYSTEM..];
    let is_listed = |series: &Series| {
        !series.is_removed()
            && is_found(&mut series.row.row().cells().skip(fact::SYSTEM).chain([series.mnemo.as_str().into()]))
    };
    let entry = |series: Series| {
        let cells =
            series.row.row().cells().skip(fact::SYSTEM).zip(own).map(|(value, attribute)| cell(attribute.ty, &value));
        let first =
            [series.mnemo.as_str().into(), series.frequency.name().into(), unit(repository, &database, &series)?];
        Ok(first.into_iter().chain(cells).collect())
    };
    let found = database.series(repository, &[])?.into_iter().filter(is_listed).skip(skipped).take(PAGE + 1);
    let mut page = paged(found.map(entry).collect::<Result<_>>()?, skipped);
    let names = ["series", "frequency", "unit"].into_iter().chain(own.iter().map(|attribute| attribute.id.as_str()));
    page["columns"] = names.map(|name| json!({"name": name, "isNumber": false})).collect();
    Ok(page)
}

pub fn observations(repository: &Repository, query: &Query) -> Result<Json> {
    let database = database(repository, query)?;
    let series = database.one_series(repository, query.text("series").unwrap_or_default());
    let series = series.map_err(|_| Refusal::not_found(format!("{} has no such series", database.path)))?;
    let (values, asked) = (database.part(Meta::Values), query.number("revision")?);
    let (mut all, mut notes) = (repository.observations(values)?, repository.lookup(database.part(Meta::Revisions))?);
    let scenarios = all.scenarios(series.factor)?;
    let scenario = query
        .number("scenario")?
        .or(scenarios.first().copied().filter(|_| !scenarios.contains(&ACTUAL)))
        .unwrap_or(ACTUAL);
    let latest = database.revision(repository, asked).map_err(|error| Refusal::not_found(error.to_string()))?;
    let revisions = repository.revisions_of_series(values, series.factor, scenario)?;
    let mut earlier = revisions.iter().map(|revision| revision.0).filter(|&number| number <= latest).rev();
    let (shown, previous) = (earlier.next(), earlier.next());
    let point = |found: &Observation| json!({"date": found.date.to_string(), "period": spell(series.frequency, found.date), "value": Value::from(found.value).print()});
    let mut points = |revision: Option<i64>| {
        anyhow::Ok(all.series(series.factor, scenario, revision.unwrap_or(0))?.iter().map(point).collect::<Json>())
    };
    notes.expect(|| Ok(revisions.iter().map(|revision| revision.0).collect()))?;
    let revision = |&(number, count): &(i64, u64)| {
        let (row, structure) = (notes.row(number)?.unwrap_or_default(), &database.part(Meta::Revisions).structure);
        let [name, date, user, comment] = ["NAM", "DT", "USR", "CMT"]
            .map(|id| cell(Type::Text, &structure.by_id(id).map(|at| row.row().cell(at)).unwrap_or_default()));
        Ok(json!({"number": number, "count": count, "name": name, "date": date, "user": user, "comment": comment}))
    };
    Ok(json!({
        "series": series.mnemo, "frequency": series.frequency.name(), "unit": unit(repository, &database, &series)?,
        "scenario": scenario, "scenarios": scenarios, "revision": shown, "previous": previous,
        "points": points(shown)?, "previousPoints": points(previous)?,
        "revisions": revisions.iter().rev().map(revision).collect::<Result<Json>>()?,
    }))
}
