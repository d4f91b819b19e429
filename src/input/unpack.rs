//! Takes a file out of gzip, or out of a ZIP that is no workbook.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::{Context, Result, bail, ensure};

use super::options::Options;
use crate::model::error::failed;
use crate::model::limits::{self, EXPANSION, MIB, UNPACKED_BYTES};
use crate::model::text::same_name;
use crate::system::spool::NO_ROOM;

pub type Source = Box<dyn Read + Send>;

const MOST_LAYERS: usize = 2;

pub struct Unpacked {
    /// The first bytes of `source`, which still has them.
    pub start: Vec<u8>,
    pub source: Source,
    pub name: PathBuf,
}

/// Counts the bytes of the file as it lies.
struct Packed(Source, Arc<AtomicU64>);

impl Read for Packed {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}

struct Bounded<R> {
    inner: R,
    packed: Arc<AtomicU64>,
    unpacked: u64,
}

impl<R: Read> Read for Bounded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let damaged = |error: io::Error| match error.kind() {
            io::ErrorKind::Other => error,
            _ => io::Error::other(format!("the archive is damaged or cut short: {error}")),
        };
        let count = self.inner.read(buffer).map_err(damaged)?;
        self.unpacked += count as u64;
        if self.unpacked > UNPACKED_BYTES as u64 {
            return Err(io::Error::other(limits::past("what it unpacks to", UNPACKED_BYTES)));
        }
        if self.unpacked > (64 * MIB as u64).max(EXPANSION * self.packed.load(Ordering::Relaxed)) {
            return Err(io::Error::other(format!(
                "it grows past the limit of {EXPANSION} times its size; if that is right, unpack it first"
            )));
        }
        Ok(count)
    }
}

/// A `--sheet` that chooses among an archive's files is taken out of `options`.
pub fn open(path: &Path, source: Source, options: &mut Options) -> Result<Unpacked> {
    let packed = Arc::new(AtomicU64::new(0));
    let (mut source, mut name): (Source, _) = (Box::new(Packed(source, Arc::clone(&packed))), path.to_owned());
    for _ in 0..=MOST_LAYERS {
        let mut start = Vec::new();
        source.by_ref().take(1024).read_to_end(&mut start)?;
        source = Box::new(Cursor::new(start.clone()).chain(source));
        if start.starts_with(b"\x1f\x8b\x08") {
            options.notes.fact("packing", "gzip");
            source = Box::new(Bounded {
                inner: flate2::read::MultiGzDecoder::new(source),
                packed: Arc::clone(&packed),
                unpacked: 0,
            });
            name.set_extension("");
            continue;
        }
        for (mark, packing) in [
            (&b"BZh91AY"[..], "bzip2"),
            (b"\xfd7zXZ", "xz"),
            (b"7z\xbc\xaf", "7z"),
            (b"Rar!\x1a", "RAR"),
            (b"\x28\xb5\x2f\xfd", "zstd"),
        ] {
            ensure!(
                !start.starts_with(mark),
                failed(format!("it is packed with {packing}")).hint("unpack it first; gzip and ZIP are read")
            );
        }
        ensure!(!start.starts_with(b"%PDF-"), "it is a PDF document, and no table can be read from one");
        if !start.starts_with(b"PK\x03\x04") {
            return Ok(Unpacked { start, source, name });
        }
        let mut archive = set_aside(&mut source)?;
        match only_file(&mut archive, options, &packed)? {
            Some((inner, file)) => (name, source) = (inner, Box::new(file)),
            None => return Ok(archive.rewind().map(|()| Unpacked { start, source: Box::new(archive), name })?),
        }
    }
    bail!("it is packed more deeply than the limit of {MOST_LAYERS} archives")
}

fn set_aside(source: &mut dyn Read) -> Result<File> {
    let mut file = tempfile::tempfile().context(NO_ROOM)?;
    let bytes = io::copy(&mut source.take(UNPACKED_BYTES as u64 + 1), &mut file)?;
    ensure!(bytes <= UNPACKED_BYTES as u64, crate::model::limits::past("the archive", UNPACKED_BYTES));
    Ok(file.rewind().map(|()| file)?)
}

/// None for a workbook, and for what the workbook's reader is left to refuse.
fn only_file(file: &mut File, options: &mut Options, packed: &Arc<AtomicU64>) -> Result<Option<(PathBuf, File)>> {
    let Ok(mut archive) = zip::ZipArchive::new(BufReader::new(file)) else { return Ok(None) };
    let mut names =
        Vec::from_iter((0..archive.len()).filter_map(|at| Some((at, archive.name_for_index(at)?.ok()?.into_owned()))));
    if names
        .iter()
        .any(|(_, name)| ["mimetype", "[Content_Types].xml"].contains(&name.as_str()) || name.starts_with("xl/"))
    {
        return Ok(None);
    }
    let own_name = |name: &str| name.rsplit(['/', '\\']).next().unwrap_or_default().to_owned();
    names.retain(|(_, name)| {
        !name.starts_with("__MACOSX") && !own_name(name).is_empty() && !own_name(name).starts_with('.')
    });
    let listing = Vec::from_iter(names.iter().take(20).map(|(_, name)| format!("\"{name}\""))).join(", ");
    if let Some(wanted) = options.sheet.take_if(|_| names.len() > 1) {
        let is_meant = |name: &str, wanted: &str| same_name(name, wanted) || same_name(&own_name(name), wanted);
        let inner = wanted.rsplit_once('/').filter(|_| !names.iter().any(|(_, name)| is_meant(name, &wanted)));
        names.retain(|(_, name)| is_meant(name, inner.map_or(&wanted, |inner| inner.0)));
        options.sheet = inner.map(|inner| inner.1.to_owned());
    }
    let [(at, name)] = &names[..] else {
        bail!(
            failed(format!("the archive must hold one file, and has these: {listing}"))
                .hint("--sheet NAME chooses one, and --sheet NAME/SHEET a sheet of it")
        );
    };
    options.notes.fact("packing", format!("ZIP, with {name}"));
    let inner = archive
        .by_index(*at)
        .map_err(|error| failed(format!("{name} cannot be unpacked: {error}")).hint("unpack it first"))?;
    Ok(Some((name.into(), set_aside(&mut Bounded { inner, packed: Arc::clone(packed), unpacked: 0 })?)))
}
