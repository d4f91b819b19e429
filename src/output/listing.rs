//! Rows as a table, CSV or JSON, written as they come.

use std::io::{self, Write};

use anyhow::Result;
use comfy_table::presets::{ASCII_BORDERS_ONLY_CONDENSED, UTF8_FULL_CONDENSED};
use comfy_table::{Cell, CellAlignment, ColumnConstraint, ContentArrangement, Table, Width};

use super::{Format, escaped};
use crate::model::csv;
use crate::model::json;
use crate::model::value::{Type, Value};

/// comfy-table holds its rows in memory, so a long listing is a series of tables.
const ROWS_PER_TABLE: usize = 5000;
/// A column this narrow is never wrapped.
const NARROW: u16 = 12;
/// comfy-table counts widths in 16 bits.
const WIDEST_CELL: usize = 10_000;

pub struct Listing<'w> {
    out: Box<dyn Write + 'w>,
    format: Format,
    columns: Vec<(String, Type)>,
    on_terminal: bool,
    rows: u64,
    page: Vec<Vec<Cell>>,
}

impl<'w> Listing<'w> {
    pub fn new<'c>(
        out: Box<dyn Write + 'w>,
        format: Format,
        columns: impl IntoIterator<Item = (&'c str, Type)>,
        on_terminal: bool,
    ) -> Result<Self> {
        let columns: Vec<_> = columns.into_iter().map(|(name, ty)| (name.to_owned(), ty)).collect();
        let mut listing = Self { out, format, columns, on_terminal, rows: 0, page: Vec::new() };
        if format == Format::Csv {
            let names: Vec<Value> = listing.columns.iter().map(|column| column.0.clone().into()).collect();
            listing.write_csv(&names)?;
        }
        Ok(listing)
    }

    pub fn row(&mut self, cells: &[Value]) -> Result<()> {
        self.rows += 1;
        match self.format {
            Format::Csv => self.write_csv(cells)?,
            Format::Json => {
                self.out.write_all(if self.rows == 1 { b"[\n" } else { b",\n" })?;
                write_json_object(
                    &mut self.out,
                    self.columns.iter().zip(cells).map(|((name, ty), cell)| (name.as_str(), *ty, cell)),
                )?;
            }
            Format::Table => {
                if self.page.len() == ROWS_PER_TABLE {
                    self.write_table()?;
                }
                self.page.push(self.columns.iter().zip(cells).map(|((_, ty), cell)| table_cell(*ty, cell)).collect());
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<()> {
        match self.format {
            Format::Csv => {}
            Format::Json => self.out.write_all(if self.rows == 0 { b"[]\n" } else { b"\n]\n" })?,
            Format::Table => self.write_table()?,
        }
        Ok(self.out.flush()?)
    }

    fn write_csv(&mut self, cells: &[Value]) -> io::Result<()> {
        let printed = cells.iter().zip(&self.columns).map(|(cell, (_, ty))| ty.print(cell));
        let shown = printed.map(|text| if self.on_terminal { escaped(&text).into_owned().into() } else { text });
        csv::write_record(&mut self.out, shown, self.rows == 0)
    }

    fn write_table(&mut self) -> io::Result<()> {
        let mut table = Table::new();
        table.set_header(self.columns.iter().map(|column| escaped(&column.0))).add_rows(self.page.drain(..));
        if !self.on_terminal {
            table.force_no_tty().load_style(ASCII_BORDERS_ONLY_CONDENSED);
            return writeln!(self.out, "{table}");
        }
        table.load_style(UTF8_FULL_CONDENSED).set_content_arrangement(ContentArrangement::Dynamic);
        let least: Vec<u16> =
            table.column_max_content_widths().into_iter().map(|width| width.min(NARROW) + 2).collect();
        if table
            .width()
            .is_some_and(|width| least.iter().map(|&least| usize::from(least) + 1).sum::<usize>() >= width.into())
        {
            return self.write_records(&table);
        }
        table.set_constraints(least.into_iter().map(|least| ColumnConstraint::LowerBoundary(Width::Fixed(least))));
        writeln!(self.out, "{table}")
    }

    /// Where the columns cannot stand side by side, each row's cells stand under each other.
    fn write_records(&mut self, table: &Table) -> io::Result<()> {
        let width = self.columns.iter().map(|column| column.0.chars().count()).max().unwrap_or(0);
        for row in table.row_iter() {
            for ((name, _), cell) in
                self.columns.iter().zip(row.cell_iter()).filter(|(_, cell)| !cell.content().is_empty())
            {
                writeln!(self.out, "{:>width$} │ {}", escaped(name), cell.content())?;
            }
            writeln!(self.out)?;
        }
        Ok(())
    }
}

fn table_cell(ty: Type, value: &Value) -> Cell {
    let printed = ty.print(value);
    let mut text = escaped(&printed).into_owned();
    if text.len() > WIDEST_CELL {
        text =
            text.chars().collect::<Vec<_>>().chunks(WIDEST_CELL).map(String::from_iter).collect::<Vec<_>>().join("\n");
    }
    let is_number = value.real().is_some() && ty != Type::Boolean;
    Cell::new(text).set_alignment(if is_number { CellAlignment::Right } else { CellAlignment::Left })
}

pub fn write_json_object<'a>(
    out: &mut impl Write,
    fields: impl Iterator<Item = (&'a str, Type, &'a Value<'a>)>,
) -> io::Result<()> {
    out.write_all(b"{")?;
    for (at, (name, ty, value)) in fields.enumerate() {
        out.write_all(if at == 0 { b"" } else { b", " })?;
        serde_json::to_writer(&mut *out, name)?;
        out.write_all(b": ")?;
        json::write_value(out, ty, value)?;
    }
    out.write_all(b"}")
}
