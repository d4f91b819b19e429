//! The platform's tables, dictionaries and fact dimensions as pputil's structures and rows.

use std::collections::{BTreeMap, HashMap, HashSet};

use anyhow::{Context, Result, bail, ensure};

use super::bodies::BODY;
use super::stream::{self, Layout, Stream};
use crate::dictionary::structure::new_dimension;
use crate::dictionary::{self, versions};
use crate::model::label::Label;
use crate::model::limits::COLUMNS;
use crate::model::platform_type::{BOOLEAN, DATE, DATE_TIME, DECIMAL, FLOAT, INTEGER, LARGE, STRING};
use crate::model::row::RowBuf;
use crate::model::settings::Settings;
use crate::model::structure::{Attribute, Class, Column, Role, Structure};
use crate::model::text::same_name;
use crate::model::value::{Type, Value, parse_real};
use crate::model::xml::Element;
use crate::system::digest::sha256;
use crate::table;

pub type Rows = BTreeMap<i64, RowBuf>;

/// A structure as its XML gives it. Reading rows may yet change a type.
pub struct Fields {
    pub structure: Structure,
    /// By column: the platform's number for the type, where the platform has the attribute.
    pub types: Vec<Option<i32>>,
    /// The columns whose first value will say what they hold.
    unseen: HashSet<usize>,
}

/// The object is sound for all that is known, and pputil cannot read it.
#[derive(Debug)]
pub struct Unreadable(pub String);

impl std::fmt::Display for Unreadable {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Unreadable {}

fn type_of(field: &str, name: &str) -> Result<(i32, Type)> {
    Ok(match name {
        "1" | "STRING" => (STRING, Type::Text),
        "2" | "INTEGER" => (INTEGER, Type::Integer),
        "3" | "FLOAT" | "REAL" | "DOUBLE" => (FLOAT, Type::Real),
        "4" | "DATETIME" => (DATE_TIME, Type::Date),
        "5" | "BLOB" => (LARGE, Type::Text),
        "6" | "BOOLEAN" => (BOOLEAN, Type::Boolean),
        "7" | "DATE" => (DATE, Type::Date),
        "8" | "DECIMAL" => (DECIMAL, Type::Real),
        _ => bail!(Unreadable(format!("its field {field} has the unknown type {name}"))),
    })
}

/// What the platform's SQL calls the object's table.
pub fn table_name(document: &Element) -> Option<String> {
    let body = document.descendant(&BODY).ok()?;
    let of_table = || body.descendant(&["T", "N"]).ok()?.get("N");
    of_table().or_else(|| body.child("DI")?.get("TBLN")).filter(|name| !name.is_empty()).map(str::to_owned)
}

/// `primary_key` is the node's key fields, joined by `;`.
pub fn fields(class: Class, document: &Element, primary_key: &str) -> Result<Fields> {
    let object = document.descendant(&BODY)?;
    let (mut structure, list, [id, ty, title]) = match class {
        Class::Table => (table::new_structure(), object.descendant(&["T", "FC"])?, ["I", "T", "N"]),
        Class::Dictionary => (dictionary::new_structure(), object.descendant(&["DI", "AC"])?, ["I", "DT", "N"]),
        _ => (new_dimension(), object.descendant(&["DIM.CUSTOM", "ATTRIBUTES"])?, ["ID", "DATATYPE", "NAME"]),
    };
    ensure!(list.children.len() <= COLUMNS, "{} fields are more than the limit of {COLUMNS}", list.children.len());
    if class == Class::Dictionary
        && ["VERSION", "INDATE", "OUTDATE"]
            .iter()
            .all(|name| list.children.iter().any(|field| field.get(id) == Some(name)))
    {
        versions::make_dated(&mut structure);
    }
    let mut types = HashMap::new();
    for field in &list.children {
        let name = field.required(id)?;
        let (number, ty) = type_of(name, field.required(ty)?)?;
        let column = Some(Column { place: structure.next_place(), header: name.to_owned() });
        match structure.by_id(name).map(|at| &mut structure.attributes[at]) {
            Some(system) if system.is_managed() => {}
            Some(system) => system.column = column,
            None => drop(structure.add(Attribute { column, ..Attribute::new(name, ty) })),
        }
        types.extend(structure.by_id(name).map(|at| (at, number)));
        structure.set_label(Label::NameOf(name), field.get(title).filter(|&title| title != name).unwrap_or_default());
    }
    for name in primary_key.split(';').filter(|name| !name.is_empty()) {
        let attribute = &structure.attributes
            [structure.by_id(name).with_context(|| format!("its key names the unknown field {name}"))?];
        structure.unique_key.extend((!attribute.is_managed()).then(|| attribute.origin.clone()));
    }
    if let Ok(levels) = object.descendant(&["DIM.CUSTOM", "LEVELS"]) {
        let names = levels.children.iter().map(|level| level.get("NAME").unwrap_or(&level.name).to_owned());
        structure.settings = Settings::with_levels(names.collect());
    }
    structure.validate()?;
    let types = Vec::from_iter((0..structure.width()).map(|at| types.get(&at).copied()));
    let is_open = |&at: &usize| matches!(types[at], Some(LARGE | DECIMAL)) && structure.attributes[at].role.is_none();
    Ok(Fields { unseen: (0..types.len()).filter(is_open).collect(), structure, types })
}

impl Fields {
    /// No sample has values of the later types, so a stream with one may be sound and still not be read.
    pub fn has_unproven_types(&self) -> bool {
        self.types.iter().flatten().any(|&number| number > DATE_TIME)
    }

    /// The platform's own fields that a stream has no column for.
    pub fn missing_from(&self, layout: &Layout) -> Vec<String> {
        let declared = self.structure.attributes.iter().zip(&self.types).filter(|(_, ty)| ty.is_some());
        let is_missing = |id: &String| !layout.columns.iter().any(|column| same_name(&column.name, id));
        declared.map(|(attribute, _)| attribute.id.clone()).filter(is_missing).collect()
    }

    fn learn(&mut self, cells: &[Value]) {
        for (at, (cell, attribute)) in cells.iter().zip(&mut self.structure.attributes).enumerate() {
            let is_first = !cell.is_null() && !self.unseen.is_empty() && self.unseen.remove(&at);
            match cell {
                Value::Blob(_) if is_first => attribute.ty = Type::Blob,
                Value::Text(_) if is_first => attribute.ty = Type::Text,
                // A date of pputil's has no time of day.
                Value::Text(_)
                    if attribute.ty == Type::Date && attribute.role.is_none() && !attribute.ty.admits(cell) =>
                {
                    attribute.ty = Type::Text
                }
                _ => {}
            }
        }
    }
}

fn add(rows: &mut Rows, fields: &mut Fields, mut cells: Vec<Value>) -> Result<i64> {
    fields.learn(&cells);
    let structure = &fields.structure;
    for (cell, attribute) in cells.iter_mut().zip(&structure.attributes) {
        *cell = match (attribute.ty, std::mem::take(cell)) {
            (Type::Real, Value::Integer(number)) => Value::Real(number as f64),
            (Type::Integer, Value::Real(number)) if number.fract() == 0.0 && number.abs() < 9e15 => {
                Value::Integer(number as i64)
            }
            (_, Value::Null) if attribute.role == Some(Role::Version) => Value::Integer(0),
            // The first and last day of a version are whole days.
            (Type::Date, Value::Text(moment)) => {
                String::from_utf8_lossy(&moment).split('T').next().unwrap_or_default().to_owned().into()
            }
            (ty, value) if ty.admits(&value) => value,
            (ty, value) => bail!("{} holds {}, which is not {}", attribute.id, value.describe(), ty.expectation()),
        };
    }
    if structure.class == Class::Table {
        // A row with a key must get the same id in every update; one with none has only its place.
        let code: RowBuf = structure.unique_columns().into_iter().map(|at| cells[at].clone()).collect();
        let is_keyed = !structure.unique_key.is_empty();
        cells[0] =
            if is_keyed { i64::from_str_radix(&sha256(code.row().bytes())[..13], 16)? } else { rows.len() as i64 + 1 }
                .into();
    }
    let row = RowBuf::from_iter(cells);
    let id = structure.row_id(row.row()).context("an element has no KEY")?;
    ensure!(rows.insert(id, row).is_none(), "two rows have one key");
    Ok(id)
}

pub fn rows(fields: &mut Fields, bytes: &[u8]) -> Result<(Rows, Layout)> {
    let (mut stream, mut rows) = (Stream::open(bytes)?, Rows::new());
    let places = columns(&fields.structure, &stream.layout)?;
    while let Some(values) = stream.row()? {
        let mut cells = vec![Value::Null; fields.structure.width()];
        places.iter().zip(values).for_each(|(&at, value)| cells[at] = value);
        add(&mut rows, fields, cells)?;
    }
    Ok((rows, stream.layout))
}

/// The attribute that each column of a stream is.
pub fn columns(structure: &Structure, layout: &Layout) -> Result<Vec<usize>> {
    let place = |name: &str| structure.by_id(name).with_context(|| format!("it has the unknown column {name}"));
    layout.columns.iter().map(|column| place(&column.name)).collect()
}

/// A value after its type, as in `3:42` or `8:text`.
fn typed(text: &str) -> Option<Value<'_>> {
    match text.split_once(':')? {
        ("0" | "1", _) => Some(Value::Null),
        ("2" | "3", number) => number.parse().ok().map(Value::Integer),
        ("5", number) => parse_real(number).map(Value::Real),
        ("7", days) => stream::date(parse_real(days)?),
        ("8", text) => Some(text.into()),
        ("11", flag) => Some((!["0", "false"].contains(&flag.to_ascii_lowercase().as_str())).into()),
        _ => None,
    }
}

/// What an element calls each attribute, and that attribute's column.
pub fn element_names(structure: &Structure, dimension: &Element) -> Result<Vec<(String, usize)>> {
    let place = |attribute: &Element| {
        let column = structure.by_id(attribute.required("ID")?).context("an attribute is unknown")?;
        Ok((format!("L{}", attribute.required("KEY")?), column))
    };
    dimension.descendant(&["ATTRIBUTES"])?.children.iter().map(place).collect()
}

/// A dimension's elements are in its structure's file, and nested as its hierarchy.
pub fn elements(fields: &mut Fields, document: &Element) -> Result<Rows> {
    let dimension = document.descendant(&BODY)?.descendant(&["DIM.CUSTOM"])?;
    let places: HashMap<String, usize> = element_names(&fields.structure, dimension)?.into_iter().collect();
    let mut waiting: Vec<(&Element, Option<i64>)> =
        dimension.descendant(&["ELEMENTS"])?.children.iter().map(|element| (element, None)).collect();
    let mut rows = Rows::new();
    while let Some((element, parent)) = waiting.pop() {
        let mut cells = vec![Value::Null; fields.structure.width()];
        fields.structure.role(Role::Parent).into_iter().for_each(|at| cells[at] = parent.into());
        for (name, text) in &element.attributes {
            let unknown = || format!("unknown value {name}=\"{text}\" at offset {}", element.span.start);
            cells[*places.get(name).with_context(unknown)?] = typed(text).with_context(unknown)?;
        }
        let key = add(&mut rows, fields, cells)?;
        waiting.extend(element.children.iter().map(|child| (child, Some(key))));
    }
    Ok(rows)
}
