//! Gives objects other paths. Each keeps its key, and so its history and its base.

use super::engine::Cells;
use super::engine::Sql;
use anyhow::{Result, bail};

use super::{Object, Repository, Transaction};
use crate::model::Named;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::policy::Policy;
use crate::model::text::same_name;

/// Sets a path's earlier, removed holder aside. No path has this character.
const ASIDE: &str = "'\u{1}'";

impl Repository {
    /// The paths that the object has had, the latest first.
    pub fn former_paths(&self, object: &Object) -> Result<Vec<ObjectPath>> {
        let sql = "SELECT old FROM _pp_paths WHERE object = ? GROUP BY old ORDER BY max(step) DESC";
        let mut paths = self.all(sql, [object.key], |row| ObjectPath::parse(row.text(0)))?;
        paths.retain(|path| *path != object.path);
        Ok(paths)
    }

    pub fn renamed_objects(&self) -> Result<Vec<Object>> {
        let keys = self.column("SELECT DISTINCT object FROM _pp_paths ORDER BY 1", ())?;
        keys.into_iter().filter_map(|key| self.object_by_key(key).transpose()).collect()
    }

    /// The object's path before and after these steps, if they changed it.
    pub(super) fn renaming(&self, object: i64, first_step: i64, last_step: i64) -> Result<Option<[ObjectPath; 2]>> {
        let sql = "SELECT old, new FROM _pp_paths WHERE step BETWEEN ? AND ? AND object = ? ORDER BY step";
        let steps: Vec<[String; 2]> =
            self.all(sql, [first_step, last_step, object], |row| Ok([row.get(0)?, row.get(1)?]))?;
        let ends = steps.first().zip(steps.last()).filter(|(first, last)| first[0] != last[1]);
        ends.map(|(first, last)| Ok([ObjectPath::parse(&first[0])?, ObjectPath::parse(&last[1])?])).transpose()
    }
}

impl Transaction<'_> {
    /// All at once, so two may swap. A series database comes before its parts. References, foreign keys and the policy `before-logon` follow.
    pub fn rename(&mut self, moves: &[(Object, ObjectPath)]) -> Result<()> {
        let has_table = |object: &Object| object.class().has_rows() && !object.structure.is_adopted();
        let moving = |object: &Object| format!("_pp_moving_{}", object.key);
        let handler = self.policy(Policy::BeforeLogon)?;
        if let Some((_, path)) =
            moves.iter().find(|(object, _)| handler.as_ref().is_some_and(|unit| same_name(unit, object.path.as_str())))
        {
            self.run("UPDATE _pp_policies SET value = ? WHERE name = ?", [path.as_str(), Policy::BeforeLogon.name()])?;
        }
        for (object, _) in moves {
            self.require_table(object)?;
            self.run(&format!("UPDATE _pp_objects SET folded = {ASIDE} || key WHERE key = ?"), [object.key])?;
            let earlier = format!("SELECT max(key) FROM _pp_objects WHERE folded = ?1 || {ASIDE} || key");
            self.run(&format!("UPDATE _pp_objects SET folded = ?1 WHERE key = ({earlier})"), [object.path.folded()])?;
            if has_table(object) {
                self.engine.unwatch(object)?;
                self.engine.rename_table(object, object.sql_name(), &moving(object))?;
            }
        }
        for (object, path) in moves {
            if self.object_at(path)?.is_some() {
                bail!(failed(format!("{path} already exists")).hint("choose another path, or remove that first"));
            }
            let new = Object { path: self.place(path, &object.structure)?, ..object.clone() };
            self.run(
                &format!("UPDATE _pp_objects SET folded = folded || {ASIDE} || key WHERE folded = ?"),
                [path.folded()],
            )?;
            self.run(
                "UPDATE _pp_objects SET path = ?, folded = ? WHERE key = ?",
                (new.path.as_str(), path.folded(), new.key),
            )?;
            if has_table(object) {
                self.require_free_name(new.sql_name())?;
                self.engine.rename_table(object, &moving(object), new.sql_name())?;
                self.engine.watch(&new)?;
            }
            let step = self.next_step()?;
            let sql = "INSERT INTO _pp_steps (step, revision, object, structure_before, structure_after)
                SELECT ?, ?, key, structure, structure FROM _pp_objects WHERE key = ?";
            self.run(sql, [step, self.revision, new.key])?;
            self.run(
                "INSERT INTO _pp_paths VALUES (?, ?, ?, ?)",
                (step, new.key, object.path.as_str(), new.path.as_str()),
            )?;
            self.touched.entry(new.key).or_default();
            self.copies.forget(new.key);
        }
        for mut referrer in self.referrers()? {
            for target in referrer.structure.attributes.iter_mut().filter_map(|attribute| attribute.refers_to.as_mut())
            {
                moves.iter().find(|(object, _)| object.path == *target).inspect(|(_, path)| target.clone_from(path));
            }
            self.define(&referrer.path, referrer.structure)?;
        }
        Ok(())
    }
}
