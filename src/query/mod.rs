//! Users' SQL: run as it is typed, or saved as an object with typed parameters and a text for each driver.

mod platform;

use crate::model::Named;
use crate::model::driver::Driver;
use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};

use crate::dictionary::edit::Assignment;
use crate::model::error::usage;
use crate::model::infer::Profile;
use crate::model::settings::{Query, Settings};
use crate::model::sql_text::{self, Kind};
use crate::model::structure::{Class, Structure};
use crate::model::text::{quoted, same_name};
use crate::model::value::{Type, Value};
use crate::store::Repository;
use crate::store::transaction::{Action, Note};
use crate::write::report::{Ending, Report};

pub use self::platform::runnable;

/// A parameter's `NAME:TYPE`.
pub fn declaration(text: &str) -> Result<(String, Type)> {
    let (name, ty) = text.trim().trim_start_matches(':').split_once(':').context("write it as NAME:TYPE")?;
    Ok((name.to_owned(), Type::from_name(ty)?))
}

pub fn typed(name: &str, ty: Type, text: &str) -> Result<Value<'static>> {
    let misfit = || usage(format!("the parameter {name} must be {}, and {} is not", ty.expectation(), quoted(text)));
    Ok(ty.parse(text).ok_or_else(misfit)?.into_owned())
}

impl Query {
    pub fn structure(&self) -> Structure {
        Structure { settings: Settings::Query(self.clone()), ..Structure::new(Class::Query, Vec::new()) }
    }

    pub fn text(&self, driver: Driver) -> &str {
        self.variants.get(driver.name()).unwrap_or(&self.sql)
    }

    fn parameters_used(&self, driver: Driver) -> impl Iterator<Item = &str> {
        sql_text::tokens_of(driver, self.text(driver))
            .filter(|(kind, _)| *kind == Kind::Parameter)
            .map(|(_, token)| &token[1..])
    }

    /// In the order in which its text first uses them, and then those that are only declared.
    pub fn parameter_names(&self, driver: Driver) -> Vec<String> {
        let mut seen = std::collections::HashSet::new();
        self.parameters_used(driver)
            .chain(self.parameters.keys().map(String::as_str))
            .filter(|name| seen.insert(name.to_lowercase()))
            .map(str::to_owned)
            .collect()
    }

    /// A value with no declared type is a number where it would print back the same, and else text.
    pub fn bind(&self, driver: Driver, given: &[Assignment]) -> Result<Vec<(String, Value<'static>)>> {
        let bind = |Assignment { name, text }: &Assignment| {
            let bare = name.trim_start_matches(':');
            let (name, ty) = bare
                .split_once(':')
                .map_or(Ok((bare, None)), |(name, ty)| Type::from_name(ty).map(|ty| (name, Some(ty))))?;
            let declared = self.parameters.iter().find(|(known, _)| same_name(known, name)).map(|(_, &ty)| ty);
            if declared.is_none() && !self.parameters_used(driver).any(|used| same_name(used, name)) {
                bail!(usage(format!("the SQL has no parameter :{name}")).suggest(name, self.parameters_used(driver)));
            }
            let mut profile = Profile::default();
            profile.observe(text);
            let ty = declared.or(ty).unwrap_or(
                Some(profile.narrowest()).filter(|ty| matches!(ty, Type::Integer | Type::Real)).unwrap_or(Type::Text),
            );
            Ok((name.to_owned(), typed(name, ty, text)?))
        };
        given.iter().map(bind).collect()
    }

    /// Gives the report and the number of rows affected.
    pub fn execute(
        &self,
        repository: &Repository,
        user: &str,
        given: &[Assignment],
        comment: String,
        ending: Ending,
    ) -> Result<(Report, u64)> {
        let parameters = self.bind(repository.driver(), given)?;
        let mut transaction = repository.begin()?;
        let affected = transaction.run_sql(self.text(repository.driver()), &parameters)?;
        let report = Report { extra: vec![("affected", affected.cast_signed())], ..Report::default() };
        Ok((report.finish(transaction, &Note::new(user, Action::Sql, Some(comment)), ending)?, affected))
    }

    /// Refuses a text that could not be run there.
    pub fn compile(&self, repository: &Repository) -> Result<()> {
        let nulls: BTreeMap<String, Value> =
            self.parameters_used(repository.driver()).map(|name| (name.to_lowercase(), Value::Null)).collect();
        repository.compile(self.text(repository.driver()), &Vec::from_iter(nulls), self.is_procedure)
    }

    pub fn save(&self, repository: &Repository, user: &str, name: &str) -> Result<Report> {
        let mut transaction = repository.begin()?;
        let (path, present) = transaction.find_or_place(name, &[Class::Query])?;
        let structure = Structure {
            settings: Settings::Query(self.clone()),
            ..present.map_or(self.structure(), |present| present.structure)
        };
        runnable(&transaction, &structure)?
            .iter()
            .try_for_each(|query| query.compile(&transaction))
            .with_context(|| format!("{path} was not saved"))?;
        transaction.define(&path, structure)?;
        Report::default().finish(
            transaction,
            &Note::new(user, Action::Structure, Some("save query".to_owned())),
            Ending::Commit,
        )
    }
}
