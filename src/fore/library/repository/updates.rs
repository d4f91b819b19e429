//! Builds, loads and applies updates.

use std::cell::{Cell, RefCell};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::nodes::{Kind, Shared};
use crate::access::scope::Scope;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::library::system::exception;
use crate::fore::library::world::Use;
use crate::fore::value::fault::{Cause, Class, Outcome};
use crate::fore::value::{Cells, Value};
use crate::store::Repository;
use crate::system::files;
use crate::update::apply::{self, Options};
use crate::update::pefx::Package;
use crate::update::recipe::{Item, Objects, Recipe};
use crate::update::{Node, SqlStep, build};
use crate::write::report::Report;

const BY_KEY: i32 = 1;

#[derive(Clone)]
struct Update {
    root: Shared,
    description: String,
    bound_type: i32,
    /// The file, and the digest that it had.
    loaded: Option<(PathBuf, String)>,
    has_errors: Rc<Cell<bool>>,
}

fn blank() -> Update {
    Update {
        root: Shared::new(Kind::Folder),
        description: String::new(),
        bound_type: 2,
        loaded: None,
        has_errors: Rc::default(),
    }
}

pub fn new() -> Value {
    Value::native(&["IMetabaseUpdate"], blank())
}

fn recipe(update: &Update) -> Outcome<Recipe> {
    let (mut items, mut comments) = (Vec::new(), vec![update.description.clone()]);
    for leaf in update.root.leaves(false) {
        let node = leaf.0.borrow();
        match (node.kind, node.path.clone()) {
            (Kind::Comment | Kind::Folder, _) => comments.push(node.label.clone()),
            (Kind::Sql, _) => items.push(
                Repository::check_syntax(&node.sql)
                    .map(|()| Item::Sql(SqlStep { text: node.sql.clone(), only_for: None }))?,
            ),
            (_, None) => return Class::Plain.raise("a node of the update has no Object"),
            (Kind::Removal, Some(path)) => items.push(Item::Remove(path)),
            (_, Some(path)) => items.push(Item::Objects(Objects {
                name: format!("/{path}"),
                options: node.options,
                since: None,
                renames: Vec::new(),
            })),
        }
    }
    comments.retain(|comment| !comment.is_empty());
    if items.is_empty() {
        return Class::Plain.raise("the update has no nodes");
    }
    Ok(Recipe {
        items,
        comment: (!comments.is_empty()).then(|| comments.join("; ")),
        scope: Scope::default(),
        with_dependencies: false,
    })
}

/// An update names the revisions behind its objects, and the run's own is not one until the run has ended.
fn build_to(call: &mut Call, update: &Update, file: &Path) -> Outcome<()> {
    let (recipe, (repository, open)) = (recipe(update)?, call.workspace().step_aside()?);
    for item in &recipe.items {
        let (Item::Objects(objects), Some(transaction)) = (item, &open) else { continue };
        if let Some(changed) = repository
            .objects_within(&repository.resolve(&objects.name)?)?
            .iter()
            .find(|object| transaction.has_changed(object.key))
        {
            return Class::Plain
                .raise(format!("{} has been changed in this run, so an update of it needs another run", changed.path));
        }
    }
    let remarks = build::build(Some(repository), &recipe, None, file)?.remarks;
    let report = &mut call.workspace().report;
    report.remarks.extend(remarks);
    if update.bound_type == BY_KEY {
        report.warn("BoundType is ByKey, and the update finds its objects by their paths all the same");
    }
    Ok(())
}

fn load(call: &mut Call) -> Outcome<()> {
    let text = call.string(1);
    let file = call.world().file(&text, Use::Reading)?;
    let (package, update) = (Package::open(&file)?, blank());
    for (at, loaded) in package.update.nodes.iter().enumerate() {
        let (kind, path) = match loaded {
            Node::Object(node) => {
                (if node.structure.class.has_rows() { Kind::DataObject } else { Kind::Object }, Some(&node.path))
            }
            Node::Unsupported(node) => (Kind::Object, Some(&node.path)),
            Node::Remove(path) => (Kind::Removal, Some(path)),
            Node::Sql(_) | Node::Fore(_) => (Kind::Sql, None),
        };
        let added = update.root.add(kind);
        let mut node = added.0.borrow_mut();
        (node.path, node.loaded, node.label) =
            (path.cloned(), Some(at), path.map(ToString::to_string).unwrap_or_default());
        match loaded {
            Node::Object(object) => node.options = object.options,
            Node::Sql(step) => node.sql.clone_from(&step.text),
            _ => {}
        }
    }
    *call.this()? = Update {
        description: package.update.comment.unwrap_or_default(),
        loaded: Some((file, package.digest)),
        ..update
    };
    Ok(())
}

/// The loaded update as the script has left it, and whether that is another.
fn reopen(update: &Update, file: &Path, digest: &str) -> Outcome<(Package, bool)> {
    let (mut package, mut nodes) = (Package::open(file)?, Vec::new());
    if package.digest != digest {
        return Class::Io.raise(format!("{} has changed since it was loaded", file.display()));
    }
    for leaf in update.root.leaves(false) {
        let leaf = leaf.0.borrow();
        let mut node = package.update.nodes
            [leaf.loaded.ok_or_else(|| Class::Plain.fault("a node cannot be added to an update that was loaded"))?]
        .clone();
        if let Node::Object(object) = &mut node {
            object.options = leaf.options;
        }
        nodes.push(node);
    }
    let is_edited = package.keep_only(nodes)?;
    Ok((package, is_edited))
}

fn save(call: &mut Call) -> Outcome<()> {
    let (update, text) = (call.handle::<Update>()?, call.string(1));
    let destination = call.world().file(&text, Use::Changing)?;
    let Some((file, digest)) = &update.loaded else { return build_to(call, &update, &destination) };
    let (package, is_edited) = reopen(&update, file, digest)?;
    if is_edited || package.update.comment.unwrap_or_default() != update.description {
        return Class::Plain.raise("an update that was loaded and changed can be applied, and not saved");
    }
    call.workspace().reader()?.refuse_as_output(&destination)?;
    Ok(files::copy_whole(file, &destination)?)
}

/// With `is_kept` False, all is taken back afterwards.
fn deliver(call: &mut Call, update: &Update, is_kept: bool) -> Outcome<()> {
    let folder = tempfile::tempdir().map_err(anyhow::Error::from)?;
    let package = match &update.loaded {
        Some((file, digest)) => reopen(update, file, digest)?.0,
        None => build_to(call, update, &folder.path().join("script.pefx"))
            .and_then(|()| Ok(Package::open(&folder.path().join("script.pefx"))?))?,
    };
    let (options, workspace) = (Options::usual(call.world().step_runner), call.workspace());
    if !workspace.may_apply() {
        return Class::Plain.raise("a step of an update cannot apply another");
    } else if workspace.updates.iter().any(|applied| applied.digest == package.digest) {
        return Ok(());
    }
    let (user, report, trial) = (workspace.user()?, RefCell::new(Report::default()), workspace.begin_nested(false)?);
    let delivered = workspace.write(
        |_| true,
        |transaction| {
            let (report, mut delivered) = (&mut *report.borrow_mut(), None);
            let outcome =
                apply::deliver(transaction, &user, &package, options, report).map(|done| delivered = Some(done));
            report.stop_on(outcome).and_then(|()| report.refuse_if_stopped()).map(|()| delivered)
        },
    );
    let is_kept = is_kept && delivered.is_ok();
    workspace.end_nested(trial, Some(is_kept))?;
    workspace.updates.extend(delivered?.filter(|_| is_kept));
    if is_kept {
        let Report { remarks, skipped, .. } = report.into_inner();
        workspace.report.remarks.extend(remarks);
        workspace.report.skipped.extend(skipped);
    }
    Ok(())
}

/// Gives what the update was stopped by, if a script may catch that.
fn attempt(call: &mut Call, is_kept: bool) -> Outcome<Option<anyhow::Error>> {
    let update = call.handle::<Update>()?;
    let outcome = deliver(call, &update, is_kept);
    update.has_errors.set(outcome.is_err());
    match outcome.map_err(|fault| fault.cause) {
        Ok(()) => Ok(None),
        Err(Cause::Library(_, error)) => Ok(Some(error)),
        Err(other) => Err(other.into()),
    }
}

fn apply(call: &mut Call) -> Outcome<()> {
    let (progress, stop, nodes) = (call.value(1), attempt(call, true)?, call.handle::<Update>()?.root.leaves(false));
    let data = |current: usize, node: Value, error: Value| {
        Value::native(
            &["IMetabaseUpdateProgressData"],
            Cells::from_iter([current.into(), nodes.len().into(), node, error]),
        )
    };
    match stop {
        Some(error) if progress.is_null() => Err(error.into()),
        Some(error) => {
            let mut arguments =
                [data(0, Value::Null, exception::of_message(call, &exception::message_of(&error))?), false.into()];
            call.invoke(&progress, "OnError", &mut arguments)?;
            if matches!(arguments[1], Value::Boolean(true)) { Ok(()) } else { Err(error.into()) }
        }
        None if progress.is_null() => Ok(()),
        None => nodes.iter().enumerate().try_for_each(|(at, node)| {
            call.invoke(&progress, "OnProgress", &mut [data(at + 1, node.value(), Value::Null)]).map(drop)
        }),
    }
}

pub const TYPES: &[Entry] = entries! { call;
    /// The files are pputil's `.pefx`. The platform's older `.pef` is not supported.
    "Interface IMetabaseUpdate" {
        "Property RootFolder: IMetabaseUpdateFolderNode" => call.this::<Update>()?.root.value();
        /// It raises if this run has changed an object in the update. The file is not signed.
        "Sub SaveToFileNF(Path: String)" => save(call)?;
        /// Afterwards a node can be disabled or removed, or take another batch mode.
        "Sub LoadFromFileNF(Path: String)" => load(call)?;
        /// As `update apply`, whole or not at all, and as part of the run's revision. A conflict raises.
        "Sub Apply(Progress: IMetabaseUpdateProgress = Null)" [Writes] => apply(call)?;
        /// As `update plan`, for an administrator only. What would stop the update is a warning, and sets `Log.HasErrors`.
        "Sub Prepare" [Writes] => attempt(call, false)?.map(|stop| call.workspace().report.warn(exception::message_of(&stop)));
        "Sub Clear" => *call.this()? = blank();
        "Property Description: String" => call.this::<Update>()?.description.clone(), set call.this::<Update>()?.description = call.string(1);
        /// Objects are found by their paths. `ByKey` gives a warning.
        "Property BoundType: MetabaseObjectUpdateBoundType" => call.this::<Update>()?.bound_type, set call.this::<Update>()?.bound_type = call.int(1);
        "Property Log: IMetabaseUpdateLog" => Value::native(&["IMetabaseUpdateLog"], call.handle::<Update>()?.has_errors);
    }
    "Interface IMetabaseUpdateLog" {
        /// Whether the last `Prepare` or `Apply` was stopped.
        "Property HasErrors: Boolean" => call.handle::<Rc<Cell<bool>>>()?.get();
    }
    /// Override these in a subclass of `UpdateProgress`. Its own do nothing.
    "Interface IMetabaseUpdateProgress" {
        /// For each node, once all have been applied.
        "Sub OnProgress(Data: IMetabaseUpdateProgressData)" => ();
        /// With `Ignore` the script goes on, and none of the update is applied.
        "Sub OnError(Data: IMetabaseUpdateProgressData; Var Ignore: Boolean)" => ();
    }
    "Class UpdateProgress: Object, IMetabaseUpdateProgress" {}
    "Interface IMetabaseUpdateProgressData" {
        "Property Current: Integer" => call.this::<Cells>()?[0].clone();
        "Property Total: Integer" => call.this::<Cells>()?[1].clone();
        "Property Node: IMetabaseUpdateNode" => call.this::<Cells>()?[2].clone();
        "Property Error: IException" => call.this::<Cells>()?[3].clone();
    }
};
