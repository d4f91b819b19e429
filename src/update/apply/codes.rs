//! Gives the rows of an update that is matched by code the target's keys.

use anyhow::{Result, bail};

use super::children;
use super::incoming::Incoming;
use super::state::Apply;
use crate::change::walk;
use crate::matching::by_code::{ByCode, Flaw, Unrenamed, code_columns};
use crate::matching::{Edition, Lined};
use crate::model::error::{conflict, failed};
use crate::model::projection::Projection;
use crate::model::structure::Structure;
use crate::model::text::quoted;
use crate::system::spool::Spool;

pub fn line_up(apply: &mut Apply, delivery: &Incoming, first_free: i64) -> Result<Lined> {
    let (repository, Incoming { node, object, source, package, .. }) = (apply.transaction.repository(), delivery);
    let (layout, renames) =
        (delivery.wide(), children::recoded_renames(apply, delivery, delivery.due_renames(repository)?)?);
    let mut matcher = ByCode {
        repository,
        target: Some(object),
        source,
        layout: &layout,
        code: code_columns(&layout, source, &delivery.stored),
        renames: &renames,
        edition: node.as_of.map(|date| Edition { date, ends_absent: delivery.permits().delete }),
        first_free,
    };
    let own = delivery.base.map(|base| repository.earlier_rows(base.span, &layout)).transpose()?;
    let mut own = own.map(|own| children::recoded_base(apply, delivery, &layout, own)).transpose()?;
    if let Some(own) =
        own.as_mut().filter(|_| delivery.base_structure.as_ref().is_some_and(Structure::is_keyless_table))
    {
        *own = by_code_too(&mut matcher, own)?;
    }
    let matched = matcher.run(own, |visit| package.each_row(node, visit))?;
    if matched.next_free > first_free {
        apply.transaction.require_room(object, matched.next_free - 1)?;
    }
    if let Some((later, date)) = matched.later_version.zip(node.as_of).filter(|_| !apply.options.allow_older) {
        let message = format!(
            "the update has {} as of {date}, and an edition of {later} was delivered; nothing was changed",
            node.path
        );
        bail!(conflict(message).hint("correct AsOf; or give --allow-older, which drops every later version"));
    }
    for flaw in &matched.flaws {
        let (id, problem) = match *flaw {
            Flaw::NoCode(id) if matcher.code.len() == source.unique_key.len() => (id, "has no code"),
            Flaw::NoParent(id) => (id, "has a parent that is not in the update"),
            // The unique index refuses a repeated one, by name.
            _ => continue,
        };
        let message =
            format!("{} cannot be matched by code: the update's row {id} {problem}; nothing was changed", node.path);
        bail!(failed(message).hint("`pputil repo check` on the source lists all such rows"));
    }
    for (at, reason) in matched.unrenamed.iter().filter(|_| !matched.lined.target.is_empty()) {
        let (from, to) = (quoted(&renames[*at].from), quoted(&renames[*at].to));
        let reason = match reason {
            Unrenamed::NeitherIsThere => "neither code is here",
            Unrenamed::BothAreThere => "both codes are here; each keeps its key",
        };
        apply.report.warn(format!("{}: {from} was not renamed to {to}, since {reason}", node.path));
    }
    Ok(matched.lined)
}

/// The base of a table that had no key stands under the source's numbers. This gives it the target's.
fn by_code_too(matcher: &mut ByCode, own: &Spool) -> Result<Spool> {
    let (mut base, mut rekeyed) = (Spool::default(), Spool::default());
    if let Some(object) = matcher.target {
        let rows = Projection::new(&object.structure, matcher.layout).over(matcher.repository.scan(object)?)?;
        walk::overlaid(rows, own.cursor()?, |id, row| base.push(id, Some(row)))?;
    }
    let of_base = ByCode { source: matcher.layout, code: matcher.code.clone(), renames: &[], ..*matcher };
    let matched = of_base.run(None, |visit| base.cursor()?.each_row(visit))?;
    matcher.first_free = matched.next_free;
    matched.lined.walk(matcher.layout, |sides| rekeyed.push(sides.id, sides.source))?;
    Ok(rekeyed)
}
