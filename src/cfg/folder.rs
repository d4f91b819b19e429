//! The update folder: its script, its files, and the private copy that a run works from.

use crate::system::mask;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::script::Script;
use super::settings::Settings;
use super::signature::Seal;
use super::tree;
use crate::input::encoding::decode_document;
use crate::model::error::{failed, refused};
use crate::model::limits::XML_BYTES;
use crate::model::text::fold;
use crate::model::xml;
use crate::store::Repository;
use crate::system::files::{self, has_extension};

pub struct Folder {
    pub path: PathBuf,
    /// The script's file, as the user knows it.
    pub script_name: String,
    /// Its name inside the folder.
    pub(super) script_file: String,
    pub(super) script: Script,
    /// Where the repository runs only signed folders.
    pub(super) seal: Option<Seal>,
}

fn script_in(folder: &Path) -> Result<Option<PathBuf>> {
    let mut found = matching(folder, "cfgconfig.xml")?;
    found.retain(|file| has_extension(file, "xml"));
    ensure!(
        found.len() < 2,
        "{} has cfgconfig.xml in several letter cases; name the one that is meant",
        folder.display()
    );
    Ok(found.pop())
}

impl Folder {
    /// `path` is the folder or its script. If `repository` asks for a signature, no byte is parsed before that holds.
    pub fn open(path: &Path, repository: Option<&Repository>) -> Result<Self> {
        let folder = if path.is_dir() { path } else { files::folder_of(path) };
        let strict =
            repository.filter(|repository| path.exists() && repository.requires_signed_scripts().unwrap_or(true));
        let seal = strict.map(|repository| Seal::trusted(folder, repository)).transpose()?;
        let Some(file) = (if path.is_dir() { script_in(path)? } else { Some(path.to_owned()) }) else {
            let message = format!("{} has no cfgconfig.xml", path.display());
            bail!(if seal.is_some() { refused(message) } else { failed(message).hint("the shortest one is <Start/>") });
        };
        let (script_name, bytes) = (file.display().to_string(), files::read(&file, XML_BYTES)?);
        let script_file = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
        seal.iter().try_for_each(|seal| seal.check_script(&script_file, &bytes))?;
        let script = decode_document(&bytes)
            .and_then(|text| Script::from_xml(&xml::parse(&text)?))
            .context(script_name.clone())?;
        Ok(Self { path: folder.canonicalize()?, script_name, script_file, script, seal })
    }

    /// Where a condition looks for a file. In a signed folder it sees none that was not signed.
    pub(super) fn find(&self, name: &str) -> Option<PathBuf> {
        let path = self.path.join(name);
        let relative = path.strip_prefix(&self.path).ok().and_then(|inside| tree::leads_to(Path::new("link"), inside));
        let is_hidden = self.seal.as_ref().zip(relative).is_some_and(|(seal, relative)| !seal.has(&relative));
        (!is_hidden).then_some(path)
    }

    /// Whether a step with settings of this kind names the file.
    pub(super) fn is_named(&self, relative: &Path, kind: fn(&Settings) -> bool) -> bool {
        let name = relative.to_string_lossy().replace('\\', "/");
        let names = |settings: &Settings| {
            settings
                .path
                .as_ref()
                .is_some_and(|mask| mask::matches_mask(mask.replace('\\', "/").trim_start_matches("./"), &name))
        };
        self.script.files().flat_map(|file| file.variants()).any(|settings| kind(&settings) && names(&settings))
    }
}

/// The folder's updates, in the order in which they are applied. Desktops and editors leave hidden files beside them.
pub fn updates(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let named = |file: PathBuf| (file.file_name().unwrap_or_default().to_string_lossy().into_owned(), file);
    Ok(matching(folder, "*.pefx")?
        .into_iter()
        .map(named)
        .filter(|(name, _)| !name.starts_with('.') && !name.starts_with("~$"))
        .collect())
}

/// Says so if the folder has no update, and a folder in it has one.
pub fn misplaced(folder: &Path) -> Option<String> {
    updates(folder).ok().filter(Vec::is_empty)?;
    let inner = mask::matching(folder, "*", Path::is_dir).ok()?;
    let (name, file) = inner.iter().find_map(|inner| updates(inner).ok()?.into_iter().next())?;
    let place = file.parent()?.file_name()?.display();
    Some(format!("{place}/{name} is not applied: updates must lie beside the script"))
}

/// Says so if two updates come in another order than their numbers have.
pub fn misorder(names: &[&str]) -> Option<String> {
    let by_number = |name: &str| {
        let chars = Vec::from_iter(fold(name).chars());
        let runs = chars.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
        String::from_iter(
            runs.map(|run| if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>40}") } else { run }),
        )
    };
    let pair = names.windows(2).find(|pair| by_number(pair[0]) > by_number(pair[1]))?;
    Some(format!(
        "{} comes before {}, since updates go in order of name; pad the numbers with zeros, as in 09 and 10",
        pair[0], pair[1]
    ))
}

/// The files of `folder` whose names fit, by name.
pub fn matching(folder: &Path, mask: &str) -> Result<Vec<PathBuf>> {
    mask::matching(folder, mask, Path::is_file)
}
