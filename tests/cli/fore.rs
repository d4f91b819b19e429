//! The language, and the library that needs no repository.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::sandbox::Sandbox;

/// What it prints, with `|` between the lines.
#[track_caller]
pub fn printed(sandbox: &Sandbox, program: &str, options: &str) -> String {
    sandbox.write("p.fore", program);
    Vec::from_iter(sandbox.run(&format!("-q fore run p.fore {options}")).lines()).join("|")
}

pub fn main_of(variables: &str, body: &str) -> String {
    format!("Sub Main; Var {variables} Begin {body} End Sub Main;")
}

#[track_caller]
fn gives(declarations: &str, variables: &str, body: &str, wanted: &str) {
    let say = "Sub Say(v: Variant); Begin Debug.WriteLine(v); End Sub Say;";
    assert_eq!(printed(&Sandbox::empty(), &format!("{declarations} {say} {}", main_of(variables, body)), ""), wanted);
}

/// Each expression prints that, or raises an exception of that class.
#[track_caller]
fn each_gives(cases: &[(&str, &str)]) {
    const CLASSES: [&str; 4] = ["Overflow", "DivideByZero", "Arithmetic", "IndexOutOfRange"];
    let handlers =
        String::from_iter(CLASSES.map(|class| format!("On e: {class}Exception Do Debug.WriteLine(\"{class}\");")));
    let body = String::from_iter(
        cases.iter().map(|case| format!("Try Debug.WriteLine({}); Except {handlers} End Try;\n", case.0)),
    );
    let variables =
        "zero: Integer; most: Integer = 2147483647; real: Variant = 21.9; text: Variant = \"x\"; null_: Variant;";
    let all = printed(&Sandbox::empty(), &main_of(variables, &body), "");
    assert_eq!(Vec::from_iter(cases.iter().map(|case| case.0).zip(all.split('|'))), cases);
}

#[test]
fn operators_and_conversions() {
    each_gives(&[
        ("7 / 2", "3.5"),
        ("-7 Div 2", "-3"),
        ("-7 Mod 2", "-1"),
        ("1 Div zero", "DivideByZero"),
        ("most + 1", "Overflow"),
        ("most + 1L", "2147483648"),
        ("0.1 + 0.2", "0.3"),
        ("1.5e-13", "1.5e-13"),
        ("0.1m + 0.2m = 0.3m", "True"),
        ("6 And 3 Or 8", "10"),
        ("False And (1 Div zero = 1)", "False"),
        ("zero = 0 ? \"a\" : zero = 1 ? \"b\" : \"c\"", "a"),
        ("\"say \"\"c:\\\"\"\" + #33", "say \"c:\\\"!"),
        ("\"B\" < \"a\"", "True"),
        ("\"n\" + (-most - 1).ToString + zero.ToString", "n-21474836480"),
        ("real As Integer", "22"),
        ("real As DateTime", "20.01.1900 21:36:00"),
        ("real Is Boolean", "True"),
        ("text Is Integer", "False"),
        ("text As Integer", "Arithmetic"),
        ("null_ As Integer", "0"),
        ("null_ = Null", "True"),
    ]);
}

#[test]
fn text_numbers_and_dates() {
    each_gives(&[
        ("(\"я😀\").Length", "3"),
        ("(\"abc\").Chars(3)", "IndexOutOfRange"),
        ("(\"abcabc\").IndexOf(\"c\", 3)", "5"),
        ("String.Replace(\"aaa\", \"aa\", \"b\")", "ba"),
        ("String.Format(\"{0,4}/{1:F2}/{{\", 7, 1.5)", "   7/1.50/{"),
        ("Math.Round(-1.475, 2)", "-1.48"),
        ("Integer.Parse(\"-12\")", "-12"),
        ("DateTime.AddMonths(DateTime.Parse(\"31.01.2024\"), 1)", "29.02.2024 00:00:00"),
        ("DateTime.Parse(\"2024.03.01 12:00\") - DateTime.Parse(\"2024-02-28\")", "2.12:00:00.000"),
    ]);
    gives(
        "",
        "d: DateTime;",
        "Say(DateTime.TryParse(\"01.02.24\", d)); Say(DateTime.TryParse(\"30.02.2024\", d));",
        "False|False",
    );
}

#[test]
fn loops_and_choices() {
    let variables = "i: Integer; s: String;";
    gives("", variables, "For i := 5 To 1 Step -2 Do s := s + i.ToString End For; Say(s); Say(i)", "531|-1");
    gives(
        "",
        variables,
        "For i := 1 To 9 Do If i = 2 Then Continue Elseif i = 4 Then Break End If; Say(i) End For; Say(i)",
        "1|3|4",
    );
    gives(
        "",
        variables,
        "Repeat i := i + 1; Select Case i Case 1 To 2: Say(\"low\") Case 3: Break End Select Until False",
        "low|low",
    );
    gives("", variables, "With n: 2 + 3, t: \"x\" Do Say(t + n.ToString) End With", "x5");
}

#[test]
fn arrays_are_copied_and_keep_their_bounds() {
    let change =
        "Sub Change(a: Array Of Integer; Var b: Array Of Integer); Begin a[0] := 7; b[0] := 8; End Sub Change;";
    gives(change, "a, b: Array Of Integer;", "a := New Integer[1]; b := a; Change(a, b); Say(a[0]); Say(b[0])", "0|8");
    let variables = "m: Array[1..2, -1..0] Of Integer = [[1, 2], [3]]; row: Array[2] Of Integer = [8, 9]; n: Integer;";
    gives("", variables, "Say(m[2, 0]); m[1, ] := row; For Each n In m Do Say(n) End For", "0|8|9|3|0");
}

#[test]
fn routines_nest_and_take_named_optional_and_loose_arguments() {
    let declarations = "
        Function Sum(Paramarray all: Array Of Integer): Integer; Var n, sum: Integer;
            Sub Add; Begin sum := sum + n End Sub Add;
        Begin For Each n In all Do Add End For; Return sum End Function Sum;
        Function Pair(a: Integer = 1; b: String = \"b\"): String; Begin Return a.ToString + b End Function Pair;
        Function Depth(n: Integer): Integer; Begin Try If n = 0 Then Return 0 End If; Return Depth(n - 1) + 1 Finally Sum(9) End Try End Function Depth;";
    gives(declarations, "", "Say(Sum); Say(Sum(1, 2) + Sum(3)); Say(Pair(b := \"x\")); Say(Depth(3))", "0|6|1x|3");
}

#[test]
fn classes_properties_events_and_late_binding() {
    let declarations = "
        Delegate Told(n: Integer);
        Namespace Shop Public Enum Size Small, Large = 5, Huge End Enum Size; End Namespace Shop;
        Class Base: Object
            Public Shared made: Integer;
            Public Event OnSet: Told;
            cells: Array[2] Of Integer;
            Public Constructor Make; Begin made := made + 1 End Constructor Make;
            Public Function Name: String; Begin Return \"base\" End Function Name;
            Public Property Item(i: Integer): Integer
                Get Begin Return cells[i] End Get
                Set Begin cells[i] := Value; If OnSet <> Null Then OnSet(Value) End If End Set
            End Property Item; Default;
        End Class Base;
        Class Heir: Base
            Public Function Name: String; Begin Return \"heir of \" + Inherited Name End Function Name;
            Public Sub Hear(n: Integer); Begin Say(n) End Sub Hear;
        End Class Heir;";
    let body = "b := New Heir.Make; b.OnSet := (b As Heir).Hear; b(1) := 4; Say(b(1) + Base.made); Say(b.Name);
        v := b; Say(v.Invoke(\"name\")); Say(New Base.Make Is Heir); Say(Shop.Size.Huge)";
    gives(declarations, "b: Base; v: Variant;", body, "4|5|heir of base|heir of base|False|6");
}

#[test]
fn an_exception_goes_to_the_first_handler_that_fits_and_through_each_finally() {
    let body = "Try
            Try Raise New Own.Create(\"m\") Except On e: IOException Do Say(1) Finally Say(2) End Try
        Except On e: Own Do Say(e.Message); On e: Exception Do Say(3) End Try";
    gives("Class Own: Exception End Class Own;", "", body, "2|m");
    let endless = "Sub Endless; Begin Endless End Sub Endless;";
    gives(endless, "", "Try Endless Except On e: StackOverflowException Do Say(1) End Try", "1");
}

#[test]
fn the_net_dialect_has_overloads_and_virtual_only_where_it_says() {
    let program = "Imports System;
        Public Class A
            Public Virtual Function V(): String; Begin Return \"a\"; End Function;
            Public Function N(): String; Begin Return \"a\"; End Function;
        End Class;
        Public Class B: A
            Public Override Function V(): String; Begin Return \"b\"; End Function;
            Public New Function N(): String; Begin Return \"b\"; End Function;
        End Class;
        Public Class Program
            Shared Function F(n: Integer): String; Begin Return \"n\"; End Function;
            Shared Function F(s: String): String; Begin Return \"s\"; End Function;
            Public Shared Sub Main(Params: StartParams); Var o: A = New B();
            Begin System.Diagnostics.Debug.WriteLine(o.V() + o.N() + F(1) + F(\"\")); End Sub;
        End Class;";
    assert_eq!(printed(&Sandbox::empty(), program, ""), "bans");
}

#[test]
fn each_kind_of_visibility_is_seen_from_where_it_should_be() {
    let sandbox = Sandbox::empty();
    let heir = "Class Heir: C Sub S; Begin x := 1 End Sub S; End Class Heir;";
    let stranger = "Sub S; Var o: C; Begin o.x := 1 End Sub S;";
    for (word, wanted) in
        [("", "----"), ("Protected", "+-+-"), ("Friend", "++--"), ("Protected Friend", "+++-"), ("Public", "++++")]
    {
        let class = format!("Public Class C: Object {word} x: Integer; End Class C;");
        sandbox.write("other.fore", &class);
        let seen = [(class.as_str(), heir), (&class, stranger), ("", heir), ("", stranger)].map(|(own, user)| {
            sandbox.write("p.fore", format!("{own} {user}"));
            let line = if own.is_empty() { "fore check p.fore --with other.fore" } else { "fore check p.fore" };
            if sandbox.outcome(sandbox.command(line)).exit == 0 { '+' } else { '-' }
        });
        assert_eq!(String::from_iter(seen), wanted, "{word}");
    }
}

#[test]
fn a_source_reads_alike_in_each_encoding() {
    let (sandbox, program) = (Sandbox::empty(), main_of("", "Debug.WriteLine(\"Ёж\")"));
    let wide = |order: fn(u16) -> [u8; 2]| Vec::from_iter(format!("\u{feff}{program}").encode_utf16().flat_map(order));
    for bytes in [wide(u16::to_le_bytes), wide(u16::to_be_bytes), encoding_rs::WINDOWS_1251.encode(&program).0.to_vec()]
    {
        sandbox.write("p.fore", bytes);
        assert_eq!(sandbox.run("fore run p.fore"), "Ёж\n");
    }
}

#[test]
fn a_dry_run_changes_no_file() {
    let sandbox = Sandbox::empty();
    sandbox.write("kept.txt", "kept");
    for change in
        ["File.Delete(\"kept.txt\")", "File.OpenTextWriter(\"kept.txt\", True)", "Directory.CreateDirectory(\"new\")"]
    {
        sandbox.write("p.fore", main_of("", change));
        sandbox.exits(1, "fore run p.fore --dry-run").mentions(&["a dry run changes no file"]);
    }
    assert_eq!((sandbox.read("kept.txt"), sandbox.path("new").exists()), (b"kept".to_vec(), false));
}

#[test]
fn text_is_added_to_a_file_in_the_encoding_of_its_mark() {
    let sandbox = Sandbox::empty();
    sandbox.write("wide.txt", b"\xff\xfea\0");
    printed(&sandbox, &main_of("", "File.AppendText(\"wide.txt\").WriteString(\"b\")"), "");
    assert_eq!(sandbox.read("wide.txt"), b"\xff\xfea\0b\0");
}

/// Its text, and its value unless that raises.
fn arithmetic() -> impl Strategy<Value = (String, Option<i32>)> {
    let leaf = prop_oneof![-9..9, -70_000..70_000].prop_map(|number: i32| (format!("Same({number})"), Some(number)));
    leaf.prop_recursive(4, 16, 2, |inner| {
        (inner.clone(), 0..5_usize, inner).prop_map(|((left, first), at, (right, second))| {
            let work = [i32::checked_add, i32::checked_sub, i32::checked_mul, i32::checked_div, i32::checked_rem][at];
            (
                format!("({left} {} {right})", ["+", "-", "*", "Div", "Mod"][at]),
                first.zip(second).and_then(|(a, b)| work(a, b)),
            )
        })
    })
}

proptest! {
    #![proptest_config(Config { cases: 8, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn integers_are_exact_or_raise(cases in prop::collection::vec(arithmetic(), 60)) {
        let line = |(text, _): &(String, _)| format!("Try Say({text}) Except On e: ArithmeticException Do Say(\"-\") End Try;");
        let wanted = Vec::from_iter(cases.iter().map(|case| case.1.map_or("-".to_owned(), |number| number.to_string())));
        let same = "Function Same(n: Integer): Integer; Begin Return n End Function Same;";
        gives(same, "", &String::from_iter(cases.iter().map(line)), &wanted.join("|"));
    }

    #[test]
    fn a_hashtable_and_a_sorted_list_are_maps(changes in prop::collection::vec((0..12, prop::option::of(0..99)), 60)) {
        let (mut model, mut body) = (std::collections::BTreeMap::new(), String::new());
        for (key, value) in changes {
            body += &value.map_or(format!("m.Remove({key});"), |value| format!("m.Item({key}) := {value};"));
            match value {
                Some(value) => model.insert(key, value),
                None => model.remove(&key),
            };
        }
        let wanted = String::from_iter(model.iter().map(|(key, value)| format!("{key}={value}|"))) + &model.len().to_string();
        for class in ["Hashtable", "SortedList"] {
            let show = "For k := 0 To 11 Do If m.ContainsKey(k) Then Say(k.ToString + \"=\" + m.Item(k)) End If End For; Say(m.Count)";
            gives("", "m: IDictionary; k: Integer;", &format!("m := New {class}.Create; {body} {show}"), &wanted);
        }
    }
}
