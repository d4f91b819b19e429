//! Reads the file once: its rows go to disk, and a few bytes of each stay in memory. An element is known by its place in the file.

use std::borrow::Cow;
use std::collections::HashSet;

use anyhow::{Result, ensure};

use super::codes::Codes;
use super::layout::Meanings;
use crate::input::problems::Problems;
use crate::input::survey::Survey;
use crate::input::{Record, Table};
use crate::model::id_set::IdSet;
use crate::model::packed_integers::PackedIntegers;
use crate::model::progress;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::CODE_SEPARATOR;
use crate::model::text::quoted;
use crate::system::pipeline;
use crate::system::spool::Spool;

/// Joins the parts of a key in memory. No text file holds it.
pub const JOINT: &str = "\0";

#[derive(Clone, Copy, PartialEq)]
pub enum Parent {
    None,
    InFile(u32),
    /// By its place in `Staged::stored_parents`.
    Stored(u32),
}

/// By place.
#[derive(Default)]
pub struct Parents(PackedIntegers);

impl Parents {
    #[inline]
    pub fn push(&mut self, parent: Parent) {
        self.0.push(match parent {
            Parent::None => 0,
            Parent::InFile(place) => i64::from(place) + 1,
            Parent::Stored(place) => -i64::from(place) - 1,
        });
    }

    #[inline]
    pub fn get(&self, place: u32) -> Parent {
        match self.0.get(place as usize) {
            0 => Parent::None,
            number @ 1.. => Parent::InFile((number - 1) as u32),
            number => Parent::Stored((-number - 1) as u32),
        }
    }
}

/// By place.
#[derive(Default)]
pub struct Keys {
    numbers: PackedIntegers,
    is_given: Vec<bool>,
    last: i64,
}

impl Keys {
    #[inline]
    pub fn push(&mut self, key: Option<i64>) {
        self.last = key.unwrap_or(self.last);
        self.numbers.push(self.last);
        self.is_given.push(key.is_some());
    }

    #[inline]
    pub fn get(&self, place: u32) -> Option<i64> {
        (self.is_given.get(place as usize) == Some(&true)).then(|| self.numbers.get(place as usize))
    }
}

/// The elements that are left out, and why.
#[derive(Default)]
pub struct Rejects {
    lines: PackedIntegers,
    skipped: IdSet,
    pub problems: Problems,
}

impl Rejects {
    pub fn line(&self, place: u32) -> u64 {
        self.lines.get(place as usize).unsigned_abs()
    }

    #[inline]
    pub fn has(&self, place: u32) -> bool {
        self.skipped.contains(place.into())
    }

    pub fn is_empty(&self) -> bool {
        self.skipped.is_empty()
    }

    /// The first reason that is found counts.
    pub fn add(&mut self, place: u32, column: Option<&str>, problem: String) {
        if self.skipped.insert(place.into()) {
            self.problems.add(self.line(place), column, problem);
        }
    }
}

#[derive(Default)]
pub struct Staged {
    /// The cells as text, each row under its element's place.
    pub rows: Spool,
    pub codes: Codes,
    pub parents: Parents,
    /// Of the stored elements, and once they are drawn of the new ones.
    pub keys: Keys,
    /// The rows of the stored elements, by place.
    pub stored_rows: Spool,
    /// The elements whose parent did not come before them, each with the parent's code.
    pub unplaced: Spool,
    pub stored_parents: Vec<i64>,
    /// Some cells are gaps.
    pub has_gaps: bool,
    pub rejects: Rejects,
}

/// What the rows' reader uses again and again.
#[derive(Default)]
struct Scratch {
    code: String,
    /// Siblings mostly stand together.
    last_parent: (String, Option<u32>),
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
        let mut scratch = Scratch::default();
        pipeline::overlap(parse, |rows| {
            rows.each_row(|line, row| staged.add(line.unsigned_abs(), row, meanings, &key_header, &mut scratch))
        })?;
        let mut parents = None;
        let is_element = |record: &Record| {
            let code =
                Vec::from_iter(meanings.key.iter().map(|&at| record.cell(at).trim())).join(&CODE_SEPARATOR.to_string());
            let parents = match &parents {
                Some(parents) => parents,
                None => &*parents.insert(staged.unplaced_parents()?),
            };
            Ok(!staged.has(&code)? && (parents.contains(&code) || is_stored(&code)?))
        };
        if !table.reconsider(is_element)? {
            break;
        }
    }
    staged.reject_lines(misshapen);
    Ok((Staged { has_gaps, ..staged }, surveys))
}

impl Staged {
    pub fn places(&self) -> std::ops::Range<u32> {
        0..self.rejects.lines.len() as u32
    }

    fn add(&mut self, line: u64, row: Row, meanings: &Meanings, key_header: &str, scratch: &mut Scratch) -> Result<()> {
        let (Scratch { code, last_parent }, place) = (scratch, self.places().end);
        ensure!(line < u32::MAX.into(), "the file has more lines than the limit of {}", u32::MAX);
        code.clear();
        for (part, &column) in meanings.key.iter().enumerate() {
            code.extend([if part > 0 { JOINT } else { "" }, row.text(column).trim()]);
        }
        let problem = match code.len() < meanings.key.len() {
            true => Some("the key is empty".to_owned()),
            false => self
                .codes
                .add(code)?
                .map(|first| format!("the key {} is repeated from line {}", shown(code), self.rejects.line(first))),
        };
        if let Some(problem) = problem {
            self.rejects.problems.add(line, Some(key_header), problem);
            return Ok(());
        }
        let parent = meanings.parent.map(|column| row.cell(column)).unwrap_or_default();
        let is_as_before = last_parent.1.is_some() && parent == last_parent.0.as_str().into();
        if !is_as_before {
            parent.borrowed_text().trim().clone_into(&mut last_parent.0);
            let named = Some(&last_parent.0).filter(|code| !code.is_empty());
            last_parent.1 = named.map(|code| self.place_of_parent(code, meanings.key.len())).transpose()?.flatten();
            if let Some(code) = named.filter(|_| last_parent.1.is_none()) {
                self.unplaced.push(place.into(), Some(RowBuf::from_iter([code.as_str().into()]).row()))?;
            }
        }
        self.parents.push(last_parent.1.map_or(Parent::None, |parent| Parent::of(place, parent)));
        self.rejects.lines.push(line.cast_signed());
        if place.is_multiple_of(1024) {
            progress::advance(1024);
        }
        self.rows.push(place.into(), Some(row))
    }

    fn unplaced_parents(&self) -> Result<HashSet<String>> {
        let mut codes = HashSet::new();
        self.unplaced.cursor()?.each_row(|_, row| {
            codes.insert(row.text(0).to_owned());
            Ok(())
        })?;
        Ok(codes)
    }

    /// Of the elements of one line, the last is meant.
    fn reject_lines(&mut self, problems: Vec<(u64, String)>) {
        let mut by_line: std::collections::HashMap<u64, String> = problems.into_iter().collect();
        for place in self.places().rev() {
            if by_line.is_empty() {
                break;
            }
            if let Some(problem) = by_line.remove(&self.rejects.line(place)) {
                self.rejects.add(place, None, problem);
            }
        }
    }

    /// `parts` is how many a key has.
    #[inline]
    pub fn place_of_parent(&self, code: &str, parts: usize) -> Result<Option<u32>> {
        let joined = || Vec::from_iter(code.splitn(parts, CODE_SEPARATOR).map(str::trim)).join(JOINT);
        self.codes.place_of(&if parts > 1 { Cow::Owned(joined()) } else { code.into() })
    }

    pub fn has(&self, code: &str) -> Result<bool> {
        Ok(self.codes.place_of(&code.replace(CODE_SEPARATOR, JOINT))?.is_some())
    }

    /// Whether the codes run from 1 to the number of rows, judged by the first and the last.
    pub fn seems_numbered(&self) -> Result<bool> {
        const FEWEST: u32 = 20;
        let count = self.places().end;
        Ok(count >= FEWEST && self.codes.at(0)? == "1" && self.codes.at(count - 1)? == count.to_string())
    }

    pub fn label(&self, place: u32) -> Result<String> {
        self.codes.at(place).map(|code| shown(&code))
    }
}

impl Parent {
    /// A row that is its own parent is a root.
    pub fn of(child: u32, parent: u32) -> Self {
        if child == parent { Self::None } else { Self::InFile(parent) }
    }
}

fn shown(code: &str) -> String {
    quoted(&code.replace(JOINT, &CODE_SEPARATOR.to_string()))
}
