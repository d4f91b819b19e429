//! Finds the stored elements that the file's rows are.

use anyhow::Result;

use super::staging::{JOINT, Staged};
use crate::dictionary::find_key;
use crate::model::row::Row;
use crate::store::{Object, Repository};

/// Reading on over so many ids is cheaper than losing the trail.
const NEAR: u64 = 1000;

/// An edition mostly keeps the order of the one before. So the table is read alongside, and its index is asked only where the two part.
pub fn match_elements(repository: &Repository, object: &Object, staged: &mut Staged) -> Result<()> {
    if !repository.has_rows(object)? {
        return Ok(());
    }
    let (structure, mut lookup, mut trail) = (&object.structure, repository.lookup(object)?, repository.scan(object)?);
    let (columns, Staged { codes, keys, stored_rows, .. }) = (structure.unique_columns(), staged);
    let has_code = |row: Row, code: &str| match columns[..] {
        [] => false,
        [only] => row.cell(only) == code.into(),
        _ => columns.iter().zip(code.split(JOINT)).all(|(&at, part)| row.cell(at) == part.into()),
    };
    let (is_dated, mut last_found) = (structure.is_dated(), None);
    codes.each(|place, code| {
        if let Some((key, row)) =
            trail.row().filter(|&(_, row)| has_code(row, code) && !(is_dated && structure.past_version(row).is_some()))
        {
            keys.push(Some(key));
            stored_rows.push(place.into(), Some(row))?;
            return trail.advance();
        }
        let key = match columns.is_empty() {
            true => find_key(structure, &mut lookup, &code.replace(JOINT, ""))?,
            false => lookup.id_of(&structure.code_of_parts(code.split(JOINT)))?,
        };
        keys.push(key);
        let Some(key) = key else { return Ok(()) };
        stored_rows.push(place.into(), lookup.row(key)?.as_ref().map(|row| row.row()))?;
        // Two in a row show that the file has gone on from there, however far that is.
        let goes_on = last_found.replace(key) == key.checked_sub(1);
        match trail.id().is_some_and(|next| goes_on || next.abs_diff(key) < NEAR) {
            true => trail.skip_below(key.saturating_add(1)),
            false => Ok(()),
        }
    })
}

/// A new code that is a stored one less its leading zeros, as a spreadsheet saves it, with that one, which the file lacks.
pub fn code_without_zeros(
    repository: &Repository,
    object: &Object,
    staged: &Staged,
    prunes: bool,
) -> Result<Option<[String; 2]>> {
    // Where nothing would be lost, a sample is enough for a warning.
    let most_tried = if prunes { usize::MAX } else { 1000 };
    if object.structure.unique_key.len() != 1 || !repository.has_rows(object)? {
        return Ok(None);
    }
    let new = staged.places().filter(|&place| staged.keys.get(place).is_none()).map(|place| staged.codes.at(place));
    let is_number =
        |code: &Result<String>| code.as_ref().map_or(true, |code| code.bytes().all(|byte| byte.is_ascii_digit()));
    let mut lookup = repository.lookup(object)?;
    for code in new.filter(is_number).take(most_tried) {
        let code = code?;
        for padded in (1..=4).map(|zeros| "0".repeat(zeros) + &code) {
            if !staged.has(&padded)? && lookup.id_of(&[padded.as_str().into()])?.is_some() {
                return Ok(Some([code, padded]));
            }
        }
    }
    Ok(None)
}
