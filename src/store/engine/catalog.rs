//! What an engine knows of a database's tables, whoever made them.

use crate::model::structure::Attribute;
use crate::model::value::Type;
use anyhow::Result;

#[derive(Clone)]
pub struct Column {
    pub name: String,
    /// The engine's name for its type.
    pub declared: String,
    /// The type that this means.
    pub ty: Type,
    /// It turns text into numbers, or numbers into text, as they go in.
    pub converts: bool,
    pub not_null: bool,
    pub default: Option<String>,
    /// Its place in the primary key, from 1.
    pub key_place: i64,
}

impl Column {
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
    /// The database itself would change or delete the child's rows.
    pub cascades: bool,
}

/// Whatever can take a table's name.
pub struct Entry {
    /// As messages call it: "table", "view" and so on.
    pub kind: String,
    /// In the catalog's own spelling.
    pub name: String,
}

pub trait Catalog {
    fn entry(&self, name: &str) -> Result<Option<Entry>>;

    /// Without those that pputil keeps its records in.
    fn table_names(&self) -> Result<Vec<String>>;

    /// The table as SQL names it.
    fn qualified(&self, table: &str) -> Result<String>;

    /// Without the generated ones. Empty where there is no such table.
    fn columns(&self, table: &str) -> Result<Vec<Column>>;

    fn primary_key(&self, table: &str) -> Result<Vec<String>> {
        let mut columns = self.columns(table)?;
        columns.sort_by_key(|column| column.key_place);
        Ok(columns.into_iter().filter(|column| column.key_place > 0).map(|column| column.name).collect())
    }

    /// The columns that a unique index may be on.
    fn unique_columns(&self, table: &str) -> Result<Vec<String>>;

    /// The columns whose numbers may have more digits than a real keeps.
    fn long_number_columns(&self, _table: &str) -> Result<Vec<String>> {
        Ok(Vec::new())
    }

    /// Whether the database gives this, its only primary key, a value by itself.
    fn generates_key(&self, table: &str, column: &Column) -> Result<bool>;

    /// Of every table.
    fn foreign_keys(&self) -> Result<Vec<ForeignKey>>;

    /// The table, and those that have rows in common with it: its partitions, and what it is a partition of.
    fn tables_sharing_rows(&self, table: &str) -> Result<Vec<String>> {
        Ok(vec![table.to_owned()])
    }

    fn enforces_foreign_keys(&self) -> bool;

    /// Only SQLite has collations by which different texts are equal.
    fn collation(&self, table: &str, column: &str) -> Option<String>;

    /// Whether this is the column of that attribute, in a table of pputil's own.
    fn is_column_of(&self, column: &Column, attribute: &Attribute) -> bool;

    /// The type of the attribute that a column becomes when another client adds it.
    fn added_type(&self, table: &str, column: &Column) -> Result<Type>;

    /// The same in an adopted table. `known` is the type that it has had so far.
    fn adopted_type(&self, table: &str, column: &Column, known: Option<Type>) -> Result<Type>;
}
