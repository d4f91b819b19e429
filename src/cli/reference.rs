use anyhow::Result;
use clap::Subcommand;

use super::context::Context;
use super::dict::structure::change;
use super::done;
use crate::dictionary::structure::{CONSTRAINED, Change};
use crate::model::error::Exit;

#[derive(Subcommand)]
pub enum Command {
    /// Make an attribute hold another object's unique key, or nothing
    #[command(after_help = "Example:\n  pputil -r DEV reference add Country currency Currency")]
    Add {
        /// The dictionary or table
        object: String,
        /// Its attribute
        attribute: String,
        /// The dictionary or table that it refers to
        target: String,
    },
    /// List an object's references
    #[command(after_help = "Example:\n  pputil -r DEV reference list Country")]
    List {
        /// The dictionary or table
        object: String,
    },
    /// Remove a reference; the values stay
    #[command(after_help = "Example:\n  pputil -r DEV reference remove Country currency")]
    Remove {
        /// The dictionary or table
        object: String,
        /// Its attribute
        attribute: String,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        match self {
            Self::Add { object, attribute, target } => {
                change(context, &object, Change::AddReference { attribute, target })
            }
            Self::Remove { object, attribute } => change(context, &object, Change::RemoveReference(attribute)),
            Self::List { object } => {
                let structure = context.reader()?.repository.find(&object, CONSTRAINED)?.structure;
                let rows = structure
                    .references()
                    .map(|(at, target)| [structure.attributes[at].id.as_str().into(), target.as_str().into()]);
                done(context.output().list(["attribute", "target"], rows))
            }
        }
    }
}
