//! The backend's face: a [`Session`] takes requests and gives views. It also re-exports all that is promised of the
//! internal crates `ndp-document` and `ndp-class`.
//!
//! Nothing here touches a disk, a clock or a thread: the shells bring those.

pub mod api;
pub mod coaching;
mod editor;
mod open_set;
mod open_work;
mod playback;
mod session;
mod view;
#[doc(hidden)]
pub use ndp_document::ProofLayout;
#[doc(hidden)]
pub mod workspace;

#[doc(hidden)]
pub use ndp_document::system::listed_systems;
pub use ndp_document::{
    Document, ExportOptions, Format, LATEX_PACKAGE, Mode, NamedSystem, Origin, Parsed, Problem, Progress, Settings,
    decode_text, parse,
};
pub use ndp_render::FONT;
pub use open_work::{OpenWork, Summary};
pub use session::Session;

/// The built-in course.
pub mod course {
    pub use ndp_class::course::{Demonstration, Unit, demonstrations, units};
}

/// Work on a set that takes long, or that reads or makes files of its own.
pub mod errand {
    pub use ndp_class::errand::{Errand, Findings, Pick, Picked, SheetKind, Task};
}

/// Students by exercises.
#[doc(hidden)]
pub mod gradebook {
    pub use ndp_class::gradebook::{Gradebook, Grader, Made, MarksFormat, Pile, Report, is_worksheet, piles};
    pub use ndp_class::workbook::Workbook;
}

/// Marking files against a set's own sequents, rules and axioms.
pub mod marking {
    #[doc(hidden)]
    pub use ndp_class::marking::gather_all;
    pub use ndp_class::marking::{Marker, Submission, csv, gather, hand_in, is_clutter, pack, set_in};
}

/// What `ndp show` and `ndp check` say of a document.
pub mod report {
    pub use ndp_document::report::{Checked, Citation, Error, Line, LineName, Shown, Status};
}

/// Exercise sets, which `docs/exercise-sets.md` describes.
pub mod set {
    pub use ndp_class::handout::{Handout, HandoutFormat, HandoutOptions, OwnSolutions};
    pub use ndp_class::set::{Exercise, ExerciseDraft, Set};
    pub use ndp_class::vetting::{Soundness, Vetted};
    #[doc(hidden)]
    pub use ndp_class::{scorm::package, set::spreadsheet};
}
