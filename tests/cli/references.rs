//! Foreign keys at pputil's own tables, and references between objects.

use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::Sandbox;

#[test]
fn no_road_takes_a_row_that_a_foreign_key_uses() {
    let sandbox = Sandbox::delivered();
    sandbox.run("-r prod dict add D code=NEW --under B");
    sandbox.edit(
        "prod",
        "CREATE TABLE invoice (a INTEGER REFERENCES D ON DELETE CASCADE, b TEXT REFERENCES D (code) ON UPDATE CASCADE);
        INSERT INTO invoice VALUES ('4', NULL), (4, 'C')",
    );
    sandbox.write("in.csv", "code\nA\nC\n");
    for (exit, line) in [
        (1, "dict remove D NEW"),
        (1, "dict set D C code=C2"),
        (1, "dict import D in.csv --prune"),
        (1, "sql --write `DELETE FROM D WHERE KEY = 4`"),
        (1, "object remove D"),
        (1, "dict attribute role D KEY primary-key"),
        (4, "undo"),
    ] {
        sandbox.exits(exit, &format!("-r prod {line}")).mentions(&["invoice"]);
    }
    sandbox.exits(1, "-r prod dict remove D B --recursive").mentions(&["element NEW", "2 rows of invoice use it"]);
    sandbox.release("u", 49_000, "<Remove Path='D'/>");
    sandbox.exits(4, "-r prod update apply u.pefx --on-conflict overwrite").mentions(&["invoice refers to it"]);
    sandbox.run_all(&["-r prod update apply u.pefx --on-conflict keep", "-r prod repo check"]);
    if crate::engine::server().is_none() {
        sandbox.edit("prod", "DELETE FROM D WHERE code = 'C'");
        assert!(sandbox.exits(3, "-r prod repo check").out.contains("which D does not have"));
    }
}

#[test]
fn a_kept_row_keeps_the_elements_above_it() {
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "CREATE TABLE invoice (unit INTEGER REFERENCES D); INSERT INTO invoice VALUES (2)");
    sandbox.run("-r dev dict remove D A --recursive");
    sandbox.build("");
    sandbox.run_all(&["-r prod update apply u.pefx --on-conflict keep", "-r prod update plan u.pefx --exit-code"]);
    assert_eq!(sandbox.rows("prod", "SELECT code FROM D"), "A B");
}

#[test]
fn a_key_in_use_moves_neither_there_nor_back() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod dict add D code=XAU", "-r dev dict add D code=JPY"]);
    sandbox.edit("prod", "CREATE TABLE invoice (unit INTEGER REFERENCES D); INSERT INTO invoice VALUES (4)");
    sandbox.build("");
    sandbox.exits(4, "-r prod update apply u.pefx --on-conflict keep").mentions(&["XAU", "invoice", "--match code"]);
    sandbox.edit("prod", "DELETE FROM invoice");
    sandbox.run_all(&["-r prod repo backup before", "-r prod update apply u.pefx --on-conflict keep"]);
    sandbox.edit("prod", "INSERT INTO invoice VALUES (4)");
    sandbox.exits(4, "-r prod undo").mentions(&["JPY", "invoice"]);
    sandbox.exits(1, "-r prod repo restore before").mentions(&["JPY", "invoice"]);
}

#[test]
fn a_foreign_key_out_of_an_objects_table_holds() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "CREATE TABLE owner (id INTEGER PRIMARY KEY); INSERT INTO owner VALUES (1); ALTER TABLE D ADD owner INTEGER REFERENCES owner");
    sandbox.run("-r prod dict set D A owner=1");
    sandbox
        .exits(1, "-r prod dict set D B owner=2")
        .mentions(&["element B", "its owner is 2, which owner does not have (1 row of D)"]);
}

#[test]
fn a_reference_travels_and_holds_at_both_ends() {
    let sandbox = Sandbox::delivered();
    sandbox.write("e.csv", "code,unit\nX,A\nY,\nZ,Q\n");
    sandbox.run("-r dev dict import E e.csv");
    sandbox.exits(1, "-r dev reference add E unit D").mentions(&["element Z", "\"Q\""]);
    sandbox.run_all(&[
        "-r dev dict remove E Z",
        "-r dev reference add E unit D",
        "-r dev object rename D Units",
        "repo create new",
    ]);
    assert_eq!(sandbox.json("-r dev reference list E"), json!([{"attribute": "unit", "target": "Units"}]));
    for line in [
        "dict set E Y unit=Q",
        "dict set Units A code=A2",
        "object remove Units",
        "dict attribute role Units size primary-key",
    ] {
        sandbox.exits(1, &format!("-r dev {line}"));
    }
    sandbox.exits(0, "-r dev update build E -o alone.pefx").mentions(&["E refers to Units"]);
    sandbox.exits(4, "-r new update apply alone.pefx").mentions(&["Units, which is not here"]);
    sandbox.run_all(&[
        "-r dev update build E -o u.pefx --with-dependencies",
        "-r prod update apply u.pefx",
        "-r prod dict set E Y unit=C",
    ]);
    sandbox.run_all(&["-r dev dict remove Units C", "-r dev update build Units -o u.pefx"]);
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["C  the update removes it, and 1 row of E uses it"]);

    sandbox.run_all(&[
        "-r prod repo export out",
        "update build --manifest out/manifest.xml -o u.pefx",
        "-r new update apply u.pefx",
        "-r new diff prod --exit-code",
    ]);
    sandbox.write("out/E.csv", "code,unit\nX,Q\n");
    sandbox
        .exits(1, "update build --manifest out/manifest.xml -o u.pefx")
        .mentions(&["element X", "Units does not have"]);
    sandbox.edit("prod", "UPDATE E SET unit = 'Q'");
    assert!(sandbox.exits(3, "-r prod repo check").out.contains("(2 rows of E)"));
    sandbox.run_all(&["-r prod reference remove E unit", "-r prod repo check"]);
}
