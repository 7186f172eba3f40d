//! What a student reads in the file.

use ndp::{Document, NamedSystem};

use super::{after, deep, exported, long, proved, with_awkward_names, with_lemma, wrong_in_a_textbook};

#[track_caller]
fn assert_has(document: &Document, wanted: &[&str], unwanted: &[&str]) {
    let text = exported(document).unwrap();
    wanted.iter().for_each(|part| assert!(text.contains(part), "no “{part}” in\n{text}"));
    unwanted.iter().for_each(|part| assert!(!text.contains(part), "“{part}” in\n{text}"));
}

fn begun(system: &str, sequent: &str, moves: &[&str]) -> Document {
    after(&NamedSystem::preset(system).unwrap(), sequent, moves)
}

fn written(text: &str) -> Document {
    Document::read(text.as_bytes()).unwrap()
}

#[test]
fn each_line_is_named_by_its_number() {
    let wanted = "\
-- p ∧ q ⊢ r → (q ∧ r)

set_option linter.unusedVariables false

theorem main (p q r : Prop)
    (line1 : p ∧ q) :
    r → (q ∧ r) := by
  -- line2: →I
  intro line3
  have line5 : q := line1.right  -- ∧E
  exact ⟨line5, line3⟩  -- line4: ∧I
";
    let mut document = begun("NJ", "p ∧ q ⊢ r → (q ∧ r)", &["2 →I", "4 ∧I", "5 ∧E 1"]);
    assert_eq!(exported(&document).unwrap(), wanted);
    document.settings.top_to_bottom = true;
    assert_has(&document, &["exact ⟨line3, line2⟩  -- line4: ∧I"], &[]);
}

#[test]
fn open_and_wrong_lines_are_sorry() {
    assert_has(&begun("NJ", "p ⊢ p ∧ q", &["2 ∧I"]), &["have line3 : q := sorry  -- open"], &[]);
    let wrong = written("1. p  Prem\n2. q  1, ∧E\n3. p ∧ q  1, 2, ∧I");
    assert_has(&wrong, &["have line2 : q := sorry  -- wrong", "exact ⟨line1, line2⟩"], &[]);
    assert_has(&wrong_in_a_textbook(), &[": C := sorry", "line1.left"], &[]);
}

#[test]
fn only_double_negation_is_classical() {
    assert_has(&proved("NJ", "∀x Fx ⊢ ∃x Fx", &[]), &["Nonempty D", "obtain ⟨a⟩ := id inhabited"], &["Classical"]);
    assert_has(&proved("NK", "¬¬p ⊢ p", &[]), &["Classical.byContradiction line1"], &["Nonempty"]);
}

#[test]
fn a_rewriting_says_which_occurrences_it_takes() {
    let document = written("1. a = f(a)  Prem\n2. ∀z R(a,z,f(a),f(a))  Prem\n3. ∀z R(a,z,a,f(a))  1, 2, =E");
    assert_has(&document, &["(motive := fun z : D => ∀ z1 : D, R a z1 z (f a)) line1.symm line2"], &[]);
}

#[test]
fn arithmetic_proves_the_axioms_that_it_cites() {
    let document = begun("Q", "⊢ 1 + 1 = 2", &["1 =I", "2.top =E Q4", "2.bottom =E Q3"]);
    assert_has(&document, &["theorem Q3 ", "theorem Q4 ", "calc (1 + 1 : Nat)", "congrArg"], &["Q1", "sorry"]);
    assert_has(&proved("PA", "⊢ ∀x 0 + x = x", &[]), &["induction a with"], &[]);
}

#[test]
fn a_modal_proof_assumes_only_the_frame_conditions_that_it_uses() {
    let wanted = ["(transitive : ∀ u v w : W,", "(line1 : ∀ w : W, sees s w → p w)"];
    assert_has(&proved("S4", "□p ⊢ □□p", &[]), &wanted, &["reflexive"]);
}

#[test]
fn a_theory_gives_hypotheses_with_readable_names() {
    let wanted = ["(Subset : ∀ X : D, ∀ Y : D, subset X Y ↔ (∀ x : D, mem x X → mem x Y))"];
    assert_has(&proved("sets", "A ⊆ B, a ∈ A ⊢ a ∈ B", &["3 unfold 1"]), &wanted, &["axiom", "Ext"]);
    assert_has(&begun("sets", "⊢ A ∩ B = B ∩ A", &[]), &["(Ext : ", "inter A B = inter B A"], &[]);
}

#[test]
fn no_name_or_title_breaks_out() {
    let wanted = ["-- A title -/ axiom cheat : False /-\n", "{Domain : Type}", "(main_1 : ", "Prop_1 (fun_1 "];
    assert_has(&with_awkward_names(), &wanted, &["\naxiom", "\r", "\u{202E}"]);
}

#[test]
fn a_lemma_is_unfolded_under_the_students_own_numbers() {
    assert_has(&with_lemma(), &["have step1 : ", "-- line2: "], &["sorry"]);
}

#[test]
fn only_a_long_proof_raises_leans_limits() {
    assert_has(&long(3), &[], &["maxRecDepth"]);
    assert_has(&long(500), &["maxRecDepth", "-- line1001: ∧E"], &[]);
    assert_has(&deep(100), &["maxRecDepth"], &["sorry"]);
}
