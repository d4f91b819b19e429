//! Decides every step at once, and tries the updates in a transaction that is rolled back.

use std::path::Path;

use anyhow::Result;

use super::plan::{Action, Planned, Planner};
use super::script::Phase;
use super::stop::Watch;
use super::target::{self, Target};
use super::{Ledger, folder};
use crate::store::attempts::UpdateState;
use crate::store::first_line;
use crate::update::apply;
use crate::update::pefx::Package;

pub struct Plan {
    pub steps: Vec<Planned>,
    pub warnings: Vec<String>,
    /// A run would hold an update back, or could not start a program.
    pub needs_attention: bool,
    /// What would stop the updates as the repository is now.
    pub stop: Option<anyhow::Error>,
    /// A folder or variable that a run would need, and that the plan left as it is written.
    pub unfilled: Option<anyhow::Error>,
}

pub fn rehearse(mut planner: Planner, target: Option<Target>, options: apply::Options) -> Result<Plan> {
    let folder = planner.folder;
    let apart = planner.apart(target.map(|target| target.repository.location()), None);
    folder.seal.iter().try_for_each(|seal| seal.check(&folder.path, &|relative| apart.holds(relative)))?;
    let mut lenient = Planner { variables: planner.variables.lenient(), ..planner };
    let (steps, unfilled) = (lenient.steps()?, planner.steps().err());
    let cannot_run = |step: &Planned| Some(format!("{} cannot be run: {}", step.path, step.obstacle.as_ref()?));
    let warnings: Vec<String> = steps.iter().filter_map(cannot_run).collect();
    let mut plan = Plan { steps, needs_attention: !warnings.is_empty(), warnings, stop: None, unfilled };
    if let Some(warning) = target.and_then(|target| Ledger::pending_warning(target.repository.location())) {
        plan.warnings.push(warning.to_owned());
        plan.needs_attention = true;
    }
    if target.is_some() && folder.seal.is_none() && folder.path.join(super::signature::FILE).exists() {
        plan.warnings.push("the folder's signature is not checked, since the policy signed-scripts is off".to_owned());
    }
    let watch = Watch::start(folder.script.timeout);
    let installing = plan.try_updates(&folder.path, target, options, &watch).map_err(|error| watch.explain(error))?;
    let first_after = plan.steps.iter().position(|step| step.phase == Phase::After).unwrap_or(plan.steps.len());
    plan.steps.splice(first_after..first_after, installing);
    for step in &mut plan.steps {
        step.args.iter_mut().for_each(|argument| *argument = lenient.variables.redact(argument));
    }
    Ok(plan)
}

impl Plan {
    fn try_updates(
        &mut self,
        folder: &Path,
        target: Option<Target>,
        options: apply::Options,
        watch: &Watch,
    ) -> Result<Vec<Planned>> {
        let mut packages = Vec::new();
        for (name, file) in folder::updates(folder)? {
            let package = Package::open_as(&file, name)?;
            let standing = target
                .map_or_else(|| package.verify().map(|()| UpdateState::Due), |target| target.vet(&package, options))?;
            packages.push((package, standing, file));
        }
        let names = Vec::from_iter(packages.iter().map(|(package, ..)| package.name.as_str()));
        let misorder =
            folder::misorder(&names).filter(|_| packages.iter().any(|(_, standing, _)| *standing == UpdateState::Due));
        self.warnings.extend(misorder.clone().into_iter().chain(folder::misplaced(folder)));
        let (mut installing, mut transaction) = (Vec::new(), None);
        for (package, standing, file) in packages {
            let (action, reason) = match (target, standing) {
                (None, _) => (Action::Apply, "no repository is named to check it against".to_owned()),
                (_, UpdateState::Applied) => (Action::Skip, "it was applied before".to_owned()),
                (Some(target), UpdateState::Held(by)) => {
                    self.warnings.push(target.held_warning(&file, by));
                    self.needs_attention = true;
                    (Action::Hold, format!("revision {by} undid it"))
                }
                _ if self.stop.is_some() => (Action::Apply, "an update before it would stop the run".to_owned()),
                (Some(target), UpdateState::Due) => {
                    let transaction = match &mut transaction {
                        Some(transaction) => transaction,
                        none => none.insert(target.repository.begin()?),
                    };
                    let reason = target
                        .apply(transaction, &package, options)
                        .map(|report| report.in_brief())
                        .unwrap_or_else(|error| {
                            let error =
                                self.stop.insert(watch.explain(target::with_misorder(error, misorder.as_ref())));
                            format!("it would stop the run: {}", first_line(error))
                        });
                    (Action::Apply, reason)
                }
            };
            installing.push(Planned {
                phase: Phase::Install,
                action,
                path: package.name,
                args: Vec::new(),
                reason,
                obstacle: None,
                in_place: false,
            });
        }
        Ok(installing)
    }
}
