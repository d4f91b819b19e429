//! Tells the header from the titles and comments above it.

use super::names::clean;
use super::profile;
use crate::input::options::Options;
use crate::input::record::Record;
use crate::model::text::fold_header;

/// How many rows are looked at.
pub const SAMPLE: usize = 200;

fn filled(row: &Record) -> usize {
    row.filled().count()
}

/// `# text`, as against a header such as `#,name` or `#code,name`.
pub fn is_comment(row: &Record) -> bool {
    let first = row.cell(0).trim();
    first.starts_with("```")
        || first.starts_with('#') && (filled(row) == 1 || first.starts_with("# ") || first.starts_with("##"))
}

pub fn holds_all(row: &Record, expected: &[String]) -> bool {
    let holds = |name: &str| row.cells().any(|cell| fold_header(&clean(cell)) == fold_header(name));
    !expected.is_empty() && expected.iter().all(|list| holds(list) || list.split(',').all(holds))
}

/// The line of the header, or with `--columns` the line on which the rows start.
pub fn first_line(rows: &[Record], options: &Options, expected: &[String]) -> u64 {
    let has_header = options.columns.is_empty();
    if let Some(line) = options.header_line {
        return line.saturating_add(u64::from(!has_header));
    }
    let is_text = |row: &&Record| !row.is_blank();
    let Some(top) = rows.iter().find(is_text) else { return rows.first().map_or(1, |row| row.line) };
    let is_remark = |at: usize| is_comment(&rows[at]) && !(has_header && heads_numbers(&rows[at], rows.get(at + 1)));
    let is_named = |&at: &usize| {
        let (row, is_exact) = (&rows[at], expected.iter().any(|name| name.starts_with('#')));
        has_header
            && (is_exact || !is_remark(at))
            && holds_all(row, expected)
            && (filled(row) > 1 || rows.iter().all(|row| filled(row) < 2))
    };
    let is_preamble = |at: usize| {
        let (row, below) = (&rows[at], &rows[at + 1..]);
        let goes_on = below.first().is_some_and(|next| continues(row, next));
        row.is_blank() || is_remark(at) || (has_header && !goes_on && (is_title(row, below) || is_label(row, below)))
    };
    let named = (0..rows.len()).find(is_named);
    let Some(mut at) = named.or_else(|| (0..rows.len()).find(|&at| !is_preamble(at))) else { return top.line };
    if has_header && at > 0 && continues(&rows[at - 1], &rows[at]) {
        at -= 1;
    }
    let (found, notes) = (&rows[at], &options.notes);
    if let Some(last) = rows[..at].iter().rfind(is_text) {
        let lines = if last.line > top.line {
            format!("lines {} to {}", top.line, last.line)
        } else {
            format!("line {}", top.line)
        };
        notes.pass_over(format!("{lines}, since the table starts on line {}", found.line), "--header-line");
    }
    if has_header && named.is_none() && found.cells().any(is_figure) {
        notes.notice(format!(
            "line {} was taken as the header, though it holds a number; if there is no header, give --columns",
            found.line
        ));
    }
    found.line
}

/// A number that is no year.
fn is_figure(cell: &str) -> bool {
    profile::number(cell.trim()).is_some_and(|number| !(1800.0..2200.0).contains(&number))
}

/// `# of item,name` is a header where rows with numbers follow at once, and its commas are not those of a sentence.
fn heads_numbers(row: &Record, next: Option<&Record>) -> bool {
    let fits = next.is_some_and(|next| next.width() == row.width() && next.cells().any(is_figure) && !is_comment(next));
    fits && filled(row) > 1 && !row.cells().any(|cell| cell.starts_with(' '))
}

/// `Source:,The office`, or one of a few narrow rows that an empty one sets apart from a wider table.
fn is_label(row: &Record, below: &[Record]) -> bool {
    const MOST_ROWS: usize = 30;
    let ends_in_colon = |row: &Record| row.cell(0).trim_end().ends_with(':') && !row.cell(1).trim_end().ends_with(':');
    let Some(gap) = below.iter().take(MOST_ROWS).position(Record::is_blank) else {
        return ends_in_colon(row) && below.iter().filter(|other| filled(other) > filled(row)).count() > 1;
    };
    let (block, table) = (&below[..gap], Vec::from_iter(below[gap..].iter().filter(|row| !row.is_blank())));
    let widest = block.iter().chain([row]).map(filled).max().unwrap_or(0);
    let wider = table.iter().filter(|row| filled(row) > widest).count();
    let is_narrow = widest <= 2
        && wider > 1
        && 2 * wider > table.len()
        && (row.width() <= 2 || row.cells().any(|cell| cell.contains([' ', ':'])));
    is_narrow || (table.len() > 1 && block.iter().chain([row]).all(ends_in_colon))
}

/// Whether `lower` is the second row of a header: it divides a heading that `upper` has over several columns.
pub fn continues(upper: &Record, lower: &Record) -> bool {
    let ([above, under], width) = ([upper, lower].map(|row| Vec::from_iter(row.cells().map(str::trim))), lower.width());
    let above = |at: usize| above.get(at).copied().unwrap_or_default();
    let Some(first) = (0..width).find(|&at| !above(at).is_empty() || !under[at].is_empty()) else { return false };
    let is_corner = above(first) == under[first] || above(first).is_empty() || under[first].is_empty();
    if !is_corner || upper.is_blank() || upper.line + 1 != lower.line || lower.cells().any(is_figure) {
        return false;
    }
    // Merged cells repeat their heading. In plain text, it stands once, with empty cells to its right.
    let has_twins = (0..width).any(|at| !under[at].is_empty() && under[..at].contains(&under[at]));
    let spreads = under[first].is_empty() || has_twins;
    let divides = |at: usize| {
        let is_shared = !above(at - 1).is_empty() && (above(at) == above(at - 1) || (spreads && above(at).is_empty()));
        is_shared && !under[at].is_empty() && !under[at - 1].is_empty() && under[at] != under[at - 1]
    };
    (first + 2..width).any(divides)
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
