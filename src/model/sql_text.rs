//! Splits a user's SQL into tokens, far enough to tell its statements, parameters and names from its strings and comments.

use super::driver::Driver;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Word,
    QuotedName,
    /// `:NAME`
    Parameter,
    /// Spaces and comments.
    Blank,
    Other,
}

/// In SQLite's dialect, which is also that of conditions and constraints.
pub fn tokens(sql: &str) -> impl Iterator<Item = (Kind, &str)> {
    tokens_of(Driver::Sqlite, sql)
}

/// The token at the start, where PostgreSQL reads it otherwise than SQLite.
fn postgres_token(sql: &str) -> Option<(Kind, usize)> {
    let bytes = sql.as_bytes();
    Some(match bytes {
        [b':', b':', ..] => (Kind::Other, 2),
        [b'[' | b'`', ..] | [b':', b'0'..=b'9' | b'$', ..] => (Kind::Other, 1),
        [b'0'..=b'9', ..] => (Kind::Other, bytes.iter().take_while(|byte| byte.is_ascii_digit()).count()),
        [b'-', b'-', ..] => (Kind::Blank, sql.find(['\n', '\r']).unwrap_or(sql.len())),
        [b'/', b'*', ..] => {
            let (mut depth, mut at) = (1, 2);
            while depth > 0 && at < bytes.len() {
                let change = [(b"/*", 1), (b"*/", -1)].into_iter().find(|mark| bytes[at..].starts_with(mark.0));
                (depth, at) = change.map_or((depth, at + 1), |mark| (depth + mark.1, at + 2));
            }
            (Kind::Blank, at)
        }
        [b'e' | b'E', b'\'', ..] => {
            let mut at = 2;
            while at < bytes.len() && (bytes[at] != b'\'' || bytes.get(at + 1) == Some(&b'\'')) {
                at += if b"\\'".contains(&bytes[at]) { 2 } else { 1 };
            }
            (Kind::Other, bytes.len().min(at + 1))
        }
        [b'$', rest @ ..] => {
            let length = rest
                .iter()
                .take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_' || !byte.is_ascii())
                .count();
            let tag = sql.get(..length + 2).filter(|tag| tag.ends_with('$') && !rest[0].is_ascii_digit());
            let end = |tag: &str| sql[tag.len()..].find(tag).map_or(sql.len(), |at| at + 2 * tag.len());
            (Kind::Other, tag.map_or(1, end))
        }
        _ => return None,
    })
}

pub fn tokens_of(driver: Driver, mut sql: &str) -> impl Iterator<Item = (Kind, &str)> {
    std::iter::from_fn(move || {
        let first = sql.chars().next()?;
        let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == '$' || !c.is_ascii();
        let word_end = |from: usize| sql[from..].find(|c| !is_word(c)).map_or(sql.len(), |at| from + at);
        let through = |from: usize, end: &str| sql[from..].find(end).map_or(sql.len(), |at| from + at + end.len());
        let quoted_end = || {
            let quote = &sql[..1];
            let mut end = through(1, quote);
            while sql[end..].starts_with(quote) {
                end = through(end + 1, quote);
            }
            end
        };
        let (kind, length) =
            (driver == Driver::Postgres).then(|| postgres_token(sql)).flatten().unwrap_or_else(|| match first {
                '\'' => (Kind::Other, quoted_end()),
                '"' | '`' => (Kind::QuotedName, quoted_end()),
                '[' => (Kind::QuotedName, through(1, "]")),
                '-' if sql.starts_with("--") => (Kind::Blank, through(2, "\n")),
                '/' if sql.starts_with("/*") => (Kind::Blank, through(2, "*/")),
                ':' if word_end(1) > 1 => (Kind::Parameter, word_end(1)),
                _ if first.is_ascii_whitespace() => (Kind::Blank, 1),
                _ if is_word(first) => (Kind::Word, word_end(0)),
                _ => (Kind::Other, 1),
            });
        let (token, rest) = sql.split_at(length);
        sql = rest;
        Some((kind, token))
    })
}

/// The tokens, each with whether a bracket opens after it, as after the name of a function.
pub fn tokens_with_calls(driver: Driver, sql: &str) -> Vec<(Kind, &str, bool)> {
    let mut all: Vec<_> = tokens_of(driver, sql).map(|(kind, token)| (kind, token, false)).collect();
    let mut next = "";
    for (kind, token, is_call) in all.iter_mut().rev().filter(|token| token.0 != Kind::Blank) {
        *is_call = *kind == Kind::Word && next == "(";
        next = token;
    }
    all
}

pub fn identifier(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

pub fn literal(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}

/// The name that a token stands for. SQLite takes even a string for a name where only a name can stand.
pub fn unquoted(token: &str) -> String {
    match token.get(..1).filter(|quote| ["\"", "`", "'", "["].contains(quote)) {
        Some(quote) => token.get(1..token.len() - 1).unwrap_or_default().replace(&quote.repeat(2), quote),
        None => token.to_owned(),
    }
}

/// What either engine says that reading SQL may not do.
pub fn write_in_reading(table: &str) -> String {
    format!("write {table} without --write, or Execute in Fore")
}

/// Every word that may be a table's name.
pub fn names(driver: Driver, sql: &str) -> impl Iterator<Item = String> + '_ {
    let mut previous = "";
    tokens_of(driver, sql).filter(|(kind, _)| *kind != Kind::Blank).filter_map(move |(kind, token)| {
        let before = std::mem::replace(&mut previous, token);
        let takes_a_name = ["FROM", "JOIN", "INTO", "UPDATE", "IN", ",", "(", "."]
            .iter()
            .any(|word| word.eq_ignore_ascii_case(before));
        (matches!(kind, Kind::Word | Kind::QuotedName) || (token.starts_with('\'') && takes_a_name))
            .then(|| unquoted(token))
    })
}

/// The expression with each mention of the column `old` as `new`.
pub fn rename(expression: &str, old: &str, new: &str) -> String {
    let rename = |(kind, token, is_call): (Kind, &str, bool)| {
        let name = match kind {
            Kind::Word if !is_call => token.to_owned(),
            Kind::QuotedName => unquoted(token),
            _ => return token.to_owned(),
        };
        if name.eq_ignore_ascii_case(old) { identifier(new) } else { token.to_owned() }
    };
    tokens_with_calls(Driver::Sqlite, expression).into_iter().map(rename).collect()
}

/// The statements that hold more than comments.
pub fn statements(driver: Driver, sql: &str) -> Vec<String> {
    let all: Vec<_> = tokens_of(driver, sql).collect();
    let parts = all.split(|(_, token)| *token == ";").filter(|part| part.iter().any(|(kind, _)| *kind != Kind::Blank));
    parts.map(|part| part.iter().map(|(_, token)| *token).collect()).collect()
}

/// Whether `sql` stays inside a pair of brackets that is put around it.
pub fn is_one_expression(sql: &str) -> bool {
    let mut depth = 0_usize;
    for (_, token) in tokens(sql) {
        match token {
            "(" => depth += 1,
            ")" if depth > 0 => depth -= 1,
            ")" | ";" => return false,
            _ => {}
        }
    }
    depth == 0
}
