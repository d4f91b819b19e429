//! Decides the type and spelling of each column that a file brings.

use std::collections::HashSet;
use std::sync::Arc;

use anyhow::{Result, bail};

use super::report::Report;
use crate::input::regional::Spelling;
use crate::input::survey::Survey;
use crate::input::{Shaping, Table};
use crate::model::error::{failed, usage};
use crate::model::infer::Profile;
use crate::model::structure::{Attribute, Structure};
use crate::model::text::{quoted, shell_word};
use crate::model::value::Type;
use crate::store::{Object, Repository};

/// A `--type COL=TYPE`.
#[derive(Clone)]
pub struct DeclaredType {
    pub column: String,
    pub ty: Type,
}

impl std::str::FromStr for DeclaredType {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let (column, ty) = text.rsplit_once('=').ok_or_else(|| usage("write it as COLUMN=TYPE"))?;
        Ok(Self { column: column.to_owned(), ty: Type::from_name(ty)? })
    }
}

/// Sets `attribute`'s type so that it holds the surveyed values, and those of `stored`. Gives the values' spelling.
pub fn settle(
    repository: &Repository,
    stored: Option<&Object>,
    attribute: &mut Attribute,
    survey: &Survey,
    report: &mut Report,
) -> Result<Spelling> {
    let known = stored.and_then(|object| Some((object, object.structure.position(&attribute.origin)?)));
    let expected = (attribute.declared || known.is_some()).then_some(attribute.ty);
    let reading = survey.reading(expected);
    let (column, as_text) = (quoted(attribute.header()), shell_word(&format!("{}=text", attribute.header())));
    if let Some((value, option)) = &reading.doubt {
        let doubt = format!("in column {column}, {} can be read in two ways", quoted(value));
        if expected.is_some() {
            bail!(failed(doubt).hint(format!("say which with {option}")));
        }
        report
            .warn(format!("{doubt}, so it stays text; {option} settles it, or --type {as_text} says that it is text"));
    }
    survey.caution().inspect(|caution| report.warn(format!("in column {column}, {caution}")));
    if let Some(value) = survey.possible_list(&reading).filter(|_| expected.is_none()) {
        report.warn(format!(
            "in column {column}, {} was read as one number; if it is a list, give --type {as_text}",
            quoted(value)
        ));
    } else if let Some(spelling) = reading.spelling.describe() {
        report.notice(format!("column {column} has {spelling}"));
    }
    match known {
        Some((object, at)) if attribute.declared => refuse_misfits(repository, object, at, attribute.ty)?,
        Some(_) if survey.is_typed() && attribute.ty.is_real() && reading.profile.fits(Type::Real) => {}
        Some((object, at)) => attribute.ty = widened(repository, object, at, reading.profile)?,
        None if attribute.declared => {}
        None => attribute.ty = reading.profile.narrowest(),
    }
    let has_become_text = attribute.ty == Type::Text && expected != Some(Type::Text) && reading.doubt.is_none();
    if let Some((value, options)) = survey.near_miss.advice(attribute.header()).filter(|_| has_become_text) {
        report.warn(format!(
            "column {column} has numbers, and is kept as text because of {}; {options} makes it numbers",
            quoted(value)
        ));
    }
    let was_integer = known.filter(|(object, at)| object.structure.attributes[*at].ty == Type::Integer);
    let is_exact = known
        .is_some_and(|(object, at)| repository.long_number_attributes(object).is_ok_and(|exact| exact.contains(&at)));
    if attribute.ty.is_real() && !is_exact {
        survey.too_long.iter().for_each(|number| report.warn(rounding(&format!("in column {column}, {number}"))));
        if was_integer.map_or(Ok(false), |(object, at)| repository.has_long_integer(object, at))? {
            report.warn(rounding(&format!("a stored integer of {}", attribute.id)));
        }
    }
    Ok(reading.spelling)
}

/// How a workbook's formats shape the codes of these attributes. Stored codes are only read where that can matter.
pub fn code_shaping(
    repository: &Repository,
    table: &Table,
    stored: Option<&Object>,
    columns: &[usize],
) -> Result<Shaping> {
    let mut codes = HashSet::new();
    if let Some(object) = stored.filter(|_| table.has_formats) {
        repository.scan(object)?.each_row(|_, row| {
            codes.extend(columns.iter().map(|&at| row.cell(at).print().into_owned()));
            Ok(())
        })?;
    } else if let Some(object) = stored {
        for &at in columns.iter().filter(|&&at| object.structure.attributes[at].ty == Type::Text) {
            codes.extend(repository.texts_like_errors(object, at)?);
        }
    }
    Ok(Shaping::Always(Arc::new(codes)))
}

/// Formats shape the columns that are known to be text, and none that are known to be numbers.
pub fn shape_known(table: &mut Table, structure: &Structure, types: &[DeclaredType]) {
    table.follow_spellings(&Vec::from_iter(structure.attributes.iter().map(Attribute::header)));
    let known = structure
        .attributes
        .iter()
        .filter(|attribute| attribute.column.is_some())
        .map(|attribute| (attribute.header(), attribute.ty));
    for (header, ty) in known.chain(types.iter().map(|declared| (declared.column.as_str(), declared.ty))) {
        if let Some(column) = table.position(header) {
            table.shape(column, if ty == Type::Text { Shaping::Always(Arc::default()) } else { Shaping::Never });
        }
    }
}

/// The warning for a number that was asked to be a real.
pub fn rounding(number: &str) -> String {
    format!("{number} has more digits than a real keeps, and is rounded")
}

/// The attribute's type, or a wider one in which both its stored values and the new ones print as they were written.
pub fn widened(repository: &Repository, object: &Object, column: usize, mut new_values: Profile) -> Result<Type> {
    let present = object.structure.attributes[column].ty;
    if new_values.fits(present) {
        return Ok(present);
    }
    if !new_values.is_text() {
        repository.scan(object)?.each_row(|_, row| {
            new_values.observe(&present.print(&row.cell(column)));
            Ok(())
        })?;
    }
    Ok(match new_values.narrowest() {
        joint if joint.is_real() && present.is_real() => joint,
        Type::Integer if present.is_real() => Type::Real,
        joint => present.wider(joint),
    })
}

pub fn refuse_misfits(repository: &Repository, object: &Object, column: usize, ty: Type) -> Result<()> {
    let attribute = &object.structure.attributes[column];
    if attribute.ty == ty || (attribute.ty == Type::Integer && ty.is_real()) {
        return Ok(());
    }
    repository.scan(object)?.each_row(|_, row| {
        if !ty.admits(&ty.convert(row.cell(column), attribute.ty)) {
            let (element, value) = (object.structure.label(row), row.cell(column).describe());
            bail!("{} cannot become {}: element {element} holds {value}", attribute.id, ty.name());
        }
        Ok(())
    })
}
