//! The platform's tables, dictionaries and fact dimensions as pputil's structures and rows.

use std::collections::{BTreeMap, HashMap};

use anyhow::{Context, Result, bail, ensure};

use super::stream::{self, Stream};
use crate::dictionary::structure::new_dimension;
use crate::dictionary::{self, versions};
use crate::model::row::RowBuf;
use crate::model::settings::Settings;
use crate::model::structure::{Attribute, Class, Column, Role, Structure};
use crate::model::value::{Type, Value, parse_real};
use crate::model::xml::Element;
use crate::system::digest::sha256;
use crate::table;

pub type Rows = BTreeMap<i64, RowBuf>;

fn descend<'e>(element: &'e Element, path: &[&str]) -> Result<&'e Element> {
    path.iter().try_fold(element, |parent, name| {
        parent.child(name).with_context(|| format!("line {}: <{}> has no <{name}>", parent.line, parent.name))
    })
}

fn type_of(name: &str) -> Result<Type> {
    Ok(match name {
        "1" | "STRING" => Type::Text,
        "2" | "INTEGER" => Type::Integer,
        "3" | "FLOAT" | "REAL" | "DOUBLE" => Type::Real,
        "4" | "DATETIME" | "DATE" => Type::Date,
        "BOOLEAN" => Type::Boolean,
        _ => bail!("unknown data type {name}"),
    })
}

/// `primary_key` is the node's key fields, joined by `;`.
pub fn structure(class: Class, document: &Element, primary_key: &str) -> Result<Structure> {
    let object = descend(document, &["OBJECT", "R", "O"])?;
    let (mut structure, list, id, ty) = match class {
        Class::Table => (table::new_structure(), descend(object, &["T", "FC"])?, "I", "T"),
        Class::Dictionary => (dictionary::new_structure(), descend(object, &["DI", "AC"])?, "I", "DT"),
        _ => (new_dimension(), descend(object, &["DIM.CUSTOM", "ATTRIBUTES"])?, "ID", "DATATYPE"),
    };
    if class == Class::Dictionary
        && ["VERSION", "INDATE", "OUTDATE"]
            .iter()
            .all(|name| list.children.iter().any(|field| field.get(id) == Some(name)))
    {
        versions::make_dated(&mut structure);
    }
    for field in &list.children {
        let (name, ty) = (field.required(id)?, type_of(field.required(ty)?)?);
        let column = Some(Column { place: structure.next_place(), header: name.to_owned() });
        match structure.by_id(name).map(|at| &mut structure.attributes[at]) {
            Some(system) if system.is_managed() => {}
            Some(system) => system.column = column,
            None => drop(structure.add(Attribute { column, ..Attribute::new(name, ty) })),
        }
    }
    for name in primary_key.split(';').filter(|name| !name.is_empty()) {
        let attribute = &structure.attributes
            [structure.by_id(name).with_context(|| format!("its key names the unknown field {name}"))?];
        structure.unique_key.extend((!attribute.is_managed()).then(|| attribute.origin.clone()));
    }
    if let Ok(levels) = descend(object, &["DIM.CUSTOM", "LEVELS"]) {
        let names = levels.children.iter().map(|level| level.get("NAME").unwrap_or(&level.name).to_owned());
        structure.settings = Settings::with_levels(names.collect());
    }
    structure.validate().map(|()| structure)
}

fn add(rows: &mut Rows, structure: &Structure, mut cells: Vec<Value>) -> Result<i64> {
    for (cell, attribute) in cells.iter_mut().zip(&structure.attributes) {
        *cell = match (attribute.ty, std::mem::take(cell)) {
            (Type::Real, Value::Integer(number)) => Value::Real(number as f64),
            (Type::Integer, Value::Real(number)) if number.fract() == 0.0 && number.abs() < 9e15 => {
                Value::Integer(number as i64)
            }
            (_, Value::Null) if attribute.role == Some(Role::Version) => Value::Integer(0),
            (Type::Date, moment @ Value::Text(_)) => moment,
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

pub fn rows(structure: &Structure, bytes: &[u8]) -> Result<Rows> {
    let mut stream = Stream::open(bytes)?;
    let places = stream
        .header()?
        .iter()
        .map(|name| structure.by_id(name).with_context(|| format!("it has the unknown column {name}")))
        .collect::<Result<Vec<_>>>()?;
    let mut rows = Rows::new();
    while let Some(values) = stream.row(places.len())? {
        let mut cells = vec![Value::Null; structure.width()];
        places.iter().zip(values).for_each(|(&at, value)| cells[at] = value);
        add(&mut rows, structure, cells)?;
    }
    Ok(rows)
}

/// A value after its type, as in `3:42` or `8:text`.
fn typed(text: &str) -> Option<Value<'_>> {
    match text.split_once(':')? {
        ("0" | "1", _) => Some(Value::Null),
        ("2" | "3", number) => number.parse().ok().map(Value::Integer),
        ("5", number) => parse_real(number).map(Value::Real),
        ("7", days) => stream::date(parse_real(days)?),
        ("8", text) => Some(text.into()),
        _ => None,
    }
}

/// A dimension's elements are in its structure's file, and nested as its hierarchy.
pub fn elements(structure: &Structure, document: &Element) -> Result<Rows> {
    let dimension = descend(document, &["OBJECT", "R", "O", "DIM.CUSTOM"])?;
    let place = |attribute: &Element| {
        anyhow::Ok((format!("L{}", attribute.required("KEY")?), structure.by_id(attribute.required("ID")?)))
    };
    let places: HashMap<String, Option<usize>> =
        descend(dimension, &["ATTRIBUTES"])?.children.iter().map(place).collect::<Result<_>>()?;
    let mut waiting: Vec<(&Element, Option<i64>)> =
        descend(dimension, &["ELEMENTS"])?.children.iter().map(|element| (element, None)).collect();
    let mut rows = Rows::new();
    while let Some((element, parent)) = waiting.pop() {
        let mut cells = vec![Value::Null; structure.width()];
        structure.role(Role::Parent).into_iter().for_each(|at| cells[at] = parent.into());
        for (name, text) in &element.attributes {
            let unknown = || format!("unknown value {name}=\"{text}\" at offset {}", element.span.start);
            cells[places.get(name).copied().flatten().with_context(unknown)?] = typed(text).with_context(unknown)?;
        }
        let key = add(&mut rows, structure, cells)?;
        waiting.extend(element.children.iter().map(|child| (child, Some(key))));
    }
    Ok(rows)
}
