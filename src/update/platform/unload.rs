//! One object's entries in the platform's layout, with what was edited here.

use std::collections::{BTreeMap, HashMap};

use anyhow::{Context, Result, bail, ensure};

use super::bodies::{self, BODY};
use super::doubts::{self, Sizes};
use super::objects::{self, DATE, DATE_TIME, DECIMAL, Fields, LARGE, Rows};
use super::stream::{self, Column, Encoder, Layout, Nesting, Stream};
use crate::input::encoding::decode_document;
use crate::model::descent::Descent;
use crate::model::label::Label;
use crate::model::limits::{self, NESTING, PLATFORM_ROWS_BYTES};
use crate::model::row::{Row, RowBuf};
use crate::model::settings::Settings;
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::value::Value;
use crate::model::xml::{self, Element};
use crate::store::{Object, Repository};

#[derive(Default)]
pub struct Unloaded {
    /// By extension: the entries that are not the kept ones.
    pub entries: BTreeMap<&'static str, Vec<u8>>,
    pub rows: u64,
    /// What the object has here, and the layout has no place for.
    pub left_out: Vec<&'static str>,
    /// What is written, and may not work in the platform.
    pub doubts: Vec<String>,
}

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

/// A value as the platform has it.
enum Cell<'v> {
    Null,
    Boolean(bool),
    Integer(i32),
    Double(f64),
    Date(f64),
    Text(&'v str),
    Bytes(&'v [u8]),
}

fn cell<'v>(value: &'v Value, ty: i32) -> Option<Cell<'v>> {
    Some(match (value, ty) {
        (Value::Null, _) => Cell::Null,
        (&Value::Integer(flag @ 0..=1), 6) => Cell::Boolean(flag == 1),
        (&Value::Integer(number), 2) => Cell::Integer(number.try_into().ok()?),
        (Value::Integer(_) | Value::Real(_), 3 | DECIMAL) => {
            Cell::Double(value.real().filter(|number| number.is_finite())?)
        }
        (Value::Text(_), DATE_TIME | DATE) => Cell::Date(stream::days(value.text()?)?),
        (Value::Text(_), 1 | LARGE | DECIMAL) => Cell::Text(value.text()?),
        (Value::Blob(bytes), LARGE) => Cell::Bytes(bytes),
        _ => return None,
    })
}

struct RowWriter<'a> {
    repository: &'a Repository,
    object: &'a Object,
    /// As the platform has them.
    fields: &'a Fields,
    sizes: Sizes,
}

impl RowWriter<'_> {
    /// Visits the rows with their cells in the platform's attributes. No value may be outside `written`.
    fn each_row(
        &self,
        written: &[usize],
        unloaded: &mut Unloaded,
        mut visit: impl FnMut(i64, Row) -> Result<()>,
    ) -> Result<()> {
        let (now, original) = (&self.object.structure, &self.fields.structure);
        let places = original.attributes.iter().map(|attribute| now.find(&attribute.id)).collect::<Result<Vec<_>>>()?;
        let is_unwritten = |at: &usize| {
            !written.contains(at) && !matches!(original.attributes[*at].role, Some(Role::Key | Role::Order))
        };
        let unwritten = Vec::from_iter((0..original.width()).filter(is_unwritten));
        let mut order = original.role(Role::Order).filter(|at| !written.contains(at));
        let mut sizes = self.sizes.clone();
        self.repository.scan(self.object)?.each_row(|id, row| {
            let cells = Vec::from_iter(row.cells());
            let row = RowBuf::from_iter(places.iter().map(|&at| cells[at].clone()));
            if let Some(&at) = unwritten.iter().find(|&&at| !row.row().cell(at).is_null()) {
                bail!(
                    "row {} has a {}, which the platform's object does not have",
                    original.label(row.row()),
                    original.attributes[at].id
                );
            }
            if order.take_if(|at| !row.row().cell(*at).is_null()).is_some() {
                unloaded.left_out.push("order");
            }
            unloaded.doubts.extend(sizes.newly_passed(original, row.row()));
            unloaded.rows += 1;
            visit(id, row.row())
        })
    }

    fn cell<'v>(&self, row: Row, at: usize, value: &'v Value, ty: i32) -> Result<Cell<'v>> {
        let structure = &self.fields.structure;
        let field = self.fields.types[at].unwrap_or(ty);
        cell(value, ty).or_else(|| cell(value, field)).with_context(|| {
            format!(
                "{} of row {} is {}, which the platform's field cannot hold",
                structure.attributes[at].id,
                structure.label(row),
                value.describe()
            )
        })
    }

    fn stream(&self, layout: &Layout, unloaded: &mut Unloaded) -> Result<Vec<u8>> {
        let (columns, mut out) = (objects::columns(&self.fields.structure, layout)?, Encoder::default());
        self.each_row(&columns, unloaded, |_, row| {
            let values = Vec::from_iter(row.cells());
            out.start_row();
            for (&at, column) in columns.iter().zip(&layout.columns) {
                match self.cell(row, at, &values[at], column.ty)? {
                    Cell::Null => out.null(),
                    Cell::Boolean(flag) => out.boolean(flag),
                    Cell::Integer(number) => out.integer(number),
                    Cell::Double(number) => out.double(number),
                    Cell::Date(days) => out.date(days),
                    Cell::Text(text) => out.text(text),
                    Cell::Bytes(bytes) => out.bytes(bytes),
                }
            }

            ensure!(out.size() < PLATFORM_ROWS_BYTES, limits::past("its stream of rows", PLATFORM_ROWS_BYTES));
            Ok(())
        })?;
        Ok(out.finish(layout))
    }

    /// The dimension's XML, if its elements are not those that it came with.
    fn elements(
        &self,
        original: &Rows,
        source: &str,
        document: &Element,
        unloaded: &mut Unloaded,
    ) -> Result<Option<String>> {
        let (structure, dimension) = (&self.fields.structure, document.descendant(&BODY)?.descendant(&["DIM.CUSTOM"])?);
        let (names, mut rows) = (objects::element_names(structure, dimension)?, Rows::new());
        let written = Vec::from_iter(names.iter().map(|name| name.1).chain(structure.role(Role::Parent)));
        self.each_row(&written, unloaded, |id, row| {
            rows.insert(id, row.to_buf());
            Ok(())
        })?;

        if rows == *original {
            return Ok(None);
        }
        let mut children: HashMap<Option<i64>, Vec<(i64, Row)>> = HashMap::new();
        rows.iter().for_each(|(&id, row)| {
            children.entry(structure.integer(row.row(), Role::Parent)).or_default().push((id, row.row()))
        });
        children
            .values_mut()
            .for_each(|siblings| siblings.sort_by_key(|(_, row)| structure.integer(*row, Role::Order)));
        let list = Element {
            children: self.nested(None, &mut children, &names, 0)?,
            ..dimension.descendant(&["ELEMENTS"])?.clone()
        };
        ensure!(children.is_empty(), "an element's parent is missing");
        bodies::spliced(source, document, &list).map(Some)
    }

    fn nested(
        &self,
        parent: Option<i64>,
        children: &mut HashMap<Option<i64>, Vec<(i64, Row)>>,
        names: &[(String, usize)],
        depth: usize,
    ) -> Result<Vec<Element>> {
        ensure!(depth < NESTING - 10, "its hierarchy is too deep for XML");
        let element = |(id, row): (i64, Row)| {
            let mut element = Element::new(&format!("L{id}"));
            for (name, at) in names {
                let value = row.cell(*at);
                let typed = match self.cell(row, *at, &value, self.fields.types[*at].unwrap_or(1))? {
                    Cell::Null => continue,
                    Cell::Boolean(flag) => format!("11:{}", -i32::from(flag)),
                    Cell::Integer(number) => format!("3:{number}"),
                    Cell::Double(number) => format!("5:{number}"),
                    Cell::Date(days) => format!("7:{days}"),
                    Cell::Text(text) => format!("8:{text}"),
                    Cell::Bytes(_) => bail!("an element cannot hold bytes"),
                };
                element.set(name, typed);
            }
            Ok((id, element))
        };
        let siblings =
            children.remove(&parent).unwrap_or_default().into_iter().map(element).collect::<Result<Vec<_>>>()?;
        siblings
            .into_iter()
            .map(|(id, element)| {
                Ok(Element { children: self.nested(Some(id), children, names, depth + 1)?, ..element })
            })
            .collect()
    }
}
