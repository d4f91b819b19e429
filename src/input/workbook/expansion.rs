//! Measures what a zipped workbook would take in memory, before it is opened.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use anyhow::{Result, ensure};
use quick_xml::events::{BytesStart, Event};

use crate::model::limits::{self, WORKBOOK_EXPANDED_BYTES};

const LIMIT: u64 = WORKBOOK_EXPANDED_BYTES as u64;
/// The reader keeps a grid of values and another of formulas.
const BYTES_PER_CELL: u64 = 64;

/// What cannot be read is left for the workbook's reader to refuse.
pub fn refuse_large(workbook: &[u8]) -> Result<()> {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(workbook)) else { return Ok(()) };
    let too_large = || limits::past("the unpacked workbook", WORKBOOK_EXPANDED_BYTES).hint("save the sheet as CSV");
    let mut left = LIMIT;
    for at in 0..archive.len() {
        // The sizes that an archive declares need not be true.
        let Ok(entry) = archive.by_index(at) else { continue };
        let mut entry = entry.take(left);
        let _ = io::copy(&mut entry, &mut io::sink());
        left = entry.limit();
        ensure!(left > 0, too_large());
    }
    let grids = archive.by_name("content.xml").map_or(0, |content| ods_bytes(BufReader::new(content)));
    ensure!(grids <= LIMIT, too_large());
    Ok(())
}

fn repeats(tag: &BytesStart, name: &str) -> u64 {
    tag.try_get_attribute(name).ok().flatten().and_then(|found| found.value.parse().ok()).unwrap_or(1)
}

/// ODS writes a run of equal cells or rows once, and each sheet is unfolded up to its last value.
fn ods_bytes(content: impl BufRead) -> u64 {
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(content), Vec::new());
    // In doubles, since the counts may be anything.
    let [mut total, mut row, mut column, mut height, mut width] = [0.0_f64; 5];
    let (mut row_repeats, mut cell_repeats) = (1.0, 1.0);
    while let Ok(event) = reader.read_event_into(&mut buffer) {
        let mut text_bytes = 0.0;
        match &event {
            Event::Start(tag) | Event::Empty(tag) => match tag.name().0 {
                "table:table" => {
                    total += height * width * BYTES_PER_CELL as f64;
                    [row, height, width] = [0.0; 3];
                }
                "table:table-row" => {
                    row_repeats = repeats(tag, "table:number-rows-repeated") as f64;
                    (row, column) = (row + row_repeats, 0.0);
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    cell_repeats = repeats(tag, "table:number-columns-repeated") as f64;
                    column += cell_repeats;
                    let is_value = |name: &str| name.starts_with("office:") || name == "table:formula";
                    for value in tag.attributes().flatten().filter(|attribute| is_value(attribute.key.0)) {
                        (height, width) = (row, width.max(column));
                        text_bytes += value.value.len() as f64;
                    }
                }
                "text:s" => text_bytes = repeats(tag, "text:c") as f64,
                _ => {}
            },
            Event::Text(text) => text_bytes = text.trim().len() as f64,
            Event::Eof => break,
            _ => {}
        }
        total += text_bytes * cell_repeats * row_repeats;
        buffer.clear();
    }
    (total + height * width * BYTES_PER_CELL as f64) as u64
}
