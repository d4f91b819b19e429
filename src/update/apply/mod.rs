//! Applies an update. A plan is the same work, rolled back.

mod base;
mod hierarchy;
mod identity;
mod object;
mod removal;
mod rows;
mod series;
mod versions;

use anyhow::{Context, Result, bail};

use super::Node;
use super::pefx::Package;
use crate::access::trust;
use crate::change::rows::Permits;
use crate::change::{BatchMode, OnConflict};
use crate::model::error::{Violation, conflict, failed};
use crate::store::transaction::{Action, Note};
use crate::store::{Repository, Transaction};
use crate::write::details::Details;
use crate::write::report::{Ending, Report};

#[derive(Clone, Copy)]
pub struct Options {
    pub choice: OnConflict,
    /// In place of the modes that the update was built with.
    pub mode: Option<BatchMode>,
    pub update_sequence: bool,
    pub allow_older: bool,
    pub allow_unsigned: bool,
    pub skip_unsupported: bool,
}

/// Refuses an update that the repository's certificates do not vouch for, or that holds what pputil lacks.
/// Gives the signer, for the history.
pub fn admit(repository: &Repository, package: &Package, options: Options) -> Result<Option<String>> {
    let signer = trust::admit(
        repository,
        &package.name,
        package.signed(),
        package.signer().map(ToString::to_string),
        options.allow_unsigned,
    )?;
    let unsupported: Vec<String> = package.update.nodes.iter().filter_map(Node::unsupported).collect();
    if !unsupported.is_empty() && !options.skip_unsupported {
        let message = format!(
            "{} has objects of classes that pputil does not have; nothing was changed\n  {}",
            package.name,
            unsupported.join("\n  ")
        );
        bail!(failed(message).hint("--skip-unsupported applies the rest"));
    }
    Ok(signer)
}

/// `with_rows` asks for every change in the report.
pub fn apply(
    repository: &Repository,
    user: &str,
    package: &Package,
    options: Options,
    ending: Ending,
    with_rows: bool,
) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let mut report = Report { changes: with_rows.then(Details::default), ..Report::default() };
    let outcome = apply_within(&mut transaction, user, package, options, &mut report);
    report.stop_on(outcome)?;
    report.end(transaction, ending)
}

/// Makes at most one revision.
pub fn apply_within(
    transaction: &mut Transaction,
    user: &str,
    package: &Package,
    options: Options,
    report: &mut Report,
) -> Result<()> {
    let signer = admit(transaction, package, options)?;
    let first_delivery = transaction.next_delivery()?;
    let was_applied = transaction.was_applied(&package.digest)?;
    for node in package.update.objects() {
        report.entry(&node.path, node.structure.class.has_rows() && !node.structure.is_local());
    }
    let delivered = deliver_nodes(transaction, package, was_applied, options, report);
    // A conflict comes before a violation that it may be the cause of.
    if let Some(summary) = report.conflict_summary().filter(|_| {
        options.choice == OnConflict::Stop && delivered.as_ref().err().is_none_or(|error| error.is::<Violation>())
    }) {
        report.tally(transaction)?;
        let mut stop = conflict(format!("{summary}; nothing was changed"));
        if report.entries.iter().any(|entry| entry.moved.iter().any(|moved| moved.was_displaced)) {
            stop = stop.hint("both sides gave out the same keys; give this repository a range of its own first, with `pputil sequence set`");
        }
        bail!(stop.hint("--on-conflict keep leaves this repository's values; overwrite takes the update's"));
    }
    delivered?;
    let file = std::path::Path::new(&package.name).file_name().unwrap_or_default().to_string_lossy();
    let comment =
        package.update.comment.as_ref().map_or_else(|| file.to_string(), |comment| format!("{file}: {comment}"));
    report.close(transaction, &Note { signer, ..Note::new(user, Action::Apply, Some(comment)) })?;
    transaction.record_update(&package.digest, first_delivery, report.revision)
}

fn deliver_nodes(
    transaction: &mut Transaction,
    package: &Package,
    was_applied: bool,
    options: Options,
    report: &mut Report,
) -> Result<()> {
    let held_back = series::held_back(transaction, &package.update, options, report)?;
    let mut sql_steps = 0;
    for node in &package.update.nodes {
        match node {
            Node::Object(node) if held_back.contains(&node.path) => {}
            Node::Object(node) => object::deliver(transaction, package, node, options, report)?,
            Node::Unsupported { .. } => report.skipped.extend(node.unsupported()),
            Node::Remove(_) if was_applied => {}
            Node::Remove(path) if options.mode.is_some_and(|mode| !Permits::of(mode).delete) => {
                report.notice(format!("the batch mode passed over the removal of {path}"))
            }
            Node::Remove(path) => removal::remove(transaction, path, options.choice, report)?,
            Node::Sql(_) if was_applied => {
                report.notice("an SQL step was passed over: it ran when this update was first applied")
            }
            Node::Sql(sql) => {
                sql_steps += 1;
                transaction.execute(sql, &[]).with_context(|| format!("SQL step {sql_steps} of {}", package.name))?;
            }
        }
    }
    for node in package.update.objects() {
        follow_sequence(transaction, node, options, report)?;
    }
    Ok(())
}

fn follow_sequence(
    transaction: &Transaction,
    node: &super::ObjectNode,
    options: Options,
    report: &mut Report,
) -> Result<()> {
    let Some(object) = transaction.object_at(&node.path)?.filter(|object| object.class().has_elements()) else {
        return Ok(());
    };
    let (largest, sequence) = (transaction.largest_id(&object)?.unwrap_or(0), transaction.sequence()?);
    if options.update_sequence || node.options.update_sequence {
        transaction.raise_sequence(largest)?;
    } else if sequence < largest {
        report.warn(format!(
            "the sequence ({sequence}) is behind the keys of {} ({largest}); --update-sequence raises it",
            object.path
        ));
    }
    Ok(())
}
