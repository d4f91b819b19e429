//! A table's rows, whole or as what changed, from one snapshot.

use std::io::Write;

use anyhow::{Result, ensure};
use axum::extract::rejection::PathRejection;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, Method, StatusCode};
use axum::response::Response;
use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::json;

use super::body::{Reply, write_unless_failed};
use super::error::{Refusal, json_response};
use super::headers::header;
use super::logon::Asker;
use super::versions::{Asked, Representation, Versions};
use super::{Server, Shared};
use crate::model::id_set::IdSet;
use crate::model::json::write_value;
use crate::model::row::Row;
use crate::model::structure::{Role, Structure};
use crate::store::history::Span;
use crate::store::{Object, Repository};

type Name = Result<Path<String>, PathRejection>;

/// Holds a snapshot in which every edit of the table has its version.
fn find(server: &Server, repository: &Repository, asker: &Asker, name: &Name) -> Result<Object> {
    asker.authorize(server, repository)?;
    let missing = || Refusal::not_found("there is no such table, or its id is not unique");
    let path = name.as_ref().ok().and_then(|Path(name)| repository.try_resolve(name).ok()?).ok_or_else(missing)?;
    repository.settle_object(&path)?;
    Ok(repository.object_at(&path)?.filter(|object| object.class().has_rows()).ok_or_else(missing)?)
}

/// The id comes first. Where it is the `KEY`, that is not repeated.
fn is_id(structure: &Structure, column: usize) -> bool {
    structure.attributes[column].role == Some(Role::Key) && !structure.is_dated()
}

pub async fn columns(State(server): Shared, name: Name, asker: Asker) -> Result<Response, Refusal> {
    let structure =
        server.with_repository(move |server, repository| find(server, repository, &asker, &name)).await?.structure;
    let id = (0..structure.width()).find(|&at| is_id(&structure, at)).map_or("_ROW", |at| &structure.attributes[at].id);
    let others = (0..structure.width())
        .filter(|&at| !is_id(&structure, at))
        .map(|at| (structure.attributes[at].id.as_str(), structure.attributes[at].ty.name()));
    Ok(json_response(
        StatusCode::OK,
        &std::iter::once((id, "integer")).chain(others).map(|(name, ty)| json!({"name": name, "type": ty})).collect(),
    ))
}

pub async fn rows(State(server): Shared, name: Name, method: Method, asker: Asker) -> Result<Response, Refusal> {
    server
        .stream(move |server, repository, reply| {
            let object = find(server, repository, &asker, &name)?;
            answer(repository, &object, &method, &asker.headers, reply)
        })
        .await
}

fn answer(
    repository: &Repository,
    object: &Object,
    method: &Method,
    request: &HeaderMap,
    reply: &mut Reply,
) -> Result<()> {
    let versions = Versions { all: repository.versions(object.key)?, last_restored: repository.last_restored()? };
    let body @ Representation { from, to, asked, is_packed } = versions.representation(request)?;
    let headers = [
        ("content-version", if asked == Asked::Whole { format!("v{to}") } else { format!("\"delta v{from}-v{to}\"") }),
        ("etag", versions.etag(body)),
        ("last-modified", httpdate::fmt_http_date(versions.last_modified(to))),
        // Such an answer depends on the request's tag, which a cache replaces with its own.
        ("cache-control", if asked == Asked::Auto { "no-store" } else { "private, no-cache" }.to_owned()),
        ("vary", "Accept-Encoding, X-Delta, X-Range".to_owned()),
        ("content-type", "application/json".to_owned()),
    ];
    for (name, value) in headers {
        reply.headers.insert(name, value.parse()?);
    }
    if versions.is_cached(request, body)? {
        reply.status = StatusCode::NOT_MODIFIED;
        reply.end_without_body();
        return Ok(());
    }
    for version in [from, to].into_iter().filter(|&version| version > 0 && version < versions.all.len()) {
        let gone =
            Refusal::new(StatusCode::GONE, "that version has been pruned; reload the table with X-Delta: v0-last");
        ensure!(repository.is_reachable(versions.get(version).step)?, gone);
    }
    let write_plain =
        |out: &mut dyn Write| write_unless_failed(out, |out| write_body(repository, object, &versions, body, out));
    let write = |out: &mut dyn Write| {
        if !is_packed {
            return write_plain(out);
        }
        // The encoder writes to memory, since one that is dropped finishes its stream, and a failure must not look whole.
        let mut packer = Packer { encoder: GzEncoder::new(Vec::new(), Compression::new(3)), out };
        write_plain(&mut packer)?;
        Ok(packer.out.write_all(&packer.encoder.finish()?)?)
    };
    if let Some(range) = header(request, "x-range").filter(|_| versions.may_continue(request, body)) {
        reply.honour_range(&range, write)?;
    }
    if is_packed {
        reply.headers.insert("content-encoding", "gzip".parse()?);
    }
    if method == Method::HEAD {
        reply.end_without_body();
        return Ok(());
    }
    write(reply)?;
    reply.end()
}

struct Packer<'r> {
    encoder: GzEncoder<Vec<u8>>,
    out: &'r mut dyn Write,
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
    Representation { from, to, .. }: Representation,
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
