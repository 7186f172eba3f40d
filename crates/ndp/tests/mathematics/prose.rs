//! Proofs that are made by choosing sentences, and how they read.

use ndp::api::{Level, Reply, Request, SentenceKind};
use ndp::{Document, Mode, NamedSystem, Session};

use super::{Desk, bare, squeezed};

/// `usual` is the length of a mathematician's version, not counting spaces or markup.
#[track_caller]
fn reads(desk: &Desk, usual: usize, expected: &str) {
    let english = desk.english();
    assert_eq!(english.trim(), expected.trim());
    let length = english.chars().filter(|it| !it.is_whitespace() && !"*-".contains(*it)).count();
    assert!(2 * length <= 3 * usual, "{length} is over half as long again as {usual}");
}

#[test]
fn subsets_are_transitive() {
    let mut desk = Desk::at("sets", "A ⊆ B, B ⊆ C ⊢ A ⊆ C", Level::Words);
    ["Let x ∈ A.", "Since A ⊆ B", "Since B ⊆ C"].into_iter().for_each(|it| desk.say(it));
    let expected = "**Theorem.** If A ⊆ B and B ⊆ C, then A ⊆ C.

*Proof.* Let x ∈ A. Since A ⊆ B, we have x ∈ B. Since B ⊆ C, we have x ∈ C. Hence A ⊆ C. ∎";
    reads(&desk, 89, expected);
    // Each sentence is one step, and captions it.
    assert_eq!((desk.editor().timeline.len(), &*desk.editor().caption.own), (4, "Since B ⊆ C, we have x ∈ C."));
    desk.send(Request::Undo);
    assert_eq!(desk.editor().resource, None);
    assert!(desk.english().contains("we have x ∈ B. **[Still to show: x ∈ C.]** Hence"));
}

#[test]
fn intersection_distributes_over_union() {
    let mut desk = Desk::at("sets", "⊢ A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C)", Level::Words);
    let sentences = [
        "We show that each side",
        "Then x ∈ A and",
        "We show that x ∈ (A ∩ B) ∪ (A ∩ C) in each case",
        "We show that x ∈ A ∩ B",
        "Since x ∈ A",
        "We show that x ∈ A ∩ C",
        "Since x ∈ A",
        "We show that x ∈ A ∩ (B ∪ C) in each case",
        "Then x ∈ A and",
        "We show that x ∈ B ∪ C",
        "Then x ∈ A and",
        "Then x ∈ A and",
        "We show that x ∈ B ∪ C",
        "Then x ∈ A and",
    ];
    sentences.into_iter().for_each(|it| desk.say(it));
    reads(
        &desk,
        452,
        "**Theorem.** A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C).

*Proof.* We show that each side is a subset of the other.

(⊆) Let x ∈ A ∩ (B ∪ C). Then x ∈ A, and either x ∈ B or x ∈ C. We show that x ∈ (A ∩ B) ∪ (A ∩ C) in each case.

- *Case 1: x ∈ B.* Since x ∈ A, we have x ∈ A ∩ B, so x ∈ (A ∩ B) ∪ (A ∩ C).

- *Case 2: x ∈ C.* Since x ∈ A, we have x ∈ A ∩ C, so x ∈ (A ∩ B) ∪ (A ∩ C).

(⊇) Let x ∈ (A ∩ B) ∪ (A ∩ C). Then x ∈ A ∩ B or x ∈ A ∩ C. We show that x ∈ A ∩ (B ∪ C) in each case.

- *Case 1: x ∈ A ∩ B.* Then x ∈ A and x ∈ B, so x ∈ B ∪ C. Since x ∈ A, we have x ∈ A ∩ (B ∪ C).

- *Case 2: x ∈ A ∩ C.* Then x ∈ A and x ∈ C, so x ∈ B ∪ C. Since x ∈ A, we have x ∈ A ∩ (B ∪ C).

Hence the two sets are equal. ∎",
    );
}

#[test]
fn unions_of_families_keep_their_order() {
    let mut desk = Desk::at("sets", "F ⊆ G ⊢ ⋃F ⊆ ⋃G", Level::Words);
    ["Let", "By the definition of ⋃", "Since F ⊆ G", "Since x ∈ Y"].into_iter().for_each(|it| desk.say(it));
    let expected = "**Theorem.** If F ⊆ G, then ⋃F ⊆ ⋃G.

*Proof.* Let x ∈ ⋃F. By the definition of ⋃, we can choose Y ∈ F such that x ∈ Y. Since F ⊆ G, we have Y ∈ G. \
Since x ∈ Y, we have x ∈ ⋃G. Hence ⋃F ⊆ ⋃G. ∎";
    reads(&desk, 134, expected);
}

#[test]
fn a_group_cancels_on_the_left() {
    let mut desk = Desk::at("groups", "a · b = a · c ⊢ b = c", Level::Words);
    desk.say("We calculate");
    desk.rewrite(0, "b", "e · b");
    desk.rewrite(1, "c", "e · c");
    desk.rewrite(0, "e", "a⁻¹ · a");
    desk.rewrite(1, "e", "a⁻¹ · a");
    desk.rewrite(0, "(a⁻¹ · a) · b", "a⁻¹ · (a · b)");
    desk.rewrite(0, "a · b", "a · c");
    desk.rewrite(0, "a⁻¹ · (a · c)", "(a⁻¹ · a) · c");
    let expected = "**Theorem.** In a group, if a · b = a · c, then b = c.

*Proof.* We calculate:

    b = e · b            (identity)
      = (a⁻¹ · a) · b    (inverse)
      = a⁻¹ · (a · b)    (associativity)
      = a⁻¹ · (a · c)    (since a · b = a · c)
      = (a⁻¹ · a) · c    (associativity)
      = e · c            (inverse)
      = c.               (identity) ∎";
    reads(&desk, 188, expected);
}

#[test]
fn zero_is_a_left_identity() {
    let mut desk = Desk::at("PA", "⊢ ∀n 0 + n = n", Level::Words);
    ["We use induction", "By the definition of +", "We calculate"].into_iter().for_each(|it| desk.say(it));
    desk.rewrite(0, "0 + S(a)", "S(0 + a)");
    desk.rewrite(0, "0 + a", "a");
    let expected = "**Theorem.** For every natural number n, we have 0 + n = n.

*Proof.* We use induction on n.

*Base case.* By the definition of +, we have 0 + 0 = 0.

*Inductive step.* Let n be a natural number, and suppose that 0 + n = n. We show that 0 + S(n) = S(n). We calculate:

    0 + S(n) = S(0 + n)    (definition of +)
             = S(n).       (induction hypothesis)

Hence 0 + n = n for every natural number n. ∎";
    reads(&desk, 285, expected);
}

#[test]
fn an_open_goal_is_a_gap() {
    let mut desk = Desk::at("sets", "A ∖ B ⊆ C ⊢ A ∖ C ⊆ B", Level::Words);
    ["Let", "Then", "Suppose", "We show that x ∈ C. This", "We show that x ∈ A ∖ B"]
        .into_iter()
        .for_each(|it| desk.say(it));
    let expected = "**Claim.** If A ∖ B ⊆ C, then A ∖ C ⊆ B.

*Proof (unfinished).* Let x ∈ A ∖ C. Then x ∈ A and x ∉ C. We show that x ∈ B. Suppose, for a contradiction, that x ∉ B. \
**[Still to show: x ∈ A ∖ B.]** Since A ∖ B ⊆ C, we have x ∈ C. This contradicts x ∉ C, so x ∈ B. Hence A ∖ C ⊆ B.";
    reads(&desk, 190, expected);

    let Reply::English { english } = desk.send(Request::English) else { panic!("no English") };
    let (editor, sentences) = (desk.editor(), &english.paragraphs[0].sentences);
    let gap = sentences.iter().find(|it| it.kind == SentenceKind::Gap).unwrap();
    assert_eq!(gap.rows.first().copied(), editor.goal);
    let tells = |row: u32| sentences.iter().chain([&english.theorem]).any(|it| it.rows.contains(&row));
    let untold: Vec<_> = editor.sheet.rows.iter().filter(|row| !tells(row.id)).map(|row| &row.spoken).collect();
    assert_eq!(untold, Vec::<&String>::new());
}

#[test]
fn transitivity_finds_its_middle_term() {
    let mut desk = Desk::at("orders", "a < b, b ≤ c ⊢ a ≤ c", Level::Words);
    ["Since a < b", "Since b ≤ c"].into_iter().for_each(|it| desk.say(it));
    assert!(desk.english().ends_with("Since b ≤ c, we have a ≤ c by transitivity. ∎\n"), "{}", desk.english());
}

#[test]
fn a_sentence_that_needs_an_answer_asks_for_it() {
    let mut desk = Desk::at("arithmetic", "⊢ 1 ≤ 3", Level::Words);
    desk.say("Pick a term");
    desk.send(Request::Answer { text: "2".into() });
    assert!(desk.english().contains("[Still to show: 1 + 2 = 3.]"), "{}", desk.english());
}

#[test]
fn sentences_prove_a_sequent_in_a_textbook() {
    let mut desk = Desk::at("calgary", "A → B, B → C ⊢ A → C", Level::Words);
    ["Suppose that A", "Since A implies B, we have B", "Since B implies C, we have C"]
        .into_iter()
        .for_each(|it| desk.say(it));
    assert!(desk.english().ends_with("Hence A implies C. ∎\n"));
}

#[test]
fn the_english_can_caption_the_steps() {
    let mut desk = Desk::at("NJ", "p → q, q → r ⊢ p → r", Level::App);
    let mut settings = desk.editor().settings;
    settings.english_captions = true;
    desk.send(Request::SetSettings { settings });
    desk.send(Request::Choose { offer: "→I".into() });
    assert_eq!(bare(&desk.editor().caption.text), squeezed("Suppose that p."));
}

#[test]
fn words_leave_nothing_out_and_no_grouping_in_doubt() {
    let cases: [(&str, &str, &[&str], &str); 9] = [
        ("sets", "⊢ A ∩ B ⊆ B ∩ A", &["1 magic"], "Then x ∈ A and x ∈ B, so x ∈ B ∩ A. Hence"),
        (
            "orders",
            "⊢ a < a",
            &["axiom Z: ∀x∀y(x < y ↔ x = x)", "1 unfold with Z", "2 =I"],
            "By the axiom Z, we have a < a.",
        ),
        ("NK", "⊢ ∀x∀x(F(x) → G(x))", &["1 magic"], "Let a and b be arbitrary"),
        ("NK", "p ∨ (q ∨ r) ⊢ (p ∨ q) ∨ r", &[], "either p, or either q or r. Then p or q or r."),
        ("NK", "⊢ p ∧ (q ↔ r)", &[], "show: p and (q ↔ r)."),
        ("NK", "p, ¬p ⊢ ¬(¬p ∨ q)", &[], "If p holds and p is false, then (¬p ∨ q) is false."),
        ("K", "⊢ ∀x◇F(x)", &[], "for every x, it is true that F(x) holds at some world"),
        ("NK", "⊢ p → (q → p)", &["1 magic"], "Suppose that p, and that q. In particular, p. Hence"),
        ("PA", "x = 0 ⊢ ∀x x = 0", &["2 IND"], "We use induction."),
    ];
    for (system, sequent, moves, expected) in cases {
        let mut document = Document::start(sequent, &NamedSystem::preset(system).unwrap()).unwrap();
        moves.iter().for_each(|each| document.apply(each).unwrap());
        let mut desk = Desk { session: Session::default() };
        desk.session.open(document, Mode::Editable);
        assert!(desk.english().contains(expected), "{}", desk.english());
    }
}
