//! A dictionary as its file had it, and as a tree.

use anyhow::Result;

use super::tree::{self, Node, Reach};
use crate::model::structure::{Role, Structure};
use crate::model::text::{free_name, same_name};
use crate::model::value::{Type, Value};
use crate::store::select::Selection;
use crate::store::{Object, Repository};

/// The imported columns under their own headers, with parents as unique keys.
pub struct Export<'o> {
    object: &'o Object,
    columns: Vec<usize>,
    parent_header: String,
}

/// What the parents' column is called where no file has named it.
pub fn parent_header(structure: &Structure) -> String {
    let is_taken = |name: &str| {
        structure.attributes.iter().any(|other| other.role != Some(Role::Parent) && same_name(other.header(), name))
    };
    free_name("parent", is_taken)
}

/// Whether the dictionary has a hierarchy that no file gave it.
pub fn has_unmapped_parents(repository: &Repository, object: &Object) -> Result<bool> {
    let structure = &object.structure;
    let parent = structure
        .role(Role::Parent)
        .filter(|&at| structure.attributes[at].column.is_none() && !structure.unique_key.is_empty());
    Ok(parent.map(|at| repository.count_values(object, at)).transpose()?.is_some_and(|parents| parents > 0))
}

impl<'o> Export<'o> {
    pub fn new(repository: &Repository, object: &'o Object) -> Result<Self> {
        let has_own_parents = has_unmapped_parents(repository, object)?;
        let (structure, attributes) = (&object.structure, &object.structure.attributes);
        // With no unique key, only KEY can name an element.
        let is_exported = |&at: &usize| match attributes[at].role {
            _ if attributes[at].column.is_some() => true,
            Some(Role::Parent) if has_own_parents => true,
            Some(Role::Key | Role::Parent) => structure.unique_key.is_empty(),
            // With no file behind the dictionary, its name has no header.
            Some(Role::Name) => structure.unique_key.is_empty(),
            role => role.is_none(),
        };
        let mut columns: Vec<usize> = (0..structure.width()).filter(is_exported).collect();
        columns.sort_by_key(|&at| {
            (
                attributes[at].role != Some(Role::Key),
                attributes[at].column.as_ref().map_or(usize::MAX, |column| column.place),
            )
        });
        Ok(Self { object, columns, parent_header: parent_header(structure) })
    }

    pub fn headers(&self) -> Vec<(&str, Type)> {
        let structure = &self.object.structure;
        let describe = |&at: &usize| {
            let attribute = &structure.attributes[at];
            let is_code = attribute.role == Some(Role::Parent) && !structure.unique_key.is_empty();
            (
                if is_code && attribute.column.is_none() { &self.parent_header } else { attribute.header() },
                if is_code { Type::Text } else { attribute.ty },
            )
        };
        self.columns.iter().map(describe).collect()
    }

    pub fn each_row(
        &self,
        repository: &Repository,
        selection: &Selection,
        mut visit: impl FnMut(&[Value]) -> Result<()>,
    ) -> Result<()> {
        let structure = &self.object.structure;
        let parent_column = structure.role(Role::Parent).filter(|_| !structure.unique_key.is_empty());
        let mut lookup = repository.lookup(self.object)?;
        // Siblings mostly stand together.
        let mut recent = (None, String::new());
        repository.select(self.object, selection, |cells| {
            let parent = parent_column.and_then(|at| cells[at].integer());
            if let Some(key) = parent.filter(|_| parent != recent.0) {
                recent = (parent, lookup.row(key)?.map_or_else(|| key.to_string(), |row| structure.label(row.row())));
            }
            let exported = |&at: &usize| {
                if Some(at) == parent_column && parent.is_some() { recent.1.as_str().into() } else { cells[at].clone() }
            };
            visit(&self.columns.iter().map(exported).collect::<Vec<_>>())
        })
    }
}

pub struct Branch<'a> {
    pub depth: usize,
    pub is_last: bool,
    pub code: String,
    pub name: Value<'a>,
}

pub fn each_branch(
    repository: &Repository,
    object: &Object,
    selection: &Selection,
    mut visit: impl FnMut(Branch) -> Result<()>,
) -> Result<()> {
    let structure = &object.structure;
    let name = tree::name_column(structure);
    tree::walk(repository, object, selection, Reach::ALL, |Node { depth, is_last, row, .. }| {
        visit(Branch {
            depth,
            is_last,
            code: structure.label(row),
            name: name.map(|at| row.cell(at)).unwrap_or_default(),
        })
    })
}
