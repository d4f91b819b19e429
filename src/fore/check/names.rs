//! Finds what a name means from where it stands, and whether it may be seen from there.

use super::{Checked, Checker};
use crate::fore::program::{Kind, LIBRARY, Meaning, Symbol};
use crate::fore::syntax::problem::{Problem, Reported};
use crate::fore::syntax::tree::{Name, TypeName, Visibility};
use crate::fore::value::{Ty, Value};
use crate::model::limits::NESTING;

/// Fore.NET has the library under namespaces that start so.
const NET_ROOTS: [&str; 2] = ["system", "prognoz"];

/// What Fore.NET calls the plain types that it has besides.
const NET_TYPES: [(&str, &[&str]); 4] = [
    ("integer", &["uinteger", "byte", "sbyte", "short", "ushort", "int16", "int32", "uint32"]),
    ("int64", &["long", "ulong", "uint64"]),
    ("double", &["float", "single"]),
    ("variant", &["object"]),
];

pub fn is_net_namespace(name: &str) -> bool {
    NET_ROOTS.iter().any(|root| name.split('.').next().is_some_and(|first| first.eq_ignore_ascii_case(root)))
}

impl Checker<'_, '_> {
    fn in_library(&self, folded: &str) -> Option<Symbol> {
        let alias = NET_TYPES.iter().find(|(_, others)| self.is_net() && others.contains(&folded));
        self.program.assemblies[LIBRARY].names.get(alias.map_or(folded, |alias| alias.0)).cloned()
    }

    /// In this assembly, or else in those that it refers to.
    fn global(&mut self, whole: &str, name: &Name) -> Checked<Option<Symbol>> {
        let assemblies = &self.program.assemblies;
        if let Some(own) = assemblies[self.assembly].names.get(whole) {
            return Ok(Some(own.clone()));
        }
        let found = assemblies[self.assembly].references.iter().filter_map(|&other| assemblies[other].names.get(whole));
        match Vec::from_iter(found.filter(|symbol| symbol.modifiers.visibility == Visibility::Public))[..] {
            [first, second, ..] if !matches!(first.meaning, Meaning::Namespace(_)) => {
                let [first, second] = [first, second].map(|symbol| &assemblies[symbol.assembly].id);
                self.refuse(name.span.error(1131, format!("both {first} and {second} have a {}", name.text)))
            }
            [first, ..] => Ok(Some(first.clone())),
            [] => Ok(None),
        }
    }

    /// A type is looked for past variables of its name, as in `Path: Path`.
    pub(super) fn lookup(&mut self, name: &Name, is_type: bool) -> Checked<Symbol> {
        let folded = name.folded();
        let is_wanted =
            |symbol: &Symbol| !is_type || matches!(symbol.meaning, Meaning::Type(_) | Meaning::Namespace(_));
        let mut scopes = self.frames.iter().rev().flat_map(|frame| frame.scopes.iter().rev());
        let member = self.site.class.and_then(|class| self.program.member(class, &folded)).filter(|member| {
            // A constructor of Fore.NET has its class's name.
            is_wanted(member) && !member.owner.is_some_and(|owner| self.name_of(owner).eq_ignore_ascii_case(&folded))
        });
        let near = scopes.find_map(|scope| scope.get(&folded).filter(|symbol| is_wanted(symbol)));
        if let Some(symbol) = near.or(member.filter(|member| self.may_see(member))) {
            return Ok(symbol.clone());
        }
        let (hidden, namespace) = (member.cloned(), self.site.namespace.clone());
        let around = namespace
            .rmatch_indices('.')
            .map(|(at, _)| &namespace[..=at])
            .chain([""])
            .map(|prefix| (prefix.to_owned(), false));
        let imported = self.site.unit.imports.iter().map(|path| (Name::joined(path).folded() + ".", true));
        for (prefix, is_imported) in around.chain(imported) {
            let is_exposed = |symbol: &Symbol| !is_imported || !matches!(symbol.meaning, Meaning::Namespace(_));
            if let Some(symbol) =
                self.global(&(prefix + &folded), name)?.filter(|symbol| is_wanted(symbol) && is_exposed(symbol))
            {
                return Ok(symbol);
            }
        }
        match (self.in_library(&folded).filter(is_wanted), hidden) {
            (Some(symbol), _) => Ok(symbol),
            (None, Some(hidden)) => self.require_seen(&hidden, name).map(|()| hidden),
            (None, None) if is_net_namespace(&folded) => {
                Ok(self.symbol(name, Meaning::Namespace(name.text.clone()), Default::default()))
            }
            (None, None) if !is_type && self.site.class.is_some_and(|class| self.orphans.contains(&class)) => {
                Err(Reported)
            }
            (None, None) => self.refuse(self.unknown(name, "")),
        }
    }

    pub(super) fn in_namespace(&mut self, namespace: &str, name: &Name) -> Checked<Symbol> {
        let whole = format!("{namespace}.{}", name.text);
        match self.global(&whole.to_ascii_lowercase(), name)? {
            Some(symbol) => Ok(symbol),
            None if is_net_namespace(namespace) => Ok(self
                .in_library(&name.folded())
                .unwrap_or_else(|| self.symbol(name, Meaning::Namespace(whole), Default::default()))),
            None => self.refuse(self.unknown(name, &format!("{namespace}."))),
        }
    }

    pub(super) fn unknown(&self, name: &Name, prefix: &str) -> Problem {
        let (assemblies, whole) = (&self.program.assemblies, format!("{prefix}{}", name.text));
        let mut others = assemblies[self.assembly].references.iter().map(|&other| &assemblies[other]);
        if let Some(other) = others.find(|other| other.names.contains_key(&whole.to_ascii_lowercase())) {
            return name
                .span
                .error(1051, format!("{whole} is not Public in {}", other.id))
                .hint("only what is Public is seen from another assembly");
        }
        let scopes = self.frames.iter().flat_map(|frame| &frame.scopes);
        let members =
            self.site.class.into_iter().flat_map(|class| self.program.with_ancestors(class)).map(|ty| &ty.members);
        let known = scopes
            .chain(members)
            .chain([self.assembly, LIBRARY].map(|at| &assemblies[at].names))
            .flat_map(|names| names.values());
        let problem = name.span.error(1051, format!("{whole} is not declared, and is not in pputil's library"));
        let problem = problem.hint("docs/fore-library.md lists the library, which has no forms, reports, COM or .NET");
        let is_near = |known: &&String| {
            self.problems.len() < crate::fore::syntax::problem::MOST
                && strsim::osa_distance(&known.to_ascii_lowercase(), &name.folded()) <= name.text.len() / 4
        };
        problem.suggest(&name.text, known.map(|symbol| &symbol.name).filter(is_near))
    }

    fn may_see(&self, member: &Symbol) -> bool {
        let is_heir =
            self.site.class.zip(member.owner).is_some_and(|(class, owner)| self.program.is_within(class, owner));
        match member.modifiers.visibility {
            Visibility::Public => true,
            Visibility::Private => self.site.class == member.owner,
            Visibility::Protected => is_heir,
            Visibility::Friend => member.assembly == self.assembly,
            Visibility::ProtectedFriend => is_heir || member.assembly == self.assembly,
        }
    }

    pub(super) fn require_seen(&mut self, member: &Symbol, name: &Name) -> Checked<()> {
        if self.may_see(member) {
            return Ok(());
        }
        let (visibility, owner) = (member.modifiers.visibility, self.name_of(member.owner.unwrap_or(Ty::OBJECT)));
        let seen_from = match visibility {
            Visibility::Private => "its class, and is so unless it says otherwise",
            Visibility::Protected => "its class and the subclasses",
            Visibility::Friend => "its assembly",
            _ => "its assembly and its class's subclasses",
        };
        let problem = name.span.error(1051, format!("{} is {visibility} in {owner}", member.name));
        self.refuse(problem.hint(format!("a {visibility} member is seen only from {seen_from}")))
    }

    pub(super) fn member(&mut self, ty: Ty, name: &Name) -> Checked<Symbol> {
        let is_prefixed = self.is_net() && self.program[ty].kind == Kind::Enum;
        let unprefixed = || name.text.trim_start_matches(|c: char| c.is_ascii_lowercase()).to_ascii_lowercase();
        let found = self
            .program
            .member(ty, &name.folded())
            .or_else(|| is_prefixed.then(|| self.program.member(ty, &unprefixed())).flatten());
        let is_offered =
            |symbol: &&Symbol| symbol.assembly != LIBRARY || symbol.modifiers.visibility == Visibility::Public;
        if let Some(member) = found.filter(is_offered).cloned() {
            return self.require_seen(&member, name).map(|()| member);
        }
        if self.orphans.contains(&ty) {
            return Err(Reported);
        }
        let place = if self.program[ty].assembly == LIBRARY { " in pputil's library" } else { "" };
        let mut problem = name.span.error(1051, format!("{} has no member {}{place}", self.name_of(ty), name.text));
        if ty == Ty::VARIANT || ty == Ty::OBJECT {
            problem = problem.hint("cast it with As; a Variant also has Invoke, GetProperty and SetProperty");
        }
        let known = self.program.with_ancestors(ty).flat_map(|ty| ty.members.values()).filter(is_offered);
        self.refuse(problem.suggest(&name.text, known.map(|symbol| &symbol.name)))
    }

    pub(super) fn named_type(&mut self, path: &[Name]) -> Checked<Ty> {
        let mut symbol = self.lookup(&path[0], true)?;
        for name in &path[1..] {
            let Meaning::Namespace(namespace) = &symbol.meaning else {
                return self.refuse(name.span.error(1136, format!("{} is not a namespace", symbol.name)));
            };
            symbol = self.in_namespace(namespace, name)?;
        }
        match (symbol.meaning, Name::joined(path)) {
            (Meaning::Type(ty), _) => Ok(ty),
            (Meaning::Namespace(_), name) if is_net_namespace(&name.text) => self.refuse(self.unknown(&name, "")),
            (_, name) => self.refuse(name.span.error(1113, format!("{} is not a type", name.text))),
        }
    }

    /// `Ty::UNKNOWN` after an error, so that what is declared with it makes no more.
    pub(super) fn type_of(&mut self, name: &TypeName) -> Ty {
        let element = match name {
            TypeName::Named(path) => return self.named_type(path).unwrap_or(Ty::UNKNOWN),
            TypeName::Array { bounds, element: None, .. } if bounds.is_empty() => return Ty::ARRAY,
            TypeName::Array { element, .. } => {
                element.as_deref().map_or(Ok(Ty::VARIANT), |element| self.element_type(element, 1113))
            }
        };
        element.map_or(Ty::UNKNOWN, |element| self.program.array_of(element))
    }

    pub(super) fn element_type(&mut self, name: &TypeName, number: u16) -> Checked<Ty> {
        match self.type_of(name) {
            Ty::UNKNOWN => Err(Reported),
            ty if self.is_net() || matches!(self.program[ty].kind, Kind::Plain | Kind::Enum) => Ok(ty),
            ty => {
                let problem =
                    name.span().error(number, format!("an array holds plain values, and {} is none", self.name_of(ty)));
                self.refuse(problem.hint("objects go into an array of Variant, or an ArrayList"))
            }
        }
    }

    pub(super) fn constant(&mut self, number: usize, name: &Name) -> Checked<(Value, Ty)> {
        if self.working_out.contains(&number)
            || self.working_out.len() > NESTING / 10 && self.pending.contains_key(&number)
        {
            return self.refuse(
                name.span
                    .error(1035, format!("{} is needed before it has a value", name.text))
                    .hint("declare it earlier"),
            );
        }
        if let Some((expression, site)) = self.pending.remove(&number) {
            let outer = (std::mem::replace(&mut self.site, site), std::mem::take(&mut self.frames));
            self.working_out.push(number);
            self.program.constants[number] = self.constant_of(expression).ok();
            self.working_out.pop();
            (self.site, self.frames) = outer;
        }
        self.program.constants[number].clone().ok_or(Reported)
    }
}
