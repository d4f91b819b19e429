//! The platform's queries name its tables as its database does, and pputil's tables are named after their paths.

use anyhow::{Result, bail};

use crate::model::driver::Driver;
use crate::model::error::failed;
use crate::model::settings::Query;
use crate::model::sql_text::{self, Kind, identifier, unquoted};
use crate::model::structure::{Class, Role, Structure};
use crate::model::text::same_name;
use crate::store::{Object, Repository};

/// The query of that structure as it is to run here. One from the platform gets each table that it names as a `WITH`.
pub fn runnable(repository: &Repository, structure: &Structure) -> Result<Option<Query>> {
    let Some(query) = structure.settings.query() else { return Ok(None) };
    let (driver, mut query) = (repository.driver(), query.clone());
    if structure.descent.is_none() || query.is_procedure {
        return Ok(Some(query));
    }
    let tokens = Vec::from_iter(sql_text::tokens_of(driver, query.text(driver)));
    let spelling = |name: &str| {
        let token = tokens
            .iter()
            .find(|(kind, token)| matches!(kind, Kind::Word | Kind::QuotedName) && same_name(&unquoted(token), name));
        token.map(|(_, token)| (*token).to_owned())
    };
    let mut tables: Vec<(String, Object)> = Vec::new();
    for object in repository.objects()? {
        let Some(name) = object.structure.descent.as_ref().and_then(|descent| spelling(descent.table.as_ref()?)) else {
            continue;
        };
        if let Some((_, other)) = tables.iter().find(|(known, _)| *known == name) {
            bail!(
                failed(format!("the query's {name} could be {} or {}", other.path, object.path))
                    .hint("save it again with the table's path in double quotes")
            );
        }
        tables.push((name, object));
    }
    // SQLite finds such a table by itself, and would take the `WITH` for a circle.
    tables.retain(|(name, object)| driver != Driver::Sqlite || !same_name(&unquoted(name), object.sql_name()));
    let with = |(name, object): &(String, Object)| {
        let own = object
            .structure
            .attributes
            .iter()
            .filter(|attribute| object.class() != Class::Table || attribute.role != Some(Role::Key));
        let columns = own.map(|attribute| {
            format!(
                "{} AS {}",
                identifier(&repository.column_of(attribute)),
                spelling(&attribute.id).unwrap_or(identifier(&attribute.id))
            )
        });
        let table = identifier(&repository.table_of(object).unwrap_or_default());
        format!("{name} AS (SELECT {} FROM {table})", Vec::from_iter(columns).join(", "))
    };
    if !tables.is_empty() {
        let text = with_first(&tokens, &Vec::from_iter(tables.iter().map(with)).join(", "));
        query.variants.insert(driver.to_string(), text);
    }
    Ok(Some(query))
}

/// The statement with those tables before any that its own `WITH` has.
fn with_first(tokens: &[(Kind, &str)], tables: &str) -> String {
    let mut words = tokens.iter().enumerate().filter(|(_, (kind, _))| *kind != Kind::Blank);
    let mut after =
        |word: &str| words.next().filter(|(_, (_, token))| token.eq_ignore_ascii_case(word)).map(|(at, _)| at + 1);
    let text = |tokens: &[(Kind, &str)]| String::from_iter(tokens.iter().map(|(_, token)| *token));
    match after("WITH").map(|at| after("RECURSIVE").unwrap_or(at)) {
        Some(at) => format!("{} {tables},{}", text(&tokens[..at]), text(&tokens[at..])),
        None => format!("WITH {tables}\n{}", text(tokens)),
    }
}
