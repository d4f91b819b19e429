//! The application's own tables: how each corresponds to its mirror, and how its rows are written.

use super::Column;
use super::Dialect;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::sql_text::identifier;
use crate::model::structure::Structure;
use crate::model::text::counted;
use crate::model::value::Type;
use crate::model::value::Value;
use crate::model::value::is_exact_as_real;
use crate::store::Object;
use crate::system::spool::Spool;
use anyhow::Result;
use std::collections::BTreeMap;

/// A column that holds an id of another adopted table. The mirror has that row's code in its place.
#[derive(Clone)]
pub struct Link {
    pub parent: Object,
    pub column: String,
}

pub struct Field {
    pub column: Column,
    pub link: Option<Link>,
    pub is_unique: bool,
    /// The SQL of its value in the mirror, over the table as `t0`.
    pub sql: String,
}

pub struct Shape {
    pub table: String,
    pub structure: Structure,
    /// For the attributes after `_ROW`.
    pub fields: Vec<Field>,
    /// The columns whose own values are kept for each row. The first `locating` of them find it.
    pub place: Vec<Column>,
    pub locating: usize,
    /// The table as SQL names it.
    pub qualified: String,
    /// The database generates the primary key, and it does not travel.
    pub has_local_key: bool,
    pub answers_conflicts: bool,
}

impl Shape {
    /// The id that a row which comes back takes again, if it is still free.
    pub fn former_id<'p>(&self, place: Row<'p>) -> Option<Value<'p>> {
        Some(place.cell(0)).filter(|id| self.has_local_key && !id.is_null())
    }

    /// Of a write of one row that touched the rows at these places.
    pub fn outcome(&self, verb: Verb, mut places: Vec<RowBuf>) -> Outcome {
        match places.pop() {
            None => Outcome::Refused("a trigger has it passed over".to_owned()),
            Some(place) if verb == Verb::Insert && self.place[0].key_place > 0 && place.row().cell(0).is_null() => {
                Outcome::Refused(format!("its primary key {} would be empty", self.place[0].name))
            }
            Some(place) if places.is_empty() => Outcome::Written(place),
            Some(_) => Outcome::Refused("its primary key is empty, as another row's is".to_owned()),
        }
    }

    pub fn place_columns(&self, dialect: &dyn Dialect, alias: &str) -> String {
        let column = |column: &Column| dialect.selected(&format!("{alias}{}", identifier(&column.name)), column.ty);
        Vec::from_iter(self.place.iter().map(column)).join(", ")
    }

    /// The attribute's column in the mirror, and its field.
    pub fn field(&self, column: &str) -> Option<(usize, &Field)> {
        (1..).zip(&self.fields).find(|(_, field)| field.column.is(column))
    }
}

impl Field {
    /// A stored value as the attribute has it. The column's affinity turns it back when it is written.
    #[inline]
    pub fn mirrored<'v>(&self, ty: Type, value: Value<'v>) -> Value<'v> {
        match value {
            Value::Integer(number) if ty.is_real() && is_exact_as_real(number) && self.converts() => {
                Value::Real(number as f64)
            }
            Value::Integer(_) | Value::Real(_) if ty == Type::Text && self.converts() => {
                value.print().into_owned().into()
            }
            Value::Text(_) if self.link.is_some() && ty != Type::Text => {
                ty.parse(&value.print()).map(Value::into_owned).unwrap_or(value)
            }
            Value::Text(text) if text.is_empty() && self.is_empty_by_default() => Value::Null,
            value => value,
        }
    }

    /// In a `NOT NULL DEFAULT ''` column, empty text is what an empty cell of a file means.
    pub fn is_empty_by_default(&self) -> bool {
        self.column.not_null && self.link.is_none() && self.column.default.as_deref() == Some("''")
    }

    fn converts(&self) -> bool {
        self.link.is_some() || self.column.converts
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Verb {
    Insert,
    Update,
    Delete,
}

pub struct RowWrite {
    pub verb: Verb,
    /// Where the row is, or for an insert where it once was.
    pub place: RowBuf,
    /// By the column's name.
    pub cells: Vec<(String, Value<'static>)>,
}

#[derive(Clone)]
pub enum Outcome {
    /// With the row's place.
    Written(RowBuf),
    /// Another row is in the way, and may yet give way.
    Taken(String),
    /// These rows of other tables use it, and may yet stop.
    InUse(BTreeMap<String, u64>),
    Refused(String),
}

/// The columns of a table that may hold another's values.
pub struct Holders {
    pub table: String,
    /// Each with the collation by which it is compared.
    pub columns: Vec<(String, Option<String>)>,
}

pub type Work<'a> = &'a mut dyn FnMut() -> Result<()>;

pub trait Application {
    /// What finds a row of a table that has no primary key. With none, its unique key does.
    fn row_locator(&self, columns: &[Column]) -> Result<Option<String>>;

    /// Whether the table would answer a taken key by itself, and might delete a row for it.
    fn answers_conflicts(&self, table: &str) -> Result<bool>;

    /// As `each`, with every value spelled in the same way for whoever reads it.
    fn read_application(&self, sql: &str, visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()>;

    /// Runs `work` with the application's triggers at work on the `written` tables, which are among `managed`.
    fn with_triggers(&self, written: &[Object], managed: &[Object], work: Work) -> Result<()>;

    /// How many rows are best given to `write_rows` at once.
    fn rows_per_write(&self) -> usize;

    /// With the table's triggers, defaults and checks at work, and no cascade. Gives an outcome for each.
    fn write_rows(&self, shape: &Shape, writes: &[RowWrite]) -> Result<Vec<Outcome>>;

    /// A number that no other row has in such a column, for the moment in which a row cannot have its own.
    fn stand_in(&self, id: i64) -> i64;

    /// Visits the id of each of `values` that rows of the table hold, with how many do.
    fn count_holders(&self, holders: &Holders, values: &Spool, visit: &mut dyn FnMut(i64, u64)) -> Result<()>;
}

/// "212 rows of invoice use it"
pub fn holding(rows: &BTreeMap<String, u64>) -> String {
    let parts = Vec::from_iter(rows.iter().map(|(table, rows)| format!("{} of {table}", counted(*rows, "row"))));
    format!("{} {} it", parts.join(" and "), if rows.values().sum::<u64>() == 1 { "uses" } else { "use" })
}
