use serde_json::json;

use crate::sandbox::{START, Sandbox, field};

#[test]
fn a_procedure_travels_binds_its_parameters_and_can_be_undone() {
    let sandbox = Sandbox::delivered();
    let text = "UPDATE D SET NAME = :n WHERE size IN (:s); INSERT INTO D (code) VALUES ('x;:s')";
    sandbox.run(&format!(
        "-r dev query save Q --procedure --param s:integer --sql nonsense --for `sqlite={text}` --for `postgres={text}`"
    ));
    sandbox.run_all(&["-r dev update build Q -o q.pefx", "-r prod update apply q.pefx", "-r prod sequence set 100"]);
    sandbox.exits(2, "-r prod query run Q --param n=x --param `s=1) OR (1`");
    sandbox.exits(2, "-r prod query run Q --param s=1");
    assert_eq!(sandbox.json("-r prod query run Q --param n=O'Hara --param s=1 --param s=3")["affected"], json!(3));
    let rows = sandbox.json("-r prod sql `SELECT KEY, NAME FROM D ORDER BY KEY`");
    assert_eq!(
        (field(&rows, "KEY"), field(&rows, "NAME")),
        (json!([1, 2, 3, 101]), json!(["O'Hara", "b", "O'Hara", null]))
    );
    sandbox.run("-r prod undo");
    assert_eq!(sandbox.export("prod"), START);
}

#[test]
fn sql_reaches_objects_rows_and_keeps_their_rules() {
    let sandbox = Sandbox::delivered();
    sandbox.exits(1, "-r dev sql `DELETE FROM D`").mentions(&["--write"]);
    for statement in [
        "WITH _pp_update_1 AS (SELECT * FROM _pp_users) SELECT * FROM _pp_update_1",
        "DELETE FROM _pp_edits_1",
        "DELETE FROM sqlite_sequence",
        "CREATE TEMP TABLE t (a)",
        "PRAGMA journal_mode = OFF",
        "VACUUM",
        "UPDATE D SET size = 'big'",
        "UPDATE D SET NAME = 'x'; DELETE FROM D WHERE code = 'A'",
    ] {
        sandbox.exits(1, &format!("-r dev sql --write `{statement}`"));
    }
    assert_eq!(sandbox.export("dev"), START);
}
