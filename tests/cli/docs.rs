//! The generated files and the docs stay true.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::sandbox::{BINARY, Sandbox};

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn texts(folder: &Path) -> BTreeMap<String, String> {
    let files = std::fs::read_dir(folder).unwrap().map(Result::unwrap).filter(|file| file.path().is_file());
    files.map(|file| (file.file_name().into_string().unwrap(), std::fs::read_to_string(file.path()).unwrap())).collect()
}

#[test]
fn man_pages_and_completions_are_current() {
    let sandbox = Sandbox::empty();
    sandbox.shell(&format!("PPUTIL='{BINARY}' '{}' .", project("scripts/generate.sh").display()));
    for folder in ["man", "completions"] {
        assert!(texts(&sandbox.path(folder)) == texts(&project(folder)), "{folder}/ is stale: run scripts/generate.sh");
    }
    let page = "docs/fore-library.md";
    assert!(sandbox.read(page) == std::fs::read(project(page)).unwrap(), "{page} is stale: run scripts/generate.sh");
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
#[test]
fn the_story_plays() {
    let played =
        Sandbox::empty().shell(&format!("PPUTIL='{BINARY}' '{}' 2>&1", project("examples/promote.sh").display()));
    assert!(played.contains("Production kept its own fix"), "{played}");
}

#[test]
fn the_help_lists_every_command_under_a_job() {
    let help = Sandbox::empty().run("--help");
    let pages = texts(&project("man"));
    let commands = pages.keys().filter_map(|page| page.strip_prefix("pputil-")?.strip_suffix(".1"));
    for command in commands.filter(|name| !name.contains('-')) {
        assert!(help.contains(&format!("\n  {command} ")), "--help does not list {command}");
    }
}

#[test]
fn every_link_leads_somewhere() {
    let anchor = |heading: &str| {
        let kept = heading.trim_start_matches(['#', ' ']).chars().filter(|c| c.is_alphanumeric() || " -_".contains(*c));
        String::from_iter(kept).to_lowercase().replace(' ', "-")
    };
    for page in texts(&project("docs")).into_keys().map(|name| project("docs").join(name)).chain([project("README.md")])
    {
        let text = std::fs::read_to_string(&page).unwrap();
        let prose = String::from_iter(text.split("```").step_by(2));
        let links = prose.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        for link in links.filter(|link| !link.contains("://")) {
            let (file, heading) = link.split_once('#').map_or((link, None), |(file, heading)| (file, Some(heading)));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has = |wanted| {
                std::fs::read_to_string(&target)
                    .unwrap()
                    .lines()
                    .any(|line| line.starts_with('#') && anchor(line) == wanted)
            };
            assert!(target.exists() && heading.is_none_or(has), "{} links to {link}", page.display());
        }
    }
}
