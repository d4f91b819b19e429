//! A table's rows, whole or as what changed, from one snapshot.

use std::io::{BufWriter, Write};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, ensure};
use axum::extract::rejection::PathRejection;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, Method, StatusCode};
use axum::response::Response;
use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::json;

use super::body::{CHUNK, Reply};
use super::error::{Refusal, json_response};
use super::logon::authorize;
use super::versions::{Range, Versions, header};
use super::{Server, Shared};
use crate::model::id_set::IdSet;
use crate::model::json::write_value;
use crate::model::row::Row;
use crate::model::structure::{Role, Structure};
use crate::store::history::Span;
use crate::store::{Object, Repository};

const NOT_FOUND: Refusal = Refusal::new(StatusCode::NOT_FOUND, "there is no such table, or its id is not unique");
const QUEUE_PATIENCE: Duration = Duration::from_mins(1);

type Name = Result<Path<String>, PathRejection>;

/// Holds a snapshot in which every edit of the table has its version.
fn find(server: &Server, repository: &Repository, headers: &HeaderMap, name: &Name) -> Result<Object> {
    authorize(server, repository, headers)?;
    let path = name.as_ref().ok().and_then(|Path(name)| repository.try_resolve(name).ok()?).ok_or(NOT_FOUND)?;
    repository.settle_object(&path)?;
    Ok(repository.object_at(&path)?.filter(|object| object.class().has_rows()).ok_or(NOT_FOUND)?)
}

/// The id comes first. Where it is the `KEY`, that is not repeated.
fn is_id(structure: &Structure, column: usize) -> bool {
    structure.attributes[column].role == Some(Role::Key) && !structure.is_dated()
}

pub async fn columns(State(server): Shared, name: Name, headers: HeaderMap) -> Result<Response, Refusal> {
    let structure =
        server.with_repository(move |server, repository| find(server, repository, &headers, &name)).await?.structure;
    let id = (0..structure.width()).find(|&at| is_id(&structure, at)).map_or("_ROW", |at| &structure.attributes[at].id);
    let others = (0..structure.width())
        .filter(|&at| !is_id(&structure, at))
        .map(|at| (structure.attributes[at].id.as_str(), structure.attributes[at].ty.name()));
    Ok(json_response(
        StatusCode::OK,
        &std::iter::once((id, "integer")).chain(others).map(|(name, ty)| json!({"name": name, "type": ty})).collect(),
    ))
}

pub async fn rows(State(server): Shared, name: Name, method: Method, headers: HeaderMap) -> Result<Response, Refusal> {
    let place = tokio::time::timeout(QUEUE_PATIENCE, Arc::clone(&server.reads).acquire_owned())
        .await
        .map_err(|_| Refusal::BUSY)?;
    let (client, response) = tokio::sync::oneshot::channel();
    tokio::task::spawn_blocking(move || {
        let mut reply = Reply::new(client);
        if let Err(error) = answer(&server, &name, &method, &headers, &mut reply)
            && !reply.is_abandoned()
        {
            reply.fail(server.refusal(error));
        }
        drop(place);
    });
    response.await.map_err(|_| Refusal::BUSY)
}

fn takes_gzip(headers: &HeaderMap) -> bool {
    let takes = |coding: &str| {
        let (name, weight) = coding.split_once(';').unwrap_or((coding, ""));
        name.trim().eq_ignore_ascii_case("gzip")
            && weight.trim().strip_prefix("q=").and_then(|weight| weight.parse::<f32>().ok()) != Some(0.0)
    };
    header(headers, "accept-encoding").is_some_and(|list| list.split(',').any(takes))
}

fn answer(server: &Server, name: &Name, method: &Method, request: &HeaderMap, reply: &mut Reply) -> Result<()> {
    let repository = server.open()?;
    let object = find(server, &repository, request, name)?;
    let versions = Versions(repository.versions(object.key)?);
    let range @ Range { from, to, is_delta } = versions.range(request)?;
    let headers = [
        ("content-version", if is_delta { format!("\"delta v{from}-v{to}\"") } else { format!("v{to}") }),
        ("etag", versions.etag(to)),
        ("last-modified", httpdate::fmt_http_date(versions.modified(to))),
        ("cache-control", "private, no-cache".to_owned()),
        ("vary", "Accept-Encoding, X-Delta, X-Range".to_owned()),
        ("content-type", "application/json".to_owned()),
    ];
    for (name, value) in headers {
        reply.headers.insert(name, value.parse()?);
    }
    if versions.is_cached(request, to)? {
        reply.status = StatusCode::NOT_MODIFIED;
        reply.end_without_body();
        return Ok(());
    }
    for version in [from, to].into_iter().filter(|&version| version > 0 && version < versions.0.len()) {
        let gone =
            Refusal::new(StatusCode::GONE, "that version has been pruned; reload the table with X-Delta: v0-last");
        ensure!(repository.is_reachable(versions.get(version).step)?, gone);
    }
    reply.honour_range(request)?;
    if takes_gzip(request) {
        reply.headers.insert("content-encoding", "gzip".parse()?);
    }
    if method == Method::HEAD {
        reply.end_without_body();
        return Ok(());
    }
    let write =
        |out: &mut dyn Write| write_unless_failed(out, |out| write_body(&repository, &object, &versions, range, out));
    if takes_gzip(request) {
        // The encoder writes to memory, since one that is dropped finishes its stream, and a failure must not look whole.
        let mut packer = Packer { encoder: GzEncoder::new(Vec::new(), Compression::new(3)), out: reply };
        write(&mut packer)?;
        packer.out.write_all(&packer.encoder.finish()?)?;
    } else {
        write(reply)?;
    }
    reply.end()
}

fn write_unless_failed(
    out: &mut dyn Write,
    fill: impl FnOnce(&mut BufWriter<&mut dyn Write>) -> Result<()>,
) -> Result<()> {
    let mut buffered = BufWriter::with_capacity(CHUNK, out);
    let filled = fill(&mut buffered).and_then(|()| Ok(buffered.flush()?));
    drop(buffered.into_parts());
    filled
}

struct Packer<'r> {
    encoder: GzEncoder<Vec<u8>>,
    out: &'r mut Reply,
}

impl Write for Packer<'_> {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.encoder.write_all(bytes)?;
        self.out.write_all(&std::mem::take(self.encoder.get_mut())).map(|()| bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

fn write_body(
    repository: &Repository,
    object: &Object,
    versions: &Versions,
    Range { from, to, .. }: Range,
    out: &mut impl Write,
) -> Result<()> {
    let structure_at = |version: usize| {
        anyhow::Ok(repository.structure_at(versions.get(version).step)?.unwrap_or_else(|| object.structure.clone()))
    };
    let (step, layout) = (versions.get(to).step, structure_at(to)?);
    if from > 0 {
        write!(out, "{{\"name\":{},\"insert_rows\":", json!(object.path.as_str()))?;
    }
    out.write_all(b"[")?;
    let mut separator = "";
    let mut write_row = |id: i64, row: Row| {
        write!(out, "{}[{id}", std::mem::replace(&mut separator, ","))?;
        for (at, cell) in row.cells().enumerate().filter(|(at, _)| !is_id(&layout, *at)) {
            out.write_all(b",")?;
            write_value(out, layout.attributes[at].ty, &cell)?;
        }
        Ok(out.write_all(b"]")?)
    };
    if from == 0 {
        repository.each_row_at(object, step, &layout, write_row)?;
        return Ok(out.write_all(b"]")?);
    }
    let (start, mut deleted) = (versions.get(from).step, IdSet::default());
    let shape = |structure: &Structure| {
        structure.attributes.iter().map(|attribute| (attribute.origin.clone(), attribute.ty.name())).collect::<Vec<_>>()
    };
    if shape(&structure_at(from)?) == shape(&layout) {
        repository.each_change(
            Span { through: step, ..Span::since(object.key, start) },
            &layout,
            |id, before, after| {
                if before.is_some() {
                    deleted.insert(id);
                }
                after.map_or(Ok(()), |row| write_row(id, row))
            },
        )?;
    } else {
        // With other columns, every row that the client has is out of date.
        repository.each_row_at(object, step, &layout, write_row)?;
        repository.each_row_at(object, start, &layout, |id, _| {
            deleted.insert(id);
            Ok(())
        })?;
    }
    out.write_all(b"],\"delete_ids\":[")?;
    deleted.iter().enumerate().try_for_each(|(at, id)| write!(out, "{}{id}", if at == 0 { "" } else { "," }))?;
    Ok(out.write_all(b"]}")?)
}
