//! The two forms of a request and of its answer. An operation sees only JSON's, which mirrors the XML.

use std::io::Write;

use anyhow::Result;
use axum::body::Body;
use axum::http::{HeaderMap, HeaderValue, header};
use axum::response::{IntoResponse, Response};
use serde_json::{Value as Json, json};

use super::{Operation, soap};
use crate::model::Named;
use crate::serve::Answer;
use crate::serve::error::Refusal;
use crate::serve::headers::header;

#[derive(Clone, Copy, PartialEq)]
pub enum Wire {
    Json,
    Soap,
}

impl Wire {
    /// Whatever is not XML is JSON, since curl calls it a form.
    pub fn of(headers: &HeaderMap) -> Self {
        let kind = header(headers, "content-type").unwrap_or_default().to_ascii_lowercase();
        let kind = kind.split(';').next().unwrap_or_default().trim();
        if ["text/xml", "application/xml", "application/soap+xml"].contains(&kind) { Self::Soap } else { Self::Json }
    }

    pub fn content_type(self) -> &'static str {
        if self == Self::Soap { "text/xml; charset=utf-8" } else { "application/json" }
    }

    pub fn read(self, body: &[u8]) -> Result<(Operation, Json), Refusal> {
        let operations = match self {
            Self::Soap => soap::read(body)?,
            Self::Json => {
                let object = serde_json::from_slice::<serde_json::Map<_, _>>(body);
                Vec::from_iter(object.map_err(|_| Refusal::bad("the body is not a JSON object"))?)
            }
        };
        let [(name, argument)] =
            <[_; 1]>::try_from(operations).map_err(|_| Refusal::bad("the body must name one operation"))?;
        let known = Operation::ALL.iter().find(|operation| operation.name() == name).ok_or_else(|| {
            let names = Vec::from_iter(Operation::ALL.iter().map(|operation| operation.name()));
            Refusal::bad(format!("this server only reads, and its operations are {}", names.join(", ")))
        });
        Ok((*known?, argument))
    }

    pub fn headers(self) -> HeaderMap {
        let pairs = [(header::CONTENT_TYPE, self.content_type()), (header::CACHE_CONTROL, "no-store")];
        pairs.into_iter().map(|(name, value)| (name, HeaderValue::from_static(value))).collect()
    }

    pub fn answer(self, operation: Operation, answer: Answer) -> Result<Response, Refusal> {
        let body = match self {
            Self::Json => json!({format!("{operation}Result"): answer.result}).to_string(),
            Self::Soap => soap::result(operation.name(), &answer.result)?,
        };
        let mut headers = self.headers();
        headers.extend(answer.header.and_then(|(name, text)| Some((name, text.parse::<HeaderValue>().ok()?))));
        Ok((headers, body).into_response())
    }

    /// A refusal keeps its status and its headers in either form.
    pub fn with_own_fault(self, mut response: Response) -> Response {
        if let Some(refusal) = response.extensions_mut().remove::<Refusal>().filter(|_| self == Self::Soap) {
            *response.body_mut() = Body::from(soap::fault(&refusal.fault()));
            response.headers_mut().extend(self.headers());
        }
        response
    }

    /// Writes a result that has `id`, and one list of any length, which `fill` gives item by item.
    pub fn write_list(
        self,
        out: &mut impl Write,
        operation: Operation,
        id: &Json,
        [list, item]: [&str; 2],
        fill: impl FnOnce(&mut dyn FnMut(&Json) -> Result<()>) -> Result<()>,
    ) -> Result<()> {
        let [head, tail] = match self {
            Self::Json => {
                [format!("{{\"{operation}Result\":{{\"id\":{id},\"{list}\":{{\"{item}\":["), "]}}}".to_owned()]
            }
            Self::Soap => soap::around_list(operation.name(), id, list)?,
        };
        out.write_all(head.as_bytes())?;
        let mut separator = "";
        fill(&mut |value| match self {
            Self::Json => Ok(write!(out, "{}{value}", std::mem::replace(&mut separator, ","))?),
            Self::Soap => Ok(out.write_all(soap::item(item, value)?.as_bytes())?),
        })?;
        Ok(out.write_all(tail.as_bytes())?)
    }
}
