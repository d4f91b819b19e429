//! Edits a `CREATE TABLE` as text, so that whatever a user has added to it stays.

use crate::model::sql_text::{Kind, tokens, unquoted};

pub struct TableText {
    head: String,
    /// Columns and constraints.
    items: Vec<String>,
    tail: String,
}

fn is_any(token: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(token))
}

impl TableText {
    pub fn parse(sql: &str) -> Self {
        let (mut text, mut depth) = (Self { head: String::new(), items: Vec::new(), tail: String::new() }, 0);
        for (_, token) in tokens(sql) {
            depth -= i32::from(token == ")");
            match (depth, text.items.last_mut()) {
                (_, None) => text.head += token,
                (1, _) if token == "," && text.tail.is_empty() => text.items.push(String::new()),
                (1.., Some(item)) if text.tail.is_empty() => *item += token,
                _ => text.tail += token,
            }
            depth += i32::from(token == "(");
            text.items.extend((token == "(" && text.items.is_empty()).then(String::new));
        }
        text
    }

    fn position(&self, column: &str) -> Option<usize> {
        self.items.iter().position(|item| {
            let first = tokens(item).find(|(kind, _)| *kind != Kind::Blank).map_or("", |(_, token)| token);
            !is_any(first, &["CONSTRAINT", "PRIMARY", "UNIQUE", "CHECK", "FOREIGN"])
                && unquoted(first).eq_ignore_ascii_case(column)
        })
    }

    /// The column's clauses stay.
    pub fn retype(&mut self, column: &str, declared: &str) {
        const CLAUSES: [&str; 11] = [
            "CONSTRAINT",
            "PRIMARY",
            "NOT",
            "NULL",
            "UNIQUE",
            "CHECK",
            "DEFAULT",
            "COLLATE",
            "REFERENCES",
            "GENERATED",
            "AS",
        ];
        let Some(at) = self.position(column) else { return };
        let mut parts = tokens(&self.items[at]).skip_while(|(kind, _)| *kind == Kind::Blank);
        let name = parts.next().map_or("", |(_, token)| token);
        let clauses: String = parts.skip_while(|(_, token)| !is_any(token, &CLAUSES)).map(|(_, token)| token).collect();
        self.items[at] = format!(
            "{}{name} {declared}{}{clauses}",
            if at > 0 { " " } else { "" },
            if clauses.is_empty() { "" } else { " " }
        );
    }

    /// Puts these columns in this order, in the places that they have between them.
    pub fn reorder<'a>(&mut self, columns: impl Iterator<Item = &'a str>) {
        let wanted: Vec<usize> = columns.filter_map(|column| self.position(column)).collect();
        let (items, mut places) = (self.items.clone(), wanted.clone());
        places.sort_unstable();
        places.into_iter().zip(wanted).for_each(|(place, item)| self.items[place].clone_from(&items[item]));
    }

    pub fn sql(&self) -> String {
        format!("{}{}{}", self.head, self.items.join(","), self.tail)
    }
}

#[cfg(test)]
mod tests {
    use super::TableText;

    #[test]
    fn only_the_type_and_the_order_change() {
        let sql = "CREATE TABLE \"a(\" (x DECIMAL(10, 2) DEFAULT (1), [y,] CHECK (y IN (1, 2)), -- a, b\n z AS (x), CHECK (x > 0)) STRICT";
        let mut text = TableText::parse(sql);
        assert_eq!(text.sql(), sql);
        text.retype("X", "TEXT");
        text.retype("y,", "REAL");
        text.reorder(["y,", "x"].into_iter());
        let wanted = "CREATE TABLE \"a(\" ( [y,] REAL CHECK (y IN (1, 2)),x TEXT DEFAULT (1), -- a, b\n z AS (x), CHECK (x > 0)) STRICT";
        assert_eq!(text.sql(), wanted);
    }
}
