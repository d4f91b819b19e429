//! Guests, tokens, `logonData`, the handler in Fore, and settings that are wrong.
#![cfg(unix)]

use serde_json::json;

use crate::access::{ADMIN, guarded};
use crate::sandbox::Sandbox;
use crate::web::{Server, TABLE, failures, from_manual, list_with};

fn with_guest() -> Sandbox {
    let sandbox = guarded();
    sandbox.run_all(&[
        &format!("PPUTIL_NEW_PASSWORD=welcome {ADMIN} user add guest"),
        "PPUTIL_PASSWORD=welcome -r prod -u guest creds save --guest --store file",
    ]);
    sandbox
}

pub fn set_handler(sandbox: &Sandbox, body: &str) {
    let source = format!(
        "Public Class Gate: ForeMetabaseCustomEvents Public Sub OnBeforeLogon(Args: IMetabaseOnBeforeLogonArgs);
         Var who: IPasswordCredentials; Begin who := Args.Credentials As IPasswordCredentials; {body} End Sub OnBeforeLogon; End Class Gate;"
    );
    sandbox.write("gate.fore", source);
    sandbox.run_all(&[&format!("{ADMIN} unit save GATE gate.fore"), &format!("{ADMIN} policy set before-logon gate")]);
}

#[test]
fn credentials_of_any_kind_never_become_the_guests() {
    let sandbox = with_guest();
    let server = Server::start(&sandbox, &format!("{ADMIN} serve"));
    for asked in
        [json!({"pass": ""}), json!({"useGuestCreds": true}), json!({"user": {"id": "GUEST"}, "pass": ""}), json!("")]
    {
        assert_eq!(server.user_of(&server.log_on(asked)), "guest");
    }
    for given in [
        json!({"useGuestCreds": "true", "oauth": {"oauth_token": "x", "svcKey": "0"}}),
        json!({"oauth": {"oauth_token": ""}}),
        json!({"useGuestCreds": "true", "pass": 123}),
        json!({"useGuestCreds": "true", "user": {"id": "ADMIN"}}),
        json!({"user": "ADMIN"}),
        json!({"verifier": {}}),
        json!({"jwt": "a.b.c"}),
    ] {
        server.log_on(given).is_refusal(401, "logon refused");
    }
    let with_header =
        |value: &str| server.call_with("OpenMetabase", json!({"tCreds": {"pass": ""}}), &[("Authorization", value)]);
    assert_eq!(["Negotiate YWJj", "Basic YTpi", "Bearer x"].map(|value| with_header(value).status), [401; 3]);
    assert_eq!(failures(&sandbox).len(), 10);

    let by_token = with_header(&format!("Bearer {}", sandbox.run(&format!("{ADMIN} token add ADMIN --days 1")).trim()));
    assert_eq!(server.user_of(&by_token), "ADMIN");
    let by_moniker = |id: &str| server.get(TABLE, &[("Authorization", &format!("Bearer {id}!Guest!M"))]).status;
    assert_eq!([by_moniker("prod"), by_moniker("other")], [200, 401]);
    sandbox.run_all(&[
        &format!("{ADMIN} token remove 1"),
        &format!("PPUTIL_NEW_PASSWORD=closed {ADMIN} user password guest"),
    ]);
    assert_eq!([server.reads_with(&by_token), by_moniker("prod"), server.log_on(json!("")).status], [401; 3]);
}

#[test]
fn logon_data_must_describe_the_served_repository() {
    let sandbox = Sandbox::delivered();
    let server = Server::start(&sandbox, "-r prod serve");
    let own = match crate::engine::server() {
        Some(url) => {
            json!({"driver": "POSTGRES", "server": url.rsplit('@').next(), "database": sandbox.database("prod").name})
        }
        None => json!({"driver": "SQLITE", "database": sandbox.path("prod").canonicalize().unwrap()}),
    };
    let open = |data: &serde_json::Value| server.call("OpenMetabase", json!({"tDef": {"id": "", "logonData": data}}));
    assert_eq!(open(&own).result()["driver"], own["driver"]);
    for (name, other) in
        [("driver", "MSSQL"), ("server", "elsewhere"), ("database", "elsewhere/prod"), ("database", "")]
    {
        let mut data = own.clone();
        data[name] = other.into();
        open(&data).is_refusal(401, "another database");
    }
    server.call("OpenMetabase", json!({"tArg": {"createRepository": true}})).is_refusal(400, "creates no repository");
}

#[test]
fn the_manuals_handler_refuses_by_name_and_by_way() {
    let sandbox = with_guest();
    let script = from_manual("## Let a Fore handler", "bash");
    sandbox.shell(&format!("export PPUTIL_REPO=prod PPUTIL_USER=ADMIN PPUTIL_PASSWORD=' пароль '\n{script}"));
    sandbox.run(&format!("{ADMIN} object rename GATE Security/Gate"));
    let server = Server::start(&sandbox, &format!("{ADMIN} serve"));
    server.by_password("admin", " пароль ").is_refusal(401, "administrators work in a terminal");
    assert_eq!(server.by_password("admin", "wrong").json()["error"], "logon refused");
    server.log_on(json!("")).is_refusal(401, "handler");
    server.get(TABLE, &[("Authorization", "Bearer prod!Guest!M")]).is_refusal(401, "handler");
    assert_eq!(server.user_of(&server.by_password("guest", "welcome")), "guest");
    assert_eq!(
        failures(&sandbox)[..2],
        ["ADMIN by password, from 127.0.0.1: the handler refused it", "admin by password"]
    );
}

#[test]
fn a_handler_that_fails_writes_or_hangs_refuses_and_leaks_no_password() {
    let sandbox = with_guest();
    let server = Server::start(&sandbox, &format!("{ADMIN} serve"));
    for (nth, (body, logged)) in [
        ("Debug.WriteLine(\"got \" + who.Password); Debug.WriteLine(Args.Metabase.ItemById(\"None\").Id);", "got ***"),
        ("Args.Metabase.DeleteObject(Args.Metabase.GetObjectKeyById(\"D\"));", "may only read"),
        ("File.Delete(\"gate.fore\");", "has no files"),
        ("While True Do Try Args.Handled := True; Except End Try; End While;", "longer than the limit of 5 s"),
    ]
    .into_iter()
    .enumerate()
    {
        set_handler(&sandbox, body);
        let (user, password) = [("guest", "welcome"), ("ADMIN", " пароль ")][nth % 2];
        server.by_password(user, password).is_refusal(401, "handler failed");
        assert!(server.log().contains(logged) && !server.log().contains("welcome"), "{}", server.log());
    }
    set_handler(&sandbox, "Args.Handled := True; Args.ResultMetabase := Args.Metabase;");
    assert_eq!(server.user_of(&server.log_on(json!(""))), "guest");
    sandbox.run(&format!("{ADMIN} object remove GATE"));
    server.log_on(json!("")).is_refusal(401, "handler failed");
    sandbox.write("none.fore", "Sub Main; Begin MetabaseClass.Active.SpecialObject(MetabaseSpecialObject.MetabaseCustomEvents) := Null; End Sub Main;");
    sandbox.run_all(&[&format!("{ADMIN} fore run none.fore"), &format!("{ADMIN} unit save NONE none.fore")]);
    assert_eq!(server.reads_with(&server.log_on(json!(""))), 200);
    sandbox.exits(1, &format!("{ADMIN} policy set before-logon NONE")).mentions(&["no handler"]);
    list_with(&sandbox, "CusEv=\"1\"", "");
    Server::start(&sandbox, &format!("{ADMIN} serve")).log_on(json!("")).is_refusal(401, "handler failed");
}

#[test]
fn settings_that_are_wrong_or_would_guard_nothing_stop_the_server() {
    let sandbox = guarded();
    let provider = from_manual("## Use an OpenID Connect", "xml");
    let directory = "<S><MultiDomain><Key Name='X' url='ldap://127.0.0.1:1' base='dc=x'><user><Key map_to='Name' ldap='uid'/></user></Key></MultiDomain></S>";
    let serve = |who: &str, settings: &str| {
        sandbox.write("s.xml", settings);
        let outcome = sandbox.exits(1, &format!("{who} serve --listen 127.0.0.1:0 --settings s.xml"));
        assert!(!outcome.err.contains("change me"));
        outcome
    };
    for (settings, words) in [
        (provider.replace("UserRolesAttr", "UserRoleAttr"), "did you mean \"UserRolesAttr"),
        (provider.replace("https://id.example.com/token", "http://id.example.com/token"), "loopback"),
        (provider.replace("https://id.example.com/auth", "javascript:alert(1)"), "https://"),
        (provider.replace("company-%s", "company"), "%s"),
        (provider.replace("<OAuth>", "<StateServer Type='Redis'/><OAuth>"), "StateServer"),
        (provider.replace("<Settings>", "<Settings Format='2'>"), "newer"),
        (directory.replace("<user>", "<user filter='(a=b'>"), "no LDAP filter"),
        (directory.replace("</user>", "</user><credentials mechanism='GSSAPI'/>"), "GSSAPI"),
        (directory.replace("</user>", "</user><credentials Crs='AAAA' Crsa='gost'/>"), "did not seal"),
    ] {
        serve(ADMIN, &settings).mentions(&["s.xml", words]);
    }
    for settings in [&provider, directory] {
        serve("-r dev", settings).mentions(&["no users"]);
    }
    list_with(&sandbox, "Authentication=\"2\"", "");
    serve(ADMIN, "<S/>").mentions(&["KRB5_KTNAME"]);
    serve(&format!("KRB5_KTNAME=s.xml {ADMIN}"), "<S/>").mentions(&["no keytab"]);
    sandbox.shell("sed -i 's/Authentication=\"2\"/Authentication=\"8\"/' home/Metabases.xml");
    serve(ADMIN, "<S/>").mentions(&["Authentication=\"8\""]);
}

#[test]
fn a_removed_guest_stays_out_and_settings_that_let_many_in_are_warned_of() {
    let sandbox = with_guest();
    sandbox.write("s.xml", from_manual("## Use an OpenID Connect", "xml").replace("\"groups\"", "\"\""));
    for name in ["company-ann", "Company:company-bob", "TRAIL\\carl"] {
        sandbox.run(&format!("PPUTIL_PASSWORD=welcome -r prod -u guest creds save --outside {name} --store file"));
    }
    let server = Server::start(&sandbox, &format!("{ADMIN} serve --settings s.xml"));
    assert_eq!(
        ["no UserRolesAttr", "ann", "bob", "carl"].map(|words| server.log().contains(words)),
        [true, false, true, true]
    );
    assert_eq!(server.log_on(json!("")).status, 200);
    sandbox.run("-r prod creds remove --guest");
    assert_eq!(server.log_on(json!("")).status, 401);
}
