//! What SQLite knows of a database's tables, whoever made them.

use anyhow::Result;

use super::Repository;
use crate::model::sql_text::identifier;
use crate::model::value::Type;

#[derive(Clone)]
pub struct Column {
    pub name: String,
    pub declared: String,
    pub not_null: bool,
    pub default: Option<String>,
    /// Its place in the primary key, from 1.
    pub key_place: i64,
}

/// How SQLite converts the values that go into a column.
#[derive(Clone, Copy, PartialEq)]
pub enum Affinity {
    Integer,
    Text,
    None,
    Real,
    Numeric,
}

impl Column {
    fn says(&self, words: &[&str]) -> bool {
        let declared = self.declared.to_ascii_uppercase();
        words.iter().any(|word| declared.contains(word))
    }

    pub fn affinity(&self) -> Affinity {
        match () {
            () if self.says(&["INT"]) => Affinity::Integer,
            () if self.says(&["CHAR", "CLOB", "TEXT"]) => Affinity::Text,
            () if self.says(&["BLOB"]) || self.declared.is_empty() || self.declared.eq_ignore_ascii_case("ANY") => {
                Affinity::None
            }
            () if self.says(&["REAL", "FLOA", "DOUB"]) => Affinity::Real,
            () => Affinity::Numeric,
        }
    }

    /// The type that its declaration means.
    pub fn ty(&self) -> Type {
        match self.affinity() {
            Affinity::Integer => Type::Integer,
            Affinity::Real => Type::Real,
            Affinity::None if self.says(&["BLOB"]) => Type::Blob,
            Affinity::Numeric if self.says(&["BOOL"]) => Type::Boolean,
            Affinity::Numeric if self.says(&["NUM", "DEC", "MONEY"]) => Type::Real,
            _ if self.declared.split(' ').next().is_some_and(|word| word.eq_ignore_ascii_case("DATE")) => Type::Date,
            _ => Type::Text,
        }
    }

    pub fn holds_times(&self) -> bool {
        self.affinity() == Affinity::Numeric && self.says(&["TIME"])
    }

    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }
}

#[derive(Clone)]
pub struct ForeignKey {
    pub child: String,
    pub columns: Vec<String>,
    pub parent: String,
    /// Empty where the parent is not there, or has no primary key to stand in for them.
    pub parent_columns: Vec<String>,
}

pub struct UniqueIndex {
    /// None for the index behind a constraint.
    pub sql: Option<String>,
    /// Names and collations. None where a term is an expression.
    pub columns: Option<Vec<(String, String)>>,
    pub is_primary: bool,
}

/// An entry of the schema.
pub struct Entry {
    pub kind: String,
    pub name: String,
    pub table: String,
    pub sql: String,
}

impl Entry {
    pub fn is_own(&self) -> bool {
        self.name.starts_with("_pp_")
    }

    pub fn is_on(&self, table: &str) -> bool {
        self.table.eq_ignore_ascii_case(table)
    }
}

impl Repository {
    /// As a statement: a table can take the name of a pragma's function.
    fn pragma<T>(&self, name: &str, of: &str, read: impl FnMut(&rusqlite::Row) -> Result<T>) -> Result<Vec<T>> {
        let _own_sql = self.guard.lift();
        self.connection.prepare(&format!("PRAGMA main.{name}({})", identifier(of)))?.query_and_then((), read)?.collect()
    }

    pub(super) fn entries(&self, condition: &str, parameters: impl rusqlite::Params) -> Result<Vec<Entry>> {
        let sql = format!(
            "SELECT type, name, tbl_name, ifnull(sql, '') FROM main.sqlite_schema WHERE {condition} ORDER BY rowid"
        );
        self.all(&sql, parameters, |row| {
            Ok(Entry { kind: row.get(0)?, name: row.get(1)?, table: row.get(2)?, sql: row.get(3)? })
        })
    }

    /// The table, view or index of that name, in any letter case.
    pub(super) fn entry(&self, name: &str) -> Result<Option<Entry>> {
        Ok(self.entries("name = ? COLLATE NOCASE AND type <> 'trigger'", [name])?.pop())
    }

    /// Without the generated ones. Empty where there is no such table.
    pub(super) fn columns(&self, table: &str) -> Result<Vec<Column>> {
        self.pragma("table_info", table, |row| {
            Ok(Column {
                name: row.get(1)?,
                declared: row.get(2)?,
                not_null: row.get(3)?,
                default: row.get(4)?,
                key_place: row.get(5)?,
            })
        })
    }

    pub(super) fn primary_key(&self, table: &str) -> Result<Vec<String>> {
        let mut columns = self.columns(table)?;
        columns.sort_by_key(|column| column.key_place);
        Ok(columns.into_iter().filter(|column| column.key_place > 0).map(|column| column.name).collect())
    }

    pub(super) fn collation(&self, table: &str, column: &str) -> String {
        let metadata = self.connection.column_metadata(Some("main"), table, column).ok();
        metadata
            .and_then(|metadata| metadata.1)
            .map_or("BINARY".into(), |name| name.to_string_lossy().to_ascii_uppercase())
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
                sql: self.entry(&name)?.map(|entry| entry.sql).filter(|sql| !sql.is_empty()),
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

    /// Of every table.
    pub(super) fn foreign_keys(&self) -> Result<Vec<ForeignKey>> {
        let mut keys = Vec::new();
        for table in
            self.entries("type = 'table' AND sql LIKE '%REFERENCES%' AND sql NOT LIKE 'CREATE VIRTUAL%'", ())?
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
                keys.push(ForeignKey { child: table.name.clone(), columns, parent, parent_columns });
            }
        }
        Ok(keys)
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
