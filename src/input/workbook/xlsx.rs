//! The looks of an XLSX sheet.

use std::collections::HashMap;
use std::io::Cursor;
use std::rc::Rc;

use anyhow::Result;

use super::looks::{Look, Looks, Position, Runs};
use crate::input::xml_events::{Step, each_step};

type Archive<'b> = zip::ZipArchive<Cursor<&'b [u8]>>;

/// A part that is not there has no steps.
fn each_step_of(archive: &mut Archive, name: &str, mut visit: impl FnMut(Step)) -> Result<()> {
    let is_meant = |at: &usize| {
        archive
            .name_for_index(*at)
            .and_then(Result::ok)
            .is_some_and(|own| own.replace('\\', "/").eq_ignore_ascii_case(name))
    };
    let Some(at) = (0..archive.len()).find(is_meant) else { return Ok(()) };
    each_step(archive.by_index(at)?, |step, _| {
        visit(step);
        Ok(())
    })
}

/// A program that cannot calculate saves 0 or nothing for each formula, and asks for all to be calculated on opening.
fn has_placeholders(archive: &mut Archive) -> Result<bool> {
    let mut asks = false;
    each_step_of(archive, "xl/workbook.xml", |step| {
        asks |= matches!(step, Step::Open(tag) if matches!(tag.get("fullCalcOnLoad").as_deref(), Some("1" | "true")));
    })?;
    Ok(asks)
}

fn path_of(archive: &mut Archive, sheet: &str) -> Result<String> {
    let (mut id, mut path) = (None, String::new());
    each_step_of(archive, "xl/workbook.xml", |step| match step {
        Step::Open(tag) if tag.name() == "sheet" && tag.get("name").as_deref() == Some(sheet) => id = tag.get("id"),
        _ => {}
    })?;
    each_step_of(archive, "xl/_rels/workbook.xml.rels", |step| match step {
        Step::Open(tag) if id.is_some() && tag.get("Id") == id => path = tag.get("Target").unwrap_or_default(),
        _ => {}
    })?;
    Ok(format!("xl/{}", path.trim_start_matches('/').trim_start_matches("xl/")))
}

/// `C3`
fn position(name: &str) -> Option<Position> {
    let (letters, row) =
        name.split_at(name.find(|c: char| !c.is_ascii_uppercase()).filter(|length| (1..=3).contains(length))?);
    let column = letters.bytes().fold(0, |column, letter| column * 26 + u32::from(letter - b'A' + 1));
    Some((row.parse::<u32>().ok()?.checked_sub(1)?, column - 1))
}

/// Follows one string's runs.
#[derive(Default)]
struct Rich {
    runs: Runs,
    is_in_text: bool,
    /// A Japanese string also has its reading, which is not shown in line.
    is_in_reading: bool,
}

impl Rich {
    fn follow(&mut self, step: &Step) {
        match (step, self.runs.last_mut()) {
            (Step::Open(tag), last) => match tag.name() {
                "r" => self.runs.push(Default::default()),
                "vertAlign" => {
                    last.into_iter().for_each(|run| run.1 = tag.get("val").as_deref() == Some("superscript"))
                }
                "t" => self.is_in_text = !self.is_in_reading,
                "rPh" => self.is_in_reading = true,
                _ => {}
            },
            (Step::Text(text), Some(run)) if self.is_in_text => run.0 += text,
            (Step::Close("t"), _) => self.is_in_text = false,
            _ => {}
        }
    }

    fn take(&mut self) -> Option<Look> {
        let runs = std::mem::take(self).runs;
        runs.iter().any(|run| run.1).then(|| Look::Runs(Rc::new(runs)))
    }
}

pub fn looks(workbook: &[u8], sheet: &str) -> Result<Looks> {
    let (mut archive, mut rich) = (zip::ZipArchive::new(Cursor::new(workbook))?, Rich::default());
    let (mut raised, mut strings) = (HashMap::new(), 0_u32..);
    each_step_of(&mut archive, "xl/sharedStrings.xml", |step| match step {
        Step::Close("si") => raised.extend(strings.next().zip(rich.take())),
        step => rich.follow(&step),
    })?;
    let (path, mut looks) = (path_of(&mut archive, sheet)?, Looks::default());
    let (mut next, mut cell, has_placeholders) = ((0, 0), Cell::default(), has_placeholders(&mut archive)?);
    each_step_of(&mut archive, &path, |step| match &step {
        Step::Open(tag) if tag.name() == "row" => {
            next = (tag.number("r").map_or(next.0, |row| row.saturating_sub(1)), 0)
        }
        Step::Close("row") => next = (next.0.saturating_add(1), 0),
        Step::Open(tag) if tag.name() == "c" => {
            let at = tag.get("r").and_then(|name| position(&name)).unwrap_or(next);
            (next, cell) = ((at.0, at.1.saturating_add(1)), Cell { at, kind: tag.get("t"), ..Cell::default() });
        }
        Step::Open(tag) if tag.name() == "mergeCell" => {
            looks.merges.extend(
                tag.get("ref").and_then(|range| {
                    range.split_once(':').and_then(|(first, last)| position(first).zip(position(last)))
                }),
            );
        }
        Step::Close("f") => cell.has_formula = true,
        Step::Open(tag) if tag.name() == "v" => (cell.value, cell.is_in_value) = (Some(String::new()), true),
        Step::Text(text) if cell.is_in_value => cell.value.iter_mut().for_each(|value| *value += text),
        Step::Close("v") => cell.is_in_value = false,
        Step::Close("c") => {
            let shared = cell
                .value
                .as_ref()
                .filter(|_| cell.kind.as_deref() == Some("s"))
                .and_then(|index| raised.get(&index.parse().ok()?).cloned());
            looks.cells.extend(
                rich.take()
                    .or(shared)
                    .or(cell.lacks_result(has_placeholders).then_some(Look::NoResult))
                    .map(|look| (cell.at, look)),
            );
        }
        _ => rich.follow(&step),
    })?;
    Ok(looks)
}

#[derive(Default)]
struct Cell {
    at: Position,
    kind: Option<String>,
    has_formula: bool,
    value: Option<String>,
    is_in_value: bool,
}

impl Cell {
    /// A formula may give empty text, and then says that it is text.
    fn lacks_result(&self, has_placeholders: bool) -> bool {
        let kind = self.kind.as_deref();
        self.has_formula
            && kind != Some("inlineStr")
            && self.value.as_deref().is_none_or(|value| match value {
                "" => kind != Some("str") || has_placeholders,
                value => value == "0" && has_placeholders,
            })
    }
}
