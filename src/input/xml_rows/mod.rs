//! An XML file as a table. A first pass finds the element that is the row, and a second reads the rows.

mod places;

use self::places::{Place, choose, places};
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, Seek};

use anyhow::{Context, Result, bail, ensure};

use crate::input::options::Options;
use crate::input::record::Record;
use crate::input::spooled::{ABSENT, Spooled};
use crate::input::survey::{Origin, Region};
use crate::input::table::Table;
use crate::input::text::Window;
use crate::input::xml_events::{Step, each_step};
use crate::model::error::failed;
use crate::model::limits::{self, CELL_BYTES, COLUMNS, ROW_BYTES};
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

struct Open {
    place: usize,
    line: u64,
    /// Its attributes. A row also gathers what is inside it here.
    cells: Vec<(String, String)>,
    text: String,
    /// Inside a row: the name of its column.
    column: Option<String>,
    has_children: bool,
    /// Its text with that of the elements inside it, and how many cells its row had before those.
    whole: (String, usize),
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

/// SDMX's generic form has `<Value id="CUR" value="USD"/>`, in a group beside the rows or inside one.
fn named_value(attributes: &[(String, String)]) -> Option<(String, String)> {
    let [(first, name), (second, value)] = attributes else { return None };
    (["id", "concept"].contains(&first.as_str()) && second == "value").then(|| (name.clone(), value.clone()))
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
                // One that is repeated for each language is named by that, and not by its place.
                let language = tag.get("lang").filter(|_| places[place].repeats > 0 && !is_row[place]);
                let name =
                    language.as_ref().map_or(tag.name().to_owned(), |language| format!("{}.{language}", tag.name()));
                let column = parent.filter(|_| !is_row[place]).and_then(|parent| match &parent.column {
                    Some(above) => Some(format!("{above}.{name}")),
                    None => is_row[parent.place].then_some(name),
                });
                let mut cells = tag.attributes()?;
                cells.retain(|cell| language.is_none() || cell.0 != "lang");
                let whole =
                    (String::new(), open.iter().rfind(|above| is_row[above.place]).map_or(0, |row| row.cells.len()));
                open.push(Open { whole, place, line, cells, text: String::new(), column, has_children: false });
            }
            Step::Text(text) => {
                for above in open.iter_mut().rev().take_while(|above| above.column.is_some()) {
                    above.whole.0 += text;
                    ensure!(above.whole.0.len() <= CELL_BYTES, limits::past("a text", CELL_BYTES));
                }
                let Some(last) = open.last_mut().filter(|last| last.column.is_some() || is_row[last.place]) else {
                    return Ok(());
                };
                last.text += if last.has_children { text.trim() } else { text };
                ensure!(last.text.len() <= CELL_BYTES, limits::past("a text", CELL_BYTES));
            }
            Step::Close(name) => {
                let Some(Open { place, line, mut cells, text, column, has_children, whole }) = open.pop() else {
                    return Ok(());
                };
                // Elements among words only mark some of them.
                let is_marked_up = has_children && column.is_some() && !text.trim().is_empty();
                let text = match () {
                    () if is_marked_up => Vec::from_iter(whole.0.split_whitespace()).join(" "),
                    () if text.contains('\n') || has_children => text.trim().to_owned(),
                    () => text,
                };
                if let Some(named) = named_value(&cells).filter(|_| !is_row[place] && !has_children && text.is_empty())
                {
                    let holder = open.iter().rposition(|above| is_row[above.place]).or(open.len().checked_sub(2));
                    holder.filter(|&at| open[at].cells.len() <= COLUMNS).inspect(|&at| open[at].cells.push(named));
                    return Ok(());
                }
                let has_text = !text.is_empty() || (!has_children && cells.is_empty());
                if let Some((column, row)) = column.zip(open.iter_mut().rfind(|above| is_row[above.place])) {
                    row.cells.truncate(if is_marked_up { whole.1 } else { usize::MAX });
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
                    let outer = open.iter().rfind(|above| is_row[above.place]).and_then(|outer| outer.cells.first());
                    cells.extend(outer.map(|first| ("parent".to_owned(), first.1.clone())));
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
