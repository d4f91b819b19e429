//! The list of objects. Folders are not stored: one exists while something is in it.

use super::Object;
use super::engine::Cells;
use super::engine::Sql;
use super::next_number;
use crate::model::path::by_id;
use crate::model::row::Row;
use crate::model::structure::Attribute;
use crate::model::text::same_name;
use anyhow::{Context, Result, bail};

use super::Repository;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::path::choose;
use crate::model::structure::{Class, Structure};
use crate::model::text::quoted;
use crate::model::xml;

const LIVE: &str = "SELECT o.key, o.path, s.xml FROM _pp_objects o JOIN _pp_structures s ON s.key = o.structure";

fn read_object(row: Row) -> Result<Object> {
    let path = ObjectPath::parse(row.text(1))?;
    Ok(Object { key: row.get(0)?, path, structure: parse_structure(row.text(2))? })
}

fn with_article(class: Class) -> String {
    match class {
        Class::Assembly => format!("an {class}"),
        Class::Foreign => format!("a {class} object"),
        _ => format!("a {class}"),
    }
}

fn parse_structure(text: &str) -> Result<Structure> {
    xml::parse(text).and_then(|element| Structure::from_xml(&element)).context("a stored structure is damaged")
}

impl Repository {
    /// In order of path.
    pub fn objects(&self) -> Result<Vec<Object>> {
        self.all(&format!("{LIVE} ORDER BY o.folded"), (), read_object)
    }

    pub(super) fn objects_with_rows(&self) -> Result<Vec<Object>> {
        Ok(self.objects()?.into_iter().filter(|object| object.class().has_rows()).collect())
    }

    /// The table that a database's own client finds the object's rows in.
    pub fn table_of(&self, object: &Object) -> Option<String> {
        let own =
            object.structure.adopted.clone().unwrap_or_else(|| self.engine.stored_name(object.sql_name()).into_owned());
        object.class().has_rows().then_some(own)
    }

    /// What a database's own client calls the attribute's column.
    pub fn column_of(&self, attribute: &Attribute) -> String {
        self.engine.stored_name(&attribute.id).into_owned()
    }

    pub fn adopted_objects(&self) -> Result<Vec<Object>> {
        self.all(
            &format!("{LIVE} WHERE s.xml LIKE '<Structure Class=\"table\" Adopted=%' ORDER BY o.folded"),
            (),
            read_object,
        )
    }

    /// The objects that have a reference.
    pub fn referrers(&self) -> Result<Vec<Object>> {
        self.all(&format!("{LIVE} WHERE s.xml LIKE '% RefersTo=\"%' ORDER BY o.folded"), (), read_object)
    }

    pub fn object_at(&self, path: &ObjectPath) -> Result<Option<Object>> {
        Ok(self.all(&format!("{LIVE} WHERE o.folded = ?"), [path.folded()], read_object)?.pop())
    }

    pub fn object_by_key(&self, key: i64) -> Result<Option<Object>> {
        Ok(self.all(&format!("{LIVE} WHERE o.key = ?"), [key], read_object)?.pop())
    }

    /// The object at `path`, if any, and all under it.
    pub fn objects_within(&self, path: &ObjectPath) -> Result<Vec<Object>> {
        // '0' is the character after '/'.
        let sql =
            format!("{LIVE} WHERE o.folded = ?1 OR (o.folded > ?1 || '/' AND o.folded < ?1 || '0') ORDER BY o.folded");
        self.all(&sql, [path.folded()], read_object)
    }

    pub(super) fn first_within(&self, folder: &ObjectPath) -> Result<Option<String>> {
        self.first(
            "SELECT path FROM _pp_objects WHERE folded > ?1 || '/' AND folded < ?1 || '0' AND structure IS NOT NULL ORDER BY folded LIMIT 1",
            [folder.folded()],
        )
    }

    /// The key of what is, or once was, at `path`.
    pub fn key_at(&self, path: &ObjectPath) -> Result<Option<i64>> {
        self.first("SELECT key FROM _pp_objects WHERE folded = ?", [path.folded()])
    }

    pub fn path_of(&self, key: i64) -> Result<ObjectPath> {
        ObjectPath::parse(&self.one::<String>("SELECT path FROM _pp_objects WHERE key = ?", [key])?)
    }

    /// Every object's and folder's path.
    pub fn paths(&self) -> Result<Vec<ObjectPath>> {
        self.paths_where("structure IS NOT NULL")
    }

    fn paths_where(&self, condition: &str) -> Result<Vec<ObjectPath>> {
        let sql = format!("SELECT path FROM _pp_objects WHERE {condition}");
        let mut paths = self.all(&sql, (), |row| ObjectPath::parse(row.text(0)))?;
        paths.extend(paths.iter().flat_map(ObjectPath::ancestors).collect::<Vec<_>>());
        paths.sort_by(|a, b| a.folded().split('/').cmp(b.folded().split('/')));
        paths.dedup();
        Ok(paths)
    }

    /// The object or folder that a user means: a path, or an id alone where that is unique and has no `/` before it.
    pub fn try_resolve(&self, name: &str) -> Result<Option<ObjectPath>> {
        let wanted = ObjectPath::parse(name)?;
        let sql = "SELECT path FROM _pp_objects WHERE folded = ? AND structure IS NOT NULL";
        if let Some(exact) = self.first::<String>(sql, [wanted.folded()])? {
            return ObjectPath::parse(&exact).map(Some);
        }
        // A whole path that is no object's can only be a folder's.
        if (name.starts_with('/') || wanted.parent().is_some()) && self.first_within(&wanted)?.is_none() {
            return Ok(None);
        }
        choose(&self.paths()?, name)
    }

    pub fn resolve(&self, name: &str) -> Result<ObjectPath> {
        self.try_resolve(name)?.ok_or_else(|| {
            let paths = self.paths().unwrap_or_default();
            let names = paths.iter().map(|path| if name.contains('/') { path.as_str() } else { path.id() });
            failed(format!("there is no object {}", quoted(name)))
                .suggest(name, names)
                .hint("`pputil object list` shows them all")
                .into()
        })
    }

    /// The only one with that id, of those under `within` that are wanted.
    pub fn by_id(
        &self,
        id: &str,
        within: Option<&ObjectPath>,
        is_wanted: impl Fn(&ObjectPath) -> bool,
    ) -> Result<Option<ObjectPath>> {
        let tail = id.rsplit('/').next().unwrap_or(id);
        by_id(self.paths()?.into_iter().filter(|path| same_name(path.id(), tail) && is_wanted(path)), id, within)
    }

    /// The unit or assembly that an id or a reference means: `CONTAINER.ID` is inside that container.
    pub fn code_named(&self, id: &str) -> Result<Option<ObjectPath>> {
        let is_code = |path: &ObjectPath| {
            self.object_at(path).is_ok_and(|found| found.is_some_and(|found| found.class().is_code()))
        };
        match (self.by_id(id.trim(), None, is_code)?, id.trim().rsplit_once('.')) {
            (None, Some((container, id))) => self
                .by_id(container, None, |_| true)?
                .map_or(Ok(None), |container| self.by_id(id, Some(&container), is_code)),
            (found, _) => Ok(found),
        }
    }

    /// The time of the last revision that changed the object or anything under it. None for the root means any object.
    pub fn last_changed(&self, path: Option<&ObjectPath>) -> Result<Option<jiff::Timestamp>> {
        let sql = "SELECT time FROM _pp_revisions WHERE number = (SELECT max(s.revision) FROM _pp_steps s JOIN _pp_objects o ON o.key = s.object
            WHERE ?1 = '' OR o.folded = ?1 OR (o.folded > ?1 || '/' AND o.folded < ?1 || '0'))";
        Ok(self.first::<String>(sql, [path.map_or("", ObjectPath::folded)])?.map(|time| time.parse()).transpose()?)
    }

    /// As `resolve`, but removed objects count too.
    pub fn resolve_past(&self, name: &str) -> Result<ObjectPath> {
        match self.try_resolve(name)? {
            Some(path) => Ok(path),
            None => choose(&self.paths_where("true")?, name)?.map_or_else(|| self.resolve(name), Ok),
        }
    }

    /// The object that `name` means, which must be of one of `classes`.
    pub fn find(&self, name: &str, classes: &[Class]) -> Result<Object> {
        let path = self.resolve(name)?;
        match self.object_at(&path)? {
            Some(object) if classes.contains(&object.class()) => self.require_table(&object).map(|()| object),
            other => {
                let class = other.map_or(Class::Folder, |object| object.class());
                let reader = match class {
                    Class::Folder => "object list",
                    Class::Dictionary | Class::Dimension => "dict show",
                    Class::Table => "table show",
                    Class::SeriesDatabase => "series list",
                    Class::Metadictionary => "meta query",
                    Class::Rule => "rule list",
                    Class::Query => "query run",
                    Class::Unit => "unit show",
                    Class::Assembly | Class::Database | Class::Cube | Class::Foreign => "object show",
                };
                bail!(
                    failed(format!("{path} is {}, not {}", with_article(class), with_article(classes[0])))
                        .hint(format!("`pputil {reader}` reads it"))
                )
            }
        }
    }

    /// As `find`, for commands that create the object where it is missing: gives its path either way.
    pub fn find_or_place(&self, name: &str, classes: &[Class]) -> Result<(ObjectPath, Option<Object>)> {
        if self.try_resolve(name)?.is_none() {
            return Ok((ObjectPath::parse(name)?, None));
        }
        let object = self.find(name, classes)?;
        Ok((object.path.clone(), Some(object)))
    }

    pub(super) fn stored_structure(&self, key: Option<i64>) -> Result<Option<Structure>> {
        let text =
            key.map(|key| self.one::<String>("SELECT xml FROM _pp_structures WHERE key = ?", [key])).transpose()?;
        text.as_deref().map(parse_structure).transpose()
    }

    pub(super) fn store_structure(&self, structure: &Structure) -> Result<i64> {
        self.one(
            &format!("INSERT INTO _pp_structures VALUES ({}, ?) RETURNING key", next_number("_pp_structures", "key")),
            [structure.to_xml().to_text(0)?],
        )
    }

    /// The highest row id that the object has ever held.
    pub fn highest_id(&self, object: i64) -> Result<i64> {
        self.one("SELECT highest_id FROM _pp_objects WHERE key = ?", [object])
    }
}
