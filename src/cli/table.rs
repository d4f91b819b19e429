use std::path::PathBuf;

use anyhow::Result;
use clap::Subcommand;

use super::DryRun;
use super::import::Importing;
use super::rows::Exporting;
use super::rows::{RowChoice, list_rows};
use super::{Context, done};
use crate::model::error::Exit;
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::store::select::Selection;
use crate::store::{Object, Repository};
use crate::table;
use crate::table::Destination;
use crate::write::columns::DeclaredType;

#[derive(Subcommand)]
pub enum Command {
    /// Replace tables' rows with a file's: a table for each JSON array, or one named as the file
    #[command(after_help = "Example:\n  pputil -r DEV table import Feed feed.json --schema feed.schema.json")]
    Import {
        /// The folder that the tables go in, or / for none; or the one table to fill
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
    /// Manage tables of the application's, where they stand
    #[command(
        after_help = "Example:\n  pputil -r PROD table adopt currency --key code\n  pputil -r PROD table adopt country region"
    )]
    Adopt {
        /// Their names in the database
        #[arg(value_name = "TABLE", required = true)]
        tables: Vec<String>,
        /// The columns that identify a row in every database [default: the primary key]
        #[arg(long, value_name = "COL[,COL]", value_delimiter = ',')]
        key: Vec<String>,
        #[command(flatten)]
        dry_run: DryRun,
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
                importing.refuse_swapped(&folder)?;
                let path =
                    (!["", "/", "."].contains(&folder.as_str())).then(|| ObjectPath::parse(&folder)).transpose()?;
                let options = table::Options { schema, key, types };
                importing.run(context, |repository, request| {
                    let destination = match &path {
                        None => Destination::Top,
                        Some(path) if repository.object_at(path)?.is_some() => Destination::Table(path),
                        Some(path) => Destination::Folder(path),
                    };
                    table::import(repository, destination, request, &options)
                })
            }
            Self::Adopt { tables, key, dry_run } => {
                let session = context.writer()?;
                let adopt = || table::adopt(&session.repository, session.user(), &tables, &key, dry_run.ending());
                output.report(output.during("Adopting", adopt)?)
            }
            Self::Export { object, exporting } => {
                let repository = context.reader()?.repository;
                let object = find(&repository, &object)?;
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
                let object = find(&repository, &object)?;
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

fn find(repository: &Repository, name: &str) -> Result<Object> {
    let object = repository.find(name, &[Class::Table])?;
    if object.structure.is_adopted() { repository.as_it_stands(&object) } else { Ok(object) }
}
