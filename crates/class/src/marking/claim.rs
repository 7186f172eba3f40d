//! What a proof sets out to prove, in a form that is equal for two proofs of one sequent.

use std::hash::{Hash, Hasher};

use ndp_kernel::Proof;
use ndp_logic::{Sequent, Statement};
use rustc_hash::FxHashSet;

/// The order of the premises does not matter, nor the names of bound variables, nor what the conclusion's world is
/// called if no formula mentions it.
#[derive(PartialEq, Eq)]
pub struct Claim {
    premises: FxHashSet<Statement>,
    conclusion: Statement,
}

impl Claim {
    /// `None` if part of the sequent is no formula.
    pub fn of(proof: &Proof) -> Option<Self> {
        let Sequent { mut premises, mut conclusion } = proof.sequent()?;
        if let Some(world) = conclusion.label.clone() {
            // An axiom about this very world makes a proof at it no proof for the others.
            let axioms = proof.rows.iter().filter(|row| row.axiom_name().is_some()).filter_map(|row| row.formula());
            let stated = premises.iter().chain([&conclusion]).map(|each| &each.formula);
            let is_mentioned = stated.chain(axioms).any(|formula| formula.mentions(&world));
            if !is_mentioned && premises.iter().all(|each| each.label.is_some()) {
                for statement in premises.iter_mut().chain([&mut conclusion]) {
                    statement.label.take_if(|label| *label == world);
                }
            }
        }
        Some(Self { premises: premises.into_iter().collect(), conclusion })
    }
}

impl Hash for Claim {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.premises.len(), &self.conclusion).hash(state);
    }
}
