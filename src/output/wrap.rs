//! Breaks a message's line between words, for a terminal that would break it inside one.

/// `taken` columns are used before the line starts. A command in backticks stays whole, so that it can be copied.
pub fn wrap(line: &str, taken: usize, width: usize) -> String {
    let indent = " ".repeat(line.len() - line.trim_start_matches(' ').len() + 2);
    let mut is_quoted = false;
    let words = line.split(|c| {
        is_quoted ^= c == '`';
        c == ' ' && !is_quoted
    });
    let (mut wrapped, mut column) = (String::new(), taken);
    for (at, word) in words.enumerate() {
        let length = word.chars().count();
        if at > 0 && column > indent.len() && column + 1 + length > width {
            wrapped += &format!("\n{indent}");
            column = indent.len();
        } else if at > 0 {
            wrapped.push(' ');
            column += 1;
        }
        wrapped += word;
        column += length;
    }
    wrapped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_and_commands_stay_whole() {
        assert_eq!(wrap("first run `pputil undo 7` again", 6, 20), "first run\n  `pputil undo 7`\n  again");
        assert_eq!(wrap("  a  b ", 0, usize::MAX), "  a  b ");
    }
}
