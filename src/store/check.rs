//! Verifies the file, each object's rules and the journal.

use super::engine::Cells;
use super::engine::Sql;
use super::engine::Statements;
use super::journal::checked_image;
use crate::model::limits::LISTED_PROBLEMS;
use std::collections::HashSet;

use anyhow::Result;

use super::capture::Drift;
use super::problem::Problem;
use super::{Object, Repository};
use crate::model::error::Violation;

impl Problem {
    fn of_element(object: &Object, found: Violation) -> Self {
        Self {
            element: Some(found.element).filter(|element| !element.is_empty()),
            ..Self::of(Some(object), found.problem)
        }
    }

    fn of(object: Option<&Object>, problem: impl Into<String>) -> Self {
        Self { object: object.map(|object| object.path.to_string()), element: None, problem: problem.into() }
    }
}

impl Repository {
    pub fn check(&self) -> Result<Vec<Problem>> {
        let damage = self.engine.damage()?;
        if !damage.is_empty() {
            return Ok(damage.into_iter().map(|line| Problem::of(None, line)).collect());
        }
        let (mut problems, drifts) = (Vec::new(), self.drifts()?);
        let objects = self.objects()?;
        for stored in objects.iter().filter(|object| object.class().has_rows()) {
            let object = &match self.check_adopted(stored, &mut problems) {
                Ok(object) => object,
                Err(error) => {
                    problems.push(Problem::of(Some(stored), format!("{error:#}")));
                    continue;
                }
            };
            match drifts.iter().find(|(drifted, _)| drifted.key == object.key) {
                Some((_, Drift::Broken)) => {
                    problems.push(Problem::of(
                        Some(object),
                        "another client dropped or renamed its table or a column of it",
                    ));
                    continue;
                }
                Some((_, Drift::Unwatched)) => {
                    problems.push(Problem::of(
                        Some(object),
                        "its triggers were dropped, so the next update will find no base",
                    ));
                }
                _ => {}
            }
            let most = problems.len() + LISTED_PROBLEMS;
            let mut note = |found: Violation| {
                if problems.len() < most {
                    problems.push(Problem::of_element(object, found));
                }
                Ok(())
            };
            let audited =
                self.compare_rightly(object).and_then(|()| self.audit_rows(object, &mut note)).and_then(|()| {
                    object
                        .structure
                        .references()
                        .try_for_each(|(at, _)| self.broken_references(object, at)?.into_iter().try_for_each(&mut note))
                });
            problems.extend(audited.err().map(|error| Problem::of(Some(object), format!("{error:#}"))));
        }
        let mut checked = HashSet::new();
        for (object, entry) in objects.iter().flat_map(|object| {
            object.structure.descent.iter().flat_map(|descent| descent.kept()).map(move |entry| (object, entry))
        }) {
            if checked.insert(&entry.sha256) {
                problems
                    .extend(self.check_entry(entry).err().map(|error| Problem::of(Some(object), format!("{error:#}"))));
            }
        }
        problems.extend(self.check_foreign_keys(&objects)?);
        self.check_journal(&mut problems)?;
        Ok(problems)
    }

    /// Gives the object as it stands.
    fn check_adopted(&self, object: &Object, problems: &mut Vec<Problem>) -> Result<Object> {
        if !object.structure.is_adopted() {
            return Ok(object.clone());
        }
        let flaw = self.read_table(self.shape(object)?)?.flaw(object.path.as_str())?;
        problems.extend(flaw.map(|flaw| Problem::of_element(object, flaw)));
        self.as_it_stands(object)
    }

    fn check_journal(&self, problems: &mut Vec<Problem>) -> Result<()> {
        let sql =
            "SELECT s.step, s.object, s.revision, s.structure_before, s.inserted + s.updated + s.deleted, r.pruned
            FROM _pp_steps s LEFT JOIN _pp_revisions r ON r.number = s.revision WHERE s.revision IS NOT NULL ORDER BY s.step";
        let verdicts = self.all(sql, (), |step| {
            let width = self.stored_structure(step.get(3)?)?.map_or(0, |structure| structure.width());
            let (mut rows, mut readable) = (0_i64, true);
            self.each(
                "SELECT last - first + 1, image FROM _pp_journal WHERE step = ?",
                &[step.cell(0)],
                &mut |entry| {
                    rows = rows.saturating_add(entry.get(0)?);
                    readable &= entry.cell(1).is_null() || checked_image(entry.cell(1), width).is_some();
                    Ok(())
                },
            )?;
            let is_whole =
                step.get::<Option<bool>>(5)?.is_some_and(|pruned| pruned || step.cell(4).integer() == Some(rows));
            if readable && is_whole {
                return Ok(None);
            }
            let problem = format!("the journal of revision {} is damaged", step.get::<i64>(2)?);
            Ok(Some(Problem { object: Some(self.path_of(step.get(1)?)?.to_string()), ..Problem::of(None, problem) }))
        })?;
        problems.extend(verdicts.into_iter().flatten());
        Ok(())
    }
}
