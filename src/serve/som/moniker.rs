//! Monikers: a connection's ends in `!M`, an object's adds `!KEY`, and an open dictionary's adds `!S!N` and a number.

use anyhow::Result;
use axum::http::StatusCode;
use serde_json::Value as Json;

use crate::serve::argument::text;
use crate::serve::error::{Code, Refusal};
use crate::serve::logon::{Asker, require_reader};
use crate::serve::shelf::Kind;
use crate::serve::{Call, Server};
use crate::store::{Object, Repository};
use crate::system;

/// Of a connection that may read rows.
pub struct Moniker {
    pub whole: String,
    connection_length: usize,
}

fn not_open() -> Refusal {
    Refusal::new(StatusCode::NOT_FOUND, "no dictionary is open under that moniker; OpenRds gives one")
        .coded(Code::BadMoniker)
}

impl Moniker {
    pub fn of(server: &Server, repository: &Repository, call: &Call, field: &Json) -> Result<Self> {
        let (whole, asker) = (text(&field["id"]), Asker { peer: call.peer, headers: call.headers.clone() });
        let connection_length = whole.find("!M").map_or(0, |at| at + "!M".len());
        let standing = asker.by_moniker(server, repository, &whole[..connection_length])?;
        require_reader(
            &standing.ok_or_else(|| Refusal::no_connection("there is no such connection; log on with OpenMetabase"))?,
        )?;
        Ok(Self { whole, connection_length })
    }

    /// The connection alone stands for the root.
    pub fn key(&self) -> Result<i64, Refusal> {
        match &self.whole[self.connection_length..] {
            "" => Some(0),
            rest => rest.strip_prefix('!').and_then(|key| key.parse().ok()),
        }
        .ok_or_else(|| Refusal::not_found("an object's moniker is its connection's, then ! and its key"))
    }

    /// Gives the moniker under which the object is open.
    pub fn open(&self, server: &Server, repository: &Repository, object: &Object) -> Result<String> {
        let number = u64::from_le_bytes(system::random()?) >> 1;
        let moniker = format!("{}!S!N{number}", &self.whole[..self.connection_length]);
        server.shelf(repository).add(Kind::OpenObject, &moniker, &object.key, server.settings.idle).map(|_| moniker)
    }

    pub fn opened(&self, server: &Server, repository: &Repository) -> Result<Object> {
        let key = server
            .shelf(repository)
            .renew(Kind::OpenObject, &self.whole, server.settings.idle)?
            .ok_or_else(not_open)?;
        Ok(repository.object_by_key(key)?.ok_or_else(|| Refusal::not_found("the dictionary has been removed"))?)
    }

    pub fn close(&self, server: &Server, repository: &Repository) -> Result<()> {
        Ok(server.shelf(repository).take::<i64>(Kind::OpenObject, &self.whole)?.map(drop).ok_or_else(not_open)?)
    }
}
