//! Every conflict of a command: it is counted, kept for the listing, and given its choice here.

use std::collections::HashMap;

use anyhow::Result;

use super::choices::{Choices, Found};
use super::details::{Change, Detail, Details, View};
use crate::change::OnConflict;
use crate::change::outline::WHOLE;
use crate::change::rows::Dispute;
use crate::change::structure;
use crate::change::walk::Sides;
use crate::model::id_set::IdSet;
use crate::model::path::ObjectPath;
use crate::model::text::counted;
use crate::model::value::Value;
use crate::store::Use;

/// How many conflicts an error lists, and how many cells of each.
const LISTED: usize = 20;

/// A row counts once, however many of its cells are in dispute.
#[derive(Default)]
struct Count {
    rows: IdSet,
    others: u64,
}

impl Count {
    fn add(&mut self, row: Option<i64>) {
        match row {
            Some(id) => drop(self.rows.insert(id)),
            None => self.others += 1,
        }
    }

    fn total(&self) -> u64 {
        self.rows.count() + self.others
    }
}

struct Tally {
    path: ObjectPath,
    all: Count,
    /// Those that no choice settles.
    open: Count,
    /// What was chosen for whole rows. It also holds for the conflicts that follow from it.
    chosen: HashMap<i64, OnConflict>,
}

struct Listed {
    object: usize,
    row: Option<i64>,
    lines: Vec<String>,
}

pub struct Conflicts {
    pub details: Details,
    pub choices: Choices,
    /// For a conflict that has no choice of its own.
    pub usual: OnConflict,
    /// What the side that is not this repository is called.
    pub other: &'static str,
    /// Among the open ones: something in use that would go, and anything else.
    pub has_open_use: bool,
    pub has_other_open: bool,
    tallies: Vec<Tally>,
    listed: Vec<Listed>,
}

impl Default for Conflicts {
    fn default() -> Self {
        Self {
            details: Details::default(),
            choices: Choices::default(),
            usual: OnConflict::Stop,
            other: "update",
            has_open_use: false,
            has_other_open: false,
            tallies: Vec::new(),
            listed: Vec::new(),
        }
    }
}

impl Conflicts {
    /// `row` is the id that it is counted under.
    fn settle(&mut self, path: &ObjectPath, row: Option<i64>, detail: Detail) -> Result<OnConflict> {
        self.settle_as(path, row, detail, None)
    }

    /// A conflict with `only_keep` has no `overwrite`, and those words in the listing.
    fn settle_as(
        &mut self,
        path: &ObjectPath,
        row: Option<i64>,
        detail: Detail,
        only_keep: Option<String>,
    ) -> Result<OnConflict> {
        let object = self.tallies.iter().rposition(|tally| tally.path == *path).unwrap_or_else(|| {
            self.tallies.push(Tally {
                path: path.clone(),
                all: Count::default(),
                open: Count::default(),
                chosen: HashMap::new(),
            });
            self.tallies.len() - 1
        });
        let (tally, found) = (&mut self.tallies[object], self.choices.take(&detail));
        let choice = match found {
            Some(Found::Choice(choice)) => {
                tally.chosen.extend(row.filter(|_| detail.attribute.is_null()).map(|row| (row, choice)));
                choice
            }
            Some(Found::Stale(_)) => OnConflict::Stop,
            None => row.and_then(|row| tally.chosen.get(&row)).copied().unwrap_or(self.usual),
        };
        let choice = if only_keep.is_some() && choice == OnConflict::Overwrite { OnConflict::Stop } else { choice };
        tally.all.add(row);
        if choice == OnConflict::Stop {
            tally.open.add(row);
            self.has_open_use |= only_keep.is_some();
            self.has_other_open |= only_keep.is_none();
            let parts = only_keep.map_or_else(|| detail.conflict_parts(self.other), |words| vec![words]);
            self.list(object, row, parts, found);
        }
        self.details.push(detail).map(|()| choice)
    }

    fn list(&mut self, object: usize, row: Option<i64>, mut parts: Vec<String>, found: Option<Found>) {
        const LINE: usize = 80;
        let known = self.listed.iter().position(|listed| row.is_some() && (listed.object, listed.row) == (object, row));
        if known.is_none() && self.listed.len() < LISTED {
            self.listed.push(Listed { object, row, lines: Vec::new() });
        } else if known.is_none_or(|at| self.listed[at].lines.len() == LISTED) {
            return;
        }
        if let Some(Found::Stale(line)) = found {
            parts.push(format!("line {line} of {} chose between other values", self.choices.file()));
        }
        let fits = parts.iter().map(|part| part.chars().count() + 2).sum::<usize>() <= LINE;
        let at = known.unwrap_or(self.listed.len() - 1);
        self.listed[at].lines.push(parts.join(if fits { "  " } else { "\n    " }));
    }

    /// Gives what the source wins of the dispute, if anything. `counted_as` is the id of the row's element.
    pub fn dispute(&mut self, view: View, sides: Sides, counted_as: i64, dispute: &Dispute) -> Result<Settled> {
        let mut settled = Settled::default();
        match dispute {
            Dispute::Cells(columns) => {
                let mut won = Vec::new();
                view.each_cell(Change::Conflict, sides, columns, |at, detail| {
                    match self.settle(view.path, Some(counted_as), detail)? {
                        OnConflict::Overwrite => won.push(at),
                        choice => settled.is_kept |= choice == OnConflict::Keep,
                    }
                    Ok(())
                })?;
                settled.won = (!won.is_empty()).then_some(Dispute::Cells(won));
            }
            Dispute::Existence => {
                let (element, here, there) =
                    (view.label(sides), view.state(sides.base, sides.target)?, view.state(sides.base, sides.source)?);
                let detail = Detail {
                    before: here.into(),
                    after: there.into(),
                    ..Detail::of_row(view.path, sides.id, &element, Change::Conflict)
                };
                let choice = self.settle(view.path, Some(counted_as), detail)?;
                settled = Settled {
                    won: (choice == OnConflict::Overwrite).then_some(Dispute::Existence),
                    is_kept: choice == OnConflict::Keep,
                };
            }
        }
        Ok(settled)
    }

    /// A conflict over a whole row, with this side and the other in words.
    pub fn row(&mut self, path: &ObjectPath, id: i64, element: &str, [here, there]: [&str; 2]) -> Result<OnConflict> {
        self.settle(
            path,
            Some(id),
            Detail { before: here.into(), after: there.into(), ..Detail::of_row(path, id, element, Change::Conflict) },
        )
    }

    /// A row that the update removes, and that others use. How many do is left out of what a choice is checked against.
    pub fn in_use(&mut self, path: &ObjectPath, used: &Use) -> Result<()> {
        let users = format!("used by {}", Vec::from_iter(used.rows.keys().map(String::as_str)).join(", "));
        let detail = Detail {
            before: users.into(),
            after: "removed".into(),
            ..Detail::of_row(path, used.id, &used.element, Change::Conflict)
        };
        self.settle_as(
            path,
            Some(used.id),
            detail,
            Some(format!("{}  the update removes it, and {}", used.element, used.users())),
        )
        .map(drop)
    }

    pub fn object_in_use(&mut self, path: &ObjectPath, user: &str) -> Result<()> {
        let detail = Detail {
            attribute: WHOLE.into(),
            before: format!("used by {user}").into(),
            after: "removed".into(),
            ..Detail::of_object(path, Change::Conflict)
        };
        self.settle_as(path, None, detail, Some(format!("the update removes it, and {user} refers to it"))).map(drop)
    }

    pub fn object(&mut self, path: &ObjectPath, here: &str, there: &str) -> Result<OnConflict> {
        let (subject, target, source) = (WHOLE.to_owned(), Some(here.to_owned()), Some(there.to_owned()));
        self.structure(path, structure::Dispute { subject, base: None, target, source })
    }

    pub fn structure(&mut self, path: &ObjectPath, dispute: structure::Dispute) -> Result<OnConflict> {
        let [base, before, after] = [dispute.base, dispute.target, dispute.source].map(Value::from);
        self.settle(
            path,
            None,
            Detail {
                attribute: dispute.subject.into(),
                base,
                before,
                after,
                ..Detail::of_object(path, Change::Conflict)
            },
        )
    }

    /// By object.
    pub fn counts(&self) -> impl Iterator<Item = (&ObjectPath, u64)> {
        self.tallies.iter().map(|tally| (&tally.path, tally.all.total()))
    }

    /// Notes a conflict that the usual choice cannot settle.
    pub fn unsettled(&mut self, note: impl FnOnce(&mut Self) -> Result<OnConflict>) -> Result<()> {
        let usual = std::mem::replace(&mut self.usual, OnConflict::Stop);
        let noted = note(self);
        self.usual = usual;
        noted.map(drop)
    }

    pub fn are_open_in(&self, path: &ObjectPath) -> bool {
        self.tallies.iter().any(|tally| tally.path == *path && tally.open.total() > 0)
    }

    /// "2 conflicts in NSI/HS", if any are open.
    pub fn summary(&self) -> Option<String> {
        let open = self.tallies.iter().filter(|tally| tally.open.total() > 0);
        let parts: Vec<_> =
            open.map(|tally| format!("{} in {}", counted(tally.open.total(), "conflict"), tally.path)).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }

    /// The first open conflicts as the lines of a message, and how many more there are.
    pub fn listing(&self) -> (String, u64) {
        let is_mixed = self.tallies.iter().filter(|tally| tally.open.total() > 0).count() > 1;
        let mut text = String::new();
        for listed in &self.listed {
            let object = if is_mixed { format!("{}  ", self.tallies[listed.object].path) } else { String::new() };
            text.extend(listed.lines.iter().map(|line| format!("\n  {object}{line}")));
        }
        (text, self.tallies.iter().map(|tally| tally.open.total()).sum::<u64>() - self.listed.len() as u64)
    }
}

#[derive(Default)]
pub struct Settled {
    pub won: Option<Dispute>,
    /// Something was left to the target by a choice.
    pub is_kept: bool,
}
