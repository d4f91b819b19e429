//! How an application's table and its mirror correspond.

use crate::store::engine::Column;
use crate::store::engine::Field;
use crate::store::engine::ForeignKey;
use crate::store::engine::Link;
use crate::store::engine::Shape;
use anyhow::{Context, Result, bail, ensure};

use crate::model::error::failed;
use crate::model::sql_text::identifier;
use crate::model::structure::{self, Attribute, Class, Role, Structure};
use crate::model::text::{fold, quoted};
use crate::model::value::Type;
use crate::store::{Object, Repository};

/// A key may hold a foreign key, whose table's key may hold another.
const DEEPEST: usize = 8;

/// What a shape depends on beyond its own table.
struct Surroundings<'r> {
    repository: &'r Repository,
    adopted: Vec<Object>,
    keys: Vec<ForeignKey>,
}

fn key_of(structure: &Structure) -> Vec<String> {
    structure.unique_columns().into_iter().map(|at| structure.attributes[at].id.clone()).collect()
}

fn holds(names: &[String], name: &str) -> bool {
    names.iter().any(|own| own.eq_ignore_ascii_case(name))
}

impl Surroundings<'_> {
    fn link(&self, table: &str, column: &str, depth: usize) -> Option<Link> {
        let mut keys: Vec<_> =
            self.keys.iter().filter(|key| key.child.eq_ignore_ascii_case(table) && depth < DEEPEST).collect();
        keys.sort_by_key(|key| key.columns.len());
        keys.into_iter().find_map(|key| {
            let referred =
                key.parent_columns.get(key.columns.iter().position(|own| own.eq_ignore_ascii_case(column))?)?;
            let parent = self.adopted.iter().find(|object| object.sql_name().eq_ignore_ascii_case(&key.parent))?;
            let code = key_of(&parent.structure);
            let is_code = code.len() == 1 && holds(&code, referred);
            let travels = parent.structure.by_id(referred).is_some();
            match (key.columns.len() == 1 && !is_code) || !travels {
                true => Some(Link { parent: parent.clone(), column: referred.clone() }),
                false => self.link(&key.parent, referred, depth + 1),
            }
        })
    }

    /// The column's value in a mirror, over its table as `t<depth>`, and that value's type.
    fn value(&self, table: &str, column: &str, depth: usize) -> Result<(String, Option<Type>)> {
        let raw = format!("t{depth}.{}", identifier(column));
        let Some(Link { parent, column }) = self.link(table, column, 0) else { return Ok((raw, None)) };
        ensure!(
            depth < DEEPEST,
            "its key and that of {} are made of each other; give one of them another --key",
            parent.path
        );
        let (inner, key) = (depth + 1, key_of(&parent.structure));
        let (engine, as_text) = (&self.repository.engine, |sql: &str| self.repository.engine.selected(sql, Type::Text));
        let columns = engine.columns(parent.sql_name())?;
        if let Some(lost) = key.iter().find(|part| !columns.iter().any(|column| column.is(part))) {
            bail!("it refers to {}, whose key {lost} is no longer there", parent.path);
        }
        let mut parts =
            key.iter().map(|part| self.value(parent.sql_name(), part, inner)).collect::<Result<Vec<_>>>()?;
        let (code, ty) = match parts.len() {
            1 => parts
                .pop()
                .map(|(sql, ty)| (sql, ty.or(parent.structure.attribute(&fold(&key[0])).map(|part| part.ty))))
                .unwrap_or_default(),
            _ => (
                Vec::from_iter(parts.iter().map(|part| format!("coalesce({}, '')", as_text(&part.0))))
                    .join(" || '|' || "),
                None,
            ),
        };
        let found = format!(
            "SELECT {} FROM {} t{inner} WHERE t{inner}.{} = {raw}",
            as_text(&code),
            engine.qualified(parent.sql_name())?,
            identifier(&column)
        );
        // An id that leads nowhere is shown as such.
        Ok((format!("coalesce(({found}), '?' || {})", as_text(&raw)), Some(ty.unwrap_or(Type::Text))))
    }
}

impl Repository {
    /// The shape of an adopted object's table as it is now.
    pub(in crate::store) fn shape(&self, object: &Object) -> Result<Shape> {
        let hint = || {
            format!("`pputil object remove {}` stops managing it, and `pputil table adopt` starts anew", object.path)
        };
        self.shape_of(object.sql_name(), &key_of(&object.structure), Some(&object.structure)).map_err(|error| {
            match crate::store::explain(&error) {
                Some(_) => error,
                None => failed(format!("the table of {} can no longer be managed: {error:#}", object.path))
                    .hint(hint())
                    .into(),
            }
        })
    }

    /// With no `key`, it is the primary key. `known` is the mirror's structure so far.
    pub(in crate::store) fn shape_of(&self, name: &str, key: &[String], known: Option<&Structure>) -> Result<Shape> {
        let engine = &self.engine;
        let entry = engine.entry(name)?.context("it is not there")?;
        let (table, columns, primary) = (entry.name.as_str(), engine.columns(name)?, engine.primary_key(name)?);
        ensure!(entry.kind == "table", "it is a {}, and only an ordinary table can be adopted", entry.kind);
        let key = if key.is_empty() { &primary } else { key };
        ensure!(!key.is_empty(), failed("it has no primary key").hint("--key names the columns that identify a row"));
        if let Some(missing) = key.iter().find(|name| !columns.iter().any(|column| column.is(name))) {
            let names = columns.iter().map(|column| &column.name);
            bail!(failed(format!("it has no column {} that can be written", quoted(missing))).suggest(missing, names));
        }

        let around = Surroundings { repository: self, adopted: self.adopted_objects()?, keys: self.foreign_keys()? };
        let unique = engine.unique_columns(table)?;
        let generated = columns.iter().find(|column| primary.len() == 1 && column.key_place == 1);
        let has_generator = generated.map_or(Ok(false), |column| engine.generates_key(table, column))?;
        let is_generated = |column: &Column| {
            let is_foreign = around
                .keys
                .iter()
                .any(|key| key.child.eq_ignore_ascii_case(table) && holds(&key.columns, &column.name));

            column.key_place == 1 && has_generator && !is_foreign
        };
        let is_local = |column: &Column| is_generated(column) && !holds(key, &column.name);
        let (mut structure, mut fields) = (
            Structure::new(Class::Table, vec![Attribute::new("_ROW", Type::Integer).with_role(Role::Key)]),
            Vec::new(),
        );
        for column in columns.iter().filter(|column| !is_local(column)) {
            let known = known.and_then(|known| known.attribute(&fold(&column.name)));
            let (sql, linked) = around.value(table, &column.name, 0)?;
            structure.attributes.push(Attribute {
                column: Some(structure::Column { place: fields.len(), header: column.name.clone() }),
                refers_to: known.and_then(|known| known.refers_to.clone()),
                ..Attribute::new(
                    &column.name,
                    linked.map_or_else(|| engine.adopted_type(table, column, known.map(|known| known.ty)), Ok)?,
                )
            });
            let sql = if linked.is_some() { sql } else { engine.selected(&sql, column.ty) };
            let (link, is_unique) = (around.link(table, &column.name, 0), holds(&unique, &column.name));
            fields.push(Field { column: column.clone(), link, is_unique, sql });
        }
        structure.unique_key = key.iter().map(|name| fold(name)).collect();
        structure.constraints = known.map(|known| known.constraints.clone()).unwrap_or_default();
        structure.adopted = Some(known.and_then(|known| known.adopted.clone()).unwrap_or(table.to_owned()));
        structure.validate()?;

        let mut place = if primary.is_empty() {
            engine.row_locator(&columns)?.map_or(key.to_vec(), |name| vec![name])
        } else {
            primary.clone()
        };
        let locating = place.len();
        let incoming = around.keys.iter().filter(|key| key.parent.eq_ignore_ascii_case(table));
        for referred in incoming.flat_map(|key| &key.parent_columns) {
            let is_code =
                holds(key, referred) && fields.iter().any(|field| field.column.is(referred) && field.link.is_none());
            place.extend((!is_code && !holds(&place, referred)).then(|| referred.clone()));
        }
        let unlisted = |name| Column {
            name,
            declared: String::new(),
            ty: Type::Text,
            converts: false,
            not_null: false,
            default: None,
            key_place: 0,
        };
        let place = place
            .into_iter()
            .map(|name| columns.iter().find(|column| column.is(&name)).cloned().unwrap_or_else(|| unlisted(name)));
        Ok(Shape {
            table: table.to_owned(),
            qualified: engine.qualified(table)?,
            structure,
            fields,
            place: place.collect(),
            locating,
            has_local_key: columns.iter().any(is_local),
            answers_conflicts: engine.answers_conflicts(table)?,
        })
    }
}
