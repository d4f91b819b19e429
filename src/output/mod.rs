//! The only place that prints. Results go to standard output, and all else to standard error.

mod diff;
pub mod export;
mod findings;
pub mod listing;
mod nested;
pub mod plot;
mod progress;
mod reading;
pub mod report;
pub mod tree;
mod wrap;

use std::io::{self, BufWriter, IsTerminal, Write};

use anstyle::{AnsiColor, Style};
use anyhow::Result;

use crate::model::error::{Exit, Failure, exit_of};
use crate::model::named_enum;
use crate::model::text::escaped;
use crate::model::value::{Type, Value};
use crate::write::report::Remark;
use listing::Listing;
pub use nested::print_json;

named_enum! {
    Format {
        Table = "table",
        Csv = "csv",
        Json = "json",
    }
}

#[derive(Clone, Copy)]
pub struct Output {
    pub format: Format,
    pub quiet: bool,
}

/// Styles text for one stream, or leaves it alone where that is no terminal or colour is not wanted.
#[derive(Clone, Copy)]
struct Paint(bool);

impl Paint {
    fn of(stream: &impl IsTerminal) -> Self {
        let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || std::env::var_os("TERM").is_some_and(|term| term == "dumb");
        Self(stream.is_terminal() && !is_refused)
    }

    fn with(self, color: AnsiColor, text: &str) -> String {
        let style = if self.0 { Style::new().fg_color(Some(color.into())) } else { Style::new() };
        format!("{style}{text}{style:#}")
    }
}

fn stdout() -> BufWriter<io::StdoutLock<'static>> {
    BufWriter::with_capacity(64 << 10, io::stdout().lock())
}

fn console_width() -> Option<usize> {
    comfy_table::Table::new().use_stderr().width().map(usize::from)
}

fn labelled(label: &str, color: AnsiColor, text: &str) {
    let width = console_width().filter(|_| io::stderr().is_terminal()).unwrap_or(usize::MAX);
    let indents = std::iter::once(label.len() + 2).chain(std::iter::repeat(0));
    let lines: Vec<_> =
        text.split('\n').zip(indents).map(|(line, taken)| wrap::wrap(&escaped(line), taken, width)).collect();
    let label = Paint::of(&io::stderr()).with(color, &format!("{label}:"));
    // There is nowhere to report that standard error is closed.
    progress::suspend(|| drop(writeln!(io::stderr(), "{label} {}", lines.join("\n"))));
}

impl Output {
    pub fn notice(self, text: &str) {
        if !self.quiet {
            labelled("note", AnsiColor::Cyan, text);
        }
    }

    pub fn warn(self, text: &str) {
        labelled("warning", AnsiColor::Yellow, text);
    }

    pub fn remark(self, remark: &Remark) {
        match remark {
            Remark::Notice(text) => self.notice(text),
            Remark::Warning(text) => self.warn(text),
        }
    }

    pub fn listing<'c>(self, columns: impl IntoIterator<Item = (&'c str, Type)>) -> Result<Listing<'static>> {
        Listing::new(Box::new(stdout()), self.format, columns, io::stdout().is_terminal())
    }

    /// A listing whose values all print as they are.
    pub fn list<'v, const N: usize>(
        self,
        names: [&str; N],
        rows: impl IntoIterator<Item = [Value<'v>; N]>,
    ) -> Result<()> {
        let mut listing = self.listing(names.map(|name| (name, Type::Text)))?;
        rows.into_iter().try_for_each(|row| listing.row(&row))?;
        listing.finish()
    }

    /// One thing's fields: an object in JSON, and a line each for people.
    pub fn record(self, fields: &[(&str, Value)]) -> Result<()> {
        let mut out = stdout();
        match self.format {
            Format::Csv => {
                let mut listing = Listing::new(
                    Box::new(out),
                    Format::Csv,
                    fields.iter().map(|field| (field.0, Type::Text)),
                    io::stdout().is_terminal(),
                )?;
                listing.row(&fields.iter().map(|field| field.1.clone()).collect::<Vec<_>>())?;
                return listing.finish();
            }
            Format::Json => {
                listing::write_json_object(&mut out, fields.iter().map(|(name, value)| (*name, Type::Text, value)))?;
                writeln!(out)?;
            }
            Format::Table if fields.len() == 1 => writeln!(out, "{}", escaped(&fields[0].1.print()))?,
            Format::Table => {
                let width = fields.iter().map(|field| field.0.len() + 1).max().unwrap_or(0);
                for (name, value) in fields.iter().filter(|field| !field.1.is_null()) {
                    writeln!(out, "{:width$} {}", format!("{name}:"), escaped(&value.print()))?;
                }
            }
        }
        Ok(out.flush()?)
    }

    /// Lines for people. Other formats have the same facts in fields.
    pub fn say(self, text: &str) -> Result<()> {
        if self.format == Format::Table { print_lines(text) } else { Ok(()) }
    }

    /// Shows a count of rows while `work` runs, if it runs long and a person is watching.
    pub fn during<T>(self, activity: &'static str, work: impl FnOnce() -> T) -> T {
        let _shown = (!self.quiet && io::stderr().is_terminal()).then(|| progress::show(activity));
        work()
    }
}

pub fn print_lines(text: &str) -> Result<()> {
    let mut out = stdout();
    text.lines().try_for_each(|line| writeln!(out, "{}", escaped(line)))?;
    Ok(out.flush()?)
}

/// For text that pputil generated or encoded itself.
pub fn print_bytes(bytes: &[u8]) -> Result<()> {
    Ok(io::stdout().write_all(bytes)?)
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

/// A check's exit code stands even where nobody reads to the end.
pub fn verdict(printed: Result<()>, is_well: bool) -> Result<Exit> {
    match printed {
        Err(error) if !is_closed_pipe(&error) => Err(error),
        _ => Ok(if is_well { Exit::Done } else { Exit::Attention }),
    }
}

/// A program's text, or what it writes. A terminal is given no commands.
pub fn print_text(text: &str) -> Result<()> {
    if !io::stdout().is_terminal() {
        return print_bytes(text.as_bytes());
    }
    let safe = text.replace("\r\n", "\n");
    let part = |part: &str| {
        part.strip_suffix(['\n', '\t'])
            .map_or_else(|| escaped(part).into_owned(), |before| escaped(before).into_owned() + &part[before.len()..])
    };
    print_bytes(String::from_iter(safe.split_inclusive(['\n', '\t']).map(part)).as_bytes())
        .and_then(|()| Ok(io::stdout().flush()?))
}

/// Bytes that came from elsewhere. A terminal is given them as text, and no commands.
pub fn print_file(bytes: &[u8]) -> Result<()> {
    if io::stdout().is_terminal() { print_text(&String::from_utf8_lossy(bytes)) } else { print_bytes(bytes) }
}

pub fn print_excerpt(excerpt: &str) {
    let paint = Paint::of(&io::stderr());
    for line in excerpt.lines().chain([""]) {
        let is_marked = line.starts_with("error")
            || line.split_once("| ").is_some_and(|(number, rest)| number.trim().is_empty() && rest.contains('^'));
        let _ = writeln!(
            io::stderr(),
            "{}",
            if is_marked { paint.with(AnsiColor::Red, &escaped(line)) } else { escaped(line).into_owned() }
        );
    }
}

pub fn print_error(error: &anyhow::Error) -> Exit {
    let _ = io::stdout().flush();
    error.downcast_ref::<Failure>().and_then(|failure| failure.excerpt.as_deref()).map(print_excerpt);
    labelled("error", AnsiColor::Red, &format!("{error:#}"));
    error
        .downcast_ref::<Failure>()
        .into_iter()
        .flat_map(|failure| &failure.hints)
        .for_each(|hint| labelled("hint", AnsiColor::Cyan, hint));
    exit_of(error)
}
