//! The source keeps to what docs/architecture.md says of it.

use std::path::{Path, PathBuf};

fn sources(path: PathBuf) -> Vec<(PathBuf, String)> {
    match std::fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) => vec![(path.clone(), std::fs::read_to_string(path).unwrap())],
    }
}

#[test]
fn imports_point_down_and_only_the_store_has_sqlite() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = std::fs::read_to_string(root.join("docs/architecture.md")).unwrap();
    let folders = page.split("\n## ").find(|section| section.starts_with("Folders")).unwrap();
    let rows = folders.lines().filter(|line| line.starts_with("| `"));
    let first_cells = rows.map(|line| line.split('|').nth(1).unwrap());
    let parts: Vec<&str> = first_cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect();
    assert_eq!(parts.len(), std::fs::read_dir(root.join("src")).unwrap().count());
    for (at, part) in parts.iter().enumerate() {
        for (path, text) in sources(root.join("src").join(part)) {
            for above in &parts[..at] {
                let module = above.trim_end_matches('/').trim_end_matches(".rs");
                assert!(!text.contains(&format!("crate::{module}")), "{} uses {above}", path.display());
            }
            assert!(*part == "store/" || !text.contains("rusqlite"), "{} uses SQLite", path.display());
        }
    }
}

/// The files beside this one that it imports, by their names.
fn siblings_used(path: &Path, text: &str) -> Vec<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let folder: Vec<_> =
        path.parent().unwrap().strip_prefix(root).unwrap().iter().map(|part| part.to_str().unwrap()).collect();
    let prefixes = ["super::".to_owned(), format!("crate::{}::", folder.join("::"))];
    let code = text.split("#[cfg(test)]").next().unwrap();
    let after_prefixes = prefixes.iter().flat_map(|prefix| code.split(prefix.as_str()).skip(1));
    let names = after_prefixes.flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list.split('}').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    names.map(|name| name.trim().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect()).collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let files = sources(Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let mut left: Vec<(PathBuf, Vec<PathBuf>)> = Vec::new();
    for (path, text) in files.iter().filter(|(path, _)| !path.ends_with("mod.rs") && path.extension().unwrap() == "rs")
    {
        let used = siblings_used(path, text).into_iter().map(|name| path.with_file_name(name + ".rs"));
        left.push((path.clone(), used.filter(|used| used != path).collect()));
    }
    assert!(left.iter().any(|(_, used)| used.iter().any(|used| used.exists())));
    // A file that uses none of those that are left is in no circle.
    while let Some(at) =
        left.iter().position(|(_, used)| used.iter().all(|used| left.iter().all(|other| other.0 != *used)))
    {
        left.remove(at);
    }
    assert!(left.is_empty(), "there is a circle among {:#?}", Vec::from_iter(left.iter().map(|file| &file.0)));
}

#[test]
fn every_file_is_compiled() {
    let files = sources(Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    for (path, _) in files.iter().filter(|(path, _)| path.extension().unwrap() == "rs") {
        let module = if path.ends_with("mod.rs") { path.parent().unwrap() } else { path };
        let declaration = format!("mod {};", module.file_stem().unwrap().display());
        let parents = ["mod.rs", "lib.rs"].map(|name| module.with_file_name(name));
        let is_declared = files.iter().any(|(parent, text)| parents.contains(parent) && text.contains(&declaration));
        assert!(
            is_declared || path.ends_with("lib.rs") || path.ends_with("main.rs"),
            "no `mod` names {}",
            path.display()
        );
    }
}
