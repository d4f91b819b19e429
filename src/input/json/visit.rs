//! Walks a JSON document, and puts its records in tables as they come.

use std::fmt;

use serde::Deserialize;
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::table::JsonTable;
use super::text::Progress;
use super::{Document, Objects, SCALARS, UNNAMED};
use crate::model::limits::COLUMNS;

/// With more items than this beside it, an inner array is a stray one among records.
const MOST_BESIDE: usize = 10;

/// Reads an array of objects into `table`. Gives an array of anything else back as JSON.
struct Rows<'a> {
    table: &'a mut JsonTable,
    progress: &'a Progress,
    may_be_values: bool,
}

impl<'de> DeserializeSeed<'de> for Rows<'_> {
    type Value = Option<Box<RawValue>>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for Rows<'_> {
    type Value = Option<Box<RawValue>>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an array of objects")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self::Value, A::Error> {
        while let Some(item) = items.next_element::<Box<RawValue>>()? {
            if std::mem::take(&mut self.may_be_values) && !item.get().starts_with('{') {
                let mut values = format!("[{}", item.get());
                while let Some(next) = items.next_element::<Box<RawValue>>()? {
                    values.extend([",", next.get()]);
                }
                return RawValue::from_string(values + "]").map(Some).map_err(A::Error::custom);
            }
            self.table
                .add_record(&item, self.progress.line.get())
                .map_err(|error| A::Error::custom(format!("{error:#}")))?;
            self.progress.bytes.set(0);
        }
        Ok(None)
    }
}

fn custom<E: Error>(error: anyhow::Error) -> E {
    E::custom(format!("{error:#}"))
}

/// An item of the top array: an array, whose objects go into a table of their own, or anything else.
struct Item<'a>(&'a mut JsonTable, &'a Progress);

impl<'de> DeserializeSeed<'de> for Item<'_> {
    type Value = Option<Box<RawValue>>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        match self.1.last.get() {
            b'[' => Rows { table: self.0, progress: self.1, may_be_values: true }.deserialize(deserializer),
            _ => Box::<RawValue>::deserialize(deserializer).map(Some),
        }
    }
}

pub struct Top<'a>(pub &'a Progress, pub Objects);

impl<'de> Visitor<'de> for Top<'_> {
    type Value = Document;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object, or an array of objects")
    }

    /// An API may wrap its array of rows in another, beside a few facts about them.
    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Document, A::Error> {
        let (mut own, mut inner) = (JsonTable::named(UNNAMED), JsonTable::named(UNNAMED));
        let (mut arrays, mut others, mut misfit) = (0, 0, None);
        while let Some(item) = items.next_element_seed(Item(&mut inner, self.0))? {
            arrays += usize::from(item.is_none());
            if let Some(item) = item {
                others += 1;
                let added = own.add_record(&item, self.0.line.get());
                if item.get().starts_with('{') { added.map_err(custom)? } else { misfit = misfit.or(added.err()) }
            }
            self.0.bytes.set(0);
        }
        let is_wrapped = arrays == 1 && others <= MOST_BESIDE && (!inner.rows.is_empty() || others < 2);
        match (arrays, misfit) {
            _ if is_wrapped => Ok(Document { tables: vec![inner], beside: others, ..Document::default() }),
            (0, None) => Ok(Document { tables: vec![own], ..Document::default() }),
            (_, Some(misfit)) => Err(custom(misfit)),
            _ => Err(A::Error::custom("arrays stand where records should")),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Document, A::Error> {
        let (mut document, mut scalars) = (Document::default(), Vec::<(String, Box<RawValue>)>::new());
        let (mut members, mut first_is_object) =
            ((self.1 == Objects::MayBeMaps).then(|| JsonTable::named(UNNAMED)), None);
        while let Some(name) = map.next_key::<String>()? {
            let mut table = JsonTable::named(&name);
            let rows = Rows { table: &mut table, progress: self.0, may_be_values: true };
            let value: Option<Box<RawValue>> =
                if self.0.upcoming.get() == b'[' { map.next_value_seed(rows)? } else { Some(map.next_value()?) };
            let is_object =
                value.as_ref().filter(|value| !value.get().starts_with('[')).map(|value| value.get().starts_with('{'));
            members
                .take_if(|_| is_object.is_none_or(|is_object| *first_is_object.get_or_insert(is_object) != is_object));
            if let Some((members, value)) = members.as_mut().zip(value.as_ref()) {
                members.add_member(&name, value, self.0.line.get()).map_err(custom)?;
                document.members += 1;
            }
            match value {
                Some(value) if scalars.len() <= COLUMNS => scalars.push((name, value)),
                Some(_) => self.0.bytes.set(0),
                None => document.tables.push(table),
            }
            if members.is_none() && document.tables.len().max(scalars.len()) > COLUMNS {
                return Err(A::Error::custom(format!("the object has more keys than the limit of {COLUMNS}")));
            }
        }
        if (1..=COLUMNS).contains(&scalars.len()) {
            let mut table = JsonTable::named(SCALARS);
            table.add(1, scalars.iter().map(|(name, value)| (name.clone(), &**value))).map_err(custom)?;
            document.tables.push(table);
        }
        Ok(Document { map: members, ..document })
    }
}
