//! What the coach says and draws in a theory.

use super::*;
use crate::NamedSystem;

fn system(id: &str) -> NamedSystem {
    NamedSystem::preset(id).unwrap()
}

/// The level 3 hints, each followed as `ndp apply` would.
fn hints(id: &str, sequent: &str) -> Vec<String> {
    let (mut document, mut said) = (Document::start(sequent, &system(id)).unwrap(), Vec::new());
    while let Ok(hint) = document.hint(None, 3, &|| false) {
        document.apply(&hint.next_move.unwrap()).unwrap();
        said.push(hint.text);
    }
    assert_eq!(document.show(None).status, crate::report::Status::Complete);
    said
}

fn refuted(id: &str, sequent: &str) -> (Proved, Structure) {
    let attempt = prove(sequent, &system(id), &|| false).unwrap();
    let structure = attempt.shown().1.unwrap().structure.unwrap();
    (attempt.report, structure)
}

#[test]
fn hints_name_the_buttons_that_a_student_sees() {
    let said = hints("sets", "⊢ A ∩ ∅ = ∅");
    assert!(said[0].starts_with("Use Ext on the goal."), "{said:?}");
    assert!(said.contains(&"Unfold line 4. Unfolded, line 4 says x ∈ A ∧ x ∈ ∅.".to_owned()), "{said:?}");
    assert!(said.last().unwrap().starts_with("Unfold line 6."), "{said:?}");
    let said = hints("arithmetic", "⊢ 1 < 3");
    assert!(said[0].starts_with("Unfold the goal. Unfolded, the goal says ∃k"), "{said:?}");
}

#[test]
fn sets_are_given_in_braces() {
    let (report, structure) = refuted("sets", "A ∈ B ⊢ A ∪ B ⊆ A");
    assert!(
        report
            .text
            .ends_with("Take A = ∅ and B = {∅}. All that is given holds, but A ∪ B ⊆ A is false. Here A ∪ B = {∅}."),
        "{}",
        report.text
    );
    assert_eq!(serde_json::to_value(report.model).unwrap()["sets"], serde_json::json!({"A": "∅", "B": "{∅}"}));
    assert_eq!(structure, Structure::Sets { members: vec![vec![], vec![0]], written: vec!["∅".into(), "{∅}".into()] });
    let text = refuted("sets", "⊢ ∀X∀Y(X ⊆ Y ∨ Y ⊆ X)").0.text;
    assert!(text.ends_with("It fails for X = {∅} and Y = {{∅}}."), "{text}");
}

#[test]
fn a_hasse_diagram_leaves_out_what_transitivity_gives() {
    let (report, structure) = refuted("orders", "a < b, b < c ⊢ c ≤ a");
    let Structure::Order { sign, heights, covers } = structure else { panic!("{structure:?}") };
    let model = report.model.unwrap();
    let [a, b, c] = ["a", "b", "c"].map(|name| model.terms[name]);
    assert_eq!((&*sign, [heights[a], heights[b], heights[c]]), ("≤", [0, 1, 2]));
    assert!(covers.len() == 2 && covers.contains(&(a, b)) && covers.contains(&(b, c)));
    assert!(model.worlds[0].facts.contains(&format!("{a} ≤ {c}")));
}

#[test]
fn a_group_is_given_by_its_table() {
    let (report, structure) = refuted("groups", "⊢ a · b = b · a");
    let Structure::Table { rows, .. } = structure else { panic!("{structure:?}") };
    let model = report.model.unwrap();
    let (a, b) = (model.terms["a"], model.terms["b"]);
    assert!(rows.len() == 6 && rows[a][b] != rows[b][a]);
    assert_eq!(model.terms[&format!("{a} · {b}")], rows[a][b]);
}

#[test]
fn definitions_do_not_stop_a_negation_from_refuting() {
    assert_eq!(prove("⊢ 3 < 1", &system("arithmetic"), &|| false).unwrap().report.verdict, Verdict::Refuted);
}
