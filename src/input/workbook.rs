//! One sheet of an XLSX, XLS or ODS workbook.

use std::io::{Cursor, Read};

use anyhow::{Result, anyhow, bail, ensure};
use calamine::{Data, Reader, Sheets};

use super::spooled::Spooled;
use super::survey::Region;
use super::{Options, Record, Table, expansion, header};
use crate::model::error::failed;
use crate::model::limits::{COLUMNS, WORKBOOK_BYTES};
use crate::model::row::RowBuf;
use crate::model::text::{quoted, same_name};
use crate::model::value::Value;
use crate::system::files::read_capped;
use crate::system::spool::Spool;

type Workbook<'b> = Sheets<Cursor<&'b [u8]>>;

pub fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(b"PK\x03\x04") || start.starts_with(b"\xd0\xcf\x11\xe0")
}

pub fn open(source: impl Read, options: &Options, expected: &[String]) -> Result<Table> {
    let bytes = read_capped(source, "the workbook", WORKBOOK_BYTES)?;
    expansion::refuse_large(&bytes)?;
    let unreadable = |_| {
        failed("it is no XLSX, XLS or ODS workbook, or it is damaged or has a password")
            .hint("an archive must be unpacked first")
    };
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes.as_slice())).map_err(unreadable)?;
    let names = workbook.sheet_names();
    let listing = names.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", ");
    let candidates: Vec<&String> = names
        .iter()
        .filter(|name| options.sheet.as_ref().is_none_or(|wanted| same_name(name.trim(), wanted.trim())))
        .collect();
    if let Some(wanted) = options.sheet.as_ref().filter(|_| candidates.is_empty()) {
        bail!(failed(format!("it has no sheet {}", quoted(wanted))).hint(format!("its sheets are {listing}")));
    }
    for name in candidates {
        let sheet = read_sheet(&mut workbook, name)?;
        if sheet.width > 0 {
            let notice = (names.len() > 1 && options.sheet.is_none())
                .then(|| format!("read the sheet {} of {listing}; --sheet chooses another", quoted(name)));
            return into_table(sheet, options, expected, Vec::from_iter(notice));
        }
    }
    bail!("the sheet is empty")
}

#[derive(Default)]
struct Sheet {
    rows: Spool,
    width: usize,
    line: u64,
    cells: Vec<Value<'static>>,
}

impl Sheet {
    /// Cells come row by row.
    fn put(&mut self, (row, column): (u32, u32), data: &Data) -> Result<()> {
        let (line, column, value) = (u64::from(row) + 1, column as usize, value_of(data));
        if value.print().is_empty() {
            return Ok(());
        }
        ensure!(column < COLUMNS, "row {line} has more columns than the limit of {COLUMNS}");
        if line != self.line {
            self.end_row()?;
            self.line = line;
        }
        self.cells.resize(self.cells.len().max(column + 1), Value::Null);
        self.cells[column] = value;
        self.width = self.width.max(column + 1);
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        if self.cells.is_empty() {
            Ok(())
        } else {
            self.rows.push(self.line.cast_signed(), Some(RowBuf::from_iter(self.cells.drain(..)).row()))
        }
    }
}

fn read_sheet(workbook: &mut Workbook, name: &str) -> Result<Sheet> {
    let damaged = |error: &dyn std::fmt::Display| anyhow!("the sheet {} cannot be read: {error}", quoted(name));
    let mut sheet = Sheet::default();
    if let Sheets::Xlsx(workbook) = workbook {
        // Cell by cell, since one far cell would make a range of billions.
        let mut cells = workbook.worksheet_cells_reader(name).map_err(|error| damaged(&error))?;
        while let Some(cell) = cells.next_cell().map_err(|error| damaged(&error))? {
            sheet.put(cell.get_position(), &cell.get_value().clone().into())?;
        }
    } else {
        let range = workbook.worksheet_range(name).map_err(|error| damaged(&error))?;
        let (top, left) = range.start().unwrap_or_default();
        range
            .used_cells()
            .try_for_each(|(row, column, data)| sheet.put((top + row as u32, left + column as u32), data))?;
    }
    sheet.end_row().map(|()| sheet)
}

fn clock(seconds: i64) -> Value<'static> {
    let (sign, seconds) = (if seconds < 0 { "-" } else { "" }, seconds.unsigned_abs());
    format!("{sign}{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60).into()
}

fn value_of(data: &Data) -> Value<'static> {
    match data {
        Data::Int(number) => (*number).into(),
        Data::Float(number) => (*number + 0.0).into(),
        Data::DateTime(moment) if moment.is_duration() || !(1.0..2_958_466.0).contains(&moment.as_f64()) => {
            clock((moment.as_f64() * 86_400.0).round() as i64)
        }
        Data::DateTime(moment) => match moment.to_ymd_hms_milli() {
            (year, month, day, 0, 0, 0, _) => format!("{year:04}-{month:02}-{day:02}").into(),
            (year, month, day, hour, minute, second, _) => {
                format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}").into()
            }
        },
        Data::DateTimeIso(text) => text.trim_end_matches("T00:00:00").to_owned().into(),
        Data::DurationIso(text) => text
            .parse::<jiff::SignedDuration>()
            .map_or_else(|_| text.clone().into(), |time| clock(time.as_secs_f64().round() as i64)),
        other => other.to_string().into(),
    }
}

fn into_table(sheet: Sheet, options: &Options, expected: &[String], mut notices: Vec<String>) -> Result<Table> {
    let (mut sample, mut rows) = (Vec::<Record>::new(), sheet.rows.cursor()?);
    while let Some((line, Some(row))) = rows.entry().filter(|_| sample.len() < header::SAMPLE) {
        // An empty row is not stored, yet it sets a title apart.
        sample.extend(
            sample
                .last()
                .filter(|last| last.line + 1 < line.unsigned_abs())
                .map(|last| Record::of(last.line + 1, std::iter::empty())),
        );
        sample.push(Record::of(line.unsigned_abs(), row.cells()));
        rows.advance()?;
    }
    let start = header::first_line(&sample, options, expected, &mut notices).min(i64::MAX as u64).cast_signed();
    let (mut header, mut body) = (header::given(options), Spool::default());
    sheet.rows.cursor()?.each_row(|line, row| match line {
        _ if line < start => Ok(()),
        _ if line == start && options.columns.is_empty() => {
            header =
                Record::of(line.unsigned_abs(), row.cells().chain(std::iter::repeat(Value::Null)).take(sheet.width));
            Ok(())
        }
        _ => body.push(line, Some(row)),
    })?;
    ensure!(!header.is_blank(), "row {start} is empty, so it is no header");
    Table::new(&header, Region::new(options, None), notices, Box::new(Spooled::new(body)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_reads_the_same_in_every_kind_of_workbook() {
        let serial = calamine::ExcelDateTime::new(0.5625, calamine::ExcelDateTimeType::DateTime, false);
        for time in [Data::DateTime(serial), Data::DurationIso("PT13H30M00S".to_owned())] {
            assert_eq!(value_of(&time).print(), "13:30:00");
        }
    }
}
