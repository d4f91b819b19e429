use anyhow::Result;
use clap::Subcommand;

use super::rows::{RowChoice, list_rows};
use super::{Context, done, one_of};
use crate::model::Named;
use crate::model::error::Exit;
use crate::series::database::{Database, Meta};
use crate::store::select::Selection;

#[derive(Subcommand)]
pub enum Command {
    /// List a series database's metadictionaries, apart from its units
    #[command(after_help = "Example:\n  pputil -r PROD meta list Statistics")]
    List {
        /// The series database
        database: String,
    },
    /// List a metadictionary's rows
    #[command(after_help = "Example:\n  pputil -r PROD meta query Statistics values --where 'REV = 2' --limit 10")]
    Query {
        /// The series database
        database: String,
        /// Which one
        #[arg(value_parser = one_of::<Meta>())]
        metadictionary: Meta,
        /// Only these attributes
        #[arg(long, value_name = "A,B", value_delimiter = ',')]
        columns: Vec<String>,
        /// Sort by these attributes; DESC after one turns it round
        #[arg(long, value_name = "A,B", value_delimiter = ',')]
        order: Vec<String>,
        #[command(flatten)]
        rows: RowChoice,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let (output, repository) = (context.output(), context.reader()?.repository);
        done(match self {
            Self::List { database } => {
                let database = Database::open(&repository, &database)?;
                let parts = Meta::ALL.iter().filter(|&&meta| meta != Meta::Units).map(|&meta| database.part(meta));
                output.list(
                    ["name", "rows"],
                    parts
                        .map(|part| Ok([part.sql_name().into(), repository.count_rows(part)?.into()]))
                        .collect::<Result<Vec<_>>>()?,
                )
            }
            Self::Query { database, metadictionary, columns, order, rows } => {
                let database = Database::open(&repository, &database)?;
                list_rows(
                    output,
                    &repository,
                    database.part(metadictionary),
                    &Selection { order: &order, ..rows.selection() },
                    &columns,
                )
            }
        })
    }
}
