use serde_json::json;

use crate::sandbox::Sandbox;

const CLEAN: &str =
    "code,name,rate,since\n007,Российская Федерация,1.5,2020-12-31\nNA,Республика Намибия,1250.25,2021-01-02\n";

#[test]
fn one_table_saved_many_ways_reads_the_same() {
    let russian = "code;name;rate;since\r\n007;Российская Федерация;1,5;31.12.2020\r\nNA;Республика Намибия;1 250,25;02.01.2021\r\n";
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let lines = "{\"code\": \"007\", \"name\": \"Российская Федерация\", \"rate\": 1.50, \"since\": \"2020-12-31\"}\n\
                 {\"code\": \"NA\", \"rate\": 1250.25, \"since\": \"2021-01-02\", \"name\": \"Республика Намибия\"}\n";
    let forms: [Vec<u8>; 9] = [
        CLEAN.replace("rate", "\u{feff}rate").replace('\n', "\r").into(),
        utf16(&format!("\u{feff}{}", CLEAN.replace(',', "\t"))),
        utf16(CLEAN),
        encoding_rs::WINDOWS_1251.encode(russian).0.into(),
        format!("sep=|\n{}", CLEAN.replace(',', "|")).into(),
        format!("# made \"nightly\nAll countries,,,\n,,,\n{CLEAN},,,\n").into(),
        CLEAN.replace('\n', ",\n").replace("1250.25", "\"1,250.25\"").replace("2020-12-31", "12/31/2020").into(),
        lines.into(),
        format!("{{\"n\": 2, \"rows\" : [{}]}}", lines.replacen('\n', ",", 1)).into(),
    ];
    for (at, form) in forms.iter().enumerate() {
        let sandbox = Sandbox::new();
        sandbox.load("dev", form, "");
        assert_eq!(sandbox.export("dev"), CLEAN, "form {at}");
    }
}

#[test]
fn what_cannot_be_read_for_sure_names_its_line_or_option() {
    let sandbox = Sandbox::new();
    let late = [format!("code,name\nA,ёжик\n{}Z,", "\n".repeat(600_000)).as_bytes(), b"\xe0\xe1\n"].concat();
    for (content, words) in [
        (&b"code,name\nA,\"two\nlines\"\nB,\"open\nC,c\n"[..], &["line 4, column 2", "never closed"][..]),
        (b"code,name\nA,\"say \"hi\"\"\n", &["line 2", "unescaped"]),
        (b"name\nSmith, John\nDoe, Jane\nRoe, Al\n", &["line 2", "2 cells"]),
        (&late, &["line 600003", "--encoding"]),
        (b"{\"a\": [{\"x\": 1}], \"b\": [{\"x\": 1}]}", &["--sheet"]),
    ] {
        sandbox.write("bad.csv", content);
        sandbox.exits(1, "-r dev dict import D bad.csv").mentions(words);
    }
}

#[test]
fn exports_come_back_unchanged_and_formulas_stay_text() {
    let sandbox = Sandbox::new();
    sandbox.load(
        "dev",
        "code,name,rate,since,ok,big\n02,=1+1,1.10,2020-02-29,true,9007199254740993\n2, b ,2.00,1899-01-01,false,1\n",
        "",
    );
    for file in ["out.xlsx", "out.json", "out.csv"] {
        let warning = sandbox.exits(0, &format!("-r dev dict export D -o {file}")).err;
        assert_eq!(warning.contains("--escape-formulas"), file == "out.csv");
        assert_eq!(sandbox.json(&format!("-r dev dict import D {file} --prune"))["revision"], json!(null), "{file}");
    }
    assert!(sandbox.run("-r dev dict export D --escape-formulas").contains(",'=1+1,"));
    sandbox.exits(1, "-r dev dict import D out.xlsx --sheet Nope").mentions(&["Sheet1"]);
}

#[test]
fn json_becomes_tables_that_merge_by_whole_rows() {
    let sandbox = Sandbox::new();
    let import = |items: &str| {
        sandbox.write("f.json", format!(r#"{{"tags": [1, 2], "Items": [{items}]}}"#));
        sandbox.run_all(&["-r dev table import F f.json", "-r dev update build F -o u.pefx"]);
    };
    import(
        r#"{"id": 1, "t": true, "n": 10}, {"id": 2, "t": "", "n": 0.5, "late": {"a": [1, "b c"]}, "big": 123456789012345678901}"#,
    );
    sandbox.run("-r prod update apply u.pefx");
    let wanted = json!([
        {"id": 1, "t": "True", "n": 10.0, "late": null, "big": null},
        {"id": 2, "t": "", "n": 0.5, "late": "{\"a\":[1,\"b c\"]}", "big": "123456789012345678901"},
    ]);
    assert_eq!(
        (sandbox.json("-r prod table show Items"), sandbox.json("-r prod table show scalar_table_")),
        (wanted, json!([{"tags": "[1,2]"}]))
    );
    sandbox.edit("prod", "UPDATE \"F/Items\" SET n = 11 WHERE id = 1");
    import(r#"{"id": 0, "t": true, "n": 10}"#);
    sandbox.exits(4, "-r prod update apply u.pefx");
    sandbox.write("s.json", r#"{"properties": {"tags": {"type": "array"}, "Items": {"items": {"properties": {"id": {"type": "string"}}}}}}"#);
    sandbox.exits(1, "-r dev table import F f.json --schema s.json").mentions(&["\"id\"", "allows string"]);
}

#[test]
fn short_texts_in_legacy_pages_and_doubtful_points_are_noticed() {
    for (page, text) in [
        (encoding_rs::WINDOWS_1251, "code,name\nKG,кг\nM,м\n"),
        (encoding_rs::WINDOWS_1252, "code,name\nCI,Côte\nST,São Tomé\n"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.load("dev", page.encode(text).0, "");
        assert_eq!(sandbox.export("dev"), text);
        sandbox.write("in.csv", "code;v\nA;1.234\n");
        sandbox.exits(0, "-r dev dict import E in.csv").mentions(&["--decimal comma"]);
    }
}

fn ods(rows: &str) -> Vec<u8> {
    let sheet = format!(r#"<office:spreadsheet><table:table table:name="S">{rows}</table:table></office:spreadsheet>"#);
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let entries = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<m/>"),
        ("content.xml", &sheet),
    ];
    for (name, text) in entries {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut zip, text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_small_workbook_that_unfolds_past_the_limit_is_refused() {
    let row = |rows: u32, cells: &str| {
        format!(r#"<table:table-row table:number-rows-repeated="{rows}">{cells}</table:table-row>"#)
    };
    let cell = |columns: u32, text: &str| {
        format!(
            r#"<table:table-cell office:value-type="string" table:number-columns-repeated="{columns}"><text:p>{text}</text:p></table:table-cell>"#
        )
    };
    let (blank, top) = (
        r#"<table:table-cell table:number-columns-repeated="999"></table:table-cell>"#,
        row(1, &cell(1, "code")) + &row(1, &cell(1, "007")),
    );
    let sandbox = Sandbox::new();
    // Spreadsheets pad a sheet like this.
    sandbox.load("dev", ods(&(top.clone() + &row(1_000_000, blank))), "");
    assert_eq!(sandbox.export("dev"), "code\n007\n");
    let far_cell = row(90_000, blank) + &row(1, &(blank.to_owned() + &cell(1, "x")));
    for rest in [row(90_000, &cell(1000, "x")), far_cell, row(1000, &cell(1, r#"<text:s text:c="9000000"/>"#))] {
        sandbox.write("big.ods", ods(&(top.clone() + &rest)));
        sandbox.exits(1, "-r dev dict import D big.ods").mentions(&["limit of 512 MiB"]);
    }
}
