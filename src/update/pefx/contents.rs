//! `update.xml`: everything about an update but its rows.

use crate::model::limits::{self, SOURCE_BYTES};
use crate::model::settings::Unit;
use crate::update::ForeStep;
use crate::update::SqlStep;
use anyhow::{Context, Result, bail, ensure};

use crate::access::keys::Signer;
use crate::access::scope::Scope;
use crate::change::lineage::{Lineage, Mark};
use crate::change::{BatchMode, Match, Rename};
use crate::model::checksum::Checksum;
use crate::model::error::newer_format;
use crate::model::limits::ROWS_PER_OBJECT;
use crate::model::path::ObjectPath;
use crate::model::structure::{Attribute, Structure};
use crate::model::value::{Type, parse_date};
use crate::model::xml::Element;
use crate::update::{Node, NodeOptions, ObjectNode, Part, Rows, Update};

const FORMAT_VERSION: i64 = 2;

/// The earliest version that can say it all, so that an earlier pputil takes whatever it can apply rightly.
fn version_for(update: &Update) -> i64 {
    let is_new = |attribute: &Attribute| attribute.refers_to.is_some() || attribute.ty == Type::Blob;
    let needs_2 = |node: &ObjectNode| {
        !node.structure.class.is_of_version_1()
            || !node.structure.labels.is_empty()
            || node.structure.descent.is_some()
            || node.options.matched == Match::Code
            || !node.former.is_empty()
            || node.structure.attributes.iter().any(is_new)
    };
    let has_new_steps =
        update.nodes.iter().any(|node| matches!(node, Node::Sql(SqlStep { only_for: Some(_), .. }) | Node::Fore(_)));
    if has_new_steps || update.scope.is_limited() || update.objects().any(needs_2) { 2 } else { 1 }
}

pub fn to_xml(update: &Update) -> Element {
    let root = Element::new("Update")
        .with("Format", version_for(update))
        .with_some("Created", update.created.as_ref())
        .with_some("Comment", update.comment.as_ref());
    let root = update.scope.add_to(root);
    let signer = update.signer.iter().map(Signer::to_xml);
    update.nodes.iter().fold(signer.fold(root, Element::with_child), |root, node| {
        root.with_child(match node {
            Node::Object(object) => object_to_xml(object),
            Node::Sql(sql) => Element::new("Sql").with_some("For", sql.only_for).with_text(&sql.text),
            Node::Fore(ForeStep { name, unit }) => Element::new("Fore")
                .with("Name", name)
                .with("References", unit.references.join(","))
                .with("Text", &unit.text),
            // pputil builds only what it has, so this is never in a file.
            Node::Unsupported(node) => Element::new("Unsupported").with("Path", &node.path),
            Node::Remove(path) => Element::new("Remove").with("Path", path),
        })
    })
}

fn marks_to_xml<'m>(name: &str, marks: impl IntoIterator<Item = &'m Mark>) -> Element {
    Element::new(name).with_text(marks.into_iter().map(Mark::to_string).collect::<Vec<_>>().join(" "))
}

fn object_to_xml(node: &ObjectNode) -> Element {
    let mut element = Element::new("Object")
        .with("Path", &node.path)
        .with("Part", node.options.part)
        .with("BatchMode", node.options.mode)
        .with_flag("UpdateSequence", node.options.update_sequence)
        .with_some("Match", Some(node.options.matched).filter(|&matched| matched != Match::Key))
        .with_some("AsOf", node.as_of)
        .with_flag("Excerpt", node.is_excerpt)
        .with_child(node.structure.to_xml());
    element.children.extend(
        node.renames.iter().map(|rename| Element::new("Rename").with("From", &rename.from).with("To", &rename.to)),
    );
    element.children.extend(node.former.iter().map(|path| Element::new("Former").with("Path", path)));
    element.children.extend(
        node.lineage.iter().map(|lineage| marks_to_xml("Revisions", &lineage.known).with("Head", lineage.head)),
    );
    if let Some(rows) = &node.rows {
        let mut entry = Element::new("Rows")
            .with("Entry", &rows.entry)
            .with_checksum(&rows.checksum)
            .with("Count", rows.count)
            .with("LargestId", rows.largest_id)
            .with_flag("Verified", rows.verified);
        entry.children.extend(rows.since.iter().map(|since| marks_to_xml("Since", since)));
        element.children.push(entry);
    }
    element
}

/// The version comes first, so that a newer file is refused for that and not for what is new in it.
pub fn check_version(root: &Element) -> Result<()> {
    match root.number("Format")?.filter(|_| root.is("Update")) {
        Some(version) if version > FORMAT_VERSION => bail!(newer_format("the update", version, FORMAT_VERSION)),
        Some(1..) => Ok(()),
        _ => bail!("its update.xml is not pputil's"),
    }
}

pub fn signer(root: &Element) -> Result<Option<Signer>> {
    root.child("Signer").map(Signer::from_xml).transpose()
}

pub fn from_xml(root: &Element) -> Result<Update> {
    root.allow(&["Format", "Created", "Comment", "Target", "Expires"], &["Signer", "Object", "Sql", "Fore", "Remove"])?;
    let node = |element: &Element| {
        Ok(match element.name.as_str() {
            "Sql" => Node::Sql(SqlStep { text: element.text.clone(), only_for: element.named("For")? }),
            "Fore" => {
                let unit = Unit {
                    text: element.required("Text")?.to_owned(),
                    references: Unit::split_references(element.get("References").unwrap_or_default()),
                };
                // A source in a one-byte encoding grows as UTF-8.
                ensure!(unit.text.len() <= 3 * SOURCE_BYTES, limits::past("a Fore step", SOURCE_BYTES));
                Node::Fore(ForeStep { name: element.required("Name")?.to_owned(), unit })
            }
            "Remove" => Node::Remove(ObjectPath::parse(element.required("Path")?)?),
            _ => Node::Object(Box::new(object_from_xml(element)?)),
        })
    };
    let nodes = root.children.iter().filter(|child| !child.is("Signer")).map(node).collect::<Result<_>>()?;
    let update = Update {
        created: root.get("Created").map(str::to_owned),
        comment: root.get("Comment").map(str::to_owned),
        signer: signer(root)?,
        scope: Scope::read(root)?,
        origin: None,
        nodes,
    };
    if let Some(path) = update.repeated_path() {
        bail!("it holds {path} twice");
    }
    Ok(update)
}

fn marks<T: FromIterator<Mark>>(element: &Element) -> Result<T> {
    element.text.split_whitespace().map(Mark::parse).collect()
}

fn object_from_xml(element: &Element) -> Result<ObjectNode> {
    element.allow(
        &["Path", "Part", "BatchMode", "UpdateSequence", "Match", "AsOf", "Excerpt"],
        &["Structure", "Revisions", "Rename", "Former", "Rows"],
    )?;
    let rename = |rename: &Element| {
        anyhow::Ok(Rename { from: rename.required("From")?.to_owned(), to: rename.required("To")?.to_owned() })
    };
    let lineage = |revisions: &Element| {
        anyhow::Ok(Lineage { head: Mark::parse(revisions.required("Head")?)?, known: marks(revisions)? })
    };
    let node = ObjectNode {
        path: ObjectPath::parse(element.required("Path")?)?,
        former: element
            .children_named("Former")
            .map(|former| ObjectPath::parse(former.required("Path")?))
            .collect::<Result<_>>()?,
        options: NodeOptions {
            part: element.required_named("Part")?,
            mode: element.required_named("BatchMode")?,
            update_sequence: element.flag("UpdateSequence")?.unwrap_or(false),
            matched: element.named("Match")?.unwrap_or(Match::Key),
        },
        structure: Structure::from_xml(element.child("Structure").context("an object has no structure")?)?,
        lineage: element.child("Revisions").map(lineage).transpose()?,
        renames: element.children_named("Rename").map(rename).collect::<Result<_>>()?,
        as_of: element.read("AsOf", |text| parse_date(text).context("it is no date"))?,
        is_excerpt: element.flag("Excerpt")?.unwrap_or(false),
        rows: element.child("Rows").map(rows_from_xml).transpose()?,
        binding: None,
    };
    ensure!(
        node.rows.iter().all(|rows| rows.count <= ROWS_PER_OBJECT),
        "{} has more rows than the limit of {ROWS_PER_OBJECT}",
        node.path
    );
    ensure!(!node.structure.is_adopted(), "{} names a table of the application's", node.path);
    let needs_rows = node.structure.class.has_rows() && node.options.part != Part::Metadata;
    ensure!(node.rows.is_some() == needs_rows, "the rows of {} do not match its part", node.path);
    ensure!(
        !node.is_delta() || node.options.mode != BatchMode::Override,
        "{} is a delta, which cannot be override",
        node.path
    );
    Ok(node)
}

fn rows_from_xml(element: &Element) -> Result<Rows> {
    const INCOMPLETE: &str = "<Rows> is incomplete";
    Ok(Rows {
        entry: element.required("Entry")?.to_owned(),
        checksum: Checksum::of_element(element)?.context(INCOMPLETE)?,
        count: element.number("Count")?.context(INCOMPLETE)?,
        largest_id: element.number("LargestId")?.context(INCOMPLETE)?,
        since: element.child("Since").map(marks).transpose()?,
        verified: element.flag("Verified")?.unwrap_or(false),
    })
}
