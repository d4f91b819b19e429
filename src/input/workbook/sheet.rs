//! Gathers a sheet's cells, and gives them back as records with its merged cells filled in.

use std::ops::Range;
use std::sync::Arc;

use anyhow::{Result, ensure};
use calamine::Data;

use super::looks::{self, Look, Looks, Position};
use super::values::value_of;
use crate::input::find::header;
use crate::input::gap::{Cause, Gap};
use crate::input::record::{Record, Records};
use crate::input::regional::{DecimalMark, Spelling};
use crate::input::spooled::Spooled;
use crate::input::table::Shaping;
use crate::model::limits;
use crate::model::limits::COLUMNS;
use crate::model::row::{Row, RowBuf};
use crate::model::value::{Value, parse_real};
use crate::system::spool::Spool;

#[derive(Clone, Copy, Default)]
struct Column {
    has_fractions: bool,
    /// The last line on which it has words, beside other cells.
    last_words: u64,
}

/// A cell is spooled as its text, as a gap, or as a blob of its text and how that is shown, with a zero between.
#[derive(Default)]
pub struct Sheet {
    looks: Looks,
    verbatim: bool,
    rows: Spool,
    columns: Vec<Column>,
    line: u64,
    cells: Vec<Value<'static>>,
    pub has_formats: bool,
    /// The first cell that lost a footnote mark, and how many did.
    pub footnotes: Option<(String, u64)>,
}

impl Sheet {
    pub fn new(looks: Looks, verbatim: bool) -> Self {
        Self { looks, verbatim, ..Self::default() }
    }

    /// Cells come row by row.
    pub fn put(&mut self, position: Position, data: &Data, format: Option<&Look>) -> Result<()> {
        self.put_formulas_before(position)?;
        let own = self.looks.cells.remove(&position);
        let (look, text) = (own.as_ref().or(format), value_of(data).print().into_owned());
        let shown = calamine::DataType::as_f64(data)
            .filter(|_| matches!(data, Data::Int(_) | Data::Float(_)))
            .and_then(|number| look?.shown(number, &text));
        let value = match (look, shown) {
            (Some(Look::NoResult), _) => Gap::new(Cause::NoResult, 0, 0).to_value(),
            _ if text.is_empty() && !matches!(look, Some(Look::Runs(_))) => return Ok(()),
            (_, Some(shown)) => {
                self.has_formats = true;
                Value::Blob(format!("{text}\0{shown}").into_bytes().into())
            }
            _ => self.as_seen(position, text, look).into(),
        };
        self.place(position, value)?;
        self.columns[position.1 as usize].has_fractions |= matches!(data, Data::Float(number) if number.fract() != 0.0);
        Ok(())
    }

    fn as_seen(&mut self, (row, column): Position, text: String, look: Option<&Look>) -> String {
        let Some(runs) = look.filter(|_| !self.verbatim).and_then(|look| look.runs(&text)) else { return text };
        let (text, had_marks) = looks::without_footnotes(runs);
        if had_marks {
            self.footnotes
                .get_or_insert_with(|| (Gap::new(Cause::Absent, u64::from(row) + 1, column as usize).cell(), 0))
                .1 += 1;
        }
        text
    }

    /// The crate may give no cell at all for a formula with no result, or with an error.
    fn put_formulas_before(&mut self, position: Position) -> Result<()> {
        while let Some((earlier, look)) =
            self.looks.cells.first_entry().filter(|first| *first.key() < position).map(|first| first.remove_entry())
        {
            match look {
                Look::NoResult => self.place(earlier, Gap::new(Cause::NoResult, 0, 0).to_value())?,
                Look::Runs(runs) => self.place(earlier, looks::without_footnotes(runs.to_vec()).0.into())?,
                _ => {}
            }
        }
        Ok(())
    }

    fn place(&mut self, (row, column): Position, value: Value<'static>) -> Result<()> {
        let (line, column) = (u64::from(row) + 1, column as usize);
        ensure!(column < COLUMNS, "row {line} has more columns than the limit of {COLUMNS}");
        let bytes = value.text().map_or(0, str::len);
        ensure!(bytes <= limits::CELL_BYTES, limits::past(format!("a cell of row {line}"), limits::CELL_BYTES));
        if line != self.line {
            self.end_row()?;
            self.line = line;
        }
        self.cells.resize(self.cells.len().max(column + 1), Value::Null);
        self.columns.resize(self.columns.len().max(column + 1), Column::default());
        self.cells[column] = value;
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        if self.cells.iter().filter(|cell| !cell.is_null()).count() > 1 {
            let has_words = |cell: &Value| {
                cell.text().is_some_and(|text| text.contains(char::is_alphabetic) && !text.starts_with('#'))
            };
            self.columns
                .iter_mut()
                .zip(&self.cells)
                .filter(|(_, cell)| has_words(cell))
                .for_each(|(column, _)| column.last_words = self.line);
        }
        if self.cells.is_empty() {
            Ok(())
        } else {
            self.rows.push(self.line.cast_signed(), Some(RowBuf::from_iter(self.cells.drain(..)).row()))
        }
    }

    pub fn finish(mut self) -> Result<Self> {
        self.put_formulas_before((u32::MAX, 0))?;
        self.end_row()?;
        if !self.looks.merges.is_empty() && !self.verbatim {
            self.rows = self.with_merges()?;
        }
        Ok(self)
    }

    /// Every cell of a merged range has its value. A title or a caption, alone in its row, stays one cell.
    fn with_merges(&mut self) -> Result<Spool> {
        self.looks.merges.sort_by_key(|merge| std::cmp::Reverse(merge.0));
        let (mut filled, mut reaching, width) =
            (Spool::default(), Vec::<(Range<usize>, u32, Value)>::new(), self.columns.len());
        self.rows.cursor()?.each_row(|line, row| {
            let (at, mut cells) =
                ((line - 1) as u32, Vec::from_iter(row.cells().chain(std::iter::repeat(Value::Null)).take(width)));
            reaching.retain(|merge| merge.1 >= at);
            let is_alone = row.cells().filter(|cell| !cell.is_null()).count() == 1 && reaching.is_empty();
            while let Some((first, last)) = self.looks.merges.pop_if(|merge| merge.0.0 <= at) {
                let columns = first.1 as usize..width.min(if is_alone { first.1 } else { last.1 } as usize + 1);
                let value = cells
                    .get(columns.start)
                    .filter(|value| first.0 == at && !value.is_null() && reaching.len() < COLUMNS);
                reaching.extend(value.map(|value| (columns, last.0, value.clone().into_owned())));
            }
            for (columns, _, value) in &reaching {
                cells.iter_mut().take(columns.end).skip(columns.start).for_each(|cell| cell.clone_from(value));
            }
            filled.push(line, Some(RowBuf::from_iter(cells).row()))
        })?;
        Ok(filled)
    }

    /// The first rows. An empty one stands for each run of them, since that sets a title apart.
    pub fn sample(&self) -> Result<Vec<Record>> {
        let (mut sample, mut rows) = (Vec::<Record>::new(), self.rows.cursor()?);
        while let Some((line, row)) = rows.row().filter(|_| sample.len() < header::SAMPLE) {
            let line = line.unsigned_abs();
            sample.extend(
                sample.last().filter(|last| last.line + 1 < line).map(|last| Record::of(last.line + 1, [""; 0])),
            );
            sample.push(record(line, row, &[]));
            rows.advance()?;
        }
        Ok(sample)
    }

    /// A column that has words under the header is text, and so is shaped by its formats.
    pub fn shapings(&self, header_line: u64) -> Vec<Shaping> {
        let shaping = |column: &Column| {
            if column.last_words > header_line + 1 { Shaping::Always(Arc::default()) } else { Shaping::Never }
        };
        self.columns.iter().map(shaping).collect()
    }

    pub fn into_records(self, start: u64, has_header: bool) -> Box<dyn Records> {
        let (width, columns) = (self.columns.len(), if self.verbatim { Vec::new() } else { self.columns });
        let rows = Spooled::new(self.rows, Box::new(move |line, row| record(line, row, &columns)));
        Box::new(Lines { rows, start, width: if has_header { width } else { 0 }, waiting: None, last: None })
    }
}

/// Beside real fractions, a number that was typed as text is read by itself, where it can be read in only one way.
fn typed_number(text: &str) -> Option<String> {
    let [point, comma] = [DecimalMark::Point, DecimalMark::Comma].map(|mark| Spelling::Number(mark).rewrite(text));
    (parse_real(text).is_none() && (point.is_none() || comma.is_none() || point == comma)).then(|| point.or(comma))?
}

fn record(line: u64, row: Row, columns: &[Column]) -> Record {
    let mut record = Record::of(line, [""; 0]);
    for (at, cell) in row.cells().enumerate() {
        let text = cell.borrowed_text();
        match (Gap::of(&cell), &cell) {
            (Some(gap), _) => record.push_gap(gap),
            (_, Value::Blob(both)) => record.push_shown(&String::from_utf8_lossy(both)),
            _ => match columns.get(at).filter(|column| column.has_fractions).and_then(|_| typed_number(text)) {
                Some(number) => {
                    record.shown.push((at, text.to_owned()));
                    record.push(&number);
                }
                None => record.push(text),
            },
        }
    }
    record
}

/// The rows from `start` on, with an empty one where the sheet has any.
struct Lines {
    rows: Spooled,
    start: u64,
    width: usize,
    waiting: Option<Record>,
    last: Option<u64>,
}

impl Records for Lines {
    fn read(&mut self, record: &mut Record) -> Result<bool> {
        if self.waiting.take().map(|next| *record = next).is_none() {
            record.line = 0;
            while record.line < self.start.max(1) {
                if !self.rows.read(record)? {
                    return Ok(false);
                }
            }
            (record.width()..self.width).for_each(|_| record.push(""));
            if let Some(last) = self.last.replace(record.line).filter(|last| last + 1 < record.line) {
                self.waiting = Some(std::mem::replace(record, Record::of(last + 1, [""; 0])));
            }
        }
        Ok(true)
    }
}
