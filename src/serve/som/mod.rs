//! The platform's service PP.SOM: one address, whose body names the operation, in JSON or in SOAP.

mod elements;
mod moniker;
mod objects;
mod soap;
mod wire;

use std::sync::Arc;

use axum::body::Body;
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, Uri, header};
use axum::response::{IntoResponse, Response};

use self::wire::Wire;
use super::error::Refusal;
use super::listener::READ_PATIENCE;
use super::logon::{self, Asker, oauth};
use super::{Answer, Call, Server, Shared};
use crate::model::limits::REQUEST_BYTES;
use crate::model::{Named, named_enum};
use crate::store::Repository;

pub const ADDRESS: &str = "/axis2/services/PP.SOM.Som";

named_enum! {
    Operation {
        OpenMetabase = "OpenMetabase",
        CloseMetabase = "CloseMetabase",
        GetVerifierCode = "GetVerifierCode",
        GetOAuthSettings = "GetOAuthSettings",
        CreateOAuthState = "CreateOAuthState",
        GetOAuthToken = "GetOAuthToken",
        GetObjects = "GetObjects",
        OpenRds = "OpenRds",
        GetRds = "GetRds",
        GetRdsElements = "GetRdsElements",
        CloseRds = "CloseRds",
    }
}

/// For the fuzz target: reads a body in each form, and writes it back as an answer.
pub fn read_request(body: &[u8]) -> anyhow::Result<()> {
    for wire in [Wire::Json, Wire::Soap] {
        if let Ok((operation, argument)) = wire.read(body) {
            wire.answer(operation, argument.into())?;
        }
    }
    Ok(())
}

pub async fn operation(State(server): Shared, asker: Asker, body: Body) -> Response {
    let wire = Wire::of(&asker.headers);
    wire.with_own_fault(perform(server, wire, asker, body).await.into_response())
}

async fn perform(server: Arc<Server>, wire: Wire, asker: Asker, body: Body) -> Result<Response, Refusal> {
    let late = |_| Refusal::new(StatusCode::REQUEST_TIMEOUT, "the body did not arrive within the limit of 10 seconds");
    let large = |_| Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, "the body is larger than the limit of 64 KiB");
    let bytes = tokio::time::timeout(READ_PATIENCE, axum::body::to_bytes(body, REQUEST_BYTES)).await.map_err(late)?;
    let (operation, argument) = wire.read(&bytes.map_err(large)?)?;
    let call = Call { argument, peer: asker.peer, headers: asker.headers };
    let work: fn(&Server, &Repository, &Call) -> anyhow::Result<Answer> = match operation {
        Operation::OpenMetabase => return wire.answer(operation, logon::open(&server, call).await?),
        Operation::GetOAuthToken => return wire.answer(operation, oauth::token(&server, call).await?),
        Operation::GetOAuthSettings => {
            return wire.answer(operation, oauth::settings(&server.settings.ways, &call.argument)?.into());
        }
        Operation::GetRdsElements => {
            return server
                .stream(move |server, repository, reply| elements::write(server, repository, &call, wire, reply))
                .await;
        }
        Operation::CloseMetabase => {
            |server, repository, call| logon::close(server, repository, &call.argument).map(Into::into)
        }
        Operation::GetVerifierCode => |server, repository, _| logon::verifier_code(server, repository).map(Into::into),
        Operation::CreateOAuthState => {
            |server, repository, call| oauth::create_state(server, repository, &call.argument)
        }
        Operation::GetObjects => objects::list,
        Operation::OpenRds => objects::open,
        Operation::GetRds => objects::describe,
        Operation::CloseRds => objects::close,
    };
    wire.answer(operation, server.with_repository(move |server, repository| work(server, repository, &call)).await?)
}

pub async fn description(State(server): Shared, uri: Uri, headers: HeaderMap) -> Result<Response, Refusal> {
    if !uri.query().is_some_and(|query| query.eq_ignore_ascii_case("wsdl")) {
        let refusal = Refusal::new(StatusCode::METHOD_NOT_ALLOWED, "an operation goes by POST, and ?wsdl lists them");
        return Err(refusal.with_header(header::ALLOW, "POST"));
    }
    let names = Vec::from_iter(Operation::ALL.iter().map(|operation| operation.name()));
    let url = server.origins.url_at(&super::headers::header(&headers, "host").unwrap_or_default());
    let text = soap::wsdl(&names, &format!("{url}{ADDRESS}")).map_err(|error| server.refusal(error))?;
    Ok(([(header::CONTENT_TYPE, Wire::Soap.content_type())], text).into_response())
}
