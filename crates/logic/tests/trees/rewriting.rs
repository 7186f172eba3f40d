//! Replacing equals by equals.

use ndp_logic::{Name, Statement};

use crate::{distinct_formulas, formula, term};

fn statement(text: &str) -> Statement {
    match text.split_once(": ") {
        Some((label, rest)) => Statement { label: Some(Name::new(label)), formula: formula(rest) },
        None => formula(text).into(),
    }
}

#[test]
fn rewriting_a_name_that_is_absent_changes_nothing() {
    let (formulas, from, to) = (distinct_formulas(), "m", "n");
    for left in &formulas {
        for right in &formulas {
            assert_eq!(left.rewrites_to(right, &term(from), &term(to)), left == right, "{left}, {right}");
            let (before, after) = (Statement::from(left.clone()), Statement::from(right.clone()));
            assert_eq!(before.rewrites_to(&after, &Name::new(from), &Name::new(to)), left == right, "{left}, {right}");
        }
    }
}

#[test]
fn some_occurrences_of_a_term_may_be_rewritten_one_way() {
    let (from, to) = (term("f(a)"), term("b"));
    for (before, after, follows) in [
        ("g(f(a),f(a))", "g(f(a),b)", true),
        ("g(f(a),f(a))", "g(b,b)", true),
        ("f(f(a))", "f(b)", true),
        ("g(f(a),b)", "g(b,f(a))", false),
        ("f(a)", "c", false),
        ("f(c)", "b", false),
        ("g(f(a))", "h(b)", false),
    ] {
        assert_eq!(term(before).rewrites_to(&term(after), &from, &to), follows, "{before}, {after}");
        let within = |term| formula(&format!("∀x□(p→(x={term}))"));
        assert_eq!(within(before).rewrites_to(&within(after), &from, &to), follows, "{before}, {after}");
    }
}

#[test]
fn a_bound_variable_or_a_world_is_no_term_to_rewrite() {
    for (before, after) in [("∀a F(a)", "∀a F(b)"), ("∀b F(a)", "∀b F(b)"), ("#a", "#b"), ("a", "b")] {
        assert!(!formula(before).rewrites_to(&formula(after), &term("a"), &term("b")), "{before}");
    }
}

#[test]
fn some_occurrences_of_a_world_may_be_rewritten_one_way() {
    for (before, after, follows) in [
        ("s: @s(#s∧sees(s))", "t: @t(#s∧sees(t))", true),
        ("#s", "#t", true),
        ("s: #t", "t: #s", false),
        ("s: p", "u: p", false),
        ("u: p", "t: p", false),
        ("s: p", "p", false),
        ("p", "t: p", false),
        ("s: F(s)", "s: F(t)", false),
        ("s: [s]p", "s: [t]p", false),
        ("↓t#s", "↓t#t", false),
    ] {
        let rewrites = statement(before).rewrites_to(&statement(after), &Name::new("s"), &Name::new("t"));
        assert_eq!(rewrites, follows, "{before}, {after}");
    }
}

#[test]
fn occurrences_are_offered_from_left_to_right() {
    let choices = || [Some("b"), None, Some("c")].into_iter();
    let mut terms = choices();
    let replaced = formula("(R(a,d,f(a))∧∀a R(a,a(d)))").replace(&term("a"), || terms.next()?.map(term));
    assert_eq!((replaced, terms.len()), (formula("(R(b,d,f(a))∧∀a R(a,a(d)))"), 1));
    let mut terms = choices();
    assert_eq!(term("f(a,a,d,a)").replace(&term("a"), || terms.next()?.map(term)), term("f(b,a,d,c)"));
    let mut worlds = choices();
    let replaced = statement("a: @a(#d∧#a)").replace_world(&Name::new("a"), || worlds.next()?.map(Name::new));
    assert_eq!(replaced, statement("b: @a(#d∧#c)"));
}
