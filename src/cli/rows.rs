//! Choosing and printing an object's rows.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use crate::model::value::Type;
use crate::output::Output;
use crate::output::export::{Formulas, Sink};
use crate::store::select::Selection;
use crate::store::{Object, Repository};

#[derive(Args)]
pub struct RowChoice {
    /// Only the rows for which this SQL condition holds
    #[arg(long = "where", value_name = "SQL")]
    filter: Option<String>,
    /// At most this many rows
    #[arg(long, value_name = "N")]
    limit: Option<u64>,
}

impl RowChoice {
    pub fn selection(&self) -> Selection<'_> {
        Selection { filter: self.filter.as_deref(), limit: self.limit, ..Selection::default() }
    }
}

/// Prints the selected rows with the attributes that are named, or else with all.
pub fn list_rows(
    output: Output,
    repository: &Repository,
    object: &Object,
    selection: &Selection,
    names: &[String],
) -> Result<()> {
    let structure = &object.structure;
    let columns = if names.is_empty() {
        (0..structure.width()).collect()
    } else {
        names.iter().map(|name| structure.find(name)).collect::<Result<Vec<_>>>()?
    };
    // A condition that is wrong must fail before a header is printed.
    repository.select(object, &Selection { limit: Some(0), ..*selection }, |_| Ok(()))?;
    let mut listing = output
        .listing(columns.iter().map(|&at| (structure.attributes[at].id.as_str(), structure.attributes[at].ty)))?;
    repository.select(object, selection, |cells| {
        listing.row(&columns.iter().map(|&at| cells[at].clone()).collect::<Vec<_>>())
    })?;
    listing.finish()
}

#[derive(Args)]
pub struct Exporting {
    /// A .csv, .json or .xlsx file, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// In CSV, put an apostrophe before text that a spreadsheet would run
    #[arg(long)]
    escape_formulas: bool,
}

impl Exporting {
    pub fn run(
        &self,
        output: Output,
        repository: &Repository,
        columns: Vec<(&str, Type)>,
        fill: impl FnOnce(Sink) -> Result<()>,
    ) -> Result<()> {
        self.output.iter().try_for_each(|file| repository.refuse_as_output(file))?;
        output.export(
            self.output.as_deref(),
            columns,
            if self.escape_formulas { Formulas::Escape } else { Formulas::Warn },
            fill,
        )
    }
}
