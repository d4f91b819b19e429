//! The XML file that says what `update build` puts in an update.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::NodeOptions;
use super::build::{Item, Recipe, Since};
use crate::input::read_xml;
use crate::model::path::ObjectPath;
use crate::model::sql_text;
use crate::model::xml::Element;
use crate::system::files::folder_of;

const FORMAT_VERSION: i64 = 1;

/// `defaults` and `since` come from the command line, and hold where the file says nothing.
pub fn read(path: &Path, defaults: NodeOptions, since: Option<&Since>) -> Result<Recipe> {
    let root = read_xml(path)?;
    from_xml(&root, folder_of(path), defaults, since).with_context(|| path.display().to_string())
}

fn from_xml(root: &Element, folder: &Path, defaults: NodeOptions, since: Option<&Since>) -> Result<Recipe> {
    ensure!(root.is("Update"), "line {}: the root element is <{}>, and a manifest's is <Update>", root.line, root.name);
    root.refuse_newer("the manifest", FORMAT_VERSION)?;
    root.allow(&["Format", "Comment", "Part", "BatchMode", "UpdateSequence", "Since"], &["Object", "Sql", "Remove"])?;
    let (defaults, since) = (options(root, defaults)?, since_of(root, folder, since));
    let item = |element: &Element| {
        if element.is("Sql") {
            element.allow(&[], &[])?;
            ensure!(!sql_text::statements(&element.text).is_empty(), "line {}: <Sql> holds no statement", element.line);
            return Ok(Item::Sql(element.text.trim().to_owned()));
        }
        if element.is("Remove") {
            element.allow(&["Path"], &[])?;
            return Ok(Item::Remove(
                ObjectPath::parse(element.required("Path")?).with_context(|| format!("line {}", element.line))?,
            ));
        }
        element.allow(&["Path", "Part", "BatchMode", "UpdateSequence", "Since"], &[])?;
        let (name, since) = (element.required("Path")?.to_owned(), since_of(element, folder, since.as_ref()));
        Ok(Item::Objects { name, options: options(element, defaults)?, since })
    };
    let items: Vec<Item> = root.children.iter().map(item).collect::<Result<_>>()?;
    ensure!(!items.is_empty(), "it names nothing; add <Object Path=\"…\"/>, <Sql> or <Remove Path=\"…\"/>");
    Ok(Recipe { items, comment: root.get("Comment").map(str::to_owned) })
}

fn options(element: &Element, defaults: NodeOptions) -> Result<NodeOptions> {
    Ok(NodeOptions {
        part: element.named("Part")?.unwrap_or(defaults.part),
        mode: element.named("BatchMode")?.unwrap_or(defaults.mode),
        update_sequence: element.flag("UpdateSequence")?.unwrap_or(defaults.update_sequence),
    })
}

/// An empty `Since` asks for every row.
fn since_of(element: &Element, folder: &Path, default: Option<&Since>) -> Option<Since> {
    match element.get("Since") {
        None => default.cloned(),
        Some("") => None,
        Some(text) => Some(Since::parse(text, folder)),
    }
}
