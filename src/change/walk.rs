//! Lines up the base, the source and the target, row by row.

use anyhow::Result;

use crate::model::row::{Row, RowBuf};
use crate::model::stream::Cursor;

/// One id as the three sides have it.
#[derive(Clone, Copy)]
pub struct Sides<'a> {
    pub id: i64,
    pub base: Option<Row<'a>>,
    pub source: Option<Row<'a>>,
    pub target: Option<Row<'a>>,
}

/// For a source that holds every row. `own` holds the base's rows where the target may differ from them;
/// without it there is no base.
pub fn full(
    mut source: Cursor,
    mut target: Cursor,
    mut own: Option<Cursor>,
    mut visit: impl FnMut(Sides) -> Result<()>,
) -> Result<()> {
    while let Some(id) = [source.id(), target.id()].into_iter().flatten().min() {
        if let Some(own) = &mut own {
            own.skip_below(id)?;
        }
        let (in_source, in_target) = (source.on(id), target.on(id));
        let base = own.as_ref().and_then(|own| own.on(id).unwrap_or(in_target.flatten()));
        visit(Sides { id, base, source: in_source.flatten(), target: in_target.flatten() })?;
        source.step_past(id)?;
        target.step_past(id)?;
    }
    Ok(())
}

/// For a source that holds only its changes: the work follows the changes of both sides, not the table.
pub fn delta(
    mut source: Cursor,
    mut target: impl FnMut(i64) -> Result<Option<RowBuf>>,
    mut own: Cursor,
    mut visit: impl FnMut(Sides) -> Result<()>,
) -> Result<()> {
    while let Some(id) = [source.id(), own.id()].into_iter().flatten().min() {
        let stored = target(id)?;
        let target = stored.as_ref().map(RowBuf::row);
        let base = own.on(id).unwrap_or(target);
        visit(Sides { id, base, source: source.on(id).unwrap_or(base), target })?;
        source.step_past(id)?;
        own.step_past(id)?;
    }
    Ok(())
}

/// The rows of `under`, except where `over` has another or says that there is none.
pub fn overlaid(under: Cursor, over: Cursor, mut visit: impl FnMut(i64, Row) -> Result<()>) -> Result<()> {
    overlaid_entries(under, over, |id, row| row.map_or(Ok(()), |row| visit(id, row)))
}

/// The same, with the entries that have no row.
pub fn overlaid_entries(
    mut under: Cursor,
    mut over: Cursor,
    mut visit: impl FnMut(i64, Option<Row>) -> Result<()>,
) -> Result<()> {
    while let Some(id) = [under.id(), over.id()].into_iter().flatten().min() {
        visit(id, over.on(id).or(under.on(id)).flatten())?;
        under.step_past(id)?;
        over.step_past(id)?;
    }
    Ok(())
}
