//! What a row is known by: its id, and its code.

use super::row::Row;
use super::structure::{CODE_SEPARATOR, Role, Structure};
use super::value::Value;

impl Structure {
    pub fn unique_columns(&self) -> Vec<usize> {
        self.unique_key.iter().filter_map(|origin| self.position(origin)).collect()
    }

    /// The cells of the unique key.
    pub fn code<'r>(&self, row: Row<'r>) -> Vec<Value<'r>> {
        self.unique_columns().into_iter().map(|column| row.cell(column)).collect()
    }

    /// The cells of the unique key that people write as `code`, with `|` between its parts.
    pub fn parse_code<'t>(&self, code: &'t str) -> Vec<Value<'t>> {
        self.code_of_parts(code.splitn(self.unique_key.len(), CODE_SEPARATOR))
    }

    pub fn code_of_parts<'t>(&self, parts: impl Iterator<Item = &'t str>) -> Vec<Value<'t>> {
        let typed = |(part, origin): (&'t str, &String)| {
            self.attribute(origin).and_then(|attribute| attribute.ty.parse(part.trim())).unwrap_or(part.into())
        };
        parts.chain(std::iter::repeat("")).zip(&self.unique_key).map(typed).collect()
    }

    pub fn integer(&self, row: Row, role: Role) -> Option<i64> {
        row.cell(self.role(role)?).integer()
    }

    /// A past version's number, or else the `KEY`.
    pub fn row_id(&self, row: Row) -> Option<i64> {
        self.past_version(row).or_else(|| self.integer(row, Role::Key))
    }

    pub fn past_version(&self, row: Row) -> Option<i64> {
        self.integer(row, Role::Version).filter(|&version| version > 0)
    }

    /// What people know the row by: its unique key, or else its `KEY`.
    pub fn label(&self, row: Row) -> String {
        let mut columns = self.unique_columns();
        if columns.iter().all(|&column| row.cell(column).is_null()) {
            columns = self.role(Role::Key).into_iter().collect();
        }
        let parts: Vec<_> =
            columns.iter().map(|&at| self.attributes[at].ty.print(&row.cell(at)).into_owned()).collect();
        parts.join(&CODE_SEPARATOR.to_string())
    }

    /// The ids of the unique key, for messages.
    pub fn key_ids(&self) -> String {
        Vec::from_iter(self.unique_columns().into_iter().map(|at| self.attributes[at].id.as_str())).join(", ")
    }
}
