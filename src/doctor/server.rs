//! Asks a running `pputil serve` how it is.

use std::io::{Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use axum::http::Uri;
use tokio_rustls::rustls::{ClientConnection, StreamOwned};

use super::finding::Findings;
use crate::system;

const USUAL: &str = "http://127.0.0.1:8080";
const PATIENCE: Duration = Duration::from_secs(5);

/// With no `url`, the server may well be elsewhere, so silence is only a warning.
pub fn server(found: &mut Findings, url: Option<&str>) {
    let asked = url.unwrap_or(USUAL);
    match (health(asked), url) {
        (Ok(200), _) => found.ok("server", format!("{asked} answers, and reads its repository")),
        (Ok(503), _) => found.problem(
            "server",
            format!("{asked} cannot read its repository"),
            "run `pputil doctor` as the server's account",
        ),
        (Ok(status), _) => found.problem(
            "server",
            format!("{asked} gives {status} for /health, so it is no pputil"),
            "name the address that `pputil serve` prints",
        ),
        (Err(error), None) => found.warning(
            "server",
            format!("{asked} does not answer: {error:#}"),
            "start `pputil serve`, or give its address in PPUTIL_SERVER",
        ),
        (Err(error), Some(_)) => found.problem(
            "server",
            format!("it does not answer: {error:#}"),
            "start `pputil serve`, or correct the address",
        ),
    }
}

/// The status of `/health`.
fn health(url: &str) -> Result<u16> {
    let url: Uri = url.parse().ok().context("write it as http://HOST:PORT")?;
    let (host, is_secure) = (url.host().context("write it as http://HOST:PORT")?, url.scheme_str() == Some("https"));
    let (name, port) = (host.trim_matches(['[', ']']), url.port_u16().unwrap_or(if is_secure { 443 } else { 80 }));
    ensure!(url.path() == "/", "write it with no path, as http://HOST:PORT");
    let mut attempts = (name, port).to_socket_addrs()?.map(|address| TcpStream::connect_timeout(&address, PATIENCE));
    let first = attempts.next().context("its name has no address")?;
    let stream = first.or_else(|error| attempts.find_map(Result::ok).ok_or(error))?;
    stream.set_read_timeout(Some(PATIENCE))?;
    let request = format!("GET /health HTTP/1.1\r\nHost: {host}:{port}\r\nConnection: close\r\n\r\n");
    if !is_secure {
        return status(stream, &request);
    }
    let config = system::tls::client(system::tls::trusted_roots(None)?)?;
    status(StreamOwned::new(ClientConnection::new(config, name.to_owned().try_into()?)?, stream), &request)
}

fn status(mut stream: impl Read + Write, request: &str) -> Result<u16> {
    let mut start = *b"HTTP/1.1 200";
    stream.write_all(request.as_bytes())?;
    stream.read_exact(&mut start).context("it sent no answer")?;
    ensure!(start.starts_with(b"HTTP/1."), "its answer is not HTTP; a server with --tls-cert takes https://");
    Ok(std::str::from_utf8(&start[9..])?.parse()?)
}
