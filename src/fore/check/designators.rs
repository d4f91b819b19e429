//! Names, members, calls and indexes: what may stand on either side of `:=`.

use super::names::is_net_namespace;
use super::{Arguments, Checked, Checker, Found, Nature, Target, Typed};
use crate::fore::program::code::{Expr, Place};
use crate::fore::program::{Kind, Meaning, Receiver, Storage, Symbol};
use crate::fore::syntax::problem::{Reported, Span};
use crate::fore::syntax::tree::{self, Form, Name, Passing};
use crate::fore::value::Ty;

impl Checker<'_, '_> {
    fn slot(&self, level: usize, slot: usize) -> Place {
        match self.frames.len() - 1 - level {
            0 => Place::Local(slot),
            hops => Place::Outer(hops, slot),
        }
    }

    fn own_object(&self) -> Option<Typed> {
        let class = self.site.class.filter(|_| self.frames.first().is_some_and(|frame| frame.has_self))?;
        Some(Typed::new(Expr::read(self.slot(0, 0)), class))
    }

    pub(super) fn find<'e>(&mut self, expression: &'e tree::Expr) -> Checked<Found<'e>> {
        let span = expression.span;
        match (&*expression.kind, self.site.class) {
            (Form::Name(name), Some(class)) if name.folded() == "self" => {
                Ok(self.own_object().map_or(Found::Type(class), Found::Value))
            }
            (Form::Name(name), _) => {
                self.lookup(name, false).and_then(|symbol| self.meant(symbol, Target::default(), name))
            }
            (Form::Inherited(name), class) => {
                let Some(&base) = class
                    .filter(|_| self.own_object().is_some())
                    .and_then(|class| self.program[class].ancestors.first())
                else {
                    return self.refuse(span.error(1039, "Inherited stands only in a method that is not Shared"));
                };
                let Some(symbol) = self.program.member(base, &name.folded()).cloned() else {
                    return self.refuse(name.span.error(1040, format!("{} has no {}", self.name_of(base), name.text)));
                };
                self.require_seen(&symbol, name)?;
                self.meant(symbol, Target { receiver: None, is_direct: true }, name)
            }
            (Form::Member(owner, name), _) => self.find_member(owner, name),
            (Form::Call(callee, arguments), _) => {
                let arguments =
                    Vec::from_iter(arguments.iter().map(|argument| (argument.name.as_ref(), &argument.value)));
                match &*callee.kind {
                    Form::New(path) => self.construct(path, &arguments, span).map(Found::Value),
                    _ => self.find(callee).and_then(|found| self.apply(found, arguments, span)),
                }
            }
            (Form::Index(array, indexes), _) => self.index(array, indexes, span),
            _ => self.computed(expression).map(Found::Value),
        }
    }

    fn find_member<'e>(&mut self, owner: &'e tree::Expr, name: &Name) -> Checked<Found<'e>> {
        let (symbol, receiver) = match self.find(owner)? {
            Found::Namespace(namespace) => (self.in_namespace(&namespace, name)?, None),
            Found::Type(ty) => match self.member(ty, name)? {
                symbol if symbol.modifiers.is_shared || matches!(symbol.meaning, Meaning::Constant(_)) => {
                    (symbol, None)
                }
                symbol => {
                    let problem = name.span.error(
                        1027,
                        format!("{} belongs to a value of {}, and not to the type", symbol.name, self.name_of(ty)),
                    );
                    return self.refuse(problem.hint(format!(
                        "write value.{}; to make an object, New {}.Create",
                        symbol.name,
                        self.name_of(ty)
                    )));
                }
            },
            found => match self.value_of(found, owner.span)? {
                value if value.nature == Nature::Constant && !self.is_net() => {
                    return self.refuse(
                        owner
                            .span
                            .error(1010, "a name that is declared with Const has no members")
                            .hint("assign it to a variable first"),
                    );
                }
                value => (self.member(value.ty, name)?, Some(value)),
            },
        };
        self.meant(symbol, Target { receiver, is_direct: false }, name)
    }

    /// A member with no receiver is the present object's.
    pub(super) fn meant<'e>(&mut self, symbol: Symbol, mut target: Target, name: &Name) -> Checked<Found<'e>> {
        let is_of_object =
            symbol.owner.is_some() && !symbol.modifiers.is_shared && !matches!(symbol.meaning, Meaning::Constant(_));
        target.receiver = target.receiver.or_else(|| self.own_object()).filter(|_| is_of_object);
        if is_of_object && target.receiver.is_none() {
            let number = if matches!(symbol.meaning, Meaning::Variable(..)) { 1084 } else { 1027 };
            return self.refuse(
                name.span
                    .error(number, format!("{} belongs to an object, and there is none here", symbol.name))
                    .hint("a Shared member reaches only Shared ones"),
            );
        }
        Ok(match symbol.meaning {
            Meaning::Constant(number) => {
                let (value, ty) = self.constant(number, name)?;
                Found::Value(Typed {
                    code: Expr::of(value),
                    ty,
                    nature: if symbol.owner.is_some() { Nature::Computed } else { Nature::Constant },
                })
            }
            Meaning::Variable(_, Ty::UNKNOWN) => return Err(Reported),
            Meaning::Variable(storage, ty) => {
                let (place, nature) = match storage {
                    Storage::Global(at) => (Place::Global(at), Nature::Variable),
                    Storage::Field(at) => (Place::Field(target.receiver.ok_or(Reported)?.code, at), Nature::Variable),
                    Storage::Slot { level, slot, passing: Passing::Reference } => {
                        (Place::Through(Box::new(self.slot(level, slot))), Nature::Variable)
                    }
                    Storage::Slot { level, slot, .. } if self.frames[level].counters.contains(&slot) => {
                        (self.slot(level, slot), Nature::Counter)
                    }
                    Storage::Slot { level, slot, .. } if self.frames[level].aliases.contains(&slot) => {
                        (self.slot(level, slot), Nature::Computed)
                    }
                    Storage::Slot { level, slot, .. } => (self.slot(level, slot), Nature::Variable),
                };
                Found::Value(Typed { code: Expr::read(place), ty, nature })
            }
            Meaning::Routines(all) => {
                if let Receiver::Frame(level) = self.program[all[0]].receiver {
                    target.receiver = Some(Typed::new(Expr::Frame(self.frames.len() - 1 - level), Ty::INTEGER));
                }
                Found::Routines(all, target)
            }
            Meaning::Property(accessors) => Found::Property(accessors, target, None),
            Meaning::Type(ty) => Found::Type(ty),
            Meaning::Namespace(namespace) => Found::Namespace(namespace),
        })
    }

    /// A routine that is only named is called.
    pub(super) fn evaluated(&mut self, found: Found, span: Span) -> Checked<Typed> {
        match found {
            Found::Value(value) => Ok(value),
            Found::Routines(all, target) => self.call(&all, target, &[], span),
            Found::Property([Some(getter), _], target, indexes) => {
                self.call(&[getter], target, &indexes.unwrap_or_default(), span)
            }
            Found::Property(..) => self.refuse(span.error(1045, "this property can only be written")),
            Found::Type(ty) => {
                self.refuse(span.error(1005, format!("{} is a type, and a value is needed", self.name_of(ty))))
            }
            Found::Namespace(text) if is_net_namespace(&text) => self.refuse(self.unknown(&Name { text, span }, "")),
            Found::Namespace(text) => {
                self.refuse(span.error(1005, format!("{text} is a namespace, and a value is needed")))
            }
        }
    }

    pub(super) fn value_of(&mut self, found: Found, span: Span) -> Checked<Typed> {
        match self.evaluated(found, span)? {
            Typed { ty: Ty::UNKNOWN, .. } => Err(Reported),
            Typed { ty: Ty::NOTHING, .. } => {
                self.refuse(span.error(1005, "this gives no value").hint("only a Function does"))
            }
            value => Ok(value),
        }
    }

    /// Arguments that a function or a property does not take go to its result.
    fn takes_arguments(&self, found: &Found) -> bool {
        match found {
            Found::Routines(all, _) => all.iter().any(|&id| {
                !self.program[id].parameters.is_empty() || self.default_of(self.program[id].result).is_none()
            }),
            Found::Property([getter, setter], target, None) => {
                let indexes = getter
                    .map(|id| self.program[id].parameters.len())
                    .or(setter.map(|id| self.program[id].parameters.len() - 1));
                indexes > Some(0) || target.is_direct
            }
            _ => false,
        }
    }

    fn default_of(&self, ty: Ty) -> Option<Symbol> {
        self.program.member(ty, self.program.with_ancestors(ty).find_map(|ty| ty.default.as_ref())?).cloned()
    }

    fn apply<'e>(&mut self, found: Found<'e>, arguments: Arguments<'e>, span: Span) -> Checked<Found<'e>> {
        let is_taken = arguments.is_empty() || self.takes_arguments(&found);
        let value = match found {
            Found::Routines(all, target) if is_taken => {
                return self.call(&all, target, &arguments, span).map(Found::Value);
            }
            Found::Property(accessors, target, None) if is_taken => {
                return Ok(Found::Property(accessors, target, Some(arguments)));
            }
            found => self.value_of(found, span)?,
        };
        match (self.program[value.ty].kind, self.default_of(value.ty)) {
            (Kind::Delegate(_), _) => self.fire(value, &arguments, span).map(Found::Value),
            (_, Some(symbol @ Symbol { meaning: Meaning::Property(accessors), .. })) => {
                self.require_seen(&symbol, &Name { text: symbol.name.clone(), span })?;
                Ok(Found::Property(accessors, Target { receiver: Some(value), is_direct: false }, Some(arguments)))
            }
            (Kind::Array(_), _) => {
                self.refuse(span.error(1038, "an array is not a routine").hint("its indexes stand in square brackets"))
            }
            _ => self.refuse(
                span.error(1019, format!("a value of {} takes no arguments or indexes", self.name_of(value.ty))),
            ),
        }
    }

    fn index<'e>(
        &mut self,
        array: &'e tree::Expr,
        indexes: &'e [Option<tree::Expr>],
        span: Span,
    ) -> Checked<Found<'e>> {
        let (found, is_whole) = (self.find(array)?, indexes.iter().all(Option::is_some));
        let as_arguments = || indexes.iter().flatten().map(|index| (None, index)).collect();
        let has_parameters = !matches!(&found, Found::Routines(all, _) if self.program[all[0]].parameters.is_empty());
        if is_whole && has_parameters && self.takes_arguments(&found) {
            return self.apply(found, as_arguments(), span);
        }
        let value = self.value_of(found, array.span)?;
        let element = match self.program[value.ty].kind {
            Kind::Array(element) => element.unwrap_or(Ty::VARIANT),
            _ if value.ty == Ty::VARIANT => Ty::VARIANT,
            _ if is_whole => return self.apply(Found::Value(value), as_arguments(), span),
            _ => return self.refuse(span.error(1005, "only an array may have an index left out")),
        };
        let typed = |index: &Option<tree::Expr>| index.as_ref().map(|index| self.integer(index)).transpose();
        let indexes = indexes.iter().map(typed).collect::<Checked<Vec<_>>>()?;
        let code = match value.code.into_place() {
            Ok(place) if is_whole => Expr::read(Place::Cell(Box::new(place), indexes.into_iter().flatten().collect())),
            Ok(place) => Expr::Index(Box::new(Expr::read(place)), indexes),
            Err(code) => Expr::Index(Box::new(code), indexes),
        };
        Ok(Found::Value(Typed { code, ty: if is_whole { element } else { value.ty }, nature: value.nature }))
    }
}
