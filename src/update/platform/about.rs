//! What `content.xml` says of the update as a whole, and of each node's place among the others.

use std::collections::HashMap;

use anyhow::Result;

use super::stream;
use super::tree::{self, Meaning, Placed};
use crate::model::value::parse_real;
use crate::model::xml::Element;
use crate::update::origin::{About, Binding, By, Only, Origin};

fn property(content: &Element, id: &str) -> Option<String> {
    let property = content.child("CPC")?.children.iter().find(|property| property.get("I") == Some(id))?;
    property.child("VA")?.get("V").filter(|text| !text.is_empty()).map(str::to_owned)
}

/// To the second.
pub fn made(content: &Element) -> Option<String> {
    let moment = stream::moment(parse_real(&property(content, "CREATETIMESTAMP")?)?)?;
    Some(moment.strftime("%Y-%m-%dT%H:%M:%S").to_string())
}

pub fn origin(content: &Element, nodes: &[Placed]) -> Origin {
    let in_words = |node: &Element, place: &str| {
        let class = tree::class(node).map(|class| class.to_string()).unwrap_or_default();
        Some((tree::key(node)?, format!("{} ({class}{place})", tree::described(node, "ID")?)))
    };
    let not_carried = ", not in the update";
    let outside = tree::outside(content).into_iter().filter_map(|node| in_words(node, not_carried));
    let place = |placed: &Placed| if matches!(placed.meaning, Meaning::Object(_)) { "" } else { not_carried };
    let names: HashMap<i64, String> =
        outside.chain(nodes.iter().filter_map(|placed| in_words(placed.node, place(placed)))).collect();
    let about = |placed: &Placed| {
        let name = tree::described(placed.node, "NAME").or(placed.node.get("LBL").filter(|label| !label.is_empty()));
        let need = |key| names.get(&key).cloned().unwrap_or_else(|| format!("key {key} (not described)"));
        let depends_on = tree::needs(placed.node).map(need).collect();
        Some((
            placed.path.as_ref()?.folded().to_owned(),
            About { name: name.map(str::to_owned), depends_on, ..About::default() },
        ))
    };
    Origin {
        author: property(content, "CREATEUSERNAME"),
        workstation: property(content, "CREATEWORKSTATION"),
        release: property(content, "CREATEPLATFORMVERSION"),
        made: made(content),
        nodes: nodes.iter().filter_map(about).collect(),
        has_rights: nodes.iter().any(|placed| placed.parts & tree::RIGHTS != 0 && placed.meaning != Meaning::Rights),
    }
}

/// A node that says "inherit", or nothing, goes by the whole update's setting.
pub fn binding(content: &Element, node: &Element) -> Result<Binding> {
    const INHERIT: u32 = 3;
    let setting = |name: &str, unset: Option<u32>| {
        let own = node.number::<u32>(name)?.filter(|&value| value != INHERIT && Some(value) != unset);
        anyhow::Ok(own.or(content.number(name)?))
    };
    let by = if matches!(setting("UTB", Some(0))?, Some(0 | 1)) { By::Key } else { By::Id };
    let only = match setting("UTC", None)? {
        Some(1) => Some(Only::Create),
        Some(2) => Some(Only::Update),
        _ => None,
    };
    Ok(Binding { by, only })
}
