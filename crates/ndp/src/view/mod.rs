//! From the session's state to what the interface draws.

mod answer;
mod book_cards;
mod calculation;
mod cards;
mod catalog;
mod editor;
mod guide;
mod home;
mod palette;
mod player;
mod question;
mod schema;
mod sets;
mod sheet;
mod tellings;
mod textbooks;
mod timeline;

use std::iter::successors;

pub(crate) use answer::{answer, table_view};
pub(crate) use cards::rule_cards;
pub(crate) use catalog::catalog;
pub(crate) use editor::{editor, objection};
pub(crate) use guide::first_proof;
pub(crate) use home::{Kept, Recent, Record, home};
use ndp_document::{Document, Judgement, NamedSystem, system};
use ndp_kernel::{Proof, Status};
use ndp_planner::{History, Kind, StepId};
pub(crate) use player::player;
pub(crate) use sets::{course, open_exercise, set};
pub(crate) use sheet::still;
pub(crate) use tellings::{english, tree};
pub(crate) use textbooks::{textbooks, unfolded};

use crate::api::{AbandonedBranch, Branch, Heading, MoveKind, Progress, ProofStatus, Text};

pub(crate) fn heading(document: &Document) -> Heading {
    let sequent = document.history.proof().stated_sequent();
    let sequent = sequent.map(|sequent| Text::sequent(&sequent, document.styling())).unwrap_or_default();
    Heading { title: document.title.clone(), sequent }
}

/// An abandoned branch goes on by the latest steps, as it does when it is jumped to.
fn branch(history: &History, showing: StepId) -> Branch {
    let current = history.branch();
    let ancestors = || successors(Some(showing), |&id| history.steps()[id].parent);
    let abandoned = current.binary_search(&showing).is_err().then(|| {
        let made = ancestors().count() - 1;
        let ahead = successors(Some(showing), |&id| history.children(id).last().copied()).count() - 1;
        AbandonedBranch { step: showing, made, length: made + ahead }
    });
    let made = ancestors().find_map(|id| current.binary_search(&id).ok()).unwrap_or(0);
    Branch { made, length: current.len() - 1, abandoned }
}

fn progress(document: &Document, proof: &Proof, verdict: &Judgement, own: &[NamedSystem]) -> Progress {
    let status = match verdict.status {
        Status::Complete => ProofStatus::Complete,
        Status::Open => ProofStatus::Open,
        Status::Flawed => ProofStatus::Flawed,
    };
    let whole = verdict.unfolded.as_ref().unwrap_or(proof);
    let weakest = document
        .textbook()
        .map_or_else(|| system::weakest_among(own, whole, verdict.used), |book| vec![book.name.clone()]);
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
