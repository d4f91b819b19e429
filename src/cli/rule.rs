use anyhow::{Context as _, Result};
use clap::Subcommand;

use super::{Context, done, one_of};
use crate::model::Named;
use crate::model::error::Exit;
use crate::model::settings::{Rule, RuleKind};
use crate::model::value::{Type, parse_real};
use crate::series::database::Database;
use crate::series::rule;
use crate::series::validation;
use crate::write::objects;
use crate::write::report::Ending;

#[derive(Subcommand)]
pub enum Command {
    /// Add a rule to a series database
    #[command(after_help = "Example:\n  pputil -r DEV rule add Prices Positive --kind level --min 0")]
    Add {
        /// The series database
        database: String,
        /// The rule's id
        id: String,
        /// What it looks at
        #[arg(long, value_parser = one_of::<RuleKind>())]
        kind: RuleKind,
        /// The lowest value or percentage that passes
        #[arg(long, value_name = "X", allow_negative_numbers = true, value_parser = number)]
        min: Option<f64>,
        /// The highest value, percentage or number of deviations that passes
        #[arg(long, value_name = "X", allow_negative_numbers = true, value_parser = number)]
        max: Option<f64>,
        /// For a custom rule: the SQL condition that makes an exception
        #[arg(long = "where", value_name = "SQL")]
        condition: Option<String>,
    },
    /// Run rules and list their exceptions; exit 3 if any is unexplained
    #[command(after_help = "Example:\n  pputil -r PROD rule run Prices")]
    Run {
        /// The series database
        database: String,
        /// Only these rules
        id: Vec<String>,
        /// Only this scenario
        #[arg(long, value_name = "N", allow_negative_numbers = true)]
        scenario: Option<i64>,
    },
    /// List a database's rules
    #[command(after_help = "Example:\n  pputil -r PROD rule list Prices")]
    List {
        /// The series database
        database: String,
    },
    /// Remove a rule
    #[command(after_help = "Example:\n  pputil -r DEV rule remove Prices Positive")]
    Remove {
        /// The series database
        database: String,
        /// The rule
        id: String,
    },
    /// Mark exceptions as explained, until their values change
    #[command(after_help = "Example:\n  pputil -r PROD rule explain Prices 1 --comment 'Storage was full'")]
    Explain {
        /// The series database
        database: String,
        /// The exceptions' keys
        #[arg(required = true)]
        key: Vec<i64>,
        /// Why, for the history
        #[arg(long, value_name = "TEXT")]
        comment: Option<String>,
    },
}

fn number(text: &str) -> Result<f64> {
    parse_real(text).context("it is not a number")
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        let session = if matches!(self, Self::List { .. }) { context.reader()? } else { context.writer()? };
        let (repository, user) = (&session.repository, session.user());
        match self {
            Self::Add { database, id, kind, min, max, condition } => {
                output.report(rule::add(repository, user, &database, &id, &Rule { kind, min, max, condition })?)
            }
            Self::Run { database, id, scenario } => {
                let findings =
                    output.during("Validating", || validation::run(repository, user, &database, &id, scenario))?;
                let printed = output
                    .listing(
                        validation::COLUMNS
                            .map(|name| (name, if name == "explained" { Type::Boolean } else { Type::Text })),
                    )
                    .and_then(|mut listing| {
                        findings.rows.cursor()?.each_row(|_, row| listing.row(&row.cells().collect::<Vec<_>>()))?;
                        listing.finish()
                    });
                output.after_work(printed);
                output.notice(&format!(
                    "exceptions: {} unexplained, {} explained",
                    findings.unexplained, findings.explained
                ));
                Ok(if findings.unexplained == 0 { Exit::Done } else { Exit::Attention })
            }
            Self::List { database } => {
                let row = |object| {
                    Rule::of(&object).map(|rule| {
                        [
                            object.path.id().to_owned().into(),
                            rule.kind.name().into(),
                            rule.min.into(),
                            rule.max.into(),
                            rule.condition.into(),
                        ]
                    })
                };
                let rows = rule::find(repository, &Database::open(repository, &database)?, &[])?
                    .into_iter()
                    .map(row)
                    .collect::<Result<Vec<_>>>()?;
                done(output.list(["id", "kind", "min", "max", "where"], rows))
            }
            Self::Remove { database, id } => {
                let found = rule::find(repository, &Database::open(repository, &database)?, &[id])?;
                output.report(objects::remove(repository, user, found[0].path.as_str(), Ending::Commit)?)
            }
            Self::Explain { database, key, comment } => {
                output.report(validation::explain(repository, user, &database, &key, comment)?)
            }
        }
    }
}
