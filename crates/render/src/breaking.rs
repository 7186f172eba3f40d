//! Breaking a typeset formula over lines.

use crate::font;

/// Starts each line but the first.
const INDENT: char = '\u{2003}';

/// A break that leaves less of its line filled than this is taken only if the rest then fits on one line.
const LEAST_FILL: f32 = 0.4;

/// The place before a character.
struct Place {
    byte: usize,
    x: f32,
    /// The lower, the better a place for a break.
    cost: usize,
}

/// Lines no wider than `room`, broken before the outermost connectives, else between terms, else anywhere.
pub(crate) fn break_formula(formula: &str, room: f32) -> Vec<String> {
    let places = places(formula);
    let end = places.len() - 1;
    let mut lines = Vec::new();
    let mut from = 0;
    let room_after_indent = room - font::advance(INDENT);
    while from < end {
        let room = if from == 0 { room } else { room_after_indent };
        let filled = |at: usize| places[at].x - places[from].x;
        let last = (from + 1..=end).take_while(|&at| filled(at) <= room).last().unwrap_or(from + 1);
        let is_worthwhile =
            |&at: &usize| filled(at) >= room * LEAST_FILL || places[end].x - places[at].x <= room_after_indent;
        let best = (from + 1..=last).rev().filter(is_worthwhile).min_by_key(|&at| places[at].cost).unwrap_or(last);
        let mut line = if from == 0 { String::new() } else { INDENT.to_string() };
        line.push_str(formula[places[from].byte..places[best].byte].trim());
        lines.push(line);
        from = best;
    }
    lines
}

/// One for each character, and one for the end.
fn places(formula: &str) -> Vec<Place> {
    const LEVEL: usize = 100_000;
    let (mut x, mut depth, mut previous) = (0.0, 0_usize, '(');
    let mut places = Vec::new();
    for (byte, character) in formula.char_indices() {
        let level = match character {
            '∧' | '∨' | '→' | '↔' | '&' | '⊃' | '≡' | '•' | '⊢' => 0,
            '=' | '≠' | '+' | '·' | '∈' | '∉' | '⊆' | '≤' | '<' | '∩' | '∪' | '∖' => 1,
            ')' | '}' | '⁻' | '¹' | ',' | '′' | '″' | '‴' | '₀'..='₉' => 4,
            _ if character.is_whitespace() || previous == '(' => 4,
            _ if previous == ' ' || previous == '\u{2009}' => 2,
            _ => 3,
        };
        places.push(Place { byte, x, cost: 1 + level * LEVEL + depth });
        match character {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        x += font::advance(character);
        previous = character;
    }
    places.push(Place { byte: formula.len(), x, cost: 0 });
    places
}
