//! Finds a file's encoding and decodes it as it streams.

use std::io::Read;

use anyhow::{Result, anyhow, bail};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use super::notes::Notes;
use crate::model::error::failed;

const CHUNK: usize = 256 << 10;
/// With fewer bytes than this above ASCII, statistics say little.
const ENOUGH_EVIDENCE: usize = 40;

pub fn by_name(name: &str) -> Result<&'static Encoding> {
    let label = name.to_ascii_lowercase().replace('_', "-").replace("-sig", "").replace("utf16", "utf-16");
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| anyhow!("unknown encoding; try utf-8, utf-16le, windows-1251, windows-1252, koi8-r or cp866"))
}

pub struct TextReader {
    source: Box<dyn Read + Send>,
    chosen: Option<&'static Encoding>,
    /// None while the text has been ASCII, which every likely encoding reads alike.
    decoder: Option<Decoder>,
    notes: Notes,
    started: bool,
    bytes: Vec<u8>,
}

/// Why decoding stopped. The text before the fault has been delivered, so the caller can name the line.
pub enum Fault {
    Undecodable(&'static Encoding),
    Binary,
}

impl Fault {
    pub fn at_line(&self, line: u64) -> anyhow::Error {
        match self {
            Self::Undecodable(encoding) => failed(format!("line {line} is not valid {}", encoding.name()))
                .hint("name the file's encoding with --encoding, such as windows-1251; if it mixes two, save it again as UTF-8"),
            Self::Binary => failed(format!("line {line} holds a zero byte, so this is not a text file"))
                .hint("if it is UTF-16 with no mark, say --encoding utf-16le"),
        }
        .into()
    }
}

impl TextReader {
    pub fn new(source: Box<dyn Read + Send>, chosen: Option<&'static Encoding>, notes: Notes) -> Self {
        Self { source, chosen, decoder: None, notes, started: false, bytes: Vec::new() }
    }

    fn read_bytes(&mut self) -> Result<bool> {
        Ok(self.source.by_ref().take(CHUNK as u64).read_to_end(&mut self.bytes)? == CHUNK)
    }

    /// Appends the next piece of text, and says whether more may follow.
    pub fn read_into(&mut self, text: &mut String) -> Result<Result<bool, Fault>> {
        self.bytes.clear();
        let mut more = self.read_bytes()?;
        if !std::mem::replace(&mut self.started, true) {
            let marked = Encoding::for_bom(&self.bytes).map(|(encoding, _)| encoding);
            self.decoder = marked
                .or(self.chosen)
                .or_else(|| unmarked_utf16(&self.bytes))
                .map(Encoding::new_decoder_with_bom_removal);
            let encoding = self.decoder.as_ref().map_or(UTF_8, Decoder::encoding);
            self.notes.fact("encoding", encoding.name());
            if self.chosen.is_none() && encoding != UTF_8 {
                self.notes.notice(format!("read as {}", encoding.name()));
            }
        }
        if self.decoder.is_none() && !self.bytes.is_ascii() {
            // The first such byte may stand at the very end of the piece.
            more = more && self.read_bytes()?;
            let encoding = guess_aloud(&self.bytes, more, &self.notes);
            self.decoder = Some(encoding.new_decoder_without_bom_handling());
        }
        let start = text.len();
        let mut ascii = UTF_8.new_decoder_without_bom_handling();
        let decoder = self.decoder.as_mut().unwrap_or(&mut ascii);
        text.reserve(decoder.max_utf8_buffer_length_without_replacement(self.bytes.len()).unwrap_or(0));
        let (outcome, _) = decoder.decode_to_string_without_replacement(&self.bytes, text, !more);
        if let Some(at) = memchr::memchr(0, &text.as_bytes()[start..]) {
            text.truncate(start + at);
            return Ok(Err(Fault::Binary));
        }
        Ok(if outcome == DecoderResult::InputEmpty { Ok(more) } else { Err(Fault::Undecodable(decoder.encoding())) })
    }
}

/// In UTF-16, separators and line ends have a zero byte, and nearly always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(2000);
    let first_zero = pairs().filter(|pair| pair[0] == 0 && pair[1] != 0).count();
    let second_zero = pairs().filter(|pair| pair[0] != 0 && pair[1] == 0).count();
    let is_common = |count: usize, other: usize| count * 20 > pairs().count() && count > other * 4;
    is_common(second_zero, first_zero).then_some(UTF_16LE).or(is_common(first_zero, second_zero).then_some(UTF_16BE))
}

pub(super) fn guess_aloud(bytes: &[u8], more: bool, notes: &Notes) -> &'static Encoding {
    let encoding = guess(bytes, more);
    notes.fact("encoding", encoding.name());
    if encoding != UTF_8 {
        notes.warn(format!("read as {}, which is a guess; --encoding settles it", encoding.name()));
    }
    encoding
}

/// The code page that the start of an XML file declares, unless it has evidently been saved as UTF-8 since.
pub(super) fn declared_by_xml(start: &[u8]) -> Option<&'static Encoding> {
    let is_utf8 =
        !start.is_ascii() && std::str::from_utf8(start).map_or_else(|fault| fault.error_len().is_none(), |_| true);
    declared(start).filter(|encoding| !is_utf8 && encoding.output_encoding() != UTF_8)
}

fn guess(bytes: &[u8], more: bool) -> &'static Encoding {
    let (mut characters, mut faults) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        characters += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        faults += usize::from(!chunk.invalid().is_empty());
    }
    // Mostly valid UTF-8 is UTF-8 with damage, and gets an error instead of a wrong reading.
    if faults == 0 || characters >= faults {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, !more);
    let detected = detector.guess(None, Utf8Detection::Deny);
    let high = bytes.iter().filter(|byte| !byte.is_ascii()).count();
    // Cyrillic letters stand with each other, and accented ones among ASCII letters.
    let beside = |other: fn(&u8) -> bool| {
        bytes
            .windows(2)
            .filter(|pair| (pair[0] >= 0xc0 && other(&pair[1])) || (pair[1] >= 0xc0 && other(&pair[0])))
            .count()
    };
    let has_own_words = beside(|&byte| byte >= 0xc0) > beside(u8::is_ascii_alphabetic);
    let is_cyrillic = [WINDOWS_1251, encoding_rs::KOI8_U, encoding_rs::IBM866].contains(&detected);
    match high >= ENOUGH_EVIDENCE {
        true => detected,
        false if is_cyrillic && high > 8 => detected,
        false if has_own_words => WINDOWS_1251,
        false => WINDOWS_1252,
    }
}

/// A whole document, in the encoding that it marks, declares or seems to have.
pub fn decode_document(bytes: &[u8]) -> Result<String> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes));
    // An editor that saves as UTF-8 leaves the old declaration standing, and other pages are hardly ever valid UTF-8.
    let evident = marked.or(std::str::from_utf8(bytes).ok().map(|_| UTF_8));
    let encoding = evident
        .or_else(|| declared(bytes).filter(|encoding| encoding.output_encoding() != UTF_8))
        .unwrap_or_else(|| guess(bytes, false));
    let (text, had_errors) = encoding.decode_with_bom_removal(bytes);
    if had_errors {
        let line = text.split('\u{fffd}').next().unwrap_or("").matches('\n').count() + 1;
        bail!(failed(format!("line {line} is not valid {}", encoding.name())).hint("save the file as UTF-8"));
    }
    Ok(text.into_owned())
}

/// The platform saves its sources in Windows-1251 where they are no Unicode.
pub fn decode_source(bytes: &[u8]) -> Result<String> {
    let is_unicode = Encoding::for_bom(bytes).or(unmarked_utf16(bytes).map(|encoding| (encoding, 0))).is_some()
        || guess(bytes, false) == UTF_8;
    let text = if is_unicode { decode_document(bytes)? } else { WINDOWS_1251.decode(bytes).0.into_owned() };
    if let Some(at) = text.find(|c: char| (c.is_control() && !c.is_ascii_whitespace()) || c == '\u{c}') {
        bail!(
            failed(format!(
                "line {} holds a control character, so this is not a source",
                text[..at].matches('\n').count() + 1
            ))
            .hint("inside a program, write it as #N")
        );
    }
    Ok(text)
}

fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start =
        String::from_utf8_lossy(bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?);
    by_name(start.split_once("encoding")?.1.split(['"', '\'']).nth(1)?).ok()
}
