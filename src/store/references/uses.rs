//! Counts the rows that hold given values of an object's.

use crate::store::engine::Holders;
use crate::store::engine::Params;
use crate::store::engine::Table;
use crate::store::engine::holding;
use std::collections::{BTreeMap, HashMap};

use anyhow::Result;

use crate::model::error::Violation;
use crate::model::row::{Row, RowBuf};
use crate::model::sql_text::identifier;
use crate::model::structure::Structure;
use crate::model::value::Type;
use crate::store::{Object, Repository};
use crate::system::spool::Spool;

pub struct Use {
    pub id: i64,
    pub element: String,
    pub is_removed: bool,
    /// How many rows of each table.
    pub rows: BTreeMap<String, u64>,
}

impl Use {
    pub fn violation(self, object: &Object) -> Violation {
        Violation { object: object.path.to_string(), row: self.id, problem: self.problem(), element: self.element }
    }

    pub fn problem(&self) -> String {
        format!("it would {}, and {}", if self.is_removed { "go" } else { "change" }, self.users())
    }

    pub fn users(&self) -> String {
        holding(&self.rows)
    }
}

/// What of a row another table holds.
#[derive(Clone, Copy)]
pub enum Referred {
    Attribute(usize),
    Place(usize),
    /// Its unique key, as a value of this type.
    Code(Type),
}

pub struct Relation {
    pub table: String,
    pub shown: String,
    /// The other table's columns, each with what it holds and the collation.
    pub columns: Vec<(String, Referred, Option<String>)>,
    /// Nothing that the revision does later can make its rows use more.
    pub is_settled: bool,
}

impl Relation {
    /// None where a part is empty, which refers to nothing.
    pub fn values(&self, structure: &Structure, row: Row, place: Row) -> Option<RowBuf> {
        let holds_code = self.columns.iter().any(|column| matches!(column.1, Referred::Code(_)));
        let label = if holds_code { structure.label(row) } else { String::new() };
        let value = |(_, referred, _): &(String, Referred, Option<String>)| {
            let value = match *referred {
                Referred::Attribute(at) => row.cell(at),
                Referred::Place(at) => place.cell(at),
                Referred::Code(ty) => ty.parse(&label).unwrap_or(label.as_str().into()),
            };
            (!value.is_null()).then_some(value)
        };
        self.columns.iter().map(value).collect()
    }
}

impl Repository {
    /// Each other table is read once, by its index if it has one.
    pub(super) fn find_uses(&self, object: &Object, relations: &[Relation], lost: &Spool) -> Result<Vec<Use>> {
        if lost.is_empty() {
            return Ok(Vec::new());
        }
        // By the loss's place in `lost`.
        let mut counts: HashMap<i64, u64> = HashMap::new();
        for (at, relation) in relations.iter().enumerate() {
            let (mut values, mut places) = (Spool::default(), 0..);
            lost.cursor()?.each_row(|_, entry| {
                let place = places.next().unwrap_or_default();
                if entry.cell(0).integer() == Some(at as i64) {
                    values.push(place, Some(entry.split_at(LOSS).1))
                } else {
                    Ok(())
                }
            })?;
            let columns =
                relation.columns.iter().map(|(name, _, collation)| (name.clone(), collation.clone())).collect();
            let holders = Holders { table: relation.table.clone(), columns };
            (!values.is_empty())
                .then(|| {
                    self.engine.count_holders(&holders, &values, &mut |place, rows| {
                        counts.insert(place, rows);
                    })
                })
                .transpose()?;
        }
        let mut places = 0..;
        let mut uses: BTreeMap<i64, Use> = BTreeMap::new();
        lost.cursor()?.each_row(|id, entry| {
            let (at, fate, values) =
                (entry.cell(0).integer().unwrap_or_default() as usize, entry.cell(2).integer(), entry.split_at(LOSS).1);
            let Some(&rows) = places.next().and_then(|place| counts.get(&place)) else { return Ok(()) };
            if fate == Some(Fate::Moved as i64) || !self.is_still_held(object, &relations[at], values)? {
                let new = || Use {
                    id,
                    element: entry.text(1).to_owned(),
                    is_removed: fate == Some(Fate::Removed as i64),
                    rows: BTreeMap::new(),
                };
                *uses.entry(id).or_insert_with(new).rows.entry(relations[at].shown.clone()).or_default() += rows;
            }
            Ok(())
        })?;
        Ok(uses.into_values().collect())
    }

    /// Whether another row has these values now. An id that the database generated is never the same twice.
    fn is_still_held(&self, object: &Object, relation: &Relation, values: Row) -> Result<bool> {
        let mut columns = Vec::new();
        for ((_, referred, collation), value) in relation.columns.iter().zip(values.cells()) {
            match *referred {
                Referred::Place(_) => return Ok(false),
                Referred::Code(_) => {
                    return Ok(self.lookup(object)?.id_of(&object.structure.parse_code(&value.print()))?.is_some());
                }
                Referred::Attribute(at) => columns.push((at, collation.as_deref())),
            }
        }
        let sql = |table: &Table| {
            let collated = |collation: Option<&str>| {
                collation.map(|name| format!(" COLLATE {}", identifier(name))).unwrap_or_default()
            };
            let terms =
                columns.iter().map(|&(at, collation)| format!("{} = ?{}", table.column(at), collated(collation)));
            format!("SELECT 1 FROM {} WHERE {} LIMIT 1", table.rows(), Vec::from_iter(terms).join(" AND "))
        };
        Ok(self.probe(object, sql)?.row(&values.values(), |_| Ok(()))?.is_some())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fate {
    Removed,
    Changed,
    /// Its key goes to another element.
    Moved,
}

/// The cells of a loss before its values: the relation, the element and its fate.
const LOSS: usize = 3;

pub fn loss(relation: usize, structure: &Structure, row: Row, fate: Fate, values: Row) -> RowBuf {
    let mut entry = RowBuf::from_iter([(relation as u64).into(), structure.label(row).into(), (fate as i64).into()]);
    entry.append(values);
    entry
}
