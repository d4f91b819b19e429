//! An object: what it is, a page of its rows, and one level of its tree.

use anyhow::Result;
use serde_json::{Value as Json, json};

use super::query::{PAGE, Query, cell, paged};
use crate::dictionary::tree::name_column;
use crate::dictionary::versions::date_for;
use crate::model::Named;
use crate::model::label::Label;
use crate::model::row::Row;
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::value::{Type, Value};
use crate::serve::Server;
use crate::store::Repository;
use crate::store::pages::Level;

const SEARCHED_AT_ONCE: u64 = 2000;

/// The unique key, the name, and then the rest. pputil's own numbers are left out, unless nothing else names a row.
fn shown_columns(structure: &Structure) -> Vec<usize> {
    let code = structure.unique_columns();
    let is_shown = |&at: &usize| match structure.attributes[at].role {
        Some(Role::Key) => code.is_empty() && structure.class != Class::Table,
        Some(Role::Order) => structure.local_order().is_none(),
        Some(Role::Version) => false,
        _ => true,
    };
    let mut columns = Vec::from_iter((0..structure.width()).filter(is_shown));
    let rank = |&at: &usize| match structure.attributes[at].role {
        _ if structure.class == Class::Table => 0,
        _ if code.contains(&at) => 0,
        Some(Role::Key) => 0,
        Some(Role::Name) => 1,
        None | Some(Role::Order) => 2,
        _ => 3,
    };
    columns.sort_by_key(rank);
    columns
}

pub fn object(repository: &Repository, query: &Query) -> Result<Json> {
    let path = query.path(repository)?;
    let structure =
        repository.object_at(&path)?.map_or(Structure::new(Class::Folder, Vec::new()), |object| object.structure);
    let attribute = |(at, attribute): (usize, &Attribute)| {
        json!({
            "id": attribute.id, "type": attribute.ty.name(), "role": attribute.role.map(Named::name),
            "isCode": structure.unique_columns().contains(&at), "refersTo": attribute.refers_to.as_ref().map(ToString::to_string),
        })
    };
    Ok(json!({
        "path": path.as_str(), "kind": structure.kind(), "class": structure.class.name(), "hasRows": structure.class.has_rows(),
        "hasTree": structure.role(Role::Parent).is_some(), "name": structure.label_text(Label::Name),
        "description": structure.label_text(Label::Description), "changed": repository.last_changed(Some(&path))?.map(|time| time.to_string()),
        "attributes": structure.attributes.iter().enumerate().map(attribute).collect::<Json>(),
        "constraints": structure.constraints, "settings": structure.settings.shown_entries(),
    }))
}

/// `from` is the id of the last row that the page has.
pub fn page(repository: &Repository, query: &Query) -> Result<Json> {
    let object = repository.as_it_stands(&query.object_with_rows(repository)?)?;
    let (structure, columns, is_found) = (&object.structure, shown_columns(&object.structure), query.search());
    let is_parent = |at: usize| structure.attributes[at].role == Some(Role::Parent);
    let at_once = if query.text("q").is_some() { SEARCHED_AT_ONCE } else { PAGE as u64 + 1 };
    let (mut after, mut found) = (query.number("from")?, Vec::new());
    while found.len() <= PAGE {
        let rows = repository.rows_after(&object, after, at_once)?;
        let Some(&(last, _)) = rows.last() else { break };
        let shown = |row: Row| {
            is_found(
                &mut columns
                    .iter()
                    .filter(|&&at| !is_parent(at))
                    .map(|&at| structure.attributes[at].ty.print(&row.cell(at)).into_owned().into()),
            )
        };
        found.extend(rows.into_iter().filter(|(_, row)| shown(row.row())));
        after = Some(last);
    }
    let next = (found.len() > PAGE).then(|| found[PAGE - 1].0.to_string());
    found.truncate(PAGE);
    let parent_of = |row: Row| structure.integer(row, Role::Parent);
    let mut lookup = repository.lookup(&object)?;
    let mut parents = Vec::from_iter(found.iter().filter_map(|(_, row)| parent_of(row.row())));
    parents.sort_unstable();
    parents.dedup();
    lookup.expect(|| Ok(parents.iter().copied().collect()))?;
    let label = |&key: &i64| Ok(lookup.row(key)?.map_or_else(|| key.to_string(), |row| structure.label(row.row())));
    let labels = parents.iter().map(label).collect::<Result<Vec<_>>>()?;
    let cells = |row: Row| {
        let parent = parent_of(row).and_then(|key| parents.binary_search(&key).ok()).map(|at| labels[at].as_str());
        let shown = |&at: &usize| {
            if is_parent(at) {
                cell(Type::Text, &parent.into())
            } else {
                cell(structure.attributes[at].ty, &row.cell(at))
            }
        };
        columns.iter().map(shown).collect::<Json>()
    };
    let column = |&at: &usize| {
        let Attribute { id, ty, .. } = &structure.attributes[at];
        json!({"name": if is_parent(at) { "parent" } else { id }, "isNumber": !is_parent(at) && (ty.is_real() || *ty == Type::Integer)})
    };
    let entries: Json = found.iter().map(|(_, row)| cells(row.row())).collect();
    Ok(json!({"columns": columns.iter().map(column).collect::<Json>(), "entries": entries, "next": next}))
}

pub fn level(server: &Server, repository: &Repository, query: &Query) -> Result<Json> {
    let object = server.with_levels(repository, query.object_with_rows(repository)?)?;
    let (structure, skipped) = (&object.structure, query.skipped()?);
    let level = Level {
        parent: query.number("parent")?,
        as_of: date_for(&object, None)?,
        skipped: skipped as u64,
        most: PAGE as u64 + 1,
    };
    let name = name_column(structure);
    let entries = repository.children(&object, level)?.into_iter().map(|child| {
        let row = child.row.row();
        json!({
            "key": structure.integer(row, Role::Key).map(|key| key.to_string()), "code": cell(Type::Text, &structure.label(row).into()),
            "name": cell(Type::Text, &name.map_or(Value::Null, |at| row.cell(at))), "hasChildren": child.has_children,
        })
    });
    Ok(paged(entries.collect(), skipped))
}
