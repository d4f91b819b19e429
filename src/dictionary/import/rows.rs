//! Turns the staged text into typed rows, and writes them.

use anyhow::Result;

use super::Options;
use super::staging::{Element, Parent, Staged, Standing};
use crate::dictionary::{next_order, versions};
use crate::input::regional::Spelling;
use crate::model::id_set::IdSet;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Attribute, Structure};
use crate::model::text::quoted;
use crate::model::value::{Type, Value};
use crate::store::{Object, Transaction};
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
    fn value<'t>(self, cells: &[&'t str]) -> Option<Value<'t>> {
        let Self::Cell { column, spelling, ty, trimmed } = self else { return Some(Value::Null) };
        let text = if trimmed { cells[column].trim() } else { cells[column] };
        match spelling {
            Spelling::Plain => ty.parse(text),
            _ => ty.parse(&spelling.plain(text)).map(Value::into_owned),
        }
    }
}

fn texts<'r>(row: Row<'r>, cells: &mut Vec<&'r str>) {
    cells.extend(row.cells().map(|cell| cell.borrowed_text()));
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
    let rows = std::mem::take(&mut staged.rows);
    rows.cursor()?.each_row(|place, row| {
        let mut cells = Vec::new();
        texts(row, &mut cells);
        for (attribute, source) in &checked {
            // What is stored may fill a gap.
            if source.column().is_some_and(|column| matches!(row.cell(column), Value::Blob(_))) {
                continue;
            }
            if let (false, Source::Cell { column, .. }) =
                (source.value(&cells).is_some_and(|value| !(attribute.required && value.is_null())), source)
            {
                staged.reject(
                    place as u32,
                    Some(attribute.header()),
                    format!("{} is not {}", quoted(cells[*column]), attribute.ty.expectation()),
                );
            }
        }
        Ok(())
    })?;
    staged.rows = rows;
    Ok(())
}

pub(super) fn write(
    transaction: &mut Transaction,
    object: &Object,
    sources: &[Source],
    staged: &mut Staged,
    options: &Options,
    request: &Request,
) -> Result<()> {
    let repository = transaction.repository();
    let had_rows = repository.has_rows(object)?;
    staged.forget_codes();
    let is_new = |element: &Element| element.standing == Standing::Unmatched && !element.is_skipped;
    let new = staged.elements.iter().filter(|element| is_new(element)).count() as u64;
    let first_key = transaction.draw_ids(object, new)?;
    let first_order = if new == 0 { 0 } else { next_order(repository, object)? };
    for (element, key) in staged.elements.iter_mut().filter(|element| is_new(element)).zip(first_key..) {
        element.give_key(key, Standing::New);
    }
    let staged = &*staged;
    let convert = |feed: &mut pipeline::Feed| {
        let mut converted = RowBuf::default();
        staged.rows.cursor()?.each_row(|place, row| {
            let element = &staged.elements[place as usize];
            let Some(key) = element.key().filter(|_| !element.is_skipped) else { return Ok(()) };
            let mut cells = Vec::with_capacity(sources.len());
            texts(row, &mut cells);
            converted.clear();
            for source in sources {
                let gap = source
                    .column()
                    .filter(|_| staged.has_gaps)
                    .map(|column| row.cell(column))
                    .filter(|cell| matches!(cell, Value::Blob(_)));
                converted.push(&match (source, element.parent) {
                    _ if gap.is_some() => gap.unwrap_or_default(),
                    (Source::Key, _) => key.into(),
                    (Source::Order, _) if element.standing == Standing::New => {
                        first_order.saturating_add(key - first_key).into()
                    }
                    (Source::Parent(_), Parent::InFile(parent)) => staged.elements[parent as usize].key().into(),
                    (Source::Parent(_), Parent::Stored(parent)) => staged.stored_parents[parent as usize].into(),
                    _ => source.value(&cells).unwrap_or_default(),
                });
            }
            feed.push(key, Some(converted.row()))
        })
    };
    let mut lookup = repository.lookup(object)?;
    let (date, mut filler) = (versions::date_for(object, options.as_of)?, Filler::new(request, &object.structure));
    versions::write(transaction, object, date, |timeline| {
        timeline.leave_out(&Vec::from_iter(sources.iter().map(|source| *source == Source::Absent)))?;
        if options.prune && had_rows {
            let in_file: IdSet = staged.elements.iter().filter_map(Element::key).collect();
            repository.scan(object)?.each_row(|id, row| {
                if in_file.contains(id) || object.structure.past_version(row).is_some() {
                    Ok(())
                } else {
                    timeline.put(id, Some(row), None)
                }
            })?;
        }
        pipeline::overlap(convert, |rows| {
            rows.each_row(|key, row| {
                let Some(stored) = (key < first_key).then(|| lookup.row(key)).transpose()?.flatten() else {
                    let filled = staged.has_gaps.then(|| filler.fill(row, None)).transpose()?.flatten();
                    return timeline.put(key, None, Some(filled.as_ref().map_or(row, RowBuf::row)));
                };
                let held = versions::holding(repository, object, stored.row(), date)?;
                let cells = row.cells().zip(held.as_ref().unwrap_or(&stored).row().cells()).zip(sources);
                let merged: RowBuf = cells
                    .map(
                        |((new, old), source)| {
                            if matches!(source, Source::Absent | Source::Order) { old } else { new }
                        },
                    )
                    .collect();
                let filled = filler.fill(merged.row(), Some(held.as_ref().unwrap_or(&stored).row()))?;
                timeline.put(key, Some(stored.row()), Some(filled.as_ref().unwrap_or(&merged).row()))
            })
        })
    })?;
    filler.finish();
    Ok(())
}
