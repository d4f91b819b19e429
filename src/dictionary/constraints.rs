//! Constraints and references, which tables have too.

use anyhow::{Result, bail, ensure};

use super::attributes::own_attribute;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::sql_text::{self, Kind};
use crate::model::structure::{Structure, validate_name};
use crate::model::text::same_name;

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
