//! Carries an answer from the thread that reads the repository to the client, as fast as the client takes it.

use std::io::{self, Write};

use anyhow::{Result, ensure};
use axum::body::{Body, Bytes};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use tokio::sync::{mpsc, oneshot};
use tokio_stream::wrappers::ReceiverStream;

use super::error::Refusal;
use super::versions::header;

pub const CHUNK: usize = 32 << 10;

/// The head goes out with the first byte, so a failure before that still gets its own status.
pub struct Reply {
    client: Option<oneshot::Sender<Response>>,
    pub status: StatusCode,
    pub headers: HeaderMap,
    chunks: Option<mpsc::Sender<io::Result<Bytes>>>,
    wanted: std::ops::Range<u64>,
    position: u64,
}

impl Reply {
    pub fn new(client: oneshot::Sender<Response>) -> Self {
        Self {
            client: Some(client),
            status: StatusCode::OK,
            headers: HeaderMap::new(),
            chunks: None,
            wanted: 0..u64::MAX,
            position: 0,
        }
    }

    /// Limits the body to the request's `X-Range`.
    pub fn honour_range(&mut self, request: &HeaderMap) -> Result<()> {
        let Some(text) = header(request, "x-range") else { return Ok(()) };
        let parse = || {
            let (first, last) = text.strip_prefix("bytes=")?.split_once('-')?;
            let wanted = first.parse().ok()?..if last.is_empty() {
                u64::MAX
            } else {
                last.parse::<u64>().ok()?.saturating_add(1)
            };
            (!wanted.is_empty()).then(|| (wanted, format!("bytes {first}-{last}/*")))
        };
        let (wanted, described) = parse().ok_or(Refusal::bad("X-Range is bytes=N- or bytes=N-M"))?;
        (self.wanted, self.status) = (wanted, StatusCode::PARTIAL_CONTENT);
        self.headers.insert("content-range", described.parse()?);
        Ok(())
    }

    fn send_head(&mut self, body: Body) {
        if let Some(client) = self.client.take() {
            let _ = client.send((self.status, std::mem::take(&mut self.headers), body).into_response());
        }
    }

    /// A body of unknown length, so that the answer to HEAD claims none.
    pub fn end_without_body(&mut self) {
        self.send_head(Body::from_stream(tokio_stream::empty::<io::Result<Bytes>>()));
    }

    pub fn end(&mut self) -> Result<()> {
        ensure!(self.client.is_none(), Refusal::new(StatusCode::RANGE_NOT_SATISFIABLE, "X-Range starts past the end"));
        Ok(())
    }

    pub fn is_abandoned(&self) -> bool {
        self.chunks.as_ref().is_some_and(mpsc::Sender::is_closed)
    }

    /// Once the head has gone, all that is left is to break the body off, so that it cannot pass for whole.
    pub fn fail(self, refusal: Refusal) {
        match (self.client, self.chunks) {
            (Some(client), _) => drop(client.send(refusal.into_response())),
            (None, chunks) => drop(chunks.map(|chunks| chunks.blocking_send(Err(io::Error::other(refusal))))),
        }
    }
}

impl Write for Reply {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let within = |offset: u64| offset.saturating_sub(self.position).min(bytes.len() as u64) as usize;
        let part = &bytes[within(self.wanted.start)..within(self.wanted.end)];
        self.position += bytes.len() as u64;
        if !part.is_empty() {
            if self.chunks.is_none() {
                let (chunks, receiver) = mpsc::channel(4);
                self.chunks = Some(chunks);
                self.send_head(Body::from_stream(ReceiverStream::new(receiver)));
            }
            self.chunks
                .iter()
                .try_for_each(|chunks| chunks.blocking_send(Ok(Bytes::copy_from_slice(part))))
                .map_err(|_| io::ErrorKind::BrokenPipe)?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
