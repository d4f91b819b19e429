//! The entries that have no rows.

use crate::input;
use crate::model::limits::ASSEMBLY_BYTES;
use crate::model::settings::{External, Settings, Unit};
use crate::model::structure::Class;
use anyhow::{Context, Result, bail, ensure};

use super::common::{Defaults, text};
use crate::input::encoding;
use crate::model::limits::XML_BYTES;
use crate::model::settings::{Query, Rule};
use crate::model::structure::Structure;
use crate::model::value::{Type, parse_real};
use crate::model::xml::Element;
use crate::query;
use crate::system::files;
use crate::update::ObjectPath;
use crate::update::files::in_attributes;

/// From a file, an attribute or the element's text.
fn sql(element: &Element, defaults: &Defaults) -> Result<String> {
    match (element.get("File"), element.get("Sql"), element.text.trim()) {
        (Some(name), None, "") => {
            let file = defaults.file(element, name)?;
            let text = files::read(&file, XML_BYTES).and_then(|bytes| encoding::decode_document(&bytes));
            // A checkout with other line ends must give the same update.
            let text = text.with_context(|| format!("line {}", element.line))?.replace("\r\n", "\n");
            Ok(text.strip_suffix('\n').unwrap_or(&text).to_owned())
        }
        (None, Some(sql), "") => Ok(sql.to_owned()),
        (None, None, sql) if !sql.is_empty() => Ok(sql.to_owned()),
        _ => bail!("line {}: <{}> needs its SQL once: in File, in Sql, or as its text", element.line, element.name),
    }
}

pub fn query(element: &Element, defaults: &Defaults) -> Result<Query> {
    element.allow(&["Path", "Was", "File", "Sql", "Param", "Procedure", "BatchMode"], &["Param", "For"])?;
    let mut query = Query {
        sql: sql(element, defaults)?,
        parameters: element
            .read("Param", |list| list.split(',').map(query::declaration).collect())?
            .unwrap_or_default(),
        is_procedure: element.flag("Procedure")?.unwrap_or(false),
        ..Query::default()
    };
    for child in element.children_named("Param") {
        child.allow(&["Name", "Is"], &[])?;
        query
            .parameters
            .insert(child.required("Name")?.to_owned(), child.read("Is", Type::from_name)?.unwrap_or(Type::Text));
    }
    for child in element.children_named("For") {
        child.allow(&["Driver", "File", "Sql"], &[])?;
        query.variants.insert(child.required("Driver")?.to_uppercase(), sql(child, defaults)?);
    }
    Ok(query)
}

/// `Path` is the rule's, or with `Id` its database's.
pub fn rule(element: &Element, path: &mut ObjectPath) -> Result<Structure> {
    element.allow(&["Path", "Id", "Kind", "Min", "Max", "Where", "BatchMode"], &[])?;
    if let Some(id) = element.get("Id") {
        *path = path.child(id)?;
    }
    ensure!(
        path.parent().is_some(),
        "line {}: a rule's Path is its series database, a slash, and its id",
        element.line
    );
    let bound = |name| element.read(name, |text| parse_real(text).context("it is not a number"));
    let condition = text(element, "Where").or(Some(element.text.trim().to_owned()).filter(|text| !text.is_empty()));
    let rule = Rule { kind: element.required_named("Kind")?, min: bound("Min")?, max: bound("Max")?, condition };
    rule.structure().map_err(|error| anyhow::anyhow!("line {}: {}", element.line, in_attributes(&error.to_string())))
}

pub fn unit(element: &Element, defaults: &Defaults) -> Result<Unit> {
    let text = input::read_source(&defaults.file(element, element.required("File")?)?)
        .with_context(|| format!("line {}", element.line))?;
    Ok(Unit { text, references: Unit::split_references(element.get("References").unwrap_or_default()) })
}

/// Of a unit, an assembly, a database or a cube.
pub fn of_class(class: Class, element: &Element, defaults: &Defaults) -> Result<Structure> {
    let own: &[&str] = match class {
        Class::Unit => &["File", "References"],
        Class::Assembly => &["File", "Target"],
        Class::Cube => &["ExternalFacts"],
        _ => &[],
    };
    element.allow(&[&["Path", "Was", "BatchMode"], own].concat(), &[])?;
    let settings = match element.get("File") {
        _ if class == Class::Unit => Settings::Unit(unit(element, defaults)?),
        Some(name) => Settings::External(External {
            content: files::read(&defaults.file(element, name)?, ASSEMBLY_BYTES)
                .with_context(|| format!("line {}", element.line))?,
            target: element.number("Target")?.unwrap_or(External::DLL),
        }),
        None if element.flag("ExternalFacts")? == Some(true) => Settings::ExternalFacts,
        None => Settings::None,
    };
    Ok(Structure { settings, ..Structure::new(class, Vec::new()) })
}
