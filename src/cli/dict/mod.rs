pub mod structure;

use anyhow::{Context as _, Result};
use clap::{Args, Subcommand};
use jiff::civil::Date;

use super::import::Importing;
use super::rows::Exporting;
use super::rows::{RowChoice, list_rows};
use super::{Context, DryRun, done};
use crate::dictionary::edit::{self, Assignment, Edit};
use crate::dictionary::read::{Export, each_branch};
use crate::dictionary::{CLASSES, import, versions};
use crate::model::error::{Exit, usage};
use crate::output::Format;
use crate::output::tree::Tree;
use crate::store::select::Selection;
use crate::write::columns::DeclaredType;

#[derive(Subcommand)]
pub enum Command {
    Import(Box<Import>),
    Create(structure::Create),
    /// Add, rename and remove attributes, and give them roles
    #[command(subcommand)]
    Attribute(structure::Attribute),
    Levels(structure::Levels),
    Show(Show),
    /// Write a dictionary out with the columns that it was imported with
    #[command(after_help = "Example:\n  pputil -r PROD dict export NSI/HS -o hs.csv")]
    Export {
        /// The dictionary
        object: String,
        #[command(flatten)]
        exporting: Exporting,
        #[command(flatten)]
        as_of: AsOf,
    },
    /// Add an element, and print its key
    #[command(after_help = "Example:\n  pputil -r DEV dict add NSI/HS code=0199 NAME=Other --under 01")]
    Add {
        /// The dictionary
        object: String,
        /// The element's values
        #[arg(value_name = "ATTR=VALUE", required = true)]
        values: Vec<Assignment>,
        /// Its parent
        #[arg(long, value_name = "ELEMENT")]
        under: Option<String>,
        #[command(flatten)]
        editing: Editing,
    },
    /// Change an element's values or its parent
    #[command(after_help = "Example:\n  pputil -r DEV dict set NSI/HS 0101 'NAME=Horses; live'")]
    Set {
        /// The dictionary
        object: String,
        /// Its unique key (parts joined by |), or its KEY where there is none
        element: String,
        /// The new values; an empty one clears the attribute
        #[arg(value_name = "ATTR=VALUE", required_unless_present = "under")]
        values: Vec<Assignment>,
        /// Its new parent; '' moves it to the top
        #[arg(long, value_name = "ELEMENT")]
        under: Option<String>,
        #[command(flatten)]
        editing: Editing,
    },
    /// Remove an element
    #[command(after_help = "Example:\n  pputil -r DEV dict remove NSI/HS 01 --recursive")]
    Remove {
        /// The dictionary
        object: String,
        /// Its unique key (parts joined by |), or its KEY where there is none
        element: String,
        /// Also remove all that is under it
        #[arg(long)]
        recursive: bool,
        #[command(flatten)]
        editing: Editing,
    },
}

/// Load a file into a dictionary, creating it the first time
#[derive(Args)]
#[command(
    after_help = "Example:\n  pputil -r DEV dict import NSI/HS hs.csv --key code --parent parent\n  pputil -r DEV dict import NSI/HS hs-2022.csv --prune --dry-run"
)]
pub struct Import {
    /// The dictionary, such as NSI/HS
    object: String,
    /// The columns that identify an element [default: the first]
    #[arg(long, value_name = "COL[,COL]")]
    key: Vec<String>,
    /// The column that becomes NAME [default: one called name]
    #[arg(long, value_name = "COL")]
    name: Option<String>,
    /// The column that holds each parent's unique key
    #[arg(long, value_name = "COL")]
    parent: Option<String>,
    /// A column for each level, from the top down; a row's code is in the last that it fills
    #[arg(long, value_name = "COL,COL", conflicts_with_all = ["key", "parent", "parent_by_prefix"])]
    levels: Vec<String>,
    /// An element's parent is the longest other code that begins its own
    #[arg(long, conflicts_with = "parent")]
    parent_by_prefix: bool,
    /// Enforce a type: integer, real, text, date or boolean
    #[arg(long = "type", value_name = "COL=TYPE")]
    types: Vec<DeclaredType>,
    /// Delete the elements that the file lacks
    #[arg(long)]
    prune: bool,
    /// Load the good rows, list the bad ones, and exit with 3
    #[arg(long)]
    skip_invalid: bool,
    #[command(flatten)]
    as_of: AsOf,
    #[command(flatten)]
    importing: Importing,
}

/// List a dictionary's elements with their stored attributes
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD dict show HS --where \"code LIKE '01%'\" --tree")]
pub struct Show {
    /// The dictionary
    object: String,
    /// Draw the hierarchy
    #[arg(long)]
    tree: bool,
    /// List every version of a dated dictionary
    #[arg(long, conflicts_with_all = ["tree", "date"])]
    versions: bool,
    #[command(flatten)]
    as_of: AsOf,
    #[command(flatten)]
    rows: RowChoice,
}

#[derive(Args)]
pub struct AsOf {
    /// The day to work at, in a dated dictionary [default: today]
    #[arg(long = "as-of", value_name = "DATE", value_parser = date)]
    date: Option<Date>,
}

#[derive(Args)]
pub struct Editing {
    #[command(flatten)]
    as_of: AsOf,
    /// Why, for the history
    #[arg(long, value_name = "TEXT")]
    comment: Option<String>,
    #[command(flatten)]
    dry_run: DryRun,
}

fn date(text: &str) -> Result<Date> {
    crate::model::value::parse_date(text).context("give a date that exists, as YYYY-MM-DD")
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Import(import) => import.run(context),
            Self::Create(create) => create.run(context),
            Self::Attribute(attribute) => attribute.run(context),
            Self::Levels(levels) => levels.run(context),
            Self::Show(show) => done(show.run(context)),
            Self::Export { object, exporting, as_of } => {
                let repository = context.reader()?.repository;

                let object = repository.find(&object, CLASSES)?;
                let selection = Selection { as_of: versions::date_for(&object, as_of.date)?, ..Selection::default() };
                let export = Export::new(&repository, &object)?;
                done(
                    exporting.run(output, &repository, export.headers(), |sink| {
                        export.each_row(&repository, &selection, sink)
                    }),
                )
            }
            Self::Add { object, values, under, editing } => {
                let (report, key) = editing.run(context, &object, |edit| edit.add(&values, under.as_deref()))?;
                if output.format == Format::Json || report.dry_run {
                    return output.report(report);
                }
                report.remarks.iter().for_each(|remark| output.remark(remark));
                done(output.record(&[("key", key.into())]))
            }
            Self::Set { object, element, values, under, editing } => {
                output.report(editing.run(context, &object, |edit| edit.set(&element, &values, under.as_deref()))?)
            }
            Self::Remove { object, element, recursive, editing } => {
                output.report(editing.run(context, &object, |edit| edit.remove(&element, recursive))?)
            }
        }
    }
}

impl Editing {
    fn run<T>(self, context: &Context, object: &str, change: impl FnOnce(Edit) -> Result<T>) -> Result<T> {
        let session = context.writer()?;
        let options = edit::Options { as_of: self.as_of.date, comment: self.comment, ending: self.dry_run.ending() };
        change(Edit::begin(&session.repository, session.user(), object, options)?)
    }
}

impl Import {
    fn run(self, context: &Context) -> Result<Exit> {
        let Self { object, key, name, parent, levels, parent_by_prefix, types, prune, skip_invalid, as_of, importing } =
            self;
        let options = import::Options {
            key,
            name,
            parent,
            levels,
            parent_by_prefix,
            types,
            as_of: as_of.date,
            prune,
            skip_invalid,
        };
        importing.refuse_swapped(&object)?;
        importing.run(context, |repository, request| import::import(repository, &object, request, &options))
    }
}

impl Show {
    fn run(self, context: &Context) -> Result<()> {
        let output = context.output();
        anyhow::ensure!(
            !self.tree || output.format == Format::Table,
            usage("--tree is for people").hint("in CSV and JSON, PARENT_KEY gives the hierarchy")
        );
        let repository = context.reader()?.repository;
        let object = repository.find(&self.object, CLASSES)?;
        let selection = Selection {
            as_of: versions::date_for(&object, self.as_of.date)?.filter(|_| !self.versions),
            ..self.rows.selection()
        };
        if self.tree {
            let mut tree = Tree::start();
            each_branch(&repository, &object, &selection, |branch| {
                tree.line(branch.depth, branch.is_last, &branch.code, &branch.name.print())
            })?;
            return tree.finish();
        }
        list_rows(output, &repository, &object, &selection, &[])
    }
}
