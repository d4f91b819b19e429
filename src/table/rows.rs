//! Replaces a table's rows with a file's.

use anyhow::{Context, Result, ensure};

use super::staging::Staged;
use super::usage;
use crate::input;
use crate::input::problems::Problems;
use crate::matching::by_code::{ByCode, Flaw};
use crate::model::id_set::IdSet;
use crate::model::row::RowBuf;
use crate::store::{Object, Transaction};
use crate::write::gaps::Filler;
use crate::write::import::Request;

/// The nth row of the file becomes the table's nth, so an equal file changes nothing.
pub fn replace_by_place(
    transaction: &mut Transaction,
    object: &Object,
    staged: &Staged,
    request: &Request,
) -> Result<()> {
    ensure!(!request.keeps_absent, usage("--keep-absent needs a --key, to know which stored row is meant"));
    let mut filler = Filler::new(request, &object.structure);
    let repository = transaction.repository();
    let (mut lookup, mut count, largest) = (repository.lookup(object)?, 0, repository.largest_id(object)?);
    let written = transaction.write(object, |writer| {
        writer.leave_out(&staged.absent())?;
        staged.each_row(&mut |_, row| {
            count += 1;
            let stored = (Some(count) <= largest).then(|| lookup.row(count)).transpose()?.flatten();
            let stored = stored.as_ref().map(RowBuf::row);
            writer.put(count, stored, Some(filler.fill(row, stored)?.as_ref().map_or(row, RowBuf::row)))
        })?;
        match largest {
            Some(_) => repository
                .scan(object)?
                .each_row(|id, row| if (1..=count).contains(&id) { Ok(()) } else { writer.put(id, Some(row), None) }),
            None => Ok(()),
        }
    });
    written.map(drop)
}

/// A stored row keeps its number, and its values in the columns that the file lacks.
pub fn replace_by_code(
    transaction: &mut Transaction,
    object: &Object,
    staged: &Staged,
    request: &Request,
) -> Result<()> {
    let (file, mut filler) = (&input::name_of(&request.file), Filler::new(request, &object.structure));
    let (repository, layout) = (transaction.repository(), &object.structure);
    let (code, first_free) = (layout.unique_columns(), repository.next_id(object)?);
    let matcher = ByCode {
        repository,
        target: Some(object),
        source: layout,
        layout,
        code,
        renames: &[],
        edition: None,
        first_free,
    };
    let matched = matcher.run(None, |visit| staged.each_row(visit)).with_context(|| file.to_owned())?;
    let (mut problems, key, mut empty) = (Problems::default(), layout.key_ids(), IdSet::default());
    for flaw in matched.flaws {
        match flaw {
            Flaw::NoCode(line) => {
                empty.insert(line);
                problems.add(line.unsigned_abs(), Some(&key), "the key is empty");
            }
            Flaw::Repeated { id, first } if !empty.contains(first) => {
                problems.add(id.unsigned_abs(), Some(&key), format!("the key is repeated from line {first}"))
            }
            _ => {}
        }
    }
    problems.refuse(file, "correct the file")?;

    let is_absent = staged.absent();
    let written = transaction.write(object, |writer| {
        writer.leave_out(&is_absent)?;
        matched.lined.walk(layout, |sides| {
            let Some(new) = sides.source else { return writer.put(sides.id, sides.target, None) };
            let whole =
                sides.target.filter(|_| is_absent.contains(&true)).map(|old| new.with_cells_of(old, &is_absent));
            let new = whole.as_ref().map_or(new, RowBuf::row);
            writer.put(sides.id, sides.target, Some(filler.fill(new, sides.target)?.as_ref().map_or(new, RowBuf::row)))
        })
    });
    written.map(|_| filler.finish())
}
