//! The metadictionaries of a series database, with the platform's names and attributes.

use anyhow::{Context, Result};

use crate::model::error::failed;
use crate::model::path::{ObjectPath, VALUES};
use crate::model::period::Frequency;
use crate::model::row::{Row, RowBuf};
use crate::model::settings::Settings;
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::text::{quoted, same_name};
use crate::model::value::Type::{Boolean, Date, Integer, Real, Text};
use crate::model::value::{Type, Value};
use crate::model::{Named, named_enum};
use crate::store::{Object, Repository, Transaction};

named_enum! {
    Meta {
        Facts = "facts",
        Values = "values",
        Revisions = "revisions",
        RuleExecutions = "rule-executions",
        RuleValues = "rule-values",
        Units = "units",
    }
}

/// The columns of the facts that pputil reads and writes. Users' attributes follow them.
pub mod fact {
    pub const KEY: usize = 0;
    pub const FACTOR: usize = 1;
    pub const REV: usize = 2;
    pub const DL: usize = 3;
    pub const UNIT: usize = 4;
    pub const MNEMO: usize = 6;
    pub const DLT: usize = 7;
    pub const EMPT: usize = 8;
    pub const SYSTEM: usize = 9;
    /// Each repository works these out for itself.
    pub const DERIVED: [usize; 6] = [KEY, FACTOR, REV, DL, DLT, EMPT];
}

pub mod value {
    pub const CMT: usize = 7;
    /// The columns that the values have from the start.
    pub const SYSTEM: usize = 8;
}

impl Meta {
    fn prefix(self) -> &'static str {
        match self {
            Self::Facts => "Facts",
            Self::Values => VALUES,
            Self::Revisions => "Revisions",
            Self::RuleExecutions => "Rule executions",
            Self::RuleValues => "Rule values",
            Self::Units => "Units",
        }
    }

    pub fn path_in(self, database: &ObjectPath) -> Result<ObjectPath> {
        database.metadictionary(self.prefix())
    }

    /// Whether `structure` starts as this part's does.
    pub fn fits(self, structure: &Structure) -> bool {
        structure.class == Class::Metadictionary && structure.attributes.starts_with(&self.structure().attributes)
    }

    pub fn structure(self) -> Structure {
        const MUST: bool = true;
        const MAY: bool = false;
        let (attributes, unique_key): (&[(&str, Type, bool)], &[&str]) = match self {
            Self::Facts => (
                &[
                    ("FACTOR", Integer, MUST),
                    ("REV", Integer, MUST),
                    ("DL", Integer, MUST),
                    ("UNIT", Integer, MAY),
                    ("OBT", Integer, MAY),
                    ("MNEMO", Text, MUST),
                    ("DLT", Boolean, MUST),
                    ("EMPT", Boolean, MUST),
                ],
                &["mnemo"],
            ),
            Self::Values => (
                &[
                    ("FACTOR", Integer, MUST),
                    ("REV", Integer, MUST),
                    ("DL", Integer, MUST),
                    ("DT", Date, MUST),
                    ("SC", Integer, MUST),
                    ("VL", Real, MAY),
                    ("CMT", Text, MAY),
                ],
                &["factor", "sc", "dt", "rev"],
            ),
            Self::Revisions => (
                &[
                    ("NAM", Text, MAY),
                    ("DT", Date, MAY),
                    ("KIN", Integer, MAY),
                    ("USR", Text, MAY),
                    ("CMT", Text, MAY),
                    ("OBT", Integer, MAY),
                ],
                &[],
            ),
            Self::RuleExecutions => (
                &[
                    ("NAM", Text, MAY),
                    ("REV", Integer, MUST),
                    ("OBT", Integer, MAY),
                    ("DT", Date, MAY),
                    ("CMT", Text, MAY),
                    ("BY_SC", Integer, MAY),
                    ("FNSH", Boolean, MAY),
                ],
                &[],
            ),
            Self::RuleValues => (
                &[
                    ("FACTOR", Integer, MUST),
                    ("DL", Integer, MUST),
                    ("DT", Date, MAY),
                    ("CMT", Integer, MAY),
                    ("VL", Integer, MAY),
                    ("SC", Integer, MUST),
                    ("RULE", Text, MAY),
                    ("VALUE_KEY", Integer, MAY),
                ],
                &[],
            ),
            Self::Units => (&[("NAME", Text, MUST)], &["name"]),
        };
        let key = Attribute { required: true, ..Attribute::new("KEY", Integer).with_role(Role::Key) };
        let others = attributes.iter().map(|&(id, ty, required)| Attribute { required, ..Attribute::new(id, ty) });
        let mut structure = Structure::new(Class::Metadictionary, std::iter::once(key).chain(others).collect());
        structure.unique_key = unique_key.iter().map(|origin| (*origin).to_owned()).collect();
        if matches!(self, Self::RuleExecutions | Self::RuleValues) {
            structure.settings = Settings::Local;
        }
        structure
    }
}

pub struct Database {
    pub path: ObjectPath,
    parts: Vec<Object>,
}

/// One row of the facts.
pub struct Series {
    pub factor: i64,
    pub mnemo: String,
    pub frequency: Frequency,
    pub row: RowBuf,
}

impl Series {
    pub fn of(factor: i64, row: Row) -> Self {
        let frequency = row.cell(fact::DL).integer().and_then(Frequency::of_level).unwrap_or(Frequency::Day);
        Self { factor, mnemo: row.cell(fact::MNEMO).print().into_owned(), frequency, row: row.to_buf() }
    }

    pub fn is_removed(&self) -> bool {
        self.row.row().cell(fact::DLT) == Value::Integer(1)
    }
}

impl Database {
    pub fn open(repository: &Repository, name: &str) -> Result<Self> {
        let path = repository.find(name, &[Class::SeriesDatabase])?.path;
        let part = |meta: &Meta| {
            let part = repository.object_at(&meta.path_in(&path)?)?.filter(|part| meta.fits(&part.structure));
            let part = part.with_context(|| format!("{path} lacks its {meta}"))?;
            repository.require_table(&part).map(|()| part)
        };
        Ok(Self { parts: Meta::ALL.iter().map(part).collect::<Result<_>>()?, path })
    }

    pub fn open_or_create(transaction: &mut Transaction, name: &str) -> Result<Self> {
        let (path, None) = transaction.find_or_place(name, &[Class::SeriesDatabase])? else {
            return Self::open(transaction, name);
        };
        let path = transaction.define(&path, Structure::new(Class::SeriesDatabase, Vec::new()))?.path;
        let parts = Meta::ALL
            .iter()
            .map(|meta| transaction.define(&meta.path_in(&path)?, meta.structure()))
            .collect::<Result<_>>()?;
        Ok(Self { path, parts })
    }

    pub fn part(&self, meta: Meta) -> &Object {
        &self.parts[meta as usize]
    }

    pub fn redefine(&mut self, transaction: &mut Transaction, meta: Meta, structure: Structure) -> Result<()> {
        self.parts[meta as usize] = transaction.define(&self.part(meta).path, structure)?;
        Ok(())
    }

    /// A row of `meta` from its first cells.
    pub fn row<'v>(&self, meta: Meta, cells: impl IntoIterator<Item = Value<'v>>) -> RowBuf {
        cells.into_iter().chain(std::iter::repeat(Value::Null)).take(self.part(meta).structure.width()).collect()
    }

    pub fn latest_revision(&self, repository: &Repository) -> Result<i64> {
        Ok(repository.largest_id(self.part(Meta::Revisions))?.unwrap_or(0))
    }

    /// The latest, where none is asked for.
    pub fn revision(&self, repository: &Repository, asked: Option<i64>) -> Result<i64> {
        let latest = self.latest_revision(repository)?;
        let unknown = asked.filter(|number| !(1..=latest).contains(number));
        unknown.map_or(Ok(asked.unwrap_or(latest)), |number| {
            Err(failed(format!("{} has no revision {number}", self.path))
                .hint(format!("its revisions count from 1 to {latest}, apart from the repository's"))
                .into())
        })
    }

    /// In order of mnemonic; all of them where none is named.
    pub fn series(&self, repository: &Repository, mnemos: &[String]) -> Result<Vec<Series>> {
        let mut found = mnemos.iter().map(|mnemo| self.one_series(repository, mnemo)).collect::<Result<Vec<_>>>()?;
        if mnemos.is_empty() {
            repository.scan(self.part(Meta::Facts))?.each_row(|factor, row| {
                found.push(Series::of(factor, row));
                Ok(())
            })?;
        }
        found.sort_by(|a, b| a.mnemo.cmp(&b.mnemo));
        found.dedup_by_key(|series| series.factor);
        Ok(found)
    }

    pub fn one_series(&self, repository: &Repository, mnemo: &str) -> Result<Series> {
        let mut lookup = repository.lookup(self.part(Meta::Facts))?;
        if let Some(factor) = lookup.id_of(&[mnemo.into()])? {
            return Ok(Series::of(factor, lookup.row(factor)?.unwrap_or_default().row()));
        }
        let mut all = self.series(repository, &[])?;
        match all.iter().enumerate().filter(|(_, series)| same_name(&series.mnemo, mnemo)).collect::<Vec<_>>()[..] {
            [(only, _)] => Ok(all.swap_remove(only)),
            _ => {
                let unknown = failed(format!("{} has no series {}", self.path, quoted(mnemo)))
                    .suggest(mnemo, all.iter().map(|series| &series.mnemo));
                Err(unknown.hint("`pputil series list` shows them all").into())
            }
        }
    }
}
