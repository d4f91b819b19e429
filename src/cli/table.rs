use std::path::PathBuf;

use anyhow::Result;
use clap::Subcommand;

use super::import::Importing;
use super::rows::Exporting;
use super::rows::{RowChoice, list_rows};
use super::{Context, done};
use crate::model::error::Exit;
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::store::select::Selection;
use crate::table;
use crate::table::Destination;
use crate::write::columns::DeclaredType;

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
        /// The columns that identify a row; it is remembered
        #[arg(long, value_name = "COL[,COL]")]
        key: Vec<String>,
        /// Enforce a type: integer, real, text, date or boolean
        #[arg(long = "type", value_name = "COL=TYPE")]
        types: Vec<DeclaredType>,
        #[command(flatten)]
        importing: Box<Importing>,
    },
    /// List a table's rows
    #[command(after_help = "Example:\n  pputil -r PROD table show Feed/Items --where 'count > 10'")]
    Show {
        /// The table
        object: String,
        #[command(flatten)]
        rows: RowChoice,
    },
    /// Write a table out with the columns that it was imported with
    #[command(after_help = "Example:\n  pputil -r PROD table export Feed/Items -o items.csv")]
    Export {
        /// The table
        object: String,
        #[command(flatten)]
        exporting: Exporting,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Import { folder, schema, key, types, importing } => {
                let (folder, options) = (ObjectPath::parse(&folder)?, table::Options { schema, key, types });
                importing.run(context, |repository, request| {
                    table::import(repository, Destination::Folder(&folder), request, &options)
                })
            }
            Self::Export { object, exporting } => {
                let repository = context.reader()?.repository;
                let object = repository.find(&object, &[Class::Table])?;
                let (attributes, columns) = (&object.structure.attributes, table::exported_columns(&object.structure));
                let headers = columns.iter().map(|&at| (attributes[at].header(), attributes[at].ty)).collect();
                done(exporting.run(output, &repository, headers, |sink| {
                    repository.select(&object, &Selection::default(), |cells| {
                        sink(&Vec::from_iter(columns.iter().map(|&at| cells[at].clone())))
                    })
                }))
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
