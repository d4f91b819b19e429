//! Signed folders: what is verified is what runs.
#![cfg(unix)]

use serde_json::json;

use crate::engine::only_on_sqlite;
use crate::sandbox::{Sandbox, field};

const RUN: &str = "-r prod cfg run drop --install-dir drop";

fn signed(steps: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("drop/cfgconfig.xml", format!("<Start><Log File='logs/run.log'/><File Path='step.sh'/>{steps}</Start>"));
    for name in ["step.sh", "big.sh"] {
        sandbox.write(
            &format!("drop/{name}"),
            format!("#!/bin/sh\ncat current/a >> $HOME/ran; eval \"$THEN\" # {name}\n"),
        );
    }
    sandbox.shell("cd drop; chmod +x *.sh; mkdir lib; printf a > lib/a; ln -s lib current; ln -s big.sh alias.sh; cp cfgconfig.xml other.xml");
    sandbox.run_all(&[
        "cert new --subject Release -o release.pem --id REL --store file",
        "-r prod cert save release.pem --for updates",
        "-r prod policy set signed-scripts on",
        "cfg sign drop --sign REL",
    ]);
    sandbox
}

#[test]
fn any_difference_is_refused_by_name_before_a_step_runs() {
    let sandbox = signed("<File Path='big.sh' NoTemp='1'/>");
    sandbox.run("cert new --subject Stranger -o other.pem --id OTHER --store file");
    sandbox.shell("cp -a drop good");
    for (change, words) in [
        ("echo >> step.sh", "step.sh was changed"),
        ("echo >> big.sh", "big.sh was changed"),
        ("echo '<' >> cfgconfig.xml", "cfgconfig.xml was changed"),
        ("chmod -x step.sh", "step.sh has lost its execute bit"),
        ("chmod +x lib/a", "lib/a was given an execute bit"),
        ("touch lib/.hidden", "lib/.hidden was added"),
        ("mkfifo pipe", "pipe was added"),
        ("rm lib/a", "lib/a is missing"),
        ("rm cfgconfig.xml", "has no cfgconfig.xml"),
        ("ln -sfn /tmp current", "current was changed"),
        ("cp -a ../good/lib ../lib; rm -r lib; ln -s ../lib lib", "lib was changed"),
        ("mkdir logs; ln -s ../step.sh logs/run.log", "run.log is a link"),
        ("rm cfgconfig.sig", "has no cfgconfig.sig"),
        ("truncate -s 200 cfgconfig.sig", "cfgconfig.sig is damaged"),
        ("sed -i /big.sh/d cfgconfig.sig", "changed after it was signed"),
        ("sed -i 's/Format=\"1/Format=\"9/' cfgconfig.sig", "newer"),
        ("pputil cfg sign . --sign OTHER", "does not trust"),
        ("pputil cfg sign . --sign REL --target TEST", "is for TEST"),
        ("pputil cfg sign other.xml --sign REL", "the script is other.xml"),
    ] {
        sandbox.shell(&format!("rm -r drop; cp -a good drop; cd drop; {change}"));
        sandbox.exits(5, &format!("{RUN} --allow-unsigned")).mentions(&[words]);
        assert_eq!(
            (sandbox.path("ran").exists(), &sandbox.json("-r prod cfg history")[0]["exit"]),
            (false, &json!(5)),
            "{change}"
        );
    }
    sandbox.exits(5, "-r prod cfg check drop");
    sandbox.run_all(&["-r prod policy set signed-scripts off", RUN]);
}

#[test]
fn a_runs_own_files_are_left_out_and_openssl_can_check_the_signature() {
    only_on_sqlite();
    let sandbox = signed("<File Path='big.sh' NoTemp='1'/>");
    sandbox.shell("mv prod drop/prod.db");
    for _ in 0..2 {
        sandbox.run_all(&["-r drop/prod.db cfg check drop --install-dir drop", &RUN.replace("prod", "drop/prod.db")]);
    }
    assert_eq!(sandbox.read("ran"), b"aaaa");
    sandbox.shell(
        "openssl x509 -in release.pem -pubkey -noout > pub; tail -1 drop/cfgconfig.sig | cut -d' ' -f3 | base64 -d > sig
         head -n -1 drop/cfgconfig.sig | openssl dgst -sha256 -verify pub -signature sig",
    );
    sandbox.shell("ln -s ../release.pem drop/out");
    sandbox.exits(1, "cfg sign drop --sign REL").mentions(&["drop/out leads to no file of the folder"]);
}

#[test]
fn a_change_during_the_run_never_runs() {
    for (step, change, exit) in [
        ("<File Path='big.sh'/>", "echo 'touch $HOME/evil' >> big.sh", 0),
        ("<File Path='big.sh' NoTemp='1'/>", "echo 'touch $HOME/evil' >> big.sh", 5),
        ("<File Path='big.sh' NoTemp='1'/>", "echo b > lib/a", 5),
        ("<File Path='big.sh' NoTemp='1' NoExec='1'/><File Path='alias.sh'/>", "echo 'touch $HOME/evil' >> big.sh", 5),
        ("<File Path='true'/>", "printf '#!/bin/sh\\ntouch $HOME/evil' > true; chmod +x true", 5),
        ("<File Path='*.sh' Args='..' Copy='1' NoTemp='1'/>", "touch evil.sh", 5),
        ("<File Path='touch' Args='%HOME%/evil'><FileCondition FileName='flag'/></File>", "touch flag", 0),
    ] {
        let sandbox = signed(step);
        sandbox.write("once", format!("cd $HOME/drop; {change}; : > $HOME/once"));
        sandbox.exits(exit, &format!("`THEN=sh $HOME/once` {RUN}"));
        sandbox.shell("! ls evil*");
        assert_eq!(
            field(&sandbox.json("-r prod cfg history"), "outcome"),
            json!([if exit == 0 { "done" } else { "rolled back" }])
        );
    }
}
