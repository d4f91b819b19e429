//! Reaching a PostgreSQL server, and what happens when it cannot be reached or goes away.
#![cfg(unix)]

use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};

use serde_json::json;

use crate::engine::{self, as_superuser};
use crate::sandbox::{START, Sandbox, field};

const PASSWORD: &str = "p@ss:w/ord";

/// The URL of `prod` for a new role, which logs on by SCRAM over TLS only, and is a member of the owner's.
fn member(sandbox: &Sandbox) -> String {
    let prod = sandbox.database("prod");
    as_superuser(&format!("CREATE ROLE {} LOGIN PASSWORD '{PASSWORD}' IN ROLE keeper", prod.name));
    prod.url.replace("//keeper@", &format!("//{}@", prod.name))
}

fn server_file(name: &str) -> String {
    format!("{}/{name}", std::env::var("PPUTIL_TEST_DATA").unwrap())
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn the_password_comes_from_each_of_its_places_and_is_never_shown_or_kept_in_clear() {
    let sandbox = Sandbox::delivered();
    let url = member(&sandbox);
    let (list, with_password) = (format!("-r {url} object list"), url.replace("@127", ":p%40ss%3Aw%2Ford@127"));
    sandbox.exits(5, &list).mentions(&["creds save --database", "PGPASSWORD"]);
    sandbox.exits(5, &format!("PGPASSWORD=wrong {list}")).mentions(&["does not take", "PGPASSWORD"]);
    sandbox.run(&format!("PGPASSWORD={PASSWORD} {list}"));

    sandbox.write(".pgpass", format!("# a note\n*:*:other:*:no\n127.0.0.1:*:*:*:{}\n", PASSWORD.replace(':', "\\:")));
    sandbox.exits(5, &list).mentions(&["chmod 600"]);
    sandbox.shell(&format!("chmod 600 .pgpass; pputil {list}; rm .pgpass"));

    let uses = [
        format!("repo add OURS {with_password}"),
        format!("-r {with_password} repo info"),
        format!("-r dev diff {with_password}"),
    ];
    let wrong = [
        format!("repo create {with_password}"),
        format!("-r dev repo restore {with_password}"),
        format!("-r {} repo info", url.replace("@127", &format!(":{PASSWORD}@127"))),
    ];
    for line in uses.iter().chain(&wrong) {
        let outcome = sandbox.outcome(sandbox.command(line));
        assert_eq!(outcome.exit == 0, uses.contains(line), "{line}: {}", outcome.err);
        assert!(
            !["p%40", "p@ss"].iter().any(|piece| outcome.out.contains(piece) || outcome.err.contains(piece)),
            "{line}"
        );
    }
    sandbox.exits(5, "PGPASSWORD=wrong -r OURS creds save --database --store file");
    sandbox.run(&format!("PGPASSWORD={PASSWORD} -r OURS creds save --database --store file"));
    sandbox.shell("! grep -r -e p@ss -e p%40ss home");
    // What a member makes belongs to the owner, so the others can change it.
    sandbox.run_all(&["-r OURS dict create E", "-r prod object remove E", "-r OURS creds remove --database"]);
    sandbox.exits(5, &list);
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn each_sslmode_protects_as_libpq_says() {
    let sandbox = Sandbox::new();
    let (url, root) = (member(&sandbox), server_file("root.crt"));
    sandbox.shell("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=root -keyout k -out other.crt 2>&1");
    let by_name = url.replace("127.0.0.1", "localhost");
    for (url, settings, exit, word) in [
        (&url, "disable".to_owned(), 5, "pg_hba"),
        (&url, "allow".to_owned(), 0, ""),
        (&url, "prefer".to_owned(), 0, ""),
        (&url, "require".to_owned(), 0, ""),
        (&url, "require&sslrootcert=other.crt".to_owned(), 1, "certificate"),
        (&url, "verify-ca".to_owned(), 1, "sslrootcert"),
        (&url, "verify-full&sslrootcert=system".to_owned(), 1, "certificate"),
        (&url, format!("verify-full&sslrootcert={root}"), 0, ""),
        (&by_name, format!("verify-ca&sslrootcert={root}"), 0, ""),
        (&by_name, format!("verify-full&sslrootcert={root}"), 1, "not valid for name"),
        (&url, "surely".to_owned(), 2, "verify-full"),
    ] {
        sandbox
            .exits(exit, &format!("PGPASSWORD={PASSWORD} -r {url}?sslmode={settings} object list"))
            .mentions(&[word]);
    }
    as_superuser("CREATE ROLE by_certificate LOGIN IN ROLE keeper");
    let url = sandbox.database("prod").url.replace("//keeper@", "//by_certificate@");
    sandbox.exits(5, &format!("-r {url} object list"));
    sandbox.run(&format!(
        "repo add OURS {url}?sslcert={}&sslkey={}",
        server_file("client.crt"),
        server_file("client.key")
    ));
    sandbox.run("-r OURS object list");
    // With no extensions, OpenSSL before 3.2 makes a certificate of version 1.
    sandbox.shell(&format!(
        "openssl req -new -key k -subj /CN=by_certificate | openssl x509 -req -CA {root} -CAkey {} -set_serial 2 -out old.crt 2>&1",
        server_file("root.key")
    ));
    sandbox.run(&format!("-r {url}?sslcert=old.crt&sslkey=k object list"));
    let mismatched = format!("-r {url}?sslcert=old.crt&sslkey={} object list", server_file("client.key"));
    sandbox.exits(1, &mismatched).mentions(&["not the key of sslcert"]);
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn what_the_server_lacks_or_refuses_is_said_with_what_to_do() {
    let (sandbox, bare) = (Sandbox::delivered(), engine::Database::create());
    let (prod, before) = (sandbox.database("prod"), sandbox.state("prod"));
    let closed = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    sandbox.exits(1, &format!("-r postgresql://me@{closed}/db object list")).mentions(&["cannot reach", "port"]);
    sandbox.exits(1, &format!("repo create {}_not", bare.url)).mentions(&["createdb"]);
    sandbox.exits(1, &format!("-r {} object list", bare.url)).mentions(&["repo create"]);
    sandbox.exits(1, &format!("repo create {}", prod.url)).mentions(&["already"]);
    as_superuser(&format!("ALTER DATABASE {} OWNER TO postgres", bare.name));
    sandbox.exits(1, &format!("repo create {}", bare.url)).mentions(&["lacks a right"]);

    sandbox.exits(2, "repo create `host=127.0.0.1 dbname=x`").mentions(&["postgresql://"]);
    sandbox.run(&format!("repo create {}", bare.url.replace("keeper@", "postgres@")));
    sandbox.exits(1, &format!("-r {} status", bare.url)).mentions(&["GRANT postgres TO keeper"]);

    sandbox.write("in.json", r#"[{"code": "Z", "name": "a\u0000b"}]"#);
    sandbox.exits(1, "-r prod dict import D in.json").mentions(&["element Z", "NAME", "zero byte"]);
    as_superuser(&format!("ALTER DATABASE {} SET default_transaction_read_only = on", prod.name));
    sandbox.exits(1, "-r prod dict set D A NAME=x").mentions(&["read-only", "primary"]);
    sandbox.run_all(&[
        "-r prod history",
        "-r prod status",
        "-r prod repo check",
        "-r prod dict show D --where size>1",
        "-r prod repo backup copy",
    ]);
    as_superuser(&format!("ALTER DATABASE {} RESET ALL", prod.name));
    assert!(sandbox.state("prod") == before);
    prod.sql("UPDATE _pp._pp_format SET version = 99");
    sandbox.exits(1, "-r prod object list").mentions(&["newer"]);
}

/// The URL of a way to `prod` that breaks once the client has sent `word`, which the server gets only if `is_passed_on`.
fn breaking_link(sandbox: &Sandbox, word: &'static str, is_passed_on: bool) -> String {
    let (listener, url) = (TcpListener::bind("127.0.0.1:0").unwrap(), &sandbox.database("prod").url);
    let server = url.split(['@', '/']).nth(3).unwrap().to_owned();
    let url = url.replace(&server, &listener.local_addr().unwrap().to_string()) + "?sslmode=disable";
    std::thread::spawn(move || {
        let (mut client, mut server) = (listener.accept().unwrap().0, TcpStream::connect(server).unwrap());
        let (mut from, mut to, mut bytes) =
            (server.try_clone().unwrap(), client.try_clone().unwrap(), vec![0; 1 << 16]);
        std::thread::spawn(move || std::io::copy(&mut from, &mut to));
        while let Ok(count @ 1..) = client.read(&mut bytes) {
            let is_last = String::from_utf8_lossy(&bytes[..count]).contains(word);
            is_last.then(|| client.shutdown(Shutdown::Both));
            (is_passed_on || !is_last).then(|| server.write_all(&bytes[..count]));
        }
        server.shutdown(Shutdown::Write)
    });
    url
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn a_lost_link_leaves_before_or_after_and_the_same_command_finishes_the_work() {
    for (word, is_passed_on, said) in
        [("COPY ", true, "undone"), ("COMMIT\0", false, "unknown"), ("COMMIT\0", true, "unknown")]
    {
        let sandbox = Sandbox::delivered();
        sandbox.load("dev", START.replace(",a,", ",new,"), "");
        sandbox.build("");
        sandbox
            .exits(1, &format!("-r {} update apply u.pefx", breaking_link(&sandbox, word, is_passed_on)))
            .mentions(&[said]);
        let is_left_to_do = sandbox.json("-r prod update apply u.pefx")["revision"] != json!(null);
        assert_eq!(is_left_to_do, !(is_passed_on && said == "unknown"), "{word}");
        assert_eq!(
            (sandbox.export("prod"), field(&sandbox.json("-r prod history"), "action")),
            (sandbox.export("dev"), json!(["apply", "apply"]))
        );
    }
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn runs_from_two_machines_take_turns_and_one_takes_back_what_the_other_left() {
    let sandbox = Sandbox::delivered();
    sandbox.load("dev", START.replace(",a,", ",new,"), "");
    sandbox.write("idle/cfgconfig.xml", "<Start/>");
    sandbox.write("drop/cfgconfig.xml", "<Start><After><File Path='step.sh'/></After></Start>");
    let elsewhere = format!(
        "PPUTIL_HOME={} -r {} cfg run {}",
        sandbox.path("other").display(),
        sandbox.database("prod").url,
        sandbox.path("idle").display()
    );
    let step = format!(
        "#!/bin/sh\n{} --wait 0 2>{}\nkill -9 $PPID\n",
        elsewhere.replace(" -r ", " pputil -r "),
        sandbox.path("said").display()
    );
    sandbox.write("drop/step.sh", step);
    sandbox.shell("chmod +x drop/step.sh; pputil -r dev update build D -o drop/1.pefx");
    sandbox.exits(-1, "-r prod cfg run drop");
    assert!(String::from_utf8(sandbox.read("said")).unwrap().contains("another `cfg run`"));
    assert_eq!(sandbox.export("prod"), sandbox.export("dev"));
    sandbox.exits(0, &elsewhere).mentions(&["another machine"]);
    assert_eq!(
        (sandbox.export("prod"), field(&sandbox.json("-r prod cfg history"), "outcome")),
        (START.to_owned(), json!(["done", "not started", "rolled back"]))
    );
}
