//! What a move is, and how it can end.

use ndp_kernel::{Phrase, Proof, RowId, Rule, phrase};
use ndp_logic::{Name, ReadError, Sort};

use crate::{Kind, Rewriting};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    /// An open line, or either row next to the gap in a box.
    pub goal: RowId,
    pub action: Action,
    pub resource: Option<RowId>,
    /// The line that a forward =E rewrites.
    pub on: Option<RowId>,
    /// What the move would ask for, as text.
    pub answer: Option<String>,
    /// The world at which an axiom is used.
    pub label: Option<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Rule(Rule),
    /// =E from a second line to a new one, leaving the goal alone.
    RewriteForwards,
    Cut,
}

impl Move {
    pub fn new(goal: RowId, action: Action, resource: Option<RowId>) -> Self {
        Self { goal, action, resource, on: None, answer: None, label: None }
    }

    pub fn with(mut self, answer: impl Into<String>) -> Self {
        self.answer = Some(answer.into());
        self
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// ∧I and ◇I make their second goal first.
    pub reverse: bool,
    /// Ask for a parameter instead of taking the first unused name.
    pub asks_parameters: bool,
    /// Ask at which world to use an axiom instead of taking the goal's.
    pub asks_labels: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub goal: Option<RowId>,
    pub resource: Option<RowId>,
}

impl Selection {
    /// The topmost open line.
    pub fn first(proof: &Proof) -> Self {
        Self { goal: proof.rows.iter().find(|row| row.is_goal()).map(|row| row.id), resource: None }
    }
}

/// A step has been added to the history.
#[derive(Clone, Debug)]
pub struct Made {
    pub selection: Selection,
    /// What was done, where the step's caption does not say it all.
    pub remark: Option<Phrase>,
}

/// Why a move was not made. Nothing has changed.
#[derive(Clone, Debug)]
pub enum Stop {
    Refused(Refusal),
    Ask(Box<Question>),
    /// The answer could not be read.
    Unreadable(ReadError),
}

#[derive(Clone, Debug)]
pub struct Refusal {
    pub message: Phrase,
    /// What to try.
    pub hint: Option<Phrase>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Question {
    pub prompt: Phrase,
    pub answer: Answer,
    /// The likely answers, as shown and as text for the move.
    pub choices: Vec<(Phrase, String)>,
    /// What may be typed instead.
    pub typed: Option<Typed>,
    /// The ways to rewrite, where occurrences are to be chosen.
    pub rewritings: Vec<Rewriting>,
    /// What the move will do, for its offer.
    pub(crate) outlook: Phrase,
    pub(crate) kind: Kind,
}

/// The part of the move that a question's answer fills.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Text,
    Label,
    Line,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typed {
    Statement,
    Instance(Sort),
}

impl Question {
    pub(crate) fn new(prompt: Phrase, outlook: Phrase) -> Self {
        let (choices, rewritings) = (Vec::new(), Vec::new());
        Self { prompt, answer: Answer::Text, choices, typed: None, rewritings, outlook, kind: Kind::Choice }
    }

    /// Offers each of these, shown as itself, once.
    pub(crate) fn offering<T: std::fmt::Display>(mut self, choices: impl IntoIterator<Item = T>) -> Self
    where
        for<'t> &'t T: Into<ndp_kernel::Part>,
    {
        /// More buttons than this are harder to choose from than typing is.
        const MOST: usize = 8;
        for choice in choices {
            let text = choice.to_string();
            if self.choices.len() == MOST {
                break;
            } else if self.choices.iter().all(|(_, known)| *known != text) {
                self.choices.push((Phrase(vec![(&choice).into()]), text));
            }
        }
        self
    }

    pub(crate) fn or_typed(self, typed: Typed) -> Self {
        Self { typed: Some(typed), ..self }
    }

    pub(crate) fn automatic(self) -> Self {
        Self { kind: Kind::Automatic, ..self }
    }
}

impl Refusal {
    pub(crate) fn new(message: Phrase) -> Self {
        Self { message, hint: None }
    }

    pub(crate) fn hint(self, hint: Phrase) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub(crate) fn no_such_line() -> Self {
        Self::new(phrase!("That line is not in the proof."))
    }
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Phrase> for Stop {
    fn from(message: Phrase) -> Self {
        Refusal::new(message).into()
    }
}

impl From<Question> for Stop {
    fn from(question: Question) -> Self {
        Self::Ask(Box::new(question))
    }
}

impl From<ReadError> for Stop {
    fn from(error: ReadError) -> Self {
        Self::Unreadable(error)
    }
}
