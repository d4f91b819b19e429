//! One thing that a run does to a file, and how it is taken back.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result};

use super::tree;
use crate::model::named_enum;
use crate::model::xml::Element;
use crate::system::access::{self, Access};
use crate::system::{digest, files};

named_enum! {
    Kind {
        Replaced = "replaced",
        Added = "added",
        MadeFolder = "folder",
        MadeRelease = "release",
    }
}

pub struct Deed {
    pub kind: Kind,
    pub path: PathBuf,
    /// The SHA-256 of each content that the run has given the file.
    pub contents: Vec<String>,
    /// What a replaced file had.
    pub access: Option<Access>,
    /// Where a link led that had no file at its end, and that an added file took the place of.
    pub link: Option<PathBuf>,
}

fn text(path: &Path) -> Result<&str> {
    path.to_str().with_context(|| format!("{} is not Unicode", path.display()))
}

/// The name is fixed, so that the run after a kill can remove what was half written.
fn unfinished(destination: &Path) -> PathBuf {
    destination.with_file_name(".pputil-copy")
}

/// Gives `destination` the content of `source`, whole or not at all.
pub fn put(source: &Path, destination: &Path, access: Access, modified: Option<SystemTime>) -> Result<()> {
    let new = unfinished(destination);
    let put = || {
        let _ = fs::remove_file(&new);
        let file = tree::copy_file(source, &new, access)?;
        modified.map_or(Ok(()), |time| file.set_modified(time))?;
        file.sync_all()?;
        fs::rename(&new, destination)
    };
    put()
        .inspect_err(|_| drop(fs::remove_file(&new)))
        .with_context(|| format!("cannot copy {} to {}", source.display(), destination.display()))?;
    files::sync_folder_of(destination);
    Ok(())
}

impl Deed {
    pub fn new(kind: Kind, path: &Path) -> Self {
        Self { kind, path: path.to_owned(), contents: Vec::new(), access: None, link: None }
    }

    pub fn is_copy(&self) -> bool {
        matches!(self.kind, Kind::Replaced | Kind::Added)
    }

    pub fn to_xml(&self) -> Result<Element> {
        let owner = self.access.and_then(|access| access.owner);
        Ok(Element::new("Deed")
            .with("Kind", self.kind)
            .with("Path", text(&self.path)?)
            .with_some("Sha256", (!self.contents.is_empty()).then(|| self.contents.join(" ")))
            .with_some("Mode", self.access.map(|access| access.mode))
            .with_some("User", owner.map(|owner| owner.0))
            .with_some("Group", owner.map(|owner| owner.1))
            .with_some("Link", self.link.as_deref().map(text).transpose()?))
    }

    pub fn from_xml(element: &Element) -> Result<Self> {
        let owner = element.number("User")?.zip(element.number("Group")?);
        Ok(Self {
            contents: element.get("Sha256").unwrap_or_default().split_whitespace().map(str::to_owned).collect(),
            access: element.number("Mode")?.map(|mode| Access { mode, owner }),
            link: element.get("Link").map(Into::into),
            ..Self::new(element.required_named("Kind")?, Path::new(element.required("Path")?))
        })
    }

    /// Whether the file is neither as the run found it nor as the run left it. Format 1 kept no checksums, so
    /// its files are judged by whether they were written after `recorded`.
    pub fn was_changed_since(&self, backup: &Path, recorded: SystemTime) -> bool {
        let Ok(metadata) = self.path.symlink_metadata() else { return self.kind == Kind::Replaced };
        if !self.is_copy() || (self.link.is_some() && fs::read_link(&self.path).ok() == self.link) {
            return false;
        }
        let Ok(now) = digest::of_file(&self.path) else { return true };
        let is_ours = match self.contents.is_empty() {
            true => metadata.modified().is_ok_and(|written| written <= recorded + Duration::from_secs(2)),
            false => self.contents.contains(&now),
        };
        !is_ours && !digest::of_file(backup).is_ok_and(|earlier| earlier == now)
    }

    /// It can be done twice, as after a kill in the middle of a rollback.
    pub fn take_back(&self, backup: &Path) -> Result<()> {
        let (path, cannot) = (&self.path, || format!("cannot remove {}", self.path.display()));
        match self.kind {
            Kind::Replaced => {
                let kept = backup.metadata().with_context(|| format!("cannot read {}", backup.display()))?;
                put(backup, path, self.access.unwrap_or(Access::of(&kept)), kept.modified().ok())
            }
            Kind::Added => {
                if path.symlink_metadata().is_ok() {
                    fs::remove_file(path).with_context(cannot)?;
                }
                self.link.iter().try_for_each(|target| access::link(target, path)).with_context(cannot)
            }
            Kind::MadeRelease if path.exists() => fs::remove_dir_all(path).with_context(cannot),
            // A folder that a step has put something in stays.
            _ => fs::remove_dir(path).or(Ok(())),
        }
    }

    pub fn remove_unfinished(&self) {
        if self.is_copy() {
            let _ = fs::remove_file(unfinished(&self.path));
        }
    }
}
