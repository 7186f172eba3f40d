//! Proofs of rules, which the coach finds and the kernel checks afresh in each instance.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use ndp_coach::{Budget, Outcome, finish};
use ndp_kernel::{Phrase, Proof, RuleSet, System};
use ndp_logic::{Connective, Formula, Name, Sequent, Statement, sees};
use ndp_systems::book::{Form, Method, Premise};
use rustc_hash::FxHashMap;

use crate::spelling::Spelling;

/// About a second's work. Counting steps gives the same verdict on any machine.
pub const STEPS: u64 = 2_000_000;

/// No more proofs than this are remembered.
const MOST_KEPT: usize = 2_000;

pub struct Lemma {
    pub proof: Arc<Proof>,
    /// In the order in which a step gives them.
    pub premises: Vec<Statement>,
    /// In a modal one: the world of its conclusion, and then that of its premises if they hold at another.
    pub worlds: Vec<Name>,
}

#[derive(Clone)]
pub enum Unproved {
    /// With what is so in a countermodel.
    Refuted(Phrase),
    Undecided,
}

pub type Found = Result<Rc<Lemma>, Unproved>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Claim {
    pub premises: Vec<Formula>,
    pub conclusion: Formula,
    /// Whether the premises hold at a world that sees that of the conclusion. The last premise then says so.
    pub across: bool,
    pub rules: RuleSet,
}

impl Lemma {
    /// The form's own proof, or else the coach's.
    pub fn of(form: &Form, rules: RuleSet) -> Found {
        let Some(proof) = &form.proof else { return Claim::of(form, rules).prove() };
        let label = proof.rows.last().and_then(|row| row.label.clone());
        let premises = form.premises.iter().map(|it| Statement { label: label.clone(), formula: it.line.formula() });
        Ok(Rc::new(Self { proof: proof.clone(), premises: premises.collect(), worlds: Vec::from_iter(label.clone()) }))
    }
}

impl Claim {
    pub fn new(premises: Vec<Formula>, conclusion: Formula, rules: RuleSet) -> Self {
        Self { premises, conclusion, across: false, rules }
    }

    /// A line as it is, and a subproof as a conditional.
    pub fn stated(Premise { opening, line }: &Premise) -> Formula {
        let assumption = opening.as_ref().and_then(|opening| opening.assumption.as_ref());
        assumption.iter().fold(line.formula(), |line, it| Formula::binary(Connective::Implies, it.formula(), line))
    }

    /// A replacement becomes a biconditional.
    pub fn of(form: &Form, rules: RuleSet) -> Self {
        let (mut premises, mut conclusion): (Vec<_>, _) =
            (form.premises.iter().map(Self::stated).collect(), form.conclusion.formula());
        if form.method == Method::Replacement {
            conclusion = Formula::binary(Connective::Iff, premises.remove(0), conclusion);
        }
        Self { premises, conclusion, across: form.across, rules }
    }

    /// As [`Claim::search`], for a claim that is likely to come again.
    pub fn prove(self) -> Found {
        thread_local! {
            static KEPT: RefCell<FxHashMap<Claim, Found>> = RefCell::default();
        }
        KEPT.with_borrow_mut(|kept| {
            if kept.len() > MOST_KEPT {
                kept.clear();
            }
            kept.entry(self).or_insert_with_key(|claim| claim.search(&Budget::of_steps(STEPS))).clone()
        })
    }

    pub fn search(&self, budget: &Budget<'_>) -> Found {
        let formulas = || self.premises.iter().chain([&self.conclusion]);
        let mut spelling = Spelling::of(formulas());
        let is_modal = self.across || formulas().any(|formula| formula.language().modal);
        let world = |letters| Name::first_unused(letters, |name| spelling.taken.contains(name));
        let worlds: Vec<Name> =
            ["t", "s"].into_iter().take(usize::from(is_modal) + usize::from(self.across)).map(world).collect();
        let at =
            |world: Option<&Name>, formula: &Formula| Statement { label: world.cloned(), formula: formula.clone() };
        let access = worlds.get(1).map(|outer| sees(&Some(outer.clone()), &None, &worlds[0]));
        let premises: Vec<_> = self.premises.iter().map(|it| at(worlds.last(), it)).chain(access).collect();
        let mut plain = |statement: &Statement| statement.with(&spelling.for_coach(&statement.formula));
        let sequent = Sequent {
            premises: premises.iter().map(&mut plain).collect(),
            conclusion: plain(&at(worlds.first(), &self.conclusion)),
        };
        // Boxes, axioms and nominals would not survive having other formulas put for the letters.
        let rules = if is_modal { System::S5 } else { System::Nk }.rules();
        let start = ndp_planner::start(&sequent, rules.without(rules.without(self.rules)), &[]);
        match start.map_or(Outcome::Unknown, |history| finish(&history, budget)) {
            Outcome::Proved(found) => {
                Ok(Rc::new(Lemma { proof: Arc::new(spelling.undone(found.history.proof())), premises, worlds }))
            }
            Outcome::Refuted(model) => Err(Unproved::Refuted(spelling.explained(model))),
            Outcome::Unknown => Err(Unproved::Undecided),
        }
    }
}
