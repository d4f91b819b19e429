//! An object's rename, and how it travels.

use serde_json::json;

use crate::sandbox::{Sandbox, field};

fn objects(sandbox: &Sandbox) -> serde_json::Value {
    field(&sandbox.json("-r prod object list"), "object")
}

#[test]
fn a_rename_travels_with_its_base_and_is_undone() {
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "CREATE TABLE invoice (unit INTEGER REFERENCES D); CREATE VIEW v AS SELECT code FROM D; UPDATE D SET NAME = 'hotfix' WHERE KEY = 1");
    sandbox.run_all(&[
        "-r dev object rename D NSI/Sizes",
        "-r dev dict set Sizes B NAME=new",
        "-r dev dict import D in.csv",
    ]);
    sandbox.run("-r dev update build /D NSI -o u.pefx");
    for _ in 0..2 {
        assert!(sandbox.run("-r prod update apply u.pefx").contains("NSI/Sizes: renamed from D"));
        assert_eq!(
            sandbox.rows("prod", "SELECT NAME, (SELECT count(*) FROM v) FROM \"NSI/Sizes\""),
            "hotfix,3 new,3 c,3"
        );
        sandbox.ask("prod", "INSERT INTO invoice VALUES (1)").unwrap();
        sandbox.ask("prod", "INSERT INTO invoice VALUES (99)").unwrap_err();
        sandbox.run_all(&["-r prod update plan u.pefx --exit-code", "-r prod repo check", "-r prod undo"]);
        assert_eq!(
            (objects(&sandbox), sandbox.rows("prod", "SELECT NAME FROM D")),
            (json!(["D"]), "hotfix b c".to_owned())
        );
    }
    sandbox.run_all(&["-r dev update build NSI -o delta.pefx --since start.pefx", "-r prod update apply delta.pefx"]);
    assert_eq!(field(&sandbox.json("update show delta.pefx"), "delta"), json!([true]));
    sandbox.exits(4, "-r prod update apply start.pefx").mentions(&["older"]);
}

#[test]
fn a_folder_and_a_series_database_take_all_along() {
    let sandbox = Sandbox::new();
    sandbox.write("s.csv", "y,v\n2020,1\n");
    sandbox.run_all(&[
        "-r dev series import Old/S s.csv --mnemo X --date y --value v",
        "-r dev update build Old -o u.pefx",
        "-r prod update apply u.pefx",
    ]);
    sandbox.run_all(&[
        "-r prod rule add S Own --kind missing",
        "-r dev object rename Old New",
        "-r dev object rename S New/Stats",
    ]);
    sandbox.run_all(&[
        "-r dev update build New -o u.pefx",
        "-r prod update apply u.pefx",
        "-r prod rule run Stats",
        "-r prod repo check",
    ]);
    assert_eq!(
        (objects(&sandbox), sandbox.rows("prod", "SELECT VL FROM Values_Stats")),
        (json!(["New", "New/Stats", "New/Stats/Own"]), "1".to_owned())
    );
    sandbox.exits(1, "-r prod object rename Values_Stats V");
    sandbox.exits(1, "-r prod object rename Stats New/Stats");
}

#[test]
fn the_targets_own_name_stays_and_a_manifest_says_what_a_file_was() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod object rename D Mine", "-r dev dict set D A NAME=new"]);
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(
        (objects(&sandbox), sandbox.rows("prod", "SELECT NAME FROM Mine WHERE KEY = 1")),
        (json!(["Mine"]), "new".to_owned())
    );

    sandbox.release("u", 30_000, "<Dictionary Path='Theirs' Was='Mine' File='in.csv' Parent='parent'/>");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(objects(&sandbox), json!(["Theirs"]));
}
