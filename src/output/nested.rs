//! Results with a list in a field: an array in JSON, and joined by commas in a table or CSV.

use anyhow::Result;
use serde_json::Value as Json;

use super::{Format, Output, print_bytes};
use crate::model::value::Value;

fn flat(json: &Json) -> Value<'static> {
    match json {
        Json::Null => Value::Null,
        Json::String(text) => text.clone().into(),
        Json::Array(items) if items.is_empty() => Value::Null,
        Json::Array(items) => {
            items.iter().map(|item| flat(item).print().into_owned()).collect::<Vec<_>>().join(", ").into()
        }
        other => other.as_i64().map_or_else(|| other.to_string().into(), Value::Integer),
    }
}

fn object<'a>(fields: impl IntoIterator<Item = (&'a str, Json)>) -> Json {
    Json::Object(fields.into_iter().map(|(name, value)| (name.to_owned(), value)).collect())
}

impl Output {
    pub fn nested_list<const N: usize>(
        self,
        names: [&str; N],
        rows: impl IntoIterator<Item = [Json; N]>,
    ) -> Result<()> {
        if self.format != Format::Json {
            return self.list(names, rows.into_iter().map(|row| row.each_ref().map(flat)));
        }
        print_json(&rows.into_iter().map(|row| object(names.into_iter().zip(row))).collect())
    }

    pub fn nested_record<const N: usize>(self, fields: [(&str, Json); N]) -> Result<()> {
        if self.format != Format::Json {
            return self.record(&fields.each_ref().map(|(name, value)| (*name, flat(value))));
        }
        print_json(&object(fields))
    }
}

pub fn print_json(json: &Json) -> Result<()> {
    print_bytes(format!("{json:#}\n").as_bytes())
}
