//! Proofs built by hand against the kernel, as an edited file could give them.

use std::sync::Arc;

use ndp_kernel::{Part, Proof, Reason, RuleSet, Status, check};
use ndp_logic::{Instance, Language, Quantifier, Reader, Sort, stored};

use crate::sequents::Writer;
use crate::{cases, rng};

/// A balanced conjunction of 2 to the power of `doublings` copies.
fn copies(atom: &str, doublings: u32) -> String {
    (0..doublings).fold(atom.to_owned(), |half, _| format!("({half}∧{half})"))
}

fn with_instance(text: &str, instance: &str) -> Proof {
    let mut proof = ndp_written::read(text, Some(Language::EVERYTHING)).unwrap();
    let Reason::Inference(inference) = &mut Arc::make_mut(&mut proof.rows[1]).reason else { panic!("no inference") };
    inference.instances = vec![stored::read_instance(instance).unwrap()];
    proof
}

/// Formula and witness are each within the limits, but the one in the other has tens of millions of symbols.
#[test]
fn a_vast_instance_is_a_flaw_that_names_the_limit() {
    let (lambda, term) = (format!("λ.{}", copies("q", 12)), copies("a", 12).replace('∧', "+"));
    let (sentences, objects) = (copies("p", 12), copies("F(x)", 12));
    for proof in [
        with_instance(&format!("1. ∀p {sentences}  Prem\n2. q  1, ∀E"), &lambda),
        with_instance(&format!("1. q  Prem\n2. ∃p {sentences}  1, ∃I"), &lambda),
        with_instance(&format!("1. ∀x {objects}  Prem\n2. q  1, ∀E"), &term),
        with_instance(&format!("1. ∀x {objects}  Prem\n2. q  1, ∧E"), &term),
    ] {
        let verdict = check(&proof, RuleSet::EVERYTHING);
        assert_eq!(verdict.status, Status::Flawed);
        assert!(matches!(&verdict.flaws[0].message.0[..], [Part::Words(words)] if words.contains("20,000 symbols")));
    }
}

#[test]
fn the_size_of_an_instance_is_foretold_exactly() {
    let (mut rng, reader) = (rng(5), Reader::new(Language::EVERYTHING));
    for _ in 0..cases(200) {
        let body = reader.formula(&Writer::new(&mut rng, Language::EVERYTHING, true).formula(4)).unwrap().value;
        for (name, sort) in [("a", Sort::Object), ("p", Sort::Predicate(0)), ("R", Sort::Predicate(2))] {
            let mut writer = Writer::new(&mut rng, Language::EVERYTHING, true);
            let text = if let Sort::Predicate(places) = sort { writer.lambda(places) } else { writer.term() };
            let instance: Instance = reader.instance(&text, sort).unwrap().value;
            let general = ndp_logic::Formula::quantified(Quantifier::All, &ndp_logic::Name::new(name), sort, &body);
            let general = general.as_quantified(Quantifier::All).unwrap();
            assert_eq!(general.size_with(&instance), general.instantiate(&instance).unwrap().size(), "{body}, {text}");
        }
    }
}

/// It takes three rows and two worlds, which mutants do not hit upon.
#[test]
fn a_box_cannot_pass_through_another_world() {
    for (world, status) in [("s", Status::Complete), ("t", Status::Flawed)] {
        let premises = format!("1. {world}: p ↔ q  Prem\n2. s: q ↔ r  Prem");
        let chain = format!("| 3. s: p  Ass (≡)\n| {world}: q  1, ↔E\n| s: r  2, ↔E");
        let proof = ndp_written::read(&format!("{premises}\n{chain}\n4. s: p ↔ r  3, ↔I"), None).unwrap();
        assert_eq!(check(&proof, RuleSet::EVERYTHING).status, status);
    }
}
