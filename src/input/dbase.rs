//! A dBase or FoxPro table. The crate reads the header. Cells are read here, since it would round their numbers.

use std::borrow::Cow;
use std::io::{BufReader, Cursor, Read};
use std::ops::Range;

use anyhow::{Result, anyhow, ensure};
use dbase::FieldType;
use encoding_rs::Encoding;
use jiff::Timestamp;

use super::encoding;
use super::gap::{Cause, Gap};
use super::options::Options;
use super::record::{Record, Records};
use super::survey::{Origin, Region};
use super::table::Table;
use super::unpack::Source;
use crate::model::error::{failed, usage};
use crate::model::value::Value;

/// The version, a date, and the first field's type, where a text file has letters.
pub fn is_dbase(start: &[u8]) -> bool {
    let [version, _, month, day, ..] = *start else { return false };
    let is_known = [0x02, 0x03, 0x30, 0x31, 0x32, 0x43, 0x83, 0x8b, 0xf5].contains(&version);
    is_known
        && month <= 12
        && day <= 31
        && start.get(42..44).is_some_and(|field| field[0] == 0 && field[1].is_ascii_uppercase())
}

fn marked_encoding(mark: u8) -> Option<&'static Encoding> {
    use encoding_rs::{
        BIG5, EUC_KR, GBK, IBM866, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254,
    };
    Some(match mark {
        0x26 | 0x65 => IBM866,
        0x03 | 0x58 | 0x59 => WINDOWS_1252,
        0x4d | 0x7a => GBK,
        0x4e | 0x79 => EUC_KR,
        0x4f | 0x78 => BIG5,
        0x13 | 0x7b => SHIFT_JIS,
        0xc8 => WINDOWS_1250,
        0xc9 => WINDOWS_1251,
        0xca => WINDOWS_1254,
        0xcb => WINDOWS_1253,
        _ => return None,
    })
}

struct Rows {
    source: BufReader<Source>,
    /// Each with its place in a record.
    fields: Vec<(FieldType, Range<usize>)>,
    encoding: &'static Encoding,
    bytes: Vec<u8>,
    read: u64,
    count: u64,
}

pub fn open(mut source: Source, options: &Options) -> Result<Table> {
    ensure!(options.sheet.is_none(), usage("it is a dBase table, and has no sheets"));
    let mut header = Vec::new();
    source.by_ref().take(32).read_to_end(&mut header)?;
    let [length, size] = [8, 10].map(|at| usize::from(u16::from_le_bytes([header[at], header[at + 1]])));
    source.by_ref().take(length.saturating_sub(32) as u64).read_to_end(&mut header)?;
    // FoxPro's header ends with 263 bytes about its database.
    let least = 65 + if (0x30..=0x32).contains(&header[0]) { 263 } else { 0 };
    ensure!(header.len() == length && length >= least && size > 0, "its dBase header is damaged or cut short");
    ensure!(header[15] == 0, "it is an encrypted dBase table");
    let described = dbase::ReaderBuilder::new().with_encoding(dbase::UnicodeLossy).build(Cursor::new(&header));
    let described = described.map_err(|error| anyhow!("its dBase header cannot be read: {error}"))?;
    let mut sample = Vec::new();
    source.by_ref().take(256 << 10).read_to_end(&mut sample)?;
    let (mut fields, mut names, mut start) = (Vec::new(), Vec::new(), 1);
    for (field, descriptor) in described.fields().iter().zip(header[32..].chunks(32)) {
        let place = start..start + usize::from(field.length());
        start = place.end;
        if field.field_type() == FieldType::Memo {
            options.notes.warn(format!("the memo field {} is in another file, and is not read", field.name()));
        } else if descriptor[11] != b'0' {
            fields.push((field.field_type(), place));
            names.push(descriptor[..11].split(|&byte| byte == 0).next().unwrap_or_default());
        }
    }
    ensure!(start <= size, "its dBase header is damaged: the fields are longer than a record");
    let is_text = |field: &&(FieldType, Range<usize>)| field.0 == FieldType::Character;
    let texts = sample
        .chunks_exact(size)
        .flat_map(|record| fields.iter().filter(is_text).map(|field| record[field.1.clone()].trim_ascii()));
    let guess = || encoding::guess_aloud(&Vec::from_iter(texts).join(&b' '), true, &options.notes);
    let encoding = options.encoding.or(marked_encoding(header[29])).unwrap_or_else(guess);
    options.notes.fact("format", "dBase");
    options.notes.fact("encoding", encoding.name());
    let names = Record::of(0, names.into_iter().map(|name| encoding.decode_without_bom_handling(name).0));
    let (source, count): (Source, _) =
        (Box::new(Cursor::new(sample).chain(source)), described.header().num_records.into());
    let rows = Rows {
        source: BufReader::with_capacity(64 << 10, source),
        fields,
        encoding,
        bytes: vec![0; size],
        read: 0,
        count,
    };
    Table::of_records(names, Box::new(rows), Region::new(options, Origin::Fields), options)
}

impl Rows {
    /// None for bytes that are no value of the type.
    fn cell<'b>(&self, ty: FieldType, bytes: &'b [u8]) -> Option<Cow<'b, str>> {
        let text = || std::str::from_utf8(bytes).ok().map(|text| text.trim_matches([' ', '\0']));
        Some(match ty {
            FieldType::Character => {
                let length = bytes.iter().rposition(|byte| !b" \0".contains(byte)).map_or(0, |last| last + 1);
                self.encoding.decode_without_bom_handling_and_without_replacement(&bytes[..length])?
            }
            FieldType::Logical => match bytes.first()?.to_ascii_uppercase() {
                b'T' | b'Y' => "true".into(),
                b'F' | b'N' => "false".into(),
                _ => "".into(),
            },
            FieldType::Date if text()?.trim_matches('0').is_empty() => "".into(),
            FieldType::Date => format!("{}-{}-{}", text()?.get(..4)?, text()?.get(4..6)?, text()?.get(6..)?).into(),
            FieldType::Integer => i32::from_le_bytes(bytes.try_into().ok()?).to_string().into(),
            FieldType::Double => Value::Real(f64::from_le_bytes(bytes.try_into().ok()?)).print().into_owned().into(),
            FieldType::Currency => {
                let amount = i64::from_le_bytes(bytes.try_into().ok()?);
                format!(
                    "{}{}.{:04}",
                    if amount < 0 { "-" } else { "" },
                    amount.unsigned_abs() / 10_000,
                    amount.unsigned_abs() % 10_000
                )
                .into()
            }
            FieldType::DateTime if bytes.iter().all(|byte| b" \0".contains(byte)) => "".into(),
            FieldType::DateTime => {
                const JULIAN_DAY_OF_1970: i64 = 2_440_588;
                let [day, milliseconds] =
                    [bytes.first_chunk()?, bytes.last_chunk()?].map(|part| i64::from(i32::from_le_bytes(*part)));
                let time =
                    Timestamp::from_second((day - JULIAN_DAY_OF_1970) * 86_400 + (milliseconds + 500) / 1000).ok()?;
                time.to_string().trim_end_matches('Z').trim_end_matches("T00:00:00").to_owned().into()
            }
            _ => match text()?.trim_matches('*') {
                number if number.starts_with('.') => format!("0{number}").into(),
                number if number.starts_with("-.") => format!("-0{}", &number[1..]).into(),
                number => number.into(),
            },
        })
    }
}

impl Records for Rows {
    /// A record's number stands for its line.
    fn read(&mut self, record: &mut Record) -> Result<bool> {
        while self.read < self.count {
            self.read += 1;
            let cut = |_| {
                failed(format!("it ends in record {} of {}, so it is cut off", self.read, self.count))
                    .hint("get the whole file again")
            };
            self.source.read_exact(&mut self.bytes).map_err(cut)?;
            if self.bytes[0] == b'*' {
                continue;
            }
            record.restart(self.read);
            for (at, (ty, place)) in self.fields.iter().enumerate() {
                let unreadable = || {
                    failed(format!("record {}, field {} is not valid {}", self.read, at + 1, self.encoding.name()))
                        .hint("name the file's encoding with --encoding, such as ibm866")
                };
                let bytes = &self.bytes[place.clone()];
                match self.cell(*ty, bytes).ok_or_else(unreadable)? {
                    // Stars stand for no number, and for one that is too long for its field.
                    cell if cell.is_empty()
                        && matches!(ty, FieldType::Numeric | FieldType::Float)
                        && bytes.contains(&b'*') =>
                    {
                        record.push_gap(Gap::new(Cause::Absent, 0, 0))
                    }
                    cell => record.push(&cell),
                }
            }
            return Ok(true);
        }
        Ok(false)
    }
}
