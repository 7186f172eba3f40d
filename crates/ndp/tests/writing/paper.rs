//! A proof from paper, checked a line at a time.

use ndp::Session;
use ndp::api::{LineState, PaperCheck, PaperLine, ProofStatus, Reply, Request};

use crate::{Student, shown};

fn lines(text: &str) -> Vec<PaperLine> {
    let Reply::Lines { lines } = Session::default().handle(Request::CutPaper { text: text.into() }) else {
        panic!("{text}")
    };
    lines
}

fn checked(lines: &[PaperLine], system: &str) -> PaperCheck {
    let request = Request::CheckPaper { lines: lines.to_vec(), system: system.into() };
    let Reply::Paper { paper } = Session::default().handle(request) else { panic!("{lines:?}") };
    *paper
}

/// A letter for each line: right, wrong, open or empty.
fn marks(check: &PaperCheck) -> String {
    check.lines.iter().map(|line| format!("{:?}", line.state).remove(0)).collect()
}

const PROOF: &str =
    "1. p ∧ q   Prem\n2. q → r   Prem\n| 3. s   Ass\n| 4. q   1, ∧E\n| 5. r   2, 4, →E\n6. s → r   3-5, →I";

#[test]
fn a_right_proof_is_right_at_every_length() {
    let lines = lines(PROOF);
    for length in 0..=lines.len() {
        let check = checked(&lines[..length], "NJ");
        assert_eq!(marks(&check), "R".repeat(length));
        assert_eq!(check.status == ProofStatus::Complete, [1, 2, 6].contains(&length));
    }
    assert_eq!(shown(&checked(&lines, "NJ").summary), "Every line is right. This proves s→r from p∧q, q→r in NJ.");
}

#[test]
fn each_fault_is_told_at_its_own_line() {
    for (right, wrong, wanted, words) in [
        ("4. q ", "4. r ", "RRRWWR", "∧E gives p or q here, not r."),
        ("4. q ", "4. (q ", "RRRWOR", "never closed"),
        ("3. s ", "3. s ∧ ", "RRWRRO", "missing"),
        ("2, 4, →E", "2, 3, →E", "RRRRWR", "line 3 would have to be q"),
        ("2, 4, →E", "", "RRRROR", "Not justified"),
        ("2, 4, →E", "2, 4, MT", "RRRRWR", "is not a rule"),
        ("| 4.", "| | 4.", "RRRWRR", "no assumption has opened"),
        ("| 4.", "| ", "RRRWWR", "no number"),
        ("1. p ∧ q   Prem", "1. p ∧ q   Prem\n9. p   1, ¬¬E", "RWWRRRR", "would have to be"),
    ] {
        let check = checked(&lines(&PROOF.replace(right, wrong)), "NK");
        assert_eq!(marks(&check), wanted, "{wrong}");
        let first = check.lines.iter().find_map(|line| line.message.as_ref()).map(shown).unwrap();
        assert!(first.contains(words), "{wrong}: {first}");
        assert_ne!(check.status, ProofStatus::Complete);
    }
}

#[test]
fn no_cell_can_hide_a_line() {
    let right = lines(PROOF);
    let cells =
        ["", " ", "#", "% x", "//", "|", "⋮", "QED", "\n", "p\n7. q   Prem", "Exercise 2", "Mine", "9999999999999"];
    for (at, cell) in (0..right.len()).flat_map(|at| cells.map(|cell| (at, cell))) {
        let mut wrong = right.clone();
        wrong.insert(at, PaperLine { depth: 0, number: cell.into(), formula: "z".into(), reason: "1, ∧E".into() });
        assert_eq!(checked(&wrong, "NK").lines[at].state, LineState::Wrong, "{cell:?} at {at}");
        wrong[at] = PaperLine { number: "8".into(), formula: cell.into(), ..wrong[at].clone() };
        assert_eq!(checked(&wrong, "NK").status, ProofStatus::Flawed, "{cell:?} at {at}");
    }
}

#[test]
fn the_system_gives_the_rules_and_the_axioms() {
    let classical = lines("1. ¬¬p   Prem\n2. p   1, ¬¬E");
    assert_eq!([marks(&checked(&classical, "NK")), marks(&checked(&classical, "NJ"))], ["RR", "RW"]);
    let sum = "| 2. 1 + 1   Ass (=)\n| S(1 + 0)   Q4, =E\n| 2   Q3, =E\n1. 1 + 1 = 2   2, =I";
    assert_eq!(checked(&lines(sum), "Q").status, ProofStatus::Complete);
    assert_eq!(marks(&checked(&lines(&format!("Q3 ∀x(x + 0 = x)\n{sum}")), "Q")), "RRRRR");
    assert_eq!(marks(&checked(&lines("Q3 ∀x(x = 0)\n1. 1 = 0   Q3, ∀E"), "Q")), "WR");
    assert_eq!(marks(&checked(&lines("Mine p ∧ q\n1. p   Mine, ∧E"), "NK")), "WR");
    assert_eq!(checked(&[], "Q").status, ProofStatus::Open);
}

#[test]
fn a_text_that_cannot_be_pasted_is_refused() {
    let mut student = Student(Session::default());
    assert!(student.refused(Request::CutPaper { text: "Dear\ntutor".into() }).contains("There is no proof here"));
    assert!(student.refused(Request::CutPaper { text: "1. p   Prem\n".repeat(501) }).contains("At most 500 lines"));
}

#[test]
fn it_opens_as_a_proof_to_work_on() {
    let open = |text: &str| Request::OpenPaper { lines: lines(text), system: "NJ".into() };
    let mut student = Student(Session::default());
    assert!(student.refused(open(&PROOF.replace("4. q", "4. (q"))).contains("cannot be read"));
    assert!(student.refused(open("1. p   Prem\n| 2. q   Ass")).contains("end with its conclusion"));
    assert_eq!(student.0.work_number(), None);
    assert_eq!(student.send(open(PROOF)).editor().progress.status, ProofStatus::Complete);
    let first = student.0.work_number();
    student.send(open(&PROOF.replace("2, 4, →E", ""))).tap("2").send(Request::Choose { offer: "→E".into() });
    assert_eq!(student.editor().progress.status, ProofStatus::Complete);
    assert_ne!(student.0.work_number(), first);
}
