use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;

use super::show::summary;
use crate::access::keys::{self};
use crate::change::BatchMode;
use crate::cli::{Context, one_of};
use crate::model::text::counted;
use crate::output::Format;
use crate::update::build::{self, Item, Recipe, Since};
use crate::update::{NodeOptions, Part, manifest};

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

impl Build {
    pub fn run(self, context: &Context) -> Result<()> {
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
            return output.record(&summary(
                &name,
                &built.update,
                built.update.signer.clone(),
                [("bytes", bytes.into())],
            ));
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
