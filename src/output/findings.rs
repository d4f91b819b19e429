//! Prints what `doctor` found.

use std::io::{self, IsTerminal, Write};

use anstyle::AnsiColor;
use anyhow::Result;

use super::{Format, Output, Paint, console_width, stdout, wrap};
use crate::doctor::{Finding, Findings, Verdict};
use crate::model::Named;
use crate::model::text::{counted, escaped};

impl Output {
    pub fn findings(self, found: &Findings) -> Result<()> {
        if self.format != Format::Table {
            let rows = found.0.iter().map(|Finding { check, verdict, text, remedy }| {
                [Some(check.as_str()), Some(verdict.name()), Some(text), remedy.as_deref()].map(Into::into)
            });
            return self.list(["check", "status", "finding", "remedy"], rows);
        }
        const INDENT: usize = "problem  ".len();
        let (mut out, paint) = (stdout(), Paint::of(&io::stdout()));
        let width = console_width()
            .filter(|_| io::stdout().is_terminal())
            .map_or(usize::MAX, |width| width.saturating_sub(INDENT));
        let laid_out = |text: String| wrap::wrap(&escaped(&text), 0, width).replace('\n', &format!("\n{:INDENT$}", ""));
        for Finding { check, verdict, text, remedy } in &found.0 {
            let color = match verdict {
                Verdict::Ok => AnsiColor::Green,
                Verdict::Warning => AnsiColor::Yellow,
                Verdict::Problem => AnsiColor::Red,
            };
            writeln!(
                out,
                "{}{}",
                paint.with(color, &format!("{:INDENT$}", verdict.name())),
                laid_out(format!("{check}: {text}"))
            )?;
            remedy
                .iter()
                .try_for_each(|remedy| writeln!(out, "{:INDENT$}{}", "", laid_out(format!("hint: {remedy}"))))?;
        }
        match found.count(Verdict::Problem) {
            0 => writeln!(out, "Found no problems")?,
            count => writeln!(out, "Found {}", counted(count, "problem"))?,
        }
        Ok(out.flush()?)
    }
}
