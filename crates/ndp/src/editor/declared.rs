//! The editor's moves by a textbook's rules, a lecturer's or a lemma, and the planner's own forward moves.

use std::sync::Arc;

use ndp_books::plan::{self, Action, Move, Question, Stop};
use ndp_document::Problem;
use ndp_kernel::{Phrase, RowId};
use ndp_planner::Refusal;
use ndp_systems::book::{Book, forward_rules};

use super::{EditorState, Said};

/// A move that waits for an answer.
#[derive(Clone, Debug)]
pub(crate) struct Asked {
    pub book: Arc<Book>,
    pub chosen: Move,
    pub question: Box<Question>,
}

pub(crate) struct DeclaredOffer {
    pub key: String,
    pub book: Arc<Book>,
    pub offer: plan::Offer,
}

impl DeclaredOffer {
    pub fn is_forward(&self) -> bool {
        Arc::ptr_eq(&self.book, forward_rules())
    }
}

impl EditorState {
    /// The places of the goal and the resource.
    pub(super) fn selected_places(&self) -> Option<(usize, Option<usize>)> {
        let place = |id| self.document.history.proof().position(id);
        Some((place(self.selection.goal?)?, self.selection.resource.and_then(place)))
    }

    /// With the reason why the resource gives no move, if it gives none.
    pub fn declared_offers(&self) -> (Vec<DeclaredOffer>, Option<Phrase>) {
        let Some((goal, resource)) = self.selected_places() else { return Default::default() };
        let forward = Some(forward_rules()).filter(|_| resource.is_some() && self.document.textbook().is_none());
        let (mut all, mut obstacle) = (Vec::new(), None);
        for book in self.document.declared.as_ref().map(|it| &it.book).into_iter().chain(forward) {
            let found = plan::offers(&self.document.history, book, goal, resource);
            let key = |chosen: &Move| match (&chosen.action, chosen.resource) {
                (Action::Cut, _) => "cut".to_owned(),
                (Action::Same, _) => "same".to_owned(),
                (Action::Rule(name), _) if Arc::ptr_eq(book, forward_rules()) => format!("forward {name}"),
                (Action::Rule(name), None) => format!("by {name}"),
                (Action::Rule(name), Some(_)) => format!("with {name}"),
            };
            all.extend(found.offers.into_iter().map(|offer| DeclaredOffer {
                key: key(&offer.chosen),
                book: book.clone(),
                offer,
            }));
            obstacle = obstacle.or(found.obstacle);
        }
        (all, obstacle)
    }

    pub(super) fn make_declared(&mut self, book: Arc<Book>, chosen: Move) -> Said {
        match plan::make(&mut self.document.history, &book, &chosen) {
            Ok(made) => Ok(self.after(made)),
            Err(Stop::Ask(question)) => {
                (self.asked, self.pending) = (Some(Asked { book, chosen, question }), None);
                Ok(None)
            }
            Err(Stop::Refused(refusal)) => Err(self.refused(refusal, self.selection.goal)),
        }
    }

    pub(super) fn answer_declared(&mut self, Asked { book, mut chosen, .. }: Asked, text: String) -> Said {
        chosen.answers.push(text);
        self.make_declared(book, chosen)
    }

    /// Answers a question that asks for a line.
    pub(super) fn answer_with_line(&mut self, asked: Asked, row: RowId) -> Said {
        let place = self.document.history.proof().position(row);
        match asked.question.lines.iter().find(|(at, _)| Some(*at) == place).map(|(_, answer)| answer.clone()) {
            Some(answer) => self.answer_declared(asked, answer),
            None => {
                Err(super::Refused { row: Some(row.0), ..Problem::refusal("The goal cannot use that line.").into() })
            }
        }
    }

    /// What can be typed in answer to the open question, whichever kind of move has asked it.
    pub fn typed(&self) -> Option<ndp_planner::Typed> {
        self.pending.as_ref().and_then(|(_, question)| question.typed).or_else(|| self.asked.as_ref()?.question.typed)
    }

    pub fn is_goal(&self, row: RowId) -> bool {
        match self.document.textbook() {
            Some(_) => self.document.history.proof().row(row).is_some_and(|row| row.is_goal()),
            None => ndp_planner::usable_as_goal(&self.document.history, row),
        }
    }

    pub(super) fn usable_as_resource(&self, goal: RowId, line: RowId) -> Result<(), Refusal> {
        let history = &self.document.history;
        let place = |id| history.proof().position(id).unwrap_or(usize::MAX);
        match self.document.textbook() {
            Some(book) => plan::usable_as_resource(history, book, place(goal), place(line)),
            None => ndp_planner::usable_as_resource(history, goal, line),
        }
    }
}
