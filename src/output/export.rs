//! Sends an export to standard output, or to a file in the format that its name asks for.

use std::io::BufWriter;
use std::path::Path;

use anyhow::{Context, Result};

use super::listing::Listing;
use super::{Format, Output};
use crate::model::value::{Type, Value};
use crate::system::files::{NewFile, Readers, has_extension};

pub type Sink<'a> = &'a mut dyn FnMut(&[Value]) -> Result<()>;

impl Output {
    /// An export is CSV unless JSON is asked for.
    pub fn export(
        self,
        file: Option<&Path>,
        columns: Vec<(&str, Type)>,
        fill: impl FnOnce(Sink) -> Result<()>,
    ) -> Result<()> {
        let is_json = file.map_or(self.format == Format::Json, |file| has_extension(file, "json"));
        let format = if is_json { Format::Json } else { Format::Csv };
        let write = |mut listing: Listing| fill(&mut |cells| listing.row(cells)).and_then(|()| listing.finish());
        let Some(file) = file else { return write(Self { format, ..self }.listing(columns)?) };
        let new = NewFile::create(file, Readers::Usual)?;
        write(Listing::new(Box::new(BufWriter::new(new.file())), format, columns, false)?)
            .with_context(|| format!("cannot write {}", file.display()))?;
        new.replace()
    }
}
