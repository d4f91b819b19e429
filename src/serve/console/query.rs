//! What a page asks for in its address, and how its answer is cut to size.

use std::collections::HashMap;

use anyhow::Result;
use axum::http::Uri;
use serde_json::{Value as Json, json};

use crate::model::path::ObjectPath;
use crate::model::text::{fold, quoted};
use crate::model::value::{Type, Value};
use crate::serve::error::Refusal;
use crate::store::{Object, Repository};

pub const PAGE: usize = 100;
const CELL_CHARS: usize = 2000;

pub struct Query(HashMap<String, String>);

impl Query {
    pub fn of(uri: &Uri) -> Self {
        Self(url::form_urlencoded::parse(uri.query().unwrap_or_default().as_bytes()).into_owned().collect())
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str).filter(|text| !text.is_empty())
    }

    pub fn number(&self, name: &str) -> Result<Option<i64>, Refusal> {
        self.text(name).map(str::parse).transpose().map_err(|_| {
            Refusal::bad(format!(
                "the link has {} where a whole number belongs",
                quoted(self.text(name).unwrap_or_default())
            ))
        })
    }

    /// How many entries the page has already. An answer's `next` says it.
    pub fn skipped(&self) -> Result<usize, Refusal> {
        Ok(self.number("from")?.unwrap_or(0).clamp(0, u32::MAX.into()) as usize)
    }

    /// Whether every word of the search is in one of the cells, in any letter case.
    pub fn search(&self) -> impl Fn(&mut dyn Iterator<Item = Value>) -> bool + use<> {
        let words = Vec::from_iter(self.text("q").unwrap_or_default().split_whitespace().map(fold));
        move |cells| {
            words.is_empty() || {
                let line = fold(&cells.fold(String::new(), |line, cell| line + &cell.print() + "\n"));
                words.iter().all(|word| line.contains(word))
            }
        }
    }

    fn unknown(&self) -> Refusal {
        Refusal::not_found(format!(
            "there is no object {}, or its id is not unique",
            quoted(self.text("object").unwrap_or_default())
        ))
    }

    pub fn path(&self, repository: &Repository) -> Result<ObjectPath, Refusal> {
        self.text("object").and_then(|name| repository.try_resolve(name).ok()?).ok_or_else(|| self.unknown())
    }

    /// Removed objects count too. None where all are meant.
    pub fn scope(&self, repository: &Repository) -> Result<Option<String>, Refusal> {
        let path = self.text("object").map(|name| repository.resolve_past(name)).transpose();
        Ok(path.map_err(|_| self.unknown())?.map(|path| format!("/{path}")))
    }

    pub fn object_with_rows(&self, repository: &Repository) -> Result<Object> {
        Ok(repository
            .object_at(&self.path(repository)?)?
            .filter(|object| object.class().has_rows())
            .ok_or_else(|| self.unknown())?)
    }
}

/// As text, since a browser would round a long number. A long one is cut, and says so.
pub fn cell(ty: Type, value: &Value) -> Json {
    let text = ty.print(value);
    match text.char_indices().nth(CELL_CHARS) {
        _ if value.is_null() => Json::Null,
        Some((end, _)) => format!("{}… (cut from {} characters)", &text[..end], text.chars().count()).into(),
        None => text.into(),
    }
}

/// `entries` has one more than a page where there are more.
pub fn paged(mut entries: Vec<Json>, skipped: usize) -> Json {
    let next = (entries.len() > PAGE).then(|| (skipped + PAGE).to_string());
    entries.truncate(PAGE);
    json!({"entries": entries, "next": next})
}
