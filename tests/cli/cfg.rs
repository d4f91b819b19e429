#![cfg(unix)]

use serde_json::json;

use crate::sandbox::{START, Sandbox, field};

/// Writes `drop/` with this script and `step.sh`.
fn folder(sandbox: &Sandbox, script: &str, step: &str) {
    sandbox.write("drop/CfgConfig.xml", script);
    sandbox.write("drop/step.sh", format!("#!/bin/sh\n{step}\n"));
    sandbox.shell("chmod +x drop/step.sh");
}

/// With two updates and a file to copy over `app/conf`.
fn night(start: &str, step: &str) -> Sandbox {
    let sandbox = Sandbox::delivered();
    let copy =
        "<File Path='CON?' Args='#INSTALLDIR#' Copy='1'/><File Path='conf' Args='#INSTALLDIR#\\new\\deep' Copy='1'/>";
    let smoke = "<File Path='step.sh'><Return><Code Value='-1' Message='smoke' Break='Y'/></Return></File>";
    folder(&sandbox, &format!("{start}<Before>{copy}</Before><After>{smoke}</After></Start>"), step);
    sandbox.write("drop/conf", "new");
    sandbox.write("app/conf", "old");
    for n in [1, 2] {
        sandbox.run_all(&[
            &format!("-r dev dict add D code=N{n}"),
            &format!("-r dev update build D -o drop/{n}.pefx --update-sequence"),
        ]);
    }
    sandbox
}

const RUN: &str = "-r prod cfg run drop --install-dir app";

#[track_caller]
fn assert_as_before(sandbox: &Sandbox) {
    assert_eq!((sandbox.export("prod").as_str(), sandbox.shell("ls app; cat app/conf").as_str()), (START, "conf\nold"));
}

#[test]
fn a_failed_step_or_a_timeout_leaves_all_as_it_was() {
    let sandbox = night("<Start>", "exit 7");
    sandbox.exits(1, RUN).mentions(&["exit code 7: smoke", "rolled back"]);
    assert_as_before(&sandbox);
    sandbox.exits(1, &format!("{RUN} --no-rollback"));
    assert_eq!(sandbox.export("prod"), sandbox.export("dev"));
    let sandbox = night("<Start Timeout='2'>", "cat; sleep 600 & echo $! > $HOME/child; yes");
    sandbox.exits(124, &format!("{RUN} -q"));
    assert_as_before(&sandbox);
    sandbox.shell("! grep -s 'State:.*sleeping' /proc/$(cat child)/status");
}

#[test]
fn a_signal_rolls_back_and_the_run_after_a_kill_recovers() {
    let sandbox = night("<Start>", "kill -$SIGNAL $PPID; sleep 1");
    sandbox.exits(1, &format!("SIGNAL=TERM {RUN}")).mentions(&["interrupted"]);
    assert_as_before(&sandbox);
    sandbox.exits(-1, &format!("TMPDIR=. SIGNAL=KILL {RUN}"));
    sandbox.write("idle/cfgconfig.xml", "<Start/>");
    sandbox.exits(0, "-r prod cfg run idle").mentions(&["did not finish"]);
    assert_as_before(&sandbox);
    assert_eq!(field(&sandbox.json("-r prod cfg history"), "outcome"), json!(["done", "rolled back", "rolled back"]));
}

#[test]
fn a_run_keeps_its_release_log_checksums_and_variables() {
    let sections = "<Start><Msi RemoveMode='all' CheckControlSums='True'/><Var Name='Stage' Val='night'/><Log File='../run.log' Attrs='Append'/><File Path='local' NoDb='1' NoExec='1'/>";
    let sandbox = night(
        sections,
        "echo $Stage $DB_PASSWORD $PPUTIL_PASSWORD.; pputil --wait 0 cfg run $HOME/drop --install-dir x; test $? = 1",
    );
    sandbox.write("drop/local", "");
    sandbox.write("app/releases/mine/keep", "");
    assert_eq!(sandbox.json(&format!("DB_PASSWORD=hunter2 PPUTIL_PASSWORD=pw {RUN}"))["applied"], json!(2));
    assert_eq!(sandbox.json(RUN)["passed_over"], json!(2));
    sandbox.shell("grep -F '| night *** .' run.log; grep 'in progress' run.log");
    assert_eq!(
        sandbox.shell("ls app/releases | wc -l; ls app/releases/2* | LC_ALL=C sort | xargs"),
        "2\n1.pefx 2.pefx CfgConfig.xml conf step.sh\n"
    );
    sandbox.run("-r prod cfg verify");
    sandbox.write("app/conf", "edited");
    assert!(sandbox.exits(3, "-r prod cfg verify").out.contains("changed"));
    folder(&sandbox, r#"<Start><File Path='echo' Args='"%STAGE% b" %V% 5%%'/></Start>"#, "");
    assert_eq!(sandbox.json("`V=%STAGE% x` cfg plan drop")[0]["args"], json!(["night b", "%STAGE% x", "5%"]));
}

#[test]
fn a_plan_plays_another_machine() {
    let sandbox = Sandbox::empty();
    let conditions = r"<FileCondition FileName='#SYSTEM32DIR#\libx.so.6.1' Cmp='GEQ' VersionMask='6.*' Path=''/><FileCondition IsDefault='True'/>
        <RegistryCondition KeyPath='SOFTWARE\V' KeyName='N' KeyValue='1.9' Cmp='GT' IsVersion='True' Args='/upgrade'/><RegistryCondition IsDefault='1'/>
        <OsCondition OsVersion='6.1' ServicePack='1;2'/><OsCondition OsName='Win10' Platform='x64' Path='%WinDir%\wide.exe'/>";
    folder(&sandbox, &format!("<Start><File Path='narrow.exe'>{conditions}</File></Start>"), "");
    sandbox.write("system/libx.so.6.1", "");
    sandbox.write("m.reg", "REGEDIT4\n[HKEY_LOCAL_MACHINE\\Software\\V]\n\"n\"=\"1.10\"\n");
    sandbox.write("m.xml", "<Configuration><Root><Key Name='V' N='2.0'/></Root></Configuration>");
    for (options, wanted) in [
        ("", "skip,narrow.exe,,no OsCondition holds"),
        ("--os-name Win7 --service-pack 1 --registry m.reg", "run,narrow.exe,/upgrade,"),
        ("--os-name Win10 --platform x64 --registry m.xml", "run,%WinDir%/wide.exe,/upgrade,"),
        ("--os-name Win10 --platform x64 --system32-dir system", "has version 6.1"),
    ] {
        let plan = sandbox.run(&format!("cfg plan drop --format csv {options}"));
        assert!(plan.contains(wanted), "{options}: {plan}");
    }
}

#[test]
fn a_wrong_script_runs_no_step() {
    let sandbox = Sandbox::empty();
    for (rest, word) in [
        ("<File Pth='x'/>", "\"Path\""),
        ("<File Path='x' Args='%NO_SUCH%'/>", "NO_SUCH"),
        ("<File Path='x' Args='#INSTALLDIR#'/>", "--install-dir"),
        (r#"<File Path="x" Args="-s "a b.dll""/>"#, "&quot;"),
    ] {
        folder(&sandbox, &format!("<Start><File Path='step.sh'/>\n{rest}</Start>"), "touch $HOME/ran");
        sandbox.exits(1, "cfg run drop").mentions(&["line 2", word]);
        assert!(!sandbox.path("ran").exists());
    }
}

#[test]
fn a_check_finds_the_conflict_that_would_stop_the_night() {
    let sandbox = Sandbox::delivered();
    sandbox.write("drop/cfgconfig.xml", r##"<Start><File Path="x" Args="#INSTALLDIR#"/></Start>"##);
    sandbox.run_all(&["-r dev dict set D A NAME=theirs", "-r dev update build D -o drop/u.pefx"]);
    sandbox.exits(0, "-r prod cfg check drop").mentions(&["would stop", "#INSTALLDIR# has no value"]);
    assert_eq!(
        sandbox.json("-r prod cfg plan drop")[1]["reason"],
        "0 inserted, 1 updated, 0 deleted, 0 kept, 0 conflicts"
    );
    sandbox.run("-r prod dict set D A NAME=ours");
    sandbox.exits(4, "-r prod cfg check drop").mentions(&["u.pefx", "1 conflict in D"]);
    assert!(sandbox.run("-r prod cfg plan drop").contains("it would stop the run"));
    sandbox.run("-r prod cfg check drop --on-conflict overwrite");
    assert!(sandbox.export("prod").contains("ours"));
}

#[test]
fn a_script_can_tell_a_failed_rollback_from_a_whole_one() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r dev dict set D A NAME=new", "-r dev update build D -o u.pefx"]);
    for (step, outcome, revision) in [("repo info", "rolled back", 2), ("dict set D A NAME=own", "rollback failed", 4)]
    {
        let steps =
            format!(r#"<File Path="pputil" Args="{step}"/><File Path="false"><Code Value="-1" Break="Y"/></File>"#);
        sandbox.write("cfgconfig.xml", format!("<Start><After>{steps}</After></Start>"));
        let summary: serde_json::Value =
            serde_json::from_str(&sandbox.exits(1, "-r prod cfg run . --format json").out).unwrap();
        for run in [&summary, &sandbox.json("-r prod cfg history")[0]] {
            assert_eq!((&run["outcome"], &run["revisions"]), (&json!(outcome), &json!([revision])));
        }
    }
}

#[test]
fn a_condition_on_the_install_folder_needs_that_folder() {
    let sandbox = Sandbox::empty();
    let script = |name: &str| format!("<Start><File Path='true'><FileCondition FileName='{name}/x'/></File></Start>");
    sandbox.write("cfgconfig.xml", script("#INSTALLDIR#"));
    sandbox.exits(1, "cfg run .").mentions(&["#INSTALLDIR# has no value"]);
    sandbox.write("cfgconfig.xml", script("#SYSTEM32DIR#"));
    assert_eq!(sandbox.json("cfg plan .")[0]["action"], "skip");
}

#[test]
fn an_update_in_an_inner_folder_is_not_passed_over_unsaid() {
    let sandbox = Sandbox::delivered();
    sandbox.write("drop/cfgconfig.xml", "<Start/>");
    sandbox.write("drop/updates/u.pefx", sandbox.read("start.pefx"));
    for command in ["check", "run"] {
        sandbox.exits(0, &format!("-r prod cfg {command} drop")).mentions(&["updates/u.pefx is not applied"]);
    }
}
