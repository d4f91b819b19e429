//! `GetObjects`, `OpenRds`, `GetRds` and `CloseRds`.

use std::collections::HashMap;

use anyhow::Result;
use serde_json::{Value as Json, json};

use super::moniker::Moniker;
use crate::model::Named;
use crate::model::label::Label;
use crate::model::path::ObjectPath;
use crate::model::platform_type;
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::text::fold;
use crate::serve::argument::{flag, items, limit, number, text};
use crate::serve::error::Refusal;
use crate::serve::{Answer, Call, Server};
use crate::store::numbering::{class_id, folder_key};
use crate::store::{Object, Repository};

pub fn bit(flag: bool) -> &'static str {
    if flag { "1" } else { "0" }
}

/// The objects by folded path. What is not among them is a folder.
struct Catalogue(HashMap<String, Object>);

impl Catalogue {
    fn read(repository: &Repository) -> Result<Self> {
        Ok(Self(repository.objects()?.into_iter().map(|object| (object.path.folded().to_owned(), object)).collect()))
    }

    fn structure(&self, path: &ObjectPath) -> Option<&Structure> {
        self.0.get(path.folded()).map(|object| &object.structure)
    }

    fn key(&self, path: Option<&ObjectPath>) -> i64 {
        path.and_then(|path| self.0.get(path.folded())).map_or_else(|| folder_key(path).into(), |object| object.key)
    }

    fn name<'c>(&'c self, path: &'c ObjectPath) -> &'c str {
        self.structure(path).and_then(|structure| structure.label_text(Label::Name)).unwrap_or(path.id())
    }

    fn class(&self, path: &ObjectPath) -> i64 {
        self.structure(path).map_or(0, class_id).into()
    }

    /// `kind` is pputil's own name for the class.
    fn descriptor(&self, path: &ObjectPath) -> Json {
        json!({
            "i": path.id(), "n": self.name(path), "k": self.key(Some(path)).to_string(), "c": self.class(path).to_string(),
            "p": self.key(path.parent().as_ref()).to_string(),
            "kind": self.structure(path).map_or(Class::Folder, |structure| structure.class).name(),
        })
    }
}

/// Whether an id and a name are what `findInfo` asks for.
fn finder(info: &Json) -> Result<impl Fn(&str, &str) -> bool, Refusal> {
    let (minds_case, is_whole) = (flag(&info["caseSensitive"]), flag(&info["wholeWordsOnly"]));
    let prepared = move |text: &str| if minds_case { text.to_owned() } else { fold(text) };
    let (is_active, wanted) = (flag(&info["active"]), prepared(&text(&info["text"])));
    let (by_id, by_name) = match text(&info["attribute"]).as_str() {
        "Ident" => (true, false),
        "Name" => (false, true),
        "NameOrIdent" | "" => (true, true),
        _ => return Err(Refusal::bad("findInfo.attribute is Ident, Name or NameOrIdent")),
    };
    let fits = move |text: &str| if is_whole { prepared(text) == wanted } else { prepared(text).contains(&wanted) };
    Ok(move |id: &str, name: &str| !is_active || (by_id && fits(id)) || (by_name && fits(name)))
}

pub fn list(server: &Server, repository: &Repository, call: &Call) -> Result<Answer> {
    let (moniker, filter) =
        (Moniker::of(server, repository, call, &call.argument["tParent"])?, &call.argument["tFilter"]);
    repository.hold_snapshot()?;
    let (key, catalogue, paths) = (moniker.key()?, Catalogue::read(repository)?, repository.paths()?);
    let parent = (key != 0).then(|| paths.iter().find(|path| catalogue.key(Some(path)) == key));
    let parent =
        parent.map(|found| found.ok_or_else(|| Refusal::not_found("there is no object with that key"))).transpose()?;
    let (levels, most) = (limit(&filter["levels"], "levels", 1)?, limit(&filter["limit"], "limit", u64::MAX)?);
    let class = |item: &Json| number(if item.is_object() { &item["k"] } else { item }, "a class");
    let classes = items(&filter["classes"]["it"]).iter().map(class).collect::<Result<Vec<_>, _>>()?;
    let (is_found, depth) = (finder(&filter["findInfo"])?, |path: &ObjectPath| path.as_str().split('/').count() as u64);
    let first = u64::from(!flag(&filter["includeRoot"]));
    let is_wanted = |path: &&ObjectPath| {
        parent.is_none_or(|parent| parent.holds(path))
            && (first..=levels).contains(&(depth(path) - parent.map_or(0, depth)))
            && (classes.is_empty() || classes.contains(&Some(catalogue.class(path))))
            && is_found(path.id(), catalogue.name(path))
    };
    let found = paths.iter().filter(is_wanted).take(most.try_into().unwrap_or(usize::MAX));
    let descriptors: Json = found.map(|path| catalogue.descriptor(path)).collect();
    Ok(json!({"id": {"id": moniker.whole}, "objects": {"its": {"d": descriptors}}}).into())
}

/// `openForEdit` changes nothing, since no operation edits.
pub fn open(server: &Server, repository: &Repository, call: &Call) -> Result<Answer> {
    let moniker = Moniker::of(server, repository, call, &call.argument["tOb"])?;
    let object = repository.object_by_key(moniker.key()?)?.filter(|object| object.class().has_rows());
    let object = object.ok_or_else(|| Refusal::not_found("there is no dictionary with that key"))?;
    Ok(json!({"id": {"id": moniker.open(server, repository, &object)?}}).into())
}

pub fn close(server: &Server, repository: &Repository, call: &Call) -> Result<Answer> {
    Moniker::of(server, repository, call, &call.argument["tRds"])?.close(server, repository).map(|()| json!("1").into())
}

pub fn describe(server: &Server, repository: &Repository, call: &Call) -> Result<Answer> {
    let moniker = Moniker::of(server, repository, call, &call.argument["tRds"])?;
    let object = repository.as_it_stands(&moniker.opened(server, repository)?)?;
    let structure = &object.structure;
    let describe = |(at, attribute): (usize, &Attribute)| {
        let name = structure.label_text(Label::NameOf(&attribute.id)).unwrap_or(attribute.header());
        let is_needed = attribute.required || attribute.role == Some(Role::Key) || structure.unique_columns() == [at];
        json!({"k": (at + 1).to_string(), "id": attribute.id, "n": name, "dt": platform_type::of(attribute.ty).to_string(), "nullable": bit(!is_needed)})
    };
    let attributes: Json = structure.attributes.iter().enumerate().map(describe).collect();
    let descriptor = Catalogue::read(repository)?.descriptor(&object.path);
    let meta = json!({"obInst": {"obDesc": descriptor}, "attrs": {"its": {"it": attributes}}});
    Ok(json!({"id": {"id": moniker.whole}, "meta": meta}).into())
}
