//! What a search is asked.

use ndp_kernel::{RowId, Rule, RuleSet, Scopes, q_axiom};
use ndp_logic::{Formula, Name, Statement};
use ndp_planner::{History, names_in};
use rustc_hash::FxHashSet;

/// A goal, and all that may be used to prove it.
#[derive(Clone)]
pub(crate) struct Task {
    /// These hold at every world.
    pub axioms: Vec<Formula>,
    /// The lines in scope, top to bottom. Open goals above count: they are to be proved in their own turn.
    pub given: Vec<Statement>,
    pub goal: Statement,
    pub rules: RuleSet,
    /// Every name in the proof, labels and bound variables included.
    pub taken: FxHashSet<Name>,
}

impl Task {
    /// What is in scope at an open line. `None` for any other row, and for the rows of a box.
    pub fn at(history: &History, goal: RowId) -> Option<Self> {
        let (proof, rules) = (history.proof(), history.palette());
        let scopes = Scopes::of(proof);
        let at = scopes.position(goal).filter(|&at| proof.rows[at].is_goal() && scopes.box_kind(at).is_none())?;
        let (mut axioms, mut given) = (Vec::new(), Vec::new());
        for row in (0..at).filter(|&line| scopes.line_is_usable(line, at)).map(|line| &proof.rows[line]) {
            match row.axiom_name() {
                Some(name) if is_switched_off(name, rules) => {}
                Some(_) => axioms.extend(row.formula().cloned()),
                None => given.extend(row.statement()),
            }
        }
        Some(Self { axioms, given, goal: proof.rows[at].statement()?, rules, taken: names_in(proof) })
    }

    /// The axioms, the given formulas and the goal, without their labels.
    pub fn formulas(&self) -> impl Iterator<Item = &Formula> {
        self.axioms.iter().chain(self.given.iter().chain([&self.goal]).map(|statement| &statement.formula))
    }

    /// Whether its axioms are about signs that a theory declares.
    pub(crate) fn is_in_theory(&self) -> bool {
        self.axioms.iter().any(Formula::has_symbols)
    }

    pub(crate) fn is_modal(&self) -> bool {
        self.formulas().any(|formula| formula.language().modal)
    }

    /// Whether it has quantifiers or identity.
    pub(crate) fn has_objects(&self) -> bool {
        self.formulas().any(Formula::has_objects)
    }

    pub(crate) fn is_propositional(&self) -> bool {
        !self.has_objects() && !self.is_modal()
    }
}

/// Q's axioms stay in a proof that cites them, even once the palette has them off.
pub(crate) fn is_switched_off(axiom: &str, rules: RuleSet) -> bool {
    !rules.contains(Rule::QAxioms) && q_axiom(axiom).is_some()
}
