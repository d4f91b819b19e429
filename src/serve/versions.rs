//! A table's versions, and what a request's headers ask of them.

use std::time::{Duration, SystemTime};

use anyhow::{Result, bail, ensure};
use axum::http::{HeaderMap, StatusCode};
use jiff::Timestamp;

use super::error::Refusal;
use super::headers::{header, takes_gzip};
use crate::store::history::Version;

pub struct Versions {
    /// Version n is the nth; 0 stands for nothing loaded.
    pub all: Vec<Version>,
    pub last_restored: Option<Timestamp>,
}

/// One body of a table. Each has an entity tag of its own, so that ranges of two are never joined.
#[derive(Clone, Copy)]
pub struct Representation {
    pub from: usize,
    pub to: usize,
    pub asked: Asked,
    pub is_packed: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Asked {
    Whole,
    Delta,
    /// A delta from the version that the request's own tag names.
    Auto,
}

fn tags(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim)
}

fn without_weakness(tag: &str) -> &str {
    tag.strip_prefix("W/").unwrap_or(tag)
}

fn system_time(second: i64) -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_secs(second.max(0).unsigned_abs())
}

impl Versions {
    pub fn get(&self, version: usize) -> &Version {
        &self.all[version - 1]
    }

    /// With the revision's random id, so that a restored file cannot repeat a tag for other rows.
    fn stem(&self, version: usize) -> String {
        format!("\"v{version}-{}", self.get(version).mark)
    }

    pub fn etag(&self, body: Representation) -> String {
        let start = if body.from > 0 { format!("-from{}", body.from) } else { String::new() };
        format!("{}{start}{}\"", self.stem(body.to), if body.is_packed { "-gzip" } else { "" })
    }

    /// Of the tag of any of its bodies.
    fn version_of(&self, tag: &str) -> Option<usize> {
        let version = tag
            .strip_prefix("\"v")?
            .split_once('-')?
            .0
            .parse()
            .ok()
            .filter(|version| (1..=self.all.len()).contains(version))?;
        tag.strip_prefix(&self.stem(version))?.starts_with(['"', '-']).then_some(version)
    }

    /// A restore may have taken later versions away, so after one, no earlier date may say that nothing has changed.
    fn changed(&self, version: usize) -> SystemTime {
        let after_restore = self.last_restored.map_or(0, |time| time.as_second() + 1);
        system_time(self.get(version).time.as_second().max(after_restore))
    }

    /// It is never in the future.
    pub fn last_modified(&self, version: usize) -> SystemTime {
        let now = SystemTime::now();
        Some(self.changed(version)).filter(|time| *time <= now).unwrap_or(now)
    }

    pub fn representation(&self, headers: &HeaderMap) -> Result<Representation> {
        let (latest, number) = (self.all.len(), |text: &str| text.strip_prefix('v')?.parse::<usize>().ok());
        let (asked, ends) = match header(headers, "x-delta").as_deref().map(|text| text.trim_matches('"')) {
            None => (Asked::Whole, Some((0, latest))),
            // A tag that is not this table's gets all the rows.
            Some("auto") => {
                let lists = ["if-none-match", "etag"].map(|name| header(headers, name).unwrap_or_default());
                let known =
                    lists.iter().flat_map(|list| tags(list)).find_map(|tag| self.version_of(without_weakness(tag)));
                (Asked::Auto, Some((known.unwrap_or(0), latest)))
            }
            Some(text) => {
                let ends = text.split_once('-');
                (
                    Asked::Delta,
                    ends.and_then(|(from, to)| number(from).zip(if to == "last" { Some(latest) } else { number(to) })),
                )
            }
        };
        match ends {
            Some((from, to)) if from <= to && (1..=latest).contains(&to) => {
                Ok(Representation { from, to, asked, is_packed: takes_gzip(headers) })
            }
            _ => bail!(Refusal::bad("X-Delta is vK-last, vK-vM or auto, with versions that exist and are in order")),
        }
    }

    /// Whether the client has the body already. The conditions are taken in the order of RFC 9110, 13.2.2.
    pub fn is_cached(&self, headers: &HeaderMap, body: Representation) -> Result<bool> {
        let (own, is_version) = (self.etag(body), |tag: &str| self.version_of(tag) == Some(body.to));
        let date = |name: &str| header(headers, name).and_then(|text| httpdate::parse_http_date(&text).ok());
        // The rest of a body needs that very body. Otherwise the question is only whether the table has changed.
        let is_same = |tag: &str| tag == "*" || tag == own || (is_version(tag) && !headers.contains_key("x-range"));
        let is_unchanged = match header(headers, "if-match") {
            Some(list) => tags(&list).any(is_same),
            None => date("if-unmodified-since").is_none_or(|since| self.changed(body.to) <= since),
        };
        ensure!(
            is_unchanged,
            Refusal::new(
                StatusCode::PRECONDITION_FAILED,
                "the table has changed, or the tag is of another of its bodies"
            )
        );
        if let Some(list) = header(headers, "if-none-match") {
            // A browser adds the tag of whatever body it has kept, and at 304 gives the page that body in the delta's place.
            let is_browsers = body.asked == Asked::Delta && headers.contains_key("sec-fetch-mode");
            return Ok(tags(&list)
                .map(without_weakness)
                .any(|tag| tag == "*" || tag == own || (body.from == body.to && !is_browsers && is_version(tag))));
        }
        // A later date may be of a version that an older copy of the file lacks. Of two versions in one second, it names neither.
        Ok(date("if-modified-since").is_some_and(|since| {
            self.changed(body.to) == since
                && (body.to == 1 || system_time(self.get(body.to - 1).time.as_second()) < since)
        }))
    }

    /// False where `If-Range` names another body, which is then sent whole.
    pub fn may_continue(&self, headers: &HeaderMap, body: Representation) -> bool {
        header(headers, "if-range").is_none_or(|tag| tag == self.etag(body))
    }
}
