//! From the session's state to what the interface draws.

mod catalog;
mod editor;
mod guide;
mod palette;
mod player;
mod question;
mod sets;
mod sheet;
mod timeline;

pub(crate) use catalog::catalog;
pub(crate) use editor::editor;
pub(crate) use guide::first_proof;
use ndp_document::{Document, NamedSystem, report, system};
use ndp_kernel::{Proof, Status, Verdict};
use ndp_planner::{History, Kind, StepId};
pub(crate) use player::player;
pub(crate) use sets::{course, open_exercise, set};

use crate::api::{Branch, Heading, MoveKind, Progress, ProofStatus, Text};

pub(crate) fn heading(document: &Document) -> Heading {
    let sequent = report::stated_sequent(document.history.proof());
    let sequent = sequent.map(|sequent| Text::logic(&sequent, document.settings.style())).unwrap_or_default();
    Heading { title: document.title.clone(), sequent }
}

/// On an abandoned branch, the steps made are those before it leaves.
fn branch(history: &History, showing: StepId) -> Branch {
    let steps = history.branch();
    let mut ancestors = std::iter::successors(Some(showing), |&id| history.steps()[id].parent);
    Branch { made: ancestors.find_map(|id| steps.binary_search(&id).ok()).unwrap_or(0), length: steps.len() - 1 }
}

fn progress(proof: &Proof, verdict: &Verdict, own: &[NamedSystem]) -> Progress {
    let status = match verdict.status {
        Status::Complete => ProofStatus::Complete,
        Status::Open => ProofStatus::Open,
        Status::Flawed => ProofStatus::Flawed,
    };
    let weakest = system::weakest_among(own, proof, verdict.used);
    Progress { status, goals: verdict.goals, flaws: verdict.flaws.len(), weakest }
}

impl From<Kind> for MoveKind {
    fn from(kind: Kind) -> Self {
        match kind {
            Kind::Automatic => Self::Automatic,
            Kind::Choice => Self::Choice,
        }
    }
}
