//! Merges an update's rows into an object.

use anyhow::{Result, bail, ensure};

use super::hierarchy::{self, Existence};
use super::identity::{self, Separated};
use super::incoming::Incoming;
use super::state::Apply;
use super::versions::Elements;
use crate::change::rows::{self, Dispute, Take, Verdict};
use crate::change::walk::Sides;
use crate::change::{BatchMode, Match};
use crate::model::error::{Failure, Violation, conflict, failed};
use crate::model::id_set::IdSet;
use crate::model::row::Row;
use crate::store::Object;

#[derive(Default)]
pub struct Outcome {
    /// The rows whose change the mode held back.
    pub passed_over: IdSet,
    /// Of the source's new rows that are in the object now, or in its base.
    pub highest_id: i64,
}

/// `key` is the delivery's.
pub fn merge(apply: &mut Apply, delivery: &Incoming, key: i64) -> Result<Outcome> {
    let (repository, object) = (apply.transaction.repository(), &delivery.object);
    let Separated { moved_aside, declined, mut existence } = identity::separate(apply, delivery)?;
    let (target_only, view) = (delivery.target_only(), delivery.view());
    let rules = delivery.rules(&target_only);
    let is_override = delivery.mode == BatchMode::Override;
    let knows_elements = delivery.base.is_some() || !object.structure.unique_key.is_empty();
    let shares_keys = delivery.shares_keys();
    let dated = object.structure.is_dated().then(|| Elements::survey(delivery, repository)).transpose()?;
    let (mut outcome, mut kept, mut whole_elements) = (Outcome::default(), 0, Existence::default());

    let (step, conflicts) = (apply.transaction.next_step()?, &mut apply.report.conflicts);
    let is_watched = conflicts.choices.watch(&object.path);
    let written = apply.transaction.write(object, |writer| {
        writer.leave_out(&target_only)?;
        delivery.walk(repository, |sides| {
            let mut element = sides.id;
            let mut verdict = match (sides.base, sides.source, sides.target) {
                _ if (!is_override && moved_aside.contains(sides.id)) || declined.contains(sides.id) => Verdict::KEPT,
                (None, Some(source), Some(target))
                    if shares_keys
                        && knows_elements
                        && !identity::is_same_element(&object.structure, &target_only, source, target) =>
                {
                    // Only a mode that does not insert, or a match that moves no key, leaves two elements under one.
                    match (rules.permits.insert, delivery.matched) {
                        (false, _) => Verdict::PASSED_OVER,
                        (true, Match::Code) => bail!(both_gave_out(delivery, sides.id)),
                        (true, Match::Key) => rows::merge(sides, &rules),
                    }
                }
                _ => match &dated {
                    Some(elements) => {
                        let verdict;
                        (verdict, element) = elements.merge(&object.structure, sides, &rules);
                        verdict
                    }
                    None => rows::merge(sides, &rules),
                },
            };
            if is_watched {
                conflicts.choices.see(&object.path, sides.id, &view.label(sides));
            }
            match (verdict.dispute.take(), existence.source_won(sides.id)) {
                (None, _) | (Some(Dispute::Existence), Some(false)) => {}
                (Some(Dispute::Existence), Some(true)) => verdict.take = Take::Source,
                (Some(dispute), _) => {
                    let settled = conflicts.dispute(view, sides, element, &dispute)?;
                    if dispute == Dispute::Existence {
                        existence.note(sides.id, settled.won.is_some());
                    }
                    if dated.as_ref().is_some_and(|elements| elements.is_disputed_whole(element)) {
                        settled.won.iter().for_each(|_| whole_elements.note(element, true));
                        settled.is_kept.then(|| whole_elements.note(element, false));
                        if whole_elements.is_split(element) {
                            let message = format!(
                                "{}: the choices for {} differ; nothing was changed",
                                object.path,
                                view.label(sides)
                            );
                            bail!(
                                failed(message)
                                    .hint("its periods are in dispute, so all its rows need the same choice")
                            );
                        }
                    }
                    settled.won.inspect(|won| verdict.overwrite(sides, won));
                }
            }
            let result = verdict.result(sides);
            if verdict.take != Take::Target {
                result
                    .filter(|_| object.structure.is_adopted())
                    .map_or(Ok(()), |row| require_types(object, sides, row))?;
                writer.put(sides.id, sides.target, result)?;
            }
            let next_base = if verdict.passed_over { sides.base } else { sides.source };
            if next_base != result {
                repository.keep_base_row(key, sides.id, next_base)?;
            }
            if verdict.passed_over {
                outcome.passed_over.insert(sides.id);
            } else if sides.source.is_some() && sides.target.or(sides.base).is_none() {
                outcome.highest_id = sides.id;
            }
            kept += u64::from(verdict.kept);
            Ok(())
        })
    });
    // Only the target's own rows can part a sound source's children from their parents.
    if written.is_ok() && repository.has_base_rows(key)? {
        hierarchy::mend(apply, delivery, key, step, existence)?;
    }
    if let Some(lined) = delivery.lined.as_ref().filter(|_| written.is_ok() && !rules.permits.insert) {
        // The final judgement would name the parent by a key that it never got.
        for (child, parent) in apply.transaction.orphans(object)? {
            let (parent, row) = (
                lined.parent_label(parent)?.unwrap_or_default(),
                repository.lookup(object)?.row(child)?.unwrap_or_default(),
            );
            let (element, problem) = (
                object.structure.label(row.row()),
                format!("its parent {parent} is new, and the batch mode inserts nothing"),
            );
            ensure!(parent.is_empty(), Violation { object: object.path.to_string(), row: child, element, problem });
        }
    }
    apply.report.entry(&object.path, true).kept += kept;
    written.map(|_| outcome)
}

/// An adopted table's types do not widen, and SQLite would take any value for any column.
fn require_types(object: &Object, sides: Sides, row: Row) -> Result<()> {
    for (at, (cell, attribute)) in row.cells().zip(&object.structure.attributes).enumerate() {
        let is_fit = attribute.ty.admits(&cell)
            || (attribute.ty.is_real() && (cell.integer().is_some() || cell.is_number_as_text()));
        if !is_fit && sides.target.is_none_or(|target| target.cell(at) != cell) {
            let problem =
                format!("its {} is {}, which is not {}", attribute.id, cell.describe(), attribute.ty.expectation());
            bail!(Violation {
                object: object.path.to_string(),
                row: sides.id,
                element: object.structure.label(row),
                problem
            });
        }
    }
    Ok(())
}

fn both_gave_out(delivery: &Incoming, id: i64) -> Failure {
    conflict(format!(
        "{} has no unique key, and both sides gave KEY {id} to a new element; nothing was changed",
        delivery.object.path
    ))
    .hint("give the update's element another KEY, and each side its own keys with `pputil sequence range`")
}
