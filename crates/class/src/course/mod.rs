//! The built-in course: graded exercise sets, and a captioned demonstration of each rule and of strategy.

mod script;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

pub use script::Demonstration;

use crate::set::Set;

/// A set of the course. Its sections are its grades: "Warm-up", "Practice" and "Challenge".
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unit {
    /// Never changes, so that progress can be kept under it.
    pub id: &'static str,
    /// What it practises, in a sentence.
    pub summary: &'static str,
    pub set: Set,
}

macro_rules! units {
    ($($id:literal: $summary:literal,)*) => {
        &[$(($id, $summary, include_str!(concat!("sets/", $id, ".ndx")))),*]
    };
}

const UNITS: &[(&str, &str, &str)] = units! {
    "and-if": "Split the goal, use a resource: the rules for ∧ and →.",
    "or-iff": "Argue by cases with ∨, and in both directions with ↔.",
    "negation": "Find a contradiction, with ¬I, ¬E and ⊥E.",
    "classical": "What takes ¬¬E, and when to reach for it.",
    "quantifiers": "Fresh names first, then the terms that you choose.",
    "identity": "Put equals for equals, and count with =.",
    "arithmetic": "Calculate from the axioms of Q, then prove laws by induction.",
    "modal": "Necessity and possibility, from K to S5.",
    "hybrid": "Name worlds, with nominals, @ and ↓.",
    "second-order": "Quantify over sentences and properties.",
};

/// In the order in which they are best done.
pub fn units() -> &'static [Unit] {
    static READ: LazyLock<Vec<Unit>> = LazyLock::new(|| {
        let read = |text: &str| Set::read(text.as_bytes()).expect("the course's sets are tested");
        UNITS.iter().map(|&(id, summary, text)| Unit { id, summary, set: read(text) }).collect()
    });
    &READ
}

/// In the order in which they are best watched. Those of one topic stand together.
#[doc(hidden)]
pub fn demonstrations() -> &'static [Demonstration] {
    static READ: LazyLock<Vec<Demonstration>> = LazyLock::new(|| script::read(include_str!("demonstrations.txt")));
    &READ
}
