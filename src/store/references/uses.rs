//! Counts the rows that hold given values of an object's.

use std::collections::{BTreeMap, HashMap};

use anyhow::Result;
use rusqlite::params_from_iter;

use crate::model::error::Violation;
use crate::model::row::{Row, RowBuf};
use crate::model::sql_text::identifier;
use crate::model::structure::Structure;
use crate::model::text::counted;
use crate::model::value::{Type, Value};
use crate::store::table::Table;
use crate::store::values::value_of;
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
        let problem = format!("it would {}, and {}", if self.is_removed { "go" } else { "change" }, self.users());
        Violation { object: object.path.to_string(), row: self.id, element: self.element, problem }
    }

    /// "212 rows of invoice use it"
    pub fn users(&self) -> String {
        let parts =
            Vec::from_iter(self.rows.iter().map(|(table, rows)| format!("{} of {table}", counted(*rows, "row"))));
        format!("{} {} it", parts.join(" and "), if self.rows.values().sum::<u64>() == 1 { "uses" } else { "use" })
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
    pub columns: Vec<(String, Referred, String)>,
    /// Nothing that the revision does later can make its rows use more.
    pub is_settled: bool,
}

impl Relation {
    /// None where a part is empty, which refers to nothing.
    pub fn values(&self, structure: &Structure, row: Row, place: Row) -> Option<RowBuf> {
        let holds_code = self.columns.iter().any(|column| matches!(column.1, Referred::Code(_)));
        let label = if holds_code { structure.label(row) } else { String::new() };
        let value = |(_, referred, _): &(String, Referred, String)| {
            let value = match *referred {
                Referred::Attribute(at) => row.cell(at),
                Referred::Place(at) => place.cell(at),
                Referred::Code(ty) => ty.parse(&label).unwrap_or(label.as_str().into()),
            };
            (!value.is_null()).then_some(value)
        };
        self.columns.iter().map(value).collect()
    }

    /// The form in which the two ends are told to be equal.
    fn text_of<'v>(&self, values: impl Iterator<Item = Value<'v>>) -> String {
        let part = |(value, column): (Value, &(String, Referred, String))| match column.2.as_str() {
            "NOCASE" => value.print().to_ascii_lowercase(),
            "RTRIM" => value.print().trim_end_matches(' ').to_owned(),
            _ => value.print().into_owned(),
        };
        Vec::from_iter(values.zip(&self.columns).map(part)).join("\0")
    }
}

impl Repository {
    /// Each other table is read once, by its index if it has one.
    pub(super) fn find_uses(&self, object: &Object, relations: &[Relation], lost: &Spool) -> Result<Vec<Use>> {
        if lost.is_empty() {
            return Ok(Vec::new());
        }
        let width = relations.iter().map(|relation| relation.columns.len()).max().unwrap_or(1);
        let (table, columns) =
            (format!("temp._pp_lost_{width}"), String::from_iter((0..width).map(|at| format!(", v{at}"))));
        self.connection
            .execute_batch(&format!("CREATE TABLE IF NOT EXISTS {table} (relation{columns}); DELETE FROM {table}"))?;
        let (insert, mut has_losses) =
            (format!("INSERT INTO {table} VALUES (?{})", ", ?".repeat(width)), vec![false; relations.len()]);
        lost.cursor()?.each_row(|_, entry| {
            let (relation, values) = (entry.cell(0), entry.split_at(LOSS).1);
            has_losses[relation.integer().unwrap_or_default() as usize] = true;
            let put = |values: Vec<Value>| {
                let cells = [relation.clone()].into_iter().chain(values).chain(std::iter::repeat(Value::Null));
                self.run(&insert, params_from_iter(cells.take(width + 1))).map(drop)
            };
            // A column with no type may hold a number as text.
            if values.cells().any(|cell| cell.integer().is_some()) {
                put(values.cells().map(|cell| cell.print().into_owned().into()).collect())?;
            }
            put(values.cells().collect())
        })?;

        let mut counts: Vec<HashMap<String, u64>> = vec![HashMap::new(); relations.len()];
        let mut by_table: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        (0..relations.len())
            .filter(|&at| has_losses[at])
            .for_each(|at| by_table.entry(&relations[at].table).or_default().push(at));
        for (child, group) in by_table {
            let names = |at: &usize| {
                Vec::from_iter(relations[*at].columns.iter().map(|column| identifier(&column.0))).join(", ")
            };
            let condition = |at: &usize| {
                let term = |(name, _, collation): &(String, Referred, String)| {
                    format!("{} COLLATE {}", identifier(name), identifier(collation))
                };
                let (own, lost) = (
                    relations[*at].columns.iter().map(term),
                    (0..relations[*at].columns.len()).map(|at| format!("v{at}")),
                );
                format!(
                    "({}) IN (SELECT {} FROM {table} WHERE relation = {at})",
                    Vec::from_iter(own).join(", "),
                    Vec::from_iter(lost).join(", ")
                )
            };
            let (columns, conditions) =
                (Vec::from_iter(group.iter().map(names)).join(", "), Vec::from_iter(group.iter().map(condition)));
            let sql = format!(
                "SELECT count(*), {columns} FROM {} WHERE {} GROUP BY {columns}",
                identifier(child),
                conditions.join(" OR ")
            );
            self.all(&sql, (), |row| {
                let mut cells = (1..).map_while(|at| row.get_ref(at).ok()).map(value_of);
                for &at in &group {
                    let values = Vec::from_iter(cells.by_ref().take(relations[at].columns.len()));
                    *counts[at].entry(relations[at].text_of(values.into_iter())).or_default() +=
                        row.get::<_, i64>(0)?.unsigned_abs();
                }
                Ok(())
            })?;
        }

        let mut uses: BTreeMap<i64, Use> = BTreeMap::new();
        lost.cursor()?.each_row(|id, entry| {
            let (at, fate, values) =
                (entry.cell(0).integer().unwrap_or_default() as usize, entry.cell(2).integer(), entry.split_at(LOSS).1);
            let Some(&rows) = counts[at].get(&relations[at].text_of(values.cells())) else { return Ok(()) };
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
        let (table, mut terms) = (Table::of(object), Vec::new());
        for ((_, referred, collation), value) in relation.columns.iter().zip(values.cells()) {
            match *referred {
                Referred::Place(_) => return Ok(false),
                Referred::Code(_) => {
                    return Ok(self.lookup(object)?.id_of(&object.structure.parse_code(&value.print()))?.is_some());
                }
                Referred::Attribute(at) => {
                    terms.push(format!("{} = ? COLLATE {}", table.column(at), identifier(collation)))
                }
            }
        }
        self.one(
            &format!("SELECT EXISTS (SELECT 1 FROM {} WHERE {})", table.name, terms.join(" AND ")),
            params_from_iter(values.cells()),
        )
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
