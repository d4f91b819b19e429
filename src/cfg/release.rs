//! The copies of update folders that are kept under the installation folder.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::deed::{Deed, Kind};
use super::ledger::Ledger;
use crate::model::text::free_name;
use crate::system;
use crate::system::access::Access;

pub const FOLDER: &str = "releases";
/// Only a folder that holds this file is ever removed.
const MARKER: &str = ".pputil-release";

pub fn is_one(path: &Path) -> bool {
    path.join(MARKER).is_file()
}

/// Makes an empty release, with no more readers than `model` has.
pub fn begin(install_dir: &Path, model: &Path, ledger: &mut Ledger) -> Result<PathBuf> {
    let releases = install_dir.join(FOLDER);
    ledger.make_folder(&releases)?;
    let name = system::now().to_string().replace(['-', ':'], "");
    let release = releases.join(free_name(&name, |name| releases.join(name).symlink_metadata().is_ok()));
    ledger.note([Deed::new(Kind::MadeRelease, &release)])?;
    Access::of(&model.metadata()?).for_copy().create_folder(&release)?;
    fs::write(release.join(MARKER), "")?;
    Ok(release)
}

pub fn remove_others(release: &Path) -> Result<()> {
    for entry in fs::read_dir(system::files::folder_of(release))? {
        let (entry_type, path) = entry.and_then(|entry| Ok((entry.file_type()?, entry.path())))?;
        if entry_type.is_dir() && path != release && is_one(&path) {
            fs::remove_dir_all(&path).with_context(|| format!("cannot remove {}", path.display()))?;
        }
    }
    Ok(())
}
