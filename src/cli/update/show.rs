//! Describes an update.

use anyhow::Result;

use crate::access::keys::Signer;
use crate::model::Named;
use crate::model::settings::Settings;
use crate::model::value::{Type, Value};
use crate::output::{Format, Output};
use crate::update::Lacking;
use crate::update::origin::{By, Only, Origin};
use crate::update::pefx::Package;
use crate::update::{Node, Update};

pub fn summary<'a>(
    file: &'a str,
    update: &'a Update,
    signer: Option<Signer>,
    rest: impl IntoIterator<Item = (&'a str, Value<'a>)>,
) -> Vec<(&'a str, Value<'a>)> {
    let common = [
        ("file", file.into()),
        ("created", update.created.as_deref().into()),
        ("comment", update.comment.as_deref().into()),
        ("objects", (update.objects().count() as u64).into()),
        ("rows", update.row_count().into()),
        ("signer", signer.as_ref().map(ToString::to_string).into()),
        ("public_key", signer.map(|signer| signer.key.fingerprint()).into()),
    ];
    let expires = update.scope.expires.map(|time| time.to_string());
    common
        .into_iter()
        .chain(rest)
        .chain([("target", update.scope.target_list().into()), ("expires", expires.into())])
        .collect()
}

const COLUMNS: [(&str, Type); 17] = [
    ("object", Type::Text),
    ("class", Type::Text),
    ("part", Type::Text),
    ("batch_mode", Type::Text),
    ("rows", Type::Text),
    ("delta", Type::Boolean),
    ("update_sequence", Type::Boolean),
    ("sql", Type::Text),
    ("signer", Type::Text),
    ("match", Type::Text),
    ("target", Type::Text),
    ("expires", Type::Text),
    ("name", Type::Text),
    ("depends_on", Type::Text),
    ("author", Type::Text),
    ("release", Type::Text),
    ("made", Type::Text),
];
/// The columns after these are only in the platform's updates.
const OWN_COLUMNS: usize = 12;
/// A table for people has the rest above it or below it.
const OWN_FOR_PEOPLE: &[&str] = &["object", "class", "part", "batch_mode", "rows", "delta", "update_sequence", "match"];
const PLATFORMS_FOR_PEOPLE: &[&str] = &["object", "class", "part", "batch_mode", "rows", "name"];

type Fields<'a> = Vec<(&'static str, Value<'a>)>;

/// What is printed for people under the table.
#[derive(Default)]
struct Below {
    notes: Vec<String>,
    texts: Vec<String>,
    sql_steps: usize,
}

impl Below {
    fn text<'a>(&mut self, heading: String, text: &'a str) -> (&'static str, Value<'a>) {
        self.texts.push(format!("{heading}\n{}", text.replace('\t', "    ")));
        ("sql", text.into())
    }
}

fn origin_fields(origin: &Origin) -> Fields<'_> {
    let fields = [
        ("author", &origin.author),
        ("workstation", &origin.workstation),
        ("release", &origin.release),
        ("made", &origin.made),
    ];
    fields.map(|(name, text)| (name, text.as_deref().into())).into()
}

pub fn show(output: Output, package: &Package) -> Result<()> {
    let update = &package.update;
    let origin = update.origin.as_ref().map(origin_fields).unwrap_or_default();
    let mut columns = COLUMNS[..if update.origin.is_some() { COLUMNS.len() } else { OWN_COLUMNS }].to_vec();
    if output.format == Format::Table {
        let unsupported = update.nodes.iter().filter_map(Node::unsupported).count() as u64;
        let rest = [
            ("unsupported", Some(unsupported).filter(|&count| count > 0).into()),
            ("digest", package.digest.as_str().into()),
        ];
        output.record(&summary(
            &package.name,
            update,
            package.signer().cloned(),
            rest.into_iter().chain(origin.clone()),
        ))?;
        let shown = if update.origin.is_some() { PLATFORMS_FOR_PEOPLE } else { OWN_FOR_PEOPLE };
        columns.retain(|(name, _)| shown.contains(name));
    }
    let common = [
        ("signer", package.signer().map(ToString::to_string).into()),
        ("target", update.scope.target_list().into()),
        ("expires", update.scope.expires.map(|time| time.to_string()).into()),
    ];
    let (mut listing, mut below) = (output.listing(columns.iter().copied())?, Below::default());
    for node in &update.nodes {
        let mut fields = node_fields(node, &mut below);
        fields.extend(update.origin.iter().flat_map(|origin| platform_fields(origin, node, &mut below)));
        let cell = |(name, _): &(&str, Type)| {
            fields.iter().chain(&common).chain(&origin).find(|field| field.0 == *name).map(|field| field.1.clone())
        };
        listing.row(&Vec::from_iter(columns.iter().map(cell).map(Option::unwrap_or_default)))?;
    }
    listing.finish()?;
    output.say(&[below.notes, below.texts].concat().join("\n"))
}

fn node_fields<'a>(node: &'a Node, below: &mut Below) -> Fields<'a> {
    match node {
        Node::Object(node) => {
            let (path, options) = (&node.path, node.options);
            below.notes.extend(node.former.first().map(|former| format!("{path}: was {former}")));
            below.notes.extend(node.as_of.map(|date| format!("{path}: from {date} on")));
            below.notes.extend(
                node.renames.iter().map(|rename| format!("{path}: {} is renamed to {}", rename.from, rename.to)),
            );
            vec![
                ("object", path.as_str().into()),
                ("class", node.structure.class.name().into()),
                ("part", options.part.name().into()),
                ("batch_mode", options.mode.name().into()),
                ("rows", node.rows.as_ref().map(|rows| rows.count).into()),
                ("delta", node.is_delta().into()),
                ("update_sequence", options.update_sequence.into()),
                ("match", node.matched(None).name().into()),
            ]
        }
        Node::Unsupported(node) => {
            let part = if matches!(node.kind, Lacking::Rights) { "rights" } else { "unsupported" };
            vec![("object", node.path.as_str().into()), ("class", node.class.as_str().into()), ("part", part.into())]
        }
        Node::Remove(path) => vec![("object", path.as_str().into()), ("class", "removal".into())],
        Node::Fore(step) => {
            let text = below.text(format!("// Fore step {}", step.name), &step.unit.text);
            vec![("object", step.name.as_str().into()), ("class", "fore".into()), text]
        }
        Node::Sql(sql) => {
            below.sql_steps += 1;
            let (name, engine) =
                (format!("SQL step {}", below.sql_steps), sql.only_for.map(|driver| format!(", for {driver}")));
            let text = below.text(format!("-- {name}{}", engine.unwrap_or_default()), &sql.text);
            vec![("object", name.into()), ("class", "sql".into()), text]
        }
    }
}

/// What a reviewer would otherwise need the platform to see.
fn platform_fields<'a>(origin: &'a Origin, node: &'a Node, below: &mut Below) -> Fields<'a> {
    let (path, object) = match node {
        Node::Object(object) => (&object.path, Ok(Some(object))),
        Node::Unsupported(node) => match &node.kind {
            Lacking::Object(kept) => (&node.path, kept.as_ref().map(Some)),
            _ => (&node.path, Ok(None)),
        },
        _ => return Vec::new(),
    };
    let Some(about) = origin.nodes.get(path.folded()) else { return Vec::new() };
    let needs = Some(about.depends_on.join(", ")).filter(|list| !list.is_empty());
    let binding = object.ok().flatten().and_then(|object| object.binding);
    let notes = [
        needs.as_ref().map(|list| format!("depends on {list}")),
        about.unread.as_ref().map(|reason| format!("cannot be read: {reason}")),
        object.err().map(|reason| format!("cannot be kept: {reason}")),
        binding.filter(|binding| binding.by == By::Key).map(|_| "is found by its key".to_owned()),
        binding
            .and_then(|binding| binding.only)
            .map(|only| format!("is only {}", if only == Only::Create { "created" } else { "updated" })),
    ];
    below.notes.extend(notes.into_iter().flatten().map(|note| format!("{}: {note}", path.id())));
    let text = match object.ok().flatten().map(|object| &object.structure.settings) {
        Some(Settings::Unit(unit)) => Some(below.text(format!("// Unit {path}"), &unit.text)),
        Some(Settings::Query(query)) => Some(below.text(format!("-- Query {path}"), &query.sql)),
        _ => None,
    };
    [("name", about.name.as_deref().into()), ("depends_on", needs.into())].into_iter().chain(text).collect()
}
