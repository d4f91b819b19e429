use crate::model::error::failed;
use crate::model::settings::TEXT;
use crate::model::text::counted;
use crate::model::text::quoted;
use crate::output::print_file;
use crate::store::Repository;
use anyhow::{Result, bail};
use clap::Subcommand;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::{Value as Json, json};

use super::{Context, DryRun, done};
use crate::model::Named;
use crate::model::error::Exit;
use crate::model::structure::{Attribute, Class, Structure};
use crate::model::value::Type;
use crate::output::{Format, Output, print_json};
use crate::write::objects::{self, Summary};
use crate::write::rename;

#[derive(Subcommand)]
pub enum Command {
    /// List every object with its class and its number of rows
    #[command(after_help = "Example:\n  pputil -r PROD object list")]
    List,
    /// Show an object's structure
    #[command(after_help = "Example:\n  pputil -r PROD object show NSI/HS")]
    Show {
        /// Its path, or its id where that is unique
        object: String,
        /// Print an entry that it has kept from the platform's update, such as xml
        #[arg(long, value_name = "EXTENSION")]
        entry: Option<String>,
    },
    /// Make an assembly for units, a database for scripts' SQL, or a cube with its fact dimension
    #[command(after_help = "Example:\n  pputil -r DEV object create Code/TOOLS --class assembly")]
    Create {
        /// Its whole path
        object: String,
        /// What it is
        #[arg(long, value_parser = PossibleValuesParser::new(["assembly", "database", "cube"]).try_map(|name| Class::from_name(&name)))]
        class: Class,
    },
    /// Give an object or a folder another path; it travels as a rename
    #[command(after_help = "Example:\n  pputil -r DEV object rename Units NSI/Units")]
    Rename {
        /// Its path, or its id where that is unique
        object: String,
        /// Its whole new path
        new: String,
        #[command(flatten)]
        dry_run: DryRun,
    },
    /// Remove an object, or a folder with all in it; undo brings it back. An adopted table stays
    #[command(after_help = "Example:\n  pputil -r DEV object remove NSI/Old")]
    Remove {
        /// Its path, or its id where that is unique
        object: String,
        #[command(flatten)]
        dry_run: DryRun,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::List => {
                let repository = context.reader()?.repository;
                let summaries = repository
                    .paths()?
                    .into_iter()
                    .map(|path| objects::summary(&repository, path))
                    .collect::<Result<Vec<_>>>()?;
                let row = |summary: Summary| {
                    [summary.path.to_string().into(), summary.class.name().into(), summary.rows.into()]
                };
                done(output.list(
                    ["object", "class", "rows"],
                    summaries.into_iter().filter(|summary| summary.class != Class::Metadictionary).map(row),
                ))
            }
            Self::Show { object, entry: Some(extension) } => {
                done(print_entry(&context.reader()?.repository, &object, &extension))
            }
            Self::Show { object, entry: None } => {
                let repository = context.reader()?.repository;
                let summary = objects::summary(&repository, repository.resolve(&object)?)?;
                let structure = repository.object_at(&summary.path)?.map_or_else(
                    || Structure::new(summary.class, Vec::new()),
                    |object| repository.structure_now(object),
                );
                let table = repository.object_at(&summary.path)?.and_then(|object| repository.table_of(&object));
                done(show(output, &summary, &structure, table))
            }
            Self::Create { object, class } => {
                let session = context.writer()?;
                output.report(crate::create::object(&session.repository, session.user(), &object, class)?)
            }
            Self::Rename { object, new, dry_run } => {
                let session = context.writer()?;
                output.report(rename::rename(&session.repository, session.user(), &object, &new, dry_run.ending())?)
            }
            Self::Remove { object, dry_run } => {
                let session = context.writer()?;
                output.report(objects::remove(&session.repository, session.user(), &object, dry_run.ending())?)
            }
        }
    }
}

fn print_entry(repository: &Repository, name: &str, extension: &str) -> Result<()> {
    let path = repository.resolve(name)?;
    let structure = repository.object_at(&path)?.map(|object| object.structure);
    let kept = Vec::from_iter(structure.iter().flat_map(Structure::whole_entries));
    let Some((_, entry)) = kept.iter().find(|(known, _)| known.eq_ignore_ascii_case(extension.trim_start_matches('.')))
    else {
        let names = Vec::from_iter(kept.iter().map(|(known, _)| known.as_str())).join(", ");
        let hint = if kept.is_empty() {
            "only what came from the platform has entries".to_owned()
        } else {
            format!("it has {names}")
        };
        bail!(failed(format!("{path} has no entry {}", quoted(extension))).hint(hint));
    };
    print_file(&repository.entry_bytes(entry)?)
}

fn header(attribute: &Attribute) -> Option<&str> {
    attribute.column.as_ref().map(|column| column.header.as_str())
}

fn show(output: Output, summary: &Summary, structure: &Structure, table: Option<String>) -> Result<()> {
    let unique_key: Vec<&str> =
        structure.unique_columns().into_iter().map(|at| structure.attributes[at].id.as_str()).collect();
    if output.format == Format::Json {
        let attribute = |attribute: &Attribute| {
            json!({"id": attribute.id, "type": attribute.ty.name(), "declared": attribute.declared, "required": attribute.required,
                   "role": attribute.role.map(Named::name), "header": header(attribute),
                   "refers_to": attribute.refers_to.as_ref().map(ToString::to_string)})
        };
        let description = json!({
            "object": summary.path.as_str(), "class": summary.class.name(), "rows": summary.rows, "unique_key": unique_key,
            "attributes": structure.attributes.iter().map(attribute).collect::<Json>(),
            "table": table, "adopted": structure.adopted, "constraints": structure.constraints, "settings": structure.settings.shown_entries(), "labels": structure.labels,
            "platform": structure.descent.as_ref().map(|descent| json!({
                "class": descent.class.to_string(), "class_number": descent.class.0, "id": descent.identity.id, "key": descent.identity.key, "made": descent.made,
                "entries": structure.whole_entries().map(|(extension, entry)| json!({"extension": extension, "bytes": entry.size, "sha256": entry.sha256})).collect::<Json>(),
            })),
        });
        return print_json(&description);
    }
    if output.format == Format::Table {
        let code = (!unique_key.is_empty()).then(|| unique_key.join(", "));
        let mut fields = vec![
            ("object", summary.path.as_str().into()),
            ("class", summary.class.name().into()),
            ("rows", summary.rows.into()),
            ("unique key", code.into()),
            ("table", table.into()),
            ("adopted", structure.adopted.as_deref().into()),
        ];
        fields.extend(
            structure.constraints.iter().map(|(id, expression)| ("constraint", format!("{id}: {expression}").into())),
        );
        fields.extend(
            structure
                .references()
                .map(|(at, target)| ("reference", format!("{}: {target}", structure.attributes[at].id).into())),
        );
        if let Some(descent) = &structure.descent {
            let (id, key) =
                (&descent.identity.id, descent.identity.key.map(|key| format!(", key {key}")).unwrap_or_default());
            fields.push(("platform", format!("{} {id}{key}", descent.class).into()));
            fields.push(("update made", descent.made.as_deref().into()));
            fields.extend(
                structure.whole_entries().map(|(extension, entry)| {
                    ("entry", format!("{extension}, {}", counted(entry.size, "byte")).into())
                }),
            );
        }
        let mut settings = structure.settings.shown_entries();
        settings
            .entry(TEXT.to_owned())
            .and_modify(|text| *text = counted(text.lines().count() as u64, "line") + "; `pputil unit show` prints it");
        fields.extend(settings.iter().chain(&structure.labels).map(|(id, value)| (id.as_str(), value.as_str().into())));
        output.record(&fields)?;
    }
    if summary.class.has_rows() || output.format == Format::Csv { list_attributes(output, structure) } else { Ok(()) }
}

pub fn list_attributes(output: Output, structure: &Structure) -> Result<()> {
    let (text, flag) = (Type::Text, Type::Boolean);
    let mut listing = output.listing([
        ("id", text),
        ("type", text),
        ("declared", flag),
        ("required", flag),
        ("role", text),
        ("header", text),
    ])?;
    for attribute in &structure.attributes {
        let (id, ty, role) = (attribute.id.as_str(), attribute.ty.name(), attribute.role.map(Named::name));
        listing.row(&[
            id.into(),
            ty.into(),
            attribute.declared.into(),
            attribute.required.into(),
            role.into(),
            header(attribute).into(),
        ])?;
    }
    listing.finish()
}
