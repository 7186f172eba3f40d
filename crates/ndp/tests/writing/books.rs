//! In each textbook, a move that the app makes is accepted when it is written by hand, or filled into its blanks.

use fastrand::Rng;
use ndp::api::{Editor, Level, Outline, Reply, Request, Scope, WrittenLine, WrittenStep};
use ndp::{Mode, Session};

use crate::Student;

const BOOKS: [&str; 9] =
    ["calgary", "calgary-s4", "cambridge", "magnus", "lpl", "huth-ryan", "logic-book", "lemmon", "hurley"];

const SEQUENTS: [&str; 6] = [
    "A → B, ¬B ⊢ ¬A",
    "A ∨ B, ¬(A ∧ C) ⊢ C → (B ∧ C)",
    "¬¬A, (A ∨ B) → C ⊢ C ∨ B",
    "∀x(F(x) → G(x)), ∃x F(x) ⊢ ∃x G(x)",
    "∀x F(x), a = b ⊢ ∀y(F(y) ∨ G(a))",
    "□(A → B), □A ⊢ □B",
];

/// Gives the editor as it was just before the move, and the rule.
fn random_move(student: &mut Student, rng: &mut Rng) -> Option<(Editor, String)> {
    let rows = student.editor().sheet.rows;
    student.0.handle(Request::Tap { row: rows[rng.usize(..rows.len())].id });
    let before = student.editor();
    let offer = rng.choice(before.offers.iter().filter(|it| it.key.contains(' ')).collect::<Vec<_>>())?.key.clone();
    student.0.handle(Request::Choose { offer: offer.clone() });
    for _ in 0..3 {
        let Some(question) = student.editor().question else { break };
        let text = rng.choice(&question.choices).map_or("A", |choice| &choice.answer).to_owned();
        student.0.handle(Request::Answer { text });
    }
    if student.editor().question.is_some() {
        student.send(Request::Cancel);
    }
    (student.editor().step != before.step).then(|| (before, offer.split_once(' ').unwrap().1.to_owned()))
}

/// The last step, with its formulas and reasons as the sheet shows them.
fn copied(before: &Editor, student: &Student) -> WrittenStep {
    let (after, mut step) = (student.editor(), WrittenStep::default());
    let rows = &student.0.document().unwrap().history.proof().rows;
    let outer = rows.iter().find(|row| Some(row.id.0) == before.goal).unwrap().depth;
    for (shown, row) in after.sheet.rows.iter().zip(rows) {
        let scope = match row.reason {
            ndp_kernel::Reason::Assumption => Scope::Opens,
            _ if row.depth > outer => Scope::Inside,
            _ => Scope::Outside,
        };
        if before.sheet.rows.iter().all(|old| old.id != shown.id) {
            step.lines.push(WrittenLine { scope, formula: shown.formula.concat(), reason: shown.reason.clone() });
        } else if Some(shown.id) == before.goal {
            step.reason.clone_from(&shown.reason);
        }
    }
    step
}

/// What the page sends: each blank, with what is given beside it.
fn filled(mut step: WrittenStep, outline: &Outline, editor: &Editor) -> WrittenStep {
    let names_rule_first = editor.writing.as_ref().and_then(|it| it.form.as_ref()).unwrap().names_rule_first;
    let blanks = step.lines.iter_mut().map(|line| &mut line.reason).chain([&mut step.reason]);
    for (blank, given) in blanks.zip(&outline.reasons) {
        *blank = if names_rule_first { format!("{} {blank}", given.text) } else { format!("{blank} {}", given.text) };
    }
    step
}

#[test]
fn any_move_in_a_book_can_be_written_by_hand_and_its_answer_is_accepted() {
    let mut faults = Vec::new();
    for book in BOOKS {
        let mut written = 0;
        for seed in 0..18 {
            let (rng, mut student) = (&mut Rng::with_seed(seed), Student(Session::default()));
            let sequent = SEQUENTS[seed as usize % SEQUENTS.len()].into();
            if matches!(student.0.handle(Request::New { sequent, system: book.into() }), Reply::Refused { .. }) {
                continue;
            }
            for _ in 0..6 {
                let Some((before, rule)) = random_move(&mut student, rng) else { continue };
                let (step, wanted, made) = (copied(&before, &student), student.lines(), student.0.document().cloned());
                let case = format!("{book}, seed {seed}: {rule}\n{}\n", wanted.join("\n"));
                for level in [Level::All, Level::Blanks] {
                    student.send(Request::Undo).send(Request::SetLevel { level });
                    if let Some(row) = before.resource.filter(|_| student.editor().resource.is_none()) {
                        student.send(Request::Tap { row });
                    }
                    student.send(Request::NameRule { rule: rule.clone() });
                    let step = match student.0.handle(Request::ShowAnswer { step: WrittenStep::default() }) {
                        _ if level == Level::All => step.clone(),
                        Reply::Answer { step, outline } => filled(step, &outline, &student.editor()),
                        other => panic!("{case}{other:?}"),
                    };
                    if let Err(why) = student.write(&step) {
                        faults.push(format!("{case}{level:?} {step:?}\n{why:?}"));
                        break;
                    }
                    assert!(level == Level::Blanks || student.lines() == wanted, "{case}{:#?}", student.lines());
                    written += 1;
                }
                student.0.open(made.unwrap(), Mode::Editable);
                student.send(Request::SetLevel { level: Level::App });
            }
        }
        assert!(written > 40, "only {written} steps were written in {book}");
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n\n"));
}
