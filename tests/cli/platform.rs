//! Updates that the platform made.

use serde_json::json;

use crate::platform_file::*;
use crate::sandbox::{Sandbox, field};

const KEEP: &str = "update apply p.pefx --keep-unsupported";
const ALL: &str = "APP/CUBE,foreign APP/CUBE/FACTS,dimension APP/CUBE/ROWS,foreign APP/GOODS,dictionary APP/JOB,unit \
    APP/REPORT,foreign APP/SALES,table APP/TOTALS,query";

#[test]
fn other_classes_stop_an_update_until_they_are_skipped_or_kept() {
    let sandbox = Sandbox::new();
    sandbox.platform(1, &[application("first"), table(20, "OFF", &[], &[]).with("ENB", 0)]);
    sandbox.exits(1, "-r prod update apply p.pefx").mentions(&[
        "APP/CUBE (cube)",
        "--skip-unsupported",
        "--keep-unsupported",
    ]);
    sandbox.exits(3, "-r prod update apply p.pefx --skip-unsupported").mentions(&["APP/REPORT (regular report)"]);
    assert!(!sandbox.objects("prod").contains("foreign"));
    assert_eq!(sandbox.run("-r prod dict export GOODS"), "KEY,NAME,PARENT_KEY\n1,Мебель,\n2,first,\n");
    assert_eq!(sandbox.json("-r prod sequence show")["value"], json!(2));
    sandbox.run(&format!("-r prod {KEEP}"));
    assert_eq!(sandbox.objects("prod"), ALL);
    assert_eq!(sandbox.json(&format!("-r prod {KEEP}"))["revision"], json!(null));
    sandbox.run_all(&["-r prod diff p.pefx --exit-code", "-r prod status --exit-code", "-r prod repo check"]);
    let shown = sandbox.json("-r prod object show REPORT");
    assert_eq!(
        (&shown["platform"]["class"], &shown["labels"]["name"]),
        (&json!("regular report"), &json!("Name of 8"))
    );
    sandbox.exits(3, "-r prod repo export files").mentions(&["APP/CUBE is foreign"]);
    sandbox.run("update build --manifest files/manifest.xml -o files.pefx");
}

#[test]
fn an_update_is_shown_with_its_origin_and_dependencies() {
    let sandbox = Sandbox::empty();
    sandbox.platform(16, &[application("first"), object(30, "NEW", 77_777, "").needing(&[31])]);
    let rows = sandbox.json("update show p.pefx");
    assert_eq!(
        field(&rows, "class"),
        json!([
            "dictionary",
            "table",
            "cube",
            "dimension",
            "cube's dimension",
            "regular report",
            "unit",
            "query",
            "class 77777"
        ])
    );
    assert_eq!(
        ["author", "release", "made", "name", "depends_on"].map(|name| rows[0][name].as_str().unwrap()),
        ["ANN", "10.4", "2024-01-16T12:00:00", "Name of 2", "DB (database, not in the update)"]
    );
    let screen = sandbox.run("update show p.pefx");
    for line in [
        "author:      ANN",
        "CUBE: depends on GOODS (MDM dictionary), SALES (table)",
        "key 31 (not described)",
        "Sub Main;",
    ] {
        assert!(screen.contains(line), "{screen}");
    }
}

#[test]
fn units_and_queries_run() {
    let sandbox = Sandbox::new();
    let reads = "Sub Main; Var rows: IDatasetInstance; Begin
        rows := MetabaseClass.Active.ItemById(\"ALL_ROWS\").Open(Null) As IDatasetInstance;
        Debug.WriteLine(Twice(rows.Fields.Count)); End Sub Main;";
    let twice = "Function Twice(n: Integer): Integer; Begin Return 2 * n; End Function Twice;";
    let inside =
        [unit(21, "MAIN", reads, ""), folder(22, "LIB", [unit(23, "MATH", twice, ""), object(24, "FORM", 1538, "")])];
    let all_rows = query(25, "ALL_ROWS", "/* both */ WITH q AS (SELECT * FROM t2) SELECT * FROM q");
    sandbox.platform(1, &[application("first"), object(20, "ASM", 1539, "").holding(inside), all_rows]);
    sandbox.run(&format!("-r prod {KEEP}"));
    assert_eq!(sandbox.run("-r prod fore run JOB"), "True\n");
    assert_eq!(sandbox.run("-r prod fore run MAIN"), "8\n");
    let totals = sandbox.run("-r prod query run TOTALS --param LEAST=1 --format csv");
    assert_eq!(totals.to_lowercase(), "name,good,sm,sold\nмебель,1,2.5,2023-03-15\n");
}

#[test]
fn foreign_objects_travel_on_with_history_conflicts_and_undo() {
    let sandbox = Sandbox::new();
    let report = |repository: &str| sandbox.run(&format!("-r {repository} object show REPORT --entry xml"));
    let promote = |day, edition| {
        sandbox.platform(day, &[application(edition)]);
        sandbox.run_all(&[&format!("-r dev {KEEP}"), "-r dev update build APP -o on.pefx"]);
    };
    promote(1, "first");
    sandbox.run("-r prod update apply on.pefx");
    promote(2, "second");
    assert!(sandbox.run("-r prod update apply on.pefx").contains("APP/REPORT: content changed"));
    assert!(report("prod").contains("second"));
    assert_eq!(field(&sandbox.json("-r prod history REPORT"), "revision"), json!([2, 1]));
    sandbox.run_all(&["-r prod repo backup b.db", "-r prod undo"]);
    assert!(report("prod").contains("first"));

    sandbox.platform(3, &[folder(1, "APP", [object(8, "REPORT", 2562, "hotfix")])]);
    sandbox.run(&format!("-r prod {KEEP}"));
    sandbox.exits(4, "-r prod update apply on.pefx").mentions(&["APP/REPORT"]);
    sandbox.run("-r prod update apply on.pefx --on-conflict keep");
    assert!(report("prod").contains("hotfix"));
    sandbox.run_all(&["-r prod object remove APP", "-r prod undo"]);
    assert!(report("prod").contains("hotfix"));
    sandbox.run_all(&["-r prod repo restore b.db", "-r prod repo check"]);
    assert_eq!((sandbox.objects("prod"), report("prod")), (ALL.to_owned(), report("dev")));

    let mut forged = sandbox.unpack("on.pefx");
    forged.iter_mut().find(|(name, _)| name.starts_with("platform/")).unwrap().1[0] ^= 1;
    sandbox.pack("on.pefx", &forged);
    sandbox.exits(1, "-r prod update apply on.pefx").mentions(&["damaged", "platform/"]);
}

#[test]
fn objects_are_found_by_id_or_by_key_and_a_cubes_own_only_inside_it() {
    let sandbox = Sandbox::new();
    let cube = |key, id, name| object(key, id, 1281, "").holding([facts(key + 1, name)]);
    sandbox.platform(1, &[folder(1, "A", [dictionary(2, "D", &["a"]), cube(10, "ONE", "x"), cube(20, "TWO", "y")])]);
    sandbox.run_all(&[&format!("-r prod {KEEP}"), "-r prod dict add D NAME=own"]);
    sandbox.platform(2, &[folder(1, "B", [dictionary(99, "d", &["b"]), cube(20, "TWO", "z")])]);
    sandbox.run(&format!("-r prod {KEEP}"));
    let moved = "A/ONE,foreign A/ONE/FACTS,dimension B/d,dictionary B/TWO,foreign B/TWO/FACTS,dimension";
    assert_eq!(sandbox.objects("prod"), moved);
    assert_eq!(field(&sandbox.json("-r prod dict show D"), "NAME"), json!(["b", "own"]));

    let by_key = |nodes: &[Node]| sandbox.pack("p.pefx", &entries(3, "UTB=\"1\"", nodes));
    by_key(&[dictionary(99, "RENAMED", &["c"]), object(10, "FIRST", 1281, "")]);
    sandbox.run(&format!("-r prod {KEEP}"));
    assert_eq!(
        sandbox.objects("prod"),
        "B/TWO,foreign B/TWO/FACTS,dimension FIRST,foreign FIRST/FACTS,dimension RENAMED,dictionary"
    );
    by_key(&[dictionary(77, "RENAMED", &["other"])]);
    sandbox.exits(4, &format!("-r prod {KEEP}")).mentions(&["by its key", "another object"]);
    sandbox.run("-r prod undo");
    assert_eq!(sandbox.objects("prod"), moved);

    by_key(&[dictionary(77, "D", &["twin"])]);
    sandbox.run(&format!("-r prod {KEEP}"));
    sandbox.platform(4, &[folder(1, "C", [dictionary(2, "D", &["which"])])]);
    sandbox.exits(4, &format!("-r prod {KEEP}")).mentions(&["could be B/d or D"]);
}

#[test]
fn an_object_that_did_not_come_from_the_platform_is_not_moved() {
    let sandbox = Sandbox::delivered();
    sandbox.platform(1, &[folder(1, "A", [dictionary(2, "D", &["a"])])]);
    sandbox.run("-r prod update apply p.pefx");
    assert_eq!(sandbox.objects("prod"), "A/D,dictionary D,dictionary");
}

#[test]
fn a_node_does_only_what_it_may() {
    let sandbox = Sandbox::new();
    let nodes = |name| [dictionary(1, "OLD", &[name]), dictionary(2, "NEW", &[name]).with("UTC", 1)];
    sandbox.pack("p.pefx", &entries(2, "UTC=\"2\"", &nodes("a")));
    sandbox.exits(0, "-r prod update apply p.pefx").mentions(&["OLD is not created"]);
    sandbox.run("-r prod update apply p.pefx");
    assert_eq!(sandbox.objects("prod"), "NEW,dictionary");
    sandbox.platform(3, &nodes("b"));
    sandbox.exits(3, "-r prod update apply p.pefx").mentions(&["NEW", "only create"]);
    assert_eq!(field(&sandbox.json("-r prod dict show NEW"), "NAME"), json!(["a"]));

    sandbox.platform(4, &[dictionary(1, "OLD", &["c"]).with("UPP", 2)]);
    sandbox.exits(3, "-r prod update apply p.pefx").mentions(&["the rights of OLD"]);
    sandbox.platform(1, &[dictionary(1, "OLD", &["d"]).with("UPP", 7)]);
    sandbox
        .exits(0, "-r prod update apply p.pefx")
        .mentions(&["rights are not applied", "takes that one's changes back"]);

    let steps = Vec::from_iter([2, 3, 6, 7, 8, 9].map(|ty| object(ty + 10, &format!("S{ty}"), 0, "").with("TYPE", ty)));
    sandbox.platform(5, &steps);
    sandbox.exits(1, "-r prod update apply p.pefx");
    for flag in ["skip", "keep"] {
        sandbox.exits(3, &format!("-r prod update apply p.pefx --{flag}-unsupported")).mentions(&[
            "S2 (platform SQL)",
            "S6 (user or group)",
            "S9",
        ]);
    }
    assert_eq!(sandbox.objects("prod"), "NEW,dictionary OLD,dictionary");
}

#[test]
fn every_type_of_field_is_read_or_its_object_is_set_aside() {
    let sandbox = Sandbox::new();
    let fields = [("AT", 4), ("PHOTO", 5), ("MEMO", 5), ("IS_ON", 6), ("DAY", 7), ("SUM", 8), ("EXACT", 8)];
    let row = [day(45_000.500_001), bytes(&[1, 255]), text("m"), flag(true), day(45_000.0), double(0.5), text("1.10")]
        .concat();
    let odd =
        [table(2, "TAG", &[("A", 8)], &[vec![0x0b]]), table(3, "TYPE", &[("A", 9)], &[]), object(4, "Q", 770, "<Q/>")];
    sandbox.platform(1, &[&[table(1, "T", &fields, &[row])], &odd[..]].concat());
    assert!(
        sandbox
            .run("update show p.pefx")
            .contains("TYPE: cannot be read: pef5.xml: its field A has the unknown type 9")
    );
    sandbox.exits(3, "-r prod update apply p.pefx --skip-unsupported");
    let read = "AT,PHOTO,MEMO,IS_ON,DAY,SUM,EXACT\n2023-03-15T12:00:00.086,01ff,m,true,2023-03-15,0.5,1.10\n";
    assert_eq!(sandbox.run("-r prod table export T"), read);
    sandbox.run_all(&[&format!("-r prod {KEEP}"), "-r prod repo check"]);
    assert_eq!(sandbox.objects("prod"), "Q,foreign T,table TAG,foreign TYPE,foreign");
}

#[test]
fn what_cannot_be_read_is_told_and_never_replaces_what_could() {
    let (sandbox, apply) = (Sandbox::new(), format!("-r prod {KEEP}"));
    let edition =
        |day, ty| sandbox.platform(day, &[table(1, "T", &[("A", 2), ("B", ty)], &[[int(1), int(2)].concat()])]);
    edition(1, 9);
    sandbox.exits(0, &apply).mentions(&["T is only kept", "unknown type 9"]);
    edition(2, 2);
    sandbox.exits(4, &apply).mentions(&["object remove"]);
    sandbox.run_all(&["-r prod object remove T", &apply]);
    edition(3, 9);
    sandbox.exits(4, &apply).mentions(&["T is a table here", "unknown type 9", "--skip-unsupported"]);
    assert_eq!(sandbox.run("-r prod table export T"), "A,B\n1,2\n");

    let mut narrow = entries(4, "", &[table(1, "T", &[("A", 2)], &[int(1)])]);
    narrow.insert(
        "pef1.xml".to_owned(),
        entries(4, "", &[table(1, "T", &[("A", 2), ("B", 2)], &[])])["pef1.xml"].clone(),
    );
    sandbox.pack("p.pefx", &narrow);
    sandbox.exits(0, &apply).mentions(&["the rows of T come without B"]);
}

#[test]
fn an_id_that_changed_in_the_platform_is_told_and_can_be_followed() {
    let sandbox = Sandbox::new();
    sandbox.platform(1, &[dictionary(2, "OLD", &["a"])]);
    sandbox.run_all(&["-r prod update apply p.pefx", "-r prod dict add OLD NAME=own"]);
    sandbox.platform(2, &[dictionary(2, "NEW", &["b"])]);
    sandbox.exits(0, "-r prod update apply p.pefx").mentions(&["NEW is created beside OLD"]);
    sandbox.run_all(&["-r prod undo", "-r prod object rename OLD NEW", "-r prod update apply p.pefx"]);
    assert_eq!(field(&sandbox.json("-r prod dict show NEW"), "NAME"), json!(["b", "own"]));
}

#[test]
fn a_damaged_or_oversized_entry_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.platform(1, &[table(1, "T", &[("A", 2)], &[vec![0x0b]])]);
    sandbox.exits(1, "update show p.pefx").mentions(&["pef1.bin", "unknown tag 0x0B at offset"]);

    let mut cut = entries(1, "", &[object(1, "R", 2562, "")]);
    cut.remove("pef1.xml");
    sandbox.pack("p.pefx", &cut);
    sandbox.exits(1, &format!("-r prod {KEEP}")).mentions(&["pef1.xml is missing"]);
    sandbox.exits(3, "-r prod update apply p.pefx --skip-unsupported");

    let announcing = format!("<ALL><OBJECT>{}</OBJECT><MOD STAMP=\"1\"/></ALL>", " ".repeat(20_000));
    sandbox.platform(1, &[object(1, "R", 2562, "").entry("xml", announcing)]);
    sandbox.exits(1, &format!("-r prod {KEEP}")).mentions(&["pef1.mod is missing"]);

    // The last entry's record in the archive's directory is given another size, and then another CRC.
    sandbox.platform(1, &[object(1, "R", 2562, "")]);
    let whole = sandbox.read("p.pefx");
    let record = whole.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    for (at, word) in [(27, "limit of 256 MiB"), (24, "pef1.xml"), (16, "pef1.xml")] {
        let mut changed = whole.clone();
        changed[record + at] ^= 0x40;
        sandbox.write("p.pefx", changed);
        sandbox.exits(1, &format!("-r prod {KEEP}")).mentions(&[word]);
        sandbox.exits(1, "update verify p.pefx");
    }
    assert_eq!(sandbox.objects("prod"), "");
}

#[test]
fn the_manuals_example_is_the_made_up_application() {
    let (sandbox, example) = (Sandbox::empty(), crate::docs::project("examples/platform.pefx"));
    sandbox.platform(16, &[application("Лампы")]);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::copy(sandbox.path("p.pefx"), &example).unwrap();
    }
    assert_eq!(sandbox.unpack(example.to_str().unwrap()), sandbox.unpack("p.pefx"));
}
