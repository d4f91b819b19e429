//! Turns the staged text into typed rows, and writes them.

use anyhow::Result;
use smallvec::SmallVec;

use super::Options;
use super::staging::{Keys, Parent, Staged};
use crate::dictionary::next_order;
use crate::dictionary::versions::{self, Timeline};
use crate::input::regional::Spelling;
use crate::model::id_set::IdSet;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Attribute, Structure};
use crate::model::text::quoted;
use crate::model::value::{Type, Value};
use crate::store::{Object, Repository, Transaction};
use crate::system::pipeline;
use crate::write::gaps::Filler;
use crate::write::import::Request;

/// Where an attribute's values come from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    Key,
    /// With its column, if the file has one.
    Parent(Option<usize>),
    Cell {
        column: usize,
        spelling: Spelling,
        ty: Type,
        trimmed: bool,
    },
    /// A new element comes last; a stored one keeps its place.
    Order,
    /// The file does not have it, so a stored element keeps its value.
    Absent,
}

impl Source {
    fn column(self) -> Option<usize> {
        match self {
            Self::Cell { column, .. } | Self::Parent(Some(column)) => Some(column),
            _ => None,
        }
    }

    /// None where the text is no value of the type.
    #[inline]
    fn value<'t>(self, cell: &Value<'t>) -> Option<Value<'t>> {
        let Self::Cell { spelling, ty, trimmed, .. } = self else { return Some(Value::Null) };
        let text = match cell {
            // Most cells are text that stays as it is, and need not be decoded.
            Value::Text(bytes) if (ty, spelling) == (Type::Text, Spelling::Plain) && !trimmed && !bytes.is_empty() => {
                return Some(cell.clone());
            }
            _ if trimmed => cell.borrowed_text().trim(),
            _ => cell.borrowed_text(),
        };
        match spelling {
            Spelling::Plain => ty.parse(text),
            _ => ty.parse(&spelling.plain(text)).map(Value::into_owned),
        }
    }
}

/// Inferred types fit by construction; declared ones are checked here.
pub(super) fn reject_misfits(structure: &Structure, sources: &[Source], staged: &mut Staged) -> Result<()> {
    let is_checked = |(attribute, source): &(&Attribute, &Source)| {
        matches!(source, Source::Cell { .. })
            && (attribute.required || (attribute.declared && attribute.ty != Type::Text))
    };
    let checked: Vec<_> = structure.attributes.iter().zip(sources).filter(is_checked).collect();
    if checked.is_empty() {
        return Ok(());
    }
    staged.rows.cursor()?.each_row(|place, row| {
        let cells = SmallVec::<[Value; 16]>::from_iter(row.cells());
        for (attribute, source) in &checked {
            // What is stored may fill a gap.
            let Some(cell @ Value::Text(_)) = source.column().map(|column| &cells[column]) else { continue };
            if source.value(cell).is_none_or(|value| attribute.required && value.is_null()) {
                let problem = format!("{} is not {}", quoted(cell.borrowed_text()), attribute.ty.expectation());
                staged.rejects.add(place as u32, Some(attribute.header()), problem);
            }
        }
        Ok(())
    })
}

/// The keys and the places in the order from which the new elements count on.
#[derive(Clone, Copy)]
struct Firsts {
    key: i64,
    order: i64,
}

fn give_keys(transaction: &Transaction, object: &Object, staged: &mut Staged) -> Result<Firsts> {
    let is_new = |place: u32| staged.keys.get(place).is_none() && !staged.rejects.has(place);
    let new = staged.places().filter(|&place| is_new(place)).count() as u64;
    let firsts = Firsts {
        key: transaction.draw_ids(object, new)?,
        order: if new == 0 { 0 } else { next_order(transaction, object)? },
    };
    let (mut keys, mut drawn) = (Keys::default(), firsts.key..);
    staged.places().for_each(|place| keys.push(if is_new(place) { drawn.next() } else { staged.keys.get(place) }));
    staged.keys = keys;
    Ok(firsts)
}

/// Gives each row as its attributes have it, under its place. A stored element keeps what the file does not have.
/// Where `skips_same`, one that would not change is not given.
fn convert(
    staged: &Staged,
    sources: &[Source],
    firsts: Firsts,
    skips_same: bool,
    feed: &mut pipeline::Feed,
) -> Result<()> {
    let (mut converted, mut stored_rows) = (RowBuf::default(), staged.stored_rows.cursor()?);
    staged.rows.cursor()?.each_row(|place, row| {
        stored_rows.skip_below(place)?;
        let (stored, at) = (stored_rows.on(place).flatten(), place as u32);
        let Some(key) = staged.keys.get(at).filter(|_| !staged.rejects.has(at)) else { return Ok(()) };
        let (cells, mut stored_cells) =
            (SmallVec::<[Value; 16]>::from_iter(row.cells()), stored.into_iter().flat_map(Row::cells));
        converted.clear();
        for &source in sources {
            let (cell, old) = (source.column().map(|column| &cells[column]), stored_cells.next());
            converted.push(&match (source, cell) {
                (_, Some(gap @ Value::Blob(_))) => gap.clone(),
                (Source::Key, _) => key.into(),
                (Source::Order, _) => old.unwrap_or_else(|| firsts.order.saturating_add(key - firsts.key).into()),
                (Source::Absent, _) => old.unwrap_or_default(),
                (Source::Parent(_), _) => match staged.parents.get(at) {
                    Parent::None => Value::Null,
                    Parent::InFile(parent) => staged.keys.get(parent).into(),
                    Parent::Stored(parent) => staged.stored_parents[parent as usize].into(),
                },
                (Source::Cell { .. }, cell) => cell.and_then(|cell| source.value(cell)).unwrap_or_default(),
            });
        }
        if skips_same && stored == Some(converted.row()) { Ok(()) } else { feed.push(place, Some(converted.row())) }
    })
}

/// The stored elements that the file lacks.
fn absent_keys(repository: &Repository, object: &Object, staged: &Staged) -> Result<IdSet> {
    let mut absent = repository.element_keys(object)?;
    staged.places().filter_map(|place| staged.keys.get(place)).for_each(|key| absent.remove(key));
    Ok(absent)
}

pub(super) fn write(
    transaction: &mut Transaction,
    object: &Object,
    sources: &[Source],
    staged: &mut Staged,
    options: &Options,
    request: &Request,
) -> Result<()> {
    let (repository, date) = (transaction.repository(), versions::date_for(object, options.as_of)?);
    let prunes = options.prune && repository.has_rows(object)?;
    staged.codes = Default::default();
    let (firsts, staged) = (give_keys(transaction, object, staged)?, &*staged);
    let is_kept = Vec::from_iter(sources.iter().map(|source| matches!(source, Source::Absent | Source::Order)));
    let (mut filler, mut stored_rows) = (Filler::new(request, &object.structure), staged.stored_rows.cursor()?);
    versions::write(transaction, object, date, |timeline| {
        timeline.leave_out(&Vec::from_iter(sources.iter().map(|source| *source == Source::Absent)))?;
        let absent = if prunes { absent_keys(repository, object, staged)? } else { IdSet::default() };
        let (mut lookup, mut left) = (repository.lookup(object)?, absent.iter().peekable());
        prunes.then(|| lookup.expect(|| Ok(absent.clone()))).transpose()?;
        // Removals go along with the other changes, so that a page is written once.
        let mut remove_through = |timeline: &mut Timeline, last: i64| {
            std::iter::from_fn(|| left.next_if(|&key| key <= last))
                .try_for_each(|key| timeline.put(key, lookup.row(key)?.as_ref().map(RowBuf::row), None))
        };
        let put = |place, row: Row| {
            stored_rows.skip_below(place)?;
            let key = staged.keys.get(place as u32).unwrap_or_default();
            remove_through(timeline, key)?;
            let Some(stored) = stored_rows.on(place).flatten() else {
                let filled = staged.has_gaps.then(|| filler.fill(row, None)).transpose()?.flatten();
                return timeline.put(key, None, Some(filled.as_ref().map_or(row, RowBuf::row)));
            };
            let held = versions::holding(repository, object, stored, date)?;
            let held = held.as_ref().map_or(stored, RowBuf::row);
            let merged = row.with_cells_of(held, &is_kept);
            let filled = filler.fill(merged.row(), Some(held))?;
            timeline.put(key, Some(stored), Some(filled.as_ref().unwrap_or(&merged).row()))
        };
        pipeline::overlap(|feed| convert(staged, sources, firsts, date.is_none(), feed), |rows| rows.each_row(put))?;
        remove_through(timeline, i64::MAX)
    })?;
    // Every element that is left is the file's, and so is its parent.
    let has_parents = sources.iter().any(|source| matches!(source, Source::Parent(_)));
    if prunes && has_parents && date.is_none() && !staged.has_gaps && staged.rejects.is_empty() {
        transaction.trust_hierarchy(object);
    }
    filler.finish();
    Ok(())
}
