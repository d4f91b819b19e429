//! Reads a request's headers as RFC 9110 has them.

use axum::http::HeaderMap;

/// All the lines of that name, as one list.
pub fn header(headers: &HeaderMap, name: &str) -> Option<String> {
    let lines = Vec::from_iter(headers.get_all(name).iter().map(|value| String::from_utf8_lossy(value.as_bytes())));
    (!lines.is_empty()).then(|| lines.join(", ").trim().to_owned())
}

/// What follows that scheme in `Authorization`.
pub fn authorization(headers: &HeaderMap, scheme: &str) -> Option<String> {
    let whole = header(headers, "authorization")?;
    whole.split_once(' ').filter(|(own, _)| own.eq_ignore_ascii_case(scheme)).map(|(_, rest)| rest.trim().to_owned())
}

pub fn cookie_values(headers: &HeaderMap) -> impl Iterator<Item = &str> {
    let pairs = headers.get_all("cookie").iter().flat_map(|line| line.as_bytes().split(|&byte| byte == b';'));
    pairs.filter_map(|pair| std::str::from_utf8(pair).ok()?.split_once('=')).map(|(_, value)| value.trim())
}

/// Gzip by name comes before `*`, and a weight of 0 refuses it.
pub fn takes_gzip(headers: &HeaderMap) -> bool {
    let list = header(headers, "accept-encoding").unwrap_or_default().to_ascii_lowercase().replace([' ', '\t'], "");
    let weight = |names: &[&str]| {
        let mut codings = list.split(',').map(|coding| coding.split_once(";q=").unwrap_or((coding, "1")));
        codings.find(|coding| names.contains(&coding.0)).map(|coding| coding.1.parse().unwrap_or(1.0))
    };
    let gzip: f32 = weight(&["gzip", "x-gzip"]).or_else(|| weight(&["*"])).unwrap_or(0.0);
    gzip > 0.0 && weight(&["identity"]).is_none_or(|plain| plain <= gzip)
}
