use serde_json::json;

use crate::sandbox::{Sandbox, field};

const IMPORT: &str = "series import S in.csv --series s --date d --value v";

fn load(sandbox: &Sandbox, repository: &str, rows: &str, options: &str) {
    sandbox.write("in.csv", format!("s,d,v,u\n{}\n", rows.replace(' ', "\n")));
    sandbox.run(&format!("-r {repository} {IMPORT} {options}"));
}

fn rows(sandbox: &Sandbox, exit: i32, line: &str) -> String {
    sandbox.exits(exit, &format!("{line} --format csv")).out.lines().skip(1).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_revision_can_be_read_in_production() {
    let sandbox = Sandbox::new();
    load(&sandbox, "dev", "A,2020,1,kg A,2021,2 B,2020Q2,0.30000000000000004 B,2020Q3,NA", "--unit u");
    sandbox.run_all(&["-r dev update build S -o 1.pefx", "-r prod update apply 1.pefx"]);
    load(&sandbox, "dev", "A,2020,7", "--scenario 5");
    load(&sandbox, "dev", "A,2020,1 A,2021,3", "--prune");
    sandbox.run_all(&[
        "-r dev update build S -o 2.pefx --since 1.pefx",
        "-r prod update apply 2.pefx",
        "-r prod repo check",
    ]);
    assert_eq!(
        rows(&sandbox, 0, "-r prod series show S --revision 1"),
        "A,2020-01-01,1 A,2021-01-01,2 B,2020-04-01,0.30000000000000004"
    );
    assert_eq!(rows(&sandbox, 0, "-r prod series diff S"), "A,2021-01-01,2,3 B,2020-04-01,0.30000000000000004,");
    assert_eq!(rows(&sandbox, 0, "-r prod series show S --scenario 5"), "A,2020-01-01,7");
    assert_eq!(rows(&sandbox, 0, "-r prod series list S"), "A,year,kg,2020-01-01,2021-01-01,2 B,quarter,,,,0");
    assert_eq!(
        rows(&sandbox, 0, "-r prod meta query S facts --columns mnemo,EMPT --order `KEY desc`"),
        "B,true A,false"
    );
    assert!(sandbox.run("-r prod series show S A --plot").contains("3 │"));
}

#[test]
fn revisions_loaded_in_production_are_never_mixed_or_overwritten() {
    let sandbox = Sandbox::new();
    load(&sandbox, "dev", "A,2020,1", "");
    sandbox.run_all(&["-r dev update build S -o 1.pefx", "-r prod update apply 1.pefx"]);
    load(&sandbox, "prod", "A,2021,5", "");
    load(&sandbox, "dev", "B,2020,2", "");
    sandbox.run_all(&["-r prod update apply 1.pefx", "-r dev update build S -o 2.pefx"]);
    for (choice, exit) in [("stop", 4), ("overwrite", 4), ("keep", 0)] {
        sandbox.exits(exit, &format!("-r prod update apply 2.pefx --on-conflict {choice}"));
        assert_eq!(rows(&sandbox, 0, "-r prod series show S"), "A,2020-01-01,1 A,2021-01-01,5");
    }
    sandbox.run("-r prod update apply 2.pefx --batch-mode override --on-conflict overwrite");
    assert_eq!(sandbox.json("-r prod series show S"), sandbox.json("-r dev series show S"));
}

#[test]
fn bad_observations_are_named_and_nothing_is_loaded() {
    let sandbox = Sandbox::new();
    sandbox.write("in.csv", "s,d,v\nA,2021-02-30,1\nA,2020,x\nA,2021,1\nA,2021,2\nA,2022Q1,1\n");
    sandbox.exits(1, &format!("-r dev {IMPORT}")).mentions(&[
        "line 2",
        "line 3, column v",
        "line 5",
        "first is on line 4",
        "goes by year",
    ]);
    for header in ["2020,2021 plan", "2020,2020", "31.01.2020,30.02.2020"] {
        sandbox.write("wide.csv", format!("s,{header}\nA,1,2\n"));
        sandbox.exits(1, "-r dev series import S wide.csv --series s --wide").mentions(&["looks like a period"]);
    }
    assert_eq!(sandbox.json("-r dev object list"), json!([]));
}

#[test]
fn each_kind_of_rule_finds_its_exceptions_and_an_explanation_lasts_until_the_value_changes() {
    let sandbox = Sandbox::new();
    load(&sandbox, "dev", "A,2016,100 A,2017,110 A,2018,100 A,2020,100 A,2021,100", "");
    load(&sandbox, "dev", "A,2021,900 A,2018,101", "");
    for (rule, dates) in [
        ("level --max 110", json!(["2021-01-01"])),
        ("growth --min -5 --max 10", json!(["2018-01-01", "2021-01-01"])),
        ("missing", json!(["2019-01-01"])),
        ("revision --max 1", json!(["2021-01-01"])),
        ("outliers --max 1.5", json!(["2021-01-01"])),
        ("custom --where `VL = 100 AND MNEMO = 'A'`", json!(["2016-01-01", "2020-01-01"])),
    ] {
        let id = rule.split(' ').next().unwrap();
        sandbox.run(&format!("-r dev rule add S {id} --kind {rule}"));
        let found =
            serde_json::from_str(&sandbox.exits(3, &format!("-r dev rule run S {id} --format json")).out).unwrap();
        assert_eq!(field(&found, "DT"), dates, "{rule}");
    }
    sandbox.run_all(&[
        "-r dev rule explain S 1",
        "-r dev rule run S level",
        "-r dev update build S -o u.pefx",
        "-r prod update apply u.pefx",
    ]);
    assert_eq!(sandbox.json("-r prod meta query S rule-values"), json!([]));
    sandbox.exits(3, "-r prod rule run S");
    sandbox.run("-r prod undo");
    load(&sandbox, "dev", "A,2021,901", "");
    sandbox.exits(3, "-r dev rule run S level");
}

#[test]
fn a_plot_draws_no_line_across_a_gap() {
    let sandbox = Sandbox::new();
    let level_line = |years: &[u32]| {
        sandbox.write(
            "s.csv",
            "c,y,v\n".to_owned() + &String::from_iter(years.iter().map(|year| format!("A,{year},1\n"))),
        );
        sandbox.run("-r dev series import S s.csv --series c --date y --value v");
        let plot = sandbox.run("-r dev series show S A --plot");
        plot.lines().filter_map(|line| line.split_once('│')).map(|(_, dots)| dots).collect::<String>()
    };
    assert!(level_line(&[2010, 2011, 2014, 2015]).contains(' '));
    assert!(!level_line(&[2012, 2013]).contains(' '));
}
