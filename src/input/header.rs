//! Tells the header from the titles and comments above it, and names the columns.

use super::{Header, Options, Record};
use crate::model::text::{fold_header, free_name, quoted};
use crate::model::value::parse_real;

/// How many rows are looked at.
pub const SAMPLE: usize = 200;

fn filled(row: &Record) -> usize {
    row.cells().filter(|cell| !cell.trim().is_empty()).count()
}

/// `# text`, as against a header such as `#,name` or `#code,name`.
pub fn is_comment(row: &Record) -> bool {
    let first = row.cell(0).trim();
    first.starts_with('#') && (filled(row) == 1 || first.starts_with("# ") || first.starts_with("##"))
}

pub fn holds_all(row: &Record, expected: &[String]) -> bool {
    let holds = |name: &str| row.cells().any(|cell| fold_header(&clean(cell)) == fold_header(name));
    !expected.is_empty() && expected.iter().all(|list| holds(list) || list.split(',').all(holds))
}

/// The header that `--columns` gives.
pub fn given(options: &Options) -> Record {
    let mut header = Record::default();
    options.columns.iter().for_each(|name| header.push(name));
    header
}

/// The line of the header, or with `--columns` the line on which the rows start.
pub fn first_line(rows: &[Record], options: &Options, expected: &[String], notices: &mut Vec<String>) -> u64 {
    let has_header = options.columns.is_empty();
    if let Some(line) = options.header_line {
        return line.saturating_add(u64::from(!has_header));
    }
    let is_text = |row: &&Record| !row.is_blank();
    let Some(top) = rows.iter().find(is_text) else { return rows.first().map_or(1, |row| row.line) };
    let named = rows.iter().find(|row| {
        has_header
            && !is_comment(row)
            && holds_all(row, expected)
            && (filled(row) > 1 || rows.iter().all(|row| filled(row) < 2))
    });
    let is_preamble = |at: usize| {
        rows[at].is_blank() || is_comment(&rows[at]) || (has_header && is_title(&rows[at], &rows[at + 1..]))
    };
    let found = named.or_else(|| (0..rows.len()).find(|&at| !is_preamble(at)).map(|at| &rows[at])).unwrap_or(top);
    if found.line > top.line {
        notices.push(format!(
            "the table starts on line {}, and what is above it was passed over; --header-line overrides it",
            found.line
        ));
    }
    if has_header
        && named.is_none()
        && found.cells().any(|cell| parse_real(cell.trim()).is_some_and(|number| !(1800.0..2200.0).contains(&number)))
    {
        notices.push(format!(
            "line {} was taken as the header, though it holds a number; if there is no header, give --columns",
            found.line
        ));
    }
    found.line
}

/// A title is much emptier than the table under it. Where that is in doubt it is no title, and its rows fail for their width.
fn is_title(row: &Record, below: &[Record]) -> bool {
    let table: Vec<usize> = below.iter().map(filled).filter(|&cells| cells > 0).collect();
    let (cells, widest) = (filled(row), table.iter().copied().max().unwrap_or(0));
    let stands_apart = below.first().is_some_and(Record::is_blank);
    let reads_as_prose = row.cells().any(|cell| cell.trim().contains([' ', ':']));
    let is_padded = row.width() > cells;
    match cells {
        _ if table.len() < 2 || cells >= widest => false,
        // A few stray cells beside a table do not make its header a title.
        2.. if 2 * table.iter().filter(|&&other| other <= cells).count() > table.len() => false,
        1 => {
            stands_apart
                || reads_as_prose
                || widest > 2
                || (!is_padded && table.iter().all(|&cells| cells > 1) && !below[0].cell(1).starts_with(' '))
        }
        _ => {
            (stands_apart && (!is_padded || 2 * cells <= widest))
                || (reads_as_prose && 2 * cells < widest + usize::from(!is_padded))
        }
    }
}

/// Without spaces around it, byte-order marks inside it, or line breaks.
fn clean(cell: &str) -> String {
    cell.replace("\r\n", " ").replace(['\u{feff}', '\u{200b}'], "").replace(char::is_control, " ").trim().to_owned()
}

pub fn names(header: &Record, notices: &mut Vec<String>) -> Vec<Header> {
    let written: Vec<String> = header.cells().map(clean).collect();
    let mut taken = std::collections::HashSet::new();
    let reserved: std::collections::HashSet<String> = written.iter().map(|name| fold_header(name)).collect();
    let name_column = |(at, written): (usize, &String)| {
        let wanted = if written.is_empty() { format!("column_{}", at + 1) } else { written.clone() };
        let is_taken = |name: &str| {
            taken.contains(&fold_header(name)) || (name != written && reserved.contains(&fold_header(name)))
        };
        let name = free_name(&wanted, is_taken);
        if !written.is_empty() && name != *written {
            notices.push(format!(
                "the header {} is repeated, so column {} is called {}",
                quoted(written),
                at + 1,
                quoted(&name)
            ));
        }
        taken.insert(fold_header(&name));
        Header { name, is_unnamed: written.is_empty() }
    };
    written.iter().enumerate().map(name_column).collect()
}
