//! The series that a file names, as rows of the facts.

use std::collections::HashMap;

use anyhow::Result;

use super::options::Options;
use super::staging::Staged;
use crate::input::Table;
use crate::model::period::Frequency;
use crate::model::structure::{Attribute, Column};
use crate::model::value::{Type, Value};
use crate::series::database::{Database, Meta, Series, fact};
use crate::store::Transaction;

/// A series of the file, and what the file has done to it so far.
pub struct Loading {
    pub series: Series,
    /// A series with no observations yet takes the frequency of its first.
    pub has_frequency: bool,
    pub has_values: bool,
}

impl Loading {
    pub fn into_facts(mut self) -> Series {
        if self.has_values {
            self.series.row = self
                .series
                .row
                .row()
                .with(fact::DL, self.series.frequency.level())
                .row()
                .with(fact::DLT, false)
                .row()
                .with(fact::EMPT, false);
        }
        self.series
    }
}

/// Finds or makes the facts of each series in the file, with its unit and attributes.
pub fn prepare(
    transaction: &mut Transaction,
    database: &mut Database,
    table: &Table,
    staged: &Staged,
    options: &Options,
) -> Result<Vec<Loading>> {
    let mut structure = database.part(Meta::Facts).structure.clone();
    let mut columns = Vec::from_iter(options.unit.as_ref().map(|_| fact::UNIT));
    for header in staged.trait_columns[columns.len()..].iter().map(|&at| &table.headers[at].name) {
        let known = structure.attributes.iter().position(|attribute| attribute.has_header(header));
        let column = Some(Column { place: structure.next_place(), header: header.clone() });
        columns
            .push(known.unwrap_or_else(|| structure.add(Attribute { column, ..Attribute::new(header, Type::Text) })));
    }
    database.redefine(transaction, Meta::Facts, structure)?;
    let (repository, facts, units) = (transaction.repository(), database.part(Meta::Facts), database.part(Meta::Units));
    let (mut lookup, mut unit_lookup, mut new_units) =
        (repository.lookup(facts)?, repository.lookup(units)?, HashMap::new());
    let mut observations = repository.observations(database.part(Meta::Values))?;
    let (mut next_factor, first_unit) = (transaction.draw_ids(facts, 0)?, transaction.draw_ids(units, 0)?);
    let mut loading = Vec::new();
    for named in &staged.series {
        let stored = lookup.id_of(&[named.mnemo.as_str().into()])?;
        let factor = stored.unwrap_or(next_factor);
        next_factor += i64::from(stored.is_none());
        let level = options.frequency.unwrap_or(Frequency::Year).level();
        let blank = || {
            database.row(
                Meta::Facts,
                [
                    factor.into(),
                    factor.into(),
                    Value::Null,
                    level.into(),
                    Value::Null,
                    Value::Null,
                    named.mnemo.as_str().into(),
                    false.into(),
                    true.into(),
                ],
            )
        };
        let mut row = stored.map(|factor| lookup.row(factor)).transpose()?.flatten().unwrap_or_else(blank);
        for (&column, text) in columns.iter().zip(&named.traits) {
            let value = match text.as_str() {
                "" => Value::Null,
                unit if column == fact::UNIT => {
                    let next = first_unit + new_units.len() as i64;
                    unit_lookup.id_of(&[unit.into()])?.unwrap_or_else(|| *new_units.entry(unit).or_insert(next)).into()
                }
                text => text.into(),
            };
            row = row.row().with(column, value);
        }
        let has_frequency = stored.is_some() && !observations.scenarios(factor)?.is_empty();
        loading.push(Loading { series: Series::of(factor, row.row()), has_frequency, has_values: false });
    }
    transaction.write_rows(
        units,
        new_units.into_iter().map(|(unit, key)| (key, Some(database.row(Meta::Units, [key.into(), unit.into()])))),
    )?;
    Ok(loading)
}
