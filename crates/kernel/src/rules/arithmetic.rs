//! The axioms of Q, and induction.

use std::sync::LazyLock;

use ndp_logic::{Connective, Formula, Instance, Name, Quantifier, Shape, Sort, Term};

use super::quantifiers;
use crate::step::{Checked, Step, require};
use crate::{Row, Rule, phrase};

static Q: LazyLock<[(&str, Formula); 7]> = LazyLock::new(|| {
    let (x, y, zero) = (|| Term::name("x"), || Term::name("y"), Term::zero);
    let (s, plus, times) = (Term::successor, Term::plus, Term::times);
    let equal = |left, right| Formula::from(Shape::Equal(left, right));
    let implies = |left, right| Formula::binary(Connective::Implies, left, right);
    let all = |variable, body| Formula::quantified(Quantifier::All, &Name::new(variable), Sort::Object, &body);
    let some = |variable, body| Formula::quantified(Quantifier::Some, &Name::new(variable), Sort::Object, &body);
    [
        ("Q1", all("x", equal(s(x()), zero()).negated())),
        ("Q2", all("x", all("y", implies(equal(s(x()), s(y())), equal(x(), y()))))),
        ("Q3", all("x", equal(plus(x(), zero()), x()))),
        ("Q4", all("x", all("y", equal(plus(x(), s(y())), s(plus(x(), y())))))),
        ("Q5", all("x", equal(times(x(), zero()), zero()))),
        ("Q6", all("x", all("y", equal(times(x(), s(y())), plus(x(), times(x(), y())))))),
        ("Q7", all("x", implies(equal(x(), zero()).negated(), some("y", equal(x(), s(y())))))),
    ]
});

/// The axioms of Robinson's arithmetic, with their names.
pub fn q_axioms() -> &'static [(&'static str, Formula)] {
    &*Q
}

/// The axiom of Q that has this name, in either letter case.
#[doc(hidden)]
pub fn q_axiom(name: &str) -> Option<&'static Formula> {
    Q.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, formula)| formula)
}

pub fn permission_to_cite(axiom: &str) -> Rule {
    if q_axiom(axiom).is_some() { Rule::QAxioms } else { Rule::OwnAxioms }
}

/// An axiom under one of Q's names must be the real one.
pub fn axiom(name: &str, row: &Row) -> Checked {
    match q_axiom(name) {
        Some(real) => {
            require(row.formula() == Some(real), || phrase!("The axiom called {name} is {real}.", name, real))
        }
        None => Ok(()),
    }
}

pub fn induction(step: &mut Step<'_>) -> Checked {
    let body = step.introduces("a universal formula", |formula| formula.as_quantified(Quantifier::All))?;
    let at = |term| {
        body.instantiate(&Instance::Term(term)).ok_or_else(|| phrase!("Induction is on numbers, not on predicates."))
    };
    let ([base], [subproof]) = step.cites()?;
    base.says(step.label(), &at(Term::zero())?)?;
    let parameter = quantifiers::parameter(step, subproof.assumption.id, step.formula()?)?;
    let number = Term::Name(parameter.clone());
    subproof.assumption.says(step.label(), &at(number.clone())?)?;
    subproof.last.says(step.label(), &at(Term::successor(number))?)?;
    step.fresh(parameter, None)
}
