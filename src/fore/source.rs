//! A unit's text, and problems shown in it.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use super::syntax::problem::{Problem, Span};
use crate::model::error::{Failure, failed};
use crate::model::text::counted;

#[derive(Clone)]
pub struct Source {
    /// A file, or an object's path.
    pub name: String,
    pub text: String,
    /// Where each line after the first starts.
    lines: Vec<u32>,
}

/// A problem, with all that is needed to show it.
pub struct Diagnostic {
    pub file: String,
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    pub problem: Problem,
    pub excerpt: String,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let text = text.into();
        let lines = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at as u32 + 1).collect();
        Self { name: name.into(), text, lines }
    }

    pub fn line(&self, at: u32) -> usize {
        self.lines.partition_point(|&start| start <= at) + 1
    }

    pub fn diagnose(&self, problem: Problem) -> Diagnostic {
        let start = problem.span.range().start;
        let column = self.text[..start].rsplit('\n').next().unwrap_or_default().chars().count() + 1;
        Diagnostic {
            file: self.name.clone(),
            line: self.line(problem.span.start),
            column,
            excerpt: self.excerpt(&problem),
            problem,
        }
    }

    /// The message, and the first line of the problem with carets under it.
    pub fn excerpt(&self, problem: &Problem) -> String {
        let Span { start, end } = problem.span;
        let first = self.text[..start as usize].rfind('\n').map_or(0, |at| at + 1);
        let line = self.text[first..].split('\n').next().unwrap_or_default();
        let marked = start as usize - first..(end as usize - first).min(line.len());
        let snippet = Snippet::source(line)
            .line_start(self.line(start))
            .path(&self.name)
            .annotation(AnnotationKind::Primary.span(marked));
        let title = problem
            .number
            .iter()
            .fold(Level::ERROR.primary_title(&problem.message), |title, number| title.id(format!("E{number}")));
        let hints = problem.hint.iter().map(|hint| Level::HELP.with_name("hint").message(hint));
        Renderer::plain().term_width(120).render(&[title.element(snippet).elements(hints)])
    }
}

/// What the checker found, as one error.
pub fn rejection(diagnostics: &[Diagnostic]) -> Failure {
    let first = diagnostics.first().map(|first| format!("{}, line {}", first.file, first.line)).unwrap_or_default();
    let place = if diagnostics.len() > 1 { "from" } else { "in" };
    Failure {
        excerpt: Some(Vec::from_iter(diagnostics.iter().map(|found| found.excerpt.as_str())).join("\n\n")),
        ..failed(format!("the program has {}, {place} {first}", counted(diagnostics.len() as u64, "error")))
    }
}
