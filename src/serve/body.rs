//! Carries an answer from the thread that reads the repository to the client, as fast as the client takes it.

use std::io::{self, BufWriter, Write};

use anyhow::{Result, ensure};
use axum::body::{Body, Bytes};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use tokio::sync::{mpsc, oneshot};
use tokio_stream::wrappers::ReceiverStream;

use super::error::Refusal;

const CHUNK: usize = 32 << 10;

/// The head goes out with the first byte, so a failure before that still gets its own status.
pub struct Reply {
    client: Option<oneshot::Sender<Response>>,
    pub status: StatusCode,
    pub headers: HeaderMap,
    chunks: Option<mpsc::Sender<io::Result<Bytes>>>,
    wanted: std::ops::Range<u64>,
    position: u64,
}

fn past_the_end(length: u64) -> Refusal {
    Refusal::new(StatusCode::RANGE_NOT_SATISFIABLE, "X-Range starts past the end")
        .with_header(header::CONTENT_RANGE, format!("bytes */{length}"))
}

/// It fails once it has seen enough, which stops the writing.
struct Counter {
    count: u64,
    enough: u64,
}

impl Write for Counter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.count += bytes.len() as u64;
        if self.count > self.enough { Err(io::ErrorKind::StorageFull.into()) } else { Ok(bytes.len()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// After a failure nothing more goes out, so one in the first chunk still gets its own status.
pub fn write_unless_failed(
    out: &mut dyn Write,
    fill: impl FnOnce(&mut BufWriter<&mut dyn Write>) -> Result<()>,
) -> Result<()> {
    let mut buffered = BufWriter::with_capacity(CHUNK, out);
    let filled = fill(&mut buffered).and_then(|()| Ok(buffered.flush()?));
    drop(buffered.into_parts());
    filled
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

    /// Limits the body to `X-Range`. `measure` writes the body once more, where the range's end has to be known first.
    pub fn honour_range(&mut self, text: &str, measure: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        let parse = || {
            let (first, last) = text
                .to_ascii_lowercase()
                .strip_prefix("bytes=")?
                .split_once('-')
                .map(|(first, last)| (first.parse::<u64>(), (!last.is_empty()).then(|| last.parse::<u64>())))?;
            let (first, last) = (first.ok()?, last.transpose().ok()?);
            last.is_none_or(|last| first <= last).then_some((first, last))
        };
        let (first, mut last) = parse().ok_or_else(|| Refusal::bad("X-Range is bytes=N- or bytes=N-M"))?;
        if let Some(last) = &mut last {
            let mut counter = Counter { count: 0, enough: *last };
            measure(&mut counter).or_else(|error| if counter.count > counter.enough { Ok(()) } else { Err(error) })?;
            ensure!(first < counter.count, past_the_end(counter.count));
            *last = (*last).min(counter.count - 1);
        }
        (self.wanted, self.status) = (first..last.map_or(u64::MAX, |last| last + 1), StatusCode::PARTIAL_CONTENT);
        // The platform leaves an open range open, where RFC 9110 would name its end.
        let last = last.map(|last| last.to_string()).unwrap_or_default();
        self.headers.insert(header::CONTENT_RANGE, format!("bytes {first}-{last}/*").parse()?);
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
        ensure!(self.client.is_none(), past_the_end(self.position));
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
