//! Finds the last state that the source and the target shared.

use anyhow::{Result, bail};

use crate::change::lineage::Mark;
use crate::model::error::conflict;
use crate::model::structure::Structure;
use crate::store::Repository;
use crate::store::deliveries::{Delivery, State};
use crate::store::history::Span;
use crate::update::ObjectNode;
use crate::write::report::BaseKind;

#[derive(Default)]
pub struct Base {
    pub rows: Option<RowsBase>,
    pub structure: Option<Structure>,
}

#[derive(Clone, Copy)]
pub struct RowsBase {
    pub kind: BaseKind,
    /// Reading it gives the base's rows wherever the target may differ from them.
    pub span: Span,
    pub head: Option<Mark>,
    pub partial: bool,
}

impl RowsBase {
    pub fn of_delivery(object: i64, delivery: &Delivery) -> Self {
        Self { kind: BaseKind::Delivery, span: delivery.span(object), head: delivery.head, partial: delivery.partial }
    }

    pub fn of_state(object: i64, state: State, kind: BaseKind) -> Self {
        Self { kind, span: Span::since(object, state.step), head: Some(state.head), partial: false }
    }
}

pub fn find(repository: &Repository, object: i64, node: &ObjectNode, allow_older: bool) -> Result<Base> {
    let refuse_older = || {
        if !allow_older {
            let message = format!("the update is older than what {} was last given; nothing was changed", node.path);
            bail!(conflict(message).hint("--allow-older applies it, and so takes the newer changes back"));
        }
        Ok(())
    };
    let lineage = node.lineage.as_ref();
    let mut shared = repository
        .base_candidates(object)?
        .into_iter()
        .rfind(|state| lineage.is_some_and(|lineage| lineage.known.contains(&state.head)));
    // Whether the update continues a delivery. One that names no revisions always does.
    let continues = |delivery: &Delivery| {
        let Some(lineage) = lineage else { return Ok(true) };
        if delivery.head.is_some_and(|head| lineage.known.contains(&head)) {
            return Ok(true);
        }
        let is_older =
            delivery.head.is_some() && repository.lineage(object)?.is_some_and(|own| own.known.contains(&lineage.head));
        if is_older { refuse_older().map(|()| true) } else { Ok(false) }
    };
    if let (Some(state), None) = (shared, repository.last_delivery(object)?) {
        let copied = repository.state_when_copied(object)?.filter(|copied| copied.step > state.step);
        if copied.is_some() && lineage.is_some_and(|lineage| lineage.head == state.head) {
            refuse_older()?;
            shared = copied;
        }
    }
    let shared_since = |delivery: &Option<Delivery>| {
        shared.filter(|state| delivery.as_ref().is_none_or(|delivery| state.step >= delivery.step))
    };

    let delivery = repository.last_structure_delivery(object)?;
    let structure = match (shared_since(&delivery), &delivery) {
        (Some(state), _) => repository.structure_at(state.step)?,
        (None, Some(delivery)) if continues(delivery)? => repository.delivered_structure(delivery)?,
        _ => None,
    };
    let delivery = repository.last_rows_delivery(object)?;
    let rows = match (shared_since(&delivery), &delivery) {
        (Some(state), Some(delivery)) if state.step == delivery.step => {
            Some(RowsBase::of_state(object, state, BaseKind::Delivery))
        }
        (Some(state), _) => Some(RowsBase::of_state(object, state, BaseKind::Copy)),
        (None, Some(delivery)) if continues(delivery)? && repository.is_reachable(delivery.step)? => {
            Some(RowsBase::of_delivery(object, delivery))
        }
        _ => None,
    };
    Ok(Base { rows, structure })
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
