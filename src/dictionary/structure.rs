//! Creates dictionaries, and changes their attributes, levels and constraints.

use std::collections::HashMap;

use anyhow::{Result, bail, ensure};

use super::{CLASSES, new_structure, versions};
use crate::model::error::{failed, usage};
use crate::model::named_enum;
use crate::model::path::ObjectPath;
use crate::model::settings::Settings;
use crate::model::sql_text::{self, Kind};
use crate::model::structure::{Attribute, Class, Column, Role, Structure, validate_name};
use crate::model::text::{counted, quoted, same_name};
use crate::model::value::Type;
use crate::store::select::Selection;
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository};
use crate::write::report::{Ending, Report};

pub const CONSTRAINED: &[Class] = &[Class::Dictionary, Class::Dimension, Class::Table];

named_enum! {
    /// The roles that a user gives. The primary key is what people know an element by; `KEY` stays beneath it.
    UserRole {
        PrimaryKey = "primary-key",
        Name = "name",
        Order = "order",
    }
}

pub enum Change {
    AddAttribute { id: String, ty: Type },
    RenameAttribute { old: String, new: String },
    RemoveAttribute(String),
    GiveRole { attribute: String, role: UserRole },
    AddConstraint { id: String, expression: String },
    RemoveConstraint(String),
    AddReference { attribute: String, target: String },
    RemoveReference(String),
    SetLevels(Vec<String>),
    OrganizeLevels,
}

/// A dimension is a dictionary whose order is called `ORDER`, and whose name and order are exported.
pub fn new_dimension() -> Structure {
    let mut structure = Structure { class: Class::Dimension, ..new_structure() };
    structure.attributes[2] = Attribute::new("ORDER", Type::Integer).with_role(Role::Order);
    (1..3).for_each(|place| {
        structure.attributes[place].column = Some(Column { place, header: structure.attributes[place].id.clone() })
    });
    structure
}

pub fn create(repository: &Repository, user: &str, name: &str, class: Class, is_dated: bool) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let path = ObjectPath::parse(name)?;
    ensure!(transaction.object_at(&path)?.is_none(), failed(format!("{path} already exists")));
    let mut structure = if class == Class::Dimension { new_dimension() } else { new_structure() };
    if is_dated {
        versions::make_dated(&mut structure);
    }
    let mut report = Report::default();
    if let Ok(Some(namesake)) = transaction.try_resolve(name)
        && namesake != path
    {
        report.warn(format!("from now on {path} means this {class}; {namesake} needs its whole path"));
    }
    transaction.define(&path, structure)?;
    report.finish(transaction, &Note::new(user, Action::Structure, Some(format!("create {class}"))), Ending::Commit)
}

pub fn change(repository: &Repository, user: &str, name: &str, change: Change) -> Result<Report> {
    let (mut transaction, mut report) = (repository.begin()?, Report::default());
    let suits_tables = matches!(
        change,
        Change::AddConstraint { .. }
            | Change::RemoveConstraint(_)
            | Change::AddReference { .. }
            | Change::RemoveReference(_)
    );
    let object = transaction.catch_up(repository.find(name, if suits_tables { CONSTRAINED } else { CLASSES })?)?;
    let mut structure = object.structure.clone();
    match change {
        Change::AddAttribute { id, ty } => {
            refuse_taken(&structure, &id, None)?;
            structure.add(Attribute {
                column: Some(Column { place: structure.next_place(), header: id.clone() }),
                ..Attribute::new(&id, ty)
            });
        }
        Change::RenameAttribute { old, new } => rename(&mut structure, &old, &new)?,
        Change::RemoveAttribute(id) => {
            let at = remove(&mut structure, &id)?;
            if let values @ 1.. = transaction.count_values(&object, at)? {
                report.warn(format!(
                    "the attribute {id} held {}; `pputil undo` brings them back",
                    counted(values, "value")
                ));
            }
        }
        Change::GiveRole { attribute, role } => give_role(&transaction, &object, &mut structure, &attribute, role)?,
        Change::AddConstraint { id, expression } => add_constraint(&object.path, &mut structure, id, expression)?,
        Change::RemoveConstraint(id) => {
            let removed = structure.constraints.extract_if(.., |known, _| same_name(known, &id)).count();
            ensure!(
                removed > 0,
                failed(format!("{} has no constraint {}", object.path, quoted(&id)))
                    .suggest(&id, structure.constraints.keys())
            );
        }
        Change::AddReference { attribute, target } => {
            set_reference(&mut structure, &attribute, Some(transaction.find(&target, CONSTRAINED)?.path))?
        }
        Change::RemoveReference(attribute) => set_reference(&mut structure, &attribute, None)?,
        Change::SetLevels(names) => set_levels(&mut structure, names)?,
        Change::OrganizeLevels => {
            let mut names = object.structure.settings.levels().iter().cloned();
            let depth = level_sizes(&transaction, &object)?.len();
            set_levels(
                &mut structure,
                (1..=depth).map(|level| names.next().unwrap_or_else(|| format!("Level {level}"))).collect(),
            )?;
        }
    }
    let comment = crate::change::outline::describe(Some(&object.structure), Some(&structure)).into_iter().next();
    transaction.define(&object.path, structure)?;
    report.finish(transaction, &Note::new(user, Action::Structure, comment), Ending::Commit)
}

pub fn set_reference(structure: &mut Structure, name: &str, target: Option<ObjectPath>) -> Result<()> {
    let at = own_attribute(structure, name)?;
    let attribute = &mut structure.attributes[at];
    match (&attribute.refers_to, &target) {
        (Some(known), Some(_)) => bail!(
            failed(format!("{} already refers to {known}", attribute.id)).hint("`pputil reference remove` that first")
        ),
        (None, None) => bail!(
            failed(format!("{} refers to nothing", attribute.id)).hint("`pputil reference list` shows the references")
        ),
        _ => attribute.refers_to = target,
    }
    Ok(())
}

pub fn add_constraint(path: &ObjectPath, structure: &mut Structure, id: String, expression: String) -> Result<()> {
    validate_name(&id)?;
    ensure!(
        !structure.constraints.keys().any(|known| same_name(known, &id)),
        failed(format!("{path} already has a constraint {id}")).hint("`pputil constraint remove` it first")
    );
    let looks_further =
        sql_text::tokens(&expression).any(|(kind, word)| kind == Kind::Word && word.eq_ignore_ascii_case("SELECT"));
    ensure!(!looks_further, "a constraint judges one row by itself, and cannot hold a SELECT");
    structure.constraints.insert(id, expression);
    Ok(())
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

fn own_attribute(structure: &Structure, name: &str) -> Result<usize> {
    let at = structure.find(name)?;
    ensure!(
        !structure.attributes[at].is_managed(),
        "{} is kept by pputil, and cannot be changed",
        structure.attributes[at].id
    );
    Ok(at)
}

fn rename(structure: &mut Structure, old: &str, new: &str) -> Result<()> {
    let at = own_attribute(structure, old)?;
    refuse_taken(structure, new, Some(at))?;
    let old = std::mem::replace(&mut structure.attributes[at].id, new.to_owned());
    structure.attributes[at].column.iter_mut().for_each(|column| new.clone_into(&mut column.header));
    structure.constraints.values_mut().for_each(|expression| *expression = sql_text::rename(expression, &old, new));
    Ok(())
}

/// Gives the column that it had.
fn remove(structure: &mut Structure, name: &str) -> Result<usize> {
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
    structure.attributes.remove(at);
    Ok(at)
}

fn give_role(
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
    let at = own_attribute(structure, name)?;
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

fn set_levels(structure: &mut Structure, names: Vec<String>) -> Result<()> {
    names.iter().try_for_each(|name| validate_name(name))?;
    structure.settings = Settings::with_levels(names);
    Ok(())
}

/// How many elements stand at each depth.
pub fn level_sizes(repository: &Repository, object: &Object) -> Result<Vec<u64>> {
    let selection = Selection { as_of: versions::date_for(object, None)?, ..Default::default() };
    let mut sizes: HashMap<usize, u64> = HashMap::new();
    super::read::each_branch(repository, object, &selection, |branch| {
        *sizes.entry(branch.depth).or_default() += 1;
        Ok(())
    })?;
    Ok((0..sizes.len()).map(|depth| sizes[&depth]).collect())
}
