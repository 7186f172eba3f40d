//! The writing levels, from the least that a student writes to the most.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// How much of each step the student writes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Level {
    /// The app writes the lines.
    #[default]
    App,
    /// She names the rule, and fills in the formulas and the citations.
    Blanks,
    /// She names the rule, and writes the lines with their scope and their justifications.
    All,
    /// She makes each move by choosing its sentence in English.
    #[doc(hidden)]
    Words,
}

impl Level {
    /// Whether she names rules and writes lines.
    #[doc(hidden)]
    pub fn is_written(self) -> bool {
        matches!(self, Self::Blanks | Self::All)
    }
}
