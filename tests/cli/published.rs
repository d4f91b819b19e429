//! Finding the table in what publishers put around it.

use serde_json::json;

use crate::sandbox::{Sandbox, counts, field};

const CLEAN: &str = "code,name,people\nAA,North,10\nBB,South,25\nCC,West,7\n";

fn import(sandbox: &Sandbox, exit: i32, text: impl AsRef<[u8]>, options: &str) -> crate::sandbox::Outcome {
    sandbox.write("in.csv", text);
    sandbox.exits(exit, &format!("-q -r dev dict import D in.csv {options}"))
}

fn loaded() -> Sandbox {
    let sandbox = Sandbox::new();
    import(&sandbox, 0, CLEAN, "--strict");
    sandbox
}

#[test]
fn what_is_no_row_is_passed_over_with_its_lines_in_any_language() {
    for (text, words) in [
        (format!("{CLEAN}Yhteensä,,42\n"), "line 5 (a total)"),
        (CLEAN.replace("AA,", "Всего,,42\nAA,"), "line 2 (a total)"),
        (format!("{CLEAN}\n1) Vorläufig\nQuelle: Amt\n"), "lines 6 to 7 (notes)"),
        (format!("{CLEAN}* Sin datos, por ahora\n"), "line 5 (notes)"),
        (format!("```csv\n{CLEAN}```\n"), "line 6 (a fence)"),
        (CLEAN.replace("CC,", "code,name,people\nCC,"), "line 4 (the header again)"),
        (CLEAN.replace("AA,", "1,2,3\nAA,"), "line 2 (the columns' numbers)"),
        (format!("Source:,The office\nUpdated:,today\n\n{CLEAN}"), "lines 1 to 2"),
    ] {
        let sandbox = Sandbox::new();
        import(&sandbox, 1, &text, "--strict").mentions(&[words, "--strict"]);
        import(&sandbox, 0, &text, "").mentions(&["warning", words]);
        assert_eq!(sandbox.export("dev"), CLEAN, "{text}");
    }
}

#[test]
fn a_row_that_only_resembles_a_total_or_a_note_stays() {
    for text in [format!("{CLEAN}DD,All of them,42\n"), format!("{CLEAN}DD,,42\n"), format!("{CLEAN}DD,,\n")] {
        let sandbox = Sandbox::new();
        import(&sandbox, 0, &text, "--strict");
        assert_eq!(sandbox.export("dev"), text);
    }
    let (sandbox, text) = (Sandbox::new(), format!("{CLEAN}Total,,42\n"));
    import(&sandbox, 0, &text, "--verbatim");
    import(&sandbox, 0, &text, "--prune --strict");
    assert_eq!(sandbox.export("dev"), text, "a stored element is a row, so --prune keeps it");
}

#[test]
fn a_build_fails_at_a_total_until_the_last_line_is_given() {
    let sandbox = Sandbox::new();
    sandbox.write("d.csv", format!("{CLEAN}Total,,42\n"));
    sandbox.write("m.xml", "<Update><Dictionary Path='D' File='d.csv'/></Update>");
    sandbox.exits(1, "update build --manifest m.xml -o u.pefx").mentions(&["line 5", "LastLine"]);
    assert!(!sandbox.path("u.pefx").exists());
    sandbox.release("u", 1, "<Dictionary Path='D' File='d.csv' LastLine='4'/>");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.export("prod"), CLEAN);
}

#[test]
fn a_broken_download_erases_nothing() {
    let sandbox = loaded();
    for (text, words) in [
        ("code,name,people\nAA,North,10\nBB,So", &["line 3", "cut off", "--last-line 3"][..]),
        ("<!DOCTYPE html>\n<html><head><title>502 Bad Gateway</title></head></html>", &["HTML", "502 Bad Gateway"]),
        ("code,name,people\nAA,North,#DIV/0!\nBB,South,25\nCC,West,7\n", &["C2", "--keep-absent"]),
        ("code\tname\tpeople\nAA\t\"\t10\nBB\tSouth\t25\nCC\t\"\t7\n", &["lines 2 to 4", "--quote none"]),
    ] {
        import(&sandbox, 1, text, "--prune").mentions(words);
        assert_eq!(sandbox.export("dev"), CLEAN);
    }
    import(&sandbox, 0, "code,name,people\nAA,North,#DIV/0!\n", "--keep-absent");
    assert_eq!(sandbox.export("dev"), CLEAN);
    import(&sandbox, 0, "code,name\nAA,\"Blue\" cheese\n", "--quote none");
    assert_eq!(sandbox.rows("dev", "SELECT length(NAME) FROM D WHERE code = 'AA'"), "13");
}

#[test]
fn a_field_that_a_record_lacks_erases_aloud_or_is_kept() {
    let (sandbox, text) = (loaded(), r#"[{"code": "AA", "people": 10}, {"code": "BB", "name": "South"}]"#);
    import(&sandbox, 0, text, "--keep-absent");
    assert_eq!(sandbox.export("dev"), CLEAN);
    import(&sandbox, 0, text, "").mentions(&["2 stored values", "--keep-absent"]);
    assert_eq!(sandbox.export("dev"), "code,name,people\nAA,,10\nBB,South,\nCC,West,7\n");
}

#[test]
fn spaces_after_every_separator_are_no_part_of_the_values() {
    let sandbox = Sandbox::new();
    import(&sandbox, 0, CLEAN.replace(',', ", "), "");
    assert_eq!(sandbox.export("dev"), CLEAN);
    import(&sandbox, 0, CLEAN.replace("North", " North"), "");
    assert_eq!(sandbox.rows("dev", "SELECT length(NAME) FROM D WHERE code = 'AA'"), "6");
}

#[test]
fn a_likely_reading_names_the_option_that_settles_it() {
    for (text, option) in [
        ("code,rate\nA,9.50\nB,10.5\n", "--type rate=real"),
        ("code,rate\nA,1\nB,2\nC,n/a\n", "--missing=n/a"),
        ("code,rate\nA,\"356,064\"\nB,\"1,356,064\"\n", "--type"),
    ] {
        import(&Sandbox::new(), 0, text, "").mentions(&["warning", option]);
    }
}

#[test]
fn headers_that_differ_in_case_keep_their_values_when_they_change_places() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,Value,VALUE\nA,1,2\n", "");
    assert_eq!(counts(&sandbox.load("dev", "code,VALUE,Value\nA,2,1\n", "")), [0; 5]);
}

#[test]
fn a_hierarchy_comes_from_levels_or_prefixes_and_the_rule_is_remembered() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "Section,Group,name\nA,,Farming\n,01,Crops\nB,05,Coal\n", "--levels Section,Group");
    assert_eq!(sandbox.export("dev"), "code,parent,name\nA,,Farming\n01,A,Crops\n05,B,Coal\nB,,\n");
    assert_eq!(counts(&sandbox.load("dev", "Section;Group;name\nA;02;Forests\n", "")), [1, 0, 0, 0, 0]);
    assert_eq!(counts(&sandbox.load("dev", sandbox.export("dev"), "--prune")), [0; 5]);

    sandbox.load("prod", "code,name\n0111,Wheat\n01,Crops\n02,Forests\n", "--parent-by-prefix");
    sandbox.load("prod", "code,name\n021,Oak\n", "");
    assert_eq!(
        field(&sandbox.json("-r prod sql `SELECT PARENT_KEY FROM D ORDER BY KEY`"), "PARENT_KEY"),
        json!([2, null, null, 3])
    );
}

#[test]
fn a_dry_run_shows_how_the_file_was_read() {
    let report =
        Sandbox::new().load("dev", format!("Regions of the land\n\n{CLEAN}Total,,42\n").replace(',', ";"), "--dry-run");
    let read = &report["read"];
    assert_eq!(
        [&read["encoding"], &read["delimiter"], &read["header_line"]],
        [&json!("UTF-8"), &json!(";"), &json!(3)]
    );
    assert_eq!(field(&read["columns"], "type"), json!(["key", "text", "integer"]));
    assert_eq!(
        (&read["first_rows"][0], &read["passed_over"][1]),
        (&json!(["AA", "North", "10"]), &json!("line 7 (a total)"))
    );
}

#[test]
fn a_last_line_that_a_longer_edition_has_passed_is_noticed_and_may_count_from_the_end() {
    let (sandbox, longer) = (loaded(), format!("{CLEAN}DD,East,1\n"));
    import(&sandbox, 1, format!("{longer}Source: \"the office\n"), "--last-line 4 --strict")
        .mentions(&["line 5 looks like a row"]);
    import(&sandbox, 0, format!("{CLEAN}\"never closed\n"), "--last-line 4 --strict");
    sandbox.release_text(1, &format!("{longer}\nAll,of them,43\nEnd\n\n"), "LastLine='-2' Strict='true'", "");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.export("prod"), longer);
}

#[test]
fn a_rule_and_a_second_files_header_are_no_rows() {
    let sandbox = Sandbox::new();
    import(&sandbox, 0, CLEAN.replace("CC,", "\u{feff}code,name,people\nCC,") + "__________\n© The office, 2024\n", "");
    assert_eq!(sandbox.export("dev"), CLEAN);
}

#[test]
fn codes_that_lost_their_zeros_remove_nothing_and_json_codes_keep_their_spelling() {
    let sandbox = Sandbox::new();
    import(&sandbox, 0, "code,name\n01,a\n", "");
    import(&sandbox, 1, "code,name\n1,a\n", "--prune").mentions(&["1 seems to be 01", "--verbatim"]);
    import(&sandbox, 0, r#"[{"code": 1.10, "name": "b", "rate": 1.50}]"#, "--prune");
    assert_eq!(sandbox.export("dev"), "code,name,rate\n1.10,b,1.5\n");
}
