//! Bearer tokens. Only their hashes are here.

use anyhow::Result;
use jiff::Timestamp;

use super::engine::{Cells, Sql};
use super::{Repository, Transaction, next_number};
use crate::model::named_enum;
use crate::model::row::Row;
use crate::system;

named_enum! {
    Validity {
        Valid = "valid",
        Expired = "expired",
        Withdrawn = "withdrawn",
    }
}

pub struct Token {
    pub id: i64,
    pub user: String,
    pub issued: String,
    pub issued_by: String,
    pub expires: Timestamp,
    pub validity: Validity,
}

const ALL: &str = "SELECT id, \"user\", issued, issued_by, expires, withdrawn FROM _pp_tokens";

fn read(row: Row) -> Result<Token> {
    let expires = row.text(4).parse()?;
    let validity = match row.cell(5).is_null() {
        false => Validity::Withdrawn,
        true if expires <= system::now() => Validity::Expired,
        true => Validity::Valid,
    };
    Ok(Token { id: row.get(0)?, user: row.get(1)?, issued: row.get(2)?, issued_by: row.get(3)?, expires, validity })
}

impl Repository {
    pub fn tokens(&self) -> Result<Vec<Token>> {
        self.all(&format!("{ALL} ORDER BY id"), (), read)
    }

    pub fn token_by_hash(&self, hash: &str) -> Result<Option<Token>> {
        Ok(self.all(&format!("{ALL} WHERE hash = ?"), [hash], read)?.pop())
    }
}

impl Transaction<'_> {
    /// Gives its id.
    pub fn put_token(&self, hash: &str, user: &str, issued_by: &str, expires: Timestamp) -> Result<i64> {
        let id = next_number("_pp_tokens", "id");
        self.one(
            &format!("INSERT INTO _pp_tokens VALUES ({id}, ?, ?, ?, ?, ?, NULL) RETURNING id"),
            (hash, user, system::now().to_string(), issued_by, expires.to_string()),
        )
    }

    pub fn withdraw_token(&self, id: i64) -> Result<()> {
        let sql = "UPDATE _pp_tokens SET withdrawn = ? WHERE id = ? AND withdrawn IS NULL";
        self.run(sql, (system::now().to_string(), id)).map(drop)
    }
}
