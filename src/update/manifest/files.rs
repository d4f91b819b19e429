//! The entries that need no repository. Each option of the matching command is an attribute.

use anyhow::{Context, Result, bail, ensure};

use super::common::{self, Defaults};
use super::outline;
use crate::change::{BatchMode, Match};
use crate::dictionary::structure::{add_constraint, new_dimension};
use crate::dictionary::{self, versions};
use crate::input::{self, encoding};
use crate::model::limits::XML_BYTES;
use crate::model::path::ObjectPath;
use crate::model::settings::{Query, Rule, Settings};
use crate::model::structure::{Class, Structure, validate_name};
use crate::model::value::{Type, parse_date, parse_real};
use crate::model::xml::Element;
use crate::series::import::{Layout, Naming};
use crate::system::files;
use crate::update::NodeOptions;
use crate::update::files::in_attributes;
use crate::update::recipe::{FileEntry, Import, RowsFile};
use crate::write::columns::DeclaredType;
use crate::{query, series, table};

const OF_ROWS: [&str; 14] = [
    "Path",
    "Was",
    "File",
    "Part",
    "BatchMode",
    "UpdateSequence",
    "Prune",
    "Encoding",
    "Delimiter",
    "Sheet",
    "HeaderLine",
    "Columns",
    "DateOrder",
    "Decimal",
];

pub fn file_entry(element: &Element, defaults: &Defaults) -> Result<FileEntry> {
    let mut path = common::path(element)?;
    let (structure, import) = match element.name.to_ascii_lowercase().as_str() {
        "dictionary" => dictionary(element, &path)?,
        "table" => table(element, &path, defaults)?,
        "series" => (Structure::new(Class::SeriesDatabase, Vec::new()), Some(series(element)?)),
        "query" => (query(element, defaults)?.structure(), None),
        _ => (rule(element, &mut path)?, None),
    };
    let mut options = NodeOptions { matched: Match::Code, ..defaults.under(element)?.options };
    let is_excerpt = element.flag("Prune")? == Some(false);
    if is_excerpt {
        ensure!(options.mode != BatchMode::Override, "line {}: override deletes, and Prune says not to", element.line);
        options.mode = if options.mode == BatchMode::Sync { BatchMode::UpdateInsert } else { options.mode };
    }
    let rows = |import| {
        anyhow::Ok(RowsFile { file: defaults.file(element.required("File")?), reading: reading(element)?, import })
    };
    Ok(FileEntry {
        place: format!("{}, line {}", defaults.manifest.display(), element.line),
        path,
        options,
        renames: common::renames(element)?,
        is_excerpt,
        former: element.read("Was", ObjectPath::parse)?.into_iter().collect(),
        references: element.children_named("Reference").map(reference).collect::<Result<_>>()?,
        structure,
        rows: import.map(rows).transpose()?,
    })
}

fn reference(element: &Element) -> Result<(String, ObjectPath)> {
    element.allow(&["Attribute", "Target"], &[])?;
    let target = ObjectPath::parse(element.required("Target")?).with_context(|| format!("line {}", element.line))?;
    Ok((element.required("Attribute")?.to_owned(), target))
}

fn text(element: &Element, name: &str) -> Option<String> {
    element.get(name).map(str::to_owned)
}

fn reading(element: &Element) -> Result<input::Options> {
    let header_line = element.number::<std::num::NonZeroU64>("HeaderLine")?.map(u64::from);
    let delimiter = element.get("Delimiter").map(input::delimiter).transpose();
    Ok(input::Options {
        encoding: element.read("Encoding", encoding::by_name)?,
        delimiter: delimiter.with_context(|| format!("line {}: Delimiter", element.line))?,
        sheet: text(element, "Sheet"),
        header_line,
        columns: element.get("Columns").into_iter().flat_map(|names| names.split(',')).map(str::to_owned).collect(),
        date_order: element.named("DateOrder")?,
        decimal: element.named("Decimal")?,
    })
}

/// The attribute's value, then the `Column` of each child that is called the same.
fn columns(element: &Element, name: &str) -> Result<Vec<String>> {
    let child = |child: &Element| child.allow(&["Column"], &[]).and_then(|()| Ok(child.required("Column")?.to_owned()));
    text(element, name).into_iter().map(Ok).chain(element.children_named(name).map(child)).collect()
}

fn types(element: &Element) -> Result<Vec<DeclaredType>> {
    let mut types =
        element.read("Type", |list| list.split(',').map(str::parse).collect::<Result<Vec<_>>>())?.unwrap_or_default();
    for child in element.children_named("Type") {
        child.allow(&["Column", "Is"], &[])?;
        child.required("Is")?;
        types.extend(
            child
                .read("Is", Type::from_name)?
                .map(|ty| anyhow::Ok(DeclaredType { column: child.required("Column")?.to_owned(), ty }))
                .transpose()?,
        );
    }
    Ok(types)
}

fn shaped(mut structure: Structure, element: &Element, path: &ObjectPath) -> Result<Structure> {
    outline::read_into(&mut structure, element)?;
    for child in element.children_named("Constraint") {
        child.allow(&["Id"], &[])?;
        ensure!(!child.text.trim().is_empty(), "line {}: <Constraint> holds no condition", child.line);
        add_constraint(path, &mut structure, child.required("Id")?.to_owned(), child.text.trim().to_owned())
            .with_context(|| format!("line {}", child.line))?;
    }
    let level = |child: &Element| {
        child.allow(&["Name"], &[])?;
        let name = child.required("Name")?;
        validate_name(name).with_context(|| format!("line {}", child.line)).map(|()| name.to_owned())
    };
    structure.settings = Settings::with_levels(element.children_named("Level").map(level).collect::<Result<_>>()?);
    Ok(structure)
}

fn dictionary(element: &Element, path: &ObjectPath) -> Result<(Structure, Option<Import>)> {
    let own = ["Key", "Name", "Parent", "Type", "AsOf", "SkipInvalid", "InDate", "OutDate", "FactDimension"];
    element.allow(
        &[&OF_ROWS[..], &own].concat(),
        &["Type", "Constraint", "Rename", "Key", "Level", "Attribute", "Reference"],
    )?;
    let options = dictionary::import::Options {
        key: columns(element, "Key")?,
        name: text(element, "Name"),
        parent: text(element, "Parent"),
        types: types(element)?,
        as_of: element.read("AsOf", |text| parse_date(text).context("give a date that exists, as YYYY-MM-DD"))?,
        prune: false,
        skip_invalid: element.flag("SkipInvalid")?.unwrap_or(false),
    };
    let periods = match (text(element, "InDate"), text(element, "OutDate"), options.as_of) {
        (None, None, _) => None,
        (Some(first), Some(last), None) => Some([first, last]),
        _ => bail!("line {}: a dated dictionary takes either AsOf, or both InDate and OutDate", element.line),
    };
    let mut structure =
        if element.flag("FactDimension")? == Some(true) { new_dimension() } else { dictionary::new_structure() };
    if periods.is_some() || options.as_of.is_some() {
        versions::make_dated(&mut structure);
    }
    Ok((shaped(structure, element, path)?, Some(Import::Dictionary { options, periods })))
}

fn table(element: &Element, path: &ObjectPath, defaults: &Defaults) -> Result<(Structure, Option<Import>)> {
    element.allow(
        &[&OF_ROWS[..], &["Key", "Type", "Schema"]].concat(),
        &["Type", "Constraint", "Rename", "Key", "Attribute", "Reference"],
    )?;
    let schema = element.get("Schema").map(|name| defaults.file(name));
    let options = table::Options { schema, key: columns(element, "Key")?, types: types(element)? };
    Ok((shaped(table::new_structure(), element, path)?, Some(Import::Table(options))))
}

fn series(element: &Element) -> Result<Import> {
    let own = ["Series", "Mnemo", "Date", "Value", "Wide", "Attr", "Unit", "Frequency", "Scenario"];
    element.allow(&[&OF_ROWS[..], &own].concat(), &["Attr"])?;
    let naming = match (text(element, "Series"), text(element, "Mnemo")) {
        (Some(columns), None) => Naming::Columns(vec![columns]),
        (None, Some(mnemo)) => Naming::One(mnemo),
        _ => bail!("line {}: <Series> needs either Series, the columns that name each series, or Mnemo", element.line),
    };
    let layout = match (text(element, "Date"), text(element, "Value"), element.flag("Wide")?.unwrap_or(false)) {
        (Some(date), Some(value), false) => Layout::Long { date, value },
        (None, None, true) => Layout::Wide,
        _ => bail!("line {}: <Series> needs either Date and Value, or Wide=\"true\"", element.line),
    };
    let mut attributes = columns(element, "Attr")?;
    if let Some(list) = element.get("Attr") {
        attributes.splice(..1, list.split(',').map(str::to_owned));
    }
    Ok(Import::Series(series::import::Options {
        naming,
        layout,
        attributes,
        unit: text(element, "Unit"),
        frequency: element.named("Frequency")?,
        scenario: element.number("Scenario")?.unwrap_or(series::ACTUAL),
        prune: false,
    }))
}

/// From a file, an attribute or the element's text.
fn sql(element: &Element, defaults: &Defaults) -> Result<String> {
    match (element.get("File"), element.get("Sql"), element.text.trim()) {
        (Some(name), None, "") => {
            let file = defaults.file(name);
            let text = files::read(&file, XML_BYTES).and_then(|bytes| encoding::decode_document(&bytes));
            // A checkout with other line ends must give the same update.
            let text = text.with_context(|| format!("line {}", element.line))?.replace("\r\n", "\n");
            Ok(text.strip_suffix('\n').unwrap_or(&text).to_owned())
        }
        (None, Some(sql), "") => Ok(sql.to_owned()),
        (None, None, sql) if !sql.is_empty() => Ok(sql.to_owned()),
        _ => bail!("line {}: <{}> needs its SQL once: in File, in Sql, or as its text", element.line, element.name),
    }
}

fn query(element: &Element, defaults: &Defaults) -> Result<Query> {
    element.allow(&["Path", "Was", "File", "Sql", "Param", "Procedure", "BatchMode"], &["Param", "For"])?;
    let mut query = Query {
        sql: sql(element, defaults)?,
        parameters: element
            .read("Param", |list| list.split(',').map(query::declaration).collect())?
            .unwrap_or_default(),
        is_procedure: element.flag("Procedure")?.unwrap_or(false),
        ..Query::default()
    };
    for child in element.children_named("Param") {
        child.allow(&["Name", "Is"], &[])?;
        query
            .parameters
            .insert(child.required("Name")?.to_owned(), child.read("Is", Type::from_name)?.unwrap_or(Type::Text));
    }
    for child in element.children_named("For") {
        child.allow(&["Driver", "File", "Sql"], &[])?;
        query.variants.insert(child.required("Driver")?.to_uppercase(), sql(child, defaults)?);
    }
    Ok(query)
}

/// `Path` is the rule's, or with `Id` its database's.
fn rule(element: &Element, path: &mut ObjectPath) -> Result<Structure> {
    element.allow(&["Path", "Id", "Kind", "Min", "Max", "Where", "BatchMode"], &[])?;
    if let Some(id) = element.get("Id") {
        *path = path.child(id)?;
    }
    ensure!(
        path.parent().is_some(),
        "line {}: a rule's Path is its series database, a slash, and its id",
        element.line
    );
    let bound = |name| element.read(name, |text| parse_real(text).context("it is not a number"));
    let condition = text(element, "Where").or(Some(element.text.trim().to_owned()).filter(|text| !text.is_empty()));
    let rule = Rule { kind: element.required_named("Kind")?, min: bound("Min")?, max: bound("Max")?, condition };
    rule.structure().map_err(|error| anyhow::anyhow!("line {}: {}", element.line, in_attributes(&error.to_string())))
}
