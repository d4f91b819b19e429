//! Merges an update's structure into an object's, so that no value is lost or altered.

use std::collections::HashSet;

use anyhow::{Result, bail};

use super::base::{Base, RowsBase};
use super::state::Apply;
use crate::change::rows::differing;
use crate::change::structure::{Merge, align, align_key};
use crate::change::{BatchMode, Match, OnConflict};
use crate::model::error::{conflict, failed};
use crate::model::structure::Role;
use crate::model::structure::Structure;
use crate::model::text::counted;
use crate::model::value::{Type, Value, is_exact_as_real};
use crate::store::{Object, Repository};
use crate::update::ObjectNode;

/// The node's structure with the target's origins.
pub fn aligned(apply: &Apply, node: &ObjectNode, target: &Structure) -> Result<Structure> {
    if apply.matched(node) == Match::Key {
        return Ok(align(&node.structure, target));
    }
    // A file's empty column reads as text, which says nothing about its type.
    let mut source = align_key(&node.structure, target);
    let is_unsure = |&at: &usize| {
        let attribute = &source.attributes[at];
        attribute.ty == Type::Text
            && !attribute.declared
            && target.attribute(&attribute.origin).is_some_and(|own| own.ty != Type::Text)
    };
    let unsure: Vec<usize> = (0..source.width()).filter(is_unsure).filter(|_| node.rows.is_some()).collect();
    let filled = columns_with(apply, node, &unsure, |cell| !cell.is_null())?;
    for at in unsure.into_iter().filter(|at| !filled.contains(at)) {
        let attribute = &mut source.attributes[at];
        attribute.ty = target.attribute(&attribute.origin).map_or(Type::Text, |own| own.ty);
    }
    Ok(source)
}

/// Those of `columns` in which the node has a cell that `is_wanted`.
fn columns_with(
    apply: &Apply,
    node: &ObjectNode,
    columns: &[usize],
    is_wanted: fn(&Value) -> bool,
) -> Result<HashSet<usize>> {
    let mut found = HashSet::new();
    if !columns.is_empty() {
        apply.package.each_row(node, &mut |_, row| {
            found.extend(columns.iter().filter(|&&at| is_wanted(&row.cell(at))));
            Ok(())
        })?;
    }
    Ok(found)
}

/// The origins of the attributes that are reals in `merged`, and in which the source has an integer that those would round.
fn rounded_in_source(apply: &Apply, node: &ObjectNode, source: &Structure, merged: &Structure) -> Result<Vec<String>> {
    let becomes_real = |&at: &usize| {
        let attribute = &source.attributes[at];
        attribute.ty == Type::Integer && merged.attribute(&attribute.origin).is_some_and(|merged| merged.ty.is_real())
    };
    let columns: Vec<usize> = (0..source.width()).filter(becomes_real).collect();
    let found =
        columns_with(apply, node, &columns, |cell| cell.integer().is_some_and(|number| !is_exact_as_real(number)))?;
    Ok(found.into_iter().map(|at| source.attributes[at].origin.clone()).collect())
}

/// An excerpt says nothing of the attributes that it lacks, so they are as the base has them.
pub fn with_unmentioned(node: &ObjectNode, source: &Structure, base: Option<&Structure>) -> Structure {
    let Some(base) = base.filter(|_| node.is_excerpt) else { return source.clone() };
    let mut whole = source.clone();
    for (at, known) in base.attributes.iter().enumerate() {
        match whole.position(&known.origin) {
            Some(own) if known.column.is_some() => whole.attributes[own].column.clone_from(&known.column),
            None if whole.by_id(&known.id).is_none() => whole.attributes.insert(at.min(whole.width()), known.clone()),
            _ => {}
        }
    }
    whole
}

pub fn merge(
    apply: &mut Apply,
    node: &ObjectNode,
    present: &Object,
    source: &Structure,
    base: &Base,
) -> Result<Object> {
    let (repository, target, path) = (apply.transaction.repository(), &present.structure, &present.path);
    let whole = with_unmentioned(node, source, base.structure.as_ref());
    let may_lose = target.lacking_in(source).contains(&true);
    let own = if may_lose { attributes_changed_here(repository, present, base.rows)? } else { HashSet::new() };
    let strict = apply.mode(node) == BatchMode::Override;
    let merge = Merge { base: base.structure.as_ref(), source: &whole, target, strict, may_narrow: false };
    let mut decide = |dispute| Ok(apply.report.conflicts.structure(path, dispute)? == OnConflict::Overwrite);
    let mut merged = merge.run(|origin| own.contains(origin), &mut decide)?;
    if let Err(error) = merged.validate() {
        bail!(
            conflict(format!("the two structures of {path} cannot be merged: {error}"))
                .hint("rename or remove the attribute on one side")
        );
    }

    let rounded = rounded_in_source(apply, node, source, &merged)?;
    for attribute in &mut merged.attributes {
        let was_integer = target.position(&attribute.origin).filter(|&at| target.attributes[at].ty == Type::Integer);
        let becomes_real = was_integer.filter(|_| attribute.ty.is_real());
        if rounded.contains(&attribute.origin)
            || becomes_real.map_or(Ok(false), |at| repository.has_long_integer(present, at))?
        {
            (attribute.ty, attribute.declared) = (Type::Text, true);
            apply
                .report
                .warn(format!("{} of {path} becomes text: it has an integer that a real would round", attribute.id));
        }
        let wanted = source
            .attribute(&attribute.origin)
            .filter(|wanted| wanted.declared && wanted.ty.name() != attribute.ty.name());
        let was_wanted = base.structure.as_ref().and_then(|base| base.attribute(&attribute.origin));
        if let Some(wanted) = wanted.filter(|wanted| was_wanted.is_none_or(|was| was.ty != wanted.ty)) {
            let (id, own, wanted) = (&attribute.id, attribute.ty.name(), wanted.ty.name());
            apply
                .report
                .notice(format!("{id} of {path} is {own} here and {wanted} in the update, which never narrows a type"));
        }
    }
    for (at, attribute) in
        target.attributes.iter().enumerate().filter(|(_, attribute)| merged.position(&attribute.origin).is_none())
    {
        if let values @ 1.. = repository.count_values(present, at)? {
            apply.report.warn(format!(
                "the update REMOVES the attribute {} of {path}, which holds {}; `pputil undo` brings them back",
                attribute.id,
                counted(values, "value")
            ));
        }
    }
    warn_of_emptied_roles(apply, node, present, source)?;
    apply.transaction.define(path, merged)
}

/// An import remembers which columns are the names and the parents. A manifest must say so each time.
fn warn_of_emptied_roles(apply: &mut Apply, node: &ObjectNode, present: &Object, source: &Structure) -> Result<()> {
    let is_whole_file = node.lineage.is_none() && node.rows.is_some() && !node.is_excerpt;
    let has_column =
        |structure: &Structure, role| structure.role(role).filter(|&at| structure.attributes[at].column.is_some());
    for (role, setting) in [(Role::Name, "Name"), (Role::Parent, "Parent, Levels or ParentByPrefix")] {
        let is_lost = is_whole_file && source.descent.is_none() && has_column(source, role).is_none();
        let Some(at) = has_column(&present.structure, role).filter(|_| is_lost) else { continue };
        if let values @ 1.. = apply.transaction.count_values(present, at)? {
            let (id, values) = (&present.structure.attributes[at].id, counted(values, "value"));
            apply.report.warn(format!(
                "the update EMPTIES {id} of {}, which holds {values}; its entry in the manifest may lack {setting}",
                present.path
            ));
        }
    }
    Ok(())
}

/// The origins of the attributes to which the target gave values of its own. With no base, any value may be.
fn attributes_changed_here(
    repository: &Repository,
    object: &Object,
    base: Option<RowsBase>,
) -> Result<HashSet<String>> {
    let (structure, mut columns) = (&object.structure, HashSet::new());
    match base {
        Some(base) => repository.each_change(base.span, structure, |_, was, now| {
            match (was, now) {
                (Some(was), Some(now)) => columns.extend(differing(was, now, &[])),
                (None, Some(now)) => {
                    columns.extend(now.cells().enumerate().filter(|(_, cell)| !cell.is_null()).map(|(at, _)| at))
                }
                (_, None) => {}
            }
            Ok(())
        })?,
        None => {
            for at in 0..structure.width() {
                columns.extend((repository.count_values(object, at)? > 0).then_some(at));
            }
        }
    }
    Ok(columns.into_iter().map(|at| structure.attributes[at].origin.clone()).collect())
}

/// Data alone must fit the structure that is here.
pub fn require(
    apply: &Apply,
    node: &ObjectNode,
    present: &Object,
    source: &Structure,
    base: Option<&Structure>,
) -> Result<()> {
    let rounded = rounded_in_source(apply, node, source, &present.structure)?;
    for attribute in &source.attributes {
        let fits = match present.structure.attribute(&attribute.origin) {
            Some(here) => here.ty.wider(attribute.ty) == here.ty || (here.ty.is_real() && attribute.ty.is_real()),
            None => base.is_some_and(|base| base.position(&attribute.origin).is_some()),
        };
        if !fits || rounded.contains(&attribute.origin) {
            let message = format!(
                "the update has only the data of {}, and there is no place here for its {} ({})",
                present.path,
                attribute.id,
                attribute.ty.name()
            );
            bail!(failed(message).hint("apply its metadata first, or build it with --part data-metadata"));
        }
    }
    Ok(())
}
