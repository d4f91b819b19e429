//! The SQL text that belongs to one object's table.

use super::{Object, identifier};
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::value::Type;

#[derive(Clone)]
pub struct Table<'o> {
    pub structure: &'o Structure,
    key: i64,
    pub name: String,
}

impl<'o> Table<'o> {
    pub fn of(object: &'o Object) -> Self {
        Self { structure: &object.structure, key: object.key, name: identifier(&object.table_name()) }
    }

    pub fn column(&self, at: usize) -> String {
        identifier(&self.structure.attributes[at].id)
    }

    pub fn role(&self, role: Role) -> Option<String> {
        self.structure.role(role).map(|at| self.column(at))
    }

    pub fn key_column(&self) -> String {
        self.role(Role::Key).unwrap_or_default()
    }

    pub fn columns(&self) -> String {
        (0..self.structure.width()).map(|at| self.column(at)).collect::<Vec<_>>().join(", ")
    }

    /// The row's id. `row` is empty, `NEW.` or `OLD.`.
    pub fn id_in(&self, row: &str) -> String {
        let key = self.key_column();
        match self.role(Role::Version) {
            Some(version) => format!("(CASE WHEN {row}{version} > 0 THEN {row}{version} ELSE {row}{key} END)"),
            None => format!("{row}{key}"),
        }
    }

    pub fn id(&self) -> String {
        self.id_in("")
    }

    /// Holds for the one row of each element that is not a past version.
    pub fn is_latest(&self) -> String {
        self.role(Role::Version).map_or_else(|| "1".to_owned(), |version| format!("{version} = 0"))
    }

    /// The terms of the unique index. An empty part of a longer key counts as a value.
    pub fn code_terms(&self, row: &str) -> Vec<String> {
        let columns = self.structure.unique_columns();
        let term = |&at: &usize| match columns.len() > 1 && !self.structure.attributes[at].required {
            true => format!("ifnull({row}{}, '')", self.column(at)),
            false => format!("{row}{}", self.column(at)),
        };
        columns.iter().map(term).collect()
    }

    /// Compares the unique key with `values`, in a form that uses the index.
    pub fn has_code(&self, values: impl IntoIterator<Item = String>) -> String {
        let terms = self.code_terms("").into_iter().zip(values).map(|(term, value)| format!("{term} = {value}"));
        terms.chain([self.is_latest()]).collect::<Vec<_>>().join(" AND ")
    }

    pub fn own_name(&self, purpose: &str) -> String {
        format!("_pp_{purpose}_{}", self.key)
    }

    /// Where triggers note the rows that other clients are about to change.
    pub fn edits(&self) -> String {
        self.own_name("edits")
    }

    pub fn create(&self) -> String {
        let columns: Vec<_> =
            self.structure.attributes.iter().map(|attribute| self.column_definition(attribute)).collect();
        format!("CREATE TABLE {} ({});{}", self.name, columns.join(", "), self.create_period_indexes())
    }

    pub fn create_period_indexes(&self) -> String {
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

    pub fn column_definition(&self, attribute: &Attribute) -> String {
        if self.structure.is_adopted() {
            // With no type, a column holds each value exactly as the application has it.
            return identifier(&attribute.id)
                + if attribute.role == Some(Role::Key) { " INTEGER PRIMARY KEY" } else { "" };
        }
        let detail = match attribute.role {
            Some(Role::Key) if self.structure.is_dated() => " NOT NULL",
            // AUTOINCREMENT keeps other clients from giving a key out twice.
            Some(Role::Key) => " PRIMARY KEY AUTOINCREMENT",
            Some(Role::Version) => " NOT NULL DEFAULT 0",
            Some(Role::InDate) => " DEFAULT '1900-01-01'",
            Some(Role::OutDate) => " DEFAULT '2999-12-31'",
            // The platform's defaults.
            _ if self.structure.class == Class::Metadictionary && attribute.required => match attribute.id.as_str() {
                "DL" | "EMPT" => " DEFAULT 1",
                "SC" => " DEFAULT -1",
                "DLT" => " DEFAULT 0",
                _ => "",
            },
            _ => "",
        };
        format!("{} {}{detail}", identifier(&attribute.id), declared_type(attribute.ty))
    }

    pub fn create_code_index(&self) -> Option<String> {
        let terms = self.code_terms("").join(", ");
        let latest = if self.structure.is_dated() { format!(" WHERE {}", self.is_latest()) } else { String::new() };
        (!terms.is_empty()).then(|| {
            format!("CREATE UNIQUE INDEX IF NOT EXISTS {} ON {} ({terms}){latest}", self.own_name("code"), self.name)
        })
    }

    pub fn drop_indexes(&self) -> String {
        ["code", "id", "periods"].map(|purpose| format!("DROP INDEX IF EXISTS {};", self.own_name(purpose))).concat()
    }

    pub fn drop_code_index(&self) -> String {
        format!("DROP INDEX IF EXISTS {}", self.own_name("code"))
    }
}

/// `DATE` alone would have SQLite compare a date with '2021' as with a number.
pub fn declared_type(ty: Type) -> String {
    if ty == Type::Date { "DATE TEXT".to_owned() } else { ty.name().to_ascii_uppercase() }
}
