//! What may surprise the author of a written proof in how it was read.

use ndp_kernel::{Cite, Proof, Reason, Row, RowId, Rule, RuleSet, check};
use ndp_logic::{Connective, Reader, Sequent};
use rustc_hash::FxHashSet;

use crate::entries::{Entries, Entry};
use crate::justification::{self, Justification};

const MOST: usize = 20;

/// From top to bottom, each said once. A row's id is its position, and that of its entry.
pub fn of(proof: &Proof, read: &Entries<'_>) -> Vec<String> {
    let entries = &read.entries;
    let mut all = of_formulas(proof, entries, &read.lenient);
    all.extend(of_indentation(proof, entries));
    all.extend(
        entries.iter().enumerate().filter_map(|(at, entry)| Some((at, of_side(proof, &proof.rows[at], entry)?))),
    );
    all.sort_by_key(|(at, _)| *at);
    let mut said = FxHashSet::default();
    let placed = all.iter().filter(|(_, message)| said.insert(message)).map(|(at, message)| {
        match (proof.rows[*at].axiom_name(), proof.rows[*at].number) {
            (Some(name), _) => format!("Axiom {name}: {message}"),
            (_, Some(number)) => format!("Line {number}: {message}"),
            _ => format!("Line {} of the text: {message}", entries[*at].whole.line()),
        }
    });
    placed.take(MOST).collect()
}

/// The sequent gets the warnings that it would get if it were typed. Another line's reading cannot change what is
/// proved, and x is a common name there, so its warnings count only where they may explain a wrong or missing step.
fn of_formulas(proof: &Proof, entries: &[Entry<'_>], reader: &Reader) -> Vec<(usize, String)> {
    if entries.iter().all(|entry| entry.statement.warnings.is_empty()) {
        return Vec::new();
    }
    let own = |at: usize| entries[at].statement.warnings.iter().map(move |warning| (at, warning.message.clone()));
    let is_given = |row: &Row| matches!(row.reason, Reason::Premise | Reason::Axiom(_));
    let (stated, others): (Vec<_>, Vec<_>) =
        (0..entries.len()).partition(|&at| is_given(&proof.rows[at]) || at + 1 == entries.len());
    let mut all = read_together(proof, entries, &stated, reader)
        .unwrap_or_else(|| stated.iter().flat_map(|&at| own(at)).collect());
    let wrong =
        check(proof, RuleSet::EVERYTHING).flaws.into_iter().filter_map(|flaw| proof.rows.get(flaw.row.0 as usize));
    let involved: FxHashSet<RowId> = wrong.flat_map(|row| row.cited().chain([row.id])).collect();
    let matters = |at: &usize| involved.contains(&proof.rows[*at].id) || proof.rows[*at].is_goal();
    all.extend(others.into_iter().filter(matters).flat_map(own));
    all
}

/// The warnings for these rows as one sequent, in which one formula may settle a doubt about another. `None` if they do
/// not read the same that way.
fn read_together(
    proof: &Proof,
    entries: &[Entry<'_>],
    rows: &[usize],
    reader: &Reader,
) -> Option<Vec<(usize, String)>> {
    let (mut text, mut starts, mut length) = (String::new(), Vec::new(), 0);
    for (place, &at) in rows.iter().enumerate() {
        let before = if place + 1 == rows.len() {
            " ⊢ "
        } else if place > 0 {
            ", "
        } else {
            ""
        };
        let typed = entries[at].statement.piece.text;
        starts.push(length);
        length += before.chars().count() + typed.chars().count();
        text.extend([before, typed]);
    }
    let reading = reader.sequent(&text).ok()?;
    let mut premises = rows.iter().map(|&at| proof.rows[at].statement()).collect::<Option<Vec<_>>>()?;
    let conclusion = premises.pop()?;
    let row_of = |position: usize| rows[starts.partition_point(|&start| start <= position) - 1];
    let warnings = reading.warnings.into_iter().map(|warning| (row_of(warning.span.start), warning.message));
    (reading.value == Sequent { premises, conclusion }).then(|| warnings.collect())
}

/// An indented `Hyp` was probably meant to open a subproof. Numbers that are set flush left or flush right move either
/// the formula or the blanks before it, and indentation moves both.
fn of_indentation(proof: &Proof, entries: &[Entry<'_>]) -> Vec<(usize, String)> {
    let outermost = || entries.iter().filter(|entry| entry.marks == 0 && entry.number.is_some()).map(|it| it.indent);
    let (width, blanks) = (outermost().map(|it| it.width).min(), outermost().map(|it| it.blanks).min());
    let is_misread = |(at, entry): &(usize, &Entry<'_>)| {
        let is_indented = Some(entry.indent.width) > width && Some(entry.indent.blanks) > blanks;
        is_indented && entry.justification == Justification::Hypothesis && proof.rows[*at].reason == Reason::Premise
    };
    let message = "This is read as a premise, since indentation does not open a subproof. \
                   If it is an assumption, put | before each line of its subproof.";
    entries.iter().enumerate().filter(is_misread).map(|(at, _)| (at, message.to_owned())).collect()
}

/// `∧E1` names the left part and `∧E2` the right, but the formulas decide.
fn of_side(proof: &Proof, row: &Row, entry: &Entry<'_>) -> Option<String> {
    let inference = row.inference().filter(|it| matches!(it.rule, Rule::AndElim | Rule::OrIntro))?;
    let [Cite::Line(cited)] = inference.cites[..] else { return None };
    let (own, other) = (row.formula()?, proof.rows.get(cited.0 as usize)?.formula()?);
    let ((left, right), part) = match inference.rule {
        Rule::AndElim => (other.as_binary(Connective::And)?, own),
        _ => (own.as_binary(Connective::Or)?, other),
    };
    let rule = inference.rule.name();
    match justification::side(entry.whole.text.get(entry.statement.piece.text.len()..)?)? {
        1 if part != left && part == right => {
            Some(format!("{rule}1 is for the left part, but {part} is the right part. It is read as plain {rule}."))
        }
        2 if part != right && part == left => {
            Some(format!("{rule}2 is for the right part, but {part} is the left part. It is read as plain {rule}."))
        }
        _ => None,
    }
}
