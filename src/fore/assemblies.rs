//! Finds units and assemblies in a repository, and adds each to a program after those that it refers to.

use anyhow::{Result, bail};

use super::check;
use super::program::{Assembly, Program};
use super::source::{Diagnostic, Source, rejection};
use super::syntax::tree::Dialect;
use crate::model::error::failed;
use crate::model::limits::NESTING;
use crate::model::path::ObjectPath;
use crate::model::settings::Settings;
use crate::model::structure::Class;
use crate::model::text::quoted;
use crate::store::Repository;

/// The platform's own assemblies that a unit's references may name. What pputil has of them is always visible.
const SYSTEM: &str = "System Metabase Rds Db Dal Cubes Dimensions Collections IO MathFin Fore ForeNET Orm Host Matrix Ui Forms Drawing Xml Net";

/// Units that have one scope.
pub struct Plan {
    pub id: String,
    pub sources: Vec<Source>,
    pub references: Vec<String>,
}

/// Why an assembly was not added.
pub enum Refusal {
    Rejected(Vec<Diagnostic>),
    Failed(anyhow::Error),
}

impl From<anyhow::Error> for Refusal {
    fn from(error: anyhow::Error) -> Self {
        Self::Failed(error)
    }
}

impl Refusal {
    pub fn into_error(self) -> anyhow::Error {
        match self {
            Self::Rejected(diagnostics) => rejection(&diagnostics).into(),
            Self::Failed(error) => error,
        }
    }
}

/// The assembly at `path`, the one that the unit there is in, or else that unit alone.
pub fn plan(repository: &Repository, path: &ObjectPath) -> Result<Plan> {
    let named = repository.find(&format!("/{path}"), &[Class::Unit, Class::Assembly])?;
    if matches!(named.structure.settings, Settings::External(_)) {
        bail!(
            failed(format!("{path} is an external .NET assembly"))
                .hint("pputil keeps and promotes it, and never runs it")
        );
    }
    let above =
        path.ancestors().filter_map(|above| repository.object_at(&above).transpose()).collect::<Result<Vec<_>>>()?;
    let owner = above.into_iter().find(|owner| owner.class() == Class::Assembly);
    let whole = owner.unwrap_or(named).path;
    let mut plan = Plan { id: whole.to_string(), sources: Vec::new(), references: Vec::new() };
    for object in repository.objects_within(&whole)? {
        let Settings::Unit(unit) = object.structure.settings else { continue };
        plan.sources.push(Source::new(object.path.as_str(), unit.text));
        // The platform adds references that a unit never uses. A name that it does need from one is then an unknown one.
        let is_there =
            |id: &String| object.structure.descent.is_none() || !matches!(repository.code_named(id), Ok(None));
        plan.references.extend(unit.references.into_iter().filter(is_there));
    }
    Ok(plan)
}

fn is_system(id: &str) -> bool {
    SYSTEM.split(' ').any(|system| system.eq_ignore_ascii_case(id))
}

pub fn is_known(repository: &Repository, id: &str) -> bool {
    is_system(id) || repository.code_named(id).is_ok_and(|found| found.is_some())
}

pub struct Loader<'a, 'r> {
    pub program: &'a mut Program,
    pub repository: &'a dyn Fn() -> Result<&'r Repository>,
    /// The assemblies that wait for the one that is being added.
    pub open: Vec<String>,
}

impl Loader<'_, '_> {
    pub fn add(&mut self, plan: Plan, mut references: Vec<usize>) -> Result<usize, Refusal> {
        if let Some(known) = self.program.assemblies.iter().position(|known| known.id == plan.id) {
            return Ok(known);
        }
        if self.open.contains(&plan.id) || self.open.len() > NESTING {
            let message =
                format!("E1109: the references go round in a circle: {} → {}", self.open.join(" → "), plan.id);
            return Err(Refusal::Failed(
                failed(message).hint("units that need each other belong in one assembly").into(),
            ));
        }
        self.open.push(plan.id.clone());
        for id in &plan.references {
            let repository = (self.repository)()?;
            match repository.code_named(id)?.map(|path| self::plan(repository, &path)).transpose()? {
                Some(referred) if referred.id != plan.id => references.push(self.add(referred, Vec::new())?),
                None if !is_system(id) => {
                    let failure =
                        failed(format!("{} refers to {}, which is no unit or assembly here", plan.id, quoted(id)));
                    return Err(Refusal::Failed(
                        failure.hint("deliver that too, or save the unit with other --references").into(),
                    ));
                }
                _ => {}
            }
        }
        self.open.pop();
        references.sort_unstable();
        references.dedup();
        check::add(
            self.program,
            Assembly { id: plan.id, references, ..Assembly::default() },
            plan.sources,
            Dialect::Fore,
        )
        .map_err(Refusal::Rejected)
    }
}

/// For a program that is running.
pub fn load(program: &mut Program, repository: &Repository, id: &str) -> Result<usize> {
    let path =
        repository.code_named(id)?.ok_or_else(|| failed(format!("there is no unit or assembly {}", quoted(id))))?;
    Loader { program, repository: &|| Ok(repository), open: Vec::new() }
        .add(plan(repository, &path)?, Vec::new())
        .map_err(Refusal::into_error)
}
