//! The generated files and the docs stay true.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::sandbox::{BINARY, Sandbox};

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn texts(folder: &Path) -> BTreeMap<String, String> {
    let files = std::fs::read_dir(folder).unwrap().map(Result::unwrap);
    files.map(|file| (file.file_name().into_string().unwrap(), std::fs::read_to_string(file.path()).unwrap())).collect()
}

#[test]
fn man_pages_and_completions_are_current() {
    let sandbox = Sandbox::empty();
    sandbox.shell(&format!("PPUTIL='{BINARY}' '{}' .", project("scripts/generate.sh").display()));
    for folder in ["man", "completions"] {
        assert!(texts(&sandbox.path(folder)) == texts(&project(folder)), "{folder}/ is stale: run scripts/generate.sh");
    }
}

#[test]
fn every_command_has_an_example_and_is_in_the_docs() {
    let (sandbox, pages) = (Sandbox::empty(), texts(&project("man")));
    let docs: String = texts(&project("docs")).into_values().collect();
    for name in pages.keys().filter_map(|page| page.strip_prefix("pputil-")?.strip_suffix(".1")) {
        let is_group = pages.keys().any(|page| page.starts_with(&format!("pputil-{name}-")));
        let command = name.replace('-', " ");
        assert!(is_group || sandbox.run(&format!("{command} --help")).contains("Example:"), "{command} has no example");
        assert!(docs.contains(&command), "docs/ never mentions `{command}`");
    }
}

#[cfg(unix)]
fn bash_blocks(page: &str) -> String {
    page.split("```bash\n").skip(1).map(|block| block.split("```").next().unwrap()).collect()
}

/// A page's `bash` blocks run in order in an empty folder. Blocks marked `sh` need something that a test does not have.
#[cfg(unix)]
#[test]
fn the_examples_in_the_docs_run() {
    let mut scripts = 0;
    for text in texts(&project("docs")).values() {
        scripts += usize::from(!Sandbox::empty().shell(&bash_blocks(text)).is_empty());
    }
    assert!(scripts > 0);
}

#[cfg(unix)]
#[test]
fn the_story_plays() {
    let played =
        Sandbox::empty().shell(&format!("PPUTIL='{BINARY}' '{}' 2>&1", project("examples/promote.sh").display()));
    assert!(played.contains("Production kept its own fix"), "{played}");
}

#[cfg(unix)]
#[test]
fn the_readme_runs_in_a_copy_of_the_examples() {
    let script = bash_blocks(&std::fs::read_to_string(project("README.md")).unwrap());
    let shown = Sandbox::empty().shell(&format!("cp -R '{}/.' .\n{script}", project("examples").display()));
    assert!(shown.contains("└─ "), "{shown}");
}
