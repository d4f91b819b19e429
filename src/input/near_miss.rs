//! Notices a column that would be numbers, but for how a few of them are written.

use crate::model::text::shell_word;

const MOST_MARKS: usize = 3;

#[derive(Default)]
pub struct NearMiss {
    numbers: u64,
    /// The value with which the column became text.
    first: Option<String>,
    /// The values that are no numbers.
    marks: Vec<String>,
    is_text: bool,
}

impl NearMiss {
    /// `is_text_now` says whether the values so far, with this one, fit no other type as they are written.
    #[inline]
    pub fn observe(&mut self, text: &str, is_text_now: bool) {
        if self.is_text {
            return;
        }
        if !is_text_now {
            self.numbers += u64::from(text.as_bytes().get(7) != Some(&b'-') && !text.starts_with(['t', 'f']));
            return;
        }
        let bare = text.trim();
        self.first.get_or_insert_with(|| text.to_owned());
        if super::find::is_number(bare) {
            // With a leading zero or a plus, it is a code.
            self.is_text =
                bare.starts_with('+') || (bare.starts_with('0') && bare[1..].starts_with(|c: char| c.is_ascii_digit()));
            self.numbers += 1;
        } else if !bare.is_empty() && !self.marks.iter().any(|mark| mark == bare) {
            self.marks.push(bare.to_owned());
            self.is_text = self.marks.len() > MOST_MARKS
                || bare.chars().count() > 4
                || bare.contains(|c: char| c.is_ascii_digit());
        }
    }

    /// The value that keeps the column text, and the options that would make it numbers.
    pub fn advice(&self, header: &str) -> Option<(&str, String)> {
        let first = self.first.as_deref().filter(|_| !self.is_text && self.numbers > self.marks.len() as u64)?;
        let marks = String::from_iter(self.marks.iter().map(|mark| format!(" --missing={}", shell_word(mark))));
        Some((first, format!("--type {}{marks}", shell_word(&format!("{header}=real")))))
    }
}
