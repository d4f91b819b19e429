//! One object's entries in the platform's layout, with what was edited here.

use anyhow::{Context, Result, bail, ensure};

use super::bodies::{self};
use super::doubts::{self, Sizes};
use super::objects::{self, Fields};
use super::row_writer::RowWriter;
use super::stream::{Column, Layout, Nesting, Stream};
use super::unloaded::Unloaded;
use crate::input::encoding::decode_document;
use crate::model::descent::Descent;
use crate::model::label::Label;
use crate::model::platform_type::{DATE, DATE_TIME, DECIMAL, LARGE};
use crate::model::settings::Settings;
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::xml::{self, Element};
use crate::store::{Object, Repository};

/// `all` is the repository's objects.
pub fn unload(
    repository: &Repository,
    all: &[Object],
    object: &Object,
    descent: &Descent,
    node: &Element,
    with_rows: bool,
) -> Result<Unloaded> {
    let (mut unloaded, structure) = (Unloaded::default(), &object.structure);
    if matches!(object.class(), Class::Foreign | Class::Assembly) {
        return Ok(unloaded);
    }
    let source =
        decode_document(&repository.entry_bytes(descent.entries.get("xml").context("its XML was not kept")?)?)?;
    let document = xml::parse(&source)?;
    let edited = match &structure.settings {
        Settings::Unit(unit) => {
            unloaded.doubts = doubts::of_unit(repository, unit);
            (bodies::unit(&document)? != *unit).then(|| bodies::with_unit(&source, &document, unit)).transpose()?
        }
        Settings::Query(query) => {
            ensure!(!query.is_procedure, "it is a procedure now");
            unloaded.doubts = doubts::of_query(repository.driver(), all, &query.sql);
            unloaded.left_out.extend((!query.variants.is_empty()).then_some("texts for other drivers"));
            unloaded.left_out.extend((!query.parameters.is_empty()).then_some("parameters' types"));
            (bodies::query(&document)?.sql != query.sql)
                .then(|| bodies::with_query(&source, &document, &query.sql))
                .transpose()?
        }
        _ => {
            let mut fields = objects::fields(object.class(), &document, node.get("PK").unwrap_or_default())?;
            repository.require_table(object)?;
            require_same_attributes(structure, &fields)?;
            unloaded.left_out = left_out(structure, &fields.structure);
            let original =
                (object.class() == Class::Dimension).then(|| objects::elements(&mut fields, &document)).transpose()?;
            let writer =
                RowWriter { repository, object, fields: &fields, sizes: Sizes::of(&fields.structure, &document) };
            match original {
                Some(original) => writer.elements(&original, &source, &document, &mut unloaded)?,
                None if with_rows => {
                    let kept = descent
                        .entries
                        .get("bin")
                        .map(|entry| kept_layout(&repository.entry_bytes(entry)?))
                        .transpose()?;
                    let stream = writer.stream(&kept.unwrap_or_else(|| usual_layout(&fields)), &mut unloaded)?;
                    unloaded.entries.insert("bin", stream);
                    None
                }
                None => None,
            }
        }
    };
    unloaded.entries.extend(edited.map(|text| ("xml", text.into_bytes())));
    Ok(unloaded)
}

fn require_same_attributes(now: &Structure, fields: &Fields) -> Result<()> {
    let original = &fields.structure;
    if let Some(added) = now.attributes.iter().find(|attribute| original.by_id(&attribute.id).is_none()) {
        bail!("the attribute {} was added or renamed here", added.id);
    }
    for (attribute, ty) in original.attributes.iter().zip(&fields.types) {
        let own =
            now.by_id(&attribute.id).with_context(|| format!("the attribute {} was removed here", attribute.id))?;
        let follows_values = matches!(*ty, Some(DATE_TIME | DATE | LARGE | DECIMAL));
        ensure!(
            follows_values || now.attributes[own].ty.name() == attribute.ty.name(),
            "the type of {} was changed here",
            attribute.id
        );
    }
    ensure!(now.settings == original.settings, "its levels were changed here");
    Ok(())
}

fn left_out(now: &Structure, original: &Structure) -> Vec<&'static str> {
    let titles = |structure: &Structure| {
        let mut bare = structure.clone();
        [Label::Name, Label::Description].into_iter().for_each(|label| bare.set_label(label, ""));
        bare.labels
    };
    let differences = [
        (!now.constraints.is_empty(), "constraints"),
        (now.references().next().is_some(), "references"),
        (now.key_ids() != original.key_ids(), "unique key"),
        (titles(now) != titles(original), "attributes' names"),
    ];
    differences.into_iter().filter_map(|(differs, what)| differs.then_some(what)).collect()
}

fn kept_layout(bytes: &[u8]) -> Result<Layout> {
    let mut stream = Stream::open(bytes)?;
    stream.row().map(|_| stream.layout)
}

/// For an object that came with no rows: as the one sample has its streams.
fn usual_layout(Fields { structure, types, .. }: &Fields) -> Layout {
    let column = |(attribute, ty): (&Attribute, &Option<i32>)| {
        let is_key = attribute.role == Some(Role::Key) || structure.unique_key.contains(&attribute.origin);
        Some(Column { name: attribute.id.clone(), ty: (*ty)?, is_key })
    };
    let nesting = (structure.class == Class::Dictionary).then_some(Nesting { first: 0, last: 3, counts_last: true });
    Layout {
        lead: nesting.is_some().into(),
        nesting,
        flag: false,
        columns: structure.attributes.iter().zip(types).filter_map(column).collect(),
    }
}
