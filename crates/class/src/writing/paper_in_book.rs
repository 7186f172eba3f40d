//! A proof done on paper in a textbook's system. Its lines are joined into a text, which the book reads and judges.

use std::sync::Arc;

use ndp_books::{Justification, check};
use ndp_document::words::Words;
use ndp_document::{Document, NamedSystem, Origin, Problem, Settings, said};
use ndp_kernel::{MAX_DEPTH, Phrase, Proof, Status, phrase};

use ndp_render::styled::Styling;
use ndp_systems::book::{Book, Structure};

use super::keys::for_book_reasons;
use super::view::{LineCheck, LineState, PaperCheck, PaperLine, ProofStatus};
use crate::keypad::{Key, keypad_of_book};

/// That of the goal which stands in for the lines that are still to come.
const LAST_NUMBER: u32 = 999_999;

impl PaperLine {
    pub(super) fn is_empty(&self) -> bool {
        self.formula.trim().is_empty() && self.reason.trim().is_empty()
    }

    /// With dependencies, its own number is the last in the cell.
    fn numbers(&self) -> Vec<u32> {
        self.number.split(|it: char| !it.is_ascii_digit()).filter_map(|it| it.parse().ok()).collect()
    }

    /// With single spaces inside each cell, the wide gap shows where the formula ends.
    fn text(&self, book: &Book) -> String {
        let tidy = |cell: &str| cell.split_whitespace().collect::<Vec<_>>().join(" ");
        let (mut numbers, formula, reason) = (self.numbers(), tidy(&self.formula), tidy(&self.reason));
        let own = numbers.pop().unwrap_or(0);
        if book.layout.structure == Structure::Dependencies {
            let rests_on: Vec<String> = numbers.iter().map(u32::to_string).collect();
            return format!("{} ({own}) {formula}   {reason}\n", rests_on.join(","));
        }
        format!("{own} | {}{formula}   {reason}\n", "| ".repeat(self.depth.min(MAX_DEPTH + 1)))
    }
}

fn text_of(lines: &[PaperLine], book: &Book) -> String {
    lines.iter().filter(|line| !line.is_empty()).map(|line| line.text(book)).collect()
}

pub fn judge(lines: &[PaperLine], book: &Arc<Book>) -> PaperCheck {
    let words = Words::styled(&Proof::default(), Styling::of(Settings::default().look(), Some(book)));
    let written: Vec<usize> = (0..lines.len()).filter(|&at| !lines[at].is_empty()).collect();
    let goes_on =
        book.layout.structure != Structure::Dependencies && written.last().is_some_and(|&at| lines[at].depth > 0);
    let read =
        check(&(text_of(lines, book) + &if goes_on { format!("{LAST_NUMBER} | P   ?") } else { String::new() }), book);
    let verdict = |place: usize, line: &PaperLine| -> (LineState, Option<Phrase>) {
        match &read {
            _ if line.numbers().is_empty() => (LineState::Wrong, Some(phrase!("This line needs a number."))),
            Ok(checked) if checked.flaws.contains_key(&place) => (LineState::Wrong, checked.flaws.get(&place).cloned()),
            Ok(checked) if checked.page.lines.get(place).is_some_and(|it| it.justification != Justification::Goal) => {
                (LineState::Right, None)
            }
            Ok(_) => (LineState::Open, Some(phrase!("Not justified yet."))),
            Err(error) => match error.lines.iter().find(|(number, _)| line.numbers().last() == Some(number)) {
                Some((_, why)) => (LineState::Wrong, Some(why.clone())),
                None => (LineState::Open, Some(phrase!("Not checked yet."))),
            },
        }
    };
    let mut checks = vec![LineCheck { state: LineState::Empty, message: None }; lines.len()];
    for (place, &at) in written.iter().enumerate() {
        let (state, message) = verdict(place, &lines[at]);
        checks[at] = LineCheck { state, message: message.map(|it| words.text(&it)) };
    }
    let count = |state| checks.iter().filter(|line| line.state == state).count();
    let (status, summary) = match (count(LineState::Wrong), count(LineState::Open), &read) {
        _ if written.is_empty() => (ProofStatus::Open, phrase!("Each line is checked as you write it.")),
        (1, ..) => (ProofStatus::Flawed, phrase!("1 line is wrong.")),
        (wrong @ 2.., ..) => (ProofStatus::Flawed, phrase!("{wrong} lines are wrong.", wrong)),
        (.., Err(error)) => (ProofStatus::Flawed, error.message.clone()),
        (_, 1, _) => (ProofStatus::Open, phrase!("1 line is not justified yet.")),
        (_, open @ 2.., _) => (ProofStatus::Open, phrase!("{open} lines are not justified yet.", open)),
        (.., Ok(checked)) => match checked.rows.sequent().filter(|_| checked.status == Status::Complete) {
            Some(sequent) if sequent.premises.len() < written.len() => {
                (ProofStatus::Complete, super::paper::proves(&sequent, &book.name))
            }
            _ => (ProofStatus::Open, phrase!("Right so far. The conclusion will stand outside every subproof.")),
        },
    };
    let mut formula_keypad = keypad_of_book(book, false);
    let slash = Key { face: "/".to_owned(), insert: " / ".to_owned(), spoken: "therefore".to_owned() };
    formula_keypad.symbols.extend((book.layout.structure == Structure::List).then_some(slash));
    PaperCheck {
        lines: checks,
        status,
        summary: words.text(&summary),
        formula_keypad,
        reason_keypad: for_book_reasons(book, true),
    }
}

/// A wrong or unfinished proof opens too, to be worked on.
pub fn document(lines: &[PaperLine], system: &NamedSystem, book: &Book) -> Result<Document, Problem> {
    let read = Document::read_for(text_of(lines, book).as_bytes(), Some(system));
    let document = read.map_err(|why| Problem::refusal(why.message).with_hint("Mend it, or remove it."))?;
    if document.history.proof().rows.last().is_some_and(|row| row.depth > 0) {
        return Err(Problem::refusal("The proof has to end with its conclusion, outside every subproof.")
            .with_hint("The conclusion need not be justified yet: put ? beside it."));
    }
    Ok(Document { origin: Origin::Ours, ..document })
}

pub fn lines_of(text: &str, book: &Book) -> Result<Vec<PaperLine>, Problem> {
    let cells = ndp_books::cells_of(text, book).map_err(|error| Problem::new(said(&error.message)))?;
    Ok(cells
        .into_iter()
        .map(|(depth, [number, formula, reason])| PaperLine { depth, number, formula, reason })
        .collect())
}
