//! `IMetabase`: finding, making and removing objects.

use super::cells;
use super::copy::{Held, all_paths, child_path, descriptor_at};
use super::logon::metabase;
use super::{saving, updates};
use crate::fore::library::call::{Call, state};
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::fixed;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class as Raised, Outcome};
use crate::fore::value::time::Moment;
use crate::model::label::Label;
use crate::model::path::{self, ObjectPath};
use crate::model::policy::Policy;
use crate::model::structure::Class;
use crate::model::text::{fold, same_name};
use crate::store::numbering::{class_with_id, folder_key};
use crate::write::objects;

#[derive(Clone)]
struct CreateInfo {
    class: i32,
    id: String,
    name: String,
    parent: Value,
    is_permanent: bool,
}

#[derive(Clone)]
struct FindInfo {
    text: String,
    attribute: i32,
    is_whole: bool,
    minds_case: bool,
    class: i32,
    scope: Value,
}

const ANY_CLASS: i32 = -1;

/// The inner None is the root folder.
fn by_key(call: &mut Call, key: i32) -> Outcome<Option<Option<ObjectPath>>> {
    Ok(match call.workspace().reader()?.object_by_key(key.into())? {
        Some(object) => Some(Some(object.path)),
        None if key == folder_key(None) => Some(None),
        None => all_paths(call)?.into_iter().find(|path| folder_key(Some(path)) == key).map(Some),
    })
}

fn by_id(call: &mut Call, container: i32) -> Outcome<Option<ObjectPath>> {
    let Some(within) = by_key(call, container.max(0))? else { return Ok(None) };
    Ok(path::by_id(all_paths(call)?, &call.string(1), within.as_ref())?)
}

fn descriptor(call: &mut Call, container: i32) -> Outcome<Option<Value>> {
    by_id(call, container)?.map(|path| descriptor_at(call, Some(path))).transpose()
}

fn folder_of(given: &Value) -> Outcome<Option<ObjectPath>> {
    if given.is_null() { Ok(None) } else { Ok(state::<Held>(given)?.get()?.path.clone()) }
}

fn generate_id(call: &mut Call, wanted: &str) -> Outcome<String> {
    let taken: std::collections::HashSet<String> = all_paths(call)?.iter().map(|path| fold(path.id())).collect();
    Ok([wanted.to_owned()]
        .into_iter()
        .chain((1..).map(|number| format!("{wanted}{number}")))
        .find(|id| !taken.contains(&fold(id)))
        .unwrap_or_default())
}

fn create(call: &mut Call) -> Outcome<Value> {
    let info = call.state::<CreateInfo>(1)?.clone();
    let unmakeable = || {
        Raised::Argument.fault(format!("a script cannot make an object of the class {}; a query or a table needs `pputil query save` or `table import`", info.class))
    };
    let structure = class_with_id(info.class).and_then(crate::create::blank);
    let (mut structure, id) =
        (structure.ok_or_else(unmakeable)?, if info.id.is_empty() { generate_id(call, "OBJ")? } else { info.id });
    let path = child_path(folder_of(&info.parent)?.as_ref(), &id)?;
    if all_paths(call)?.contains(&path) {
        return Raised::Plain.raise(format!("{path} already exists"));
    }
    structure.set_label(Label::Name, if same_name(&info.name, &id) { "" } else { &info.name });
    let is_folder = structure.class == Class::Folder;
    let held = Held::new(Some(path.clone()), None, structure);
    if info.is_permanent || is_folder {
        held.get()?.may_edit = true;
        saving::save(call, &held)?;
        held.get()?.may_edit = false;
    }
    call.workspace().folders.extend(is_folder.then_some(path));
    Ok(held.descriptor())
}

fn delete(call: &mut Call) -> Outcome<()> {
    let Some(path) = by_key(call, call.int(1))?.flatten() else {
        return Raised::Plain.raise(format!("there is no object with the key {}", call.int(1)));
    };
    let warnings = call
        .workspace()
        .write(|object| path.holds(&object.path), |transaction| objects::remove_within(transaction, &path))?;
    warnings.into_iter().for_each(|warning| call.workspace().report.warn(warning));
    call.workspace().folders.retain(|folder| !path.holds(folder));
    Ok(())
}

fn find(call: &mut Call) -> Outcome<Value> {
    let (info, repository, mut found) = (call.state::<FindInfo>(1)?.clone(), call.workspace().reader()?, Vec::new());
    let (scope, prepared) =
        (folder_of(&info.scope)?, |text: &str| if info.minds_case { text.to_owned() } else { fold(text) });
    let fits = |text: &str| {
        if info.is_whole && !info.text.is_empty() {
            prepared(text) == prepared(&info.text)
        } else {
            prepared(text).contains(&prepared(&info.text))
        }
    };
    for path in all_paths(call)?
        .into_iter()
        .filter(|path| scope.as_ref().is_none_or(|scope| scope.holds(path) && scope != path))
    {
        let held = Held::read(repository, Some(path))?;
        let copy = held.get()?;
        let is_named = (info.attribute != 1 && fits(copy.structure.label_text(Label::Name).unwrap_or(&copy.id)))
            || (info.attribute != 0 && fits(&copy.id));
        found.extend(
            (is_named && [ANY_CLASS, copy.class_id()].contains(&info.class)).then(|| held.clone().descriptor()),
        );
    }
    fixed(&["IMetabaseObjectDescriptors"], found)
}

/// The only special object is the handler of logons.
const CUSTOM_EVENTS: i32 = 10;

fn special_object(call: &mut Call) -> Outcome<Option<Value>> {
    let repository = call.workspace().reader()?;
    let unit = repository.policy(Policy::BeforeLogon)?.filter(|_| call.int(1) == CUSTOM_EVENTS);
    let path = unit.map(|unit| repository.try_resolve(&format!("/{unit}"))).transpose()?.flatten();
    path.map(|path| descriptor_at(call, Some(path))).transpose()
}

fn set_special_object(call: &mut Call) -> Outcome<()> {
    if call.int(1) != CUSTOM_EVENTS || !call.workspace().may_apply() {
        return Raised::Argument.raise("only MetabaseCustomEvents can be set, and not by a step of an update");
    }
    let (unit, user) = (folder_of(&call.value(2))?.map(|path| format!("/{path}")), call.workspace().user()?);
    call.workspace().write(
        |_| false,
        |transaction| {
            let unit = unit.map(|unit| transaction.find(&unit, &[Class::Unit, Class::Assembly])).transpose()?;
            transaction.put_policy(&user, Policy::BeforeLogon, unit.as_ref().map(|unit| unit.path.as_str())).map(drop)
        },
    )
}

pub const TYPES: &[Entry] = entries! { call;
    "Final Class MetabaseClass" {
        /// The repository that `-r` names. A program that never asks for it needs none.
        "Shared Property Active: IMetabase" => call.workspace().reader().map(|_| metabase())?;
    }
    /// An object's key is this repository's own. A folder also stands for an MDM repository.
    "Interface IMetabase" {
        /// Null where there is none. It looks in every folder, and raises if the id is not unique. A whole path works too.
        "Function ItemById(Id: String): IMetabaseObjectDescriptor" => descriptor(call, 0)?;
        "Function ItemByIdNamespace(Id: String; Container: Integer): IMetabaseObjectDescriptor" => descriptor(call, call.int(2))?;
        "Function Item(Key: Integer): IMetabaseObjectDescriptor" => by_key(call, call.int(1))?.map(|path| descriptor_at(call, path)).transpose()?;
        /// -1 where there is none.
        "Function GetObjectKeyById(Id: String): Integer" =>
            by_id(call, 0)?.map_or(Ok(-1), |path| Held::read(call.workspace().reader()?, Some(path))?.get()?.key())?;
        "Property Root: IMetabaseObjectDescriptor" => descriptor_at(call, None)?;
        "Function CreateCreateInfo: IMetabaseObjectCreateInfo" => Value::native(&["IMetabaseObjectCreateInfo"],
            CreateInfo { class: 0, id: String::new(), name: String::new(), parent: Value::Null, is_permanent: true });
        /// It makes a folder, a dictionary, a series database, a cube, a database, a unit or an assembly.
        "Function CreateObject(Info: IMetabaseObjectCreateInfo): IMetabaseObjectDescriptor" [Writes] => create(call)?;
        /// That id, or the first with a number after it that no folder has.
        "Function GenerateId(Id: String; Container: Integer = 0): String" => generate_id(call, &call.string(1))?;
        /// The sequence's next number.
        "Function GenerateKey: Integer" [Writes] => cells::key(call.workspace().write(|_| false, |transaction| {
            transaction.sequence().and_then(|last| transaction.raise_sequence(last + 1).map(|()| last + 1))
        })?)?;
        /// With all that is in it.
        "Sub DeleteObject(Key: Integer)" [Writes] => delete(call)?;
        "Function CreateFindInfo: IMetabaseObjectFindInfo" => Value::native(&["IMetabaseObjectFindInfo"],
            FindInfo { text: String::new(), attribute: 0, is_whole: true, minds_case: false, class: ANY_CLASS, scope: Value::Null });
        "Function Find(Info: IMetabaseObjectFindInfo): IMetabaseObjectDescriptors" => find(call)?;
        "Function CreateUpdate: IMetabaseUpdate" => updates::new();
        "Function GetCurrentStamp: DateTime" => Moment::of(crate::system::local(jiff::Timestamp::now()))?;
        "Property LogonSession: ILogonSession" => Value::native(&["ILogonSession"], ());
        /// The unit of the policy `before-logon`, or Null.
        "Property SpecialObject(Index: MetabaseSpecialObject): IMetabaseObjectDescriptor" [Writes] =>
            special_object(call)?, set set_special_object(call)?;
    }
    "Enum MetabaseSpecialObject MetabaseCustomEvents = 10" {}
    "Interface IMetabaseObjectCreateInfo" {
        "Property ClassId: Integer" => call.this::<CreateInfo>()?.class, set call.this::<CreateInfo>()?.class = call.int(1);
        "Property Id: String" => call.this::<CreateInfo>()?.id.clone(), set call.this::<CreateInfo>()?.id = call.string(1);
        "Property Name: String" => call.this::<CreateInfo>()?.name.clone(), set call.this::<CreateInfo>()?.name = call.string(1);
        "Property Parent: IMetabaseObjectDescriptor" => call.this::<CreateInfo>()?.parent.clone(), set call.this::<CreateInfo>()?.parent = call.value(1);
        /// True at first. With False, nothing is stored before `Edit` and `Save`.
        "Property Permanent: Boolean" => call.this::<CreateInfo>()?.is_permanent, set call.this::<CreateInfo>()?.is_permanent = call.flag(1);
    }
    "Interface IMetabaseObjectFindInfo" {
        /// An empty one finds all.
        "Property Text: String" => call.this::<FindInfo>()?.text.clone(), set call.this::<FindInfo>()?.text = call.string(1);
        "Property Attribute: FindAttribute" => call.this::<FindInfo>()?.attribute, set call.this::<FindInfo>()?.attribute = call.int(1);
        /// True at first: the whole text must be the same.
        "Property WholeWordsOnly: Boolean" => call.this::<FindInfo>()?.is_whole, set call.this::<FindInfo>()?.is_whole = call.flag(1);
        "Property CaseSensitive: Boolean" => call.this::<FindInfo>()?.minds_case, set call.this::<FindInfo>()?.minds_case = call.flag(1);
        /// -1, as at first, is any.
        "Property ClassId: Integer" => call.this::<FindInfo>()?.class, set call.this::<FindInfo>()?.class = call.int(1);
        "Property Scope: IMetabaseObjectDescriptor" => call.this::<FindInfo>()?.scope.clone(), set call.this::<FindInfo>()?.scope = call.value(1);
    }
    "Enum FindAttribute Name, Ident, NameOrIdent" {}
    /// A rule has the class -1.
    "Enum MetabaseObjectClass KE_CLASS_FOLDER = 0, KE_CLASS_DATABASE = 513, KE_CLASS_TABLE = 769, KE_CLASS_QUERY = 770,
        KE_CLASS_CUSTOMDIM = 1028, KE_CLASS_STDCUBE = 1281, KE_CLASS_CALCCUBE = 1282, KE_CLASS_MODULE = 1537, KE_CLASS_ASSEMBLY = 1539,
        KE_CLASS_RUBRICATOR = 2822, KE_CLASS_METADICTIONARYRDS = 3076, KE_CLASS_PROCEDURE = 3842, KE_CLASS_RDS_DATABASE = 4353,
        KE_CLASS_RDS_DICTIONARY = 4354" {}
    /// A `DateTime` attribute keeps the day, and a `Decimal` one is a real.
    "Enum DbDataType NoData, String, Integer, Float, DateTime, Blob, Boolean, Date, Decimal" {}
};
