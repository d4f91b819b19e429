//! Units, and what they declare.

use super::parser::{Parsed, Parser};
use super::tokens::Kind;
use super::tree::{
    Accessor, Body, Class, Declaration, Declared, Dialect, Initial, Modifiers, Name, Parameter, Passing, Property,
    Routine, Unit, Visibility,
};

const ROUTINES: [&str; 3] = ["Sub", "Function", "Constructor"];

impl Parser<'_> {
    pub fn unit(&mut self) -> Parsed<Unit> {
        let mut imports = Vec::new();
        while self.eat("Imports") {
            imports.extend(self.separated(",", Self::path)?);
            self.semicolon()?;
        }
        if imports.iter().any(|path| ["system", "prognoz"].contains(&path[0].folded().as_str())) {
            self.note_net();
        }
        let declarations = self.declarations()?;
        if self.kind() != Kind::End {
            return Err(self.lacks(1058, "a declaration"));
        }
        Ok(Unit { dialect: self.dialect, imports, declarations })
    }

    fn declarations(&mut self) -> Parsed<Vec<Declaration>> {
        let mut found = Vec::new();
        while self.kind() != Kind::End && !self.is("End") {
            let modifiers = self.modifiers()?;
            if !self.local(modifiers, &mut found)? {
                let (name, kind) = self.nested(Self::global)?;
                found.push(Declaration { modifiers, name, kind });
            }
        }
        Ok(found)
    }

    /// Attributes, such as `[STAThread]`, mean nothing outside .NET.
    fn modifiers(&mut self) -> Parsed<Modifiers> {
        let mut all = Modifiers::default();
        loop {
            if self.eat("[") {
                self.note_net();
                self.separated(",", Self::expression).and_then(|_| self.expect("]"))?;
                continue;
            }
            // These are not reserved, so a field may have such a name.
            let is_net =
                self.is_any(&["Virtual", "Override", "Abstract", "Partial", "New"]) && self.ahead(1).kind != Kind::Sign;
            match (self.text_ahead(0).to_ascii_lowercase().as_str(), all.visibility) {
                ("friend", Visibility::Protected) | ("protected", Visibility::Friend) => {
                    all.visibility = Visibility::ProtectedFriend
                }
                ("public", _) => all.visibility = Visibility::Public,
                ("private", _) => all.visibility = Visibility::Private,
                ("protected", _) => all.visibility = Visibility::Protected,
                ("friend", _) => all.visibility = Visibility::Friend,
                ("shared", _) => all.is_shared = true,
                ("final", _) => all.is_final = true,
                _ if !is_net => return Ok(all),
                (word, _) => {
                    all.is_virtual |= word != "new" && word != "partial";
                    all.is_override |= word == "override";
                    all.is_abstract |= word == "abstract";
                    all.is_partial |= word == "partial";
                    self.note_net();
                }
            }
            self.at += 1;
        }
    }

    /// What a routine may declare too. Says whether there was any.
    fn local(&mut self, modifiers: Modifiers, found: &mut Vec<Declaration>) -> Parsed<bool> {
        if self.is_any(&ROUTINES) {
            found.push(self.nested(|parser| parser.routine(modifiers, true))?);
        } else if self.eat("Const") {
            while self.kind() == Kind::Name {
                found.push(self.constant(modifiers)?);
            }
        } else if self.eat("Var") {
            while self.kind() == Kind::Name && self.ahead(1).kind != Kind::Keyword {
                self.variables(modifiers, found)?;
            }
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    fn global(&mut self) -> Parsed<(Name, Declared)> {
        let start = self.span();
        if self.is_any(&["Pyimport", "Comimport"]) {
            let name = self.take();
            let is_python = name.folded() == "pyimport";
            while self.kind() != Kind::End
                && !if is_python { self.is(";") } else { self.is("End") && self.is_ahead(1, "Comimport") }
            {
                self.at += 1;
            }
            (!is_python).then(|| self.end_of("Comimport")).transpose()?;
            return self.semicolon().map(|()| (name, Declared::Foreign));
        } else if self.is("Imports") {
            return Err(self.report(start.error(1134, "Imports must come before all else in a unit")));
        } else if !self.is_any(&["Class", "Interface", "Enum", "Delegate", "Namespace"]) {
            return Err(self.lacks(1058, "a declaration, such as Sub, Function, Class, Const or Var"));
        }
        let word = self.take();
        let name = if word.folded() == "namespace" { Name::joined(&self.path()?) } else { self.name()? };
        let kind = match word.folded().as_str() {
            "class" => Declared::Class(self.class(true)?),
            "interface" => Declared::Interface(self.class(false)?),
            "namespace" => Declared::Namespace(self.declarations()?),
            "enum" if self.is("End") => return Err(self.report(name.span.error(1105, "an enumeration needs a member"))),
            "enum" => Declared::Enum(
                self.separated(",", |parser| Ok((parser.name()?, parser.after("=", Self::expression)?)))?,
            ),
            _ => {
                return Ok((
                    name,
                    Declared::Delegate(self.parameters().and_then(|all| self.semicolon().map(|()| all))?),
                ));
            }
        };
        self.closing(&word.text, &name).map(|()| (name, kind))
    }

    fn closing(&mut self, word: &str, name: &Name) -> Parsed<()> {
        self.end_of(word)?;
        if self.is(";") || self.kind() == Kind::End {
            self.note_net();
        } else if let found = Name::joined(&self.path()?)
            && found.folded() != name.folded()
        {
            self.report(found.span.error(1062, format!("this ends {}, and must repeat that name", name.text)));
        }
        self.semicolon()
    }

    fn constant(&mut self, modifiers: Modifiers) -> Parsed<Declaration> {
        let (name, value) = (self.name()?, self.expect("=").and_then(|()| self.expression())?);
        self.semicolon().map(|()| Declaration { modifiers, name, kind: Declared::Constant(value) })
    }

    fn refuse_shared_value(&mut self, names: &[Name]) {
        if names.len() > 1 && self.is("=") {
            self.report(self.span().error(1007, "several names cannot take one value").hint("declare each by itself"));
        }
    }

    fn variables(&mut self, modifiers: Modifiers, found: &mut Vec<Declaration>) -> Parsed<()> {
        let (names, ty) = (self.separated(",", Self::name)?, self.expect(":").and_then(|()| self.type_name())?);
        self.refuse_shared_value(&names);
        let mut initial = self.after("=", Self::initial)?;
        found.extend(names.into_iter().map(|name| Declaration {
            modifiers,
            name,
            kind: Declared::Variable(ty.clone(), initial.take()),
        }));
        self.semicolon()
    }

    fn initial(&mut self) -> Parsed<Initial> {
        let start = self.span();
        match self.after("[", |parser| parser.nested(|parser| parser.separated(",", Self::initial)))? {
            Some(items) => self.expect("]").map(|()| Initial::List(items, start.to(self.last_span()))),
            None => self.expression().map(Initial::Value),
        }
    }

    fn parameters(&mut self) -> Parsed<Vec<Parameter>> {
        let group = |parser: &mut Self| {
            let passing = match () {
                () if parser.eat("Var") || (parser.ahead(1).kind == Kind::Name && parser.eat("Out")) => {
                    Passing::Reference
                }
                () if parser.eat("Paramarray") => Passing::Rest,
                () => Passing::Value,
            };
            let (names, ty) =
                (parser.separated(",", Self::name)?, parser.expect(":").and_then(|()| parser.type_name())?);
            parser.refuse_shared_value(&names);
            let mut default = parser.after("=", Self::expression)?;
            Ok(Vec::from_iter(names.into_iter().map(|name| Parameter {
                name,
                passing,
                ty: ty.clone(),
                default: default.take(),
            })))
        };
        let (is_square, is_round) = (self.is("["), self.is("("));
        if !is_square && !is_round {
            return Ok(Vec::new());
        }
        self.at += 1;
        let groups = if self.is(")") { Vec::new() } else { self.separated(";", group)? };
        self.expect(if is_square { "]" } else { ")" }).map(|()| groups.concat())
    }

    fn routine(&mut self, modifiers: Modifiers, has_body: bool) -> Parsed<Declaration> {
        let (word, name, parameters) = (self.take(), self.name()?, self.parameters()?);
        let result =
            (word.folded() == "function").then(|| self.expect(":").and_then(|()| self.type_name())).transpose()?;
        self.expect(";")?;
        let has_body = has_body && !modifiers.is_abstract && self.dialect != Dialect::Library;
        let body = has_body
            .then(|| self.body().and_then(|body| self.closing(&word.text, &name).map(|()| body)))
            .transpose()?;
        let routine = Routine { is_constructor: word.folded() == "constructor", parameters, result, body };
        Ok(Declaration { modifiers, name, kind: Declared::Routine(routine) })
    }

    fn body(&mut self) -> Parsed<Body> {
        let mut locals = Vec::new();
        while self.local(Modifiers::default(), &mut locals)? {}
        self.expect("Begin")?;
        Ok(Body { locals, statements: self.block()? })
    }

    fn class(&mut self, is_class: bool) -> Parsed<Class> {
        let bases = self.after(":", |parser| parser.separated(",", Self::path))?.unwrap_or_default();
        let mut members = Vec::new();
        while !self.is("End") {
            let modifiers = self.modifiers()?;
            if self.is_any(&ROUTINES) {
                members.push(self.routine(modifiers, is_class)?);
            } else if self.eat("Property") {
                let name = self.name()?;
                let kind = Declared::Property(self.property(&name, is_class && !modifiers.is_abstract)?);
                members.push(Declaration { modifiers, name, kind });
            } else if !is_class {
                return Err(self.lacks(1147, "a method or a property"));
            } else if self.eat("Const") {
                members.push(self.constant(modifiers)?);
            } else if self.eat("Event") {
                let (name, ty) = (self.name()?, self.expect(":").and_then(|()| self.type_name())?);
                members.push(Declaration { modifiers, name, kind: Declared::Event(ty) });
                self.expect(";")?;
            } else if self.kind() == Kind::Name {
                self.variables(modifiers, &mut members)?;
            } else if self.is("Operator") {
                return Err(self.report(self.span().error(1138, "a class cannot have operators of its own")));
            } else {
                return Err(self.lacks(1130, "a field, a method or a property"));
            }
        }
        Ok(Class { bases, members })
    }

    fn property(&mut self, name: &Name, has_bodies: bool) -> Parsed<Property> {
        let (indexes, ty) = (self.parameters()?, self.expect(":").and_then(|()| self.type_name())?);
        if !self.is_any(&["Get", "Set"]) {
            return Err(self.lacks(1059, "`Get` or `Set`"));
        }
        let is_short = self.dialect != Dialect::Library
            && self.ahead(1).kind == Kind::Name
            && (self.is_ahead(2, ";") || self.is_ahead(2, "Set"));
        let mut accessor = |word: &str| {
            self.after(word, |parser| match () {
                () if is_short => parser.name().map(Accessor::Named),
                () if !has_bodies || parser.dialect == Dialect::Library => Ok(Accessor::Written(None)),
                () => parser.body().and_then(|body| parser.end_of(word).map(|()| Accessor::Written(Some(body)))),
            })
        };
        let (get, set) = (accessor("Get")?, accessor("Set")?);
        if is_short || self.dialect == Dialect::Library { self.expect(";") } else { self.closing("Property", name) }?;
        let is_default = self.is("Default") && self.is_ahead(1, ";");
        self.at += if is_default { 2 } else { 0 };
        Ok(Property { indexes, ty, get, set, is_default })
    }
}
