//! Finds the parents that did not come before their children, and leaves out the elements that have no way to the top.

use anyhow::Result;
use jiff::civil::Date;

use super::staging::{Parent, Parents, Staged};
use crate::dictionary::find_key;
use crate::dictionary::versions::has_ended;
use crate::model::text::quoted;
use crate::store::{Object, Repository};

/// With `--prune`, what the file lacks is about to go and cannot be a parent.
pub fn place_parents(
    repository: &Repository,
    object: &Object,
    staged: &mut Staged,
    header: Option<&str>,
    prune: bool,
    date: Option<Date>,
) -> Result<()> {
    let (mut lookup, structure, has_rows) =
        (repository.lookup(object)?, &object.structure, repository.has_rows(object)?);
    let mut stored_parent = |code: &str| {
        anyhow::Ok(match find_key(structure, &mut lookup, code)? {
            Some(key)
                if date.is_some() && lookup.row(key)?.is_some_and(|row| has_ended(structure, row.row(), date)) =>
            {
                Err("has ended by that date")
            }
            Some(key) if !prune => Ok(key),
            Some(_) => Err("is not in the file, so --prune would remove it"),
            None if has_rows => Err("is neither in the file nor in the dictionary"),
            None => Err("is not in the file"),
        })
    };
    let unplaced = std::mem::take(&mut staged.unplaced);
    if unplaced.is_empty() && staged.rejects.is_empty() {
        return Ok(());
    }
    let (mut unplaced, mut parents) = (unplaced.cursor()?, Parents::default());
    for place in staged.places() {
        let Some(code) = unplaced.on(place.into()).flatten().map(|row| row.text(0)) else {
            parents.push(staged.parents.get(place));
            continue;
        };
        parents.push(match staged.place_of_parent(code, structure.unique_key.len())? {
            Some(parent) => Parent::of(place, parent),
            None => match stored_parent(code)? {
                Ok(key) => {
                    staged.stored_parents.push(key);
                    Parent::Stored(staged.stored_parents.len() as u32 - 1)
                }
                Err(lack) => {
                    staged.rejects.add(place, header, format!("the parent {} {lack}", quoted(code)));
                    Parent::None
                }
            },
        });
        unplaced.advance()?;
    }
    staged.parents = parents;
    reject_unrooted(staged, header)
}

/// Rejects the elements in a cycle, and those under a new element that is left out.
fn reject_unrooted(staged: &mut Staged, header: Option<&str>) -> Result<()> {
    let parent_of = |staged: &Staged, place: u32| match staged.parents.get(place) {
        Parent::InFile(parent) if !staged.rejects.has(place) => Some(parent),
        _ => None,
    };
    let (mut seen, mut path) = (vec![false; staged.places().len()], Vec::new());
    for start in staged.places() {
        let mut next = Some(start);
        while let Some(place) = next.filter(|&place| !std::mem::replace(&mut seen[place as usize], true)) {
            path.push(place);
            next = parent_of(staged, place);
        }
        let cycle = path.iter().position(|&place| Some(place) == next).unwrap_or(path.len());
        for place in path.split_off(cycle) {
            let problem = format!("{} is its own ancestor: the parents form a cycle", staged.label(place)?);
            staged.rejects.add(place, header, problem);
        }
        while let Some(place) = path.pop() {
            let is_missing = |&parent: &u32| staged.rejects.has(parent) && staged.keys.get(parent).is_none();
            if let Some(parent) = parent_of(staged, place).filter(is_missing) {
                let problem = format!(
                    "its parent {}, on line {}, cannot be loaded",
                    staged.label(parent)?,
                    staged.rejects.line(parent)
                );
                staged.rejects.add(place, header, problem);
            }
        }
    }
    Ok(())
}
