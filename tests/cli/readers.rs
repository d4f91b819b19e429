//! Workbooks, XML, dBase, archives and JSON maps.

use std::io::Write;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::docs::project;
use crate::sandbox::{Outcome, Sandbox, counts};

const CLEAN: &str = "code,name,rate\n007,Рубль,1.5\nNA,Dollar & co,20.25\n";

fn import(sandbox: &Sandbox, exit: i32, bytes: impl AsRef<[u8]>, options: &str) -> Outcome {
    sandbox.write("file", bytes);
    sandbox.exits(exit, &format!("-q -r dev dict import D file {options}"))
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    packed.write_all(bytes).unwrap();
    packed.finish().unwrap()
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// In code page 866, with a deleted record between the two others.
fn dbase() -> Vec<u8> {
    let mut file = [&[3, 124, 1, 1, 3, 0, 0, 0, 129, 0, 22, 0][..], &[0; 17], &[0x65, 0, 0]].concat();
    for (name, kind, length, decimals) in [("code", b'C', 3, 0), ("name", b'C', 12, 0), ("rate", b'N', 6, 2)] {
        file.extend([name.as_bytes(), &[0; 7], &[kind, 0, 0, 0, 0, length, decimals], &[0; 14]].concat());
    }
    let records = "\r 007Рубль          1.5*OLDgone          0.00 NA Dollar & co  20.25\x1a";
    [file, encoding_rs::IBM866.encode(records).0.into()].concat()
}

#[test]
fn one_table_in_every_format_reads_the_same() {
    let xml = "<?xml version='1.0' encoding='windows-1251'?><list date='today'><title>Rates</title>\
        <item code='007'><name>Рубль</name><rate>1.5</rate></item>\
        <item code='NA'><name>Dollar &amp; co</name><rate><![CDATA[20.25]]></rate></item></list>";
    let records =
        r#"[{"code": "007", "name": "Рубль", "rate": 1.5}, {"code": "NA", "name": "Dollar & co", "rate": 20.25}]"#;
    let forms: [Vec<u8>; 7] = [
        encoding_rs::WINDOWS_1251.encode(xml).0.into(),
        dbase(),
        gzip(CLEAN.as_bytes()),
        zip(&[("__MACOSX/._list.dbf", b"x"), ("folder/list.dbf", &dbase())]),
        gzip(&zip(&[("list.xml", xml.as_bytes())])),
        r#"{"007": {"name": "Рубль", "rate": 1.5}, "NA": {"name": "Dollar & co", "rate": 20.25}}"#.into(),
        format!(r#"[{{"page": 1}}, {records}]"#).into(),
    ];
    for (at, form) in forms.iter().enumerate() {
        let sandbox = Sandbox::new();
        import(&sandbox, 0, form, "--strict");
        assert_eq!(sandbox.export("dev"), CLEAN, "form {at}");
        import(&sandbox, 1, &form[..form.len() - 12], "--prune");
        assert_eq!(sandbox.export("dev"), CLEAN, "form {at}, cut short");
    }
}

#[test]
fn a_reader_refuses_by_name_what_it_must_not_or_cannot_read() {
    let sandbox = Sandbox::new();
    sandbox.write("secret", "leaked");
    let entity = "<!DOCTYPE l [<!ENTITY e SYSTEM 'secret'>]><l><r><code>&e;</code></r><r><code>B</code></r></l>";
    let two_files = zip(&[("a.csv", b"code\nA\n"), ("b.csv", CLEAN.as_bytes())]);
    for (bytes, words) in [
        (entity.into(), &["&e;", "no other is resolved"][..]),
        ("<a>".repeat(200).into(), &["limit of 100 levels"]),
        (gzip(&gzip(&gzip(CLEAN.as_bytes()))), &["limit of 2 archives"]),
        (two_files.clone(), &["a.csv", "b.csv", "--sheet"]),
        (b"%PDF-1.7\n".to_vec(), &["PDF"]),
    ] {
        import(&sandbox, 1, bytes, "").mentions(words);
    }
    import(&sandbox, 0, two_files, "--sheet b.csv");
    assert_eq!(sandbox.export("dev"), CLEAN);
}

#[test]
fn a_workbook_is_read_as_it_is_seen() {
    for format in ["xlsx", "xls", "ods"] {
        let (sandbox, bytes) = (Sandbox::new(), std::fs::read(project(&format!("tests/files/seen.{format}"))).unwrap());
        import(&sandbox, 0, &bytes, "").mentions(&["Regions", "footnote marks", "(notes)"]);
        assert_eq!(
            sandbox.export("dev"),
            "Code,Name,Zone,Area old,Area new,Since\n\
             008,Lake,North,991,1.23456,2020-12-31\n\
             012,Field in m²,North,15,2.5,2021-01-02\n\
             104,Wood,South,7,1250.5,2021-01-13\n",
            "{format}"
        );
    }
}

#[test]
fn a_code_stored_without_its_format_is_still_matched() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "Code,Name\n8,Lake\n", "");
    import(&sandbox, 0, std::fs::read(project("tests/files/seen.xlsx")).unwrap(), "--prune")
        .mentions(&["8 is shown as 008"]);
    assert_eq!(sandbox.rows("dev", "SELECT KEY, Code FROM D ORDER BY KEY"), "1,8 2,012 3,104");
}

#[test]
fn a_formula_with_no_saved_result_erases_nothing() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,size\nA,2\n", "");
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write_row(0, 0, ["code", "size"]).unwrap().write(1, 0, "A").unwrap();
    let sheet = workbook.worksheet_from_index(0).unwrap();
    sheet.write_formula(1, 1, "=1+1").unwrap();
    import(&sandbox, 1, workbook.save_to_buffer().unwrap(), "").mentions(&["B2", "no saved result"]);
    assert_eq!(sandbox.export("dev"), "code,size\nA,2\n");
}

fn cell() -> impl Strategy<Value = &'static str> {
    prop::sample::select(
        &[
            "",
            "1",
            "007",
            "1.50",
            "-3",
            "1,5",
            " a",
            "a b",
            "a, b",
            "#N/A",
            "# note",
            "Total",
            "2020-01-02",
            "01.02.2020",
            "true",
            "\"",
            "two\nlines",
            "=1+1",
            "* see: this",
            "1E-06",
            "ёж",
            "code",
        ][..],
    )
}

proptest! {
    #![proptest_config(Config { cases: 24, max_shrink_iters: 0, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn an_export_imported_again_is_no_change(rows in prop::collection::vec([cell(), cell(), cell(), cell()], 1..6)) {
        let sandbox = Sandbox::new();
        let line = |(at, row): (usize, &[&str; 4])| {
            format!("\"{}{at}\",{}\n", row[0].replace('"', "\"\"").trim(), Vec::from_iter(row[1..].iter().map(|cell| format!("\"{}\"", cell.replace('"', "\"\"")))).join(","))
        };
        let text = format!("code,name,a,b\n{}", String::from_iter(rows.iter().enumerate().map(line)));
        sandbox.load("dev", text, "--verbatim --quote double");
        for file in ["out.csv", "out.json", "out.xlsx"] {
            sandbox.run(&format!("-r dev dict export D -o {file}"));
            prop_assert_eq!(counts(&sandbox.json(&format!("-r dev dict import D {file} --prune"))), [0; 5], "{}", file);
        }
    }
}

#[test]
fn xml_keeps_marked_words_languages_nesting_and_the_keys_of_sdmx() {
    let series =
        |currency| format!("<Series><Key><Value id='CUR' value='{currency}'/></Key><Obs t='1'/><Obs t='2'/></Series>");
    for (xml, rows) in [
        ("<r c='A'><n>CO<sub>2</sub> in <i>air</i></n></r><r c='B'><n>b</n></r>".to_owned(), "c,n A,CO2 in air B,b"),
        (
            "<r c='A'><n lang='en'>one</n><n lang='fr'>un</n></r><r c='B'><n lang='fr'>deux</n><n lang='en'>two</n></r><r c='C'/><r c='D'/>".to_owned(),
            "c,n.en,n.fr A,one,un B,two,deux C,, D,,",
        ),
        ("<r c='A'><r c='A1'/></r><r c='B'/>".to_owned(), "c,parent A1,A A, B,"),
        (series("USD") + &series("JPY"), "t,CUR 1,USD 2,USD 1,JPY 2,JPY"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("t.xml", format!("<list>{xml}</list>"));
        sandbox.run("-r dev table import T t.xml --strict");
        assert_eq!(Vec::from_iter(sandbox.run("-r dev table export T/t").lines()).join(" "), rows);
    }
}

#[test]
fn a_short_sheet_before_a_longer_one_like_it_removes_nothing() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,name\nA,a\nB,b\n", "");
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, codes) in [("Changes", &["C"][..]), ("Data", &["A", "B", "C"])] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap().write_row(0, 0, ["code", "name"]).unwrap();
        sheet.write_row_matrix(1, 0, codes.iter().map(|code| [*code, "x"])).unwrap();
    }
    let bytes = workbook.save_to_buffer().unwrap();
    import(&sandbox, 1, &bytes, "--prune").mentions(&["\"Data\" has the same columns", "nothing was changed"]);
    import(&sandbox, 0, &bytes, "").mentions(&["--sheet says which"]);
    import(&sandbox, 0, &bytes, "--prune --strict --sheet Data");
    assert_eq!(sandbox.export("dev"), "code,name\nA,x\nB,x\nC,x\n");
}

#[test]
fn a_lost_separator_is_warned_of_unless_short_rows_are_the_rule() {
    let sandbox = Sandbox::new();
    import(&sandbox, 1, "code,note,dial\nDE,49\nFR,,33\nIT,x,39\n", "--strict").mentions(&["line 2 has a cell fewer"]);
    import(&sandbox, 0, "code,note,dial\nDE,x\nFR,y\nIT,x,39\n", "--strict");
}

#[test]
fn stars_in_a_dbase_number_erase_nothing_unsaid() {
    let (sandbox, mut starred) = (Sandbox::new(), dbase());
    let at = starred.len() - "020.25\x1a".len();
    starred[at..at + 6].fill(b'*');
    sandbox.load("dev", dbase(), "");
    sandbox.write("stars.dbf", starred);
    sandbox.exits(1, "-r dev dict import D stars.dbf --strict").mentions(&["erase 1 stored value", "rate of NA"]);
    assert_eq!(counts(&sandbox.json("-r dev dict import D stars.dbf --keep-absent")), [0; 5]);
    sandbox.run("-r prod dict import D stars.dbf --strict");
}

#[test]
fn a_json_number_that_no_double_holds_keeps_its_digits() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", r#"[{"code": "A", "sum": 12345678901234567.89}, {"code": "B", "sum": 0.1}]"#, "");
    assert_eq!(sandbox.export("dev"), "code,sum\nA,12345678901234567.89\nB,0.1\n");
    sandbox.run("-r dev table import / in.csv");
    assert!(sandbox.run("-r dev table export output_table").contains("12345678901234567.89"));
}

#[test]
fn an_xml_row_under_another_name_is_warned_of() {
    let sandbox = Sandbox::new();
    sandbox.write("d.xml", "<l><item code='A' name='a'/><item code='B' name='b'/><Item code='C' name='c'/></l>");
    sandbox.exits(1, "-r dev dict import D d.xml --strict").mentions(&["a <Item> among the <item> elements"]);
    sandbox.run("-r dev dict import D d.xml --strict --sheet item");
}
