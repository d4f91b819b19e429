//! Walks and copies a folder, with its links and modes.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result};

use crate::system::access::{self, Access};
use crate::system::{files, interrupt};

pub enum Kind {
    File,
    Folder,
    Link(PathBuf),
    /// A pipe, socket or device.
    Other,
}

pub struct Entry {
    pub relative: PathBuf,
    pub kind: Kind,
    pub metadata: fs::Metadata,
}

/// Each folder comes before what it holds, and is entered if `visit` says so. No link is followed.
pub fn walk(root: &Path, mut visit: impl FnMut(&Entry) -> Result<bool>) -> Result<()> {
    let mut waiting = vec![PathBuf::new()];
    while let Some(folder) = waiting.pop() {
        let cannot = || format!("cannot read {}", root.join(&folder).display());
        let mut found =
            fs::read_dir(root.join(&folder)).and_then(Iterator::collect::<io::Result<Vec<_>>>).with_context(cannot)?;
        found.sort_by_key(fs::DirEntry::file_name);
        for found in found {
            let metadata = found.metadata().with_context(cannot)?;
            let kind = match metadata.file_type() {
                kind if kind.is_symlink() => Kind::Link(fs::read_link(found.path()).with_context(cannot)?),
                kind if kind.is_dir() => Kind::Folder,
                kind if kind.is_file() => Kind::File,
                _ => Kind::Other,
            };
            let entry = Entry { relative: folder.join(found.file_name()), kind, metadata };
            if visit(&entry)? && matches!(entry.kind, Kind::Folder) {
                waiting.push(entry.relative);
            }
        }
    }
    Ok(())
}

/// Where a link leads within its tree. None if it is absolute, or climbs out.
pub fn leads_to(link: &Path, target: &Path) -> Option<PathBuf> {
    let mut reached = link.parent()?.to_owned();
    for part in target.components() {
        match part {
            Component::Normal(name) => reached.push(name),
            Component::CurDir => {}
            Component::ParentDir if reached.pop() => {}
            _ => return None,
        }
    }
    Some(reached)
}

/// Copies what `is_wanted` picks, and `to` does not have yet. A link to anything else leads to the original.
pub fn copy(from: &Path, to: &Path, is_wanted: &dyn Fn(&Path) -> bool) -> Result<()> {
    walk(from, |Entry { relative, kind, metadata }| {
        let (source, copy, access) = (from.join(relative), to.join(relative), Access::of(metadata).for_copy());
        if !is_wanted(relative) || source == to {
            return Ok(false);
        }
        let copied = match kind {
            _ if copy.symlink_metadata().is_ok() => return Ok(!copy.is_symlink()),
            Kind::Folder => access.create_folder(&copy),
            Kind::Link(target) if leads_to(relative, target).is_some_and(|path| is_wanted(&path)) => {
                access::link(target, &copy)
            }
            Kind::Link(target) => access::link(&files::folder_of(&source).join(target), &copy),
            Kind::File => copy_file(&source, &copy, access).map(drop),
            Kind::Other => Ok(()),
        };
        copied.map(|()| true).with_context(|| format!("cannot copy {}", source.display()))
    })
}

/// To a new file. It gives way to a signal or the deadline.
pub fn copy_file(source: &Path, copy: &Path, access: Access) -> io::Result<File> {
    const PIECE: u64 = 64 << 20;
    let (source, mut copy) = (File::open(source)?, access::private_file().create_new(true).open(copy)?);
    while io::copy(&mut (&source).take(PIECE), &mut copy)? == PIECE {
        if interrupt::must_stop() {
            return Err(io::ErrorKind::Interrupted.into());
        }
    }
    access.give_to(&copy).map(|()| copy)
}
