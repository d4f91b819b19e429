use serde_json::json;

use crate::engine::only_on_sqlite;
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
    only_on_sqlite();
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
    only_on_sqlite();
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
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod dict add D code=MINE", "-r dev dict add D code=THEIRS"]);
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx --batch-mode update-only --on-conflict overwrite");
    assert!(kept_and_overwritten(&sandbox).iter().all(|rows| rows.ends_with("THEIRS,,, MINE,,, ")));
    assert!(sandbox.client("prod").execute_batch("ALTER TABLE D DROP COLUMN size").is_err());
}

#[test]
fn two_sources_merge_from_their_common_state_and_one_may_lag_in_an_object() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r dev dict import E in.csv", "-r dev update build D E -o both.pefx", "repo create bob"]);
    sandbox.run_all(&["-r prod update apply both.pefx", "-r bob update apply both.pefx"]);
    sandbox.run_all(&[
        "-r dev dict set D A NAME=alice",
        "-r dev dict set E A NAME=alice",
        "-r bob dict set D B NAME=bob",
    ]);
    for (second, repository) in [(1, "dev"), (2, "bob")] {
        sandbox.run(&format!("SOURCE_DATE_EPOCH={second} -r {repository} update build D E -o {repository}.pefx"));
        sandbox.run(&format!("-r prod update apply {repository}.pefx"));
    }
    sandbox.run_all(&["-r prod history prune --keep 0", "-r dev dict set D C NAME=again"]);
    sandbox.build("--since dev.pefx");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.rows("prod", "SELECT NAME FROM D UNION ALL SELECT NAME FROM E"), "alice bob again alice b c");
    sandbox.exits(4, "-r prod update apply both.pefx").mentions(&["older"]);
}

#[test]
fn an_update_applies_again_after_an_undo_and_twice_in_a_narrow_mode() {
    let sandbox = Sandbox::new();
    sandbox.load("prod", "code,name\nA,a\n", "");
    sandbox.load("dev", "code,name\nA,a\nB,b\n", "");
    sandbox.build("");
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod undo", "-r prod update apply u.pefx"]);
    sandbox.load("dev", "code,name\nA,new\nC,c\n", "--prune");
    sandbox.build("--batch-mode insert-only");
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod update apply u.pefx"]);
    assert_eq!(sandbox.export("prod"), "code,name\nA,a\nB,b\nC,c\n");
}

#[test]
fn a_code_that_one_side_added_again_and_the_other_changed_takes_a_choice() {
    for (again, other, choice, wanted) in [
        ("dev", "prod", "keep", "3,changed"),
        ("dev", "prod", "overwrite", "4,again"),
        ("prod", "dev", "keep", "4,again"),
        ("prod", "dev", "overwrite", "3,changed"),
    ] {
        let sandbox = Sandbox::delivered();
        sandbox.run(&format!("-r {again} dict remove D C"));
        sandbox.run(&format!("-r {again} dict add D code=C NAME=again"));
        sandbox.run(&format!("-r {other} dict set D C NAME=changed"));
        sandbox.build("");
        sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["1 conflict", "again under KEY 4"]);
        sandbox
            .run_all(&[&format!("-r prod update apply u.pefx --on-conflict {choice}"), "-r prod update apply u.pefx"]);
        assert_eq!(sandbox.rows("prod", "SELECT KEY, NAME FROM D WHERE code = 'C'"), wanted, "{again} {choice}");
    }
}

#[test]
fn an_edit_of_a_dropped_attribute_is_a_conflict_in_any_later_update() {
    for options in ["", "--since u.pefx", "--match code"] {
        let sandbox = Sandbox::delivered();
        sandbox.build("");
        sandbox.run_all(&["-r prod dict attribute remove D size", "-r dev dict add D code=N size=7"]);
        for (size, exit) in [(1, 0), (2, 4), (2, 0), (3, 4)] {
            sandbox.run(&format!("-r dev dict set D A size={size}"));
            sandbox.build(options);
            assert_eq!(sandbox.exits(exit, "-r prod update plan u.pefx").err.contains("attribute size"), exit == 4);
            sandbox.run(&format!(
                "-r prod update apply u.pefx --on-conflict {}",
                if size == 3 { "overwrite" } else { "keep" }
            ));
        }
        assert_eq!(sandbox.rows("prod", "SELECT code, size FROM D"), "A,3 B, C,3 N,7", "{options}");
    }
}

#[test]
fn no_change_of_type_rounds_in_silence() {
    const LONG: &str = "9007199254740993";
    for (long, real) in [("prod", "dev"), ("dev", "prod")] {
        let sandbox = Sandbox::delivered();
        sandbox.run_all(&[&format!("-r {long} dict set D A size={LONG}"), &format!("-r {real} dict set D C size=2.5")]);
        sandbox.build("");
        let before = sandbox.export("prod");
        sandbox.exits(0, "-r prod update apply u.pefx").mentions(&["becomes text"]);
        assert_eq!(sandbox.rows("prod", "SELECT size FROM D WHERE size IS NOT NULL"), format!("{LONG} 2.5"));
        sandbox.run("-r prod undo");
        assert_eq!(sandbox.export("prod"), before);
    }
    let sandbox = Sandbox::new();
    sandbox.load("dev", format!("code,n\nA,{LONG}\n"), "");
    sandbox.write("b.csv", "code,n\nB,1\n");
    sandbox.exits(0, "-r dev dict import D b.csv --type n=real").mentions(&["is rounded"]);
    sandbox.exits(0, &format!("-r dev dict set D B n={LONG} --dry-run")).mentions(&["is rounded"]);
    sandbox.run("-r dev undo");
    assert_eq!(sandbox.export("dev"), format!("code,n\nA,{LONG}\n"));
    sandbox.exits(0, "-r prod dict import D in.csv --type n=real").mentions(&[LONG, "is rounded"]);
    sandbox.write("s.csv", format!("y,v\n2020,{LONG}\n"));
    sandbox.exits(0, "-r dev series import S s.csv --mnemo X --date y --value v").mentions(&["line 2", "is rounded"]);
}

#[test]
fn a_range_holds_whatever_keys_arrive() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r dev sequence range 1 99", "-r prod sequence range 100 101", "-r prod dict add D code=P"]);
    sandbox.run_all(&[
        "-r prod update build D -o back.pefx --update-sequence",
        "-r dev update apply back.pefx",
        "-r dev dict add D code=N",
    ]);
    assert_eq!(sandbox.json("-r dev sequence show"), serde_json::json!({"value": 4, "from": 1, "to": 99}));
    sandbox.exits(1, "-r dev sql --write `INSERT INTO D (code) VALUES ('S')`").mentions(&["outside"]);
    sandbox.run("-r prod dict add D code=Q");
    sandbox.exits(1, "-r prod dict add D code=R").mentions(&["range"]);
    sandbox.exits(2, "-r prod sequence range 9 1");
}

#[test]
fn a_conflict_is_a_row_however_many_cells_it_has() {
    let sandbox = Sandbox::new();
    let text = |value: &str| String::from_iter((0..30).map(|n| format!("C{n},{value},{value}\n")));
    sandbox.load("dev", format!("code,x,y\n{}", text("a")), "");
    sandbox.load("prod", format!("code,x,y\n{}", text("b")), "");
    sandbox.build("");
    let stopped = sandbox.exits(4, "-r prod update apply u.pefx");
    stopped.mentions(&["30 conflicts in D", "and 10 more"]);
    assert_eq!(stopped.out, "");
}
