//! Tables with a key, and tables that merge by content.

use serde_json::json;

use crate::sandbox::{Sandbox, counts, field};

fn load(sandbox: &Sandbox, repository: &str, rows: &str, options: &str) -> [u64; 5] {
    sandbox.write("t.csv", format!("sku,price\n{}\n", rows.replace(' ', "\n")));
    counts(&sandbox.json(&format!("-r {repository} table import N t.csv {options}")))
}

fn rows(sandbox: &Sandbox) -> String {
    Vec::from_iter(sandbox.run("-r prod table export t").lines().skip(1)).join(" ")
}

fn deliver(sandbox: &Sandbox, rows: &str, options: &str) -> [u64; 5] {
    load(sandbox, "dev", rows, "");
    sandbox.run("-r dev update build N -o u.pefx");
    counts(&sandbox.json(&format!("-r prod update apply u.pefx {options}")))
}

#[test]
fn a_key_is_remembered_and_keeps_each_rows_number() {
    let sandbox = Sandbox::new();
    load(&sandbox, "prod", "A,1 B,2", "--key sku --type price=real");
    assert_eq!(load(&sandbox, "prod", "C,3 B,2.5", ""), [1, 1, 1, 0, 0]);
    load(&sandbox, "prod", "C,3 A,1", "");
    assert_eq!(sandbox.rows("prod", "SELECT * FROM \"N/t\""), "1,A,1 3,C,3");
    sandbox.exits(1, "-r prod table import N t.csv --key price").mentions(&["cannot change it"]);
    sandbox.exits(1, "-r prod table import N t.csv --key skew").mentions(&["no column", "\"sku\""]);
    sandbox.write("t.csv", "price\n1\n");
    sandbox.exits(1, "-r prod table import N t.csv").mentions(&["the key of N/t is sku"]);
}

#[test]
fn rows_with_no_key_merge_as_lines_do() {
    let sandbox = Sandbox::new();
    deliver(&sandbox, "A,1 B,2 B,2 C,3", "");
    load(&sandbox, "prod", "A,1 OWN,0 B,2 B,2 C,30", "");
    assert_eq!(deliver(&sandbox, "Z,9 A,1 B,2 C,3 Y,8", ""), [2, 0, 1, 2, 0]);
    assert_eq!(rows(&sandbox), "Z,9 A,1 OWN,0 B,2 C,30 Y,8");
    assert_eq!(field(&sandbox.json("-r prod status"), "after"), json!([3, "OWN", 0, 30]));

    load(&sandbox, "dev", "A,10 B,2 C,4 Y,8", "");
    sandbox.run("-r dev update build N -o delta.pefx --since u.pefx");
    sandbox.exits(4, "-r prod update apply delta.pefx").mentions(&["1 conflict", "here: 30  update: 4"]);
    sandbox.run("-r prod update apply delta.pefx --on-conflict overwrite");
    assert_eq!(rows(&sandbox), "A,10 OWN,0 B,2 C,4 Y,8");
    sandbox.run("-r prod undo");
    assert_eq!(rows(&sandbox), "Z,9 A,1 OWN,0 B,2 C,30 Y,8");
}

#[test]
fn what_a_narrow_mode_passes_over_comes_later_and_a_new_order_is_a_change() {
    let sandbox = Sandbox::new();
    deliver(&sandbox, "A,1 B,2 C,3", "");
    for _ in 0..2 {
        deliver(&sandbox, "Z,9 A,1 B,20", "--batch-mode insert-only");
        assert_eq!(rows(&sandbox), "Z,9 A,1 B,2 C,3");
    }
    assert_eq!(deliver(&sandbox, "Z,9 A,1 B,20", ""), [0, 1, 1, 0, 0]);
    load(&sandbox, "dev", "B,20 A,1 Z,9", "");
    sandbox.run("-r dev update build N -o u.pefx");
    assert!(sandbox.exits(3, "-r prod update plan u.pefx --exit-code").out.contains("rows reordered"));
}

#[test]
fn a_table_that_gains_a_key_keeps_its_base() {
    let sandbox = Sandbox::new();
    deliver(&sandbox, "A,1 B,2 C,3", "");
    load(&sandbox, "prod", "OWN,0 A,1 B,20", "");
    deliver(&sandbox, "A,1 B,2 C,3", "");
    load(&sandbox, "dev", "A,1 B,2 C,3", "--key sku");
    assert_eq!(deliver(&sandbox, "C,3 B,2 A,5", ""), [0, 1, 0, 3, 0]);
    assert_eq!(rows(&sandbox), "OWN,0 A,5 B,20");
}
