//! What an interface asks, and what it is told to draw. It holds no logic of proofs itself.
//!
//! `ui/src/lib/api.ts` is generated from these types: run `UPDATE_API=1 cargo test -p ndp --test typescript`.

mod answers;
mod cards;
mod class;
mod home;
mod mathematics;
mod request;
mod room;
mod sheet;
mod textbooks;
mod view;

#[doc(hidden)]
pub use answers::*;
#[doc(hidden)]
pub use cards::*;
pub use class::*;
#[doc(hidden)]
pub use home::*;
#[doc(hidden)]
pub use mathematics::*;
#[doc(hidden)]
pub use ndp_class::course::lessons::{LessonAnswer, RuleLesson, SchemaRow};
pub use ndp_class::errand::Validity;
pub use ndp_class::keypad::{Key, Keypad};
pub use ndp_class::level::Level;
pub use ndp_class::marking::{MarkRow, Marks};
pub use ndp_class::workbook::{Standing, Tally};
pub use ndp_class::writing::view::*;
pub use ndp_document::link::{Link, QrCode};
pub use ndp_document::words::{Span, Text};
pub use request::*;
#[doc(hidden)]
pub use room::*;
pub use sheet::*;
#[doc(hidden)]
pub use textbooks::*;
pub use view::*;
#[doc(hidden)]
pub use {
    ndp_class::answers::signature::ModelEdit,
    ndp_class::gradebook::view::*,
    ndp_class::points::Points,
    ndp_class::scorm::Progress as PackageProgress,
    ndp_class::set::{Kind as ExerciseKind, VariantDraft},
    ndp_systems::theory::{Declaration as TheoryDraft, DeclaredLaw, DeclaredSign, Negation, SignForm, SignKind},
};
