//! What SQLite knows of a database's tables, whoever made them.

use super::Database;
use crate::model::structure::Attribute;
use crate::store::engine::Catalog;
use crate::store::engine::Cells;
use crate::store::engine::Column;
use crate::store::engine::Entry;
use crate::store::engine::ForeignKey;
use crate::store::engine::Params;
use crate::store::engine::Sql;
use anyhow::Result;

use crate::model::sql_text::identifier;
use crate::model::value::Type;

/// How SQLite converts the values that go into a column.
#[derive(Clone, Copy, PartialEq)]
pub enum Affinity {
    Integer,
    Text,
    None,
    Real,
    Numeric,
}

fn says(declared: &str, words: &[&str]) -> bool {
    let declared = declared.to_ascii_uppercase();
    words.iter().any(|word| declared.contains(word))
}

pub fn affinity(declared: &str) -> Affinity {
    match () {
        () if says(declared, &["INT"]) => Affinity::Integer,
        () if says(declared, &["CHAR", "CLOB", "TEXT"]) => Affinity::Text,
        () if says(declared, &["BLOB"]) || declared.is_empty() || declared.eq_ignore_ascii_case("ANY") => {
            Affinity::None
        }
        () if says(declared, &["REAL", "FLOA", "DOUB"]) => Affinity::Real,
        () => Affinity::Numeric,
    }
}

/// The type that its declaration means.
fn meant_type(declared: &str) -> Type {
    match affinity(declared) {
        Affinity::Integer => Type::Integer,
        Affinity::Real => Type::Real,
        Affinity::None if says(declared, &["BLOB"]) => Type::Blob,
        Affinity::Numeric if says(declared, &["BOOL"]) => Type::Boolean,
        Affinity::Numeric if says(declared, &["NUM", "DEC", "MONEY"]) => Type::Real,
        _ if declared.split(' ').next().is_some_and(|word| word.eq_ignore_ascii_case("DATE")) => Type::Date,
        _ => Type::Text,
    }
}

fn holds_times(declared: &str) -> bool {
    affinity(declared) == Affinity::Numeric && says(declared, &["TIME"])
}

pub struct UniqueIndex {
    /// None for the index behind a constraint.
    pub sql: Option<String>,
    /// Names and collations. None where a term is an expression.
    pub columns: Option<Vec<(String, String)>>,
    pub is_primary: bool,
}

/// An entry of the schema.
pub struct SchemaEntry {
    pub kind: String,
    pub name: String,
    pub table: String,
    pub sql: String,
}

impl SchemaEntry {
    pub fn is_own(&self) -> bool {
        self.name.starts_with("_pp_")
    }

    pub fn is_on(&self, table: &str) -> bool {
        self.table.eq_ignore_ascii_case(table)
    }
}

impl Database {
    /// As a statement: a table can take the name of a pragma's function.
    fn pragma<T>(&self, name: &str, of: &str, read: impl FnMut(&rusqlite::Row) -> Result<T>) -> Result<Vec<T>> {
        let _own_sql = self.guard.lift();
        self.connection.prepare(&format!("PRAGMA main.{name}({})", identifier(of)))?.query_and_then((), read)?.collect()
    }

    pub(super) fn schema_entries(&self, condition: &str, parameters: impl Params) -> Result<Vec<SchemaEntry>> {
        self.create_pending()?;
        self.stored_entries(condition, parameters)
    }

    /// Without the triggers that are pending.
    fn stored_entries(&self, condition: &str, parameters: impl Params) -> Result<Vec<SchemaEntry>> {
        let sql = format!(
            "SELECT type, name, tbl_name, ifnull(sql, '') FROM main.sqlite_schema WHERE {condition} ORDER BY rowid"
        );
        self.all(&sql, parameters, |row| {
            Ok(SchemaEntry { kind: row.get(0)?, name: row.get(1)?, table: row.get(2)?, sql: row.get(3)? })
        })
    }

    /// The table, view or index of that name, in any letter case.
    pub(super) fn schema_entry(&self, name: &str) -> Result<Option<SchemaEntry>> {
        Ok(self.stored_entries("name = ? COLLATE NOCASE AND type <> 'trigger'", [name])?.pop())
    }

    pub(super) fn unique_indexes(&self, table: &str) -> Result<Vec<UniqueIndex>> {
        let listed = self
            .pragma("index_list", table, |row| Ok((row.get::<_, String>(1)?, row.get(2)?, row.get::<_, String>(3)?)))?;
        let mut indexes = Vec::new();
        for (name, _, origin) in
            listed.into_iter().filter(|(name, is_unique, _)| *is_unique && !name.starts_with("_pp_"))
        {
            let terms = self
                .pragma("index_xinfo", &name, |row| Ok((row.get::<_, Option<String>>(2)?, row.get(4)?, row.get(5)?)))?;
            indexes.push(UniqueIndex {
                sql: self.schema_entry(&name)?.map(|entry| entry.sql).filter(|sql| !sql.is_empty()),
                columns: terms
                    .into_iter()
                    .filter(|term| term.2)
                    .map(|(name, collation, _)| Some((name?, collation)))
                    .collect(),
                is_primary: origin == "pk",
            });
        }
        Ok(indexes)
    }

    /// The type of the column's first value.
    pub(super) fn sampled_type(&self, table: &str, column: &str) -> Result<Option<Type>> {
        let sql = format!(
            "SELECT typeof({0}) FROM main.{1} WHERE {0} NOT NULL LIMIT 1",
            identifier(column),
            identifier(table)
        );
        self.first::<String>(&sql, ())?.map(|name| Type::from_name(&name)).transpose()
    }
}

impl Catalog for Database {
    fn entry(&self, name: &str) -> Result<Option<Entry>> {
        let kind = |entry: &SchemaEntry| match entry.kind.as_str() {
            "index" => "table's index".to_owned(),
            _ if entry.sql.to_ascii_uppercase().starts_with("CREATE VIRTUAL") => "virtual table".to_owned(),
            kind => kind.to_owned(),
        };
        Ok(self.schema_entry(name)?.map(|entry| Entry { kind: kind(&entry), name: entry.name }))
    }

    fn table_names(&self) -> Result<Vec<String>> {
        self.column("SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT GLOB '_pp_*'", ())
    }

    fn qualified(&self, table: &str) -> Result<String> {
        Ok(format!("main.{}", identifier(table)))
    }

    fn columns(&self, table: &str) -> Result<Vec<Column>> {
        self.pragma("table_info", table, |row| {
            let declared: String = row.get(2)?;
            Ok(Column {
                name: row.get(1)?,
                ty: meant_type(&declared),
                converts: affinity(&declared) != Affinity::None,
                declared,
                not_null: row.get(3)?,
                default: row.get(4)?,
                key_place: row.get(5)?,
            })
        })
    }

    fn unique_columns(&self, table: &str) -> Result<Vec<String>> {
        let (indexes, mut columns) = (self.unique_indexes(table)?, self.columns(table)?);
        columns.retain(|column| {
            let is_in = |index: &UniqueIndex| {
                index.columns.as_ref().is_none_or(|terms| terms.iter().any(|term| column.is(&term.0)))
            };
            column.key_place > 0 || indexes.iter().any(is_in)
        });
        Ok(columns.into_iter().map(|column| column.name).collect())
    }

    /// A primary key with no index is the rowid.
    fn generates_key(&self, table: &str, column: &Column) -> Result<bool> {
        Ok(column.default.is_some() || !self.unique_indexes(table)?.iter().any(|index| index.is_primary))
    }

    fn foreign_keys(&self) -> Result<Vec<ForeignKey>> {
        let mut keys = Vec::new();
        for table in
            self.stored_entries("type = 'table' AND sql LIKE '%REFERENCES%' AND sql NOT LIKE 'CREATE VIRTUAL%'", ())?
        {
            let read = |row: &rusqlite::Row| {
                Ok((row.get::<_, i64>(0)?, row.get::<_, String>(2)?, row.get(3)?, row.get::<_, Option<String>>(4)?))
            };
            let parts: Vec<(_, _, String, _)> = self.pragma("foreign_key_list", &table.name, read)?;
            for parts in parts.chunk_by(|a, b| a.0 == b.0) {
                let (parent, named) =
                    (parts[0].1.clone(), parts.iter().map(|part| part.3.clone()).collect::<Option<Vec<_>>>());
                let mut parent_columns = named.map_or_else(|| self.primary_key(&parent), Ok)?;
                let is_there = |column: &String| {
                    self.connection.column_exists(Some("main"), parent.as_str(), column.as_str()) == Ok(true)
                };
                if parent_columns.len() != parts.len() || !parent_columns.iter().all(is_there) {
                    parent_columns.clear();
                }
                let columns = parts.iter().map(|part| part.2.clone()).collect();
                keys.push(ForeignKey { child: table.name.clone(), columns, parent, parent_columns, cascades: false });
            }
        }
        Ok(keys)
    }

    /// Its own enforcement stays off: it would judge each statement, and its cascades would reach the application's rows.
    fn enforces_foreign_keys(&self) -> bool {
        false
    }

    fn collation(&self, table: &str, column: &str) -> Option<String> {
        let metadata = self.connection.column_metadata(Some("main"), table, column).ok();
        Some(
            metadata
                .and_then(|metadata| metadata.1)
                .map_or("BINARY".into(), |name| name.to_string_lossy().to_ascii_uppercase()),
        )
    }

    fn is_column_of(&self, column: &Column, attribute: &Attribute) -> bool {
        column.is(&attribute.id)
    }

    fn added_type(&self, table: &str, column: &Column) -> Result<Type> {
        let sampled = holds_times(&column.declared).then(|| self.sampled_type(table, &column.name)).transpose()?;
        Ok(sampled.flatten().unwrap_or(column.ty))
    }

    fn adopted_type(&self, table: &str, column: &Column, known: Option<Type>) -> Result<Type> {
        let is_unsure = (!column.converts && column.ty == Type::Text) || column.ty == Type::Boolean;
        Ok(match (column.ty, known) {
            (_, Some(known)) if is_unsure => known,
            (ty, None) if is_unsure => match self.sampled_type(table, &column.name)? {
                Some(Type::Integer) | None if ty == Type::Boolean => ty,
                sampled => sampled.unwrap_or(ty),
            },
            // SQLite lets an application write its dates as it likes.
            (Type::Date, _) => Type::Text,
            (ty, _) => ty,
        })
    }
}
