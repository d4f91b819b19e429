//! Steps that are large enough for batches, generated keys and a rebuilt index.

use crate::engine::only_on_sqlite;
use crate::sandbox::{Sandbox, counts};

const ROWS: usize = 14_000;

/// Each code once, in no order.
fn scattered(rows: usize) -> String {
    (0..rows).fold("code,name\n".to_owned(), |text, n| text + &format!("{:05},name {n}\n", n * 7919 % rows))
}

fn elements(sandbox: &Sandbox, repository: &str) -> String {
    sandbox.run(&format!("-r {repository} dict show D --format csv"))
}

fn refuses_a_repeated_code(sandbox: &Sandbox, repository: &str) -> bool {
    sandbox.ask(repository, "INSERT INTO D (code) SELECT min(code) FROM D").is_err()
}

#[test]
fn scattered_codes_keep_their_keys_and_get_their_index_back() {
    let (sandbox, text) = (Sandbox::new(), scattered(ROWS));
    sandbox.load("dev", &text, "");
    assert_eq!(sandbox.export("dev"), text);
    // Gaps, so that some batches cannot leave their keys to SQLite.
    sandbox.edit("dev", "DELETE FROM D WHERE KEY % 1000 = 1");
    sandbox.build("");
    assert_eq!(counts(&sandbox.json("-r prod update apply u.pefx")), [ROWS as u64 - 14, 0, 0, 0, 0]);
    assert_eq!(elements(&sandbox, "prod"), elements(&sandbox, "dev"));
    assert!(refuses_a_repeated_code(&sandbox, "dev") && refuses_a_repeated_code(&sandbox, "prod"));
    sandbox.run_all(&["-r prod undo", "-r prod undo 2", "-r prod repo check"]);
    assert_eq!(elements(&sandbox, "prod"), elements(&sandbox, "dev"));
}

#[test]
fn a_code_that_repeats_while_the_index_is_away_stops_the_update() {
    let sandbox = Sandbox::delivered();
    sandbox.run("-r prod dict set D A code=twice");
    sandbox.load("dev", scattered(ROWS) + "twice,last\n", "");
    sandbox.build("");
    let before = elements(&sandbox, "prod");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["twice", "same unique key"]);
    assert_eq!(elements(&sandbox, "prod"), before);
    assert!(refuses_a_repeated_code(&sandbox, "prod"));
}

#[test]
fn a_row_that_has_to_wait_does_not_shift_the_keys_of_its_batch() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    // The code 00100 is held by a later row until the update renames that.
    sandbox.edit("dev", "INSERT INTO D (KEY, code) VALUES (5000, '00100')");
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    sandbox.edit(
        "dev",
        "UPDATE D SET code = 'freed' WHERE KEY = 5000;
        WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < 900)
        INSERT INTO D (KEY, code) SELECT i, printf('%05d', i) FROM n",
    );
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(elements(&sandbox, "prod"), elements(&sandbox, "dev"));
}

#[test]
fn a_refused_row_in_a_run_of_new_keys_is_named() {
    let sandbox = Sandbox::delivered();
    sandbox.edit("dev", "CREATE UNIQUE INDEX own ON D (NAME)");
    sandbox.write("in.csv", scattered(600).replace("name 100\n", "a\n"));
    sandbox.exits(1, "-r dev dict import D in.csv").mentions(&["line 102", "its table refuses it"]);
    assert_eq!(sandbox.export("dev"), sandbox.export("prod"));
}

#[test]
fn keys_below_the_targets_own_range_arrive_as_they_are() {
    let sandbox = Sandbox::delivered();
    sandbox.run("-r prod sequence set 1000000");
    sandbox.load("dev", scattered(600), "");
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(elements(&sandbox, "prod"), elements(&sandbox, "dev"));
}

#[test]
fn one_statement_may_change_more_pages_than_sqlite_keeps_in_memory() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", scattered(1000).replace("name ", &"long name ".repeat(800)), "");
    assert_eq!(sandbox.json("-r dev sql --write `UPDATE D SET NAME = UPPER(NAME)`")["affected"], 1000);
}

#[test]
fn a_large_delta_is_read_twice_at_once() {
    let sandbox = Sandbox::new();
    let edition = |name: &str| {
        format!("code,name\n{}", String::from_iter((0..3000).map(|n| format!("C{n},{}\n", name.repeat(1500)))))
    };
    for (name, options) in [("a", "-o first.pefx"), ("b", "-o delta.pefx --since first.pefx")] {
        sandbox.load("dev", edition(name), "");
        sandbox.run(&format!("-r dev update build D {options}"));
    }
    sandbox.run_all(&["-r prod update apply first.pefx", "-r prod update plan delta.pefx"]);
    assert_eq!(crate::sandbox::counts(&sandbox.json("-r prod update apply delta.pefx"))[1], 3000);
}

#[test]
fn hundreds_of_new_tables_are_watched_like_a_few() {
    only_on_sqlite();
    let sandbox = Sandbox::new();
    let tables = |count| Vec::from_iter((0..count).map(|n| format!(r#""T{n}": [{{"id": {n}}}]"#))).join(",");
    let client = sandbox.client("prod");
    let triggers =
        "SELECT type, name, tbl_name, rootpage, sql FROM sqlite_schema WHERE tbl_name = 'F/T1' ORDER BY name";
    client.execute_batch(triggers).unwrap();
    for (repository, count) in [("dev", 3), ("prod", 130)] {
        sandbox.write("in.json", format!("{{{}}}", tables(count)));
        sandbox.run(&format!("-r {repository} table import F in.json"));
    }
    let listed = sandbox.ask("prod", triggers).unwrap();
    assert_eq!((listed.matches("CREATE TRIGGER").count(), &listed), (4, &sandbox.ask("dev", triggers).unwrap()));
    // A connection that was open before sees them too.
    client.execute_batch(r#"UPDATE "F/T129" SET id = 7"#).unwrap();
    assert_eq!(sandbox.ask("prod", "PRAGMA integrity_check").unwrap().trim(), "ok");
    sandbox.run_all(&["-r prod undo", "-r prod repo check"]);
    assert_eq!(sandbox.rows("prod", r#"SELECT id FROM "F/T129""#).trim(), "129");
}
