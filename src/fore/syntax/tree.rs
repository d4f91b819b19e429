//! A unit as it is written.

use super::problem::Span;
use crate::model::named_enum;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialect {
    Fore,
    Net,
    /// The library's declarations, whose routines have no bodies.
    Library,
}

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

pub struct Unit {
    pub dialect: Dialect,
    pub imports: Vec<Vec<Name>>,
    pub declarations: Vec<Declaration>,
}

named_enum! {
    /// From the narrowest to the widest.
    #[derive(Default, PartialOrd)]
    Visibility {
        #[default]
        Private = "Private",
        Protected = "Protected",
        Friend = "Friend",
        ProtectedFriend = "Protected Friend",
        Public = "Public",
    }
}

#[derive(Clone, Copy, Default)]
pub struct Modifiers {
    pub visibility: Visibility,
    pub is_shared: bool,
    pub is_final: bool,
    pub is_virtual: bool,
    pub is_override: bool,
    pub is_abstract: bool,
    pub is_partial: bool,
}

pub struct Declaration {
    pub modifiers: Modifiers,
    pub name: Name,
    pub kind: Declared,
}

pub enum Declared {
    Constant(Expr),
    Variable(TypeName, Option<Initial>),
    Routine(Routine),
    Property(Property),
    Event(TypeName),
    Class(Class),
    Interface(Class),
    Enum(Vec<(Name, Option<Expr>)>),
    Delegate(Vec<Parameter>),
    Namespace(Vec<Declaration>),
    /// Python or COM, which only the platform has.
    Foreign,
}

pub struct Class {
    pub bases: Vec<Vec<Name>>,
    pub members: Vec<Declaration>,
}

pub struct Routine {
    pub is_constructor: bool,
    pub parameters: Vec<Parameter>,
    pub result: Option<TypeName>,
    pub body: Option<Body>,
}

pub struct Body {
    pub locals: Vec<Declaration>,
    pub statements: Block,
}

pub struct Property {
    pub indexes: Vec<Parameter>,
    pub ty: TypeName,
    pub get: Option<Accessor>,
    pub set: Option<Accessor>,
    pub is_default: bool,
}

pub enum Accessor {
    /// A field or a method.
    Named(Name),
    Written(Option<Body>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Passing {
    Value,
    Reference,
    /// `Paramarray`.
    Rest,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: Name,
    pub passing: Passing,
    pub ty: TypeName,
    pub default: Option<Expr>,
}

#[derive(Clone)]
pub enum TypeName {
    Named(Vec<Name>),
    Array { bounds: Vec<Bound>, element: Option<Box<TypeName>>, span: Span },
}

#[derive(Clone)]
pub enum Bound {
    Size(Expr),
    Ends(Expr, Expr),
}

pub enum Initial {
    Value(Expr),
    List(Vec<Initial>, Span),
}

pub type Block = Vec<Statement>;

pub struct Statement {
    pub kind: Stated,
    /// Of its first token.
    pub span: Span,
}

pub enum Stated {
    Call(Expr),
    Assign(Expr, Expr),
    Return(Option<Expr>),
    Raise(Option<Expr>),
    Dispose(Expr),
    Break,
    Continue,
    If(Vec<(Expr, Block)>, Block),
    Select(Expr, Vec<(Vec<Label>, Block)>, Block),
    For { counter: Expr, first: Expr, last: Expr, step: Option<Box<Expr>>, body: Block },
    ForEach(Expr, Expr, Block),
    While(Expr, Block),
    Repeat(Block, Expr),
    With(Vec<(Name, Expr)>, Block),
    Using(Expr, Expr, Block),
    Try(Block, Vec<Handler>, Block),
}

/// A value, or the first and last of a range.
pub struct Label(pub Expr, pub Option<Expr>);

pub struct Handler {
    /// The variable and the class. With none it takes every exception.
    pub on: Option<(Name, TypeName)>,
    pub body: Block,
}

#[derive(Clone)]
pub struct Expr {
    pub kind: Box<Form>,
    pub span: Span,
}

#[derive(Clone)]
pub enum Form {
    Number(String),
    String(String),
    Char(u16),
    Boolean(bool),
    Null,
    Name(Name),
    Inherited(Name),
    Member(Expr, Name),
    Call(Expr, Vec<Argument>),
    /// An index that is left out stands for a whole dimension.
    Index(Expr, Vec<Option<Expr>>),
    /// The last name may be a constructor's.
    New(Vec<Name>),
    NewArray(TypeName, Vec<Bound>),
    Unary(Unary, Expr),
    Binary(Operator, Expr, Expr),
    Choice(Expr, Expr, Expr),
    As(Expr, TypeName),
    Is(Expr, TypeName),
}

#[derive(Clone)]
pub struct Argument {
    pub name: Option<Name>,
    pub value: Expr,
}

named_enum! {
    Unary {
        Not = "Not",
        Minus = "-",
        Plus = "+",
    }
}

named_enum! {
    Operator {
        Multiply = "*",
        Divide = "/",
        Div = "Div",
        Mod = "Mod",
        And = "And",
        Add = "+",
        Subtract = "-",
        Or = "Or",
        Xor = "Xor",
        Equal = "=",
        Unequal = "<>",
        Less = "<",
        AtMost = "<=",
        Greater = ">",
        AtLeast = ">=",
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Comparison,
    Sum,
    Term,
}

impl Operator {
    pub fn level(self) -> Level {
        match self {
            Self::Multiply | Self::Divide | Self::Div | Self::Mod | Self::And => Level::Term,
            Self::Add | Self::Subtract | Self::Or | Self::Xor => Level::Sum,
            _ => Level::Comparison,
        }
    }

    pub fn is_logical(self) -> bool {
        matches!(self, Self::And | Self::Or | Self::Xor)
    }
}

impl Name {
    pub fn folded(&self) -> String {
        self.text.to_ascii_lowercase()
    }

    /// Names with dots between them, as one.
    pub fn joined(path: &[Self]) -> Self {
        let span = path.first().zip(path.last()).map(|(first, last)| first.span.to(last.span)).unwrap_or_default();
        Self { text: Vec::from_iter(path.iter().map(|name| name.text.as_str())).join("."), span }
    }
}

impl Expr {
    pub fn new(form: Form, span: Span) -> Self {
        Self { kind: Box::new(form), span }
    }

    pub fn of_name(name: Name) -> Self {
        Self { span: name.span, kind: Box::new(Form::Name(name)) }
    }
}

impl TypeName {
    pub fn span(&self) -> Span {
        match self {
            Self::Named(path) => Name::joined(path).span,
            Self::Array { span, .. } => *span,
        }
    }
}
