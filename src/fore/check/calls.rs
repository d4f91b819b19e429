//! Matches arguments with parameters.

use smallvec::smallvec;

use super::{Checked, Checker, Nature, Target, Typed};
use crate::fore::library::{self, Effect};
use crate::fore::program::code::Expr;
use crate::fore::program::{Code, Kind, LIBRARY, Parameter, Receiver};
use crate::fore::syntax::problem::{Reported, Span};
use crate::fore::syntax::tree::{self, Name, Passing};
use crate::fore::value::array::Dimension;
use crate::fore::value::{RoutineId, Ty};
use crate::model::text::counted;

type Given<'e> = [(Option<&'e Name>, &'e tree::Expr)];

fn address_of(value: Typed) -> Expr {
    value.code.into_place().map_or_else(|code| code, |place| Expr::Address(Box::new(place)))
}

impl Checker<'_, '_> {
    pub(super) fn call(
        &mut self,
        candidates: &[RoutineId],
        target: Target,
        given: &Given,
        span: Span,
    ) -> Checked<Typed> {
        let (id, arguments) = self.matched(candidates, given, span)?;
        self.call_with(id, target, arguments, span)
    }

    pub(super) fn call_with(
        &mut self,
        id: RoutineId,
        target: Target,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Checked<Typed> {
        let (routine, effect) = (&self.program[id], self.effect(id));
        if target.is_direct && matches!(routine.code, Code::Abstract) {
            return self.refuse(span.error(1040, format!("{} has no body to run", routine.name)));
        }
        let is_object = |value: &Typed| matches!(self.program[value.ty].kind, Kind::Class | Kind::Interface);
        let is_virtual = routine.receiver == Receiver::Object
            && !target.is_direct
            && target.receiver.as_ref().is_some_and(is_object);
        let receiver = target.receiver.filter(|_| routine.receiver != Receiver::None);
        if receiver.is_none() && routine.receiver != Receiver::None {
            return self
                .refuse(span.error(1027, format!("{} belongs to an object, and there is none here", routine.name)));
        }
        let mut arguments =
            Vec::from_iter(receiver.map(|receiver| self.passed(receiver, effect)).into_iter().chain(arguments));
        let result = routine.result;
        if matches!(routine.code, Code::Library(_)) && routine.name == "Integer.ToString" {
            return Ok(Typed::new(Expr::Digits(Box::new(arguments.remove(0))), result));
        }
        self.program.may_write |= effect == Effect::Writes;
        Ok(Typed::new(if is_virtual { Expr::Dispatch(id, arguments) } else { Expr::Call(id, arguments) }, result))
    }

    fn effect(&self, id: RoutineId) -> Effect {
        if let Code::Library(number) = self.program[id].code { library::table().effect(number) } else { Effect::None }
    }

    /// A member that changes an array is given its variable.
    fn passed(&self, value: Typed, effect: Effect) -> Expr {
        let is_changed = effect == Effect::ChangesArray
            && value.nature == Nature::Variable
            && matches!(self.program[value.ty].kind, Kind::Array(_));
        if is_changed { address_of(value) } else { value.code }
    }

    pub(super) fn fire(&mut self, event: Typed, given: &Given, span: Span) -> Checked<Typed> {
        let Kind::Delegate(signature) = self.program[event.ty].kind else { return Err(Reported) };
        let (_, arguments) = self.matched(&[signature], given, span)?;
        Ok(Typed::new(Expr::Fire([event.code].into_iter().chain(arguments).collect()), Ty::NOTHING))
    }

    /// The routine that is meant, and an argument for each of its parameters.
    pub(super) fn matched(
        &mut self,
        candidates: &[RoutineId],
        given: &Given,
        span: Span,
    ) -> Checked<(RoutineId, Vec<Expr>)> {
        let (values, only) = (given.iter().enumerate(), Some(candidates[0]).filter(|_| candidates.len() == 1));
        let typed = values.map(|(at, &(name, value))| {
            let wanted = only.and_then(|id| Some(self.program[id].parameters[self.place_of(id, at, name)?].ty));
            self.expression_for(value, wanted.unwrap_or(Ty::VARIANT))
        });
        // Each is checked before the first fault is passed on.
        let values = Vec::from_iter(typed).into_iter().collect::<Checked<Vec<_>>>()?;
        let cost = |&id: &RoutineId| {
            let parameters =
                Some(&self.program[id].parameters).filter(|parameters| parameters.len() == values.len())?;
            let costs = parameters.iter().zip(&values).map(|(parameter, value)| self.cost(value.ty, parameter.ty));
            Some((costs.sum::<Option<usize>>()?, id.0))
        };
        let Some(id) = only.or_else(|| candidates.iter().filter_map(cost).min().map(|best| RoutineId(best.1))) else {
            return self
                .refuse(span.error(1026, format!("no {} takes such arguments", self.program[candidates[0]].name)));
        };
        let parameters = self.program[id].parameters.clone();
        let mut taken = Vec::from_iter(parameters.iter().map(|_| Vec::new()));
        for (at, (&(name, written), value)) in given.iter().zip(values).enumerate() {
            let (routine, place) = (&self.program[id].name, self.place_of(id, at, name));
            let problem = match (place, name) {
                (None, Some(name)) => name
                    .span
                    .error(1080, format!("{routine} has no parameter {}", name.text))
                    .suggest(&name.text, parameters.iter().map(|known| &known.name)),
                (None, None) => written
                    .span
                    .error(1026, format!("{routine} takes {}", counted(parameters.len() as u64, "argument"))),
                (_, None) if at > 0 && given[at - 1].0.is_some() => {
                    written.span.problem("an argument with no name cannot follow one with a name")
                }
                (Some(place), Some(name)) if parameters[place].passing == Passing::Rest => {
                    name.span.error(1133, "a Paramarray cannot be named")
                }
                (Some(place), Some(name)) if !taken[place].is_empty() => {
                    name.span.error(1017, format!("{} is given twice", name.text))
                }
                (Some(place), _) => {
                    taken[place].push((value, written.span));
                    continue;
                }
            };
            return self.refuse(problem);
        }
        let arguments =
            parameters.iter().zip(taken).map(|(parameter, values)| self.argument(id, parameter, values, span));
        Ok((id, arguments.collect::<Checked<_>>()?))
    }

    /// Of the parameter that an argument is for.
    fn place_of(&self, id: RoutineId, at: usize, name: Option<&Name>) -> Option<usize> {
        let parameters = &self.program[id].parameters;
        match (name, parameters.last()) {
            (Some(name), _) => parameters.iter().position(|parameter| parameter.name.eq_ignore_ascii_case(&name.text)),
            (None, Some(last)) if last.passing == Passing::Rest => Some(at.min(parameters.len() - 1)),
            (None, _) => (at < parameters.len()).then_some(at),
        }
    }

    fn argument(
        &mut self,
        id: RoutineId,
        parameter: &Parameter,
        mut values: Vec<(Typed, Span)>,
        call: Span,
    ) -> Checked<Expr> {
        let is_one_array = matches!(&values[..], [(only, _)] if matches!(self.program[only.ty].kind, Kind::Array(_)));
        if let (Passing::Rest, Kind::Array(element), false) =
            (parameter.passing, self.program[parameter.ty].kind, is_one_array)
        {
            let (element, length) = (element.unwrap_or(Ty::VARIANT), values.len());
            let cells = values
                .into_iter()
                .enumerate()
                .map(|(at, (value, span))| Ok((at, self.coerce(value, element, span)?)))
                .collect::<Checked<_>>()?;
            return Ok(Expr::Filled(
                Box::new((self.program.stored_as(element), smallvec![Dimension { first: 0, length }])),
                cells,
            ));
        }
        let name = &parameter.name;
        match (values.pop(), parameter.default) {
            (Some((value, span)), _) if parameter.passing == Passing::Reference => match value.nature {
                Nature::Variable if value.ty == parameter.ty || parameter.ty == Ty::UNKNOWN => Ok(address_of(value)),
                Nature::Counter => self.refuse(span.error(1046, "a loop's counter cannot be changed in the loop")),
                _ => self.refuse(span.error(
                    1042,
                    format!(
                        "{name} is a Var parameter, and needs a variable or a field of the type {}",
                        self.name_of(parameter.ty)
                    ),
                )),
            },
            (Some((value, _)), _) if is_one_array && parameter.ty == Ty::ARRAY => {
                Ok(self.passed(value, self.effect(id)))
            }
            (Some((value, span)), _) => self.coerce(value, parameter.ty, span),
            (None, Some(default)) => {
                let (value, ty) = self.constant(default, &Name { text: name.clone(), span: call })?;
                self.coerce(Typed::new(Expr::of(value), ty), parameter.ty, call)
            }
            (None, None) => self.refuse(
                call.error(1091, format!("{} needs its {name}: {}", self.program[id].name, self.name_of(parameter.ty))),
            ),
        }
    }

    /// The indexes of a property that is written, with no place for the value yet.
    pub(super) fn indexes(&mut self, setter: RoutineId, given: &Given, span: Span) -> Checked<(Vec<Expr>, Ty)> {
        let value = self.program[setter].parameters.pop().ok_or(Reported)?;
        // No index can call this setter meanwhile: an assignment is no expression.
        let (matched, ty) = (self.matched(&[setter], given, span), value.ty);
        self.program[setter].parameters.push(value);
        Ok((matched?.1, ty))
    }

    /// `New C.Make(…)`, or in Fore.NET `New C(…)`.
    pub(super) fn construct(&mut self, path: &[Name], given: &Given, span: Span) -> Checked<Typed> {
        let (known, whole) = (self.problems.len(), self.named_type(path));
        let (class, name) = match (whole, path) {
            (Err(_), [class @ .., name]) if !class.is_empty() => {
                self.problems.truncate(known);
                (self.named_type(class)?, Some(name))
            }
            (whole, _) => (whole?, None),
        };
        let class = if self.is_net() && class == Ty::VARIANT { Ty::OBJECT } else { class };
        let (described, constructors) = (&self.program[class], self.program.constructors(class));
        let is_meant = |known: &str| name.map_or(self.is_net(), |name| name.text.eq_ignore_ascii_case(known));
        let chosen = Vec::from_iter(constructors.iter().filter(|(symbol, _)| is_meant(&symbol.name)));
        let mut names =
            Vec::from_iter(constructors.iter().map(|(symbol, _)| format!("New {}.{}", described.name, symbol.name)));
        names.sort();
        let is_unmakeable = described.modifiers.is_abstract
            || (described.modifiers.is_final
                && described.assembly == LIBRARY
                && !described.members.contains_key("create"));
        let problem = match (described.kind, chosen.first()) {
            (Kind::Interface, _) => {
                span.error(1076, format!("{} is an interface, and New needs a class", described.name))
            }
            (Kind::Class, _) if is_unmakeable => {
                span.error(1025, format!("no object of {} can be made", described.name))
            }
            (Kind::Class, None) => span
                .error(1025, format!("{} has no such constructor", described.name))
                .hint(format!("write {}", names.join(" or "))),
            (Kind::Class, Some(&&(symbol, _))) => {
                let (symbol, all) = (symbol.clone(), Vec::from_iter(chosen.iter().flat_map(|found| found.1).copied()));
                self.require_seen(&symbol, &Name::joined(path))?;
                return self
                    .matched(&all, given, span)
                    .map(|(id, arguments)| Typed::new(Expr::New(class, id, arguments), class));
            }
            _ => span.error(1077, format!("{} is not a class", described.name)),
        };
        self.refuse(problem)
    }
}
