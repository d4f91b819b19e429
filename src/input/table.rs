//! A table of a file: its columns by name, and its rows one by one.

use std::collections::HashSet;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};

use super::column_names;
use super::find::body::Body;
use super::find::names::{self, Header};
use super::gap::{self, Cause, Gap};
use super::levels::Levels;
use super::notes::Notes;
use super::options::Options;
use super::record::{Record, Records};
use super::survey::Region;
use crate::model::error::failed;
use crate::model::limits::COLUMNS;
use crate::model::text::{counted, fold_header, free_name};

const SHOWN_ROWS: usize = 5;

/// Whether a workbook's number formats shape a column.
#[derive(Clone)]
pub enum Shaping {
    Never,
    /// But for these stored codes, which were read before formats counted, and stay as they are.
    Always(Arc<HashSet<String>>),
}

pub struct Table {
    pub name: String,
    pub headers: Vec<Header>,
    pub region: Region,
    pub notes: Notes,
    /// Some cells are shown otherwise than their values.
    pub has_formats: bool,
    /// By column of the file.
    pub(super) shapings: Vec<Shaping>,
    options: Options,
    body: Body,
    levels: Option<Levels>,
    rows: usize,
    /// The first of each, and how many there are.
    doubts: Option<(Gap, u64)>,
    kept_codes: Option<(String, u64)>,
    /// The lines that lack just one cell.
    short_lines: Option<(u64, u64)>,
}

impl Table {
    /// `records` start at the header.
    pub(super) fn find(records: Box<dyn Records>, region: Region, options: &Options) -> Result<Self> {
        Self::new(Body::find(records, options)?, region, options)
    }

    pub(super) fn of_records(
        header: Record,
        records: Box<dyn Records>,
        region: Region,
        options: &Options,
    ) -> Result<Self> {
        Self::new(Body::of_records(header, records, options), region, options)
    }

    fn new(body: Body, region: Region, options: &Options) -> Result<Self> {
        let (mut headers, notes) = (names::of(&body.header, &options.notes), options.notes.clone());
        ensure!(headers.len() <= COLUMNS, "{} columns are more than the limit of {COLUMNS}", headers.len());
        names::settle_twins(&mut headers, &[], options.is_blind);
        let (name, shapings, options) = (String::new(), vec![Shaping::Never; headers.len()], options.clone());
        Ok(Self {
            name,
            headers,
            region,
            notes,
            has_formats: false,
            shapings,
            options,
            body,
            levels: None,
            rows: 0,
            doubts: None,
            kept_codes: None,
            short_lines: None,
        })
    }

    /// `known` are the headers of an earlier edition.
    pub fn follow_spellings(&mut self, known: &[&str]) {
        names::settle_twins(&mut self.headers, known, self.options.is_blind);
    }

    pub fn shape(&mut self, column: usize, shaping: Shaping) {
        let in_file = self.levels.as_ref().map_or(Some(column), |levels| levels.others().nth(column.checked_sub(2)?));
        in_file.inspect(|&at| self.shapings[at] = shaping.clone());
    }

    /// Puts the columns `code` and `parent` in the place of these.
    pub fn fold_levels(&mut self, columns: Vec<usize>, shaping: &Shaping) {
        columns.iter().for_each(|&at| self.shapings[at] = shaping.clone());
        let (levels, own) = (Levels::new(columns, self.headers.len()), ["code", "parent"]);
        let name = |at: usize| {
            let (header, is_own) = (&self.headers[at], |name: &str| own.contains(&fold_header(name).as_str()));
            let name =
                free_name(&header.name, |name| is_own(name) || (name != header.name && self.position(name).is_some()));
            Header { written: name.clone(), name, is_unnamed: header.is_unnamed }
        };
        let own = own.map(|name| Header { name: name.to_owned(), is_unnamed: false, written: name.to_owned() });
        self.headers = own.into_iter().chain(levels.others().map(name)).collect();
        self.levels = Some(levels);
    }

    /// False at the end, which `reconsider` must follow.
    #[inline]
    pub fn read(&mut self, record: &mut Record) -> Result<bool> {
        if !self.body.read(record).with_context(|| self.name.clone())? {
            return Ok(self.levels.as_mut().and_then(Levels::implied).map(|implied| *record = implied).is_some());
        }
        if record.width() + 1 == self.shapings.len() && record.width() > 1 && self.region.is_delimited() {
            self.short_lines.get_or_insert((record.line, 0)).1 += 1;
        }
        let may_be_error = !self.options.verbatim && record.text.contains('#');
        if may_be_error || !(record.shown.is_empty() && record.gaps.is_empty() && self.options.missing.is_empty()) {
            self.interpret(record, may_be_error);
        }
        if let Some(levels) = &mut self.levels {
            *record = levels.rewrite(record).with_context(|| self.name.clone())?;
        }
        if self.rows < SHOWN_ROWS {
            let cells = (0..self.headers.len()).map(|at| record.cell(at).to_owned());
            self.notes.account(|account| account.first_rows.push(cells.collect()));
        }
        self.rows += 1;
        Ok(true)
    }

    fn is_stored_code(&self, column: usize, cell: &str) -> bool {
        matches!(self.shapings.get(column), Some(Shaping::Always(stored)) if stored.contains(cell))
    }

    fn interpret(&mut self, record: &mut Record, may_be_error: bool) {
        for (column, shown) in std::mem::take(&mut record.shown) {
            match self.shapings.get(column) {
                Some(Shaping::Always(stored)) if stored.contains(record.cell(column)) && !stored.contains(&shown) => {
                    let example = || format!("{} is shown as {shown}", record.cell(column));
                    self.kept_codes.get_or_insert_with(|| (example(), 0)).1 += 1;
                }
                Some(Shaping::Always(_)) => record.set(column, &shown),
                _ => {}
            }
        }
        for column in 0..record.width() {
            let cell = record.cell(column).trim();
            if self.options.missing.iter().any(|mark| mark.trim() == cell) {
                record.set(column, "");
            } else if may_be_error && gap::is_error_value(cell) && !self.is_stored_code(column, cell) {
                record.gaps.push(Gap { text: cell.to_owned(), ..Gap::new(Cause::Error, record.line, column) });
                record.set(column, "");
            }
        }
        record.gaps.sort_by_key(|gap| gap.column);
        for gap in record.gaps.iter().filter(|gap| gap.cause != Cause::Absent) {
            self.doubts.get_or_insert_with(|| (gap.clone(), 0)).1 += 1;
        }
    }

    /// A line that seemed no row is one if `is_known` finds it among the stored rows. Gives whether `read` has more.
    pub fn reconsider(&mut self, mut is_known: impl FnMut(&Record) -> Result<bool>) -> Result<bool> {
        let is_row = |record: &Record| match &self.levels {
            Some(levels) => is_known(&levels.glance(record)),
            None => is_known(record),
        };
        if self.body.reconsider(is_row).with_context(|| self.name.clone())? {
            return Ok(true);
        }
        let others = |count: u64| if count > 1 { format!(", as do {} more", count - 1) } else { String::new() };
        if let Some((first, count)) = self.doubts.take() {
            let doubt = format!("{}{}", first.describe(), others(count));
            let hint = "correct it; or if it stands for no value, name its text with --missing";
            ensure!(
                !self.options.is_blind,
                failed(format!("{}: {doubt}, and a build cannot see what that would erase", self.name)).hint(hint)
            );
            self.notes.warn(format!("{doubt}; no value is taken from it"));
        }
        // An exported manifest has Verbatim, and its files are then edited by hand.
        let minds_short_lines = !self.options.verbatim || self.options.is_blind;
        // Where it is the rule, the file's maker leaves empty ends out.
        let is_rare = |short: &(u64, u64)| 3 * short.1 <= self.rows as u64 && minds_short_lines;
        if let Some((line, count)) = self.short_lines.take().filter(is_rare) {
            let otherwise = if self.options.is_blind { "" } else { ", or --verbatim takes it" };
            self.notes.warn(format!(
                "line {line} has a cell fewer than the header{}, so its cells may have shifted; end it with a separator if its last cell is empty{otherwise}",
                others(count)
            ));
        }
        if let Some((example, count)) = self.kept_codes.take() {
            self.notes.warn(format!("{} keep the codes that they were stored with: {example}", counted(count, "cell")));
        }
        Ok(false)
    }

    /// How many rows had separators and no values.
    pub fn empty_rows(&self) -> u64 {
        self.body.empty_rows
    }

    /// What is wrong with the row's shape, if anything.
    pub fn misshapen(&self, record: &Record) -> Option<String> {
        let (cells, columns) = (record.width(), self.headers.len());
        (cells > columns).then(|| {
            format!("it has {cells} cells and the header has {columns}; a cell that holds the separator needs quotes")
        })
    }

    /// The exact spelling comes first.
    pub fn position(&self, header: &str) -> Option<usize> {
        let find = |is_meant: &dyn Fn(&Header) -> bool| self.headers.iter().position(is_meant);
        find(&|known| known.name == header)
            .or_else(|| find(&|known| known.written == header && known.name.starts_with(header) && !header.is_empty()))
            .or_else(|| find(&|known| fold_header(&known.name) == fold_header(header)))
    }

    /// The column that an option names. Of a header of several rows, the lowest cell may name it too.
    pub fn column(&self, header: &str) -> Result<usize> {
        let by_cell = Vec::from_iter(
            (0..self.headers.len()).filter(|&at| fold_header(&self.headers[at].written) == fold_header(header)),
        );
        self.position(header)
            .or(by_cell.first().copied().filter(|_| by_cell.len() == 1 && !header.is_empty()))
            .ok_or_else(|| {
                column_names::missing(&self.name, header, self.headers.iter().map(|known| &*known.name)).into()
            })
    }

    /// The columns that a list names.
    pub fn columns(&self, lists: &[String]) -> Result<Vec<usize>> {
        column_names::split(lists, |list| self.position(list).is_some()).map(|name| self.column(name)).collect()
    }

    /// `has_values` is asked of each column that has no header.
    pub fn note_unnamed(&self, has_values: impl Fn(usize) -> bool) {
        for (_, header) in self.headers.iter().enumerate().filter(|(at, header)| header.is_unnamed && has_values(*at)) {
            let name = &header.name;
            self.notes.notice(format!("a column has values and no header, and is called {name}; if the header is on another line, give --header-line"));
        }
    }

    /// Says for a dry run what each column became.
    pub fn note_types(&self, type_of: impl Fn(usize) -> &'static str) {
        let columns = self.headers.iter().enumerate().map(|(at, header)| (header.name.clone(), type_of(at)));
        self.notes.account(|account| account.columns = columns.collect());
    }
}
