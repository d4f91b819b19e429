use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, Subcommand};

use super::{Context, done, one_of};
use crate::access::keys::{self, Signer};
use crate::access::vault::Vault;
use crate::change::{BatchMode, OnConflict};
use crate::model::Named;
use crate::model::error::{Exit, refused};
use crate::model::text::counted;
use crate::model::value::{Type, Value};
use crate::output::{Format, Output};
use crate::road::report::Ending;
use crate::update::build::{self, Item, Recipe, Since};
use crate::update::pefx::Package;
use crate::update::{Node, NodeOptions, Part, Update, apply, manifest};

#[derive(Subcommand)]
pub enum Command {
    Build(Build),
    /// List what an update holds, and print its SQL
    #[command(after_help = "Example:\n  pputil update show hs.pefx")]
    Show {
        /// The update
        file: PathBuf,
    },
    /// Check that an update is whole, and name its signer
    #[command(after_help = "Example:\n  pputil update verify hs.pefx")]
    Verify {
        /// The update
        file: PathBuf,
    },
    /// Report what applying would do, and write nothing
    #[command(after_help = "Example:\n  pputil -r PROD update plan hs.pefx --rows")]
    Plan {
        /// The update
        file: PathBuf,
        /// Exit with 3 if anything would change
        #[arg(long)]
        exit_code: bool,
        /// Show every change and conflict, cell by cell
        #[arg(long)]
        rows: bool,
        #[command(flatten)]
        applying: Applying,
    },
    /// Merge an update into the repository, whole or not at all
    #[command(after_help = "Example:\n  pputil -r PROD update apply hs.pefx --update-sequence")]
    Apply {
        /// The update
        file: PathBuf,
        #[command(flatten)]
        applying: Applying,
    },
}

/// Pack objects into a .pefx file
#[derive(Args)]
#[command(
    after_help = "Example:\n  pputil -r DEV update build NSI -o full.pefx --update-sequence\n  pputil -r DEV update build NSI -o delta.pefx --since full.pefx"
)]
pub struct Build {
    /// Objects or folders
    #[arg(value_name = "OBJECT", required_unless_present = "manifest", conflicts_with = "manifest")]
    objects: Vec<String>,
    /// The update to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// An XML file that lists objects, removals and SQL steps
    #[arg(long, value_name = "FILE")]
    manifest: Option<PathBuf>,
    /// What of each object to carry
    #[arg(long, default_value = "data-metadata", value_parser = one_of::<Part>())]
    part: Part,
    /// What the update may do to the target's rows
    #[arg(long, value_name = "MODE", default_value = "sync", value_parser = one_of::<BatchMode>())]
    batch_mode: BatchMode,
    /// Have the target's sequence raised to the delivered keys
    #[arg(long)]
    update_sequence: bool,
    /// Carry only what changed since an earlier update or revision
    #[arg(long, value_name = "FILE|REVISION")]
    since: Option<String>,
    /// Sign it with the key saved for this certificate
    #[arg(long, value_name = "CERT_ID")]
    sign: Option<String>,
    /// Why, for the target's history
    #[arg(long, value_name = "TEXT")]
    comment: Option<String>,
}

#[derive(Args)]
pub struct Applying {
    /// What to do where both sides changed one thing
    #[arg(long, value_name = "CHOICE", default_value = "stop", value_parser = one_of::<OnConflict>())]
    on_conflict: OnConflict,
    /// Use this mode in place of the update's own
    #[arg(long, value_name = "MODE", value_parser = one_of::<BatchMode>())]
    batch_mode: Option<BatchMode>,
    /// Raise the sequence to the delivered keys and versions
    #[arg(long)]
    update_sequence: bool,
    /// Take an update older than the last, and so take newer changes back
    #[arg(long)]
    allow_older: bool,
    /// Take an update with no signature, where one is required
    #[arg(long)]
    allow_unsigned: bool,
    /// Leave out objects of classes that pputil does not have, and exit with 3
    #[arg(long)]
    skip_unsupported: bool,
}

impl Applying {
    pub fn options(&self) -> apply::Options {
        apply::Options {
            choice: self.on_conflict,
            mode: self.batch_mode,
            update_sequence: self.update_sequence,
            allow_older: self.allow_older,
            allow_unsigned: self.allow_unsigned,
            skip_unsupported: self.skip_unsupported,
        }
    }
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Build(build) => done(build.run(context)),
            Self::Show { file } => done(show(output, &Package::open(&file)?)),
            Self::Verify { file } => {
                let package = Package::open(&file)?;
                package.verify()?;
                done(output.record(&summary(
                    &package.name,
                    &package.update,
                    verified_signer(&package)?,
                    ("status", "whole".into()),
                )))
            }
            Self::Plan { file, exit_code, rows, applying } => {
                let session = context.reader()?;
                let package = Package::open(&file)?;
                let plan = || {
                    apply::apply(
                        &session.repository,
                        session.user(),
                        &package,
                        applying.options(),
                        Ending::DryRun,
                        rows,
                    )
                };
                let report = output.during("Planning", plan)?;
                let is_pending = exit_code && report.has_changes();
                output.report(report).map(|exit| if is_pending { Exit::Attention } else { exit })
            }
            Self::Apply { file, applying } => {
                let session = context.writer()?;
                let package = Package::open(&file)?;
                let apply = || {
                    apply::apply(
                        &session.repository,
                        session.user(),
                        &package,
                        applying.options(),
                        Ending::Commit,
                        false,
                    )
                };
                output.report(output.during("Applying", apply)?)
            }
        }
    }
}

impl Build {
    fn run(self, context: &Context) -> Result<()> {
        let (output, session) = (context.output(), context.reader()?);
        let options = NodeOptions { part: self.part, mode: self.batch_mode, update_sequence: self.update_sequence };
        let since = self.since.map(|text| Since::parse(&text, Path::new("")));
        let mut recipe = match &self.manifest {
            Some(file) => manifest::read(file, options, since.as_ref())?,
            None => Recipe {
                items: self
                    .objects
                    .into_iter()
                    .map(|name| Item::Objects { name, options, since: since.clone() })
                    .collect(),
                comment: None,
            },
        };
        recipe.comment = self.comment.or(recipe.comment);
        let key = self.sign.as_deref().map(keys::load).transpose()?;
        if let Some(certificate) = key.as_ref().and_then(|key| key.certificate.as_ref()) {
            certificate
                .warning()
                .inspect(|warning| output.warn(&format!("the certificate of {} {warning}", certificate.subject)));
        }
        let built =
            output.during("Building", || build::build(&session.repository, &recipe, key.as_ref(), &self.output))?;
        built.warnings.iter().for_each(|warning| output.warn(warning));
        let (name, bytes) = (self.output.display().to_string(), self.output.metadata()?.len());
        if output.format != Format::Table {
            return output.record(&summary(&name, &built.update, built.update.signer.clone(), ("bytes", bytes.into())));
        }
        let (objects, rows) = (built.update.objects().count() as u64, built.update.row_count());
        output.say(&format!(
            "Wrote {name}: {}, {}, {}",
            counted(objects, "object"),
            counted(rows, "row"),
            indicatif::HumanBytes(bytes)
        ))
    }
}

/// A signature that was added with another tool names no signer, so the certificates that this account has seen are tried.
fn verified_signer(package: &Package) -> Result<Option<Signer>> {
    let Some((bytes, signature)) = package.signed().filter(|_| package.signer().is_none()) else {
        return Ok(package.signer().cloned());
    };
    let mut seen = Vault::load()?
        .certificates
        .into_iter()
        .filter_map(|(id, known)| Some(Signer { id, subject: Some(known.subject), key: known.key.ok()? }));
    let unknown = || {
        refused(format!("the signature of {} fits no certificate that is known here", package.name))
            .hint("`update plan` checks it against a repository's")
    };
    Ok(Some(seen.find(|signer| signer.key.verifies(bytes, signature)).ok_or_else(unknown)?))
}

fn summary<'a>(
    file: &'a str,
    update: &'a Update,
    signer: Option<Signer>,
    last: (&'a str, Value<'a>),
) -> Vec<(&'a str, Value<'a>)> {
    vec![
        ("file", file.into()),
        ("created", update.created.as_deref().into()),
        ("comment", update.comment.as_deref().into()),
        ("objects", (update.objects().count() as u64).into()),
        ("rows", update.row_count().into()),
        ("signer", signer.as_ref().map(ToString::to_string).into()),
        ("key", signer.map(|signer| signer.key.fingerprint()).into()),
        last,
    ]
}

fn show(output: Output, package: &Package) -> Result<()> {
    let update = &package.update;
    let for_people = output.format == Format::Table;
    if for_people {
        output.record(&summary(
            &package.name,
            update,
            package.signer().cloned(),
            ("digest", package.digest.as_str().into()),
        ))?;
    }
    let (text, flag) = (Type::Text, Type::Boolean);
    let columns = [
        ("object", text),
        ("class", text),
        ("part", text),
        ("mode", text),
        ("rows", text),
        ("delta", flag),
        ("sequence", flag),
        ("sql", text),
        ("signer", text),
    ];
    let shown = columns.len() - if for_people { 2 } else { 0 };
    let mut listing = output.listing(columns.into_iter().take(shown))?;
    let mut steps = Vec::new();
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
            Node::Sql(sql) => {
                steps.push(format!("-- SQL step {}\n{}", steps.len() + 1, sql.replace('\t', "    ")));
                [
                    vec![format!("SQL step {}", steps.len()).into(), "sql".into()],
                    vec![Value::Null; 5],
                    vec![sql.as_str().into()],
                ]
                .concat()
            }
        };
        row.resize(columns.len() - 1, Value::Null);
        row.push(package.signer().map(ToString::to_string).into());
        row.truncate(shown);
        listing.row(&row)?;
    }
    listing.finish()?;
    output.say(&steps.join("\n"))
}
