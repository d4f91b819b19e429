//! What scripts do to a repository.

use serde_json::json;

use crate::fore::{main_of, printed};
use crate::sandbox::{Sandbox, counts, field};

/// With `mb`, the open dictionary `d`, `Add(code)`, `Sql(text)` and `Say`.
pub fn script(variables: &str, body: &str) -> String {
    let start = "mb := MetabaseClass.Active; d := mb.ItemById(\"D\").Open(Null) As IRdsDictionaryInstance;";
    format!(
        "Var mb: IMetabase; d: IRdsDictionaryInstance;
        Sub Say(v: Variant); Begin Debug.WriteLine(v) End Sub Say;
        Function Add(code: String; under: Integer = -2): Integer; Var data: IRdsDictionaryElementData; Begin
            data := d.CreateElementData; data.Attribute(d.Attributes.FindById(\"code\").Key) := code; Return d.Insert(under, data)
        End Function Add;
        Function Link: ISecurityConnection; Begin Return (mb.ItemById(\"DB\").Open(Null) As IDatabaseInstance).Connection End Function Link;
        Function Sql(text: String): IDalCommand; Var c: IDalCommand; Begin c := Link.CreateCommand(\"\"); c.SQL := text; c.Parse; Return c End Function Sql;
        {}",
        main_of(variables, &format!("{start} {body}"))
    )
}

fn prepared() -> Sandbox {
    let sandbox = Sandbox::delivered();
    sandbox.run("-r dev object create DB --class database");
    sandbox
}

pub fn codes(sandbox: &Sandbox, repository: &str) -> String {
    sandbox.rows(repository, "SELECT code FROM D ORDER BY code")
}

#[test]
fn a_run_is_one_revision_or_none() {
    let (sandbox, edits) =
        (prepared(), "Add(\"F\", Add(\"E\")); d.Delete(3); Sql(\"UPDATE D SET size = 9 WHERE code = 'B'\").Execute;");
    let before = sandbox.export("dev");
    sandbox.write("p.fore", script("", &format!("{edits} Raise New Exception.Create(\"no\")")));
    sandbox.exits(1, "-r dev fore run p.fore");
    sandbox.write("p.fore", script("", edits));
    assert_eq!(counts(&sandbox.json("-r dev fore run p.fore --dry-run")), [2, 1, 1, 0, 0]);
    assert_eq!(sandbox.export("dev"), before);
    sandbox.run_all(&["-r dev fore run p.fore", "-r dev repo check"]);
    assert_eq!(codes(&sandbox, "dev"), "A B E F");
    sandbox.run("-r dev undo");
    assert_eq!(sandbox.export("dev"), before);
}

#[test]
fn elements_and_sql_see_each_other() {
    let body = "Add(\"E\"); Say(Sql(\"SELECT count(*) FROM D\").CreateCursor.Fields.Item(0).Value);
        c := Sql(\"UPDATE D SET NAME = :name WHERE code = 'E'\"); c.Params.Item(0).Value := \"it's; --\"; Say(c.Execute);
        Say(d.Elements.Item(4).Name)";
    assert_eq!(printed(&prepared(), &script("c: IDalCommand;", body), "-r dev"), "4|1|it's; --");
}

#[test]
fn what_is_refused_and_caught_leaves_nothing_and_the_rest_is_kept() {
    let sandbox = prepared();
    let body = "Try Add(\"A\") Except Say(1) End Try;
        Try Sql(\"UPDATE D SET code = 'same'\").Execute Except Say(2) End Try;
        t := Link.StartTransaction(False); Add(\"GONE\"); t.Rollback;
        t := Link.StartTransaction(False); Add(\"KEPT\"); t.Commit";
    assert_eq!(printed(&sandbox, &script("t: IConnectionTransaction;", body), "-r dev"), "1|2");
    assert_eq!(codes(&sandbox, "dev"), "A B C KEPT");
}

#[test]
fn a_constraint_is_judged_whatever_the_script_catches() {
    let sandbox = prepared();
    sandbox.run("-r dev constraint add D Short `length(code) = 1`");
    sandbox.write("p.fore", script("", "Add(\"E\"); Try Add(\"LONG\") Except End Try"));
    sandbox.exits(1, "-r dev fore run p.fore").mentions(&["Short"]);
    assert_eq!(codes(&sandbox, "dev"), "A B C");
}

#[test]
fn a_script_changes_an_applications_table_and_respects_its_foreign_keys() {
    let schema = "CREATE TABLE currency (id INTEGER PRIMARY KEY, code TEXT UNIQUE, name TEXT);
        CREATE TABLE invoice (id INTEGER PRIMARY KEY, currency_id INTEGER REFERENCES currency (id));
        INSERT INTO currency VALUES (1, 'EUR', 'euro'); INSERT INTO invoice VALUES (1, 1)";
    let sandbox = Sandbox::application(schema, &["currency --key code"]);
    let with_rows = |body: &str| {
        let open = "t := (MetabaseClass.Active.ItemById(\"currency\").Open(Null) As IDatasetInstance).OpenCached;";
        main_of("t: ICachedDataset;", &format!("{open} {body}"))
    };
    sandbox.write("p.fore", with_rows("t.Delete"));
    sandbox.exits(1, "-r prod fore run p.fore").mentions(&["invoice"]);
    printed(&sandbox, &with_rows("t.Edit; t.Fields.FindById(\"name\").Value := \"Euro\"; t.Post"), "-r prod");
    assert_eq!(sandbox.ask("prod", "SELECT id, code, name FROM currency").unwrap(), "1,EUR,Euro");
}

#[cfg(unix)]
#[test]
fn a_reader_cannot_write_through_a_script() {
    let sandbox = crate::access::guarded();
    let admin = crate::access::ADMIN;
    sandbox.run_all(&[
        &format!("PPUTIL_NEW_PASSWORD=read {admin} user add READER"),
        &format!("{admin} object create DB --class database"),
    ]);
    let run = "PPUTIL_PASSWORD=read -r prod -u READER fore run p.fore";
    for write in ["Add(\"E\")", "Sql(\"DELETE FROM D\").Execute", "mb.DeleteObject(mb.ItemById(\"D\").Key)"] {
        sandbox.write("p.fore", script("", &format!("Try {write} Except End Try")));
        sandbox.exits(5, run);
    }
    sandbox.write("p.fore", script("", "Sql(\"SELECT * FROM _pp_user\").CreateCursor"));
    sandbox.exits(1, run);
    sandbox.write("p.fore", script("", "Say(mb.LogonSession.User.Name); Say(d.Elements.Count)"));
    assert_eq!(sandbox.run(run), "READER\n4\n");
    sandbox.exits(5, "-r prod fore run p.fore");
}

#[test]
fn a_script_builds_an_update_and_another_applies_it() {
    let (sandbox, variables) = (prepared(), "u: IMetabaseUpdate; n: IMetabaseUpdateDataObjectNode;");
    let build = "u := mb.CreateUpdate; n := u.RootFolder.Add(MetabaseUpdateNodeType.DataObject) As IMetabaseUpdateDataObjectNode;
        n.Object := mb.ItemById(\"D\"); n.UpdateRdsSequence := True; u.SaveToFileNF(\"u.pefx\")";
    sandbox.write("p.fore", script(variables, &format!("Add(\"E\"); {build}")));
    sandbox.exits(1, "-r dev fore run p.fore").mentions(&["changed"]);
    sandbox.run_all(&["-r dev dict add D code=E", "-r dev dict set D A NAME=theirs", "-r prod dict set D A NAME=ours"]);
    printed(&sandbox, &script(variables, build), "-r dev");
    let progress = "Class Watch: UpdateProgress
        Sub OnError(Data: IMetabaseUpdateProgressData; Var Ignore: Boolean); Begin Say(\"stopped\"); Ignore := True End Sub OnError;
        End Class Watch;";
    let apply = script(
        variables,
        "u := mb.CreateUpdate; u.LoadFromFileNF(\"u.pefx\"); u.Apply(New Watch.Create); Say(d.Elements.Count)",
    ) + progress;
    assert_eq!(printed(&sandbox, &apply, "-r prod"), "stopped|4");
    sandbox.run("-r prod undo");
    assert_eq!(printed(&sandbox, &apply, "-r prod"), "5");
    assert_eq!(sandbox.export("prod"), sandbox.export("dev"));
}

#[test]
fn an_edit_of_an_object_counts_only_when_it_is_saved_and_then_travels() {
    let sandbox = prepared();
    let edit = "o := mb.ItemById(\"D\").Edit; o.Name := \"Letters\"; a := (o As IRdsDictionary).Attributes.Add; a.Id := \"NOTE\"; a.DataType := DbDataType.String;";
    let variables = "o: IMetabaseObject; a: IRdsAttribute;";
    let show = script("", "Say(mb.ItemById(\"D\").Name); Say(d.Attributes.FindById(\"NOTE\") <> Null)");
    printed(&sandbox, &script(variables, edit), "-r dev");
    assert_eq!(printed(&sandbox, &show, "-r dev"), "D|False");
    printed(&sandbox, &script(variables, &format!("{edit} o.Save")), "-r dev");
    sandbox.build("");
    sandbox.run("-r prod update apply u.pefx");
    assert_eq!(printed(&sandbox, &show, "-r prod"), "Letters|True");
    assert_eq!(field(&sandbox.json("-r dev history"), "action")[0], json!("script"));
}

#[test]
fn an_element_follows_changes_and_takes_those_set_on_it() {
    let body = "e := d.Elements.Item(1); k := d.Attributes.Name.Key;
        Sql(\"UPDATE D SET NAME = 'sql'\").Execute; Say(e.Attribute(k));
        e.Attribute(k) := \"own\"; e.Update(e.Data); Say(e.Name);
        e.Attribute(k) := \"self\"; e.Update(e); Say(e.Name);
        e.Data.Attribute(k) := \"dropped\"; e.Update(e.Data)";
    let sandbox = prepared();
    sandbox.write("p.fore", script("e: IRdsDictionaryElement; k: Integer;", body));
    let outcome = sandbox.exits(0, "-r dev fore run p.fore");
    assert_eq!(outcome.out, "sql\nown\nself\n");
    outcome.mentions(&["nothing is set"]);
}

#[test]
fn neither_a_commit_nor_a_cell_is_lost_by_an_oversight() {
    let sandbox = prepared();
    let before = sandbox.export("dev");
    for (body, word) in [
        ("Link.StartTransaction(False); t := Link.StartTransaction(False); Add(\"E\"); t.Commit", "no Commit"),
        ("Sql(\"UPDATE D SET size = :size\").Execute", ":size has no value"),
    ] {
        sandbox.write("p.fore", script("t: IConnectionTransaction;", body));
        sandbox.exits(1, "-r dev fore run p.fore").mentions(&[word]);
    }
    assert_eq!(sandbox.export("dev"), before);
}

#[test]
fn a_date_in_fores_own_text_stays_a_date() {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,since\nA,2020-01-01\n", "");
    let body = "x := d.CreateElementData; x.Attribute(d.Attributes.FindById(\"since\").Key) := \"31.12.2024 00:00:00\"; d.Update(1, x)";
    printed(&sandbox, &script("x: IRdsDictionaryElementData;", body), "-r dev");
    assert_eq!(sandbox.export("dev"), "code,since\nA,2024-12-31\n");
}

#[test]
fn an_attribute_that_a_script_gave_to_series_is_compared_and_missed_by_an_export() {
    let sandbox = Sandbox::new();
    sandbox.write("s.csv", "y,v\n2020,1\n");
    sandbox.run_all(&[
        "-r dev series import S s.csv --mnemo M --date y --value v",
        "-r dev update build S -o u.pefx",
        "-r prod update apply u.pefx",
    ]);
    let body = "r := MetabaseClass.Active.ItemById(\"S\").Edit As IRubricator; r.EditValues.Attributes.Add.Id := \"EXTRA\"; r.AlterAndSave";
    printed(&sandbox, &main_of("r: IRubricator;", body), "-r prod");
    for line in ["-r prod status", "-r prod diff dev", "-r prod diff u.pefx"] {
        assert!(sandbox.run(line).contains("attribute EXTRA"), "{line}");
    }
    sandbox.exits(3, "-r prod repo export out").mentions(&["EXTRA"]);
}

#[test]
fn a_fact_dimensions_first_attributes_can_be_added_again() {
    let sandbox = Sandbox::new();
    sandbox.run("-r dev object create Cube --class cube");
    let add = |id: &str, ty: &str| format!("a := f.Attributes.Add; a.Id := \"{id}\"; a.DataType := DbDataType.{ty};");
    let body = format!(
        "c := MetabaseClass.Active.ItemById(\"Cube\").Edit; f := (c As IStandardCube).FactDimension.Dimension As ICustomDimension;
        f.Attributes.Clear; {} f.Elements.Add; f.Elements.AttributeValue(0, 0) := 7; f.Elements.AttributeValue(0, 1) := \"sales\";
        f.Elements.AttributeValue(0, 3) := \"S\"; c.Save; Debug.WriteLine(f.Attributes.Count)",
        [add("KEY", "Integer"), add("NAME", "String"), add("ORDER", "Integer"), add("ID", "String")].concat()
    );
    assert_eq!(
        printed(
            &sandbox,
            &main_of("c: IMetabaseObject; f: ICustomDimension; a: ICustomDimAttribute;", &body),
            "-r dev"
        ),
        "4"
    );
    assert_eq!(sandbox.rows("dev", "SELECT NAME, ID FROM \"Cube/FACTS\""), "sales,S");
}
