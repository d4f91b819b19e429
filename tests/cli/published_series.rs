//! Series as they are laid out and spelled by their publishers.

use crate::sandbox::{Outcome, Sandbox};

fn import(sandbox: &Sandbox, exit: i32, text: &str, options: &str) -> Outcome {
    sandbox.write("in.csv", text);
    sandbox.exits(exit, &format!("-q -r dev series import S in.csv {options}"))
}

fn observations(sandbox: &Sandbox) -> String {
    let sql = "SELECT MNEMO || ':' || DT || '=' || coalesce(CAST(VL AS text), '') || coalesce(CMT, '') FROM Values_S JOIN Facts_S USING (FACTOR) ORDER BY 1";
    sandbox.rows("dev", sql)
}

#[test]
fn every_layout_gives_the_same_observations_and_is_remembered() {
    for (text, options) in [
        ("s,d,v\nA,2023-M01,1.5\nA,Jan 2024,2.5\n", "--series s --date d --value v"),
        ("s,январь 2023,01.2024\nA,1.5,2.5\n", "--series s --wide"),
        ("d,A\n202301,1.5\n2024M01,2.5\n", "--date d --across"),
        ("month,2023,2024\nJanuar,1.5,2.5\nFebruar,:,..\n", "--mnemo A --wide --date month"),
        ("year,Jan,Feb\n2023,1.5,\n2024,2.5,\n", "--mnemo A --wide --date year"),
        ("s,2023 Jan,Feb,2024 Jan\nA,1.5,,2.5\n", "--series s --wide"),
        ("d,v\n01~23,1.5\n01~24,2.5\n02~24,-999\n", "--mnemo A --date d --value v --date-format %m~%y"),
    ] {
        let sandbox = Sandbox::new();
        import(&sandbox, 0, text, &format!("{options} --missing -999 --strict"));
        assert_eq!(observations(&sandbox), "A:2023-01-01=1.5 A:2024-01-01=2.5", "{text}");
        import(&sandbox, 0, &text.replace("2.5", "3.5"), "--missing -999");
        assert!(observations(&sandbox).ends_with("A:2024-01-01=3.5"), "{text}");
    }
}

#[test]
fn a_flag_is_the_observations_comment() {
    for (text, options) in [
        ("s,2020,2021\nA,1.5 b,: c\n", "--series s --wide"),
        ("s,d,v,f\nA,2020,1.5,b\n", "--series s --date d --value v --flag f"),
    ] {
        let sandbox = Sandbox::new();
        import(&sandbox, 0, text, options);
        assert_eq!(observations(&sandbox), "A:2020-01-01=1.5b");
        import(&sandbox, 0, "s,d,v\nA,2020,1.5\n", "--series s --date d --value v");
        assert_eq!(
            observations(&sandbox).contains(' '),
            options.contains("--wide"),
            "a file with no column of flags says nothing of them"
        );
    }
}

#[test]
fn doubt_never_removes_an_observation() {
    let sandbox = Sandbox::new();
    import(&sandbox, 0, "s,2023,FY2024\nA,1.5,2.5\n", "--series s --wide --strict");
    let before = observations(&sandbox);
    for (text, words) in [
        ("s,2023,plan for 2024\nA,1.5,2.5\n", &["plan for 2024", "--date-format"][..]),
        ("s,2023,2024\nA,1.5,#REF!\n", &["C2", "--keep-absent"]),
        ("s,2023,FY24\nA,1.5,2.5\n", &["FY24", "--date-format"]),
        ("s,2023,2024\nA,1.5", &["cut off"]),
    ] {
        import(&sandbox, 1, text, "--prune").mentions(words);
    }
    import(&sandbox, 1, "s,2023,2024\nA,1.5,soon\n", "--prune --skip-invalid").mentions(&["line 2"]);
    import(&sandbox, 3, "s,2023,2024\nA,1.5,soon\n", "--skip-invalid").mentions(&["line 2"]);
    assert_eq!(observations(&sandbox), before);
}

#[test]
fn parts_that_join_to_one_name_are_not_one_series() {
    let sandbox = Sandbox::new();
    import(&sandbox, 1, "a,b,2020\nx|y,z,1\nx,y|z,2\n", "--series a,b --wide").mentions(&["x|y|z"]);
}

#[test]
fn financial_years_are_told_from_months() {
    let sandbox = Sandbox::new();
    import(&sandbox, 0, "d,v\n2008-09,1.5\n2009-10,2.5\n", "--mnemo A --date d --value v").mentions(&["--frequency"]);
    import(&sandbox, 0, "d,v\n2008-09,1.5\n2012-13,2.5\n", "--mnemo B --date d --value v");
    assert!(observations(&sandbox).ends_with("B:2008-01-01=1.5 B:2012-01-01=2.5"));
}
