//! What a run does with modes, links, processes and the accounts that it runs as.
#![cfg(unix)]

use serde_json::json;

use crate::docs::project;
use crate::engine::only_on_sqlite;
use crate::sandbox::Sandbox;

const RUN: &str = "pputil -q -r prod cfg run drop --install-dir app";

fn with_step(steps: &str, script: &str) -> Sandbox {
    let sandbox = Sandbox::delivered();
    sandbox.write(
        "drop/cfgconfig.xml",
        format!("<Start>{steps}<File Path='step.sh'><Code Value='-1' Break='Y'/></File></Start>"),
    );
    sandbox.write("drop/step.sh", format!("#!/bin/sh\n{script}\n"));
    sandbox.shell("chmod +x drop/step.sh");
    sandbox
}

const COPY: &str = "<File Path='*.conf' Args='#INSTALLDIR#' Copy='1'/>";

#[test]
fn links_are_kept_and_no_mode_widens() {
    let sandbox = with_step(COPY, "test -L in && cat in/a out/b && exit ${EXIT:-0}");
    sandbox.shell(
        "mkdir -m 700 drop/private shared app; echo a > drop/private/a; echo b > shared/b; ln -s private drop/in; ln -s ../shared drop/out
         touch drop/{new,old,gone}.conf app/old.conf; chmod 777 drop/*.conf; chmod 2750 app/old.conf; ln -s nowhere app/gone.conf",
    );
    let state = "stat -c '%N %a' app/*; stat -c %y app/old.conf";
    let before = sandbox.shell(state);
    assert_eq!(sandbox.shell(&format!("! EXIT=1 {RUN} >/dev/null; {state}")), before);
    let modes = sandbox.shell(&format!("umask 027; {RUN} >/dev/null; cd app; stat -c %a new.conf old.conf releases/*/private releases/*/new.conf; cat releases/*/out/b"));
    assert_eq!(modes, "750\n750\n700\n750\nb\n");
}

#[test]
fn recovery_keeps_a_file_that_was_repaired_and_says_so() {
    only_on_sqlite();
    let edit = "<File Path='sed' Args='-i s/new/edited/ #INSTALLDIR#/b.conf'/>";
    let sandbox = with_step(&format!("{COPY}{COPY}{edit}"), "kill -KILL $PPID");
    sandbox.shell(&format!(
        "mkdir app tmp; for f in a b; do echo new > drop/$f.conf; echo old > app/$f.conf; done; ! TMPDIR=$PWD/tmp {RUN}"
    ));
    sandbox.write("app/a.conf", "repaired\n");
    sandbox.exits(3, "-r prod cfg check drop --install-dir app").mentions(&["did not finish"]);
    sandbox.write("idle/cfgconfig.xml", "<Start/>");
    sandbox.exits(1, "-r prod cfg run idle").mentions(&["a.conf: it was changed after the run", "does not start"]);
    assert_eq!(sandbox.shell("cat app/*.conf prod-cfg/left/*a.conf; ls tmp"), "repaired\nold\nold\n");
    let history = sandbox.json("-r prod cfg history");
    assert_eq!((&history[0]["outcome"], &history[1]["outcome"]), (&json!("not started"), &json!("rollback failed")));
    assert_eq!(history[1]["steps"][3], "run step.sh: did not end");
    assert!(sandbox.run("-r prod doctor").contains("the rollback of run 1 failed"));
    sandbox.exits(0, "-r prod cfg run idle").mentions(&["the rollback of run 1 failed"]);
    assert!(!sandbox.run("-r prod doctor").contains("rollback"));
}

#[test]
fn a_ledger_of_format_1_is_taken_back() {
    let sandbox = Sandbox::empty();
    sandbox.write("conf", "new");
    sandbox.write("home/cfg/replaced/0", "old");
    let deed = format!("<Deed Kind='replaced' Path='{}'/>", sandbox.path("conf").display());
    sandbox.write("home/cfg/run.xml", format!("<Run Format='1' RollsBack='true'>{deed}</Run>"));
    sandbox.write("idle/cfgconfig.xml", "<Start/>");
    sandbox.exits(0, "cfg run idle").mentions(&["did not finish"]);
    assert_eq!(sandbox.read("conf"), b"old");
}

#[test]
fn a_steps_children_have_the_grace_and_nohup_is_heeded() {
    let child = "(trap 'sleep 0.3; touch $HOME/tidied; exit' TERM; kill -$SIGNAL $PPID; sleep $PAUSE & wait) & wait";
    let sandbox = with_step("", child);
    sandbox.shell(&format!(
        "SIGNAL=HUP PAUSE=0.2 nohup {RUN}; test ! -e tidied; ! SIGNAL=HUP PAUSE=60 {RUN}; test -e tidied"
    ));
}

#[test]
fn the_timeout_and_a_signal_reach_sql() {
    let sandbox = with_step("", "(sleep 0.5; kill -TERM $PPID) >/dev/null 2>&1 &");
    let endless =
        "UPDATE D SET size = (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n)";
    sandbox.release("drop/u", 1, &format!("<Sql>UPDATE D SET NAME = 'x'</Sql><Sql>{endless}</Sql>"));
    sandbox.exits(1, "-r prod cfg run drop").mentions(&["interrupted"]);
    sandbox.write("drop/cfgconfig.xml", "<Start Timeout='1'/>");
    sandbox.exits(124, "-r prod cfg run drop");
    sandbox.exits(124, "-r prod cfg check drop");
    assert_eq!(sandbox.export("prod"), sandbox.export("dev"));
    assert_eq!(sandbox.json("-r prod update log")[0]["detail"], "the run timed out after 1 second");
}

#[test]
fn path_is_set_in_any_spelling_and_a_check_names_what_cannot_run() {
    let sandbox = with_step(r"<Var Name='Path' Val='%HOME%\tools;%Path%'/>", "tool");
    sandbox.shell(&format!("mkdir tools; ln -s $(type -P true) tools/tool; {RUN}"));
    for (change, words) in [
        ("sed -i 's/$/\\r/' drop/step.sh", "LF line ends"),
        ("echo '#!/no/such' > drop/step.sh", "/no/such"),
        ("chmod -x drop/step.sh", "execute bit"),
    ] {
        sandbox.shell(change);
        sandbox.exits(3, "cfg check drop").mentions(&["step.sh cannot be run", words]);
    }
    sandbox.write(
        "s.xml",
        "<Configuration><Root><Key Name='PP'><BIS><Session On='1'/></BIS></Key></Root></Configuration>",
    );
    let key = r"SOFTWARE\Foresight\Foresight Analytics Platform\10.0\PP\BIS\Session";
    sandbox.write(
        "drop/cfgconfig.xml",
        format!("<Start><File Path='true'><RegistryCondition KeyPath='{key}' KeyName='On'/></File></Start>"),
    );
    assert_eq!(sandbox.json("cfg plan drop --registry s.xml")[0]["action"], "run");
}

#[test]
#[ignore = "plays two accounts, which takes root; .ci/run runs it"]
fn a_run_as_root_leaves_the_records_to_the_repositorys_owner() {
    only_on_sqlite();
    let sandbox = with_step("<Msi CheckControlSums='1'/>", "");
    let job = "setpriv --reuid 65534 --regid 65534 --clear-groups ./pputil -r prod cfg";
    sandbox.shell(&format!(
        "cp $(type -P pputil) .; chown -R 65534:65534 .; pputil -r prod cfg run drop; {job} verify; {job} run drop"
    ));
}

#[test]
#[ignore = "needs systemd-analyze; .ci/run installs it and runs this"]
fn the_manuals_unit_timer_and_cron_line_run_the_night() {
    only_on_sqlite();
    let (sandbox, page) =
        (with_step("", "echo ran >> $HOME/ran"), std::fs::read_to_string(project("docs/night.md")).unwrap());
    let here = |text: &str| {
        let local = text.replace("/usr/bin/pputil", crate::sandbox::BINARY).replace("/srv/drop", "drop");
        local.replace("/opt/app", "app").replace("/etc/pputil/vault.password", "vault").replace("%d/", "")
    };
    let blocks = |kind: &str| {
        Vec::from_iter(page.split(&format!("```{kind}\n")).skip(1).map(|rest| here(rest.split("```").next().unwrap())))
    };
    let [service, timer] = &blocks("ini")[..] else { panic!("the page has a service and a timer") };
    sandbox.write("pputil-night.service", service);
    sandbox.write("pputil-night.timer", timer);
    assert_eq!(sandbox.shell("systemd-analyze verify --man=no ./pputil-night.* 2>&1 | grep pputil || true"), "");
    sandbox.shell(
        "echo phrase > vault; export PPUTIL_VAULT_PASSWORD_FILE=vault PPUTIL_NEW_PASSWORD=pw PPUTIL_PASSWORD=pw
         pputil repo add PROD prod; pputil -r PROD user add job; pputil -r PROD -u job creds save --store file",
    );
    let setting = |name: &str| service.lines().find_map(|line| line.strip_prefix(name)).unwrap();
    sandbox.shell(&format!("env {} {}", setting("Environment="), setting("ExecStart=")));
    let cron = blocks("crontab")[0].splitn(6, ' ').last().unwrap().to_owned();
    assert_eq!(sandbox.shell(&format!("PATH=/usr/bin:/bin sh -c '{cron}' 2>&1; cat ran")), "ran\nran\n");
}

#[test]
fn a_rollback_keeps_what_was_made_of_a_copied_file() {
    only_on_sqlite();
    let sandbox = with_step(COPY, "echo edited > $HOME/app/a.conf; false");
    sandbox.write("drop/a.conf", "new");
    assert_eq!(sandbox.shell(&format!("! {RUN} >/dev/null; cat prod-cfg/left/*; test ! -e app")), "edited\n");
}
