//! The SQL text that belongs to one object's table.

use super::Sql;
use super::Statements;
use crate::model::row::Row;
use crate::model::sql_text::identifier;
use crate::model::structure::Attribute;
use crate::model::structure::Class;
use crate::model::structure::Role;
use crate::model::structure::Structure;
use crate::model::value::Type;
use crate::model::value::Value;
use crate::model::value::is_exact_as_real;
use crate::store::Object;
use anyhow::Result;
use std::borrow::Cow;

pub trait Dialect: Statements {
    /// The name under which a table or column of pputil's own is stored.
    fn stored_name<'n>(&self, name: &'n str) -> Cow<'n, str>;

    /// The object's table as SQL names it.
    fn table_of(&self, object: &Object) -> String;

    /// What stands after `FROM` to read its rows.
    fn rows_of(&self, object: &Object) -> String;

    /// An expression as it is read for an attribute of that type.
    fn selected(&self, sql: &str, ty: Type) -> String;

    /// A part of a longer unique key, in a form in which two empty ones are equal.
    fn code_part(&self, sql: &str, ty: Type) -> String;

    /// The condition that a column holds an integer.
    fn holds_integer(&self, column: &str, ty: Type) -> String;

    /// The value as a column of that type would hold it. None where it cannot.
    fn comparable<'v>(&self, value: Value<'v>, ty: Type) -> Option<Value<'v>>;

    /// A column's default, as the catalog has it, as an expression.
    fn default_expression(&self, default: &str) -> String;
}

crate::model::named_enum! {
    /// An index that a table can do without. Its name is that of its purpose.
    Shortcut {
        /// Finds an element's children, in their order.
        Levels = "levels",
        /// Finds the last place in the order.
        Order = "order",
    }
}

#[derive(Clone)]
pub struct Table<'o> {
    pub dialect: &'o dyn Dialect,
    pub object: &'o Object,
    pub structure: &'o Structure,
    pub name: String,
}

impl<'o> Table<'o> {
    pub fn on(dialect: &'o dyn Dialect, object: &'o Object) -> Self {
        Self { dialect, object, structure: &object.structure, name: dialect.table_of(object) }
    }

    /// What stands after `FROM`, under the name `t`.
    pub fn rows(&self) -> String {
        format!("{} t", self.dialect.rows_of(self.object))
    }

    pub fn column(&self, at: usize) -> String {
        identifier(&self.dialect.stored_name(&self.structure.attributes[at].id))
    }

    pub fn role(&self, role: Role) -> Option<String> {
        self.structure.role(role).map(|at| self.column(at))
    }

    pub fn key_column(&self) -> String {
        self.role(Role::Key).unwrap_or_default()
    }

    pub fn columns(&self) -> String {
        Vec::from_iter((0..self.structure.width()).map(|at| self.column(at))).join(", ")
    }

    /// Every column of `t`, for reading.
    pub fn selected(&self) -> String {
        let column = |(at, attribute): (usize, &Attribute)| {
            self.dialect.selected(&format!("t.{}", self.column(at)), attribute.ty)
        };
        Vec::from_iter(self.structure.attributes.iter().enumerate().map(column)).join(", ")
    }

    pub fn holds_integer(&self, at: usize) -> String {
        self.dialect.holds_integer(&self.column(at), self.structure.attributes[at].ty)
    }

    /// Whether the column has an integer that a real would round.
    pub fn has_long_integer(&self, at: usize) -> Result<bool> {
        const EXACT: i64 = 1 << 53;
        let (column, is_integer) = (self.column(at), self.holds_integer(at));
        let may_be_long = self.dialect.comparable(EXACT.into(), self.structure.attributes[at].ty) == Some(EXACT.into());
        let sql = format!(
            "SELECT {column} FROM {} WHERE {is_integer} AND {column} NOT BETWEEN -{EXACT} AND {EXACT}",
            self.rows()
        );
        Ok(may_be_long && !self.dialect.column::<i64>(&sql, ())?.into_iter().all(is_exact_as_real))
    }

    /// The row's id. `row` is empty, or a name and a dot.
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
    /// The condition for the versions that hold on that day. None where the object is not dated.
    pub fn holds_on(&self, day: jiff::civil::Date) -> Option<String> {
        Some(format!("'{day}' BETWEEN {} AND {}", self.role(Role::InDate)?, self.role(Role::OutDate)?))
    }

    pub fn is_latest(&self) -> String {
        self.role(Role::Version).map_or_else(|| "1 = 1".to_owned(), |version| format!("{version} = 0"))
    }

    /// The terms of the unique index, over what `part` gives for each column. An empty part of a longer key counts as a value.
    pub fn code_terms_over(&self, part: impl Fn(usize, usize) -> String) -> Vec<String> {
        let columns = self.structure.unique_columns();
        let term = |(nth, &at): (usize, &usize)| match &self.structure.attributes[at] {
            attribute if columns.len() > 1 && !attribute.required => {
                self.dialect.code_part(&part(nth, at), attribute.ty)
            }
            _ => part(nth, at),
        };
        columns.iter().enumerate().map(term).collect()
    }

    pub fn code_terms(&self, row: &str) -> Vec<String> {
        self.code_terms_over(|_, at| format!("{row}{}", self.column(at)))
    }

    /// Compares the unique key with `values`, in a form that uses the index.
    pub fn has_code(&self, values: impl IntoIterator<Item = String>) -> String {
        let terms = self.code_terms("").into_iter().zip(values).map(|(term, value)| format!("{term} = {value}"));
        Vec::from_iter(terms.chain([self.is_latest()])).join(" AND ")
    }

    /// What follows the name in `CREATE UNIQUE INDEX`. None where there is no unique key.
    pub fn code_index(&self) -> Option<String> {
        let terms = self.code_terms("").join(", ");
        let latest = if self.structure.is_dated() { format!(" WHERE {}", self.is_latest()) } else { String::new() };
        (!terms.is_empty()).then(|| format!("ON {} ({terms}){latest}", self.name))
    }

    /// The terms of that index. None where the table has no use for it.
    pub fn shortcut_terms(&self, shortcut: Shortcut) -> Option<String> {
        let order = self.structure.role(Role::Order).filter(|&at| self.structure.attributes[at].ty == Type::Integer);
        let place = order.map(|at| {
            format!("(CASE WHEN {} THEN {} ELSE {} END), ", self.holds_integer(at), self.column(at), i64::MAX)
        });
        match shortcut {
            Shortcut::Levels => {
                Some(format!("{}, {}{}", self.role(Role::Parent)?, place.unwrap_or_default(), self.key_column()))
            }
            Shortcut::Order => order.map(|at| self.column(at)),
        }
    }

    /// What a row that another client inserts has where it says nothing.
    pub fn default_of(&self, attribute: &Attribute) -> &'static str {
        match attribute.role {
            Some(Role::Version) => " NOT NULL DEFAULT 0",
            Some(Role::InDate) => " DEFAULT '1900-01-01'",
            Some(Role::OutDate) => " DEFAULT '2999-12-31'",
            // The platform's defaults.
            _ if self.structure.class == Class::Metadictionary && attribute.required => match attribute.id.as_str() {
                "DL" | "EMPT" => " DEFAULT '1'",
                "SC" => " DEFAULT -1",
                "DLT" => " DEFAULT '0'",
                _ => "",
            },
            _ => "",
        }
    }
}

impl Statements for Table<'_> {
    fn execute(&self, sql: &str, parameters: &[Value]) -> Result<u64> {
        self.dialect.execute(sql, parameters)
    }

    fn each(&self, sql: &str, parameters: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.dialect.each(sql, parameters, visit)
    }
}
