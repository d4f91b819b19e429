//! A validation rule: an object under its database, whose settings say what it finds.

use anyhow::{Context, Result, bail, ensure};
use jiff::civil::Date;

use super::database::{Database, Meta};
use crate::model::error::{failed, usage};
use crate::model::id_set::IdSet;
use crate::model::period::Frequency;
use crate::model::settings::{Rule, RuleKind, Settings};
use crate::model::structure::{Class, Structure, validate_name};
use crate::model::text::{quoted, same_name};
use crate::store::observations::Observation;
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository};
use crate::write::report::{Ending, Report};

/// One series in one scenario, as a rule sees it.
pub struct Subject<'a> {
    pub frequency: Frequency,
    pub now: &'a [Observation],
    /// Before the database's last revision.
    pub before: &'a [Observation],
    /// The keys of the values for which the rule's condition holds.
    pub matching: &'a IdSet,
}

impl Rule {
    pub fn of(object: &Object) -> Result<Self> {
        object.structure.settings.rule().cloned().context("a rule has no kind")
    }

    pub fn structure(&self) -> Result<Structure> {
        let given = (self.min.is_some(), self.max.is_some(), self.condition.is_some());
        let (fits, needs) = match self.kind {
            RuleKind::Level | RuleKind::Growth | RuleKind::Revision => {
                ((given.0 || given.1) && !given.2, "--min, --max or both, and no --where")
            }
            RuleKind::Missing => (given == (false, false, false), "no --min, --max or --where"),
            RuleKind::Outliers => (
                given == (false, true, false) && self.max > Some(0.0),
                "only --max, a number of standard deviations above 0",
            ),
            RuleKind::Custom => (given == (false, false, true), "only --where"),
        };
        ensure!(fits, usage(format!("a rule of kind {} takes {needs}", self.kind)));
        ensure!(self.min.zip(self.max).is_none_or(|(min, max)| min <= max), usage("--min is above --max"));
        Ok(Structure { settings: Settings::Rule(self.clone()), ..Structure::new(Class::Rule, Vec::new()) })
    }

    pub fn matching(&self, repository: &Repository, database: &Database) -> Result<IdSet> {
        let find = |condition: &String| {
            repository.values_where(database.part(Meta::Values), database.part(Meta::Facts), condition)
        };
        Ok(self.condition.as_ref().map(find).transpose()?.unwrap_or_default())
    }

    /// `slack` keeps a computed change of exactly 10 % from counting as 10.000000000000009 %.
    fn is_outside(&self, number: f64, slack: f64) -> bool {
        self.min.is_some_and(|min| number < min - slack) || self.max.is_some_and(|max| number > max + slack)
    }

    fn changes_too_much(&self, from: f64, to: f64) -> bool {
        self.is_outside(if from == to { 0.0 } else { (to - from) / from.abs() * 100.0 }, 1e-9)
    }

    /// The dates that it finds, each with its observation unless that is missing.
    pub fn exceptions(&self, subject: &Subject) -> Vec<(Date, Option<Observation>)> {
        let (frequency, now) = (subject.frequency, subject.now);
        let numbers = |pair: &[Observation]| (frequency.number(pair[0].date), frequency.number(pair[1].date));
        let picked = |is_found: &dyn Fn(&Observation) -> bool| now.iter().copied().filter(is_found).collect::<Vec<_>>();
        let found = match self.kind {
            RuleKind::Missing => {
                let gaps = now.windows(2).map(numbers).flat_map(|(before, after)| before + 1..after);
                return gaps.filter_map(|number| Some((frequency.first_day(number)?, None))).collect();
            }
            RuleKind::Level => picked(&|observation| self.is_outside(observation.value, 0.0)),
            RuleKind::Custom => picked(&|observation| subject.matching.contains(observation.key)),
            RuleKind::Growth => {
                let is_found = |pair: &&[Observation]| {
                    numbers(pair).0 + 1 == numbers(pair).1 && self.changes_too_much(pair[0].value, pair[1].value)
                };
                now.windows(2).filter(is_found).map(|pair| pair[1]).collect()
            }
            RuleKind::Revision => picked(&|observation| {
                let earlier = subject
                    .before
                    .binary_search_by_key(&observation.date, |earlier| earlier.date)
                    .map(|at| subject.before[at]);
                earlier.is_ok_and(|earlier| {
                    earlier.key != observation.key && self.changes_too_much(earlier.value, observation.value)
                })
            }),
            RuleKind::Outliers => {
                let mean = |of: &dyn Fn(f64) -> f64| {
                    now.iter().map(|observation| of(observation.value)).sum::<f64>() / now.len() as f64
                };
                let centre = mean(&|value| value);
                let deviation = mean(&|value| (value - centre).powi(2)).sqrt();
                picked(&|observation| {
                    deviation > centre.abs() * 1e-12
                        && self.is_outside((observation.value - centre).abs() / deviation, 1e-9)
                })
            }
        };
        found.into_iter().map(|observation| (observation.date, Some(observation))).collect()
    }
}

/// The database's rules with these ids; all of them where none is given.
pub fn find(repository: &Repository, database: &Database, ids: &[String]) -> Result<Vec<Object>> {
    let mut rules = repository.objects_within(&database.path)?;
    rules.retain(|object| object.class() == Class::Rule);
    if let Some(id) = ids.iter().find(|id| !rules.iter().any(|rule| same_name(rule.path.id(), id))) {
        bail!(
            failed(format!("{} has no rule {}", database.path, quoted(id)))
                .suggest(id, rules.iter().map(|rule| rule.path.id()))
        );
    }
    rules.retain(|rule| ids.is_empty() || ids.iter().any(|id| same_name(rule.path.id(), id)));
    Ok(rules)
}

pub fn add(repository: &Repository, user: &str, name: &str, id: &str, rule: &Rule) -> Result<Report> {
    let structure = rule.structure()?;
    validate_name(id)?;
    ensure!(!id.contains('/'), usage("a rule's id cannot hold a /"));
    let mut transaction = repository.begin()?;
    let database = Database::open(&transaction, name)?;
    let path = database.path.child(id)?;
    if transaction.object_at(&path)?.is_some() {
        bail!(failed(format!("{path} already exists")).hint("`pputil rule remove` it first"));
    }
    rule.matching(&transaction, &database)?;
    transaction.define(&path, structure)?;
    Report::default().finish(
        transaction,
        &Note::new(user, Action::Structure, Some(format!("add rule {id}"))),
        Ending::Commit,
    )
}
