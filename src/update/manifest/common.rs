//! What every kind of entry has.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use crate::change::Rename;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::xml::Element;
use crate::system::files::same_file;
use crate::update::NodeOptions;
use crate::update::recipe::Since;

/// What holds where an element says nothing. At first it comes from the command line.
pub struct Defaults<'a> {
    pub manifest: &'a Path,
    /// Where the update goes, which no source may be.
    pub output: Option<&'a Path>,
    pub options: NodeOptions,
    pub since: Option<Since>,
}

impl<'a> Defaults<'a> {
    pub(super) fn under(&self, element: &Element) -> Result<Defaults<'a>> {
        let options = NodeOptions {
            part: element.named("Part")?.unwrap_or(self.options.part),
            mode: element.named("BatchMode")?.unwrap_or(self.options.mode),
            update_sequence: element.flag("UpdateSequence")?.unwrap_or(self.options.update_sequence),
            matched: element.named("Match")?.unwrap_or(self.options.matched),
        };
        let since = match element.get("Since") {
            None => self.since.clone(),
            // An empty `Since` asks for every row.
            Some("") => None,
            Some(text) => Some(Since::parse(text, self.folder())),
        };
        Ok(Defaults { options, since, ..*self })
    }

    fn folder(&self) -> &Path {
        self.manifest.parent().unwrap_or(Path::new(""))
    }

    /// A name in the manifest starts from its folder, and is never standard input.
    pub(super) fn file(&self, element: &Element, name: &str) -> Result<PathBuf> {
        let file = self.folder().join(if name == "-" { "./-" } else { name });
        if let Some(output) = self.output.filter(|output| same_file(&file, output)) {
            let message = format!("line {}: {} is a source, and is not overwritten", element.line, output.display());
            bail!(failed(message).hint("name another file"));
        }
        Ok(file)
    }
}

pub(super) fn path(element: &Element) -> Result<ObjectPath> {
    ObjectPath::parse(element.required("Path")?).with_context(|| format!("line {}", element.line))
}

pub(super) fn renames(element: &Element) -> Result<Vec<Rename>> {
    let rename = |rename: &Element| {
        rename.allow(&["From", "To"], &[])?;
        let (from, to) = (rename.required("From")?.trim().to_owned(), rename.required("To")?.trim().to_owned());
        ensure!(
            !from.is_empty() && !to.is_empty() && from != to,
            "line {}: <Rename> needs two different codes",
            rename.line
        );
        Ok(Rename { from, to })
    };
    element.children_named("Rename").map(rename).collect()
}

pub(super) fn text(element: &Element, name: &str) -> Option<String> {
    element.get(name).map(str::to_owned)
}

/// Any entry may have them.
pub(super) fn without_labels(element: &Element) -> Result<(Element, BTreeMap<String, String>)> {
    let mut rest = element.clone();
    let label = |label: Element| {
        label
            .allow(&["Id", "Value"], &[])
            .and_then(|()| Ok((label.required("Id")?.to_lowercase(), label.required("Value")?.to_owned())))
    };
    let labels = rest.children.extract_if(.., |child| child.is("Label")).map(label).collect::<Result<_>>()?;
    Ok((rest, labels))
}
