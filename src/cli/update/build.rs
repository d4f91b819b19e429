use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;

use self::keys::SigningKey;
use super::show::summary;
use crate::access::keys;
use crate::access::scope::Scope;
use crate::change::{BatchMode, Match};
use crate::cli::done;
use crate::cli::scope::Scoping;
use crate::cli::{Context, one_of};
use crate::model::error::{Exit, failed, usage};
use crate::model::named_enum;
use crate::model::text::counted;
use crate::output::Output;
use crate::output::{Format, verdict};
use crate::system::files::has_extension;
use crate::system::files::same_file;
use crate::update::manifest::{self, Defaults};
use crate::update::platform::{self, Order, Written};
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
    /// Whose layout to write. The platform's is for objects that came from it, and keeps each one's part and mode
    #[arg(long, default_value = "pputil", value_parser = one_of::<Layout>())]
    layout: Layout,
    /// What of each object to carry [default: data-metadata]
    #[arg(long, value_parser = one_of::<Part>())]
    part: Option<Part>,
    /// What the update may do to the target's rows [default: sync]
    #[arg(long, value_name = "MODE", value_parser = one_of::<BatchMode>())]
    batch_mode: Option<BatchMode>,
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

named_enum! {
    Layout {
        Own = "pputil",
        Platform = "platform",
    }
}

fn say_wrote(output: Output, name: &str, objects: u64, rows: u64, bytes: u64) -> Result<()> {
    output.say(&format!(
        "Wrote {name}: {}, {}, {}",
        counted(objects, "object"),
        counted(rows, "row"),
        indicatif::HumanBytes(bytes)
    ))
}

impl Build {
    fn write_platforms(self, context: &Context) -> Result<()> {
        let flags = [
            (self.manifest.is_some(), "--manifest"),
            (self.since.is_some(), "--since"),
            (self.sign.is_some(), "--sign"),
            (self.matched == Match::Code, "--match code"),
            (Scope::from(self.scoping).is_limited(), "--target or --expires"),
        ];
        if let Some((_, flag)) = flags.iter().find(|(is_given, _)| *is_given) {
            bail!(usage(format!("the platform's layout has no place for {flag}")).hint("leave out that, or --layout"));
        }
        let (output, session) = (context.output(), context.reader()?);
        let order = Order {
            names: &self.objects,
            part: self.part,
            mode: self.batch_mode,
            update_sequence: self.update_sequence,
            with_dependencies: self.with_dependencies,
            comment: self.comment.as_deref(),
        };
        let Written { objects, rows, warnings } =
            output.during("Building", || platform::write(&session.repository, &order, &self.output))?;
        warnings.iter().for_each(|warning| output.warn(warning));
        let (name, bytes) = (self.output.display().to_string(), self.output.metadata()?.len());
        match output.format {
            Format::Table => say_wrote(output, &name, objects, rows, bytes),
            _ => output.record(&[
                ("file", name.into()),
                ("objects", objects.into()),
                ("rows", rows.into()),
                ("bytes", bytes.into()),
            ]),
        }
    }

    pub fn run(self, context: &Context) -> Result<Exit> {
        if self.layout == Layout::Platform {
            return done(self.write_platforms(context));
        }

        let output = context.output();
        let options = NodeOptions {
            part: self.part.unwrap_or(Part::DataMetadata),
            mode: self.batch_mode.unwrap_or(BatchMode::Sync),
            update_sequence: self.update_sequence,
            matched: self.matched,
        };
        let since = self.since.map(|text| Since::parse(&text, Path::new("")));
        if let [only] = &self.objects[..]
            && has_extension(Path::new(only), "xml")
            && Path::new(only).is_file()
        {
            output.notice(&format!("{only} is taken for an object; a manifest goes after --manifest"));
        }
        let mut recipe = match &self.manifest {
            Some(file) => {
                manifest::read(Defaults { manifest: file, output: Some(&self.output), options, since: since.clone() })?
            }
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
        ended(say_wrote(output, &name, objects, rows, bytes))
    }
}
