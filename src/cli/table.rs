use std::path::PathBuf;

use anyhow::Result;
use clap::Subcommand;

use super::import::Importing;
use super::rows::{RowChoice, list_rows};
use super::{Context, done};
use crate::model::error::Exit;
use crate::model::structure::Class;
use crate::table;

#[derive(Subcommand)]
pub enum Command {
    /// Replace tables' rows with a file's: a table for each JSON array, or one named as the file
    #[command(after_help = "Example:\n  pputil -r DEV table import Feed feed.json --schema feed.schema.json")]
    Import {
        /// The folder that the tables go in
        folder: String,
        /// A JSON Schema that gives the fields' types
        #[arg(long, value_name = "FILE")]
        schema: Option<PathBuf>,
        #[command(flatten)]
        importing: Importing,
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
            Self::Import { folder, schema, importing } => importing
                .run(context, |repository, request| table::import(repository, &folder, request, schema.as_deref())),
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
