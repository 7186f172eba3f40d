use ndp_document::words::Words;
use ndp_kernel::phrase;
use ndp_logic::{Name, Sort, Style};
use ndp_planner::{Answer, Subject, Typed};
use ndp_render::typeset;

use crate::api::{Choice, Piece, Question, Rewriting};

pub(super) fn question(asked: &ndp_planner::Question, words: &Words) -> Question {
    let typed = asked.typed.map(|typed| match typed {
        Typed::Statement | Typed::Instance(Sort::Predicate(0)) => "a formula",
        Typed::Instance(Sort::Predicate(_)) => "a predicate",
        Typed::Instance(Sort::Object) => "a term",
        Typed::Instance(Sort::World) => "a world",
    });
    let choices =
        asked.choices.iter().map(|(label, answer)| Choice { label: words.text(label), answer: answer.clone() });
    Question {
        prompt: words.text(&asked.prompt),
        choices: choices.collect(),
        typed: typed.map(str::to_owned),
        rewritings: asked.rewritings.iter().map(|way| rewriting(way, words)).collect(),
        wants_line: asked.answer == Answer::Line,
    }
}

/// Prints the subject with a marker for each occurrence, and cuts it up at the markers.
fn rewriting(way: &ndp_planner::Rewriting, words: &Words) -> Rewriting {
    const MARKER: &str = "\u{E000}";
    let marked = match way.marked(&Name::new(MARKER)) {
        Subject::Statement(statement) => typeset(&statement, words.style),
        Subject::Term(term) => typeset(&term, words.style),
    };
    let (from, to) = way.sides();
    // A sum keeps its brackets, since it may stand inside another.
    let style = Style { bare_sums: false, ..words.style };
    let mut pieces = Vec::new();
    for (index, between) in marked.split(MARKER).enumerate() {
        if index > 0 {
            pieces.push(Piece { text: typeset(&from, style), occurrence: Some(index - 1) });
        }
        if !between.is_empty() {
            pieces.push(Piece { text: between.to_owned(), occurrence: None });
        }
    }
    Rewriting {
        label: words.text(&phrase!("Put {to} for {from}", to = &to, from = &from)),
        replacement: typeset(&to, style),
        pieces,
    }
}
