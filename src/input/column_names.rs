//! Columns as an option names them.

use crate::model::error::{Failure, failed};
use crate::model::text::quoted;

/// The names in lists with commas. A header that itself holds a comma is taken whole.
pub fn split(lists: &[String], is_header: impl Fn(&str) -> bool) -> impl Iterator<Item = &str> {
    lists.iter().flat_map(move |list| if is_header(list) { vec![list.as_str()] } else { list.split(',').collect() })
}

pub fn missing<'h>(file: &str, name: &str, headers: impl Iterator<Item = &'h str> + Clone) -> Failure {
    let listing = format!("its columns are {}", Vec::from_iter(headers.clone().map(quoted)).join(", "));
    failed(format!("{file} has no column {}", quoted(name))).suggest(name, headers).hint(listing)
}
