//! Serves a repository over HTTP, read-only: the platform's protocols, and the console.

mod argument;
mod body;
mod console;
mod error;
mod headers;
mod listener;
mod logon;
mod origins;
mod shelf;
mod som;
mod standing;
mod tables;
mod turns;
mod versions;
mod ways;

use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderName, HeaderValue, Method, StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use serde_json::{Value as Json, json};

use self::body::Reply;
use self::error::{Refusal, json_response};
use self::origins::Origins;
use self::shelf::{Memory, Shelf};
use self::turns::Turns;
use crate::store::{self, Repository};
use crate::system;

pub use self::origins::Origin;
pub use self::som::read_request;
pub use self::ways::{Guest, Ways};

pub struct Settings {
    pub repository: store::Location,
    /// The ids that clients may call the repository by.
    pub ids: Vec<String>,
    pub listen: SocketAddr,
    /// The certificate chain and its key, in DER.
    pub tls: Option<(crate::system::tls::Certificates, crate::access::Secret)>,
    pub origins: Vec<Origin>,
    pub ways: Ways,
    /// The user who started the server.
    pub account: String,
    /// Whether connections are kept in the repository's database.
    pub shares_shelf: bool,
    pub idle: Duration,
    pub wait: Duration,
    /// Told of faults that are not the client's.
    pub complain: Box<dyn Fn(&str) + Send + Sync>,
}

struct Server {
    settings: Settings,
    origins: Origins,
    /// In seconds since 1970.
    started: i64,
    memory: Memory,
    throttle: logon::Throttle,
    /// Each takes 19 MiB.
    password_checks: Turns,
    handlers: Turns,
    /// Each of these and of the streams holds a connection to the repository.
    requests: Turns,
    streams: Turns,
    /// Work that reads a whole object before it answers.
    surveys: Turns,
}

type Shared = State<Arc<Server>>;

/// One operation, as it was asked for.
struct Call {
    argument: Json,
    peer: IpAddr,
    headers: HeaderMap,
}

struct Answer {
    result: Json,
    header: Option<(HeaderName, String)>,
}

impl From<Json> for Answer {
    fn from(result: Json) -> Self {
        Self { result, header: None }
    }
}

impl Server {
    /// A request has a connection of its own, and so sees what was last committed.
    fn open(&self) -> Result<Repository> {
        let repository = Repository::open(&self.settings.repository, self.settings.wait)?;
        repository.use_small_cache().map(|()| repository)
    }

    fn shelf<'s>(&'s self, repository: &'s Repository) -> Shelf<'s> {
        if self.settings.shares_shelf { Shelf::Database(repository) } else { Shelf::Memory(&self.memory) }
    }

    /// The dictionary in a snapshot, after its index of levels is made. Behind a writer, it does without.
    fn with_levels(&self, repository: &Repository, object: store::Object) -> Result<store::Object> {
        self.unless_busy(repository, || repository.prepare_levels(&object))?;
        repository.present_object(object.key)
    }

    /// For a write that a later request can make up for, and so is not worth a wait or a failure.
    fn unless_busy<T>(&self, repository: &Repository, write: impl FnOnce() -> Result<T>) -> Result<()> {
        repository.set_wait(logon::NOTE_PATIENCE)?;
        let _ = write();
        repository.set_wait(self.settings.wait)
    }

    /// Runs `work` where it may block.
    async fn with_repository<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&Self, &Repository) -> Result<T> + Send + 'static,
    ) -> Result<T, Refusal> {
        let (server, turn) = (Arc::clone(self), self.requests.wait().await?);
        let outcome = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            work(&server, &server.open()?).and_then(|done| store::verify_unlocked_reads().map(|()| done))
        })
        .await;
        outcome.unwrap_or_else(|panic| Err(panic.into())).map_err(|error| self.refusal(error))
    }

    /// The same for an answer of any size, which goes out as it is written.
    async fn stream(
        self: Arc<Self>,
        work: impl FnOnce(&Self, &Repository, &mut Reply) -> Result<()> + Send + 'static,
    ) -> Result<Response, Refusal> {
        let (turn, (client, response)) = (self.streams.wait().await?, tokio::sync::oneshot::channel());
        tokio::task::spawn_blocking(move || {
            let mut reply = Reply::new(client);
            if let Err(error) = self.open().and_then(|repository| work(&self, &repository, &mut reply))
                && !reply.is_abandoned()
            {
                reply.fail(self.refusal(error));
            }
            drop(turn);
        });
        response.await.map_err(|_| Refusal::busy())
    }

    /// What went wrong inside is for the administrator: it may name paths and SQL.
    fn refusal(&self, error: anyhow::Error) -> Refusal {
        Refusal::of(&error).unwrap_or_else(|| {
            (self.settings.complain)(&format!("a request failed: {error:#}"));
            Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, "the server could not answer; its log says why")
        })
    }
}

fn routes(server: &Arc<Server>) -> axum::Router {
    let mut router =
        console::routes().route(som::ADDRESS, post(som::operation).get(som::description)).route("/health", get(health));
    for version in ["v0.6", "v0.7"] {
        router = router.route(&format!("/api/{version}/table/{{*object}}"), get(tables::rows));
        router = router.route(&format!("/api/{version}/columns/{{*object}}"), get(tables::columns));
    }
    router
        .fallback(async || Refusal::new(StatusCode::NOT_FOUND, "there is no such route"))
        .method_not_allowed_fallback(async || {
            Refusal::new(StatusCode::METHOD_NOT_ALLOWED, "this route does not take that method")
        })
        .layer(middleware::from_fn_with_state(Arc::clone(server), for_browsers))
        .with_state(Arc::clone(server))
}

/// Returns after SIGTERM or Ctrl-C. `announce` is given the URL once connections are taken.
pub fn run(settings: Settings, announce: impl FnOnce(&str) -> Result<()>) -> Result<()> {
    let runtime = tokio::runtime::Runtime::new()?;
    let served = runtime.block_on(async {
        let listener = listener::Listener::bind(&settings).await?;
        let server = Arc::new(Server {
            origins: Origins::new(listener.address()?, settings.tls.is_some(), settings.origins.clone()),
            settings,
            started: system::now().as_second(),
            memory: Memory::default(),
            throttle: logon::Throttle::default(),
            password_checks: Turns::new(2, 10),
            handlers: Turns::new(4, 10),
            requests: Turns::new(32, 60),
            streams: Turns::new(32, 60),
            surveys: Turns::new(2, 60),
        });
        listener.serve(routes(&server), || announce(&server.origins.url)).await
    });
    runtime.shutdown_background();
    served
}

async fn health(State(server): Shared) -> Response {
    match server.with_repository(|_, repository| repository.sequence()).await {
        Ok(_) => json_response(StatusCode::OK, &json!({"status": "ok"})),
        Err(_) => Refusal::new(StatusCode::SERVICE_UNAVAILABLE, "the repository cannot be read").into_response(),
    }
}

async fn for_browsers(State(server): Shared, request: Request, next: Next) -> Response {
    let (is_preflight, origin) = (request.method() == Method::OPTIONS, request.headers().get(header::ORIGIN).cloned());
    let mut response = if is_preflight { StatusCode::NO_CONTENT.into_response() } else { next.run(request).await };
    server.origins.permit(origin, is_preflight, response.headers_mut());
    response.headers_mut().insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}
