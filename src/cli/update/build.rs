use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;

use self::keys::SigningKey;
use super::show::summary;
use crate::access::keys;
use crate::access::scope::Scope;
use crate::change::{BatchMode, Match};
use crate::cli::scope::Scoping;
use crate::cli::{Context, one_of};
use crate::model::error::{Exit, failed, usage};
use crate::model::text::counted;
use crate::output::{Format, verdict};
use crate::system::files::same_file;
use crate::update::manifest::{self, Defaults};
use crate::update::recipe::{Item, Objects, Recipe, Since};
use crate::update::{NodeOptions, Part, build};

/// Pack files or objects into a .pefx update
#[derive(Args)]
#[command(
    after_help = "Example:\n  pputil update build --manifest manifest.xml -o nsi.pefx\n  pputil -r DEV update build NSI -o full.pefx --update-sequence\n  pputil -r DEV update build NSI -o delta.pefx --since full.pefx"
)]
pub struct Build {
    /// Objects or folders
    #[arg(value_name = "OBJECT", required_unless_present = "manifest", conflicts_with = "manifest")]
    objects: Vec<String>,
    /// The update to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// An XML file that lists files, objects, removals and SQL steps
    #[arg(long, value_name = "FILE")]
    manifest: Option<PathBuf>,
    /// What of each object to carry
    #[arg(long, default_value = "data-metadata", value_parser = one_of::<Part>())]
    part: Part,
    /// What the update may do to the target's rows
    #[arg(long, value_name = "MODE", default_value = "sync", value_parser = one_of::<BatchMode>())]
    batch_mode: BatchMode,
    /// Find the target's elements by KEY, or by their unique key; files always go by code
    #[arg(long = "match", value_name = "BY", default_value = "key", value_parser = one_of::<Match>())]
    matched: Match,
    /// Have the target's sequence raised to the delivered keys
    #[arg(long)]
    update_sequence: bool,
    /// Add the objects that these refer to
    #[arg(long)]
    with_dependencies: bool,
    /// Carry only what changed since an earlier update or revision
    #[arg(long, value_name = "FILE|REVISION")]
    since: Option<String>,
    /// Sign it with the key saved for this certificate
    #[arg(long, value_name = "CERT_ID")]
    sign: Option<String>,
    #[command(flatten)]
    scoping: Scoping,
    /// Why, for the target's history
    #[arg(long, value_name = "TEXT")]
    comment: Option<String>,
}

impl Build {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        let options = NodeOptions {
            part: self.part,
            mode: self.batch_mode,
            update_sequence: self.update_sequence,
            matched: self.matched,
        };
        let since = self.since.map(|text| Since::parse(&text, Path::new("")));
        let mut recipe = match &self.manifest {
            Some(file) => manifest::read(Defaults { manifest: file, options, since: since.clone() })?,
            None => Recipe {
                items: self
                    .objects
                    .into_iter()
                    .map(|name| Item::Objects(Objects { name, options, since: since.clone(), renames: Vec::new() }))
                    .collect(),
                comment: None,
                scope: Scope::default(),
                with_dependencies: false,
            },
        };
        recipe.with_dependencies = self.with_dependencies;
        recipe.scope = Scope::from(self.scoping).or(recipe.scope);
        recipe.comment = self.comment.or(recipe.comment);
        if since.is_some() && !recipe.needs_repository() {
            bail!(
                usage("--since makes a delta of a repository's objects, and the manifest names none")
                    .hint("an update from files is always whole")
            );
        }
        if self.manifest.as_ref().is_some_and(|manifest| same_file(manifest, &self.output)) {
            bail!(
                failed(format!("{} is the manifest, and is not overwritten", self.output.display()))
                    .hint("name another file")
            );
        }
        super::super::fore::check_sources(output, &recipe)?;
        let session = recipe.needs_repository().then(|| context.reader()).transpose()?;
        let key = self.sign.as_deref().map(keys::load).transpose()?;
        key.iter().filter_map(SigningKey::warning).for_each(|warning| output.warn(&warning));
        let built = output.during("Building", || {
            build::build(session.as_ref().map(|session| &session.repository), &recipe, key.as_ref(), &self.output)
        })?;
        built.remarks.iter().for_each(|remark| output.remark(remark));
        built.skipped.iter().for_each(|reason| output.warn(&format!("skipped: {reason}")));
        let ended = |printed| verdict(printed, built.skipped.is_empty());
        let (name, bytes) = (self.output.display().to_string(), self.output.metadata()?.len());
        if output.format != Format::Table {
            return ended(output.record(&summary(
                &name,
                &built.update,
                built.update.signer.clone(),
                [("bytes", bytes.into())],
            )));
        }
        let (objects, rows) = (built.update.objects().count() as u64, built.update.row_count());
        ended(output.say(&format!(
            "Wrote {name}: {}, {}, {}",
            counted(objects, "object"),
            counted(rows, "row"),
            indicatif::HumanBytes(bytes)
        )))
    }
}
