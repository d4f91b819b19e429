//! Takes a revision back, as a new revision whose rows come from the journal.

mod rows;

use std::collections::HashSet;

use anyhow::{Result, bail};

use self::rows::earlier_rows;
use crate::change::structure::Merge;
use crate::change::{Move, OnConflict};
use crate::model::error::{conflict, failed};
use crate::model::projection::Projection;
use crate::model::row::RowBuf;
use crate::model::structure::{Attribute, Structure};
use crate::model::value::Type;
use crate::store::history::{Effect, Revision};
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository, Transaction};
use crate::system::spool::Spool;
use crate::write::report::{Ending, Report};

const AS_BEFORE: &str = "as before the revision";

/// `choice` settles the cells and rows that later work has changed. It never settles a structure.
pub fn undo(
    repository: &Repository,
    user: &str,
    asked: Option<i64>,
    choice: OnConflict,
    ending: Ending,
) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let number = asked.map_or_else(|| latest_undoable(&transaction), Ok)?;
    let mut report = Report::default();
    report.conflicts.usual = choice;
    let outcome = undo_within(&mut transaction, user, number, &mut report);
    report.stop_on(outcome)?;
    let Revision { note, time, .. } = transaction.revision(number)?;
    let what = match (note.action, note.comment) {
        (Action::External, _) => format!("edits by another program, seen at {time}"),
        (action, comment) => comment.map_or(action.to_string(), |comment| format!("{action}: {comment}")),
    };
    let is_update = |revision: &Revision| revision.note.action == Action::Apply && revision.undone_by.is_none();
    if asked.is_none() && note.action == Action::External && transaction.revisions()?.iter().any(is_update) {
        report.warn(format!(
            "revision {number} is no update, but {what}; `pputil undo --update` takes the last update back"
        ));
    }
    report.undid = report.stop.is_none().then_some((number, what));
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
    // A path that is free goes back first, and one that this revision filled again goes back last.
    rename_back(transaction, number, report, false)?;
    let effects = transaction.effects(number)?;
    // A table that was adopted earlier only saw its foreign keys become codes.
    for effect in effects.iter().rev().filter(|effect| revision.note.action != Action::Adopt || effect.before.is_none())
    {
        report.entry(&effect.path, effect.layout().is_some_and(|layout| layout.class.has_rows()));
        refuse_buried_delivery(transaction, number, effect)?;
        take_back(transaction, effect, report)?;
        let back =
            transaction.moves(number, effect.object)?.into_iter().map(|made| Move { from: made.to, to: made.from });
        transaction.record_moves(effect.object, &Vec::from_iter(back))?;
    }
    rename_back(transaction, number, report, true)?;
    report.entries.reverse();
    if let Some(summary) = report.conflicts.summary() {
        report.count_conflicts();
        let message = format!("{summary}: later work has changed what revision {number} left; nothing was changed");
        let stop = conflict(message).hint("undo the later revisions first; `pputil history` lists them");
        bail!(
            stop.hint("for rows, `undo --on-conflict keep` leaves the later values, and overwrite takes them back too")
        );
    }
    let comment = format!("revision {number} ({})", revision.note.action);
    report.close(transaction, &Note::new(user, Action::Undo, Some(comment)))?;
    let Some(undoing) = report.revision else {
        bail!(conflict(format!("nothing is left of revision {number} to undo")))
    };
    transaction.mark_undone(number, undoing)
}

fn rename_back(transaction: &mut Transaction, number: i64, report: &mut Report, is_last_chance: bool) -> Result<()> {
    let mut moves = Vec::new();
    for effect in transaction.effects(number)? {
        let (Some([old, new]), Some(object)) = (&effect.renamed, transaction.object_by_key(effect.object)?) else {
            continue;
        };
        match object.path.as_str() {
            path if path == old.as_str() => {}
            path if path == new.as_str() => moves.push((object, old.clone())),
            _ if is_last_chance => note_conflict(report, &effect, "renamed again since")?,
            _ => {}
        }
    }
    moves.sort_by_key(|(_, path)| path.folded().len());
    for (_, path) in &moves {
        if transaction.object_at(path)?.is_some_and(|holder| moves.iter().all(|(object, _)| object.key != holder.key)) {
            return if is_last_chance {
                report.conflicts.unsettled(|all| all.object(path, "made since", AS_BEFORE))
            } else {
                Ok(())
            };
        }
    }
    if moves.is_empty() { Ok(()) } else { transaction.rename(&moves) }
}

/// An adopted table's columns are the application's, and neither its adoption nor its removal touched its rows.
fn take_back_adoption(transaction: &mut Transaction, effect: &Effect, report: &mut Report) -> Result<()> {
    let (before, after, present) = match (&effect.before, &effect.after, transaction.object_by_key(effect.object)?) {
        (None, Some(_), Some(present)) => return transaction.remove(&present),
        (Some(before), None, None) if transaction.object_at(&effect.path)?.is_none() => {
            let rows = transaction.earlier_rows(effect.span(), before)?;
            return transaction.adopt_again(&effect.path, before.clone(), &rows);
        }
        (Some(before), Some(after), Some(present)) => (before, after, transaction.catch_up(present)?),
        _ => return note_conflict(report, effect, "removed or made again since"),
    };
    let mut structure = present.structure.clone();
    let earlier = earlier_structure(before, after, &present, report)?;
    structure.constraints = earlier.constraints.clone();
    for attribute in &mut structure.attributes {
        earlier.attribute(&attribute.origin).inspect(|earlier| attribute.refers_to.clone_from(&earlier.refers_to));
    }
    let object = transaction.define(&present.path, structure)?;
    let rows = earlier_rows(transaction, effect, &object.structure, Some(&object), report)?;
    if report.conflicts.are_open_in(&effect.path) { Ok(()) } else { put_back(transaction, &object, &rows, before) }
}

fn put_back(transaction: &mut Transaction, object: &Object, rows: &Spool, earlier: &Structure) -> Result<()> {
    let mut lookup = transaction.repository().lookup(object)?;
    let written = transaction.write(object, |writer| {
        writer.leave_out(&object.structure.lacking_in(earlier))?;
        rows.cursor()?.each_entry(|id, row| writer.put(id, lookup.row(id)?.as_ref().map(RowBuf::row), row))
    });
    written.map(drop)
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
    if effect.layout().is_some_and(|layout| layout.is_adopted()) {
        return take_back_adoption(transaction, effect, report);
    }
    let present = transaction.object_by_key(effect.object)?;
    let wanted = match (&effect.before, &effect.after, &present) {
        (None, None, _) => return Ok(()),
        (Some(before), None, None) if transaction.object_at(&effect.path)?.is_none() => Some(before.clone()),
        (None, Some(after), Some(present)) if *after == present.structure => None,
        (Some(before), Some(after), Some(present)) => Some(earlier_structure(before, after, present, report)?),
        (_, _, present) => {
            let here = if present.is_some() || effect.after.is_none() {
                "changed or made again since"
            } else {
                "removed since"
            };
            return note_conflict(report, effect, here);
        }
    };
    // While the rows go back, the table must hold both what it has and what it had.
    let working = match (&present, &wanted) {
        (Some(present), Some(wanted)) => holding_both(transaction, effect, present, wanted)?,
        (Some(present), None) => present.structure.clone(),
        (None, wanted) => wanted.clone().unwrap_or_else(|| unreachable!("one of the two exists")),
    };
    let rows = earlier_rows(transaction, effect, &working, present.as_ref(), report)?;
    if report.conflicts.are_open_in(&effect.path) {
        return Ok(());
    }
    let object = transaction.define(&effect.path, working)?;
    if object.class().has_rows() {
        put_back(transaction, &object, &rows, &effect.layout().unwrap_or(object.structure.clone()))?;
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
fn holding_both(repository: &Repository, effect: &Effect, present: &Object, wanted: &Structure) -> Result<Structure> {
    let mut both = Structure { unique_key: wanted.unique_key.clone(), ..present.structure.union(wanted) };
    let is_mixed = |attribute: &Attribute| {
        attribute.ty.is_real()
            && [&present.structure, wanted]
                .iter()
                .any(|side| side.attribute(&attribute.origin).is_some_and(|own| own.ty == Type::Integer))
    };
    let (mixed, mut rounded) =
        (Vec::from_iter((0..both.width()).filter(|&at| is_mixed(&both.attributes[at]))), HashSet::new());
    if !mixed.is_empty() {
        repository.earlier_rows(effect.span(), &both)?.cursor()?.each_row(|_, row| {
            rounded.extend(both.would_round(row));
            Ok(())
        })?;
    }
    for at in mixed {
        if rounded.contains(&at) || repository.has_long_integer(present, at)? {
            both.attributes[at].ty = Type::Text;
        }
    }
    Ok(both)
}

fn note_conflict(report: &mut Report, effect: &Effect, here: &str) -> Result<()> {
    report.conflicts.unsettled(|all| all.object(&effect.path, here, AS_BEFORE))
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
    merge.run(|_| false, &mut |dispute| {
        report.conflicts.unsettled(|all| all.structure(&present.path, dispute)).map(|()| false)
    })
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
