//! What a release wrote opens, whole, in every later one.
#![cfg(unix)]

use serde_json::json;

use crate::platform_file::{application, dictionary, folder};
use crate::sandbox::{Sandbox, counts, field};

#[test]
fn version_1_files_open_and_work() {
    let sandbox = fixtures(1);
    let prod = "PPUTIL_PASSWORD=fixture -r PROD -u ADMIN";
    sandbox.run("PPUTIL_VAULT_PASSWORD=fixture -r PROD -u ADMIN --cert PHRASED repo check");
    assert_eq!(field(&sandbox.json(&format!("{prod} history")), "action"), json!(["edit", "apply"]));
    assert_eq!(
        sandbox.run(&format!("{prod} dict export Countries --as-of 2000-01-01")),
        "code,name\nCZ,Czech Republic\n"
    );
    assert_eq!(sandbox.json(&format!("{prod} table show output_table")), json!([{"a": true}]));
    assert_eq!(field(&sandbox.json(&format!("{prod} query run Heavy --param f=1000")), "code"), json!(["TN", "KM"]));
    sandbox.exits(1, &format!("{prod} dict set Units KG factor=0")).mentions(&["Positive"]);

    sandbox.exits(5, &format!("{prod} update apply delta.pefx"));
    for update in ["delta.pefx --allow-unsigned", "signed.pefx"] {
        sandbox.run(&format!("{prod} update apply {update}"));
        assert!(sandbox.run(&format!("{prod} dict export Units")).contains("KM,Kilometre,LENGTH,1000,km\n"));
        assert_eq!(field(&sandbox.json(&format!("{prod} series show Stats")), "VL"), json!([3.0]));
        sandbox.run_all(&[&format!("{prod} undo"), &format!("{prod} rule run Stats")]);
    }
    assert_eq!(counts(&sandbox.json(&format!("{prod} undo 2"))), [0, 1, 0, 0, 0]);

    sandbox.run_all(&[
        "repo create new.db",
        "-r new.db update apply full.pefx",
        "-r new.db update build NSI -o again.pefx --sign FILED",
    ]);
    assert_eq!(sandbox.json(&format!("{prod} update apply again.pefx"))["revision"], json!(null));
}

fn fixtures(version: u32) -> Sandbox {
    let sandbox = Sandbox::empty();
    sandbox.shell(&format!("cp -R '{}/tests/formats/{version}/.' .; chmod -R go= .", env!("CARGO_MANIFEST_DIR")));
    sandbox
}

#[test]
fn a_version_1_repository_is_read_as_it_is_and_migrated_by_the_first_write() {
    let (sandbox, prod) = (fixtures(1), "PPUTIL_PASSWORD=fixture -r PROD -u ADMIN");
    let version =
        || sandbox.client("prod.db").pragma_query_value(None, "user_version", |row| row.get::<_, i64>(0)).unwrap();
    let status = sandbox.json(&format!("{prod} status"));
    assert_eq!(field(&status, "after"), json!(["Kilometre"]));
    sandbox.run(&format!("{prod} update plan signed.pefx"));
    assert_eq!(version(), 1);
    sandbox.run(&format!("{prod} update apply signed.pefx"));
    assert_eq!((version(), sandbox.json(&format!("{prod} status"))), (2, status));
    sandbox.exits(4, &format!("{prod} update apply full.pefx --allow-unsigned")).mentions(&["older"]);
}

/// `platform.db` took the manual's example, and then renamed its first element.
#[test]
fn what_version_1_took_from_the_platform_is_found_again_with_its_edits() {
    let names = |sandbox: &Sandbox| field(&sandbox.json("-r platform.db dict show GOODS"), "NAME");
    let back = "-r platform.db update build GOODS -o back.pefx --layout platform";
    let sandbox = fixtures(1);
    sandbox.exits(1, back).mentions(&["APP/GOODS"]);
    sandbox.platform(16, &[application("Лампы")]);
    sandbox.run_all(&["-r platform.db update apply p.pefx --keep-unsupported", back]);
    assert_eq!(names(&sandbox), json!(["own", "Лампы"]));

    let sandbox = fixtures(1);
    sandbox.platform(17, &[folder(1, "MOVED", [dictionary(2, "GOODS", &["Мебель", "next"])])]);
    sandbox.run("-r platform.db update apply p.pefx");
    assert_eq!(sandbox.objects("platform.db"), "APP/CUBE/FACTS,dimension APP/SALES,table MOVED/GOODS,dictionary");
    assert_eq!(names(&sandbox), json!(["own", "next"]));
}

#[test]
fn an_update_that_needs_nothing_new_stays_version_1() {
    let sandbox = Sandbox::delivered();
    for (options, version) in [("", 1), ("--since start.pefx", 1), ("--match code", 2)] {
        sandbox.build(options);
        assert!(sandbox.shell("unzip -p u.pefx update.xml").contains(&format!("<Update Format=\"{version}\"")));
    }
}

#[test]
fn version_2_files_open_and_work() {
    let sandbox = fixtures(2);
    assert_eq!(sandbox.json("-r prod.db sequence show"), json!({"value": 103, "from": 100, "to": 199}));
    sandbox
        .run_all(&["SOURCE_DATE_EPOCH=3 update build --manifest manifest.xml -o built.pefx", "-r prod.db repo check"]);
    for update in ["next.pefx", "built.pefx"] {
        sandbox.exits(4, &format!("-r prod.db update apply {update}")).mentions(&["attribute size"]);
        sandbox.run(&format!("-r prod.db update apply {update} --on-conflict overwrite"));
        assert_eq!(
            sandbox.rows("prod.db", "SELECT KEY, code, NAME, size FROM D"),
            "100,A2,ours,5 101,B,b,2 102,OWN,, 103,A,new,"
        );
        assert_eq!(field(&sandbox.json("-r prod.db series show S"), "VL"), json!([7.0, 2.0]));
        sandbox.run("-r prod.db undo");
    }
    sandbox.run_all(&["-r shop.db undo", "-r shop.db undo", "-r shop.db table show currency"]);
    assert_eq!(sandbox.rows("shop.db", "SELECT id, name FROM currency"), "7,Euro 8,Pound");
}

/// `night/` has one run that ended, and one that was killed after its update and its copy.
#[test]
fn a_runs_records_of_each_version_are_read_and_its_killed_run_is_taken_back() {
    for version in [1, 2] {
        let (sandbox, night) = (fixtures(version), "PPUTIL_HOME=night/home -r night/prod.db cfg");
        sandbox.shell("sed -i \"s#/srv/fixture#$PWD/night#\" night/prod.db-cfg/*.xml");
        sandbox.exits(3, &format!("{night} verify"));
        sandbox.write("next/cfgconfig.xml", "<Start><File Path='echo' Args='%KEPT%'/></Start>");
        sandbox.exits(0, &format!("{night} run next")).mentions(&["did not finish", "| remembered"]);
        let outcomes = field(&sandbox.json(&format!("{night} history")), "outcome");
        assert_eq!(outcomes, json!(["done", "rolled back", "done"]), "version {version}");
        assert_eq!(sandbox.export("night/prod.db"), "code,name\nA,first\n");
        assert_eq!(sandbox.read("night/app/app.conf"), b"first\n");
        sandbox.run(&format!("{night} verify"));
    }
}

#[test]
fn version_2_secrets_settings_and_a_signed_folder_open() {
    let (sandbox, guarded) = (fixtures(2), "PPUTIL_HOME=secrets/home -r secrets/guarded.db");
    assert!(sandbox.run(&format!("{guarded} audit")).contains("signed-scripts on"));
    assert!(
        sandbox
            .shell("PPUTIL_HOME=$PWD/secrets/home pputil doctor")
            .contains("1 sealed pair that this account can open")
    );
    let administrator = format!("PPUTIL_PASSWORD=fixture {guarded} -u ADMIN");
    sandbox.run(&format!("{administrator} cfg run secrets/signed"));
    sandbox.write("secrets/signed/more", "");
    sandbox.exits(5, &format!("{administrator} cfg run secrets/signed"));
    sandbox.run_all(&[
        "PPUTIL_HOME=secrets/home cfg sign secrets/signed --sign RELEASE",
        &format!("{administrator} cfg run secrets/signed"),
    ]);
}

#[test]
fn every_newer_version_is_refused() {
    let (night, secrets) =
        ("PPUTIL_HOME=night/home -r night/prod.db", "PPUTIL_HOME=secrets/home -r secrets/guarded.db");
    let administrator = format!("PPUTIL_PASSWORD=fixture {secrets} -u ADMIN");
    for (file, exit, line) in [
        ("night/prod.db-cfg/run.xml", 1, format!("{night} cfg run secrets/signed")),
        ("night/prod.db-cfg/checksums.xml", 1, format!("{night} cfg verify")),
        ("night/home/variables.xml", 1, format!("{night} cfg plan secrets/signed")),
        ("secrets/home/secrets.xml", 1, format!("{secrets} audit")),
        ("secrets/home/settings.xml", 1, format!("{administrator} serve --listen 127.0.0.1:0")),
        ("secrets/signed/cfgconfig.sig", 5, format!("{administrator} cfg run secrets/signed")),
    ] {
        let sandbox = fixtures(2);
        sandbox.shell(&format!("sed -i 's/Format=\".\"/Format=\"9\"/' {file}"));
        sandbox.exits(exit, &line).mentions(&["newer"]);
    }
}
