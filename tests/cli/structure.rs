use serde_json::json;

use crate::sandbox::{START, Sandbox, counts, field};

fn versions(sandbox: &Sandbox, repository: &str) -> String {
    let sql = "SELECT NAME || ':' || substr(CAST(INDATE AS text), 3, 2) || '-' || substr(CAST(OUTDATE AS text), 3, 2) FROM D ORDER BY code, INDATE";
    sandbox.run(&format!("-r {repository} repo check"));
    sandbox.ask(repository, sql).unwrap()
}

fn dated() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,name\nA,a\nB,b\n", "--as-of 2020-01-01");
    sandbox.build("--update-sequence");
    sandbox.run("-r prod update apply u.pefx");
    sandbox
}

#[test]
fn an_element_changes_ends_and_comes_back() {
    let sandbox = dated();
    sandbox.load("dev", "code,name\nA,typo\n", "--as-of 2022-01-01 --prune");
    sandbox.run_all(&[
        "-r dev dict set D A NAME=a2 --as-of 2022-01-01",
        "-r dev dict add D code=B NAME=b2 --as-of 2024-01-01",
    ]);
    assert_eq!(versions(&sandbox, "dev"), "a:20-21 a2:22-99 b:20-21 b2:24-99");
    assert_eq!(sandbox.run("-r dev dict export D --as-of 2023-06-01"), "code,name\nA,a2\n");
    sandbox.exits(1, "-r dev dict set D A NAME=x --as-of 2021-01-01").mentions(&["2022-01-01"]);
    sandbox
        .exits(1, "-r dev sql --write `UPDATE D SET OUTDATE = '2030-01-01' WHERE VERSION > 0`")
        .mentions(&["overlap"]);
    sandbox.run("-r dev dict remove D B --as-of 2024-01-01");
    assert_eq!(versions(&sandbox, "dev"), "a:20-21 a2:22-99 b:20-21");
    sandbox.build("--since u.pefx");
    assert_eq!(counts(&sandbox.json("-r prod update apply u.pefx --batch-mode update-only")), [1, 2, 0, 0, 0]);
    assert_eq!(versions(&sandbox, "prod"), versions(&sandbox, "dev"));
    sandbox.run("-r prod undo");
    assert_eq!(versions(&sandbox, "prod"), "a:20-99 b:20-99");
}

#[test]
fn versions_of_one_element_conflict_and_colliding_numbers_are_renumbered() {
    let sandbox = dated();
    sandbox.run_all(&[
        "-r prod dict set D B NAME=own --as-of 2021-01-01",
        "-r dev dict set D A NAME=new --as-of 2022-01-01",
    ]);
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(versions(&sandbox, "prod"), "a:20-21 new:22-99 b:20-20 own:21-99");
    sandbox.run("-r dev dict set D B NAME=late --as-of 2023-01-01");
    sandbox.build("");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["1 conflict"]);
    for (choice, wanted) in [("keep", "b:20-20 own:21-99"), ("overwrite", "b:20-22 late:23-99")] {
        sandbox.run_all(&[
            &format!("-r prod repo backup {choice}"),
            &format!("-r {choice} update apply u.pefx --on-conflict {choice}"),
        ]);
        assert_eq!(versions(&sandbox, choice), format!("a:20-21 new:22-99 {wanted}"));
    }
}

#[test]
fn a_rename_keeps_the_targets_values_and_a_removal_asks_for_them() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&[
        "-r prod dict set D B size=7",
        "-r dev constraint add D Small `size < 10`",
        "-r dev dict attribute rename D size weight",
    ]);
    sandbox.build("--since start.pefx");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(field(&sandbox.json("-r prod dict show D"), "weight"), json!([1, 7, 3]));
    sandbox.write("heavy.csv", "code,weight\nA,2\nE,11\n");
    sandbox.exits(1, "-r prod dict import D heavy.csv").mentions(&["line 3", "element E", "Small"]);
    sandbox.exits(1, "-r dev dict attribute remove D weight").mentions(&["Small"]);
    sandbox.run_all(&["-r dev constraint remove D small", "-r dev dict attribute remove D weight"]);
    sandbox.build("");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["attribute weight"]);
    sandbox.exits(0, "-r prod update apply u.pefx --on-conflict overwrite").mentions(&["REMOVES", "3 values"]);
    sandbox.run_all(&["-r prod undo", "-r prod undo"]);
    assert_eq!(sandbox.export("prod"), START.replace("B,b,,A", "B,b,7,A"));
}

#[test]
fn a_constraint_that_the_targets_rows_break_shows_in_the_plan() {
    let sandbox = Sandbox::delivered();
    sandbox.exits(1, "-r dev constraint add D Typo `nmae <> ''`").mentions(&["nmae"]);
    sandbox.run_all(&["-r prod dict set D B NAME=итого", "-r dev constraint add D NoTotals `UPPER(NAME) <> 'ИТОГО'`"]);
    sandbox.build("");
    sandbox.exits(4, "-r prod update plan u.pefx").mentions(&["element B", "NoTotals"]);
}

#[test]
fn text_functions_count_characters() {
    let sandbox = Sandbox::new();
    for (call, wanted) in [
        ("substr('ёлка', -2)", json!("ка")),
        ("SUBSTR('ёлка', 0, 0.9)", json!(null)),
        ("INSTR('ааа', 'аа', 1, 2)", json!(2)),
        ("LPAD('ёлка', 2)", json!("ёл")),
        ("RPAD('я', 4, 'ab')", json!("яaba")),
        ("REPLACE(CONCAT3(CHR(1071), '-', 5), '-')", json!("Я5")),
        ("LENGTH(LTRIM(RTRIM(' яx', 'x')))", json!(1)),
    ] {
        assert_eq!(sandbox.json(&format!("-r dev sql `SELECT {call} AS v`")), json!([{"v": wanted}]), "{call}");
    }
}

#[test]
fn a_dimension_exports_what_it_imports() {
    let sandbox = Sandbox::new();
    sandbox.run_all(&[
        "-r dev dict create D --fact-dimension",
        "-r dev dict add D NAME=a",
        "-r dev dict add D NAME=b --under 1",
        "-r dev dict levels D --organize",
    ]);
    assert_eq!(sandbox.export("dev"), "KEY,NAME,ORDER,PARENT_KEY\n1,a,1,\n2,b,2,1\n");
    assert_eq!(sandbox.load("dev", sandbox.export("dev"), "--prune")["revision"], json!(null));
    assert_eq!(field(&sandbox.json("-r dev dict levels D"), "elements"), json!([1, 1]));
}
