//! Reads and writes an application's tables, a row at a time, so that their triggers and errors can be told apart.

use super::Database;
use super::errors;
use crate::model::row::Row;
use crate::model::sql_text::Kind;
use crate::model::sql_text::identifier;
use crate::model::sql_text::tokens;
use crate::model::value::Value;
use crate::store::Object;
use crate::store::engine::Application;
use crate::store::engine::Cells;
use crate::store::engine::Column;
use crate::store::engine::Holders;
use crate::store::engine::Lists;
use crate::store::engine::Outcome;
use crate::store::engine::Params;
use crate::store::engine::RowWrite;
use crate::store::engine::Shape;
use crate::store::engine::Sql;
use crate::store::engine::Statements;
use crate::store::engine::Verb;
use crate::store::engine::Work;
use crate::system::spool::Spool;
use anyhow::Context;
use anyhow::Result;
use rusqlite::config::DbConfig;
use rusqlite::ffi;
use std::collections::HashMap;

impl Database {
    fn write_row(&self, shape: &Shape, write: &RowWrite) -> Result<Outcome> {
        // `OR ABORT` also overrides the choices inside triggers, so it is said only where it is needed.
        let (table, or_abort) = (&shape.qualified, if shape.answers_conflicts { " OR ABORT" } else { "" });
        let (mut names, mut values): (Vec<_>, Vec<_>) =
            write.cells.iter().map(|(name, value)| (identifier(name), value.clone())).unzip();
        let locating = &shape.place[..shape.locating];
        let located = Vec::from_iter(locating.iter().map(|column| identifier(&column.name) + " IS ?")).join(" AND ");
        let place = || write.place.row().cells().take(shape.locating);
        let sql = match write.verb {
            Verb::Insert => {
                let is_taken = || {
                    self.one::<bool>(
                        &format!("SELECT EXISTS (SELECT 1 FROM {table} WHERE {located})"),
                        write.place.row().split_at(1).0,
                    )
                };
                if let Some(id) = shape.former_id(write.place.row())
                    && !is_taken()?
                {
                    names.push(identifier(&locating[0].name));
                    values.push(id);
                }
                format!(
                    "INSERT{or_abort} INTO {table} ({}) VALUES ({})",
                    names.join(", "),
                    vec!["?"; names.len()].join(", ")
                )
            }
            Verb::Update => format!("UPDATE{or_abort} {table} SET {} = ? WHERE {located}", names.join(" = ?, ")),
            Verb::Delete => format!("DELETE FROM {table} WHERE {located}"),
        };
        values.extend(place().filter(|_| write.verb != Verb::Insert));
        let (sql, mut places) = (format!("{sql} RETURNING {}", shape.place_columns(self, "")), Vec::new());
        let written = self.each(&sql, &values, &mut |place| {
            places.push(place.to_buf());
            Ok(())
        });
        let Err(error) = written else { return Ok(shape.outcome(write.verb, places)) };
        let error = error.downcast::<rusqlite::Error>()?;
        let code = error.sqlite_error().map(|error| error.extended_code.get());
        let is_taken = [ffi::SQLITE_CONSTRAINT_UNIQUE, ffi::SQLITE_CONSTRAINT_PRIMARYKEY].map(Some).contains(&code);
        // A trigger may have ended the whole transaction.
        Ok((if is_taken && !self.connection.is_autocommit() { Outcome::Taken } else { Outcome::Refused })(
            errors::refusal(error)?,
        ))
    }
}

/// The form in which two ends of a foreign key are told to be equal.
fn text_of(holders: &Holders, values: Row) -> String {
    let part = |(value, (_, collation)): (Value, &(String, Option<String>))| match collation.as_deref() {
        Some("NOCASE") => value.print().to_ascii_lowercase(),
        Some("RTRIM") => value.print().trim_end_matches(' ').to_owned(),
        _ => value.print().into_owned(),
    };
    Vec::from_iter(values.cells().zip(&holders.columns).map(part)).join("\0")
}

impl Application for Database {
    fn row_locator(&self, columns: &[Column]) -> Result<Option<String>> {
        let rowid = ["rowid", "_rowid_", "oid"].into_iter().find(|name| !columns.iter().any(|column| column.is(name)));
        Ok(Some(rowid.context("its columns hide its rowid")?.to_owned()))
    }

    fn answers_conflicts(&self, table: &str) -> Result<bool> {
        let says_so =
            |sql: &str| tokens(sql).any(|(kind, word)| kind == Kind::Word && word.eq_ignore_ascii_case("CONFLICT"));
        Ok(self.schema_entry(table)?.is_some_and(|entry| says_so(&entry.sql)))
    }

    fn read_application(&self, sql: &str, visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.each(sql, &[], visit)
    }

    fn with_triggers(&self, written: &[Object], managed: &[Object], work: Work) -> Result<()> {
        // An application's triggers may have strings in double quotes.
        let settings = [DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, DbConfig::SQLITE_DBCONFIG_DQS_DML];
        let set =
            |on| settings.into_iter().try_for_each(|setting| self.connection.set_db_config(setting, on).map(drop));
        self.create_pending()?;
        set(true)?;
        let outcome = self.sparing_users(written, managed, work);
        set(false)?;
        outcome
    }

    fn rows_per_write(&self) -> usize {
        1
    }

    fn write_rows(&self, shape: &Shape, writes: &[RowWrite]) -> Result<Vec<Outcome>> {
        writes.iter().map(|write| self.write_row(shape, write)).collect()
    }

    /// A negative rowid would do too, but not for a column that checks its sign.
    fn stand_in(&self, id: i64) -> i64 {
        (1 << 52) + id
    }

    /// The table is read once, by its index if it has one.
    fn count_holders(&self, holders: &Holders, values: &Spool, visit: &mut dyn FnMut(i64, u64)) -> Result<()> {
        let width = holders.columns.len();
        let (lost, columns) =
            (format!("temp._pp_lost_{width}"), Vec::from_iter((0..width).map(|at| format!("v{at}"))).join(", "));
        self.connection.execute_batch(&format!("CREATE TABLE IF NOT EXISTS {lost} ({columns}); DELETE FROM {lost}"))?;
        let mut append = self.appender(&lost, width)?;
        values.cursor()?.each_row(|_, values| {
            // A column with no type may hold a number as text.
            if values.cells().any(|cell| cell.integer().is_some()) {
                append(&Vec::from_iter(values.cells().map(|cell| cell.print().into_owned().into())))?;
            }
            append(&values.values())
        })?;
        let names = Vec::from_iter(holders.columns.iter().map(|column| identifier(&column.0))).join(", ");
        let term = |(name, collation): &(String, Option<String>)| {
            format!("{} COLLATE {}", identifier(name), identifier(collation.as_deref().unwrap_or("BINARY")))
        };
        let terms = Vec::from_iter(holders.columns.iter().map(term)).join(", ");
        let sql = format!(
            "SELECT count(*), {names} FROM {} WHERE ({terms}) IN {lost} GROUP BY {names}",
            identifier(&holders.table)
        );
        let mut counts: HashMap<String, u64> = HashMap::new();
        self.each(&sql, &[], &mut |row| {
            *counts.entry(text_of(holders, row.split_at(1).1)).or_default() += row.get::<u64>(0)?;
            Ok(())
        })?;
        values.cursor()?.each_row(|id, values| {
            counts.get(&text_of(holders, values)).inspect(|&&rows| visit(id, rows));
            Ok(())
        })
    }
}
