//! A choice for each conflict, through a file.

use crate::sandbox::{Sandbox, counts};

/// Both sides have changed 007's name and size, and `=B`; the update removes C, which the target changed.
fn in_dispute() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.release_text(1, "code,name,size\n007,a,1.25\n=B,b,1.25\nC,c,1.25\n", "", "");
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod dict set D 007 NAME=наш size=2.50"]);
    sandbox.run_all(&["-r prod dict set D =B NAME=ours", "-r prod dict set D C NAME=ours"]);
    sandbox.release_text(2, "code,name,size\n007,theirs,3.50\n=B,theirs,1.25\n", "", "");
    sandbox.exits(4, "-r prod update plan u.pefx --conflicts open.csv").mentions(&["3 conflicts in D"]);
    sandbox
}

fn choose(sandbox: &Sandbox, choices: [&str; 4]) -> String {
    let open = String::from_utf8(sandbox.read("open.csv")).unwrap();
    open.lines().zip([""].into_iter().chain(choices)).map(|(line, choice)| format!("{line}{choice}\r\n")).collect()
}

#[test]
fn each_cell_and_row_takes_its_own_side_after_a_spreadsheet() {
    let sandbox = in_dispute();
    let chosen = choose(&sandbox, ["Keep", "overwrite ", "overwrite", ""]);
    assert!(chosen.starts_with('\u{feff}') && chosen.contains(",'=B,"), "{chosen}");
    sandbox.write("chosen.csv", chosen.replace(",007,", ",7,").replace("'=B", "=B"));
    sandbox.exits(4, "-r prod update apply u.pefx --resolve chosen.csv").mentions(&["1 conflict in D", "\n  C "]);
    assert_eq!(
        counts(&sandbox.json("-r prod update apply u.pefx --resolve chosen.csv --on-conflict keep")),
        [0, 2, 0, 0, 3]
    );
    assert_eq!(sandbox.rows("prod", "SELECT code, NAME, size FROM D"), "007,наш,3.5 =B,theirs,1.25 C,ours,1.25");
    sandbox.exits(0, "-r prod update apply u.pefx --resolve chosen.csv").mentions(&["3 choices met no conflict"]);
}

#[test]
fn a_choice_holds_only_for_what_was_shown_and_outlives_another_plan() {
    let sandbox = in_dispute();
    sandbox.write("open.csv", choose(&sandbox, ["keep"; 4]));
    sandbox.run("-r prod dict set D C NAME=newer");
    sandbox
        .exits(4, "-r prod update apply u.pefx --resolve open.csv --on-conflict overwrite")
        .mentions(&["line 5 of open.csv"]);
    sandbox.exits(4, "-r prod update plan u.pefx --conflicts open.csv");
    assert_eq!(String::from_utf8(sandbox.read("open.csv")).unwrap().matches(",keep\n").count(), 3);
    sandbox.exits(4, "-r prod update plan u.pefx --resolve open.csv --conflicts open.xlsx");
    sandbox.run("-r prod update apply u.pefx --resolve open.xlsx --on-conflict overwrite");
    assert_eq!(sandbox.rows("prod", "SELECT code, NAME FROM D"), "007,наш =B,ours");
}

#[test]
fn a_wrong_row_is_named_and_nothing_is_changed() {
    let sandbox = in_dispute();
    sandbox.exits(1, "-r prod update plan u.pefx --conflicts d.csv").mentions(&["not overwritten"]);
    let (chosen, before) = (choose(&sandbox, ["overwrite"; 4]), sandbox.export("prod"));
    for (text, words) in [
        (choose(&sandbox, ["keep", "mine", "", ""]), &["line 3", "\"mine\""][..]),
        (chosen.replace(",C,", ",Z,"), &["line 5", "no element \"Z\""]),
        (chosen.replace("D,3,", "E,3,"), &["line 5", "no object \"E\""]),
        (chosen.replace("choice", "pick"), &["no column choice"]),
        (chosen.clone() + &chosen.lines().last().unwrap().replace("overwrite", "keep"), &["line 6", "line 5"]),
    ] {
        sandbox.write("bad.csv", text);
        sandbox.exits(1, "-r prod update apply u.pefx --resolve bad.csv --on-conflict overwrite").mentions(words);
        assert_eq!(sandbox.export("prod"), before);
    }
}

#[test]
fn structures_and_parents_have_choices_too() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod dict add D code=OWN --under C", "-r prod dict attribute remove D size"]);
    sandbox.run_all(&["-r dev dict remove D C", "-r dev dict set D A size=5"]);
    sandbox.build("");
    sandbox.exits(4, "-r prod update plan u.pefx --conflicts open.csv");
    let open = String::from_utf8(sandbox.read("open.csv")).unwrap();
    let choice = |line: &str| {
        if line.contains("attribute size") {
            "overwrite"
        } else if line.starts_with("D,") {
            "keep"
        } else {
            ""
        }
    };
    sandbox.write("open.csv", String::from_iter(open.lines().map(|line| format!("{line}{}\n", choice(line)))));
    sandbox.run_all(&["-r prod update apply u.pefx --resolve open.csv", "-r prod repo check"]);
    assert_eq!(sandbox.rows("prod", "SELECT code, size FROM D"), "A,5 B, C, OWN,");
}
