//! Tells whether a line that looks like a note or a total is a row that the table already has.

use std::collections::HashSet;

use anyhow::Result;

use crate::input::Table;
use crate::model::structure::Structure;
use crate::store::{Object, Repository};

/// The key's attributes, or else the first, each with its column of the file.
pub fn naming_columns(structure: &Structure, table: &Table) -> Vec<(usize, usize)> {
    let in_file = |at: usize| Some((at, table.position(structure.attributes[at].header())?));
    match structure.unique_columns() {
        key if key.is_empty() => Vec::from_iter((1..structure.width()).filter_map(in_file).min_by_key(|pair| pair.1)),
        key => key.into_iter().filter_map(in_file).collect(),
    }
}

pub fn stored_names(repository: &Repository, object: &Object, naming: &[(usize, usize)]) -> Result<HashSet<String>> {
    let mut names = HashSet::new();
    repository.scan(object)?.each_row(|_, row| {
        let part =
            |&(at, _): &(usize, usize)| object.structure.attributes[at].ty.print(&row.cell(at)).trim().to_owned();
        names.insert(Vec::from_iter(naming.iter().map(part)).join("\0"));
        Ok(())
    })?;
    Ok(names)
}
