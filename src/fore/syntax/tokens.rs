//! Splits a text into tokens.

use super::problem::{MOST, Problem, Span};
use crate::model::limits::NAME_CHARS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Name,
    Keyword,
    Number,
    /// With its quotes.
    String,
    /// `'x'` or `#10`.
    Char,
    Sign,
    End,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// In alphabetical order.
const KEYWORDS: &str = "and as begin break case class comimport const constructor continue delegate dispose div do each else \
    elseif end enum event except false final finally for friend function if imports in inherited interface is mod namespace new \
    not null of on operator or paramarray private property protected public pyimport raise repeat return select shared step sub \
    then to true try until var while with xor";

fn is_keyword(word: &str) -> bool {
    static SORTED: std::sync::LazyLock<Vec<&str>> = std::sync::LazyLock::new(|| KEYWORDS.split(' ').collect());
    SORTED.binary_search_by(|known| known.bytes().cmp(word.bytes().map(|byte| byte.to_ascii_lowercase()))).is_ok()
}

fn run_of(text: &str, is_part: impl Fn(char) -> bool) -> usize {
    text.find(|c| !is_part(c)).unwrap_or(text.len())
}

fn number_length(text: &str) -> usize {
    let digits = |from: usize| text.get(from..).map_or(0, |rest| run_of(rest, |c| c.is_ascii_digit()));
    let is_at = |at: usize, wanted: &[u8]| text.as_bytes().get(at).is_some_and(|byte| wanted.contains(byte));
    let mut end = digits(0);
    if is_at(end, b".") && digits(end + 1) > 0 {
        end += 1 + digits(end + 1);
    }
    let exponent = end + 1 + usize::from(is_at(end + 1, b"+-"));
    if is_at(end, b"eE") && digits(exponent) > 0 {
        end = exponent + digits(exponent);
    }
    // In `7Mod 2` the letter starts a word.
    end + usize::from(is_at(end, b"lLmMfF") && run_of(&text[end..], |c| c.is_ascii_alphanumeric()) == 1)
}

fn string_length(text: &str) -> Option<usize> {
    let mut end = 0;
    while text[end..].starts_with('"') {
        end += text[end + 1..].find('"')? + 2;
    }
    Some(end)
}

/// The kind and length of what `rest` starts with. Space and comments have no kind.
fn next(rest: &str, first: char, here: impl Fn(usize) -> Span) -> Result<(Option<Kind>, usize), Problem> {
    let is_space = |c: char| c.is_whitespace() || c == '\u{feff}';
    let (kind, length) = match first {
        _ if is_space(first) => return Ok((None, run_of(rest, is_space))),
        '/' if rest.starts_with("//") => return Ok((None, run_of(rest, |c| c != '\n' && c != '\r'))),
        '{' => {
            let unended = || here(1).error(1093, "this comment never ends").hint("close it with }");
            return Ok((None, rest.find('}').ok_or_else(unended)? + 1));
        }
        'a'..='z' | 'A'..='Z' | '_' => match run_of(rest, |c| c.is_ascii_alphanumeric() || c == '_') {
            length if length > NAME_CHARS => {
                return Err(here(length).error(1097, format!("this name is longer than {NAME_CHARS} characters")));
            }
            length => (if is_keyword(&rest[..length]) { Kind::Keyword } else { Kind::Name }, length),
        },
        '0'..='9' => (Kind::Number, number_length(rest)),
        '"' => {
            let unended =
                || here(1).error(1094, "this string never ends").hint("a quote inside a string is written twice");
            (Kind::String, string_length(rest).ok_or_else(unended)?)
        }
        '\'' => match rest.char_indices().nth(2) {
            Some((at, '\'')) => (Kind::Char, at + 1),
            _ => {
                let line = &rest[1..run_of(rest, |c| c != '\n')];
                let problem =
                    here(line.find('\'').map_or(1, |at| at + 2)).error(1095, "single quotes hold one character");
                return Err(problem.hint("a string takes double quotes"));
            }
        },
        '#' => (Kind::Char, 1 + run_of(&rest[1..], |c| c.is_ascii_digit())),
        _ if [":=", "<>", "<=", ">=", ".."].iter().any(|sign| rest.starts_with(sign)) => (Kind::Sign, 2),
        _ if "+-*/=<>()[].,:;?".contains(first) => (Kind::Sign, 1),
        _ => {
            let length = run_of(rest, |c| !c.is_ascii() && !is_space(c)).max(1);
            let problem = here(length).error(1122, format!("{first:?} can stand only in a string or a comment"));
            return Err(if first.is_alphabetic() {
                problem.hint("a name has ASCII letters, digits and _")
            } else {
                problem
            });
        }
    };
    Ok((Some(kind), length))
}

/// The last token is `End`.
pub fn scan(text: &str) -> Result<Vec<Token>, Vec<Problem>> {
    let (mut tokens, mut problems, mut at) = (Vec::<Token>::new(), Vec::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let here = move |length: usize| Span { start: at as u32, end: (at + length) as u32 };
        match next(&text[at..], first, here) {
            Ok((kind, length)) => {
                tokens.extend(kind.map(|kind| Token { kind, span: here(length) }));
                at += length;
            }
            Err(problem) => {
                at = problem.span.range().end;
                problems.push(problem);
                if "{\"".contains(first) || problems.len() == MOST {
                    break;
                }
            }
        }
    }
    let end = tokens.last().map_or(0, |last| last.span.end);
    tokens.push(Token { kind: Kind::End, span: Span { start: end, end } });
    if problems.is_empty() { Ok(tokens) } else { Err(problems) }
}
