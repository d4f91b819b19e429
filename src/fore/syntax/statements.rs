//! Statements.

use super::parser::{Parsed, Parser};
use super::problem::Reported;
use super::tokens::Kind;
use super::tree::{Block, Expr, Handler, Label, Stated, Statement};

const BLOCK_ENDS: [&str; 8] = ["End", "Else", "Elseif", "Until", "Except", "Finally", "Case", "On"];

impl Parser<'_> {
    fn is_at_block_end(&self) -> bool {
        self.kind() == Kind::End || self.is_any(&BLOCK_ENDS)
    }

    /// It goes on after a faulty statement that holds no block, so that one run finds several faults.
    pub fn block(&mut self) -> Parsed<Block> {
        let mut block = Vec::new();
        while !self.is_at_block_end() {
            if self.eat(";") {
                continue;
            }
            let span = self.span();
            let kind = match self.nested(Self::compound)? {
                Some(kind) => Ok(kind),
                None => self.simple(),
            };
            let is_whole = kind.map(|kind| block.push(Statement { kind, span })).is_ok();
            if is_whole && (self.is(";") || self.is_at_block_end()) {
                continue;
            }
            if is_whole {
                self.lacks(1073, "`;`");
            }
            if !(is_whole && self.starts_line()) {
                self.skip_statement()?;
            }
        }
        Ok(block)
    }

    fn skip_statement(&mut self) -> Parsed<()> {
        while !self.is(";") && !self.is_at_block_end() {
            if self.is_any(&["Then", "Do", "Begin", "Try", "Repeat", "Select", "Sub", "Function", "Var"]) {
                return Err(Reported);
            }
            self.at += 1;
        }
        Ok(())
    }

    fn simple(&mut self) -> Parsed<Stated> {
        let optional =
            |parser: &mut Self| (!parser.is(";") && !parser.is_at_block_end()).then(|| parser.expression()).transpose();
        let is_method = self.is_ahead(1, ";") || (self.is_ahead(1, "(") && self.is_ahead(2, ")"));
        Ok(match () {
            () if self.eat("Return") => Stated::Return(optional(self)?),
            () if self.eat("Raise") => Stated::Raise(optional(self)?),
            () if self.eat("Break") => Stated::Break,
            () if self.eat("Continue") => Stated::Continue,
            () if !is_method && self.eat("Dispose") => Stated::Dispose(self.expression()?),
            () if self.kind() != Kind::Name && !self.is_any(&["(", "New", "Inherited", "Dispose"]) => {
                return Err(self.lacks(1069, "a statement"));
            }
            () => match (self.designator()?, self.after(":=", Self::expression)?) {
                (target, Some(value)) => Stated::Assign(target, value),
                (call, None) => Stated::Call(call),
            },
        })
    }

    fn block_between(&mut self, start: &str, end: &str) -> Parsed<Block> {
        self.expect(start)?;
        self.block().and_then(|block| self.end_of(end).map(|()| block))
    }

    fn compound(&mut self) -> Parsed<Option<Stated>> {
        Ok(Some(match () {
            () if self.eat("If") => {
                let arm = |parser: &mut Self| {
                    Ok((parser.expression()?, parser.expect("Then").and_then(|()| parser.block())?))
                };
                let stated =
                    Stated::If(self.separated("Elseif", arm)?, self.after("Else", Self::block)?.unwrap_or_default());
                self.end_of("If").map(|()| stated)?
            }
            () if self.eat("Select") => self.select()?,
            () if self.eat("For") => self.for_loop()?,
            () if self.eat("While") => Stated::While(self.expression()?, self.block_between("Do", "While")?),
            () if self.eat("Repeat") => {
                Stated::Repeat(self.block()?, self.expect("Until").and_then(|()| self.expression())?)
            }
            () if self.eat("With") => {
                let named =
                    |parser: &mut Self| Ok((parser.name()?, parser.expect(":").and_then(|()| parser.expression())?));
                Stated::With(self.separated(",", named)?, self.block_between("Do", "With")?)
            }
            () if self.ahead(1).kind == Kind::Name && self.eat("Using") => {
                self.note_net();
                let (name, value) = (self.name()?, self.expect(":=").and_then(|()| self.expression())?);
                Stated::Using(Expr::of_name(name), value, self.block_between("Do", "Using")?)
            }
            () if self.eat("Try") => self.try_block()?,
            () => return Ok(None),
        }))
    }

    fn select(&mut self) -> Parsed<Stated> {
        self.expect("Case")?;
        let (value, mut cases) = (self.expression()?, Vec::new());
        while self.eat("Case") {
            let labels =
                self.separated(",", |parser| Ok(Label(parser.expression()?, parser.after("To", Self::expression)?)))?;
            self.expect(":")?;
            cases.push((labels, self.block()?));
        }
        let otherwise = self.after("Else", Self::block)?.unwrap_or_default();
        self.end_of("Select").map(|()| Stated::Select(value, cases, otherwise))
    }

    fn for_loop(&mut self) -> Parsed<Stated> {
        let (is_each, counter) = (self.eat("Each"), Expr::of_name(self.name()?));
        self.expect(if is_each { "In" } else { ":=" })?;
        let first = self.expression()?;
        if is_each {
            return Ok(Stated::ForEach(counter, first, self.block_between("Do", "For")?));
        }
        self.expect("To")?;
        let (last, step) = (self.expression()?, self.after("Step", Self::expression)?.map(Box::new));
        Ok(Stated::For { counter, first, last, step, body: self.block_between("Do", "For")? })
    }

    fn try_block(&mut self) -> Parsed<Stated> {
        let (body, mut handlers) = (self.block()?, Vec::new());
        if let Some(bare) = self.after("Except", Self::block)? {
            while self.eat("On") {
                let (name, ty) = (self.name()?, self.expect(":").and_then(|()| self.type_name())?);
                self.expect("Do")?;
                handlers.push(Handler { on: Some((name, ty)), body: self.block()? });
            }
            let otherwise = self.after("Else", Self::block)?;
            if otherwise.is_some() || handlers.is_empty() || !bare.is_empty() {
                handlers.push(Handler {
                    on: None,
                    body: bare.into_iter().chain(otherwise.into_iter().flatten()).collect(),
                });
            }
        }
        let finally = self.after("Finally", Self::block)?.unwrap_or_default();
        self.end_of("Try").map(|()| Stated::Try(body, handlers, finally))
    }
}
