//! Declares all of an assembly's names before any body is read, so that their order does not matter.

use super::names::is_net_namespace;
use super::{Checker, Part, Site, Unchecked, Written};
use crate::fore::program::{Kind, LIBRARY, Meaning, Names, Receiver, Storage, Symbol};
use crate::fore::syntax::tree::{self, Declaration, Declared, Modifiers, Name, Visibility};
use crate::fore::value::{Ty, Value};

/// What needs every type's name to be known.
#[derive(Default)]
struct Later<'t> {
    parts: Vec<Part<'t>>,
    types: Vec<(Ty, Site<'t>, &'t Declaration)>,
    lists: Vec<(Site<'t>, &'t [Declaration])>,
}

impl<'t> Checker<'_, 't> {
    pub(super) fn declare(&mut self, sites: &[Site<'t>]) {
        let (mut later, first_constant) = (Later::default(), self.program.constants.len());
        for site in sites {
            self.site = site.clone();
            self.name_types(&site.unit.declarations, &mut later);
        }
        for site in sites {
            self.site = site.clone();
            for name in
                site.unit.imports.iter().map(|path| Name::joined(path)).filter(|name| !is_net_namespace(&name.text))
            {
                if self.lookup(&name, true).is_ok_and(|symbol| !matches!(symbol.meaning, Meaning::Namespace(_))) {
                    self.report(name.span.error(1136, format!("{} is not a namespace", name.text)));
                }
            }
        }
        for (ty, site, declaration) in later.types {
            self.site = site;
            match &declaration.kind {
                Declared::Enum(members) => self.enumerate(ty, members),
                Declared::Delegate(parameters) => {
                    let parameters = self.parameters(parameters);
                    self.program[ty].kind =
                        Kind::Delegate(self.add_routine(&declaration.name, parameters, Ty::NOTHING, Receiver::None));
                }
                _ => {}
            }
        }
        self.define_classes(later.parts);
        for (site, declarations) in later.lists {
            self.site = site;
            self.declare_members(declarations);
        }
        for number in first_constant..self.program.constants.len() {
            let _ = self.constant(number, &Name::joined(&[]));
        }
    }

    pub(super) fn symbol(&self, name: &Name, meaning: Meaning, mut modifiers: Modifiers) -> Symbol {
        let is_of_interface = self.site.class.is_some_and(|class| self.program[class].kind == Kind::Interface);
        if modifiers.visibility == Visibility::Private && (is_of_interface || self.assembly == LIBRARY) {
            modifiers.visibility = Visibility::Public;
        }
        let owner = self.site.class.filter(|_| self.frames.is_empty());
        Symbol { name: name.text.clone(), meaning, modifiers, assembly: self.assembly, owner }
    }

    /// The names of the innermost routine, class or assembly, and what this one is called there.
    fn scope(&mut self, name: &Name) -> (&mut Names, String) {
        match (self.frames.last_mut().and_then(|frame| frame.scopes.last_mut()), self.site.class) {
            (Some(scope), _) => (scope, name.folded()),
            (None, Some(class)) => (&mut self.program[class].members, name.folded()),
            (None, None) => {
                (&mut self.program.assemblies[self.assembly].names, self.site.namespace.clone() + &name.folded())
            }
        }
    }

    pub(super) fn define(&mut self, name: &Name, meaning: Meaning, modifiers: Modifiers) {
        let (symbol, is_net) = (self.symbol(name, meaning, modifiers), self.is_net());
        let (scope, folded) = self.scope(name);
        let Some(known) = scope.get(&folded).map(|known| known.meaning.clone()) else {
            return drop(scope.insert(folded, symbol));
        };
        match (known, &symbol.meaning) {
            (Meaning::Namespace(_), Meaning::Namespace(_)) => {}
            (Meaning::Routines(all), Meaning::Routines(new))
                if is_net && all.len() < 100 && !all.iter().any(|&old| self.take_the_same(old, new[0])) =>
            {
                let meaning = Meaning::Routines([all, new.clone()].concat());
                self.scope(name).0.entry(folded).and_modify(|known| {
                    known.meaning = meaning;
                    if known.modifiers.visibility < symbol.modifiers.visibility {
                        known.modifiers.visibility = symbol.modifiers.visibility;
                    }
                });
            }
            _ => drop(
                self.report(
                    name.span
                        .error(1083, format!("{} is declared twice", name.text))
                        .hint("letter case does not tell names apart"),
                ),
            ),
        }
    }

    /// Inside a routine it is worked out at once.
    pub(super) fn add_constant(&mut self, expression: &'t tree::Expr) -> usize {
        let known = if self.frames.is_empty() { None } else { self.constant_of(expression).ok() };
        self.program.constants.push(known);
        let number = self.program.constants.len() - 1;
        self.pending.extend(self.frames.is_empty().then(|| (number, (expression, self.site.clone()))));
        number
    }

    fn name_types(&mut self, declarations: &'t [Declaration], later: &mut Later<'t>) {
        later.lists.extend(self.site.class.is_none().then(|| (self.site.clone(), declarations)));
        for declaration in declarations {
            let (Declaration { name, modifiers, kind }, outer) = (declaration, self.site.clone());
            match kind {
                Declared::Constant(expression) => {
                    let number = self.add_constant(expression);
                    self.define(name, Meaning::Constant(number), *modifiers);
                }
                Declared::Namespace(inside) => {
                    for part in name.text.split('.').map(|text| Name { text: text.to_owned(), span: name.span }) {
                        let meaning = Meaning::Namespace(self.site.namespace.clone() + &part.text);
                        self.define(&part, meaning, Modifiers { visibility: Visibility::Public, ..*modifiers });
                        self.site.namespace += &(part.folded() + ".");
                    }
                    if self.site.namespace.len() > crate::model::limits::PATH_CHARS {
                        self.report(name.span.problem("this namespace's whole name is too long"));
                    } else {
                        self.name_types(inside, later);
                    }
                }
                Declared::Class(text) | Declared::Interface(text) => {
                    let ty = self.name_type(
                        declaration,
                        if matches!(kind, Declared::Class(_)) { Kind::Class } else { Kind::Interface },
                    );
                    self.site.class = Some(ty);
                    self.name_types(&text.members, later);
                    later.parts.push(Part { ty, site: self.site.clone(), name, text });
                }
                Declared::Enum(_) => {
                    later.types.push((self.name_type(declaration, Kind::Enum), outer.clone(), declaration))
                }
                Declared::Delegate(_) => {
                    later.types.push((self.name_type(declaration, Kind::Special), outer.clone(), declaration))
                }
                Declared::Foreign => {
                    let problem = name.span.problem(format!("{} is not supported", name.text));
                    self.report(problem.hint("pputil runs no Python, COM or .NET code"));
                }
                _ => {}
            }
            self.site = outer;
        }
    }

    fn name_type(&mut self, Declaration { name, modifiers, .. }: &Declaration, kind: Kind) -> Ty {
        let (scope, folded) = self.scope(name);
        if let Some(&Symbol { meaning: Meaning::Type(ty), .. }) =
            scope.get(&folded).filter(|known| known.modifiers.is_partial && modifiers.is_partial)
        {
            return ty;
        }
        // The library gives the built-in types their members.
        let built_in = (0..Ty::NULL.0).map(Ty).find(|&ty| self.assembly == LIBRARY && self.name_of(ty) == name.text);
        let ty = built_in.unwrap_or_else(|| self.program.add_type(&name.text, kind, self.assembly));
        self.program[ty].modifiers = *modifiers;
        self.define(name, Meaning::Type(ty), *modifiers);
        ty
    }

    fn enumerate(&mut self, ty: Ty, members: &[(Name, Option<tree::Expr>)]) {
        let mut previous: Option<i32> = None;
        for (name, given) in members {
            let Ok(number) = given
                .as_ref()
                .map_or(Ok(previous.map_or(0, |last| last.saturating_add(1))), |given| self.integer_constant(given))
            else {
                continue;
            };
            if let Some(last) = previous.filter(|&last| number <= last) {
                self.report(
                    name.span.error(1006, format!("{} must be above the member before it, which is {last}", name.text)),
                );
            }
            previous = Some(number);
            self.program.constants.push(Some((Value::Integer(number), ty)));
            self.site.class = Some(ty);
            self.define(
                name,
                Meaning::Constant(self.program.constants.len() - 1),
                Modifiers { visibility: Visibility::Public, ..Modifiers::default() },
            );
            self.site.class = None;
        }
    }

    /// The variables, routines and properties of the class or the namespace that the checker stands in.
    pub(super) fn declare_members(&mut self, declarations: &'t [Declaration]) {
        let (mut of_objects, mut shared) = (Vec::new(), Vec::new());
        for declaration in declarations {
            let Declaration { name, modifiers, kind } = declaration;
            let class = self.site.class.filter(|_| !modifiers.is_shared);
            let receiver = if class.is_some() { Receiver::Object } else { Receiver::None };
            let meaning = match kind {
                Declared::Variable(written, _) | Declared::Event(written) => {
                    let ty = self.type_of(written);
                    if matches!(kind, Declared::Event(_))
                        && ty != Ty::UNKNOWN
                        && !matches!(self.program[ty].kind, Kind::Delegate(_))
                    {
                        self.report(written.span().error(1118, "an event's type must be a delegate"));
                    }
                    if class.is_some() { &mut of_objects } else { &mut shared }
                        .extend(super::bodies::has_initial_value(kind).then_some(declaration));
                    Meaning::Variable(self.add_storage(class, ty), ty)
                }
                Declared::Routine(routine) => {
                    Meaning::Routines(vec![self.declare_routine(declaration, routine, receiver)])
                }
                Declared::Property(property) => {
                    Meaning::Property(self.declare_property(declaration, property, receiver))
                }
                _ => continue,
            };
            self.site.class.inspect(|&class| self.override_base(class, name, &meaning, *modifiers));
            self.define(name, meaning, *modifiers);
        }
        for (variables, receiver) in [(of_objects, Receiver::Object), (shared, Receiver::None)] {
            let Some(first) = variables.first() else { continue };
            let id = self.add_routine(
                &Name { text: "(initial values)".to_owned(), span: first.name.span },
                Vec::new(),
                Ty::NOTHING,
                receiver,
            );
            match self.site.class.filter(|_| receiver == Receiver::Object) {
                Some(class) => self.program[class].initializers.push(id),
                None => self.program.assemblies[self.assembly].initializers.push(id),
            }
            self.unchecked.push(Unchecked { id, site: self.site.clone(), text: Written::Initial(variables) });
        }
    }

    fn add_storage(&mut self, class: Option<Ty>, ty: Ty) -> Storage {
        let blank = self.program.stored_as(ty).blank();
        let Some(class) = class else {
            self.program.globals.push(blank);
            return Storage::Global(self.program.globals.len() - 1);
        };
        self.program[class].fields.push(blank);
        Storage::Field(
            self.program[class].lineage.iter().map(|&base| self.program[base].fields.len()).sum::<usize>() - 1,
        )
    }
}
