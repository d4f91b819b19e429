//! Writes a repository's objects as files and a manifest, and checks that building from those gives the objects back.

mod folder;
mod rows;
mod series;

use crate::model::settings::{External, Settings};
use std::io::Write;
use std::path::Path;

use anyhow::{Result, bail};

use self::folder::{Folder, MANIFEST};
use crate::change::outline::REFERENCE;
use crate::change::{BatchMode, Match};
use crate::compare::{self, Other};
use crate::input::read_xml;
use crate::model::error::failed;
use crate::model::settings::{Query, Rule};
use crate::model::structure::{Attribute, Class, Structure};
use crate::model::text::counted;
use crate::model::xml::Element;
use crate::store::{Object, Repository};
use crate::update::files::Loaded;
use crate::update::manifest::{self, Defaults, outline};
use crate::update::{NodeOptions, Part};

#[derive(Default)]
pub struct Exported {
    pub objects: u64,
    pub files: u64,
    /// What the files do not give back, each with the reason.
    pub losses: Vec<String>,
    pub warnings: Vec<String>,
}

/// Of the objects and folders that are named, or else of all.
pub fn export(repository: &Repository, destination: &Path, names: &[String]) -> Result<Exported> {
    let within = names.iter().map(|name| repository.resolve(name)).collect::<Result<Vec<_>>>()?;
    let mut objects = repository.objects()?;
    if let Some(part) =
        objects.iter().find(|object| object.class() == Class::Metadictionary && within.contains(&object.path))
    {
        bail!(failed(format!("{} is part of a series database, and is exported only with it", part.path)));
    }
    objects.retain(|object| {
        object.class() != Class::Metadictionary
            && (within.is_empty() || within.iter().any(|within| within.holds(&object.path)))
    });
    if objects.is_empty() {
        bail!(failed("the repository has no objects to export"));
    }
    let (mut folder, mut exported) = (Folder::beside(destination)?, Exported::default());
    let mut root = Element::new("Update").with("Format", manifest::FORMAT_VERSION);
    for object in &objects {
        if object.class() == Class::Foreign {
            exported
                .losses
                .push(format!("{} is foreign, and has no files; `pputil update build` carries it", object.path));
            continue;
        }
        let object = repository.as_it_stands(object)?;
        let (mut entries, loss) = match (object.structure.settings.query(), object.structure.settings.rule()) {
            (Some(query), _) => (vec![write_query(&object, query, &mut folder)?], None),
            (_, Some(rule)) => (vec![rule_entry(&object, rule)], None),
            _ if !object.class().is_of_version_1() => (vec![write_settings(&object, &mut folder)?], None),
            _ => write_rows(repository, &object, &mut folder)?,
        };
        add_labels(&mut entries, &object);
        root.children.extend(entries);
        exported
            .losses
            .extend(loss.map(|loss| format!("the files of {} do not give it back as it is: {loss}", object.path)));
    }
    if objects.iter().any(|object| object.structure.descent.is_some()) {
        exported.warnings.push("the files do not say which objects came from the platform: built from them, none goes back in its layout, and no query knows its tables' names".to_owned());
    }
    let document = root.to_document()?;
    folder.write(MANIFEST, |out| Ok(out.write_all(document.as_bytes())?))?;
    exported.warnings.extend(what_is_replaced(&destination.join(MANIFEST), &root)?);
    (exported.objects, exported.files) =
        (objects.iter().filter(|object| object.class() != Class::Foreign).count() as u64, folder.files.len() as u64);
    folder.put_in_place(repository).map(|()| exported)
}

/// Gives the entries, and how reading them back differs from the object.
fn write_rows(repository: &Repository, object: &Object, folder: &mut Folder) -> Result<(Vec<Element>, Option<String>)> {
    let manifest = folder.staged_manifest();
    let (entries, loaded) = if object.class() == Class::SeriesDatabase {
        let entries = series::write(repository, &object.path, folder)?;
        let loaded = load(&entries, object, &manifest);
        (entries, loaded)
    } else {
        let rows::Written { mut entry, structure } = rows::write(repository, object, folder)?;
        let is_same = |loaded: &Loaded| {
            loaded
                .repository
                .object_at(&object.path)
                .ok()
                .flatten()
                .is_some_and(|read| agree(&read.structure, &structure))
        };
        let mut loaded = load(std::slice::from_ref(&entry), object, &manifest);
        if !loaded.as_ref().is_ok_and(is_same) {
            entry.children.retain(|child| !child.is("Type"));
            entry.children.splice(0..0, outline::to_xml(&structure));
            loaded = load(std::slice::from_ref(&entry), object, &manifest);
        }
        (vec![entry], loaded)
    };
    let loss = match loaded {
        Ok(mut loaded) => first_difference(repository, &mut loaded.repository, object)?,
        Err(error) => {
            let stage = manifest.with_file_name("").display().to_string();
            let message = format!("{error:#}").replace(&format!("{}, line 0: ", manifest.display()), "");
            Some(message.replace(&stage, ""))
        }
    };
    Ok((entries, loss))
}

fn add_labels(entries: &mut [Element], object: &Object) {
    let labels =
        object.structure.labels.iter().map(|(id, text)| Element::new("Label").with("Id", id).with("Value", text));
    if let Some(first) = entries.first_mut() {
        first.children.extend(labels);
    }
}

/// Of a unit, an assembly, a database or a cube.
fn write_settings(object: &Object, folder: &mut Folder) -> Result<Element> {
    let mut write = |extension: &str, bytes: &[u8]| {
        let name = folder.name_for(&object.path, "", extension);
        folder.write(&name, |out| Ok(out.write_all(bytes)?)).map(|()| name)
    };
    let class = object.class().to_string();
    let entry = Element::new(&(class[..1].to_uppercase() + &class[1..])).with("Path", &object.path);
    Ok(match &object.structure.settings {
        Settings::Unit(unit) => entry
            .with("File", write("fore", unit.text.as_bytes())?)
            .with_some("References", Some(unit.references.join(",")).filter(|list| !list.is_empty())),
        Settings::External(external) => entry
            .with("File", write("dll", &external.content)?)
            .with_some("Target", Some(external.target).filter(|&target| target != External::DLL)),
        settings => entry.with_flag("ExternalFacts", *settings == Settings::ExternalFacts),
    })
}

fn load(entries: &[Element], object: &Object, manifest: &Path) -> Result<Loaded> {
    let mut entries = entries.to_vec();
    add_labels(&mut entries, object);
    let options =
        NodeOptions { part: Part::DataMetadata, mode: BatchMode::Sync, update_sequence: false, matched: Match::Code };
    let (defaults, mut loaded) = (Defaults { manifest, output: None, options, since: None }, Loaded::new()?);
    entries.iter().try_for_each(|entry| loaded.load(&manifest::file_entry(entry, &defaults)?))?;
    Ok(loaded)
}

/// Origins are each repository's own.
fn agree(read: &Structure, wanted: &Structure) -> bool {
    let plain = |attribute: &Attribute| Attribute { origin: String::new(), refers_to: None, ..attribute.clone() };
    read.attributes.iter().map(plain).eq(wanted.attributes.iter().map(plain))
}

fn first_difference(repository: &Repository, read: &mut Repository, object: &Object) -> Result<Option<String>> {
    let mut first = None;
    let mut count = 0;
    compare::diff(repository, Other::Repository(read), &[format!("/{}", object.path)])?.details.each(|detail| {
        // The rules of a series database have entries of their own, and a reference needs its target beside it.
        let is_own = !detail.element.is_null() || detail.object.print() == object.path.as_str();
        if is_own && !(detail.id.is_null() && detail.attribute.print().starts_with(REFERENCE)) {
            count += 1;
            first.get_or_insert_with(|| detail.conflict_parts("files").join("  "));
        }
        Ok(())
    })?;
    Ok(first.map(|first| format!("{}, such as {first}", counted(count, "difference"))))
}

fn write_query(object: &Object, query: &Query, folder: &mut Folder) -> Result<Element> {
    let mut write = |suffix: &str, sql: &str| {
        let name = folder.name_for(&object.path, suffix, "sql");
        folder.write(&name, |out| Ok(writeln!(out, "{sql}")?)).map(|()| name)
    };
    let mut entry = Element::new("Query")
        .with("Path", &object.path)
        .with("File", write("", &query.sql)?)
        .with_flag("Procedure", query.is_procedure);
    entry.children.extend(
        query.parameters.iter().map(|(name, ty)| Element::new("Param").with("Name", name).with("Is", ty.name())),
    );
    for (driver, sql) in &query.variants {
        let suffix = format!(
            ".{}",
            String::from_iter(driver.chars().filter(char::is_ascii_alphanumeric).take(20)).to_lowercase()
        );
        entry.children.push(Element::new("For").with("Driver", driver).with("File", write(&suffix, sql)?));
    }
    Ok(entry)
}

fn rule_entry(object: &Object, rule: &Rule) -> Element {
    let entry = Element::new("Rule").with("Path", &object.path).with("Kind", rule.kind);
    entry.with_some("Min", rule.min).with_some("Max", rule.max).with_some("Where", rule.condition.as_ref())
}

/// Says what a manifest that is already there has, and the new one lacks.
fn what_is_replaced(path: &Path, new: &Element) -> Result<Option<String>> {
    let Ok(old) = read_xml(path) else { return Ok(None) };
    old.refuse_newer(&path.display().to_string(), manifest::FORMAT_VERSION)?;
    let element = |lost: &Element| format!("<{}> on line {}", lost.name, lost.line);
    let attributes = |old: &Element, new: &Element| {
        let lost = old.attributes.iter().filter(|(name, _)| new.get(name).is_none());
        Vec::from_iter(lost.map(|(name, _)| format!("{name} on line {}", old.line)))
    };
    let mut lost = attributes(&old, new);
    for entry in &old.children {
        match new.children.iter().find(|new| new.is(&entry.name) && new.get("Path") == entry.get("Path")) {
            Some(new) => {
                lost.extend(attributes(entry, new));
                lost.extend(entry.children.iter().filter(|child| new.child(&child.name).is_none()).map(element));
            }
            None => lost.push(element(entry)),
        }
    }
    Ok((!lost.is_empty()).then(|| format!("{} is replaced, and no longer has its {}", path.display(), lost.join(", "))))
}
