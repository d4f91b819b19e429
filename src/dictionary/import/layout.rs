//! Matches a file's columns with a dictionary's attributes, adding those that are new.

use std::sync::Arc;

use anyhow::{Result, bail};

use super::Options;
use crate::dictionary::read::parent_header;
use crate::input::{Header, Shaping, Table};
use crate::model::error::{Failure, failed, usage};
use crate::model::structure::{Attribute, Column, Role, Structure};
use crate::model::text::{free_name, quoted, same_name};
use crate::model::value::Type;

/// Which of the file's columns have a special meaning.
pub struct Meanings {
    pub key: Vec<usize>,
    pub parent: Option<usize>,
    name: Option<usize>,
    /// The dictionary has no unique key, and the file names elements by `KEY`.
    pub by_system_key: bool,
    /// The parents' column is only how an export shows a hierarchy that was made by hand.
    is_parent_borrowed: bool,
}

impl Meanings {
    pub fn shape(&self, table: &mut Table, codes: &Shaping) {
        self.name.inspect(|&column| table.shape(column, Shaping::Always(Arc::default())));
        self.key.iter().chain(&self.parent).for_each(|&column| table.shape(column, codes.clone()));
    }
}

/// The headers that the file must have.
pub fn expected_headers(stored: Option<&Structure>, options: &Options) -> Vec<String> {
    let remembered = stored.into_iter().flat_map(|structure| {
        structure.unique_columns().into_iter().map(|at| structure.attributes[at].header().to_owned())
    });
    remembered.chain(options.key.iter().chain(&options.name).chain(&options.parent).cloned()).collect()
}

pub fn meanings(
    structure: &Structure,
    table: &Table,
    options: &Options,
    is_stored: bool,
    has_own_parents: bool,
) -> Result<Meanings> {
    let remembered: Vec<&str> =
        structure.unique_columns().into_iter().map(|at| structure.attributes[at].header()).collect();
    let with_hint = |error: anyhow::Error| {
        let renaming = "if its header has changed, first `pputil dict attribute rename` it";
        let error = error.downcast::<Failure>().map_or_else(|other| other, |failure| failure.hint(renaming).into());
        error.context(format!("the dictionary's unique key is {}", remembered.join(", ")))
    };
    let remembered_key =
        remembered.iter().map(|header| table.column(header).map_err(with_hint)).collect::<Result<Vec<_>>>()?;
    let given_key = table.columns(&options.key)?;
    if !remembered_key.is_empty() && !given_key.is_empty() && given_key != remembered_key {
        bail!(
            failed(format!("the dictionary's unique key is {}, and an import cannot change it", remembered.join(", ")))
                .hint("leave --key out")
        );
    }
    let system_key = table.position("KEY").filter(|_| remembered.is_empty() && given_key.is_empty() && is_stored);
    let first = table.headers.iter().position(|header| !header.is_unnamed).unwrap_or(0);
    let key = [remembered_key, given_key]
        .into_iter()
        .find(|key| !key.is_empty())
        .unwrap_or_else(|| vec![system_key.unwrap_or(first)]);

    let column_of = |given: &Option<String>, role, usual: Option<&str>| match given {
        Some(header) => table.column(header).map(Some),
        None => {
            let known = structure.role(role).and_then(|at| structure.attributes[at].column.as_ref());
            let is_free = |header: &&str| !structure.attributes.iter().any(|attribute| attribute.has_header(header));
            Ok(known
                .map(|column| column.header.as_str())
                .or(usual.filter(is_free))
                .and_then(|header| table.position(header)))
        }
    };
    let borrowed = has_own_parents.then(|| parent_header(structure)).filter(|_| options.parent.is_none());
    let parent = column_of(&options.parent, Role::Parent, system_key.map(|_| "PARENT_KEY").or(borrowed.as_deref()))?;
    let name = column_of(&options.name, Role::Name, Some("name"))?;
    if parent.is_some_and(|parent| key.contains(&parent) || name == Some(parent)) {
        bail!(usage("the --parent column cannot also be the key or the name"));
    }
    if (1..key.len()).any(|at| key[..at].contains(&key[at])) {
        bail!(usage("--key names a column twice"));
    }
    Ok(Meanings { key, parent, name, by_system_key: system_key.is_some(), is_parent_borrowed: borrowed.is_some() })
}

/// Takes its column from an attribute. It gets another header, so that an export has none twice.
fn displace(structure: &mut Structure, at: usize, table: &Table) -> Option<Column> {
    let (old, id) = (structure.attributes[at].header(), &structure.attributes[at].id);
    let is_taken = |header: &str| {
        table.position(header).is_some()
            || structure.attributes.iter().any(|attribute| same_name(attribute.header(), header))
    };
    let column = Column { place: structure.next_place(), header: free_name(old, is_taken) };
    table.notes.notice(format!(
        "the attribute {id} is no longer filled from the column {}; `pputil dict attribute remove` drops it",
        quoted(old)
    ));
    structure.attributes[at].column.replace(column)
}

/// A file may leave the names or parents out. But where it has a new column too, their header has likely changed.
pub fn warn_of_renamed(stored: &Structure, table: &Table, meanings: &Meanings, options: &Options) {
    let is_new = |&(at, header): &(usize, &Header)| {
        let is_known =
            |attribute: &Attribute| attribute.has_header(&header.name) || same_name(&attribute.id, &header.name);
        !header.is_unnamed
            && ![meanings.name, meanings.parent].contains(&Some(at))
            && !stored.attributes.iter().any(is_known)
    };
    let Some((_, new)) = table.headers.iter().enumerate().find(is_new) else { return };
    let has_parents = meanings.parent.is_some() || options.parent_by_prefix;
    for (role, is_there, option) in
        [(Role::Name, meanings.name.is_some(), "--name"), (Role::Parent, has_parents, "--parent")]
    {
        if let Some(column) =
            stored.role(role).and_then(|at| stored.attributes[at].column.as_ref()).filter(|_| !is_there)
        {
            table.notes.warn(format!(
                "it lacks the column {}, and has new ones such as {}; if that was renamed, {option} says to what",
                quoted(&column.header),
                quoted(&new.name)
            ));
        }
    }
}

/// Gives each of the file's columns its attribute. A column for which `is_idle` holds gets none.
pub fn assign(
    structure: &mut Structure,
    table: &Table,
    meanings: &Meanings,
    options: &Options,
    is_idle: impl Fn(usize) -> bool,
) -> Result<Vec<Option<usize>>> {
    let mut assigned = Vec::new();
    for (at, header) in table.headers.iter().map(|header| &header.name).enumerate() {
        let is_system_key = meanings.by_system_key && meanings.key == [at];
        let role = [(meanings.parent, Role::Parent), (meanings.name, Role::Name)]
            .into_iter()
            .find(|(column, _)| *column == Some(at));
        let by_header = structure.attributes.iter().position(|attribute| attribute.has_header(header));
        let by_id = || {
            structure.attributes.iter().position(|attribute| {
                attribute.role.is_none() && attribute.column.is_none() && same_name(&attribute.id, header)
            })
        };
        let known = role.and_then(|(_, role)| structure.role(role)).or(by_header).or_else(by_id);
        if is_system_key || (known.is_none() && is_idle(at)) {
            assigned.push(None);
            continue;
        }
        let position = known.unwrap_or_else(|| {
            structure.add(Attribute { declared: meanings.key.contains(&at), ..Attribute::new(header, Type::Text) })
        });
        if by_header != Some(position)
            && !((meanings.by_system_key || meanings.is_parent_borrowed) && meanings.parent == Some(at))
        {
            if by_header.is_some_and(|other| structure.attributes[other].role.is_some()) {
                bail!(usage(format!("the column {} already has another meaning in this dictionary", quoted(header))));
            }
            let replaced = by_header.and_then(|other| displace(structure, other, table));
            let place = replaced
                .or(structure.attributes[position].column.take())
                .map_or_else(|| structure.next_place(), |column| column.place);
            structure.attributes[position].column = Some(Column { place, header: header.clone() });
        }
        assigned.push(Some(position));
    }
    if (0..assigned.len()).any(|at| assigned[at].is_some() && assigned[..at].contains(&assigned[at])) {
        bail!(
            usage("two of the file's columns would fill one attribute")
                .hint("check --name and --parent against the earlier import")
        );
    }
    if !meanings.by_system_key {
        structure.unique_key = meanings
            .key
            .iter()
            .filter_map(|&at| assigned[at])
            .map(|at| structure.attributes[at].origin.clone())
            .collect();
    }
    for declared in &options.types {
        let column = table.column(&declared.column)?;
        let attribute = assigned[column].map(|at| &mut structure.attributes[at]);
        match attribute.filter(|attribute| attribute.role.is_none() && !meanings.key.contains(&column)) {
            Some(attribute) if attribute.ty.is_real() && declared.ty.is_real() => attribute.declared = true,
            Some(attribute) => (attribute.ty, attribute.declared) = (declared.ty, true),
            None if declared.ty == Type::Text => {}
            None => bail!(usage(format!(
                "{} is a key, name or parent column, and those are text",
                quoted(&declared.column)
            ))),
        }
    }
    Ok(assigned)
}
