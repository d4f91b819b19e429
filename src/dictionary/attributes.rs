//! The rules for changing a structure's attributes, roles and levels.

use anyhow::{Result, bail, ensure};

use crate::change::structure::Merge;
use crate::model::error::{failed, usage};
use crate::model::named_enum;
use crate::model::settings::Settings;
use crate::model::sql_text;
use crate::model::structure::{Attribute, Column, Role, Structure, validate_name};
use crate::model::text::{quoted, same_name};
use crate::model::value::Type;
use crate::store::{Object, Repository, Transaction};
use crate::write::columns::refuse_misfits;

named_enum! {
    /// The roles that a user gives. The primary key is what people know an element by; `KEY` stays beneath it.
    UserRole {
        PrimaryKey = "primary-key",
        Name = "name",
        Order = "order",
    }
}

/// Gives its column.
pub fn add_attribute(structure: &mut Structure, id: &str, ty: Type) -> Result<usize> {
    refuse_taken(structure, id, None)?;
    Ok(structure.add(Attribute {
        column: Some(Column { place: structure.next_place(), header: id.to_owned() }),
        ..Attribute::new(id, ty)
    }))
}

fn refuse_taken(structure: &Structure, id: &str, except: Option<usize>) -> Result<()> {
    validate_name(id)?;
    let is_taken = |(at, attribute): (usize, &Attribute)| {
        Some(at) != except && (same_name(&attribute.id, id) || attribute.has_header(id))
    };
    ensure!(
        !structure.attributes.iter().enumerate().any(is_taken),
        "there is already an attribute or column called {}",
        quoted(id)
    );
    Ok(())
}

pub fn own_attribute(structure: &Structure, name: &str) -> Result<usize> {
    let at = structure.find(name)?;
    ensure!(
        !structure.attributes[at].is_managed(),
        "{} is kept by pputil, and cannot be changed",
        structure.attributes[at].id
    );
    Ok(at)
}

pub fn rename(structure: &mut Structure, old: &str, new: &str) -> Result<()> {
    let at = own_attribute(structure, old)?;
    refuse_taken(structure, new, Some(at))?;
    let old = std::mem::replace(&mut structure.attributes[at].id, new.to_owned());
    structure.attributes[at].column.iter_mut().for_each(|column| new.clone_into(&mut column.header));
    structure.move_labels(&old, Some(new));
    structure.constraints.values_mut().for_each(|expression| *expression = sql_text::rename(expression, &old, new));
    Ok(())
}

/// Gives the column that it had.
pub fn remove(structure: &mut Structure, name: &str) -> Result<usize> {
    let at = own_attribute(structure, name)?;
    let attribute = &structure.attributes[at];
    if attribute.role.is_some() || structure.unique_key.contains(&attribute.origin) {
        bail!(
            failed(format!("{} has a role, and cannot be removed", attribute.id))
                .hint("give the role to another attribute first: `pputil dict attribute role`")
        );
    }
    if let Some((id, _)) = structure
        .constraints
        .iter()
        .find(|(_, expression)| sql_text::rename(expression, &attribute.id, "") != **expression)
    {
        bail!(failed(format!("the constraint {id} uses {}", attribute.id)).hint("`pputil constraint remove` it first"));
    }
    let removed = structure.attributes.remove(at);
    structure.move_labels(&removed.id, None);
    Ok(at)
}

pub fn give_role(
    repository: &Repository,
    object: &Object,
    structure: &mut Structure,
    name: &str,
    role: UserRole,
) -> Result<()> {
    let role = match role {
        UserRole::PrimaryKey if structure.find(name).ok() == structure.role(Role::Key) => {
            structure.unique_key.clear();
            return Ok(());
        }
        UserRole::PrimaryKey => {
            let names = if structure.find(name).is_ok() { vec![name] } else { name.split(',').collect() };
            let columns = names.into_iter().map(|name| own_attribute(structure, name)).collect::<Result<Vec<_>>>()?;
            repository.scan(object)?.each_row(|_, row| {
                ensure!(
                    columns.iter().any(|&at| !row.cell(at).is_null()),
                    "element {} has no value for {name}, so that cannot be the key",
                    object.structure.label(row)
                );
                Ok(())
            })?;
            structure.unique_key = columns.iter().map(|&at| structure.attributes[at].origin.clone()).collect();
            // A key's type must not widen under the codes that people use.
            columns.iter().for_each(|&at| structure.attributes[at].declared = true);
            return Ok(());
        }
        UserRole::Name => Role::Name,
        UserRole::Order => Role::Order,
    };
    move_role(structure, own_attribute(structure, name)?, role)
}

pub fn move_role(structure: &mut Structure, at: usize, role: Role) -> Result<()> {
    let name = &structure.attributes[at].id;
    ensure!(
        structure.attributes[at].role.is_none_or(|own| own == role),
        usage(format!("{name} already has another role"))
    );
    ensure!(role != Role::Order || structure.attributes[at].ty == Type::Integer, usage("the order must be an integer"));
    structure
        .attributes
        .iter_mut()
        .filter(|attribute| attribute.role == Some(role))
        .for_each(|attribute| attribute.role = None);
    structure.attributes[at].role = Some(role);
    Ok(())
}

pub fn set_levels(structure: &mut Structure, names: Vec<String>) -> Result<()> {
    names.iter().try_for_each(|name| validate_name(name))?;
    structure.settings = Settings::with_levels(names);
    Ok(())
}

/// The names that it has, and made-up ones for the rest.
pub fn level_names(structure: &Structure, depth: usize) -> Vec<String> {
    let mut names = structure.settings.levels().iter().cloned();
    (1..=depth).map(|level| names.next().unwrap_or_else(|| format!("Level {level}"))).collect()
}

/// Stores what has been changed in a copy of `read`, beside whatever else has changed in the object since.
pub fn save_edited(transaction: &mut Transaction, read: &Object, edited: Structure) -> Result<Object> {
    let Some(now) = transaction.object_by_key(read.key)? else { bail!("{} has been removed", read.path) };
    let merge =
        Merge { base: Some(&read.structure), source: &edited, target: &now.structure, strict: false, may_narrow: true };
    let merged =
        merge.run(|_| false, &mut |dispute| bail!("the {} of {} has changed since Edit", dispute.subject, now.path))?;
    for new in &merged.attributes {
        let old = now.structure.position(&new.origin);
        old.map_or(Ok(()), |at| refuse_misfits(transaction, &now, at, new.ty))?;
        if new.required && old.is_none_or(|at| !now.structure.attributes[at].required) {
            let filled = old.map_or(Ok(0), |at| transaction.count_values(&now, at))?;
            ensure!(
                filled == transaction.count_rows(&now)?,
                "{} of {} cannot be required: a row has no value for it",
                new.id,
                now.path
            );
        }
    }
    transaction.define(&now.path, merged)
}
