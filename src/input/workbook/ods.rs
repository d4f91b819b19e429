//! The looks of an ODS sheet.

use std::collections::HashSet;
use std::io::Cursor;
use std::rc::Rc;

use anyhow::Result;

use super::looks::{Look, Looks, Runs};
use crate::input::xml_events::{Step, Tag, each_step};

#[derive(Default)]
struct Cell {
    repeats: u32,
    /// The value of a number.
    number: Option<String>,
    has_formula: bool,
    has_type: bool,
    is_error: bool,
    runs: Runs,
    paragraphs: usize,
}

#[derive(Default)]
struct Reading {
    looks: Looks,
    raised_styles: HashSet<String>,
    style: String,
    is_in_sheet: bool,
    /// Inside a comment or a drawing, whose text is not the cell's.
    hidden_depth: usize,
    row: u32,
    row_repeats: u32,
    column: u32,
    cell: Cell,
    /// For each open paragraph and span: whether it is raised.
    open: Vec<bool>,
}

impl Reading {
    fn open(&mut self, tag: &Tag, sheet: &str) {
        match tag.name() {
            "style" => self.style = tag.get("name").unwrap_or_default(),
            "text-properties" => {
                let shift = tag.get("text-position").unwrap_or_default();
                if shift.starts_with("super") || shift.starts_with(|c: char| ('1'..='9').contains(&c)) {
                    self.raised_styles.insert(self.style.clone());
                }
            }
            "table" => self.is_in_sheet = tag.get("name").as_deref() == Some(sheet),
            _ if !self.is_in_sheet => {}
            name if self.hidden_depth > 0 || ["annotation", "frame", "shapes"].contains(&name) => {
                self.hidden_depth += 1
            }
            "table-row" => (self.row_repeats, self.column) = (tag.number("number-rows-repeated").unwrap_or(1), 0),
            "table-cell" | "covered-table-cell" => {
                let [rows, columns] = ["number-rows-spanned", "number-columns-spanned"]
                    .map(|name| tag.number(name).unwrap_or(1).max(1) - 1);
                let last = (self.row.saturating_add(rows), self.column.saturating_add(columns));
                self.looks.merges.extend((rows > 0 || columns > 0).then_some(((self.row, self.column), last)));
                let is_error = tag
                    .attributes()
                    .is_ok_and(|all| all.iter().any(|(name, value)| name == "value-type" && value == "error"));
                let (repeats, has_formula) =
                    (tag.number("number-columns-repeated").unwrap_or(1), tag.get("formula").is_some());
                self.cell = Cell {
                    repeats,
                    number: tag.get("value"),
                    has_formula,
                    has_type: tag.get("value-type").is_some(),
                    is_error,
                    ..Cell::default()
                };
            }
            "p" => {
                self.cell.runs.extend((self.cell.paragraphs > 0).then(|| ("\n".to_owned(), false)));
                self.cell.paragraphs += 1;
                self.open.push(false);
            }
            "span" => self.open.push(tag.get("style-name").is_some_and(|style| self.raised_styles.contains(&style))),
            "s" => self.text(&" ".repeat(tag.number("c").unwrap_or(1).min(1000) as usize)),
            _ => {}
        }
    }

    fn text(&mut self, text: &str) {
        self.cell
            .runs
            .extend(self.open.last().filter(|_| self.hidden_depth == 0).map(|&is_raised| (text.to_owned(), is_raised)));
    }

    fn close(&mut self, name: &str) {
        match name {
            _ if !self.is_in_sheet => {}
            _ if self.hidden_depth > 0 => self.hidden_depth -= 1,
            "table" => self.is_in_sheet = false,
            "table-row" => self.row = self.row.saturating_add(self.row_repeats),
            "p" | "span" => drop(self.open.pop()),
            "table-cell" | "covered-table-cell" => {
                let cell = std::mem::take(&mut self.cell);
                let columns = self.column..self.column.saturating_add(cell.repeats);
                self.column = columns.end;
                // The workbook's size was measured with these repeats.
                let places = (self.row..self.row.saturating_add(self.row_repeats))
                    .flat_map(|row| columns.clone().map(move |column| (row, column)));
                cell.look().inspect(|look| self.looks.cells.extend(places.map(|place| (place, look.clone()))));
            }
            _ => {}
        }
    }
}

impl Cell {
    fn look(self) -> Option<Look> {
        let text = String::from_iter(self.runs.iter().map(|run| run.0.as_str()));
        match &self.number {
            _ if self.is_error => Some(Look::Runs(Rc::new(vec![(
                if text.starts_with('#') { text } else { "#VALUE!".to_owned() },
                false,
            )]))),
            _ if self.has_formula && !self.has_type && self.paragraphs == 0 => Some(Look::NoResult),
            // Commas and spaces are the region's, and not the format's.
            Some(number) => (text != *number && !text.is_empty() && !text.contains([',', '\u{a0}', '\u{202f}']))
                .then_some(Look::Shown(text)),
            None => (self.has_type && self.runs.iter().any(|run| run.1)).then(|| Look::Runs(Rc::new(self.runs))),
        }
    }
}

pub fn looks(workbook: &[u8], sheet: &str) -> Result<Looks> {
    let (mut archive, mut reading) = (zip::ZipArchive::new(Cursor::new(workbook))?, Reading::default());
    each_step(archive.by_name("content.xml")?, |step, _| {
        match step {
            Step::Open(tag) => reading.open(&tag, sheet),
            Step::Text(text) => reading.text(text),
            Step::Close(name) => reading.close(name),
        }
        Ok(())
    })?;
    Ok(reading.looks)
}
