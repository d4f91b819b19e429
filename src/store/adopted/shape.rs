//! How an application's table and its mirror correspond.

use anyhow::{Context, Result, bail, ensure};

use crate::model::error::failed;
use crate::model::sql_text::{Kind, identifier, tokens};
use crate::model::structure::{Attribute, Class, Column, Role, Structure};
use crate::model::text::{fold, quoted};
use crate::model::value::{Type, Value, is_exact_as_real};
use crate::store::catalog::{self, Affinity, ForeignKey};
use crate::store::{Object, Repository};

/// A key may hold a foreign key, whose table's key may hold another.
const DEEPEST: usize = 8;

/// A column that holds an id of another adopted table. The mirror has that row's code in its place.
#[derive(Clone)]
pub struct Link {
    pub parent: Object,
    pub column: String,
}

pub struct Field {
    pub column: catalog::Column,
    pub link: Option<Link>,
    pub is_unique: bool,
    /// The SQL of its value in the mirror, over the table as `t0`.
    pub sql: String,
}

pub struct Shape {
    pub table: String,
    pub structure: Structure,
    /// For the attributes after `_ROW`.
    pub fields: Vec<Field>,
    /// The columns whose own values are kept for each row. The first `locating` of them find it.
    pub place: Vec<String>,
    pub locating: usize,
    /// The database generates the primary key, and it does not travel.
    pub has_local_key: bool,
    /// The table would answer a taken key by itself, and might delete a row for it.
    pub has_conflict_clause: bool,
}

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
        let columns = self.repository.columns(parent.sql_name())?;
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
            _ => (Vec::from_iter(parts.iter().map(|part| format!("ifnull({}, '')", part.0))).join(" || '|' || "), None),
        };
        let found = format!(
            "SELECT {code} FROM main.{} t{inner} WHERE t{inner}.{} = {raw}",
            identifier(parent.sql_name()),
            identifier(&column)
        );
        // An id that leads nowhere is shown as such.
        Ok((format!("ifnull(({found}), '?' || {raw})"), Some(ty.unwrap_or(Type::Text))))
    }

    fn type_of(&self, table: &str, column: &catalog::Column, known: Option<&Attribute>) -> Result<Type> {
        let is_unsure =
            (column.affinity() == Affinity::None && column.ty() == Type::Text) || column.ty() == Type::Boolean;
        Ok(match (column.ty(), known) {
            (_, Some(known)) if is_unsure => known.ty,
            (ty, None) if is_unsure => match self.repository.sampled_type(table, &column.name)? {
                Some(Type::Integer) | None if ty == Type::Boolean => ty,
                sampled => sampled.unwrap_or(ty),
            },
            // SQLite lets an application write its dates as it likes.
            (Type::Date, _) => Type::Text,
            (ty, _) => ty,
        })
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
        let entry = self.entry(name)?.context("it is not there")?;
        let (table, columns, primary) = (entry.name.as_str(), self.columns(name)?, self.primary_key(name)?);
        ensure!(
            entry.kind == "table",
            "it is a {}, and only a table can be adopted",
            entry.kind.replace("index", "table's index")
        );
        ensure!(
            !entry.sql.to_ascii_uppercase().starts_with("CREATE VIRTUAL"),
            "it is a virtual table, whose writes cannot be checked"
        );
        let key = if key.is_empty() { &primary } else { key };
        ensure!(!key.is_empty(), failed("it has no primary key").hint("--key names the columns that identify a row"));
        if let Some(missing) = key.iter().find(|name| !columns.iter().any(|column| column.is(name))) {
            let names = columns.iter().map(|column| &column.name);
            bail!(failed(format!("it has no column {} that can be written", quoted(missing))).suggest(missing, names));
        }

        let around = Surroundings { repository: self, adopted: self.adopted_objects()?, keys: self.foreign_keys()? };
        let indexes = self.unique_indexes(table)?;
        let is_generated = |column: &catalog::Column| {
            let is_foreign = around
                .keys
                .iter()
                .any(|key| key.child.eq_ignore_ascii_case(table) && holds(&key.columns, &column.name));
            let has_generator = column.default.is_some() || !indexes.iter().any(|index| index.is_primary);
            primary.len() == 1 && column.key_place == 1 && has_generator && !is_foreign
        };
        let is_local = |column: &catalog::Column| is_generated(column) && !holds(key, &column.name);
        let (mut structure, mut fields) = (
            Structure::new(Class::Table, vec![Attribute::new("_ROW", Type::Integer).with_role(Role::Key)]),
            Vec::new(),
        );
        for column in columns.iter().filter(|column| !is_local(column)) {
            let known = known.and_then(|known| known.attribute(&fold(&column.name)));
            let (sql, linked) = around.value(table, &column.name, 0)?;
            structure.attributes.push(Attribute {
                column: Some(Column { place: fields.len(), header: column.name.clone() }),
                refers_to: known.and_then(|known| known.refers_to.clone()),
                ..Attribute::new(&column.name, linked.map_or_else(|| around.type_of(table, column, known), Ok)?)
            });
            let is_in = |index: &catalog::UniqueIndex| {
                index.columns.as_ref().is_none_or(|terms| terms.iter().any(|term| column.is(&term.0)))
            };
            let (link, is_unique) =
                (around.link(table, &column.name, 0), column.key_place > 0 || indexes.iter().any(is_in));
            fields.push(Field { column: column.clone(), link, is_unique, sql });
        }
        structure.unique_key = key.iter().map(|name| fold(name)).collect();
        structure.constraints = known.map(|known| known.constraints.clone()).unwrap_or_default();
        structure.adopted = Some(known.and_then(|known| known.adopted.clone()).unwrap_or(table.to_owned()));
        structure.validate()?;

        let rowid = ["rowid", "_rowid_", "oid"].into_iter().find(|name| !columns.iter().any(|column| column.is(name)));
        let mut place = if primary.is_empty() {
            vec![rowid.context("its columns hide its rowid")?.to_owned()]
        } else {
            primary.clone()
        };
        let locating = place.len();
        let incoming = around.keys.iter().filter(|key| key.parent.eq_ignore_ascii_case(table));
        for referred in incoming.flat_map(|key| &key.parent_columns) {
            let is_plain = fields.iter().any(|field| field.column.is(referred) && field.link.is_none());
            place.extend((!is_plain && !holds(&place, referred)).then(|| referred.clone()));
        }
        let has_conflict_clause =
            tokens(&entry.sql).any(|(kind, word)| kind == Kind::Word && word.eq_ignore_ascii_case("CONFLICT"));
        let has_local_key = columns.iter().any(is_local);
        Ok(Shape { table: table.to_owned(), structure, fields, place, locating, has_local_key, has_conflict_clause })
    }
}

impl Shape {
    /// The condition that finds a row by its place, whose cells are the next parameters.
    pub fn locate(&self, alias: &str) -> String {
        Vec::from_iter(self.place[..self.locating].iter().map(|name| format!("{alias}{} IS ?", identifier(name))))
            .join(" AND ")
    }

    pub fn place_columns(&self, alias: &str) -> String {
        Vec::from_iter(self.place.iter().map(|name| format!("{alias}{}", identifier(name)))).join(", ")
    }

    /// The attribute's column in the mirror, and its field.
    pub fn field(&self, column: &str) -> Option<(usize, &Field)> {
        (1..).zip(&self.fields).find(|(_, field)| field.column.is(column))
    }
}

impl Field {
    /// A stored value as the attribute has it. The column's affinity turns it back when it is written.
    #[inline]
    pub fn mirrored<'v>(&self, ty: Type, value: Value<'v>) -> Value<'v> {
        match value {
            Value::Integer(number) if ty.is_real() && is_exact_as_real(number) && self.converts() => {
                Value::Real(number as f64)
            }
            Value::Integer(_) | Value::Real(_) if ty == Type::Text && self.converts() => {
                value.print().into_owned().into()
            }
            Value::Text(text) if text.is_empty() && self.is_empty_by_default() => Value::Null,
            value => value,
        }
    }

    /// In a `NOT NULL DEFAULT ''` column, empty text is what an empty cell of a file means.
    pub fn is_empty_by_default(&self) -> bool {
        self.column.not_null && self.link.is_none() && self.column.default.as_deref() == Some("''")
    }

    fn converts(&self) -> bool {
        self.link.is_some() || self.column.affinity() != Affinity::None
    }
}
