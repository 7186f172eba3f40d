//! The textbooks to choose from, and why a derived step holds.

use std::sync::Arc;

use ndp_document::words::Words;
use ndp_document::{Document, NamedSystem, Problem, Settings};
use ndp_kernel::{Proof, RowId, Rule, phrase};
use ndp_render::Fit;
use ndp_render::styled::{Styling, layout, typeset_name};
use ndp_systems::book::{Book, Notation, books};

use super::sheet::{Marks, sheet};
use crate::api::{BookRuleEntry, TextbookEntry, Unfolded};

pub(crate) fn textbooks(own: &[NamedSystem]) -> Vec<TextbookEntry> {
    let built_in = books().cloned().map(NamedSystem::of_book);
    built_in.chain(own.iter().cloned()).filter_map(|system| Some(entry(&system, system.book()?))).collect()
}

fn entry(system: &NamedSystem, book: &Arc<Book>) -> TextbookEntry {
    let mut rules: Vec<BookRuleEntry> = Vec::new();
    let mut everything = Book::clone(book);
    everything.rules.iter_mut().for_each(|rule| rule.is_on = rule.switch.is_none());
    for rule in book.rules.iter().filter(|rule| rule.is_known()) {
        let name = rule.switch_name();
        if rules.iter().all(|other| other.name != name) {
            rules.push(BookRuleEntry {
                name: name.to_owned(),
                forms: everything.printed_forms(name),
                derived: rule.is_derived,
                on: rule.is_on,
            });
        }
    }
    let text = match (book.notation.small_letters, book.language.has('□')) {
        (true, _) => "¬p → (q ∧ r)",
        (false, true) => "¬A → □(B ∧ C)",
        (false, false) => "¬A → (B ∧ C)",
    };
    let formula =
        Notation::default().read(text).map_or_else(|_| ndp_logic::Formula::falsum(), |read| read.expression.formula());
    let rule = book.rule_for(Rule::ImpliesElim).map_or_else(String::new, |rule| typeset_name(&rule.name));
    let sample =
        phrase!("{formula}\u{2003}{reason}", formula = &formula, reason = book.layout.justification(&rule, "1, 2"));
    TextbookEntry {
        name: system.name.clone(),
        title: book.name.clone(),
        family: if book.source.is_some() { String::new() } else { book.family.clone() },
        sample: Words::styled(&Proof::default(), Styling::of(Settings::default().look(), Some(book))).text(&sample),
        rules,
        own: book.source.is_some(),
        draft: system.declaration(),
    }
}

pub(crate) fn unfolded(document: &Document, line: RowId, width: f32) -> Result<Unfolded, Problem> {
    let shown = document.unfolded(line)?;
    let (own, proof) = (document.history.proof(), shown.history.proof());
    let rule = own.row(line).and_then(|row| document.derived_rule(row)).ok_or_else(|| Problem::new("No such line."))?;
    let caption = match (rule.is_lemma(), &rule.name) {
        (true, name) => {
            phrase!("{line} uses {name}. This is its proof, which holds with any formulas for its letters.", line, name)
        }
        (false, name) => phrase!("{line} uses {name}. This is the same step, by the basic rules alone.", line, name),
    };
    let (verdict, words) = (shown.judge(proof), shown.words(proof));
    let marks = Marks { document: &shown, goal: None, new: &Default::default(), verdict: &verdict, words: &words };
    let fit = if width.is_finite() { Fit::Within(width) } else { Fit::Natural };
    Ok(Unfolded {
        caption: document.words(own).text(&caption),
        sheet: sheet(proof, layout(proof, shown.styling(), fit), &marks),
    })
}
