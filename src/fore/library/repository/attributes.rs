//! The attributes of a dictionary, a fact dimension or a metadictionary, and a dimension's levels.

use crate::model::label::Label;
use std::rc::Rc;

use super::cells::{data_type, of_data_type};
use super::copy::{Copy, Held, change, held, with};
use crate::dictionary::attributes as rules;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::array;
use crate::fore::value::Value;
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class as Raised, Outcome};
use crate::model::settings::Settings;
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::text::free_name;
use crate::model::value::Type;

/// An attribute or a level, by its place in the copy. An attribute's key is that place, counted from 1.
#[derive(Clone)]
struct Part(Held, usize);

const ATTRIBUTE: &[&str] = &["IRdsAttribute", "ICustomDimAttribute", "IMetaAttribute"];

const NEW_ID: &str = "ATTRIBUTE";

/// The places of the attributes that a script sees. A fact dimension keeps its parents apart.
pub fn visible(structure: &Structure) -> Vec<usize> {
    (0..structure.width())
        .filter(|&at| structure.class != Class::Dimension || structure.attributes[at].role != Some(Role::Parent))
        .collect()
}

/// Of a dimension: what its elements are known by.
pub fn primary(structure: &Structure) -> usize {
    structure.unique_columns().first().copied().or(structure.role(Role::Key)).unwrap_or(0)
}

pub fn attributes_of(held: Held) -> Value {
    Value::native(&["IRdsAttributes", "ICustomDimAttributes", "IMetaAttributes"], held)
}

fn attribute_at(call: &Call, place: impl FnOnce(&Structure) -> Option<usize>) -> Outcome<Option<Value>> {
    with(call, |copy| place(&copy.structure))?.map(|at| Ok(Value::native(ATTRIBUTE, Part(held(call)?, at)))).transpose()
}

fn all(call: &mut Call) -> Outcome<Rc<Array>> {
    let held = held(call)?;
    array(
        with(call, |copy| visible(&copy.structure))?
            .into_iter()
            .map(|at| Value::native(ATTRIBUTE, Part(held.clone(), at))),
    )
}

fn add(call: &Call) -> Outcome<Option<Value>> {
    let at = change(call, |copy| {
        let id = free_name(NEW_ID, |id| copy.structure.by_id(id).is_some());
        rules::add_attribute(&mut copy.structure, &id, Type::Text)
    })??;
    attribute_at(call, |_| Some(at))
}

fn gone<T>() -> Outcome<T> {
    Raised::Plain.raise("this has been removed by Clear")
}

fn read<T>(call: &Call, work: impl FnOnce(&Structure, &Attribute) -> T) -> Outcome<T> {
    let Part(held, at) = call.handle()?;
    let copy = held.get()?;
    copy.structure.attributes.get(at).map_or_else(gone, |attribute| Ok(work(&copy.structure, attribute)))
}

fn edit(call: &Call, work: impl FnOnce(&mut Copy, usize) -> Outcome<()>) -> Outcome<()> {
    let Part(held, at) = call.handle()?;
    let mut copy = held.to_change()?;
    if at < copy.structure.width() { work(&mut copy, at) } else { gone() }
}

/// One that is not stored yet has had no other id.
fn rename(copy: &mut Copy, at: usize, id: &str) -> Outcome<()> {
    let attribute = &copy.structure.attributes[at];
    let (old, is_new) = (
        attribute.id.clone(),
        copy.stored.as_ref().is_none_or(|stored| stored.structure.position(&attribute.origin).is_none()),
    );
    rules::rename(&mut copy.structure, &old, id)?;
    if is_new && copy.structure.attributes[at].role.is_none() {
        copy.structure.renew_origin(at);
    }
    Ok(())
}

/// After `Clear`, scripts add `KEY`, `NAME` and `ORDER` again. The new attribute then stands for the one that stayed.
fn set_id(call: &Call) -> Outcome<()> {
    let id = call.string(1);
    edit(call, |copy, at| {
        let structure = &mut copy.structure;
        let is_just_added = at + 1 == structure.width() && structure.attributes[at].id.starts_with(NEW_ID);
        let stayed = structure
            .by_id(&id)
            .filter(|&own| structure.class == Class::Dimension && structure.attributes[own].role.is_some());
        let Some(stayed) = stayed.filter(|_| is_just_added) else { return rename(copy, at, &id) };
        rules::remove(structure, &structure.attributes[at].id.clone())?;
        cut_cells(copy);
        call.this::<Part>()?.1 = stayed;
        Ok(())
    })
}

/// The place of the attribute that a role is given to.
fn given(call: &Call) -> Outcome<usize> {
    let (Part(owner, at), own) = (call.state::<Part>(1)?.clone(), held(call)?);
    if Rc::ptr_eq(&owner.0, &own.0) && at < own.get()?.structure.width() {
        Ok(at)
    } else {
        Raised::Argument.raise("that is not an attribute of this dimension")
    }
}

fn give_role(call: &Call, role: Role) -> Outcome<()> {
    let at = given(call)?;
    Ok(change(call, |copy| rules::move_role(&mut copy.structure, at, role))??)
}

fn labelled(call: &Call, label: Label) -> Outcome<Option<Value>> {
    attribute_at(call, |structure| {
        structure
            .label_text(label)
            .and_then(|id| structure.by_id(id))
            .or((label == Label::IdAttribute).then(|| primary(structure)))
    })
}

fn give_label(call: &Call, label: Label) -> Outcome<()> {
    let at = (!call.arguments[1].is_null()).then(|| given(call)).transpose()?;
    change(call, |copy| {
        copy.structure.set_label(label, &at.map(|at| copy.structure.attributes[at].id.clone()).unwrap_or_default())
    })
}

fn clear(copy: &mut Copy) {
    let kept = copy
        .structure
        .attributes
        .iter()
        .take_while(|attribute| crate::dictionary::structure::new_dimension().position(&attribute.origin).is_some())
        .count();
    copy.structure.attributes.truncate(kept);
    copy.structure.unique_key.clear();
    cut_cells(copy);
}

fn cut_cells(copy: &mut Copy) {
    let kept = copy.structure.width();
    for elements in copy.elements.iter_mut() {
        elements.by_key = None;
        elements.all.iter_mut().flatten().for_each(|element| element.cells.change(|cells| cells.truncate(kept)));
    }
}

fn levels(call: &mut Call) -> Outcome<Rc<Array>> {
    let held = held(call)?;
    array(
        (0..with(call, |copy| copy.structure.settings.levels().len())?)
            .map(|at| Value::native(&["ICustomDimLevel"], Part(held.clone(), at))),
    )
}

fn level<T>(call: &Call, may_change: bool, work: impl FnOnce(&mut Structure, usize) -> T) -> Outcome<T> {
    let Part(held, at) = call.handle()?;
    let mut copy = if may_change { held.to_change()? } else { held.get()? };
    if at < copy.structure.settings.levels().len() { Ok(work(&mut copy.structure, at)) } else { gone() }
}

/// Keeps the names that it has, and makes up the rest.
pub fn set_depth(structure: &mut Structure, depth: usize) {
    (depth..structure.settings.levels().len()).for_each(|at| structure.set_label(Label::IdOfLevel(at + 1), ""));
    structure.settings = Settings::with_levels(rules::level_names(structure, depth));
}

macro_rules! attribute {
    () => {
        members! { call;
            "Property Key: Integer" => call.handle::<Part>()?.1 + 1;
            "Property Id: String" => read(call, |_, attribute| attribute.id.clone())?, set set_id(call)?;
            "Property Name: String" => read(call, |structure, own| structure.label_text(Label::NameOf(&own.id)).unwrap_or(&own.id).to_owned())?,
                set edit(call, |Copy { structure, .. }, at| Ok(structure.set_label(Label::NameOf(&structure.attributes[at].id.clone()), &call.string(1))))?;
            /// `Save` raises if a stored value does not fit it.
            "Property DataType: DbDataType" => read(call, |_, attribute| data_type(attribute.ty))?, set edit(call, |copy, at| {
                let (attribute, ty) = (&mut copy.structure.attributes[at], of_data_type(call.int(1))?);
                Ok((attribute.ty, attribute.declared) = (if attribute.ty.name() == ty.name() { attribute.ty } else { ty }, true))
            })?;
            "Property Nullable: Boolean" => read(call, |_, attribute| !attribute.required)?,
                set edit(call, |copy, at| Ok(copy.structure.attributes[at].required = !call.flag(1)))?;
        }
    };
}

pub const OF_DICTIONARIES: &[Entry] = entries! { call;
    "Interface IRdsAttributes" + (list!("IRdsAttribute", all)) + (finders!("IRdsAttribute", all)) {
        /// A new one, of text, at the end.
        "Function Add: IRdsAttribute" => add(call)?;
        "Property Key: IRdsAttribute" => attribute_at(call, |structure| structure.role(Role::Key))?;
        "Property Name: IRdsAttribute" => attribute_at(call, |structure| structure.role(Role::Name))?;
        "Property ParentKey: IRdsAttribute" => attribute_at(call, |structure| structure.role(Role::Parent))?;
        "Property Order: IRdsAttribute" => attribute_at(call, |structure| structure.role(Role::Order))?;
    }
    "Interface IRdsAttribute" + (attribute!()) {}
};

pub const OF_DIMENSIONS: &[Entry] = entries! { call;
    /// It starts with `KEY`, `NAME` and `ORDER`.
    "Interface ICustomDimAttributes" + (list!("ICustomDimAttribute", all)) + (finders!("ICustomDimAttribute", all)) {
        "Function Add: ICustomDimAttribute" => add(call)?;
        /// The first three stay, and an added attribute that takes one's id stands for it.
        "Sub Clear" => change(call, clear)?;
        "Property Primary: ICustomDimAttribute" => attribute_at(call, |structure| Some(primary(structure)))?, set {
            let at = given(call)?;
            change(call, |Copy { structure, elements, .. }| {
                structure.unique_key = Vec::from_iter((structure.role(Role::Key) != Some(at)).then(|| structure.attributes[at].origin.clone()));
                elements.iter_mut().for_each(|elements| elements.by_key = None)
            })?
        };
        "Property Name: ICustomDimAttribute" => attribute_at(call, |structure| structure.role(Role::Name))?, set give_role(call, Role::Name)?;
        "Property Order: ICustomDimAttribute" => attribute_at(call, |structure| structure.role(Role::Order))?, set give_role(call, Role::Order)?;
        "Property Id: ICustomDimAttribute" => labelled(call, Label::IdAttribute)?, set give_label(call, Label::IdAttribute)?;
        "Property ImageIndex: ICustomDimAttribute" => labelled(call, Label::ImageAttribute)?, set give_label(call, Label::ImageAttribute)?;
    }
    "Interface ICustomDimAttribute" + (attribute!()) {}
    "Interface ICustomDimLevels" + (list!("ICustomDimLevel", levels)) {
        "Function Add: ICustomDimLevel" => {
            let at = with(call, |copy| copy.structure.settings.levels().len())?;
            change(call, |copy| set_depth(&mut copy.structure, at + 1))?;
            Value::native(&["ICustomDimLevel"], Part(held(call)?, at))
        };
        "Sub Clear" => change(call, |copy| set_depth(&mut copy.structure, 0))?;
    }
    "Interface ICustomDimLevel" {
        "Property Id: String" => level(call, false, |structure, at| structure.label_text(Label::IdOfLevel(at + 1)).map_or(format!("LEVEL{}", at + 1), str::to_owned))?,
            set level(call, true, |structure, at| structure.set_label(Label::IdOfLevel(at + 1), &call.string(1)))?;
        "Property Name: String" => level(call, false, |structure, at| structure.settings.levels()[at].clone())?, set level(call, true, |structure, at| {
            let mut names = structure.settings.levels().to_vec();
            names[at] = call.string(1);
            rules::set_levels(structure, names)
        })??;
    }
    /// Those that a metadictionary has from the start cannot be changed.
    "Interface IMetaAttributes" + (list!("IMetaAttribute", all)) + (finders!("IMetaAttribute", all)) {
        "Function Add: IMetaAttribute" => add(call)?;
    }
    "Interface IMetaAttribute" + (attribute!()) {
        /// No attribute has a limit of size, so it is 0, and setting another raises.
        "Property FieldSize: Integer" => read(call, |_, _| 0)?, set edit(call, |_, _| match call.int(1) {
            0 => Ok(()),
            _ => Raised::Argument.raise("pputil's attributes have no limit of size; a constraint on LENGTH can set one"),
        })?;
    }
};
