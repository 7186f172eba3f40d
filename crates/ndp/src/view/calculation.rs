//! The two ends of an open chain of equalities, cut up so that each part can be tapped.

use ndp_document::words::Words;
use ndp_kernel::{Filling, phrase};
use ndp_logic::{Style, Term};
use ndp_planner::Rewrite;
use ndp_render::{spoken, typeset};

use crate::api::{Calculation, PartPiece, Replacement};
use crate::editor::{EditorState, rewrite_key};

pub(super) fn calculation(state: &EditorState, words: &Words) -> Option<Calculation> {
    let (proof, mut choices) = (state.document.history.proof(), Vec::new());
    let ends = state.rewrites()?.map(|(term, rewrites)| {
        let mut parts = Parts { rewrites: &rewrites, first: choices.len(), style: words.style, pieces: Vec::new() };
        parts.add(&term, &mut Vec::new());
        choices.extend(rewrites.iter().map(|it| {
            let from = it.path.iter().fold(&term, |term, &place| &term.arguments()[place]);
            let law = proof.row(it.law).and_then(|row| {
                row.axiom_name().map(|name| phrase!("{name}", name)).or(row.formula().map(Filling::into_phrase))
            });
            Replacement {
                key: rewrite_key(it),
                from: words.text(&from.into_phrase()),
                to: words.text(&(&it.part).into_phrase()),
                law: words.text(&law.unwrap_or_default()),
                closes: it.closes,
            }
        }));
        parts.pieces
    });
    (!choices.is_empty()).then_some(Calculation { ends, choices })
}

struct Parts<'a> {
    rewrites: &'a [Rewrite],
    /// The place among all the choices of the first of them.
    first: usize,
    style: Style,
    pieces: Vec<PartPiece>,
}

impl Parts<'_> {
    /// What is left of a term's text between those of its arguments is its own sign, and brackets.
    fn add(&mut self, term: &Term, path: &mut Vec<usize>) {
        let style = Style { bare_sums: true, outer_brackets: false, ..self.style };
        let (whole, own) = (typeset(term, style), self.rewrites.iter().enumerate().filter(|(_, it)| it.path == *path));
        let (mut choices, mut rest): (Vec<usize>, _) = (own.map(|(at, _)| self.first + at).collect(), whole.as_str());
        for (place, argument) in term.arguments().iter().enumerate() {
            // A numeral does not show its argument.
            let Some((before, after)) = rest.split_once(&typeset(argument, style)) else { break };
            self.add_signs(before, term, &mut choices);
            path.push(place);
            self.add(argument, path);
            path.pop();
            rest = after;
        }
        self.add_signs(rest, term, &mut choices);
    }

    /// The first sign that is no bracket takes the choices.
    fn add_signs(&mut self, text: &str, term: &Term, choices: &mut Vec<usize>) {
        let is_plain = |it: char| it.is_whitespace() || "(),".contains(it);
        let (before, rest) = text.split_at(text.len() - text.trim_start_matches(is_plain).len());
        let (sign, after) = rest.split_at(rest.trim_end_matches(is_plain).len());
        for (text, is_sign) in [(before, false), (sign, true), (after, false)] {
            if !text.trim().is_empty() {
                let choices = if is_sign { std::mem::take(choices) } else { Vec::new() };
                let spoken = if choices.is_empty() { String::new() } else { spoken(term) };
                self.pieces.push(PartPiece { text: text.trim().to_owned(), choices, spoken });
            }
        }
    }
}
