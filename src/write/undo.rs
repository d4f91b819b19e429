//! Takes a revision back, as a new revision whose rows come from the journal.

use anyhow::{Result, bail};

use super::details::View;
use super::report::{Ending, Report};
use crate::change::Move;
use crate::change::rows::{Dispute, differing};
use crate::change::structure::Merge;
use crate::change::walk::Sides;
use crate::model::error::{conflict, failed};
use crate::model::projection::Projection;
use crate::model::row::RowBuf;
use crate::model::structure::Structure;
use crate::model::value::Type;
use crate::store::history::{Effect, Revision};
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository, Transaction};
use crate::system::spool::Spool;

pub fn undo(repository: &Repository, user: &str, number: Option<i64>, ending: Ending) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let number = number.map_or_else(|| latest_undoable(&transaction), Ok)?;
    let mut report = Report::default();
    let outcome = undo_within(&mut transaction, user, number, &mut report);
    report.stop_on(outcome)?;
    report.end(transaction, ending)
}

fn latest_undoable(repository: &Repository) -> Result<i64> {
    let is_undoable = |revision: &Revision| {
        revision.undone_by.is_none() && !matches!(revision.note.action, Action::Undo | Action::Validation)
    };
    let found = repository.revisions()?.into_iter().find(is_undoable);
    Ok(found.ok_or_else(|| failed("there is nothing to undo"))?.number)
}

pub fn undo_within(transaction: &mut Transaction, user: &str, number: i64, report: &mut Report) -> Result<()> {
    (report.is_undo, report.conflicts.other) = (true, "undo");
    let revision = transaction.unpruned_revision(number)?;
    if let Some(by) = revision.undone_by {
        bail!(
            conflict(format!("revision {number} is already undone, by revision {by}"))
                .hint(format!("`pputil undo {by}` brings it back"))
        );
    }
    let effects = transaction.effects(number)?;
    for effect in effects.iter().rev() {
        report.entry(&effect.path, effect.layout().is_some_and(|layout| layout.class.has_rows()));
        refuse_buried_delivery(transaction, number, effect)?;
        take_back(transaction, effect, report)?;
        let back =
            transaction.moves(number, effect.object)?.into_iter().map(|made| Move { from: made.to, to: made.from });
        transaction.record_moves(effect.object, &Vec::from_iter(back))?;
    }
    report.entries.reverse();
    if let Some(summary) = report.conflicts.summary() {
        report.count_conflicts();
        let message = format!("{summary}: later work has changed what revision {number} left; nothing was changed");
        bail!(conflict(message).hint("undo the later revisions first; `pputil history` lists them"));
    }
    let comment = format!("revision {number} ({})", revision.note.action);
    report.close(transaction, &Note::new(user, Action::Undo, Some(comment)))?;
    let Some(undoing) = report.revision else {
        bail!(conflict(format!("nothing is left of revision {number} to undo")))
    };
    transaction.mark_undone(number, undoing)
}

fn refuse_buried_delivery(repository: &Repository, number: i64, effect: &Effect) -> Result<()> {
    let later = repository.last_delivery(effect.object)?.and_then(|last| last.anchor).filter(|&anchor| anchor > number);
    match later {
        Some(later) if repository.is_delivery(number, effect.object)? => {
            let message = format!("{} has had a later update; its deliveries are undone newest first", effect.path);
            bail!(conflict(message).hint(format!("`pputil undo {later}` first")))
        }
        _ => Ok(()),
    }
}

fn take_back(transaction: &mut Transaction, effect: &Effect, report: &mut Report) -> Result<()> {
    let present = transaction.object_by_key(effect.object)?;
    let wanted = match (&effect.before, &effect.after, &present) {
        (None, None, _) => return Ok(()),
        (Some(before), None, None) => Some(before.clone()),
        (None, Some(after), Some(present)) if *after == present.structure => None,
        (Some(before), Some(after), Some(present)) => Some(earlier_structure(before, after, present, report)?),
        (_, _, present) => {
            let here = if present.is_some() { "changed or made again since" } else { "removed since" };
            return note_conflict(report, effect, here);
        }
    };
    // While the rows go back, the table must hold both what it has and what it had.
    let working = match (&present, &wanted) {
        (Some(present), Some(wanted)) => holding_both(&present.structure, wanted),
        (Some(present), None) => present.structure.clone(),
        (None, wanted) => wanted.clone().unwrap_or_else(|| unreachable!("one of the two exists")),
    };
    let rows = earlier_rows(transaction, effect, &working, present.as_ref(), report)?;
    if report.conflicts.are_in(&effect.path) {
        return Ok(());
    }
    let object = transaction.define(&effect.path, working)?;
    if object.class().has_rows() {
        let mut lookup = transaction.repository().lookup(&object)?;
        transaction.write(&object, |writer| {
            rows.cursor()?.each_entry(|id, row| writer.put(id, lookup.row(id)?.as_ref().map(RowBuf::row), row))
        })?;
    }
    match wanted {
        Some(wanted) if fits(transaction, &object, &wanted)? => transaction.define(&effect.path, wanted).map(drop),
        Some(_) => note_conflict(report, effect, "has later values that the earlier attributes cannot hold"),
        None if holds_later_work(transaction, &object)? => {
            note_conflict(report, effect, "holds later work that would be lost")
        }
        None => transaction.remove(&object),
    }
}

/// A real cannot hold every integer, and text can hold both.
fn holding_both(present: &Structure, wanted: &Structure) -> Structure {
    let mut both = Structure { unique_key: wanted.unique_key.clone(), ..present.union(wanted) };
    for attribute in both.attributes.iter_mut().filter(|attribute| attribute.ty.is_real()) {
        if [present, wanted]
            .iter()
            .any(|side| side.attribute(&attribute.origin).is_some_and(|own| own.ty == Type::Integer))
        {
            attribute.ty = Type::Text;
        }
    }
    both
}

fn note_conflict(report: &mut Report, effect: &Effect, here: &str) -> Result<()> {
    report.conflicts.object(&effect.path, here, "as before the revision").map(drop)
}

fn earlier_structure(
    before: &Structure,
    after: &Structure,
    present: &Object,
    report: &mut Report,
) -> Result<Structure> {
    if *after == present.structure {
        return Ok(before.clone());
    }
    let merge =
        Merge { base: Some(after), source: before, target: &present.structure, strict: false, may_narrow: true };
    merge.run(|_| false, &mut |dispute| report.conflicts.structure(&present.path, dispute).map(|_| false))
}

/// The rows as they were before the revision. One that no longer holds what the revision left is a conflict.
fn earlier_rows(
    repository: &Repository,
    effect: &Effect,
    layout: &Structure,
    present: Option<&Object>,
    report: &mut Report,
) -> Result<Spool> {
    let mut rows = Spool::default();
    let present = present.filter(|object| object.class().has_rows());
    let open = |object: &Object| anyhow::Ok((repository.lookup(object)?, Projection::new(&object.structure, layout)));
    let mut present = present.map(open).transpose()?;
    repository.each_change(effect.span(), layout, |id, before, left| {
        if let Some((lookup, projection)) = &mut present {
            let stored = lookup.row(id)?;
            let now = stored.as_ref().map(|row| projection.apply(row.row()));
            if now != left {
                let dispute =
                    now.zip(left).map_or(Dispute::Existence, |(now, left)| Dispute::Cells(differing(now, left, &[])));
                let sides = Sides { id, base: left, source: before, target: now };
                report.conflicts.dispute(View::new(&effect.path, layout), sides, id, &dispute)?;
            }
        }
        rows.push(id, before)
    })?;
    Ok(rows)
}

/// Whether every row would keep all its values in `wanted`.
fn fits(repository: &Repository, object: &Object, wanted: &Structure) -> Result<bool> {
    let (mut forth, mut back) =
        (Projection::new(&object.structure, wanted), Projection::new(wanted, &object.structure));
    let mut all_fit = true;
    if !forth.changes_nothing() {
        let narrowed: Vec<bool> = wanted
            .attributes
            .iter()
            .map(|new| object.structure.attribute(&new.origin).is_some_and(|old| old.ty != new.ty))
            .collect();
        repository.scan(object)?.each_row(|_, row| {
            let moved = forth.apply(row);
            let admitted =
                moved.cells().enumerate().all(|(at, cell)| !narrowed[at] || wanted.attributes[at].ty.admits(&cell));
            all_fit &= admitted && back.apply(moved) == row;
            Ok(())
        })?;
    }
    Ok(all_fit)
}

fn holds_later_work(repository: &Repository, object: &Object) -> Result<bool> {
    Ok(if object.class().has_rows() {
        !object.structure.is_local() && repository.has_rows(object)?
    } else {
        repository.objects_within(&object.path)?.len() > 1
    })
}
