//! A backup comes back.

use serde_json::json;

use crate::adopted::shop;
use crate::engine::only_on_sqlite;
use crate::sandbox::{Sandbox, field};

#[test]
fn objects_history_and_bases_go_back_while_others_read_and_the_sequence_stays() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&[
        "-r prod dict set D A NAME=own",
        "-r prod repo backup monday",
        "-r dev dict add D code=N size=1.5",
    ]);
    sandbox.build("--update-sequence");
    let (monday, history) = (sandbox.export("prod"), sandbox.json("-r prod history"));
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod object rename D E", "-r prod dict create Later"]);
    let application = sandbox.client("prod");
    application.execute_batch("CREATE TABLE invoice (unit REFERENCES E); INSERT INTO invoice VALUES (4)").unwrap();
    sandbox.exits(1, "-r prod repo restore monday").mentions(&["element N", "invoice"]);
    application.execute_batch("UPDATE invoice SET unit = 1").unwrap();
    sandbox.run_all(&[
        "-r prod repo restore monday",
        "-r prod repo check",
        "repo create new",
        "-r new repo restore monday",
    ]);
    assert_eq!(application.query_row("SELECT count(*) FROM D, invoice", (), |row| row.get(0)), Ok(3));
    for repository in ["prod", "new"] {
        assert_eq!(
            (sandbox.export(repository), sandbox.json(&format!("-r {repository} history"))),
            (monday.clone(), history.clone())
        );
        sandbox.edit(repository, "UPDATE D SET NAME = 'later' WHERE code = 'B'");
        sandbox.run(&format!("-r {repository} update apply u.pefx"));
        assert_eq!(sandbox.rows(repository, "SELECT NAME FROM D"), "own later c \"\"");
    }
    sandbox.run("-r prod repo restore monday");
    assert_eq!(sandbox.json("-r prod dict add D code=X")["key"], json!(5));
}

#[test]
fn adopted_tables_go_back_as_one_revision_and_other_tables_stay() {
    let sandbox = shop();
    sandbox.run("-r prod repo backup monday");
    sandbox.edit("prod", "UPDATE currency SET code = 'UKP' WHERE id = 3; DELETE FROM currency WHERE id = 1; ALTER TABLE currency ADD note TEXT DEFAULT 'n';
        INSERT INTO currency (code, name) VALUES ('JPY', 'Yen'); INSERT INTO country VALUES ('JP', 4); INSERT INTO invoice VALUES (3, 2)");
    let state = || {
        sandbox
            .rows("prod", "SELECT id, code, note FROM currency UNION ALL SELECT count(*), 'invoices', '' FROM invoice")
    };
    let tuesday = state();
    sandbox.run_all(&["-r prod repo restore monday", "-r prod repo check", "-r prod status --exit-code"]);
    assert_eq!(state(), "1,USD,n 2,EUR,n 3,GBP,n 3,invoices,");
    assert_eq!(field(&sandbox.json("-r prod history --limit 2"), "action"), json!(["restore", "external"]));
    sandbox.run("-r prod undo");
    assert_eq!(state(), tuesday);
}

#[test]
fn a_damaged_file_is_replaced_and_kept() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.run("-r prod repo backup monday");
    let (whole, wanted) = (sandbox.read("prod"), sandbox.export("prod"));
    for (damaged, kept) in
        [(whole[..whole.len() / 2].to_vec(), "prod.damaged"), (b"not a database at all".to_vec(), "prod.damaged_1")]
    {
        sandbox.write("prod", &damaged);
        sandbox.exits(1, "-r dev repo restore prod");
        sandbox.exits(0, "-r prod repo restore monday").mentions(&[kept]);
        assert_eq!((sandbox.export("prod"), sandbox.read(kept)), (wanted.clone(), damaged));
    }
    sandbox.exits(1, "-r prod repo restore prod");
}

#[test]
fn a_policy_that_was_unset_does_not_come_back() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&[
        "-r prod policy set max-deletes 55",
        "-r prod repo backup b.db",
        "-r prod policy unset max-deletes",
    ]);
    for (repository, has_it) in [("prod", false), ("dev", true)] {
        sandbox.run(&format!("-r {repository} repo restore b.db"));
        assert_eq!(sandbox.run(&format!("-r {repository} policy list")).contains("55"), has_it);
    }
}

#[test]
fn a_restore_names_the_users_that_go_and_a_backup_of_another_repository() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r dev policy set name TEST", "-r dev repo backup b.db", "-r prod policy set name PROD"]);
    sandbox.run("PPUTIL_NEW_PASSWORD=pw -r prod user add ADMIN");
    let said = sandbox.exits(0, "PPUTIL_PASSWORD=pw -r prod -u ADMIN repo restore b.db --dry-run");
    said.mentions(&["removes the user ADMIN", "is of TEST, and this repository is PROD"]);
    sandbox.exits(1, "-r dev repo restore start.pefx").mentions(&["update apply"]);
}
