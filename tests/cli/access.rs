#![cfg(unix)]

use serde_json::json;

use crate::sandbox::{Sandbox, field};

pub const ADMIN: &str = "`PPUTIL_PASSWORD= пароль ` -r prod -u ADMIN";

pub fn guarded() -> Sandbox {
    let sandbox = Sandbox::delivered();
    if crate::engine::server().is_none() {
        sandbox.run("repo add PROD prod");
    }
    sandbox.run_all(&["`PPUTIL_NEW_PASSWORD= пароль ` -r prod user add ADMIN"]);
    sandbox
}

fn certificate(sandbox: &Sandbox, name: &str, kind: &str) {
    sandbox.shell(&format!(
        "openssl req -x509 -newkey {kind} -nodes -keyout {name}.key -out {name}.pem -subj /CN={name} -days 10"
    ));
}

#[test]
fn failed_logons_look_alike_and_are_audited() {
    let sandbox = guarded();
    let answers = ["ADMIN", "nobody"]
        .map(|user| sandbox.exits(5, &format!("PPUTIL_PASSWORD=пароль -r prod -u {user} login")).err);
    assert_eq!(answers[0], answers[1]);
    sandbox.exits(5, "-r prod object list").mentions(&["creds save"]);
    assert_eq!(
        field(&sandbox.json(&format!("{ADMIN} audit")), "event"),
        json!(["logon failed", "logon failed", "user added"])
    );
    sandbox
        .exits(1, &format!("{ADMIN} dict show D --where `EXISTS (SELECT 1 FROM _pp_users)`"))
        .mentions(&["may not read"]);
    sandbox.exits(1, &format!("{ADMIN} user remove admin")).mentions(&["last administrator"]);
}

#[test]
fn readers_read_and_change_only_their_own_password() {
    let sandbox = guarded();
    sandbox.run(&format!("PPUTIL_NEW_PASSWORD=one {ADMIN} user add reader"));
    let reader = "PPUTIL_NEW_PASSWORD=two PPUTIL_PASSWORD=one -r prod -u reader";
    for refused in
        ["undo", "dict remove D B", "user password ADMIN", "history prune --keep 0", "repo backup b", "audit"]
    {
        sandbox.exits(5, &format!("{reader} {refused}"));
    }
    sandbox.run_all(&[&format!("{reader} update plan start.pefx"), &format!("{reader} user password reader")]);
    sandbox.exits(5, &format!("{reader} login"));
}

#[test]
fn the_slash_keys_print_the_platforms_messages() {
    let sandbox = guarded();
    certificate(&sandbox, "portal", "ed25519");
    assert_eq!(
        sandbox.shell("echo ' пароль ' | pputil /SC /alg SIM PROD /dc ADMIN"),
        "Password for metabase \"PROD\" and login \"ADMIN\" saved\n"
    );
    let saved = sandbox.exits(0, "/save_cert portal.pem PROD ADMIN ` пароль `");
    saved.mentions(&["command line", "vouch for anyone"]);
    let id = saved.out.split('"').nth(3).unwrap();
    assert_eq!(
        sandbox.run(&format!("/save_private_key portal.key {id}")),
        format!("Certificate from file \"portal.key\" with identifier \"{id}\" saved\n")
    );
    assert_eq!(sandbox.json(&format!("-r prod -u new --cert {id} login")), json!({"user": "new", "group": "USERS"}));

    assert!(!sandbox.exits(2, "/sc PROD ADMIN hunter2 extra more").err.contains("hunter2"));
    sandbox.shell("! grep -r пароль home prod*");
}

#[test]
fn the_file_store_keeps_simultaneous_saves_and_explains_its_troubles() {
    let sandbox = guarded();
    let jobs = ["ADMIN", "b", "c", "d"].map(|user| {
        sandbox
            .command(&format!(
                "PPUTIL_VAULT_PASSWORD=phrase `PPUTIL_PASSWORD= пароль ` -r prod -u {user} creds save --no-verify"
            ))
            .spawn()
            .unwrap()
    });
    assert_eq!(jobs.map(|mut job| job.wait().unwrap().code()), [Some(0); 4]);
    assert_eq!(sandbox.json("creds list").as_array().unwrap().len(), 4);
    sandbox.run("PPUTIL_VAULT_PASSWORD=phrase -r prod -u admin login");
    sandbox.exits(1, "-r prod -u admin login").mentions(&["PPUTIL_VAULT_PASSWORD"]);
    sandbox.exits(1, "PPUTIL_VAULT_PASSWORD=other -r prod -u admin login").mentions(&["passphrase is wrong"]);
    for (content, word) in [("<Secrets", "damaged"), ("<Secrets Format='3'/>", "newer")] {
        sandbox.write("home/secrets.xml", content);
        sandbox.exits(1, &format!("{ADMIN} creds save")).mentions(&[word]);
        assert_eq!(sandbox.read("home/secrets.xml"), content.as_bytes());
    }
}

#[test]
fn keys_as_openssl_writes_them_make_signatures_that_openssl_accepts() {
    let sandbox = Sandbox::delivered();
    let dgst = |hash: &str| format!("openssl dgst -{hash} -verify k.pub -signature signature update.xml");
    let raw = "openssl pkeyutl -verify -pubin -inkey k.pub -rawin -in update.xml -sigfile signature".to_owned();
    for (name, kind, convert, check) in [
        ("pkcs1", "rsa:2048", "rsa -traditional -in pkcs1.key", dgst("sha256")),
        ("sec1", "ec -pkeyopt ec_paramgen_curve:P-256", "ec -in sec1.key", dgst("sha256")),
        (
            "pfx",
            "ec -pkeyopt ec_paramgen_curve:P-384",
            "pkcs12 -export -in pfx.pem -inkey pfx.key -passout pass:secret",
            dgst("sha384"),
        ),
        ("locked", "ed25519", "pkcs8 -topk8 -in locked.key -outform DER -passout pass:secret", raw),
    ] {
        certificate(&sandbox, name, kind);
        sandbox.shell(&format!("openssl {convert} -out k.in"));
        sandbox
            .exits(0, &format!("-r prod cert save {name}.pem --for updates --id {name}"))
            .mentions(&["within 30 days"]);
        sandbox.run(&format!("PPUTIL_KEY_PASSWORD=secret key save k.in {name}"));
        sandbox.build(&format!("--sign {name}"));
        sandbox.run("-r prod update apply u.pefx");
        sandbox.shell(&format!("unzip -o u.pefx; openssl x509 -in {name}.pem -pubkey -noout > k.pub; {check}"));
    }
    sandbox.exits(1, "PPUTIL_KEY_PASSWORD=wrong key save k.in locked").mentions(&["password is wrong"]);
    sandbox.exits(1, "key save sec1.key locked").mentions(&["does not fit"]);
    sandbox.exits(1, "-r prod cert save sec1.pem --for logon").mentions(&["already saved for updates"]);
    sandbox.build("--sign locked");
}

#[test]
fn only_a_trusted_signature_or_an_explicit_exception_lets_an_update_in() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&[
        "cert new --subject Release -o r.pem --id R",
        "cert new --subject Release -o o.pem --id O",
        "-r prod cert save r.pem --for updates --id R",
    ]);
    for (size, sign, exit) in [(5, "--sign O", 5), (6, "--sign R", 0), (7, "", 0)] {
        sandbox.run(&format!("-r dev dict set D A size={size}"));
        sandbox.build(sign);
        sandbox.exits(if size == 6 { 0 } else { 5 }, "-r prod update plan u.pefx");
        sandbox.exits(exit, "-r prod update apply u.pefx --allow-unsigned");
    }
    assert_eq!(
        field(&sandbox.json("-r prod history"), "signer"),
        json!(["unsigned, admitted by --allow-unsigned", "CN=Release (R)", null])
    );
    sandbox.build("--sign R");
    assert_eq!(sandbox.json("update verify u.pefx")["signer"], json!("CN=Release (R)"));
    let mut signed = zip::ZipArchive::new(std::io::Cursor::new(sandbox.read("u.pefx"))).unwrap();
    let mut forged = zip::ZipWriter::new(std::fs::File::create(sandbox.path("u.pefx")).unwrap());
    for name in ["rows/1.zst", "signature"] {
        forged.raw_copy_file(signed.by_name(name).unwrap()).unwrap();
    }
    let contents = std::io::read_to_string(signed.by_name("update.xml").unwrap()).unwrap();
    forged.start_file("update.xml", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut forged, contents.replace("sync", "override").as_bytes()).unwrap();
    forged.finish().unwrap();
    sandbox.exits(5, "-r prod update apply u.pefx --allow-unsigned").mentions(&["changed after it was signed"]);
}

#[test]
#[ignore = "needs gnome-keyring and dbus; .ci/run installs them and runs it"]
fn a_real_keyring_serves_the_desktop_and_cron_is_told_why_not() {
    let sandbox = guarded();
    sandbox.write(
        "desktop.sh",
        "printf test | gnome-keyring-daemon --foreground --unlock --components=secrets >/dev/null 2>&1 &
         trap 'kill $!' EXIT
         for _ in $(seq 100); do
           dbus-send --session --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.NameHasOwner string:org.freedesktop.secrets | grep -q true && break
           sleep 0.1
         done
         PPUTIL_PASSWORD=' пароль ' pputil -r prod -u ADMIN creds save --store keyring && pputil -r prod login --format csv
         pputil doctor >desk.txt || test $? = 3",
    );
    let said = sandbox.shell("mkdir -m 700 run; XDG_RUNTIME_DIR=$PWD/run dbus-run-session -- bash desktop.sh");
    assert_eq!(
        (said.as_str(), sandbox.path("home/secrets.key").exists()),
        ("user,group\nADMIN,ADMINISTRATORS\n", false)
    );
    sandbox.exits(1, "-r prod login").mentions(&["keyring", "cron", "--store file"]);
    assert!(String::from_utf8(sandbox.read("desk.txt")).unwrap().contains("which cron and services cannot reach"));
    assert!(sandbox.exits(3, "doctor").out.contains("--store file"));
}
