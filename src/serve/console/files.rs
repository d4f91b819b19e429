//! The files of `web/`, which are inside the binary.

use std::sync::LazyLock;

use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::get;

use crate::serve::headers::header;
use crate::system::digest::sha256;

const SCRIPT: &str = "text/javascript; charset=utf-8";

/// No inline script or style, nothing from elsewhere, and no string may become markup.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

/// The parts share one scope, and only `PP` leaves it.
const LIBRARY: &str = concat!(
    "// pp.js: the PP class model and PP.Mb.Metabase, from pputil. MIT licence.\n(function () {\n\"use strict\";\n",
    include_str!("../web/pp/types.js"),
    include_str!("../web/pp/declaring.js"),
    include_str!("../web/pp/delegate.js"),
    include_str!("../web/pp/object.js"),
    include_str!("../web/pp/metabase.js"),
    include_str!("../web/pp/namespace.js"),
    "})();\n"
);

macro_rules! of_console {
    ($name:literal, $kind:expr) => {
        (concat!("/console/", $name), $kind, include_str!(concat!("../web/console/", $name)))
    };
}

/// Each as its path, its type and its text.
const FILES: &[(&str, &str, &str)] = &[
    ("/", "text/html; charset=utf-8", include_str!("../web/console/index.html")),
    ("/pp.js", SCRIPT, LIBRARY),
    of_console!("style.css", "text/css; charset=utf-8"),
    of_console!("icon.svg", "image/svg+xml"),
    of_console!("main.js", SCRIPT),
    of_console!("changes.js", SCRIPT),
    of_console!("dom.js", SCRIPT),
    of_console!("links.js", SCRIPT),
    of_console!("logon.js", SCRIPT),
    of_console!("object.js", SCRIPT),
    of_console!("plot.js", SCRIPT),
    of_console!("series.js", SCRIPT),
    of_console!("server.js", SCRIPT),
    of_console!("tree.js", SCRIPT),
    of_console!("widgets.js", SCRIPT),
];

static TAG: LazyLock<String> =
    LazyLock::new(|| format!("\"{}\"", &sha256(String::from_iter(FILES.iter().map(|file| file.2)).as_bytes())[..16]));

pub fn routes<S: Clone + Send + Sync + 'static>() -> axum::Router<S> {
    FILES.iter().fold(axum::Router::new(), |router, &(path, kind, text)| {
        router.route(path, get(async move |request: HeaderMap| file(&request, kind, text)))
    })
}

fn file(request: &HeaderMap, kind: &'static str, text: &'static str) -> Response {
    let headers = [
        (header::CONTENT_TYPE, kind),
        (header::ETAG, &TAG),
        (header::CACHE_CONTROL, "no-cache"),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        // The address of a return from a provider has its code.
        (header::REFERRER_POLICY, "no-referrer"),
    ];
    match header(request, "if-none-match").is_some_and(|tags| tags.contains(&*TAG)) {
        true => (StatusCode::NOT_MODIFIED, headers).into_response(),
        false => (headers, text).into_response(),
    }
}
