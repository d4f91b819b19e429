//! Names the columns from the rows of the header.

use std::collections::{HashMap, HashSet};

use crate::input::notes::Notes;
use crate::input::periods;
use crate::input::record::Record;
use crate::model::text::{fold_header, free_name, quoted};

pub struct Header {
    pub name: String,
    /// The file gave it no name, so it is passed over unless it has values.
    pub is_unnamed: bool,
    /// The text of its own cell, in the header's last row that has any.
    pub written: String,
}

/// Without spaces around it, byte-order marks inside it, or line breaks.
pub fn clean(cell: &str) -> String {
    cell.replace("\r\n", " ").replace(['\u{feff}', '\u{200b}'], "").replace(char::is_control, " ").trim().to_owned()
}

/// Each column's headings from the top down, joined. A heading reaches over the empty cells to its right.
fn joined(rows: &[Record]) -> Vec<(String, String)> {
    let mut reaching = vec![String::new(); rows.len()];
    let column = |at: usize| {
        let cells = Vec::from_iter(rows.iter().map(|row| clean(row.cell(at))));
        let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()) else { return Default::default() };
        for (depth, cell) in cells.iter().enumerate() {
            if !cell.is_empty() || depth > last {
                reaching[depth] = if depth < last { cell.clone() } else { String::new() };
            }
        }
        let mut parts = Vec::from_iter(
            reaching[..last].iter().chain([&cells[last]]).map(String::as_str).filter(|part| !part.is_empty()),
        );
        parts.dedup();
        // Years under one heading are still years.
        let is_own_period = periods::read(&cells[last]).is_some()
            && rows[last].cells().filter(|cell| clean(cell) == cells[last]).count() == 1;
        (if is_own_period { cells[last].clone() } else { parts.join(" ") }, cells[last].clone())
    };
    (0..rows.iter().map(Record::width).max().unwrap_or(0)).map(column).collect()
}

pub fn of(rows: &[Record], notes: &Notes) -> Vec<Header> {
    let (columns, mut taken) = (joined(rows), HashSet::new());
    let reserved: HashSet<String> = columns.iter().map(|(name, _)| fold_header(name)).collect();
    let name_column = |(at, (whole, written)): (usize, (String, String))| {
        let wanted = if whole.is_empty() { format!("column_{}", at + 1) } else { whole.clone() };
        let is_taken =
            |name: &str| taken.contains(&fold_header(name)) || (name != whole && reserved.contains(&fold_header(name)));
        let name = free_name(&wanted, is_taken);
        if !whole.is_empty() && name != whole {
            notes.notice(format!(
                "the header {} is repeated, so one column is called {}",
                quoted(&whole),
                quoted(&name)
            ));
        }
        taken.insert(fold_header(&name));
        Header { name, is_unnamed: whole.is_empty(), written }
    };
    columns.into_iter().enumerate().map(name_column).collect()
}

/// Of headers that differ only in letter case, the one that is spelled as in `known` has the plain name, wherever it stands.
/// With `sorts`, that is otherwise the last in the alphabet's order, and not the first in the file.
pub fn settle_twins(headers: &mut [Header], known: &[&str], sorts: bool) {
    let mut twins: HashMap<String, Vec<usize>> = HashMap::new();
    headers
        .iter()
        .enumerate()
        .filter(|(_, header)| header.name.starts_with(&header.written) && !header.is_unnamed)
        .for_each(|(at, header)| {
            twins.entry(fold_header(&header.written)).or_default().push(at);
        });
    for mut group in twins.into_values().filter(|group| group.len() > 1) {
        let suffixes = Vec::from_iter(group.iter().map(|&at| headers[at].name[headers[at].written.len()..].to_owned()));
        group.sort_by_key(|&at| {
            let written = &headers[at].written;
            let place = suffixes.iter().position(|suffix| known.contains(&format!("{written}{suffix}").as_str()));
            (place.unwrap_or(usize::MAX), std::cmp::Reverse(sorts.then(|| written.clone())))
        });
        for (at, suffix) in group.into_iter().zip(suffixes) {
            headers[at].name = format!("{}{suffix}", headers[at].written);
        }
    }
}
