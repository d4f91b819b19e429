//! Reading and writing text files.

use std::fs::File;
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, IBM866, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use super::on;
use crate::fore::library::entry::Entry;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::text::{Text, require_limit};
use crate::input::encoding::TextReader;
use crate::input::notes::Notes;

const DEFAULT: i32 = -1;
const PAGES: [(i32, &Encoding); 5] =
    [(866, IBM866), (1200, UTF_16LE), (1251, WINDOWS_1251), (1252, WINDOWS_1252), (65001, UTF_8)];

fn encoding(page: i32) -> Outcome<Option<&'static Encoding>> {
    let known = PAGES.iter().find(|known| known.0 == page).map(|known| known.1);
    if known.is_some() || page == DEFAULT {
        Ok(known)
    } else {
        Class::Argument.raise(format!("the code page {page} is not supported"))
    }
}

struct Reader {
    path: PathBuf,
    /// Until the first read, after which the encoding is settled.
    file: Option<File>,
    page: i32,
    /// Until the file's end.
    source: Option<TextReader>,
    text: String,
    taken: usize,
    lines: u64,
}

pub fn reader(path: PathBuf) -> Outcome<Value> {
    let file = Some(on(&path, File::open(&path))?);
    Ok(Value::native(
        &["ITextReader"],
        Reader { path, file, page: DEFAULT, source: None, text: String::new(), taken: 0, lines: 0 },
    ))
}

impl Reader {
    /// Reads on until what is not taken yet is enough, and gives that.
    fn ahead(&mut self, is_enough: impl Fn(&str) -> bool) -> Outcome<&str> {
        if let Some(file) = self.file.take() {
            self.source = Some(TextReader::new(Box::new(file), encoding(self.page)?, Notes::default()));
        }
        while let Some(source) = self.source.as_mut().filter(|_| !is_enough(&self.text[self.taken..])) {
            self.text.drain(..std::mem::take(&mut self.taken));
            require_limit(self.text.len() / 3)?;
            match source.read_into(&mut self.text)? {
                Ok(has_more) => self.source = self.source.take().filter(|_| has_more),
                Err(fault) => {
                    let line = self.lines + self.text.matches('\n').count() as u64 + 1;
                    return Class::Io.raise(format!(
                        "{}: {}; the reader's Encoding names another",
                        self.path.display(),
                        fault.at_line(line)
                    ));
                }
            }
        }
        Ok(&self.text[self.taken..])
    }

    fn read(&mut self, is_line: bool) -> Outcome<Text> {
        let rest = self.ahead(|rest| is_line && rest.contains('\n'))?;
        let end = rest.find('\n').filter(|_| is_line).map_or(rest.len(), |at| at + 1);
        let text = Text::checked(if is_line { rest[..end].trim_end_matches(['\n', '\r']) } else { rest })?;
        (self.taken, self.lines) = (self.taken + end, self.lines + 1);
        if end > 0 {
            Ok(text)
        } else {
            Class::EndOfStream.raise(format!("{} has been read to its end", self.path.display()))
        }
    }
}

/// It holds nothing back, so that a full disk is an exception of the very write.
struct Writer {
    path: PathBuf,
    file: File,
    page: i32,
}

pub fn writer(path: PathBuf, truncates: bool) -> Outcome<Value> {
    let file = on(&path, File::options().create(true).write(true).append(!truncates).truncate(truncates).open(&path))?;
    let marked = mark_of(&path);
    if marked == Some(UTF_16BE) {
        return Class::Io.raise(format!("{} is in big-endian UTF-16, which cannot be written", path.display()));
    }
    let page = PAGES.iter().find(|known| Some(known.1) == marked).map_or(DEFAULT, |known| known.0);
    Ok(Value::native(&["ITextWriter"], Writer { path, file, page }))
}

/// The encoding that a file's first bytes name.
fn mark_of(path: &Path) -> Option<&'static Encoding> {
    let mut start = Vec::new();
    path.is_file().then(|| File::open(path).ok())??.take(3).read_to_end(&mut start).ok()?;
    Encoding::for_bom(&start).map(|marked| marked.0)
}

impl Writer {
    fn write(&mut self, text: &str) -> Outcome<()> {
        let bytes = match encoding(self.page)?.unwrap_or(UTF_8) {
            wide if wide == UTF_16LE => {
                let is_first = on(&self.path, self.file.seek(std::io::SeekFrom::End(0)))? == 0;
                is_first.then_some(0xfeff).into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect()
            }
            narrow => match narrow.encode(text) {
                (bytes, _, false) => bytes.into_owned(),
                _ => {
                    return Class::Io
                        .raise(format!("{} cannot hold a character of this text; CodePage.UTF8 can", narrow.name()));
                }
            },
        };
        on(&self.path, self.file.write_all(&bytes))
    }
}

pub const TYPES: &[Entry] = entries! { call;
    /// Reading at the end raises `EndOfStreamException`. `Dispose` closes the file, as does letting go of the reader.
    "Interface ITextReader" {
        /// Set it before the first read. By default it is found as for an import.
        "Property Encoding: CodePage" => call.this::<Reader>()?.page, set match call.this::<Reader>()? {
            mut reader if reader.file.is_some() => reader.page = encoding(call.int(1)).map(|_| call.int(1))?,
            _ => Class::Io.raise("the encoding cannot change once reading has begun")?,
        };
        "Property Eof: Boolean" => call.this::<Reader>()?.ahead(|rest| !rest.is_empty())?.is_empty();
        "Function ReadLine: String" => call.this::<Reader>()?.read(true)?;
        "Function ReadToEnd: String" => call.this::<Reader>()?.read(false)?;
    }
    "Interface ITextWriter" {
        /// By default that of the file's byte-order mark, or else UTF-8. A character that it cannot hold raises.
        "Property Encoding: CodePage" => call.this::<Writer>()?.page, set call.this::<Writer>()?.page = encoding(call.int(1)).map(|_| call.int(1))?;
        "Sub WriteString(Value: String)" => call.this::<Writer>()?.write(&call.string(1))?;
        /// With this machine's end of line.
        "Sub WriteLnString(Value: String)" => call.this::<Writer>()?.write(&(call.string(1) + if cfg!(windows) { "\r\n" } else { "\n" }))?;
        /// It waits until the disk has what was written.
        "Sub Flush" => call.this::<Writer>().and_then(|writer| on(&writer.path, if writer.path.is_file() { writer.file.sync_data() } else { Ok(()) }))?;
    }
    "Enum CodePage Default = -1, OEM_Russian = 866, UCS2_LittleEndian = 1200, ANSI_Cyrillic = 1251, ANSI_Latin1 = 1252, UTF8 = 65001" {}
};
