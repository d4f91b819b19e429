//! `status` and `diff`.

use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::Sandbox;

fn entries(sandbox: &Sandbox, line: &str) -> Vec<String> {
    let listing = sandbox.exits(3, &format!("{line} --exit-code --format csv")).out;
    listing.lines().skip(1).map(|line| line.splitn(3, ',').nth(2).unwrap().to_owned()).collect()
}

#[test]
fn status_sees_other_clients_edits_and_writes_nothing() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    assert_eq!(sandbox.json("-r prod status --exit-code"), json!([]));
    sandbox.run_all(&[
        "-r prod dict set D A size=2",
        "-r prod dict set D C size=4",
        "-r prod constraint add D Small `size < 9`",
    ]);
    sandbox.edit(
        "prod",
        "UPDATE D SET size = 3 WHERE code = 'C'; ALTER TABLE D ADD note TEXT; UPDATE D SET note = 'n' WHERE code = 'B'",
    );
    let (before, writer) = (sandbox.read("prod"), sandbox.client("prod"));
    let wanted = [
        ",insert,attribute note,,,note (text)",
        ",insert,constraint Small,,,size < 9",
        "A,update,size,,1,2",
        "B,update,note,,,n",
    ];
    assert_eq!(entries(&sandbox, "-r prod status"), wanted);
    assert_eq!(sandbox.read("prod"), before);
    writer.execute_batch("BEGIN IMMEDIATE").unwrap();
    assert_eq!(entries(&sandbox, "-r prod --wait 0 status D"), wanted);
    drop(writer);

    sandbox.run("-r prod object remove D");
    assert_eq!(entries(&sandbox, "-r prod status D"), [",delete,the object,,dictionary,"]);
    sandbox.exits(0, "-r dev status --exit-code").mentions(&["never delivered"]);
}

#[test]
fn status_compares_with_what_was_sent_and_says_when_it_cannot() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod dict set D A NAME=ours", "-r dev dict set D A NAME=theirs"]);
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx --on-conflict keep");
    assert_eq!(entries(&sandbox, "-r prod status"), ["A,update,NAME,,theirs,ours"]);
    sandbox.edit("prod", "DROP TRIGGER _pp_update_1");
    sandbox.exits(3, "-r prod status --exit-code").mentions(&["cannot be compared"]);
}

#[test]
fn diff_goes_by_code_and_names_parents() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,parent,size\nA,,1\nB,A,2\nC,A,3\n", "--parent parent");
    sandbox.load("prod", "code,parent,size\nC,N,3\nB,A,2\nN,,4.5\nA,,1\n", "--parent parent");
    let wanted = [
        ",update,attribute size,,size (integer),size (real)",
        "C,update,PARENT_KEY,,A,N",
        "N,insert,code,,,N",
        "N,insert,size,,,4.5",
    ];
    sandbox.run("-r prod update build D -o u.pefx");
    for other in ["prod", "u.pefx"] {
        assert_eq!(entries(&sandbox, &format!("-r dev diff {other} D")), wanted);
    }
    sandbox.run("-r dev diff dev --exit-code");
    sandbox.exits(1, "-r dev diff prod E").mentions(&["neither side"]);
    sandbox.run("-r prod update build D -o delta.pefx --since u.pefx");
    sandbox.exits(2, "-r dev diff delta.pefx").mentions(&["delta"]);
}

#[test]
fn diff_logs_on_to_the_other_repository_too() {
    let sandbox = Sandbox::delivered();
    for repository in ["dev", "prod"] {
        sandbox.run(&format!("PPUTIL_NEW_PASSWORD=long-secret -r {repository} user add ADMIN"));
        sandbox.exits(5, "-r prod diff dev");
    }
    sandbox.shell("echo long-secret | pputil -r prod -u ADMIN --password-stdin diff dev --exit-code");
}
