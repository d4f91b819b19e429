//! The rules that every structure keeps.

use std::collections::HashSet;

use anyhow::{Result, ensure};

use super::limits::COLUMNS;
use super::settings::Settings;
use super::structure::{Class, Role, Structure, validate_name};
use super::text::{fold, quoted};
use super::value::Type;

impl Structure {
    /// Whether `inner` can stand under this. The platform nests its own objects as it likes.
    pub fn admits(&self, inner: &Self, is_directly_under: bool) -> bool {
        let is_part =
            is_directly_under && self.class.holds(inner.class) && !matches!(self.settings, Settings::External(_));
        let is_of_series = matches!(inner.class, Class::Metadictionary | Class::Rule);
        is_part
            || (!is_of_series && (self.class == Class::Foreign || (self.descent.is_some() && inner.descent.is_some())))
    }

    /// Refuses what no table could be made for.
    pub fn validate(&self) -> Result<()> {
        ensure!(self.class != Class::Folder, "a folder has no structure");
        ensure!(self.width() <= COLUMNS, "{} attributes are more than the limit of {COLUMNS}", self.width());
        let (mut ids, mut origins, mut roles) = (HashSet::new(), HashSet::new(), HashSet::new());
        for attribute in &self.attributes {
            let id = &attribute.id;
            validate_name(id)?;
            ensure!(
                ids.insert(fold(id)) && origins.insert(&attribute.origin),
                "two attributes are called {}",
                quoted(id)
            );
            ensure!(
                attribute.role.is_none_or(|role| roles.insert(role)),
                "{} shares its role with another attribute",
                quoted(id)
            );
            let wanted = match attribute.role {
                Some(Role::Key | Role::Parent | Role::Version) => Type::Integer,
                Some(Role::InDate | Role::OutDate) => Type::Date,
                _ => attribute.ty,
            };
            ensure!(attribute.ty == wanted, "{} must be of type {}", quoted(id), wanted.name());
        }
        ensure!(
            if self.class.has_rows() { roles.contains(&Role::Key) } else { self.width() == 0 },
            "the attributes do not suit a {}",
            self.class
        );
        let suits = match self.settings {
            Settings::None => !matches!(self.class, Class::Query | Class::Rule | Class::Unit | Class::Foreign),
            Settings::Foreign(_) => self.class == Class::Foreign && self.descent.is_some(),
            Settings::Unit(_) => self.class == Class::Unit,
            Settings::External(_) => self.class == Class::Assembly,
            Settings::ExternalFacts => self.class == Class::Cube,
            Settings::Levels(_) => self.class.has_elements(),
            Settings::Local => self.class == Class::Metadictionary,
            Settings::Query(_) => self.class == Class::Query,
            Settings::Rule(_) => self.class == Class::Rule,
        };
        ensure!(suits, "the settings do not suit a {}", self.class);
        let dated = [Role::Version, Role::InDate, Role::OutDate].iter().filter(|role| roles.contains(role)).count();
        ensure!(dated % 3 == 0, "a dated dictionary needs VERSION, INDATE and OUTDATE");
        ensure!(
            self.unique_columns().len() == self.unique_key.len(),
            "the unique key names an attribute that is not there"
        );
        Ok(())
    }
}
