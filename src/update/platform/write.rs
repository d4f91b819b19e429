//! Writes objects that came from the platform back in its layout.

use std::collections::HashMap;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};

use super::assemble::{Contents, Source};
use super::choose::{Choice, refuse};
use super::frame::CONTENTS_ENTRY;
use super::tree::{self, DATA, METADATA, Meaning, Placed};
use super::unload::unload;
use crate::change::BatchMode;
use crate::model::label::Label;
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::model::xml::Element;
use crate::store::{Object, Repository};
use crate::update::Part;
use crate::update::archive::Packer;
use crate::update::build::build_time;

/// What is not given stays as each node came.
pub struct Order<'a> {
    pub names: &'a [String],
    pub part: Option<Part>,
    pub mode: Option<BatchMode>,
    pub update_sequence: bool,
    pub with_dependencies: bool,
    pub comment: Option<&'a str>,
}

#[derive(Default)]
pub struct Written {
    pub objects: u64,
    pub rows: u64,
    pub warnings: Vec<String>,
}

pub fn write(repository: &Repository, order: &Order, output: &Path) -> Result<Written> {
    repository.refuse_as_output(output)?;
    repository.settle_with(|_| false)?;
    let named = order.names.iter().map(|name| repository.resolve(name)).collect::<Result<Vec<_>>>()?;
    let (all, mut written) = (repository.objects()?, Written::default());
    let Choice { chosen, originals } = Choice::of(repository, &all, &named, order.with_dependencies)?;
    let mut sources = Vec::new();
    for original in &originals {
        sources.push(Source {
            root: &original.root,
            nodes: tree::walk(tree::content(&original.root)?)?,
            chosen: HashMap::new(),
        });
    }
    let numbers: HashMap<&str, usize> =
        originals.iter().enumerate().map(|(number, original)| (original.sha256.as_str(), number)).collect();
    let mut objects = HashMap::new();
    for (object, descent) in chosen {
        let number = numbers[descent.frame.sha256.as_str()];
        let placed = sources[number]
            .nodes
            .get(descent.node)
            .with_context(|| format!("the node of {} was not kept", object.path))?;
        let node = edited_node(repository, order, object, placed, &mut written.warnings)?;
        sources[number].chosen.insert(descent.node, node);
        objects.insert((number, descent.node), (object, descent));
    }
    written
        .warnings
        .extend(sources.iter().flat_map(|source| &source.nodes).filter_map(|placed| unapplied(placed, &named)));
    let (contents, mut packer) = (Contents::of(&sources, &named)?, Packer::create(output, build_time()?)?);
    let renamed = contents
        .renamed
        .iter()
        .map(|(old, new)| format!("what is in {old} is written in {new}, which has its key in a later update"));
    written.warnings.extend(renamed);
    let (document, newest) = (contents.document(&sources, order.comment)?.to_line()?, &originals[0]);
    let is_unchanged = document == newest.root.to_line()?;
    packer.deflated(CONTENTS_ENTRY)?.write_all(if is_unchanged {
        newest.frame.contents()
    } else {
        document.as_bytes()
    })?;
    let mut problems = Vec::new();
    for item in &contents.items {
        let (number, at) = item.from;
        let Some(&(object, descent)) = objects.get(&item.from) else {
            for (extension, bytes) in originals[number].frame.entries_of(tree::tag(sources[number].nodes[at].node)) {
                packer.deflated(&format!("{}.{extension}", item.tag()))?.write_all(bytes)?;
            }
            continue;
        };
        let node = &sources[number].chosen[&at];
        let with_rows = node.number::<u32>("UPP")?.unwrap_or(0) & DATA != 0;
        let unloaded = match unload(repository, &all, object, descent, node, with_rows) {
            Ok(unloaded) => unloaded,
            Err(error) => {
                problems.push(format!("{}: {error:#}", object.path));
                continue;
            }
        };
        let unchanged = object
            .structure
            .whole_entries()
            .filter(|(extension, _)| !unloaded.entries.contains_key(extension.as_str()));
        for (extension, entry) in unchanged {
            repository
                .copy_entry(entry, packer.deflated(&format!("{}.{extension}", item.tag()))?)
                .context(object.path.to_string())?;
        }
        for (extension, bytes) in &unloaded.entries {
            packer.deflated(&format!("{}.{extension}", item.tag()))?.write_all(bytes)?;
        }
        written.warnings.extend(
            unloaded
                .left_out
                .iter()
                .map(|what| format!("{} is written without the {what} that it was given here", object.path)),
        );
        written.warnings.extend(unloaded.doubts.iter().map(|doubt| format!("{}: {doubt}", object.path)));
        (written.objects, written.rows) = (written.objects + 1, written.rows + unloaded.rows);
    }
    refuse(&problems, "`pputil history` and `pputil undo` take a change back; pputil's own layout carries everything")?;
    packer.finish().map(|()| written)
}

/// A warning for a step, or for rights, that came beside the objects.
fn unapplied(placed: &Placed, named: &[ObjectPath]) -> Option<String> {
    let path =
        placed.path.as_ref().filter(|path| path.parent().is_none() || named.iter().any(|named| named.holds(path)))?;
    match placed.meaning {
        Meaning::Step(class) => Some(format!("{path} ({class}) was never applied here, and is not written")),
        Meaning::Rights => Some(format!("the rights of {path} were never applied here, and are not written")),
        Meaning::Frame | Meaning::Object(_) => None,
    }
}

fn edited_node(
    repository: &Repository,
    order: &Order,
    object: &Object,
    placed: &Placed,
    warnings: &mut Vec<String>,
) -> Result<Element> {
    let (mut node, path) = (tree::bare(placed.node), &object.path);
    if let Some(original) = placed.path.as_ref().filter(|&original| original != path) {
        warnings.push(format!("{path} is written as {original}, where the platform has it"));
    }
    if let Some(described) = node.child_mut("OBJECT") {
        let id = described.get("ID").unwrap_or_default().to_owned();
        for (name, label, unset) in [("NAME", Label::Name, id.as_str()), ("DESCRIPTION", Label::Description, "")] {
            let now = object.structure.label_text(label).unwrap_or(unset);
            if now != described.get(name).filter(|text| !text.is_empty()).unwrap_or(unset) {
                described.set(name, now);
            }
        }
    }
    if !matches!(object.class(), Class::Table | Class::Dictionary) {
        return Ok(node);
    }
    let (bits, method) = match order.part {
        Some(Part::Metadata) => (METADATA, 0),
        Some(Part::Data) => (DATA, 1),
        Some(Part::DataMetadata) => (METADATA | DATA, 2),
        None => (placed.parts & (METADATA | DATA), 0),
    };
    if bits != placed.parts & (METADATA | DATA) {
        node.set("UPP", placed.parts & !(METADATA | DATA) | bits);
        node.set("UM", method);
        node.set("TYPE", 4);
    } else if order.part.is_none() && bits & DATA == 0 && repository.has_rows(object)? {
        warnings.push(format!(
            "{path} came with no rows, and is written so; --part data-metadata adds those that it has here"
        ));
    }
    order.mode.inspect(|&mode| node.set("BM", tree::batch_number(mode)));
    order.update_sequence.then(|| node.set("URS", "TRUE"));
    Ok(node)
}
