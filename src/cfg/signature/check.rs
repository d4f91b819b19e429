//! Compares a folder, or the staged copy of one, with what was signed.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};

use super::{FILE, Item, Seal};
use crate::cfg::apart::Apart;
use crate::cfg::tree::{self, Entry, Kind};
use crate::model::error::refused;
use crate::system::access::{self, Access};
use crate::system::{digest, interrupt};

const LISTED: usize = 10;

fn refuse(mut differences: Vec<String>) -> Result<()> {
    let Some(more) = differences.len().checked_sub(1).map(|last| (last + 1).saturating_sub(LISTED)) else {
        return Ok(());
    };
    differences.truncate(LISTED);
    differences.extend((more > 0).then(|| format!("and {more} more")));
    bail!(
        refused(format!("the folder is not what {FILE} signs: {}", differences.join(", ")))
            .hint("get the folder again from whoever signed it; if the change is meant, they sign it again")
    )
}

impl Seal {
    /// For the very bytes that are parsed.
    pub fn check_script(&self, name: &str, bytes: &[u8]) -> Result<()> {
        refuse(match self.items.get(Path::new(name)) {
            _ if name != self.script => vec![format!("the script is {}, not {name}", self.script)],
            Some(Item::File { sha256, .. }) if *sha256 == digest::sha256(bytes) => Vec::new(),
            _ => vec![format!("{name} was changed")],
        })
    }

    /// Compares what `root` has, but for the paths that `is_elsewhere` picks. A file that has not been written since it
    /// was last found right is not read again.
    pub fn check(&self, root: &Path, is_elsewhere: &dyn Fn(&Path) -> bool) -> Result<()> {
        let (mut differences, mut found) = (Vec::new(), HashSet::new());
        tree::walk(root, |Entry { relative, kind, metadata }| {
            ensure!(!interrupt::must_stop(), "the check was stopped");
            if relative == Path::new(FILE) || (is_elsewhere(relative) && !matches!(kind, Kind::Folder)) {
                return Ok(false);
            }
            found.insert(relative.clone());
            let difference = match (self.items.get(relative), kind) {
                // Git keeps no empty folder, and a log may need one. It counts by what it holds.
                (None | Some(Item::Folder), Kind::Folder) => return Ok(true),
                (None, _) => "was added",
                (Some(Item::File { is_executable: Some(was), .. }), Kind::File)
                    if cfg!(unix) && *was != Access::of(metadata).is_executable() =>
                {
                    if *was {
                        "has lost its execute bit"
                    } else {
                        "was given an execute bit"
                    }
                }
                (Some(Item::File { sha256, .. }), Kind::File)
                    if self.holds(&root.join(relative), metadata, sha256)? =>
                {
                    return Ok(true);
                }
                (Some(Item::Link(signed)), Kind::Link(target)) if signed == target => return Ok(true),
                _ => "was changed",
            };
            differences.push(format!("{} {difference}", relative.display()));
            Ok(false)
        })?;
        let missing = self
            .items
            .iter()
            .filter(|(path, item)| !matches!(item, Item::Folder) && !found.contains(*path) && !is_elsewhere(path));
        differences.extend(missing.map(|(path, _)| format!("{} is missing", path.display())));
        refuse(differences)
    }

    fn holds(&self, path: &Path, metadata: &fs::Metadata, sha256: &str) -> Result<bool> {
        let stamp = access::stamp(metadata);
        let holds = self.seen.borrow().get(path) == Some(&stamp) || digest::of_file(path)? == sha256;
        if holds {
            self.seen.borrow_mut().insert(path.to_owned(), stamp);
        }
        Ok(holds)
    }

    /// For files that are about to be used where they lie. They are read again, and must be among the signed ones.
    pub fn check_in_place(&self, root: &Path, used: &[PathBuf], apart: &Apart) -> Result<()> {
        for path in used {
            self.seen.borrow_mut().remove(path);
            if let Some(relative) = path.strip_prefix(root).ok().filter(|relative| apart.holds(relative)) {
                refuse(vec![format!("{} is not signed", relative.display())])?;
            }
        }
        self.check(root, &|relative| apart.holds(relative))
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.items.keys().map(PathBuf::as_path)
    }

    pub fn lists(&self, relative: &Path) -> bool {
        self.items.contains_key(relative)
    }

    pub fn target_of(&self, link: &Path) -> Option<&Path> {
        if let Some(Item::Link(target)) = self.items.get(link) { Some(target) } else { None }
    }

    /// Whether the signed folder has that path, through its links too. Only then does a condition see it.
    pub fn has(&self, relative: &Path) -> bool {
        self.lists(relative) || relative.ancestors().any(|above| self.target_of(above).is_some())
    }
}
