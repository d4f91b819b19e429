//! The folder of the repository list and the saved secrets.

use std::fs::File;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::model::error::failed;

pub fn folder() -> Result<PathBuf> {
    let chosen = std::env::var_os("PPUTIL_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
    let folder = chosen.or_else(|| Some(dirs::config_dir()?.join("pputil")));
    Ok(folder.ok_or_else(|| failed("this account has no configuration folder").hint("set PPUTIL_HOME"))?)
}

/// Creates the folder and locks it until the file is dropped, so that two changes at once lose neither.
pub fn lock() -> Result<File> {
    let folder = folder()?;
    let locked = super::files::create_private_folder(&folder).and_then(|()| {
        let file = File::create(folder.join("lock"))?;
        file.lock().map(|()| file)
    });
    locked.with_context(|| format!("cannot write in {}", folder.display()))
}
