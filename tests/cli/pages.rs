//! The manual's examples run, and print what it says.
//!
//! A page's `bash` and `console` blocks run in order in one folder. In a `console` block, the lines under each `$` are
//! what the command prints. Blocks marked `sh` need something that a test does not have.
//! `UPDATE_DOCS=1 cargo test pages` writes the results anew.
#![cfg(unix)]

use crate::docs::{project, texts};
use crate::engine::Database;
use crate::sandbox::Sandbox;

/// The page with each `console` block's results as they are now, and how many blocks ran.
fn played(sandbox: &Sandbox, page: &str, start: &str) -> (String, usize) {
    let (mut script, mut template, mut kind) = (start.to_owned(), Vec::new(), None);
    let (mut results, mut blocks) = (0, 0);
    for line in page.lines() {
        if let Some(fence) = line.strip_prefix("```") {
            kind = if kind.is_some() { None } else { Some(fence) };
            blocks += usize::from(matches!(kind, Some("bash" | "console")));
            template.push(Ok(line));
        } else if kind == Some("console") {
            if let Some(command) = line.strip_prefix("$ ") {
                let file = format!("\"$HOME/.result-{results}\"");
                script += &format!("{{ {command}\n}} >{file} 2>&1 || echo \"[exit $?]\" >>{file}\n");
                template.extend([Ok(line), Err(results)]);
                results += 1;
            }
        } else {
            script.extend((kind == Some("bash")).then(|| format!("{line}\n")));
            template.push(Ok(line));
        }
    }
    sandbox.shell(&script);
    let result = |number| String::from_utf8(sandbox.read(&format!(".result-{number}"))).unwrap();
    (template.into_iter().map(|part| part.map_or_else(result, |line| format!("{line}\n"))).collect(), blocks)
}

fn check(sandbox: &Sandbox, name: &str, page: &str, start: &str) -> usize {
    let (played, blocks) = played(sandbox, page, start);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(project(name), played).unwrap();
    } else if let Some((now, written)) = played.lines().zip(page.lines()).find(|(now, written)| now != written) {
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
