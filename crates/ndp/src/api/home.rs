//! The home screen: where to go on, and the course as a path.

use serde::Serialize;
use ts_rs::TS;

use super::{Level, Standing, Tally, Text};

#[derive(Clone, Debug, Serialize, TS)]
pub struct Home {
    /// None once every exercise of the course is proved, and nothing else is unfinished.
    pub onward: Option<Onward>,
    pub units: Vec<PathUnit>,
    /// Their places, in the order of the path.
    pub order: Vec<usize>,
    /// The unit to unfold.
    pub current: usize,
    /// The title of the textbook that the course is taught from.
    pub textbook: Option<String>,
}

/// What Continue opens.
#[derive(Clone, Debug, Default, Serialize, TS)]
pub struct Onward {
    pub occasion: Occasion,
    /// Empty for a proof that has none.
    pub title: String,
    /// That of the set, for an exercise.
    pub within: String,
    pub sequent: Text,
    /// How many are left in a proof that has been begun, or else 0.
    pub goals: usize,
    /// The first of them.
    pub goal: Option<Text>,
    /// The id of the work, if there is any yet.
    pub work: Option<String>,
    pub unit: Option<usize>,
    pub exercise: Option<usize>,
    /// The level that the course suggests for an exercise that she has not begun, if that is a step up.
    pub level: Option<Level>,
    /// The unit whose last exercise she has just proved.
    pub finished: Option<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Occasion {
    FirstVisit,
    LeftOff,
    /// The app ended without closing the work.
    Interrupted,
    #[default]
    Next,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct PathUnit {
    pub title: String,
    /// The number or the letter that the names of its exercises start with.
    pub mark: String,
    pub summary: String,
    /// It goes beyond a first course.
    pub further: bool,
    /// The textbook has no language for it, so it is in the planner's own rules.
    pub beyond_textbook: bool,
    pub tally: Tally,
    /// The id of her work on it.
    pub work: Option<String>,
    pub stages: Vec<Stage>,
    /// Why its fresh exercises would be on the rules that they are. Empty if it has no fresh exercises.
    pub practice: Vec<Text>,
}

/// "Warm-up", "Practice" or "Challenge".
#[derive(Clone, Debug, Serialize, TS)]
pub struct Stage {
    pub title: String,
    /// The one that the course suggests.
    pub level: Level,
    pub exercises: Vec<PathExercise>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct PathExercise {
    /// Its place in the unit.
    pub index: usize,
    pub name: String,
    pub standing: Standing,
    /// Those that stand before it.
    pub lessons: Vec<LessonEntry>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct LessonEntry {
    pub id: String,
    pub label: Text,
}
