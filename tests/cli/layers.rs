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
