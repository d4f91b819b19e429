//! A series database as a file for each scenario: its observations as they are now.

use std::borrow::Cow;
use std::collections::BTreeSet;

use anyhow::Result;

use super::folder::Folder;
use super::rows::as_written;
use crate::model::path::ObjectPath;
use crate::model::text::{fold_header, free_name};
use crate::model::value::Value;
use crate::model::xml::Element;
use crate::model::{csv, period};
use crate::series::ACTUAL;
use crate::series::database::value;
use crate::series::database::{Database, Meta, fact};
use crate::store::Repository;

pub fn write(repository: &Repository, path: &ObjectPath, folder: &mut Folder) -> Result<Vec<Element>> {
    let database = Database::open(repository, &format!("/{path}"))?;
    let mut all = database.series(repository, &[])?;
    all.retain(|series| !series.is_removed());
    let (mut observations, mut units) =
        (repository.observations(database.part(Meta::Values))?, repository.lookup(database.part(Meta::Units))?);
    let mut scenarios = BTreeSet::from([ACTUAL]);
    for series in &all {
        scenarios.extend(observations.scenarios(series.factor)?);
    }
    let attributes: Vec<&str> =
        database.part(Meta::Facts).structure.attributes[fact::SYSTEM..].iter().map(|own| own.header()).collect();
    let own = ["series", "date", "value", "unit", "flag"];
    let own = own.map(|name| free_name(name, |name| attributes.iter().any(|taken| fold_header(taken) == name)));
    let has_units = all.iter().any(|series| !series.row.row().cell(fact::UNIT).is_null());
    let (values, mut stored) = (database.part(Meta::Values), repository.lookup(database.part(Meta::Values))?);
    let has_flags = repository.count_values(values, value::CMT)? > 0;
    let headers: Vec<&str> = own
        .iter()
        .take(3 + usize::from(has_units))
        .map(String::as_str)
        .chain(attributes.iter().copied())
        .chain(has_flags.then_some(own[4].as_str()))
        .collect();

    let mut entries = Vec::new();
    for scenario in scenarios {
        let suffix = if scenario == ACTUAL { String::new() } else { format!(".scenario-{scenario}") };
        let name = folder.name_for(path, &suffix, "csv");
        folder.write(&name, |out| {
            csv::write_record(out, headers.iter().map(|&header| header.into()), true)?;
            for series in &all {
                let row = series.row.row();
                let unit = row.cell(fact::UNIT).integer().map(|key| units.row(key)).transpose()?.flatten();
                let unit = has_units.then(|| unit.as_ref().map(|unit| unit.row().cell(1)).unwrap_or_default());
                let traits: Vec<String> = unit
                    .into_iter()
                    .chain(row.cells().skip(fact::SYSTEM))
                    .map(|cell| cell.print().into_owned())
                    .collect();
                let found = observations.series(series.factor, scenario, i64::MAX)?;
                let mut lines: Vec<[String; 2]> = found
                    .iter()
                    .map(|found| {
                        [period::spell(series.frequency, found.date), Value::from(found.value).print().into_owned()]
                    })
                    .collect();
                // A series with no facts is named all the same.
                lines.extend((lines.is_empty() && scenario == ACTUAL).then(Default::default));
                for (at, line) in lines.into_iter().enumerate() {
                    let row =
                        found.get(at).filter(|_| has_flags).map(|found| stored.row(found.key)).transpose()?.flatten();
                    let flag = has_flags
                        .then(|| row.map(|row| row.row().cell(value::CMT).print().into_owned()).unwrap_or_default());
                    let cells = Vec::from_iter(
                        [&series.mnemo].into_iter().chain(&line).chain(&traits).chain(&flag).map(Cow::from),
                    );
                    csv::write_record(out, cells.into_iter(), false)?;
                }
            }
            Ok(())
        })?;
        let entry = Element::new("Series")
            .with("Path", path)
            .with("File", name)
            .with("Series", &own[0])
            .with("Date", &own[1])
            .with("Value", &own[2])
            .with_some("Unit", has_units.then_some(&own[3]))
            .with_some("Flag", has_flags.then_some(&own[4]))
            .with_some("Scenario", Some(scenario).filter(|&scenario| scenario != ACTUAL));
        entries.push(
            attributes
                .iter()
                .fold(as_written(entry), |entry, header| entry.with_child(Element::new("Attr").with("Column", header))),
        );
    }
    Ok(entries)
}
