//! What a wrong program is told. `INSTA_UPDATE=always cargo test fore_errors` writes the screens anew.

use crate::fore::main_of;
use crate::sandbox::Sandbox;
use crate::screens::screen;

fn told(programs: &[&str], options: &str) -> String {
    let sandbox = Sandbox::empty();
    String::from_iter(programs.iter().map(|program| {
        sandbox.write("p.fore", program);
        screen(&sandbox, &[&format!("fore run p.fore{options}")])
    }))
}

#[test]
fn syntax() {
    let screen = told(
        &[
            "Sub Main;\nBegin\n    Debug.WriteLine(1 +);\n    If True Debug.WriteLine(2); End If;\nEnd Sub Mian;",
            "Sub Main;\nBegin\n\tDebug.WriteLine(\"открыта);\nEnd Sub Main;",
            "Sub Main;\nVar n: Integer;\nBegin\n    n = 1;\nEnd Sub Main;",
            "Sub Main;\nBegin\n    If 1 > 0 And 1 < 9 Then Return; End If;\nEnd Sub Main;",
            "Comimport From \"a.dll\"\nEnd Comimport;",
            "",
        ],
        "",
    );
    insta::assert_snapshot!(screen);
}

#[test]
fn names_and_types() {
    let screen = told(
        &[
            "Sub Main;\nVar count: Integer; report: IPrxReport;\nBegin\n    cuont := 1;\n    count := 1.5;\n    If count Then Break; End If;\n    report.Save;\nEnd Sub Main;",
            "Class Window: Form\n    Sub Show; Begin Text := Self.Name; End Sub Show;\nEnd Class Window;",
            "Interface IShape Sub Draw; End Interface IShape;\nClass Dot: Object, IShape\n    size: Integer;\nEnd Class Dot;\nFunction Size(dot: Dot): Integer;\nBegin\n    Size(dot, dot.size);\nEnd Function Size;",
        ],
        "",
    );
    insta::assert_snapshot!(screen);
}

#[test]
fn exceptions_and_arguments() {
    let program = "Sub Inner(n: Integer);\nBegin\n    Debug.WriteLine(1 Div n);\nEnd Sub Inner;\nSub Main(n: Integer);\nBegin\n    Inner(n);\nEnd Sub Main;";
    let options = [" --arg 0", " --arg x", "", " --entry Outer"];
    let screen = String::from_iter(options.map(|options| told(&[program], options)));
    insta::assert_snapshot!(screen);
}

#[test]
fn a_program_past_a_limit_ends_with_its_name_and_changes_nothing() {
    let sandbox = Sandbox::delivered();
    let before = sandbox.export("dev");
    let clear = "(MetabaseClass.Active.ItemById(\"D\").Open(Null) As IRdsDictionaryInstance).ClearData";
    for (exit, body, word) in [
        (1, format!("Debug.WriteLine({}1{})", "(".repeat(5000), ")".repeat(5000)).as_str(), "nest"),
        (1, format!("s := s{}", " + s".repeat(5000)).as_str(), "limit"),
        (1, "Endless", "nested too deeply"),
        (1, "Try While True Do s := s + s + \"x\" End While Except End Try", "string is longer"),
        (1, "Try v := New Double[2000000000] Except End Try", "larger than the limit"),
        (1, "l := New ArrayList.Create; While True Do l.Add(New Integer[9000000]) End While", "what the program holds"),
        (124, "While True Do Try While True Do End While Finally End Try End While", "timed out"),
    ] {
        let main = main_of("s: String; v: Variant; l: IArrayList;", &format!("{clear}; {body}"));
        sandbox.write("p.fore", format!("Sub Endless; Begin Endless End Sub Endless; {main}"));
        sandbox
            .exits(exit, &format!("-r dev fore run p.fore --timeout {}", if exit == 124 { 1 } else { 300 }))
            .mentions(&[word]);
    }
    assert_eq!(sandbox.export("dev"), before);
}
