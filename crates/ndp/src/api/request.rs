use ndp_document::Settings;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Catalog, Course, Home, Lesson, Link, Preview, RuleLesson, Screen, SetRequest, Text};
use super::{Correction, Level, Outline, PaperCheck, PaperLine, RuleCard, WrittenStep};
use super::{English, ExerciseWork, ShownProof, TheoryDraft, Tree};
use super::{Grid, LemmaEntry, OpenCell, PackageProgress, SystemDraft, TextbookEntry, Unfolded};

/// Unless it says otherwise, a request is answered with the screen, or refused.
#[derive(Clone, Debug, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Request {
    /// The screen as it is.
    View,
    /// Answered with the catalog.
    Catalog,
    /// Answered with a preview of text that is being typed. `caret` counts code points.
    Preview {
        field: Field,
        text: String,
        caret: usize,
    },
    /// Starts a proof, in a preset or one of the user's systems.
    New {
        sequent: String,
        system: String,
    },
    /// Answered with a link that opens the proof in the web app at `address`: its whole demonstration, or else the bare
    /// sequent with its rules and axioms. In a set the link carries the exercise with its terms, or from the list, all of it.
    Link {
        address: String,
        demonstration: bool,
    },
    /// Answered with the built-in course.
    Course,
    Lesson {
        lesson: Lesson,
    },
    /// Starts an exercise set, with no exercises yet.
    NewSet,
    InSet {
        request: SetRequest,
    },
    /// Back to the start screen.
    Close,
    /// How wide the sheet may be, in em. Longer formulas are broken over lines.
    Resize {
        width: f32,
    },

    /// Answered as `request` would be, but changes nothing.
    #[doc(hidden)]
    Foresee {
        request: Box<Request>,
    },
    /// An open line becomes the goal and a justified one the resource, or it answers a question that asks for a line.
    Tap {
        row: u32,
    },
    /// Takes one of the editor's offers: the move is made, or a question opens.
    Choose {
        offer: String,
    },
    /// Answers the open question with a choice's `answer`, or with what was typed.
    Answer {
        text: String,
    },
    /// Answers the open question with the occurrences tapped in one of its rewritings.
    Rewrite {
        rewriting: usize,
        occurrences: Vec<usize>,
    },
    /// Closes the question; with none open, lets go of the resource.
    Cancel,
    Undo,
    Redo,
    /// Goes to a step of the timeline, on any branch.
    Jump {
        step: usize,
    },

    /// Holds for every proof from now on.
    SetLevel {
        level: Level,
    },
    /// Opens the form for a step by this rule, in any spelling, or by “cut”. `cancel` closes it.
    NameRule {
        rule: String,
    },
    /// Says which rules fit the goal and the resource.
    ShowRules,
    /// Makes the step that is written in the form, or is answered with a correction.
    WriteStep {
        step: WrittenStep,
    },
    /// Answered with the right step that is nearest to this one. Nothing changes.
    ShowAnswer {
        step: WrittenStep,
    },
    /// Answered with the verdict on each line.
    CheckPaper {
        lines: Vec<PaperLine>,
        system: String,
    },
    /// Starts new work from the lines, right or wrong.
    OpenPaper {
        lines: Vec<PaperLine>,
        system: String,
    },
    /// Answered with the lines of a proof that is written as text.
    CutPaper {
        text: String,
    },
    /// Switches rules, by their `rule` keys, on or off, as one step.
    SetRules {
        rules: Vec<String>,
        on: bool,
    },
    /// Takes over the rules and axioms of a preset or one of the user's systems. Axioms that were typed in stay.
    SetSystem {
        name: String,
    },
    AddAxiom {
        name: String,
        formula: String,
    },
    /// Refused while a line cites it.
    RemoveAxiom {
        name: String,
    },
    /// Unfolds the axioms that no line cites, or folds them away.
    ShowAxioms {
        all: bool,
    },
    /// Keeps the present rules and axioms as one of the user's systems.
    NameSystem {
        name: String,
    },
    /// Answered with the catalog if no proof is open.
    ForgetSystem {
        name: String,
    },

    SetSettings {
        settings: Settings,
    },
    SetTitle {
        title: String,
    },
    /// An empty caption brings the default one back.
    SetCaption {
        step: usize,
        caption: String,
    },
    SetPlaysAbandoned {
        on: bool,
    },

    /// Opens the player at the bare sequent.
    Play,
    /// Shows a frame of the player; 0 is the bare sequent.
    Seek {
        frame: usize,
    },
    /// Back to the editor, at the step that the player shows. Refused for a demonstration.
    TakeOver,
    /// Back to the editor as it was left. Refused for a demonstration.
    StopPlaying,

    // Later variants go last, so that the released ones keep their places.
    /// Answered with the home screen. Only a workspace knows of the work that has been done.
    #[doc(hidden)]
    Home,
    /// Answered with one of the course's lessons on a rule.
    #[doc(hidden)]
    RuleLesson {
        id: String,
    },
    /// Answered with the cards of the rules that fit the selection, and with `all` those of the other rules that are
    /// switched on. While the student writes the steps, none is said to fit. With no proof open, it gives every card.
    #[doc(hidden)]
    RuleCards {
        all: bool,
    },
    /// Answered with the textbooks, and the user's systems that build on one.
    #[doc(hidden)]
    Textbooks,
    /// Chooses the textbook for the course, or with none the planner's own rules. Answered with the catalog.
    #[doc(hidden)]
    SetTextbook {
        name: Option<String>,
    },
    /// Proves a lecturer's rules, keeps her system and chooses it. Answered with the catalog.
    #[doc(hidden)]
    DeclareSystem {
        draft: SystemDraft,
        /// Whether it takes the place of hers of the same name.
        replaces: bool,
    },
    /// Answered with the lemmas that are kept.
    #[doc(hidden)]
    Lemmas,
    /// Keeps the open proof, for use as a rule in later ones. Answered with the lemmas.
    #[doc(hidden)]
    KeepLemma {
        name: String,
    },
    /// The proofs that use it keep their own copy. Answered with the lemmas.
    #[doc(hidden)]
    ForgetLemma {
        name: String,
    },
    /// Answered with the reason why a derived step holds, laid out for this width in em.
    #[doc(hidden)]
    Unfold {
        row: u32,
        width: f32,
    },
    /// Opens a copy of a demonstration as new work, in the editor, at the step that the player shows.
    #[doc(hidden)]
    TakeOverCopy,
    /// Says that something has been pasted. In an exercise, that is noted with the answer.
    #[doc(hidden)]
    NotePaste,
    /// Answered with the gradebook of the open set.
    #[doc(hidden)]
    Gradebook,
    /// Answered with one of its cells, laid out for this width in em.
    #[doc(hidden)]
    OpenCell {
        student: String,
        exercise: usize,
        width: f32,
    },
    /// Answered with what a learning platform is to keep of the open set.
    #[doc(hidden)]
    PackageProgress,
    /// Answered with the open proof in English.
    #[doc(hidden)]
    English,
    /// Answered with it as a tree, cut into parts to fit this width in em.
    #[doc(hidden)]
    Tree {
        width: f32,
    },
    /// Keeps a lecturer's signs, definitions and axioms as one of the user's systems. Answered with the catalog.
    #[doc(hidden)]
    DeclareTheory {
        draft: TheoryDraft,
        /// Whether it takes the place of hers of the same name.
        replaces: bool,
    },
    /// Answered with her work on one exercise of the open set, or on all, for the host of a room.
    #[doc(hidden)]
    WorkForRoom {
        exercise: Option<usize>,
    },
    /// Answered with the proof on the screen, for a room's projector.
    #[doc(hidden)]
    ProofForRoom,
    /// The host of a room has told her what is wrong with her answer.
    #[doc(hidden)]
    NoteCoach,
}

/// What a text is typed for.
#[derive(Clone, Debug, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Field {
    Sequent {
        system: String,
    },
    /// The answer to the open question.
    Answer,
    /// The formula of a new axiom.
    Axiom,
    /// Part of a line that the student writes. Its signs become symbols, and it is not read.
    Line,
    /// The sequent in a set's form.
    Exercise,
    /// Formulas with commas between them, in a set's form or as the answer to an exercise.
    #[doc(hidden)]
    Formulas,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Reply {
    Screen {
        screen: Screen,
    },
    Catalog {
        catalog: Catalog,
    },
    Course {
        course: Course,
    },
    Preview {
        preview: Preview,
    },
    Link {
        link: Link,
    },
    /// The written step was not made, and its form stays open.
    Correction {
        correction: Correction,
    },
    /// With blanks to fill, each justification is only what goes in the outline's blank.
    Answer {
        step: WrittenStep,
        outline: Outline,
    },
    Paper {
        paper: Box<PaperCheck>,
    },
    Lines {
        lines: Vec<PaperLine>,
    },
    /// Nothing has changed, and an open question stays open.
    Refused {
        /// Why, and what to try.
        message: Text,
        /// The row that it concerns.
        row: Option<u32>,
    },

    // Later variants go last, so that the released ones keep their places.
    #[doc(hidden)]
    Home {
        home: Box<Home>,
    },
    #[doc(hidden)]
    RuleLesson {
        lesson: Box<RuleLesson>,
    },
    #[doc(hidden)]
    RuleCards {
        cards: Vec<RuleCard>,
    },
    #[doc(hidden)]
    Textbooks {
        textbooks: Vec<TextbookEntry>,
        chosen: Option<String>,
    },
    #[doc(hidden)]
    Lemmas {
        lemmas: Vec<LemmaEntry>,
    },
    #[doc(hidden)]
    Unfolded {
        unfolded: Box<Unfolded>,
    },
    #[doc(hidden)]
    Gradebook {
        grid: Box<Grid>,
    },
    #[doc(hidden)]
    Cell {
        cell: Box<OpenCell>,
    },
    #[doc(hidden)]
    PackageProgress {
        progress: PackageProgress,
    },
    #[doc(hidden)]
    English {
        english: Box<English>,
    },
    #[doc(hidden)]
    Tree {
        tree: Box<Tree>,
    },
    #[doc(hidden)]
    WorkForRoom {
        work: Vec<ExerciseWork>,
    },
    /// Null if there is none that may be shown.
    #[doc(hidden)]
    ProofForRoom {
        shown: Option<ShownProof>,
    },
}
