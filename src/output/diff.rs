//! Changes and conflicts, row by row.

use std::io::{self, Write};

use anstyle::AnsiColor;
use anyhow::Result;
use std::path::Path;

use super::export::Formulas;
use super::listing::Listing;
use super::{Format, Output, Paint, escaped, stdout};
use crate::compare::{Changed, Differences};
use crate::model::Named;
use crate::model::text::counted;
use crate::model::value::{Type, Value};
use crate::write::choices::{CHOICE, Choices, Found};
use crate::write::details::COLUMNS;
use crate::write::details::{Change, Detail, Details};

pub fn write_listing<'w>(out: Box<dyn Write + 'w>, format: Format, parts: &[&Details]) -> Result<()> {
    let mut listing =
        Listing::new(out, format, COLUMNS.map(|name| (name, Type::Text)), io::IsTerminal::is_terminal(&io::stdout()))?;
    for details in parts {
        details.each(|detail| listing.row(&detail.cells()))?;
    }
    listing.finish()
}

pub fn write_diff(out: &mut impl Write, parts: &[&Details]) -> Result<()> {
    let paint = Paint::of(&io::stdout());
    let (mut object, mut row) = (Value::Null, None);
    let mut write = |detail: Detail| {
        if detail.object != object {
            writeln!(out, "{}", paint.with(AnsiColor::Cyan, &escaped(&detail.object.print())))?;
            (object, row) = (detail.object.clone().into_owned(), None);
        }
        if let Some(lines) = detail.line_difference() {
            let (sign, color) =
                if detail.change == Change::Conflict { ('!', AnsiColor::Magenta) } else { ('~', AnsiColor::Yellow) };
            writeln!(out, "{}", paint.with(color, &format!("{sign} text")))?;
            return Ok(lines.iter().try_for_each(|line| match line.chars().next() {
                Some('-') => writeln!(out, "    {}", paint.with(AnsiColor::Red, &escaped(line))),
                Some('+') => writeln!(out, "    {}", paint.with(AnsiColor::Green, &escaped(line))),
                _ => writeln!(out, "    {}", escaped(line)),
            })?);
        }
        let (sign, color) = match detail.change {
            Change::Insert => ('+', AnsiColor::Green),
            Change::Delete => ('-', AnsiColor::Red),
            Change::Update => ('~', AnsiColor::Yellow),
            Change::Move => ('>', AnsiColor::Blue),
            Change::Conflict => {
                return Ok(writeln!(
                    out,
                    "{}",
                    paint.with(
                        AnsiColor::Magenta,
                        &format!("! {}", escaped(&detail.conflict_parts("update").join("  ")))
                    )
                )?);
            }
        };
        if detail.id.is_null() {
            let ends = [&detail.before, &detail.after].into_iter().filter(|end| !end.is_null()).map(Value::print);
            let line = format!("{sign} {}: {}", detail.attribute.print(), Vec::from_iter(ends).join(" → "));
            return Ok(writeln!(out, "{}", paint.with(color, &escaped(&line)))?);
        }
        let this = Some((detail.id.integer(), detail.element.print().into_owned()));
        if row != this {
            let moves = if detail.change == Change::Move { " moves" } else { "" };
            writeln!(out, "{}", paint.with(color, &format!("{sign} {}{moves}", escaped(&detail.element.print()))))?;
            row = this;
        }
        // A long value is shown whole: the difference may be at its end.
        let show = |value: &Value, color| {
            let text = value.text().map_or_else(|| value.describe(), |text| format!("\"{text}\""));
            paint.with(color, &escaped(&text))
        };
        let (before, after) = (show(&detail.before, AnsiColor::Red), show(&detail.after, AnsiColor::Green));
        let values = match detail.change {
            Change::Insert => after,
            Change::Delete => before,
            _ => format!("{before} → {after}"),
        };
        Ok(writeln!(out, "    {}: {values}", escaped(&detail.attribute.print()))?)
    };
    parts.iter().try_for_each(|details| details.each(&mut write))
}

fn write_summary(out: &mut impl Write, objects: &[Changed]) -> Result<()> {
    let paint = Paint::of(&io::stdout());
    let width = objects.iter().map(|object| object.path.as_str().chars().count()).max().unwrap_or(0);
    for Changed { path, rows, structure } in objects {
        let parts = [
            (rows.inserted, AnsiColor::Green, format!("{} added", rows.inserted)),
            (rows.updated, AnsiColor::Yellow, format!("{} changed", rows.updated)),
            (rows.deleted, AnsiColor::Red, format!("{} removed", rows.deleted)),
            (*structure, AnsiColor::Magenta, format!("{} of structure", counted(*structure, "change"))),
        ];
        let parts =
            Vec::from_iter(parts.iter().filter(|part| part.0 > 0).map(|(_, color, text)| paint.with(*color, text)));
        writeln!(out, "  {:width$}  {}", escaped(path.as_str()), parts.join(", "))?;
    }
    Ok(writeln!(out)?)
}

impl Output {
    /// `headings` are for people: where something differs, and where nothing does.
    pub fn differences(self, found: &Differences, [some, none]: [&str; 2]) -> Result<()> {
        found.remarks.iter().for_each(|remark| self.remark(remark));
        if self.format == Format::Table {
            self.say(match (found.objects.is_empty(), found.is_unsure) {
                (false, _) => some,
                (true, false) => none,
                (true, true) => "No differences in what could be compared",
            })?;
            if !found.objects.is_empty() {
                write_summary(&mut io::stdout(), &found.objects)?;
            }
        }
        self.details(&found.details)
    }

    /// For a spreadsheet. A choice in `earlier` that still fits is filled in.
    pub fn conflicts(self, file: &Path, conflicts: &Details, mut earlier: Choices) -> Result<()> {
        let mut is_ascii = true;
        conflicts.each(|detail| {
            is_ascii &= detail.cells().iter().all(|cell| cell.print().is_ascii());
            Ok(())
        })?;
        let columns = COLUMNS.into_iter().chain([CHOICE]).map(|name| (name, Type::Text)).collect();
        let formulas = if is_ascii { Formulas::Escape } else { Formulas::EscapeAndMark };
        Self { format: Format::Csv, ..self }.export(Some(file), columns, formulas, |sink| {
            conflicts.each(|detail| {
                let choice =
                    if let Some(Found::Choice(choice)) = earlier.take(&detail) { Some(choice.name()) } else { None };
                sink(&Vec::from_iter(detail.cells().into_iter().chain([choice.into()])))
            })
        })
    }

    pub fn details(self, details: &Details) -> Result<()> {
        let mut out = stdout();
        if self.format != Format::Table {
            return write_listing(Box::new(out), self.format, &[details]);
        }
        write_diff(&mut out, &[details])?;
        Ok(out.flush()?)
    }
}
