use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::{Sandbox, field};

#[test]
fn the_list_keeps_other_drivers_entries_as_they_are() {
    only_on_sqlite();
    let sandbox = Sandbox::new();
    let foreign = "<!-- ours --><WH Driver='8:POSTGRES'><LogonData SERVER='db'/></WH>";
    sandbox.write("home/Metabases.xml", format!("<Metabases>{foreign}</Metabases>"));
    sandbox.run_all(&["repo add Прод prod", "repo add TEST dev", "-r прод sequence set 7", "repo remove test"]);
    assert_eq!(field(&sandbox.json("repo list"), "id"), json!(["WH", "Прод"]));
    assert_eq!(sandbox.json("-r prod sequence show"), json!({"value": 7}));
    assert!(String::from_utf8(sandbox.read("home/Metabases.xml")).unwrap().contains(foreign));
    sandbox.exits(1, "-r wh object list").mentions(&["POSTGRES"]);
    sandbox.exits(1, "repo create new.db --id WH");
    assert!(!sandbox.path("new.db").exists());
}

#[test]
fn what_is_no_repository_or_a_newer_one_is_refused() {
    only_on_sqlite();
    let sandbox = Sandbox::new();
    sandbox.write("notes.txt", "text\n".repeat(100));
    sandbox.exits(1, "-r notes.txt object list").mentions(&["not a pputil repository"]);
    sandbox.exits(1, "-r typo.db object list");
    assert!(!sandbox.path("typo.db").exists());
    sandbox.edit("prod", "UPDATE _pp_format SET version = 99");
    sandbox.exits(1, "-r prod object list").mentions(&["99", "newer"]);
    sandbox.exits(2, "object list").mentions(&["PPUTIL_REPO"]);
}

#[test]
fn check_finds_what_other_clients_broke() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    assert_eq!(sandbox.json("-r prod repo check"), json!([]));
    sandbox.edit("prod", "UPDATE D SET PARENT_KEY = 9 WHERE code = 'B'; UPDATE D SET size = 'big', PARENT_KEY = 3 WHERE code = 'A'; DELETE FROM _pp_journal");
    let found = sandbox.exits(3, "-r prod repo check").out;
    for problem in ["KEY 9, is not there", "cycle", "size is \"big\"", "journal of revision 1"] {
        assert!(found.contains(problem), "{found}");
    }
}

#[test]
fn a_backup_taken_during_a_write_holds_the_committed_state_and_has_a_base() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    let writer = sandbox.client("dev");
    writer.execute_batch("BEGIN IMMEDIATE; UPDATE D SET NAME = 'pending' WHERE code = 'A'").unwrap();
    sandbox.run("-r dev repo backup copy");
    sandbox.exits(1, "-r dev --wait 0 dict remove D B").mentions(&["--wait"]);
    writer.execute_batch("COMMIT").unwrap();
    assert_eq!(sandbox.export("copy"), sandbox.export("prod"));
    sandbox.build("");
    sandbox.run("-r copy update apply u.pefx");
    assert_eq!(sandbox.export("copy"), sandbox.export("dev"));
    sandbox.exits(1, "-r dev repo backup copy");
    sandbox.exits(1, "-r dev dict export D -o prod").mentions(&["is a database"]);
}
