//! Finds the stored elements that the file's rows are, and the parents that they name.

use anyhow::Result;

use super::staging::{Parent, Staged, Standing};
use crate::dictionary::find_key;
use crate::dictionary::versions::has_ended;
use crate::model::text::quoted;
use crate::store::{Object, Repository};

pub fn match_stored(repository: &Repository, object: &Object, staged: &mut Staged) -> Result<()> {
    if !repository.has_rows(object)? {
        return Ok(());
    }
    let (structure, mut lookup) = (&object.structure, repository.lookup(object)?);
    let columns = structure.unique_columns();
    for place in 0..staged.elements.len() as u32 {
        let key = match columns.is_empty() {
            true => find_key(structure, &mut lookup, &staged.code_parts(place).collect::<String>())?,
            false => lookup.id_of(&structure.code_of_parts(staged.code_parts(place)))?,
        };
        if let Some(key) = key {
            staged.elements[place as usize].give_key(key, Standing::Stored);
        }
    }
    Ok(())
}

/// With `--prune`, what the file lacks is about to go and cannot be a parent.
pub fn place_parents(
    repository: &Repository,
    object: &Object,
    staged: &mut Staged,
    header: Option<&str>,
    prune: bool,
    date: Option<jiff::civil::Date>,
) -> Result<()> {
    let mut lookup = repository.lookup(object)?;
    for (place, code) in std::mem::take(&mut staged.unplaced) {
        if staged.link_in_file(place, &code, object.structure.unique_key.len()) {
            continue;
        }
        match find_key(&object.structure, &mut lookup, &code)? {
            Some(key)
                if date.is_some()
                    && lookup.row(key)?.is_some_and(|row| has_ended(&object.structure, row.row(), date)) =>
            {
                staged.reject(place, header, format!("the parent {} has ended by that date", quoted(&code)));
            }
            Some(key) if !prune => {
                staged.elements[place as usize].parent = Parent::Stored(staged.stored_parents.len() as u32);
                staged.stored_parents.push(key);
            }
            Some(_) => staged.reject(
                place,
                header,
                format!("the parent {} is not in the file, so --prune would remove it", quoted(&code)),
            ),
            None if !repository.has_rows(object)? => {
                staged.reject(place, header, format!("the parent {} is not in the file", quoted(&code)))
            }
            None => staged.reject(
                place,
                header,
                format!("the parent {} is neither in the file nor in the dictionary", quoted(&code)),
            ),
        }
    }
    reject_unrooted(staged, header);
    Ok(())
}

/// Rejects the elements in a cycle, and those under a new element that is left out.
fn reject_unrooted(staged: &mut Staged, header: Option<&str>) {
    let parent_of = |staged: &Staged, place: u32| match staged.elements[place as usize].parent {
        Parent::InFile(parent) if !staged.elements[place as usize].is_skipped => Some(parent),
        _ => None,
    };
    let (mut seen, mut path) = (vec![false; staged.elements.len()], Vec::new());
    for start in 0..staged.elements.len() as u32 {
        let mut next = Some(start);
        while let Some(place) = next.filter(|&place| !std::mem::replace(&mut seen[place as usize], true)) {
            path.push(place);
            next = parent_of(staged, place);
        }
        let cycle = path.iter().position(|&place| Some(place) == next).unwrap_or(path.len());
        for place in path.split_off(cycle) {
            let problem = format!("{} is its own ancestor: the parents form a cycle", staged.label(place));
            staged.reject(place, header, problem);
        }
        while let Some(place) = path.pop() {
            let is_missing = |parent: &u32| {
                staged.elements[*parent as usize].is_skipped && staged.elements[*parent as usize].key().is_none()
            };
            if let Some(parent) = parent_of(staged, place).filter(is_missing) {
                let problem = format!(
                    "its parent {}, on line {}, cannot be loaded",
                    staged.label(parent),
                    staged.elements[parent as usize].line
                );
                staged.reject(place, header, problem);
            }
        }
    }
}

/// A new code that is a stored one less its leading zeros, as a spreadsheet saves it, with that one, which the file lacks.
pub fn code_without_zeros(repository: &Repository, object: &Object, staged: &Staged) -> Result<Option<[String; 2]>> {
    const MOST_TRIED: usize = 10;
    if object.structure.unique_key.len() != 1 || !repository.has_rows(object)? {
        return Ok(None);
    }
    let new = (0..)
        .zip(&staged.elements)
        .filter(|(_, element)| element.key().is_none())
        .flat_map(|(place, _)| staged.code_parts(place));
    let mut lookup = repository.lookup(object)?;
    for code in new.filter(|code| code.bytes().all(|byte| byte.is_ascii_digit())).take(MOST_TRIED) {
        for padded in (1..=4).map(|zeros| "0".repeat(zeros) + code).filter(|padded| !staged.has(padded)) {
            if lookup.id_of(&[padded.as_str().into()])?.is_some() {
                return Ok(Some([code.to_owned(), padded]));
            }
        }
    }
    Ok(None)
}
