//! Text to tree. quick-xml lets unclosed elements and a second root pass, so they are caught here.

use anyhow::{Result, anyhow, bail};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::Element;
use crate::model::error::{Failure, failed};
use crate::model::limits::{COLUMNS, NESTING, XML_NODES};
use crate::model::text::line_ends;

pub fn parse(text: &str) -> Result<Element> {
    let mut reader = Reader::from_str(text);
    let mut open: Vec<Element> = Vec::new();
    let mut root = None;
    let (mut line, mut counted_to, mut nodes) = (1, 0, 0);
    loop {
        let start = reader.buffer_position() as usize;
        line += line_ends(&text.as_bytes()[counted_to..start]) as usize;
        counted_to = start;
        let event = reader.read_event().map_err(|error| {
            let rest = text.get(start..).unwrap_or("");
            let is_in_text = open.last().is_some_and(|parent| !parent.text.trim().is_empty());
            if is_in_text && rest.starts_with('<') && !rest.starts_with("</") {
                bare_sign(line).into()
            } else {
                malformed(line, rest, &error)
            }
        })?;
        let mut closed = None;
        match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                let is_in_text = open.last().is_some_and(|parent| !parent.text.trim().is_empty());
                let is_name = tag.name().0.starts_with(|c: char| c.is_alphabetic() || c == '_') && !tag.contains('<');
                if (!is_name && is_in_text) || tag.name().0.is_empty() {
                    bail!(bare_sign(line));
                }
                let element = element_of(tag, line, start)
                    .map_err(|error| if is_in_text { bare_sign(line).into() } else { error })?;
                nodes += 1 + element.attributes.len();
                if open.len() >= NESTING || nodes > XML_NODES {
                    bail!("line {line}: past the limit of {NESTING} levels or {XML_NODES} elements and attributes");
                }
                if matches!(event, Event::Start(_)) { open.push(element) } else { closed = Some(element) }
            }
            Event::End(_) => closed = open.pop(),
            Event::Text(content) => append(&mut open, &content.xml10_content(), line)?,
            Event::CData(content) => append(&mut open, &content.xml10_content(), line)?,
            Event::GeneralRef(name) => {
                let reference = format!("&{};", &**name);
                let resolved = quick_xml::escape::unescape(&reference);
                append(&mut open, &resolved.map_err(|_| anyhow!("line {line}: unknown entity {reference}"))?, line)?;
            }
            Event::Eof => break,
            _ => {}
        }
        let Some(mut element) = closed else { continue };
        element.span.end = reader.buffer_position() as usize;
        match open.last_mut() {
            Some(parent) => parent.children.push(element),
            None if root.is_none() => root = Some(element),
            None => bail!("line {}: <{}> stands outside the root element", element.line, element.name),
        }
    }
    match open.last() {
        Some(element) => bail!("line {}: <{}> is never closed", element.line, element.name),
        None => root.ok_or_else(|| anyhow!("it holds no XML element")),
    }
}

fn append(open: &mut [Element], text: &str, line: usize) -> Result<()> {
    match open.last_mut() {
        Some(element) => element.text += text,
        None if text.trim().is_empty() => {}
        None => bail!("line {line}: there is text outside the root element, so this is not XML"),
    }
    Ok(())
}

fn element_of(tag: &BytesStart, line: usize, start: usize) -> Result<Element> {
    let mut element = Element { line, span: start..start, ..Element::new(tag.name().0) };
    for attribute in tag.attributes() {
        let attribute = attribute.map_err(|error| malformed(line, tag, &error))?;
        let value =
            attribute.normalized_value(XmlVersion::Implicit1_0).map_err(|error| malformed(line, tag, &error))?;
        if element.attributes.len() >= COLUMNS {
            bail!("line {line}: <{}> has more attributes than the limit of {COLUMNS}", element.name);
        }
        if element.get(attribute.key.0).is_some() {
            bail!("line {line}: <{}> has the attribute {} twice", element.name, attribute.key.0);
        }
        element.attributes.push((attribute.key.0.to_owned(), value.into_owned()));
    }
    Ok(element)
}

fn bare_sign(line: usize) -> Failure {
    failed(format!("line {line}: this is not well-formed XML: a < stands in the text"))
        .hint("write it as &lt;, or put the text between <![CDATA[ and ]]>")
}

fn malformed(line: usize, source: &str, error: &dyn std::fmt::Display) -> anyhow::Error {
    let failure = failed(format!("line {line}: this is not well-formed XML: {error}"));
    let first_line = source.lines().next().unwrap_or("");
    if first_line.matches('"').count() != 2 * first_line.matches("=\"").count() {
        failure.hint(
            r#"a quote inside a value is written &quot;, or the value goes in apostrophes: Args='-s "my file.dll"'"#,
        )
    } else if first_line.contains('&') {
        failure.hint("an ampersand is written &amp;")
    } else {
        failure
    }
    .into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_survives_a_round_trip() {
        let text = " a\r\n\t<&>\"' Ёлка ";
        let parsed = parse(&Element::new("A").with("V", text).with_text(text).to_document().unwrap()).unwrap();
        assert_eq!((parsed.get("V"), parsed.text.as_str()), (Some(text), text));
    }

    #[test]
    fn what_the_reader_would_let_pass_is_refused() {
        for (text, message) in
            [("<A>\n<B>", "line 2: <B> is never closed"), ("<A/>\n\n<B/>", "line 3: <B> stands outside")]
        {
            assert!(parse(text).unwrap_err().to_string().starts_with(message));
        }
    }
}
