//! Sends an export to standard output, or to a file in the format that its name asks for.

use std::io::BufWriter;
use std::path::Path;

use anyhow::{Context, Result, bail};
use rust_xlsxwriter::{ExcelDateTime, Workbook};

use super::listing::Listing;
use super::{Format, Output};
use crate::model::error::usage;
use crate::model::text::counted;
use crate::model::value::{Type, Value, parse_date, parse_real};
use crate::system::files::{NewFile, Readers, has_extension};

pub type Sink<'a> = &'a mut dyn FnMut(&[Value]) -> Result<()>;

/// What to do with text in CSV that a spreadsheet would run.
#[derive(Clone, Copy, PartialEq)]
pub enum Formulas {
    Warn,
    Escape,
    /// With a byte-order mark too, without which a spreadsheet misreads UTF-8.
    EscapeAndMark,
}

fn looks_like_formula(text: &str) -> bool {
    text.starts_with(['\t', '\r'])
        || (text.trim_start().starts_with(['=', '+', '-', '@']) && text.len() > 1 && parse_real(text).is_none())
}

impl Output {
    /// An export is CSV unless something else is asked for.
    pub fn export(
        self,
        file: Option<&Path>,
        columns: Vec<(&str, Type)>,
        formulas: Formulas,
        fill: impl FnOnce(Sink) -> Result<()>,
    ) -> Result<()> {
        let is = |extension| file.is_some_and(|file| has_extension(file, extension));
        if ["xls", "ods", "jsonl", "tsv"].into_iter().any(is) {
            bail!(usage("pputil does not write that format").hint("name a .csv, .json or .xlsx file"));
        }
        let new = file.map(|file| NewFile::create(file, Readers::Usual)).transpose()?;
        let cannot = || format!("cannot write {}", file.map_or("the export".into(), Path::to_string_lossy));
        if let Some(new) = new.as_ref().filter(|_| is("xlsx")) {
            write_workbook(new, &columns, fill).with_context(cannot)?;
        } else {
            let format =
                if is("json") || (self.format == Format::Json && !is("csv")) { Format::Json } else { Format::Csv };
            if let Some(new) = new.as_ref().filter(|_| format == Format::Csv && formulas == Formulas::EscapeAndMark) {
                std::io::Write::write_all(&mut new.file(), "\u{feff}".as_bytes()).with_context(cannot)?;
            }
            let mut found = 0;
            let mut guarded = |text: &str| {
                found += u64::from(format == Format::Csv && looks_like_formula(text));
                (format == Format::Csv && formulas != Formulas::Warn && looks_like_formula(text))
                    .then(|| format!("'{text}"))
            };
            let names: Vec<String> =
                columns.iter().map(|column| guarded(column.0).unwrap_or(column.0.to_owned())).collect();
            let columns = names.iter().map(String::as_str).zip(columns.iter().map(|column| column.1));
            let mut listing = match &new {
                Some(new) => Listing::new(Box::new(BufWriter::new(new.file())), format, columns, false)?,
                None => Self { format, ..self }.listing(columns)?,
            };
            let mut write = |cells: &[Value]| {
                listing.row(
                    &cells
                        .iter()
                        .map(|cell| cell.text().and_then(&mut guarded).map_or(cell.clone(), Value::from))
                        .collect::<Vec<_>>(),
                )
            };
            fill(&mut write).and_then(|()| listing.finish()).with_context(cannot)?;
            if found > 0 && formulas == Formulas::Warn {
                self.warn(&format!(
                    "a spreadsheet would run {} as a formula; export to .xlsx, or give --escape-formulas",
                    counted(found, "cell")
                ));
            }
        }
        new.map_or(Ok(()), NewFile::replace)
    }
}

/// Text is always written as a string, so it never becomes a formula.
fn write_workbook(new: &NewFile, columns: &[(&str, Type)], fill: impl FnOnce(Sink) -> Result<()>) -> Result<()> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet_with_constant_memory()?;
    let style = |ty: Type| match ty {
        Type::Date => rust_xlsxwriter::Format::new().set_num_format("yyyy-mm-dd"),
        Type::Fixed(decimals) => {
            rust_xlsxwriter::Format::new().set_num_format(format!("0.{}", "0".repeat(decimals.into())))
        }
        _ => rust_xlsxwriter::Format::new(),
    };
    let styles: Vec<_> = columns.iter().map(|column| style(column.1)).collect();
    for (column, (name, _)) in (0..).zip(columns) {
        sheet.set_column_width(column, 16)?.write_string(0, column, *name)?;
    }
    let mut row = 0;
    fill(&mut |cells| {
        row += 1;
        for (column, ((cell, (_, ty)), style)) in (0..).zip(cells.iter().zip(columns).zip(&styles)) {
            // Spreadsheets have no dates before March 1900 that all agree on, and show 15 digits.
            let date = cell.text().and_then(parse_date).filter(|date| *ty == Type::Date && date.year() > 1900);
            match (cell, date) {
                (Value::Null, _) => continue,
                (_, Some(date)) => sheet.write_with_format(
                    row,
                    column,
                    ExcelDateTime::from_ymd(
                        date.year().unsigned_abs(),
                        date.month().unsigned_abs(),
                        date.day().unsigned_abs(),
                    )?,
                    style,
                ),
                (Value::Integer(flag @ (0 | 1)), _) if *ty == Type::Boolean => {
                    sheet.write_boolean(row, column, *flag == 1)
                }
                (Value::Integer(number), _) if number.unsigned_abs() < 10_u64.pow(15) => {
                    sheet.write_number(row, column, *number as f64)
                }
                (Value::Real(number), _) => sheet.write_number_with_format(row, column, *number, style),
                _ => sheet.write_string(row, column, cell.print()),
            }
            .with_context(|| format!("row {row} is past the limits of a workbook"))?;
        }
        Ok(())
    })?;
    Ok(workbook.save_to_writer(new.file())?)
}
