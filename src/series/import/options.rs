//! How a file lays its observations out, and what a later import remembers of that.

use anyhow::{Result, bail, ensure};

use crate::model::error::usage;
use crate::model::period::Frequency;
use crate::model::xml::Element;

#[derive(Clone)]
pub enum Naming {
    Columns(Vec<String>),
    One(String),
}

#[derive(Clone)]
pub enum Layout {
    /// A row for each observation.
    Long { date: String, value: String },
    /// A column for each period. With `part`, those are years, and that column has the month or quarter.
    Wide { part: Option<String> },
    /// A column for each series.
    Across { date: String },
}

impl Layout {
    /// None where nothing is said of it.
    pub fn of(date: Option<String>, value: Option<String>, wide: bool, across: bool) -> Result<Option<Self>> {
        Ok(Some(match (date, value, wide, across) {
            (None, None, false, false) => return Ok(None),
            (Some(date), Some(value), false, false) => Self::Long { date, value },
            (part, None, true, false) => Self::Wide { part },
            (Some(date), None, false, true) => Self::Across { date },
            _ => bail!(usage(format!("these options do not make a layout; {LAYOUTS}"))),
        }))
    }

    pub fn date(&self) -> Option<&String> {
        match self {
            Self::Long { date, .. } | Self::Across { date } => Some(date),
            Self::Wide { part } => part.as_ref(),
        }
    }

    pub fn value(&self) -> Option<&String> {
        if let Self::Long { value, .. } = self { Some(value) } else { None }
    }
}

const LAYOUTS: &str = "give --date and --value, or --date and --across, or --wide";

#[derive(Clone)]
pub struct Options {
    pub naming: Option<Naming>,
    pub layout: Option<Layout>,
    pub attributes: Vec<String>,
    pub unit: Option<String>,
    pub flag: Option<String>,
    pub date_format: Option<String>,
    pub frequency: Option<Frequency>,
    pub scenario: i64,
    pub prune: bool,
    pub skip_invalid: bool,
}

impl Options {
    pub fn naming_columns(&self) -> &[String] {
        if let Some(Naming::Columns(lists)) = &self.naming { lists } else { &[] }
    }

    pub fn mnemo(&self) -> Option<&str> {
        if let Some(Naming::One(mnemo)) = &self.naming { Some(mnemo.trim()) } else { None }
    }

    /// With what `earlier` says where these say nothing. Its `--mnemo` holds only if `is_only_series` finds no other.
    pub fn completed(
        &self,
        earlier: Option<&Element>,
        is_only_series: impl Fn(&str) -> bool,
    ) -> Result<(Self, Layout)> {
        let mut options = self.clone();
        if let Some(earlier) = earlier {
            let text = |name| earlier.get(name).map(str::to_owned);
            let columns = |name| {
                Vec::from_iter(earlier.children_named(name).filter_map(|child| child.get("Column")).map(str::to_owned))
            };
            if options.layout.is_none() {
                options.layout =
                    Layout::of(text("Date"), text("Value"), text("Wide").is_some(), text("Across").is_some())?;
                (options.unit, options.flag) = (options.unit.or(text("Unit")), options.flag.or(text("Flag")));
                (options.date_format, options.frequency) =
                    (options.date_format.or(text("DateFormat")), options.frequency.or(earlier.named("Frequency")?));
                options.attributes = if self.attributes.is_empty() { columns("Attr") } else { self.attributes.clone() };
            }
            if options.naming.is_none() && !matches!(self.layout, Some(Layout::Across { .. })) {
                let by_columns = Some(columns("Series")).filter(|lists| !lists.is_empty()).map(Naming::Columns);
                let is_prefix = text("Across").is_some();
                options.naming =
                    by_columns.or(text("Mnemo").filter(|mnemo| is_prefix || is_only_series(mnemo)).map(Naming::One));
            }
        }
        let layout =
            options.layout.clone().ok_or_else(|| usage("nothing says how the file is laid out").hint(LAYOUTS))?;
        if options.naming.is_none() && !matches!(layout, Layout::Across { .. }) {
            bail!(
                usage("nothing names the series")
                    .hint("give --series with the columns that do, or --mnemo for a file of one")
            );
        }
        ensure!(options.flag.is_none() || layout.value().is_some(), usage("--flag goes with --date and --value"));
        Ok((options, layout))
    }

    pub fn to_xml(&self, layout: &Layout) -> Element {
        let root = Element::new("Layout")
            .with_some("Mnemo", self.mnemo())
            .with_some("Date", layout.date())
            .with_some("Value", layout.value())
            .with_flag("Wide", matches!(layout, Layout::Wide { .. }))
            .with_flag("Across", matches!(layout, Layout::Across { .. }))
            .with_some("Unit", self.unit.as_ref())
            .with_some("Flag", self.flag.as_ref())
            .with_some("DateFormat", self.date_format.as_ref())
            .with_some("Frequency", self.frequency);
        let columns = [("Series", self.naming_columns()), ("Attr", &self.attributes)];
        let children = columns
            .into_iter()
            .flat_map(|(name, lists)| lists.iter().map(move |list| Element::new(name).with("Column", list)));
        children.fold(root, Element::with_child)
    }
}
