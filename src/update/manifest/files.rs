//! The entries that need no repository. Each option of the matching command is an attribute.

use crate::model::Named;
use anyhow::{Context, Result, bail, ensure};

use super::common::{self, Defaults, text};
use super::outline;
use super::settings::{query, rule};
use crate::change::{BatchMode, Match};
use crate::dictionary::constraints::add_constraint;
use crate::dictionary::structure::new_dimension;
use crate::dictionary::{self, versions};
use crate::input::{self, encoding};
use crate::model::path::ObjectPath;
use crate::model::settings::Settings;
use crate::model::structure::{Class, Structure, validate_name};
use crate::model::value::{Type, parse_date};
use crate::model::xml::Element;
use crate::series::import::{Layout, Naming};
use crate::update::NodeOptions;
use crate::update::recipe::{FileEntry, Import, RowsFile};
use crate::write::columns::DeclaredType;
use crate::{series, table};

const OF_ROWS: [&str; 20] = [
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
    "LastLine",
    "Quote",
    "Missing",
    "Strict",
    "Verbatim",
    "KeepAbsent",
];

pub fn file_entry(element: &Element, defaults: &Defaults) -> Result<FileEntry> {
    let (mut path, (element, labels)) = (common::path(element)?, common::without_labels(element)?);
    let element = &element;
    let (structure, import) = match element.name.to_ascii_lowercase().as_str() {
        "dictionary" => dictionary(element, &path)?,
        "table" => table(element, &path, defaults)?,
        "series" => (Structure::new(Class::SeriesDatabase, Vec::new()), Some(series(element)?)),
        "query" => (query(element, defaults)?.structure(), None),
        "rule" => (rule(element, &mut path)?, None),
        other => (super::settings::of_class(Class::from_name(other)?, element, defaults)?, None),
    };
    let mut options = NodeOptions { matched: Match::Code, ..defaults.under(element)?.options };
    let is_excerpt = element.flag("Prune")? == Some(false);
    if is_excerpt {
        ensure!(options.mode != BatchMode::Override, "line {}: override deletes, and Prune says not to", element.line);
        options.mode = if options.mode == BatchMode::Sync { BatchMode::UpdateInsert } else { options.mode };
    }
    // An update has whole rows, so it cannot leave one cell as the target has it.
    ensure!(
        element.flag("KeepAbsent")? != Some(true),
        "line {}: KeepAbsent cannot hold in a build, which sees no stored values; leave the column out of the file, and give Prune=\"false\"",
        element.line
    );
    let rows = |import| {
        anyhow::Ok(RowsFile {
            file: defaults.file(element, element.required("File")?)?,
            reading: reading(element)?,
            is_strict: element.flag("Strict")?.unwrap_or(false),
            import,
        })
    };
    Ok(FileEntry {
        place: format!("{}, line {}", defaults.manifest.display(), element.line),
        path,
        options,
        renames: common::renames(element)?,
        is_excerpt,
        former: element.read("Was", ObjectPath::parse)?.into_iter().collect(),
        references: element.children_named("Reference").map(reference).collect::<Result<_>>()?,
        structure: Structure { labels, ..structure },
        rows: import.map(rows).transpose()?,
    })
}

fn reference(element: &Element) -> Result<(String, ObjectPath)> {
    element.allow(&["Attribute", "Target"], &[])?;
    let target = ObjectPath::parse(element.required("Target")?).with_context(|| format!("line {}", element.line))?;
    Ok((element.required("Attribute")?.to_owned(), target))
}

fn reading(element: &Element) -> Result<input::Options> {
    let header_line = element.number::<std::num::NonZeroU64>("HeaderLine")?.map(u64::from);
    element.children_named("Missing").try_for_each(|mark| mark.allow(&["Text"], &[]))?;
    let delimiter = element.get("Delimiter").map(input::delimiter).transpose();
    Ok(input::Options {
        encoding: element.read("Encoding", encoding::by_name)?,
        delimiter: delimiter.with_context(|| format!("line {}: Delimiter", element.line))?,
        sheet: text(element, "Sheet"),
        header_line,
        columns: element.get("Columns").into_iter().flat_map(|names| names.split(',')).map(str::to_owned).collect(),
        date_order: element.named("DateOrder")?,
        decimal: element.named("Decimal")?,
        quote: element.named("Quote")?,
        missing: text(element, "Missing")
            .into_iter()
            .chain(element.children_named("Missing").map(|mark| mark.get("Text").unwrap_or(&mark.text).to_owned()))
            .collect(),
        verbatim: element.flag("Verbatim")?.unwrap_or(false),
        is_blind: true,
        ..input::Options::default()
    }
    .ending_at(element.read("LastLine", input::last_line)?))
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
    let own = [
        "Key",
        "Name",
        "Parent",
        "Type",
        "AsOf",
        "SkipInvalid",
        "InDate",
        "OutDate",
        "FactDimension",
        "Levels",
        "ParentByPrefix",
    ];
    element.allow(
        &[&OF_ROWS[..], &own].concat(),
        &["Type", "Constraint", "Rename", "Key", "Level", "Attribute", "Reference", "Missing"],
    )?;
    let options = dictionary::import::Options {
        key: columns(element, "Key")?,
        name: text(element, "Name"),
        parent: text(element, "Parent"),
        levels: text(element, "Levels").into_iter().collect(),
        parent_by_prefix: element.flag("ParentByPrefix")?.unwrap_or(false),
        types: types(element)?,
        as_of: element.read("AsOf", |text| parse_date(text).context("give a date that exists, as YYYY-MM-DD"))?,
        prune: false,
        skip_invalid: element.flag("SkipInvalid")?.unwrap_or(false),
    };
    let ways = [options.parent.is_some(), options.parent_by_prefix, !options.levels.is_empty()];
    ensure!(
        ways.iter().filter(|&&is_given| is_given).count() < 2,
        "line {}: give only one of Parent, ParentByPrefix and Levels",
        element.line
    );
    ensure!(
        options.levels.is_empty() || options.key.is_empty(),
        "line {}: with Levels, the key is the level's code, so leave Key out",
        element.line
    );
    ensure!(
        element.get("InDate").is_none() || !(ways[1] || ways[2]),
        "line {}: with InDate, parents come from Parent",
        element.line
    );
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
        &["Type", "Constraint", "Rename", "Key", "Attribute", "Reference", "Missing"],
    )?;
    let schema = element.get("Schema").map(|name| defaults.file(element, name)).transpose()?;
    let options = table::Options { schema, key: columns(element, "Key")?, types: types(element)? };
    Ok((shaped(table::new_structure(), element, path)?, Some(Import::Table(options))))
}

fn series(element: &Element) -> Result<Import> {
    let own = [
        "Series",
        "Mnemo",
        "Date",
        "Value",
        "Wide",
        "Across",
        "Attr",
        "Unit",
        "Flag",
        "DateFormat",
        "SkipInvalid",
        "Frequency",
        "Scenario",
    ];
    element.allow(&[&OF_ROWS[..], &own].concat(), &["Attr", "Missing"])?;
    let is_set = |name| element.flag(name).map(|flag| flag.unwrap_or(false));
    let layout =
        Layout::of(text(element, "Date"), text(element, "Value"), is_set("Wide")?, is_set("Across")?).ok().flatten();
    let layout = layout.with_context(|| {
        format!("line {}: <Series> needs Date and Value, or Date and Across=\"true\", or Wide=\"true\"", element.line)
    })?;
    let naming = match (text(element, "Series"), text(element, "Mnemo")) {
        (Some(columns), None) => Some(Naming::Columns(vec![columns])),
        (None, Some(mnemo)) => Some(Naming::One(mnemo)),
        (None, None) if is_set("Across")? => None,
        _ => bail!("line {}: <Series> needs either Series, the columns that name each series, or Mnemo", element.line),
    };
    let mut attributes = columns(element, "Attr")?;
    if let Some(list) = element.get("Attr") {
        attributes.splice(..1, list.split(',').map(str::to_owned));
    }
    Ok(Import::Series(series::import::Options {
        naming,
        layout: Some(layout),
        attributes,
        unit: text(element, "Unit"),
        flag: text(element, "Flag"),
        date_format: text(element, "DateFormat"),
        frequency: element.named("Frequency")?,
        scenario: element.number("Scenario")?.unwrap_or(series::ACTUAL),
        prune: false,
        skip_invalid: is_set("SkipInvalid")?,
    }))
}
