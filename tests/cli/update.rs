use serde_json::json;

use crate::sandbox::{START, Sandbox, counts, field};

#[test]
fn a_plan_shows_each_cell_and_writes_nothing() {
    let sandbox = Sandbox::delivered();
    sandbox.load("dev", "code,name\nA,new\nB,b\n", "--prune");
    sandbox.build("");
    let before = sandbox.state("prod");
    let diff = sandbox.exits(3, "-r prod update plan u.pefx --rows --exit-code").out;
    assert!(diff.starts_with("D\n~ A\n    NAME: \"a\" → \"new\"\n- C\n"), "{diff}");
    assert_eq!(sandbox.state("prod"), before);
    assert_eq!(counts(&sandbox.json("-r prod update apply u.pefx")), [0, 1, 1, 0, 0]);
    assert_eq!(sandbox.json("-r prod update apply u.pefx")["revision"], json!(null));
}

#[test]
fn the_sequence_rises_only_when_asked_and_never_falls() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", START, "");
    sandbox.build("");
    sandbox.exits(0, "-r prod update apply u.pefx").mentions(&["behind"]);
    assert_eq!(
        sandbox.json("-r prod update apply u.pefx --update-sequence")["sequence"],
        json!({"before": 0, "after": 3})
    );
    sandbox.exits(1, "-r prod sequence set 2");
}

#[test]
fn data_alone_needs_its_structure() {
    let sandbox = Sandbox::delivered();
    sandbox.load("dev", "code,colour\nA,red\n", "");
    sandbox.run_all(&[
        "-r dev update build D -o data.pefx --part data",
        "-r dev update build D -o meta.pefx --part metadata",
    ]);
    sandbox.exits(1, "-r prod update apply data.pefx").mentions(&["colour", "metadata"]);
    sandbox.run_all(&["-r prod update apply meta.pefx", "-r prod update apply data.pefx"]);
    assert_eq!(sandbox.export("prod"), sandbox.export("dev"));
}

#[test]
fn no_damaged_byte_gets_other_rows_in() {
    let sandbox = Sandbox::delivered();
    let whole = sandbox.read("start.pefx");
    sandbox.run("repo create empty");
    let mut refused = 0;
    for at in (0..whole.len()).step_by(23) {
        let mut bytes = whole.clone();
        bytes[at] ^= 0x10;
        sandbox.write("bad.pefx", bytes);
        sandbox.write("target", sandbox.read("empty"));
        if sandbox.outcome(sandbox.command("-r target update apply bad.pefx")).exit == 0 {
            assert_eq!(sandbox.export("target"), START);
        } else {
            refused += 1;
            assert_eq!(sandbox.json("-r target object list"), json!([]));
        }
    }
    assert!(refused > 20);
}

#[test]
fn a_newer_format_is_refused_for_that() {
    let sandbox = Sandbox::empty();
    let mut zip = zip::ZipWriter::new(std::fs::File::create(sandbox.path("new.pefx")).unwrap());
    zip.start_file("update.xml", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut zip, b"<Update Format='3'><Novelty/></Update>").unwrap();
    zip.finish().unwrap();
    sandbox.exits(1, "update show new.pefx").mentions(&["format version 3", "upgrade"]);
}

#[test]
fn one_state_and_time_give_the_same_bytes() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&[
        "SOURCE_DATE_EPOCH=1 -r dev update build D -o a.pefx",
        "SOURCE_DATE_EPOCH=1 -r dev update build D -o b.pefx",
    ]);
    assert_eq!(sandbox.read("a.pefx"), sandbox.read("b.pefx"));
    assert_eq!(sandbox.json("update verify a.pefx")["created"], json!("1970-01-01T00:00:01Z"));
}

#[test]
fn a_manifests_steps_run_once_inside_the_transaction() {
    let sandbox = Sandbox::delivered();
    let build = |body: &str| {
        sandbox.write("m.xml", format!("<Update>{body}</Update>"));
        sandbox.run("-r dev update build --manifest m.xml -o m.pefx");
    };
    sandbox.run("-r dev dict set D B NAME=new");
    for forbidden in [
        "DELETE FROM _pp_journal",
        "ATTACH 'x.db' AS x",
        "COMMIT",
        "DROP TABLE D",
        "PRAGMA writable_schema = 1",
        "VACUUM INTO 'x.db'",
    ] {
        build(&format!("<Object Path='D'/><Sql>{forbidden}</Sql>"));
        sandbox.exits(1, "-r prod update apply m.pefx").mentions(&["SQL step 1"]);
        assert_eq!((sandbox.export("prod").as_str(), sandbox.path("x.db").exists()), (START, false));
    }
    build("<Object Path='D'/><Sql>UPDATE D SET size = size + 1 WHERE size &lt; 3</Sql>");
    assert!(sandbox.run("update show m.pefx").contains("WHERE size < 3"));
    sandbox.run_all(&["-r prod update apply m.pefx", "-r prod update apply m.pefx"]);
    assert_eq!(field(&sandbox.json("-r prod dict show D"), "size"), json!([2, null, 3]));
    build("<Remove Path='D'/>");
    sandbox.exits(4, "-r prod update apply m.pefx");
    sandbox.run_all(&["-r prod undo", "-r prod update apply m.pefx"]);
    assert_eq!(sandbox.json("-r prod object list"), json!([]));
    sandbox.build("");
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod update apply m.pefx"]);
    assert_eq!(sandbox.export("prod"), sandbox.export("dev"));
    sandbox.write("m.xml", "<Update>\n<Objetc Path='D'/></Update>");
    sandbox.exits(1, "-r dev update build --manifest m.xml -o m.pefx").mentions(&["line 2", "\"Object\""]);
}
