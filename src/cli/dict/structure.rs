//! The commands that change what a dictionary is, as against what it holds.

use crate::dictionary::attributes::UserRole;
use anyhow::Result;
use clap::{Args, Subcommand};

use crate::cli::object::list_attributes;
use crate::cli::{Context, done, one_of};
use crate::dictionary::CLASSES;
use crate::dictionary::structure::{self, Change};
use crate::model::error::Exit;
use crate::model::structure::Class;
use crate::model::value::Type;

/// Create an empty dictionary or fact dimension
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r DEV dict create Sales/FACTS --fact-dimension")]
pub struct Create {
    /// Its path
    object: String,
    /// Give it a fact dimension's attributes: KEY, NAME and ORDER
    #[arg(long)]
    fact_dimension: bool,
    /// Keep dated versions of its elements
    #[arg(long)]
    dated: bool,
}

#[derive(Subcommand)]
pub enum Attribute {
    /// List the attributes
    #[command(after_help = "Example:\n  pputil -r DEV dict attribute list FACTS")]
    List {
        /// The dictionary
        object: String,
    },
    /// Add an attribute
    #[command(after_help = "Example:\n  pputil -r DEV dict attribute add FACTS ICON --type integer")]
    Add {
        /// The dictionary
        object: String,
        /// The new attribute
        id: String,
        /// integer, real, text, date or boolean
        #[arg(long = "type", value_name = "TYPE", default_value = "text", value_parser = Type::from_name)]
        ty: Type,
    },
    /// Rename an attribute and its column; its values stay
    #[command(after_help = "Example:\n  pputil -r DEV dict attribute rename FACTS ICON PICTURE")]
    Rename {
        /// The dictionary
        object: String,
        /// The attribute
        old: String,
        /// Its new id
        new: String,
    },
    /// Remove an attribute; undo brings its values back
    #[command(after_help = "Example:\n  pputil -r DEV dict attribute remove FACTS PICTURE")]
    Remove {
        /// The dictionary
        object: String,
        /// The attribute
        id: String,
    },
    /// Make an attribute the one that identifies, names or orders elements
    #[command(after_help = "Example:\n  pputil -r DEV dict attribute role FACTS CODE primary-key")]
    Role {
        /// The dictionary
        object: String,
        /// The attribute; for a key, several joined by commas
        id: String,
        /// Its role
        #[arg(id = "given_role", value_name = "ROLE", value_parser = one_of::<UserRole>())]
        role: UserRole,
    },
}

/// List the hierarchy's levels, or set them
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r DEV dict levels FACTS --organize")]
pub struct Levels {
    /// The dictionary
    object: String,
    /// Make one level for each depth that the hierarchy has
    #[arg(long)]
    organize: bool,
    /// Name the levels, from the top down; '' for none
    #[arg(long, value_name = "A,B", value_delimiter = ',', conflicts_with = "organize")]
    set: Option<Vec<String>>,
}

pub fn change(context: &Context, object: &str, change: Change) -> Result<Exit> {
    let session = context.writer()?;
    context.output().report(structure::change(&session.repository, session.user(), object, change)?)
}

impl Create {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let (session, class) =
            (context.writer()?, if self.fact_dimension { Class::Dimension } else { Class::Dictionary });
        context.output().report(structure::create(
            &session.repository,
            session.user(),
            &self.object,
            class,
            self.dated,
        )?)
    }
}

impl Attribute {
    pub fn run(self, context: &Context) -> Result<Exit> {
        match self {
            Self::List { object } => {
                done(list_attributes(context.output(), &context.reader()?.repository.find(&object, CLASSES)?.structure))
            }
            Self::Add { object, id, ty } => change(context, &object, Change::AddAttribute { id, ty }),
            Self::Rename { object, old, new } => change(context, &object, Change::RenameAttribute { old, new }),
            Self::Remove { object, id } => change(context, &object, Change::RemoveAttribute(id)),
            Self::Role { object, id, role } => change(context, &object, Change::GiveRole { attribute: id, role }),
        }
    }
}

impl Levels {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let named =
            self.set.map(|names| Change::SetLevels(names.into_iter().filter(|name| !name.is_empty()).collect()));
        if let Some(levels) = named.or(self.organize.then_some(Change::OrganizeLevels)) {
            return change(context, &self.object, levels);
        }
        let repository = context.reader()?.repository;
        let object = repository.find(&self.object, CLASSES)?;
        let sizes = structure::level_sizes(&repository, &object)?.into_iter().chain(std::iter::repeat(0));
        let rows = object.structure.settings.levels().iter().cloned().zip(sizes).zip(1_i64..);
        done(context.output().list(
            ["level", "name", "elements"],
            rows.map(|((name, size), level)| [level.into(), name.into(), size.into()]),
        ))
    }
}
