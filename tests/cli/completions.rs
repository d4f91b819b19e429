//! Tab offers repositories and objects, in real shells.

use crate::docs::project;
use crate::sandbox::{BINARY, Sandbox};

fn with_objects() -> Sandbox {
    let sandbox = Sandbox::empty();
    sandbox.write("in.csv", "code,name\nA,a\n");
    sandbox.run("repo create p.db --id PROD");
    sandbox.shell(&format!(
        "for path in NSI/Units 'NSI/Two words' Other; do '{BINARY}' -r PROD dict import \"$path\" in.csv; done"
    ));
    sandbox
}

fn in_shell(sandbox: &Sandbox, shell: &str, script: &str) -> String {
    sandbox.write("script", script);
    let folder = std::path::Path::new(BINARY).parent().unwrap().display();
    sandbox.shell(&format!("PATH='{folder}':$PATH {shell} script"))
}

#[test]
fn bash_offers_commands_repositories_and_objects() {
    let sandbox = with_objects();
    let offered = |words: &str| {
        let script = format!(
            "source '{}'; COMP_WORDS=(pputil {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
             _pputil pputil \"${{COMP_WORDS[-1]}}\" \"${{COMP_WORDS[-2]}}\"; echo \"${{COMPREPLY[*]}}\"",
            project("completions/pputil.bash").display()
        );
        in_shell(&sandbox, "bash", &script).trim().to_owned()
    };
    assert_eq!(offered("upd"), "update");
    assert_eq!(offered("-r pr"), "PROD");
    assert_eq!(offered("-r PROD dict show nsi/"), r"NSI/Two\ words NSI/Units");
    assert_eq!(offered("--repo = PROD dict set O"), "Other");
    assert_eq!(offered("-r '~/p.db' dict show Uni"), "Units");
    assert_eq!(offered("-r missing.db dict show N"), "");
}

#[test]
#[ignore = "needs fish and zsh"]
fn fish_and_zsh_offer_objects() {
    let sandbox = with_objects();
    let script = format!(
        "source '{}'; complete -C 'pputil -r PROD dict show NSI/U'",
        project("completions/pputil.fish").display()
    );
    assert_eq!(in_shell(&sandbox, "fish", &script).trim(), "NSI/Units");
    // Outside the line editor, zsh has neither of these.
    let script = format!(
        "compdef() {{ }}; compadd() {{ print -l $names }}; source '{}'
         words=(pputil -r PROD dict show NSI/T); CURRENT=6; PREFIX=NSI/T; _pputil",
        project("completions/_pputil").display()
    );
    assert_eq!(in_shell(&sandbox, "zsh", &script).trim(), "NSI/Two words");
}
