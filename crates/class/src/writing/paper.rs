//! A proof done on paper, typed in a line at a time. It is read as a written proof, and judged by the kernel.

use std::sync::Arc;

use ndp_books::{check_with_declared, with_declared_steps};
use ndp_document::words::Words;
use ndp_document::{Document, NamedSystem, Origin, Problem, Settings};
use ndp_kernel::{Cite, Content, Filling, MAX_DEPTH, Phrase, Proof, Reason, Row, RowId, Rule, check, phrase, q_axioms};
use ndp_logic::{Formula, Symbols, with_symbols};
use ndp_written::{WrittenError, read_in};
use rustc_hash::{FxHashMap, FxHashSet};

use super::keys;
use super::paper_in_book;
use super::view::{LineCheck, LineState, PaperCheck, PaperLine, ProofStatus};
use crate::keypad::keypad_of;

/// Each line that cannot be read costs another reading of the whole.
const MOST_READINGS: usize = 40;

/// Each line is three fields on the page, and all are checked at every keystroke.
const MOST_PASTED: usize = 500;

/// The proof as text, under the axioms of its system, which need not be written out.
struct Page {
    axioms: Vec<String>,
    lines: Vec<String>,
}

impl Page {
    fn of(lines: &[PaperLine], system: &NamedSystem) -> Self {
        let listed: FxHashSet<String> = lines.iter().map(|line| line.number.trim().to_lowercase()).collect();
        let axioms = axioms(system).filter(|(name, _)| !listed.contains(&name.to_lowercase()));
        Self {
            axioms: axioms.map(|(name, formula)| format!("{name}: {formula}")).collect(),
            lines: lines.iter().map(|line| text_of(line, &line.formula)).collect(),
        }
    }

    fn text(&self) -> String {
        [self.axioms.as_slice(), &self.lines].concat().join("\n")
    }

    /// Which of her lines a line of the text is.
    fn index(&self, line: usize) -> Option<usize> {
        line.checked_sub(self.axioms.len() + 1).filter(|index| *index < self.lines.len())
    }
}

fn axioms(system: &NamedSystem) -> impl Iterator<Item = (&str, &Formula)> {
    let of_q =
        q_axioms().iter().filter(|_| system.rules.contains(Rule::QAxioms)).map(|(name, formula)| (*name, formula));
    of_q.chain(system.axioms.iter().map(|(name, formula)| (name.as_str(), formula)))
}

/// With single spaces inside each cell, the wide gap shows where the formula ends.
fn text_of(line: &PaperLine, formula: &str) -> String {
    let tidy = |cell: &str| cell.split_whitespace().collect::<Vec<_>>().join(" ");
    let (marks, number) = ("| ".repeat(line.depth.min(MAX_DEPTH + 1)), tidy(&line.number));
    let stop = match number.chars().last() {
        _ if line.is_empty() => return String::new(),
        Some(_) if number.chars().all(char::is_numeric) => ".",
        Some(last) if last.is_alphanumeric() => ":",
        _ => "",
    };
    format!("{marks}{number}{stop} {}   {}", tidy(formula), tidy(&line.reason))
}

/// What could be read of the lines.
struct Read {
    proof: Proof,
    /// For each row, which of her lines it is.
    places: Vec<Option<usize>>,
    unreadable: FxHashMap<usize, Phrase>,
}

impl Read {
    /// A line that cannot be read keeps its place under a stand-in if it can, so that the others can still be judged.
    fn of(lines: &[PaperLine], system: &NamedSystem) -> Self {
        let (mut page, mut unreadable) = (Page::of(lines, system), FxHashMap::default());
        for (index, line) in
            lines.iter().enumerate().filter(|(_, line)| line.formula.trim().is_empty() && !line.is_empty())
        {
            unreadable.insert(index, phrase!("This line has no formula."));
            page.lines[index] = text_of(line, "⊥");
        }
        for _ in 0..MOST_READINGS {
            let error = match read_in(&page.text(), system.setting()) {
                Ok((proof, places)) => {
                    return Self {
                        proof,
                        places: places.into_iter().map(|line| page.index(line)).collect(),
                        unreadable,
                    };
                }
                Err(error) => error,
            };
            let Some(index) = page.index(error.line).filter(|&index| !page.lines[index].is_empty()) else { break };
            let is_first_try = !unreadable.contains_key(&index);
            page.lines[index] = if is_first_try { text_of(&lines[index], "⊥") } else { String::new() };
            unreadable.entry(index).or_insert_with(|| explained(error).into_phrase());
        }
        Self { proof: Proof::default(), places: Vec::new(), unreadable }
    }

    /// Whether the last row could be a conclusion.
    fn has_ended(&self) -> bool {
        self.proof.rows.last().is_some_and(|row| row.depth == 0 && row.axiom_name().is_none())
    }
}

fn explained(error: WrittenError) -> String {
    error.hints.iter().fold(error.message, |message, hint| format!("{message} {hint}"))
}

pub fn judge(lines: &[PaperLine], system: &NamedSystem) -> PaperCheck {
    if let Some(book) = system.book() {
        return paper_in_book::judge(lines, book);
    }
    let read = Read::of(lines, system);
    let mut proof = read.proof.clone();
    if !read.has_ended() {
        // More is to come, so the last line so far is not held to be the conclusion.
        let (content, reason) = (Content::Formula(Formula::falsum()), Reason::Goal);
        proof.rows.push(Arc::new(Row { id: RowId(u32::MAX), number: None, depth: 0, label: None, content, reason }));
    }
    let permitted = system.rules | Rule::OwnAxioms;
    let verdict = match &system.declared {
        Some(book) => check_with_declared(&with_declared_steps(&proof, book), book, permitted).1,
        None => check(&proof, permitted),
    };
    let mut flaws: FxHashMap<RowId, Phrase> = verdict.flaws.into_iter().map(|flaw| (flaw.row, flaw.message)).collect();
    for row in proof.rows.iter().filter(|row| row.axiom_name().is_some()) {
        if !axioms(system).any(|(_, formula)| row.formula() == Some(formula)) {
            flaws.entry(row.id).or_insert_with(|| phrase!("This is not an axiom of {system}.", system = &system.name));
        }
    }
    let placed = || read.proof.rows.iter().zip(&read.places).filter_map(|(row, index)| Some((row, (*index)?)));
    let stand_ins: FxHashSet<RowId> =
        placed().filter(|(_, index)| read.unreadable.contains_key(index)).map(|(row, _)| row.id).collect();
    let waits = |cite: &Cite| match cite {
        Cite::Line(id) => stand_ins.contains(id),
        Cite::Subproof(first, last) => stand_ins.contains(first) || stand_ins.contains(last),
        Cite::Missing(_) => false,
    };

    let words = Words::of(&proof, Settings::default());
    let mark = |state, message: Phrase| LineCheck { state, message: Some(words.text(&message)) };
    let unplaced = |line: &PaperLine| match line {
        _ if line.is_empty() => LineCheck { state: LineState::Empty, message: None },
        _ if read.places.is_empty() => mark(LineState::Open, phrase!("Not checked yet.")),
        _ => mark(LineState::Wrong, phrase!("This is not a line of the proof: it needs a number and a formula.")),
    };
    let mut checks: Vec<LineCheck> = lines.iter().map(unplaced).collect();
    for (row, index) in placed() {
        checks[index] = match flaws.remove(&row.id) {
            _ if row.inference().is_some_and(|inference| inference.cites.iter().any(waits)) => {
                mark(LineState::Open, phrase!("It cites a line that cannot be read yet."))
            }
            Some(message) => mark(LineState::Wrong, message),
            None if row.is_goal() => mark(LineState::Open, phrase!("Not justified yet.")),
            None => LineCheck { state: LineState::Right, message: None },
        };
    }
    for (index, message) in &read.unreadable {
        checks[*index] = mark(LineState::Wrong, message.clone());
    }
    // An axiom of the system that she has not written out has no line to carry its flaw.
    let stray = read.proof.rows.iter().find_map(|row| flaws.remove(&row.id));

    let count = |state| checks.iter().filter(|line| line.state == state).count();
    let (status, summary) = match (count(LineState::Wrong), count(LineState::Open), read.proof.sequent(), stray) {
        (1, ..) => (ProofStatus::Flawed, phrase!("1 line is wrong.")),
        (wrong @ 2.., ..) => (ProofStatus::Flawed, phrase!("{wrong} lines are wrong.", wrong)),
        (.., Some(message)) => (ProofStatus::Flawed, message),
        (_, 1, ..) => (ProofStatus::Open, phrase!("1 line is not justified yet.")),
        (_, open @ 2.., ..) => (ProofStatus::Open, phrase!("{open} lines are not justified yet.", open)),
        (_, _, Some(sequent), _) if verdict.status == ndp_kernel::Status::Complete => {
            (ProofStatus::Complete, proves(&sequent, &system.name))
        }
        _ if count(LineState::Right) == 0 => (ProofStatus::Open, phrase!("Each line is checked as you write it.")),
        _ => (ProofStatus::Open, phrase!("Right so far. The conclusion will stand outside every subproof.")),
    };
    PaperCheck {
        lines: checks,
        status,
        summary: words.text(&summary),
        formula_keypad: keypad_of(system, false),
        reason_keypad: keys::for_reasons(system.rules, axioms(system).map(|(name, _)| name), Symbols::Arrows, true),
    }
}

pub(super) fn proves(sequent: &ndp_logic::Sequent, system: &str) -> Phrase {
    let conclusion = &sequent.conclusion;
    let mut premises = Phrase(sequent.premises.iter().flat_map(|premise| [premise.into(), ", ".into()]).collect());
    match premises.0.pop() {
        None => {
            phrase!("Every line is right. This proves {conclusion} from no premises in {system}.", conclusion, system)
        }
        _ => phrase!(
            "Every line is right. This proves {conclusion} from {premises} in {system}.",
            conclusion,
            premises,
            system
        ),
    }
}

/// A wrong or unfinished proof opens too, to be worked on.
pub fn document(lines: &[PaperLine], system: &NamedSystem) -> Result<Document, Problem> {
    if let Some(book) = system.book() {
        return paper_in_book::document(lines, system, book);
    }
    let read = Read::of(lines, system);
    let is_lost = |index: usize| !lines[index].is_empty() && !read.places.contains(&Some(index));
    if !read.unreadable.is_empty() || (0..lines.len()).any(is_lost) {
        return Err(Problem::refusal("A line cannot be read yet.").with_hint("Mend it, or remove it."));
    }
    if !read.has_ended() {
        return Err(Problem::refusal("The proof has to end with its conclusion, outside every subproof.")
            .with_hint("The conclusion need not be justified yet."));
    }
    let document = Document::read_for(Page::of(lines, system).text().as_bytes(), Some(system))?;
    Ok(Document { origin: Origin::Ours, ..document })
}

/// The lines of a proof that is pasted as text.
pub fn lines_of(text: &str, book: Option<&ndp_systems::book::Book>) -> Result<Vec<PaperLine>, Problem> {
    let in_symbols = |cell: &str| with_symbols(cell, 0).0;
    let line = |it: ndp_written::Columns| PaperLine {
        depth: it.depth,
        number: it.number,
        formula: in_symbols(&it.formula),
        reason: in_symbols(&it.reason),
    };
    let lines: Vec<PaperLine> = match book {
        Some(book) => paper_in_book::lines_of(text, book)?,
        None => {
            ndp_written::columns(text).map_err(|error| Problem::new(explained(error)))?.into_iter().map(line).collect()
        }
    };
    if lines.len() > MOST_PASTED {
        let refusal = Problem::refusal(format!("At most {MOST_PASTED} lines can be pasted here."));
        return Err(refusal.with_hint("Save the proof as a .txt file, and open that."));
    }
    Ok(lines)
}
