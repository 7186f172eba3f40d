//! Wrong proofs that cannot be written down, since the reader infers witnesses and orders citations. A file can hold them.

use std::sync::Arc;

use ndp_kernel::{Cite, Content, Inference, Proof, Reason, Row, RowId, Rule, RuleSet, Status, check};
use ndp_logic::{Instance, Name, Term};

/// Requires that a complete proof is flawed at a row once that row is changed.
#[track_caller]
fn spoil(text: &str, at: usize, change: impl FnOnce(&mut Row)) {
    let mut proof = ndp_written::read(&text.replace(" / ", "\n"), None).unwrap();
    assert_eq!(check(&proof, RuleSet::EVERYTHING).status, Status::Complete);
    change(Arc::make_mut(&mut proof.rows[at]));
    let verdict = check(&proof, RuleSet::EVERYTHING);
    assert_eq!(verdict.status, Status::Flawed);
    assert!(verdict.flaws.iter().any(|flaw| flaw.row == proof.rows[at].id), "{:?}", verdict.flaws);
}

fn inference(row: &mut Row) -> &mut Inference {
    let Reason::Inference(inference) = &mut row.reason else { panic!("no inference") };
    inference
}

const ALL: &str = "1. ∀x Fx  Prem / 2. Fa  1, ∀E / 3. ∀y Fy  2, ∀I / 4. ∃x Fx  2, ∃I";
const SOME: &str = "1. ∃x Fx  Prem / | 2. Fa  Ass / | 3. ∃y Fy  2, ∃I / 4. ∃y Fy  1, 2-3, ∃E";
const BOX: &str = "1. a = b  Prem / | 2. a  Ass (=) / | b  1, =E / 3. a = b  2, =I";

#[test]
fn a_witness_must_be_the_right_one() {
    let (a, b, world) =
        (Instance::Term(Term::name("a")), Instance::Term(Term::name("b")), Instance::World(Name::new("a")));
    for instances in [vec![], vec![b], vec![world], vec![a.clone(), a]] {
        spoil(ALL, 1, |row| inference(row).instances = instances.clone());
        spoil(ALL, 3, |row| inference(row).instances = instances.clone());
    }
}

#[test]
fn a_parameter_must_be_the_right_one() {
    for parameter in [None, Some(Name::new("b"))] {
        spoil(ALL, 2, |row| inference(row).parameter = parameter.clone());
        spoil(SOME, 3, |row| inference(row).parameter = parameter.clone());
    }
}

#[test]
fn citations_have_one_order() {
    spoil(SOME, 3, |row| inference(row).cites.reverse());
    spoil("1. p → q  Prem / 2. p  Prem / 3. q  1, 2, →E", 2, |row| inference(row).cites.reverse());
}

#[test]
fn no_line_is_cited_after_a_subproof() {
    spoil(SOME, 3, |row| inference(row).cites.push(Cite::Line(RowId(0))));
}

#[test]
fn a_citation_must_name_a_row() {
    spoil(ALL, 1, |row| inference(row).cites = vec![Cite::Line(RowId(99))]);
}

#[test]
fn a_permission_justifies_nothing() {
    spoil(ALL, 1, |row| inference(row).rule = Rule::Shortcuts);
}

#[test]
fn each_row_has_its_own_id() {
    spoil(ALL, 3, |row| row.id = RowId(0));
}

#[test]
fn each_row_holds_what_its_place_calls_for() {
    spoil(ALL, 0, |row| row.content = Content::Unreadable("F(".into()));
    spoil(ALL, 0, |row| row.content = Content::Term(Term::name("a")));
    spoil(BOX, 1, |row| row.content = Content::Formula(ndp_logic::Formula::falsum()));
    spoil(BOX, 2, |row| row.reason = Reason::SecondAssumption);
}

#[test]
fn a_second_assumption_needs_a_first_straight_above_it() {
    spoil(ALL, 1, |row| row.reason = Reason::SecondAssumption);
    spoil("| 1. p  Ass / | 2. p  1 / | 3. p  1 / 4. p → p  1-3, →I", 2, |row| {
        row.reason = Reason::SecondAssumption
    });
}

#[test]
fn a_proof_with_no_rows_proves_nothing() {
    assert_eq!(check(&Proof::default(), RuleSet::EVERYTHING).status, Status::Flawed);
}
