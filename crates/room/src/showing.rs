//! Work drawn for other screens. A screen is sent one frame, and never the proof's file or its title.

use std::collections::HashMap;
use std::sync::Mutex;

use ndp::api::{AnswerEdit, AnswerScreen, Player, Request, Screen, SetRequest, ShownProof};
use ndp::{Document, Mode, Problem, Session};
use ndp_class::workbook::Workbook;
use ndp_planner::StepId;

use crate::lock;

/// What the tutor is showing.
pub struct Showing {
    proof: Document,
    frame: usize,
    /// The goal and the resource in her editor, which stand in place of those of the last step.
    selection: Option<(Option<u32>, Option<u32>)>,
    /// The board that shows it, or 0 after a restart.
    pub by: u32,
    /// By the width, as a room has few kinds of tablet.
    pictures: Mutex<HashMap<u8, Option<Player>>>,
}

impl Showing {
    pub fn read(shown: &ShownProof, by: u32) -> Result<Self, Problem> {
        let selection = shown.frame.is_none().then_some((shown.goal, shown.resource));
        Ok(Self { selection, by, ..Self::new(Document::read(shown.proof.as_bytes())?, shown.frame) })
    }

    /// With no frame, it is the proof as it stands.
    pub fn new(proof: Document, frame: Option<usize>) -> Self {
        let plays_abandoned = proof.plays_abandoned && frame.is_some();
        let proof = Document { title: String::new(), warnings: Vec::new(), plays_abandoned, ..proof };
        let frame = frame.unwrap_or_else(|| frame_of(&proof, proof.history.current()));
        Self { proof, frame, selection: None, by: 0, pictures: Mutex::default() }
    }

    /// `width` is in em.
    pub fn picture(&self, width: f32) -> Option<Player> {
        let width = (width.clamp(10.0, 100.0) as u8).max(10) & !1;
        let draw = || {
            let mut session = Session::default();
            session.handle(Request::Resize { width: width.into() });
            session.open(self.proof.clone(), Mode::Demonstration);
            session.handle(Request::Seek { frame: self.frame });
            let Screen::Player(mut player) = session.screen() else { return None };
            player.before = None;
            (player.goal, player.resource) = self.selection.unwrap_or((player.goal, player.resource));
            Some(*player)
        };
        lock(&self.pictures).entry(width).or_insert_with(draw).clone()
    }
}

/// The frame of the player in which a step is made.
pub fn frame_of(proof: &Document, step: StepId) -> usize {
    proof.scenes(proof.plays_abandoned).iter().position(|scene| scene.step == step).unwrap_or(0)
}

/// What the app shows of an answer that is not a proof, after these edits.
pub fn answer_screen<const N: usize>(
    book: &Workbook,
    exercise: usize,
    edits: [AnswerEdit; N],
) -> Option<Box<AnswerScreen>> {
    let mut session = Session::default();
    session.open_set(book.clone());
    for request in [SetRequest::Open { exercise }].into_iter().chain(edits.map(|edit| SetRequest::Answer { edit })) {
        session.handle(Request::InSet { request });
    }
    if let Screen::Answer(screen) = session.screen() { Some(screen) } else { None }
}
