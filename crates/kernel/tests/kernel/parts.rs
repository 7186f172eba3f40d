//! What callers read off a proof and a verdict, besides the status.

use std::sync::Arc;

use ndp_kernel::{Content, Part, Proof, RowId, RuleSet, Scopes, check, phrase, q_axioms, say};
use ndp_logic::{Formula, Language, Reader, Term, stored};

fn proof(text: &str) -> Proof {
    ndp_written::read(&text.replace(" / ", "\n"), None).unwrap()
}

#[test]
fn the_sequent_is_the_premises_and_the_last_row() {
    let mut proof = proof("Ax1 r / 1. s: p  Prem / 2. t: q  Prem / | 3. s: r  Ass / 4. s: p ∨ q");
    let sequent = Reader::new(Language { modal: true, ..Language::FIRST_ORDER }).sequent("s: p, t: q ⊢ s: p ∨ q");
    assert_eq!(proof.sequent(), Some(sequent.unwrap().value));
    Arc::make_mut(&mut proof.rows[1]).content = Content::Unreadable("F(".into());
    assert_eq!(proof.sequent(), None);
    assert_eq!(Proof::default().sequent(), None);
}

#[test]
fn a_row_is_found_by_its_id() {
    let mut proof = proof("1. p  Prem / 2. q  Prem / 3. r");
    proof.rows.reverse();
    for (at, row) in proof.rows.iter().enumerate() {
        assert_eq!((proof.position(row.id), proof.row(row.id)), (Some(at), Some(row.as_ref())));
    }
    assert_eq!((proof.position(RowId(9)), proof.row(RowId(9))), (None, None));
}

#[test]
fn a_verdict_counts_the_goals() {
    assert_eq!(check(&proof("1. p  Prem / 2. q / 3. r / 4. p  1 / 5. r  3"), RuleSet::EVERYTHING).goals, 2);
}

#[test]
fn a_line_is_usable_below_itself_until_its_subproof_ends() {
    let scopes = Scopes::of(&proof("1. p  Prem / | 2. q  Ass / | 3. r / 4. p  1"));
    let usable = |from| (0..4).filter(|&line| scopes.line_is_usable(line, from)).collect::<Vec<_>>();
    assert_eq!([0, 1, 2, 3].map(usable), [vec![], vec![0], vec![0, 1], vec![0]]);
}

#[test]
fn a_subproof_that_is_left_open_ends_with_the_proof() {
    assert_eq!(Scopes::of(&proof("1. p  Prem / | 2. q  Ass / | 3. r")).end(1), 2);
}

#[test]
fn the_axioms_of_q_are_robinsons() {
    let axioms = q_axioms().iter().map(|(name, axiom)| format!("{name} {}", stored::write_formula(axiom)));
    let wanted = [
        "Q1 ∀x¬(succ(x)=0)",
        "Q2 ∀x∀y((succ(x)=succ(y))→(x=y))",
        "Q3 ∀x((x+0)=x)",
        "Q4 ∀x∀y((x+succ(y))=succ((x+y)))",
        "Q5 ∀x((x·0)=0)",
        "Q6 ∀x∀y((x·succ(y))=(x+(x·y)))",
        "Q7 ∀x(¬(x=0)→∃y(x=succ(y)))",
    ];
    assert_eq!(axioms.collect::<Vec<_>>(), wanted);
}

#[test]
fn a_phrase_is_made_of_its_parts_in_order() {
    let (formula, term) = (Formula::falsum(), Term::zero());
    let contents = [Content::Formula(formula.clone()), Content::Term(term.clone()), Content::Unreadable("F(".into())];
    let phrase = say![&contents[0]].then(say![&contents[1], &contents[2]]);
    assert_eq!(phrase.0, [Part::from(&formula), Part::from(&term), Part::Words("F(".into())]);
}

#[test]
fn a_template_is_filled_by_name_and_what_fills_it_stays_text() {
    let (formula, line) = (&Formula::falsum(), RowId(3));
    let inner = phrase!("{count} times {formula}", formula, count = 2_usize);
    let phrase = phrase!("{line} has {{{lines}}}, {inner} and {line}", lines = "{line}", inner, line);
    assert_eq!(phrase, say![line, " has {{line}}, 2 times ", formula, " and ", line]);
}
