//! What a branch knows, and going back to what it knew before.

use super::Search;
use crate::first_order::proof::Proof;
use crate::first_order::store::{Expr, Head};

/// Larger terms are not tried as instances.
const LARGEST_INSTANCE: u32 = 300;

/// A formula that holds, or whose negation does.
#[derive(Clone)]
pub struct Fact {
    pub formula: Expr,
    pub holds: bool,
    /// Of the formula, or of its negation.
    pub proof: Proof,
    /// How many rounds of instantiation lie behind it.
    pub level: u32,
}

/// What the branch knows of one expression.
#[derive(Clone, Copy, Default)]
pub struct Note {
    /// The facts that deny and that affirm it.
    pub facts: [Option<u32>; 2],
    /// The identity that rewrites it.
    pub rewritten_by: Option<u32>,
    /// Its normal form, and the version of the identities that this was worked out under.
    pub normal: Option<(Expr, u32)>,
    /// Whether its terms have been collected.
    seen: bool,
}

/// Lists that only grow along a branch. Most hold positions in `facts`.
#[derive(Default)]
pub struct Branch {
    pub facts: Vec<Fact>,
    notes: Vec<Note>,
    /// Atoms and their negations.
    pub literals: Vec<usize>,
    /// Facts that leave alternatives open, each with whether it has no more to give.
    pub alternatives: Vec<(usize, bool)>,
    /// Positions in `alternatives`.
    settled: Vec<usize>,
    /// ∀ and ¬∃.
    pub universals: Vec<usize>,
    /// ∃, and classically ¬∀.
    pub existentials: Vec<usize>,
    /// Each with its level. Only those that may serve as instances.
    pub terms: Vec<(Expr, u32)>,
    seen: Vec<Expr>,
    /// The terms that an identity rewrites.
    pub rewritten: Vec<Expr>,
    /// Changes whenever `rewritten` does.
    pub version: u32,
    pub progress: Progress,
}

/// How far each list has been worked through.
#[derive(Clone, Copy, Default)]
pub struct Progress {
    pub facts: usize,
    pub existentials: usize,
    /// Each of these universals has been instantiated by each of these terms.
    pub universals: usize,
    pub terms: usize,
}

#[derive(Clone, Copy)]
pub struct Mark([usize; 9], Progress);

impl Branch {
    pub fn note(&self, expr: Expr) -> Note {
        self.notes.get(expr.index()).copied().unwrap_or_default()
    }

    pub fn note_mut(&mut self, expr: Expr) -> &mut Note {
        if self.notes.len() <= expr.index() {
            self.notes.resize(expr.index() + 1, Note::default());
        }
        &mut self.notes[expr.index()]
    }

    /// The proof of the formula, or of its negation, if that is a fact.
    pub fn known(&self, formula: Expr, holds: bool) -> Option<&Proof> {
        Some(&self.facts[self.note(formula).facts[usize::from(holds)]? as usize].proof)
    }

    pub fn settle(&mut self, alternative: usize) {
        self.alternatives[alternative].1 = true;
        self.settled.push(alternative);
    }

    /// The facts that still leave alternatives open, each after its position among those.
    pub fn unsettled(&self) -> impl Iterator<Item = (usize, &Fact)> {
        let open = self.alternatives.iter().enumerate().filter(|(_, (_, settled))| !settled);
        open.map(|(at, (fact, _))| (at, &self.facts[*fact]))
    }

    pub fn mark(&self) -> Mark {
        let lengths = [
            self.facts.len(),
            self.literals.len(),
            self.alternatives.len(),
            self.settled.len(),
            self.universals.len(),
            self.existentials.len(),
            self.terms.len(),
            self.seen.len(),
            self.rewritten.len(),
        ];
        Mark(lengths, self.progress)
    }

    pub fn undo(&mut self, Mark(lengths, progress): Mark) {
        let [facts, literals, alternatives, settled, universals, existentials, terms, seen, rewritten] = lengths;
        for fact in self.facts.drain(facts..) {
            self.notes[fact.formula.index()].facts[usize::from(fact.holds)] = None;
        }
        self.settled.drain(settled..).for_each(|at| self.alternatives[at].1 = false);
        self.seen.drain(seen..).for_each(|expr| self.notes[expr.index()].seen = false);
        self.version += u32::from(self.rewritten.len() > rewritten);
        self.rewritten.drain(rewritten..).for_each(|term| self.notes[term.index()].rewritten_by = None);
        self.literals.truncate(literals);
        self.alternatives.truncate(alternatives);
        self.universals.truncate(universals);
        self.existentials.truncate(existentials);
        self.terms.truncate(terms);
        self.progress = progress;
    }
}

impl Search<'_> {
    /// Makes a fact of a proof's conclusion. Its consequences are drawn later.
    pub(super) fn learn(&mut self, proof: Proof, level: u32) {
        self.store.worked(12);
        let (formula, holds) = match self.store.parts(proof.conclusion) {
            (Head::Not, denied, _) => (denied, false),
            _ => (proof.conclusion, true),
        };
        let position = self.branch.facts.len() as u32;
        let known = &mut self.branch.note_mut(formula).facts[usize::from(holds)];
        if known.is_none() {
            *known = Some(position);
            self.branch.facts.push(Fact { formula, holds, proof, level });
        }
    }

    /// Takes the terms in an expression as instances, unless their level is too high.
    pub(super) fn collect_terms(&mut self, expr: Expr, level: u32) {
        if expr == Expr::NOTHING || self.branch.note(expr).seen {
            return;
        }
        self.store.worked(2);
        let (head, left, right) = self.store.parts(expr);
        if head != Head::Holds {
            self.collect_terms(left, level);
        }
        self.collect_terms(right, level);
        let is_term = self.store.is_closed_term(expr) && self.store.size(expr) <= LARGEST_INSTANCE;
        if level >= self.limits.levels {
            self.cut_short.levels |= is_term;
            return;
        }
        self.branch.note_mut(expr).seen = true;
        self.branch.seen.push(expr);
        if is_term {
            self.branch.terms.push((expr, level));
        }
    }
}
