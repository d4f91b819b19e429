//! Inheritance: bases, overriding, and what interfaces ask for.

use std::collections::{BTreeMap, HashSet};

use super::{Checked, Checker, Part};
use crate::fore::program::{Code, Kind, LIBRARY, Meaning};
use crate::fore::syntax::tree::{Dialect, Modifiers, Name, Visibility};
use crate::fore::value::{RoutineId, Ty};
use crate::model::limits::NESTING;

/// Each routine of a member, with which of a property's two it is.
fn routines(meaning: &Meaning) -> Vec<(Option<usize>, RoutineId)> {
    match meaning {
        Meaning::Routines(all) => all.iter().map(|&id| (None, id)).collect(),
        Meaning::Property(accessors) => {
            (0..).zip(accessors).filter_map(|(side, id)| Some((Some(side), (*id)?))).collect()
        }
        _ => Vec::new(),
    }
}

impl<'t> Checker<'_, 't> {
    pub(super) fn define_classes(&mut self, parts: Vec<Part<'t>>) {
        let mut waiting = BTreeMap::<u32, Vec<Part>>::new();
        parts.into_iter().for_each(|part| waiting.entry(part.ty.0).or_default().push(part));
        while let Some((_, parts)) = waiting.pop_first() {
            self.define_class(&parts, &mut waiting, &mut Vec::new());
        }
    }

    /// Its bases come first. `open` are the classes that wait for this one.
    fn define_class(&mut self, parts: &[Part<'t>], waiting: &mut BTreeMap<u32, Vec<Part<'t>>>, open: &mut Vec<Ty>) {
        let (ty, mut bases) = (parts[0].ty, Vec::new());
        open.push(ty);
        for part in parts {
            for (at, path) in part.text.bases.iter().enumerate() {
                self.site = super::Site { class: None, ..part.site.clone() };
                let Ok(base) = self.base(ty, at, path, open) else {
                    self.orphans.insert(ty);
                    continue;
                };
                waiting.remove(&base.0).inspect(|parts| self.define_class(parts, waiting, open));
                bases.push(base);
            }
        }
        open.pop();
        self.site = parts[0].site.clone();
        let (name, is_class) = (parts[0].name, self.program[ty].kind == Kind::Class);
        if is_class && parts[0].text.bases.is_empty() && self.site.unit.dialect == Dialect::Fore {
            self.report(
                name.span
                    .error(1063, format!("{} needs a base class", name.text))
                    .hint(format!("write Class {}: Object", name.text)),
            );
        }
        if bases.iter().any(|base| self.orphans.contains(base)) {
            self.orphans.insert(ty);
        }
        let base = bases.iter().copied().find(|&base| self.program[base].kind == Kind::Class);
        let base = base.or((is_class && ty != Ty::OBJECT).then_some(Ty::OBJECT));
        let mut seen = HashSet::new();
        let ancestors =
            base.iter().chain(&bases).flat_map(|&base| [base].into_iter().chain(self.program[base].ancestors.clone()));
        let ancestors = Vec::from_iter(ancestors.filter(|&ancestor| seen.insert(ancestor)));
        if ancestors.len() > NESTING {
            self.report(
                name.span.problem(format!("{} has more bases and interfaces than the limit of {NESTING}", name.text)),
            );
        } else {
            self.program[ty].lineage =
                base.iter().flat_map(|&base| self.program[base].lineage.clone()).chain([ty]).collect();
            self.program[ty].ancestors = ancestors;
        }
        for part in parts {
            self.site = part.site.clone();
            self.declare_members(&part.text.members);
        }
        if is_class && self.assembly != LIBRARY {
            self.site = parts[0].site.clone();
            self.require_implemented(ty, base.unwrap_or(Ty::OBJECT), name);
        }
    }

    fn base(&mut self, ty: Ty, at: usize, path: &[Name], open: &[Ty]) -> Checked<Ty> {
        let (base, name) = (self.named_type(path)?, Name::joined(path));
        let base = if self.is_net() && base == Ty::VARIANT { Ty::OBJECT } else { base };
        let (described, text) = (&self.program[base], &name.text);
        let (number, message) = match (self.program[ty].kind, described.kind) {
            _ if self.assembly == LIBRARY => return Ok(base),
            _ if open.contains(&base) || open.len() > NESTING => {
                (1142, format!("{text} inherits from itself, or through too many classes"))
            }
            (Kind::Interface, Kind::Interface) if described.assembly == LIBRARY => {
                (1139, format!("an interface cannot inherit from the library's {text}"))
            }
            (Kind::Interface, Kind::Interface) if at == 0 || self.is_net() => return Ok(base),
            (Kind::Interface, _) => (1021, "an interface has at most one base, which is an interface".to_owned()),
            (_, Kind::Interface) if at == 0 && !self.is_net() => {
                (1023, format!("{text} is an interface, and a class's first base is a class, such as Object"))
            }
            (_, Kind::Interface) => return Ok(base),
            _ if at > 0 => (1022, format!("{text} is not an interface")),
            (_, Kind::Class) if !described.modifiers.is_final => return Ok(base),
            _ => (1056, format!("nothing can inherit from {text}")),
        };
        self.refuse(name.span.error(number, message))
    }

    /// The routine that stands under that name in `class` or above it, and has the signature of `wanted`.
    fn counterpart(
        &self,
        class: Ty,
        folded: &str,
        (side, wanted): (Option<usize>, RoutineId),
        has_code: bool,
    ) -> Option<RoutineId> {
        let members = self.program.with_ancestors(class).filter_map(|ty| ty.members.get(folded));
        let mut candidates = members.flat_map(|member| routines(&member.meaning));
        let is_fit = |id: RoutineId| self.have_one_signature(id, wanted) && !(has_code && id == wanted);
        candidates.find(|&(own_side, id)| own_side == side && is_fit(id)).map(|found| found.1)
    }

    pub(super) fn override_base(&mut self, class: Ty, name: &Name, meaning: &Meaning, modifiers: Modifiers) {
        for routine in routines(meaning) {
            let _ = self.override_routine(class, name, routine, modifiers);
        }
    }

    fn override_routine(
        &mut self,
        class: Ty,
        name: &Name,
        (side, new): (Option<usize>, RoutineId),
        modifiers: Modifiers,
    ) -> Checked<()> {
        let Some(&base) = self.program[class].ancestors.first().filter(|_| self.assembly != LIBRARY) else {
            return Ok(());
        };
        if self.program[new].is_constructor || (self.is_net() && !modifiers.is_override) {
            return Ok(());
        }
        let (text, known) = (&name.text, self.program.member(base, &name.folded()));
        let inherited = known.map(|known| routines(&known.meaning)).unwrap_or_default();
        let Some(known) =
            known.filter(|_| inherited.first().is_some_and(|first| !self.program[first.1].is_constructor))
        else {
            return if modifiers.is_override {
                self.refuse(name.span.error(1040, format!("no base has a {text} to override")))
            } else {
                Ok(())
            };
        };
        let owner = self.name_of(known.owner.unwrap_or(base));
        let (number, message) = match self.counterpart(base, &name.folded(), (side, new), false) {
            _ if self.program[class].kind == Kind::Interface => (1144, format!("{owner} already has {text}")),
            _ if known.modifiers.is_shared && modifiers.is_shared => return Ok(()),
            // A property may gain the side that its base lacks.
            None if side.is_some() && inherited.iter().all(|old| old.0.is_some() && old.0 != side) => return Ok(()),
            None => (1078, format!("{text} differs from the {text} of {owner}, which it overrides")),
            Some(old) if !self.program[old].is_virtual => (1041, format!("{text} is Final or not Virtual in {owner}")),
            // The platform's own examples override the library's members with no word of visibility.
            Some(_) if modifiers.visibility < known.modifiers.visibility && known.assembly != LIBRARY => {
                (1078, format!("{text} is {} in {owner}, and cannot be less visible here", known.modifiers.visibility))
            }
            Some(old) => {
                self.program[class].overrides.insert(old, new);
                return Ok(());
            }
        };
        self.refuse(name.span.error(number, message))
    }

    /// An abstract class of Fore.NET leaves what it lacks to its subclasses.
    fn require_implemented(&mut self, class: Ty, base: Ty, name: &Name) {
        let mut lacking = Vec::new();
        for ancestor in self.program[class].ancestors.clone() {
            let is_new = !self.program.is_within(base, ancestor);
            for (folded, member) in self.program[ancestor].members.clone() {
                for (side, wanted) in routines(&member.meaning) {
                    let is_owed = match self.program[self.program.dispatch(class, wanted)].code {
                        Code::Abstract => true,
                        Code::Library(_) => is_new && member.modifiers.visibility == Visibility::Public,
                        Code::Written(_) => false,
                    };
                    let is_of_interface = self.program[ancestor].kind == Kind::Interface;
                    match self.counterpart(class, &folded, (side, wanted), true).filter(|_| is_of_interface && is_owed)
                    {
                        Some(own) => {
                            let standing = self.program.dispatch(class, wanted);
                            self.program[class].overrides.insert(standing, own);
                        }
                        None if is_owed && !self.program[class].modifiers.is_abstract => {
                            lacking.push(self.program[wanted].name.clone())
                        }
                        None => {}
                    }
                }
            }
        }
        lacking.sort();
        lacking.dedup();
        if !lacking.is_empty() {
            let problem = name.span.error(1057, format!("{} does not implement {}", name.text, lacking.join(", ")));
            self.report(problem.hint("a member must have the same name, parameters and result"));
        }
    }
}
