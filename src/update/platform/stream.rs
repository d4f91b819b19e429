//! The platform's rows: a stream of tagged values. The layout is known from one file, so nothing unknown is guessed at.

use anyhow::{Context, Result, bail, ensure};
use jiff::SignedDuration;
use jiff::civil::Date;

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

pub struct Stream<'b> {
    bytes: &'b [u8],
    at: usize,
    is_nested: bool,
}

/// Days since 1899-12-30. A time of day is kept after the date.
pub fn date(days: f64) -> Option<Value<'static>> {
    let seconds = (days.trunc() * 86_400.0 + (days.fract().abs() * 86_400.0).round()) as i64;
    let moment = Date::new(1899, 12, 30)
        .ok()?
        .to_datetime(Default::default())
        .checked_add(SignedDuration::from_secs(seconds))
        .ok()?;
    days.is_finite().then(|| moment.to_string().trim_end_matches("T00:00:00").to_owned().into())
}

impl<'b> Stream<'b> {
    /// A dictionary's rows are nested between two integers, and a table's are not.
    pub fn open(bytes: &'b [u8]) -> Result<Self> {
        let mut stream = Self { bytes, at: 0, is_nested: false };
        stream.number_tagged(INTEGER)?;
        if bytes.get(stream.at) == Some(&NESTED) {
            let length = stream.number_tagged(NESTED)?;
            // The length counts the integer after the rows, or stops just before it.
            let rest = (bytes.len() - stream.at) as i64;
            ensure!(
                [rest, rest - 5].contains(&length.into()),
                "the length at offset {} is not that of its rows",
                stream.at - 4
            );
            stream.is_nested = true;
            stream.number_tagged(INTEGER)?;
        }
        stream.flag().map(|_| stream)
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
        if self.is_nested {
            self.number_tagged(INTEGER)?;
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
            tag => bail!("unknown tag 0x{tag:02X} at offset {offset}"),
        })
    }

    /// The columns' names.
    pub fn header(&mut self) -> Result<Vec<String>> {
        let count = self.number_tagged(COLUMN_COUNT)?;
        ensure!((1..=COLUMNS as i32).contains(&count), "{count} columns are outside the limit of 1 to {COLUMNS}");
        let column = |_| {
            let name = self.value()?.print().into_owned();
            self.number_tagged(INTEGER).and_then(|_| self.flag()).map(|_| name)
        };
        let names = (0..count).map(column).collect::<Result<_>>()?;
        self.expect(END_OF_HEADER).map(|()| names)
    }

    pub fn row(&mut self, width: usize) -> Result<Option<Vec<Value<'static>>>> {
        if self.flag()? {
            self.end().map(|()| None)
        } else {
            (0..width).map(|_| self.value()).collect::<Result<_>>().map(Some)
        }
    }
}
