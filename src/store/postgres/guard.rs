//! What SQL that a user wrote may touch. The role that runs it owns pputil's tables, so the server would allow it all.
//! Its words are looked at first, and then its plan, which has every table that it reads, through views too.

use super::Database;
use crate::model::driver::Driver;
use crate::model::error::Failure;
use crate::model::error::failed;
use crate::model::sql_text;
use crate::model::sql_text::Kind;
use crate::model::text::quoted;
use crate::store::engine::Sql;
use anyhow::Context;
use anyhow::Result;
use anyhow::bail;
use anyhow::ensure;
use serde_json::Value as Json;
use std::fmt;

use super::values::array;

/// Of the functions that may do anything, these do nothing but give a value.
const HARMLESS: &str =
    "'random', 'clock_timestamp', 'timeofday', 'gen_random_uuid', 'uuidv4', 'uuidv7', 'nextval', 'currval', 'pg_sleep',
    'pg_relation_size', 'pg_total_relation_size', 'pg_database_size', 'system', 'bernoulli'";

/// The catalogs that hold samples of other tables' values, passwords or files.
const PRIVATE_CATALOGS: [&str; 5] =
    ["pg_statistic", "pg_statistic_ext_data", "pg_authid", "pg_largeobject", "pg_user_mapping"];

pub fn may_not(what: impl fmt::Display) -> Failure {
    failed(format!("the SQL may not {what}"))
}

fn each_node<'j>(plan: &'j Json, visit: &mut impl FnMut(&'j Json)) {
    match plan {
        Json::Array(items) => items.iter().for_each(|item| each_node(item, visit)),
        Json::Object(fields) => {
            visit(plan);
            fields.values().for_each(|field| each_node(field, visit));
        }
        _ => {}
    }
}

impl Database {
    pub(super) fn judge_words(&self, sql: &str) -> Result<()> {
        let tokens =
            Vec::from_iter(sql_text::tokens_of(Driver::Postgres, sql).filter(|(kind, _)| *kind != Kind::Blank));
        let is_word = |at: Option<usize>, words: &[&str]| {
            at.and_then(|at| tokens.get(at))
                .is_some_and(|token| words.iter().any(|word| word.eq_ignore_ascii_case(token.1)))
        };
        if is_word(Some(0), &["BEGIN", "START", "COMMIT", "END", "ROLLBACK", "ABORT", "SAVEPOINT", "RELEASE"]) {
            bail!(may_not("begin or end transactions"));
        } else if is_word(Some(0), &["CREATE", "ALTER", "DROP", "TRUNCATE", "GRANT", "REVOKE", "COMMENT"]) {
            bail!(may_not("change the schema"));
        } else if !is_word(Some(0), &["SELECT", "WITH", "VALUES", "TABLE", "(", "INSERT", "UPDATE", "DELETE", "MERGE"])
        {
            bail!(
                may_not(format!("start with {}", quoted(tokens.first().map_or("", |token| token.1))))
                    .hint("it is a SELECT, or with --write an INSERT, UPDATE, DELETE or MERGE")
            );
        }
        let mut called = Vec::new();
        for (at, &(kind, token)) in tokens.iter().enumerate() {
            let (before, next) = (at.checked_sub(1), tokens.get(at + 1).map_or("", |next| next.1));
            // After either, the server reads names and strings by other rules than those that split the words here.
            ensure!(!(token.eq_ignore_ascii_case("U") && next == "&"), may_not("use U& escapes"));
            ensure!(
                !(token.ends_with('\'') && next.starts_with('\'')),
                may_not("continue a string on another line").hint("join its parts with ||")
            );
            ensure!(
                !is_word(Some(at), &["INTO"]) || is_word(before, &["INSERT", "MERGE"]),
                may_not("change the schema")
            );
            let name = match kind {
                Kind::Word => token.to_ascii_lowercase(),
                Kind::QuotedName => sql_text::unquoted(token),
                _ => continue,
            };
            ensure!(name != "_pp" && !name.starts_with("_pp_"), may_not(format!("read {name}")));
            // `value.f` calls f too.
            called.extend(((next == "(" && !is_word(before, &["INTO"])) || is_word(before, &["."])).then_some(name));
        }
        self.judge_functions(&called)
    }

    /// A function may run SQL of its own, unless it is the server's and says that it changes nothing, or anybody's and says that it reads nothing.
    fn judge_functions(&self, names: &[String]) -> Result<()> {
        let sql = format!(
            r"SELECT proname FROM pg_proc WHERE proname = ANY (?::name[]) AND prorettype <> 'trigger'::regtype AND CASE
                WHEN pronamespace = 'pg_catalog'::regnamespace THEN (provolatile = 'v' OR proname LIKE '%\_to\_xml%') AND proname NOT IN ({HARMLESS})
                ELSE provolatile <> 'i' END"
        );
        let refused = (!names.is_empty())
            .then(|| self.wire.first::<String>(&sql, [array(names.iter().map(|name| name.as_str().into()))]))
            .transpose()?;
        refused.flatten().map_or(Ok(()), |name| bail!(may_not(format!("call {name}"))))
    }

    /// Gives the tables that it writes, each with its schema.
    pub(super) fn judge_plan(&self, plan: &str) -> Result<Vec<String>> {
        let (plan, mut private, mut written, mut scanned) =
            (serde_json::from_str::<Json>(plan).context("the SQL is nested too deeply")?, None, Vec::new(), Vec::new());
        each_node(&plan, &mut |node| {
            let [schema, table, function] =
                ["Schema", "Relation Name", "Function Name"].map(|field| node[field].as_str().unwrap_or_default());
            let is_private =
                ["_pp", "pg_toast"].contains(&schema) || (schema == "pg_catalog" && PRIVATE_CATALOGS.contains(&table));
            private = private.or((is_private && !table.is_empty()).then_some(table));
            written.extend((node["Node Type"] == "ModifyTable").then(|| format!("{schema}.{table}")));
            scanned.extend((!function.is_empty() && schema == "pg_catalog").then(|| function.to_owned()));
        });
        private.map_or(Ok(()), |table| bail!(may_not(format!("read {table}"))))?;
        self.judge_functions(&scanned).map(|()| written)
    }
}
