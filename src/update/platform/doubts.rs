//! What the platform's layout can hold, and the platform may still not take. Each is said in a warning.

use std::collections::HashSet;

use super::bodies::BODY;
use crate::model::driver::Driver;
use crate::model::row::Row;
use crate::model::settings::Unit;
use crate::model::sql_text;
use crate::model::structure::Structure;
use crate::model::text::{fold, same_name};
use crate::model::value::Value;
use crate::model::xml::Element;
use crate::store::{Object, Repository};

pub fn of_unit(repository: &Repository, unit: &Unit) -> Vec<String> {
    let is_local = |id: &&String| {
        let object = repository.code_named(id).ok().flatten().and_then(|path| repository.object_at(&path).ok()?);
        object.is_some_and(|object| object.structure.descent.is_none())
    };
    let local = unit.references.iter().filter(is_local);
    local.map(|id| format!("it refers to {id}, which did not come from the platform")).collect()
}

pub fn of_query(driver: Driver, all: &[Object], sql: &str) -> Vec<String> {
    let names: HashSet<String> = sql_text::names(driver, sql).map(|name| fold(&name)).collect();
    let named = all.iter().filter(|object| object.class().has_rows() && names.contains(object.path.folded()));
    let doubts = named.filter_map(|object| {
        let path = object.path.to_string();
        match object.structure.descent.as_ref().and_then(|descent| descent.table.as_ref()) {
            Some(table) if same_name(table, &path) => None,
            Some(table) => Some(format!("its text names {path}, which is {table} in the platform")),
            None => Some(format!("its text names {path}, which has no table in the platform")),
        }
    });
    doubts.collect()
}

/// The sizes that a table's fields declare.
#[derive(Clone)]
pub struct Sizes(Vec<Size>);

#[derive(Clone)]
struct Size {
    column: usize,
    /// Characters, or digits.
    whole: u16,
    /// Of those, after the point.
    decimals: u16,
}

impl Size {
    fn holds(&self, value: &Value) -> bool {
        match value {
            Value::Text(_) => value.text().is_none_or(|text| text.chars().count() <= self.whole.into()),
            _ => value
                .real()
                .is_none_or(|number| number.abs() < 10_f64.powi(self.whole.saturating_sub(self.decimals).into())),
        }
    }
}

impl Sizes {
    pub fn of(structure: &Structure, document: &Element) -> Self {
        let size = |field: &Element| {
            // Only strings, integers and reals are known to go by it.
            field.get("T").filter(|ty| ["1", "2", "3"].contains(ty))?;
            let whole = field.number("S").ok()?.filter(|&whole| whole > 0)?;
            Some(Size {
                column: structure.by_id(field.get("I")?)?,
                whole,
                decimals: field.number("P").ok()?.unwrap_or(0),
            })
        };
        let list = document.descendant(&BODY).and_then(|body| body.descendant(&["T", "FC"]));
        Self(list.into_iter().flat_map(|list| &list.children).filter_map(size).collect())
    }

    /// Each field is told of once.
    pub fn newly_passed(&mut self, structure: &Structure, row: Row) -> Vec<String> {
        let passed = self.0.extract_if(.., |size| !size.holds(&row.cell(size.column)));
        let doubt = |size: Size| {
            let (id, label) = (&structure.attributes[size.column].id, structure.label(row));
            format!("{id} of row {label} is past the size of {} that its field declares", size.whole)
        };
        passed.map(doubt).collect()
    }
}
