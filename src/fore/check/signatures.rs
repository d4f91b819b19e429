//! The parameters and results of routines and properties.

use super::{Checker, Unchecked, Written};
use crate::fore::library;
use crate::fore::program::{Code, Kind, LIBRARY, Parameter, Receiver, Routine};
use crate::fore::syntax::tree::{self, Accessor, Declaration, Name, Passing, TypeName};
use crate::fore::value::{RoutineId, Ty};

impl<'t> Checker<'_, 't> {
    pub(super) fn parameters(&mut self, written: &'t [tree::Parameter]) -> Vec<Parameter> {
        let (mut parameters, mut names) = (Vec::<Parameter>::new(), std::collections::HashSet::new());
        for (at, tree::Parameter { name, passing, ty, default }) in written.iter().enumerate() {
            let follows_optional = parameters.last().is_some_and(|last| last.default.is_some());
            let is_open_array = matches!(ty, TypeName::Array { bounds, .. } if bounds.is_empty());
            let problem = match (passing, default) {
                _ if !names.insert(name.folded()) => {
                    Some(name.span.error(1017, format!("there is already a parameter {}", name.text)))
                }
                (Passing::Reference, Some(default)) => {
                    Some(default.span.error(1082, "a Var parameter cannot have a default"))
                }
                (Passing::Rest, _) if !is_open_array => {
                    Some(ty.span().error(1132, "a Paramarray is an array with no size"))
                }
                (Passing::Rest, _) if at + 1 < written.len() || follows_optional || default.is_some() => {
                    Some(name.span.problem("a Paramarray comes last, in a routine with no optional parameters"))
                }
                (_, None) if follows_optional => Some(
                    name.span.problem(format!("{} needs a default, since the parameter before it has one", name.text)),
                ),
                _ => None,
            };
            problem.map(|problem| self.report(problem));
            let (ty, default) = (self.type_of(ty), default.as_ref().map(|default| self.add_constant(default)));
            parameters.push(Parameter { name: name.text.clone(), ty, passing: *passing, default });
        }
        parameters
    }

    pub(super) fn add_routine(
        &mut self,
        name: &Name,
        parameters: Vec<Parameter>,
        result: Ty,
        receiver: Receiver,
    ) -> RoutineId {
        let owner = self.site.class.map(|class| format!("{}.", self.name_of(class))).unwrap_or_default();
        let (name, span, source) = (owner + &name.text, name.span, self.site.source);
        let owner = self.site.class.filter(|_| receiver == Receiver::Object);
        let routine = Routine {
            name,
            source,
            span,
            parameters,
            result,
            receiver,
            owner,
            is_constructor: false,
            is_virtual: false,
            code: Code::Abstract,
        };
        self.program.routines.push(routine);
        RoutineId(self.program.routines.len() as u32 - 1)
    }

    fn give_code(&mut self, id: RoutineId, declaration: &Declaration, text: Option<Written<'t>>, is_setter: bool) {
        let is_of_interface = self.site.class.is_some_and(|class| self.program[class].kind == Kind::Interface);
        self.program[id].is_virtual =
            !declaration.modifiers.is_final && (!self.is_net() || declaration.modifiers.is_virtual || is_of_interface);
        match text {
            _ if self.assembly == LIBRARY => {
                self.program[id].code =
                    Code::Library(library::table().number_at(declaration.name.span) + usize::from(is_setter))
            }
            Some(text) => {
                // Until it is checked, this says that it is not abstract.
                self.program[id].code = Code::Written(Default::default());
                self.unchecked.push(Unchecked { id, site: self.site.clone(), text });
            }
            None => {}
        }
    }

    pub(super) fn declare_routine(
        &mut self,
        declaration: &Declaration,
        routine: &'t tree::Routine,
        receiver: Receiver,
    ) -> RoutineId {
        if routine.is_constructor && receiver != Receiver::Object {
            self.report(declaration.name.span.error(1049, "a constructor belongs to a class, and cannot be Shared"));
        }
        let (parameters, result) =
            (self.parameters(&routine.parameters), routine.result.as_ref().map_or(Ty::NOTHING, |ty| self.type_of(ty)));
        let id = self.add_routine(&declaration.name, parameters, result, receiver);
        self.program[id].is_constructor = routine.is_constructor && receiver == Receiver::Object;
        self.give_code(id, declaration, routine.body.as_ref().map(Written::Body), false);
        id
    }

    /// A setter takes the indexes, and then `Value`.
    pub(super) fn declare_property(
        &mut self,
        declaration: &Declaration,
        property: &'t tree::Property,
        receiver: Receiver,
    ) -> [Option<RoutineId>; 2] {
        let (name, indexes, ty) = (&declaration.name, self.parameters(&property.indexes), self.type_of(&property.ty));
        if indexes.iter().any(|index| index.passing != Passing::Value) {
            self.report(name.span.error(1013, "a property's indexes are passed by value"));
        }
        if let Some(class) = self.site.class.filter(|_| property.is_default) {
            let problem = match self.program[class].default.replace(name.folded()) {
                Some(_) => Some(name.span.error(1030, "a class has only one Default property")),
                None if indexes.is_empty() => {
                    Some(name.span.error(1098, "only a property with indexes can be Default"))
                }
                None => declaration
                    .modifiers
                    .is_shared
                    .then(|| name.span.error(1123, "a Shared property cannot be Default")),
            };
            problem.map(|problem| self.report(problem));
        }
        let value = Parameter { name: "Value".to_owned(), ty, passing: Passing::Value, default: None };
        [(&property.get, None), (&property.set, Some(value))].map(|(accessor, value)| {
            let text = match accessor.as_ref()? {
                Accessor::Named(name) => Some(Written::Through(name)),
                Accessor::Written(body) => body.as_ref().map(Written::Body),
            };
            let is_setter = value.is_some();
            let id = self.add_routine(
                name,
                indexes.iter().cloned().chain(value).collect(),
                if is_setter { Ty::NOTHING } else { ty },
                receiver,
            );
            self.give_code(id, declaration, text, is_setter);
            Some(id)
        })
    }

    pub(super) fn take_the_same(&self, one: RoutineId, other: RoutineId) -> bool {
        let [one, other] = [one, other].map(|id| &self.program[id].parameters);
        one.len() == other.len()
            && one.iter().zip(other).all(|(one, other)| one.passing == other.passing && are_alike(one.ty, other.ty))
    }

    pub(super) fn have_one_signature(&self, one: RoutineId, other: RoutineId) -> bool {
        let [first, second] = [one, other].map(|id| &self.program[id]);
        self.take_the_same(one, other) && are_alike(first.result, second.result) && first.receiver == second.receiver
    }
}

fn are_alike(one: Ty, other: Ty) -> bool {
    one == other || one == Ty::UNKNOWN || other == Ty::UNKNOWN
}
