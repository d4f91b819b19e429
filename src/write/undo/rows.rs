//! Works out the rows that an undo writes: it is a merge in which the earlier state is the source.

use anyhow::Result;

use crate::change::OnConflict;
use crate::change::rows::{Dispute, Permits, Rules, Verdict, differing, merge};
use crate::change::walk::Sides;
use crate::model::id_set::IdSet;
use crate::model::projection::Projection;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Attribute, Structure};
use crate::store::history::Effect;
use crate::store::{Object, Repository};
use crate::system::spool::Spool;
use crate::write::details::View;
use crate::write::report::Report;

/// The revision's changed rows with its cells taken back. A cell that has changed again since is a conflict.
pub fn earlier_rows(
    repository: &Repository,
    effect: &Effect,
    layout: &Structure,
    present: Option<&Object>,
    report: &mut Report,
) -> Result<Spool> {
    let Some(object) = present.filter(|object| object.class().has_rows()) else {
        return repository.earlier_rows(effect.span(), layout);
    };
    let (mut rows, mut lookup, mut projection) =
        (Spool::default(), repository.lookup(object)?, Projection::new(&object.structure, layout));
    let none = vec![false; layout.width()];
    let rules = Rules { permits: Permits::all(true), strict: false, whole_rows: false, target_only: &none };
    // Under one id, such rows may by now be other records.
    let by_cell = !layout.is_dated() && !layout.is_keyless_table();
    let moves = repository.moves(effect.revision, effect.object)?;
    let moved: IdSet = moves.iter().flat_map(|made| [made.from, made.to]).collect();
    // A migration of the application's is not taken back, and nor are the values that it brought.
    let is_migrated = |attribute: &Attribute| {
        layout.is_adopted()
            && effect
                .before
                .as_ref()
                .and_then(|before| before.attribute(&attribute.origin))
                .is_none_or(|was| was.ty != attribute.ty)
    };
    let later_columns = Vec::from_iter(layout.attributes.iter().map(is_migrated));
    let has_echoes = repository.has_echoes(object)?;
    repository.each_change(effect.span(), layout, |id, before, left| {
        let stored = lookup.row(id)?;
        let now = stored.as_ref().map(|row| projection.apply(row.row()));
        // What the database fills by itself is nobody's change.
        let mut ignored = later_columns.clone();
        for echo in has_echoes.then(|| repository.echoes(object, id)).transpose()?.into_iter().flatten() {
            ignored[echo.column] |= !echo.was_assigned;
        }
        let as_now = |row: Option<Row>| {
            row.zip(now).filter(|_| ignored.contains(&true)).map(|(row, now)| row.with_cells_of(now, &ignored))
        };
        let (base, source) = (as_now(left), as_now(before));
        let sides = Sides {
            id,
            base: base.as_ref().map(RowBuf::row).or(left),
            source: source.as_ref().map(RowBuf::row).or(before),
            target: now,
        };
        let mut verdict = match (sides.base, sides.target) {
            (left, now) if left == now => Verdict::source_if(true),
            (Some(_), Some(_)) if by_cell && !moved.contains(id) => merge(sides, &rules),
            (Some(left), Some(now)) => Verdict::disputed(Dispute::Cells(differing(now, left, &[]))),
            (Some(_), None) if by_cell && before.is_none() => Verdict::source_if(true),
            _ => Verdict::disputed(Dispute::Existence),
        };
        if let Some(dispute) = verdict.dispute.take() {
            let view = View::new(&effect.path, layout);
            if by_cell && !moved.contains(id) {
                report.conflicts.dispute(view, sides, id, &dispute)?.won.inspect(|won| verdict.overwrite(sides, won));
            } else {
                report.conflicts.unsettled(|all| all.dispute(view, sides, id, &dispute).map(|_| OnConflict::Stop))?;
            }
        }
        rows.push(id, verdict.result(sides))
    })?;
    Ok(rows)
}
