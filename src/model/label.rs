//! Texts that the platform keeps with an object, and that change nothing about its rows.

use super::structure::Structure;
use super::text::{fold, same_name};

#[derive(Clone, Copy, PartialEq)]
pub enum Label<'a> {
    Name,
    Description,
    /// By the attribute's id.
    NameOf(&'a str),
    /// Levels count from 1.
    IdOfLevel(usize),
    /// These two hold an attribute's id.
    IdAttribute,
    ImageAttribute,
}

impl Label<'_> {
    fn key(self) -> String {
        match self {
            Self::Name => "name".to_owned(),
            Self::Description => "description".to_owned(),
            Self::NameOf(id) => format!("name of {}", fold(id)),
            Self::IdOfLevel(number) => format!("id of level {number}"),
            Self::IdAttribute => "id attribute".to_owned(),
            Self::ImageAttribute => "image attribute".to_owned(),
        }
    }
}

impl Structure {
    pub fn label_text(&self, label: Label) -> Option<&str> {
        self.labels.get(&label.key()).map(String::as_str)
    }

    /// An empty text removes it.
    pub fn set_label(&mut self, label: Label, text: &str) {
        self.labels.remove(&label.key());
        self.labels.extend((!text.is_empty()).then(|| (label.key(), text.to_owned())));
    }

    /// After an attribute has been given another id, or with none has been removed.
    pub fn move_labels(&mut self, old: &str, new: Option<&str>) {
        if let Some((name, new)) = self.labels.remove(&Label::NameOf(old).key()).zip(new) {
            self.set_label(Label::NameOf(new), &name);
        }
        for role in [Label::IdAttribute, Label::ImageAttribute] {
            if self.label_text(role).is_some_and(|id| same_name(id, old)) {
                self.set_label(role, new.unwrap_or_default());
            }
        }
    }
}
