//! Whole screens of the main commands and errors, so that a change of wording is reviewed.
//! `INSTA_UPDATE=always cargo test screens` writes them anew.

use crate::sandbox::{START, Sandbox};

/// Each command with all that it prints. Lines that start with `#` are run and not shown.
pub fn screen(sandbox: &Sandbox, lines: &[&str]) -> String {
    let mut screen = String::new();
    for line in lines {
        if let Some(unseen) = line.strip_prefix("# ") {
            sandbox.run(unseen);
            continue;
        }
        let outcome = sandbox.outcome(sandbox.command(&format!("PPUTIL_USER=admin {line}")));
        screen += &format!("$ pputil {}\n{}", line.replace('`', "'"), outcome.out);
        screen.extend(outcome.err.lines().map(|line| format!("! {line}\n")));
        screen += &if outcome.exit == 0 { "\n".to_owned() } else { format!("[exit {}]\n\n", outcome.exit) };
    }
    screen
}

#[test]
fn a_dictionary_is_imported_edited_and_read() {
    let sandbox = Sandbox::new();
    sandbox.write("d.csv", START);
    let screen = screen(
        &sandbox,
        &[
            "-r dev dict import NSI/D d.csv --parent parent",
            "-r dev dict add D code=E NAME=e --under B",
            "-r dev dict set D A size=large",
            "-r dev history --revision 3",
            "-r dev undo",
            "-r dev constraint add D Small `size < 10`",
            "-r dev dict levels D --organize",
            "-r dev dict show D",
            "-r dev dict show D --tree",
            "-r dev dict export D",
            "-r dev object list",
            "-r dev object show D",
            "-r dev repo check",
        ],
    );
    insta::assert_snapshot!(screen);
}

#[test]
fn an_update_is_planned_stopped_and_applied() {
    let screen = screen(
        &Sandbox::delivered(),
        &[
            "# -r prod dict set D A NAME=ours",
            "# -r prod dict add D code=LOCAL",
            "# -r dev dict set D A NAME=theirs",
            "# -r dev dict add D code=NEW",
            "# -r dev dict remove D C",
            "# -r dev update build D -o u.pefx",
            "-r prod update apply u.pefx",
            "-r prod update apply u.pefx --format json",
            "-r prod update plan u.pefx --rows --on-conflict keep",
            "-r prod update apply u.pefx --on-conflict keep",
            "-r prod history --revision 4",
            "-r prod update apply u.pefx",
            "-r prod update apply start.pefx",
        ],
    );
    insta::assert_snapshot!(screen);
}

#[test]
fn series_rules_and_queries_are_kept() {
    let sandbox = Sandbox::new();
    sandbox.write("s.csv", "country,year,gdp\nA,2020,100\nA,2021,140\nB,2020,..\n");
    let screen = screen(
        &sandbox,
        &[
            "-r dev series import S s.csv --series country --date year --value gdp",
            "-r dev series show S",
            "-r dev rule add S Steady --kind growth --min -10 --max 10.5",
            "-r dev rule run S",
            "-r dev object show Steady",
            "-r dev query save Q --sql `SELECT :n AS n` --param n:integer --for ORCL=other",
            "-r dev query save Q --sql `SELECT :n + 1 AS n` --param n:integer",
            "-r dev object show Q --format json",
            "-r dev query run Q --param n=1",
        ],
    );
    insta::assert_snapshot!(screen);
}

#[test]
fn errors_say_what_where_and_what_to_do() {
    let sandbox = Sandbox::delivered();
    sandbox.write("bad.csv", "code,name,parent\nX,x,\nX,again,\n,none,\nY,y,Z\n");
    sandbox.write("m.xml", "<Update>\n<Objetc Path='D'/></Update>");
    let screen = screen(
        &sandbox,
        &[
            "dict show D",
            "-r nowhere dict show D",
            "-r dev dict show Dd",
            "-r dev dict import D bad.csv",
            "-r dev dict import E bad.csv --key cod",
            "-r dev dict set D A sise=1",
            "-r dev dict remove D A",
            "-r dev sql `DELETE FROM D`",
            "-r dev update build --manifest m.xml -o m.pefx",
            "-r prod update apply bad.csv",
            "-r prod sequence set 1",
        ],
    );
    insta::assert_snapshot!(screen);
}

#[test]
fn files_are_released_compared_and_decided() {
    let sandbox = Sandbox::new();
    sandbox.release_text(1, START, "Parent='parent'", "");
    sandbox.run("-r prod update apply u.pefx");
    sandbox.release_text(
        2,
        "code,name,size,parent\nA,theirs,1,\nN,n,,\nB2,b,,N\n",
        "Parent='parent'",
        "<Rename From='B' To='B2'/>",
    );
    sandbox.write("bad.xml", "<Update>\n<Dictionary Path='D' File='bad.csv' Parent='parent'/></Update>");
    sandbox.write("bad.csv", "code,parent\nA,\nA,\nB,Z\n");
    let screen = screen(
        &sandbox,
        &[
            "-r prod status",
            "# -r prod dict set D A NAME=ours",
            "# -r prod dict set D B --under C",
            "# -r prod dict attribute add D note",
            "-r prod status",
            "-r prod diff u.pefx",
            "-r prod update plan u.pefx --conflicts open.csv",
            "-r prod update apply u.pefx --on-conflict overwrite",
            "-r prod repo export out",
            "update build --manifest bad.xml -o bad.pefx",
        ],
    );
    insta::assert_snapshot!(
        screen + &String::from_utf8([sandbox.read("open.csv"), sandbox.read("out/manifest.xml")].concat()).unwrap()
    );
}
