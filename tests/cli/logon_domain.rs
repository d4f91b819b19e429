//! Logons by OpenLDAP and by MIT Kerberos, each started here on loopback, with the manual's set-up.
#![cfg(unix)]

use std::net::{TcpListener, TcpStream};
use std::process::{Child, Stdio};
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::json;

use crate::access::{ADMIN, guarded};
use crate::sandbox::Sandbox;
use crate::web::{Reply, SERVICE, Server, failures, from_manual, list_with};

const BASE: &str = "dc=example,dc=com";

struct Daemon(Child);

impl Daemon {
    fn start(sandbox: &Sandbox, port: u16, line: &str) -> Self {
        let mut command = sandbox.program("bash");
        let daemon = Self(command.args(["-c", line]).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap());
        let listens = |_| {
            TcpStream::connect(("127.0.0.1", port))
                .inspect_err(|_| std::thread::sleep(Duration::from_millis(50)))
                .is_ok()
        };
        assert!((0..400).any(listens), "{line} does not listen");
        daemon
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

fn free_port() -> u16 {
    TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

/// It takes only TLS, lets only the searcher read, and takes a name with no password as an anonymous bind.
/// Gives the manual's settings for it, and its plain port.
fn directory(sandbox: &Sandbox) -> (Daemon, String, u16) {
    let (secure, plain) = (free_port(), free_port());
    let schemas =
        ["core", "cosine", "inetorgperson"].map(|name| format!("include /etc/ldap/schema/{name}.schema\n")).concat();
    let access = format!("access to * by dn.exact=\"cn=pputil,{BASE}\" read by * auth");
    sandbox.write("slapd.conf", format!(
        "{schemas}TLSCertificateFile ldap.pem\nTLSCertificateKeyFile ldap.key\nsecurity tls=1\nallow bind_anon_dn\nmodulepath /usr/lib/ldap\n\
         moduleload back_mdb\ndatabase mdb\nsuffix \"{BASE}\"\ndirectory ldap\n{access}\n"
    ));
    let person = |(name, mail): (&str, &str)| {
        format!(
            "dn: uid={name},{BASE}\nobjectClass: inetOrgPerson\ncn: x\nsn: x\nmail: {mail}\nuserPassword: right\n\n"
        )
    };
    let people = [("ann", "lee@mail.example"), ("bob", "shared@mail.example"), ("a(u)dit*", "shared@mail.example")]
        .map(person)
        .concat();
    let group = |name: &str, member: &str| {
        format!("dn: cn={name},{BASE}\nobjectClass: groupOfNames\nmember: uid={member},{BASE}\n\n")
    };
    sandbox.write(
        "people.ldif",
        format!(
            "dn: {BASE}\nobjectClass: dcObject\nobjectClass: organization\no: x\n\n\
         dn: cn=pputil,{BASE}\nobjectClass: person\nsn: x\nuserPassword: its password\n\n{people}{}{}",
            group("Auditors", "a(u)dit*"),
            group("Administrators", "bob")
        ),
    );
    let pair = sandbox.shell(&format!(
        "new='openssl req -x509 -newkey rsa:2048 -nodes'; $new -keyout ca.key -out ca.pem -subj /CN=ca; $new -keyout other.key -out other.pem -subj /CN=other
         $new -keyout ldap.key -out ldap.pem -subj /CN=ldap -CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE
         mkdir ldap; /usr/sbin/slapadd -f slapd.conf -l people.ldif\n{}",
        from_manual("## Use an LDAP directory", "bash")
    ));
    let daemon = Daemon::start(
        sandbox,
        plain,
        &format!("exec /usr/sbin/slapd -d 0 -f slapd.conf -h 'ldaps://127.0.0.1:{secure} ldap://127.0.0.1:{plain}'"),
    );
    let settings =
        from_manual("## Use an LDAP directory", "xml").replace("ldap.example.com", &format!("127.0.0.1:{secure}"));
    (daemon, settings.replace("Crs=\"…\" Crsa=\"…\"", &pair), plain)
}

fn serve<'s>(sandbox: &'s Sandbox, settings: &str) -> Server<'s> {
    sandbox.write("settings.xml", settings);
    Server::start(sandbox, &format!("KRB5_KTNAME=FILE:http.keytab {ADMIN} serve --guest admin --settings settings.xml"))
}

#[test]
#[ignore = "needs slapd; .ci/run installs it and runs this"]
fn a_directory_takes_its_users_passwords_over_tls_and_gives_groups() {
    let sandbox = guarded();
    let (daemon, settings, plain) = directory(&sandbox);
    let server = serve(&sandbox, &settings);
    for spelling in ["example\\ANN", "ann@example.com", "EXAMPLE\\lee@mail.example"] {
        assert_eq!(server.user_of(&server.by_password(spelling, "right")), "EXAMPLE\\ann");
    }
    let wrong = [
        ("ann", "wrong"),
        ("ann", ""),
        ("bob", "\0"),
        ("a*", "right"),
        ("x)(uid=ann", "right"),
        ("shared@mail.example", "right"),
        ("pputil", "its password"),
        ("", "right"),
    ];
    for (name, password) in wrong {
        assert_eq!(
            server.by_password(&format!("EXAMPLE\\{name}"), password).json()["error"],
            "logon refused",
            "{name}"
        );
    }
    assert_eq!(
        failures(&sandbox)[0],
        "EXAMPLE\\ann by directory, from 127.0.0.1: the directory does not take the password"
    );
    let reads = |name: &str| server.reads_with(&server.by_password(&format!("EXAMPLE\\{name}"), "right"));
    assert_eq!([reads("a(u)dit*"), reads("bob")], [403, 200]);
    sandbox.run_all(&[
        &format!("PPUTIL_NEW_PASSWORD=own {ADMIN} user add bob@example.com --group AUDITORS"),
        "PPUTIL_PASSWORD=own -r prod -u bob@example.com creds save --outside example\\Ann --store file",
    ]);
    assert_eq!([reads("ann"), server.by_password("bob@example.com", "own").status], [403, 200]);

    let (start, end) = (settings.find("<Key").unwrap(), settings.find("</MultiDomain>").unwrap());
    let twice =
        format!("{}{}{}", &settings[..end], settings[start..end].replace("EXAMPLE", "PARTNERS"), &settings[end..]);
    sandbox.run("PPUTIL_PASSWORD=own -r prod -u bob@example.com creds save --outside bob@example.com --store file");
    let both = serve(&sandbox, &twice);
    assert_eq!(
        ["EXAMPLE\\bob", "PARTNERS\\bob"].map(|name| both.reads_with(&both.by_password(name, "right"))),
        [403, 200]
    );
    // Everyone has the same `sn`.
    let alike = serve(&sandbox, &settings.replace("ldap=\"uid\"", "ldap=\"sn\""));
    assert_eq!(alike.by_password("EXAMPLE\\lee@mail.example", "right").status, 401);

    let secure = settings.split("url=").nth(1).unwrap().split(' ').next().unwrap();
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let second = format!("<controllers><Key url=\"ldap://127.0.0.1:{plain}\"/></controllers><user ");
    let start_tls = settings
        .replace(secure, &format!("\"ldap://{}\" StartTLS=\"1\"", silent.local_addr().unwrap()))
        .replace("<user ", &second);
    assert_eq!(serve(&sandbox, &start_tls).by_password("EXAMPLE\\bob", "right").status, 200);
    serve(&sandbox, &settings.replace("ca.pem", "other.pem"))
        .by_password("EXAMPLE\\bob", "right")
        .is_refusal(502, "log says why");
    serve(&sandbox, &settings.replace("ldap=\"cn\"", "ldap=\"cnn\""))
        .by_password("EXAMPLE\\a(u)dit*", "right")
        .is_refusal(502, "set up wrongly");
    drop(daemon);
    server.by_password("EXAMPLE\\bob", "right").is_refusal(502, "log says why");
    assert!(server.log().contains("certificate") && !server.log().contains("its password"), "{}", server.log());
    assert_eq!(server.by_password("ADMIN", " пароль ").status, 200);
}

const KERBEROS: &str =
    "export KRB5_CONFIG=$PWD/krb5.conf KRB5_KDC_PROFILE=$PWD/krb5.conf KRB5CCNAME=$PWD/tickets PATH=$PATH:/usr/sbin";

fn realm(sandbox: &Sandbox) -> Daemon {
    let (port, here) = (free_port(), sandbox.path(""));
    let (address, here) = (format!("127.0.0.1:{port}"), here.display());
    sandbox.write("krb5.conf", format!(
        "[libdefaults]\ndefault_realm = EXAMPLE.COM\ndns_lookup_kdc = false\nrdns = false\ndns_canonicalize_hostname = false\nqualify_shortname = \"\"\n\
         [realms]\nEXAMPLE.COM = {{\nkdc = {address}\nkdc_listen = {address}\nkdc_tcp_listen = {address}\ndatabase_name = {here}principal\nkey_stash_file = {here}stash\n}}\n"
    ));
    let service = from_manual("## Accept Kerberos", "sh")
        .replace("kadmin", "kadmin.local")
        .replace("/etc/pputil/", "")
        .replace("data.example.com", "localhost");
    sandbox.shell(&format!("{KERBEROS}; kdb5_util create -s -P master; for name in ann ANN carl Иванов; do kadmin.local -q \"addprinc -pw right $name\"; done\n{service}"));
    list_with(sandbox, "Authentication=\"2\"", "");
    Daemon::start(sandbox, port, &format!("{KERBEROS}; exec krb5kdc -n"))
}

/// The header that curl makes for that user. It sends it to a route that does not spend it.
fn ticket(sandbox: &Sandbox, server: &Server, kinit: &str) -> String {
    let url = server.url.replace("127.0.0.1", "localhost");
    let said = sandbox.shell(&format!(
        "{KERBEROS}; echo right | kinit {kinit} >/dev/null; curl -sv --negotiate -u : {url}/health 2>&1"
    ));
    said.lines().find_map(|line| line.strip_prefix("> Authorization: ")).unwrap().trim().to_owned()
}

fn present(server: &Server, ticket: &str) -> Reply {
    server.call_with("OpenMetabase", json!({"tCreds": {"pass": ""}}), &[("Authorization", ticket)])
}

#[test]
#[ignore = "needs MIT Kerberos; .ci/run installs it and runs this"]
fn a_ticket_is_good_once_unchanged_and_for_as_long_as_it_lasts() {
    let sandbox = guarded();
    let (_realm, server) = (realm(&sandbox), serve(&sandbox, "<S/>"));
    let challenge = server.log_on(json!({"pass": ""}));
    assert_eq!((challenge.status, challenge.header("www-authenticate").as_str()), (401, "Negotiate"));
    assert_eq!(server.log_on(json!({"useGuestCreds": true})).status, 200);
    let first = ticket(&sandbox, &server, "ann");
    let at = first.len() - 40;
    present(
        &server,
        &format!("{}{}{}", &first[..at], if &first[at..=at] == "A" { "B" } else { "A" }, &first[at + 1..]),
    )
    .is_refusal(401, "does not fit");
    assert_eq!(server.user_of(&present(&server, &first)), "EXAMPLE.COM\\ann");
    present(&server, &first).is_refusal(401, "replay");
    assert_eq!(server.user_of(&present(&server, &ticket(&sandbox, &server, "Иванов"))), "EXAMPLE.COM\\Иванов");
    present(&server, &format!("Negotiate YAAA{}", "A".repeat(64_000))).is_refusal(401, "no Kerberos ticket");
    // Some clients send the ticket with no SPNEGO around it.
    let wrapped = BASE64_STANDARD.decode(&ticket(&sandbox, &server, "carl")["Negotiate ".len()..]).unwrap();
    let start =
        wrapped.windows(13).position(|bytes| bytes == b"\x06\x09\x2a\x86\x48\x86\xf7\x12\x01\x02\x02\x01\x00").unwrap();
    let bare = format!("Negotiate {}", BASE64_STANDARD.encode(&wrapped[start - 4..]));
    assert_eq!(server.user_of(&present(&server, &bare)), "EXAMPLE.COM\\carl");
    let url = server.url.replace("127.0.0.1", "localhost");
    let said = sandbox
        .shell(&format!("{KERBEROS}; curl -sv --negotiate -u : -d '{{\"OpenMetabase\": {{}}}}' {url}{SERVICE} 2>&1"));
    assert!(said.contains("< www-authenticate: Negotiate o") && said.contains("OpenMetabaseResult"), "{said}");

    let [used, unused] = [(); 2].map(|()| ticket(&sandbox, &server, "-l 4s ann"));
    let opened = present(&server, &used);
    assert_eq!(server.reads_with(&opened), 200);
    std::thread::sleep(Duration::from_secs(5));
    assert_eq!(server.reads_with(&opened), 401);
    present(&server, &unused).is_refusal(401, "expired");
    assert_eq!(present(&serve(&sandbox, "<S/>"), &first).status, 401);

    let old_key = ticket(&sandbox, &server, "ann");
    sandbox.shell(&format!("{KERBEROS}; rm http.keytab; kadmin.local -q 'ktadd -k http.keytab -e aes128-cts-hmac-sha1-96:normal HTTP/localhost'"));
    present(&server, &old_key).is_refusal(401, "fits no key");
    assert_eq!(present(&server, &ticket(&sandbox, &server, "ann")).status, 200);
}

#[test]
#[ignore = "needs slapd and MIT Kerberos; .ci/run installs them and runs this"]
fn where_the_realm_has_a_directory_a_tickets_user_must_be_in_it() {
    let sandbox = guarded();
    let (_realm, (_directory, settings, _)) = (realm(&sandbox), directory(&sandbox));
    let server = serve(&sandbox, &settings);
    assert_eq!(server.user_of(&present(&server, &ticket(&sandbox, &server, "ann"))), "EXAMPLE\\ann");
    present(&server, &ticket(&sandbox, &server, "carl")).is_refusal(401, "no such user");
    present(&server, &ticket(&sandbox, &server, "ANN")).is_refusal(401, "letter case");
}
