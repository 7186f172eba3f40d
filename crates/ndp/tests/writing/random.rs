//! Whatever move the app makes in a random proof is accepted when it is copied off the screen and written by hand.
//!
//! `NDP_CASES=20` runs twenty times as many proofs.

use fastrand::Rng;
use ndp::api::{Editor, Level, Reply, Request, Scope, WrittenLine, WrittenStep};

use crate::Student;

/// The sequents of the soundness test that have no axioms of their own, as `SYSTEM ; SEQUENT`.
fn starts() -> Vec<String> {
    let mut system = "";
    let lines = include_str!("../soundness/sequents.txt").lines();
    let start = |line: &'static str| {
        system = line
            .strip_prefix('[')
            .filter(|_| !line.contains('⊢'))
            .and_then(|rest| rest.split(' ').next())
            .unwrap_or(system);
        (line.contains('⊢') && !line.contains(['#', ';'])).then(|| format!("{system} ; {line}"))
    };
    lines.filter_map(start).collect()
}

/// Makes a random move with the app writing. Gives the editor as it was just before, and the rule.
fn random_move(student: &mut Student, rng: &mut Rng) -> Option<(Editor, String)> {
    let rows = student.editor().sheet.rows;
    for _ in 0..3 {
        student.0.handle(Request::Tap { row: rows[rng.usize(..rows.len())].id });
    }
    let before = student.editor();
    let offers = before.offers.iter().filter(|offer| offer.off.is_empty() && !["magic", "cut"].contains(&&*offer.key));
    let offers: Vec<_> = offers.filter(|offer| offer.key != "¬¬E" || rng.u8(..5) == 0).collect();
    let offer = rng.choice(offers)?.key.clone();
    student.0.handle(Request::Choose { offer: offer.clone() });
    for _ in 0..3 {
        let Some(question) = student.editor().question else { break };
        student.0.handle(match rng.choice(&question.choices) {
            _ if question.wants_line => Request::Tap { row: rows[rng.usize(..rows.len())].id },
            Some(choice) => Request::Answer { text: choice.answer.clone() },
            None => Request::Rewrite { rewriting: rng.usize(..2), occurrences: vec![rng.usize(..2), rng.usize(..3)] },
        });
    }
    if student.editor().question.is_some() {
        student.send(Request::Cancel);
    }
    (student.editor().step != before.step).then(|| (before, offer.split(' ').next().unwrap().to_owned()))
}

/// The last step, as the sheet shows it.
fn copied(before: &Editor, after: &Editor) -> WrittenStep {
    let (rows, mut step) = (&after.sheet.rows, WrittenStep::default());
    let is_new = |id| before.sheet.rows.iter().all(|row| row.id != id);
    let brackets: Vec<_> = after.sheet.brackets.iter().filter(|bracket| is_new(bracket.row)).collect();
    for row in rows {
        let middle = row.y + row.height / 2.0;
        let scope = match brackets.iter().find(|it| it.row == row.id || (it.top..it.bottom).contains(&middle)) {
            Some(bracket) if bracket.row == row.id => Scope::Opens,
            Some(_) => Scope::Inside,
            None => Scope::Outside,
        };
        if is_new(row.id) {
            step.lines.push(WrittenLine { scope, formula: row.formula.concat(), reason: row.reason.clone() });
        } else if !row.open && before.sheet.rows.iter().any(|old| old.id == row.id && old.open) {
            step.reason.clone_from(&row.reason);
        }
    }
    step
}

#[test]
fn any_move_can_be_written_by_hand() {
    let (starts, mut written) = (starts(), 0);
    let proofs = 80 * std::env::var("NDP_CASES").map_or(1, |times| times.parse().unwrap());
    for seed in 0..proofs {
        let rng = &mut Rng::with_seed(seed);
        let start = rng.choice(&starts).unwrap();
        let mut student = Student::at(start, Level::App);
        for _ in 0..8 {
            let Some((before, rule)) = random_move(&mut student, rng) else { continue };
            let (step, wanted) = (copied(&before, &student.editor()), student.lines());
            let case = format!("seed {seed}, {start}: {rule}\n{}\n{step:?}", wanted.join("\n"));
            student.send(Request::Undo).send(Request::SetLevel { level: Level::All });
            assert_eq!(student.editor().goal, before.goal);
            student.send(Request::NameRule { rule });

            // Nonsense gets a correction, and an answer all the same.
            let mut muddled = step.clone();
            muddled.lines.reverse();
            muddled.reason = format!("{}, 999, ∧I", rng.u8(..9));
            assert!(student.write(&muddled).is_err(), "{case}");
            assert!(matches!(student.0.handle(Request::ShowAnswer { step: muddled }), Reply::Answer { .. }), "{case}");

            assert_eq!(student.write(&step), Ok(()), "{case}");
            assert_eq!(student.lines(), wanted, "{case}");
            student.send(Request::SetLevel { level: Level::App });
            written += 1;
        }
    }
    assert!(written > 2 * proofs, "only {written} steps were written");
}
