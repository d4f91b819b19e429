//! The repository as a script sees it. Each member calls what the command line calls.

mod attributes;
mod cells;
mod copy;
mod datasets;
mod descriptors;
mod dimensions;
mod element_data;
mod elements;
mod facts;
mod logon;
mod metabase;
mod nodes;
mod rows;
mod saving;
mod series;
mod sql;
mod updates;

use super::entry::Chapter;

pub use self::copy::path_of;
pub use self::logon::{Logon, metabase};

pub const OBJECTS: Chapter = Chapter {
    title: "The repository",
    preparation: "
pputil repo create dev.db && export PPUTIL_REPO=dev.db
printf 'code,name,size\\nKG,Kilogram,1000\\nG,Gram,1\\n' | pputil dict import NSI/Units -",
    example: r#"
Sub Main;
Var mb: IMetabase; info: IMetabaseObjectCreateInfo; child: IMetabaseObjectDescriptor;
Begin
    mb := MetabaseClass.Active;
    info := mb.CreateCreateInfo;
    info.ClassId := MetabaseObjectClass.KE_CLASS_RDS_DICTIONARY;
    info.Id := mb.GenerateId("Units");
    info.Name := "More units";
    info.Parent := mb.ItemById("NSI");
    mb.CreateObject(info);
    For Each child In info.Parent.Children Do
        Debug.WriteLine(child.Id + ": " + child.Name);
    End For;
End Sub Main;"#,
    result: "
Units: Units
Units1: More units",
    parts: &[metabase::TYPES, descriptors::TYPES, logon::TYPES],
};

pub const DICTIONARIES: Chapter = Chapter {
    title: "Dictionaries",
    preparation: "",
    example: r#"
Sub Main;
Var units: IRdsDictionaryInstance; data: IRdsDictionaryElementData; i: Integer;
Begin
    units := MetabaseClass.Active.ItemById("Units").Open(Null) As IRdsDictionaryInstance;
    data := units.CreateElementData;
    data.Attribute(units.Attributes.FindById("code").Key) := "T";
    data.Attribute(units.Attributes.Name.Key) := "Tonne";
    units.Insert(units.Elements.Root, data);
    For i := 1 To units.Elements.Count - 1 Do
        Debug.WriteLine(units.Elements.Item(i).Name);
    End For;
End Sub Main;"#,
    result: "
Kilogram
Gram
Tonne",
    parts: &[attributes::OF_DICTIONARIES, elements::TYPES, dimensions::TYPES],
};

pub const SQL: Chapter = Chapter {
    title: "Tables and SQL",
    preparation: "
pputil object create DB --class database",
    example: r#"
Sub Main;
Var command: IDalCommand; rows: IDalCursor;
Begin
    command := (MetabaseClass.Active.ItemById("DB").Open(Null) As IDatabaseInstance).Connection.CreateCommand("");
    command.SQL := "SELECT code FROM ""NSI/Units"" WHERE size > :least";
    command.Parse;
    command.Params.Item(0).Value := 10;
    rows := command.CreateCursor;
    While Not rows.Eof Do
        Debug.WriteLine(rows.Fields.Item(0).Value);
        rows.Next;
    End While;
End Sub Main;"#,
    result: "
KG",
    parts: &[datasets::TYPES, sql::TYPES],
};

pub const UPDATES: Chapter = Chapter {
    title: "Updates",
    preparation: "",
    example: r#"
Sub Main;
Var update: IMetabaseUpdate; node: IMetabaseUpdateDataObjectNode;
Begin
    update := MetabaseClass.Active.CreateUpdate;
    node := update.RootFolder.Add(MetabaseUpdateNodeType.DataObject) As IMetabaseUpdateDataObjectNode;
    node.Object := MetabaseClass.Active.ItemById("Units");
    node.UpdateRdsSequence := True;
    update.SaveToFileNF("units.pefx");
    update.LoadFromFileNF("units.pefx");
    Debug.WriteLine((update.RootFolder.Item(0) As IMetabaseUpdateObjectNode).ObjectId);
End Sub Main;"#,
    result: "
Units",
    parts: &[updates::TYPES, nodes::TYPES],
};

pub const DIMENSIONS: Chapter = Chapter {
    title: "Fact dimensions and time series",
    preparation: "
pputil object create Sales --class cube
printf 'year,gdp\\n2023,1.5\\n2024,1.75\\n' | pputil series import Statistics - --mnemo GDP --date year --value gdp",
    example: r#"
Sub Main;
Var cube: IStandardCube; tree: ICustomDimTree; values: IMetaDictionaryLookup;
Begin
    cube := MetabaseClass.Active.ItemById("Sales").Edit As IStandardCube;
    tree := (cube.FactDimension.Dimension As ICustomDimension).Tree;
    tree.AttributeValue(tree.Add(Null), 1) := "Revenue";
    (cube As IMetabaseObject).Save;
    Debug.WriteLine((MetabaseClass.Active.ItemById("FACTS").Open(Null) As IDimInstance).Elements.Name(0));
    values := (MetabaseClass.Active.ItemById("Statistics").Open(Null) As IRubricatorInstance).Values.CreateLookup;
    Debug.WriteLine(Math.Sum(values.LookupKeys("VL")));
End Sub Main;"#,
    result: "
Revenue
3.25",
    parts: &[facts::TYPES, attributes::OF_DIMENSIONS, series::TYPES],
};
