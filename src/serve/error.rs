//! What a client is told when it gets no answer.

use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};

use crate::model::error::{Exit, exit_of};

#[derive(Clone, Copy, Debug)]
pub struct Refusal {
    status: StatusCode,
    /// Fixed text, so that it can reveal nothing.
    message: &'static str,
}

impl Refusal {
    pub const LOGON: Self = Self::new(StatusCode::UNAUTHORIZED, "logon refused");
    pub const BUSY: Self = Self::new(StatusCode::SERVICE_UNAVAILABLE, "the server is at a limit; try again later");

    pub const fn new(status: StatusCode, message: &'static str) -> Self {
        Self { status, message }
    }

    pub fn bad(message: &'static str) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }

    pub fn of(error: &anyhow::Error) -> Option<Self> {
        error
            .downcast_ref()
            .copied()
            .or((exit_of(error) == Exit::Refused).then_some(Self::LOGON))
            .or(crate::store::is_busy(error).then_some(Self::BUSY))
    }
}

impl std::fmt::Display for Refusal {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(self.message)
    }
}

impl std::error::Error for Refusal {}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let mut response = json_response(self.status, &serde_json::json!({"error": self.message}));
        if self.status == StatusCode::UNAUTHORIZED {
            response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
        }
        response
    }
}

pub fn json_response(status: StatusCode, body: &serde_json::Value) -> Response {
    (status, [(header::CONTENT_TYPE, "application/json"), (header::CACHE_CONTROL, "no-store")], body.to_string())
        .into_response()
}
