//! A checked program: its types, routines and names. It grows when a running script loads another assembly.

pub mod code;

use std::rc::Rc;

use hashbrown::HashMap;

use self::code::Body;
use super::source::Source;
use super::syntax::problem::Span;
use super::syntax::tree::{Modifiers, Passing};
use super::value::{Plain, RoutineId, Ty, Value};
use crate::model::Named;

/// The plain types come first, in the order of `Plain`, and then these.
impl Ty {
    pub const VARIANT: Self = Self::of(Plain::Variant);
    pub const BOOLEAN: Self = Self::of(Plain::Boolean);
    pub const INTEGER: Self = Self::of(Plain::Integer);
    pub const STRING: Self = Self::of(Plain::String);
    pub const OBJECT: Self = Self(Plain::ALL.len() as u32);
    /// Of any element.
    pub const ARRAY: Self = Self(Self::OBJECT.0 + 1);
    pub const NULL: Self = Self(Self::OBJECT.0 + 2);
    /// What a `Sub` gives.
    pub const NOTHING: Self = Self(Self::OBJECT.0 + 3);
    /// Of something whose declaration has had its error.
    pub const UNKNOWN: Self = Self(Self::OBJECT.0 + 4);

    pub const fn of(plain: Plain) -> Self {
        Self(plain as u32)
    }

    #[inline]
    pub fn plain(self) -> Option<Plain> {
        Plain::ALL.get(self.0 as usize).copied()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Plain,
    Class,
    Interface,
    Enum,
    /// With a routine that has its parameters.
    Delegate(RoutineId),
    /// With its element, unless it is the bare `Array`.
    Array(Option<Ty>),
    Special,
}

pub struct Type {
    pub name: String,
    pub kind: Kind,
    pub modifiers: Modifiers,
    pub assembly: usize,
    /// All its bases and interfaces, the nearest class first.
    pub ancestors: Vec<Ty>,
    /// Of a class: its bases from the furthest, and itself.
    pub lineage: Vec<Ty>,
    pub members: Names,
    /// The folded name of the property that `o(i)` stands for.
    pub default: Option<String>,
    /// What its own fields start as. They follow its bases'.
    pub fields: Vec<Value>,
    pub initializers: Vec<RoutineId>,
    /// What it puts in the place of its bases' and interfaces' routines.
    pub overrides: HashMap<RoutineId, RoutineId>,
}

/// By folded name.
pub type Names = HashMap<String, Symbol>;

#[derive(Clone)]
pub struct Symbol {
    pub name: String,
    pub meaning: Meaning,
    pub modifiers: Modifiers,
    pub assembly: usize,
    pub owner: Option<Ty>,
}

#[derive(Clone)]
pub enum Meaning {
    Constant(usize),
    Variable(Storage, Ty),
    /// Only Fore.NET has several.
    Routines(Vec<RoutineId>),
    /// Its getter and its setter.
    Property([Option<RoutineId>; 2]),
    Type(Ty),
    /// With its whole name.
    Namespace(String),
}

#[derive(Clone, Copy)]
pub enum Storage {
    Global(usize),
    Field(usize),
    /// `level` counts the routines around the one that has it.
    Slot {
        level: usize,
        slot: usize,
        passing: Passing,
    },
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub ty: Ty,
    pub passing: Passing,
    /// A constant.
    pub default: Option<usize>,
}

/// What a routine is given before its parameters.
#[derive(Clone, Copy, PartialEq)]
pub enum Receiver {
    None,
    Object,
    /// The slots of the routine around it, which has that level.
    Frame(usize),
}

#[derive(Clone)]
pub enum Code {
    Abstract,
    /// By its place in the library's table.
    Library(usize),
    Written(Rc<Body>),
}

pub struct Routine {
    /// With its class's.
    pub name: String,
    pub source: usize,
    pub span: Span,
    pub parameters: Vec<Parameter>,
    pub result: Ty,
    pub receiver: Receiver,
    /// The class of the object that it takes.
    pub owner: Option<Ty>,
    pub is_constructor: bool,
    pub is_virtual: bool,
    pub code: Code,
}

#[derive(Default)]
pub struct Assembly {
    pub id: String,
    /// A name inside a namespace has the namespace's before it.
    pub names: Names,
    pub references: Vec<usize>,
    /// They give variables their initial values, and are taken when they have run.
    pub initializers: Vec<RoutineId>,
}

pub const LIBRARY: usize = 0;

pub struct Program {
    pub sources: Vec<Source>,
    pub assemblies: Vec<Assembly>,
    pub types: Vec<Type>,
    pub routines: Vec<Routine>,
    /// None until one is worked out, and where that failed.
    pub constants: Vec<Option<(Value, Ty)>>,
    pub globals: Vec<Value>,
    /// By element.
    arrays: HashMap<Ty, Ty>,
    /// Whether it names a member that may change the repository.
    pub may_write: bool,
}

impl Program {
    pub fn new() -> Self {
        let (sources, assemblies, types, routines, constants, globals, arrays) = Default::default();
        let mut program = Self { sources, assemblies, types, routines, constants, globals, arrays, may_write: false };
        let others = [
            ("Object", Kind::Class),
            ("Array", Kind::Array(None)),
            ("Null", Kind::Special),
            ("nothing", Kind::Special),
            ("?", Kind::Special),
        ];
        for (name, kind) in Plain::ALL.iter().map(|plain| (plain.name(), Kind::Plain)).chain(others) {
            program.add_type(name, kind, LIBRARY);
        }
        program
    }

    pub fn add_type(&mut self, name: &str, kind: Kind, assembly: usize) -> Ty {
        let ty = Ty(self.types.len() as u32);
        let (modifiers, ancestors, members, default, fields, initializers, overrides) = Default::default();
        let (name, lineage) = (name.to_owned(), vec![ty]);
        self.types.push(Type {
            name,
            kind,
            modifiers,
            assembly,
            ancestors,
            lineage,
            members,
            default,
            fields,
            initializers,
            overrides,
        });
        ty
    }

    pub fn array_of(&mut self, element: Ty) -> Ty {
        self.arrays.get(&element).copied().unwrap_or_else(|| {
            let array = self.add_type(&format!("Array Of {}", self[element].name), Kind::Array(Some(element)), LIBRARY);
            self[array].ancestors.push(Ty::ARRAY);
            self.arrays.insert(element, array);
            array
        })
    }

    /// How its values are held. An enumeration's are integers.
    pub fn stored_as(&self, ty: Ty) -> Plain {
        ty.plain().unwrap_or(if self[ty].kind == Kind::Enum { Plain::Integer } else { Plain::Variant })
    }

    pub fn is_within(&self, ty: Ty, ancestor: Ty) -> bool {
        ty == ancestor || ancestor == Ty::OBJECT || self[ty].ancestors.contains(&ancestor)
    }

    pub fn with_ancestors(&self, ty: Ty) -> impl Iterator<Item = &Type> {
        std::iter::once(&self[ty]).chain(self[ty].ancestors.iter().map(|&ancestor| &self[ancestor]))
    }

    pub fn member(&self, ty: Ty, folded: &str) -> Option<&Symbol> {
        let ty = if self[ty].kind == Kind::Enum && !self[ty].members.contains_key(folded) { Ty::INTEGER } else { ty };
        self.with_ancestors(ty).find_map(|ty| ty.members.get(folded))
    }

    pub fn library_type(&self, name: &str) -> Ty {
        match self.assemblies[LIBRARY].names.get(&name.to_ascii_lowercase()) {
            Some(Symbol { meaning: Meaning::Type(ty), .. }) => *ty,
            _ => Ty::UNKNOWN,
        }
    }

    /// The types that a value has, apart from their ancestors.
    pub fn types_of(&self, value: &Value) -> Vec<Ty> {
        match value {
            Value::Object(instance) => vec![instance.class],
            Value::Native(native) => native.types.iter().map(|name| self.library_type(name)).collect(),
            Value::Array(_) => vec![Ty::ARRAY],
            _ => value.plain().map(Ty::of).into_iter().collect(),
        }
    }

    /// The routine that runs where `named` is called on an object of that class.
    #[inline]
    pub fn dispatch(&self, class: Ty, named: RoutineId) -> RoutineId {
        self[class]
            .lineage
            .iter()
            .fold(named, |routine, &base| self[base].overrides.get(&routine).copied().unwrap_or(routine))
    }

    /// Those that `New` may use: its own, or else its nearest base's.
    pub fn constructors(&self, class: Ty) -> Vec<(&Symbol, &[RoutineId])> {
        let own = |&class: &Ty| {
            Vec::from_iter(self[class].members.values().filter_map(|symbol| match &symbol.meaning {
                Meaning::Routines(all) if self[all[0]].is_constructor => Some((symbol, all.as_slice())),
                _ => None,
            }))
        };
        self[class].lineage.iter().rev().map(own).find(|found| !found.is_empty()).unwrap_or_default()
    }
}

macro_rules! indexed {
    ($index:ty => $list:ident: $item:ty) => {
        impl std::ops::Index<$index> for Program {
            type Output = $item;

            #[inline]
            fn index(&self, at: $index) -> &$item {
                &self.$list[at.0 as usize]
            }
        }

        impl std::ops::IndexMut<$index> for Program {
            fn index_mut(&mut self, at: $index) -> &mut $item {
                &mut self.$list[at.0 as usize]
            }
        }
    };
}

indexed!(Ty => types: Type);
indexed!(RoutineId => routines: Routine);
