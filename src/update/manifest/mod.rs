//! The XML file that says what `update build` puts in an update.

mod common;
mod files;
pub mod outline;
mod settings;

use super::SqlStep;
use crate::model::driver::Driver;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use super::recipe::{Item, Objects, Recipe};
use crate::access::scope::Scope;
use crate::change::Match;
use crate::input::read_xml;
use crate::model::sql_text;
use crate::model::xml::Element;
use crate::store::Repository;

pub use self::common::Defaults;
pub use self::files::file_entry;

pub const FORMAT_VERSION: i64 = 2;

pub fn read(defaults: Defaults) -> Result<Recipe> {
    let path: &Path = defaults.manifest;
    from_xml(&read_xml(path)?, defaults).with_context(|| path.display().to_string())
}

fn from_xml(root: &Element, defaults: Defaults) -> Result<Recipe> {
    ensure!(root.is("Update"), "line {}: the root element is <{}>, and a manifest's is <Update>", root.line, root.name);
    root.refuse_newer("the manifest", FORMAT_VERSION)?;
    root.allow(
        &["Format", "Comment", "Target", "Expires", "Part", "BatchMode", "UpdateSequence", "Since", "Match"],
        &[
            "Dictionary",
            "Table",
            "Series",
            "Query",
            "Rule",
            "Unit",
            "Assembly",
            "Database",
            "Cube",
            "Object",
            "Sql",
            "Fore",
            "Remove",
        ],
    )?;
    let defaults = defaults.under(root)?;
    let item = |element: &Element| {
        if element.is("Sql") {
            element.allow(&["For"], &[])?;
            let only_for = element.named("For")?;
            ensure!(
                !sql_text::statements(only_for.unwrap_or(Driver::Sqlite), &element.text).is_empty(),
                "line {}: <Sql> holds no statement",
                element.line
            );
            if only_for != Some(Driver::Postgres) {
                Repository::check_syntax(&element.text).with_context(|| format!("<Sql> on line {}", element.line))?;
            }
            return Ok(Item::Sql(SqlStep { text: element.text.trim().to_owned(), only_for }));
        }
        if element.is("Fore") {
            element.allow(&["File", "References"], &[])?;
            let name = element.required("File")?.rsplit(['/', '\\']).next().unwrap_or_default().to_owned();
            return Ok(Item::Fore(super::ForeStep { name, unit: settings::unit(element, &defaults)? }));
        }
        if element.is("Remove") {
            element.allow(&["Path"], &[])?;
            return common::path(element).map(Item::Remove);
        }
        if !element.is("Object") {
            return file_entry(element, &defaults).map(|entry| Item::File(Box::new(entry)));
        }
        element.allow(&["Path", "Part", "BatchMode", "UpdateSequence", "Since", "Match"], &["Rename"])?;
        let (Defaults { options, since, .. }, renames) = (defaults.under(element)?, common::renames(element)?);
        if !renames.is_empty() && options.matched == Match::Key {
            bail!("line {}: <Rename> needs Match=\"code\"; by KEY, a code may change without it", element.line);
        }
        Ok(Item::Objects(Objects { name: element.required("Path")?.to_owned(), options, since, renames }))
    };
    let items: Vec<Item> = root.children.iter().map(item).collect::<Result<_>>()?;
    ensure!(
        !items.is_empty(),
        "it names nothing; add <Dictionary Path=\"…\" File=\"…\"/>, <Object Path=\"…\"/> or the like"
    );
    Ok(Recipe {
        items,
        comment: root.get("Comment").map(str::to_owned),
        scope: Scope::read(root)?,
        with_dependencies: false,
    })
}
