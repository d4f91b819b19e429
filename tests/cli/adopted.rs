//! The application's own tables, promoted to where they stand.

use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::{Sandbox, counts, field};

pub const SHOP: &str = "
CREATE TABLE currency (id INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE CHECK (length(code) < 5), name TEXT NOT NULL,
    active INTEGER NOT NULL DEFAULT 1, touched INTEGER NOT NULL DEFAULT 0);
CREATE TABLE country (code TEXT PRIMARY KEY, currency_id INTEGER NOT NULL REFERENCES currency ON DELETE CASCADE);
CREATE TABLE invoice (id INTEGER PRIMARY KEY, currency_id INTEGER REFERENCES currency (id) ON DELETE CASCADE);
CREATE TRIGGER touch AFTER UPDATE OF name ON currency BEGIN UPDATE currency SET touched = touched + 1 WHERE id = NEW.id; END;
INSERT INTO currency (code, name) VALUES ('USD', 'Dollar'), ('EUR', 'Euro'), ('GBP', 'Pound');
INSERT INTO country VALUES ('FR', 2);
INSERT INTO invoice VALUES (1, 3), (2, 3);";
const CURRENCIES: &str = "SELECT id, code, name, touched FROM currency";

fn release(sandbox: &Sandbox, day: u32, currencies: &str, countries: &str) {
    let text = |header: &str, rows: &str| format!("{header}\n{}\n", rows.replace(' ', "\n"));
    sandbox.release_tables(
        day,
        &[("country", &text("code,currency_id", countries)), ("currency", &text("code,name", currencies))],
    );
}

/// With the first release delivered.
pub fn shop() -> Sandbox {
    let sandbox = Sandbox::application(SHOP, &["country", "currency --key code"]);
    release(&sandbox, 1, "EUR,Euro GBP,Pound USD,Dollar", "FR,EUR");
    assert_eq!(sandbox.json("-r prod update apply u.pefx")["revision"], json!(null));
    sandbox
}

#[test]
fn ids_defaults_and_triggers_are_the_databases_and_block_nothing() {
    let sandbox = shop();
    let schema = || match crate::engine::server() {
        Some(_) => sandbox.database("prod").sql("\\d currency\n\\d country"),
        None => sandbox.rows("prod", "SELECT sql FROM sqlite_schema WHERE tbl_name IN ('currency', 'country')"),
    };
    let at_first = schema();
    for (day, name) in [(2, "Yen"), (3, "Yen!"), (4, "Yen!!")] {
        release(&sandbox, day, &format!("JPY,{name} EUR,Euro GBP,Pound"), "JP,JPY FR,EUR");
        sandbox.run_all(&[
            "-r prod update apply u.pefx",
            "-r prod status --exit-code",
            "-r prod diff u.pefx --exit-code",
        ]);
    }
    assert_eq!(sandbox.rows("prod", CURRENCIES), "2,EUR,Euro,0 3,GBP,Pound,0 4,JPY,Yen!!,2");
    assert_eq!(sandbox.rows("prod", "SELECT * FROM country"), "FR,2 JP,4");
    sandbox.run_all(&["-r prod undo", "-r prod undo", "-r prod undo", "-r prod repo check"]);
    assert_eq!(sandbox.rows("prod", CURRENCIES), "1,USD,Dollar,0 2,EUR,Euro,0 3,GBP,Pound,0");
    assert_eq!(schema(), at_first);
}

#[test]
fn a_column_that_a_trigger_keeps_may_be_in_the_files_too() {
    let sandbox = Sandbox::application(SHOP, &["currency --key code"]);
    sandbox.run("-r prod repo export out");
    for (day, name) in [(1, "Euro"), (2, "Euro!"), (3, "Euro!!"), (4, "Euro!!")] {
        sandbox.shell(&format!("sed -i 's/^EUR,[^,]*/EUR,{name}/' out/currency.csv"));
        sandbox.run(&format!("SOURCE_DATE_EPOCH={day} update build --manifest out/manifest.xml -o u.pefx"));
        sandbox.run_all(&[
            "-r prod update apply u.pefx",
            "-r prod update plan u.pefx --exit-code",
            "-r prod status --exit-code",
        ]);
    }
    assert_eq!(sandbox.rows("prod", "SELECT name, touched FROM currency WHERE id = 2"), "Euro!!,2");
}

#[test]
fn the_applications_edits_and_migrations_are_seen_and_kept() {
    let sandbox = shop();
    sandbox.edit(
        "prod",
        "UPDATE currency SET code = 'UKP' WHERE id = 3; UPDATE currency SET name = 'hotfix' WHERE id = 1;
        ALTER TABLE currency DROP COLUMN active; ALTER TABLE currency ADD note TEXT DEFAULT 'n'",
    );
    let before = sandbox.state("prod");
    assert_eq!(field(&sandbox.json("-r prod status"), "after"), json!(["hotfix", "UKP"]));
    assert_eq!(
        field(&sandbox.json("-r prod table show currency --where `note = 'n' AND code > 'F'`"), "code"),
        json!(["USD", "UKP"])
    );
    assert!(sandbox.state("prod") == before);

    release(&sandbox, 2, "EUR,Euro GBP,Sterling USD,Dollar CHF,Franc", "FR,EUR");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(
        sandbox.rows("prod", "SELECT code, name, note FROM currency"),
        "USD,hotfix,n EUR,Euro,n UKP,Sterling,n CHF,Franc,n"
    );
    assert_eq!(field(&sandbox.json("-r prod history --limit 2"), "action"), json!(["apply", "external"]));
    sandbox.run_all(&["-r prod undo", "-r prod undo"]);
    assert_eq!(sandbox.rows("prod", "SELECT code, name, note FROM currency"), "USD,Dollar,n EUR,Euro,n GBP,Pound,n");
}

#[test]
fn what_is_in_use_stays_and_what_is_missing_is_named() {
    let sandbox = shop();
    release(&sandbox, 2, "USD,Dollar", "US,USD");
    for choice in ["stop", "overwrite"] {
        let stopped = sandbox.exits(4, &format!("-r prod update apply u.pefx --on-conflict {choice}"));
        stopped.mentions(&["1 conflict in currency", "GBP  the update removes it, and 2 rows of invoice use it"]);
    }
    sandbox.edit("prod", "INSERT INTO country VALUES ('DE', 2)");
    sandbox.run_all(&["-r prod update apply u.pefx --on-conflict keep", "-r prod update plan u.pefx --exit-code"]);
    assert_eq!(
        sandbox.rows("prod", "SELECT code FROM currency UNION ALL SELECT code FROM country ORDER BY 1"),
        "DE EUR GBP US USD"
    );

    release(&sandbox, 3, "USD,Dollar", "US,XXX PA,XXX");
    sandbox
        .exits(4, "-r prod update apply u.pefx")
        .mentions(&["\"XXX\", which currency does not have (2 rows of country)"]);
    // A server judges a statement itself, and does not say which row stopped it.
    let named = if crate::engine::server().is_some() { "currency" } else { "GBP" };
    sandbox.exits(1, "-r prod sql --write `DELETE FROM currency WHERE id = 3`").mentions(&[named, "invoice"]);
    sandbox.exits(1, "-r prod sql --write `UPDATE currency SET id = 9 WHERE id = 3`").mentions(&[named, "invoice"]);
    sandbox.exits(1, "-r prod sql --write `INSERT INTO country VALUES ('ZZ', 77)`").mentions(&["77", "currency"]);
    sandbox.exits(1, "-r prod sql --write `DELETE FROM invoice`");
    sandbox.write("currency.csv", "code,name\nUSD,Dollar\nEUR,Euro\nXAU,Gold\n");
    sandbox.exits(1, "-r prod table import / currency.csv").mentions(&["GBP", "invoice"]);
    assert_eq!(sandbox.rows("prod", "SELECT count(*) FROM invoice"), "2");
}

#[test]
fn the_applications_own_refusals_name_the_row_and_change_nothing() {
    only_on_sqlite();
    let sandbox = shop();
    let before = sandbox.rows("prod", CURRENCIES);
    for (trigger, row, words) in [
        ("SELECT 1", "TOOLONG,x", &["element TOOLONG", "CHECK"][..]),
        ("SELECT 1", "NIL,", &["element NIL", "NOT NULL"]),
        ("SELECT RAISE(ABORT, 'ask the treasurer')", "BAD,x", &["element BAD", "ask the treasurer"]),
        ("SELECT RAISE(ROLLBACK, 'never')", "BAD,x", &["element BAD", "never"]),
        ("SELECT RAISE(IGNORE)", "BAD,x", &["element BAD", "passed over"]),
    ] {
        sandbox.edit("prod", &format!("DROP TRIGGER IF EXISTS t; CREATE TRIGGER t BEFORE INSERT ON currency WHEN NEW.code = 'BAD' BEGIN {trigger}; END"));
        release(&sandbox, 2, &format!("EUR,Euro! GBP,Pound USD,Dollar OK,ok {row}"), "FR,EUR");
        sandbox.exits(4, "-r prod update apply u.pefx").mentions(words);
        assert_eq!(sandbox.rows("prod", CURRENCIES), before);
    }
    for (text, exit, word) in [
        ("code,name,id\nEUR,Euro,1\n", 1, "column id"),
        ("name\nEuro\n", 1, "its key"),
        ("code,active\nEUR,often\n", 4, "not an integer"),
    ] {
        sandbox.release_tables(3, &[("currency", text)]);
        sandbox
            .exits(exit, "-r prod update apply u.pefx --batch-mode update-insert --on-conflict overwrite")
            .mentions(&[word]);
    }
}

#[test]
fn real_schemas_travel_between_databases_with_other_ids() {
    let schema = "
        CREATE TABLE \"Org Unit\" (Id INTEGER PRIMARY KEY AUTOINCREMENT, Code TEXT NOT NULL, Boss TEXT NOT NULL REFERENCES person, Parent INTEGER REFERENCES \"org unit\" (id));
        CREATE TABLE person (id TEXT PRIMARY KEY DEFAULT (hex(randomblob(8))), login TEXT UNIQUE ON CONFLICT REPLACE, badge INT UNIQUE NOT NULL,
            unit INTEGER NOT NULL REFERENCES \"Org Unit\", photo BLOB, pay DECIMAL(10, 2), since TIMESTAMP, ok BOOLEAN, twice AS (badge * 2));
        CREATE TABLE room (unit INTEGER REFERENCES \"Org Unit\", number INTEGER, size REAL, PRIMARY KEY (unit, number)) STRICT, WITHOUT ROWID;
        CREATE TABLE desk (name TEXT, unit INTEGER, room INTEGER, FOREIGN KEY (unit, room) REFERENCES room);";
    let sandbox = Sandbox::empty();
    sandbox.edit("dev", &format!("{schema}
        INSERT INTO \"Org Unit\" VALUES (7, 'LEAF', 'b', 8), (8, 'TOP', 'a', 8);
        INSERT INTO person VALUES ('a', 'ann', 1, 8, x'00ff', 10, 1700000000, 1), ('b', 'bob', 2, 7, NULL, 2.5, '2020-01-01 10:00:00', 0);
        INSERT INTO room VALUES (7, 1, 20); INSERT INTO desk VALUES ('d', 7, 1)"));
    sandbox.edit("prod", schema);
    for repository in ["dev", "prod"] {
        sandbox.run(&format!("repo adopt {repository}"));
        for table in ["`org unit` --key CODE", "person --key login", "room", "desk --key name"] {
            sandbox.run(&format!("-r {repository} table adopt {table}"));
        }
    }
    let values = "SELECT login, badge, Code, quote(photo), typeof(pay), pay, typeof(since), since, ok FROM person JOIN \"Org Unit\" u ON u.Id = unit ORDER BY 1";
    sandbox
        .exits(0, "-r dev update build desk room -o u.pefx")
        .mentions(&["room refers to Org Unit", "--with-dependencies"]);
    for edit in ["", "UPDATE person SET badge = -badge; UPDATE person SET badge = 3 + badge"] {
        sandbox.edit("dev", edit);
        sandbox.run_all(&["-r dev update build desk -o u.pefx --with-dependencies", "-r prod update apply u.pefx"]);
        sandbox.run_all(&[
            "-r prod diff dev --exit-code",
            "-r prod repo check",
            "-r prod update plan u.pefx --exit-code",
        ]);
        assert_eq!(sandbox.rows("prod", values), sandbox.rows("dev", values));
    }
    assert_eq!(sandbox.json("-r prod table show desk"), json!([{"name": "d", "unit": "LEAF", "room": 1}]));
    sandbox.run_all(&[
        "-r prod repo export out",
        "update build --manifest out/manifest.xml -o files.pefx",
        "-r prod update plan files.pefx --exit-code",
    ]);
    sandbox.run_all(&["-r prod undo", "-r prod undo"]);
    assert_eq!(sandbox.rows("prod", "SELECT count(*) FROM person"), "0");
}

#[test]
fn a_long_chain_in_the_wrong_order_goes_in() {
    let sandbox = Sandbox::application(
        "CREATE TABLE t (id INTEGER PRIMARY KEY, code TEXT, up INTEGER REFERENCES t)",
        &["t --key code"],
    );
    sandbox.release_tables(
        1,
        &[("t", &format!("code,up\n{}C300,\n", String::from_iter((0..300).map(|n| format!("C{n},C{}\n", n + 1)))))],
    );
    assert_eq!(counts(&sandbox.json("-r prod update apply u.pefx")), [301, 0, 0, 0, 0]);
    sandbox.run_all(&["-r prod diff u.pefx --exit-code", "-r prod repo check"]);
}

#[test]
fn a_table_that_cannot_be_managed_says_why() {
    only_on_sqlite();
    let schema = "CREATE TABLE bare (x); CREATE VIEW v AS SELECT 1; CREATE VIRTUAL TABLE f USING fts5(x);
        CREATE TABLE t (id INTEGER PRIMARY KEY, twice TEXT, empty TEXT, code TEXT); INSERT INTO t VALUES (1, 'a', NULL, 'x'), (2, 'a', 'b', 'y')";
    let sandbox = Sandbox::application(schema, &[]);
    for (line, word) in [
        ("bare", "no primary key"),
        ("v", "view"),
        ("f", "virtual"),
        ("tt", "no table"),
        ("_pp_users", "no table"),
        ("t --key cod", "\"code\""),
        ("t --key twice", "element a: two rows"),
        ("t --key empty", "with id 1"),
    ] {
        sandbox.exits(1, &format!("-r prod table adopt {line}")).mentions(&[word]);
    }
    sandbox.run("-r prod table adopt t --key code");
    sandbox.exits(1, "-r prod table adopt T").mentions(&["already"]);
    sandbox.edit("prod", "UPDATE t SET code = 'x'");
    sandbox.exits(1, "-r prod sql --write `UPDATE t SET empty = 'e'`").mentions(&["element x", "two rows"]);
    sandbox.exits(3, "-r prod repo check");
    sandbox.run_all(&["-r prod table show t", "-r prod history", "-r prod dict create Other"]);
    sandbox.edit("prod", "ALTER TABLE t DROP COLUMN code");
    sandbox.exits(1, "-r prod table show t").mentions(&["can no longer be managed", "object remove"]);
    sandbox.run_all(&["-r prod object list", "-r prod object remove t"]);
}

#[test]
fn managing_starts_and_stops_without_touching_a_row() {
    let sandbox = shop();
    let before = sandbox.rows("prod", CURRENCIES);
    sandbox.run_all(&[
        "-r prod object remove currency",
        "-r prod undo",
        "-r prod status --exit-code",
        "-r prod object rename currency NSI/Money",
    ]);
    release(&sandbox, 2, "EUR,Euro GBP,Pound USD,Dollar", "FR,EUR");
    sandbox.exits(0, "-r prod update apply u.pefx").mentions(&["is called NSI/Money"]);
    sandbox.run("-r prod undo 1");
    sandbox.write("u.csv", "code\nKG\n");
    sandbox.run("-r prod dict import Units u.csv");
    sandbox.edit("prod", "CREATE TABLE parcel (unit TEXT REFERENCES Units (code))");
    sandbox.run("-r prod repo abandon");
    sandbox.ask("prod", "INSERT INTO parcel VALUES ('KG')").unwrap();
    sandbox.exits(1, "-r prod object list").mentions(&["repo adopt"]);
    if crate::engine::server().is_some() {
        sandbox.run(&format!("repo adopt {}", sandbox.database("prod").url));
    } else {
        assert_eq!(sandbox.read("prod")[18..20], [1, 1], "the journal mode");
        sandbox.run("repo adopt prod");
    }
    assert_eq!(
        (sandbox.rows("prod", CURRENCIES), sandbox.rows("prod", "SELECT count(*) FROM country")),
        (before, "1".to_owned())
    );
    sandbox.run("repo create own");
    sandbox.exits(1, "-r own repo abandon");
    sandbox.exits(1, "repo adopt own").mentions(&["already"]);
    sandbox.exits(1, "repo adopt u.csv").mentions(&["not a SQLite database"]);
}

#[cfg(unix)]
#[test]
fn a_killed_apply_leaves_the_file_before_or_after_in_each_journal_mode() {
    only_on_sqlite();
    for mode in ["delete", "truncate", "persist", "wal"] {
        let sandbox = Sandbox::application(
            &format!("PRAGMA journal_mode = {mode}; CREATE TABLE t (id INTEGER PRIMARY KEY, code, text)"),
            &["t --key code"],
        );
        let long = "x".repeat(10_000);
        sandbox.release_tables(
            1,
            &[("t", &format!("code,text\n{}", String::from_iter((0..1500).map(|n| format!("C{n},{long}\n")))))],
        );
        let (size, mut apply) =
            (sandbox.read("prod").len() as u64, sandbox.command("-r prod update apply u.pefx").spawn().unwrap());
        // It is killed once the transaction has outgrown the cache, and so has reached the disk.
        let has_spilled = || {
            ["prod", "prod-wal"]
                .iter()
                .any(|name| sandbox.path(name).metadata().is_ok_and(|file| file.len() > size + 1_000_000))
        };
        while !has_spilled() && apply.try_wait().unwrap().is_none() {
            std::thread::sleep(std::time::Duration::from_millis(2));
        }
        apply.kill().unwrap();
        apply.wait().unwrap();
        let rows: i64 = sandbox.client("prod").query_row("SELECT count(*) FROM t", (), |row| row.get(0)).unwrap();
        assert_eq!(
            (rows, sandbox.json("-r prod history").as_array().unwrap().len()),
            if rows == 0 { (0, 1) } else { (1500, 2) },
            "{mode}"
        );
        sandbox.run("-r prod repo check");
    }
}

fn taxed() -> Sandbox {
    let schema = "CREATE TABLE country (id INTEGER PRIMARY KEY, iso TEXT UNIQUE, name TEXT);
        CREATE TABLE tax (id INTEGER PRIMARY KEY, country_id INTEGER REFERENCES country, kind TEXT, pct INTEGER, acct TEXT, UNIQUE (country_id, kind));
        CREATE TABLE band (id INTEGER PRIMARY KEY, tax_id INTEGER REFERENCES tax, step INTEGER, top INTEGER, UNIQUE (tax_id, step));
        CREATE TABLE office (code TEXT PRIMARY KEY, country_id INTEGER REFERENCES country);
        INSERT INTO country (iso, name) VALUES ('FR', 'France'), ('GB', 'Britain'), ('XX', 'Gone');
        INSERT INTO tax (country_id, kind, pct, acct) VALUES (1, 'std', 19, 'f'), (2, 'std', 20, 'b'), (3, 'std', 0, 'x');
        INSERT INTO band (tax_id, step, top) VALUES (1, 1, 190), (2, 1, 200);
        INSERT INTO office VALUES ('HQ', 1)";
    let sandbox = Sandbox::application(
        schema,
        &["country --key iso", "tax --key country_id,kind", "band --key tax_id,step", "office"],
    );
    release_taxes(&sandbox, 1, ["FR", "GB"], &[], "");
    sandbox.run("-r prod update apply u.pefx --on-conflict keep");
    sandbox.edit("prod", "INSERT INTO tax (country_id, kind, pct) VALUES (2, 'own', 5)");
    sandbox
}

/// The children come first. The first release alone has XX.
fn release_taxes(sandbox: &Sandbox, day: u32, [france, britain]: [&str; 2], renames: &[(&str, &str)], left_out: &str) {
    let gone = |row: &'static str| if day == 1 { row } else { "" };
    let renames = String::from_iter(renames.iter().map(|(from, to)| format!("<Rename From='{from}' To='{to}'/>")));
    let tables = [
        ("band", format!("tax_id,step,top\n{france}|std,1,190\n{britain}|std,1,200\n"), ""),
        ("office", format!("code,country_id\nHQ,{france}\n"), ""),
        ("tax", format!("country_id,kind,pct\n{france},std,19\n{britain},std,20\n{}", gone("XX,std,0\n")), ""),
        ("country", format!("iso,name\n{france},France\n{britain},Britain\n{}", gone("XX,Gone\n")), &renames),
    ];
    let entry = |(name, rows, children): &(&str, String, &str)| {
        sandbox.write(&format!("{name}.csv"), rows);
        let key = if *name == "country" { "Key='iso'" } else { "" };
        format!("<Table Path='{name}' File='{name}.csv' {key}>{children}</Table>")
    };
    sandbox.release("u", day, &String::from_iter(tables.iter().filter(|table| table.0 != left_out).map(entry)));
}

#[test]
fn a_parents_new_code_leaves_its_children_the_same_rows() {
    let swap = [("GB", "TT"), ("FR", "GB"), ("TT", "FR")];
    for (codes, renames) in [
        (["FR", "UK"], &[("GB", "UK")][..]),
        (["FR", "GB"], &[("GB", "UK"), ("UK", "GB")][..]),
        (["GB", "FR"], &swap[..]),
    ] {
        let sandbox = taxed();
        let state = || {
            let tables = ["id, country_id, pct, acct FROM tax", "id, tax_id, top FROM band", "country_id FROM office"];
            tables.map(|table| sandbox.rows("prod", &format!("SELECT {table} ORDER BY 1")))
        };
        let before = state();
        release_taxes(&sandbox, 2, codes, renames, "");
        sandbox.run("-r prod update apply u.pefx");
        assert_eq!(state(), ["1,1,19,f 2,2,20,b 4,2,5,", "1,1,190 2,2,200", "1"]);
        assert_eq!(sandbox.rows("prod", "SELECT iso FROM country ORDER BY id"), codes.join(" "));
        let changed = field(&sandbox.json("-r prod status"), "element");
        assert!(changed.as_array().unwrap().iter().all(|element| *element == format!("{}|own", codes[1])), "{changed}");
        assert_eq!(sandbox.json("-r prod update apply u.pefx")["revision"], json!(null));
        sandbox.run_all(&["-r prod repo check", "-r prod undo"]);
        assert_eq!(state(), before);
    }
    let sandbox = taxed();
    release_taxes(&sandbox, 2, ["GB", "FR"], &swap, "band");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["deliver band in the same update"]);
    release_taxes(&sandbox, 2, ["GB", "FR"], &swap, "");
    sandbox.write("office.csv", "code,country_id\nHQ,FR\n");
    sandbox.run("update build --manifest manifest.xml -o u.pefx");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["office, element HQ: it keeps FR"]);
}

#[test]
fn a_swap_is_restored_by_id_and_refused_where_its_meaning_is_in_doubt() {
    let (sandbox, swap) = (taxed(), [("GB", "TT"), ("FR", "GB"), ("TT", "FR")]);
    let state =
        || ["country", "tax", "band"].map(|table| sandbox.rows("prod", &format!("SELECT * FROM {table} ORDER BY id")));
    let before = state();
    sandbox.run("-r prod repo backup b.db");
    release_taxes(&sandbox, 2, ["GB", "FR"], &swap, "");
    sandbox.exits(4, "-r prod update plan u.pefx --batch-mode insert-only").mentions(&["did not happen"]);
    sandbox.run_all(&["-r prod update apply u.pefx", "-r prod repo restore b.db"]);
    assert_eq!(state()[0], before[0]);
    assert!(state()[1].starts_with("1,1,std,19,f 2,2,std,20,b") && state()[2] == before[2], "{:?}", state());

    let other = taxed();
    other.write("b.db", sandbox.read("b.db"));
    other.edit("prod", "UPDATE country SET iso = 'TT' WHERE id = 1; UPDATE country SET iso = 'FR', name = 'n' WHERE id = 2; UPDATE country SET iso = 'GB', name = 'n' WHERE id = 1");
    other.exits(0, "-r prod repo restore b.db --dry-run").mentions(&["country: ", "has another id"]);

    let manifest = String::from_utf8(sandbox.read("manifest.xml")).unwrap();
    sandbox.write(
        "m.xml",
        manifest
            .replace("File='tax.csv' >", "File='tax.csv' Key='country_id,kind'><Rename From='FR|std' To='GB|low'/>"),
    );
    sandbox.run("update build --manifest m.xml -o own.pefx");
    sandbox.exits(4, "-r prod update plan own.pefx").mentions(&["the Rename of FR|std"]);

    let sql = "UPDATE country SET iso = 'TT' WHERE id = 1; UPDATE country SET iso = 'FR' WHERE id = 2; UPDATE country SET iso = 'GB' WHERE id = 1";
    sandbox.edit("prod", sql);
    assert_eq!(field(&sandbox.json("-r prod status country"), "attribute"), json!(["iso", "iso"]));
    sandbox.exits(4, "-r prod update plan u.pefx").mentions(&["did not happen"]);
    sandbox.edit("prod", "CREATE TABLE visa (iso TEXT REFERENCES country (iso))");
    sandbox.exits(4, "-r prod update plan u.pefx").mentions(&["visa refers to it", "holds the code itself"]);
}
