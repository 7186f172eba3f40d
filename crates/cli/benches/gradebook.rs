//! Runs `ndp marks` on a Moodle zip of 200 students, and of 2,000, with ten exercises of every kind. A third of the proofs
//! are unfinished or at a dead end, many have steps taken back, and a third of the other answers are wrong.

mod common;

use fastrand::Rng;
use ndp::marking::pack;
use ndp::set::{Exercise, Set};
use serde_json::{Value, json};

const SET: &str = "# A week
[1] p ∨ q ⊢ q ∨ p
[2] p ∧ (q ∨ r) ⊢ (p ∧ q) ∨ (p ∧ r)
[3] ¬(p ∧ q) ⊢ ¬p ∨ ¬q
[4] ∃x∀y R(x,y) ⊢ ∀y∃x R(x,y)
[5] ∀x(F(x) → G(x)), ∃x F(x) ⊢ ∃x G(x)
[6] decide: A → B, ¬A ⊢ ¬B
[7] refute: ∀y∃x R(x,y) ⊢ ∃x∀y R(x,y)
[8] satisfy: ∃x F(x), ∃x ¬F(x)
[9] table: (A → B) ∨ ¬B
key: D(x): x is a dog; B(x): x barks
[10] symbolise: Only dogs bark.
answer: ∀x(B(x) → D(x))
";

/// A move that leads each proof into a dead end.
const TRAPS: [&str; 5] = ["2 ∨I with q", "2 ∨I with p ∧ q", "2 ∨I with ¬p", "2 cut with ∀x R(x,x)", "3 ∃I with a"];

/// Two right answers and a wrong one, for each of the other exercises.
const ANSWERS: [[&str; 3]; 5] = [
    ["A: false\nB: true", "B = T, A = F", "A: true\nB: true"],
    ["domain: 0, 1\nR: (0,0), (1,1)", "domain: 0, 1, 2\nR: (0,1), (1,2), (2,0)", "domain: 0, 1\nR: (0,0), (0,1)"],
    ["domain: 0, 1\nF: 0", "domain: 0, 1, 2\nF: 1, 2", "domain: 0\nF: 0"],
    ["T T T\nT F T\nF T T\nF F T", "A B | (A → B) ∨ ¬B\n0 0 1\n0 1 1\n1 0 1\n1 1 1", "T T T\nT F F\nF T T\nF F T"],
    ["¬∃x(B(x) ∧ ¬D(x))", "∀x(¬D(x) → ¬B(x))", "∀x(D(x) → B(x))"],
];

fn main() {
    let set = Set::read(SET.as_bytes()).unwrap();
    let solved = |exercise: &Exercise| {
        ndp::coaching::prove(&exercise.sequent(), exercise.system(), &|| false).unwrap().report.moves.unwrap()
    };
    let solutions: Vec<Vec<String>> = set.exercises()[..5].iter().map(solved).collect();
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("set.ndx"), SET).unwrap();
    for students in [200, 2_000] {
        let (mut rng, mut right) = (Rng::with_seed(16), 0);
        let hand_in = |student: usize| {
            let mut files = vec![("exercises.ndx".to_owned(), SET.to_owned())];
            files.push((".student.json".to_owned(), json!({ "name": format!("Student {student}") }).to_string()));
            for ((exercise, moves), trap) in set.exercises().iter().zip(&solutions).zip(TRAPS) {
                let mut proof = exercise.start();
                let (detour, made) = match rng.usize(..6) {
                    0 => (vec![trap], 0),
                    1 => (Vec::new(), rng.usize(1..moves.len())),
                    2 | 3 => (vec![trap, "undo"], moves.len()),
                    _ => (Vec::new(), moves.len()),
                };
                // No two files are the same.
                let title = format!("title Student {student}");
                let all = detour.into_iter().chain(moves[..made].iter().map(String::as_str)).chain([title.as_str()]);
                all.for_each(|text| proof.apply(text).unwrap());
                right += usize::from(made == moves.len());
                files.push((format!("{}.ndp", exercise.file_stem()), proof.to_file()));
            }
            for (name, answers) in (6..).zip(ANSWERS) {
                let choice = rng.usize(..3);
                right += usize::from(choice < 2);
                files.push((format!("{name}.txt"), format!("[{name}]\n{}\n", answers[choice])));
            }
            (format!("Student {student}_{student}_assignsubmission_file/work.zip"), pack(files).unwrap())
        };
        std::fs::write(folder.path().join("all.zip"), pack((0..students).map(hand_in)).unwrap()).unwrap();
        let check = |answer: &str| {
            let answer: Value = serde_json::from_str(answer).unwrap();
            let totals =
                answer["students"].as_array().unwrap().iter().map(|student| student["total"].as_u64().unwrap());
            assert_eq!(totals.sum::<u64>(), right as u64);
        };
        let call = ["marks", "set.ndx", "all.zip", "--json", "-o", "marks.xlsx"];
        common::measure(&format!("{students} students"), folder.path(), &call, check);
        common::measure(
            "  with feedback too",
            folder.path(),
            &[&call[..], &["--feedback", "back.zip"]].concat(),
            check,
        );
    }
}
