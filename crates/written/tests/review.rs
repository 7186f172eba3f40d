//! Nothing is read otherwise than it was meant without a word, and ordinary proofs get none.

use ndp_kernel::{RuleSet, Status, check};
use ndp_written::{Review, read, review};

const PROOF: &str = "1. R → S  Prem\n2. R  Prem\n3. S  1, 2, →E\n";

#[track_caller]
fn reviewed(text: &str) -> Review {
    review(text, None.into()).unwrap_or_else(|it| panic!("{text}: {}", it.error))
}

#[test]
fn a_goal_above_the_proof_is_compared_with_it_however_it_is_stated() {
    let conclusions = "Show: _ ¶ Show _ ¶ Prove that _. ¶ Goal: _ ¶ To prove: _ ¶ Conclusion: _ ¶ Derive _ ¶ ∴ _ ¶ \
                       Theorem: _ ¶ 1. Show: _ ¶ Exercise 2. Prove _ ¶ **Goal:** _ ¶ Show:_ ¶ Want: _ ¶ Therefore _ ¶ Show: _ (use →E) ¶ Prove _ in NK";
    let sequents = "_ ¶ Exercise 3: _ ¶ Ex1 _ ¶ De Morgan 2: _ ¶ _   (NK) ¶ Q1: _ ¶ Part A: _ ¶ a: _ ¶ [a] _ ¶ [Q1] _ ¶ Proof of _ ¶ 4. Prove _ [5 marks] ¶ \
                    Jane Doe\n_ ¶ Q1. _ ¶ [mp] _ ¶ Prove the following sequent: _";
    let cases = [
        (conclusions, &["S"][..], &["R → T", "T", "¬S", "□S", "R → S", "Fa", "Dog(a)"][..]),
        (
            sequents,
            &["R → S, R ⊢ S", "R, T, R -> S |- S"],
            &["R ⊢ S", "⊢ S", "|- S", "R → S, R ⊢ T", "Fa ⊢ S", "Fa, R ⊢ S"],
        ),
    ];
    for (forms, met, unmet) in cases {
        for (form, goal) in forms.split(" ¶ ").flat_map(|form| met.iter().chain(unmet).map(move |goal| (form, goal))) {
            let text = format!("{}\n{PROOF}", form.replace('_', goal));
            let Review { unmet_goal, warnings, .. } = reviewed(&text);
            assert_eq!((unmet_goal.is_some(), warnings), (unmet.contains(goal), vec![]), "{text}{unmet_goal:?}");
        }
    }
    assert_eq!(
        reviewed(&format!("Week 3\nShow: R → T\n{PROOF}")).unmet_goal.unwrap(),
        "Line 2 of the text asks for a proof of R → T, but the lines below it are for S."
    );
    assert!(reviewed(&PROOF.replace("R  Prem", "R  Prem  / ∴ T")).unmet_goal.is_some());
    assert!(reviewed(&PROOF.replace("3. ", "Show: T\n3. ")).unmet_goal.is_some());
    assert!(reviewed("Show: s: p\n1. s: q Prem\n2. t: p Prem\n3. t: p 2").unmet_goal.is_some());
    for comment in ["# Goal: T", "## R ⊢ T", "// rule used: A → B, A ⊢ B"] {
        let Review { unmet_goal, warnings, .. } = reviewed(&format!("{comment}\n{PROOF}"));
        assert!(unmet_goal.is_none() && warnings[0].contains("asks for a proof of"), "{comment}");
    }
    assert!(reviewed("⊢ i\n1. i: i  :I").unmet_goal.is_some());
    assert!(reviewed(&format!("Show:\nT\n{PROOF}")).unmet_goal.is_some());
    assert!(reviewed(&format!("Show: Rain\n{PROOF}")).warnings[0].contains("not compared"));
    assert!(reviewed(&format!("Show: R → (T\n{PROOF}")).warnings[0].contains("not compared"));
}

#[test]
fn a_title_or_a_goal_that_is_met_gets_no_word() {
    let titles = "Homework A ¶ Exercise 3 ¶ Proof B ¶ Name: Bob ¶ Show your work ¶ Title: →E and ∧I ¶ Or Elimination ¶ \
                  System: K ¶ Prove it ¶ Goal ¶ Theorem A ¶ Question 3 (a) ¶ # uses →E ¶ Exercise 4: Contraposition ¶ \
                  Name: Ann Lee / s1234567 ¶ Week 3 / Q1 ¶ Proof by →E ¶ Task B ¶ # Goal: S";
    let others = [
        "□p ⊢ □p\n1. s: □p  Prem\n2. s: □p  1",
        "t: □p ⊢ t: □p\n1. s: □p  Prem\n2. s: □p  1",
        "∀y Fy ⊢ ∀z Fz\n1. ∀x Fx  Prem\n2. Fx0  1, ∀E\n3. ∀x Fx  2, ∀I",
        "Show: t: p\n1. s: □p Prem\n2. s: sees(t) Prem\n3. t: p 1, 2, □E",
        "⊢ s: p\nA @s p\n1. s: p A, @E",
        "⊢ q → q\nA @s p\n| 1. s: q Ass\n2. s: q → q 1-1, →I",
        "p ⊣⊢ p ∧ p\n1. p ∧ p  Prem\n2. p  ∧e2 1",
        "1. Lga  Prem\n2. ∃x Lx  1, ∃I",
        " 9. p  Hyp\n10. q  Hyp\n11. p  9",
        "9. p  Hyp\n10. q  Hyp\n11. p  9",
    ];
    for text in titles.split(" ¶ ").map(|title| format!("{title}\n{PROOF}")).chain(others.map(str::to_owned)) {
        let Review { unmet_goal, warnings, .. } = reviewed(&text);
        assert_eq!((unmet_goal, warnings), (None, vec![]), "{text}");
    }
}

#[test]
fn a_reading_that_may_surprise_is_kept_and_has_a_warning() {
    for (text, start) in [
        ("1. R -> S   Prem\n2.     R   Hyp\n3.     S   ->E 1,2\n4. S v T   vI 3", "Line 2: This is read as a premise"),
        ("1. p  Prem\n\t2. q  A\n3. p  1", "Line 2: This is read as a premise"),
        ("1. ∀x F(x) Prem\n2. F(x) 1, ∀E", "Line 2: This x is not bound"),
        ("1. ∀x Fx Prem\n2. Fx 1, ∀E\n3. Fx ∨ p  2, ∨I", "Line 3: This x is not bound"),
        ("1. Dog(a)  Prem\n2. ∃x Dog(x)  1, ∃I", "Line 1: “Dog” is read"),
        ("Law ∀x p\n1. p  Law, ∀E", "Axiom Law: This quantifier binds nothing"),
        ("1 r ∧ s premise\n2 s ∧e1 1", "Line 2: ∧E1 is for the left part"),
        ("1 r premise\n2 r ∨ s  1, ∨I₂", "Line 2: ∨I2 is for the right part"),
    ] {
        let Review { proof, warnings, .. } = reviewed(text);
        assert!(matches!(&warnings[..], [only] if only.starts_with(start)), "{text}: {warnings:?}");
        assert_eq!(check(&proof, RuleSet::EVERYTHING).status, Status::Complete, "{text}");
    }
}

#[test]
fn a_colon_may_end_the_citations() {
    for way in ["1, 2: →E", "1,2:→E", "1, 2 : ->E"] {
        assert_eq!(read(&PROOF.replace("1, 2, →E", way), None), read(PROOF, None), "{way}");
    }
    let by = |way| read(&format!("1. s: i  Prem\n2. s: p  Prem\n3. i: p  {way}"), None).unwrap();
    for way in ["1, 2 :E", "1, 2:E", "1, 2: :E"] {
        assert_eq!(by(way), by("1, 2, :E"), "{way}");
    }
}

#[test]
fn a_list_of_words_is_no_proof() {
    for text in ["1. Milk\n2. Eggs\n3. Bread", "Shopping\n1 Bread", "1) Tea\n2) Eggs"] {
        assert!(review(text, None.into()).unwrap_err().error.message.contains("no proof here"), "{text}");
    }
    assert_eq!(reviewed("1. Rab\n2. Rba").proof.rows.len(), 2);
}
