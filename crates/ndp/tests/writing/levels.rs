//! The levels, naming the rule, and the very words of some corrections.

use ndp::api::{Level, Reply, Request};
use ndp::{Mode, Settings};

use crate::{Student, shown, step};

fn name(rule: &str) -> Request {
    Request::NameRule { rule: rule.into() }
}

#[test]
fn nothing_gives_the_step_away() {
    let screen = |sequent: &str| {
        let editor = Student::at(&format!("NK ; {sequent}"), Level::All).tap("1").editor();
        assert!(editor.offers.is_empty() && editor.question.is_none());
        format!("{:?} {:?}", editor.prompt, editor.writing)
    };
    assert_eq!(screen("p ∨ q ⊢ p → q"), screen("p ⊢ q"));

    let mut student = Student::at("NK ; p ∨ q ⊢ p → q", Level::Blanks);
    for offer in ["→I", "magic"] {
        assert!(student.refused(Request::Choose { offer: offer.into() }).contains("Name a rule"));
    }
    let fitting = student.tap("1").send(Request::ShowRules).editor().writing.unwrap().fitting.unwrap();
    assert_eq!(shown(&fitting), "You can use →I or ∨E or ¬¬E.");
    assert!(student.send(Request::Cancel).editor().writing.unwrap().fitting.is_none());
    assert!(!student.send(Request::SetLevel { level: Level::App }).editor().offers.is_empty());
    assert!(student.refused(name("→I")).contains("Switch to writing"));
}

#[test]
fn a_rule_that_does_not_fit_is_refused() {
    let mut student = Student::at("NJ ; p ∨ q ⊢ p → q", Level::All);
    assert_eq!(student.refused(name("&I")), "∧I proves a conjunction, and line 2 is not one.");
    assert_eq!(student.refused(name("vE")), "∨E needs a resource: a line above the goal.");
    assert_eq!(student.tap("1").refused(name("-> E")), "→E uses a conditional, and line 1 is not one.");
    assert!(student.refused(name("~~E")).contains("switched off"));
    assert!(student.refused(name("modus")).starts_with("There is no rule called “modus”."));
    assert_eq!(student.refused(Request::WriteStep { step: step("") }), "Name the rule first.");
    assert!(student.send(name("∨E")).refused(Request::WriteStep { step: step(&"p\n".repeat(40)) }).contains("so many"));
    student.0.set_mode(Mode::Demonstration);
    assert!(student.refused(name("∨E")).contains("cannot be changed"));
}

#[test]
fn corrections_say_exactly_what_is_off() {
    for (start, chosen, written, said) in [
        ("NK ; ⊢ p → q", "1 →I", "┌ q   Ass\n│ p\ngoal   2-3, →I", "→I assumes the left side, p, not q."),
        ("NK ; ⊢ p → q", "1 →I", "│ q\ngoal   →I", "A line is missing here: →I assumes the left side."),
        (
            "NK ; ⊢ p → q",
            "1 →I",
            "┌ p   Ass\n│ q\ngoal   2, 3, →I",
            "→I cites the whole subproof that assumes p, by its first and last numbers with a dash between them, not line 2.",
        ),
        ("NK ; G(a) ⊢ ∀x F(x)", "2 ∀I", "F(a)\ngoal   3, ∀I", "a already occurs in line 1, so it is not arbitrary."),
        (
            "NK ; G(a) ⊢ ∀x F(x)",
            "2 ∀I",
            "G(a)\ngoal   3, ∀I",
            "∀I needs the goal's formula with a new name for its variable, such as F(b), not G(a).",
        ),
        (
            "NK ; ∃x F(x) ⊢ F(a)",
            "2 ∃E 1",
            "┌ F(a)   Ass\n│ F(a)\ngoal   1, 3-4, ∃E",
            "a already occurs in line 2, so it is not arbitrary.",
        ),
        (
            "K ; ◇p ⊢ p",
            "2 ◇E 1",
            "┌ s: sees(s)   Ass\n│ s: p   Ass\n│ s: p\ngoal   1, 3-5, ◇E",
            "s already occurs in line 1, so it is not arbitrary.",
        ),
        ("K ; ⊢ ¬p", "1 ¬I", "┌ p   Ass\n│ ⊥", "Start the line with the world at which it holds, and a colon."),
        (
            "NK ; p → q, p ⊢ r",
            "3 →E 1",
            "p\nq   1, 4, →E",
            "Line 2 says p already: cite it, and do not write it again.",
        ),
        (
            "NK ; p ∧ q ⊢ q",
            "2 ∧E 1",
            "q   1, ∧E\ngoal   3",
            "q is the goal itself: write the justification beside the goal, with no new line.",
        ),
        ("Q ; ⊢ 0 + 0 = 0 ; 1 =I", "2.bottom =E Q3", "1", "=E needs no new line here, so this one is too many."),
        ("NK ; p ⊢ p ∧ p", "2 ∧I", "goal   1, ∧I", "∧I also has to cite the line that says p."),
        (
            "NK ; p ⊢ (p → q) ∧ (p ∨ r) ; 2 ∧I ; 3 →I",
            "4 ∨I",
            "goal   5, ∨I",
            "Line 5 is in a subproof that has ended, so it cannot be used here.",
        ),
    ] {
        let correction = Student::at(start, Level::All).begin(chosen).write(&step(written));
        assert_eq!(correction.expect_err(written).2, said);
    }
}

#[test]
fn a_blank_may_hold_what_is_given_too() {
    let written = |level, blank: &str| {
        let whole = step(&format!("┌ q   Ass\n│ r\ngoal   {blank} →I"));
        Student::at("NK ; ⊢ p → (q → r) ; 1 →I", level).begin("3 →I").write(&whole).map_err(|fault| fault.2)
    };
    for blank in ["4-5", "4-5,", "4-5, →I", "4–5 ->I", "→I 4-5", "⊃I, 4-5", "4-5 CP", "4-5, → intro"] {
        assert_eq!(written(Level::Blanks, blank), Ok(()), "{blank}");
    }
    assert_eq!(written(Level::Blanks, "4-5, ∧I").unwrap_err(), "The goal follows by →I, not by ∧I.");
    assert!(written(Level::All, "4-5, →I").is_err());

    let twice = step("⊥   1, 2, ¬E ¬E\ngoal   4 ⊥E ⊥E");
    Student::at("NK ; ¬p, p ⊢ q", Level::Blanks).begin("3 ¬E 1").write(&twice).unwrap();

    let copied = step("┌ 2. p Ass   Ass\n│ 3. q\ngoal   2-3 →I");
    Student::at("NK ; ⊢ p → q", Level::Blanks).begin("1 →I").write(&copied).unwrap();
    let look_alike = step("┌ p ∧ Ass   Ass\n│ q\ngoal   2-3 →I");
    Student::at("NK ; ⊢ (p ∧ A(s,s)) → q", Level::Blanks).begin("1 →I").write(&look_alike).unwrap();

    // X is also a name for ⊥E.
    let mut student = Student::at("NK ; ⊢ F(a)", Level::Blanks);
    student.send(Request::AddAxiom { name: "X".into(), formula: "∀x F(x)".into() });
    student.begin("1 ∀E X").write(&step("goal   X ∀E")).unwrap();
}

#[test]
fn with_nothing_written_the_answer_is_the_apps_own_move() {
    for (start, chosen, answer) in [
        ("NK ; a = b, G(a) ⊢ F(a)", "3 =E 1", "F(b)\ngoal   1, 4, =E"),
        ("K ; s: □p, s: sees(t) ⊢ s: p", "3 □E 1", "s: sees(s)\ngoal   1, 4, □E"),
    ] {
        let reply = Student::at(start, Level::All).begin(chosen).0.handle(Request::ShowAnswer { step: step("") });
        assert!(matches!(&reply, Reply::Answer { step: given, .. } if *given == step(answer)), "{reply:?}");
    }
}

#[test]
fn her_own_order_and_citations_stand() {
    let mut student = Student::at("NK ; p ∨ q ⊢ r", Level::All);
    student.begin("2 ∨E 1").write(&step("┌ q   Ass\n│ r\n┌ p   Ass\n│ r\ngoal   vE 3-4, 5-6, 1")).unwrap();
    assert_eq!(student.lines()[1..], ["3. q | Ass", "4. r | ", "5. p | Ass", "6. r | ", "2. r | 1,5-6,3-4,∨E"]);

    Student::at("NK ; a = b ⊢ b = b", Level::All).begin("2 =E 1").write(&step("goal   1, 1, =E")).unwrap();

    let mut student = Student::at("NK ; p, p, p → q ⊢ q", Level::All);
    student.begin("4 →E 3").write(&step("goal   2, 3, →E")).unwrap();
    assert_eq!(student.lines()[3], "4. q | 3,2,→E");
    assert!(student.editor().writing.is_none());
}

#[test]
fn lines_are_cited_by_the_numbers_on_the_screen() {
    let mut student = Student::at("NK ; r ⊢ p → (q → r) ; 2 →I", Level::All);
    let mut settings = Settings::default();
    (settings.top_to_bottom, settings.auckland_symbols) = (true, true);
    let form = student.send(Request::SetSettings { settings }).begin("3 ⊃I").editor().writing.unwrap().form.unwrap();
    assert_eq!((form.first_number, form.goal_number, form.renumbers), (Some(3), Some(3), true));
    assert!(student.write(&step("┌ q   Ass\n│ r\ngoal   5-6, ⊃I")).is_err());
    student.write(&step("┌ q   Ass\n│ r\ngoal   3-4, ⊃I")).unwrap();
    assert!(student.lines()[4].contains("3-4"));
}

#[test]
fn the_form_closes_when_its_goal_may_have_gone() {
    for request in [Request::Undo, Request::Cancel, Request::SetSystem { name: "NJ".into() }] {
        let mut student = Student::at("NK ; ⊢ p → (q → r) ; 1 →I", Level::All);
        assert!(student.begin("3 →I").send(request).editor().writing.unwrap().form.is_none());
    }
}
