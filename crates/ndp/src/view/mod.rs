//! From the session's state to what the interface draws.

mod catalog;
mod editor;
mod palette;
mod player;
mod question;
mod sheet;
mod timeline;
mod words;

pub(crate) use catalog::catalog;
pub(crate) use editor::{MAGIC, editor, offer_key};
pub(crate) use player::player;
pub(crate) use words::{Words, with_hint};

use ndp_kernel::{Proof, Status, Verdict};
use ndp_planner::Kind;

use crate::api::{Heading, MoveKind, Progress, ProofStatus, Text};
use crate::{Document, NamedSystem, system};

pub(crate) fn heading(document: &Document) -> Heading {
    let sequent = document.history.proof().sequent().map(|sequent| sequent.without_idle_labels());
    let sequent = sequent.map(|sequent| Text::logic(&sequent, document.settings.style())).unwrap_or_default();
    Heading { title: document.title.clone(), sequent }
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
