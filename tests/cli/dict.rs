use serde_json::json;

use crate::sandbox::{START, Sandbox, counts, field};

#[test]
fn text_comes_back_as_it_was_written() {
    let sandbox = Sandbox::new();
    let text =
        "code,name,zip,rate,key,\"x\"\");--<&>\"\nNA,NULL,007,1.10,k,\"two\nlines\"\n02, Ёлка 🎄 ,010,2.50,,=1+1\n";
    sandbox.load("dev", text, "");
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.export("prod"), text);
    assert_eq!(sandbox.json("-r prod dict show d")[0]["rate"], json!(1.1));
    assert_eq!(sandbox.load("prod", text, "--prune")["revision"], json!(null));
}

#[test]
fn a_later_import_keeps_keys_and_absent_columns_and_widens_types() {
    let sandbox = Sandbox::delivered();
    assert_eq!(
        counts(&sandbox.load("dev", " CODE ,size,colour\nE,x,red\n C ,3,\nA,1,blue\n", "--prune")),
        [1, 1, 1, 0, 0]
    );
    assert_eq!(sandbox.export("dev"), "code,name,size,parent,colour\nA,a,1,,blue\nC,c,3,A,\nE,,x,,red\n");
    let rows = sandbox.json("-r dev dict show D");
    assert_eq!((field(&rows, "KEY"), field(&rows, "size")), (json!([1, 3, 4]), json!(["1", "3", "x"])));
}

#[test]
fn bad_rows_are_named_and_change_nothing_unless_skipped() {
    let sandbox = Sandbox::delivered();
    sandbox.write("bad.csv", "code,parent,size\nE,,1\nE,,1\n,,2\nF,NO,1\nG,H,1\nH,G,1\nI,,1,2\nJ,F,1\nK,,many\n");
    let lines = [
        "line 3, column code",
        "from line 2",
        "line 4",
        "\"NO\"",
        "cycle",
        "line 8: it has 4 cells",
        "line 9",
        "line 10, column size",
    ];
    sandbox.exits(1, "-r dev dict import D bad.csv --type size=integer").mentions(&lines);
    assert_eq!(sandbox.export("dev"), START);
    sandbox.exits(3, "-r dev dict import D bad.csv --type size=integer --skip-invalid").mentions(&lines);
    assert_eq!(sandbox.export("dev"), format!("{START}E,,1,\n"));
}

#[test]
fn edits_keep_the_hierarchy_and_the_unique_key_sound() {
    let sandbox = Sandbox::delivered();
    assert_eq!(sandbox.run("-r dev dict add D code=E `name=x\u{1b}[2J` --under B"), "4\n");
    assert_eq!(sandbox.run("-r dev dict show D --tree"), "A  a\n├─ B  b\n│  └─ E  x\\u{1b}[2J\n└─ C  c\n");
    sandbox.exits(1, "-r dev dict set D A --under E").mentions(&["cycle"]);
    sandbox.exits(1, "-r dev dict set D B code=C").mentions(&["same unique key"]);
    sandbox.exits(1, "-r dev dict set D B siez=1").mentions(&["did you mean \"size\""]);
    sandbox.exits(1, "-r dev dict remove D B").mentions(&["--recursive"]);
    assert_eq!(counts(&sandbox.json("-r dev dict remove D B --recursive"))[2], 2);
    assert_eq!(sandbox.run("-r dev dict add D code=F"), "5\n");
}

#[test]
fn a_key_of_several_columns_may_have_empty_parts() {
    let sandbox = Sandbox::new();
    let text = "a,b,up\nx,,\nx,1,x|\n";
    sandbox.load("dev", text, "--key a,b --parent up");
    assert_eq!(sandbox.export("dev"), text);
    assert_eq!(sandbox.load("dev", text, "")["revision"], json!(null));
    sandbox.exits(1, "-r dev dict add D a=x").mentions(&["already has the element"]);
}

#[test]
fn a_condition_reads_objects_and_nothing_else() {
    let sandbox = Sandbox::delivered();
    assert_eq!(field(&sandbox.json("-r dev dict show D --where `size > 0 -- note` --limit 1"), "code"), json!(["A"]));
    sandbox.exits(1, "-r dev dict show D --where `1) OR (1`");
    sandbox.exits(1, "-r dev dict show D --where `EXISTS (SELECT image FROM _pp_journal)`").mentions(&["may not read"]);
}

#[test]
fn a_number_that_turns_into_text_is_warned_of_wherever_it_arrives() {
    let sandbox = Sandbox::delivered();
    let warning = ["warning: size of D changes from integer to text"];
    sandbox.exits(0, "-q -r dev dict add D code=N size=1O").mentions(&warning);
    sandbox.build("");
    sandbox.exits(0, "-q -r prod update plan u.pefx").mentions(&warning);
    assert_eq!(sandbox.exits(0, "-r dev undo").err, "");
}

#[test]
fn errors_and_warnings_lead_to_the_right_name() {
    let sandbox = Sandbox::new();
    sandbox.run("-r dev dict create F/D");
    sandbox.exits(1, "-r dev table show D").mentions(&["pputil dict show"]);
    sandbox.exits(1, "-r dev sql `SELECT * FROM d`").mentions(&["is written \"F/D\""]);
    sandbox.exits(1, "-r dev dict show D --where KEY>").mentions(&["incomplete"]);
    sandbox.exits(1, "-r dev dict export D -o no/d.csv").mentions(&["folder does not exist"]);
    sandbox.exits(0, "-r dev dict create D").mentions(&["F/D needs its whole path"]);
}

#[test]
fn a_version_in_the_future_does_not_block_today() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,name,size\nA,a,1\nB,b,1\nC,c,1\n", "--as-of 2000-01-01");
    sandbox
        .run_all(&["-r dev dict set D A NAME=future --as-of 2990-01-01", "-r dev dict remove D B --as-of 2990-01-01"]);
    sandbox.run("-r dev dict add D code=F --as-of 2990-01-01");
    assert_eq!(sandbox.load("dev", "code,name\nA,a\nB,b\nC,c\n", "--prune")["revision"], serde_json::json!(null));
    sandbox.load("dev", "code,size\nA,2\nB,2\n", "--as-of 2010-01-01");
    sandbox.run_all(&[
        "-r dev dict set D A size=3 --as-of 2010-01-01",
        "-r dev dict remove D A --as-of 2980-01-01",
        "-r dev repo check",
    ]);
    assert_eq!(
        sandbox.rows("dev", "SELECT NAME, size, substr(INDATE, 1, 4), substr(OUTDATE, 1, 4) FROM D WHERE code < 'C' ORDER BY code, INDATE"),
        "a,1,2000,2009 a,3,2010,2979 future,1,2990,2999 b,1,2000,2009 b,2,2010,2989"
    );
    sandbox.exits(1, "-r dev dict set D A size=4 --as-of 2005-01-01").mentions(&["last changed on 2010-01-01"]);
}

#[test]
fn a_changed_header_is_warned_of_and_a_column_may_become_the_name_later() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,Title,Up\nA,a,\nB,b,A\n", "");
    sandbox.load("dev", "code,Title,Up\nA,a,\nB,b,A\n", "--name Title --parent Up");
    let exported = sandbox.export("dev");
    assert_eq!(exported, "code,Title,Up,Title_1,Up_1\nA,a,,a,\nB,b,A,b,A\n");
    assert_eq!(sandbox.load("dev", exported, "")["revision"], serde_json::Value::Null);

    sandbox.write("next.csv", "code,Titel,Above\nA,new,\n");
    sandbox.exits(1, "-r dev dict import D next.csv --strict").mentions(&["\"Title\"", "--name", "--parent"]);
    sandbox.run("-r dev dict import D next.csv --strict --name Titel --parent Above");
    sandbox.write("part.csv", "code,Title_1\nA,only\n");
    sandbox.run_all(&["-r dev dict import D part.csv --strict", "-r dev dict import NSI/Units part.csv"]);
    sandbox.exits(0, "-r dev dict import NSI/Unist part.csv --prune").mentions(&["did you mean \"NSI/Units\""]);
}

#[test]
fn a_level_under_two_parents_is_refused() {
    let sandbox = Sandbox::new();
    for rows in ["A,Other,a1\nB,Other,b1\n", "A,Other,\nB,Other,b1\n", "A,Other,a1\nB,Other,\n"] {
        sandbox.write("d.csv", format!("one,two,three\n{rows}"));
        let said = sandbox.exits(1, "-r dev dict import D d.csv --levels one,two,three");
        said.mentions(&[r#""Other" is under "A" on line 2, and under "B" on line 3"#]);
    }
}

#[test]
fn lost_zeros_are_found_behind_any_number_of_new_codes() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,name\n007,a\n", "");
    let others = String::from_iter((1000..2100).map(|code| format!("{code},n\n")));
    sandbox.write("d.csv", format!("code,name\n{others}7,a\n"));
    sandbox.exits(1, "-r dev dict import D d.csv --prune").mentions(&["would remove 007"]);
}

#[test]
fn a_rule_for_parents_goes_with_the_import_that_gave_it() {
    let (sandbox, file) = (Sandbox::new(), "code,name\n01,a\n0101,b\n");
    let children = || sandbox.rows("dev", "SELECT count(PARENT_KEY) FROM D");
    sandbox.load("dev", file, "");
    sandbox.load("dev", file, "--parent-by-prefix");
    sandbox.run("-r dev undo");
    sandbox.load("dev", file, "");
    assert_eq!(children(), "0");
    sandbox.load("dev", file, "--parent-by-prefix");
    sandbox.load("dev", format!("{file}0102,c\n"), "");
    assert_eq!(children(), "2");
}

#[test]
fn common_slips_are_named() {
    let sandbox = Sandbox::delivered();
    sandbox.exits(1, "-r dev dict import in.csv D").mentions(&["the object comes first"]);
    sandbox.exits(1, "-r dev dict add D code=A").mentions(&["already has the element A", "dict set"]);
    for (line, meant) in [
        ("apply u", "'update apply'"),
        ("rollback", "'undo'"),
        ("dict delete D A", "'remove'"),
        ("dict list", "'show'"),
    ] {
        sandbox.exits(2, &format!("-r dev {line}")).mentions(&[meant]);
    }
    sandbox.exits(2, "save_creds a b").mentions(&["starts with a slash"]);
}

#[test]
fn a_doubtful_key_or_order_of_levels_is_pointed_out() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "d.csv",
        String::from_iter(["n,code\n".to_owned()].into_iter().chain((1..=30).map(|n| format!("{n},C{n}\n")))),
    );
    sandbox.exits(0, "-r dev dict import D d.csv").mentions(&["counts the rows"]);
    sandbox.exits(0, "-r dev dict import E d.csv --levels code,n").mentions(&["another order"]);
    sandbox.write("d.csv", "number,code\n1,C1\n");
    sandbox.exits(1, "-r dev dict import D d.csv --key number").mentions(&["dict attribute rename"]);
}
