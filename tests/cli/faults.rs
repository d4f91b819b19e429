#![cfg(unix)]

use std::time::Duration;

use crate::engine::only_on_sqlite;
use crate::sandbox::Sandbox;

const ROWS: i64 = 20_000;

fn with_large_update() -> Sandbox {
    let sandbox = Sandbox::new();
    for (edition, padding) in [("old", 0), ("new", 200)] {
        let rows: String = (0..ROWS).map(|n| format!("C{n},{edition}{}\n", "x".repeat(padding))).collect();
        sandbox.load("dev", format!("code,name\n{rows}"), "");
        sandbox.run(&format!("-r dev update build D -o {edition}.pefx"));
    }
    sandbox.run("-r prod update apply old.pefx");
    sandbox
}

/// The new rows and the revisions of a repository that is sound.
fn state(sandbox: &Sandbox, repository: &str) -> (i64, usize) {
    sandbox.run(&format!("-r {repository} repo check"));
    let rows =
        sandbox.client(repository).query_row("SELECT count(*) FROM D WHERE NAME LIKE 'new%'", (), |row| row.get(0));
    (rows.unwrap(), sandbox.json(&format!("-r {repository} history")).as_array().unwrap().len())
}

#[test]
fn a_signal_leaves_the_state_before_or_after() {
    only_on_sqlite();
    let sandbox = with_large_update();
    for (signal, delay) in [("KILL", 30), ("INT", 100), ("KILL", 200), ("TERM", 400)] {
        let copy = format!("copy{delay}");
        sandbox.write(&copy, sandbox.read("prod"));
        let mut job = sandbox.command(&format!("-r {copy} update apply new.pefx")).spawn().unwrap();
        std::thread::sleep(Duration::from_millis(delay));
        sandbox.shell(&format!("kill -{signal} {}", job.id()));
        job.wait().unwrap();
        assert!([(0, 1), (ROWS, 2)].contains(&state(&sandbox, &copy)));
    }
}

#[test]
fn a_full_disk_changes_nothing_and_overlapping_jobs_apply_once() {
    only_on_sqlite();
    let sandbox = with_large_update();
    let said = sandbox.shell("trap '' XFSZ; ulimit -f 2000; ! pputil -r prod update apply new.pefx 2>&1; ulimit -f 1; ! pputil -r dev dict export D -o out.csv");
    assert!(said.contains("disk is full"), "{said}");
    assert_eq!((state(&sandbox, "prod"), sandbox.path("out.csv").exists()), ((0, 1), false));
    let jobs = [(); 3].map(|()| sandbox.command("-r prod update apply new.pefx").spawn().unwrap());
    assert_eq!(jobs.map(|mut job| job.wait().unwrap().code()), [Some(0); 3]);
    assert_eq!(state(&sandbox, "prod"), (ROWS, 2));
    assert_eq!(sandbox.shell("pputil -r prod dict export D 2>&1 | head -1"), "code,name\n");
}
