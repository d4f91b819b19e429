//! Reads the fields of an operation's argument. The platform writes every scalar as a string, and clients often do not.

use serde_json::Value as Json;

use super::error::Refusal;

pub fn text(field: &Json) -> String {
    match field {
        Json::String(text) => text.clone(),
        Json::Number(_) | Json::Bool(_) => field.to_string(),
        _ => String::new(),
    }
}

pub fn flag(field: &Json) -> bool {
    ["1", "true"].iter().any(|yes| text(field).trim().eq_ignore_ascii_case(yes))
}

/// Whether anything in it has a value.
pub fn is_given(field: &Json) -> bool {
    match field {
        Json::Array(items) => items.iter().any(is_given),
        Json::Object(fields) => fields.values().any(is_given),
        scalar => !text(scalar).is_empty(),
    }
}

pub fn number(field: &Json, name: &str) -> Result<Option<i64>, Refusal> {
    let parsed = is_given(field).then(|| text(field).trim().parse()).transpose();
    parsed.map_err(|_| Refusal::bad(format!("{name} is a whole number")))
}

/// -1 is all, which a client in C# writes with no sign.
pub fn limit(field: &Json, name: &str, usual: u64) -> Result<u64, Refusal> {
    let of =
        |number: i64| u64::try_from(number).ok().filter(|&number| number != u64::from(u32::MAX)).unwrap_or(u64::MAX);
    Ok(number(field, name)?.map_or(usual, of))
}

/// A list of one may come as that one alone.
pub fn items(field: &Json) -> &[Json] {
    match field {
        Json::Array(items) => items,
        item if is_given(item) => std::slice::from_ref(item),
        _ => &[],
    }
}
