//! `GetRdsElements`: a dictionary's elements, depth first.

use anyhow::{Result, bail, ensure};
use serde_json::{Value as Json, json};

use super::Operation;
use super::moniker::Moniker;
use super::objects::bit;
use super::wire::Wire;
use crate::dictionary::tree::{self, Node, Reach};
use crate::dictionary::versions::date_for;
use crate::model::id_set::IdSet;
use crate::model::row::Row;
use crate::model::structure::{Role, Structure};
use crate::serve::argument::{flag, is_given, items, limit, number, text};
use crate::serve::body::{Reply, write_unless_failed};
use crate::serve::error::Refusal;
use crate::serve::{Call, Server};
use crate::store::pages::Level;
use crate::store::select::Selection;
use crate::store::{Object, Repository};

/// The platform's key of the root, which is no element.
const ROOT: i64 = 4_294_967_294;
const LEVEL_PAGE: u64 = 5000;

/// What `pattern` asks for of each element.
struct Pattern<'o> {
    object: &'o Object,
    columns: Vec<usize>,
    has_history: bool,
}

fn columns(structure: &Structure, list: &str) -> Result<Vec<usize>, Refusal> {
    let names = list.split([';', ',']).map(str::trim).filter(|name| !name.is_empty());
    let unknown = || Refusal::bad("pattern.attributes is *, or ids of attributes that GetRds gives");
    if list.trim() == "*" {
        Ok((0..structure.width()).collect())
    } else {
        names.map(|name| structure.by_id(name).ok_or_else(unknown)).collect()
    }
}

impl Pattern<'_> {
    fn cell(&self, row: Row, role: Role) -> String {
        self.object.structure.role(role).map(|at| row.cell(at).print().into_owned()).unwrap_or_default()
    }

    /// What an element and each of its versions have.
    fn values(&self, row: Row) -> Json {
        let structure = &self.object.structure;
        let name =
            Some(self.cell(row, Role::Name)).filter(|name| !name.is_empty()).unwrap_or_else(|| structure.label(row));
        let value = |&at: &usize| if row.cell(at).is_null() { json!("") } else { json!({"@v": row.cell(at).print()}) };
        match self.columns.is_empty() {
            true => json!({"n": name}),
            false => json!({"n": name, "ea": {"it": self.columns.iter().map(value).collect::<Json>()}}),
        }
    }

    fn element(&self, repository: &Repository, row: Row, level: usize, has_children: bool) -> Result<Json> {
        let (mut element, number) = (self.values(row), |role| self.object.structure.integer(row, role));
        let key = number(Role::Key).unwrap_or_default();
        let parent = number(Role::Parent).unwrap_or(ROOT);
        for (name, value) in [("k", key.to_string()), ("p", parent.to_string()), ("@l", level.to_string())] {
            element[name] = value.into();
        }
        element["@hc"] = bit(has_children).into();
        if self.has_history {
            let version = |row: Row| {
                let mut version = self.values(row);
                (version["inDate"], version["outDate"]) =
                    (self.cell(row, Role::InDate).into(), self.cell(row, Role::OutDate).into());
                version
            };
            let versions = repository.versions_of(self.object, key)?;
            element["hist"] = json!({"it": versions.iter().map(|(_, row)| version(row.row())).collect::<Json>()});
        }
        Ok(element)
    }
}

/// 1 at the top, and 0 for the root.
fn level_of(repository: &Repository, object: &Object, key: Option<i64>) -> Result<usize> {
    let (mut lookup, mut seen, mut next, mut level) = (repository.lookup(object)?, IdSet::default(), key, 0);
    while let Some(row) = next.filter(|&key| seen.insert(key)).map(|key| lookup.row(key)).transpose()?.flatten() {
        (next, level) = (object.structure.integer(row.row(), Role::Parent), level + 1);
    }
    ensure!(key.is_none() || level > 0, Refusal::not_found("parent.key is no element's key"));
    Ok(level)
}

pub fn write(server: &Server, repository: &Repository, call: &Call, wire: Wire, reply: &mut Reply) -> Result<()> {
    let (moniker, given) = (Moniker::of(server, repository, call, &call.argument["tRds"])?, &call.argument["tArg"]);
    let (object, levels) = (moniker.opened(server, repository)?, limit(&given["filter"]["levels"], "levels", 1)?);
    let parent = number(&given["parent"]["key"], "parent.key")?.filter(|key| ![ROOT, -2].contains(key));
    let is_misshapen = |name: &&str| is_given(&given[*name]) && !given[*name].is_object();
    if let Some(name) = ["parent", "filter", "range", "pattern"].into_iter().find(is_misshapen) {
        bail!(Refusal::bad(format!("tArg.{name} holds fields, and is no value itself")));
    }
    ensure!(
        number(&given["range"]["start"], "range.start")?.is_none_or(|start| start >= 0),
        Refusal::bad("range.start counts from 0")
    );
    let includes_parent = flag(&given["filter"]["includeRoot"]) && parent.is_some();
    let (mut skipped, mut left) =
        (limit(&given["range"]["start"], "range.start", 0)?, limit(&given["range"]["count"], "range.count", u64::MAX)?);
    let is_one_level = levels == 1 && !includes_parent && object.structure.role(Role::Parent).is_some();
    let _turn = (!is_one_level).then(|| server.surveys.wait_here()).transpose()?;
    let object =
        if is_one_level { server.with_levels(repository, object)? } else { repository.present_object(object.key)? };
    let (above, as_of) = (level_of(repository, &object, parent)?, date_for(&object, None)?);
    let columns =
        columns(&object.structure, &Vec::from_iter(items(&given["pattern"]["attributes"]).iter().map(text)).join(";"))?;
    let pattern =
        Pattern { object: &object, columns, has_history: flag(&given["pattern"]["getHistory"]) && as_of.is_some() };
    let fill = |put: &mut dyn FnMut(&Json) -> Result<()>| {
        if !is_one_level {
            let reach = Reach { under: parent, includes_top: includes_parent, levels, skipped };
            let selection = Selection { as_of, limit: Some(left), ..Selection::default() };
            return tree::walk(repository, &object, &selection, reach, |Node { depth, has_children, row, .. }| {
                put(&pattern.element(repository, row, above + depth + usize::from(!includes_parent), has_children)?)
            });
        }
        loop {
            let most = left.min(LEVEL_PAGE);
            let page =
                repository.children(&object, Level { parent, as_of, skipped: skipped.min(i64::MAX as u64), most })?;
            page.iter().try_for_each(|child| {
                put(&pattern.element(repository, child.row.row(), above + 1, child.has_children)?)
            })?;
            (skipped, left) = (skipped.saturating_add(most), left - most);
            if (page.len() as u64) < most || left == 0 {
                return Ok(());
            }
        }
    };
    reply.headers = wire.headers();
    let id = json!({"id": moniker.whole});
    write_unless_failed(reply, |out| wire.write_list(out, Operation::GetRdsElements, &id, ["els", "e"], fill))
}
