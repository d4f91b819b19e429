use anyhow::Result;
use clap::Args;

use super::Context;
use super::query::{Running, run};
use crate::model::error::Exit;
use crate::model::settings::Query;

/// Run SQL over the objects' tables
#[derive(Args)]
#[command(
    after_help = "Example:\n  pputil -r PROD sql 'SELECT NAME FROM \"NSI/HS\" WHERE code IN (:c)' \\\n    --param c=01 --param c=02"
)]
pub struct Sql {
    /// The statement; with --write, one or more
    #[arg(allow_hyphen_values = true)]
    statement: String,
    #[command(flatten)]
    running: Running,
    /// Let it insert, update and delete rows, as a revision that can be undone
    #[arg(long)]
    write: bool,
}

impl Sql {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let query = Query { sql: self.statement.clone(), is_procedure: self.write, ..Query::default() };
        run(context.output(), &context.reader()?, &query, &self.running, self.statement)
    }
}
