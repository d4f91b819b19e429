//! `--layout platform`.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use crate::platform_file::*;
use crate::sandbox::{Sandbox, field};

const KEEP: &str = "update apply p.pefx --keep-unsupported";

fn with_application() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.platform(1, &[application("first")]);
    sandbox.run(&format!("-r dev {KEEP}"));
    sandbox
}

fn back(names: &str) -> String {
    format!("-r dev update build {names} -o back.pefx --layout platform")
}

#[test]
fn an_update_comes_back_byte_for_byte_from_a_repository_further_on() {
    let sandbox = with_application();
    sandbox.run_all(&[
        "-r dev update build APP -o on.pefx",
        "-r prod update apply on.pefx",
        "-r prod update build APP -o back.pefx --layout platform",
    ]);
    assert_eq!(sandbox.unpack("back.pefx"), sandbox.unpack("p.pefx"));
}

#[test]
fn what_was_edited_here_is_written() {
    let sandbox = with_application();
    sandbox
        .write("job.fore", "Sub Main; Var a: Array[1] Of Integer; Begin Debug.WriteLine(a[a[0]]>0); End Sub Main;\n");
    sandbox.run_all(&[
        "-r dev dict set GOODS 2 `NAME=Столы & <стулья> 𝄞`",
        "-r dev dict add FACTS `NAME=\"new\" & <more>`",
        "-r dev unit save JOB job.fore --references Db",
        "-r dev query save TOTALS --sql `SELECT count(*) AS n FROM t2`",
        "-r dev constraint add GOODS named `NAME <> ''`",
        "-r dev object rename SALES APP/SOLD",
        "-r dev sql --write `DELETE FROM \"APP/SOLD\" WHERE \"GOOD\" = 2`",
    ]);
    sandbox
        .exits(0, &back("APP --comment Fixed"))
        .mentions(&["without the constraints", "APP/SOLD is written as APP/SALES"]);
    sandbox.run("-r prod update apply back.pefx --keep-unsupported");
    for line in ["dict export GOODS", "dict export FACTS", "unit show JOB --format json", "query run TOTALS"] {
        assert_eq!(sandbox.run(&format!("-r prod {line}")), sandbox.run(&format!("-r dev {line}")));
    }
    assert_eq!(sandbox.run("-r prod table export SALES"), "GOOD,SM,SOLD\n1,2.5,2023-03-15\n");
    assert_eq!(sandbox.json("update verify back.pefx")["comment"], json!("Fixed"));
}

#[test]
fn a_part_names_what_it_lacks_or_brings_it() {
    let sandbox = with_application();
    sandbox.run(&back("CUBE"));
    let rows = sandbox.json("update show back.pefx");
    assert_eq!(field(&rows, "object"), json!(["APP/CUBE", "APP/CUBE/FACTS", "APP/CUBE/ROWS"]));
    assert_eq!(
        rows[0]["depends_on"],
        json!("GOODS (MDM dictionary, not in the update), SALES (table, not in the update)")
    );
    sandbox.run(&back("FACTS"));
    assert_eq!(field(&sandbox.json("update show back.pefx"), "object"), json!(["APP/CUBE/FACTS"]));
    sandbox.run(&back("REPORT --with-dependencies --part metadata --batch-mode insert-only"));
    let rows = sandbox.json("update show back.pefx");
    assert_eq!(
        field(&rows, "class"),
        json!(["dictionary", "table", "cube", "dimension", "cube's dimension", "regular report"])
    );
    assert_eq!((&rows[0]["part"], &rows[0]["batch_mode"]), (&json!("metadata"), &json!("insert-only")));

    sandbox.run_all(&["-r prod update apply back.pefx --keep-unsupported", "-r prod dict add GOODS NAME=own"]);
    let line = "-r prod update build GOODS -o own.pefx --layout platform";
    sandbox.exits(0, line).mentions(&["came with no rows"]);
    sandbox.run(&format!("{line} --part data-metadata"));
    assert_eq!(field(&sandbox.json("update show own.pefx"), "rows"), json!([1]));
}

#[test]
fn objects_of_several_updates_become_one_with_dependencies_first() {
    let sandbox = with_application();
    sandbox.platform(
        2,
        &[folder(1, "APP", [object(8, "REPORT", 2562, "second").needing(&[5]), object(11, "MAP", 3330, "")])],
    );
    sandbox.run_all(&[&format!("-r dev {KEEP}"), &back("APP"), "-r prod update apply back.pefx --keep-unsupported"]);
    assert_eq!(sandbox.run("-r prod diff dev --exit-code"), "No differences from dev\n");
    let rows = sandbox.json("update show back.pefx");
    let place = |path: &str| rows.as_array().unwrap().iter().position(|row| row["object"] == path).unwrap();
    assert!(place("APP/GOODS") < place("APP/CUBE") && place("APP/CUBE") < place("APP/REPORT"));
    assert_eq!(rows[0]["made"], json!("2024-01-02T12:00:00"));

    sandbox.platform(3, &[folder(1, "MOVED", [object(11, "MAP", 3330, "")])]);
    sandbox.run(&format!("-r dev {KEEP}"));
    sandbox.exits(0, &back("APP MOVED")).mentions(&["what is in APP is written in MOVED"]);
    let paths = field(&sandbox.json("update show back.pefx"), "object");
    assert!(
        paths.as_array().unwrap().iter().all(|path| path.as_str().unwrap().starts_with("MOVED/"))
            && paths[8].is_string()
    );

    sandbox.platform(4, &[folder(1, "MOVED", [object(11, "OTHER", 3330, "")])]);
    sandbox.run(&format!("-r dev {KEEP}"));
    sandbox.exits(1, &back("MOVED")).mentions(&["both have the key 11"]);
}

#[test]
fn what_has_no_place_in_the_layout_is_named_and_no_file_is_left() {
    let sandbox = with_application();
    for (line, problem) in [
        ("dict create APP/MINE", "APP/MINE: it did not come from the platform"),
        ("dict add GOODS NAME=child --under 1", "APP/GOODS: row 3 has a PARENT_KEY"),
        ("dict attribute add GOODS SIZE", "APP/GOODS: the attribute SIZE was added"),
        ("sql --write `UPDATE \"APP/SALES\" SET \"GOOD\" = 3000000000`", "APP/SALES: GOOD of row 1 is 3000000000"),
    ] {
        sandbox.run(&format!("-r dev {line}"));
        sandbox.exits(1, &back("APP")).mentions(&[problem]);
        assert!(!sandbox.path("back.pefx").exists());
        sandbox.run("-r dev undo");
    }
    sandbox.exits(2, &back("APP --since 1")).mentions(&["no place for --since"]);
}

#[test]
fn a_cube_that_stayed_behind_is_written_with_its_facts() {
    let sandbox = with_application();
    sandbox.platform(2, &[folder(1, "NEXT", [object(5, "CUBE", 1281, "").holding([facts(6, "later")])])]);
    sandbox.exits(3, "-r dev update apply p.pefx --skip-unsupported");
    sandbox.run(&back("APP/CUBE NEXT"));
    assert_eq!(
        field(&sandbox.json("update show back.pefx"), "object"),
        json!(["NEXT/CUBE", "NEXT/CUBE/FACTS", "NEXT/CUBE/ROWS"])
    );
}

#[test]
fn what_the_platform_may_not_take_is_written_with_a_warning() {
    let sandbox = with_application();
    let fields = "<T><FC><F I=\"A\" T=\"1\" S=\"2\"/><F I=\"B\" T=\"3\" S=\"3\" P=\"1\"/></FC></T>";
    let xml = format!("<ALL><OBJECT><R><O>{fields}</O></R></OBJECT></ALL>");
    let sized = table(30, "SIZED", &[("A", 1), ("B", 3)], &[[text("юг"), double(-99.9)].concat()]).entry("xml", xml);
    sandbox.platform(2, &[folder(1, "APP", [sized])]);
    sandbox.write("u.fore", "Sub Main; Begin End Sub Main;");
    sandbox.run_all(&[&format!("-r dev {KEEP}"), "-r dev unit save MINE u.fore"]);
    assert_eq!(sandbox.exits(0, &back("APP")).err, "");
    for (line, doubt) in [
        ("dict set GOODS 1 ORD=9", "APP/GOODS is written without the order"),
        ("unit save JOB u.fore --references MINE", "APP/JOB: it refers to MINE"),
        ("query save TOTALS --sql `SELECT 1 AS n FROM \"APP/GOODS\"`", "names APP/GOODS, which is T2"),
        ("sql --write `UPDATE \"APP/SIZED\" SET \"A\" = 'abc'`", "A of row 1 is past the size of 2"),
        ("sql --write `UPDATE \"APP/SIZED\" SET \"B\" = 100`", "B of row 1 is past the size of 3"),
    ] {
        sandbox.run(&format!("-r dev {line}"));
        sandbox.exits(0, &back("APP")).mentions(&[doubt]);
        sandbox.run("-r dev undo");
    }
}

fn row() -> impl Strategy<Value = Vec<u8>> {
    let or_null = |cell: BoxedStrategy<Vec<u8>>| prop_oneof![1 => Just(NULL.to_vec()), 4 => cell];
    let cells = [
        "[^\0]{0,6}".prop_map(|value| text(&value)).boxed(),
        any::<i32>().prop_map(int).boxed(),
        proptest::num::f64::NORMAL.prop_map(double).boxed(),
        (1..900_000).prop_map(|eighths| day(f64::from(eighths) / 8.0)).boxed(),
        proptest::collection::vec(any::<u8>(), 0..4).prop_map(|value| bytes(&value)).boxed(),
        any::<bool>().prop_map(flag).boxed(),
    ];
    cells.map(or_null).prop_map(|cells| cells.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 8, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_rows_come_back_as_the_same_bytes(rows in proptest::collection::vec(row(), 0..20)) {
        let sandbox = Sandbox::new();
        sandbox.platform(1, &[table(1, "T", &[("A", 1), ("B", 2), ("C", 3), ("D", 4), ("E", 5), ("F", 6)], &rows)]);
        sandbox.run_all(&[&format!("-r dev {KEEP}"), &back("T")]);
        prop_assert_eq!(sandbox.unpack("back.pefx"), sandbox.unpack("p.pefx"));
    }
}
