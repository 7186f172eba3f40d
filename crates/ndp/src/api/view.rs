use ndp_document::Settings;
use serde::Serialize;
use ts_rs::TS;

use super::{AnswerScreen, Guide, Key, Keypad, Level, OpenExercise, ProofStatus, SetView, Sheet, StepForm, Text};

#[derive(Clone, Debug, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Screen {
    Start,
    Editor(Box<Editor>),
    Player(Box<Player>),
    Set(Box<SetView>),
    /// An exercise whose answer is not a proof.
    #[doc(hidden)]
    Answer(Box<AnswerScreen>),
}

/// What the start screen offers.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Catalog {
    /// The presets, then the user's own.
    pub systems: Vec<SystemEntry>,
    /// The built-in theories.
    #[doc(hidden)]
    pub theories: Vec<SystemEntry>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct SystemEntry {
    pub name: String,
    /// "Intuitionistic logic".
    pub description: String,
    /// One of the user's systems.
    pub own: bool,
    /// It has a textbook's notation and layout. The one that is chosen on Home comes first.
    #[doc(hidden)]
    pub textbook: bool,
    /// It has signs of its own.
    #[doc(hidden)]
    pub theory: bool,
    /// For one of the user's theories, unless its file says more than the form can show.
    #[doc(hidden)]
    pub draft: Option<super::TheoryDraft>,
    pub keypad: Keypad,
    /// A sequent to try.
    pub example: Option<Choice>,
}

/// How typed text is read.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Preview {
    /// The text with `->` and the like turned into symbols. Places count its code points.
    pub text: String,
    pub caret: usize,
    /// The reading, typeset; none while there is a mistake or nothing is typed.
    pub reading: Option<Text>,
    pub mistake: Option<Mark>,
    pub warnings: Vec<Mark>,
    /// Where the text can be read in several ways: each, with the whole text that says it.
    pub readings: Vec<Choice>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Mark {
    pub from: usize,
    pub to: usize,
    /// What is wrong there, and what to try.
    pub message: String,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Editor {
    pub heading: Heading,
    /// What may surprise its author in how the file or the link was read.
    pub warnings: Vec<String>,
    pub exercise: Option<OpenExercise>,
    pub guide: Option<Guide>,
    pub sheet: Sheet,
    pub goal: Option<u32>,
    pub resource: Option<u32>,
    /// The moves for this goal and resource.
    pub offers: Vec<Offer>,
    /// The planner's own forward moves, which belong under More.
    #[doc(hidden)]
    pub forward_offers: Vec<Offer>,
    /// The title of the textbook that it is in.
    #[doc(hidden)]
    pub textbook: Option<String>,
    /// While the goal is the open link of a chain of equalities.
    #[doc(hidden)]
    pub calculation: Option<super::Calculation>,
    /// What to do next, while no offer says it.
    pub prompt: Option<Text>,
    pub question: Option<Question>,
    pub level: Level,
    /// In place of the offers, while the student writes the steps and a goal is left.
    pub writing: Option<Writing>,
    /// What this request did, to show briefly and to announce.
    pub said: Option<Text>,
    pub progress: Progress,
    /// Why a finished proof is not one in the rules that are switched on.
    pub objection: Option<Text>,
    pub timeline: Vec<TimelineEntry>,
    /// The current step's id, and its caption.
    pub step: usize,
    pub caption: Caption,
    pub branch: Branch,
    pub plays_abandoned: bool,
    pub can_undo: bool,
    pub can_redo: bool,
    pub palette: Palette,
    /// How many axioms no line cites, and whether they are showing.
    pub unused_axioms: usize,
    pub shows_all_axioms: bool,
    pub settings: Settings,
    pub keypad: Keypad,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Heading {
    /// Empty if it has none.
    pub title: String,
    pub sequent: Text,
}

/// The steps of the current branch, as an export counts them.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Branch {
    /// How many lead up to what is showing.
    pub made: usize,
    pub length: usize,
    /// The abandoned branch that is showing instead, if any.
    #[doc(hidden)]
    pub abandoned: Option<AbandonedBranch>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[doc(hidden)]
pub struct AbandonedBranch {
    /// The step that is showing.
    pub step: usize,
    pub made: usize,
    pub length: usize,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Caption {
    pub text: Text,
    /// What the author wrote; empty if `text` is the default.
    pub own: String,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Progress {
    pub status: ProofStatus,
    pub goals: usize,
    pub flaws: usize,
    /// The weakest systems that have all that is used so far.
    pub weakest: Vec<String>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Offer {
    /// For `choose`.
    pub key: String,
    /// "∨E", "Cut", "Magic".
    pub name: Text,
    pub kind: MoveKind,
    /// What it will do: "Aim for q".
    pub phrase: Text,
    /// The keys of the rules that it needs and that are switched off. `setRules` switches them on.
    pub off: Vec<String>,
    /// Belongs under "More".
    pub secondary: bool,
    /// It works from the resource, and not from the goal alone.
    pub uses_resource: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum MoveKind {
    Automatic,
    Choice,
}

/// What a move needs to know.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Question {
    pub prompt: Text,
    /// The likely answers.
    pub choices: Vec<Choice>,
    /// If another answer can be typed, what it is: "a term", "a formula".
    pub typed: Option<String>,
    /// If occurrences are to be tapped, the ways to rewrite.
    pub rewritings: Vec<Rewriting>,
    /// It is answered by tapping a line of the proof.
    pub wants_line: bool,
    /// If the choices change different parts of a line: that line, so that the part can be tapped.
    #[doc(hidden)]
    pub parts: Vec<super::PartPiece>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Choice {
    pub label: Text,
    pub answer: String,
}

/// A line, cut up at the occurrences that one direction of an identity can rewrite.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Rewriting {
    /// "Put b for a".
    pub label: Text,
    /// What a tapped occurrence turns into, typeset.
    pub replacement: String,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Piece {
    /// In the bundled font.
    pub text: String,
    /// Its index, if it is an occurrence.
    pub occurrence: Option<usize>,
}

/// A step of the current branch.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct TimelineEntry {
    pub mark: TimelineStep,
    /// The abandoned branches that leave after it, each with its steps and those of its own branches, parents first.
    pub abandoned: Vec<Vec<TimelineStep>>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct TimelineStep {
    /// For `jump`.
    pub step: usize,
    /// The step before it. The start has none.
    pub parent: Option<usize>,
    /// How many steps lead up to it; 0 for the start.
    pub count: usize,
    /// "Start", "∨E", "¬¬E on".
    pub name: String,
    pub spoken: String,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Palette {
    /// The preset or user's system that has exactly these rules and axioms.
    pub system: Option<String>,
    pub groups: Vec<PaletteGroup>,
    /// The user's own axioms.
    pub axioms: Vec<AxiomEntry>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct PaletteGroup {
    /// "Connectives and quantifiers", "Modal".
    pub title: String,
    /// A row for each operator.
    pub rows: Vec<PaletteRow>,
    /// Switches that are neither introductions nor eliminations.
    pub others: Vec<Switch>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct PaletteRow {
    pub introduction: Option<Switch>,
    pub elimination: Option<Switch>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Switch {
    /// For `setRules`.
    pub rule: String,
    pub name: String,
    pub spoken: String,
    pub on: bool,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct AxiomEntry {
    pub name: String,
    pub formula: Text,
    pub cited: bool,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Player {
    pub heading: Heading,
    /// What may surprise its author in how the file or the link was read.
    pub warnings: Vec<String>,
    /// Whether there is an editor to go back to. A demonstration has none.
    pub editable: bool,
    /// Whether it is a student's proof, with the marks to go back to.
    pub marked: bool,
    /// From 0, the bare sequent, to `lastFrame`.
    pub frame: usize,
    pub last_frame: usize,
    pub branch: Branch,
    pub plays_abandoned: bool,
    /// The proof before this step, to show first with the goal, the resource and the rule.
    pub before: Option<Sheet>,
    pub sheet: Sheet,
    pub goal: Option<u32>,
    pub resource: Option<u32>,
    /// "∨E", "Cut", "Back".
    pub rule: Option<Text>,
    pub kind: Option<MoveKind>,
    pub caption: Text,
    pub progress: Progress,
    /// The most room that any frame takes, in em, so that the size of type can stay fixed.
    pub full_width: f32,
    pub full_height: f32,
}

/// What takes the place of the offers while the student writes.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Writing {
    /// Every rule that is switched on, whether it fits or not. `insert` is for `nameRule`.
    pub rules: Vec<Key>,
    /// Which of them fit, once she has asked.
    pub fitting: Option<Text>,
    /// Once she has named a rule.
    pub form: Option<StepForm>,
}
