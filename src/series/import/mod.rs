//! Loads observations. Only a new or changed number gets a row, so every earlier revision stays readable.

mod facts;
mod staging;
mod values;

use std::path::Path;

use anyhow::{Result, bail};

use crate::input::Table;
use crate::model::error::failed;
use crate::model::period::Frequency;
use crate::model::text::counted;
use crate::series::database::{Database, Series};
use crate::series::revision::Revision;
use crate::store::Repository;
use crate::store::transaction::{Action, Note};
use crate::write::import::Request;
use crate::write::report::Report;
use facts::Loading;
use values::Converter;

pub enum Naming {
    Columns(Vec<String>),
    One(String),
}

pub enum Layout {
    Long { date: String, value: String },
    Wide,
}

pub struct Options {
    pub naming: Naming,
    pub layout: Layout,
    pub attributes: Vec<String>,
    pub unit: Option<String>,
    pub frequency: Option<Frequency>,
    pub scenario: i64,
    pub prune: bool,
}

pub fn import(repository: &Repository, name: &str, request: &Request, options: &Options) -> Result<Report> {
    let (mut transaction, mut report) = (repository.begin()?, request.report());
    let mut database = Database::open_or_create(&mut transaction, name)?;
    let mut expected = if let Naming::Columns(lists) = &options.naming { lists.clone() } else { Vec::new() };
    if let Layout::Long { date, value } = &options.layout {
        expected.extend([date.clone(), value.clone()]);
    }
    let mut table = Table::open(&request.file, &request.reading, &expected)?;
    let (mut staged, spellings) = staging::stage(&mut table, options)?;
    table.notices(|_| false).into_iter().for_each(|notice| report.notice(notice));
    [spellings.date, spellings.value]
        .iter()
        .filter_map(|spelling| spelling.describe())
        .for_each(|spelling| report.notice(format!("{} has {spelling}", table.name)));
    staged.cautions.iter().for_each(|caution| report.warn(format!("{}: {caution}", table.name)));
    if staged.missing > 0 {
        report.notice(format!("passed over {} marked as missing", counted(staged.missing, "value")));
    }
    let mut loading = facts::prepare(&mut transaction, &mut database, &table, &staged, options)?;
    let revision = Revision::next(&transaction, &database)?;
    let mut problems = std::mem::take(&mut staged.problems);
    let in_file = values::write(
        &mut transaction,
        &revision,
        Converter { staged: &staged, table: &table, spellings, options },
        &mut loading,
        &mut problems,
    )?;
    problems.refuse(&table.name, &format!("{}; a missing value is empty, .. or NA", staging::PERIODS))?;

    let mut facts: Vec<Series> = loading.into_iter().map(Loading::into_facts).collect();
    if options.prune {
        if in_file.is_empty() {
            bail!(
                failed(format!("{} has no observations, so --prune would remove them all", table.name))
                    .hint("`pputil series remove` is for that")
            );
        }
        values::prune(&mut transaction, &revision, &mut facts, &in_file, options)?;
    }
    let title = format!("Import of {}", Path::new(&table.name).file_name().unwrap_or_default().display());
    revision.finish(
        transaction,
        facts,
        &title,
        &Note::new(&request.user, Action::Import, request.comment.clone()),
        report,
        request.ending,
    )
}
