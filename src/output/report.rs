//! Prints a report, and turns it into an exit code.

use std::io::Write;

use anyhow::Result;
use serde_json::{Value as Json, json};

use super::{Format, Output, diff, is_closed_pipe, print_lines, stdout};
use crate::model::Named;
use crate::model::error::Exit;
use crate::model::path::ObjectPath;
use crate::write::report::Moved;
use crate::write::report::{Entry, Report};

impl Output {
    pub fn report(self, report: Report) -> Result<Exit> {
        report.remarks.iter().for_each(|remark| self.remark(remark));
        report.skipped.iter().for_each(|reason| self.warn(&format!("skipped: {reason}")));
        let printed = match (self.format, &report.changes) {
            (Format::Json, _) => write_json(&report),
            (Format::Csv, Some(changes)) => {
                diff::write_listing(Box::new(stdout()), Format::Csv, &[&report.conflicts.details, changes])
            }
            (Format::Csv, None) => self.counts(&report),
            (Format::Table, _) => self.for_people(&report),
        };
        self.after_work(printed);
        report.refuse_if_stopped()?;
        Ok(if report.skipped.is_empty() { Exit::Done } else { Exit::Attention })
    }

    /// The work is done whether or not anyone reads of it, and the exit code must say so.
    pub fn after_work(self, printed: Result<()>) {
        if let Err(error) = printed
            && !is_closed_pipe(&error)
        {
            self.warn(&format!("the report could not be printed: {error:#}"));
        }
    }

    fn counts(self, report: &Report) -> Result<()> {
        let row = |entry: &Entry| {
            let [inserted, updated, deleted, kept, conflicts] = numbers(entry).map(Into::into);
            [entry.path.to_string().into(), inserted, updated, deleted, kept, conflicts]
        };
        self.list(
            ["object", "inserted", "updated", "deleted", "kept", "conflicts"],
            report.entries.iter().filter(|entry| entry.has_rows).map(row),
        )
    }

    fn for_people(self, report: &Report) -> Result<()> {
        report.account.iter().try_for_each(|account| self.account(account))?;
        if let Some(changes) = &report.changes {
            let mut out = stdout();
            diff::write_diff(&mut out, &[&report.conflicts.details, changes])?;
            out.flush()?;
        }
        if report.stop.is_some() {
            return Ok(());
        }
        if report.entries.iter().any(|entry| entry.has_rows) {
            self.counts(report)?;
        }
        let mut lines = Vec::new();
        for entry in &report.entries {
            lines.extend(entry.structure.iter().map(|change| format!("{}: {change}", entry.path)));
            lines.extend(entry.moved.iter().map(|moved| format!("{}: {moved}", entry.path)));
        }
        if report.sequence_before != report.sequence_after {
            lines.push(format!("Sequence: {} → {}", report.sequence_before, report.sequence_after));
        }
        let verb = if report.dry_run { "Would undo" } else { "Undid" };
        lines.extend(report.undid.iter().map(|(number, what)| format!("{verb} revision {number} ({what})")));
        lines.push(match report.revision {
            _ if report.is_restore && !report.dry_run => "Restored".to_owned(),
            Some(revision) => format!("Revision {revision}"),
            None if report.dry_run && report.has_changes() => "Nothing was written: this was a dry run".to_owned(),
            None => "No rows or structures to change".to_owned(),
        });
        print_lines(&lines.join("\n"))
    }
}

fn numbers(entry: &Entry) -> [u64; 5] {
    [entry.counts.inserted, entry.counts.updated, entry.counts.deleted, entry.kept, entry.conflicts]
}

pub fn moves_as_json<'a>(moves: impl Iterator<Item = (&'a ObjectPath, &'a Moved)>) -> Json {
    moves.map(|(path, moved)| json!({"object": path.as_str(), "element": moved.element, "old": moved.from, "new": moved.to})).collect()
}

fn write_json(report: &Report) -> Result<()> {
    let counts = |entry: &Entry| {
        let [inserted, updated, deleted, kept, conflicts] = numbers(entry);
        json!({"object": entry.path.as_str(), "inserted": inserted, "updated": updated, "deleted": deleted, "kept": kept, "conflicts": conflicts})
    };
    let per_object = |items: fn(&Entry) -> Vec<Json>| report.entries.iter().flat_map(items).collect::<Json>();
    let mut fields = vec![
        ("revision", json!(report.revision)),
        ("objects", report.entries.iter().filter(|entry| entry.has_rows).map(counts).collect()),
        ("sequence", json!({"before": report.sequence_before, "after": report.sequence_after})),
        (
            "structure",
            per_object(|entry| {
                entry.structure.iter().map(|change| json!({"object": entry.path.as_str(), "change": change})).collect()
            }),
        ),
        (
            "bases",
            per_object(|entry| {
                entry.base.iter().map(|base| json!({"object": entry.path.as_str(), "base": base.name()})).collect()
            }),
        ),
        ("moved", moves_as_json(report.moves())),
        ("skipped", json!(report.skipped)),
    ];
    fields.extend(report.account.iter().map(|account| ("read", super::reading::as_json(account))));
    fields.extend(report.extra.iter().map(|&(name, number)| (name, json!(number))));
    fields.extend(
        (report.is_undo && !report.is_restore).then(|| ("undid", json!(report.undid.as_ref().map(|undid| undid.0)))),
    );
    let mut out = stdout();
    let lines: Vec<String> = fields.iter().map(|(name, value)| format!("\"{name}\": {value}")).collect();
    write!(out, "{{{}", lines.join(",\n "))?;
    if let Some(changes) = &report.changes {
        write!(out, ",\n \"rows\": ")?;
        diff::write_listing(Box::new(&mut out), Format::Json, &[&report.conflicts.details, changes])?;
    }
    writeln!(out, "}}")?;
    Ok(out.flush()?)
}
