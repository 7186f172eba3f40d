//! Taking formulas and terms apart, and measuring them.

use ndp_logic::{Connective, Formula, Language, Modality, Name, Quantifier, Shape, Term, limits};

use crate::{formula, term};

#[test]
fn a_formula_comes_apart_only_by_its_main_operator() {
    let (p, q, a, b, r, s) = (formula("p"), formula("q"), term("a"), term("b"), Some(Name::new("r")), Name::new("s"));
    for text in
        ["⊥", "¬p", "(p∧q)", "(p∨q)", "∀x p", "∃x p", "[r]p", "<r>p", "(a=b)", "sees(r,s)", "#s", "@s p", "↓s p"]
    {
        let whole = formula(text);
        assert_eq!(whole.is_falsum(), text == "⊥");
        assert_eq!(whole.as_negation(), (text == "¬p").then_some(&p));
        assert_eq!(whole.as_binary(Connective::And), (text == "(p∧q)").then_some((&p, &q)));
        assert_eq!(whole.as_modal(Modality::Necessary), (text == "[r]p").then_some((&r, &p)));
        assert_eq!(whole.as_identity(), (text == "(a=b)").then_some((&a, &b)));
        assert_eq!(whole.as_sees(), (text == "sees(r,s)").then_some((&r, &s)));
        assert_eq!(whole.as_nominal(), (text == "#s").then_some(&s));
        assert_eq!(whole.as_at(), (text == "@s p").then_some((&s, &p)));
        assert_eq!(whole.as_quantified(Quantifier::All).is_some(), text == "∀x p");
        assert_eq!(whole.as_down().is_some(), text == "↓s p");
    }
}

#[test]
fn only_the_unbroken_run_of_universals_leads() {
    for (text, count) in [("¬∀x p", 0), ("∀x∃y∀z p", 1), ("∀x∀P/1∀y p", 3)] {
        assert_eq!(formula(text).leading_universals(), count, "{text}");
    }
}

#[test]
fn every_free_name_is_met_with_its_role() {
    let whole = formula("∀x↓w[r](F(f(a,x),succ(b))→(@s sees(k,t)∧((#u∨#w)∨∃q/0(p∧q))))");
    let mut met = Vec::new();
    whole.for_each_name(|name, role| met.push(format!("{name} {role:?}")));
    let wanted = "r Relation, F Predicate(2), f Function(2), a Object, b Object, s World, k Relation, t World, u World, \
        p Predicate(0)";
    assert_eq!(met.join(", "), wanted);
    for letter in "rFfabsktupxwqz".chars() {
        assert_eq!(whole.mentions(&Name::new(&letter.to_string())), !"xwqz".contains(letter), "{letter}");
    }

    let mut spelt = String::new();
    whole.for_each_variable(&mut |name| spelt += name.as_str());
    term("f(a,(b+0))").for_each_name(|name, _| spelt += name.as_str());
    assert_eq!(spelt, "xwqfab");
}

#[test]
fn size_counts_symbols_and_depth_counts_nesting() {
    for (text, size, depth) in [("p", 1, 0), ("R(a,b)", 3, 0), ("(3=f(a,b))", 8, 3), ("∀x(¬F(f(x))∧p)", 7, 4)] {
        assert_eq!((formula(text).size(), formula(text).depth()), (size, depth), "{text}");
    }
}

#[test]
fn a_formula_at_a_limit_is_within_it() {
    let atom = |arguments| Formula::from(Shape::Atom(Name::new("F"), arguments));
    for (excess, within) in [(0, true), (1, false)] {
        assert_eq!(atom(vec![Term::numeral(limits::FORMULA_DEPTH + excess)]).is_within_limits(), within);
        assert_eq!(atom(vec![Term::zero(); limits::FORMULA_SYMBOLS - 1 + excess]).is_within_limits(), within);
    }
}

#[test]
fn a_formula_has_the_smallest_language_that_holds_it() {
    const BASE: Language = Language::FIRST_ORDER;
    for (text, language) in [
        ("∀x(f(x)=a)", BASE),
        ("¬F(f(a,0))", Language { arithmetic: true, ..BASE }),
        ("(p∧□q)", Language { modal: true, ..BASE }),
        ("#s", Language { modal: true, hybrid: true, ..BASE }),
        ("∃p/0 p", Language { second_order: true, ..BASE }),
    ] {
        assert_eq!(formula(text).language(), language, "{text}");
    }
}

#[test]
fn subterms_hold_no_bound_variable() {
    assert_eq!(formula("(F(f(a))∧∀x(g(x,b)=a))").subterms(), ["f(a)", "a", "b", "a"].map(term));
    assert_eq!(term("f(1,a)").subterms(), ["f(1,a)", "1", "0", "a"].map(term));
}

#[test]
fn only_successors_of_zero_are_numerals() {
    assert_eq!(["0", "3", "succ(a)", "(0+0)"].map(|text| term(text).as_numeral()), [Some(0), Some(3), None, None]);
}

#[test]
fn a_numeral_has_its_value_on_both_sides_of_the_limit() {
    for value in [0, 1, limits::FORMULA_DEPTH, limits::FORMULA_DEPTH + 1, limits::FORMULA_DEPTH + 2] {
        assert_eq!(Term::numeral(value).as_numeral(), Some(value));
    }
}

#[test]
fn a_match_never_takes_a_bound_variable_out_of_its_scope() {
    for (general, target, fits) in [
        ("∃x∀y R(x,y)", "∀y R(f(a),y)", true),
        ("∃x∀y R(x,y)", "∀y R(f(y),y)", false),
        ("∃p/0∀y p", "∀y F(y)", false),
        ("∃p/0∀q/0 p", "∀q/0 q", false),
        ("∃p/0↓s p", "↓s#s", false),
        ("∃P/1∀x∀y P(x)", "∀x∀y∃z R(x,z)", true),
        ("∃P/1∀x∀y P(x)", "∀x∀y R(x,y)", false),
    ] {
        let found = formula(general).as_quantified(Quantifier::Some).unwrap().find_instance(&formula(target));
        assert_eq!(found.is_some(), fits, "{general}, {target}");
    }
}

#[test]
fn an_unused_name_takes_primes_once_the_letters_run_out() {
    let taken = ["a", "b", "a'"].map(Name::new);
    assert_eq!(format!("{:?}", Name::first_unused("ab", |name| taken.contains(name))), "b'");
}
