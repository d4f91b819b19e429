//! The SQL text that belongs to one object's table.

use super::{Object, identifier};
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::value::Type;

pub const TRIGGER_EVENTS: [&str; 4] = ["insert", "inserted", "update", "delete"];

#[derive(Clone)]
pub struct Table<'o> {
    structure: &'o Structure,
    key: i64,
    pub name: String,
}

impl<'o> Table<'o> {
    pub fn of(object: &'o Object) -> Self {
        Self { structure: &object.structure, key: object.key, name: identifier(object.table_name()) }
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
        let mut sql = format!("CREATE TABLE {} ({});", self.name, columns.join(", "));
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
        format!("{} {}{detail}", identifier(&attribute.id), attribute.ty.name().to_ascii_uppercase())
    }

    pub fn create_code_index(&self) -> Option<String> {
        let terms = self.code_terms("").join(", ");
        let latest = if self.structure.is_dated() { format!(" WHERE {}", self.is_latest()) } else { String::new() };
        (!terms.is_empty()).then(|| {
            format!("CREATE UNIQUE INDEX IF NOT EXISTS {} ON {} ({terms}){latest}", self.own_name("code"), self.name)
        })
    }

    pub fn drop_code_index(&self) -> String {
        format!("DROP INDEX IF EXISTS {}", self.own_name("code"))
    }

    pub fn drop_capture(&self) -> String {
        let triggers = TRIGGER_EVENTS.map(|event| format!("DROP TRIGGER IF EXISTS {};", self.own_name(event)));
        format!("{} DROP TABLE IF EXISTS {};", triggers.concat(), self.edits())
    }

    /// Notes the rows for which `condition` holds as they are now, unless they are noted already.
    /// An outer `OR REPLACE` would override an `OR IGNORE` here, hence the `NOT EXISTS`.
    pub fn note_rows(&self, condition: &str) -> String {
        let (edits, id) = (self.edits(), self.id_in("_pp_row."));
        // Qualified, a name cannot pass for a string, so SQLite refuses to drop its column unseen.
        let cells: Vec<_> = (0..self.structure.width()).map(|at| format!("_pp_row.{}", self.column(at))).collect();
        format!(
            "INSERT INTO {edits} SELECT {id}, 1, {} FROM {} AS _pp_row WHERE ({condition})
             AND NOT EXISTS (SELECT 1 FROM {edits} WHERE _pp_id = {id});",
            cells.join(", "),
            self.name
        )
    }

    /// Plain SQL, so that it works in any client.
    pub fn create_capture(&self) -> String {
        let (edits, name, id) = (self.edits(), &self.name, self.id());
        let (old, new) = (self.id_in("OLD."), self.id_in("NEW."));
        let cells: String = (0..self.structure.width()).map(|at| format!(", c{at}")).collect();
        let note_old = self.note_rows(&format!("{id} = {old}"));
        // OR REPLACE fires no trigger for the rows that it displaces, so they are noted beforehand.
        let mut note_displaced = self.note_rows(&format!("{id} = {new}"));
        if !self.structure.unique_key.is_empty() {
            note_displaced += &self.note_rows(&self.has_code(self.code_terms("NEW.")));
        }
        let note_free = format!(
            "INSERT INTO {edits} (_pp_id, existed) SELECT {new}, 0 WHERE NOT EXISTS (SELECT 1 FROM {edits} WHERE _pp_id = {new});"
        );
        let [insert, inserted, update, delete] = TRIGGER_EVENTS.map(|event| self.own_name(event));
        format!(
            "CREATE TABLE {edits} (_pp_id INTEGER PRIMARY KEY, existed{cells});
             CREATE TRIGGER {insert} BEFORE INSERT ON {name} BEGIN {note_displaced} END;
             CREATE TRIGGER {inserted} AFTER INSERT ON {name} BEGIN {note_free} END;
             CREATE TRIGGER {update} BEFORE UPDATE ON {name} BEGIN {note_old} {note_displaced} {note_free} END;
             CREATE TRIGGER {delete} BEFORE DELETE ON {name} BEGIN {note_old} END;"
        )
    }
}

/// The type of a column that another client added, by SQLite's rules of affinity.
pub fn type_of_declared(declared: &str) -> Type {
    let declared = declared.to_ascii_uppercase();
    let kinds = [
        ("INT", Type::Integer),
        ("BOOL", Type::Boolean),
        ("REAL", Type::Real),
        ("FLOA", Type::Real),
        ("DOUB", Type::Real),
        ("NUM", Type::Real),
        ("DEC", Type::Real),
    ];
    let found = kinds.into_iter().find(|(word, _)| declared.contains(word));
    found.map_or(if declared == "DATE" { Type::Date } else { Type::Text }, |(_, ty)| ty)
}
