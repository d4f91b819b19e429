//! Finds the last state that the source and the target shared.

use anyhow::{Result, bail};
use jiff::Timestamp;

use super::state::Apply;
use crate::change::Match;
use crate::change::lineage::{Lineage, Mark};
use crate::model::error::conflict;
use crate::model::structure::{Class, Structure};
use crate::store::Repository;
use crate::store::deliveries::{Delivery, State};
use crate::store::history::Span;
use crate::system;
use crate::update::ObjectNode;
use crate::write::report::BaseKind;

const DAY: i64 = 86_400;

#[derive(Default)]
pub struct Base {
    pub rows: Option<RowsBase>,
    pub structure: Option<Structure>,
    /// The update is older than the object's last delivery, which is then the base.
    pub is_newer: bool,
}

#[derive(Clone, Copy)]
pub struct RowsBase {
    pub kind: BaseKind,
    /// Reading it gives the base's rows wherever the target may differ from them.
    pub span: Span,
    pub head: Option<Mark>,
    pub partial: bool,
    /// Format 1 kept no values of the attributes that the target had dropped.
    pub lacks_dropped: bool,
}

impl RowsBase {
    pub fn of_delivery(object: i64, delivery: &Delivery) -> Self {
        let (span, lacks_dropped) = (delivery.span(object), delivery.source.is_none());
        Self { kind: BaseKind::Delivery, span, head: delivery.head, partial: delivery.partial, lacks_dropped }
    }

    pub fn of_state(object: i64, state: State) -> Self {
        let span = Span::since(object, state.step);
        Self { kind: BaseKind::Copy, span, head: Some(state.head), partial: false, lacks_dropped: false }
    }
}

/// The deliveries of one object that may be the base.
struct Candidates {
    rows: Option<Delivery>,
    structure: Option<Delivery>,
}

/// The base of the node's object, which may have been removed since.
pub fn find(apply: &Apply, node: &ObjectNode) -> Result<Base> {
    let repository = apply.transaction.repository();
    let Some(object) = repository.key_at(&node.path)? else { return Ok(Base::default()) };
    let last = Candidates {
        rows: repository.last_rows_delivery(object)?,
        structure: repository.last_structure_delivery(object)?,
    };
    let (lineage, matched) = (node.lineage.as_ref(), apply.matched(node));
    let mut shared = repository
        .base_candidates(object)?
        .into_iter()
        .rfind(|state| lineage.is_some_and(|lineage| lineage.known.contains(&state.head)));

    let mut is_newer = match matched {
        Match::Code => is_newer_in_time(repository, object, node, &last, apply.update.created_at())?,
        Match::Key => is_newer_in_lineage(repository, object, lineage, last.rows.as_ref())?,
    };
    is_newer |= was_removed_since(apply, last.rows.as_ref())?;
    let was_delivered = last.rows.is_some() || last.structure.is_some();
    if let Some((state, lineage)) = shared.zip(lineage).filter(|_| !was_delivered) {
        let copied = repository.state_when_copied(object)?.filter(|copied| copied.step > state.step);
        if copied.is_some() && lineage.head == state.head {
            (is_newer, shared) = (true, copied);
        }
    }

    let by_key = |delivery: Option<Delivery>| delivery.filter(Delivery::is_by_key);
    let chosen = match (matched, lineage) {
        (Match::Code, _) => last,
        (Match::Key, Some(lineage)) if !is_newer => Candidates {
            rows: repository.last_shared_rows_delivery(object, lineage)?,
            structure: repository.last_shared_structure_delivery(object, lineage)?,
        },
        // An update that names no revisions continues whatever came by KEY.
        (Match::Key, _) => Candidates { rows: by_key(last.rows), structure: by_key(last.structure) },
    };
    let shared_since = |delivery: &Option<Delivery>| {
        shared.filter(|state| {
            delivery.as_ref().is_none_or(|delivery| matched == Match::Key && state.step > delivery.step)
        })
    };
    let structure = match (shared_since(&chosen.structure), &chosen.structure) {
        (Some(state), _) => repository.structure_at(state.step)?,
        (None, Some(delivery)) => repository.delivered_structure(delivery)?,
        (None, None) => None,
    };
    let rows = match (shared_since(&chosen.rows), &chosen.rows) {
        (Some(state), _) => Some(RowsBase::of_state(object, state)),
        (None, Some(delivery)) if repository.is_reachable(delivery.step)? => {
            Some(RowsBase::of_delivery(object, delivery))
        }
        _ => None,
    };
    Ok(Base { rows, structure, is_newer })
}

/// When the delivery's update was made. Format 1 knew only when it was applied.
pub fn made_at(repository: &Repository, delivery: &Delivery) -> Result<Option<Timestamp>> {
    match (&delivery.source, delivery.anchor) {
        (None, Some(revision)) => Ok(Some(repository.revision(revision)?.time.parse()?)),
        _ => Ok(delivery.created()),
    }
}

/// Whether the last delivery is a removal that came after this update.
fn was_removed_since(apply: &Apply, last: Option<&Delivery>) -> Result<bool> {
    let repository = apply.transaction.repository();
    let Some(last) = last else { return Ok(false) };
    if repository.structure_at(last.step)?.is_some() {
        return Ok(false);
    }
    let is_earlier =
        made_at(repository, last)?.zip(apply.update.created_at()).is_some_and(|(removed, made)| made < removed);
    // A file that this very removal is part of can be applied twice.
    let is_replay = apply.update.created.is_some()
        && repository.was_applied(&apply.package.digest)?
        && repository.anchor_of(&apply.package.digest)? < last.anchor;
    Ok(is_earlier || is_replay)
}

/// Where the times do not tell, the lineage may.
fn is_newer_in_time(
    repository: &Repository,
    object: i64,
    node: &ObjectNode,
    last: &Candidates,
    created: Option<Timestamp>,
) -> Result<bool> {
    let carried = [
        last.rows.as_ref().filter(|_| node.rows.is_some()),
        last.structure.as_ref().filter(|_| node.brings_structure()),
    ];
    match carried.into_iter().flatten().filter_map(Delivery::created).max().zip(created) {
        Some((delivered, created)) if delivered != created => Ok(delivered > created),
        _ => is_newer_in_lineage(repository, object, node.lineage.as_ref(), last.rows.as_ref()),
    }
}

fn is_newer_in_lineage(
    repository: &Repository,
    object: i64,
    lineage: Option<&Lineage>,
    last: Option<&Delivery>,
) -> Result<bool> {
    let Some((lineage, last)) = lineage.zip(last) else { return Ok(false) };
    let continues = last.head.is_some_and(|head| lineage.known.contains(&head));
    Ok(!continues && repository.is_superseded(object, lineage.head)?)
}

fn last_delivery(apply: &Apply, node: &ObjectNode) -> Result<Option<Delivery>> {
    Ok(apply
        .transaction
        .key_at(&node.path)?
        .map(|object| apply.transaction.last_delivery(object))
        .transpose()?
        .flatten())
}

/// When the object's last update was made, and when this one.
fn last_times(apply: &Apply, node: &ObjectNode) -> Result<Option<(Timestamp, Timestamp)>> {
    Ok(last_delivery(apply, node)?.and_then(|last| last.created()).zip(apply.update.created_at()))
}

/// The digest of what the object's last update had for it.
pub fn last_content(apply: &Apply, node: &ObjectNode) -> Result<Option<String>> {
    Ok(last_delivery(apply, node)?.and_then(|last| last.source).map(|source| source.content))
}

/// Files have only their time to say which came first.
fn warn_of_a_tie(apply: &mut Apply, node: &ObjectNode) -> Result<()> {
    let is_tie =
        node.lineage.is_none() && last_times(apply, node)?.is_some_and(|(delivered, created)| delivered == created);
    if is_tie && last_content(apply, node)? != Some(apply.source_of(node)?.content) {
        apply.report.warn(format!(
            "{} was last given other rows made in the same second; this update is taken as the later",
            node.path
        ));
    }
    Ok(())
}

/// Refuses an update that is older than what is here. One that has news, and was not built before the last, only lags
/// behind in the objects that another source has moved on, and those are passed over.
pub fn refuse_older(apply: &mut Apply) -> Result<()> {
    let update = apply.update;
    if let Some(created) = update.created_at().filter(|created| created.as_second() > system::now().as_second() + DAY) {
        apply.report.warn(format!(
            "the update is dated {created}, so by code every update made before then will count as older"
        ));
    }
    let (mut behind, mut has_news, mut was_built_before) = (Vec::new(), false, false);
    if apply.options.allow_older {
        return Ok(());
    }
    for node in update.objects() {
        let base = find(apply, node)?;
        if !base.is_newer {
            warn_of_a_tie(apply, node)?;
            has_news |=
                node.lineage.as_ref().is_some_and(|lineage| base.rows.and_then(|base| base.head) != Some(lineage.head));
            continue;
        }
        let times = last_times(apply, node)?;
        was_built_before |= times.is_none_or(|(delivered, created)| created < delivered)
            || node.structure.class == Class::Metadictionary;
        behind.push(node);
    }
    if let Some(node) = behind.first().filter(|_| was_built_before || !has_news) {
        let times = last_times(apply, node)?.filter(|_| apply.matched(node) == Match::Code);
        let times = times
            .map(|(delivered, created)| format!(" (it is of {created}, and that was of {delivered})"))
            .unwrap_or_default();
        let message = format!("the update is older than what {} was last given{times}; nothing was changed", node.path);
        bail!(conflict(message).hint("--allow-older applies it, and so takes the newer changes back"));
    }
    for node in behind {
        apply.report.warn(format!("{} stays as it is: it has been given a later state than the update has", node.path));
        apply.pass_over(node);
    }
    Ok(())
}

/// A delta is only the truth about a target that had all of what came before it.
pub fn require_for_delta(node: &ObjectNode, base: Option<RowsBase>) -> Result<()> {
    let Some(since) = node.rows.as_ref().and_then(|rows| rows.since.as_ref()) else { return Ok(()) };
    let reason = match base {
        Some(base) if base.partial => "a narrow batch mode passed over some of its base",
        Some(base) if base.head.is_some_and(|head| since.contains(&head)) => return Ok(()),
        _ => "its base was not delivered here",
    };
    bail!(
        conflict(format!("the update of {} is a delta, and {reason}; nothing was changed", node.path))
            .hint("apply the earlier updates first, or a full one")
    )
}
