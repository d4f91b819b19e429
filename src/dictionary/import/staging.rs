//! Reads the file once: its rows go to disk, and only their keys and parents stay in memory.

use std::collections::HashSet;
use std::hash::BuildHasher;

use anyhow::{Context, Result};
use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};

use super::layout::Meanings;
use crate::input::problems::Problems;
use crate::input::survey::Survey;
use crate::input::{Record, Table};
use crate::model::progress;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::CODE_SEPARATOR;
use crate::model::text::quoted;
use crate::system::pipeline;
use crate::system::spool::Spool;

/// Joins the parts of a key in memory. No text file holds it.
const JOINT: char = '\0';

#[derive(Clone, Copy, PartialEq)]
pub enum Parent {
    None,
    /// By its place among the file's elements.
    InFile(u32),
    /// By its place in `Staged::stored_parents`.
    Stored(u32),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    Unmatched,
    Stored,
    New,
}

/// There is one for each row of the file, so it is kept to 32 bytes.
pub struct Element {
    pub line: u32,
    key: i64,
    code_end: usize,
    pub parent: Parent,
    pub standing: Standing,
    pub is_skipped: bool,
}

impl Element {
    pub fn key(&self) -> Option<i64> {
        (self.standing != Standing::Unmatched).then_some(self.key)
    }

    pub fn give_key(&mut self, key: i64, standing: Standing) {
        (self.key, self.standing) = (key, standing);
    }
}

#[derive(Default)]
pub struct Staged {
    /// The cells as text, each row under its element's place.
    pub rows: Spool,
    pub elements: Vec<Element>,
    /// The elements whose parent did not come before them, with the parent's code.
    pub unplaced: Vec<(u32, String)>,
    pub stored_parents: Vec<i64>,
    /// Some cells are gaps.
    pub has_gaps: bool,
    pub problems: Problems,
    codes: String,
    index: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

fn code_in<'c>(codes: &'c str, elements: &[Element], place: u32) -> &'c str {
    let start = (place as usize).checked_sub(1).map_or(0, |before| elements[before].code_end);
    &codes[start..elements[place as usize].code_end]
}

fn text_of(row: Row<'_>, column: usize) -> &str {
    row.text(column).trim()
}

/// `is_stored` says whether the dictionary has an element of that code.
pub fn stage(
    table: &mut Table,
    meanings: &Meanings,
    is_stored: impl Fn(&str) -> Result<bool>,
) -> Result<(Staged, Vec<Survey>)> {
    let mut surveys: Vec<Survey> = table.headers.iter().map(|_| Survey::new(table.region)).collect();
    let (mut staged, mut misshapen, mut has_gaps) = (Staged::default(), Vec::new(), false);
    let key_header = meanings.key.iter().map(|&at| table.headers[at].name.as_str()).collect::<Vec<_>>().join(", ");
    loop {
        // One thread parses and surveys while the other indexes the keys.
        let parse = |feed: &mut pipeline::Feed| {
            let (mut record, mut row) = (Record::default(), RowBuf::default());
            while table.read(&mut record)? {
                let problem = table.misshapen(&record);
                has_gaps |= !record.gaps.is_empty();
                row.clear();
                for (at, survey) in surveys.iter_mut().enumerate() {
                    if problem.is_none() {
                        survey.observe(record.cell(at));
                    }
                    row.push(&record.value(at));
                }
                misshapen.extend(problem.map(|problem| (record.line, problem)));
                feed.push(record.line.cast_signed(), Some(row.row()))?;
            }
            Ok(())
        };
        pipeline::overlap(parse, |rows| {
            rows.each_row(|line, row| staged.add(line.unsigned_abs(), row, meanings, &key_header))
        })?;
        let mut parents: Option<HashSet<&str>> = None;
        let is_element = |record: &Record| {
            let code =
                Vec::from_iter(meanings.key.iter().map(|&at| record.cell(at).trim())).join(&CODE_SEPARATOR.to_string());
            let parents =
                parents.get_or_insert_with(|| staged.unplaced.iter().map(|(_, parent)| parent.as_str()).collect());
            Ok(!staged.has(&code) && (parents.contains(code.as_str()) || is_stored(&code)?))
        };
        if !table.reconsider(is_element)? {
            break;
        }
    }
    for (line, problem) in misshapen {
        if let Ok(place) = staged
            .elements
            .binary_search_by_key(&line, |element| element.line.into())
            .or_else(|_| staged.elements.iter().rposition(|element| u64::from(element.line) == line).ok_or(()))
        {
            staged.reject(place as u32, None, problem);
        }
    }
    Ok((Staged { has_gaps, ..staged }, surveys))
}

impl Staged {
    fn add(&mut self, line: u64, row: Row, meanings: &Meanings, key_header: &str) -> Result<()> {
        let start = self.codes.len();
        for (part, &column) in meanings.key.iter().enumerate() {
            self.codes.extend((part > 0).then_some(JOINT));
            self.codes.push_str(text_of(row, column));
        }
        let too_long = || format!("the file has more lines than the limit of {}", u32::MAX);
        let (place, short_line) = (u32::try_from(self.elements.len())?, u32::try_from(line).with_context(too_long)?);
        let (codes, elements, hasher) = (&self.codes, &self.elements, &self.hasher);
        let code = &codes[start..];
        let entry = self.index.entry(
            hasher.hash_one(code),
            |&known| code_in(codes, elements, known) == code,
            |&known| hasher.hash_one(code_in(codes, elements, known)),
        );
        let problem = match entry {
            _ if code.chars().all(|c| c == JOINT) => "the key is empty".to_owned(),
            Entry::Occupied(first) => format!(
                "the key {} is repeated from line {}",
                quoted(&shown(code)),
                elements[*first.get() as usize].line
            ),
            Entry::Vacant(free) => {
                free.insert(place);
                self.elements.push(Element {
                    line: short_line,
                    key: 0,
                    code_end: codes.len(),
                    parent: Parent::None,
                    standing: Standing::Unmatched,
                    is_skipped: false,
                });
                self.link(place, meanings.parent.map_or("", |column| text_of(row, column)), meanings.key.len());
                if place % 1024 == 0 {
                    progress::advance(1024);
                }
                return self.rows.push(place.into(), Some(row));
            }
        };
        self.codes.truncate(start);
        self.problems.add(line, Some(key_header), problem);
        Ok(())
    }

    fn link(&mut self, place: u32, parent: &str, parts: usize) {
        if !parent.is_empty() && !self.link_in_file(place, parent, parts) {
            self.unplaced.push((place, parent.to_owned()));
        }
    }

    /// Whether the parent is among the elements so far. A row that is its own parent is a root.
    pub fn link_in_file(&mut self, place: u32, parent: &str, parts: usize) -> bool {
        let joined = (parts > 1)
            .then(|| parent.splitn(parts, CODE_SEPARATOR).map(str::trim).collect::<Vec<_>>().join(&JOINT.to_string()));
        let code = joined.as_deref().unwrap_or(parent);
        let found = self
            .index
            .find(self.hasher.hash_one(code), |&known| code_in(&self.codes, &self.elements, known) == code)
            .copied();
        if let Some(parent) = found.filter(|&parent| parent != place) {
            self.elements[place as usize].parent = Parent::InFile(parent);
        }
        found.is_some()
    }

    pub fn has(&self, code: &str) -> bool {
        let code = code.replace(CODE_SEPARATOR, &JOINT.to_string());
        self.index
            .find(self.hasher.hash_one(code.as_str()), |&known| code_in(&self.codes, &self.elements, known) == code)
            .is_some()
    }

    pub fn code_parts(&self, place: u32) -> impl Iterator<Item = &str> {
        code_in(&self.codes, &self.elements, place).split(JOINT)
    }

    pub fn label(&self, place: u32) -> String {
        quoted(&shown(code_in(&self.codes, &self.elements, place)))
    }

    /// Frees the codes, once every element and parent has been found by them.
    pub fn forget_codes(&mut self) {
        (self.codes, self.index) = Default::default();
    }

    /// Leaves the element out, for the first reason that is found.
    pub fn reject(&mut self, place: u32, column: Option<&str>, problem: String) {
        let element = &mut self.elements[place as usize];
        if !std::mem::replace(&mut element.is_skipped, true) {
            self.problems.add(element.line.into(), column, problem);
        }
    }
}

fn shown(code: &str) -> String {
    code.replace(JOINT, &CODE_SEPARATOR.to_string())
}
