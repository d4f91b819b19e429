//! Each signal, and a kill, at every stage of a run, of its rollback, and of the recovery after it.
#![cfg(target_os = "linux")]

use crate::docs::project;
use crate::sandbox::Sandbox;

const STATE: &str = "sqlite3 prod 'SELECT code FROM D'; find app | sed 's/[0-9].*Z//' | sort; cat app/conf";
const RUN: &str = "-r prod cfg run ../drop --install-dir app";

/// The folder `start` has production as it is before the night.
fn night() -> Sandbox {
    crate::engine::only_on_sqlite();
    let sandbox = Sandbox::delivered();
    let copies = "<File Path='conf' Args='#INSTALLDIR#' Copy='1'/><File Path='conf' Args='#INSTALLDIR#/new' Copy='1'/>";
    let smoke = "<File Path='%SMOKE%'><Code Value='-1' Break='Y'/></File>";
    sandbox.write("drop/cfgconfig.xml", format!("<Start><Before>{copies}</Before><After>{smoke}</After></Start>"));
    sandbox.write("drop/conf", "new");
    sandbox.write("idle/cfgconfig.xml", "<Start/>");
    sandbox.write("start/app/conf", "old");
    for n in [1, 2] {
        sandbox.run_all(&[&format!("-r dev dict add D code=N{n}"), &format!("-r dev update build D -o drop/{n}.pefx")]);
    }
    sandbox.shell(&format!(
        "mv prod start; cc -shared -fPIC -o shim.so '{}'",
        project("tests/cli/signal_at_sync.c").display()
    ));
    sandbox
}

/// Runs the script in a fresh copy of production, and gives what it prints.
fn in_copy(sandbox: &Sandbox, script: &str) -> String {
    sandbox.shell(&format!("rm -rf now; cp -a start now; cd now; export TMPDIR=$PWD; {script}"))
}

fn signalled(signal: i32, stage: u32, arguments: &str) -> String {
    format!(
        "code=0; LD_PRELOAD=$HOME/shim.so SIGNAL={signal} STAGE={stage} pputil {arguments} >/dev/null 2>said || code=$?"
    )
}

fn sweep(signal: i32) {
    let sandbox = night();
    let (before, after) =
        (in_copy(&sandbox, STATE), in_copy(&sandbox, &format!("SMOKE=true pputil {RUN} >/dev/null; {STATE}")));
    assert_ne!(before, after);
    for smoke in ["true", "false"] {
        let mut stages = 0;
        for stage in 1.. {
            // Only a kill leaves anything for the next run to do.
            let recovery =
                if signal == 9 { "pputil -r prod cfg run ../idle >/dev/null" } else { "test ! -e prod-cfg/run.xml" };
            let outcome =
                r#"sqlite3 prod "SELECT count(*) FROM _pp_runs WHERE folder LIKE '%drop' AND outcome = 'done'""#;
            let script = format!(
                "export SMOKE={smoke}; {}; grep -c SENT said || true; {recovery}; {outcome}; {STATE}",
                signalled(signal, stage, RUN)
            );
            let printed = in_copy(&sandbox, &script);
            let [sent, done, state] = printed.splitn(3, '\n').collect::<Vec<_>>()[..] else { panic!("{printed}") };
            assert_eq!(
                state,
                if done == "1" { &after } else { &before },
                "signal {signal} at stage {stage}, with {smoke}"
            );
            if sent == "0" {
                break;
            }
            stages += 1;
        }
        assert!(stages > 20, "only {stages} stages were reached");
    }
}

#[test]
fn a_hang_up_at_any_stage() {
    sweep(1);
}

#[test]
fn an_interrupt_at_any_stage() {
    sweep(2);
}

#[test]
fn a_quit_at_any_stage() {
    sweep(3);
}

#[test]
fn a_kill_at_any_stage() {
    sweep(9);
}

#[test]
fn a_termination_at_any_stage() {
    sweep(15);
}

#[test]
fn a_kill_at_any_stage_of_the_recovery() {
    let sandbox = night();
    let before = in_copy(&sandbox, STATE);
    sandbox.shell("printf '#!/bin/sh\\nkill -9 $PPID' > kill.sh; chmod +x kill.sh");
    for stage in 1.. {
        let (killed, idle) = (format!("! SMOKE=$HOME/kill.sh pputil {RUN}"), "-r prod cfg run ../idle");
        let printed = in_copy(
            &sandbox,
            &format!("{killed}; {}; echo $code; pputil {idle} >/dev/null; {STATE}", signalled(9, stage, idle)),
        );
        let (code, state) = printed.split_once('\n').unwrap();
        assert_eq!(state, before, "at stage {stage}");
        if code == "0" {
            return assert!(stage > 5);
        }
    }
}
