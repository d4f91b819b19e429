//! The first pass: finds the element that is the row.

use crate::model::error::failed;
use crate::model::limits::XML_PATHS;
use crate::model::text::quoted;
use crate::model::text::same_name;
use anyhow::Result;
use anyhow::bail;
use anyhow::ensure;
use std::collections::BTreeSet;
use std::collections::HashMap;
use std::fs::File;

use crate::input::Options;
use crate::input::xml_events::{Step, each_step};

/// The elements at one place of the tree.
#[derive(Default)]
pub struct Place {
    pub name: String,
    count: u64,
    /// Those that follow a sibling of their name.
    pub repeats: u64,
    pub fields: BTreeSet<String>,
    pub children: HashMap<String, usize>,
    last_parent: u64,
}

/// The first is the document, and the second its root.
pub fn places(source: &File) -> Result<Vec<Place>> {
    let (mut places, mut open) = (vec![Place::default()], vec![0]);
    each_step(source, |step, _| {
        let parent = open[open.len() - 1];
        match step {
            Step::Open(tag) => {
                let at = places[parent].children.get(tag.name()).copied().unwrap_or(places.len());
                if at == places.len() {
                    ensure!(at < XML_PATHS, "it has more kinds of element than the limit of {XML_PATHS}");
                    places[parent].children.insert(tag.name().to_owned(), at);
                    places.push(Place { name: tag.name().to_owned(), last_parent: u64::MAX, ..Place::default() });
                }
                let siblings = places[parent].count;
                let place = &mut places[at];
                place.repeats += u64::from(std::mem::replace(&mut place.last_parent, siblings) == siblings);
                place.count += 1;
                if place.count <= 10 {
                    place.fields.extend(tag.attributes()?.into_iter().map(|attribute| attribute.0));
                }
                open.push(at);
            }
            Step::Close(_) if open.len() > 1 => drop(open.pop()),
            _ => {}
        }
        Ok(())
    })?;
    for place in &mut places {
        place.fields.extend(place.children.keys().filter(|child| **child != place.name).cloned());
    }
    Ok(places)
}

/// By place: whether its elements are rows.
pub fn choose(places: &[Place], options: &Options) -> Result<Vec<bool>> {
    let mut ranked = Vec::from_iter(places.iter().skip(if options.sheet.is_some() { 1 } else { 2 }));
    ranked.retain(|place| options.sheet.is_some() || place.repeats > 0 || !place.fields.is_empty());
    let is_named_value =
        |place: &Place| place.fields.len() == 2 && place.fields.contains("value") && place.name == "Value";
    ranked.retain(|place| options.sheet.is_some() || !is_named_value(place));
    ranked.sort_by_key(|place| std::cmp::Reverse(place.repeats));
    let names =
        Vec::from_iter(ranked.iter().take(10).map(|place| format!("{} ({})", place.name, place.count))).join(", ");
    let Some(row) =
        ranked.iter().find(|place| options.sheet.as_ref().is_none_or(|wanted| same_name(wanted, &place.name)))
    else {
        match &options.sheet {
            Some(wanted) => {
                bail!(failed(format!("it has no element {}", quoted(wanted))).hint(format!("its elements are {names}")))
            }
            None => bail!(
                failed("its XML has no element that could be a row")
                    .hint("it may be a server's error message; --sheet names an element")
            ),
        }
    };
    options.notes.fact("element", &row.name);
    if options.sheet.is_none() && ranked.iter().any(|other| other.repeats > 0 && other.name != row.name) {
        options.notes.notice(format!("the rows are its <{}> elements; --sheet chooses another of {names}", row.name));
    }
    if let Some(stray) = stray_sibling(places, row).filter(|_| options.sheet.is_none()) {
        let (stray, row) = (&stray.name, &row.name);
        options.notes.warn(format!("a <{stray}> among the <{row}> elements has their fields, and is no row; rename it, or --sheet {row} leaves it out"));
    }
    let is_alike = |place: &Place| {
        place.name == row.name && (place.fields == row.fields || !place.fields.is_disjoint(&row.fields))
    };
    Ok(places.iter().map(is_alike).collect())
}

/// A lone element that looks like the rows beside it.
fn stray_sibling<'p>(places: &'p [Place], row: &Place) -> Option<&'p Place> {
    let parent =
        places.iter().find(|place| place.children.get(&row.name).is_some_and(|&at| std::ptr::eq(&places[at], row)))?;
    let is_stray = |other: &Place| other.name != row.name && other.repeats == 0 && other.fields == row.fields;
    let first = parent.children.values().filter(|&&at| is_stray(&places[at])).min()?;
    Some(&places[*first]).filter(|stray| !stray.fields.is_empty())
}
