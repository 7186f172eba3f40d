//! What an exercise asks and what a proof claims, in a form that is equal where the one answers the other.

use std::hash::{BuildHasher, Hash, Hasher};

use ndp_document::system::cited_axioms;
use ndp_kernel::{Proof, Row};
use ndp_logic::{Formula, Sequent, Statement};
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::set::Exercise;

/// The order of the premises does not matter, nor do the names of bound variables.
#[derive(PartialEq, Eq)]
pub struct Claim {
    premises: FxHashSet<Statement>,
    conclusion: Statement,
}

impl Claim {
    pub fn asked_by(exercise: &Exercise) -> Option<Self> {
        let sequent = exercise.kind().takes_proof().then(|| exercise.start())?.history.proof().sequent()?;
        let axioms = exercise.system().axioms.iter().map(|(_, formula)| formula);
        Some(Self::at_any_world(&sequent, axioms).unwrap_or_else(|| sequent.into()))
    }

    /// The proof's sequent as it stands, and also at any world if the proof relies on nothing about its own.
    pub fn made_by(proof: &Proof) -> Vec<Self> {
        let Some(sequent) = proof.sequent() else { return Vec::new() };
        // A lemma may rely on any axiom, without citing it.
        let has_lemmas = proof.rows.iter().any(|row| ndp_systems::book::rows::rule(row).is_some());
        let hidden = proof.rows.iter().map(AsRef::as_ref).filter(|row: &&Row| has_lemmas && row.axiom_name().is_some());
        let general = Self::at_any_world(&sequent, cited_axioms(proof).chain(hidden).filter_map(Row::formula));
        general.into_iter().chain([sequent.into()]).collect()
    }

    /// Whether a proof of `other` would do, in a layout that does not show the premises that it leaves unused.
    pub fn follows_from(&self, other: &Self) -> bool {
        self.conclusion == other.conclusion && other.premises.is_subset(&self.premises)
    }

    /// The sequent without the label of its conclusion, if no formula or axiom mentions that world.
    fn at_any_world<'a>(sequent: &Sequent, axioms: impl Iterator<Item = &'a Formula>) -> Option<Self> {
        sequent.at_any_world(axioms).filter(|_| sequent.statements().all(|each| each.label.is_some())).map(Self::from)
    }
}

impl From<Sequent> for Claim {
    fn from(sequent: Sequent) -> Self {
        Self { premises: sequent.premises.into_iter().collect(), conclusion: sequent.conclusion }
    }
}

impl Hash for Claim {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // A sum is the same in any order.
        let premises = self.premises.iter().map(|each| FxBuildHasher.hash_one(each)).fold(0, u64::wrapping_add);
        (premises, &self.conclusion).hash(state);
    }
}
