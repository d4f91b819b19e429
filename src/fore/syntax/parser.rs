//! The parser's place among the tokens, and its smallest steps.

use super::problem::{MOST, Problem, Reported, Span};
use super::tokens::{Kind, Token};
use super::tree::{Dialect, Name};
use crate::model::limits::FORE_NESTING;

pub type Parsed<T> = Result<T, Reported>;

pub struct Parser<'t> {
    text: &'t str,
    tokens: Vec<Token>,
    pub at: usize,
    /// How many blocks, brackets and the like are open.
    pub depth: usize,
    pub dialect: Dialect,
    pub problems: Vec<Problem>,
}

impl<'t> Parser<'t> {
    pub fn new(text: &'t str, tokens: Vec<Token>, dialect: Dialect) -> Self {
        Self { text, tokens, at: 0, depth: 0, dialect, problems: Vec::new() }
    }

    pub fn ahead(&self, distance: usize) -> Token {
        self.tokens[(self.at + distance).min(self.tokens.len() - 1)]
    }

    pub fn kind(&self) -> Kind {
        self.ahead(0).kind
    }

    pub fn span(&self) -> Span {
        self.ahead(0).span
    }

    pub fn last_span(&self) -> Span {
        self.tokens[self.at.saturating_sub(1)].span
    }

    pub fn text_ahead(&self, distance: usize) -> &'t str {
        &self.text[self.ahead(distance).span.range()]
    }

    pub fn starts_line(&self) -> bool {
        self.text.get(self.last_span().range().end..self.span().range().start).is_some_and(|gap| gap.contains('\n'))
    }

    pub fn is_ahead(&self, distance: usize, word: &str) -> bool {
        self.text_ahead(distance).eq_ignore_ascii_case(word)
    }

    pub fn is(&self, word: &str) -> bool {
        self.is_ahead(0, word)
    }

    pub fn is_any(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.is(word))
    }

    pub fn take(&mut self) -> Name {
        let name = Name { text: self.text_ahead(0).to_owned(), span: self.span() };
        self.at += usize::from(self.kind() != Kind::End);
        name
    }

    pub fn eat(&mut self, word: &str) -> bool {
        let is_there = self.is(word);
        self.at += usize::from(is_there);
        is_there
    }

    /// For what only Fore.NET has.
    pub fn note_net(&mut self) {
        if self.dialect == Dialect::Fore {
            self.dialect = Dialect::Net;
        }
    }

    pub fn report(&mut self, problem: Problem) -> Reported {
        if self.problems.len() < MOST {
            self.problems.push(problem);
        }
        Reported
    }

    pub fn lacks(&mut self, number: u16, wanted: &str) -> Reported {
        let found = match self.kind() {
            Kind::End => "the end of the text".to_owned(),
            Kind::String => "a string".to_owned(),
            _ => format!("`{}`", self.text_ahead(0)),
        };
        // What a line lacks at its end is shown there, and not at the start of the next.
        let end = self.last_span().end;
        let span = if number == 1073 && self.starts_line() { Span { start: end, end } } else { self.span() };
        let problem = span.error(number, format!("expected {wanted}, found {found}"));
        self.report(match wanted {
            "a name" if self.kind() == Kind::Keyword => problem.hint("that word is reserved"),
            "`;`" if self.is("=") => problem.hint("`:=` assigns, and `=` compares"),
            _ => problem,
        })
    }

    pub fn expect(&mut self, word: &str) -> Parsed<()> {
        let number = if word.starts_with(char::is_alphabetic) { 1067 } else { 1073 };
        if self.eat(word) { Ok(()) } else { Err(self.lacks(number, &format!("`{word}`"))) }
    }

    /// The last of a text may be left out.
    pub fn semicolon(&mut self) -> Parsed<()> {
        if self.kind() == Kind::End { Ok(()) } else { self.expect(";") }
    }

    pub fn end_of(&mut self, word: &str) -> Parsed<()> {
        if self.is("End") && self.is_ahead(1, word) {
            self.at += 2;
            return Ok(());
        }
        self.eat("End");
        Err(self.lacks(1067, &format!("`End {word}`")))
    }

    pub fn name(&mut self) -> Parsed<Name> {
        // In Fore.NET it is a method's name.
        if self.kind() == Kind::Name || self.is("Dispose") { Ok(self.take()) } else { Err(self.lacks(1066, "a name")) }
    }

    /// After a dot, reserved words are names too.
    pub fn word(&mut self) -> Parsed<Name> {
        if self.kind() == Kind::Keyword { Ok(self.take()) } else { self.name() }
    }

    pub fn path(&mut self) -> Parsed<Vec<Name>> {
        let mut path = vec![self.name()?];
        while self.eat(".") {
            path.push(self.word()?);
            self.require_depth(path.len())?;
        }
        Ok(path)
    }

    /// One or more.
    pub fn separated<T>(&mut self, sign: &str, item: impl Fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(sign) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub fn after<T>(&mut self, word: &str, part: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<Option<T>> {
        self.eat(word).then(|| part(self)).transpose()
    }

    pub fn require_depth(&mut self, depth: usize) -> Parsed<()> {
        if depth <= FORE_NESTING {
            return Ok(());
        }
        let problem = self.span().problem(format!("this is nested or chained deeper than the limit of {FORE_NESTING}"));
        Err(self.report(problem.hint("split it, with variables or routines")))
    }

    pub fn nested<T>(&mut self, part: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.depth += 1;
        let parsed = self.require_depth(self.depth).and_then(|()| part(self));
        self.depth -= 1;
        parsed
    }
}
