//! What other clients add to pputil's own tables, and do to its file.

use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::{Sandbox, field};

#[test]
fn a_row_that_replace_displaces_is_journalled_whoever_does_it() {
    only_on_sqlite();
    for (index, is_known) in [("size", false), ("size", true), ("abs(size)", true)] {
        let sandbox = Sandbox::delivered();
        let before = sandbox.export("prod");
        sandbox.edit("prod", &format!("CREATE UNIQUE INDEX one ON d ({index})"));
        is_known.then(|| sandbox.run("-r prod sequence set 9"));
        sandbox.edit("prod", "UPDATE OR REPLACE D SET size = 3 WHERE code = 'B'; INSERT INTO D (code) VALUES ('N')");
        sandbox.run("-r prod undo");
        assert_eq!(sandbox.export("prod"), before, "{index}");
    }
}

#[test]
fn triggers_that_left_with_a_renamed_table_are_made_anew() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    let definition: String = sandbox
        .client("prod")
        .query_row("SELECT sql FROM sqlite_schema WHERE name = 'D'", (), |row| row.get(0))
        .unwrap();
    sandbox.edit("prod", &format!("ALTER TABLE D RENAME TO old; {definition}; INSERT INTO D SELECT * FROM old; UPDATE D SET NAME = 'hotfix' WHERE KEY = 1"));
    sandbox.exits(4, "-r prod update apply start.pefx").mentions(&["hotfix"]);
    sandbox.run("-r prod sequence set 9");
    assert_eq!(sandbox.rows("prod", "SELECT DISTINCT tbl_name FROM sqlite_schema WHERE type IN ('index', 'trigger') AND tbl_name IN ('D', 'old')"), "D");
}

#[test]
fn what_a_user_added_survives_a_change_of_structure_or_refuses_it() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "ALTER TABLE D ADD twice AS (size * 2); ALTER TABLE D ADD kind TEXT COLLATE NOCASE NOT NULL DEFAULT 'Plain' CHECK (kind <> '');
        CREATE INDEX by_size ON D (size); CREATE VIEW sizes AS SELECT \"size\" FROM D; CREATE TABLE log (x);
        CREATE TRIGGER mine AFTER UPDATE ON d BEGIN INSERT INTO log VALUES (NEW.size); END");
    sandbox.load("dev", "code,size\nA,1.5\nN,4\n", "");
    sandbox.run_all(&["-r dev dict attribute rename D size weight", "-r dev dict remove D B"]);
    sandbox.build("");
    sandbox.run_all(&[
        "-r prod update apply u.pefx",
        "-r prod dict add D code=OWN",
        "-r prod sql --write `UPDATE D SET NAME = 'x'`",
    ]);
    assert_eq!(sandbox.rows("prod", "SELECT code, twice FROM D WHERE kind = 'PLAIN'"), "A,3 C,6 N,8 OWN,");
    sandbox.edit("prod", "UPDATE D SET NAME = 'y' WHERE code = 'A'");
    assert_eq!(sandbox.rows("prod", "SELECT x FROM log UNION ALL SELECT max(weight) FROM sizes"), "1.5 4");
    assert!(sandbox.rows("prod", "SELECT sql FROM sqlite_schema WHERE name = 'by_size'").contains("weight"));
    assert!(sandbox.client("prod").execute("UPDATE D SET kind = ''", ()).is_err());
    sandbox.exits(1, "-r prod dict attribute remove D weight").mentions(&["cannot be changed so"]);
}

#[test]
fn values_keep_their_meaning_in_old_files_too() {
    only_on_sqlite();
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,since\nA,1999-01-01\nB,2022-01-01\n", "");
    sandbox
        .edit("dev", "PRAGMA writable_schema = ON; UPDATE sqlite_schema SET sql = replace(sql, 'DATE TEXT', 'DATE')");
    let later = || {
        (
            field(&sandbox.json("-r dev dict show D --where `since >= '2021'`"), "code"),
            sandbox.rows("dev", "SELECT code FROM D WHERE since >= '2021'"),
        )
    };
    assert_eq!(later(), (json!(["B"]), "B".to_owned()));
    sandbox.edit("dev", "ALTER TABLE D ADD zip UUID; ALTER TABLE D ADD price DECIMAL(10, 2) DEFAULT 5");
    sandbox.run_all(&["-r dev dict set D A zip=007 price=10", "-r dev repo check"]);
    assert_eq!((later().1, sandbox.rows("dev", "SELECT zip, price FROM D")), ("B".to_owned(), "007,10 ,5".to_owned()));
    assert_eq!(
        sandbox.client("dev").query_row("SELECT count(*) FROM D WHERE since >= '2021'", (), |row| row.get(0)),
        Ok(1)
    );
}

#[test]
fn a_copy_without_the_files_marks_opens_and_gets_them_back() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", &format!("VACUUM INTO '{}'", sandbox.path("copy").display()));
    sandbox.edit("copy", "PRAGMA application_id = 0; PRAGMA user_version = 77");
    sandbox.run("-r copy dict add D code=N");
    let pragma = |name| {
        sandbox.client("copy").pragma_query_value(None, name, |row| row.get::<_, rusqlite::types::Value>(0)).unwrap()
    };
    assert_eq!([pragma("journal_mode"), pragma("user_version")], ["wal".to_owned().into(), 77.into()]);
}

#[test]
fn the_guard_sees_joins_and_sqlites_own_names_are_kept_free() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    for sql in [
        "SELECT 1 FROM D JOIN _pp_users USING (name)",
        "SELECT 1 FROM D NATURAL JOIN '_PP_users'",
        "SELECT count(*) FROM dbstat",
    ] {
        sandbox.exits(1, &format!("-r prod sql `{sql}`")).mentions(&["may not read"]);
    }
    sandbox.exits(1, "-r prod dict show D --where `KEY IN _pp_copies`").mentions(&["may not read"]);
    sandbox.exits(1, "-r prod dict create pragma_table_info");
    sandbox.edit("prod", "CREATE TABLE pragma_table_info (x)");
    sandbox.run("-r prod dict add D code=N");
}

#[cfg(unix)]
#[test]
#[ignore = "plays two accounts, which takes root; .ci/run runs it"]
fn an_account_that_only_reads_leaves_nothing_and_a_backup_is_no_wider() {
    only_on_sqlite();
    use std::os::unix::fs::MetadataExt;
    let sandbox = Sandbox::delivered();
    let as_root = if sandbox.path("prod").metadata().unwrap().uid() == 0 { "" } else { "sudo" };
    sandbox.shell(&format!("cp \"$(command -v pputil)\" .; {as_root} chown 2001:2003 prod; {as_root} chmod 644 prod"));
    for mode in [755, 777] {
        let reader = format!(
            "{as_root} setpriv --reuid 2002 --regid 2002 --clear-groups env PPUTIL_HOME=/nonexistent ./pputil -r ./prod"
        );
        let shown =
            sandbox.shell(&format!("chmod {mode} .; {reader} dict export D; {reader} status; {reader} history; ls"));
        assert!(shown.contains("A,a,1") && !shown.contains("prod-"), "{shown}");
    }
    sandbox.shell(&format!("{as_root} ./pputil -r ./prod repo backup copy"));
    assert_eq!(sandbox.path("copy").metadata().unwrap().gid(), 2003);
}

const INVOICED: &str = "CREATE TABLE cur (id INTEGER PRIMARY KEY, code TEXT UNIQUE, name TEXT, digits INT, active INT);
    CREATE TABLE inv (id INTEGER PRIMARY KEY, c INT REFERENCES cur);
    INSERT INTO cur VALUES (1, 'USD', 'Dollar', 2, 1), (2, 'EUR', 'Euro', 2, 1);";

#[test]
fn a_trigger_does_not_clear_the_way_for_a_row_in_use() {
    for when in ["BEFORE", "AFTER"] {
        let trigger = format!("CREATE TRIGGER d {when} DELETE ON cur BEGIN DELETE FROM inv WHERE c = old.id; END");
        let sandbox =
            Sandbox::application(&format!("{INVOICED} INSERT INTO inv VALUES (1, 2); {trigger}"), &["cur --key code"]);
        sandbox.write("cur.csv", "code\nUSD\n");
        for line in ["table import cur cur.csv", "sql --write `DELETE FROM cur`"] {
            let is_servers = line.starts_with("sql") && crate::engine::server().is_some();
            let words = if is_servers { ["cur", "inv"] } else { ["EUR", "1 row of inv uses it"] };
            sandbox.exits(1, &format!("-r prod {line}")).mentions(&words);
        }
        sandbox.run("-r prod sql --write `DELETE FROM cur WHERE code = 'USD'`");
        assert_eq!(sandbox.rows("prod", "SELECT c FROM inv"), "2");
    }
}

#[test]
fn an_id_that_sqlite_gives_out_again_is_another_row() {
    only_on_sqlite();
    for name in ["'Franc'", "NULL"] {
        let nameless = if name == "NULL" { "UPDATE cur SET name = NULL" } else { "" };
        let sandbox = Sandbox::application(&format!("{INVOICED} {nameless}"), &["cur --key code"]);
        sandbox.edit("prod", &format!("DELETE FROM cur WHERE id = 2; INSERT INTO cur VALUES (NULL, 'CHF', {name}, 2, 1); INSERT INTO inv VALUES (1, 2)"));
        sandbox.run("-r prod history");
        sandbox.exits(4, "-r prod undo").mentions(&["CHF", "1 row of inv"]);
    }
}

#[test]
fn an_empty_cell_is_the_default_empty_text_and_never_a_primary_key() {
    only_on_sqlite();
    let schema =
        "CREATE TABLE t (code TEXT PRIMARY KEY, note TEXT NOT NULL DEFAULT ''); INSERT INTO t VALUES ('A', '');
        CREATE TABLE u (id TEXT PRIMARY KEY, code TEXT)";
    let sandbox = Sandbox::application(schema, &["t", "u --key code"]);
    sandbox.release_tables(1, &[("t", "code,note\nA,\nB,\n")]);
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(sandbox.rows("prod", "SELECT quote(note) FROM t"), "'' ''");
    sandbox.write("u.csv", "code\nb\n");
    sandbox.exits(1, "-r prod table import u u.csv").mentions(&["primary key id would be empty"]);
}

#[test]
fn a_parent_that_comes_later_or_loses_its_key_is_named() {
    let sandbox = Sandbox::application(&format!("{INVOICED} INSERT INTO inv VALUES (1, 2)"), &["inv"]);
    sandbox.exits(0, "-r prod table adopt cur --key code").mentions(&["warning: inv now has codes"]);
    sandbox.edit("prod", "ALTER TABLE cur RENAME code TO iso");
    sandbox.exits(1, "-r prod table show inv").mentions(&["refers to cur, whose key code is no longer there"]);
    assert_eq!(crate::sandbox::counts(&sandbox.json("-r prod object remove inv")), [0; 5]);
}
