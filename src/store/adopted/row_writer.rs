//! Writes single rows of an application's table, with its triggers, defaults and checks at work.

use anyhow::Result;
use rusqlite::{ffi, params_from_iter};

use super::shape::Shape;
use crate::model::row::{Row, RowBuf};
use crate::model::sql_text::identifier;
use crate::model::value::Value;
use crate::store::rows::read_cells;
use crate::store::values::value_of;
use crate::store::{Repository, errors};

pub enum Outcome {
    /// With the row's place.
    Written(RowBuf),
    /// Another row has a unique value of this one's, and may yet give it up.
    Taken(String),
    Refused(String),
}

pub struct RowWriter<'a> {
    pub repository: &'a Repository,
    pub shape: &'a Shape,
}

pub type Cells<'a> = Vec<(&'a str, Value<'a>)>;

impl RowWriter<'_> {
    fn table(&self) -> String {
        format!("main.{}", identifier(&self.shape.table))
    }

    /// `OR ABORT` also overrides the choices inside triggers, so it is said only where it is needed.
    fn or_abort(&self) -> &'static str {
        if self.shape.has_conflict_clause { " OR ABORT" } else { "" }
    }

    pub fn insert(&self, cells: Cells) -> Result<Outcome> {
        let (names, values): (Vec<_>, Vec<_>) =
            cells.into_iter().map(|(name, value)| (identifier(name), value)).unzip();
        let marks = vec!["?"; names.len()].join(", ");
        self.run(
            format!("INSERT{} INTO {} ({}) VALUES ({marks})", self.or_abort(), self.table(), names.join(", ")),
            values,
        )
    }

    pub fn update<'v>(&self, place: Row<'v>, cells: Cells<'v>) -> Result<Outcome> {
        let (terms, mut values): (Vec<_>, Vec<_>) =
            cells.into_iter().map(|(name, value)| (identifier(name) + " = ?", value)).unzip();
        values.extend(place.cells().take(self.shape.locating));
        self.run(
            format!(
                "UPDATE{} {} SET {} WHERE {}",
                self.or_abort(),
                self.table(),
                terms.join(", "),
                self.shape.locate("")
            ),
            values,
        )
    }

    pub fn delete(&self, place: Row) -> Result<Outcome> {
        self.run(
            format!("DELETE FROM {} WHERE {}", self.table(), self.shape.locate("")),
            place.cells().take(self.shape.locating).collect(),
        )
    }

    /// None where there is no row at that place.
    pub fn value(&self, place: Row, column: &str) -> Result<Option<Value<'static>>> {
        let sql = format!("SELECT {} FROM {} WHERE {}", identifier(column), self.table(), self.shape.locate(""));
        let locating = params_from_iter(place.cells().chain(std::iter::repeat(Value::Null)).take(self.shape.locating));
        Ok(self.repository.all(&sql, locating, |row| Ok(value_of(row.get_ref(0)?).into_owned()))?.pop())
    }

    fn run(&self, sql: String, values: Vec<Value>) -> Result<Outcome> {
        let connection = &self.repository.connection;
        let written = || {
            let mut statement =
                connection.prepare_cached(&format!("{sql} RETURNING {}", self.shape.place_columns("")))?;
            let (mut rows, mut places) = (statement.query(params_from_iter(&values))?, Vec::new());
            while let Some(row) = rows.next()? {
                let mut place = RowBuf::default();
                read_cells(row, 0..self.shape.place.len(), &mut place)?;
                places.push(place);
            }
            anyhow::Ok(places)
        };
        Ok(match written().map_err(anyhow::Error::downcast::<rusqlite::Error>) {
            Ok(places) if sql.starts_with("INSERT") && places.iter().any(|place| place.row().cell(0).is_null()) => {
                Outcome::Refused(format!("its primary key {} would be empty", self.shape.place[0]))
            }
            Ok(mut places) if places.len() == 1 => Outcome::Written(places.remove(0)),
            Ok(places) if places.is_empty() => Outcome::Refused("a trigger has it passed over".to_owned()),
            Ok(_) => Outcome::Refused("its primary key is empty, as another row's is".to_owned()),
            Err(error) => {
                let error = error?;
                let code = error.sqlite_error().map(|error| error.extended_code.get());
                let is_taken =
                    [ffi::SQLITE_CONSTRAINT_UNIQUE, ffi::SQLITE_CONSTRAINT_PRIMARYKEY].map(Some).contains(&code);
                // A trigger may have ended the whole transaction.
                (if is_taken && !connection.is_autocommit() { Outcome::Taken } else { Outcome::Refused })(
                    errors::refusal(error)?,
                )
            }
        })
    }
}
