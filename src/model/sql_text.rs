//! Splits a user's SQL into tokens, far enough to tell its statements, parameters and names from its strings and comments.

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

pub fn tokens(mut sql: &str) -> impl Iterator<Item = (Kind, &str)> {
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
        let (kind, length) = match first {
            '\'' => (Kind::Other, quoted_end()),
            '"' | '`' => (Kind::QuotedName, quoted_end()),
            '[' => (Kind::QuotedName, through(1, "]")),
            '-' if sql.starts_with("--") => (Kind::Blank, through(2, "\n")),
            '/' if sql.starts_with("/*") => (Kind::Blank, through(2, "*/")),
            ':' if word_end(1) > 1 => (Kind::Parameter, word_end(1)),
            _ if first.is_ascii_whitespace() => (Kind::Blank, 1),
            _ if is_word(first) => (Kind::Word, word_end(0)),
            _ => (Kind::Other, 1),
        };
        let (token, rest) = sql.split_at(length);
        sql = rest;
        Some((kind, token))
    })
}

/// The tokens, each with whether a bracket opens after it, as after the name of a function.
pub fn tokens_with_calls(sql: &str) -> Vec<(Kind, &str, bool)> {
    let mut all: Vec<_> = tokens(sql).map(|(kind, token)| (kind, token, false)).collect();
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

/// Every word that may be a table's name.
pub fn names(sql: &str) -> impl Iterator<Item = String> + '_ {
    let mut previous = "";
    tokens(sql).filter(|(kind, _)| *kind != Kind::Blank).filter_map(move |(kind, token)| {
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
    tokens_with_calls(expression).into_iter().map(rename).collect()
}

/// The statements that hold more than comments.
pub fn statements(sql: &str) -> Vec<String> {
    let all: Vec<_> = tokens(sql).collect();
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
