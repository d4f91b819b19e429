//! A structure as XML: the same in a repository and in an update.

use anyhow::{Result, bail};

use super::descent::Descent;
use super::path::ObjectPath;
use super::settings::{Entries, Settings};
use super::structure::{Attribute, Column, Structure};
use super::value::Type;
use super::xml::Element;

impl Structure {
    pub fn to_xml(&self) -> Element {
        let mut element =
            Element::new("Structure").with("Class", self.class).with_some("Adopted", self.adopted.as_ref());
        element.children.extend(self.attributes.iter().map(attribute_to_xml));
        element.children.extend(self.unique_key.iter().map(|origin| Element::new("UniqueKey").with("Origin", origin)));
        for (name, entries) in
            [("Constraint", &self.constraints), ("Property", &self.settings.entries()), ("Label", &self.labels)]
        {
            element
                .children
                .extend(entries.iter().map(|(id, text)| Element::new(name).with("Id", id).with("Value", text)));
        }
        element.children.extend(self.descent.iter().map(|descent| descent.to_xml()));
        element
    }

    pub fn from_xml(element: &Element) -> Result<Self> {
        let mut structure = Self::new(element.required_named("Class")?, Vec::new());
        let mut settings = Entries::new();
        for child in &element.children {
            let entry = || anyhow::Ok((child.required("Id")?.to_owned(), child.required("Value")?.to_owned()));
            match child.name.as_str() {
                "Attribute" => structure.attributes.push(attribute_from_xml(child)?),
                "UniqueKey" => structure.unique_key.push(child.required("Origin")?.to_owned()),
                "Constraint" => structure.constraints.extend([entry()?]),
                "Property" => settings.extend([entry()?]),
                "Label" => structure.labels.extend([entry()?]),
                "Platform" => structure.descent = Some(Box::new(Descent::from_xml(child)?)),
                name => bail!("line {}: unknown element <{name}>", child.line),
            }
        }
        structure.settings = Settings::from_entries(&settings)?;
        structure.adopted = element.get("Adopted").map(str::to_owned);
        structure.validate()?;
        Ok(structure)
    }
}

fn attribute_to_xml(attribute: &Attribute) -> Element {
    let decimals = if let Type::Fixed(decimals) = attribute.ty { Some(decimals) } else { None };
    Element::new("Attribute")
        .with("Id", &attribute.id)
        .with("Origin", &attribute.origin)
        .with("Type", attribute.ty.name())
        .with_some("Decimals", decimals)
        .with_flag("Declared", attribute.declared)
        .with_flag("Required", attribute.required)
        .with_some("Role", attribute.role)
        .with_some("RefersTo", attribute.refers_to.as_ref())
        .with_some("Header", attribute.column.as_ref().map(|column| &column.header))
        .with_some("Place", attribute.column.as_ref().map(|column| column.place))
}

fn attribute_from_xml(element: &Element) -> Result<Attribute> {
    let place = usize::from(element.number::<u16>("Place")?.unwrap_or(0));
    Ok(Attribute {
        id: element.required("Id")?.to_owned(),
        origin: element.required("Origin")?.to_owned(),
        ty: match (Type::from_name(element.required("Type")?)?, element.number("Decimals")?) {
            (Type::Real, Some(decimals)) => Type::Fixed(decimals),
            (ty, _) => ty,
        },
        declared: element.flag("Declared")?.unwrap_or(false),
        required: element.flag("Required")?.unwrap_or(false),
        role: element.named("Role")?,
        refers_to: element.read("RefersTo", ObjectPath::parse)?,
        column: element.get("Header").map(|header| Column { place, header: header.to_owned() }),
    })
}
