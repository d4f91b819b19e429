//! PP.Util's keys, and what they save.
#![cfg(unix)]

use serde_json::json;

use crate::access::{ADMIN, guarded};
use crate::sandbox::{Sandbox, field};
use crate::web::Server;

const AUDITOR: &str = "PPUTIL_PASSWORD=aud -r prod -u AUD";

#[test]
fn a_set_up_script_runs_twice_on_a_new_repository() {
    let sandbox = Sandbox::delivered();
    for _ in 0..2 {
        sandbox.run_all(&[
            "/create_audit_user prod OWNER pw AUD aud postgres secret",
            "/save_audit_creds /alg SIM /scope hkcu localhost|ORCL other password",
            "/SAC /ALG sim /dc AUD aud",
            "/sc /ALG sim prod OWNER pw mbcache",
            "/sc /ALG sim prod OWNER pw DBOWNER MBCACHE",
            "/iisdiag /c prod OWNER pw",
        ]);
    }
    assert_eq!(field(&sandbox.json("-r prod user list"), "group"), json!(["AUDITORS", "ADMINISTRATORS"]));
    assert_eq!(field(&sandbox.json("creds list"), "for"), json!(["audit", "audit", "logon"]));
    sandbox.exits(5, "/sc prod AUD aud DBOWNER");
    sandbox.exits(5, "/cau prod AUD aud other pw");
    sandbox.exits(1, "/cau prod OWNER pw owner new").mentions(&["already a user"]);
    sandbox.exits(2, "/cau prod OWNER pw p4audit new").mentions(&["reserved"]);
    sandbox.exits(2, "/sc prod /DEC OWNER pw").mentions(&["ClickHouse"]);

    sandbox.run_all(&["-r prod creds remove", "-r prod audit", "-r prod history", "-r prod update log"]);
    sandbox.exits(5, "-r prod object list");
    sandbox.run("creds remove --audit all");
    sandbox.exits(5, "-r prod audit");
    sandbox.run_all(&[&format!("{AUDITOR} creds save --audit --store file"), "-r prod audit"]);
}

#[test]
fn wrong_arguments_get_the_keys_usage_and_no_word_back() {
    let sandbox = guarded();
    for (key, lines) in [
        (
            "/save_creds",
            &[
                "",
                "hunter2",
                "prod a hunter2 b c",
                "/ALG hunter2 prod a",
                "prod /DC /GC a hunter2",
                "prod /X a hunter2",
                "prod a hunter2 hunter2",
                "prod a hunter2 -q",
            ][..],
        ),
        ("/save_cert", &["f hunter2", "f prod a hunter2 b"]),
        ("/save_private_key", &["hunter2", "f id hunter2"]),
        ("/encrypt_creds", &["", "a hunter2 b"]),
        ("/create_audit_user", &["prod a hunter2 b", "prod a hunter2 b c d e f"]),
        (
            "/save_audit_creds",
            &["a hunter2", "/DC", "/DC h|POSTGRES a hunter2", "/SCOPE hunter2 /DC a", "h|MYSQL a hunter2"],
        ),
        ("/save_integration_user", &["prod a 1 b hunter2", "prod a hunter2 b c d", "prod a 0 b hunter2 d"]),
        ("/iisdiag", &["/C prod", "/C prod a hunter2 b"]),
    ] {
        for line in lines {
            let said = sandbox.exits(2, &format!("{key} {line}"));
            said.mentions(&[&format!("pputil {key} ")]);
            assert!(!said.err.contains("hunter2") && said.out.is_empty(), "{key} {line}: {}", said.err);
        }
        assert!(sandbox.run("/?").contains(key));
    }
}

#[test]
fn a_password_in_the_users_place_is_neither_shown_nor_recorded() {
    let sandbox = guarded();
    for (code, line) in [
        (5, "/sc prod hunter2"),
        (5, "/sc prod hunter2 ADMIN"),
        (5, "/cau prod hunter2 ADMIN a b"),
        (2, "-q /sc prod a hunter2"),
    ] {
        assert!(!sandbox.exits(code, line).err.contains("hunter2"), "{line}");
    }
    sandbox.exits(5, "/sc prod hunter2").mentions(&["pputil /save_creds "]);
    sandbox.exits(2, "-q /sc prod a").mentions(&["comes first"]);
    let audit = sandbox.run(&format!("{ADMIN} audit"));
    assert!(audit.matches("(no such user)").count() == 2 && !audit.contains("hunter2"), "{audit}");
    sandbox.run("/sac /ALG sim /DC ADMIN typo");
    sandbox.exits(5, "-r prod audit").mentions(&["`pputil creds save -u ADMIN --audit all`"]);
}

#[test]
fn an_auditor_sees_who_did_what_and_no_rows() {
    let sandbox = guarded();
    sandbox.load("dev", "code,name,size,parent\nA,a,1,\nB,b,,A\nC,theirs,3,A\nHIDDEN,h,,\n", "");
    sandbox.build("");
    for line in ["dict add D code=HIDDEN2 NAME=x", "sql --write `UPDATE D SET size = 7 WHERE code = 'HIDDEN2'`"] {
        sandbox.run(&format!("{ADMIN} {line}"));
    }
    sandbox.exits(4, &format!("{ADMIN} update apply u.pefx"));
    sandbox.run(&format!("{ADMIN} update apply u.pefx --on-conflict overwrite"));
    sandbox.run(&format!("PPUTIL_NEW_PASSWORD=aud {ADMIN} user add AUD --group auditors"));
    for line in ["history", "update log"] {
        assert!(sandbox.run(&format!("{ADMIN} {line}")).contains("HIDDEN"));
        for format in ["table", "json"] {
            let seen = sandbox.run(&format!("{AUDITOR} {line} --format {format}"));
            assert!(seen.contains("ADMIN") && seen.contains("u.pefx") && !seen.contains("HIDDEN"), "{seen}");
        }
    }
    sandbox.run_all(&[&format!("{AUDITOR} audit"), &format!("{AUDITOR} login")]);
    sandbox.write("s.fore", "Sub Main; Begin Debug.WriteLine(MetabaseClass.Active.ItemById(\"D\").Id); End Sub Main;");
    for line in [
        "history --revision 1",
        "object list",
        "dict show D",
        "sql `SELECT 1`",
        "status",
        "diff u.pefx",
        "update plan u.pefx",
        "update apply u.pefx",
        "update build D -o x.pefx",
        "repo export out",
        "repo backup b.db",
        "repo check",
        "user list",
        "token list",
        "cfg history",
        "fore run s.fore",
        "undo",
        "serve --listen 127.0.0.1:0",
    ] {
        sandbox.exits(5, &format!("{AUDITOR} {line}"));
    }
    sandbox.exits(5, "PPUTIL_PASSWORD=aud -r dev -u AUD diff prod");

    let server = Server::start(&sandbox, &format!("{ADMIN} serve"));
    let opened = server.by_password("AUD", "aud");
    assert_eq!(server.reads_with(&opened), 403);
    sandbox.exits(1, "PPUTIL_NEW_PASSWORD=x -r dev user add first --group auditors").mentions(&["administrator first"]);
}

#[test]
fn a_saved_guest_is_let_in_while_its_password_holds() {
    let sandbox = guarded();
    let reads = || {
        let server = Server::start(&sandbox, &format!("{ADMIN} serve"));
        server.log_on(json!({"pass": ""})).status
    };
    sandbox.run(&format!("PPUTIL_NEW_PASSWORD=g {ADMIN} user add guest"));
    assert_eq!(reads(), 401);
    sandbox.exits(5, "/sc /ALG sim prod /GC guest wrong");
    sandbox.run_all(&["/sc /ALG sim prod /GC guest g", "/sc /ALG sim prod guest g ann@example.org"]);
    assert_eq!(field(&sandbox.json("creds list"), "for"), json!(["guest", "outside ann@example.org"]));
    assert_eq!(reads(), 200);
    // Neither is a password for the command line.
    sandbox.exits(5, "-r prod login");
    sandbox.run(&format!("PPUTIL_NEW_PASSWORD=h {ADMIN} user password guest"));
    assert_eq!(reads(), 401);
    sandbox.run_all(&["-r prod creds remove --guest", "-r prod creds remove --outside ann@example.org"]);
    assert_eq!(sandbox.json("creds list"), json!([]));
}
