use anyhow::{Result, ensure};
use clap::{ArgGroup, Args, Subcommand};

use super::import::Importing;
use super::rows::list_rows;
use super::{Context, DryRun, done, one_of};
use crate::model::error::{Exit, usage};
use crate::model::period::Frequency;
use crate::model::value::Type;
use crate::output::{Format, plot};
use crate::series::database::{Database, Meta};
use crate::series::import::{self, Layout, Naming};
use crate::series::{self, ACTUAL, read};
use crate::store::select::Selection;

#[derive(Subcommand)]
pub enum Command {
    Import(Box<Import>),
    /// List a database's series
    #[command(after_help = "Example:\n  pputil -r PROD series list Statistics")]
    List {
        /// The series database
        database: String,
    },
    /// List a database's revisions: when, who and why
    #[command(after_help = "Example:\n  pputil -r PROD series revisions Statistics")]
    Revisions {
        /// The series database
        database: String,
    },
    Show(Show),
    Diff(Diff),
    /// Remove a series; earlier revisions still show it
    #[command(after_help = "Example:\n  pputil -r DEV series remove Statistics USA")]
    Remove {
        /// The series database
        database: String,
        /// The series
        mnemo: String,
        #[command(flatten)]
        dry_run: DryRun,
    },
}

#[derive(Args)]
struct Scenario {
    /// The scenario; -1 is the facts
    #[arg(long, value_name = "N", default_value_t = ACTUAL, allow_negative_numbers = true)]
    scenario: i64,
}

/// Load observations as a new revision, creating the database the first time
#[derive(Args)]
#[command(
    after_help = "Example:\n  pputil -r DEV series import Statistics gdp.csv --series Country \\\n    --date Year --value GDP"
)]
#[command(group = ArgGroup::new("naming"))]
pub struct Import {
    /// The series database
    database: String,
    /// The columns whose values, joined by |, name each series
    #[arg(long, value_name = "COL[,COL]", group = "naming")]
    series: Vec<String>,
    /// The name of the file's only series
    #[arg(long, value_name = "NAME", group = "naming")]
    mnemo: Option<String>,
    /// The column of dates or periods; with --wide, of the month or quarter
    #[arg(long, value_name = "COL")]
    date: Option<String>,
    /// The column of numbers
    #[arg(long, value_name = "COL")]
    value: Option<String>,
    /// Take the columns whose headers are periods
    #[arg(long, conflicts_with = "value")]
    wide: bool,
    /// Take every column beside --date as a series, named by its header
    #[arg(long, conflicts_with_all = ["value", "wide"], requires = "date")]
    across: bool,
    /// The column of each observation's flag, which is kept as its CMT
    #[arg(long, value_name = "COL")]
    flag: Option<String>,
    /// How the dates are written, such as %b-%y
    #[arg(long, value_name = "FORMAT")]
    date_format: Option<String>,
    /// Load the good observations, list the bad ones, and exit with 3
    #[arg(long)]
    skip_invalid: bool,
    /// A column to keep as an attribute of the series
    #[arg(long = "attr", value_name = "COL")]
    attributes: Vec<String>,
    /// The column of units
    #[arg(long, value_name = "COL")]
    unit: Option<String>,
    /// In place of what the dates' spelling says
    #[arg(long, value_parser = one_of::<Frequency>())]
    frequency: Option<Frequency>,
    #[command(flatten)]
    scenario: Scenario,
    /// Remove the scenario's observations that the file lacks
    #[arg(long)]
    prune: bool,
    #[command(flatten)]
    importing: Importing,
}

/// List observations, now or at an earlier revision
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD series show Statistics USA --revision 2 --plot")]
pub struct Show {
    /// The series database
    database: String,
    /// Only these series
    mnemo: Vec<String>,
    /// As they stood at this revision of the database
    #[arg(long, value_name = "N")]
    revision: Option<i64>,
    #[command(flatten)]
    scenario: Scenario,
    /// Draw them
    #[arg(long)]
    plot: bool,
}

/// List the observations that differ between two revisions
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD series diff Statistics 1 3 --mnemo USA")]
pub struct Diff {
    /// The series database
    database: String,
    /// The earlier revision [default: the one before the latest]
    from: Option<i64>,
    /// The later revision [default: the latest]
    to: Option<i64>,
    /// Only this series
    #[arg(long, value_name = "NAME")]
    mnemo: Vec<String>,
    #[command(flatten)]
    scenario: Scenario,
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Import(import) => import.run(context),
            Self::Show(show) => done(show.run(context)),
            Self::Diff(diff) => done(diff.run(context)),
            Self::List { database } => {
                let repository = context.reader()?.repository;
                let database = Database::open(&repository, &database)?;
                let mut listing = output.listing(read::list_columns(&database))?;
                read::list(&repository, &database, |cells| listing.row(cells))?;
                done(listing.finish())
            }
            Self::Revisions { database } => {
                let repository = context.reader()?.repository;
                done(list_rows(
                    output,
                    &repository,
                    Database::open(&repository, &database)?.part(Meta::Revisions),
                    &Selection::default(),
                    &[],
                ))
            }
            Self::Remove { database, mnemo, dry_run } => {
                let session = context.writer()?;
                output.report(series::remove(&session.repository, session.user(), &database, &mnemo, dry_run.ending())?)
            }
        }
    }
}

impl Import {
    fn run(self, context: &Context) -> Result<Exit> {
        let options = import::Options {
            naming: self.mnemo.map(Naming::One).or((!self.series.is_empty()).then_some(Naming::Columns(self.series))),
            layout: Layout::of(self.date, self.value, self.wide, self.across)?,
            flag: self.flag,
            date_format: self.date_format,
            skip_invalid: self.skip_invalid,
            attributes: self.attributes,
            unit: self.unit,
            frequency: self.frequency,
            scenario: self.scenario.scenario,
            prune: self.prune,
        };
        self.importing.refuse_swapped(&self.database)?;
        self.importing.run(context, |repository, request| import::import(repository, &self.database, request, &options))
    }
}

impl Show {
    fn run(self, context: &Context) -> Result<()> {
        let (output, repository) = (context.output(), context.reader()?.repository);
        ensure!(!self.plot || output.format == Format::Table, usage("--plot is for people, and has no CSV or JSON"));
        let database = Database::open(&repository, &self.database)?;
        let (revision, all) =
            (database.revision(&repository, self.revision)?, database.series(&repository, &self.mnemo)?);
        let mut observations = repository.observations(database.part(Meta::Values))?;
        let mut read = |factor| observations.series(factor, self.scenario.scenario, revision);
        if self.plot {
            return all.iter().try_for_each(|series| plot::draw(&series.mnemo, &read(series.factor)?));
        }
        let mut listing = output.listing([("MNEMO", Type::Text), ("DT", Type::Date), ("VL", Type::Real)])?;
        for series in &all {
            read(series.factor)?.iter().try_for_each(|found| {
                listing.row(&[series.mnemo.as_str().into(), found.date.into(), found.value.into()])
            })?;
        }
        listing.finish()
    }
}

impl Diff {
    fn run(self, context: &Context) -> Result<()> {
        let repository = context.reader()?.repository;
        let database = Database::open(&repository, &self.database)?;
        let to = database.revision(&repository, self.to)?;
        let from = self.from.map_or(Ok(to - 1), |from| database.revision(&repository, Some(from)))?;
        let (all, mut observations) =
            (database.series(&repository, &self.mnemo)?, repository.observations(database.part(Meta::Values))?);
        let mut listing = context.output().listing([
            ("MNEMO", Type::Text),
            ("DT", Type::Date),
            ("before", Type::Real),
            ("after", Type::Real),
        ])?;
        for series in &all {
            let [before, after] =
                [from, to].map(|revision| observations.series(series.factor, self.scenario.scenario, revision));
            read::differences(&before?, &after?).try_for_each(|(date, [before, after])| {
                listing.row(&[series.mnemo.as_str().into(), date.into(), before.into(), after.into()])
            })?;
        }
        listing.finish()
    }
}
