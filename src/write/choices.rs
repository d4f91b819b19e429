//! The file in which a person has chosen a side for each conflict. It has been through a spreadsheet.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::{Result, bail};

use super::details::Detail;
use crate::change::OnConflict;
use crate::input::problems::Problems;
use crate::input::regional::{DateOrder, plain_date};
use crate::input::{self, Record, Table};
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::text::{counted, fold, quoted};
use crate::model::value::{Value, parse_date, parse_real};

pub const CHOICE: &str = "choice";

struct Entry {
    line: u64,
    object: String,
    element: String,
    attribute: String,
    /// The base, this side and the update's, where the file has those columns.
    shown: [Option<String>; 3],
    choice: OnConflict,
    fate: Fate,
}

#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Unseen,
    /// Its element is there.
    Seen,
    Used,
}

pub enum Found {
    Choice(OnConflict),
    /// A choice was made for other values, on this line.
    Stale(u64),
}

/// An element, as the file names it or by its id: a spreadsheet turns the code `007` into 7, and leaves ids alone.
#[derive(PartialEq, Eq, Hash)]
enum Name {
    Element(String),
    Id(i64),
}

#[derive(Default)]
pub struct Choices {
    file: String,
    entries: Vec<Entry>,
    /// By folded path.
    index: HashMap<String, HashMap<Name, Vec<usize>>>,
    /// The objects whose rows have all been seen.
    walked: HashSet<String>,
}

impl Choices {
    pub fn read(path: &Path) -> Result<Self> {
        let needed = ["object", "element", "attribute", "before", "after", CHOICE];
        let mut table = Table::open(
            path,
            &input::Options { verbatim: true, ..input::Options::default() },
            &needed.map(str::to_owned),
        )?;
        if let Some(lacking) = needed.iter().find(|name| table.position(name).is_none()) {
            let hint =
                "`update plan --conflicts FILE` writes the file; fill in its column `choice`, and leave the others";
            bail!(failed(format!("{} has no column {lacking}", table.name)).hint(hint));
        }
        let [object, id, element, attribute, base, before, after, choice] =
            ["object", "id", "element", "attribute", "base", "before", "after", CHOICE]
                .map(|name| table.position(name));
        let mut choices = Self { file: table.name.clone(), ..Self::default() };
        let (mut record, mut problems, mut decided) = (Record::default(), Problems::default(), HashMap::new());
        while table.read(&mut record)? {
            let cell = |column: Option<usize>| column.map(|at| record.cell(at).to_owned());
            let [object, id, element, attribute, choice] =
                [object, id, element, attribute, choice].map(|at| cell(at).unwrap_or_default());
            let choice = match (fold(choice.trim()).as_str(), table.misshapen(&record)) {
                (_, Some(problem)) => Err((None, problem)),
                ("", _) => continue,
                ("keep", _) => Ok(OnConflict::Keep),
                ("overwrite", _) => Ok(OnConflict::Overwrite),
                _ => Err((Some(CHOICE), format!("{} is neither keep nor overwrite", quoted(&choice)))),
            };
            let Ok(choice) = choice.map_err(|(column, problem)| problems.add(record.line, column, problem)) else {
                continue;
            };
            let of_object = choices.index.entry(fold(unescaped(object.trim()))).or_default();
            let names = [Some(element.as_str()), element.strip_prefix('\'')]
                .into_iter()
                .flatten()
                .map(|name| Name::Element(name.to_owned()));
            for name in names.chain(id.trim().parse().ok().map(Name::Id)) {
                of_object.entry(name).or_default().push(choices.entries.len());
            }
            let shown = [base, before, after].map(cell);
            let (line, first_choice) = *decided
                .entry((object.clone(), id, element.clone(), attribute.clone(), shown.clone()))
                .or_insert((record.line, choice));
            if first_choice != choice {
                problems.add(
                    record.line,
                    Some(CHOICE),
                    format!("line {line} chooses the other side of the same conflict"),
                );
            }
            choices.entries.push(Entry {
                line: record.line,
                object,
                element,
                attribute,
                shown,
                choice,
                fate: Fate::Unseen,
            });
        }
        problems.refuse(&choices.file, "a choice is keep or overwrite; an empty one follows --on-conflict")?;
        Ok(choices)
    }

    pub fn file(&self) -> &str {
        &self.file
    }

    /// Whether the object's elements are to be shown to `see`.
    pub fn watch(&mut self, path: &ObjectPath) -> bool {
        let is_named = self.index.contains_key(path.folded());
        self.walked.extend(is_named.then(|| path.folded().to_owned()));
        is_named
    }

    /// Notes that an element is there, in conflict or not.
    pub fn see(&mut self, path: &ObjectPath, id: i64, element: &str) {
        for at in self.about(path.folded(), Some(id), element) {
            if self.entries[at].fate == Fate::Unseen {
                self.entries[at].fate = Fate::Seen;
            }
        }
    }

    fn about(&self, object: &str, id: Option<i64>, element: &str) -> Vec<usize> {
        let Some(index) = self.index.get(object) else { return Vec::new() };
        let listed = |name: Name| index.get(&name).into_iter().flatten().copied();
        let by_id = id
            .into_iter()
            .flat_map(|id| listed(Name::Id(id)))
            .filter(|&at| reads_as(&self.entries[at].element, element));
        let mut found: Vec<usize> = by_id.collect();
        if found.is_empty() {
            found.extend(listed(Name::Element(element.to_owned())));
        }
        found
    }

    pub fn take(&mut self, conflict: &Detail) -> Option<Found> {
        if self.entries.is_empty() {
            return None;
        }
        let mut about = self.about(&fold(&conflict.object.print()), conflict.id.integer(), &conflict.element.print());
        about.retain(|&at| {
            self.entries[at].fate != Fate::Used && reads_as(&self.entries[at].attribute, &conflict.attribute.print())
        });
        let is_current = |&&at: &&usize| {
            let same = |(shown, value): (&Option<String>, &Value)| {
                shown.as_ref().is_none_or(|shown| reads_as(shown, &value.print()))
            };
            self.entries[at].shown.iter().zip([&conflict.base, &conflict.before, &conflict.after]).all(same)
        };
        let current = about.iter().find(is_current).copied();
        let entry = &mut self.entries[current.or(about.first().copied())?];
        entry.fate = Fate::Used;
        Some(if current.is_some() { Found::Choice(entry.choice) } else { Found::Stale(entry.line) })
    }

    /// Refuses a row about something that is not there. Gives a warning about the rows that met no conflict.
    pub fn finish(&self, is_in_update: impl Fn(&str) -> bool) -> Result<Option<String>> {
        let (mut problems, mut idle) = (Problems::default(), Vec::new());
        for entry in self.entries.iter().filter(|entry| entry.fate != Fate::Used) {
            let object = fold(unescaped(entry.object.trim()));
            if !is_in_update(&object) {
                problems.add(entry.line, Some("object"), format!("the update has no object {}", quoted(&entry.object)));
            } else if entry.fate == Fate::Unseen && !entry.element.is_empty() && self.walked.contains(&object) {
                problems.add(
                    entry.line,
                    Some("element"),
                    format!("{} has no element {}", entry.object, quoted(&entry.element)),
                );
            } else {
                idle.push(entry.line);
            }
        }
        problems.refuse(&self.file, "`update plan --conflicts FILE` lists the conflicts as they are now")?;
        let lines = Vec::from_iter(idle.iter().take(10).map(u64::to_string)).join(", ");
        let more = if idle.len() > 10 { "…" } else { "" };
        let warning =
            format!("{}: {} met no conflict (line {lines}{more})", self.file, counted(idle.len() as u64, "choice"));
        Ok((!idle.is_empty()).then_some(warning))
    }
}

/// Without the apostrophe that keeps a spreadsheet from running it.
fn unescaped(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| rest.trim_start().starts_with(['=', '+', '-', '@'])).unwrap_or(text)
}

/// Whether `written` is `value`, or what a spreadsheet makes of it.
fn reads_as(written: &str, value: &str) -> bool {
    let plain = |text: &str| text.replace("\r\n", "\n");
    if written == value || written.strip_prefix('\'') == Some(value) || plain(written) == plain(value) {
        return true;
    }
    let (written, value) = (written.trim(), value.trim());
    if let Some(date) = parse_date(value) {
        return [DateOrder::DayFirst, DateOrder::MonthFirst]
            .into_iter()
            .any(|order| plain_date(written, order) == Some(date));
    }
    match parse_real(&written.replace(',', ".")).zip(parse_real(value)) {
        // A spreadsheet keeps 15 digits, and writes a long number with an exponent and fewer.
        Some((written_number, number)) => {
            let unsigned = written.trim_start_matches('-');
            let is_padded = (unsigned.starts_with('0') && unsigned[1..].starts_with(|c: char| c.is_ascii_digit()))
                || (written.contains(['.', ',']) && written.ends_with('0') && !written.contains(['e', 'E']));
            if is_padded && written.replace(',', ".") != value {
                return false;
            }
            let digits = written
                .split_once(['e', 'E'])
                .map_or(15, |(mantissa, _)| mantissa.chars().filter(char::is_ascii_digit).count());
            let rounded = |number: f64| format!("{number:.*e}", digits.clamp(1, 15) - 1);
            rounded(written_number) == rounded(number)
        }
        None => ["true", "false"].contains(&value) && written.eq_ignore_ascii_case(value),
    }
}

#[cfg(test)]
mod tests {
    use super::reads_as;

    #[test]
    fn a_value_is_known_after_a_spreadsheet_has_saved_it() {
        let mangled = [
            ("7", "007"),
            ("1,5", "1.50"),
            ("9.0072E+15", "9007199254740993"),
            ("TRUE", "true"),
            ("31.01.2020", "2020-01-31"),
            ("'=1", "=1"),
        ];
        assert!(mangled.iter().all(|(written, value)| reads_as(written, value)));
        let others = [
            ("0101", "101"),
            ("1.10", "1.1"),
            ("7", "8"),
            ("1.5", "1.51"),
            ("Euro", "euro"),
            ("", "0"),
            ("30.01.2020", "2020-01-31"),
            ("a", "a "),
        ];
        assert!(!others.iter().any(|(written, value)| reads_as(written, value)));
    }
}
