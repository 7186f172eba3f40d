use ndp_document::words::Words;
use ndp_kernel::{Phrase, phrase};
use ndp_logic::{Name, Sort, Style};
use ndp_planner::{Answer, Subject, Typed};
use ndp_render::styled::parts_of;
use ndp_render::{spoken, typeset};
use ndp_systems::book::Expression;

use crate::api::{Choice, PartPiece, Piece, Question, Rewriting};
use crate::editor::Asked;

pub(super) fn question(asked: &ndp_planner::Question, words: &Words) -> Question {
    Question {
        prompt: words.text(&asked.prompt),
        choices: choices(&asked.choices, words),
        typed: asked.typed.map(typed),
        rewritings: asked.rewritings.iter().map(|way| rewriting(way, words)).collect(),
        wants_line: asked.answer == Answer::Line,
        parts: Vec::new(),
    }
}

pub(super) fn declared(Asked { book, question: asked, .. }: &Asked, words: &Words) -> Question {
    let pieces = |(line, paths): &(Expression, Vec<Vec<usize>>)| {
        let piece = |(text, path): (String, Option<Vec<usize>>)| PartPiece {
            text,
            choices: (0..paths.len()).filter(|&at| Some(&paths[at]) == path.as_ref()).collect(),
            spoken: path
                .filter(|path| paths.contains(path))
                .map(|path| spoken(&line.part_at(&path).formula()))
                .unwrap_or_default(),
        };
        parts_of(line, book).into_iter().map(piece).collect()
    };
    Question {
        prompt: words.text(&asked.prompt),
        choices: choices(&asked.choices, words),
        typed: asked.typed.map(typed),
        rewritings: Vec::new(),
        wants_line: !asked.lines.is_empty(),
        parts: asked.parts.as_ref().map(pieces).unwrap_or_default(),
    }
}

fn typed(typed: Typed) -> String {
    let what = match typed {
        Typed::Statement | Typed::Instance(Sort::Predicate(0)) => "a formula",
        Typed::Instance(Sort::Predicate(_)) => "a predicate",
        Typed::Instance(Sort::Object) => "a term",
        Typed::Instance(Sort::World) => "a world",
    };
    what.to_owned()
}

fn choices(all: &[(Phrase, String)], words: &Words) -> Vec<Choice> {
    all.iter().map(|(label, answer)| Choice { label: words.text(label), answer: answer.clone() }).collect()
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
