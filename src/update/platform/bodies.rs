//! The texts of units and queries, in their `pefN.xml`.

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};

use crate::model::limits::{self, SOURCE_BYTES};
use crate::model::settings::{Query, Unit};
use crate::model::xml::Element;

pub const BODY: [&str; 3] = ["OBJECT", "R", "O"];

pub fn unit(document: &Element) -> Result<Unit> {
    let module = document.descendant(&BODY)?.descendant(&["M"])?;
    let text = Unit::decode(&module.descendant(&["T"])?.text);
    ensure!(text.len() <= SOURCE_BYTES, limits::past("its text", SOURCE_BYTES));
    let references = module.child("AT").and_then(|list| list.get("RE")).unwrap_or_default();
    Ok(Unit { text, references: Unit::split_references(references) })
}

/// `source` is the text that `document` was parsed from. All but the unit's own parts stays as it is.
pub fn with_unit(source: &str, document: &Element, unit: &Unit) -> Result<String> {
    let module = document.descendant(&BODY)?.descendant(&["M"])?;
    let mut list = module.child("AT").cloned().unwrap_or(Element::new("AT"));
    let mut links = list.child("RFC").cloned().unwrap_or(Element::new("RFC"));
    let link = |id: &String| {
        links
            .children
            .iter()
            .find(|link| link.get("MOD") == Some(id))
            .cloned()
            .unwrap_or(Element::new("RF").with("MOD", id))
    };
    links.children = unit.references.iter().map(link).collect();
    list.children.retain(|child| !child.is("RFC"));
    list.set("RE", unit.references.join(";"));
    let list = if unit.references.is_empty() && module.child("AT").is_none() {
        String::new()
    } else {
        list.with_child(links).to_line()?
    };
    let text = format!("<T><![CDATA[{}]]></T>", unit.text.replace("]]>", "]]]]><![CDATA[>"));
    let old_text = module.descendant(&["T"])?.span.clone();
    let mut edits =
        [(module.child("AT").map_or(old_text.end..old_text.end, |old| old.span.clone()), list), (old_text, text)];
    edits.sort_by_key(|(span, _)| std::cmp::Reverse(span.start));
    let mut edited = source.to_owned();
    edits.into_iter().for_each(|(span, new)| edited.replace_range(span, &new));
    Ok(edited.split_off(document.span.start))
}

/// No sample shows whether `S64` is an attribute or an element, so both are taken.
pub fn query(document: &Element) -> Result<Query> {
    let text = document.descendant(&BODY)?.descendant(&["Q", "T"])?;
    let encoded = text.get("S64").or(text.child("S64").map(|child| child.text.as_str())).context("it has no S64")?;
    let bytes =
        BASE64_STANDARD.decode(encoded.replace(char::is_whitespace, "")).ok().context("its S64 is not Base64")?;
    let sql = encoding_rs::UTF_16LE
        .decode_without_bom_handling_and_without_replacement(&bytes)
        .context("its S64 is not UTF-16")?;
    let sql = sql.trim_start_matches('\u{feff}').trim_end_matches('\0');
    ensure!(!sql.contains(|c: char| c.is_control() && !"\t\r\n".contains(c)), "its text holds a control character");
    Ok(Query { sql: sql.to_owned(), ..Query::default() })
}

pub fn with_query(source: &str, document: &Element, sql: &str) -> Result<String> {
    let mut text = document.descendant(&BODY)?.descendant(&["Q", "T"])?.clone();
    let encoded = BASE64_STANDARD.encode(Vec::from_iter(sql.encode_utf16().flat_map(u16::to_le_bytes)));
    match text.child_mut("S64") {
        Some(child) => child.text = encoded,
        None => text.set("S64", encoded),
    }
    spliced(source, document, &text)
}

/// The document with `new` in the place of the element that it was cloned from.
pub fn spliced(source: &str, document: &Element, new: &Element) -> Result<String> {
    Ok([&source[document.span.start..new.span.start], &new.to_line()?, &source[new.span.end..]].concat())
}
