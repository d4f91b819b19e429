//! What a client is told when it gets no answer.

use std::borrow::Cow;

use axum::http::{HeaderName, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::{Value as Json, json};

use crate::model::error::{Exit, exit_of};

/// The platform's numbers for faults.
#[derive(Clone, Copy, Debug)]
pub enum Code {
    BadObject = 6157,
    BadMoniker = 6195,
    NoRights = 6374,
}

#[derive(Clone, Debug)]
pub struct Refusal {
    pub status: StatusCode,
    /// It is written for the client, and never has a path, SQL or a secret in it.
    message: Cow<'static, str>,
    code: Option<Code>,
    header: Option<(HeaderName, String)>,
}

impl Refusal {
    pub fn new(status: StatusCode, message: impl Into<Cow<'static, str>>) -> Self {
        Self { status, message: message.into(), code: None, header: None }
    }

    pub fn bad(message: impl Into<Cow<'static, str>>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }

    pub fn busy() -> Self {
        Self::new(StatusCode::SERVICE_UNAVAILABLE, "the server is at a limit; try again later")
    }

    /// It does not say which of a name and a password was wrong.
    pub fn logon() -> Self {
        Self::new(StatusCode::UNAUTHORIZED, "logon refused")
    }

    pub fn logon_since(reason: impl std::fmt::Display) -> Self {
        Self::new(StatusCode::UNAUTHORIZED, format!("logon refused: {reason}"))
    }

    pub fn no_connection(message: &'static str) -> Self {
        Self::new(StatusCode::UNAUTHORIZED, message).coded(Code::BadMoniker)
    }

    pub fn not_found(message: impl Into<Cow<'static, str>>) -> Self {
        Self::new(StatusCode::NOT_FOUND, message).coded(Code::BadObject)
    }

    pub fn coded(self, code: Code) -> Self {
        Self { code: Some(code), ..self }
    }

    pub fn with_header(self, name: HeaderName, value: impl Into<String>) -> Self {
        Self { header: Some((name, value.into())), ..self }
    }

    pub fn of(error: &anyhow::Error) -> Option<Self> {
        error
            .downcast_ref()
            .cloned()
            .or_else(|| (exit_of(error) == Exit::Refused).then(Self::logon))
            .or_else(|| crate::store::is_busy(error).then(Self::busy))
    }

    /// In the platform's shape. Where that has no number for it, the code is the status.
    pub fn fault(&self) -> Json {
        let side = if self.status.is_server_error() { "soapenv:Receiver" } else { "soapenv:Sender" };
        let code = self.code.map_or(self.status.as_u16(), |code| code as u16).to_string();
        json!({"faultcode": side, "faultstring": self.message, "detail": {"Error": {"Message": self.message, "Code": code}}})
    }
}

impl std::fmt::Display for Refusal {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Refusal {}

impl IntoResponse for Refusal {
    /// It goes along with the response, so that a SOAP request can have it in its own form.
    fn into_response(self) -> Response {
        let mut response = json_response(self.status, &json!({"error": self.message, "Fault": self.fault()}));
        if self.status == StatusCode::UNAUTHORIZED {
            response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
        }
        if let Some((name, Ok(value))) = self.header.as_ref().map(|(name, text)| (name, text.parse())) {
            response.headers_mut().insert(name, value);
        }
        response.extensions_mut().insert(self);
        response
    }
}

pub fn json_response(status: StatusCode, body: &Json) -> Response {
    (status, [(header::CONTENT_TYPE, "application/json"), (header::CACHE_CONTROL, "no-store")], body.to_string())
        .into_response()
}
