//! Cubes, and the fact dimension that a script edits in its copy.

use std::collections::HashMap;

use super::attributes::{attributes_of, primary, set_depth, visible};
use super::cells;
use super::copy::{Copy, Element, Elements, Held, change, held, with};
use crate::dictionary::structure::new_dimension;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::fixed;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome, place};
use crate::model::path::FACTS;
use crate::model::settings::Settings;
use crate::model::structure::{Role, Structure};

fn dimension(call: &mut Call) -> Outcome<Value> {
    let path = with(call, |copy| copy.path.as_ref().map(|path| path.child(FACTS)))?
        .ok_or_else(|| Class::Plain.fault("it is no cube"))??;
    held(call)?.part(call.workspace().reader()?, path, new_dimension)?.bound()
}

fn read_elements(call: &mut Call, copy: &Copy) -> Outcome<Elements> {
    let (repository, mut elements) = (call.workspace().settled()?, Elements::default());
    elements.next_key = repository.sequence()? + 1;
    let Some(stored) = &copy.stored else { return Ok(elements) };
    let draft = call.workspace().draft(stored.key)?;
    let (structure, keys) = (&draft.object.structure, Vec::from_iter((0..draft.len()).map(|at| draft.key_at(at))));
    for &key in &keys {
        let row = draft.row(key)?;
        let cell = |own: &crate::model::structure::Attribute| {
            structure.position(&own.origin).map(|at| cells::value(&row.cell(at), structure.attributes[at].ty)).into()
        };
        let owner = structure.integer(row, Role::Parent).and_then(|parent| keys.binary_search(&parent).ok());
        elements.all.push(Some(Element { cells: copy.structure.attributes.iter().map(cell).collect(), owner }));
    }
    elements.rows = (0..keys.len()).collect();
    elements.next_key = repository.next_id(stored)?;
    Ok(elements)
}

/// The elements with their structure, which are read at the first use.
struct Sheet<'c>(&'c Structure, &'c mut Elements);

fn sheet<T>(call: &mut Call, changes: bool, work: impl FnOnce(&mut Sheet, &Call) -> Outcome<T>) -> Outcome<T> {
    let held = held(call)?;
    let mut copy = if changes { held.to_change()? } else { held.get()? };
    let elements = copy.elements.take().map_or_else(|| read_elements(call, &copy), Ok)?;
    let Copy { structure, elements: kept, .. } = &mut *copy;
    work(&mut Sheet(structure, kept.insert(elements)), call)
}

impl Sheet<'_> {
    fn cell(&self, number: usize, at: usize) -> Value {
        self.1.all[number].as_ref().and_then(|element| element.cells.get(at).cloned()).into()
    }

    fn key(&self, number: usize) -> Value {
        self.cell(number, primary(self.0))
    }

    fn owner(&self, number: usize) -> Option<usize> {
        self.1.all[number].as_ref()?.owner
    }

    fn at_row(&self, row: i32) -> Outcome<usize> {
        Ok(self.1.rows[place(row, self.1.rows.len())?])
    }

    fn find(&mut self, key: &Value) -> Option<usize> {
        if self.1.by_key.is_none() {
            self.1.by_key = Some(
                self.1
                    .rows
                    .iter()
                    .filter_map(|&number| Some((self.key(number).printed()?, number)))
                    .collect::<HashMap<_, _>>(),
            );
        }
        self.1.by_key.as_ref()?.get(&key.printed().filter(|_| !key.is_nothing())?).copied()
    }

    fn with_key(&mut self, key: &Value) -> Outcome<usize> {
        self.find(key)
            .ok_or_else(|| Class::Argument.fault(format!("no element has {} as its primary key", key.describe())))
    }

    fn column(&self, index: i32) -> Outcome<usize> {
        let columns = visible(self.0);
        Ok(columns[place(index, columns.len())?])
    }

    fn set(&mut self, number: usize, at: usize, value: Value) -> Outcome<()> {
        cells::cell(&value, None)?;
        let (old, new) = (self.key(number).printed().unwrap_or_default(), value.printed().unwrap_or_default());
        if let Some(by_key) = self.1.by_key.as_mut().filter(|_| at == primary(self.0) && old != new) {
            let is_plain = by_key.remove(&old) == Some(number)
                && by_key.insert(new, number).is_none()
                && by_key.len() == self.1.rows.len();
            self.1.by_key.take_if(|_| !is_plain);
        }
        if let (Some(Role::Key), Value::Integer(key)) = (self.0.attributes[at].role, &value) {
            self.1.next_key = self.1.next_key.max(i64::from(*key) + 1);
        }
        let Some(element) = &mut self.1.all[number] else { return Ok(()) };
        element.cells.change(|cells| cells.resize(cells.len().max(at + 1), Value::Null));
        element.cells[at] = value;
        Ok(())
    }

    /// It gets the next key, as its `KEY`, its primary key and its order.
    fn add(&mut self, owner: Option<usize>) -> Outcome<usize> {
        let (number, key) = (self.1.all.len(), cells::key(self.1.next_key)?);
        let is_numbered =
            |at: usize| at == primary(self.0) || matches!(self.0.attributes[at].role, Some(Role::Key | Role::Order));
        self.1.all.push(Some(Element {
            cells: (0..self.0.width()).map(|at| is_numbered(at).then_some(key).into()).collect(),
            owner,
        }));
        self.1.rows.push(number);
        self.1.by_key.as_mut().map(|by_key| by_key.insert(key.to_string(), number));
        self.1.next_key += 1;
        Ok(number)
    }

    fn ancestors(&self, number: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(number), |&number| self.owner(number)).take(self.1.all.len())
    }

    fn set_owner(&mut self, number: usize, key: &Value) -> Outcome<()> {
        let owner = (!key.is_nothing()).then(|| self.with_key(key)).transpose()?;
        if owner.is_some_and(|owner| self.ancestors(owner).any(|ancestor| ancestor == number)) {
            return Class::Argument.raise("an element cannot be put under itself");
        }
        self.1.all[number].iter_mut().for_each(|element| element.owner = owner);
        Ok(())
    }

    fn remove(&mut self, number: usize) {
        let (gone, kept) = self
            .1
            .rows
            .iter()
            .partition::<Vec<usize>, _>(|&&own| self.ancestors(own).any(|ancestor| ancestor == number));
        gone.into_iter().for_each(|own| self.1.all[own] = None);
        (self.1.rows, self.1.by_key) = (kept, None);
    }

    fn children(&self, owner: Option<usize>) -> Outcome<Value> {
        fixed(
            &["ICustomDimElementArray"],
            self.1.rows.iter().filter(|&&number| self.owner(number) == owner).map(|&number| self.key(number)),
        )
    }
}

fn organize_levels(call: &mut Call) -> Outcome<()> {
    let depth =
        sheet(call, true, |sheet, _| Ok(sheet.1.rows.iter().map(|&number| sheet.ancestors(number).count()).max()))?;
    change(call, |copy| set_depth(&mut copy.structure, depth.unwrap_or(0)))
}

macro_rules! cube {
    () => {
        members! { call;
            /// It is kept and promoted. pputil's cube has its own `FACTS` either way, and no other dimension or data.
            "Property ExternalFactDimension: Boolean" => with(call, |copy| copy.structure.settings == Settings::ExternalFacts)?,
                set change(call, |copy| copy.structure.settings = if call.flag(1) { Settings::ExternalFacts } else { Settings::None })?;
        }
    };
}

macro_rules! model {
    () => {
        members! { call;
            "Property Attributes: ICustomDimAttributes" => attributes_of(held(call)?);
            "Property Levels: ICustomDimLevels" => Value::native(&["ICustomDimLevels"], held(call)?);
        }
    };
}

fn view(call: &Call, types: &'static [&'static str]) -> Outcome<Value> {
    held(call).map(|held: Held| Value::native(types, held))
}

pub const TYPES: &[Entry] = entries! { call;
    "Interface IStandardCube" + (cube!()) {
        "Property FactDimension: IStandardCubeDimension" => view(call, &["IStandardCubeDimension"])?;
    }
    "Interface IStandardCubeDimension" {
        "Property Dimension: IDimensionModel" => dimension(call)?;
    }
    "Interface ICalculatedCube" + (cube!()) {
        "Property InternalFactDimension: ICustomDimension" => dimension(call)?;
    }
    "Interface IDimensionModel" + (model!()) {}
    /// What is changed is stored by the cube's `Save`.
    "Interface ICustomDimension" + (model!()) {
        "Property Elements: ICustomDimElements" => view(call, &["ICustomDimElements"])?;
        "Property Tree: ICustomDimTree" => view(call, &["ICustomDimTree"])?;
        /// Gives it as many levels as its hierarchy has.
        "Sub OrganizeLevels" => organize_levels(call)?;
    }
    /// By row.
    "Interface ICustomDimElements" {
        /// A new element at the top, with the next key.
        "Function Add: Integer" => sheet(call, true, |sheet, _| sheet.add(None).map(|_| sheet.1.rows.len() - 1))?;
        "Property RowCount: Integer" => sheet(call, false, |sheet, _| Ok(sheet.1.rows.len()))?;
        "Property AttributeCount: Integer" => with(call, |copy| visible(&copy.structure).len())?;
        "Property AttributeValue(Row, Attribute: Integer): Variant" =>
            sheet(call, false, |sheet, call| Ok(sheet.cell(sheet.at_row(call.int(1))?, sheet.column(call.int(2))?)))?,
            set sheet(call, true, |sheet, call| sheet.set(sheet.at_row(call.int(1))?, sheet.column(call.int(2))?, call.value(3)))?;
        /// A primary key, or Null at the top.
        "Property Owner(Row: Integer): Variant" => sheet(call, false, |sheet, call| Ok(sheet.owner(sheet.at_row(call.int(1))?).map(|owner| sheet.key(owner))))?,
            set sheet(call, true, |sheet, call| sheet.set_owner(sheet.at_row(call.int(1))?, &call.arguments[2]))?;
        /// With all that is under it.
        "Sub Remove(Row: Integer)" => sheet(call, true, |sheet, call| sheet.at_row(call.int(1)).map(|number| sheet.remove(number)))?;
    }
    /// By primary key.
    "Interface ICustomDimTree" {
        /// Under Null, or a key that no element has, it goes to the top.
        "Function Add(Parent: Variant): Variant" => sheet(call, true, |sheet, call| {
            let owner = sheet.find(&call.arguments[1]);
            sheet.add(owner).map(|number| sheet.key(number))
        })?;
        "Property AttributeValue(Key: Variant; Attribute: Integer): Variant" =>
            sheet(call, false, |sheet, call| sheet.with_key(&call.arguments[1]).and_then(|own| Ok(sheet.cell(own, sheet.column(call.int(2))?))))?,
            set sheet(call, true, |sheet, call| sheet.with_key(&call.arguments[1]).and_then(|own| sheet.set(own, sheet.column(call.int(2))?, call.value(3))))?;
        "Property Owner(Key: Variant): Variant" =>
            sheet(call, false, |sheet, call| sheet.with_key(&call.arguments[1]).map(|own| sheet.owner(own).map(|owner| sheet.key(owner))))?,
            set sheet(call, true, |sheet, call| sheet.with_key(&call.arguments[1]).and_then(|own| sheet.set_owner(own, &call.arguments[2])))?;
        "Property Name(Key: Variant): String" =>
            sheet(call, false, |sheet, call| sheet.with_key(&call.arguments[1]).and_then(|own| sheet.cell(own, sheet.0.role(Role::Name).unwrap_or(0)).into_text()))?;
        "Property RootChildren: ICustomDimElementArray" => sheet(call, false, |sheet, _| sheet.children(None))?;
        "Property Children(Key: Variant): ICustomDimElementArray" =>
            sheet(call, false, |sheet, call| sheet.with_key(&call.arguments[1]).and_then(|own| sheet.children(Some(own))))?;
    }
    "Interface ICustomDimElementArray" + (list!("Variant")) {}
};
