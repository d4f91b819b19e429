//! The manual's examples run, and print what it says.
//!
//! A page's `bash` and `console` blocks run in order in one folder. In a `console` block, the lines under each `$` are
//! what the command prints. Blocks marked `sh` need something that a test does not have.
//! `UPDATE_DOCS=1 cargo test pages` writes the results anew.
#![cfg(unix)]

use std::sync::LazyLock;

use regex::Regex;

use crate::docs::{project, texts};
use crate::engine::Database;
use crate::sandbox::Sandbox;

/// What differs from run to run: times, digests, sizes of files, ports, and the padding that follows from them.
static UNSTEADY: LazyLock<Regex> = LazyLock::new(|| {
    let kinds = [
        r"\d{4}-\d\d-\d\d[T ]\d\d[:-]?\d\d[:-]?\d\d[.\d]*Z?",
        r"\b[0-9a-f]{16,}\b",
        r"\b[\d.]+ ([KMG]i?B|B|m?s)\b",
        r"bytes: +\d+",
        r"127\.0\.0\.1:\d+(/test_\w+)?",
        r" {2,}|-{4,}|={4,}",
    ];
    Regex::new(&kinds.join("|")).unwrap()
});

/// The page with each `console` block's results as they are now, and how many blocks ran.
fn played(sandbox: &Sandbox, page: &str, start: &str) -> (String, usize) {
    let (mut script, mut kind, mut blocks) = (format!("export USER=admin\n{start}"), None, 0);
    // Each line of the page, with the result that is written under it if it is a command.
    let mut lines: Vec<(&str, Option<String>)> = Vec::new();
    for line in page.lines() {
        if let Some(fence) = line.strip_prefix("```") {
            kind = if kind.is_some() { None } else { Some(fence) };
            blocks += usize::from(matches!(kind, Some("bash" | "console")));
            lines.push((line, None));
        } else if kind != Some("console") {
            script.extend((kind == Some("bash")).then(|| format!("{line}\n")));
            lines.push((line, None));
        } else if let Some(command) = line.strip_prefix("$ ") {
            let file = format!("\"$HOME/.result-{}\"", lines.len());
            script += &format!("{{ {command}\n}} >{file} 2>&1 || echo \"[exit $?]\" >>{file}\n");
            lines.push((line, Some(String::new())));
        } else if let Some((_, Some(written))) = lines.last_mut() {
            *written += &format!("{line}\n");
        }
    }
    sandbox.shell(&script);
    let mut played = String::new();
    for (number, (line, written)) in lines.into_iter().enumerate() {
        played += &format!("{line}\n");
        let Some(written) = written else { continue };
        let now = String::from_utf8(sandbox.read(&format!(".result-{number}"))).unwrap();
        let now = now.replace(sandbox.path("").to_str().unwrap().trim_end_matches('/'), "/home/admin/nsi");
        let now: String = now.lines().map(|line| format!("{}\n", line.trim_end())).collect();
        let is_same = UNSTEADY.replace_all(&now, " ") == UNSTEADY.replace_all(&written, " ");
        played += if is_same { &written } else { &now };
    }
    (played, blocks)
}

fn check(sandbox: &Sandbox, name: &str, page: &str, start: &str) -> usize {
    let (played, blocks) = played(sandbox, page, start);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(project(name), played).unwrap();
    } else if played != page {
        let (now, written) = played.lines().zip(page.lines()).find(|(now, written)| now != written).unwrap_or_default();
        panic!("{name} says\n  {written}\nwhere pputil prints\n  {now}");
    }
    blocks
}

#[test]
fn the_examples_in_the_docs_run() {
    let start = format!("EXAMPLES='{}'\n", project("examples").display());
    let run = |(name, page): (String, String)| check(&Sandbox::empty(), &format!("docs/{name}"), &page, &start);
    assert!(texts(&project("docs")).into_iter().filter(|page| page.0 != "postgres.md").map(run).sum::<usize>() > 0);
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn the_examples_for_a_server_run() {
    let (empty, shop) = (Database::create(), Database::create());
    let (name, variables) = ("docs/postgres.md", format!("EMPTY={} SHOP={}\n", empty.url, shop.url));
    assert!(check(&Sandbox::empty(), name, &std::fs::read_to_string(project(name)).unwrap(), &variables) > 0);
}

#[test]
fn the_readme_runs_in_a_copy_of_the_examples() {
    let sandbox = Sandbox::empty();
    sandbox.shell(&format!("cp -R '{}/.' .", project("examples").display()));
    assert!(check(&sandbox, "README.md", &std::fs::read_to_string(project("README.md")).unwrap(), "") > 0);
}
