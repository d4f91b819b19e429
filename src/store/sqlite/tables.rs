//! Makes and reads the objects' tables.

use super::Database;
use super::values::read_cells;
use crate::model::Named;
use crate::model::row::RowBuf;
use crate::model::sql_text::identifier;
use crate::model::stream::Cursor;
use crate::model::structure::Attribute;
use crate::model::structure::Role;
use crate::model::value::Type;
use crate::store::Object;
use crate::store::engine::Alteration;
use crate::store::engine::Capture;
use crate::store::engine::Shortcut;
use crate::store::engine::Sink;
use crate::store::engine::Sql;
use crate::store::engine::Table;
use crate::store::engine::Tables;
use anyhow::Result;
use rusqlite::ErrorCode;

impl Table<'_> {
    /// Where triggers note the rows that other clients are about to change.
    pub(super) fn edits(&self) -> String {
        self.own_name("edits")
    }

    pub(super) fn create(&self) -> String {
        let columns: Vec<_> =
            self.structure.attributes.iter().map(|attribute| self.column_definition(attribute)).collect();
        format!("CREATE TABLE {} ({});{}", self.name, columns.join(", "), self.create_period_indexes())
    }

    pub(super) fn create_period_indexes(&self) -> String {
        let mut sql = String::new();
        if let Some(indate) = self.role(Role::InDate) {
            sql += &format!("CREATE UNIQUE INDEX {} ON {} ({});", self.own_name("id"), self.name, self.id());
            sql += &format!(
                "CREATE INDEX {} ON {} ({}, {indate});",
                self.own_name("periods"),
                self.name,
                self.key_column()
            );
        }
        sql
    }

    pub(super) fn drop_indexes(&self) -> String {
        ["code", "id", "periods"].map(|purpose| format!("DROP INDEX IF EXISTS {};", self.own_name(purpose))).concat()
            + &self.drop_shortcuts()
    }

    fn drop_shortcuts(&self) -> String {
        Shortcut::ALL
            .iter()
            .map(|shortcut| format!("DROP INDEX IF EXISTS {};", self.own_name(shortcut.name())))
            .collect()
    }

    pub(super) fn drop_code_index(&self) -> String {
        format!("DROP INDEX IF EXISTS {}", self.own_name("code"))
    }

    pub(super) fn own_name(&self, purpose: &str) -> String {
        format!("_pp_{purpose}_{}", self.object.key)
    }

    pub(super) fn column_definition(&self, attribute: &Attribute) -> String {
        let is_key = attribute.role == Some(Role::Key);
        if self.structure.is_adopted() {
            // With no type, a column holds each value exactly as the application has it.
            return identifier(&attribute.id) + if is_key { " INTEGER PRIMARY KEY" } else { "" };
        }
        let detail = match is_key {
            true if self.structure.is_dated() => " NOT NULL",
            // AUTOINCREMENT keeps other clients from giving a key out twice.
            true => " PRIMARY KEY AUTOINCREMENT",
            false => self.default_of(attribute),
        };
        format!("{} {}{detail}", identifier(&attribute.id), declared_type(attribute.ty))
    }
}

/// `DATE` alone would have SQLite compare a date with '2021' as with a number.
pub fn declared_type(ty: Type) -> String {
    if ty == Type::Date { "DATE TEXT".to_owned() } else { ty.name().to_ascii_uppercase() }
}

impl Database {
    pub(super) fn start_generated_keys(&self, object: &Object) -> Result<()> {
        if !object.structure.is_dated() && !object.structure.is_adopted() {
            self.run("INSERT INTO sqlite_sequence SELECT ?1, 0 WHERE NOT EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = ?1)", [object.table_name()])?;
        }
        Ok(())
    }

    pub(super) fn largest_id(&self, object: &Object) -> Result<Option<i64>> {
        let table = Table::on(self, object);
        self.one(&format!("SELECT max({}) FROM {}", table.id(), table.name), ())
    }

    fn has_index(&self, object: &Object, purpose: &str) -> Result<bool> {
        let sql = format!("PRAGMA main.index_info({})", Table::on(self, object).own_name(purpose));
        Ok(self.first::<i64>(&sql, ())?.is_some())
    }

    pub(super) fn has_table(&self, name: &str) -> Result<bool> {
        Ok(self.connection.table_exists(None, name)?)
    }
}

impl Tables for Database {
    fn create_table(&self, object: &Object) -> Result<()> {
        self.connection.execute_batch(&Table::on(self, object).create())?;
        self.start_generated_keys(object)
    }

    fn drop_table(&self, object: &Object) -> Result<()> {
        let table = Table::on(self, object);
        self.unwatch(object)?;
        Ok(self.connection.execute_batch(&format!("{} DROP TABLE IF EXISTS {}", table.drop_indexes(), table.name))?)
    }

    fn rename_table(&self, object: &Object, from: &str, to: &str) -> Result<()> {
        self.alter(object, &format!("ALTER TABLE main.{} RENAME TO {}", identifier(from), identifier(to)))
    }

    fn alter_table(&self, alteration: &Alteration) -> Result<()> {
        self.alter_columns(alteration)?;
        let retyped = Vec::from_iter(alteration.retyped().map(|new| (new.id.clone(), declared_type(new.ty))));
        alteration.rows.as_ref().map_or(Ok(()), |rows| self.rebuild(alteration.new, &retyped, rows))
    }

    fn reserves(&self, table: &str) -> bool {
        table.to_ascii_lowercase().starts_with("pragma_")
            || ["dbstat", "json_each", "json_tree"].iter().any(|name| name.eq_ignore_ascii_case(table))
    }

    fn has_code_index(&self, object: &Object) -> Result<bool> {
        self.has_index(object, "code")
    }

    fn try_code_index(&self, object: &Object) -> Result<bool> {
        let table = Table::on(self, object);
        let sql = table
            .code_index()
            .map(|index| format!("CREATE UNIQUE INDEX IF NOT EXISTS {} {index}", table.own_name("code")));
        match sql.map_or(Ok(()), |sql| self.connection.execute_batch(&sql)) {
            Err(error) if error.sqlite_error_code() == Some(ErrorCode::ConstraintViolation) => Ok(false),
            created => Ok(created.map(|()| true)?),
        }
    }

    fn drop_code_index(&self, object: &Object) -> Result<()> {
        Ok(self.connection.execute_batch(&Table::on(self, object).drop_code_index())?)
    }

    fn has_shortcut(&self, object: &Object, shortcut: Shortcut) -> Result<bool> {
        self.has_index(object, shortcut.name())
    }

    fn add_shortcut(&self, object: &Object, shortcut: Shortcut) -> Result<()> {
        let table = Table::on(self, object);
        let (name, terms) = (table.own_name(shortcut.name()), table.shortcut_terms(shortcut).unwrap_or_default());
        Ok(self.connection.execute_batch(&format!("CREATE INDEX {name} ON {} ({terms})", table.name))?)
    }

    fn drop_shortcuts(&self, object: &Object) -> Result<()> {
        Ok(self.connection.execute_batch(&Table::on(self, object).drop_shortcuts())?)
    }

    /// No statement stays open between blocks.
    fn scan(&self, object: &Object) -> Result<Cursor<'_>> {
        let table = Table::on(self, object);
        let id = table.id();
        let sql = format!("SELECT {id}, {} FROM {} WHERE {id} >= ? ORDER BY {id}", table.columns(), table.name);
        let mut statement = self.connection.prepare_cached(&sql)?;
        let (mut next, mut row, width) = (Some(i64::MIN), RowBuf::default(), object.structure.width());
        Cursor::new(move |block| {
            let Some(first) = next.take() else { return Ok(()) };
            let mut stored_rows = statement.query([first])?;
            while let Some(stored) = stored_rows.next()? {
                let id: i64 = stored.get(0)?;
                if block.is_full() {
                    next = Some(id);
                    break;
                }
                read_cells(stored, 1..width + 1, &mut row)?;
                block.push(id, Some(row.row()));
            }
            Ok(())
        })
    }

    fn sink<'s>(&'s self, object: &'s Object) -> Result<Box<dyn Sink + 's>> {
        Ok(Box::new(super::sink::RowSink::new(self, object)?))
    }

    fn finish_removals(&self) -> Result<()> {
        Ok(())
    }

    fn judge_deferred(&self) -> Result<()> {
        Ok(())
    }

    fn reads_worth_a_copy(&self, _: &Object) -> Result<u64> {
        Ok(u64::MAX)
    }

    fn next_generated_key(&self, object: &Object) -> Result<i64> {
        let sql = "SELECT max(seq) FROM sqlite_sequence WHERE name = ? COLLATE NOCASE";
        let given = self.one::<Option<i64>>(sql, [object.table_name()])?;
        Ok(given.max(self.largest_id(object)?).unwrap_or(0).saturating_add(1))
    }

    fn align_generated_keys(&self) -> Result<()> {
        if self.has_table("sqlite_sequence")? {
            let sql = "UPDATE sqlite_sequence SET seq = floor FROM (
                    SELECT o.path, max(o.highest_id, r.sequence) AS floor FROM _pp_objects o, _pp_repository r
                WHERE o.structure NOT NULL AND NOT EXISTS (SELECT 1 FROM _pp_structures s
                    WHERE s.key = o.structure AND s.xml LIKE '<Structure Class=\"table\" Adopted=%')
                ) WHERE name = path AND seq < floor";
            self.run(sql, ())?;
        }
        Ok(())
    }
}
