//! SQL that a user wrote, in the engine's own dialect. It reaches the objects' and the application's tables, and no more.

use crate::model::driver::Driver;
use crate::model::error::usage;
use crate::model::sql_text;
use crate::model::sql_text::Kind;
use crate::model::text::same_name;
use crate::model::value::Value;
use crate::store::Object;
use anyhow::Result;
use anyhow::bail;
use std::fmt;

/// Values by parameter name. A name that is given several times fills `IN (:NAME)`.
pub type Parameters = [(String, Value<'static>)];

#[derive(Debug)]
pub enum Missing {
    Column(String),
    Table(String),
}

/// What the engine has against a statement.
#[derive(Debug)]
pub struct SqlFault {
    pub message: String,
    pub missing: Option<Missing>,
}

impl fmt::Display for SqlFault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "the SQL failed: {}", self.message)
    }
}

impl std::error::Error for SqlFault {}

/// `objects` are all those that have rows.
pub trait UserSql {
    /// Runs one statement that only reads. `start` is given its columns' names, and `visit` each row.
    fn query(
        &self,
        sql: &str,
        parameters: &Parameters,
        objects: &[Object],
        start: &mut dyn FnMut(Vec<String>) -> Result<()>,
        visit: &mut dyn FnMut(&[Value]) -> Result<()>,
    ) -> Result<()>;

    /// Refuses SQL that could not be run, without running it.
    fn compile(&self, sql: &str, parameters: &Parameters, objects: &[Object], writes: bool) -> Result<()>;

    /// Runs statements whose changes the triggers note, and gives the number of rows that they affected.
    /// `adopted` are the adopted tables that they name.
    fn write(&self, sql: &str, parameters: &Parameters, objects: &[Object], adopted: &[Object]) -> Result<u64>;
}

pub fn only_statement(driver: Driver, sql: &str) -> Result<String> {
    let only = <[String; 1]>::try_from(sql_text::statements(driver, sql));
    let [only] =
        only.map_err(|_| usage("a query is exactly one statement").hint("--write and --procedure take several"))?;
    Ok(only)
}

/// The statement with what `spell` gives in the place of each parameter's values.
pub fn with_parameters<'p>(
    driver: Driver,
    sql: &str,
    parameters: &'p Parameters,
    mut spell: impl FnMut(&'p Value<'static>) -> Result<String>,
) -> Result<String> {
    let mut text = String::new();
    for (kind, token) in sql_text::tokens_of(driver, sql) {
        if kind != Kind::Parameter {
            text += token;
            continue;
        }
        let given = parameters.iter().filter(|(name, _)| same_name(name, &token[1..]));
        let given = given.map(|(_, value)| spell(value)).collect::<Result<Vec<_>>>()?;
        if given.is_empty() {
            bail!(
                usage(format!("the parameter {token} has no value"))
                    .hint(format!("give it with --param {}=VALUE", &token[1..]))
            );
        }
        if given.len() > 1 && !text.to_ascii_uppercase().replace(char::is_whitespace, "").ends_with("IN(") {
            bail!(usage(format!("the parameter {token} has several values, which only `IN ({token})` can take")));
        }
        text += &given.join(",");
    }
    Ok(text)
}
