//! What is known at one place in a proof.

use std::rc::Rc;

use ndp_kernel::Rule;
use ndp_logic::Name;
use rustc_hash::FxHashMap;

use super::terms::TermId;
use crate::equations::{Equations, NormalForm};
use crate::forest::{Id, Tree};

#[derive(Clone, Default)]
pub struct Context {
    pub facts: FxHashMap<Id, Tree>,
    /// What has been assumed or chosen on the way here. It tells one context from another.
    pub path: Vec<Id>,
    /// What a universal fact may be applied to.
    pub terms: Vec<TermId>,
    pub atoms: Vec<Id>,
    pub generalities: Vec<Generality>,
    pub conditionals: Vec<Conditional>,
    pub cases: Vec<Cases>,
    pub identities: Vec<Id>,
    /// For so many of the `identities`.
    pub equations: Option<(usize, Rc<Equations>)>,
    /// So many of the `atoms`, by their predicates and the normal forms of their terms.
    pub normal_atoms: (usize, FxHashMap<(Name, Vec<NormalForm>), Id>),
    /// The conditions that are being proved, each with the length that the `path` had.
    pub attempts: Vec<(Id, usize)>,
    /// A goal for which built terms are being tried. To start on it again under each would take too long.
    pub built_for: Option<Id>,
}

/// A fact that says something of each term.
#[derive(Clone, Copy)]
pub struct Generality {
    pub tree: Tree,
    pub kind: General,
    /// How much of the context it has been applied to.
    pub done: usize,
}

#[derive(Clone, Copy)]
pub enum General {
    Universal,
    /// Like transitivity, it has too many instances to make them all. It is matched with the atoms instead.
    Chaining,
    /// An identity of sets, with the statement that they have the same members.
    SameMembers(Id),
}

/// The rule takes the `major` premise and what it `needs` to what it `gives`.
#[derive(Clone, Copy)]
pub struct Conditional {
    pub rule: Rule,
    pub major: Tree,
    pub needs: Id,
    pub gives: Id,
}

/// An “or” or a “some”.
#[derive(Clone, Copy)]
pub struct Cases {
    pub tree: Tree,
    /// Whether it is just one of a universal fact's many instances, so that to use it is a choice.
    pub is_choice: bool,
}

impl Context {
    pub fn add_term(&mut self, term: TermId) {
        if !self.terms.contains(&term) {
            self.terms.push(term);
        }
    }

    pub fn knows(&self, id: Id) -> bool {
        self.facts.contains_key(&id)
    }

    pub fn equations(&self) -> Option<&Equations> {
        self.equations.as_ref().map(|(_, equations)| &**equations)
    }

    pub fn key(&self) -> Vec<Id> {
        let mut key = self.path.clone();
        key.sort_unstable();
        key.push(self.terms.len());
        key
    }
}
