//! What only PostgreSQL's tables have: their types, locks, cascades and sequences.
#![cfg(unix)]

use std::io::{BufRead, BufReader, Write};
use std::process::Child;

use serde_json::json;

use crate::adopted::shop;
use crate::engine::{self, as_superuser};
use crate::sandbox::{START, Sandbox, counts, field};

const TYPED: &str = r#"
CREATE SCHEMA ref; CREATE TYPE ref.mood AS ENUM ('up', 'down'); CREATE DOMAIN ref.short AS varchar(3) CHECK (VALUE <> 'no');
CREATE TABLE ref."Rate" (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), code ref.short NOT NULL UNIQUE, mood ref.mood, exact numeric,
    price numeric(8, 2), small real, seen timestamptz, facts jsonb, tags int[], on_sale boolean, since date, logo bytea, pad char(4),
    twice numeric GENERATED ALWAYS AS (price * 2) STORED);
INSERT INTO ref."Rate" (code, mood, exact, price, small, seen, facts, tags, on_sale, since, logo, pad) VALUES
    ('A', 'up', 1.234567890123456789012345, 1.50, 0.1, '2020-01-02 03:04:05.678+03', '{"b": 1, "a": [1.10]}', '{1,NULL}', true, 'infinity', '\x00ff', 'a'),
    ('B', NULL, -0.00012300, NULL, NULL, NULL, NULL, NULL, NULL, '2020-01-31', NULL, NULL);"#;

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn every_type_is_exported_promoted_and_undone_and_stays_as_it_was() {
    let sandbox = Sandbox::application(TYPED, &["ref.Rate --key code"]);
    let rows = || sandbox.database("prod").sql(r#"SELECT * FROM ref."Rate" ORDER BY code"#);
    let at_first = rows();
    sandbox.run_all(&[
        "-r prod repo export out",
        "SOURCE_DATE_EPOCH=1 update build --manifest out/manifest.xml -o u.pefx",
    ]);
    assert_eq!(sandbox.json("-r prod update apply u.pefx")["revision"], json!(null));
    sandbox.shell("sed -i 's/,up,/,down,/' out/*.csv; SOURCE_DATE_EPOCH=2 pputil update build --manifest out/manifest.xml -o u.pefx");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(rows(), at_first.replace(",up,", ",down,"));

    sandbox.write("t.csv", "code,price,seen,tags\nB,,,\nC,2.5,2021-01-01T00:00:00Z,\"{2, 3}\"\n");
    sandbox.run("-r prod table import ref.Rate t.csv");
    assert_eq!(
        sandbox.database("prod").sql(r#"SELECT price, tags, twice FROM ref."Rate" WHERE code = 'C'"#),
        "2.50,{2,3},5.00"
    );
    sandbox.run_all(&["-r prod undo", "-r prod undo", "-r prod repo check"]);
    assert_eq!(rows(), at_first);
    for (line, word) in [("LONG,up", "too long"), ("no,up", "check"), ("C,sideways", "enum")] {
        sandbox.write("t.csv", format!("code,mood\nA,up\nB,\n{line}\n"));
        sandbox
            .exits(1, "-r prod table import ref.Rate t.csv")
            .mentions(&[&format!("element {}", line.split(',').next().unwrap()), word]);
    }
    assert_eq!(rows(), at_first);
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn given_ids_raise_the_sequence_and_deferred_keys_allow_a_circle() {
    let schema = "CREATE TABLE kind (id serial PRIMARY KEY, name text);
        CREATE TABLE land (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, code char(2) UNIQUE NOT NULL, capital int NOT NULL);
        CREATE TABLE town (id serial PRIMARY KEY, code text UNIQUE, land int NOT NULL REFERENCES land DEFERRABLE, twin int REFERENCES town);
        ALTER TABLE land ADD FOREIGN KEY (capital) REFERENCES town DEFERRABLE";
    let sandbox = Sandbox::application(schema, &["kind", "land town --key code"]);
    sandbox.release_tables(
        1,
        &[
            ("kind", "id,name\n70,a\n"),
            ("land", "code,capital\nFR,PAR\n"),
            ("town", "code,land,twin\nPAR,FR,LYO\nLYO,FR,PAR\n"),
        ],
    );
    sandbox.run_all(&["-r prod update plan u.pefx", "-r prod update apply u.pefx", "-r prod diff u.pefx --exit-code"]);
    assert_eq!(sandbox.database("prod").sql("INSERT INTO kind (name) VALUES ('b') RETURNING id"), "71");
    sandbox.run("-r prod undo --update");
    assert_eq!(sandbox.database("prod").sql("SELECT count(*) FROM town"), "0");
}

/// A client whose transaction has run `sql`, and commits when its input is closed.
fn open_transaction(sandbox: &Sandbox, sql: &str) -> Child {
    let mut client = engine::psql(&sandbox.database("prod").url).args(["-1", "-f", "-"]).spawn().unwrap();
    writeln!(client.stdin.as_mut().unwrap(), "{sql}; SELECT 'ran';").unwrap();
    assert_eq!(BufReader::new(client.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap(), "ran");
    client
}

fn await_lock(sandbox: &Sandbox) {
    let waiting =
        "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
    assert!((0..2000).any(|_| sandbox.database("prod").sql(waiting) == "1"));
}

/// Applies `u.pefx`, and lets the client commit once the apply waits for it. Gives the exit code and what was said.
fn apply_against(sandbox: &Sandbox, mut client: Child) -> (Option<i32>, String) {
    let apply = sandbox.command("-r prod update apply u.pefx").spawn().unwrap();
    await_lock(sandbox);
    sandbox.database("prod").sql("SET lock_timeout = 1000; SELECT count(*) FROM currency");
    assert!(client.wait().unwrap().success());
    let output = apply.wait_with_output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn what_the_application_writes_during_an_apply_is_merged_or_stops_it() {
    let sandbox = shop();
    sandbox.release_tables(2, &[("currency", "code,name\nEUR,Euro\nGBP,Sterling\nUSD,Dollar\n")]);
    let client = open_transaction(&sandbox, "UPDATE currency SET name = 'ours' WHERE code = 'EUR'");
    sandbox.exits(1, "-r prod update apply u.pefx --wait 0.1").mentions(&["another program", "--wait"]);
    assert_eq!(apply_against(&sandbox, client).0, Some(0));
    assert_eq!(sandbox.rows("prod", "SELECT name FROM currency"), "Dollar ours Sterling");

    sandbox.release_tables(3, &[("currency", "code,name\nEUR,Euro\nGBP,Sterling\n")]);
    let (exit, said) = apply_against(&sandbox, open_transaction(&sandbox, "INSERT INTO invoice VALUES (9, 1)"));
    assert!(exit != Some(0) && said.contains("1 row of invoice uses it"), "{said}");
    for sql in ["DELETE FROM currency WHERE code = 'USD'", "WITH gone AS (DELETE FROM currency WHERE id = 1) SELECT 1"]
    {
        sandbox.exits(1, &format!("-r prod sql --write `{sql}`")).mentions(&["1 row of invoice"]);
    }
    assert_eq!(sandbox.database("prod").sql("SELECT count(*) FROM invoice"), "3");
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn every_kind_of_edit_with_psql_is_the_targets_own() {
    let sandbox = Sandbox::delivered();
    let prod = sandbox.database("prod");
    for (sql, undone) in [
        ("COPY \"D\" (code, size) FROM STDIN;\nX\t1\nY\t2\n\\.\n", [0, 0, 2]),
        ("TRUNCATE \"D\"", [3, 0, 0]),
        (
            "WITH gone AS (DELETE FROM \"D\" WHERE code = 'B' RETURNING *) INSERT INTO \"D\" (\"KEY\", code) SELECT \"KEY\", 'Z' FROM gone",
            [0, 1, 0],
        ),
        ("UPDATE \"D\" SET \"KEY\" = 50 WHERE code = 'C'", [1, 0, 1]),
    ] {
        prod.sql(sql);
        sandbox.exits(3, "-r prod status --exit-code");
        assert_eq!(
            (&counts(&sandbox.json("-r prod undo"))[..3], sandbox.export("prod")),
            (&undone[..], START.to_owned()),
            "{sql}"
        );
    }
    prod.sql(
        "ALTER TABLE \"D\" ADD rate numeric(5, 2) DEFAULT 1.5, ADD tag uuid; CREATE VIEW v AS SELECT size FROM \"D\"",
    );
    sandbox.run("-r prod dict add D code=N");
    assert_eq!(sandbox.rows("prod", "SELECT rate FROM D WHERE code = 'N'"), "1.5");
    sandbox.exits(1, "-r prod dict attribute remove D size").mentions(&["view v", "psql"]);
    prod.sql("ALTER TABLE \"D\" DISABLE TRIGGER USER");
    assert!(sandbox.exits(3, "-r prod repo check").out.contains("triggers"));
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn sql_reaches_no_further_than_on_sqlite() {
    let sandbox = Sandbox::delivered();
    sandbox.database("prod").sql(
        "CREATE VIEW peek AS SELECT * FROM _pp._pp_users; CREATE TABLE other (a int);
        CREATE FUNCTION leak() RETURNS bigint STABLE LANGUAGE sql AS 'SELECT count(*) FROM _pp._pp_users'",
    );
    let before = sandbox.state("prod");
    for sql in [
        "SELECT * FROM peek",
        "SELECT leak()",
        "SELECT * FROM pg_stats",
        "SELECT * FROM U&\"\\005fpp\".x",
        "SELECT $a$'$a$, /* /* */ ' */ E'\\'', set_config('role', 'none', false)",
        "SELECT ('SELECT 1'::text).ts_stat",
        "SELECT pg_read_file('PG_VERSION')",
        "SELECT 1 INTO made",
        "INSERT INTO other VALUES (1)",
        "COPY other TO PROGRAM 'true'",
    ] {
        sandbox.exits(1, &format!("-r prod sql --write `{sql}`")).mentions(&["the SQL may not"]);
    }
    assert!(sandbox.state("prod") == before);
    let sql = "SELECT name::text AS v, '{\"a\": 1}'::jsonb ? 'a' AS has, $$:no;$$ AS text FROM d WHERE code IN (:c)";
    assert_eq!(
        sandbox.json(&format!("-r prod sql `{sql}` --param c=1 --param c=A")),
        json!([{"v": "a", "has": 1, "text": ":no;"}])
    );
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn a_step_runs_only_on_its_engine() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["repo create file", "-r file update apply start.pefx"]);
    sandbox.release("u", 1, "<Sql For='POSTGRES'>UPDATE \"D\" SET size = '7'::int</Sql><Sql For='SQLITE'>UPDATE D SET size = iif(1, 8, 0)</Sql>");
    for (repository, size) in [("prod", "7"), ("file", "8")] {
        sandbox.exits(0, &format!("-r {repository} update apply u.pefx")).mentions(&["passed over"]);
        assert_eq!(sandbox.rows(repository, "SELECT DISTINCT size FROM D"), size);
    }
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn a_repository_moves_to_a_file_and_back_with_its_history_bases_and_adopted_tables() {
    let (sandbox, again) = (shop(), shop());
    sandbox.load("prod", START, "--parent parent --as-of 2000-01-01");
    sandbox.write("s.csv", "d,v\n2020,1.5\n");
    sandbox.database("prod").sql("UPDATE currency SET name = 'ours' WHERE code = 'EUR'");
    sandbox.run_all(&[
        "-r prod series import S s.csv --mnemo A --date d --value v",
        "-r prod policy set max-deletes 5",
        "-r prod repo backup file",
    ]);
    again.write("file", sandbox.read("file"));
    again.run("-r prod repo restore file");
    for (sandbox, repository) in [(&sandbox, "file"), (&again, "prod")] {
        sandbox.release_tables(2, &[("currency", "code,name\nEUR,theirs\nGBP,Pound\nUSD,Dollar\n")]);
        sandbox.exits(4, &format!("-r {repository} update apply u.pefx")).mentions(&["ours"]);
        assert_eq!(field(&sandbox.json(&format!("-r {repository} series show S")), "VL"), json!([1.5]));
        assert!(sandbox.run(&format!("-r {repository} policy list")).contains('5'));
        sandbox.run_all(&[&format!("-r {repository} dict set D A NAME=later"), &format!("-r {repository} repo check")]);
    }
    again.database("prod").sql("DELETE FROM \"D\" WHERE code = 'C'");
    assert_eq!(counts(&again.json("-r prod undo"))[0], 1);
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn no_command_costs_a_round_trip_for_each_row() {
    const ROWS: usize = 6000;
    let sandbox = Sandbox::application(
        "CREATE TABLE t (id serial PRIMARY KEY, code text UNIQUE, name text, parent int REFERENCES t)",
        &["t --key code"],
    );
    let (name, log) = (&sandbox.database("prod").name, std::env::var("PPUTIL_TEST_DATA").unwrap() + "/log");
    as_superuser(&format!("ALTER DATABASE {name} SET log_statement = 'all'"));
    let statements = || String::from_utf8_lossy(&std::fs::read(&log).unwrap()).matches(&format!("{name} LOG")).count();
    let cheap = |line: &str| {
        let before = statements();
        sandbox.run(&format!("-r prod {line}"));
        assert!((1..ROWS / 8).contains(&(statements() - before)), "{line}: {}", statements() - before);
    };
    for edition in 1..3 {
        let row =
            |n: usize| format!("C{n},n{edition},{}\n", if n < 10 { String::new() } else { format!("C{}", n / 10) });
        let text = format!("code,name,parent\n{}", String::from_iter((0..ROWS - edition * 900).map(row)));
        sandbox.write(
            "s.csv",
            format!(
                "s,d,v\n{}",
                String::from_iter((0..ROWS).map(|n| format!("S{},{},{edition}\n", n / 3, 2000 + n % 3)))
            ),
        );
        sandbox.release_tables(edition as u32, &[("t", &text)]);
        cheap("update apply u.pefx");
        cheap("dict import D t.csv --parent parent --prune");
        cheap(&format!("dict import Dated t.csv --parent parent --prune --as-of 200{edition}-01-01"));
        cheap(&format!("constraint add D Named{edition} NAME<>''"));
        cheap("series import S s.csv --series s --date d --value v");
        cheap("table import /Plain t.csv");
    }
    [
        "undo --update",
        "sql --write `UPDATE D SET NAME = 'x'`",
        "undo",
        "status",
        "repo check",
        "repo export out",
        "dict show D --tree",
        "update build D -o d.pefx --since 3",
    ]
    .into_iter()
    .for_each(cheap);
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn numbers_that_no_real_holds_are_compared_backed_up_and_delivered() {
    let schema = "CREATE TABLE n (code text PRIMARY KEY, exact numeric(38, 18), loose float8);
        INSERT INTO n VALUES ('a', 2, 'NaN'), ('b', -5, 'Infinity'); CREATE TABLE parent (k int PRIMARY KEY); CREATE TABLE kid () INHERITS (parent)";
    let sandbox = Sandbox::application(schema, &["n"]);
    let rows = || sandbox.database("prod").sql("SELECT * FROM n ORDER BY code");
    sandbox.shell("pputil -r prod repo export out; build() { pputil update build --manifest out/manifest.xml -o u.pefx; pputil -r prod update apply u.pefx; }
        SOURCE_DATE_EPOCH=1 build; sed -i 's/,-5,/,-5.123456789012345678,/' out/n.csv; build; pputil -r prod repo backup copy");
    let delivered = "a,2.000000000000000000,NaN b,-5.123456789012345678,Infinity";
    assert_eq!(
        (rows(), field(&sandbox.json("-r prod table show n --where exact<0"), "code")),
        (delivered.to_owned(), json!(["b"]))
    );
    sandbox.exits(1, "-r prod constraint add n Positive exact>0").mentions(&["element b"]);
    sandbox.database("prod").sql("DELETE FROM n");
    sandbox.run("-r prod repo restore copy");
    assert_eq!(rows(), delivered);
    sandbox.write("n.csv", "code,exact\na,1.000000000000000001\nb,0\n");
    sandbox.run("-r prod table import n n.csv");
    assert!(rows().starts_with("a,1.000000000000000001,NaN"));
    sandbox.exits(1, "-r prod table adopt parent").mentions(&["INHERITS"]);
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn the_application_never_loses_a_deadlock_to_an_apply() {
    for (first, exit) in [
        ("UPDATE currency SET active = 1", 0),
        ("UPDATE country SET code = code", 0),
        ("SELECT FROM currency FOR UPDATE \\g /dev/null\n", 1),
    ] {
        let sandbox = shop();
        sandbox.release_tables(
            2,
            &[("currency", "code,name\nEUR,Euro!\nGBP,Pound\nUSD,Dollar\n"), ("country", "code,currency_id\nFR,USD\n")],
        );
        let (mut client, apply) =
            (open_transaction(&sandbox, first), sandbox.command("-r prod update apply u.pefx").spawn().unwrap());
        await_lock(&sandbox);
        writeln!(
            client.stdin.as_mut().unwrap(),
            "SELECT pg_sleep(1.2) \\g /dev/null\nUPDATE currency SET active = 2; UPDATE country SET code = code;"
        )
        .unwrap();
        assert!(client.wait().unwrap().success(), "{first}");
        assert_eq!(apply.wait_with_output().unwrap().status.code(), Some(exit), "{first}");
    }
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn nothing_cascades_from_a_partition_or_through_one() {
    for (referred, adopted) in [("c", "low"), ("low", "c")] {
        let schema = format!(
            "CREATE TABLE c (id int PRIMARY KEY, name text) PARTITION BY RANGE (id); CREATE TABLE low PARTITION OF c FOR VALUES FROM (0) TO (9);
             CREATE TABLE invoice (c int REFERENCES {referred} ON DELETE CASCADE); INSERT INTO c VALUES (1, 'a'), (2, 'b'), (3, 'c'); INSERT INTO invoice VALUES (1)"
        );
        let sandbox = Sandbox::application(&schema, &[adopted]);
        sandbox.exits(1, &format!("-r prod table adopt {referred}")).mentions(&["rows in common"]);
        sandbox.write("t.csv", "id,name\n2,b\n");
        sandbox.exits(1, &format!("-r prod table import {adopted} t.csv")).mentions(&["invoice"]);
        sandbox.exits(1, &format!("-r prod sql --write `DELETE FROM {adopted}`")).mentions(&["invoice"]);
        sandbox.write("t.csv", "id,name\n1,a\n");
        sandbox.run(&format!("-r prod table import {adopted} t.csv"));
        assert_eq!(sandbox.database("prod").sql("SELECT count(*), (SELECT count(*) FROM c) FROM invoice"), "1,1");
    }
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn a_table_that_is_truncated_under_a_reader_is_not_taken_for_empty() {
    for line in
        ["dict export D", "update build D -o u.pefx", "repo backup b.db", "repo export out", "sql `SELECT * FROM D`"]
    {
        let sandbox = Sandbox::delivered();
        let mut client =
            open_transaction(&sandbox, r#"TRUNCATE pputil."D"; INSERT INTO pputil."D" (code) VALUES ('N')"#);
        let reader = sandbox.command(&format!("-r prod {line}")).spawn().unwrap();
        await_lock(&sandbox);
        assert!(client.wait().unwrap().success());
        let output = reader.wait_with_output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(1) && said.contains("truncated"), "{line}: {said}");
    }
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn a_publication_odd_settings_deferred_keys_and_a_bounded_sequence_stop_no_write() {
    let schema = "CREATE TABLE kind (id serial PRIMARY KEY, name text); ALTER SEQUENCE kind_id_seq MAXVALUE 99";
    let sandbox = Sandbox::application(schema, &["kind"]);
    let prod = sandbox.database("prod");
    let as_owner_of_all = prod.url.replace("//keeper@", "//postgres@");
    let set_up = format!("CREATE PUBLICATION p FOR ALL TABLES; ALTER DATABASE {} SET array_nulls = off", prod.name);
    engine::try_sql(&as_owner_of_all, &set_up).unwrap();
    sandbox.load("prod", START, "");
    prod.sql(
        r#"CREATE TABLE uses (d bigint REFERENCES pputil."D" DEFERRABLE);
        CREATE FUNCTION never() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE EXCEPTION ''fired''; END';
        CREATE TRIGGER audit BEFORE UPDATE OR DELETE ON pputil."D" FOR EACH ROW EXECUTE FUNCTION never()"#,
    );
    sandbox.write("t.csv", "id,name\n7,a\n1000,b\n");
    sandbox.run_all(&[
        "-r prod dict remove D C",
        "-r prod dict set D A NAME=",
        "-r prod table import kind t.csv",
        "-r prod dict import Dated t.csv --as-of 2000-01-01",
        "-r prod dict set Dated 7 NAME=later",
    ]);
    assert_eq!(prod.sql(r#"SELECT "NAME" IS NULL, nextval('kind_id_seq') FROM pputil."D" WHERE code = 'A'"#), "t,8");
    assert!(sandbox.ask("prod", r#"DELETE FROM pputil."D""#).unwrap_err().contains("fired"));
}
