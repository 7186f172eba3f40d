//! A proof with all that a file keeps of it.

use ndp_planner::History;

use crate::Settings;
use crate::saved::UnknownFields;

#[derive(Clone, Debug)]
pub struct Document {
    #[doc(hidden)]
    pub history: History,
    #[doc(hidden)]
    pub settings: Settings,
    /// Empty if it has none.
    #[doc(hidden)]
    pub title: String,
    /// The name of the exercise that it answers.
    #[doc(hidden)]
    pub exercise: Option<String>,
    /// Whether playing it shows the abandoned branches too.
    #[doc(hidden)]
    pub plays_abandoned: bool,
    #[doc(hidden)]
    pub origin: Origin,
    #[doc(hidden)]
    pub unknown: UnknownFields,
    /// What may surprise its author in how it was read. No file keeps these.
    #[doc(hidden)]
    pub warnings: Vec<String>,
    /// If it was read from a text that asks for a proof of something else: a sentence that says so.
    #[doc(hidden)]
    pub unmet_goal: Option<String>,
}

/// The kind of file that a document was read from. A save always writes ours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Our own format, or no file at all.
    Ours,
    /// The original planner's format. The original cannot read ours.
    Original,
    /// A proof written as text.
    Written,
}

/// How a document is opened. The content of its file is the same either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// `.ndp`
    Editable,
    /// `.ndu`: opens in the player, and cannot be changed.
    Demonstration,
}

impl Mode {
    /// The mode that a file's name asks for, in either letter case.
    pub fn of_file(name: &str) -> Self {
        if name.to_ascii_lowercase().ends_with(".ndu") { Self::Demonstration } else { Self::Editable }
    }

    #[doc(hidden)]
    pub fn extension(self) -> &'static str {
        match self {
            Self::Editable => "ndp",
            Self::Demonstration => "ndu",
        }
    }
}

impl Document {
    #[doc(hidden)]
    pub fn of(history: History) -> Self {
        Self {
            history,
            settings: Settings::default(),
            title: String::new(),
            exercise: None,
            plays_abandoned: false,
            origin: Origin::Ours,
            unknown: UnknownFields::default(),
            warnings: Vec::new(),
            unmet_goal: None,
        }
    }

    /// All that whoever opens it should be told about how it was read.
    #[doc(hidden)]
    pub fn all_warnings(&self) -> Vec<String> {
        self.unmet_goal.iter().chain(&self.warnings).cloned().collect()
    }
}
