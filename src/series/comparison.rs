//! Lines up states of a series database by `MNEMO`, scenario and date, whatever their keys and revisions.

use std::collections::{BTreeMap, HashMap};

use anyhow::Result;

use super::database::{Database, Meta, fact, value};
use crate::change::walk::{self, Sides};
use crate::model::projection::Projection;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::value::{Type, Value};
use crate::store::Repository;
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

/// The parts that say what a database holds.
pub const COMPARED: [Meta; 3] = [Meta::Facts, Meta::Values, Meta::Units];

/// The rows of one part.
pub struct Part {
    pub structure: Structure,
    pub rows: Spool,
}

/// In the order of `COMPARED`.
pub struct Contents(pub [Part; 3]);

impl Contents {
    pub fn read(mut part: impl FnMut(Meta) -> Result<Part>) -> Result<Self> {
        let [facts, values, units] = COMPARED.map(&mut part);
        Ok(Self([facts?, values?, units?]))
    }

    pub fn of(repository: &Repository, database: &Database) -> Result<Self> {
        Self::read(|meta| {
            let object = database.part(meta);
            Ok(Part { structure: object.structure.clone(), rows: Spool::of(repository.scan(object)?)? })
        })
    }

    pub fn empty() -> Self {
        Self(COMPARED.map(|meta| Part { structure: meta.structure(), rows: Spool::default() }))
    }

    /// An earlier state. `earlier` gives a part's rows where they were not what they are.
    pub fn before(&self, mut earlier: impl FnMut(Meta) -> Result<Spool>) -> Result<Self> {
        let mut parts = self.0.iter();
        Self::read(|meta| {
            let (part, mut rows) = (parts.next().unwrap_or(&self.0[0]), Spool::default());
            walk::overlaid(part.rows.cursor()?, earlier(meta)?.cursor()?, |id, row| rows.push(id, Some(row)))?;
            Ok(Part { structure: part.structure.clone(), rows })
        })
    }
}

/// One series as the base, the source and the target have it.
#[derive(Default)]
pub struct Described {
    pub mnemo: String,
    /// In `Comparison::facts`. A removed series has none.
    rows: [Option<RowBuf>; 3],
    /// The target's row of the facts, also where the series is removed.
    pub stored: Option<(i64, RowBuf)>,
    /// As the source has it.
    pub level: Option<i64>,
}

impl Described {
    pub fn sides(&self) -> Sides<'_> {
        let [base, source, target] = self.rows.each_ref().map(|row| row.as_ref().map(RowBuf::row));
        Sides { id: self.stored.as_ref().map_or(0, |stored| stored.0), base, source, target }
    }
}

/// The columns of an observation.
pub mod observation {
    /// Those that say which one it is.
    pub const NAMING: [usize; 4] = [MNEMO, DT, SC, DL];
    pub const MNEMO: usize = 1;
    pub const DT: usize = 2;
    pub const SC: usize = 3;
    pub const DL: usize = 4;
    pub const VL: usize = 5;
    pub const CMT: usize = 6;
}

pub struct Comparison {
    /// The facts' attributes, with a unit's name in `UNIT`, and nothing in those that follow from the observations.
    pub facts: Structure,
    pub observations: Structure,
    /// In order of mnemonic.
    pub series: Vec<Described>,
    sorted: Spool,
}

const SOURCE: usize = 1;
const TARGET: usize = 2;

impl Comparison {
    pub fn new(base: Option<&Contents>, source: &Contents, target: &Contents) -> Result<Self> {
        let layout = target.0[0].structure.union(&source.0[0].structure);
        let sides = || {
            [base, Some(source), Some(target)]
                .into_iter()
                .enumerate()
                .filter_map(|(side, contents)| Some((side, contents?)))
        };
        let (mut series, mut names): (BTreeMap<String, Described>, [HashMap<i64, String>; 3]) = Default::default();
        for (side, Contents([facts, _, units])) in sides() {
            let mut unit_names = HashMap::new();
            units.rows.cursor()?.each_row(|key, row| {
                unit_names.insert(key, row.cell(1).into_owned());
                Ok(())
            })?;
            let mut overridden = Vec::new();
            Projection::new(&facts.structure, &layout).over(facts.rows.cursor()?)?.each_row(|factor, row| {
                let mnemo = row.cell(fact::MNEMO).print().into_owned();
                names[side].insert(factor, mnemo.clone());
                let described = series.entry(mnemo.clone()).or_default();
                let description = (row.cell(fact::DLT) != Value::Integer(1)).then(|| describe(row, &unit_names));
                match side {
                    SOURCE => described.level = row.cell(fact::DL).integer(),
                    TARGET => described.stored = Some((factor, row.to_buf())),
                    _ if factor < 0 => overridden.push((mnemo, description.clone())),
                    _ => {}
                }
                described.rows[side] = description;
                Ok(())
            })?;
            overridden
                .into_iter()
                .for_each(|(mnemo, description)| series.entry(mnemo).or_default().rows[side] = description);
        }
        let series: Vec<Described> =
            series.into_iter().map(|(mnemo, described)| Described { mnemo, ..described }).collect();

        let (mut sorter, mut entry) = (Sorter::new(By::Row), RowBuf::default());
        for (side, Contents([_, values, _])) in sides() {
            let place = |mnemo: &String| series.partition_point(|described| described.mnemo < *mnemo) as u32;
            let places: HashMap<i64, u32> = names[side].iter().map(|(&factor, mnemo)| (factor, place(mnemo))).collect();
            values.rows.cursor()?.each_row(|key, row| {
                let mut cells = row.cells();
                let [_, factor, revision, level, date, scenario, number, comment] =
                    std::array::from_fn::<_, { value::SYSTEM }, _>(|_| cells.next().unwrap_or_default());
                let Some(place) = factor.integer().and_then(|factor| places.get(&factor)) else { return Ok(()) };
                // Bytes sort as numbers do when the highest comes first.
                let place = place.to_be_bytes();
                entry.clear();
                [Value::Blob(place[..].into()), scenario, date, (side as u64).into(), revision, level, number, comment]
                    .iter()
                    .for_each(|cell| entry.push(cell));
                sorter.push(key, entry.row())
            })?;
        }
        let mut facts = layout;
        facts.attributes[fact::UNIT].ty = Type::Text;
        Ok(Self { facts, observations: observations(), series, sorted: sorter.finish()? })
    }

    /// Visits each observation that any side has now, with the place of its series.
    pub fn each_observation(&self, mut visit: impl FnMut(usize, Sides) -> Result<()>) -> Result<()> {
        const NAMING: usize = 3;
        let (mut entries, mut name) = (self.sorted.cursor()?, RowBuf::default());
        let mut rows: [RowBuf; 3] = Default::default();
        while let Some((_, first)) = entries.row() {
            name.clear();
            name.append(first.split_at(NAMING).0);
            let Value::Blob(place) = name.row().cell(0) else { return Ok(()) };
            let place = u32::from_be_bytes((*place).try_into()?) as usize;
            // By side: the latest revision, its key, and whether it has a number.
            let mut latest: [Option<(i64, i64, bool)>; 3] = [None; 3];
            while let Some((key, entry)) =
                entries.row().filter(|(_, entry)| entry.bytes().starts_with(name.row().bytes()))
            {
                let mut cells = entry.cells().skip(1);
                let [scenario, date, side, revision, level, number, comment] =
                    std::array::from_fn(|_| cells.next().unwrap_or_default());
                let (side, revision) =
                    (side.integer().unwrap_or_default() as usize, revision.integer().unwrap_or_default());
                if latest[side].is_none_or(|known| known.0 < revision) {
                    latest[side] = Some((revision, key, !number.is_null()));
                    rows[side].clear();
                    [Value::Null, self.series[place].mnemo.as_str().into(), date, scenario, level, number, comment]
                        .iter()
                        .for_each(|cell| rows[side].push(cell));
                }
                entries.advance()?;
            }
            let [base, source, target] =
                std::array::from_fn(|side| latest[side].filter(|found| found.2).map(|_| rows[side].row()));
            let id = latest[TARGET].or(latest[SOURCE]).map_or(0, |found| found.1);
            visit(place, Sides { id, base, source, target })?;
        }
        Ok(())
    }
}

fn describe(row: Row, units: &HashMap<i64, Value<'static>>) -> RowBuf {
    let cell = |(at, cell): (usize, Value<'_>)| match at {
        fact::UNIT => cell.integer().and_then(|key| units.get(&key)).cloned().unwrap_or_default(),
        _ if fact::DERIVED.contains(&at) => Value::Null,
        _ => cell.into_owned(),
    };
    row.cells().enumerate().map(cell).collect()
}

fn observations() -> Structure {
    let key = Attribute::new("KEY", Type::Integer).with_role(Role::Key);
    let others = [
        ("MNEMO", Type::Text),
        ("DT", Type::Date),
        ("SC", Type::Integer),
        ("DL", Type::Integer),
        ("VL", Type::Real),
        ("CMT", Type::Text),
    ];
    let attributes = std::iter::once(key).chain(others.map(|(id, ty)| Attribute::new(id, ty))).collect();
    Structure {
        unique_key: ["mnemo", "dt", "sc"].map(str::to_owned).into(),
        ..Structure::new(Class::Metadictionary, attributes)
    }
}
