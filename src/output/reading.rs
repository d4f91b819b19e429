//! Prints how a file was read.

use crate::model::text::quoted;
use anyhow::Result;
use serde_json::json;

use super::Output;
use crate::input::notes::Account;
use crate::model::value::Type;

/// A terminal has no room for more.
const SHOWN_COLUMNS: usize = 12;

pub fn as_json(account: &Account) -> serde_json::Value {
    let mut fields = serde_json::Map::from_iter(account.facts.iter().map(|(name, value)| {
        (
            name.replace(' ', "_"),
            value.parse::<u64>().ok().filter(|_| name.ends_with("line")).map_or(json!(value), |line| json!(line)),
        )
    }));
    fields.insert(
        "columns".to_owned(),
        account.columns.iter().map(|(name, ty)| json!({"name": name, "type": ty})).collect(),
    );
    fields.extend([
        ("first_rows".to_owned(), json!(account.first_rows)),
        ("passed_over".to_owned(), json!(account.passed_over)),
    ]);
    fields.into()
}

impl Output {
    pub(super) fn account(self, account: &Account) -> Result<()> {
        let facts = Vec::from_iter(account.facts.iter().map(|(name, value)| match *name {
            "delimiter" => format!("{name} {}", quoted(value)),
            _ => format!("{name} {value}"),
        }));
        let columns = Vec::from_iter(account.columns.iter().map(|(name, ty)| format!("{name} ({ty})")));
        let passed_over =
            if account.passed_over.is_empty() { "nothing".to_owned() } else { account.passed_over.join("; ") };
        self.say(&format!(
            "Read with: {}\nColumns: {}\nPassed over: {passed_over}",
            facts.join("; "),
            columns.join(", ")
        ))?;
        if account.first_rows.is_empty() || account.columns.is_empty() {
            return Ok(());
        }
        let width = account.columns.len().min(SHOWN_COLUMNS);
        let mut listing =
            self.listing(account.columns[..width].iter().map(|column| (column.0.as_str(), Type::Text)))?;
        account.first_rows.iter().try_for_each(|row| {
            listing.row(&Vec::from_iter(row.iter().take(width).map(|cell| cell.as_str().into())))
        })?;
        listing.finish()
    }
}
