//! Hierarchies that a file does not spell out in a column of parents.

use anyhow::{Result, ensure};

use super::Options;
use super::staging::{self, JOINT, Parent, Staged};
use crate::dictionary::find_key;
use crate::dictionary::read::parent_header;
use crate::input::{Shaping, Table};
use crate::model::error::usage;
use crate::model::row::RowBuf;
use crate::model::structure::{CODE_SEPARATOR, Column, Role, Structure};
use crate::model::xml::Element;
use crate::store::{Object, Repository};
use crate::system::spool::Spool;

pub enum ParentRule {
    InColumn,
    ByPrefix,
    /// With the level columns, and whether they were only remembered.
    ByLevels(Vec<String>, bool),
}

impl ParentRule {
    pub fn of(options: &Options, remembered: Option<&Element>) -> Self {
        let levels = remembered.into_iter().flat_map(|layout| layout.children_named("Level"));
        let levels = Vec::from_iter(levels.filter_map(|level| level.get("Column")).map(str::to_owned));
        match () {
            () if !options.levels.is_empty() => Self::ByLevels(options.levels.clone(), false),
            () if options.parent_by_prefix => Self::ByPrefix,
            () if options.parent.is_some() => Self::InColumn,
            () if remembered.is_some_and(|layout| layout.get("ByPrefix").is_some()) => Self::ByPrefix,
            () if !levels.is_empty() => Self::ByLevels(levels, true),
            () => Self::InColumn,
        }
    }

    pub fn to_xml(&self) -> Element {
        let levels = self.expected().into_iter().flatten().map(|level| Element::new("Level").with("Column", level));
        levels.fold(Element::new("Layout").with_flag("ByPrefix", matches!(self, Self::ByPrefix)), Element::with_child)
    }

    pub fn expected(&self) -> Option<Vec<String>> {
        if let Self::ByLevels(levels, _) = self { Some(levels.clone()) } else { None }
    }

    /// Gives the options as they hold for the table. A file that has the parents, as an export does, needs no rule for them.
    pub fn arrange(
        &self,
        table: &mut Table,
        options: &Options,
        structure: &Structure,
        shaping: &Shaping,
    ) -> Result<Options> {
        let parent = structure.role(Role::Parent).and_then(|at| structure.attributes[at].column.as_ref());
        let has_parents = parent.is_some_and(|column| table.position(&column.header).is_some());
        Ok(match self {
            Self::InColumn => options.clone(),
            Self::ByPrefix => Options { parent_by_prefix: options.parent_by_prefix || !has_parents, ..options.clone() },
            Self::ByLevels(levels, true) if table.position("code").is_some() && table.columns(levels).is_err() => {
                options.clone()
            }
            Self::ByLevels(levels, _) => {
                let columns = table.columns(levels)?;
                ensure!(
                    (1..columns.len()).all(|at| !columns[..at].contains(&columns[at])),
                    usage("--levels names a column twice")
                );
                if !options.levels.is_empty() && !columns.is_sorted() {
                    table.notes.notice(
                        "--levels has the columns in another order than the file; the first must be the top level",
                    );
                }
                table.fold_levels(columns, shaping);
                Options { key: vec!["code".to_owned()], parent: Some("parent".to_owned()), ..options.clone() }
            }
        })
    }
}

/// So that an export has the parents.
pub fn give_header(structure: &mut Structure, at: usize) {
    let column = Column { place: structure.next_place(), header: parent_header(structure) };
    structure.attributes[at].column.get_or_insert(column);
}

/// The parent is the longest other code that begins this one: in the file, or stored and staying.
pub fn link_by_prefix(repository: &Repository, object: &Object, staged: &mut Staged, prunes: bool) -> Result<()> {
    let mut lookup = (!prunes && repository.has_rows(object)?).then(|| repository.lookup(object)).transpose()?;
    let parts = object.structure.unique_key.len();
    let (mut parents, mut unplaced) = (staging::Parents::default(), Spool::default());
    staged.codes.each(|place, code| {
        let (code, mut parent) = (code.replace(JOINT, &CODE_SEPARATOR.to_string()), Parent::None);
        let prefixes = code.char_indices().rev().map(|(end, _)| &code[..end]);
        for prefix in prefixes.filter(|prefix| !prefix.is_empty() && !prefix.ends_with(' ')) {
            if let Some(found) = staged.place_of_parent(prefix, parts)? {
                parent = Parent::of(place, found);
                break;
            }
            if lookup
                .as_mut()
                .map(|lookup| find_key(&object.structure, lookup, prefix))
                .transpose()?
                .flatten()
                .is_some()
            {
                unplaced.push(place.into(), Some(RowBuf::from_iter([prefix.into()]).row()))?;
                break;
            }
        }
        parents.push(parent);
        Ok(())
    })?;
    (staged.parents, staged.unplaced) = (parents, unplaced);
    Ok(())
}
