use std::path::PathBuf;

use anyhow::Result;
use clap::Subcommand;

use super::dict::RowChoice;
use super::reading::Reading;
use super::{Context, done, list_rows};
use crate::model::error::Exit;
use crate::model::structure::Class;
use crate::road::report::Ending;
use crate::table;

#[derive(Subcommand)]
pub enum Command {
    /// Replace tables' rows with a file's: a table for each JSON array, or one named as the file
    #[command(after_help = "Example:\n  pputil -r DEV table import Feed feed.json --schema feed.schema.json")]
    Import {
        /// The folder that the tables go in
        folder: String,
        /// The file, or - for standard input
        file: PathBuf,
        /// A JSON Schema that gives the fields' types
        #[arg(long, value_name = "FILE")]
        schema: Option<PathBuf>,
        /// Report what would happen, and write nothing
        #[arg(long)]
        dry_run: bool,
        /// Why, for the history
        #[arg(long, value_name = "TEXT")]
        comment: Option<String>,
        #[command(flatten)]
        reading: Reading,
    },
    /// List a table's rows
    #[command(after_help = "Example:\n  pputil -r PROD table show Feed/Items --where 'count > 10'")]
    Show {
        /// The table
        object: String,
        #[command(flatten)]
        rows: RowChoice,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Import { folder, file, schema, dry_run, comment, reading } => {
                let session = context.writer()?;
                let note = table::note(session.user(), &file, comment);
                let import = || {
                    table::import(
                        &session.repository,
                        &note,
                        &folder,
                        &file,
                        schema.as_deref(),
                        &reading.into(),
                        Ending::dry_if(dry_run),
                    )
                };
                output.report(output.during("Importing", import)?)
            }
            Self::Show { object, rows } => {
                let repository = context.reader()?.repository;
                let object = repository.find(&object, &[Class::Table])?;
                let own: Vec<String> = object
                    .structure
                    .attributes
                    .iter()
                    .filter(|attribute| attribute.role.is_none())
                    .map(|attribute| attribute.id.clone())
                    .collect();
                done(list_rows(output, &repository, &object, &rows.selection(), &own))
            }
        }
    }
}
