//! Dictionaries: elements with keys, in a hierarchy.

pub mod attributes;
pub mod constraints;
pub mod draft;
pub mod edit;
pub mod import;
pub mod read;
pub mod structure;
pub mod tree;
pub mod versions;

use anyhow::Result;

use crate::model::error::failed;
use crate::model::row::RowBuf;
use crate::model::structure::{Attribute, CODE_SEPARATOR, Class, Role, Structure};
use crate::model::text::quoted;
use crate::model::value::Type;
use crate::store::rows::Lookup;
use crate::store::{Object, Repository};

/// A dimension is a dictionary with other defaults.
pub const CLASSES: &[Class] = &[Class::Dictionary, Class::Dimension];

pub fn new_structure() -> Structure {
    let system = [
        ("KEY", Type::Integer, Role::Key),
        ("NAME", Type::Text, Role::Name),
        ("ORD", Type::Integer, Role::Order),
        ("PARENT_KEY", Type::Integer, Role::Parent),
    ];
    Structure::new(Class::Dictionary, system.map(|(id, ty, role)| Attribute::new(id, ty).with_role(role)).into())
}

/// The `KEY` of the element that `code` names: its unique key with `|` between the parts, or else its `KEY`.
fn find_key(structure: &Structure, lookup: &mut Lookup, code: &str) -> Result<Option<i64>> {
    if structure.unique_key.is_empty() {
        let Ok(key) = code.trim().parse() else { return Ok(None) };
        return Ok(lookup.row(key)?.filter(|row| structure.integer(row.row(), Role::Key) == Some(key)).map(|_| key));
    }
    lookup.id_of(&structure.parse_code(code))
}

fn find_element(repository: &Repository, object: &Object, code: &str) -> Result<(i64, RowBuf)> {
    let mut lookup = repository.lookup(object)?;
    let found = find_key(&object.structure, &mut lookup, code)?
        .map(|key| anyhow::Ok(lookup.row(key)?.map(|row| (key, row))))
        .transpose()?;
    found.flatten().ok_or_else(|| {
        let ids: Vec<_> = object
            .structure
            .unique_columns()
            .into_iter()
            .map(|at| object.structure.attributes[at].id.as_str())
            .collect();
        let known_by = if ids.is_empty() { "KEY".to_owned() } else { ids.join(&CODE_SEPARATOR.to_string()) };
        failed(format!("{} has no element {}", object.path, quoted(code)))
            .hint(format!("an element is named by its {known_by}"))
            .into()
    })
}

/// The `ORD` that puts an element after all the others.
pub fn next_order(repository: &Repository, object: &Object) -> Result<i64> {
    let largest =
        object.structure.role(Role::Order).map(|column| repository.largest_integer(object, column)).transpose()?;
    Ok(largest.flatten().unwrap_or(0).saturating_add(1))
}
