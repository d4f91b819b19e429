//! Creates dictionaries, and changes their attributes, levels and constraints.

use super::attributes::{UserRole, add_attribute, give_role, level_names, remove, rename, set_levels};
use super::constraints::{add_constraint, set_reference};
use std::collections::HashMap;

use anyhow::{Result, ensure};

use super::{CLASSES, new_structure, versions};
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::structure::{Attribute, Class, Column, Role, Structure};
use crate::model::text::{counted, quoted, same_name};
use crate::model::value::Type;
use crate::store::select::Selection;
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository};
use crate::write::report::{Ending, Report};

pub const CONSTRAINED: &[Class] = &[Class::Dictionary, Class::Dimension, Class::Table];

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
        Change::AddAttribute { id, ty } => drop(add_attribute(&mut structure, &id, ty)?),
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
            set_levels(&mut structure, level_names(&object.structure, level_sizes(&transaction, &object)?.len()))?
        }
    }
    let comment = crate::change::outline::describe(Some(&object.structure), Some(&structure)).into_iter().next();
    transaction.define(&object.path, structure)?;
    report.finish(transaction, &Note::new(user, Action::Structure, comment), Ending::Commit)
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
