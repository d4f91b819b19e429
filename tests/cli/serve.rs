#![cfg(unix)]

use std::io::{BufRead, BufReader};
use std::process::Child;

use serde_json::{Value as Json, json};

use crate::access::{ADMIN, guarded};
use crate::sandbox::Sandbox;

pub struct Server<'s> {
    sandbox: &'s Sandbox,
    process: Child,
    pub url: String,
}

impl<'s> Server<'s> {
    pub fn start(sandbox: &'s Sandbox, line: &str) -> Self {
        let (mut process, mut url) =
            (sandbox.command(&format!("{line} --listen 127.0.0.1:0")).spawn().unwrap(), String::new());
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut url).unwrap();
        Self { sandbox, process, url: url.trim().to_owned() }
    }

    /// The status and the body.
    pub fn ask(&self, path: &str, options: &str) -> (u16, Json) {
        let said = self.sandbox.shell(&format!("curl -sS -w '\\n%{{http_code}}' {options} {}{path}", self.url));
        let (body, status) = said.rsplit_once('\n').unwrap();
        (status.parse().unwrap(), serde_json::from_str(body).unwrap_or_default())
    }

    pub fn table(&self, header: &str) -> (u16, Json) {
        self.ask("/api/v0.7/table/D", &format!("-H '{header}'"))
    }

    pub fn call(&self, operation: &str, argument: Json) -> (u16, Json) {
        let (status, body) = self.ask("/axis2/services/PP.SOM.Som", &format!("-d '{}'", json!({operation: argument})));
        (status, body[format!("{operation}Result")].clone())
    }

    pub fn reads_with(&self, opened: &Json) -> u16 {
        self.table(&format!("Authorization: Bearer {}", opened["id"].as_str().unwrap())).0
    }
}

impl Drop for Server<'_> {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

#[test]
fn deltas_follow_edits_structures_and_pruning() {
    let sandbox = Sandbox::delivered();
    let mut server = Server::start(&sandbox, "-r prod serve");
    sandbox.edit("prod", "UPDATE D SET size = 2 WHERE code = 'B'; DELETE FROM D WHERE code = 'C'");
    assert_eq!(
        server.table("X-Delta: v1-last").1,
        json!({"name": "D", "insert_rows": [[2, "b", 2, 1, "B", 2]], "delete_ids": [2, 3]})
    );
    sandbox.run("-r prod dict attribute add D extra");
    assert_eq!(server.table("X-Delta: v2-last").1["insert_rows"], server.table("X-Delta: v0-last").1);
    assert_eq!(server.table("X-Delta: v0-v1").1[2], json!([3, "c", 3, 1, "C", 3]));
    sandbox.run("-r prod history prune --keep 0");
    assert_eq!(
        ["v2-last", "v3-v3", "v4-last"].map(|delta| server.table(&format!("X-Delta: {delta}")).0),
        [410, 200, 400]
    );
    assert_eq!(server.table("X-Range: bytes=9999-").0, 416);
    assert_eq!(server.ask("/api/v0.7/table/_pp_users", "").0, 404);
    sandbox.shell(&format!("kill {}", server.process.id()));
    assert_eq!(server.process.wait().unwrap().code(), Some(0));
}

#[test]
fn a_connection_lasts_while_its_user_is_unchanged() {
    let sandbox = guarded();
    sandbox.shell("openssl req -x509 -newkey rsa:2048 -nodes -keyout k.key -out k.pem -subj /CN=portal");
    sandbox.run_all(&[
        &format!("PPUTIL_NEW_PASSWORD=one {ADMIN} user add reader"),
        &format!("{ADMIN} cert save k.pem --for logon --id K"),
    ]);
    let server = Server::start(&sandbox, &format!("{ADMIN} serve"));
    let log_on = |credentials: Json| {
        server.call("OpenMetabase", json!({"tDef": {"id": "PROD"}, "tCreds": credentials, "tArg": ""}))
    };
    let by_password = log_on(json!({"user": {"id": "reader"}, "pass": "one"})).1;
    let code = server.call("GetVerifierCode", json!("")).1;
    let signature = sandbox
        .shell(&format!("echo {} | base64 -d | openssl dgst -sha256 -sign k.key | base64", code["verifierCode"]));
    let signed = json!({"verifier": {"user": {"id": "new"}, "mbUser": {"id": "reader"}, "certificate": "K", "cookie": code["cookie"], "signature": signature}});
    let by_signature = log_on(signed.clone()).1;
    assert_eq!([log_on(signed).0, log_on(json!({"pass": ""})).0, server.table("X: y").0], [401; 3]);
    assert_eq!([&by_password, &by_signature].map(|opened| server.reads_with(opened)), [200; 2]);
    sandbox.run(&format!("PPUTIL_NEW_PASSWORD=two {ADMIN} user password reader"));
    assert_eq!([&by_password, &by_signature].map(|opened| server.reads_with(opened)), [401; 2]);
    sandbox.write("big", " ".repeat(100_000));
    assert_eq!(server.ask("/axis2/services/PP.SOM.Som", "--data-binary @big").0, 413);
}

#[test]
fn guests_come_in_where_allowed_over_tls_and_idle_logons_end() {
    let sandbox = guarded();
    sandbox.shell("openssl req -x509 -newkey rsa:2048 -nodes -keyout k.key -out k.pem -subj /CN=x -addext subjectAltName=IP:127.0.0.1; echo 'cacert = k.pem' > .curlrc");
    let server = Server::start(
        &sandbox,
        &format!("{ADMIN} serve --guest admin --idle-timeout 0 --tls-cert k.pem --tls-key k.key"),
    );
    let (status, opened) = server.call("OpenMetabase", json!({"tCreds": {"pass": ""}}));
    assert_eq!((server.url.starts_with("https://"), status, server.reads_with(&opened)), (true, 200, 401));
    // Refused before anything is bound.
    sandbox.exits(2, "-r dev serve --listen 0.0.0.0:0").mentions(&["--insecure"]);
}
