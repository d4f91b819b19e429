//! A repository goes into files, and comes back.
#![cfg(unix)]

use crate::engine::only_on_sqlite;
use crate::sandbox::Sandbox;

#[test]
fn every_shape_of_object_comes_back() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,name,size,zip,list\nM,\"a, \"\"b\"\"\",1.50,007,\"1,5\"\n#K,=1+1,2.25,,2\n", "");
    sandbox.write("t.csv", "k,\"a,b\",v\n1,x,true\n1,y,\n");
    sandbox.write("s.csv", "c,d,v,u,date\nW,2020W53,1e-7,kg,x\nQ,2020Q3,2,,\nNONE,2020,,,\n");
    sandbox.run_all(&[
        "-r dev dict add D code=UNDER --under M",
        "-r dev dict attribute rename D zip post",
        "-r dev dict attribute add D empty --type date",
        "-r dev constraint add D Positive `size > 0 AND size < 9`",
        "-r dev dict levels D --organize",
        "-r dev dict import `../odd:name` t.csv --key k --key a,b --as-of 2000-01-01",
        "-r dev dict set `../odd:name` 1|x v=false --as-of 2001-01-01",
        "-r dev dict remove `../odd:name` 1|y --as-of 2002-01-01",
        "-r dev dict create CON --fact-dimension",
        "-r dev dict add CON NAME=top",
        "-r dev dict add CON NAME=child --under 7",
        "-r dev table import Keyed t.csv --key a,b",
        "-r dev table import Plain t.csv",
        "-r dev series import S s.csv --series c --date d --value v --unit u --attr date",
        "-r dev series import S s.csv --series c --date d --value v --scenario 3",
        "-r dev rule add S Big --kind custom --where `VL > 1`",
        "-r dev query save Q --sql `SELECT :a` --param a:date --for `ORCL=SELECT 2`",
        "-r dev repo export out",
        "update build --manifest out/manifest.xml -o u.pefx",
        "-r prod update apply u.pefx",
        "-r prod diff dev --exit-code",
        "-r prod repo export back",
        "-r dev repo export out",
    ]);
    sandbox.shell("diff -r out back");
    let files =
        "_CON.csv D.csv Keyed/t.csv Plain/t.csv Q.orcl.sql Q.sql S.csv S.scenario-3.csv ___/odd_name.csv manifest.xml";
    let mut wanted = Vec::from_iter(files.split(' '));
    wanted.sort();
    assert_eq!(Vec::from_iter(sandbox.shell("cd out; find . -type f | cut -c3- | LC_ALL=C sort").lines()), wanted);
}

#[test]
fn what_the_files_cannot_hold_is_said() {
    only_on_sqlite();
    let sandbox = Sandbox::delivered();
    sandbox.edit("prod", "UPDATE D SET NAME = x'00ff' WHERE code = 'A'");
    sandbox.exits(3, "-r prod repo export out").mentions(&["do not give it back", "NAME"]);
    sandbox.write("out/manifest.xml", "<Update><Sql>SELECT 1</Sql></Update>");
    sandbox.exits(0, "-r dev repo export out").mentions(&["<Sql> on line 1"]);
    sandbox.exits(1, "-r dev repo export start.pefx").mentions(&["is a file"]);
}

#[test]
fn a_replaced_manifest_loses_no_safeguard_unsaid() {
    let sandbox = Sandbox::delivered();
    let old = r#"<Update Target="PROD"><Dictionary Path="D" File="D.csv" Prune="false"/></Update>"#;
    sandbox.write("out/manifest.xml", old);
    sandbox.exits(0, "-r dev repo export out").mentions(&["Target on line 1", "Prune on line 1"]);
    assert_eq!(sandbox.exits(0, "-r dev repo export out").err, "");
    sandbox.write("out/manifest.xml", r#"<Update Format="9"/>"#);
    sandbox.exits(1, "-r dev repo export out").mentions(&["newer"]);
    assert_eq!(sandbox.read("out/manifest.xml"), br#"<Update Format="9"/>"#);
}
