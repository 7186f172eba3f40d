//! The help that an answer has had, as its own file tells it.

use std::collections::BTreeSet;

use ndp_planner::Deed;
use serde::{Deserialize, Serialize};

use crate::Document;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Aid {
    Coach,
    Magic,
    /// She had the app show the answer to a step.
    Shown,
    Pasted,
}

pub type Aids = BTreeSet<Aid>;

/// The release that first wrote version 1 keeps this field without knowing it.
const FIELD: &str = "aids";

impl Aid {
    pub const ALL: [Self; 4] = [Self::Coach, Self::Magic, Self::Shown, Self::Pasted];

    /// As files and marks spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Coach => "coach",
            Self::Magic => "magic",
            Self::Shown => "shown",
            Self::Pasted => "pasted",
        }
    }
}

#[doc(hidden)]
impl Document {
    /// Those that are noted, and those that its steps show, on any branch.
    pub fn aids(&self) -> Aids {
        let of_steps =
            self.history.steps().iter().flat_map(|step| {
                [step.coached.then_some(Aid::Coach), (step.deed == Deed::Magic).then_some(Aid::Magic)]
            });
        let noted = self.noted_aids();
        let noted = Aid::ALL.into_iter().filter(|aid| noted.iter().any(|name| name == aid.name()));
        of_steps.flatten().chain(noted).collect()
    }

    /// Says whether that is news.
    pub fn note_aid(&mut self, aid: Aid) -> bool {
        let is_news = !self.aids().contains(&aid);
        if is_news {
            let noted = self.noted_aids().iter().cloned().chain([aid.name().into()]).collect();
            self.unknown.document.insert(FIELD.to_owned(), noted);
        }
        is_news
    }

    fn noted_aids(&self) -> &[serde_json::Value] {
        self.unknown.document.get(FIELD).and_then(|noted| noted.as_array()).map_or(&[], Vec::as_slice)
    }
}
