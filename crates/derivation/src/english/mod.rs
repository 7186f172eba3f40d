//! A proof as a mathematician would write it. `docs/mathematics.md` gives the principles.
//!
//! `clauses` puts a formula into words, and `kinds` says what each step is to a reader. `Writer` then walks the
//! schedule: `steps` tells what follows from lines, `arguments` what needs a supposition, and `chains` a calculation.

mod arguments;
mod chains;
mod clauses;
mod kinds;
mod steps;
mod suppositions;
mod theorem;
mod writer;

use ndp_kernel::{Phrase, RowId, phrase};

use rustc_hash::FxHashSet;

use crate::{Derivation, TooLong};

#[derive(Clone, Debug)]
pub struct English {
    pub is_complete: bool,
    /// It is tied to the premises.
    pub theorem: Sentence,
    pub paragraphs: Vec<Paragraph>,
}

#[derive(Clone, Debug)]
pub struct Paragraph {
    pub kind: ParagraphKind,
    /// How many cases, and parts within parts, are round it. A case is inside itself.
    pub depth: usize,
    pub sentences: Vec<Sentence>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParagraphKind {
    Text,
    /// An item of a list.
    Case,
    /// Each of its sentences has a link, and stands on a line of its own.
    Calculation,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sentence {
    pub role: Role,
    /// For a link, only its reason.
    pub phrase: Phrase,
    pub link: Option<Link>,
    /// For a gap: what is to be shown, unless that is a contradiction.
    aim: Option<Phrase>,
    /// The lines that it tells, and the axioms that it uses. For a gap, its goal is the first.
    pub rows: Vec<RowId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It says what is to be shown.
    Aim,
    /// It supposes something, or gives something a name.
    Opening,
    Step,
    /// It says what an argument has shown.
    Closing,
    /// "Case 1: x ∈ B.", "Base case."
    Label,
    /// "(⊆)", "(⇒)".
    Direction,
    /// An open goal.
    Gap,
    /// A line whose justification is wrong.
    Wrong,
}

/// A line of a calculation. Only the first has a left side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    pub left: Phrase,
    /// What the line above ends with.
    from: Phrase,
    /// With its sign in front.
    pub right: Phrase,
}

impl Derivation {
    pub fn english(&self) -> Result<English, TooLong> {
        let mut writer = writer::Writer::new(self);
        let theorem = writer.theorem();
        writer.block(&self.schedule()?, self.conclusion, writer::Aim::Theorem);
        Ok(English { is_complete: self.is_complete, theorem, paragraphs: writer.finished() })
    }
}

impl English {
    pub fn sentences(&self) -> impl Iterator<Item = &Sentence> {
        self.paragraphs.iter().flat_map(|paragraph| &paragraph.sentences)
    }

    /// What stands before the theorem, and what before the proof.
    pub fn headings(&self) -> [&'static str; 2] {
        if self.is_complete { ["Theorem.", "Proof."] } else { ["Claim.", "Proof (unfinished)."] }
    }

    /// A sentence that says that an open goal is known already.
    pub fn claim_of(&self, goal: RowId) -> Option<Phrase> {
        let gap = self.sentences().find(|it| it.role == Role::Gap && it.rows.first() == Some(&goal))?;
        Some(phrase!("We know already that {it}.", it = gap.aim.clone()?))
    }

    /// What it says that an earlier stage of the same proof did not, in a sentence or a few. `None` if that is nothing.
    pub fn news_since(&self, earlier: &English) -> Option<Phrase> {
        const MOST: usize = 4;
        // A sentence may only have been worded otherwise, now that another stands before it.
        let key = |it: &Sentence| (it.role == Role::Gap, it.role == Role::Closing, it.rows.first().copied());
        let known: FxHashSet<_> = earlier.sentences().map(key).collect();
        let is_same =
            |new: &Sentence| earlier.sentences().any(|old| (&old.phrase, &old.link) == (&new.phrase, &new.link));
        let new =
            || self.sentences().filter(|it| if it.rows.is_empty() { !is_same(it) } else { !known.contains(&key(it)) });
        let has_opening = new().any(|it| matches!(it.role, Role::Opening | Role::Label | Role::Direction));
        let has_gap = new().any(|it| it.role == Role::Gap);
        let told = new().filter_map(|sentence| match (sentence.role, &sentence.link) {
            (Role::Gap, _) if has_opening => None,
            (Role::Gap, None) => Some(match sentence.aim.clone() {
                Some(it) => phrase!("We show that {it}.", it),
                None => phrase!("We look for a contradiction."),
            }),
            (Role::Gap, _) => None,
            (_, Some(link)) => Some(phrase!(
                "We go on: {left} {right} {reason}",
                left = link.from.clone(),
                right = link.right.clone(),
                reason = sentence.phrase.clone()
            )),
            (Role::Closing, _) if has_gap => None,
            (Role::Step, _) if has_opening => None,
            _ => Some(sentence.phrase.clone()),
        });
        told.take(MOST).reduce(|all, next| phrase!("{all} {next}", all, next))
    }
}
