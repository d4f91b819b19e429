use serde_json::json;

use crate::sandbox::{START, Sandbox, counts, field};

/// What `prod` exports after `u.pefx` is applied with each choice, once it has stopped for want of one.
#[track_caller]
fn kept_and_overwritten(sandbox: &Sandbox) -> [String; 2] {
    sandbox.exits(4, "-r prod update apply u.pefx");
    ["keep", "overwrite"].map(|choice| {
        sandbox.run_all(&[
            &format!("-r prod repo backup {choice}"),
            &format!("-r {choice} update apply u.pefx --on-conflict {choice}"),
        ]);
        assert_eq!(sandbox.json(&format!("-r {choice} update apply u.pefx"))["revision"], json!(null));
        sandbox.run(&format!("-r {choice} repo check"));
        sandbox.export(choice).split_once('\n').unwrap().1.replace('\n', " ")
    })
}

#[test]
fn a_conflict_shows_its_three_values() {
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "UPDATE D SET NAME = 'ours' WHERE code = 'A'");
    sandbox.run("-r dev dict set D A NAME=theirs size=2");
    sandbox.build("");
    sandbox
        .exits(4, "-r prod update apply u.pefx")
        .mentions(&["1 conflict in D", "A  NAME  base: \"a\"  here: \"ours\"  update: \"theirs\""]);
    assert!(
        sandbox
            .exits(4, "-r prod update plan u.pefx --rows --format csv")
            .out
            .contains("D,1,A,conflict,NAME,a,ours,theirs\n")
    );
    assert_eq!(kept_and_overwritten(&sandbox), ["A,ours,2, B,b,,A C,c,3,A ", "A,theirs,2, B,b,,A C,c,3,A "]);
}

#[test]
fn rows_that_replace_displaces_are_known_as_the_targets_own() {
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "INSERT OR REPLACE INTO D (code, NAME) VALUES ('B', 'again'); UPDATE OR REPLACE D SET code = 'C' WHERE code = 'B'");
    assert_eq!(counts(&sandbox.json("-r prod update apply start.pefx")), [0, 0, 0, 3, 0]);
    sandbox.run("-r prod undo");
    assert_eq!(sandbox.export("prod"), START);
}

#[test]
fn elements_that_both_sides_added_are_told_apart() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&[
        "-r prod dict add D code=L",
        "-r prod dict add D code=T NAME=ours",
        "-r prod dict add D code=U --under T",
    ]);
    sandbox.run("-r dev dict add D code=N");
    sandbox.run_all(&["-r dev sequence set 9", "-r dev dict add D code=T NAME=theirs"]);
    sandbox.build("");
    sandbox.exits(4, "-r prod update plan u.pefx").mentions(&["2 conflicts", "sequence range"]);
    let tails = kept_and_overwritten(&sandbox).map(|rows| rows.replace("A,a,1, B,b,,A C,c,3,A ", ""));
    assert_eq!(tails, ["N,,, U,,,T T,ours,, L,,, ", "N,,, U,,,T T,theirs,, L,,, "]);
    assert_eq!(field(&sandbox.json("-r keep dict show D"), "KEY"), json!([1, 2, 3, 4, 6, 10, 11]));
}

#[test]
fn a_child_under_what_the_other_side_removed_is_a_conflict() {
    for (adder, remover, wanted) in [
        ("prod", "dev", ["A,a,1, B,b,,A C,c,3,A E,,,C F,,,E ", "A,a,1, B,b,,A "]),
        ("dev", "prod", ["A,a,1, B,b,,A ", "A,a,1, B,b,,A C,c,3,A E,,,C F,,,E "]),
    ] {
        let sandbox = Sandbox::delivered();
        sandbox.load(adder, "code,parent\nE,C\nF,E\n", "");
        sandbox.run(&format!("-r {remover} dict remove D C"));
        sandbox.build("");
        assert_eq!(kept_and_overwritten(&sandbox), wanted);
    }
}

#[test]
fn a_cycle_that_two_sides_make_together_stops_every_choice() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r dev dict set D B --under C", "-r prod dict set D C --under B"]);
    sandbox.build("");
    sandbox.exits(4, "-r prod update apply u.pefx --on-conflict overwrite").mentions(&["cycle"]);
}

#[test]
fn routes_through_a_test_repository_can_be_mixed() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["repo create test", "-r dev dict set D A size=2", "-r prod dict set D B NAME=own"]);
    sandbox.build("");
    sandbox.run_all(&[
        "-r test update apply u.pefx",
        "-r test update build D -o t.pefx",
        "-r prod update apply t.pefx",
        "-r dev dict set D A size=4",
    ]);
    sandbox.build("--since u.pefx");
    assert_eq!(counts(&sandbox.json("-r prod update apply u.pefx")), [0, 1, 0, 1, 0]);
    sandbox.exits(4, "-r prod update apply t.pefx").mentions(&["older"]);
    sandbox.run("-r prod update apply t.pefx --allow-older");
    assert_eq!(sandbox.export("prod"), "code,name,size,parent\nA,a,2,\nB,own,,A\nC,c,3,A\n");
}

#[test]
fn with_its_triggers_dropped_a_table_has_no_base() {
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "DROP TRIGGER _pp_update_1; UPDATE D SET NAME = 'unseen' WHERE code = 'A'");
    sandbox.exits(4, "-r prod update apply start.pefx").mentions(&["no base", "unseen"]);
}

#[test]
fn a_column_and_an_index_that_another_client_added_survive() {
    let sandbox = Sandbox::delivered();
    sandbox.edit(
        "prod",
        "ALTER TABLE D ADD COLUMN note TEXT; CREATE INDEX mine ON D (note); UPDATE D SET note = 'n' WHERE code = 'B'",
    );
    sandbox.run("-r dev dict set D B size=wide");
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.export("prod"), "code,name,size,parent,note\nA,a,1,,\nB,b,wide,A,n\nC,c,3,A,\n");
    sandbox.edit("prod", "DROP INDEX mine");
}

#[test]
fn a_mode_that_does_not_insert_never_takes_one_element_for_another() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod dict add D code=MINE", "-r dev dict add D code=THEIRS"]);
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx --batch-mode update-only --on-conflict overwrite");
    assert!(kept_and_overwritten(&sandbox).iter().all(|rows| rows.ends_with("THEIRS,,, MINE,,, ")));
    assert!(sandbox.client("prod").execute_batch("ALTER TABLE D DROP COLUMN size").is_err());
}
