//! Proofs within the limits that ask the kernel to build something far beyond them.

use std::sync::Arc;

use ndp_kernel::{Cite, Content, Inference, Part, Proof, Reason, Row, RowId, Rule, RuleSet, Status, Verdict, check};
use ndp_logic::{Instance, limits, stored};

fn row(id: u32, formula: &str, reason: Reason) -> Arc<Row> {
    let content = Content::Formula(stored::read_formula(formula).unwrap());
    Arc::new(Row { id: RowId(id), number: Some(id), depth: 0, label: None, content, reason })
}

/// The verdict on a premise and then `count` rows that each claim to follow from it with these instances.
fn verdict(premise: &str, formula: &str, rule: Rule, instances: &[&str], count: u32) -> Verdict {
    let mut inference = Inference::new(rule, vec![Cite::Line(RowId(0))]);
    inference.instances = instances.iter().map(|text| stored::read_instance(text).unwrap()).collect();
    let steps = (1..=count).map(|id| row(id, formula, Reason::Inference(inference.clone())));
    check(&Proof { rows: [row(0, premise, Reason::Premise)].into_iter().chain(steps).collect() }, RuleSet::EVERYTHING)
}

#[track_caller]
fn assert_says(verdict: &Verdict, wanted: &str) {
    let says = |part: &Part| matches!(part, Part::Words(words) if words.contains(wanted));
    assert!(verdict.flaws.iter().any(|flaw| flaw.message.0.iter().any(says)), "{:?}", verdict.status);
}

/// `F(a,a,…)`, with this many symbols.
fn atom(argument: &str, symbols: usize) -> String {
    format!("F({})", vec![argument; symbols - 1].join(","))
}

/// `f(f(…))`, this deep.
fn nested(name: &str, depth: usize) -> String {
    format!("{}{name}{}", "f(".repeat(depth), ")".repeat(depth))
}

/// Formula and witness are each within the limits, but the one in the other has a hundred million symbols.
#[test]
fn a_vast_instance_is_a_flaw_that_names_the_limit() {
    let (objects, term) = (atom("x", 10_000), atom("a", 10_000));
    assert_says(&verdict(&format!("∀x {objects}"), "q", Rule::AllElim, &[&term], 1), "20,000 symbols");
    assert_says(&verdict(&format!("∀x {objects}"), "q", Rule::AndElim, &[&term], 1), "20,000 symbols");
    assert_says(&verdict("q", &format!("∃x {objects}"), Rule::SomeIntro, &[&term], 1), "20,000 symbols");
    let lambda = format!("λx.{objects}");
    assert_says(&verdict(&format!("∀P/1 P({term})"), "q", Rule::AllElim, &[&lambda], 1), "20,000 symbols");
}

#[test]
fn an_instance_may_be_as_large_as_a_formula() {
    let largest = atom("a", limits::FORMULA_SYMBOLS);
    assert_eq!(verdict("∀p/0 p", &largest, Rule::AllElim, &[&format!("λ.{largest}")], 1).status, Status::Complete);
}

/// Each λ puts back the ∀ that it takes off, and wraps the term in 250 more functions.
#[test]
fn a_step_takes_off_no_quantifier_that_its_own_instances_bring() {
    let deeper = format!("λx.∀P/1 P({})", nested("x", 250));
    for rule in [Rule::AllElim, Rule::AndElim] {
        assert_says(&verdict("∀P/1 P(a)", "q", rule, &[deeper.as_str(); 79], 1), "more quantifiers");
    }
    assert_says(&verdict("∀p/0 p", "F(a)", Rule::AllElim, &["λ.∀x F(x)", "a"], 1), "more quantifiers");
    assert_eq!(verdict("∀P/1∀x P(x)", "F(a)", Rule::AllElim, &["λx.F(x)", "a"], 1).status, Status::Complete);
}

#[test]
fn the_deepest_instance_fits_on_the_stack() {
    let premise = format!("∀x∀P/1 P({})", nested("x", limits::FORMULA_DEPTH - 2));
    let (term, lambda) = (nested("a", limits::FORMULA_DEPTH), format!("λx.F({})", nested("x", limits::FORMULA_DEPTH)));
    assert_says(&verdict(&premise, "q", Rule::AllElim, &[&term, &lambda], 1), " gives ");
}

fn quoted_symbols(verdict: &Verdict) -> usize {
    let size = |part: &Part| match part {
        Part::Statement(statement) => statement.formula.size(),
        Part::Instance(Instance::Term(term)) => term.size(),
        _ => 0,
    };
    verdict.flaws.iter().flat_map(|flaw| &flaw.message.0).map(size).sum()
}

/// A wrong line is a few bytes of a file, and its message may quote a premise that is thousands of times as long.
#[test]
fn the_messages_of_a_long_proof_leave_out_long_formulas_and_terms() {
    let long = atom("a", 10_000);
    let quoted = |rows: u32| quoted_symbols(&verdict(&long, "q", Rule::Same, &[], rows - 1));
    assert_eq!(quoted(100), 99 * (10_000 + 1));
    assert_eq!(quoted(101), 100);

    let mut proof = ndp_written::read("1. a = a  Prem\n2. q  1, 1, =E", None).unwrap();
    proof.rows[0] = row(0, &format!("({long}=b)"), Reason::Premise);
    assert!(quoted_symbols(&check(&proof, RuleSet::EVERYTHING)) > 20_000);
    proof.rows.extend((3..102).map(|id| row(id, "q", Reason::Goal)));
    assert_eq!(quoted_symbols(&check(&proof, RuleSet::EVERYTHING)), 2);
}
