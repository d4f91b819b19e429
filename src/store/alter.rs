//! Changes the columns of an object's table. What a user has added to it survives, or the change is refused.

use anyhow::{Result, bail};
use rusqlite::config::DbConfig;

use super::catalog::{Affinity, Column};
use super::inserter::Inserter;
use super::journal::Recorder;
use super::table::{Table, declared_type};
use super::table_text::TableText;
use super::{Object, Repository, Transaction, errors};
use crate::model::error::failed;
use crate::model::projection::Projection;
use crate::model::row::RowBuf;
use crate::model::sql_text::identifier;
use crate::model::structure::Attribute;
use crate::model::value::{Type, Value};
use crate::system::spool::Spool;

/// The declaration that the column needs, if SQLite would alter or miscompare the attribute's values under its own.
pub(super) fn mended_type(column: &Column, ty: Type) -> Option<String> {
    let word = match ty {
        _ if column.affinity() != Affinity::Numeric => return None,
        Type::Text | Type::Date => "TEXT",
        Type::Real | Type::Fixed(_) => "REAL",
        _ => return None,
    };
    let (name, size) = column.declared.split_at(column.declared.find('(').unwrap_or(column.declared.len()));
    Some(format!("{} {word}{size}", name.trim_end()))
}

impl Repository {
    /// An `ALTER TABLE` that views, triggers and foreign keys follow.
    pub(super) fn alter(&self, object: &Object, sql: &str) -> Result<()> {
        // Other clients' views may have strings in double quotes.
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DQS_DML, true)?;
        let altered = self.connection.execute_batch(&format!("PRAGMA legacy_alter_table = OFF; {sql}"));
        self.connection.execute_batch("PRAGMA legacy_alter_table = ON")?;
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DQS_DML, false)?;
        altered.map_err(|error| match errors::refusal(error) {
            Ok(reason) => failed(format!("{} cannot be changed so: {reason}", object.path))
                .hint("change or drop what is named with your SQLite client, then try again")
                .into(),
            Err(error) => error,
        })
    }
}

impl Transaction<'_> {
    pub(super) fn alter_table(&self, old: &Object, new: &Object, recorder: &mut Recorder) -> Result<()> {
        let (old_table, table) = (Table::of(old), Table::of(new));
        let outline = |attribute: &Attribute| (attribute.origin.clone(), attribute.id.clone(), attribute.ty.name());
        let [before, after] = [old, new].map(|object| Vec::from_iter(object.structure.attributes.iter().map(outline)));
        let same_code = old_table.create_code_index() == table.create_code_index();
        if before == after && same_code {
            return Ok(());
        }
        self.connection.execute_batch(&old_table.drop_capture())?;
        if !same_code {
            self.require_unused_key(old, new)?;
            self.connection.execute_batch(&table.drop_code_index())?;
        }
        let kept: Vec<(&Attribute, &Attribute)> = old
            .structure
            .attributes
            .iter()
            .filter_map(|old| Some((old, new.structure.attribute(&old.origin)?)))
            .collect();
        let retyped = kept.iter().filter(|(old, new)| old.ty.name() != new.ty.name());
        let retyped: Vec<_> = retyped.map(|(_, new)| (new.id.clone(), declared_type(new.ty))).collect();
        let is_reordered = !kept.iter().zip(&after).all(|((old, _), new)| old.origin == new.0);
        let is_rebuilt = !retyped.is_empty() || is_reordered;
        let rows =
            (is_rebuilt || kept.len() < before.len()).then(|| self.carry_rows(old, new, recorder)).transpose()?;
        match rows {
            Some(rows) if new.structure.is_adopted() => {
                self.connection.execute_batch(&format!("DROP TABLE {}; {}", table.name, table.create()))?;
                self.fill(new, &rows)?;
            }
            rows => {
                self.alter_columns(old, new, &kept)?;
                rows.filter(|_| is_rebuilt).map_or(Ok(()), |rows| self.rebuild(new, &retyped, &rows))?;
            }
        }
        self.try_code_index(new)?;
        self.watch(new)
    }

    /// SQLite needs a unique index on what a foreign key refers to.
    fn require_unused_key(&self, old: &Object, new: &Object) -> Result<()> {
        if old.structure.unique_key != new.structure.unique_key
            && let Some(child) = self.relying_on_code(old)?
        {
            bail!(
                failed(format!("{child} refers to the unique key of {}, which therefore stays", old.path))
                    .hint("drop that foreign key first")
            );
        }
        Ok(())
    }

    fn alter_columns(&self, old: &Object, new: &Object, kept: &[(&Attribute, &Attribute)]) -> Result<()> {
        let table = Table::of(new);
        let alter = |action: String| self.alter(new, &format!("ALTER TABLE main.{} {action}", table.name));
        for dropped in old.structure.attributes.iter().filter(|old| new.structure.position(&old.origin).is_none()) {
            alter(format!("DROP COLUMN {}", identifier(&dropped.id)))?;
        }
        // By way of free names, since two may swap theirs.
        let renamed = || kept.iter().enumerate().filter(|(_, (old, new))| old.id != new.id);
        renamed()
            .try_for_each(|(at, (old, _))| alter(format!("RENAME COLUMN {} TO \"_pp_{at}\"", identifier(&old.id))))?;
        renamed()
            .try_for_each(|(at, (_, new))| alter(format!("RENAME COLUMN \"_pp_{at}\" TO {}", identifier(&new.id))))?;
        let present = self.columns(&new.table_name())?;
        let added =
            new.structure.attributes.iter().filter(|attribute| !present.iter().any(|column| column.is(&attribute.id)));
        added.into_iter().try_for_each(|attribute| alter(format!("ADD COLUMN {}", table.column_definition(attribute))))
    }

    /// The rows in the new structure. What cannot be worked out again from them goes to the journal.
    fn carry_rows(&self, old: &Object, new: &Object, recorder: &mut Recorder) -> Result<Spool> {
        let (mut forth, mut back) =
            (Projection::new(&old.structure, &new.structure), Projection::new(&new.structure, &old.structure));
        let as_stored = |(cell, attribute): (Value<'_>, &Attribute)| match cell {
            Value::Integer(number) if attribute.ty.is_real() => Value::Real(number as f64),
            cell => cell.into_owned(),
        };
        let mut rows = Spool::default();
        self.scan(old)?.each_row(|id, row| {
            let mut moved = forth.apply(row);
            let rounded: RowBuf;
            if !new.structure.is_adopted() && new.structure.would_round(moved).next().is_some() {
                rounded = moved.cells().zip(&new.structure.attributes).map(as_stored).collect();
                moved = rounded.row();
            }
            let remains = back.apply(moved);
            if remains != row {
                recorder.note(id, Some(row), Some(remains))?;
            }
            rows.push(id, Some(moved))
        })?;
        Ok(rows)
    }

    /// SQLite cannot change a column's type or place, so the table is made again from its own text.
    pub(super) fn rebuild(&self, object: &Object, retyped: &[(String, String)], rows: &Spool) -> Result<()> {
        let entries = self.entries("tbl_name = ? COLLATE NOCASE AND sql NOT NULL", [object.sql_name()])?;
        let (tables, attached): (Vec<_>, Vec<_>) = entries.iter().partition(|entry| entry.kind == "table");
        let (table, mut text) = (Table::of(object), TableText::parse(tables.first().map_or("", |table| &table.sql)));
        retyped.iter().for_each(|(column, declared)| text.retype(column, declared));
        text.reorder(object.structure.attributes.iter().map(|attribute| attribute.id.as_str()));
        self.alter(
            object,
            &format!("DROP TABLE main.{}; {};{}", table.name, text.sql(), table.create_period_indexes()),
        )?;
        if self.has_table("sqlite_sequence")? {
            self.start_generated_keys(object)?;
        }
        self.fill(object, rows)?;
        attached.iter().filter(|entry| !entry.is_own()).try_for_each(|entry| self.alter(object, &entry.sql))
    }

    pub(super) fn fill(&self, object: &Object, rows: &Spool) -> Result<()> {
        let mut inserter = Inserter::new(self.repository(), object)?;
        rows.cursor()?.each_row(|_, row| {
            if !inserter.insert_now(row)? {
                let (element, reason) = (object.structure.label(row), inserter.reason_for(row)?);
                bail!("{}: element {element} does not fit the new structure: {reason}", object.path);
            }
            Ok(())
        })
    }
}
