//! Policies, targets, held updates and the logs of the morning after.

use serde_json::json;

use crate::sandbox::{START, Sandbox, field};

#[test]
fn a_policy_is_checked_audited_and_an_administrators() {
    let sandbox = Sandbox::new();
    sandbox.exits(2, "-r prod policy set max-delete 5").mentions(&["max-deletes"]);
    for wrong in ["max-deletes 101%", "max-deletes -1", "max-deletes NaN%", "signed-scripts maybe", "name A,B"] {
        sandbox.exits(2, &format!("-r prod policy set {wrong}")).mentions(&[wrong.split(' ').next().unwrap()]);
    }
    sandbox.run_all(&[
        "-r prod policy set name OLD",
        "-r prod repo backup old",
        "-r prod policy set name PROD",
        "-r prod repo restore old",
    ]);
    assert_eq!(sandbox.json("-r prod policy list"), json!([{"name": "name", "value": "PROD"}]));
    sandbox.run("-r prod policy unset name");
    assert_eq!(
        field(&sandbox.json("-r prod audit"), "detail"),
        json!(["name (it was PROD)", "old", "name PROD (it was OLD)", "name OLD"])
    );
    sandbox.run_all(&[
        "PPUTIL_NEW_PASSWORD=a -r prod user add a",
        "PPUTIL_PASSWORD=a PPUTIL_NEW_PASSWORD=b -r prod -u a user add b",
    ]);
    sandbox.exits(5, "PPUTIL_PASSWORD=b -r prod -u b policy set name X");
    sandbox.exits(5, "PPUTIL_PASSWORD=b -r prod -u b update apply none.pefx");
    assert_eq!(field(&sandbox.json("PPUTIL_PASSWORD=b -r prod -u b update log"), "outcome"), json!(["refused"]));
}

#[test]
fn an_update_is_bound_to_its_targets_and_time_and_every_attempt_is_logged() {
    let sandbox = Sandbox::delivered();
    sandbox.run("-r dev dict set D A size=5");
    sandbox.exits(1, "-r dev update build D -o u.pefx --expires 2020-01-01").mentions(&["before it is made"]);
    sandbox.run("SOURCE_DATE_EPOCH=1 -r dev update build D -o late.pefx --expires 2020-01-01");
    sandbox.exits(5, "-r prod update apply late.pefx").mentions(&["expired at 2020-01-01T23:59:59Z"]);
    sandbox.build("--target TEST,Prod --expires 2999-01-01");
    assert!(sandbox.shell("unzip -p u.pefx update.xml").contains("Format=\"2\""));
    sandbox.exits(5, "-r prod update plan u.pefx").mentions(&["TEST,Prod", "has no name"]);
    sandbox.run_all(&["-r prod policy set name PROD", "-r prod dict set D A size=6"]);
    sandbox.exits(4, "-r prod update apply u.pefx");
    assert_eq!(sandbox.json("-r prod update log")[0]["next"], "pputil update plan u.pefx");
    sandbox.exits(1, "-r prod update apply prod");
    sandbox.run_all(&["-r prod update apply u.pefx --on-conflict overwrite", "-r prod update apply u.pefx"]);
    let log = sandbox.json("-r prod update log");
    assert_eq!(field(&log, "outcome"), json!(["unchanged", "applied", "failed", "conflict", "refused", "applied"]));
    assert_eq!(field(&log, "revision"), json!([null, 3, null, null, null, 1]));
}

#[test]
fn a_removal_and_a_replay_are_judged_by_their_times() {
    let sandbox = Sandbox::new();
    sandbox.release("early", 1, "<Remove Path='D'/>");
    sandbox.release("late", 3, "<Remove Path='D'/>");
    sandbox.load("dev", START, "");
    sandbox.run_all(&["SOURCE_DATE_EPOCH=259200 -r dev update build D -o u.pefx", "-r prod update apply u.pefx"]);
    sandbox.exits(4, "-r prod update apply early.pefx").mentions(&["removes D", "older"]);
    sandbox.run("-r prod update apply late.pefx");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["older"]);
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.export("prod"), START);
}

#[test]
fn the_limit_on_deletes_holds_for_every_kind_of_object() {
    let sandbox = Sandbox::new();
    sandbox.write("all.csv", "code,v\n2001,1\n2002,2\n2003,3\n2004,4\n");
    sandbox.write("cut.csv", "code,v\n2001,1\n");
    sandbox.run("-r prod policy set max-deletes 50%");
    for (day, import) in (1..).zip([
        "dict import X FILE --prune",
        "dict import X FILE --prune --as-of YEAR-01-01",
        "table import X FILE --key code",
        "table import X FILE",
        "series import X FILE --mnemo S --date code --value v --prune",
    ]) {
        let name = format!("X{day}");
        let line = |repository: &str, file: &str, year| {
            let place =
                if import.starts_with("table") && file == "cut.csv" { format!("{name}/all") } else { name.clone() };
            format!("-r {repository} {}", import.replace('X', &place).replace("FILE", file).replace("YEAR", year))
        };
        let deliver = |exit, options: &str| {
            sandbox.run(&format!("-r dev update build {name} -o u.pefx"));
            sandbox.exits(exit, &format!("-r prod update apply u.pefx --update-sequence {options}"))
        };
        sandbox.run(&line("dev", "all.csv", "2020"));
        deliver(0, "");
        sandbox.exits(4, &line("prod", "cut.csv", "2021")).mentions(&["would lose 3 of its 4", "--max-deletes 3"]);
        sandbox.run(&line("dev", "cut.csv", "2021"));
        deliver(4, "").mentions(&["would lose 3 of its 4"]);
        deliver(4, "--max-deletes 2");
        deliver(0, "--max-deletes 75%");
    }
    for step in ["<Sql>DELETE FROM X1</Sql>", "<Remove Path='X1'/>", "<Remove Path='X5'/>"] {
        sandbox.release("u", 49_000, step);
        sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["max-deletes allows 50%"]);
    }
}

#[test]
fn an_undone_update_is_held_and_a_rolled_back_one_is_not() {
    let sandbox = Sandbox::delivered();
    sandbox.write(
        "drop/cfgconfig.xml",
        "<Start><After><File Path='false'><Code Value='1' Break='Y'/></File></After></Start>",
    );
    sandbox.run_all(&["-r dev dict set D A size=666", "-r dev update build D -o drop/u.pefx"]);
    sandbox.exits(1, "-r prod cfg run drop");
    sandbox.write("drop/cfgconfig.xml", "<Start/>");
    sandbox.run("-r prod cfg run drop");
    sandbox.edit("prod", "UPDATE D SET NAME = 'ours' WHERE code = 'A'");
    sandbox.exits(0, "-r prod undo --dry-run").mentions(&["is no update", "undo --update"]);
    assert_eq!(sandbox.json("-r prod undo --update u.pefx")["undid"], 4);
    for command in ["check", "run"] {
        sandbox.exits(3, &format!("-r prod -q cfg {command} drop")).mentions(&["u.pefx is held back"]);
    }
    assert_eq!(sandbox.rows("prod", "SELECT NAME, size FROM D WHERE code = 'A'"), "ours,1");
    let run = &sandbox.json("-r prod cfg history")[0];
    assert_eq!((&run["held"], &sandbox.json("-r prod update log")[0]["held"]), (&json!(["u.pefx"]), &json!(true)));
    sandbox.shell(run["next"][0].as_str().unwrap());
    assert_eq!(sandbox.json("-r prod cfg run drop")["passed_over"], 1);
}

#[test]
fn an_undo_takes_a_choice_for_a_cell_that_has_changed_again() {
    for (choice, wanted) in [("keep", "a,7"), ("overwrite", "a,1")] {
        let sandbox = Sandbox::delivered();
        sandbox.run("-r dev dict set D A size=5 NAME=new");
        sandbox.build("");
        sandbox.run_all(&["-r prod update apply u.pefx", "-r prod dict set D A size=7"]);
        sandbox.exits(4, "-r prod undo --update").mentions(&["--on-conflict keep"]);
        sandbox.run(&format!("-r prod undo --update u.pefx --on-conflict {choice}"));
        assert_eq!(sandbox.rows("prod", "SELECT NAME, size FROM D WHERE code = 'A'"), wanted);
    }
}

#[test]
fn updates_out_of_order_are_announced_and_hidden_files_are_none() {
    let sandbox = Sandbox::delivered();
    for number in [9, 10] {
        sandbox.run_all(&[
            &format!("-r dev dict set D A size={number}"),
            &format!("-r dev update build D -o r{number}.pefx"),
        ]);
    }
    sandbox.shell(
        "mkdir drop; mv r*.pefx drop; echo '<Start/>' > drop/cfgconfig.xml; touch drop/._r9.pefx 'drop/~$r9.pefx'",
    );
    let stopped = sandbox.exits(4, "-r prod cfg run drop");
    stopped.mentions(&["warning: r10.pefx comes before r9.pefx", "hint: r10.pefx"]);
    assert!(!stopped.err.contains("--allow-older"));
    assert_eq!(field(&sandbox.json("-r prod update log"), "outcome"), json!(["conflict", "failed", "applied"]));
}

#[test]
fn a_step_that_cannot_be_sql_fails_the_build() {
    let sandbox = Sandbox::empty();
    for (sql, word) in [
        ("UPDTE D SET a = 1", "UPDTE"),
        ("UPDATE D SET a = 1; DELETE FROM D WHER a = 1", "syntax error"),
        ("UPDATE D SET a = 'open", "unrecognized token"),
        ("DELETE FROM D WHERE a < 1", "&lt;"),
        ("DELETE FROM D WHERE a <b AND c> 1", "&lt;"),
        ("DELETE FROM D WHERE a <> 1", "&lt;"),
    ] {
        sandbox.write("m.xml", format!("<Update>\n<Sql>{sql}</Sql></Update>"));
        sandbox.exits(1, "update build --manifest m.xml -o u.pefx").mentions(&["line 2", word]);
    }
}

#[cfg(unix)]
#[test]
fn a_verdict_outlives_its_pipe_and_an_update_its_backslashes() {
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "UPDATE D SET PARENT_KEY = 99");
    assert_eq!(sandbox.shell("exec 3> >(:); wait $!; pputil -r prod repo check >&3 || echo $?"), "3\n");
    let (mut zipped, name) = (sandbox.read("start.pefx"), b"rows/1.zst");
    while let Some(at) = zipped.windows(name.len()).position(|window| window == name) {
        zipped[at + 4] = b'\\';
    }
    sandbox.write("windows.pefx", zipped);
    sandbox.run("update verify windows.pefx");
}
