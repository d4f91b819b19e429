use anyhow::Result;
use clap::Subcommand;

use super::dict::structure::change;
use super::{Context, done};
use crate::dictionary::structure::{CONSTRAINED, Change};
use crate::model::error::Exit;

#[derive(Subcommand)]
pub enum Command {
    /// Add a condition that every row must meet
    #[command(after_help = "Example:\n  pputil -r DEV constraint add HS Short 'LENGTH(NAME) < 300'")]
    Add {
        /// The dictionary or table
        object: String,
        /// The constraint's id
        id: String,
        /// SQL over one row; it fails only where this is false
        #[arg(allow_hyphen_values = true)]
        expression: String,
    },
    /// List an object's constraints
    #[command(after_help = "Example:\n  pputil -r DEV constraint list HS")]
    List {
        /// The dictionary or table
        object: String,
    },
    /// Remove a constraint
    #[command(after_help = "Example:\n  pputil -r DEV constraint remove HS Short")]
    Remove {
        /// The dictionary or table
        object: String,
        /// The constraint
        id: String,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        match self {
            Self::Add { object, id, expression } => change(context, &object, Change::AddConstraint { id, expression }),
            Self::Remove { object, id } => change(context, &object, Change::RemoveConstraint(id)),
            Self::List { object } => {
                let constraints = context.reader()?.repository.find(&object, CONSTRAINED)?.structure.constraints;
                done(context.output().list(
                    ["id", "expression"],
                    constraints.into_iter().map(|(id, expression)| [id.into(), expression.into()]),
                ))
            }
        }
    }
}
