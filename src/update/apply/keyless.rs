//! Merges a table that has no key as texts are merged: by what its rows hold, and not by their places.

use anyhow::Result;

use super::dropped;
use super::incoming::Incoming;
use super::state::Apply;
use crate::change::rows::{self, Permits};
use crate::change::walk::{self, Sides};
use crate::matching::by_content::{Side, Weave, Woven, weave};
use crate::model::id_set::IdSet;
use crate::model::projection::Projection;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Role, Structure};
use crate::store::Repository;
use crate::system::spool::Spool;

/// Where the target has nothing of its own, and takes all, the source's rows go to their own places.
pub fn are_needed(apply: &Apply, delivery: &Incoming) -> Result<bool> {
    let has_own = match delivery.base {
        Some(base) => apply.transaction.may_differ_from(base.span)? || delivery.wide() != delivery.source,
        None => apply.transaction.has_rows(&delivery.object)?,
    };
    Ok(delivery.source.is_keyless_table() && (has_own || delivery.permits() != Permits::all(true)))
}

/// Numbers rows upwards, each with the id that it asks for if that is still free.
#[derive(Default)]
struct Numbered {
    rows: Spool,
    last: Option<i64>,
    buffer: RowBuf,
}

impl Numbered {
    fn push(&mut self, wanted: Option<i64>, row: Row, key: usize) -> Result<()> {
        let id = wanted.filter(|&id| Some(id) > self.last).unwrap_or(self.last.unwrap_or(0).saturating_add(1));
        self.last = Some(id);
        self.rows.push(id, Some(row.with_in(key, &id.into(), &mut self.buffer)))
    }
}

/// Gives whether the mode passed over any change, and the structure of the base if that is wider than the table's.
pub fn merge(apply: &mut Apply, delivery: &mut Incoming, key: i64) -> Result<(bool, Option<Structure>)> {
    let (repository, wide) = (apply.transaction.repository(), delivery.wide());
    let (source, Woven { lined, ids }) = read(repository, delivery, &wide)?;
    delivery.lined = Some(lined);
    dropped::settle_edits(apply, delivery)?;

    let (delivery, object, target_only) = (&*delivery, &delivery.object, delivery.target_only());
    let (rules, column) = (delivery.rules(&target_only), object.structure.role(Role::Key).unwrap_or_default());
    let (mut result, mut passed_over, mut kept) = (Numbered::default(), IdSet::default(), 0);
    let conflicts = &mut apply.report.conflicts;
    let is_watched = conflicts.choices.watch(&object.path);
    delivery.walk(repository, |line| {
        let id = line.target.or(line.source).and_then(|row| object.structure.row_id(row)).unwrap_or(line.id);
        let (sides, mut verdict) = (Sides { id, ..line }, rows::merge(line, &rules));
        if is_watched {
            conflicts.choices.see(&object.path, id, &id.to_string());
        }
        let settled =
            verdict.dispute.as_ref().map(|dispute| conflicts.dispute(delivery.view(), sides, line.id, dispute));
        settled.transpose()?.and_then(|settled| settled.won).inspect(|won| verdict.overwrite(sides, won));
        kept += u64::from(verdict.kept);
        if verdict.passed_over {
            passed_over.insert(line.id);
        }
        verdict.result(sides).map_or(Ok(()), |row| result.push(ids[line.id as usize], row, column))
    })?;
    apply.report.entry(&object.path, true).kept += kept;
    apply.transaction.write(object, |writer| {
        writer.leave_out(&target_only)?;
        walk::full(result.rows.cursor()?, repository.scan(object)?, None, |sides| {
            writer.put(sides.id, sides.target, sides.source)
        })
    })?;

    // The base keeps the source's numbers, which are those of its deltas.
    let (wide, partial) = (delivery.wide(), !passed_over.is_empty());
    let mut next_base = Numbered::default();
    match &delivery.lined {
        Some(lined) if !partial => {
            next_base.rows = Spool::of(Projection::new(&lined.layout, &wide).over(source.cursor()?)?)?
        }
        _ => delivery.walk_in(&wide, repository, |line| {
            let row = if passed_over.contains(line.id) { line.base } else { line.source };
            row.map_or(Ok(()), |row| next_base.push(None, row, column))
        })?,
    }
    let mut narrow = Projection::new(&wide, &object.structure);
    walk::full(next_base.rows.cursor()?, result.rows.cursor()?, None, |Sides { id, source: base, target, .. }| {
        if let Some(row) = base.filter(|&row| dropped::has_values(delivery, row)) {
            repository.keep_wide_base_row(key, id, row)?;
        }
        let base = base.map(|row| narrow.apply(row));
        if base == target { Ok(()) } else { repository.keep_base_row(key, id, base) }
    })?;
    Ok((partial, (wide.width() > object.structure.width()).then_some(wide)))
}

/// The source's rows, made whole if they are a delta, and the three sides lined up.
fn read(repository: &Repository, delivery: &Incoming, layout: &Structure) -> Result<(Spool, Woven)> {
    let Incoming { object, node, package, .. } = delivery;
    let overlaid = |under: &Spool, over: &Spool| {
        let mut rows = Spool::default();
        walk::overlaid(under.cursor()?, over.cursor()?, |id, row| rows.push(id, Some(row))).map(|()| rows)
    };
    let target = Spool::of(Projection::new(&object.structure, layout).over(repository.scan(object)?)?)?;
    let base = delivery.base.map(|base| overlaid(&target, &repository.earlier_rows(base.span, layout)?)).transpose()?;
    let mut source =
        package.with_rows(node, |rows| Spool::of(Projection::new(&delivery.source, layout).over(rows)?))?;
    if let Some(base) = base.as_ref().filter(|_| node.is_delta()) {
        source = overlaid(base, &source)?;
    }
    let woven = weave(
        layout,
        base.as_ref()
            .map(|rows| Side { rows, structure: delivery.base_structure.as_ref().unwrap_or(&delivery.source) }),
        Side { rows: &source, structure: &delivery.source },
        Side { rows: &target, structure: &delivery.stored },
        match delivery.rules(&[]).strict {
            _ if node.is_excerpt => Weave::Excerpt,
            true => Weave::AsSource,
            false => Weave::Merge,
        },
    )?;
    Ok((source, woven))
}
