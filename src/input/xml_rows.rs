//! An XML file as a table. A first pass finds the element that is the row, and a second reads the rows.

use std::collections::{BTreeSet, HashMap};
use std::fs::File;
use std::io::{self, Seek};

use anyhow::{Context, Result, bail, ensure};

use super::events::{Step, each_step};
use super::options::Options;
use super::record::Record;
use super::spooled::{ABSENT, Spooled};
use super::survey::{Origin, Region};
use super::table::Table;
use super::text::Window;
use crate::model::error::failed;
use crate::model::limits::{self, CELL_BYTES, COLUMNS, ROW_BYTES, XML_PATHS};
use crate::model::row::RowBuf;
use crate::model::text::{free_name, quoted, same_name};
use crate::system::spool::Spool;

pub fn refuse_html(text: &str) -> Result<()> {
    let start = text.trim_start()[..text.trim_start().floor_char_boundary(2048)].to_ascii_lowercase();
    let first =
        start.split('<').skip(1).find(|tag| !tag.starts_with('?') && !tag.starts_with("!--")).unwrap_or_default();
    let is_page = ["!doctype html", "html>", "html ", "html\n", "html\r", "head>", "h1>"]
        .iter()
        .any(|tag| first.starts_with(tag));
    if start.starts_with('<') && is_page {
        let title = start.find("<title>").and_then(|at| text.trim_start()[at + 7..].split('<').next());
        let title = title.map(|title| format!(", titled {}", quoted(title.trim()))).unwrap_or_default();
        bail!(
            failed(format!("it is an HTML page{title}, and no table"))
                .hint("a download may have failed; pputil does not read tables out of HTML")
        );
    }
    Ok(())
}

/// As against a header such as `<TICKER>,<DATE>`.
pub fn looks_like_xml(text: &str) -> bool {
    let Some((tag, rest)) = text.trim_start().strip_prefix('<').and_then(|rest| rest.split_once('>')) else {
        return false;
    };
    tag.starts_with(['?', '!'])
        || (tag.starts_with(char::is_alphabetic) && rest.trim_start().starts_with('<') && !rest.starts_with('\t'))
}

/// The elements at one place of the tree.
#[derive(Default)]
struct Place {
    name: String,
    count: u64,
    /// Those that follow a sibling of their name.
    repeats: u64,
    fields: BTreeSet<String>,
    children: HashMap<String, usize>,
    last_parent: u64,
}

/// The first is the document, and the second its root.
fn places(source: &File) -> Result<Vec<Place>> {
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
fn choose(places: &[Place], options: &Options) -> Result<Vec<bool>> {
    let mut ranked = Vec::from_iter(places.iter().skip(if options.sheet.is_some() { 1 } else { 2 }));
    ranked.retain(|place| options.sheet.is_some() || place.repeats > 0 || !place.fields.is_empty());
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
    let is_alike = |place: &Place| {
        place.name == row.name && (place.fields == row.fields || !place.fields.is_disjoint(&row.fields))
    };
    Ok(places.iter().map(is_alike).collect())
}

struct Open {
    place: usize,
    line: u64,
    /// Its attributes. A row also gathers what is inside it here.
    cells: Vec<(String, String)>,
    text: String,
    /// Inside a row: the name of its column.
    column: Option<String>,
    has_children: bool,
}

#[derive(Default)]
struct Gathered {
    names: Vec<String>,
    columns: HashMap<String, usize>,
    rows: Spool,
}

impl Gathered {
    fn add(&mut self, line: u64, cells: impl Iterator<Item = (String, String)>) -> Result<()> {
        let mut row = vec![ABSENT; self.names.len()];
        for (name, text) in cells {
            let name = free_name(&name, |name| self.columns.get(name).is_some_and(|&at| row[at] != ABSENT));
            let at = *self.columns.entry(name.clone()).or_insert(self.names.len());
            if at == self.names.len() {
                ensure!(at < COLUMNS, "its rows have more fields than the limit of {COLUMNS}");
                self.names.push(name);
                row.push(ABSENT);
            }
            row[at] = text.into();
        }
        let row = RowBuf::from_iter(row);
        ensure!(row.row().bytes().len() <= ROW_BYTES, limits::past("a row", ROW_BYTES));
        self.rows.push(line.cast_signed(), Some(row.row()))
    }
}

/// A row also has the attributes of the elements around it, but for the root's. SDMX names its series there.
fn gather(source: &File, places: &[Place], is_row: &[bool]) -> Result<Gathered> {
    let (mut gathered, mut open) = (Gathered::default(), Vec::<Open>::new());
    each_step(source, |step, line| {
        match step {
            Step::Open(tag) => {
                let parent = open.last_mut().map(|parent| {
                    parent.has_children = true;
                    &*parent
                });
                let place = places[parent.map_or(0, |parent| parent.place)].children[tag.name()];
                let column = parent.filter(|_| !is_row[place]).and_then(|parent| match &parent.column {
                    Some(above) => Some(format!("{above}.{}", tag.name())),
                    None => is_row[parent.place].then(|| tag.name().to_owned()),
                });
                open.push(Open {
                    place,
                    line,
                    cells: tag.attributes()?,
                    text: String::new(),
                    column,
                    has_children: false,
                });
            }
            Step::Text(text) => {
                let Some(last) = open.last_mut().filter(|last| last.column.is_some() || is_row[last.place]) else {
                    return Ok(());
                };
                last.text += if last.has_children { text.trim() } else { text };
                ensure!(last.text.len() <= CELL_BYTES, limits::past("a text", CELL_BYTES));
            }
            Step::Close(name) => {
                let Some(Open { place, line, mut cells, text, column, has_children }) = open.pop() else {
                    return Ok(());
                };
                let text = if text.contains('\n') || has_children { text.trim().to_owned() } else { text };
                let has_text = !text.is_empty() || (!has_children && cells.is_empty());
                if let Some((column, row)) = column.zip(open.iter_mut().rfind(|above| is_row[above.place])) {
                    row.cells.extend(has_text.then(|| (column.clone(), text)));
                    row.cells.extend(cells.into_iter().map(|(name, value)| (format!("{column}.{name}"), value)));
                    let bytes: usize = row.cells.iter().map(|cell| cell.1.len()).sum();
                    ensure!(
                        row.cells.len() <= COLUMNS && bytes <= ROW_BYTES,
                        "a row is past the limit of {COLUMNS} fields or {} MiB",
                        ROW_BYTES >> 20
                    );
                } else if is_row[place] {
                    cells.extend(has_text.then(|| (name.to_owned(), text)));
                    let around = open
                        .iter()
                        .skip(1)
                        .filter(|above| !is_row[above.place])
                        .flat_map(|above| above.cells.iter().map(move |cell| (above, cell)));
                    let named = |(above, (name, value)): (&Open, &(String, String))| {
                        let is_taken = places[place].fields.iter().any(|own| same_name(own, name));
                        (
                            if is_taken { format!("{}.{name}", places[above.place].name) } else { name.clone() },
                            value.clone(),
                        )
                    };
                    gathered.add(line, cells.into_iter().chain(around.map(named)))?;
                }
            }
        }
        Ok(())
    })?;
    Ok(gathered)
}

pub fn open(mut window: Window, options: &Options) -> Result<Table> {
    let is_excel = window.rest()[..window.rest().floor_char_boundary(2048)]
        .contains("urn:schemas-microsoft-com:office:spreadsheet");
    ensure!(
        !is_excel,
        failed("it is a workbook in Excel 2003's XML, which pputil does not read").hint("save it as XLSX")
    );
    options.notes.fact("format", "XML");
    let mut text = tempfile::tempfile().context("cannot write a temporary file (TMPDIR names their folder)")?;
    io::copy(&mut window, &mut text)?;
    let places = text.rewind().map_err(Into::into).and_then(|()| places(&text))?;
    let is_row = choose(&places, options)?;
    text.rewind()?;
    let Gathered { names, rows, .. } = gather(&text, &places, &is_row)?;
    let records = Box::new(Spooled::of_fields(rows, names.len()));
    Table::of_records(Record::of(0, names), records, Region::new(options, Origin::Fields), options)
}
