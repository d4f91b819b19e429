//! A table's versions, and what the headers ask of them.

use std::time::{Duration, SystemTime};

use anyhow::{Result, bail, ensure};
use axum::http::{HeaderMap, StatusCode};

use super::error::Refusal;
use crate::store::history::Version;

/// Version n is the nth; 0 stands for nothing loaded.
pub struct Versions(pub Vec<Version>);

#[derive(Clone, Copy)]
pub struct Range {
    pub from: usize,
    pub to: usize,
    pub is_delta: bool,
}

pub fn header<'h>(headers: &'h HeaderMap, name: &str) -> Option<&'h str> {
    headers.get(name).map(|value| value.to_str().unwrap_or_default().trim())
}

fn tags(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(|tag| tag.trim().trim_start_matches("W/"))
}

impl Versions {
    pub fn get(&self, version: usize) -> &Version {
        &self.0[version - 1]
    }

    /// With the revision's random id, so that a restored file cannot repeat a tag for other rows.
    pub fn etag(&self, version: usize) -> String {
        format!("\"v{version}-{}\"", self.get(version).mark)
    }

    pub fn modified(&self, version: usize) -> SystemTime {
        SystemTime::UNIX_EPOCH + Duration::from_secs(self.get(version).time.as_second().max(0).unsigned_abs())
    }

    fn version_of(&self, tag: &str) -> Option<usize> {
        tag.strip_prefix("\"v")?
            .split_once('-')?
            .0
            .parse()
            .ok()
            .filter(|version| (1..=self.0.len()).contains(version) && self.etag(*version) == tag)
    }

    pub fn range(&self, headers: &HeaderMap) -> Result<Range> {
        let latest = self.0.len();
        let number = |text: &str| text.strip_prefix('v')?.parse::<usize>().ok();
        let asked = match header(headers, "x-delta").map(|text| text.trim_matches('"')) {
            None => return Ok(Range { from: 0, to: latest, is_delta: false }),
            // A tag that is not this table's gets all the rows.
            Some("auto") => {
                let known = ["if-none-match", "etag"]
                    .into_iter()
                    .filter_map(|name| header(headers, name))
                    .flat_map(tags)
                    .find_map(|tag| self.version_of(tag));
                Some((known.unwrap_or(0), latest))
            }
            Some(text) => text
                .split_once('-')
                .and_then(|(from, to)| number(from).zip(if to == "last" { Some(latest) } else { number(to) })),
        };
        match asked {
            Some((from, to)) if from <= to && (1..=latest).contains(&to) => Ok(Range { from, to, is_delta: true }),
            _ => bail!(Refusal::bad("X-Delta is vK-last, vK-vM or auto, with versions that exist and are in order")),
        }
    }

    /// Whether the client already has `version`.
    pub fn is_cached(&self, headers: &HeaderMap, version: usize) -> Result<bool> {
        let names_it = |list: &str| tags(list).any(|tag| tag == "*" || tag == self.etag(version));
        ensure!(
            header(headers, "if-match").is_none_or(names_it),
            Refusal::new(StatusCode::PRECONDITION_FAILED, "the table has changed")
        );
        if let Some(list) = header(headers, "if-none-match") {
            return Ok(names_it(list));
        }
        let since = header(headers, "if-modified-since").and_then(|text| httpdate::parse_http_date(text).ok());
        // Of two versions made in one second, the time does not say which the client has.
        Ok(since.is_some_and(|since| {
            self.modified(version) <= since && (version == 1 || self.modified(version - 1) < since)
        }))
    }
}
