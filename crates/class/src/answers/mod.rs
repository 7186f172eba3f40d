//! Answers that are not proofs: models, truth tables and symbolisations.
//!
//! Each is kept as the text that a student could type, whether she typed it or tapped it. So one reader judges them all.

pub mod model;
mod model_text;
pub mod signature;
mod situation;
pub mod symbolisation;
pub mod truth_table;
pub mod typed;

use ndp_document::aids::{Aid, Aids};
use ndp_document::report::Status;
use ndp_kernel::{Phrase, phrase};
use serde::{Deserialize, Serialize};

use self::signature::Signature;
use self::truth_table::TruthTable;
use crate::set::{Exercise, Kind};

/// In bytes.
pub const LONGEST: usize = 20_000;

/// In its file, these start the lines that are about the answer.
const ASKED: &str = "# asked: ";
const USED: &str = "# used: ";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    pub text: String,
    #[serde(skip_serializing_if = "Aids::is_empty")]
    pub aids: Aids,
    /// The question of the variant that she had, if that is known.
    #[serde(skip)]
    pub asked: Option<String>,
}

impl Answer {
    /// From what stands under an exercise's name.
    pub fn read(block: &str) -> Self {
        let mut answer = Self::default();
        for line in block.lines() {
            if let Some(question) = line.strip_prefix(ASKED) {
                answer.asked = Some(question.trim().to_owned());
            } else if let Some(names) = line.strip_prefix(USED) {
                answer.aids.extend(Aid::ALL.into_iter().filter(|aid| names.contains(aid.name())));
            } else if !line.trim().is_empty() {
                answer.text.extend([if answer.text.is_empty() { "" } else { "\n" }, line]);
            }
        }
        answer
    }

    pub fn to_file(&self, exercise: &Exercise) -> String {
        let names: Vec<&str> = self.aids.iter().map(|aid| aid.name()).collect();
        let used = if names.is_empty() { String::new() } else { format!("{USED}{}\n", names.join(", ")) };
        format!("[{}]\n{ASKED}{}\n{used}{}\n", exercise.name(), exercise.sequent(), self.text)
    }
}

/// The verdict on an answer.
#[derive(Clone, Debug)]
pub struct Assessment {
    /// Complete, open, wrong or undecided.
    pub status: Status,
    pub why: Phrase,
}

impl Assessment {
    fn wrong(why: Phrase) -> Self {
        Self { status: Status::Wrong, why }
    }

    fn unreadable(why: impl ToString) -> Self {
        Self::wrong(phrase!("{why}", why = why.to_string()))
    }
}

/// How much an answer with this status has to show for itself. Of two answers to one exercise, the higher counts.
pub fn merit(status: Status) -> u8 {
    match status {
        Status::Complete => 5,
        Status::Undecided => 4,
        Status::Missing => 0,
        Status::Unreadable => 1,
        Status::WrongSequent => 2,
        _ => 3,
    }
}

impl Exercise {
    /// Against the variant that the answer says that it had, or else the one that it does best with.
    #[doc(hidden)]
    pub fn assess(&self, answer: &Answer) -> Assessment {
        let hers = self.questions().find(|question| Some(question.sequent()) == answer.asked);
        let questions = hers.map_or_else(|| self.questions().collect(), |hers| vec![hers]);
        let each = questions.into_iter().map(|question| question.assess_text(&answer.text));
        each.reduce(|best, next| if merit(next.status) > merit(best.status) { next } else { best })
            .expect("it has a question")
    }

    fn assess_text(&self, text: &str) -> Assessment {
        if text.len() > LONGEST {
            return Assessment::unreadable("This answer is longer than the limit of 20,000 bytes.");
        }
        let read = |text: &str| match self.kind {
            Kind::Prove => Ok(Assessment::wrong(phrase!("This exercise asks for a proof."))),
            Kind::Table => TruthTable::read(self, text).map(|table| table.assess()),
            Kind::Symbolise => symbolisation::read(self, text).map(|formula| symbolisation::assess(self, formula)),
            Kind::Decide | Kind::Refute | Kind::Satisfy => {
                let signature = Signature::of(self);
                signature.read(text).map(|model| signature.appraise(&model).assessment)
            }
        };
        read(text)
            .or_else(|problem| match typed::without_remarks(text, &self.sequent()) {
                bare if bare.is_empty() => Err(problem),
                bare => read(&bare),
            })
            .unwrap_or_else(Assessment::unreadable)
    }

    /// Whether a text is set out as a model of its letters, and so not as a proof.
    pub(crate) fn looks_like_model(&self, text: &str) -> bool {
        let text = typed::without_remarks(text, &self.sequent());
        self.questions().any(|question| question.kind.takes_model() && Signature::of(question).recognises(&text))
    }
}
