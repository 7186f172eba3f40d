//! A step that is the book's, with all that is needed to unfold it.

use std::rc::Rc;

use ndp_kernel::Rule;
use ndp_logic::{Name, Term};
use ndp_systems::book::{Expression, Form, Values};

use crate::lemma::Lemma;

pub struct Step {
    /// In the order of its rule's premises.
    pub cited: Vec<Cited>,
    pub way: Way,
    /// Whether it cites lines outside its strict subproof.
    pub across: bool,
}

/// By places on the page.
#[derive(Clone, Copy, Debug)]
pub enum Cited {
    Line(usize),
    /// In a layout with dependencies: an assumption that is discharged, and the line that is taken to follow from it.
    Subproof(usize, usize),
    /// A subproof that is cited for a negation and what that denies, not for its last line.
    Contradiction {
        first: usize,
        pair: [usize; 2],
    },
}

pub enum Way {
    /// With the term of a quantifier rule, unless any will do.
    Primitive(Rule, Option<Term>),
    Lemma(Rc<Lemma>, Values),
    /// The path leads down to the part of `from` that is replaced.
    Replacement {
        form: Form,
        from: Expression,
        path: Vec<usize>,
    },
    /// With the name of the witness, unless it does not occur.
    Instantiation(Option<Name>),
}

impl Step {
    /// The name that it generalises on, or gives to a witness within a subproof.
    pub fn parameter(&self) -> Option<&Name> {
        match &self.way {
            Way::Primitive(Rule::AllIntro | Rule::SomeElim, Some(Term::Name(name))) => Some(name),
            _ => None,
        }
    }
}
