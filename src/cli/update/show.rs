//! Describes an update.

use anyhow::Result;

use crate::access::keys::Signer;
use crate::model::Named;
use crate::model::value::{Type, Value};
use crate::output::{Format, Output};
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

pub fn show(output: Output, package: &Package) -> Result<()> {
    let update = &package.update;
    let for_people = output.format == Format::Table;
    if for_people {
        output.record(&summary(
            &package.name,
            update,
            package.signer().cloned(),
            [("digest", package.digest.as_str().into())],
        ))?;
    }
    let (text, flag) = (Type::Text, Type::Boolean);
    let columns = [
        ("object", text),
        ("class", text),
        ("part", text),
        ("batch_mode", text),
        ("rows", text),
        ("delta", flag),
        ("update_sequence", flag),
        ("sql", text),
        ("signer", text),
        ("match", text),
        ("target", text),
        ("expires", text),
    ];
    let is_shown = |at: &usize| !for_people || !["sql", "signer", "target", "expires"].contains(&columns[*at].0);
    let shown: Vec<usize> = (0..columns.len()).filter(is_shown).collect();
    let mut listing = output.listing(shown.iter().map(|&at| columns[at]))?;
    let (mut steps, mut notes, mut sql_steps) = (Vec::new(), Vec::new(), 0);
    for node in &update.nodes {
        let mut row: Vec<Value> = match node {
            Node::Object(node) => {
                let (options, rows) = (node.options, node.rows.as_ref().map(|rows| rows.count));
                let names = [node.path.as_str(), node.structure.class.name(), options.part.name(), options.mode.name()];
                names
                    .map(Value::from)
                    .into_iter()
                    .chain([rows.into(), node.is_delta().into(), options.update_sequence.into()])
                    .collect()
            }
            Node::Unsupported { path, class } => {
                vec![path.as_str().into(), class.as_str().into(), "unsupported".into()]
            }
            Node::Remove(path) => vec![path.as_str().into(), "removal".into()],
            Node::Fore(step) => {
                steps.push(format!("// Fore step {}\n{}", step.name, step.unit.text.replace('\t', "    ")));
                [
                    vec![step.name.as_str().into(), "fore".into()],
                    vec![Value::Null; 5],
                    vec![step.unit.text.as_str().into()],
                ]
                .concat()
            }
            Node::Sql(sql) => {
                sql_steps += 1;
                let engine = sql.only_for.map(|driver| format!(", for {driver}")).unwrap_or_default();
                steps.push(format!("-- SQL step {}{engine}\n{}", sql_steps, sql.text.replace('\t', "    ")));
                [
                    vec![format!("SQL step {sql_steps}").into(), "sql".into()],
                    vec![Value::Null; 5],
                    vec![sql.text.as_str().into()],
                ]
                .concat()
            }
        };
        row.resize(columns.len() - 4, Value::Null);
        row.push(package.signer().map(ToString::to_string).into());
        let object = if let Node::Object(node) = node { Some(node) } else { None };
        row.push(object.map(|node| node.matched(None).name()).into());
        row.extend([update.scope.target_list().into(), update.scope.expires.map(|time| time.to_string()).into()]);
        if let Some(node) = object {
            notes.extend(node.former.first().map(|former| format!("{}: was {former}", node.path)));
            notes.extend(node.as_of.map(|date| format!("{}: from {date} on", node.path)));
            notes.extend(
                node.renames.iter().map(|rename| format!("{}: {} is renamed to {}", node.path, rename.from, rename.to)),
            );
        }
        listing.row(&Vec::from_iter(shown.iter().map(|&at| row[at].clone())))?;
    }
    listing.finish()?;
    output.say(&[notes, steps].concat().join("\n"))
}
