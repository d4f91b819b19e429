//! Lists and signs a folder.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, bail};

use super::{FILE, Item, Seal};
use crate::access::keys::SigningKey;
use crate::access::scope::Scope;
use crate::cfg::apart::Apart;
use crate::cfg::tree::{self, Entry, Kind};
use crate::cfg::{Folder, release};
use crate::model::error::failed;
use crate::system::access::Access;
use crate::system::{self, digest};

/// Gives the number of files.
pub fn sign(folder: &Folder, apart: &Apart, scope: Scope, key: &SigningKey) -> Result<u64> {
    scope.refuse_past_expiry(system::now())?;
    let mut items = BTreeMap::new();
    tree::walk(&folder.path, |Entry { relative, kind, metadata }| {
        let path = folder.path.join(relative);
        if relative == Path::new(FILE) || apart.holds(relative) || release::is_one(&path) {
            return Ok(false);
        }
        let is_inside = |target| {
            tree::leads_to(relative, target).is_some()
                && path.canonicalize().is_ok_and(|reached| reached.starts_with(&folder.path))
        };
        let item = match kind {
            Kind::File => Item::File {
                sha256: digest::of_file(&path)?,
                is_executable: cfg!(unix).then(|| Access::of(metadata).is_executable()),
            },
            Kind::Folder => Item::Folder,
            Kind::Link(target) if is_inside(target) => Item::Link(target.clone()),
            Kind::Link(_) => bail!(
                failed(format!(
                    "the link {} leads to no file of the folder, so no signature can cover it",
                    path.display()
                ))
                .hint("put a copy in its place, or make it a relative link inside the folder")
            ),
            Kind::Other => {
                bail!(failed(format!("{} is neither a file, a folder nor a link", path.display())).hint("remove it"))
            }
        };
        items.insert(relative.clone(), item);
        Ok(true)
    })?;
    let files = items.values().filter(|item| matches!(item, Item::File { .. })).count() as u64;
    let seal = Seal {
        script: folder.script_file.clone(),
        scope,
        items,
        signer: key.signer.to_string(),
        seen: RefCell::default(),
    };
    seal.write(&folder.path.join(FILE), key).map(|()| files)
}
