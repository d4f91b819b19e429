//! Units and assemblies as objects, and scripts as steps.

use crate::fore::main_of;
use crate::fore_repository::{codes, script};
use crate::sandbox::Sandbox;

fn save(sandbox: &Sandbox, repository: &str, unit: &str, text: &str) {
    sandbox.write("unit.fore", text);
    sandbox.run(&format!("-r {repository} unit save {unit} unit.fore"));
}

fn number(value: u8) -> String {
    format!("Public Function Number: Integer;\r\nBegin\r\n\tReturn Hidden + {value};\r\nEnd Function Number;\r\n")
}

fn with_code() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("a.dll", Vec::from_iter(0..=255_u8));
    sandbox.run_all(&[
        "-r dev object create Code/TOOLS --class assembly",
        "-r dev object create Code/CUBE --class cube",
        "-r dev object create Code/DB --class database",
        "-r dev assembly load Code/NET a.dll",
    ]);
    save(&sandbox, "dev", "Code/TOOLS/HIDDEN", "Const Hidden = 10;");
    save(&sandbox, "dev", "Code/TOOLS/NUMBER", &number(1));
    save(&sandbox, "dev", "Code/JOB --references TOOLS", &main_of("", "Debug.WriteLine(Number)"));
    sandbox
}

#[test]
fn code_arrives_whole_by_an_update_and_by_files() {
    let sandbox = with_code();
    sandbox.run_all(&[
        "-r dev update build Code -o objects.pefx",
        "-r dev repo export out",
        "update build --manifest out/manifest.xml -o files.pefx",
    ]);
    for update in ["objects", "files"] {
        sandbox.run_all(&[
            &format!("-r prod update apply {update}.pefx --allow-older"),
            &format!("-r prod assembly extract NET -o {update}.dll"),
        ]);
        assert_eq!(sandbox.run("-r prod fore run JOB"), "11\n");
        assert_eq!(sandbox.run("-r prod unit show NUMBER"), number(1).replace('\r', ""));
        assert_eq!(sandbox.read(&format!("{update}.dll")), sandbox.read("a.dll"));
        sandbox.run("-r prod diff dev --exit-code");
        sandbox.run_all(&["-r prod repo check", "-r prod undo"]);
    }
}

#[test]
fn a_unit_that_both_sides_changed_is_a_conflict_of_lines() {
    let sandbox = with_code();
    sandbox.run_all(&["-r dev update build Code -o u.pefx", "-r prod update apply u.pefx"]);
    save(&sandbox, "dev", "NUMBER", &number(2));
    save(&sandbox, "prod", "NUMBER", &number(3));
    sandbox.run("-r dev update build Code -o u.pefx");
    sandbox.exits(4, "-r prod update apply u.pefx").mentions(&["Hidden + 2;", "Hidden + 3;"]);
    sandbox.run("-r prod update apply u.pefx --on-conflict overwrite");
    assert_eq!(sandbox.run("-r prod fore run JOB"), "12\n");
    sandbox.run("-r prod undo");
    assert_eq!(sandbox.run("-r prod fore run JOB"), "13\n");
}

#[test]
fn a_reference_must_be_one_object_and_lead_to_no_circle() {
    let sandbox = with_code();
    sandbox.write("p.fore", main_of("", "Debug.WriteLine(Hidden)"));
    sandbox.exits(1, "-r dev fore run p.fore --with TOOLS").mentions(&["Hidden is not Public"]);
    save(&sandbox, "dev", "HIDDEN --references JOB", "Const Hidden = 10;");
    sandbox.exits(1, "-r dev fore run JOB").mentions(&["1109"]);
    sandbox.run("-r dev undo");
    save(&sandbox, "dev", "Other/TOOLS", "Const Other = 1;");
    sandbox.exits(1, "-r dev fore run JOB").mentions(&["Code/TOOLS", "Other/TOOLS"]);
}

#[test]
fn an_updates_step_runs_once_in_its_transaction_and_has_no_files() {
    let sandbox = Sandbox::delivered();
    sandbox.write("manifest.xml", "<Update><Object Path='D'/><Fore File='step.fore'/></Update>");
    sandbox.run("-r dev dict add D code=E");
    let release = |body| {
        sandbox.write("step.fore", script("", body));
        sandbox.run("-r dev update build --manifest manifest.xml -o u.pefx");
    };
    release("Add(\"F\"); File.Exists(\"u.pefx\")");
    sandbox.exits(1, "-r prod update apply u.pefx").mentions(&["step.fore", "files"]);
    assert_eq!(codes(&sandbox, "prod"), "A B C");
    release("Add(\"N\" + d.Elements.Count.ToString)");
    sandbox.run_all(&["-r prod update plan u.pefx", "-r prod update apply u.pefx", "-r prod update apply u.pefx"]);
    assert_eq!(codes(&sandbox, "prod"), "A B C E N5");
    sandbox.run("-r prod undo");
    assert_eq!(codes(&sandbox, "prod"), "A B C");
}

#[test]
fn a_nights_script_is_rolled_back_with_the_run() {
    let sandbox = Sandbox::delivered();
    sandbox.write("drop/add.fore", script("", "Add(\"E\")"));
    sandbox.write("drop/test.fore", "Sub Main(ok: Boolean); Begin Debug.AssertMsg(ok, \"not well\") End Sub Main;");
    let night = |ok: bool| {
        let test = format!("<File Path='test.fore' Args='{ok}'><Code Value='-1' Break='Y'/></File>");
        sandbox.write("drop/cfgconfig.xml", format!("<Start><After><File Path='add.fore'/>{test}</After></Start>"));
        sandbox.exits(i32::from(!ok), "-r prod cfg run drop")
    };
    night(false).mentions(&["not well"]);
    assert_eq!(codes(&sandbox, "prod"), "A B C");
    night(true);
    assert_eq!(codes(&sandbox, "prod"), "A B C E");
}

#[test]
fn a_reference_that_leads_nowhere_is_warned_of() {
    let sandbox = with_code();
    sandbox.exits(0, "-r dev object remove TOOLS --dry-run").mentions(&["Code/JOB still refers to TOOLS"]);
    let delete = "MetabaseClass.Active.DeleteObject(MetabaseClass.Active.ItemById(\"TOOLS\").Key)";
    sandbox.write("p.fore", format!("Sub Main; Begin {delete} End Sub Main;"));
    sandbox.exits(0, "-r dev fore run p.fore --dry-run").mentions(&["Code/JOB still refers to TOOLS"]);
    sandbox.exits(0, "-r dev object rename TOOLS Code/KIT").mentions(&["Code/JOB still refers to TOOLS"]);
    let outcome = sandbox.exits(0, "-r dev unit save JOB unit.fore --references KIT,Metabase,NONE");
    outcome.mentions(&["\"NONE\" names no"]);
    assert_eq!(outcome.err.matches("warning").count(), 1);
}
