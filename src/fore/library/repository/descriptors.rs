//! An object's descriptor, and the objects that are only text or bytes.

use super::copy::{Held, all_paths, change, child_path, descriptor_at, held, with};
use super::{datasets, elements, saving, sql};
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::fixed;
use crate::fore::library::world::Use;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class as Raised, Outcome};
use crate::fore::value::time::Moment;
use crate::model::label::Label;
use crate::model::limits::ASSEMBLY_BYTES;
use crate::model::path::ObjectPath;
use crate::model::settings::{External, Settings, Unit};
use crate::model::sql_text;
use crate::model::structure::Class;
use crate::query;
use crate::system::files;

/// As it is stored now, or as it was made if it has not been saved.
fn fresh(call: &mut Call, may_edit: bool) -> Outcome<Held> {
    let (held, repository) = (held(call)?, call.workspace().reader()?);
    let copy = held.get()?;
    let stored = match &copy.stored {
        Some(object) => Some(call.workspace().present(object.key)?),
        None => copy.path.as_ref().map(|path| repository.object_at(path)).transpose()?.flatten(),
    };
    let fresh = match stored {
        Some(object) => Held::new(Some(object.path.clone()), Some(object.clone()), object.structure),
        None => Held::new(copy.path.clone(), None, copy.structure.clone()),
    };
    fresh.get()?.may_edit = may_edit;
    Ok(fresh)
}

fn open(call: &mut Call, values: impl FnOnce(&Value) -> Outcome<Value>) -> Outcome<Value> {
    let held = fresh(call, false)?;
    let structure = held.get()?.structure.clone();
    let class = structure.class;
    let query = if class == Class::Query { query::runnable(call.workspace().reader()?, &structure)? } else { None };
    Ok(match (class, query) {
        (_, Some(query)) => {
            let given = values(&sql::parameters(call, &query)?)?;
            datasets::of_query(call, query, &given)?
        }
        (Class::Dictionary | Class::Dimension, _) => elements::instance(held.object_key()?),
        (Class::Table, _) => datasets::of_table(call, held.object_key()?)?,
        (Class::Database, _) => Value::native(&["IDatabaseInstance"], ()),
        (Class::SeriesDatabase, _) => Value::native(&["IRubricatorInstance"], held),
        (Class::Metadictionary, _) => Value::native(&["IMetaDictionaryInstance"], held),
        (Class::Folder, _) => Raised::Plain.raise("a folder has no data to open; Children gives what is in it")?,
        _ => Raised::Plain.raise(format!("a {class} has no data to open; Bind gives its structure"))?,
    })
}

fn list(call: &mut Call, paths: impl IntoIterator<Item = ObjectPath>) -> Outcome<Value> {
    fixed(
        &["IMetabaseObjectDescriptors"],
        paths.into_iter().map(|path| descriptor_at(call, Some(path))).collect::<Outcome<Vec<_>>>()?,
    )
}

fn dependencies(call: &mut Call) -> Outcome<Value> {
    let (structure, repository) = (with(call, |copy| copy.structure.clone())?, call.workspace().reader()?);
    let mut paths = Vec::from_iter(structure.references().map(|reference| reference.1.clone()));
    match &structure.settings {
        Settings::Unit(unit) => {
            paths.extend(unit.references.iter().filter_map(|id| repository.code_named(id).ok().flatten()))
        }
        Settings::Query(query) => {
            let names = Vec::from_iter(sql_text::names(repository.driver(), query.text(repository.driver())));
            let named = repository.objects()?.into_iter().filter(|object| {
                object.class().has_rows() && names.iter().any(|name| name.eq_ignore_ascii_case(object.sql_name()))
            });
            paths.extend(named.map(|object| object.path));
        }
        _ => {}
    }
    list(call, paths)
}

fn timestamp(call: &mut Call) -> Outcome<Moment> {
    let (repository, path) = (call.workspace().settled()?, with(call, |copy| copy.path.clone())?);
    Moment::of(crate::system::local(repository.last_changed(path.as_ref())?.unwrap_or_else(jiff::Timestamp::now)))
}

fn move_to(call: &mut Call) -> Outcome<()> {
    let (held, folder) = (held(call)?, call.state::<Held>(1)?.get()?.path.clone());
    let new = child_path(folder.as_ref(), &held.get()?.id)?;
    saving::relocate(call, &held, new)
}

fn external<T>(call: &Call, work: impl FnOnce(&mut External) -> T) -> Outcome<T> {
    let done = change(call, |copy| {
        if let Settings::External(external) = &mut copy.structure.settings { Some(work(external)) } else { None }
    })?;
    done.ok_or_else(|| Raised::Plain.fault("that is only for an assembly with IsExternal"))
}

fn set_external(call: &Call, is_external: bool) -> Outcome<()> {
    change(call, |copy| match (&copy.structure.settings, is_external) {
        (Settings::External(_), true) => {}
        (_, true) => copy.structure.settings = Settings::External(External::of(Vec::new())),
        (_, false) => copy.structure.settings = Settings::None,
    })
}

pub const TYPES: &[Entry] = entries! { call;
    /// What is set counts only after `Edit`, and is lost without `Save`.
    "Interface IMetabaseObjectDescriptor" {
        /// -1 until the object is saved.
        "Property Key: Integer" => with(call, |copy| copy.key())??;
        /// The last part of its path. Another one renames it.
        "Property Id: String" => with(call, |copy| copy.id.clone())?, set change(call, |copy| copy.id = call.string(1))?;
        /// The id, unless it has been given one.
        "Property Name: String" => with(call, |copy| copy.structure.label_text(Label::Name).unwrap_or(&copy.id).to_owned())?,
            set change(call, |copy| copy.structure.set_label(Label::Name, &call.string(1)))?;
        "Property Description: String" => with(call, |copy| copy.structure.label_text(Label::Description).unwrap_or_default().to_owned())?,
            set change(call, |copy| copy.structure.set_label(Label::Description, &call.string(1)))?;
        "Property ClassId: Integer" => with(call, |copy| copy.class_id())?;
        /// Null for the root folder.
        "Property Parent: IMetabaseObjectDescriptor" => with(call, |copy| copy.path.clone())?.map(|path| descriptor_at(call, path.parent())).transpose()?;
        "Property Children: IMetabaseObjectDescriptors" => {
            let (own, paths) = (with(call, |copy| copy.path.clone())?, all_paths(call)?);
            list(call, paths.into_iter().filter(|path| path.parent() == own))?
        };
        /// Of the last revision that changed it or anything in it.
        "Property Timestamp: DateTime" => timestamp(call)?;
        /// A query's. Other objects have none.
        "Property Params: IMetabaseObjectParams" => sql::parameters(call, &with(call, |copy| copy.structure.settings.query().cloned())?.unwrap_or_default())?;
        /// What it refers to: by references, as a unit, or by name in a query.
        "Function Dependencies(FromSource: Boolean): IMetabaseObjectDescriptors" => dependencies(call)?;
        /// It needs no `Edit`.
        "Sub MoveTo(Folder: IMetabaseObjectDescriptor)" [Writes] => move_to(call)?;
        /// Its structure, to read.
        "Function Bind: IMetabaseObject" => fresh(call, false)?.bound()?;
        "Function Edit: IMetabaseObject" [Writes] => fresh(call, true)?.bound()?;
        /// Its data.
        "Function Open(Values: IMetabaseObjectParamValues): IMetabaseObjectInstance" => {
            let given = call.value(1);
            open(call, |parameters| if given.is_null() { sql::empty_values(parameters) } else { Ok(given) })?
        };
        /// The value is for the first parameter.
        "Function OpenWithParam(Value: Variant): IMetabaseObjectInstance" => {
            let given = call.value(1);
            open(call, |parameters| sql::with_first(parameters, given))?
        };
        "Function EditDescriptor: IMetabaseObjectDescriptor" [Writes] => fresh(call, true)?.descriptor();
        "Sub SaveDescriptor" [Writes] => saving::save(call, &held(call)?)?;
    }
    "Interface IMetabaseObjectDescriptors" + (list!("IMetabaseObjectDescriptor")) {}
    "Interface IMetabaseObject: IMetabaseObjectDescriptor" {
        "Sub Save" [Writes] => saving::save(call, &held(call)?)?;
    }
    /// Cast it to what its class gives.
    "Interface IMetabaseObjectInstance" {}
    /// A unit.
    "Interface IModule" {
        "Property Text: String" => with(call, |copy| copy.structure.settings.unit().map(|unit| unit.text.clone()))?.unwrap_or_default(),
            set change(call, |copy| {
                let references = copy.structure.settings.unit().map(|unit| unit.references.clone()).unwrap_or_default();
                copy.structure.settings = Settings::Unit(Unit { text: Unit::decode(&call.string(1)), references })
            })?;
    }
    /// An assembly. An external one is kept and promoted, and never run.
    "Interface IForeNETAssembly" {
        "Property IsExternal: Boolean" => with(call, |copy| matches!(copy.structure.settings, Settings::External(_)))?, set set_external(call, call.flag(1))?;
        "Sub LoadExternal(Path: String)" => {
            let text = call.string(1);
            let bytes = files::read(&call.world().file(&text, Use::Reading)?, ASSEMBLY_BYTES)?;
            external(call, |external| external.content = bytes)?
        };
        /// 1, as at first, is a DLL.
        "Property AssemblyTarget: Integer" => with(call, |copy| if let Settings::External(own) = &copy.structure.settings { own.target } else { External::DLL })?,
            set external(call, |external| external.target = call.int(1))?;
    }
};
