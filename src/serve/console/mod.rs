//! The console's files, and what its pages ask for. Those answers serve this release's console, and are no interface.

mod changes;
mod files;
mod query;
mod rows;
mod series;

use std::sync::Arc;

use anyhow::Result;
use axum::extract::{Path, State};
use axum::http::{StatusCode, Uri};
use axum::response::Response;
use axum::routing::get;
use serde_json::{Value as Json, json};

use self::query::Query;
use super::error::{Refusal, json_response};
use super::logon::{Asker, require_reader};
use super::standing::Rights;
use super::{Server, Shared};
use crate::model::{Named, named_enum};
use crate::store::Repository;

named_enum! {
    Page {
        Start = "start",
        Object = "object",
        Rows = "rows",
        Level = "level",
        Series = "series",
        Observations = "observations",
        History = "history",
        Revision = "revision",
        Status = "status",
        Log = "log",
    }
}

pub fn routes() -> axum::Router<Arc<Server>> {
    files::routes().route("/console/data/{page}", get(data))
}

async fn data(
    State(server): Shared,
    page: Result<Path<String>, axum::extract::rejection::PathRejection>,
    uri: Uri,
    asker: Asker,
) -> Result<Response, Refusal> {
    let page = page.ok().and_then(|Path(name)| Page::from_name(&name).ok());
    let (page, query) =
        (page.ok_or_else(|| Refusal::new(StatusCode::NOT_FOUND, "there is no such route"))?, Query::of(&uri));
    let is_survey = matches!(page, Page::Revision | Page::Status) || query.text("q").is_some();
    let _turn = if is_survey { Some(server.surveys.wait().await?) } else { None };
    let work = move |server: &Server, repository: &Repository| {
        let read: fn(&Repository, &Query) -> Result<Json> = match page {
            Page::Start => return start(server, repository, &asker),
            Page::History => return changes::history(repository, &query, &asker.standing(server, repository)?),
            Page::Log => return changes::log(repository, &query, &asker.standing(server, repository)?),
            Page::Level => {
                require_reader(&asker.standing(server, repository)?)?;
                return rows::level(server, repository, &query);
            }
            Page::Object => rows::object,
            Page::Rows => rows::page,
            Page::Series => series::list,
            Page::Observations => series::observations,
            Page::Revision => changes::revision,
            Page::Status => changes::status,
        };
        require_reader(&asker.standing(server, repository)?)?;
        repository.hold_snapshot()?;
        read(repository, &query)
    };
    Ok(json_response(StatusCode::OK, &server.with_repository(work).await?))
}

/// The ways to log on, and who is logged on. Anyone may ask.
fn start(server: &Server, repository: &Repository, asker: &Asker) -> Result<Json> {
    let is_refusal =
        |error: &anyhow::Error| Refusal::of(error).is_some_and(|refusal| refusal.status == StatusCode::UNAUTHORIZED);
    let standing = asker
        .standing(server, repository)
        .map(Some)
        .or_else(|error| if is_refusal(&error) { Ok(None) } else { Err(error) })?;
    let user = standing.map(|standing| json!({"name": standing.display_name.unwrap_or(standing.user), "isAuditor": standing.rights == Rights::Auditor}));
    let ways = &server.settings.ways;
    Ok(json!({
        "repository": server.settings.ids.first(), "hasUsers": repository.has_users()?, "user": user,
        "hasGuest": ways.guest.is_some(), "takesTickets": ways.takes_tickets, "firstProvider": ways.first_provider,
        "domains": ways.directories.iter().map(|directory| directory.name.as_str()).collect::<Json>(),
    }))
}
