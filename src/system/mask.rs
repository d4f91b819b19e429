//! Names that fit a mask, as Windows matches them.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::model::text::fold;

/// The wanted entries of `folder` whose names fit, by name.
pub fn matching(folder: &Path, mask: &str, is_wanted: fn(&Path) -> bool) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)
        .and_then(Iterator::collect::<Result<Vec<_>, _>>)
        .with_context(|| format!("cannot read {}", folder.display()))?;
    let fits =
        |entry: &&fs::DirEntry| is_wanted(&entry.path()) && matches_mask(mask, &entry.file_name().to_string_lossy());
    let mut found: Vec<PathBuf> = entries.iter().filter(fits).map(fs::DirEntry::path).collect();
    found.sort_by_key(|path| (fold(&path.to_string_lossy()), path.clone()));
    Ok(found)
}

/// `*` and `?`, in any letter case. As on Windows, an extension of three characters also takes longer ones.
pub fn matches_mask(mask: &str, name: &str) -> bool {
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
