//! Changes and conflicts, row by row.

use std::io::{self, Write};

use anstyle::AnsiColor;
use anyhow::Result;

use super::listing::Listing;
use super::{Format, Output, Paint, escaped, stdout};
use crate::model::Named;
use crate::model::value::{Type, Value};
use crate::write::details::{Change, Detail, Details};

const COLUMNS: [&str; 8] = ["object", "id", "element", "change", "attribute", "base", "before", "after"];

pub fn write_listing<'w>(out: Box<dyn Write + 'w>, format: Format, parts: &[&Details]) -> Result<()> {
    let mut listing =
        Listing::new(out, format, COLUMNS.map(|name| (name, Type::Text)), io::IsTerminal::is_terminal(&io::stdout()))?;
    for details in parts {
        details.each(|Detail { object, id, element, change, attribute, base, before, after }| {
            listing.row(&[object, id, element, change.name().into(), attribute, base, before, after])
        })?;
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
        let (sign, color) = match detail.change {
            Change::Insert => ('+', AnsiColor::Green),
            Change::Delete => ('-', AnsiColor::Red),
            Change::Update => ('~', AnsiColor::Yellow),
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
        if row.replace(detail.id.integer()) != Some(detail.id.integer()) {
            writeln!(out, "{}", paint.with(color, &format!("{sign} {}", escaped(&detail.element.print()))))?;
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

impl Output {
    pub fn details(self, details: &Details) -> Result<()> {
        let mut out = stdout();
        if self.format != Format::Table {
            return write_listing(Box::new(out), self.format, &[details]);
        }
        write_diff(&mut out, &[details])?;
        Ok(out.flush()?)
    }
}
