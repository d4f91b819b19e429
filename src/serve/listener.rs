//! Takes connections, within limits of number, size and time.

use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result};
use axum::{Extension, Router};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::{GracefulShutdown, Watcher};
use hyper_util::service::TowerToHyperService;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::sync::Semaphore;
use tokio::time::{sleep, timeout};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::pki_types::PrivateKeyDer;

use super::Settings;
use crate::access::Secret;
use crate::system;

const MOST_CONNECTIONS: usize = 512;
const HEADER_BYTES: usize = 32 << 10;
/// Windows makes tickets of up to 48,000 bytes, which come in Base64.
const HEADER_BYTES_WITH_TICKET: usize = 80 << 10;
/// For a handshake, a request's headers, its body, or a pause between requests.
pub const READ_PATIENCE: Duration = Duration::from_secs(10);
/// For a client that has stopped reading, whose answer holds a snapshot of the file.
const WRITE_PATIENCE: Duration = Duration::from_secs(30);
const SHUTDOWN_PATIENCE: Duration = Duration::from_secs(3);

#[derive(Clone, Copy)]
pub struct Peer(pub IpAddr);

fn acceptor((chain, key): &(system::tls::Certificates, Secret)) -> Result<TlsAcceptor> {
    let key = PrivateKeyDer::try_from(key.expose().to_vec()).map_err(anyhow::Error::msg)?;
    let config = ServerConfig::builder_with_provider(system::tls::provider())
        .with_safe_default_protocol_versions()?
        .with_no_client_auth()
        .with_single_cert(chain.clone(), key);
    Ok(Arc::new(config.context("the TLS key does not fit the TLS certificate")?).into())
}

pub struct Listener {
    socket: tokio::net::TcpListener,
    tls: Option<TlsAcceptor>,
    header_bytes: usize,
}

impl Listener {
    pub async fn bind(settings: &Settings) -> Result<Self> {
        let tls = settings.tls.as_ref().map(acceptor).transpose()?;
        let socket = tokio::net::TcpListener::bind(settings.listen).await;
        let header_bytes = if settings.ways.takes_tickets { HEADER_BYTES_WITH_TICKET } else { HEADER_BYTES };
        Ok(Self { socket: socket.with_context(|| format!("cannot listen on {}", settings.listen))?, tls, header_bytes })
    }

    pub fn address(&self) -> Result<SocketAddr> {
        Ok(self.socket.local_addr()?)
    }

    pub async fn serve(self, router: Router, announce: impl FnOnce() -> Result<()>) -> Result<()> {
        let Self { socket: listener, tls, header_bytes } = self;
        let mut stopped = std::pin::pin!(stop_signal()?);
        announce()?;
        let (graceful, places) = (GracefulShutdown::new(), Arc::new(Semaphore::new(MOST_CONNECTIONS)));
        loop {
            let next = async { (Arc::clone(&places).acquire_owned().await, listener.accept().await) };
            let (place, accepted) = tokio::select! {
                () = &mut stopped => break,
                next = next => next,
            };
            let Ok((socket, peer)) = accepted else {
                // Such as too many open files, which passes.
                sleep(Duration::from_millis(100)).await;
                continue;
            };
            let _ = socket.set_nodelay(true);
            let mut socket = Box::pin(tokio_io_timeout::TimeoutWriter::new(socket));
            socket.as_mut().set_timeout_pinned(Some(WRITE_PATIENCE));
            let (router, watcher, tls) =
                (router.clone().layer(Extension(Peer(peer.ip()))), graceful.watcher(), tls.clone());
            tokio::spawn(async move {
                match tls {
                    None => converse(socket, router, watcher, header_bytes).await,
                    Some(tls) => {
                        if let Ok(Ok(secured)) = timeout(READ_PATIENCE, tls.accept(socket)).await {
                            converse(secured, router, watcher, header_bytes).await;
                        }
                    }
                }
                drop(place);
            });
        }
        drop(listener);
        let _ = timeout(SHUTDOWN_PATIENCE, graceful.shutdown()).await;
        Ok(())
    }
}

async fn converse(
    socket: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
    router: Router,
    watcher: Watcher,
    header_bytes: usize,
) {
    let mut builder = hyper::server::conn::http1::Builder::new();
    builder.timer(TokioTimer::new()).header_read_timeout(READ_PATIENCE).max_buf_size(header_bytes);
    // A client that breaks off is nobody's fault here.
    let _ = watcher.watch(builder.serve_connection(TokioIo::new(socket), TowerToHyperService::new(router))).await;
}

#[cfg(unix)]
fn stop_signal() -> Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    let mut hang_up = signal(SignalKind::hangup())?;
    Ok(async move {
        tokio::select! {
            _ = hang_up.recv() => {}
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> Result<impl Future<Output = ()>> {
    Ok(async { tokio::signal::ctrl_c().await.unwrap_or_default() })
}
