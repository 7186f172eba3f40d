//! Write-it-yourself, driven by requests as the interface drives it.

mod books;
mod cards;
mod levels;
mod paper;
mod random;
mod rules;
mod texts;

use ndp::api::{Editor, Level, LinePart, Reply, Request, Scope, Screen, Text, WrittenLine, WrittenStep};
use ndp::{Document, Mode, NamedSystem, Session};

struct Student(Session);

/// With mathematical italics as ordinary letters, and no spaces in formulas.
fn shown(text: &Text) -> String {
    let plain = |typeset: &str| ndp_logic::plain_text(typeset).replace(char::is_whitespace, "");
    text.spans.iter().map(|span| if span.math { plain(&span.text) } else { span.text.clone() }).collect()
}

/// New lines, with ┌ or │ for their scope, then `goal`. Three spaces stand before a justification.
fn step(text: &str) -> WrittenStep {
    let mut step = WrittenStep::default();
    for line in text.lines().filter(|line| !line.is_empty()) {
        let (formula, reason) = line.split_once("   ").unwrap_or((line, ""));
        let (scope, formula) = match formula.split_once(' ') {
            Some(("┌", rest)) => (Scope::Opens, rest),
            Some(("│", rest)) => (Scope::Inside, rest),
            _ => (Scope::Outside, formula),
        };
        match formula {
            "goal" => step.reason = reason.into(),
            _ => step.lines.push(WrittenLine { scope, formula: formula.into(), reason: reason.into() }),
        }
    }
    step
}

/// From `SYSTEM ; SEQUENT ; MOVE ; …`.
fn document(case: &str) -> Document {
    let mut parts = case.split(" ; ");
    let system = NamedSystem::preset(parts.next().unwrap()).unwrap();
    let mut document = Document::start(parts.next().unwrap(), &system).unwrap();
    parts.for_each(|made| document.apply(made).unwrap());
    document
}

impl Student {
    fn at(case: &str, level: Level) -> Self {
        let mut student = Self(Session::default());
        student.0.open(document(case), Mode::Editable);
        student.send(Request::SetLevel { level });
        student.send(Request::ShowAxioms { all: true });
        student
    }

    #[track_caller]
    fn send(&mut self, request: Request) -> &mut Self {
        let reply = self.0.handle(request.clone());
        assert!(matches!(reply, Reply::Screen { .. }), "{request:?} gave {reply:?}");
        self
    }

    #[track_caller]
    fn refused(&mut self, request: Request) -> String {
        let Reply::Refused { message, .. } = self.0.handle(request.clone()) else { panic!("{request:?} passed") };
        shown(&message)
    }

    fn editor(&self) -> Editor {
        let Screen::Editor(editor) = self.0.screen() else { panic!("the editor is not showing") };
        *editor
    }

    /// A line by its number, an axiom by its name, or an end of a box that has no row between them yet.
    #[track_caller]
    fn tap(&mut self, name: &str) -> &mut Self {
        let (number, end) = name.split_once('.').unwrap_or((name, ""));
        let rows = self.editor().sheet.rows;
        let at = rows.iter().position(|row| row.number.trim_end_matches('.') == number).unwrap();
        self.send(Request::Tap { row: rows[at + usize::from(end == "bottom")].id })
    }

    /// Picks the goal and the resource of `GOAL RULE [RESOURCE] …`, and names its rule.
    #[track_caller]
    fn begin(&mut self, chosen: &str) -> &mut Self {
        let words: Vec<&str> = chosen.split(' ').take_while(|word| !["with", "on"].contains(word)).collect();
        self.tap(words[0]);
        words[2..].iter().for_each(|line| _ = self.tap(line));
        self.send(Request::NameRule { rule: words[1].into() })
    }

    /// A correction must leave the work as it was, and the form open.
    #[track_caller]
    fn write(&mut self, step: &WrittenStep) -> Result<(), (usize, LinePart, String)> {
        let before = (self.file(), self.0.revision());
        match self.0.handle(Request::WriteStep { step: step.clone() }) {
            Reply::Screen { .. } => {
                assert!(self.0.revision() > before.1);
                Ok(())
            }
            Reply::Correction { correction } => {
                assert_eq!((self.file(), self.0.revision()), before);
                Err((correction.line, correction.part, shown(&correction.message)))
            }
            other => panic!("{step:?} gave {other:?}"),
        }
    }

    fn file(&self) -> String {
        self.0.document().unwrap().to_file()
    }

    /// Each row as "3. p | Ass".
    fn lines(&self) -> Vec<String> {
        let plain = |typeset: &str| ndp_logic::plain_text(typeset).replace(' ', "");
        let rows = self.editor().sheet.rows;
        rows.iter().map(|row| format!("{} {} | {}", row.number, plain(&row.formula[0]), plain(&row.reason))).collect()
    }
}
