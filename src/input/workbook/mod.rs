//! One sheet of an XLSX, XLS or ODS workbook, as a person sees it.

mod expansion;
mod looks;
mod ods;
mod sheet;
mod values;
mod xls;
mod xlsx;

use std::io::{Cursor, Read};

use anyhow::{Context, Result, bail};
use calamine::{Data, Reader, SheetType, SheetVisible, Sheets};

use self::looks::{Look, Looks};
use self::sheet::Sheet;
use super::find::header;
use super::survey::{Origin, Region};
use super::{Options, Record, Table};
use crate::model::error::failed;
use crate::model::limits::WORKBOOK_BYTES;
use crate::model::text::{counted, quoted, same_name};
use crate::system::files::read_capped;

type Workbook<'b> = Sheets<Cursor<&'b [u8]>>;

pub fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(b"PK\x03\x04") || start.starts_with(b"\xd0\xcf\x11\xe0")
}

pub fn open(source: impl Read, options: &Options, expected: &[String]) -> Result<Table> {
    let bytes = read_capped(source, "the workbook", WORKBOOK_BYTES)?;
    expansion::refuse_large(&bytes)?;
    let unreadable = |_| {
        failed("it is no XLSX, XLS or ODS workbook, or it is damaged, cut short or has a password")
            .hint("get the file again, or save it as XLSX")
    };
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes.as_slice())).map_err(unreadable)?;
    let (name, sheet, sample) = choose(&mut workbook, &bytes, options, expected)?;
    options.notes.fact("format", "workbook");
    options.notes.fact("sheet", name);
    if let Some((first, count)) = &sheet.footnotes {
        options.notes.warn(format!(
            "left out the raised footnote marks of {}, such as {first}; --verbatim keeps them",
            counted(*count, "cell")
        ));
    }
    let start = header::first_line(&sample, options, expected);
    let (shapings, has_formats) = (sheet.shapings(start), sheet.has_formats);
    let mut table = Table::find(
        sheet.into_records(start, options.columns.is_empty()),
        Region::new(options, Origin::Workbook),
        options,
    )?;
    table.shapings.iter_mut().zip(shapings).for_each(|(slot, shaping)| *slot = shaping);
    table.has_formats = has_formats;
    Ok(table)
}

/// The first visible sheet that has the expected columns, or else the first that is more than a cover.
fn choose(
    workbook: &mut Workbook,
    bytes: &[u8],
    options: &Options,
    expected: &[String],
) -> Result<(String, Sheet, Vec<Record>)> {
    let all = workbook.sheets_metadata().to_vec();
    let listing = Vec::from_iter(all.iter().map(|sheet| quoted(&sheet.name))).join(", ");
    let is_wanted = |sheet: &calamine::Sheet| match &options.sheet {
        Some(wanted) => same_name(sheet.name.trim(), wanted.trim()),
        None => sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet,
    };
    if let Some(wanted) = options.sheet.as_ref().filter(|_| !all.iter().any(is_wanted)) {
        bail!(failed(format!("it has no sheet {}", quoted(wanted))).hint(format!("its sheets are {listing}")));
    }
    let (mut best, mut first) = (None, None);
    let mut wanted = all.iter().enumerate().filter(|(_, sheet)| is_wanted(sheet));
    let has_columns =
        |sample: &[Record]| options.columns.is_empty() && sample.iter().any(|row| header::holds_all(row, expected));
    for (place, found) in wanted.by_ref() {
        let sheet = read_sheet(workbook, bytes, place, &found.name, options.verbatim)
            .with_context(|| format!("the sheet {} cannot be read", quoted(&found.name)))?;
        let sample = sheet.sample()?;
        let is_prose = 2 * sample.iter().filter(|row| row.text.trim().contains(' ')).count()
            > sample.iter().filter(|row| !row.is_blank()).count();
        let is_cover = is_prose && sample.iter().all(|row| row.filled().count() < 2);
        let is_named = has_columns(&sample);
        let rank = if is_named { 2 } else { u8::from(!is_cover) };
        if !sample.is_empty() && best.as_ref().is_none_or(|(best, _)| rank > *best) {
            first.get_or_insert(&found.name);
            best = Some((rank, (found.name.clone(), sheet, sample)));
            if is_named
                || (rank == 1 && (expected.is_empty() || !options.columns.is_empty() || options.header_line.is_some()))
            {
                break;
            }
        }
    }
    let (_, chosen) = best.context("the sheet is empty")?;
    let told = format!("read the sheet {} of {listing}; --sheet chooses another", quoted(&chosen.0));
    let is_longer = |(place, other): &(usize, &calamine::Sheet)| {
        let sample =
            read_sheet(workbook, bytes, *place, &other.name, options.verbatim).and_then(|sheet| sheet.sample());
        sample.is_ok_and(|sample| has_columns(&sample) && sample.len() > chosen.2.len())
    };
    // A short list of changes may come before the whole list.
    if let Some((_, longer)) =
        (has_columns(&chosen.2) && chosen.2.len() < header::SAMPLE).then(|| wanted.find(is_longer)).flatten()
    {
        options.notes.doubt_part(format!(
            "the sheet {} has the same columns as {}, and more rows",
            quoted(&longer.name),
            quoted(&chosen.0)
        ));
    }
    match first {
        Some(first) if *first != chosen.0 => options.notes.warn(told),
        _ if all.len() > 1 && options.sheet.is_none() => options.notes.notice(told),
        _ => {}
    }
    Ok(chosen)
}

fn read_sheet(workbook: &mut Workbook, bytes: &[u8], place: usize, name: &str, verbatim: bool) -> Result<Sheet> {
    let looks = match workbook {
        Sheets::Xlsx(_) => xlsx::looks(bytes, name)?,
        Sheets::Xls(_) => xls::looks(bytes, place).unwrap_or_default(),
        Sheets::Ods(_) => ods::looks(bytes, name)?,
        Sheets::Xlsb(_) => Looks::default(),
    };
    let mut sheet = Sheet::new(looks, verbatim);
    if let Sheets::Xlsx(workbook) = workbook {
        // Cell by cell, since one far cell would make a range of billions.
        let mut cells = workbook.worksheet_cells_reader(name)?;
        let formats = Vec::from_iter(
            cells.styles().iter().map(|style| Look::of_format(&style.number_format.as_ref()?.format_code)),
        );
        while let Some((cell, style)) = cells.next_cell_with_style_id()? {
            sheet.put(
                cell.get_position(),
                &Data::from(cell.get_value().clone()),
                formats.get(style).and_then(Option::as_ref),
            )?;
        }
    } else {
        let range = workbook.worksheet_range(name)?;
        let (top, left) = range.start().unwrap_or_default();
        range
            .used_cells()
            .try_for_each(|(row, column, data)| sheet.put((top + row as u32, left + column as u32), data, None))?;
    }
    sheet.finish()
}
