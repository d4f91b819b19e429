//! The looks of a sheet of an XLS workbook, from Excel 97 on.

use std::collections::HashMap;
use std::io::{Cursor, Read};
use std::rc::Rc;

use super::looks::{Look, Looks};

const FORMULA: usize = 0x06;
const END: usize = 0x0a;
const FONT: usize = 0x31;
const CONTINUE: usize = 0x3c;
const SHEET: usize = 0x85;
const NUMBERS: usize = 0xbd;
const STYLE: usize = 0xe0;
const MERGES: usize = 0xe5;
const STRINGS: usize = 0xfc;
const STRING_CELL: usize = 0xfd;
const NUMBER: usize = 0x203;
const SHORT_NUMBER: usize = 0x27e;
const FORMAT: usize = 0x41e;

fn word(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?).into())
}

fn long(bytes: &[u8], at: usize) -> Option<usize> {
    Some(word(bytes, at)? | word(bytes, at + 2)? << 16)
}

/// Each as its kind and its body, up to the end of the part that `bytes` starts with.
fn records(mut bytes: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let next = move || {
        let (kind, (body, rest)) = (word(bytes, 0)?, bytes.get(4..)?.split_at_checked(word(bytes, 2)?)?);
        bytes = rest;
        Some((kind, body))
    };
    std::iter::from_fn(next).take_while(|record| record.0 != END)
}

fn format_code(body: &[u8]) -> Option<String> {
    let (length, is_wide, text) = (word(body, 2)?, body.get(4)? & 1 == 1, body.get(5..)?);
    let units = (0..length).map(|at| {
        if is_wide { word(text, 2 * at).map(|unit| unit as u16) } else { text.get(at).map(|&byte| byte.into()) }
    });
    String::from_utf16(&units.collect::<Option<Vec<u16>>>()?).ok()
}

/// The table of strings, which runs on through several records.
struct Pieces<'b> {
    piece: &'b [u8],
    rest: std::vec::IntoIter<&'b [u8]>,
}

impl Pieces<'_> {
    fn number(&mut self, bytes: usize) -> Option<usize> {
        (0..bytes).try_fold(0, |number, at| {
            while self.piece.is_empty() {
                self.piece = self.rest.next()?;
            }
            Some(number | usize::from(*self.piece.split_off_first()?) << (8 * at))
        })
    }

    /// Each record that a text runs on into says anew how wide its characters are.
    fn skip_text(&mut self, mut characters: usize, mut flags: usize) -> Option<()> {
        loop {
            let width = 1 + (flags & 1);
            let here = characters.min(self.piece.len() / width);
            (self.piece, characters) = (&self.piece[here * width..], characters - here);
            if characters == 0 {
                return Some(());
            }
            flags = self.number(1)?;
        }
    }

    /// The next string's runs, each as its start and its font.
    fn runs(&mut self) -> Option<Vec<(usize, usize)>> {
        let (characters, flags) = (self.number(2)?, self.number(1)?);
        let (runs, extra) =
            (self.number(if flags & 8 == 0 { 0 } else { 2 })?, self.number(if flags & 4 == 0 { 0 } else { 4 })?);
        self.skip_text(characters, flags)?;
        let runs = (0..runs).map(|_| self.number(2).zip(self.number(2))).collect::<Option<_>>()?;
        (0..extra).try_for_each(|_| self.number(1).map(drop)).map(|()| runs)
    }
}

/// None where the file does not tell.
pub fn looks(workbook: &[u8], sheet: usize) -> Option<Looks> {
    let mut stream = Vec::new();
    cfb::CompoundFile::open(Cursor::new(workbook))
        .ok()?
        .open_stream("Workbook")
        .ok()?
        .take(workbook.len() as u64)
        .read_to_end(&mut stream)
        .ok()?;
    let of_kind = |wanted| records(&stream).filter(move |record| record.0 == wanted).map(|record| record.1);
    let mut is_raised = Vec::from_iter(of_kind(FONT).map(|font| word(font, 8) == Some(1)));
    // No font has the number 4.
    is_raised.insert(is_raised.len().min(4), false);
    let built_in = [(1, "0"), (2, "0.00"), (9, "0%"), (10, "0.00%")].map(|(id, code)| (id, code.to_owned()));
    let codes: HashMap<usize, String> =
        built_in.into_iter().chain(of_kind(FORMAT).filter_map(|body| word(body, 0).zip(format_code(body)))).collect();
    let formats = Vec::from_iter(of_kind(STYLE).map(|style| Look::of_format(codes.get(&word(style, 2)?)?)));
    let mut table = records(&stream).skip_while(|record| record.0 != STRINGS);
    let piece = table.next().and_then(|first| first.1.get(8..)).unwrap_or_default();
    let mut pieces = Pieces {
        piece,
        rest: Vec::from_iter(table.take_while(|record| record.0 == CONTINUE).map(|record| record.1)).into_iter(),
    };
    let look = |runs: Vec<(usize, usize)>| {
        let runs = Vec::from_iter(
            [(0, false)]
                .into_iter()
                .chain(runs.into_iter().map(|(start, font)| (start, is_raised.get(font) == Some(&true)))),
        );
        runs.iter().any(|run| run.1).then(|| Look::Raised(Rc::new(runs)))
    };
    let strings = Vec::from_iter(std::iter::from_fn(|| pieces.runs()).map(look));
    let mut looks = Looks::default();
    for (kind, body) in records(stream.get(long(of_kind(SHEET).nth(sheet)?, 0)?..)?) {
        let mut put = |offset: usize, among: &[Option<Look>], index: Option<usize>| {
            let place = (word(body, 0)? as u32, (word(body, 2)? + offset) as u32);
            looks.cells.insert(place, among.get(index?)?.clone()?)
        };
        match kind {
            NUMBER | SHORT_NUMBER | FORMULA => drop(put(0, &formats, word(body, 4))),
            STRING_CELL => drop(put(0, &strings, long(body, 6))),
            NUMBERS => {
                (0..body.len().saturating_sub(6) / 6).for_each(|at| drop(put(at, &formats, word(body, 4 + 6 * at))))
            }
            MERGES => looks.merges.extend(body.get(2..)?.chunks_exact(8).map(|range| {
                let [top, bottom, left, right] = [0, 2, 4, 6].map(|at| word(range, at).unwrap_or(0) as u32);
                ((top, left), (bottom, right))
            })),
            _ => {}
        }
    }
    Some(looks)
}
