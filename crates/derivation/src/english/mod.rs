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

use ndp_logic::{Connective, Formula};
use rustc_hash::FxHashSet;

use crate::{Derivation, TooLong};

#[derive(Clone, Debug)]
pub struct English {
    pub is_complete: bool,
    /// It is tied to the premises.
    pub theorem: Sentence,
    pub paragraphs: Vec<Paragraph>,
    /// The row that was made last.
    newest: RowId,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
        let newest = self.nodes.iter().map(|node| node.row.id).max().unwrap_or(RowId(0));
        writer.block(&self.schedule()?, self.conclusion, writer::Aim::Theorem);
        Ok(English { is_complete: self.is_complete, theorem, paragraphs: writer.finished(), newest })
    }
}

impl English {
    pub fn sentences(&self) -> impl Iterator<Item = &Sentence> {
        self.paragraphs.iter().flat_map(|paragraph| &paragraph.sentences)
    }

    /// What stands before the theorem, and what before the proof.
    pub fn headings(&self) -> [&'static str; 2] {
        match self.is_complete {
            true => ["Theorem.", "Proof."],
            false if self.sentences().any(|it| it.role == Role::Wrong) => ["Claim.", "Proof (faulty)."],
            false => ["Claim.", "Proof (unfinished)."],
        }
    }

    /// A sentence that says that an open goal is known already.
    pub fn claim_of(&self, goal: RowId) -> Option<Phrase> {
        let gap = self.sentences().find(|it| it.role == Role::Gap && it.rows.first() == Some(&goal))?;
        Some(phrase!("We know already that {it}.", it = gap.aim.clone()?))
    }

    /// What it says that an earlier stage of the same proof did not, in a sentence or a few. `None` if that is nothing.
    pub fn news_since(&self, earlier: &English) -> Option<Phrase> {
        const MOST: usize = 4;
        let key = |it: &Sentence| (it.role, it.rows.first().copied());
        let known: FxHashSet<_> = earlier.sentences().map(key).collect();
        // An older sentence may be worded otherwise or told elsewhere, now that another stands before it.
        let is_new = |it: &&Sentence| {
            let was_open = |&row: &RowId| known.contains(&(Role::Gap, Some(row)));
            let goes_further = (it.role == Role::Aim || it.role == Role::Step && it.rows.iter().any(was_open))
                && earlier.sentences().all(|old| old.phrase != it.phrase);
            (goes_further || !known.contains(&key(it)))
                && it.rows.iter().any(|row| *row > earlier.newest || was_open(row))
        };
        let in_cases =
            self.paragraphs.iter().filter(|it| it.kind == ParagraphKind::Case).flat_map(|it| it.sentences.first());
        let new: Vec<&Sentence> = self.sentences().filter(is_new).collect();
        let has = |role| new.iter().any(|it| it.role == role);
        // What opens an argument says enough of it.
        let told: Vec<&Sentence> = match () {
            _ if has(Role::Direction) => new.iter().copied().take(1).collect(),
            _ if has(Role::Label) => {
                new.iter().copied().filter(|it| it.role == Role::Aim).take(1).chain(in_cases.filter(is_new)).collect()
            }
            _ if has(Role::Opening) => new.iter().copied().filter(|it| it.role == Role::Opening).collect(),
            _ => new.iter().copied().filter(|it| it.role != Role::Closing || !has(Role::Gap)).collect(),
        };
        told.into_iter().filter_map(Sentence::as_news).take(MOST).reduce(|all, next| phrase!("{all} {next}", all, next))
    }
}

impl Sentence {
    fn as_news(&self) -> Option<Phrase> {
        Some(match (self.role, &self.link, self.aim.clone()) {
            (Role::Gap, Some(_), _) => return None,
            (Role::Gap, _, Some(it)) => phrase!("We show that {it}.", it),
            (Role::Gap, ..) => phrase!("We look for a contradiction."),
            (_, Some(Link { from, right, .. }), _) => {
                phrase!(
                    "We have {from} {right} {reason}",
                    from = from.clone(),
                    right = right.clone(),
                    reason = self.phrase.clone()
                )
            }
            _ => self.phrase.clone(),
        })
    }
}

/// The parts of a run of ∧, or else the formula itself.
pub fn conjuncts(formula: &Formula) -> Vec<&Formula> {
    clauses::run_of(formula, Connective::And)
}
