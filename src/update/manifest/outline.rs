//! An object's attributes written out, for what a file's columns cannot say: ids, roles and their order.

use anyhow::{Context, Result};

use crate::model::structure::{Attribute, Column, Structure};
use crate::model::value::Type;
use crate::model::xml::Element;
use crate::model::{Named, structure::Role};

pub fn to_xml(structure: &Structure) -> impl Iterator<Item = Element> + '_ {
    structure.attributes.iter().map(|attribute| {
        Element::new("Attribute")
            .with("Id", &attribute.id)
            .with_some("Column", attribute.column.as_ref().map(|column| &column.header))
            .with("Type", attribute.ty.name())
            .with_some("Decimals", if let Type::Fixed(decimals) = attribute.ty { Some(decimals) } else { None })
            .with_some("Declared", (!attribute.declared).then_some(false))
            .with_flag("Required", attribute.required)
            .with_some("Role", attribute.role)
    })
}

/// Puts the entry's `<Attribute>`s, if it has any, in place of the usual ones.
pub(super) fn read_into(structure: &mut Structure, entry: &Element) -> Result<()> {
    if entry.child("Attribute").is_none() {
        return Ok(());
    }
    let usual = std::mem::take(&mut structure.attributes);
    for element in entry.children_named("Attribute") {
        element.allow(&["Id", "Column", "Type", "Decimals", "Declared", "Required", "Role"], &[])?;
        let ty = match (element.read("Type", Type::from_name)?.unwrap_or(Type::Text), element.number("Decimals")?) {
            (Type::Real, Some(decimals)) => Type::Fixed(decimals),
            (ty, _) => ty,
        };
        let attribute = Attribute {
            declared: element.flag("Declared")?.unwrap_or(true),
            required: element.flag("Required")?.unwrap_or(false),
            role: element.read("Role", Role::from_name)?,
            column: element
                .get("Column")
                .map(|header| Column { place: structure.next_place(), header: header.to_owned() }),
            ..Attribute::new(element.required("Id")?, ty)
        };
        structure.attributes.push(attribute);
    }
    // What pputil keeps for itself need not be listed.
    let lacking = usual.into_iter().filter(|usual| usual.role.is_some_and(|role| structure.role(role).is_none()));
    structure.attributes.splice(0..0, Vec::from_iter(lacking));
    structure.validate().with_context(|| format!("line {}", entry.line))
}
