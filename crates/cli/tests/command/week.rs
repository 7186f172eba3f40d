//! A lecturer's week: a set, its sheets, and the marking.

use std::process::Command;

use ndp::marking::pack;
use serde_json::json;

use crate::{Desk, column};

const SET: &str = "# Week 3: 100% {fun} & \\input{x}
system: NJ
[de morgan] ¬p∨¬q ⊢ ¬(p∧q)
note: Start from the goal, $1 a line.
solution: own/mine.txt
## With an axiom
axiom: All: ∀x F(x)
coach: off
⊢ F(a) ∧ F(b)
[A name that is far too long for the margin] ¬¬¬p ⊢ ¬p
";

/// The lecturer's own proof of De Morgan's law, numbered as the coach never would.
const MINE: &str =
    "101. ¬p ∨ ¬q  Prem\n| 102. p ∧ q  Ass\n| | 103. ¬p  Ass\n| | 104. p  102, ∧E\n| | 105. ⊥  103, 104, ¬E
| | 106. ¬q  Ass\n| | 107. q  102, ∧E\n| | 108. ⊥  106, 107, ¬E\n| 109. ⊥  101, 103-105, 106-108, ∨E
110. ¬(p ∧ q)  102-109, ¬I\n";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("course/week.txt", SET);
    desk.write("course/own/mine.txt", MINE);
    desk
}

#[track_caller]
pub fn tool(desk: &Desk, program: &str, words: &[&str]) -> String {
    let output = Command::new(program).args(words).current_dir(desk.path("")).output().expect(program);
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{text}");
    text
}

fn text_of(desk: &Desk, pdf: &str) -> String {
    tool(desk, "pdftotext", &["-layout", pdf, "-"]).split_whitespace().collect()
}

#[test]
fn the_sheet_and_the_solutions_are_made_as_pdf_and_as_latex() {
    let desk = desk();
    for (name, flags) in [("sheet", &[][..]), ("solutions", &["--solutions"])] {
        let (pdf, tex) = (format!("our-{name}.pdf"), format!("{name}.tex"));
        for file in [&pdf, &tex] {
            let answer = desk.json(0, &[&["sheet", "course/week.txt", "-o", file], flags].concat());
            assert_eq!(column(&answer["exercises"], "verdict"), json!(["provable", "provable", "provable"]));
            assert_eq!((&answer["files"], &answer["warnings"]), (&json!([file]), &json!([])));
        }
        let log = tool(&desk, "pdflatex", &["-interaction=nonstopmode", "-halt-on-error", &tex]);
        assert!(!log.contains("Overfull"), "{log}");
        for text in [text_of(&desk, &pdf), text_of(&desk, &format!("{name}.pdf"))] {
            for part in ["100%{fun}&\\input{x}", "demorgan", "$1aline", "Withanaxiom", "Donotusethecoach", "∀xF(x)"] {
                assert!(text.contains(part), "{part}: {text}");
            }
            assert_eq!([text.contains("110."), text.contains("All,∀E")], [name == "solutions"; 2], "{text}");
        }
    }
}

#[test]
fn a_long_sheet_loses_nothing_between_its_pages() {
    let desk = Desk::new();
    let chain: Vec<String> = (1..70).map(|link| format!("p{link} → p{}", link + 1)).collect();
    let short: String = (1..=30).map(|number| format!("[x{number}x] p ∧ q ⊢ q ∧ p\n")).collect();
    desk.write("set.txt", format!("{short}{}, p1 ⊢ p70\n", chain.join(", ")));
    desk.json(0, &["sheet", "set.txt", "-o", "a.pdf", "--solutions", "--letter"]);
    let text = text_of(&desk, "a.pdf");
    assert!((1..=30).all(|number| text.matches(&format!("x{number}x")).count() == 1), "{text}");
    assert_eq!(["∧I", "→E", "Prem"].map(|part| text.matches(part).count()), [30, 69, 100]);
}

#[test]
fn a_folder_has_each_exercise_to_start_and_with_solutions_to_play() {
    let desk = desk();
    let statuses = |code| column(&desk.json(code, &["check", "out", "--against", "out/exercises.ndx"]), "status");
    desk.json(0, &["sheet", "course/week.txt", "-o", "out"]);
    assert_eq!(statuses(1), json!(["open", "open", "open"]));
    desk.json(0, &["sheet", "course/week.txt", "-o", "out", "--solutions"]);
    assert_eq!(statuses(1), json!(["open", "complete", "open", "complete", "open", "complete"]));
    assert_eq!(desk.json(0, &["show", "out/de-morgan.ndu"])["lines"][0]["number"], 101);

    desk.json(0, &["apply", "out/1.ndp", "1 ∧I"]);
    desk.assert_fails(2, &["sheet", "course/week.txt", "-o", "out"], "--force");
    let answer = desk.json(0, &["sheet", "course/week.txt", "-o", "out", "--force"]);
    assert!(answer["warnings"][0].as_str().unwrap().contains("still has solutions"));
    desk.assert_fails(2, &["sheet", "course/week.txt", "-o", "a.docx"], ".pdf, .tex or .html");
}

#[test]
fn an_invalid_exercise_or_a_wrong_solution_is_not_handed_out() {
    let desk = desk();
    desk.write("bad.txt", "p ⊢ p\n[oops] p → q, q ⊢ p\n");
    desk.assert_fails(1, &["sheet", "bad.txt", "-o", "a.pdf"], "Exercise “oops” cannot be proved");
    let solutions = ["sheet", "course/week.txt", "-o", "a.pdf", "--solutions"];
    desk.write("course/own/mine.txt", MINE.replace("104. p", "104. r"));
    desk.assert_fails(1, &solutions, "Line 104");
    desk.write("course/own/mine.txt", "1. p Prem\n2. p 1");
    desk.assert_fails(1, &solutions, "another sequent");
    std::fs::remove_file(desk.path("course/own/mine.txt")).unwrap();
    desk.assert_fails(2, &solutions, "no such file");
    desk.write("typo.txt", "p ⊢ p\nsytem: NJ");
    desk.assert_fails(2, &["sheet", "typo.txt", "-o", "a.pdf"], "Line 2");
    assert!(!desk.path("a.pdf").exists());

    assert_eq!(desk.json(0, &solutions[..4])["warnings"].as_array().unwrap().len(), 1);
    let answer = desk.json(0, &["sheet", "bad.txt", "-o", "a.pdf", "--allow-invalid", "--solutions"]);
    assert_eq!(column(&answer["exercises"], "verdict"), json!(["provable", "invalid"]));
    assert!(text_of(&desk, "a.pdf").contains("cannotbeproved"));
}

#[test]
fn each_file_in_a_platforms_zip_is_reported_as_what_it_is() {
    let desk = desk();
    desk.json(0, &["sheet", "course/week.txt", "-o", "out"]);
    let worked = |start: &str, moves: &[&str]| {
        desk.write("work.ndp", desk.read(start));
        desk.json(0, &[&["apply", "work.ndp"], moves].concat());
        desk.read("work.ndp")
    };
    let honest = worked("out/de-morgan.ndp", &crate::MOVES);
    desk.json(0, &["new", "¬p∨¬q, ¬(p∧q) ⊢ ¬(p∧q)", "-o", "easy.ndp"]);
    let easier =
        worked("easy.ndp", &["3 same 2"]).replacen("\"sequent\"", "\"exercise\": \"de morgan\", \"sequent\"", 1);
    let forbidden = worked("out/A-name-that-is-far-too-long-for-the-margin.ndp", &["allow ¬¬E", "2 ¬¬E"]);
    let added = worked("out/de-morgan.ndp", &["axiom Gift: ¬(p∧q)", "2 same Gift"]);
    let edited = honest.replacen("\"rule\": \"∨E\"", "\"rule\": \"∧E\"", 1);
    let unfinished = worked("out/1.ndp", &["1 ∧I", "2 ∀E All"]);
    let hand_in = pack([("exercises.ndx", "¬p∨¬q, ¬(p∧q) ⊢ ¬(p∧q)"), ("de-morgan.ndp", &easier)]).unwrap();
    let files: [(&str, &[u8]); 8] = [
        ("Ann/de-morgan.ndp", honest.as_bytes()),
        ("Bo/hand-in.zip", &hand_in),
        ("Cy/3.ndp", forbidden.as_bytes()),
        ("Di/de-morgan.ndp", added.as_bytes()),
        ("Ed/de-morgan.ndp", edited.as_bytes()),
        ("Flo/scan.pdf", b"%PDF-1.7"),
        ("Gus/../../1.ndp", unfinished.as_bytes()),
        ("Hal/on paper.txt", MINE.as_bytes()),
    ];
    desk.write("marking/all.zip", pack(files).unwrap());
    let marking = ["check", "marking", "--against", "course/week.txt"];
    let rows = desk.json(2, &marking);
    let expected =
        ["complete", "wrong-sequent", "wrong-system", "wrong-system", "flawed", "unreadable", "open", "complete"];
    assert_eq!(column(&rows, "status"), json!(expected));
    let (first, last) = ("de morgan", "A name that is far too long for the margin");
    assert_eq!(column(&rows, "exercise"), json!([first, null, last, first, first, null, "1", first]));
    assert_eq!(rows[4]["errors"][0]["line"], 4);
    assert_eq!(std::fs::read_dir(desk.path("marking")).unwrap().count(), 1);

    let table = desk.run(&[&marking[..], &["--csv"]].concat()).out;
    assert!(
        table.starts_with("\u{FEFF}file,") && table.contains("all.zip/Ed/de-morgan.ndp,de morgan,flawed,4,"),
        "{table}"
    );
    assert_eq!(table.matches("\r\n").count(), 9);
    desk.assert_fails(2, &[&marking[..], &["--csv"]].concat(), "not both");
}

#[test]
fn in_a_folder_that_is_marked_only_the_set_and_the_marks_are_passed_over() {
    let desk = desk();
    desk.write("course/marks.csv", "");
    desk.write("course/photo.jpg", b"\xFF\xD8\xFF");
    let rows = desk.json(2, &["check", "course", "--against", "course/week.txt"]);
    assert_eq!(column(&rows, "status"), json!(["complete", "unreadable"]));
}
