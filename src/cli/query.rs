use anyhow::{Context as _, Result};
use clap::{Args, Subcommand};

use super::context::Session;
use super::{Context, DryRun, done};
use crate::dictionary::edit::Assignment;
use crate::model::error::Exit;
use crate::model::settings::Query;
use crate::model::structure::Class;
use crate::model::value::Type;
use crate::output::{Format, Output};
use crate::query::declaration;
use crate::query::runnable;

#[derive(Args)]
pub struct Running {
    /// A value for :NAME; given several times, it fills IN (:NAME)
    #[arg(long = "param", value_name = "NAME=VALUE")]
    values: Vec<Assignment>,
    #[command(flatten)]
    dry_run: DryRun,
}

#[derive(Subcommand)]
pub enum Command {
    /// Save SQL as an object, which travels in updates
    #[command(
        after_help = "Example:\n  pputil -r DEV query save App/BySize --param SIZE:integer \\\n    --sql 'SELECT code FROM D WHERE size IN (:SIZE)'"
    )]
    Save {
        /// The query's path
        object: String,
        /// Its text
        #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
        sql: String,
        /// A parameter's type: integer, real, text, date or boolean
        #[arg(long = "param", value_name = "NAME:TYPE", value_parser = declaration)]
        parameters: Vec<(String, Type)>,
        /// Another text for one driver; pputil runs the one for the repository's, SQLITE or POSTGRES
        #[arg(long = "for", value_name = "DRIVER=TEXT")]
        variants: Vec<Assignment>,
        /// It changes rows, in one or more statements
        #[arg(long)]
        procedure: bool,
    },
    /// Run a saved query or procedure
    #[command(after_help = "Example:\n  pputil -r PROD query run BySize --param SIZE=1 --param SIZE=3")]
    Run {
        /// The query
        object: String,
        #[command(flatten)]
        running: Running,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        match self {
            Self::Save { object, sql, parameters, variants, procedure } => {
                let variants =
                    variants.into_iter().map(|variant| (variant.name.to_uppercase(), variant.text)).collect();
                let (query, session) = (
                    Query { sql, variants, parameters: parameters.into_iter().collect(), is_procedure: procedure },
                    context.writer()?,
                );
                context.output().report(query.save(&session.repository, session.user(), &object)?)
            }
            Self::Run { object, running } => {
                let session = context.reader()?;
                let object = session.repository.find(&object, &[Class::Query])?;
                run(
                    context.output(),
                    &session,
                    &runnable(&session.repository, &object.structure)?.context("the query has no text")?,
                    &running,
                    object.path.to_string(),
                )
            }
        }
    }
}

pub fn run(output: Output, session: &Session, query: &Query, running: &Running, comment: String) -> Result<Exit> {
    if query.is_procedure {
        session.identity.require_administrator()?;
        let (report, affected) =
            query.execute(&session.repository, session.user(), &running.values, comment, running.dry_run.ending())?;
        if output.format == Format::Csv {
            return done(output.record(&[("affected", affected.into())]));
        }
        output.say(&format!("Rows affected: {affected}"))?;
        return output.report(report);
    }
    let driver = session.repository.driver();
    let start = |names: &[String]| output.listing(names.iter().map(|name| (name.as_str(), Type::Text)));
    done(
        session
            .repository
            .query(query.text(driver), &query.bind(driver, &running.values)?, start, |listing, cells| {
                listing.row(cells)
            })?
            .finish(),
    )
}
