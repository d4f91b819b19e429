#![cfg(unix)]

use crate::access::{ADMIN, guarded};
use crate::sandbox::Sandbox;
use crate::web::Server;

/// The one problem that it finds, with its remedy.
#[track_caller]
fn finds(sandbox: &Sandbox, line: &str, words: &[&str]) {
    let rows = sandbox.exits(3, &format!("{line} --format csv")).out;
    let problems = Vec::from_iter(rows.lines().filter(|row| row.contains(",problem,")));
    assert!(problems.len() == 1 && words.iter().all(|word| problems[0].contains(word)), "{rows}");
}

#[test]
fn each_reason_why_a_job_cannot_log_on_is_one_problem_with_its_remedy() {
    let sandbox = guarded();
    finds(&sandbox, "doctor", &["no password is saved", "creds save"]);
    assert!(sandbox.run(&format!("{ADMIN} doctor")).contains("a job must be given"));
    sandbox.run(&format!("PPUTIL_VAULT_PASSWORD=desk {ADMIN} creds save --store file"));
    assert!(
        sandbox
            .run("PPUTIL_VAULT_PASSWORD=desk doctor")
            .contains("unless the job sets them: PPUTIL_HOME, PPUTIL_VAULT_PASSWORD")
    );
    finds(&sandbox, "-r prod doctor", &["passphrase", "PPUTIL_VAULT_PASSWORD_FILE"]);
    sandbox.run_all(&[&format!("{ADMIN} creds save --store file"), "doctor"]);
    sandbox.shell("chmod 644 home/secrets.key");
    finds(&sandbox, "doctor", &["secrets.key", "chmod 600"]);
    sandbox.shell("chmod 600 home/secrets.key");
    finds(&sandbox, "-r prod -u other doctor", &["no password is saved for other"]);
    finds(&sandbox, "-r prd doctor", &["no repository", "did you mean"]);
    sandbox.run("PPUTIL_NEW_PASSWORD=new -r prod user password ADMIN");
    finds(&sandbox, "doctor", &["password of ADMIN is refused", "creds save"]);
    assert!(!sandbox.run("PPUTIL_PASSWORD=new -r prod -u ADMIN audit").contains("logon failed"));
    sandbox.write("home/Metabases.xml", "<PP><Metabases>");
    finds(&sandbox, "doctor", &["Metabases.xml", "never closed"]);
}

#[test]
fn a_moved_or_broken_repository_is_found() {
    let sandbox = Sandbox::empty();
    sandbox.run("repo create a.db --id A");
    sandbox.load("A", "code\nX\n", "");
    sandbox.client("a.db").execute_batch("DROP TABLE D").unwrap();
    finds(&sandbox, "doctor", &["D: another client dropped", "repo check"]);
    sandbox.shell("mv a.db b.db");
    finds(&sandbox, "doctor", &["a.db"]);
}

#[test]
fn sealed_pairs_and_the_server_are_tried() {
    let sandbox = Sandbox::new();
    let pair = sandbox.shell("echo 'a secret' | pputil /ec /ALG sim reader");
    assert!(pair.starts_with("Crs=\"") && !pair.contains("reader"));
    let settings = |pair: &str| {
        sandbox.write("home/settings.xml", format!("<Configuration>\n<credentials {pair}/></Configuration>"))
    };
    settings(&pair);
    assert!(sandbox.run("doctor").contains("1 sealed pair"));
    settings(&pair.replace("Crs=\"", "Crs=\"AAAA"));
    finds(&sandbox, "doctor", &["line 2", "creds encrypt"]);
    settings(&pair.replace("pputil/1", "pputil/2"));
    finds(&sandbox, "doctor", &["newer"]);
    settings("Crs='U2Fs' Crsa='x'");
    finds(&sandbox, "doctor", &["GOST"]);
    sandbox.write("home/settings.xml", "<Configuration Format='9'/>");
    assert!(sandbox.run("doctor").contains("would not start"));
    settings("");

    let server = Server::start(&sandbox, "-r prod serve");
    assert!(sandbox.run(&format!("PPUTIL_SERVER={} /iisdiag prod any one", server.url)).contains("answers"));
    let line = format!("doctor --server {}", server.url);
    drop(server);
    finds(&sandbox, &line, &["does not answer"]);

    sandbox.shell(
        "openssl req -x509 -newkey ed25519 -nodes -keyout s.key -out s.pem -subj /CN=s -days 1 \
        -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
    );
    let server = Server::start(&sandbox, "-r prod serve --tls-cert s.pem --tls-key s.key");
    finds(&sandbox, &format!("doctor --server {}", server.url), &["certificate"]);
    sandbox.run(&format!("SSL_CERT_FILE=s.pem doctor --server {}", server.url));
}
