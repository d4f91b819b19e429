//! Feeds bytes to pputil's parsers. An error is a good answer; a panic, a hang or a flood of memory is a finding.
//! An input's parts are separated by a line `%%`.

use std::io::Write;
use std::path::PathBuf;
use std::sync::LazyLock;

use anyhow::Result;

use crate::access::outside::kerberos;
use crate::{cfg, change, dictionary, input, model, store, system, update, write};

static FOLDER: LazyLock<tempfile::TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());

thread_local! {
    /// An update that reads is also planned against this empty repository.
    static REPOSITORY: store::Repository = {
        let path = store::Location::File(FOLDER.path().join("empty.db"));
        store::Repository::create(&path, std::time::Duration::ZERO).unwrap();
        store::Repository::open(&path, std::time::Duration::ZERO).unwrap()
    };
}

/// A step could run for ever, so it is only checked.
const OPTIONS: update::apply::Options = update::apply::Options {
    update_sequence: true,
    keep_unsupported: true,
    ..update::apply::Options::usual(|_, _, step| fore(step.unit.text.as_bytes()).map(|()| Vec::new()))
};

fn file(name: &str, bytes: &[u8]) -> PathBuf {
    let path = FOLDER.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    path
}

fn split(data: &[u8]) -> (&[u8], &[u8]) {
    memchr::memmem::find(data, b"\n%%\n").map_or((data, &[]), |at| (&data[..at], &data[at + 4..]))
}

/// The archive is made here, or its checksums would stop every mutation at the door.
fn zipped(entries: &[(&str, &[u8])]) -> Result<Vec<u8>> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(
            *name,
            zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored),
        )?;
        zip.write_all(bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

fn open_archive(entries: &[(&str, &[u8])]) -> Result<()> {
    let package = update::pefx::Package::open(&file("u.pefx", &zipped(entries)?))?;
    package.verify()?;
    REPOSITORY.with(|repository| {
        let report = write::report::Report { changes: Some(Default::default()), ..Default::default() };
        update::apply::plan(repository, "fuzz", &package, OPTIONS, report).map(drop)
    })
}

pub fn pefx(data: &[u8]) -> Result<()> {
    let (contents, rows) = split(data);
    let rows = zstd::bulk::compress(rows, 1)?;
    let contents = String::from_utf8_lossy(contents)
        .replace("@SIZE", &rows.len().to_string())
        .replace("@HASH", &system::digest::sha256(&rows));
    let contents = contents.replace("@KEPT", &system::digest::sha256(b""));
    let kept = format!("platform/{}", system::digest::sha256(b""));
    open_archive(&[("update.xml", contents.as_bytes()), ("rows/1.zst", &rows), (&kept, b"")])
}

/// `content.xml`, and the entries of two nodes. What is applied is written back, and that must read.
pub fn platform(data: &[u8]) -> Result<()> {
    let (contents, rest) = split(data);
    let (structure, rest) = split(rest);
    let (rows, other) = split(rest);
    let entries = [
        ("content.xml", contents),
        ("pef1.xml", structure),
        ("pef1.bin", rows),
        ("pef2.xml", other),
        ("pef2.mod", rows),
    ];
    let package = update::pefx::Package::open(&file("u.pefx", &zipped(&entries)?))?;
    let repository = store::Repository::scratch()?;
    let mut transaction = repository.begin()?;
    update::apply::apply_within(&mut transaction, "fuzz", &package, OPTIONS, &mut Default::default())?;
    transaction.commit()?;
    let objects = repository.objects()?;
    objects.iter().for_each(|object| drop(crate::query::runnable(&repository, &object.structure)));
    let names = Vec::from_iter(objects.iter().map(|object| format!("/{}", object.path)));
    anyhow::ensure!(!names.is_empty());
    let order = update::platform::Order {
        names: &names,
        part: None,
        mode: None,
        update_sequence: false,
        with_dependencies: true,
        comment: None,
    };
    let output = file("back.pefx", b"");
    update::platform::write(&repository, &order, &output)?;
    assert_eq!(
        update::pefx::Package::open(&output).unwrap().update.objects().count(),
        objects.iter().filter(|object| object.class() != model::structure::Class::Foreign).count()
    );
    Ok(())
}

/// A journal entry is a stored structure and a row in it.
pub fn journal(data: &[u8]) -> Result<()> {
    let (text, image) = split(data);
    let stored = model::structure::Structure::from_xml(&model::xml::parse(std::str::from_utf8(text)?)?)?;
    if let Some(row) = model::row::Row::checked(image, stored.width()) {
        let layout = dictionary::new_structure().union(&stored);
        let mut projection = model::projection::Projection::new(&stored, &layout);
        let projected = projection.apply(row);
        assert_eq!(projected.cells().count(), layout.width());
        layout.label(projected);
    }
    Ok(())
}

pub fn cfgconfig(data: &[u8]) -> Result<()> {
    let _ = cfg::signature::split(data);
    let (script, registry) = split(data);
    let registry = cfg::windows_registry::Registry::read(&file("machine.reg", registry))
        .unwrap_or(cfg::windows_registry::Registry::Native);
    let machine = cfg::machine::Machine::this(registry).playing(None, Some(vec![6, 1]), None, None);
    let folder = cfg::Folder::open(&file("cfgconfig.xml", script), None)?;
    let planner =
        cfg::plan::Planner { folder: &folder, machine: &machine, variables: cfg::variables::Variables::default() };
    cfg::rehearsal::rehearse(planner, None, OPTIONS).map(drop)
}

/// Also splits the text as SQL, which must lose nothing.
pub fn arguments(data: &[u8]) -> Result<()> {
    let text = std::str::from_utf8(data)?;
    assert_eq!(model::sql_text::tokens(text).map(|token| token.1).collect::<String>(), text);
    assert_eq!(
        model::sql_text::tokens_of(model::driver::Driver::Postgres, text).map(|token| token.1).collect::<String>(),
        text
    );
    let _ = store::Location::parse(format!("postgresql://{text}").as_ref());
    let mut variables = cfg::variables::Variables::default().lenient();
    variables.set("A", "%A% b".to_owned());
    let words = cfg::variables::split_arguments(text)?;
    assert_eq!(variables.expand_arguments(text)?.len(), words.len());
    Ok(())
}

pub fn detect(data: &[u8]) -> Result<()> {
    let mut table = input::Table::open(&file("input", data), &input::Options::default(), &[])?;
    let mut surveys: Vec<_> = table.headers.iter().map(|_| input::survey::Survey::new(table.region)).collect();
    let mut record = input::Record::default();
    while table.read(&mut record)? {
        for (survey, cell) in surveys.iter_mut().zip(record.cells()) {
            survey.observe(cell);
            survey.reading(None).spelling.plain(cell);
            input::periods::read(cell);
            input::periods::within(2020, cell, None);
        }
    }
    table.reconsider(|_| Ok(false)).map(drop)
}

pub fn xml_rows(data: &[u8]) -> Result<()> {
    detect(&[b"<?xml version='1.0'?>", data].concat())
}

pub fn dbase(data: &[u8]) -> Result<()> {
    detect(data)
}

/// The bytes as an archive, and inside each kind of one.
pub fn archive(data: &[u8]) -> Result<()> {
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(data)?;
    [data.to_vec(), gzip.finish()?, zipped(&[("list", data)])?]
        .iter()
        .map(|packed| detect(packed))
        .collect::<Vec<_>>()
        .into_iter()
        .collect()
}

/// A sheet, its strings and its styles as an XLSX, and the first also as an ODS. An XLS is taken as it comes.
pub fn workbook(data: &[u8]) -> Result<()> {
    let (sheet, rest) = split(data);
    let (strings, styles) = split(rest);
    let xlsx = zipped(&[
        ("_rels/.rels", b"<Relationships><Relationship Id='r' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument' Target='xl/workbook.xml'/></Relationships>"),
        ("xl/workbook.xml", b"<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", b"<Relationships><Relationship Id='a' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet' Target='worksheets/s.xml'/></Relationships>"),
        ("xl/worksheets/s.xml", sheet),
        ("xl/sharedStrings.xml", strings),
        ("xl/styles.xml", styles),
    ])?;
    let ods = zipped(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", b"<m/>"),
        ("content.xml", sheet),
    ])?;
    [data, &xlsx, &ods].map(detect).into_iter().collect::<Vec<_>>().into_iter().collect()
}

/// A manifest, the file `data` that it may name, and a file of choices. What builds is planned.
pub fn manifest(data: &[u8]) -> Result<()> {
    let (manifest, rest) = split(data);
    let (rows, choices) = split(rest);
    // No other file of this machine is read.
    let root = model::xml::parse(std::str::from_utf8(manifest)?)?;
    let entries = || root.children.iter().flat_map(|entry| entry.children.iter().chain([entry]));
    anyhow::ensure!(
        entries().flat_map(|entry| ["File", "Schema"].map(|name| entry.get(name))).flatten().all(|name| name == "data")
    );
    file("data", rows);
    let (part, mode, matched) = (update::Part::DataMetadata, change::BatchMode::Sync, change::Match::Key);
    let options = update::NodeOptions { part, mode, update_sequence: false, matched };
    let recipe = update::manifest::read(update::manifest::Defaults {
        manifest: &file("manifest.xml", manifest),
        output: None,
        options,
        since: None,
    })?;
    let output = file("built.pefx", b"");
    update::build::build(None, &recipe, None, &output)?;
    let (package, mut report) = (update::pefx::Package::open(&output).unwrap(), write::report::Report::default());
    report.conflicts.choices = write::choices::Choices::read(&file("choices.csv", choices)).unwrap_or_default();
    REPOSITORY.with(|repository| update::apply::plan(repository, "fuzz", &package, OPTIONS, report).map(drop))
}

/// Parses and checks a program, and shows its errors.
pub fn fore(data: &[u8]) -> Result<()> {
    let source = crate::fore::Source::new(
        "fuzz.fore",
        crate::model::settings::Unit::decode(&input::encoding::decode_source(data)?),
    );
    crate::fore::check(vec![crate::fore::Input::Text(source, Vec::new())], Vec::new(), &|| {
        anyhow::bail!("there is no repository")
    })
    .map(drop)
}

pub fn soap(data: &[u8]) -> Result<()> {
    crate::serve::read_request(data)
}

/// A keytab, and a token of `Negotiate`.
pub fn ticket(data: &[u8]) -> Result<()> {
    let (keytab, token) = split(data);
    kerberos::accept(&kerberos::Keytab::parse(keytab)?, token).map(drop)
}
