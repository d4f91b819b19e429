//! SOAP 1.1, to and from the JSON that mirrors it: an attribute's name starts with `@`, and an empty element is `""`.

use anyhow::Result;
use axum::http::StatusCode;
use serde_json::{Map, Value as Json};

use crate::input::encoding::decode_document;
use crate::model::xml::{self, Element};
use crate::serve::argument::{flag, text};
use crate::serve::error::Refusal;

const ENVELOPE: &str = "http://schemas.xmlsoap.org/soap/envelope/";
const SERVICE: &str = "http://www.fsight.ru/PP.SOM.Som";
const END: &str = "</soapenv:Body></soapenv:Envelope>";

fn local(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}

/// Of the first element. The others are those around it, the nearest first.
fn namespace<'e>(chain: &[&'e Element]) -> &'e str {
    let declaration =
        chain[0].name.split_once(':').map_or_else(|| "xmlns".to_owned(), |(prefix, _)| format!("xmlns:{prefix}"));
    chain.iter().find_map(|element| element.get(&declaration)).unwrap_or_default()
}

/// Each child of the body, with its name. No message repeats the request, which may hold a password.
pub fn read(body: &[u8]) -> Result<Vec<(String, Json)>, Refusal> {
    let malformed = |_| Refusal::bad("the body is not well-formed XML, or is nested past the limit of 100 levels");
    let document = decode_document(body).map_err(malformed)?;
    let envelope = xml::parse(&document);
    let prolog = envelope.as_ref().map_or(&document[..], |envelope| &document[..envelope.span.start]);
    if prolog.to_ascii_uppercase().contains("<!DOCTYPE") {
        return Err(Refusal::bad("a SOAP message has no document type, and no entities"));
    }
    let envelope = envelope.map_err(malformed)?;
    if local(&envelope.name) != "Envelope" || namespace(&[&envelope]) != ENVELOPE {
        return Err(Refusal::bad(format!("the body is no Envelope of SOAP 1.1, whose namespace is {ENVELOPE}")));
    }
    let part = |name: &'static str| envelope.children.iter().filter(move |child| local(&child.name) == name);
    let attributes = part("Header").flat_map(|header| &header.children).flat_map(|block| &block.attributes);
    if attributes.into_iter().any(|(name, value)| local(name) == "mustUnderstand" && flag(&value.as_str().into())) {
        return Err(Refusal::bad("this server understands no SOAP header"));
    }
    let operation = |(body, child): (&Element, &Element)| match namespace(&[child, body, &envelope]) {
        "" | SERVICE => Ok((local(&child.name).to_owned(), to_json(child))),
        _ => Err(Refusal::bad(format!("an operation is in the namespace {SERVICE}"))),
    };
    part("Body").flat_map(|body| body.children.iter().map(move |child| (body, child))).map(operation).collect()
}

fn to_json(element: &Element) -> Json {
    let own = element.attributes.iter().filter(|(name, _)| name != "xmlns" && !name.contains(':'));
    let mut fields: Map<String, Json> = own.map(|(name, value)| (format!("@{name}"), value.as_str().into())).collect();
    if element.children.is_empty() && (fields.is_empty() || !element.text.is_empty()) {
        return element.text.as_str().into();
    }
    for child in &element.children {
        match fields.entry(local(&child.name)).or_insert(Json::Null) {
            Json::Array(items) => items.push(to_json(child)),
            first @ Json::Null => *first = to_json(child),
            first => *first = vec![first.take(), to_json(child)].into(),
        }
    }
    fields.into()
}

/// Several for a list.
fn to_elements(name: &str, value: &Json) -> Vec<Element> {
    let with_field = |mut element: Element, (name, value): (&String, &Json)| match name.strip_prefix('@') {
        Some(name) => element.with(name, text(value)),
        None => {
            element.children.extend(to_elements(name, value));
            element
        }
    };
    match value {
        Json::Array(items) => items.iter().flat_map(|item| to_elements(name, item)).collect(),
        Json::Object(fields) => vec![fields.iter().fold(Element::new(name), with_field)],
        scalar => vec![Element::new(name).with_text(text(scalar))],
    }
}

pub fn item(name: &str, value: &Json) -> Result<String, Refusal> {
    let unwritable = |_| {
        Refusal::new(
            StatusCode::NOT_ACCEPTABLE,
            "a text holds a control character, which XML cannot carry; ask in JSON",
        )
    };
    to_elements(name, value).iter().map(|element| element.to_line().map_err(unwritable)).collect()
}

fn start() -> String {
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?><soapenv:Envelope xmlns:soapenv=\"{ENVELOPE}\"><soapenv:Body>")
}

/// The result is in the service's namespace, and all below it in none.
fn around_result(operation: &str) -> [String; 2] {
    [format!("{}<som:{operation}Result xmlns:som=\"{SERVICE}\">", start()), format!("</som:{operation}Result>{END}")]
}

pub fn result(operation: &str, value: &Json) -> Result<String, Refusal> {
    let inside = match value {
        Json::Object(fields) => fields.iter().map(|(name, value)| item(name, value)).collect::<Result<_, _>>()?,
        scalar => quick_xml::escape::escape(text(scalar)).into_owned(),
    };
    Ok(around_result(operation).join(&inside))
}

pub fn around_list(operation: &str, id: &Json, list: &str) -> Result<[String; 2], Refusal> {
    let [head, tail] = around_result(operation);
    Ok([format!("{head}{}<{list}>", item("id", id)?), format!("</{list}>{tail}")])
}

pub fn fault(fault: &Json) -> String {
    start()
        + &item("soapenv:Fault", fault)
            .unwrap_or_else(|refusal| item("soapenv:Fault", &refusal.fault()).unwrap_or_default())
        + END
}

/// It names the operations, and leaves their fields open.
pub fn wsdl(operations: &[&str], address: &str) -> Result<String> {
    let named = |kind: &str, name: &str| Element::new(kind).with("name", name);
    let nested = |names: &[&str], inner: Element| {
        names.iter().rev().fold(inner, |inner, name| Element::new(name).with_child(inner))
    };
    let any =
        Element::new("xs:any").with("processContents", "skip").with("minOccurs", 0).with("maxOccurs", "unbounded");
    let open = Element::new("xs:complexType").with("mixed", true).with_child(nested(&["xs:sequence"], any));
    let mut schema = Element::new("xs:schema").with("targetNamespace", SERVICE);
    let (mut messages, mut port) = (Vec::new(), named("portType", "SomPortType"));
    let transport = Element::new("soap:binding")
        .with("style", "document")
        .with("transport", "http://schemas.xmlsoap.org/soap/http");
    let mut binding = named("binding", "SomBinding").with("type", "som:SomPortType").with_child(transport);
    for operation in operations {
        let (mut abstracted, mut bound) = (named("operation", operation), named("operation", operation));
        bound.children.push(Element::new("soap:operation").with("soapAction", ""));
        for (direction, name) in [("input", (*operation).to_owned()), ("output", format!("{operation}Result"))] {
            schema.children.push(named("xs:element", &name).with_child(open.clone()));
            messages
                .push(named("message", &name).with_child(named("part", "body").with("element", format!("som:{name}"))));
            abstracted.children.push(Element::new(direction).with("message", format!("som:{name}")));
            bound.children.push(nested(&[direction], Element::new("soap:body").with("use", "literal")));
        }
        port.children.push(abstracted);
        binding.children.push(bound);
    }
    let endpoint = named("port", "SomPort")
        .with("binding", "som:SomBinding")
        .with_child(Element::new("soap:address").with("location", address));
    let mut root = Element::new("definitions")
        .with("xmlns", "http://schemas.xmlsoap.org/wsdl/")
        .with("xmlns:soap", "http://schemas.xmlsoap.org/wsdl/soap/")
        .with("xmlns:xs", "http://www.w3.org/2001/XMLSchema")
        .with("xmlns:som", SERVICE)
        .with("targetNamespace", SERVICE)
        .with_child(nested(&["types"], schema));
    root.children.extend(messages.into_iter().chain([
        port,
        binding,
        named("service", "PP.SOM.Som").with_child(endpoint),
    ]));
    root.to_document()
}
