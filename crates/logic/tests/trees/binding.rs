//! Binding, substitution, and equality up to renaming.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use ndp_logic::{Abstraction, Formula, Instance, Lambda, Name, Quantifier, Shape, Sort, stored};

use crate::{distinct_formulas, formula, instance};

fn abstraction(text: &str) -> Abstraction {
    match formula(text).shape() {
        Shape::Quantified(_, body) | Shape::Down(body) => body.clone(),
        _ => panic!("{text} binds nothing"),
    }
}

fn hash(formula: &Formula) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(formula)
}

#[test]
fn formulas_are_equal_up_to_renaming_and_no_further() {
    let formulas = distinct_formulas();
    for (i, left) in formulas.iter().enumerate() {
        for (j, right) in formulas.iter().enumerate() {
            assert_eq!((left == right, hash(left) == hash(right)), (i == j, i == j), "{left}, {right}");
        }
    }
    let (left, right) = (formula("∀x∃P/1↓s(P(x)∧#s)"), formula("∀y∃Q/1↓t(Q(y)∧#t)"));
    assert_eq!((&left, hash(&left)), (&right, hash(&right)));
}

#[test]
fn lambdas_are_equal_up_to_renaming_and_no_further() {
    assert_eq!(instance("λx,y.R(x,y)"), instance("λy,x.R(y,x)"));
    assert_ne!(instance("λx,y.R(x,y)"), instance("λx,y.R(y,x)"));
    assert_ne!(instance("λx,y.F(y)"), instance("λy.F(y)"));
}

#[test]
fn substitution_fills_the_variables_places_and_captures_nothing() {
    for (general, witness, result) in [
        ("∀x R(x,f(x,a))", "g(b,c)", "R(g(b,c),f(g(b,c),a))"),
        ("∀x∃y(x=y)", "f(y)", "∃z(f(y)=z)"),
        ("∀x(F(x)∧∃x G(x))", "a", "(F(a)∧∃x G(x))"),
        ("∀x↓s¬□@s F(x)", "f(a,b)", "↓s¬□@s F(f(a,b))"),
        ("∀x∀P/1 P(x)", "f(a,b)", "∀P/1 P(f(a,b))"),
        ("↓s((#s∧#u)∧↓t@s(sees(r,s)∧#t))", "#t", "((#t∧#u)∧↓w@t(sees(r,t)∧#w))"),
        ("∀p/0(q→∀r/0(p∧r))", "λ.(r∨r)", "(q→∀k/0((r∨r)∧k))"),
        ("∀P/1∀x P(f(x))", "λy.∃x∃z R(x,y,z)", "∀w∃x∃z R(x,f(w),z)"),
        ("∀P/1∀x∀y P(x)", "λy.↓s R(y,x)", "∀w∀y↓s R(w,x)"),
        ("∀P/2(P(f(a,a),b)∨P(b,g(c)))", "λx,y.R(y,x,x,x,a)", "(R(b,f(a,a),f(a,a),f(a,a),a)∨R(g(c),b,b,b,a))"),
        ("∀P/1 P(f(a))", "λx.⊥", "⊥"),
    ] {
        let (body, witness, result) = (abstraction(general), instance(witness), formula(result));
        assert_eq!(body.size_with(&witness), result.size(), "{general}");
        assert_eq!(body.instantiate(&witness), Some(result), "{general}");
    }
}

#[test]
fn a_variable_takes_only_instances_of_its_sort() {
    let sorts = [("∀x F(x)", "a"), ("↓s#s", "#a"), ("∀p/0 p", "λ.q"), ("∀P/1 P(a)", "λx.q")];
    for (general, fitting) in sorts {
        for (_, witness) in sorts {
            assert_eq!(abstraction(general).instantiate(&instance(witness)).is_some(), witness == fitting, "{general}");
        }
    }
}

#[test]
fn a_name_is_bound_only_where_it_has_the_sort_and_opening_gives_it_back() {
    let (name, body) = (Name::new("a"), formula("∃y((a∧a(a,y))∧@a F(b,a(a)))"));
    for (sort, renamed) in [
        (Sort::Object, "∃y((a∧a(n,y))∧@a F(b,a(n)))"),
        (Sort::World, "∃y((a∧a(a,y))∧@n F(b,a(a)))"),
        (Sort::Predicate(0), "∃y((n∧a(a,y))∧@a F(b,a(a)))"),
        (Sort::Predicate(2), "∃y((a∧n(a,y))∧@a F(b,a(a)))"),
    ] {
        let bound = Abstraction::bind(&name, sort, &body);
        assert_eq!((bound.variable(), bound.sort()), (&name, sort));
        assert_eq!((bound.open(&name), bound.open(&Name::new("n"))), (body.clone(), formula(renamed)));
    }
    assert_eq!(Formula::quantified(Quantifier::Some, &name, Sort::Object, &formula("F(a)")), formula("∃x F(x)"));
}

#[test]
fn a_lambda_binds_its_variables_in_order() {
    let lambda = Lambda::new(&[Name::new("a"), Name::new("b")], &formula("∀z R(b,a,z,c)"));
    assert_eq!(Instance::Predicate(lambda), instance("λx,y.∀z R(y,x,z,c)"));
}

#[test]
fn a_lambda_keeps_the_spelling_of_a_variable_that_clashes_with_nothing() {
    let (variable, body) = (Name::new("w"), formula("F(a)"));
    assert!(!body.mentions(&variable));
    assert_eq!(stored::write_instance(&Instance::Predicate(Lambda::new(&[variable], &body))), "λw.F(a)");
}

#[test]
fn a_parameter_is_a_single_name() {
    for text in ["a", "#a", "λ.a", "λx,y.a(x,y)"] {
        assert_eq!(instance(text).as_parameter(), Some(&Name::new("a")), "{text}");
    }
    for text in ["0", "a(b)", "λ.¬a", "λx,y.a(y,x)", "λx.a(b)"] {
        assert_eq!(instance(text).as_parameter(), None, "{text}");
    }
}

#[test]
fn a_predicate_parameter_has_a_variable_for_each_place() {
    let parameter = Instance::parameter(&Name::new("R"), Sort::Predicate(10));
    assert_eq!(parameter, instance("λa,b,c,d,e,f,g,h,i,j.R(a,b,c,d,e,f,g,h,i,j)"));
}

#[test]
fn a_binder_is_vacuous_if_its_own_variable_does_not_occur() {
    for (text, vacuous) in [("∀x∀y R(y,a)", true), ("∀x∀x F(x)", true), ("∀x∀y R(x,y)", false), ("↓s◇#s", false)]
    {
        assert_eq!(abstraction(text).is_vacuous(), vacuous, "{text}");
    }
}
