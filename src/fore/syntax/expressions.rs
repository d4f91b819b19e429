//! Expressions, and the names of types.

use super::parser::{Parsed, Parser};
use super::problem::Span;
use super::tokens::Kind;
use super::tree::{Argument, Bound, Expr, Form, Level, Operator, TypeName, Unary};
use crate::model::Named;

/// An expression with the height of its tree. A chain is read by a loop, so only this bounds how deep it gets.
type Grown = (Expr, usize);

impl Parser<'_> {
    pub fn expression(&mut self) -> Parsed<Expr> {
        self.choice().map(|grown| grown.0)
    }

    /// What a statement starts with.
    pub fn designator(&mut self) -> Parsed<Expr> {
        self.postfix().map(|grown| grown.0)
    }

    fn node(&mut self, form: Form, start: Span, below: usize) -> Parsed<Grown> {
        self.require_depth(self.depth + below)?;
        Ok((Expr::new(form, start.to(self.last_span())), below + 1))
    }

    fn choice(&mut self) -> Parsed<Grown> {
        self.nested(|parser| {
            let (start, (condition, height)) = (parser.span(), parser.binary(Level::Comparison)?);
            let Some(yes) = parser.after("?", Self::choice)? else { return Ok((condition, height)) };
            parser.expect(":")?;
            let no = parser.choice()?;
            parser.node(Form::Choice(condition, yes.0, no.0), start, height.max(yes.1).max(no.1))
        })
    }

    fn operator(&self, level: Level) -> Option<Operator> {
        Operator::ALL.iter().copied().find(|operator| operator.level() == level && self.is(operator.name()))
    }

    fn binary(&mut self, level: Level) -> Parsed<Grown> {
        let operand = |parser: &mut Self| match level {
            Level::Comparison => parser.binary(Level::Sum),
            Level::Sum => parser.binary(Level::Term),
            Level::Term => parser.cast(),
        };
        let (start, mut left) = (self.span(), operand(self)?);
        while let Some(operator) = self.operator(level) {
            self.take();
            let right = operand(self)?;
            left = self.node(Form::Binary(operator, left.0, right.0), start, left.1.max(right.1))?;
            if level == Level::Comparison && self.operator(level).is_some() {
                let hint = "And and Or bind tighter than a comparison, so write (a > 0) And (b > 0)";
                return Err(self.report(self.span().problem("comparisons do not chain").hint(hint)));
            }
        }
        Ok(left)
    }

    fn cast(&mut self) -> Parsed<Grown> {
        let (start, mut value) = (self.span(), self.unary()?);
        while self.is_any(&["As", "Is"]) {
            let form = if self.take().folded() == "as" { Form::As } else { Form::Is };
            let ty = self.type_name()?;
            value = self.node(form(value.0, ty), start, value.1)?;
        }
        Ok(value)
    }

    fn unary(&mut self) -> Parsed<Grown> {
        let Some(&operator) = Unary::ALL.iter().find(|operator| self.is(operator.name())) else {
            return self.postfix();
        };
        let (start, (operand, height)) = (self.take().span, self.nested(Self::unary)?);
        self.node(Form::Unary(operator, operand), start, height)
    }

    fn postfix(&mut self) -> Parsed<Grown> {
        let (start, (mut value, mut height)) = (self.span(), self.primary()?);
        loop {
            let inner = std::cell::Cell::new(height);
            let part = |parser: &mut Self| {
                parser.choice().inspect(|part| inner.set(inner.get().max(part.1))).map(|part| part.0)
            };
            let form = if self.eat(".") {
                Form::Member(value, self.word()?)
            } else if self.eat("(") {
                let argument = |parser: &mut Self| {
                    let name = parser.is_ahead(1, ":=").then(|| parser.name()).transpose()?;
                    parser.at += usize::from(name.is_some());
                    Ok(Argument { name, value: part(parser)? })
                };
                let arguments = if self.is(")") { Vec::new() } else { self.separated(",", argument)? };
                self.expect(")").map(|()| Form::Call(value, arguments))?
            } else if self.eat("[") {
                let indexes =
                    self.separated(",", |parser| (!parser.is_any(&[",", "]"])).then(|| part(parser)).transpose())?;
                self.expect("]").map(|()| Form::Index(value, indexes))?
            } else {
                return Ok((value, height));
            };
            (value, height) = self.node(form, start, inner.get())?;
        }
    }

    fn primary(&mut self) -> Parsed<Grown> {
        let (start, text) = (self.span(), self.text_ahead(0));
        let form = match self.kind() {
            Kind::Name => Form::Name(self.take()),
            Kind::Number => Form::Number(self.take().folded()),
            Kind::String => Form::String(self.take().text[1..text.len() - 1].replace("\"\"", "\"")),
            Kind::Char => {
                self.take();
                let written = || u16::try_from(u32::from(text.chars().nth(1)?)).ok();
                let code = text.strip_prefix('#').map_or_else(written, |digits| digits.parse().ok());
                Form::Char(code.ok_or_else(|| self.report(start.error(1095, "a Char has a code from 0 to 65535")))?)
            }
            _ if self.is("Dispose") => Form::Name(self.take()),
            _ if self.eat("(") => {
                let (inner, height) = self.choice()?;
                return self.expect(")").map(|()| (Expr { span: start.to(self.last_span()), ..inner }, height));
            }
            _ if self.eat("True") => Form::Boolean(true),
            _ if self.eat("False") => Form::Boolean(false),
            _ if self.eat("Null") => Form::Null,
            _ if self.eat("Inherited") => Form::Inherited(self.name()?),
            _ if self.eat("New") => match (self.path()?, self.bounds()?) {
                (path, bounds) if bounds.is_empty() => Form::New(path),
                (path, bounds) => Form::NewArray(TypeName::Named(path), bounds),
            },
            _ => return Err(self.lacks(1005, "an expression")),
        };
        self.node(form, start, 0)
    }

    fn bounds(&mut self) -> Parsed<Vec<Bound>> {
        let bound = |parser: &mut Self| {
            let first = parser.expression()?;
            Ok(match parser.after("..", Self::expression)? {
                Some(last) => Bound::Ends(first, last),
                None => Bound::Size(first),
            })
        };
        // Their trees are not counted in the height of what holds them, so each level of them takes a share of the limit.
        const SHARE: usize = 100;
        self.depth += SHARE;
        let bounds = self
            .after("[", |parser| parser.separated(",", bound).and_then(|bounds| parser.expect("]").map(|()| bounds)));
        self.depth -= SHARE;
        Ok(bounds?.unwrap_or_default())
    }

    pub fn type_name(&mut self) -> Parsed<TypeName> {
        if !self.is_any(&["Array", "Matrix"]) || self.is_ahead(1, ".") || (self.is("Matrix") && !self.is_ahead(1, "["))
        {
            return self.path().map(TypeName::Named);
        }
        let (start, bounds) = (self.take().span, self.bounds()?);
        let element = self.after("Of", |parser| parser.nested(Self::type_name))?.map(Box::new);
        Ok(TypeName::Array { bounds, element, span: start.to(self.last_span()) })
    }
}
