use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::{START, Sandbox, counts, field};

#[test]
fn undo_takes_back_structures_and_removals_and_can_itself_be_undone() {
    let sandbox = Sandbox::delivered();
    let first = sandbox.json("-r dev dict show D");
    sandbox.load("dev", "code,size,colour\nA,big,red\n", "");
    let second = sandbox.json("-r dev dict show D");
    sandbox.run_all(&["-r dev object remove D", "-r dev undo"]);
    assert_eq!(sandbox.json("-r dev dict show D"), second);
    sandbox.run("-r dev undo");
    assert_eq!(sandbox.json("-r dev dict show D"), first);
    sandbox.run("-r dev undo 5");
    assert_eq!(sandbox.json("-r dev dict show D"), second);
    assert_eq!(field(&sandbox.json("-r dev history D"), "undone_by"), json!([null, 6, null, 4, null, null]));
    let changed = sandbox.json("-r dev history --revision 2");
    assert_eq!((field(&changed, "before"), field(&changed, "after")), (json!(["1", null]), json!(["big", "red"])));
}

#[test]
fn undo_loses_no_later_value() {
    let sandbox = Sandbox::delivered();
    sandbox.load("dev", "code,colour\nA,red\n", "");
    sandbox.run("-r dev dict set D B colour=blue");
    sandbox.exits(4, "-r dev undo 2").mentions(&["later"]);
    sandbox.exits(4, "-r dev undo 1");
    sandbox.run_all(&["-r dev undo", "-r dev undo"]);
    assert_eq!(sandbox.export("dev"), START);
}

#[test]
fn pruning_never_costs_the_base_of_a_delivery_or_a_copy() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.write("copy", sandbox.read("dev"));
    sandbox.run("-r dev dict set D A size=2");
    sandbox.build("");
    for target in ["prod", "copy"] {
        for name in ["one", "two", "three"] {
            sandbox.run(&format!("-r {target} dict set D A NAME={name}"));
        }
        assert_eq!(sandbox.json(&format!("-r {target} history prune --keep 0")), json!({"revisions": 4, "rows": 3}));
        sandbox.exits(1, &format!("-r {target} undo")).mentions(&["pruned"]);
        assert_eq!(counts(&sandbox.json(&format!("-r {target} update apply u.pefx"))), [0, 1, 0, 1, 0]);
        sandbox.run(&format!("-r {target} repo check"));
    }
    sandbox.run("-r dev history prune --before 3");
    sandbox.exits(1, "-r dev update build D -o d.pefx --since start.pefx").mentions(&["pruned"]);
}

#[test]
fn no_dry_run_writes() {
    let sandbox = Sandbox::delivered();
    sandbox.write("s.csv", "d,v\n2020,1\n");
    let imported = sandbox.json("-r dev series import S s.csv --mnemo M --date d --value v");
    assert_eq!((&imported["revision"], &imported["database_revision"]), (&json!(2), &json!(1)));
    let before = sandbox.run("-r dev history");
    for command in [
        "dict add D code=N",
        "dict set D A NAME=n",
        "dict remove D A --recursive",
        "series remove S M",
        "sql --write `DELETE FROM D`",
    ] {
        let report = sandbox.json(&format!("-r dev {command} --dry-run"));
        assert!(report["revision"].is_null() && counts(&report) != [0; 5], "{command}: {report}");
    }
    assert_eq!(sandbox.json("-r dev history prune --keep 0 --dry-run")["revisions"], 2);
    assert_eq!(sandbox.run("-r dev history"), before);
}

#[test]
fn the_history_lists_objects_and_says_why() {
    let sandbox = Sandbox::delivered();
    sandbox.run("-r dev dict set D A NAME=n --comment `asked for`");
    let latest = &sandbox.json("-r dev history")[0];
    assert_eq!((&latest["objects"], &latest["comment"]), (&json!(["D"]), &json!("set A: asked for")));
}

#[test]
fn pruning_is_not_taken_to_be_for_one_object() {
    let sandbox = Sandbox::delivered();
    sandbox.exits(2, "-r dev history D prune --keep 0").mentions(&["whole repository"]);
    sandbox.run("-r dev undo");
}
