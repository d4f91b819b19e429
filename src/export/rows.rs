//! A dictionary or table as a CSV file, and the manifest's entry that reads it back.

use anyhow::Result;

use super::folder::Folder;
use crate::model::csv;
use crate::model::settings::Settings;
use crate::model::structure::{Class, Column, Role, Structure};
use crate::model::text::{fold_header, free_name};
use crate::model::value::{Type, Value};
use crate::model::xml::Element;
use crate::store::select::Selection;
use crate::store::{Object, Repository};

pub struct Written {
    pub entry: Element,
    /// The structure that reading it back is to give.
    pub structure: Structure,
}

/// The attributes that the file has, in order, each with its header.
fn columns(repository: &Repository, object: &Object) -> Result<Vec<(usize, String)>> {
    let structure = &object.structure;
    let has_own_keys = structure.class.has_elements() && structure.unique_key.is_empty();
    let mut chosen = Vec::new();
    for (at, attribute) in structure.attributes.iter().enumerate() {
        let is_exported = match attribute.role {
            Some(Role::Key) => has_own_keys,
            Some(Role::Parent) if has_own_keys => true,
            Some(Role::Version) => false,
            _ if attribute.column.is_some() => true,
            Some(Role::Order) => structure.local_order().is_none(),
            Some(Role::Name | Role::Parent) => {
                structure.unique_key.contains(&attribute.origin) || repository.count_values(object, at)? > 0
            }
            _ => true,
        };
        chosen.extend(is_exported.then_some(at));
    }
    let place = |&at: &usize| {
        let attribute = &structure.attributes[at];
        (attribute.role != Some(Role::Key), attribute.column.as_ref().map_or(usize::MAX, |column| column.place))
    };
    chosen.sort_by_key(place);
    let mut columns: Vec<(usize, String)> = Vec::new();
    for at in chosen {
        let attribute = &structure.attributes[at];
        let wanted = match attribute.role {
            Some(Role::Key) => "KEY",
            Some(Role::Parent) if has_own_keys => "PARENT_KEY",
            Some(Role::Parent) if attribute.column.is_none() => "parent",
            _ => attribute.header(),
        };
        let header = free_name(wanted, |name| columns.iter().any(|(_, taken)| fold_header(taken) == fold_header(name)));
        columns.push((at, header));
    }
    Ok(columns)
}

pub fn write(repository: &Repository, object: &Object, folder: &mut Folder) -> Result<Written> {
    let (structure, columns, name) =
        (&object.structure, columns(repository, object)?, folder.name_for(&object.path, "", "csv"));
    let parent = structure.role(Role::Parent).filter(|_| !structure.unique_key.is_empty());
    let order = Vec::from_iter(structure.local_order().map(|at| structure.attributes[at].id.clone() + " ASC"));
    let (mut lookup, mut wanted) = (repository.lookup(object)?, structure.clone());
    repository.long_number_attributes(object)?.into_iter().for_each(|at| wanted.attributes[at].ty = Type::Text);
    folder.write(&name, |out| {
        csv::write_record(out, columns.iter().map(|(_, header)| header.into()), true)?;
        // Siblings mostly stand together.
        let mut recent = (None, String::new());
        repository.select(object, &Selection { order: &order, ..Selection::default() }, |cells| {
            // Read as a real, such a number would be rounded.
            for (attribute, cell) in wanted.attributes.iter_mut().zip(cells) {
                if attribute.ty.is_real() && cell.is_number_as_text() {
                    attribute.ty = Type::Text;
                }
            }
            let key = parent.and_then(|at| cells[at].integer());
            if key != recent.0 {
                let row = key.map(|key| lookup.row(key)).transpose()?.flatten();
                recent =
                    (key, row.map_or_else(|| Value::from(key).print().into_owned(), |row| structure.label(row.row())));
            }
            let cell = |(at, _): &(usize, String)| {
                if Some(*at) == parent {
                    recent.1.as_str().into()
                } else {
                    structure.attributes[*at].ty.print(&cells[*at])
                }
            };
            Ok(csv::write_record(out, columns.iter().map(cell), false)?)
        })
    })?;

    let entry = entry(&Object { structure: wanted.clone(), ..object.clone() }, &name, &columns);
    wanted.attributes.iter_mut().for_each(|attribute| attribute.column = None);
    for (place, (at, header)) in columns.iter().enumerate() {
        if !structure.attributes[*at].is_managed() || Some(*at) == parent {
            wanted.attributes[*at].column = Some(Column { place, header: header.clone() });
        }
    }
    Ok(Written { entry, structure: wanted })
}

fn entry(object: &Object, file: &str, columns: &[(usize, String)]) -> Element {
    let structure = &object.structure;
    let header = |at: usize| columns.iter().find(|column| column.0 == at).map(|column| column.1.as_str());
    let of_role = |role| structure.role(role).and_then(header);
    let key: Vec<&str> = structure.unique_columns().into_iter().filter_map(header).collect();
    let is_plain_key = key.len() == 1 || key.iter().all(|header| !header.contains(','));
    let mut entry = Element::new(if structure.class == Class::Table { "Table" } else { "Dictionary" })
        .with("Path", &object.path)
        .with("File", file)
        .with_some("Key", Some(key.join(",")).filter(|key| is_plain_key && !key.is_empty()))
        .with_some("Name", of_role(Role::Name))
        .with_some("Parent", of_role(Role::Parent).filter(|_| !key.is_empty()))
        .with_some("InDate", of_role(Role::InDate))
        .with_some("OutDate", of_role(Role::OutDate))
        .with_flag("FactDimension", structure.class == Class::Dimension);
    entry = as_written(entry);
    entry
        .children
        .extend(key.iter().filter(|_| !is_plain_key).map(|header| Element::new("Key").with("Column", header)));
    for (at, header) in columns {
        let attribute = &structure.attributes[*at];
        let is_text_key = structure.class.has_elements() && structure.unique_key.contains(&attribute.origin);
        if attribute.declared && attribute.role.is_none() && !is_text_key && !matches!(attribute.ty, Type::Fixed(_)) {
            entry.children.push(Element::new("Type").with("Column", header).with("Is", attribute.ty.name()));
        }
    }
    entry.children.extend(
        structure.constraints.iter().map(|(id, text)| Element::new("Constraint").with("Id", id).with_text(text)),
    );
    for (at, target) in structure.references() {
        entry
            .children
            .push(Element::new("Reference").with("Attribute", &structure.attributes[at].id).with("Target", target));
    }
    if let Settings::Levels(names) = &structure.settings {
        entry.children.extend(names.iter().map(|name| Element::new("Level").with("Name", name)));
    }
    entry
}

/// Leaves nothing about the file to be detected, so that no later edit of it can change how it is read.
pub fn as_written(entry: Element) -> Element {
    entry
        .with("Encoding", "utf-8")
        .with("Delimiter", ",")
        .with("HeaderLine", 1)
        .with("Quote", "double")
        .with("Verbatim", true)
}
