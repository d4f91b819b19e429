//! The platform's rows: a stream of tagged values.

use anyhow::{Context, Result, bail, ensure};
use jiff::SignedDuration;
use jiff::civil::DateTime;

use crate::model::limits::COLUMNS;
use crate::model::value::Value;

const INTEGER: u8 = 0x02;
const DOUBLE: u8 = 0x03;
const STRING: u8 = 0x04;
const NESTED: u8 = 0x05;
const COLUMN_COUNT: u8 = 0x06;
const END_OF_HEADER: u8 = 0x07;
const NULL: u8 = 0x08;
const DATE: u8 = 0x09;
const BOOLEAN: u8 = 0x0a;

const EPOCH: DateTime = jiff::civil::datetime(1899, 12, 30, 0, 0, 0, 0);
const DAY_MILLISECONDS: i64 = 86_400_000;

/// All of a stream but its rows.
#[derive(Default)]
pub struct Layout {
    pub lead: i32,
    pub nesting: Option<Nesting>,
    pub flag: bool,
    pub columns: Vec<Column>,
}

/// A dictionary's rows are nested between two integers, whose meaning is unknown.
pub struct Nesting {
    pub first: i32,
    pub last: i32,
    /// The length counts the integer after the rows, as against stopping before it.
    pub counts_last: bool,
}

pub struct Column {
    pub name: String,
    pub ty: i32,
    pub is_key: bool,
}

pub struct Stream<'b> {
    bytes: &'b [u8],
    at: usize,
    /// Whole once the last row has been read.
    pub layout: Layout,
}

/// Days since 1899-12-30. Before that day too, the fraction counts forwards.
pub fn moment(days: f64) -> Option<DateTime> {
    let day = DAY_MILLISECONDS as f64;
    let milliseconds = (days.trunc() * day + (days.fract().abs() * day).round()) as i64;
    EPOCH.checked_add(SignedDuration::from_millis(milliseconds)).ok().filter(|_| days.is_finite())
}

/// A time of day is kept after the date.
pub fn date(days: f64) -> Option<Value<'static>> {
    Some(moment(days)?.to_string().trim_end_matches("T00:00:00").to_owned().into())
}

pub fn days(text: &str) -> Option<f64> {
    let milliseconds = i64::try_from(text.parse::<DateTime>().ok()?.duration_since(EPOCH).as_millis()).ok()?;
    let (whole, part) = (milliseconds.div_euclid(DAY_MILLISECONDS), milliseconds.rem_euclid(DAY_MILLISECONDS));
    let part = part as f64 / DAY_MILLISECONDS as f64;
    Some(if whole < 0 { whole as f64 - part } else { whole as f64 + part })
}

impl<'b> Stream<'b> {
    /// Reads up to the first row.
    pub fn open(bytes: &'b [u8]) -> Result<Self> {
        let mut stream = Self { bytes, at: 0, layout: Layout::default() };
        stream.layout.lead = stream.number_tagged(INTEGER)?;
        if bytes.get(stream.at) == Some(&NESTED) {
            let (length, rest) = (i64::from(stream.number_tagged(NESTED)?), (bytes.len() - stream.at) as i64);
            ensure!(
                [rest, rest - 5].contains(&length),
                "the length at offset {} is not that of its rows",
                stream.at - 4
            );
            stream.layout.nesting =
                Some(Nesting { first: stream.number_tagged(INTEGER)?, last: 0, counts_last: length == rest });
        }
        stream.layout.flag = stream.flag()?;
        stream.layout.columns = stream.columns()?;
        Ok(stream)
    }

    fn take(&mut self, count: i32) -> Result<&'b [u8]> {
        let taken = usize::try_from(count).ok().and_then(|count| self.bytes[self.at..].get(..count));
        let taken = taken.with_context(|| format!("it ends too soon, at offset {}", self.at))?;
        self.at += taken.len();
        Ok(taken)
    }

    fn integer(&mut self) -> Result<i32> {
        Ok(i32::from_le_bytes(self.take(4)?.try_into()?))
    }

    fn double(&mut self) -> Result<f64> {
        Ok(f64::from_le_bytes(self.take(8)?.try_into()?))
    }

    fn expect(&mut self, wanted: u8) -> Result<()> {
        let tag = self.take(1)?[0];
        ensure!(tag == wanted, "unknown tag 0x{tag:02X} at offset {}, where 0x{wanted:02X} should be", self.at - 1);
        Ok(())
    }

    fn number_tagged(&mut self, tag: u8) -> Result<i32> {
        self.expect(tag).and_then(|()| self.integer())
    }

    fn flag(&mut self) -> Result<bool> {
        self.expect(BOOLEAN).and_then(|()| Ok(self.take(1)?[0] != 0))
    }

    fn end(&mut self) -> Result<()> {
        if let Some(nesting) = self.layout.nesting.take() {
            self.layout.nesting = Some(Nesting { last: self.number_tagged(INTEGER)?, ..nesting });
        }
        ensure!(self.at == self.bytes.len(), "there are unknown bytes after its end, at offset {}", self.at);
        Ok(())
    }

    fn value(&mut self) -> Result<Value<'static>> {
        let offset = self.at;
        Ok(match self.take(1)?[0] {
            NULL => Value::Null,
            INTEGER => i64::from(self.integer()?).into(),
            BOOLEAN => (self.take(1)?[0] != 0).into(),
            DOUBLE => Some(self.double()? + 0.0)
                .filter(|number| number.is_finite())
                .with_context(|| format!("the number at offset {offset} is not finite"))?
                .into(),
            DATE => date(self.double()?).with_context(|| format!("the date at offset {offset} is out of range"))?,
            STRING => {
                let length = self.integer()?.saturating_mul(2);
                let text =
                    encoding_rs::UTF_16LE.decode_without_bom_handling_and_without_replacement(self.take(length)?);
                text.with_context(|| format!("the text at offset {offset} is not UTF-16"))?.into_owned().into()
            }
            NESTED => {
                let length = self.integer()?;
                Value::Blob(self.take(length)?.to_vec().into())
            }
            tag => bail!("unknown tag 0x{tag:02X} at offset {offset}"),
        })
    }

    fn columns(&mut self) -> Result<Vec<Column>> {
        let count = self.number_tagged(COLUMN_COUNT)?;
        ensure!((1..=COLUMNS as i32).contains(&count), "{count} columns are outside the limit of 1 to {COLUMNS}");
        let column = |_| {
            let name = self.value()?.print().into_owned();
            Ok(Column { name, ty: self.number_tagged(INTEGER)?, is_key: self.flag()? })
        };
        let columns = (0..count).map(column).collect::<Result<_>>()?;
        self.expect(END_OF_HEADER).map(|()| columns)
    }

    pub fn row(&mut self) -> Result<Option<Vec<Value<'static>>>> {
        if self.flag()? {
            self.end().map(|()| None)
        } else {
            (0..self.layout.columns.len()).map(|_| self.value()).collect::<Result<_>>().map(Some)
        }
    }
}

/// Rows as a stream has them.
#[derive(Default)]
pub struct Encoder(Vec<u8>);

impl Encoder {
    pub fn size(&self) -> usize {
        self.0.len()
    }

    fn tagged(&mut self, tag: u8, bytes: &[u8]) {
        self.0.push(tag);
        self.0.extend_from_slice(bytes);
    }

    pub fn start_row(&mut self) {
        self.boolean(false);
    }

    pub fn null(&mut self) {
        self.0.push(NULL);
    }

    pub fn boolean(&mut self, flag: bool) {
        self.tagged(BOOLEAN, &[flag.into()]);
    }

    pub fn integer(&mut self, number: i32) {
        self.tagged(INTEGER, &number.to_le_bytes());
    }

    pub fn double(&mut self, number: f64) {
        self.tagged(DOUBLE, &number.to_le_bytes());
    }

    pub fn date(&mut self, days: f64) {
        self.tagged(DATE, &days.to_le_bytes());
    }

    pub fn text(&mut self, text: &str) {
        self.tagged(STRING, &(text.encode_utf16().count() as u32).to_le_bytes());
        self.0.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
    }

    pub fn bytes(&mut self, bytes: &[u8]) {
        self.tagged(NESTED, &(bytes.len() as u32).to_le_bytes());
        self.0.extend_from_slice(bytes);
    }

    /// The whole stream.
    pub fn finish(self, layout: &Layout) -> Vec<u8> {
        let (mut inner, mut whole) = (Self::default(), Self::default());
        layout.nesting.iter().for_each(|nesting| inner.integer(nesting.first));
        inner.boolean(layout.flag);
        inner.tagged(COLUMN_COUNT, &(layout.columns.len() as u32).to_le_bytes());
        for column in &layout.columns {
            inner.text(&column.name);
            inner.integer(column.ty);
            inner.boolean(column.is_key);
        }
        inner.tagged(END_OF_HEADER, &self.0);
        inner.boolean(true);
        whole.integer(layout.lead);
        match layout.nesting {
            None => whole.0.append(&mut inner.0),
            Some(Nesting { last, counts_last: true, .. }) => {
                inner.integer(last);
                whole.bytes(&inner.0);
            }
            Some(Nesting { last, .. }) => {
                whole.bytes(&inner.0);
                whole.integer(last);
            }
        }
        whole.0
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn a_moment_comes_back_from_its_days(day in -600_000_i64..2_900_000, time in 0..super::DAY_MILLISECONDS) {
            let moment = super::EPOCH.checked_add(jiff::SignedDuration::from_millis(day * super::DAY_MILLISECONDS + time)).unwrap();
            prop_assert_eq!(super::days(&moment.to_string()).and_then(super::moment), Some(moment));
        }
    }
}
