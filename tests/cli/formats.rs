//! What a release wrote opens, whole, in every later one.
#![cfg(unix)]

use serde_json::json;

use crate::sandbox::{Sandbox, counts, field};

#[test]
fn version_1_files_open_and_work() {
    let sandbox = Sandbox::empty();
    sandbox.shell(&format!("cp -R '{}/tests/formats/1/.' .; chmod 600 home/secrets.*", env!("CARGO_MANIFEST_DIR")));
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
