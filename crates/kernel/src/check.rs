//! The walk down the page.

use std::cell::Cell;

use ndp_logic::Name;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::step::{Checked, Step, require};
use crate::{BoxKind, Content, Phrase, Proof, Reason, Row, RowId, RuleSet, Scopes, phrase, rules};

/// Shared out among the rows, as the longest formula that each one's message may quote. Otherwise many short wrong rows
/// that cite one long line would fill the memory.
const QUOTED_SYMBOLS: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Every row is justified, and rightly.
    Complete,
    /// Nothing is wrong, but a goal is left.
    Open,
    /// Some row is wrong.
    Flawed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flaw {
    pub row: RowId,
    pub message: Phrase,
    /// How many of its rule's demands the row meets. It tells which order of citations was meant, and decides no verdict.
    #[doc(hidden)]
    pub demands_met: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    pub status: Status,
    /// At most one for a row, top to bottom.
    pub flaws: Vec<Flaw>,
    /// How many rows are not justified yet.
    pub goals: usize,
    /// All that the rows rely on.
    pub used: RuleSet,
}

/// Checks every row, allowing only the `permitted` rules.
pub fn check(proof: &Proof, permitted: RuleSet) -> Verdict {
    let scopes = Scopes::of(proof);
    let mut checker = Checker {
        proof,
        scopes: &scopes,
        assumed: FxHashMap::default(),
        numbers: FxHashSet::default(),
        axioms: FxHashSet::default(),
        past_premises: false,
        demands_met: Cell::new(0),
    };
    let mut used = RuleSet::NONE;
    let mut flaws = Vec::new();
    for (at, row) in proof.rows.iter().enumerate() {
        let mut needed = RuleSet::NONE;
        let checked = checker.placement(at, row).and_then(|()| checker.justification(at, row, &mut needed));
        let checked = checked.and_then(|()| match needed.without(permitted).iter().next() {
            Some(rule) => Err(phrase!("This line relies on {rule}, which this system does not have.", rule)),
            None => Ok(()),
        });
        let message = checked.err().map(|message| message.abridged(QUOTED_SYMBOLS / proof.rows.len()));
        let demands_met = checker.demands_met.take();
        flaws.extend(message.map(|message| Flaw { row: row.id, message, demands_met }));
        used |= needed;
        checker.note(at, row);
    }
    let goals = proof.rows.iter().filter(|row| row.is_goal()).count();
    let status = match goals {
        _ if !flaws.is_empty() || proof.rows.is_empty() => Status::Flawed,
        0 => Status::Complete,
        _ => Status::Open,
    };
    Verdict { status, flaws, goals, used }
}

pub(crate) struct Checker<'a> {
    pub proof: &'a Proof,
    pub scopes: &'a Scopes,
    /// For each name, the outermost axiom, premise or assumption that has it and was open when last looked at.
    assumed: FxHashMap<Name, usize>,
    numbers: FxHashSet<u32>,
    axioms: FxHashSet<&'a str>,
    past_premises: bool,
    /// By the row that is being checked.
    pub demands_met: Cell<usize>,
}

impl<'a> Checker<'a> {
    /// An axiom, premise or assumption, open at row `at`, in which the name occurs.
    pub fn assumption_with(&self, name: &Name, at: usize) -> Option<usize> {
        self.assumed.get(name).copied().filter(|&row| self.scopes.is_open_at(self.scopes.home(row), at))
    }

    fn note(&mut self, at: usize, row: &Row) {
        let heads_proof = matches!(row.reason, Reason::Axiom(_) | Reason::Premise);
        self.past_premises |= !heads_proof;
        if (heads_proof || matches!(row.reason, Reason::Assumption | Reason::SecondAssumption))
            && let Some(statement) = row.statement()
        {
            statement.for_each_name(|name, _| {
                // One that is open now closes no sooner than this row does.
                if self.assumption_with(name, at).is_none() {
                    self.assumed.insert(name.clone(), at);
                }
            });
        }
    }

    /// Whether a row of this sort may stand here.
    fn placement(&mut self, at: usize, row: &'a Row) -> Checked {
        let scopes = self.scopes;
        require(scopes.position(row.id) == Some(at), || phrase!("This row is in the proof twice."))?;
        if let Some(number) = row.number {
            require(self.numbers.insert(number), || phrase!("Another line has the number {number} too.", number))?;
        }
        require(scopes.depth_is_right(at), || {
            if row.opens_scope() {
                phrase!("An assumption opens one new subproof: it stands just one level inside the line before it.")
            } else {
                phrase!("This line stands inside a subproof that no assumption has opened.")
            }
        })?;
        if at + 1 == self.proof.rows.len() {
            require(row.depth == 0, || phrase!("The conclusion must stand outside every subproof."))?;
            require(row.axiom_name().is_none(), || {
                phrase!("A proof must end with its conclusion, not with an axiom.")
            })?;
        }
        let inside_box = scopes.outside(at).is_some_and(|first| scopes.box_kind(first).is_some());
        require(!inside_box || matches!(row.reason, Reason::Goal | Reason::Inference(_) | Reason::Unknown(_)), || {
            phrase!("A box holds only a chain of rewritten rows.")
        })?;
        match (&row.content, scopes.box_kind(at) == Some(BoxKind::Identity)) {
            (Content::Unreadable(_), _) => Err(phrase!("This is not a formula.")),
            (Content::Term(_), false) => Err(phrase!("A term can stand alone only in an identity box.")),
            (Content::Formula(_), true) => Err(phrase!("Each row of an identity box is a term.")),
            _ => Ok(()),
        }
    }

    fn justification(&mut self, at: usize, row: &'a Row, needed: &mut RuleSet) -> Checked {
        // Only an assumption opens a subproof, so what comes before any other row is outside them all.
        let heads_proof = !self.past_premises;
        match &row.reason {
            Reason::Goal | Reason::Assumption => Ok(()),
            Reason::Premise => require(heads_proof, || phrase!("Premises come first, outside every subproof.")),
            Reason::Axiom(name) => {
                require(heads_proof, || phrase!("Axioms come first, outside every subproof."))?;
                require(self.axioms.insert(name), || phrase!("Another axiom is called {name} too.", name))?;
                require(row.label.is_none(), || phrase!("An axiom holds at every world, so it has no label."))?;
                rules::axiom(name, row)
            }
            Reason::SecondAssumption => {
                let follows_first = self.scopes.home(at).is_some_and(|first| first + 1 == at);
                require(follows_first, || phrase!("A second assumption must come straight after the first."))
            }
            Reason::BoxTop(kind) => rules::box_top(*kind, row, needed),
            Reason::Unknown(text) => Err(phrase!("“{text}” is not a rule with its citations.", text)),
            Reason::Inference(inference) => {
                *needed |= inference.rule;
                rules::inference(&mut Step { checker: self, at, row, inference, needed })
            }
        }
    }
}
