use ndp_document::Settings;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Catalog, Course, Lesson, Link, Preview, Screen, SetRequest, Text};
use super::{Correction, Level, Outline, PaperCheck, PaperLine, WrittenStep};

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
    /// sequent with its rules and axioms.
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
}
