//! The platform's rules for the type of a JSON field, with or without a JSON Schema.

use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value as Json;

use crate::input::encoding::decode_document;
use crate::input::json::{Field, Kind, SCALARS, UNNAMED};
use crate::model::Named;
use crate::model::error::failed;
use crate::model::limits::{NESTING, XML_BYTES};
use crate::model::text::quoted;
use crate::model::value::{Type, Value};
use crate::system::files;
use crate::system::spool::Spool;

pub struct Schema(Json);

impl Schema {
    pub fn read(path: &Path) -> Result<Self> {
        let text = decode_document(&files::read(path, XML_BYTES)?);
        Ok(Self(text.and_then(|text| Ok(serde_json::from_str(&text)?)).with_context(|| path.display().to_string())?))
    }

    fn resolved<'s>(&'s self, mut node: &'s Json) -> Result<&'s Json> {
        for _ in 0..NESTING {
            let Some(reference) = node["$ref"].as_str() else { return Ok(node) };
            node = reference
                .strip_prefix('#')
                .and_then(|pointer| self.0.pointer(pointer))
                .with_context(|| format!("the schema has nothing at {reference}"))?;
        }
        bail!("the schema's references form a cycle")
    }

    /// The kinds that each of a table's fields may hold, where the schema says.
    pub fn fields(&self, table: &str) -> Result<Vec<(String, Vec<Kind>)>> {
        let root = self.resolved(&self.0)?;
        let array = if table == UNNAMED { root } else { self.resolved(&root["properties"][table])? };
        let items = array["items"].get(0).unwrap_or(&array["items"]);
        let record =
            if table == SCALARS || (table == UNNAMED && items.is_null()) { root } else { self.resolved(items)? };
        let Some(properties) = record["properties"].as_object() else {
            bail!("the schema describes no properties for {table}")
        };
        let mut fields = Vec::new();
        for (name, property) in properties {
            let property = self.resolved(property)?;
            let alternatives = ["anyOf", "oneOf"].into_iter().filter_map(|word| property[word].as_array()).flatten();
            let types = alternatives
                .chain([property])
                .flat_map(|node| node["type"].as_array().map_or(std::slice::from_ref(&node["type"]), Vec::as_slice));
            let kinds = types
                .filter_map(Json::as_str)
                .map(Kind::from_name)
                .collect::<Result<Vec<_>>>()
                .with_context(|| format!("the schema's {name}"))?;
            fields.extend(
                (!(kinds.is_empty() || (table == SCALARS && kinds.contains(&Kind::Array))))
                    .then(|| (name.clone(), kinds)),
            );
        }
        Ok(fields)
    }
}

/// None for a field that is only ever null.
pub fn type_of(field: &Field, allowed: Option<&[Kind]>) -> Result<Option<Type>> {
    let name = quoted(&field.name);
    let seen: Vec<Kind> = field.kinds.iter().map(|known| known.0).collect();
    let kinds = allowed.unwrap_or(&seen);
    let has = |kind| kinds.contains(&kind);
    if let Some((kind, line)) =
        field.kinds.iter().find(|(kind, _)| !(has(*kind) || (*kind == Kind::Integer && has(Kind::Number))))
    {
        let listed: Vec<_> = kinds.iter().map(|kind| kind.name()).collect();
        bail!(
            "line {line}: the field {name} has a value of type {kind}, and the schema allows {}",
            listed.join(" or ")
        );
    }
    let is_numeric = has(Kind::Integer) || has(Kind::Number);
    Ok(match (has(Kind::Boolean), is_numeric) {
        _ if has(Kind::String) || has(Kind::Object) || has(Kind::Array) => Some(Type::Text),
        (true, true) => {
            let lines: Vec<_> = field.kinds.iter().map(|(kind, line)| format!("{kind} on line {line}")).collect();
            bail!(
                failed(format!("the field {name} mixes booleans and numbers: {}", lines.join(", ")))
                    .hint("only a field that also has strings may mix types")
            )
        }
        (true, false) => Some(Type::Boolean),
        (false, true) if has(Kind::Number) => Some(if field.has_long_number { Type::Text } else { Type::Real }),
        (false, true) => Some(Type::Integer),
        (false, false) => None,
    })
}

pub fn fits_integers(rows: &Spool, column: usize) -> Result<bool> {
    let mut fits = true;
    rows.cursor()?.each_row(|_, row| {
        if let Value::Blob(literal) = row.cell(column) {
            fits &= String::from_utf8_lossy(&literal).parse::<i64>().is_ok();
        }
        Ok(())
    })?;
    Ok(fits)
}
