//! Keeps the interface's types the same as the backend's.

use ndp::api::*;
use ndp::coaching::{Arrow, Ask, Coaching, Drawing, DrawnFact, DrawnWorld, ModelKind, Structure, TermValue};
use ndp::errand::{Pick, SheetKind, Task};
use ndp::gradebook::MarksFormat;
use ndp::set::ExerciseDraft;
use ndp::workspace::{Call, Effect, FileAddress, FileKind, Notice, Outcome, Presence, RecentWork, SaveKind};
use ndp::workspace::{Place, Position, SaveState, SaveStatus, StoredEntry, UserFile, WorkRecord};
use ndp::{ExportOptions, Format, Problem, ProofLayout, Settings};
use ts_rs::{Config, TS};

macro_rules! declarations {
    ($($type:ty),* $(,)?) => {
        [$(format!("{}export {}\n", <$type>::docs().unwrap_or_default(), <$type>::decl(&Config::default()))),*].join("\n")
    };
}

#[test]
fn generated_types_are_current() {
    #[rustfmt::skip]
    let types = declarations![
        Link, QrCode,
        Request, Field, Reply, Problem, Settings, Screen, Catalog, SystemEntry, Keypad, Key, Preview, Mark, Editor,
        Heading, Branch, Caption, Progress, ProofStatus, Offer, MoveKind, Question, Choice, Rewriting, Piece, TimelineEntry,
        TimelineStep, Palette, PaletteGroup, PaletteRow, Switch, AxiomEntry, Player, Text, Span, Sheet, SheetRow,
        SheetGap, SheetBracket, Format, ExportOptions, ProofLayout, Ask, Coaching, Drawing, ModelKind, DrawnWorld,
        DrawnFact, Arrow, TermValue, Structure,
        RuleCard, RuleKind, Schema, SchemaPremise, CardFit,
        Level, Writing, StepForm, Outline, GivenReason, Scope, WrittenStep, WrittenLine, Correction, LinePart,
        PaperLine, PaperCheck, LineCheck, LineState,
        SetRequest, Lesson, Course, DemonstrationEntry, SetEntry, Tally, SetView, ExerciseEntry, Standing, Validity,
        ExerciseForm, OpenExercise, Marks, MarkRow, Guide, Task, SheetKind, Pick,
        Home, Onward, Occasion, PathUnit, Stage, PathExercise, LessonEntry, RuleLesson, SchemaRow, LessonAnswer,
        Call, SaveKind, Notice, Effect, FileKind, Outcome, FileAddress, UserFile, WorkRecord, StoredEntry, Presence,
        RecentWork, SaveStatus, SaveState, Place, Position, AbandonedBranch,
        TextbookEntry, BookRuleEntry, SystemDraft, DerivedDraft, LemmaEntry, Unfolded, PartPiece,
        ExerciseKind, ExerciseDraft, VariantDraft, Points, AnswerEdit, ModelEdit, AnswerScreen, AnswerWork, AnswerVerdict,
        AnswerState, ModelView, ModelRow, ModelCell, ModelLine, TableView, TableColumn, FormulaView, PackageProgress,
        Grid, GridColumn, GridRow, GridCell, CellState, WorksheetView, CellDetail, OpenCell, MarksFormat,
        English, Paragraph, Sentence, SentenceKind, Tree, TreeText, Calculation, Replacement,
        TheoryDraft, DeclaredLaw, DeclaredSign, Negation, SignForm, SignKind,
        ExerciseWork, RoomSet, ShownProof,
    ];
    let types: Vec<&str> = types.lines().map(str::trim_end).collect();
    let expected = format!("// Generated from crates/ndp/src/api. Do not edit.\n\n{}\n", types.join("\n"));
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../ui/src/lib/api.ts");
    if std::env::var_os("UPDATE_API").is_some() {
        std::fs::write(path, &expected).unwrap();
    }
    let found = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(found == expected, "run UPDATE_API=1 cargo test -p ndp --test typescript");
}
