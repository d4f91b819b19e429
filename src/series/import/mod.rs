//! Loads observations. Only a new or changed number gets a row, so every earlier revision stays readable.

mod columns;
mod facts;
mod options;
mod staging;
mod values;

use crate::model::error::Failure;
use crate::model::period::Frequency;
use crate::model::text::quoted;
use crate::series::database::fact;
use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, bail, ensure};
use facts::Loading;
use values::Converter;

use self::columns::{Columns, PERIODS};
use super::database::Meta;
use crate::input::{self, Shaping, Table};
use crate::model::error::failed;
use crate::model::text::counted;
use crate::series::database::{Database, Series};
use crate::series::revision::Revision;
use crate::store::transaction::{Action, Note};
use crate::store::{Repository, Transaction};
use crate::write::import::Request;
use crate::write::report::Report;

pub use self::options::{Layout, Naming, Options};

pub fn import(repository: &Repository, name: &str, request: &Request, options: &Options) -> Result<Report> {
    request.perform(repository, |transaction, report| load(transaction, report, name, request, options))
}

fn load(
    transaction: &mut Transaction,
    report: &mut Report,
    name: &str,
    request: &Request,
    options: &Options,
) -> Result<()> {
    let (repository, mut database) = (transaction.repository(), Database::open_or_create(transaction, name)?);
    let is_followed = !request.reading.is_blind && repository.has_rows(database.part(Meta::Facts))?;
    let earlier = repository.remembered_layout(database.part(Meta::Values))?.filter(|_| is_followed);
    let is_only_series =
        |mnemo: &str| database.series(repository, &[]).is_ok_and(|all| all.iter().all(|series| series.mnemo == mnemo));
    let (options, layout) = &options.completed(earlier.as_ref(), is_only_series)?;
    let (mut table, columns) = open(request, options, layout)?;
    let stored = if table.has_formats { database.series(repository, &[])? } else { Vec::new() };
    let parts = Shaping::Always(Arc::new(
        stored.iter().flat_map(|series| series.mnemo.split('|')).map(str::to_owned).collect(),
    ));
    columns.naming.iter().chain(&columns.traits).for_each(|&at| table.shape(at, parts.clone()));
    let is_stored = |mnemo: &str| Ok(repository.lookup(database.part(Meta::Facts))?.id_of(&[mnemo.into()])?.is_some());
    let (mut staged, spellings) = staging::stage(&mut table, &columns, options, layout, is_stored)?;
    let notes = &table.notes;
    [spellings.date, spellings.value]
        .iter()
        .filter_map(|spelling| spelling.describe())
        .for_each(|spelling| notes.notice(format!("it has {spelling}")));
    staged.cautions.iter().for_each(|caution| notes.warn(caution));
    if staged.missing > 0 {
        report.notice(format!("passed over {} marked as missing", counted(staged.missing, "value")));
    }
    if let Some(line) = notes.cut_line().filter(|_| is_followed) {
        return Err(anyhow::Error::from(input::cut_off(line)).context(table.name.clone()));
    }
    let compares_flags = staged.has_flags
        || earlier.is_some_and(|earlier| earlier.get("HasFlags").is_some() && earlier.get("Flag").is_none());
    transaction
        .remember_layout(database.part(Meta::Values), &options.to_xml(layout).with_flag("HasFlags", compares_flags))?;
    let unread = staged
        .unread
        .filter(|_| !request.reading.verbatim)
        .map(|at| format!("the column {} has numbers, and is not read as a period", quoted(&table.headers[at].name)));
    unread.iter().try_for_each(|doubt| warn_of_column(&table, doubt, request.reading.is_blind))?;
    let mut loading = facts::prepare(transaction, &mut database, &table, &staged, options)?;
    let (revision, mut problems) = (Revision::next(transaction, &database)?, std::mem::take(&mut staged.problems));
    let converter = Converter {
        staged: &staged,
        file: &table.name,
        headers: table.headers.iter().map(|header| header.name.as_str()).collect(),
        spellings,
        options,
        request,
        compares_flags,
    };
    let in_file = values::write(transaction, &revision, converter, &mut loading, &mut problems)?;
    let is_new_by_day = |loading: &Loading| {
        loading.series.frequency == Frequency::Day
            && loading.series.row.row().cell(fact::DL) != Frequency::Day.level().into()
    };
    if !staged.has_other_days && in_file.count() > 2 && loading.iter().any(is_new_by_day) {
        notes.notice(
            "every date is the first of a month, and they were read as days; --frequency month reads them as months",
        );
    }
    let periods = if problems.mention("period") { format!("{PERIODS}; ") } else { String::new() };
    match (options.skip_invalid, options.prune) {
        (true, false) => {
            report.skipped =
                problems.lines(usize::MAX).into_iter().map(|line| format!("{}, {line}", table.name)).collect()
        }
        (true, true) => problems
            .refuse(&table.name, "--prune would remove what these rows have; correct them, or leave --prune out")?,
        _ => problems.refuse(
            &table.name,
            &format!("{periods}--missing names a mark for no value, --last-line ends the table, and --skip-invalid loads the rest"),
        )?,
    }
    let mut facts: Vec<Series> = loading.into_iter().map(Loading::into_facts).collect();
    if options.prune {
        if in_file.is_empty() {
            bail!(
                failed(format!("{} has no observations, so --prune would remove them all", table.name))
                    .hint("`pputil series remove` is for that")
            );
        }
        let has_removed = values::prune(transaction, &revision, &mut facts, &in_file, options)?;
        unread.filter(|_| has_removed).map_or(Ok(()), |doubt| bail!(would_remove(&table, &doubt)))?;
    }
    let title = format!("Import of {}", Path::new(&table.name).file_name().unwrap_or_default().display());
    revision.close(
        transaction,
        facts,
        &title,
        &Note::new(&request.user, Action::Import, request.comment.clone()),
        report,
    )
}

fn open(request: &Request, options: &Options, layout: &Layout) -> Result<(Table, Columns)> {
    let expected = Vec::from_iter(options.naming_columns().iter().chain(layout.date()).chain(layout.value()).cloned());
    let mut reading = request.reading.clone();
    // A spreadsheet's way to say that there is no observation.
    reading.missing.push("#N/A".to_owned());
    let mut table = Table::open(&request.file, &reading, &expected)?;
    let columns = Columns::find(&mut table, options, layout)?;
    if !columns.doubtful.is_empty() {
        let doubt = format!("the header {} has a year, and is not read as a period", columns.doubtful.join(", "));
        warn_of_column(&table, &doubt, options.prune || reading.is_blind)?;
    }
    (0..table.headers.len()).for_each(|at| table.shape(at, Shaping::Never));
    table.note_types(|at| match () {
        () if columns.naming.contains(&at) => "series",
        () if columns.date == Some(at) => "period",
        () if columns.values.contains(&at) => "real",
        () if columns.flag == Some(at) => "flag",
        () => {
            if columns.traits.contains(&at) {
                "text"
            } else {
                "passed over"
            }
        }
    });
    Ok((table, columns))
}

const UNREAD: &str = "--date-format says how the periods are written; --attr takes a column that is none";

fn would_remove(table: &Table, doubt: &str) -> Failure {
    failed(format!("{}: {doubt}, so its observations would be removed", table.name)).hint(UNREAD)
}

fn warn_of_column(table: &Table, doubt: &str, removes: bool) -> Result<()> {
    ensure!(!removes, would_remove(table, doubt));
    table.notes.warn(format!("{doubt}; {UNREAD}"));
    Ok(())
}
