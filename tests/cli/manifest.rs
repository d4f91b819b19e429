//! Updates that are built from files, with no repository.

use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::{Sandbox, field};

const ALL: &str = "<Rule Path='Stats/Positive' Kind='level' Min='0'/>
<Dictionary Path='NSI/D' File='data/d.csv' Key='code' Name='title' Parent='up' Delimiter=';' HeaderLine='2' Decimal='comma'>
  <Type Column='size' Is='real'/><Constraint Id='Small'>size &lt; 10</Constraint><Level Name='Group'/>
</Dictionary>
<Table Path='T' File='data/t.json' Key='id'/>
<Series Path='Stats' File='data/s.csv' Series='c' Wide='true' Attr='note'/>
<Series Path='Stats' File='data/s.csv' Series='c' Wide='true' Scenario='2'/>
<Query Path='Q' File='data/q.sql'><Param Name='n' Is='integer'/><For Driver='orcl'>SELECT 1 FROM DUAL</For></Query>";

fn with_files() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("data/d.csv", "Units\ntitle;code;up;size\na;A;;1,5\nb;B;A;2\n");
    sandbox.write("data/t.json", r#"[{"id": 7, "on": true}]"#);
    sandbox.write("data/s.csv", "c,note,2020,2021\nX,hi,1,-2\n");
    sandbox.write("data/q.sql", "SELECT id + :n AS sum FROM T\r\n");
    sandbox
}

#[test]
fn every_kind_of_entry_arrives_and_the_same_files_give_the_same_bytes() {
    let sandbox = with_files();
    sandbox.release("u", 1, ALL);
    sandbox.write("data/q.sql", "SELECT id + :n AS sum FROM T\n");
    sandbox.release("again", 1, ALL);
    assert_eq!(sandbox.read("u.pefx"), sandbox.read("again.pefx"));
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod repo check", "-r prod diff u.pefx --exit-code"]);
    assert_eq!(sandbox.export("prod"), "title,code,up,size\na,A,,1.5\nb,B,A,2\n");
    sandbox.exits(1, "-r prod dict set D A size=10").mentions(&["Small"]);
    assert_eq!(sandbox.json("-r prod query run Q --param n=1"), json!([{"sum": 8}]));
    assert_eq!(field(&sandbox.json("-r prod series show Stats --scenario 2"), "VL"), json!([1.0, -2.0]));
    sandbox.exits(3, "-r prod rule run Stats");
    assert_eq!(sandbox.json("-r prod update apply again.pefx")["revision"], json!(null));
}

#[test]
fn a_bad_entry_or_file_is_named_with_its_line_and_leaves_no_output() {
    only_on_sqlite();
    let sandbox = with_files();
    let d = "<Dictionary Path='D' File='d.csv' Parent='up'/>";
    let dated = "<Dictionary Path='D' File='d.csv' InDate='from' OutDate='to'/>";
    for (entry, text, words) in [
        ("<Dictionary Path='D' File='none.csv'/>", "", &["manifest.xml, line 2", "none.csv"][..]),
        (d, "code,up\nA,\nA,\n", &["d.csv", "line 3", "repeated"]),
        (d, "code,up\nA,\n,A\n", &["d.csv", "line 3", "empty"]),
        (d, "code,up\nA,\nB,Z\n", &["d.csv", "line 3", "\"Z\""]),
        (d, "code,parent\nA,\n", &["no column \"up\""]),
        (dated, "code,from,to\nA,2000-01-01,\nA,2001-01-01,\n", &["d.csv, line", "overlap"]),
        (dated, "code,from,to\nA,,\n", &["line 2", "first day"]),
        (
            "<Table Path='T' File='d.csv' Key='k'/>",
            "k,v\n1,a\n1,b\n ,c\n",
            &["line 3", "repeated from line 2", "line 4", "empty"],
        ),
        (
            "<Dictionary Path='D' File='d.csv'><Constraint Id='C'>n > 1</Constraint></Dictionary>",
            "code,n\nA,2\nB,1\n",
            &["d.csv, line 3", "C"],
        ),
        ("<Dictionary Path='D' File='d.csv' SkipInvalid='true'/>", "code\nA\nA\n", &["would then delete", "Prune"]),
        ("<Dictionary Path='D' File='d.csv' Kye='code'/>", "", &["line 2", "Kye", "\"Key\""]),
        ("<Table Path='T' File='d.csv'><Rename From='a' To='b'/></Table>", "k\nb\n", &["unique key"]),
        ("<Dictionary Path='D' File='d.csv'/><Table Path='d' File='d.csv'/>", "code\nA\n", &["named twice"]),
        ("<Series Path='S' File='d.csv' Series='c'/>", "", &["Date and Value"]),
        ("<Query Path='Q'>SELEC 1</Query>", "", &["line 2", "syntax"]),
        ("<Rule Path='S/R' Kind='level'/>", "", &["line 2", "Min, Max"]),
    ] {
        sandbox.write("d.csv", text);
        sandbox.write("manifest.xml", format!("<Update>\n{entry}\n</Update>"));
        sandbox.exits(1, "update build --manifest manifest.xml -o u.pefx").mentions(words);
        assert!(!sandbox.path("u.pefx").exists());
    }
    sandbox.write("manifest.xml", format!("<Update>{d}</Update>"));
    for kept in ["d.csv", "manifest.xml", "prod"] {
        sandbox.exits(1, &format!("update build --manifest manifest.xml -o {kept}")).mentions(&["not overwritten"]);
    }
    sandbox.write("manifest.xml", "<Update><Object Path='D'/></Update>");
    sandbox.exits(2, "update build --manifest manifest.xml -o u.pefx").mentions(&["no repository"]);
}

#[test]
fn a_file_with_no_rows_is_announced_and_one_that_is_not_pruned_deletes_nothing() {
    let sandbox = Sandbox::new();
    sandbox.release_text(1, "code\nA\n", "", "");
    sandbox.run("-r prod update apply u.pefx");
    sandbox.write("d.csv", "code\n");
    sandbox.release("empty", 2, "<Dictionary Path='D' File='d.csv'/>").mentions(&["empties D"]);
    sandbox.release_text(2, "code\nB\n", "Prune='false'", "");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.export("prod"), "code\nA\nB\n");
}

#[test]
fn no_source_is_overwritten_and_no_setting_is_ignored() {
    let sandbox = Sandbox::new();
    let build = |entry: &str, output: &str| {
        sandbox.write("m.xml", format!("<Update>{entry}</Update>"));
        sandbox.exits(1, &format!("update build --manifest m.xml -o {output}"))
    };
    sandbox.write("source", "SELECT 1");
    for entry in
        ["<Query Path='Q' File='source'/>", "<Fore File='source'/>", "<Table Path='T' File='t' Schema='source'/>"]
    {
        build(entry, "source").mentions(&["is a source"]);
    }
    sandbox.write("d.csv", "code,from,to,size\nA,2020-01-01,2021-01-01,\"1,234\"\n");
    build("<Dictionary Path='D' File='d.csv'><Missing Value='zz'/></Dictionary>", "u").mentions(&["Value"]);
    for periods in ["", "InDate='from' OutDate='to'"] {
        build(&format!("<Dictionary Path='D' File='d.csv' Strict='true' {periods}/>"), "u")
            .mentions(&["Strict", "1,234"]);
    }
}

#[test]
fn a_path_that_is_one_letter_off_is_pointed_out() {
    let sandbox = Sandbox::new();
    sandbox.write("d.csv", "code\nA\n");
    sandbox.run("-r prod dict import Country1 d.csv");
    for (path, is_doubted) in [("Contry1", true), ("Country2", false), ("Country1", false)] {
        sandbox.write("m.xml", format!("<Update><Dictionary Path='{path}' File='d.csv'/></Update>"));
        sandbox.run("update build --manifest m.xml -o u.pefx");
        assert_eq!(
            sandbox.exits(0, "-r prod update plan u.pefx").err.contains("was that meant?"),
            is_doubted,
            "{path}"
        );
    }
}

#[test]
fn an_entry_that_forgets_the_names_or_the_parents_is_warned_of() {
    let (sandbox, rows) = (Sandbox::new(), "code,title\n01,a\n0101,b\n");
    sandbox.release_text(1, rows, "Name='title' ParentByPrefix='true'", "");
    sandbox.run("-r prod update apply u.pefx");
    for (options, emptied) in [("Name='title'", "PARENT_KEY"), ("ParentByPrefix='true'", "NAME")] {
        sandbox.release_text(2, rows, options, "");
        sandbox.exits(0, "-r prod update plan u.pefx").mentions(&[&format!("EMPTIES {emptied} of D")]);
    }
    sandbox.release_text(2, rows, "Prune='false'", "");
    assert!(!sandbox.exits(0, "-r prod update plan u.pefx").err.contains("EMPTIES"));
}

#[test]
fn verbatim_hides_no_damage_from_a_build() {
    let sandbox = Sandbox::empty();
    sandbox.write("m.xml", "<Update><Table Path='T' File='t.csv' Key='code' Verbatim='true' Strict='true'/></Update>");
    for (last, damage) in [
        ("D,d", "cut off"),
        ("D,d4\n", "a cell fewer"),
        ("<<<<<<< HEAD\nD,d,4\n=======\n>>>>>>> b\n", "merge conflict"),
    ] {
        sandbox.write("t.csv", format!("code,name,size\nA,a,1\nB,b,2\nC,c,3\n{last}"));
        sandbox.exits(1, "update build --manifest m.xml -o u.pefx").mentions(&[damage]);
    }
}
