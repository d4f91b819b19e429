//! The folder of an export: its files are written aside, and put in place once all are whole.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tempfile::TempDir;

use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::text::{fold, free_name};
use crate::store::Repository;
use crate::system::files::folder_of;
use crate::system::interrupt::Litter;

pub const MANIFEST: &str = "manifest.xml";

pub struct Folder {
    stage: TempDir,
    destination: PathBuf,
    /// In the order in which they were written.
    pub files: Vec<String>,
    /// Folded, since some systems ignore letter case.
    taken: HashSet<String>,
    _litter: Litter,
}

impl Folder {
    pub fn beside(destination: &Path) -> Result<Self> {
        if destination.exists() && !destination.is_dir() {
            bail!(failed(format!("{} is a file", destination.display())).hint("name a folder"));
        }
        let parent = destination.ancestors().find(|folder| folder.is_dir()).unwrap_or(Path::new("."));
        let stage = tempfile::Builder::new().prefix(".pputil-").tempdir_in(parent);
        let stage = stage.with_context(|| format!("cannot write in {}", parent.display()))?;
        let litter = Litter::new(stage.path());
        Ok(Self {
            stage,
            destination: destination.to_owned(),
            files: Vec::new(),
            taken: HashSet::new(),
            _litter: litter,
        })
    }

    /// Where the manifest is until the folder is put in place.
    pub fn staged_manifest(&self) -> PathBuf {
        self.stage.path().join(MANIFEST)
    }

    /// A name for the object's file that every system takes, and that stays inside the folder.
    pub fn name_for(&mut self, path: &ObjectPath, suffix: &str, extension: &str) -> String {
        let mut parts: Vec<String> = path.as_str().split('/').map(safe_part).collect();
        let stem = parts.pop().unwrap_or_default() + suffix;
        // A folder never has a file's name.
        let folders: String = parts.iter().map(|part| format!("{}/", part.replace('.', "_"))).collect();
        let name = |stem: &str| format!("{folders}{stem}.{extension}");
        let name = name(&free_name(&stem, |stem| self.taken.contains(&fold(&name(stem)))));
        self.taken.insert(fold(&name));
        name
    }

    pub fn write(&mut self, name: &str, fill: impl FnOnce(&mut BufWriter<File>) -> Result<()>) -> Result<()> {
        let path = self.stage.path().join(name);
        let write = || {
            fs::create_dir_all(folder_of(&path))?;
            let mut out = BufWriter::new(File::create(&path)?);
            fill(&mut out)?;
            out.flush()?;
            anyhow::Ok(out.get_ref().sync_all()?)
        };
        write().with_context(|| format!("cannot write {}", self.destination.join(name).display()))?;
        self.files.push(name.to_owned());
        Ok(())
    }

    /// Other files in the destination stay as they are.
    pub fn put_in_place(self, repository: &Repository) -> Result<()> {
        for path in self.files.iter().map(|name| self.destination.join(name)) {
            repository.refuse_as_output(&path)?;
            if path.is_dir() {
                bail!(
                    failed(format!("cannot write {}: it is a folder", path.display())).hint("export to another folder")
                );
            }
            fs::create_dir_all(folder_of(&path)).with_context(|| format!("cannot write {}", path.display()))?;
        }
        self.files.iter().try_for_each(|name| {
            let path = self.destination.join(name);
            fs::rename(self.stage.path().join(name), &path).with_context(|| format!("cannot write {}", path.display()))
        })
    }
}

fn safe_part(part: &str) -> String {
    const LONGEST: usize = 200;
    let mut safe = part.replace(['<', '>', ':', '"', '\\', '|', '?', '*'], "_");
    safe.truncate(safe.floor_char_boundary(LONGEST));
    let device = safe.split('.').next().unwrap_or_default().to_ascii_uppercase();
    let is_device = ["CON", "PRN", "AUX", "NUL"].contains(&device.as_str())
        || ["COM", "LPT"]
            .iter()
            .any(|kind| device.strip_prefix(kind).is_some_and(|number| number.parse::<u8>().is_ok()));
    if is_device || safe.starts_with(['.', '-']) { format!("_{safe}") } else { safe }
}
