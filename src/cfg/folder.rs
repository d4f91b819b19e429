//! The update folder: its script, its files, and the private copy that a run works from.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::script::Script;
use super::settings::Settings;
use crate::input::read_xml;
use crate::model::error::failed;
use crate::model::text::fold;
use crate::system::files::{self, has_extension};
use crate::update::pefx::Package;

pub struct Folder {
    pub path: PathBuf,
    /// The script's file, as the user knows it.
    pub script_name: String,
    pub(super) script: Script,
}

impl Folder {
    /// `path` is the folder or its script.
    pub fn open(path: &Path) -> Result<Self> {
        let file = if path.is_dir() {
            match matching(path, "cfgconfig.xml")?
                .into_iter()
                .filter(|file| has_extension(file, "xml"))
                .collect::<Vec<_>>()
                .as_slice()
            {
                [only] => only.clone(),
                [] => bail!(
                    failed(format!("{} has no cfgconfig.xml", path.display())).hint("the shortest one is <Start/>")
                ),
                _ => bail!("{} has cfgconfig.xml in several letter cases; name the one that is meant", path.display()),
            }
        } else {
            path.to_owned()
        };
        let script_name = file.display().to_string();
        let script = Script::from_xml(&read_xml(&file)?).with_context(|| script_name.clone())?;
        Ok(Self { path: files::folder_of(&file).canonicalize()?, script_name, script })
    }

    /// Whether a step with settings of this kind names the file.
    pub(super) fn is_named(&self, relative: &Path, kind: fn(&Settings) -> bool) -> bool {
        let name = relative.to_string_lossy().replace('\\', "/");
        let names = |settings: &Settings| {
            settings
                .path
                .as_ref()
                .is_some_and(|mask| matches_mask(mask.replace('\\', "/").trim_start_matches("./"), &name))
        };
        self.script.files().flat_map(|file| file.variants()).any(|settings| kind(&settings) && names(&settings))
    }
}

/// The folder's updates by name, each checked for being whole.
pub fn updates(folder: &Path) -> Result<Vec<Package>> {
    let open =
        |file: &PathBuf| Package::open_as(file, file.file_name().unwrap_or_default().to_string_lossy().into_owned());
    matching(folder, "*.pefx")?.iter().map(open).collect()
}

/// The files of `folder` whose names fit, by name.
pub fn matching(folder: &Path, mask: &str) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)
        .and_then(Iterator::collect::<Result<Vec<_>, _>>)
        .with_context(|| format!("cannot read {}", folder.display()))?;
    let fits =
        |entry: &&fs::DirEntry| entry.path().is_file() && matches_mask(mask, &entry.file_name().to_string_lossy());
    let mut found: Vec<PathBuf> = entries.iter().filter(fits).map(fs::DirEntry::path).collect();
    found.sort_by_key(|path| (fold(&path.to_string_lossy()), path.clone()));
    Ok(found)
}

/// `*` and `?`, in any letter case. As on Windows, an extension of three characters also takes longer ones.
fn matches_mask(mask: &str, name: &str) -> bool {
    let (mask, name) = (fold(mask), fold(name));
    let is_loose = mask.contains(['*', '?'])
        && mask
            .rsplit_once('.')
            .is_some_and(|(_, extension)| extension.chars().count() == 3 && !extension.contains('*'));
    let shortened = name
        .rsplit_once('.')
        .filter(|_| is_loose)
        .map(|(stem, extension)| format!("{stem}.{}", extension.chars().take(3).collect::<String>()));
    mask == "*.*" || fits(&mask, &name) || shortened.is_some_and(|name| fits(&mask, &name))
}

fn fits(mask: &str, name: &str) -> bool {
    let name: Vec<char> = name.chars().collect();
    // reached[n]: whether the mask so far can take exactly n characters.
    let mut reached: Vec<bool> = (0..=name.len()).map(|taken| taken == 0).collect();
    for wanted in mask.chars() {
        if wanted == '*' {
            (1..reached.len()).for_each(|at| reached[at] |= reached[at - 1]);
        } else {
            (1..reached.len())
                .rev()
                .for_each(|at| reached[at] = reached[at - 1] && (wanted == '?' || wanted == name[at - 1]));
            reached[0] = false;
        }
    }
    reached[name.len()]
}

/// Copies the files and folders under `from` for which `is_wanted` holds. Links to folders are not followed.
pub fn copy_tree(from: &Path, to: &Path, is_wanted: &dyn Fn(&Path) -> bool) -> Result<()> {
    let mut waiting = vec![PathBuf::new()];
    while let Some(folder) = waiting.pop() {
        fs::create_dir_all(to.join(&folder)).with_context(|| format!("cannot write in {}", to.display()))?;
        for entry in
            fs::read_dir(from.join(&folder)).with_context(|| format!("cannot read {}", from.join(&folder).display()))?
        {
            let entry = entry?;
            let (relative, source) = (folder.join(entry.file_name()), entry.path());
            if !is_wanted(&relative) || source == to {
                continue;
            } else if entry.file_type()?.is_dir() {
                waiting.push(relative);
            } else if source.is_file() {
                fs::copy(&source, to.join(relative)).with_context(|| format!("cannot copy {}", source.display()))?;
            }
        }
    }
    Ok(())
}
