//! Serves a repository's tables over HTTP, read-only, in the platform's protocol.

mod body;
mod connections;
mod error;
mod listener;
mod logon;
mod tables;
mod versions;

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use axum::extract::{Request, State};
use axum::http::{HeaderValue, Method, StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use serde_json::json;
use tokio::sync::Semaphore;

use crate::store;
use crate::store::Repository;
use connections::Connections;
use error::{Refusal, json_response};

/// Each password check takes 19 MiB, and each answer that streams holds a connection to the file.
const LOGONS_AT_ONCE: usize = 2;
const READS_AT_ONCE: usize = 32;

pub struct Settings {
    pub repository: store::Location,
    /// The ids that clients may call the repository by.
    pub ids: Vec<String>,
    pub listen: SocketAddr,
    /// The certificate chain and its key, in DER.
    pub tls: Option<(Vec<Vec<u8>>, crate::access::Secret)>,
    pub guest: Option<String>,
    pub idle: Duration,
    pub wait: Duration,
    /// Told of faults that are the server's own.
    pub complain: Box<dyn Fn(&str) + Send + Sync>,
}

struct Server {
    settings: Settings,
    connections: Connections,
    logons: Semaphore,
    reads: Arc<Semaphore>,
}

type Shared = State<Arc<Server>>;

impl Server {
    /// A request has a connection of its own, and so sees what was last committed.
    fn open(&self) -> Result<Repository> {
        let repository = Repository::open(&self.settings.repository, self.settings.wait)?;
        repository.use_small_cache().map(|()| repository)
    }

    /// Runs `work` where it may block.
    async fn with_repository<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&Self, &Repository) -> Result<T> + Send + 'static,
    ) -> Result<T, Refusal> {
        let server = Arc::clone(self);
        let outcome = tokio::task::spawn_blocking(move || {
            work(&server, &server.open()?).and_then(|done| store::verify_unlocked_reads().map(|()| done))
        })
        .await;
        outcome.unwrap_or_else(|panic| Err(panic.into())).map_err(|error| self.refusal(error))
    }

    /// What went wrong inside is for the administrator: it may name paths and SQL.
    fn refusal(&self, error: anyhow::Error) -> Refusal {
        Refusal::of(&error).unwrap_or_else(|| {
            (self.settings.complain)(&format!("a request failed: {error:#}").replace('\n', "\\n"));
            Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, "the server could not answer; its log says why")
        })
    }
}

/// Returns after SIGTERM or Ctrl-C. `announce` is given the URL once connections are taken.
pub fn run(settings: Settings, announce: impl FnOnce(&str) -> Result<()>) -> Result<()> {
    let (logons, reads) = (Semaphore::new(LOGONS_AT_ONCE), Arc::new(Semaphore::new(READS_AT_ONCE)));
    let server = Arc::new(Server { connections: Connections::new(settings.idle), settings, logons, reads });
    let mut router =
        axum::Router::new().route("/axis2/services/PP.SOM.Som", post(logon::operation)).route("/health", get(health));
    for version in ["v0.6", "v0.7"] {
        router = router.route(&format!("/api/{version}/table/{{*object}}"), get(tables::rows));
        router = router.route(&format!("/api/{version}/columns/{{*object}}"), get(tables::columns));
    }
    let router = router
        .fallback(async || Refusal::new(StatusCode::NOT_FOUND, "there is no such route"))
        .method_not_allowed_fallback(async || {
            Refusal::new(StatusCode::METHOD_NOT_ALLOWED, "this route does not take that method")
        })
        .layer(middleware::from_fn(allow_any_origin))
        .with_state(Arc::clone(&server));
    let runtime = tokio::runtime::Runtime::new()?;
    let served = runtime.block_on(listener::serve(&server.settings, router, announce));
    runtime.shutdown_background();
    served
}

async fn health(State(server): Shared) -> Response {
    match server.with_repository(|_, repository| repository.sequence()).await {
        Ok(_) => json_response(StatusCode::OK, &json!({"status": "ok"})),
        Err(_) => Refusal::new(StatusCode::SERVICE_UNAVAILABLE, "the repository cannot be read").into_response(),
    }
}

async fn allow_any_origin(request: Request, next: Next) -> Response {
    let is_preflight = request.method() == Method::OPTIONS;
    let mut response = if is_preflight { StatusCode::NO_CONTENT.into_response() } else { next.run(request).await };
    let always = [
        (header::ACCESS_CONTROL_ALLOW_ORIGIN, "*"),
        (header::ACCESS_CONTROL_EXPOSE_HEADERS, "Content-Version, Content-Range, ETag, Last-Modified"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ];
    let preflight = [
        (header::ACCESS_CONTROL_ALLOW_METHODS, "GET, HEAD, POST, OPTIONS"),
        (
            header::ACCESS_CONTROL_ALLOW_HEADERS,
            "Authorization, Content-Type, If-Match, If-Modified-Since, If-None-Match, X-Delta, X-Device-Id, X-Range",
        ),
    ];
    for (name, value) in always.into_iter().chain(preflight.into_iter().filter(|_| is_preflight)) {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}
