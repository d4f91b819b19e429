//! Reads the header and the rows under it, and sets aside the lines that are no rows.

use super::aside::{Kind, are_same, numbers_the_columns, spelled};
use std::collections::VecDeque;

use anyhow::{Result, bail, ensure};

use super::header;
use super::profile::{self, Profile};
use crate::input::options::Options;
use crate::input::record::{Record, Records};
use crate::model::error::{Failure, failed};

/// So many rows, or bytes, are read ahead or held back at most.
const AHEAD: (usize, usize) = (1000, 1 << 20);

pub struct Body {
    records: Box<dyn Records>,
    options: Options,
    pub header: Vec<Record>,
    /// Whether lines may be anything but rows.
    is_judged: bool,
    ahead: VecDeque<Record>,
    /// Notes and totals, which are rows after all if a row follows them.
    held: Vec<(Kind, Record)>,
    ready: VecDeque<Record>,
    aside: Vec<(Kind, Record)>,
    profile: Profile,
    last_row: u64,
    /// How many rows had separators and no values.
    pub empty_rows: u64,
    stands_apart: bool,
    /// The lines that were read past the end which the user gave.
    beyond: VecDeque<Record>,
    has_ended: bool,
}

impl Body {
    /// For a format whose records are rows by their nature.
    pub fn of_records(header: Record, records: Box<dyn Records>, options: &Options) -> Self {
        let (ahead, held, ready, aside) = Default::default();
        let (profile, header, options) = (Profile::new(header.width()), vec![header], options.clone());
        Self {
            records,
            options,
            header,
            is_judged: false,
            ahead,
            held,
            ready,
            aside,
            profile,
            last_row: 0,
            empty_rows: 0,
            stands_apart: false,
            beyond: VecDeque::new(),
            has_ended: false,
        }
    }

    /// `records` start at the header, or with `--columns` at the first row.
    pub fn find(records: Box<dyn Records>, options: &Options) -> Result<Self> {
        let mut body = Self::of_records(Record::of(0, &options.columns), records, options);
        let (mut record, mut bytes, mut is_whole) = (Record::default(), 0, false);
        while !is_whole && body.ahead.len() < AHEAD.0 && bytes < AHEAD.1 {
            is_whole = !body.pull(&mut record)?;
            bytes += record.text.len();
            body.ahead.extend((!is_whole).then(|| record.clone()));
        }
        body.is_judged = !options.verbatim;
        if options.columns.is_empty() {
            body.take_header()?;
        }
        body.profile = Profile::new(body.width());
        let filled = Vec::from_iter((0..body.ahead.len()).filter(|&at| !body.ahead[at].is_blank()).take(2));
        if let [first, second] = filled[..]
            && body.is_judged
            && numbers_the_columns(&body.ahead[first], &body.ahead[second])
        {
            body.aside.extend(body.ahead.remove(first).map(|row| (Kind::ColumnNumbers, row)));
        }
        if is_whole && body.is_judged && options.last_line.is_none() {
            body.set_leading_total_aside();
        }
        Ok(body)
    }

    fn take_header(&mut self) -> Result<()> {
        let is_given = |row: &Record| self.options.header_line.is_none_or(|line| line == row.line);
        let Some(top) = self.ahead.pop_front().filter(|row| !row.is_blank() && is_given(row)) else {
            bail!(
                failed("it has no header: there is nothing where the columns' names should be")
                    .hint("a table needs a line of column names")
            );
        };
        self.header = vec![top];
        while let Some(next) = self.ahead.pop_front_if(|next| {
            let above = &self.header[self.header.len() - 1];
            self.is_judged && self.header.len() < 4 && header::continues(above, next)
        }) {
            self.header.push(next);
        }
        let (first, last) = (self.header[0].line, self.header[self.header.len() - 1].line);
        self.options
            .notes
            .fact("header line", if last > first { format!("{first} to {last}") } else { first.to_string() });
        if last > first {
            self.options
                .notes
                .notice(format!("lines {first} to {last} are one header; --verbatim takes only the first"));
        }
        Ok(())
    }

    /// In a short table, the total may come first. A row that others name is their parent.
    fn set_leading_total_aside(&mut self) {
        let Some(first) = self.ahead.iter().position(|row| !row.is_blank()) else { return };
        let (mut others, label) = (Profile::new(self.width()), self.ahead[first].cell(0).trim());
        let rows = self.ahead.iter().skip(first + 1).filter(|row| row.filled().count() > 1);
        rows.clone().for_each(|row| others.add(row));
        if others.is_total(&self.ahead[first]) && !rows.flat_map(Record::filled).any(|cell| cell == label) {
            self.aside.extend(self.ahead.remove(first).map(|row| (Kind::Total, row)));
        }
    }

    fn width(&self) -> usize {
        self.header.iter().map(Record::width).max().unwrap_or(0)
    }

    fn pull(&mut self, record: &mut Record) -> Result<bool> {
        if self.options.footer > 0 {
            return self.pull_above_footer(record);
        }
        let is_past = |record: &Record, last: Option<u64>| last.is_some_and(|last| record.line > last);
        match if self.has_ended { Ok(false) } else { self.records.read(record) } {
            Ok(true) if !is_past(record, self.options.last_line) => return Ok(true),
            Ok(true) => self.beyond.push_back(record.clone()),
            // What follows the table need not be sound.
            Err(error) if !is_past(record, self.options.last_line) => return Err(error),
            _ => {}
        }
        self.has_ended = true;
        Ok(false)
    }

    fn pull_above_footer(&mut self, record: &mut Record) -> Result<bool> {
        while self.beyond.len() <= self.options.footer {
            if !self.records.read(record)? {
                return Ok(false);
            }
            self.beyond.extend((!record.is_blank()).then(|| record.clone()));
        }
        Ok(self.beyond.pop_front().map(|next| *record = next).is_some())
    }

    /// False at the end.
    pub fn read(&mut self, record: &mut Record) -> Result<bool> {
        loop {
            if let Some(next) = self.ready.pop_front() {
                *record = next;
                return Ok(true);
            }
            if self.ahead.pop_front().map(|next| *record = next).is_none() && !self.pull(record)? {
                self.aside.append(&mut self.held);
                return Ok(false);
            }
            if record.is_blank() {
                (self.stands_apart, self.empty_rows) =
                    (true, self.empty_rows + u64::from(record.width() == self.width()));
                continue;
            }
            if !self.is_judged {
                // An exported manifest has Verbatim, and its files may still be cut off.
                if self.options.is_blind {
                    self.take(record)?;
                }
                return Ok(true);
            }
            let kind = self.judge(record);
            self.stands_apart = false;
            match kind {
                None if self.held.is_empty() => return self.take(record).map(|()| true),
                None => {
                    for row in std::mem::take(&mut self.held).into_iter().map(|held| held.1).chain([record.clone()]) {
                        self.take(&row)?;
                        self.ready.push_back(row);
                    }
                }
                // What stood at the foot of the page goes with it.
                Some(kind @ (Kind::Header | Kind::ColumnNumbers)) => {
                    self.aside.extend(self.held.drain(..).chain([(kind, record.clone())]))
                }
                Some(kind) => self.held.push((kind, record.clone())),
            }
        }
    }

    #[inline]
    fn judge(&self, record: &Record) -> Option<Kind> {
        if self.header.iter().any(|row| {
            row.cell(0) == record.cell(0).trim_start_matches('\u{feff}')
                && row.filled().count() > 1
                && are_same(row, record)
        }) {
            return Some(Kind::Header);
        }
        if self.aside.first().is_some_and(|(kind, row)| *kind == Kind::ColumnNumbers && are_same(row, record)) {
            return Some(Kind::ColumnNumbers);
        }
        let may_end = self.options.last_line.is_none() && !self.profile.is_empty() && self.held.len() < AHEAD.0;
        match () {
            () if !may_end || (self.held.is_empty() && !self.profile.finds_odd(record)) => None,
            () if profile::is_fence(record) => Some(Kind::Fence),
            () if self.profile.is_total(record) => Some(Kind::Total),
            () if self.profile.is_note(record, self.stands_apart || !self.held.is_empty()) => Some(Kind::Note),
            () => {
                (self.held.iter().any(|held| held.0 != Kind::Total) && !self.profile.fits(record)).then_some(Kind::Note)
            }
        }
    }

    #[inline]
    fn take(&mut self, row: &Record) -> Result<()> {
        if row.is_unended
            && row.width() < self.width()
            && !self.profile.has_short_rows
            && self.options.last_line.is_none()
        {
            let last_named = self
                .header
                .iter()
                .filter_map(|header| (0..header.width()).rfind(|&at| !header.cell(at).trim().is_empty()))
                .max();
            if last_named.is_some_and(|last| last >= row.width()) {
                ensure!(!self.options.is_blind, cut_off(row.line));
                self.options.notes.note_cut(row.line);
            }
        }
        self.profile.add(row);
        self.last_row = row.line;
        Ok(())
    }

    /// What was set aside and `is_row` picks is read after all, and the rest is announced. Says whether there is any.
    pub fn reconsider(&mut self, mut is_row: impl FnMut(&Record) -> Result<bool>) -> Result<bool> {
        let mut lines: Vec<(Kind, Vec<u64>)> = Vec::new();
        let at_end = self.options.footer + self.aside.iter().filter(|(_, row)| row.line > self.last_row).count();
        if let Some(next) = std::mem::take(&mut self.beyond).front().filter(|next| {
            self.options.footer == 0 && next.line == self.last_row + 1 && self.profile.goes_on_with(next)
        }) {
            self.options.notes.warn(format!("line {} looks like a row, and --last-line leaves it out; if the file has grown, count from its end with --last-line -N", next.line));
        }
        for (kind, row) in std::mem::take(&mut self.aside) {
            match lines.iter_mut().find(|known| known.0 == kind) {
                _ if is_row(&row)? => self.ready.push_back(row),
                Some((_, lines)) => lines.push(row.line),
                None => lines.push((kind, vec![row.line])),
            }
        }
        for (kind, lines) in lines {
            let (what, is_at_end) = (format!("{} ({})", spelled(&lines), kind.describe()), lines[0] > self.last_row);
            if self.options.is_blind && matches!(kind, Kind::Total | Kind::Note) {
                let hint = match is_at_end {
                    true => {
                        format!(
                            "--last-line {} leaves it out, as --last-line -{at_end} does in a longer edition too; --verbatim takes every line as a row",
                            self.last_row
                        )
                    }
                    false => "take it out of the file; or --verbatim takes every line as a row".to_owned(),
                };
                bail!(
                    failed(format!(
                        "{what} may be no part of the table, and a build cannot see what leaving it out would delete"
                    ))
                    .hint(hint)
                );
            }
            self.options.notes.pass_over(what, if is_at_end { "--last-line or --verbatim" } else { "--verbatim" });
        }
        Ok(!self.ready.is_empty())
    }
}

pub fn cut_off(line: u64) -> Failure {
    failed(format!("the file ends in the middle of line {line}, so it seems to be cut off"))
        .hint(format!("get the whole file again; if it is whole, --last-line {line} says so"))
}
