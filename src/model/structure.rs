//! All that an object is apart from its rows.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};

use super::checksum::Checksum;
use super::descent::Descent;
use super::error::failed;
use super::limits::NAME_CHARS;
use super::named_enum;
use super::path::ObjectPath;
use super::platform_class::PlatformClass;
use super::row::Row;
use super::settings::Settings;
use super::text::{fold, fold_header, free_name, quoted, same_name};
use super::value::Type;

pub use super::class::Class;

named_enum! {
    /// What pputil itself uses an attribute for.
    Role {
        Key = "key",
        Name = "name",
        Order = "order",
        Parent = "parent",
        Version = "version",
        InDate = "indate",
        OutDate = "outdate",
    }
}

/// Joins the parts of a unique key of several attributes.
pub const CODE_SEPARATOR: char = '|';

/// The column of a file that an attribute was imported from, and is exported to.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub place: usize,
    pub header: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Attribute {
    pub id: String,
    /// The folded id that it was created with. It outlives renames, so rows of any age can be matched.
    pub origin: String,
    pub ty: Type,
    /// A declared type is enforced; an inferred one widens.
    pub declared: bool,
    pub required: bool,
    pub role: Option<Role>,
    pub column: Option<Column>,
    /// The object whose unique key it holds.
    pub refers_to: Option<ObjectPath>,
}

impl Attribute {
    pub fn new(id: &str, ty: Type) -> Self {
        Self {
            id: id.to_owned(),
            origin: fold(id),
            ty,
            declared: true,
            required: false,
            role: None,
            column: None,
            refers_to: None,
        }
    }

    pub fn with_role(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }

    /// Whether only pputil gives it values.
    pub fn is_managed(&self) -> bool {
        !matches!(self.role, None | Some(Role::Name | Role::Order))
    }

    /// What its column is called in a file.
    pub fn header(&self) -> &str {
        self.column.as_ref().map_or(&self.id, |column| &column.header)
    }

    pub fn has_header(&self, header: &str) -> bool {
        self.column.as_ref().is_some_and(|column| fold_header(&column.header) == fold_header(header))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Structure {
    pub class: Class,
    pub attributes: Vec<Attribute>,
    /// Origins.
    pub unique_key: Vec<String>,
    /// Expressions by id.
    pub constraints: BTreeMap<String, String>,
    pub settings: Settings,
    /// Texts that only describe it, by what `Label` calls them.
    pub labels: BTreeMap<String, String>,
    /// The application's table that has its rows. It is this repository's affair, and never travels.
    pub adopted: Option<String>,
    /// Of an object that came from the platform.
    pub descent: Option<Box<Descent>>,
}

impl Structure {
    pub fn new(class: Class, attributes: Vec<Attribute>) -> Self {
        Self {
            class,
            attributes,
            unique_key: Vec::new(),
            constraints: BTreeMap::new(),
            settings: Settings::None,
            labels: BTreeMap::new(),
            adopted: None,
            descent: None,
        }
    }

    pub fn width(&self) -> usize {
        self.attributes.len()
    }

    pub fn position(&self, origin: &str) -> Option<usize> {
        self.attributes.iter().position(|attribute| attribute.origin == origin)
    }

    pub fn attribute(&self, origin: &str) -> Option<&Attribute> {
        self.position(origin).map(|at| &self.attributes[at])
    }

    pub fn role(&self, role: Role) -> Option<usize> {
        self.attributes.iter().position(|attribute| attribute.role == Some(role))
    }

    pub fn is_adopted(&self) -> bool {
        self.adopted.is_some()
    }

    /// The attributes that refer to an object, by column.
    pub fn references(&self) -> impl Iterator<Item = (usize, &ObjectPath)> {
        self.attributes.iter().enumerate().filter_map(|(at, attribute)| Some((at, attribute.refers_to.as_ref()?)))
    }

    pub fn is_local(&self) -> bool {
        self.settings == Settings::Local
    }

    pub fn is_dated(&self) -> bool {
        self.role(Role::Version).is_some()
    }

    /// Whether the rows of one can become the other's.
    pub fn is_same_kind(&self, other: &Self) -> bool {
        self.class == other.class && self.is_dated() == other.is_dated()
    }

    pub fn kind(&self) -> String {
        format!("{}{}", if self.is_dated() { "dated " } else { "" }, self.class)
    }

    /// What a foreign object is in the platform.
    pub fn foreign_class(&self) -> Option<PlatformClass> {
        self.descent.as_ref().filter(|_| self.class == Class::Foreign).map(|descent| descent.class)
    }

    /// By extension: the entries that are as they came. An object whose rows are pputil's own has only the frame of its stream.
    pub fn whole_entries(&self) -> impl Iterator<Item = (&String, &Checksum)> {
        let all = self.descent.iter().flat_map(|descent| &descent.entries);
        all.filter(|(extension, _)| *extension != "bin" || !self.class.has_rows())
    }

    pub fn by_id(&self, id: &str) -> Option<usize> {
        self.attributes.iter().position(|attribute| same_name(&attribute.id, id))
    }

    /// The attribute that a user means, by id or by the header that it was imported from.
    pub fn find(&self, name: &str) -> Result<usize> {
        let name = name.trim();
        let exact = self.attributes.iter().position(|attribute| attribute.id == name);
        let by_header = || self.attributes.iter().position(|attribute| attribute.has_header(name));
        exact.or_else(by_header).or_else(|| self.by_id(name)).ok_or_else(|| {
            let ids: Vec<&str> = self.attributes.iter().map(|attribute| attribute.id.as_str()).collect();
            let failure = failed(format!("there is no attribute {}", quoted(name))).suggest(name, &ids);
            let listing = format!("the attributes are {}", ids.join(", "));
            if failure.hints.is_empty() { failure.hint(listing) } else { failure }.into()
        })
    }

    /// Appends an attribute, under another id or origin where its own is taken.
    pub fn add(&mut self, mut attribute: Attribute) -> usize {
        attribute.id = free_name(&attribute.id, |id| self.by_id(id).is_some());
        attribute.origin = free_name(&fold(&attribute.id), |origin| self.position(origin).is_some());
        self.attributes.push(attribute);
        self.width() - 1
    }

    /// For an attribute that has never been stored, and has been given another id.
    pub fn renew_origin(&mut self, at: usize) {
        let old = std::mem::take(&mut self.attributes[at].origin);
        let new = free_name(&fold(&self.attributes[at].id), |origin| self.position(origin).is_some());
        self.unique_key.iter_mut().filter(|origin| **origin == old).for_each(|origin| origin.clone_from(&new));
        self.attributes[at].origin = new;
    }

    /// The place after every column that is exported.
    pub fn next_place(&self) -> usize {
        self.attributes
            .iter()
            .filter_map(|attribute| attribute.column.as_ref())
            .map(|column| column.place + 1)
            .max()
            .unwrap_or(0)
    }

    /// The order, where pputil gives it out. One that a file fills is data like any other.
    pub fn local_order(&self) -> Option<usize> {
        self.role(Role::Order).filter(|&at| {
            let attribute = &self.attributes[at];
            attribute.ty == Type::Integer && (attribute.column.is_none() || attribute.origin == "ord")
        })
    }

    /// Whether its rows are known only by what they hold.
    pub fn is_keyless_table(&self) -> bool {
        self.class == Class::Table && self.unique_key.is_empty()
    }

    pub fn is_keyed_table(&self) -> bool {
        self.class == Class::Table && !self.unique_key.is_empty()
    }

    /// This structure with only the attributes that `other` has too.
    pub fn part_in(&self, other: &Self) -> Self {
        let mut part = self.clone();
        part.attributes.retain(|attribute| other.position(&attribute.origin).is_some());
        part
    }

    /// By column: whether `other` lacks the attribute.
    pub fn lacking_in(&self, other: &Self) -> Vec<bool> {
        self.attributes.iter().map(|attribute| other.position(&attribute.origin).is_none()).collect()
    }

    /// The columns of reals in which a projected row has an integer that is too long for them.
    pub fn would_round<'s>(&'s self, row: Row<'s>) -> impl Iterator<Item = usize> + 's {
        let cells = row.cells().zip(&self.attributes).enumerate();
        cells.filter(|(_, (cell, attribute))| attribute.ty.is_real() && cell.integer().is_some()).map(|(at, _)| at)
    }

    /// This structure with the attributes that only `other` has, and with types that hold the values of both.
    pub fn union(&self, other: &Self) -> Self {
        let mut union = self.clone();
        for attribute in &other.attributes {
            match union.position(&attribute.origin) {
                Some(at) if union.attributes[at].ty.is_real() && attribute.ty.is_real() => {}
                Some(at) => union.attributes[at].ty = union.attributes[at].ty.wider(attribute.ty),
                None => {
                    let id = free_name(&attribute.id, |id| union.by_id(id).is_some());
                    union.attributes.push(Attribute {
                        id,
                        role: None,
                        required: false,
                        refers_to: None,
                        ..attribute.clone()
                    });
                }
            }
        }
        union
    }
}

/// The rule for the ids of attributes, constraints and the like.
pub fn validate_name(name: &str) -> Result<()> {
    if name.trim().is_empty() || name.chars().any(char::is_control) {
        bail!("{} cannot be a name: it is empty or holds a control character", quoted(name));
    }
    ensure!(
        name.chars().count() <= NAME_CHARS,
        "the name {} is longer than the limit of {NAME_CHARS} characters",
        quoted(name)
    );
    Ok(())
}
