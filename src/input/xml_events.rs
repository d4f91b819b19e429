//! Streams XML of any size, with its entities resolved and none fetched.

use std::borrow::Cow;
use std::cell::Cell;
use std::io::{self, BufReader, Read};

use anyhow::{Context, Result, anyhow, bail, ensure};
use quick_xml::events::{BytesStart, Event};

use crate::model::limits::{self, CELL_BYTES, COLUMNS, NESTING};

pub enum Step<'a> {
    Open(Tag<'a>),
    Text(&'a str),
    /// With the element's name.
    Close(&'a str),
}

pub struct Tag<'a>(&'a BytesStart<'a>);

fn local(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}

impl Tag<'_> {
    /// Names here have no prefix of a namespace.
    pub fn name(&self) -> &str {
        local(self.0.name().0)
    }

    pub fn get(&self, name: &str) -> Option<String> {
        let found =
            self.0.attributes().with_checks(false).flatten().find(|attribute| local(attribute.key.0) == name)?;
        found.normalized_value(quick_xml::XmlVersion::Implicit1_0).ok().map(Cow::into_owned)
    }

    pub fn number(&self, name: &str) -> Option<u32> {
        self.get(name)?.parse().ok()
    }

    /// Without the declarations of namespaces and schemas.
    pub fn attributes(&self) -> Result<Vec<(String, String)>> {
        let mut found = Vec::new();
        for attribute in self.0.attributes().with_checks(false) {
            let attribute = attribute?;
            ensure!(found.len() < COLUMNS, "<{}> has more attributes than the limit of {COLUMNS}", self.name());
            if !attribute.key.0.starts_with("xmlns") && !attribute.key.0.starts_with("xsi:") {
                found.push((
                    local(attribute.key.0).to_owned(),
                    attribute.normalized_value(quick_xml::XmlVersion::Implicit1_0)?.into_owned(),
                ));
            }
        }
        Ok(found)
    }
}

/// Counts lines, and bounds what the parser may hold for one step.
struct Watched<'a, R> {
    inner: BufReader<R>,
    line: &'a Cell<u64>,
    bytes: &'a Cell<usize>,
}

impl<R: Read> Read for Watched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.inner.read(buffer)
    }
}

impl<R: Read> io::BufRead for Watched<'_, R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.bytes.get() > CELL_BYTES {
            return Err(io::Error::other(limits::past("a text or a tag", CELL_BYTES)));
        }
        self.inner.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.line
            .set(self.line.get() + self.inner.buffer()[..count].iter().filter(|&&byte| byte == b'\n').count() as u64);
        self.bytes.set(self.bytes.get() + count);
        self.inner.consume(count);
    }
}

/// `visit` is also given the line.
pub fn each_step(source: impl Read, mut visit: impl FnMut(Step, u64) -> Result<()>) -> Result<()> {
    let (line, bytes, mut depth, mut buffer) = (Cell::new(1), Cell::new(0), 0, Vec::new());
    let mut reader = quick_xml::Reader::from_reader(Watched {
        inner: BufReader::with_capacity(64 << 10, source),
        line: &line,
        bytes: &bytes,
    });
    reader.config_mut().expand_empty_elements = true;
    loop {
        buffer.clear();
        bytes.set(0);
        let at = line.get();
        let stepped = match reader
            .read_event_into(&mut buffer)
            .map_err(|error| anyhow!("line {at}: its XML cannot be read: {error}"))?
        {
            Event::Start(tag) => {
                depth += 1;
                ensure!(depth <= NESTING, "line {at}: it is nested deeper than the limit of {NESTING} levels");
                visit(Step::Open(Tag(&tag)), at)
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                visit(Step::Close(local(tag.name().0)), at)
            }
            Event::Text(text) => visit(Step::Text(&text.xml10_content()), at),
            Event::CData(text) => visit(Step::Text(&text.xml10_content()), at),
            Event::GeneralRef(name) => match quick_xml::escape::unescape(&format!("&{};", &*name)) {
                Ok(text) => visit(Step::Text(&text), at),
                Err(_) => Err(anyhow!("the entity &{}; is not one of XML's own, and no other is resolved", &*name)),
            },
            Event::Eof if depth > 0 => bail!("line {at}: the file ends inside an element, so it seems to be cut off"),
            Event::Eof => return Ok(()),
            _ => Ok(()),
        };
        stepped.with_context(|| format!("line {at}"))?;
    }
}
