//! The operations on formulas that the kernel's verdict rests on. Cases are in the stored grammar, which spells out
//! every sort.

mod binding;
mod parts;
mod rewriting;

use ndp_logic::{Formula, Instance, Term, stored};

fn formula(text: &str) -> Formula {
    stored::read_formula(text).unwrap_or_else(|error| panic!("{text}: {}", error.message))
}

fn term(text: &str) -> Term {
    stored::read_term(text).unwrap()
}

fn instance(text: &str) -> Instance {
    stored::read_instance(text).unwrap()
}

/// No two are equal, and each has a neighbour that differs from it in one respect.
fn distinct_formulas() -> Vec<Formula> {
    let texts = "⊥;p;q;p(a);p(b);p(a,a);p(f(a));p(g(a));p(f(a,a));p(f(b,a));(a=b);(a=a);(b=b);¬p;¬q;(p∧q);(p∨q);(p∧p);(q∧q);\
        ∀x p;∃x p;∀x q;∀r/0 p;∀r/1 p;∀p/0 p;∀x∀y p(x);∀x∀y p(y);□p;◇p;□q;[r]p;[k]p;\
        sees(s);sees(t);sees(r,s);#s;#t;@s p;@t p;@s q;↓s#s;↓s#t";
    texts.split(';').map(formula).collect()
}
