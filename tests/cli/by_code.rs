//! Updates that are matched by code: the target's keys stay its own.

use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::{Sandbox, counts, field};

const KEYS: &str = "SELECT code, KEY FROM D ORDER BY ORD";

fn released(text: &str, options: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.release_text(1, text, options, "");
    sandbox.run("-r prod update apply u.pefx");
    sandbox
}

#[test]
fn keys_and_places_stay_and_new_elements_go_last() {
    let sandbox = released("code,name,parent\nA,a,\nB,b,A\nC,c,A\n", "Parent='parent'");
    sandbox.run_all(&["-r prod dict add D code=OWN --under B", "-r prod dict set D A ORD=9"]);
    sandbox.release_text(2, "code,name,parent\nN,n,M\nB,b,M\nM,m,\nA,a!,\n", "Parent='parent'", "");
    assert_eq!(counts(&sandbox.json("-r prod update apply u.pefx")), [2, 2, 1, 1, 0]);
    assert_eq!(
        sandbox.rows("prod", "SELECT code, KEY, PARENT_KEY FROM D ORDER BY ORD"),
        "B,2,6 OWN,4,2 A,1, N,5,6 M,6,"
    );
    assert_eq!(sandbox.json("-r prod sequence show"), json!({"value": 6}));

    sandbox.release_text(3, "code,name,parent\nB,b,\nC,back,\n", "Parent='parent'", "");
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod repo check"]);
    assert_eq!(sandbox.rows("prod", KEYS), "B,2 OWN,4 C,3");
}

#[test]
fn the_base_knows_an_element_that_the_target_recoded_or_added_again() {
    let sandbox = released("code,name\nA,a\nB,b\nC,c\n", "");
    sandbox.run_all(&[
        "-r prod dict set D A code=A1",
        "-r prod dict remove D B",
        "-r prod dict add D code=B NAME=b",
        "-r prod dict set D C code=C1",
    ]);
    sandbox.release_text(2, "code,name\nA,a2\nB,b2\nC1,c2\n", "", "");
    assert_eq!(counts(&sandbox.json("-r prod update apply u.pefx")), [0, 3, 0, 1, 0]);
    assert_eq!(sandbox.rows("prod", "SELECT KEY, code, NAME FROM D"), "1,A1,a2 3,C1,c2 4,B,b2");
}

#[test]
fn renames_are_taken_in_order_and_once() {
    let sandbox = released("code,name\nA,a\nB,b\nC,c\n", "");
    let swap = "<Rename From='A' To='T'/><Rename From='B' To='A'/><Rename From='T' To='B'/><Rename From='C' To='E'/>";
    sandbox.release_text(2, "code,name\nB,a\nA,b\nE,c\nC,new\n", "", swap);
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.rows("prod", KEYS), "B,1 A,2 E,3 C,4");
    sandbox.release_text(3, "code,name\nB,a\nA,b\nC,new\n", "", swap);
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.rows("prod", KEYS), "B,1 A,2 C,4");

    sandbox.release_text(
        4,
        "code,name\nB,a\nA,b\nC,new\n",
        "",
        &format!("{swap}<Rename From='X' To='Y'/><Rename From='A' To='B'/>"),
    );
    sandbox.exits(0, "-r prod update apply u.pefx").mentions(&["neither code is here", "both codes are here"]);
    assert_eq!(sandbox.rows("prod", KEYS), "B,1 A,2 C,4");
}

#[test]
fn a_renamed_key_column_and_an_emptied_one_change_nothing_else() {
    only_on_sqlite();
    let sandbox = released("code,size\nA,1\nB,2\n", "");
    sandbox.release_text(2, "iso,size\nB,\nA,\n", "", "");
    assert_eq!(counts(&sandbox.json("-r prod update apply u.pefx")), [0, 2, 0, 0, 0]);
    assert_eq!(sandbox.rows("prod", "SELECT KEY, iso FROM D ORDER BY KEY"), "1,A 2,B");
    assert_eq!(sandbox.rows("prod", "SELECT type FROM pragma_table_info('D') WHERE name = 'size'"), "INTEGER");
}

#[test]
fn time_says_which_release_is_older() {
    let sandbox = released("code,name\nA,1\n", "");
    sandbox.release_text(3, "code,name\nA,3\n", "", "");
    sandbox.run("-r prod update apply u.pefx");
    sandbox.release_text(2, "code,name\nA,2\n", "", "");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["older"]);
    sandbox.exits(2, "-r prod update apply u.pefx --match key").mentions(&["built from a file"]);
    sandbox.run_all(&["-r prod undo", "-r prod update apply u.pefx"]);
    assert_eq!(sandbox.export("prod"), "code,name\nA,2\n");
}

#[test]
fn an_object_that_was_removed_here_stays_so_until_its_file_changes() {
    let sandbox = released("code\nA\n", "");
    sandbox.run("-r prod object remove D");
    sandbox.release_text(2, "code\nA\n", "", "");
    sandbox.exits(0, "-r prod update apply u.pefx").mentions(&["stays so"]);
    sandbox.release_text(3, "code\nB\nA\n", "", "");
    sandbox.exits(4, "-r prod update apply u.pefx");
    sandbox.run("-r prod update apply u.pefx --on-conflict overwrite");
    assert_eq!(sandbox.rows("prod", KEYS), "B,2 A,1");
}

#[test]
fn a_delta_is_never_matched_by_code_and_a_range_is_never_left() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r dev dict add D code=N", "-r dev dict add D code=M", "-r prod sequence range 10 10"]);
    sandbox.exits(2, "-r dev update build D -o u.pefx --since start.pefx --match code");
    sandbox.build("--since start.pefx");
    sandbox.exits(2, "-r prod update apply u.pefx --match code").mentions(&["delta"]);
    sandbox.build("--match code");
    assert_eq!(field(&sandbox.json("update show u.pefx"), "match"), json!(["code"]));
    sandbox.exits(1, "-r prod update apply u.pefx").mentions(&["range"]);
    sandbox.run_all(&["-r prod sequence range 10 11", "-r prod update apply u.pefx"]);
    assert_eq!(sandbox.rows("prod", KEYS), "A,1 B,2 C,3 N,10 M,11");
}

#[test]
fn editions_of_a_dated_dictionary_add_to_its_history() {
    let versions = "SELECT KEY, code, NAME, INDATE, OUTDATE FROM D ORDER BY KEY, INDATE";
    let sandbox = released("code,name\nCZ,Czech Republic\nYU,Yugoslavia\nFR,France\n", "AsOf='1993-01-01'");
    sandbox.run("-r prod dict set D FR NAME=Francia --as-of 2000-01-01");
    for day in [2, 3] {
        sandbox.release_text(day, "code,name\nFR,France\nRS,Serbia\nCZ,Czechia\n", "AsOf='2016-07-01'", "");
        sandbox.run_all(&["-r prod update apply u.pefx", "-r prod repo check"]);
        assert_eq!(
            sandbox.rows("prod", versions),
            "1,CZ,Czech Republic,1993-01-01,2016-06-30 1,CZ,Czechia,2016-07-01,2999-12-31 2,YU,Yugoslavia,1993-01-01,2016-06-30 \
             3,FR,France,1993-01-01,1999-12-31 3,FR,Francia,2000-01-01,2999-12-31 5,RS,Serbia,2016-07-01,2999-12-31"
        );
    }
    sandbox.release_text(4, "code,name\nFR,France\n", "AsOf='2006-07-01'", "");
    sandbox.exits(4, "-r prod update apply u.pefx --on-conflict overwrite").mentions(&["2016-07-01", "correct AsOf"]);
    sandbox.release_text(4, "code,name\nFR,Gaul\nRS,Serbia\nCZ,Czechia\n", "AsOf='2020-01-01'", "");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["1 conflict in D"]);
    sandbox.run_all(&["-r prod update apply u.pefx --on-conflict overwrite", "-r prod repo check"]);
    assert_eq!(
        sandbox.rows("prod", "SELECT NAME, OUTDATE FROM D WHERE code = 'FR' ORDER BY INDATE"),
        "France,2019-12-31 Gaul,2999-12-31"
    );
}

#[test]
fn a_dated_dictionary_of_a_repository_is_matched_by_code_and_start() {
    let sandbox = Sandbox::new();
    sandbox.load("prod", "code,name\nB,b\nA,a\n", "--as-of 2000-01-01");
    sandbox.load("dev", "code,name\nA,a\nB,b\n", "--as-of 2000-01-01");
    for repository in ["prod", "dev"] {
        sandbox.run(&format!("-r {repository} dict set D B NAME=later --as-of 2010-01-01"));
    }
    sandbox.build("");
    assert_eq!(sandbox.json("-r prod update apply u.pefx --match code")["revision"], json!(null));
    sandbox.run("-r dev dict set D A NAME=later --as-of 2011-01-01");
    sandbox.build("");
    sandbox.run_all(&[
        "-r prod update apply u.pefx --match code",
        "-r prod repo check",
        "-r prod diff dev --exit-code",
    ]);
    assert_eq!(sandbox.rows("prod", "SELECT KEY, VERSION FROM D WHERE code = 'A' ORDER BY INDATE"), "2,4 2,0");
}

#[test]
fn a_dictionary_with_no_unique_key_goes_by_key_and_moves_none() {
    let sandbox = released("KEY,NAME,PARENT_KEY\n5,five,\n2,two,5\n", "");
    assert_eq!(sandbox.rows("prod", "SELECT KEY, NAME, PARENT_KEY FROM D ORDER BY ORD"), "5,five, 2,two,5");
    sandbox.run("-r prod dict add D NAME=own");
    sandbox.release_text(2, "KEY,NAME,PARENT_KEY\n5,five,\n6,six,\n", "", "");
    sandbox.exits(4, "-r prod update apply u.pefx --on-conflict overwrite").mentions(&["KEY 6"]);
}

#[test]
fn observations_merge_one_by_one_as_one_revision() {
    let sandbox = Sandbox::new();
    let apply = |day, text: &str, exit, options: &str| {
        sandbox.write("s.csv", format!("c,y,v,u\n{text}"));
        sandbox.release("u", day, "<Series Path='S' File='s.csv' Series='c' Date='y' Value='v' Unit='u'/>");
        sandbox.exits(exit, &format!("-r prod update apply u.pefx {options}"))
    };
    let load = |text: &str| {
        sandbox.write("own.csv", format!("c,y,v\n{text}"));
        sandbox.run("-r prod series import S own.csv --series c --date y --value v");
    };
    let shown = || sandbox.run("-r prod series show S --format csv").replace("-01-01", "").replace('\n', " ");
    apply(1, "A,2020,1,kg\nB,2020,2,t\nC,2020,3,t\n", 0, "");
    load("B,2020,20\nOWN,2020,7\n");
    for day in [2, 3] {
        apply(day, "N,2020,5,m\nB,2020,2,kg\nB,2021,4,kg\nA,2020,1.5,kg\n", 0, "");
        assert_eq!(shown(), "MNEMO,DT,VL A,2020,1.5 B,2020,20 B,2021,4 N,2020,5 OWN,2020,7 ");
        assert_eq!(field(&sandbox.json("-r prod series list S"), "unit"), json!(["kg", "kg", "m", null]));
        assert_eq!(field(&sandbox.json("-r prod series revisions S"), "KEY"), json!([1, 2, 3]));
    }
    assert_eq!(
        field(&sandbox.json("-r prod status"), "element"),
        json!(["OWN", "B|2020-01-01|-1", "OWN|2020-01-01|-1"])
    );
    apply(4, "B,2020,9,kg\n", 4, "").mentions(&["1 conflict", "B|2020-01-01"]);
    apply(4, "B,2020-01,9,kg\nB,2020-02,9,kg\n", 4, "--on-conflict keep").mentions(&["two frequencies"]);
    apply(4, "B,2020,9,kg\n", 0, "--on-conflict keep --batch-mode update-insert");
    assert_eq!(shown(), "MNEMO,DT,VL A,2020,1.5 B,2020,20 B,2021,4 N,2020,5 OWN,2020,7 ");
    apply(5, "B,2020,9,kg\n", 0, "");
    assert_eq!(shown(), "MNEMO,DT,VL B,2020,20 OWN,2020,7 ");
    apply(6, "B,2020,9,kg\n", 0, "--batch-mode override --on-conflict overwrite");
    assert_eq!(field(&sandbox.json("-r prod series list S"), "MNEMO"), json!(["B"]));
    sandbox.run_all(&["-r prod status --exit-code", "-r prod undo", "-r prod repo check"]);
    assert_eq!(shown(), "MNEMO,DT,VL B,2020,20 OWN,2020,7 ");
}

#[test]
fn a_night_takes_an_update_by_code_or_says_what_moved() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod dict add D code=OWN", "-r dev dict add D code=NEW", "-r prod repo backup other"]);
    sandbox.write("drop/cfgconfig.xml", "<Start><Log File='../night.log'/></Start>");
    sandbox.run_all(&["-r dev update build D -o drop/u.pefx", "-r other cfg run drop --match code"]);
    assert_eq!(sandbox.rows("other", KEYS), "A,1 B,2 C,3 OWN,4 NEW,5");

    let moves = "D: OWN moves from KEY 4 to KEY 5";
    assert!(sandbox.run("-r prod cfg plan drop --on-conflict keep --format csv").contains(moves));
    let moved = json!([{"object": "D", "element": "OWN", "old": 4, "new": 5}]);
    assert_eq!(sandbox.json("-r prod cfg run drop --on-conflict keep")["moved"], moved);
    assert!(String::from_utf8(sandbox.read("night.log")).unwrap().contains(moves));
    sandbox.run("-r prod undo");
    assert!(sandbox.run("-r prod history --revision 4 --format csv").contains("D,4,OWN,move,KEY,,5,4"));
}

#[test]
fn keys_survive_an_undo_a_skipped_removal_and_a_step_back() {
    let sandbox = released("code,name\nA,a\nB,b\n", "");
    sandbox.shell("cp u.pefx first.pefx");
    sandbox.release_text(3, "code,name\nB,a\nN,n\n", "", "<Rename From='A' To='B'/>");
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod undo", "-r prod update apply u.pefx"]);
    assert_eq!(sandbox.rows("prod", KEYS), "B,1 N,3");
    sandbox.run("-r prod update apply first.pefx --allow-older");
    assert_eq!(sandbox.rows("prod", KEYS), "A,1 B,2");
    sandbox.release_text(1, "code,name\nA,a\n", "", "");
    sandbox.exits(0, "-r prod update plan u.pefx").mentions(&["same second"]);
}

#[test]
fn an_excerpt_leaves_the_rows_and_columns_that_it_lacks() {
    let sandbox = released("code,name,parent,size\nA,a,,1\nB,b,A,2\n", "Parent='parent'");
    sandbox.release_text(2, "code,size\nB,3\n", "Prune='false'", "");
    sandbox.exits(2, "-r prod update apply u.pefx --batch-mode sync");
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod status --exit-code"]);
    assert_eq!(sandbox.export("prod"), "code,name,parent,size\nA,a,,1\nB,b,A,3\n");

    for (day, row) in [(3, "1,USD,ECB"), (4, "2,USD,ECB"), (5, "2,USD,ECB")] {
        sandbox.write("t.csv", format!("day,currency,source\n{row}\n"));
        sandbox.release("u", day, "<Table Path='T' File='t.csv' Prune='false'/>");
        sandbox.run("-r prod update apply u.pefx");
    }
    assert_eq!(sandbox.rows("prod", "SELECT day FROM T"), "1 2");
}

#[test]
fn a_plan_counts_observations_and_names_them() {
    let sandbox = Sandbox::new();
    for (day, text, command) in [(1, "A,2020,1\nA,2021,2\n", "apply"), (2, "A,2020,5\n", "plan")] {
        sandbox.write("s.csv", format!("c,y,v\n{text}"));
        sandbox.release("u", day, "<Series Path='S' File='s.csv' Series='c' Date='y' Value='v'/>");
        sandbox.run(&format!("-r prod update {command} u.pefx"));
    }
    let plan = sandbox.json("-r prod update plan u.pefx --rows");
    let values = plan["objects"].as_array().unwrap().iter().find(|entry| entry["object"] == "S/Values_S");
    assert_eq!(counts(&json!({"objects": [values]})), [0, 1, 1, 0, 0]);
    assert_eq!(plan["rows"][1]["element"], json!("A|2021-01-01|-1"));
}
