//! The arguments that every import takes.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::Args;

use super::{Context, DryRun, one_of};
use crate::input::regional::{DateOrder, DecimalMark};
use crate::input::{self, Quote, encoding};
use crate::model::error::{Exit, failed};
use crate::model::policy::DeleteLimit;
use crate::store::Repository;
use crate::write::import::Request;
use crate::write::report::Report;

#[derive(Args)]
pub struct Importing {
    /// The file, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    dry_run: DryRun,
    /// Fail on any warning
    #[arg(long)]
    strict: bool,
    /// Keep the stored value where a record lacks a field, or a cell has an error
    #[arg(long)]
    keep_absent: bool,
    /// Why, for the history
    #[arg(long, value_name = "TEXT")]
    comment: Option<String>,
    /// Stop if more of an object would be deleted, in place of the policy
    #[arg(long, value_name = "N|N%")]
    max_deletes: Option<DeleteLimit>,
    #[command(flatten)]
    reading: Reading,
}

impl Importing {
    /// `object` is the argument before the file.
    pub fn refuse_swapped(&self, object: &str) -> Result<()> {
        let is_missing = self.file != Path::new("-") && !self.file.exists();
        ensure!(
            !(is_missing && Path::new(object).is_file()),
            failed(format!("there is no file {}, and {object} is one", self.file.display()))
                .hint("the object comes first, and then the file")
        );
        Ok(())
    }

    pub fn run(self, context: &Context, import: impl FnOnce(&Repository, &Request) -> Result<Report>) -> Result<Exit> {
        let (output, session) = (context.output(), context.writer()?);
        let Self { file, dry_run, strict: is_strict, keep_absent: keeps_absent, comment, max_deletes, reading } = self;
        let (user, ending) = (session.user().to_owned(), dry_run.ending());
        let request =
            Request { user, file, reading: reading.into(), comment, max_deletes, is_strict, keeps_absent, ending };
        let imported = output.during("Importing", || import(&session.repository, &request));
        request.reading.notes.take().iter().for_each(|remark| output.remark(remark));
        output.report(imported?)
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading the file (detected unless given)")]
struct Reading {
    /// Such as utf-8, utf-16le, windows-1251 or windows-1252
    #[arg(long, value_name = "NAME", value_parser = encoding::by_name)]
    encoding: Option<&'static encoding_rs::Encoding>,
    /// The character between cells, or `tab`
    #[arg(long, value_name = "CHAR", value_parser = input::delimiter)]
    delimiter: Option<u8>,
    /// Whether double quotes enclose cells, or are plain text
    #[arg(long, value_parser = one_of::<Quote>())]
    quote: Option<Quote>,
    /// A workbook's sheet, a JSON object's array, the XML element of a row, or an archive's file
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The line that holds the header
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    header_line: Option<u64>,
    /// The last line of the table; -N leaves out the last N lines
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = input::last_line)]
    last_line: Option<i64>,
    /// Take every line under the header as a row, and every cell as it is
    #[arg(long)]
    verbatim: bool,
    /// A text that stands for no value
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    missing: Vec<String>,
    /// Name the columns of a file that has no header
    #[arg(long, value_name = "A,B,C", value_delimiter = ',')]
    columns: Vec<String>,
    /// Whether 01/02/2020 has the day or the month first
    #[arg(long, value_name = "ORDER", value_parser = one_of::<DateOrder>())]
    date_order: Option<DateOrder>,
    /// The mark before a number's decimals
    #[arg(long, value_name = "MARK", value_parser = one_of::<DecimalMark>())]
    decimal: Option<DecimalMark>,
}

impl From<Reading> for input::Options {
    fn from(reading: Reading) -> Self {
        let Reading {
            encoding,
            delimiter,
            quote,
            last_line,
            verbatim,
            missing,
            sheet,
            header_line,
            columns,
            date_order,
            decimal,
        } = reading;
        Self {
            encoding,
            delimiter,
            quote,
            verbatim,
            missing,
            sheet,
            header_line,
            columns,
            date_order,
            decimal,
            ..Self::default()
        }
        .ending_at(last_line)
    }
}
