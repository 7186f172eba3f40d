//! Characters that stand for others where a font was lost in copying, and that only their neighbours give away.
//!
//! Each is replaced by one character, so positions stay as they were typed.

/// Stands for a character that should not be there.
const GONE: char = '\u{200B}';
const DOUBLE_QUOTES: &str = "\"“”„";

pub(super) fn restore(text: &mut [char]) {
    undouble_italics(text);
    restore_quantifier(text, "$", '∃');
    restore_quantifier(text, DOUBLE_QUOTES, '∀');
    restore_double_primes(text);
    for at in 0..text.len() {
        if let Some(meant) = meant_at(text, at) {
            text[at] = meant;
        }
    }
}

fn meant_at(text: &[char], at: usize) -> Option<char> {
    let next = text.get(at + 1).copied();
    let is_spaced = || next.is_some_and(is_space) && (at == 0 || is_space(text[at - 1]));
    Some(match text[at] {
        // What the Symbol and Wingdings fonts draw for these codes.
        'Ø' => '¬',
        'Ù' => '∧',
        'Ú' => '∨',
        'É' | 'Þ' | 'à' => '→',
        'Û' | 'º' => '↔',
        '®' if is_between_formulas(text, at) => '→',
        '«' if is_between_formulas(text, at) && !is_closed(text, at, '»') => '↔',
        '¹' if is_spaced() && at > 0 => '≠',
        // TeX keeps ⊢ at this code, and draws a long arrow in two pieces.
        '`' if is_spaced() && !text[..at].iter().rev().any(|each| *each == '`') && !is_closed(text, at, '`') => '⊢',
        '−' if next == Some('→') && (at == 0 || text[at - 1] != '<') => GONE,
        '=' if next == Some('⇒') => GONE,
        _ => return None,
    })
}

fn is_space(character: char) -> bool {
    character.is_whitespace() && character != '\n'
}

fn is_closed(text: &[char], at: usize, closing: char) -> bool {
    const NEARBY: usize = 500;
    text[at + 1..].iter().take(NEARBY).any(|each| *each == closing)
}

fn is_between_formulas(text: &[char], at: usize) -> bool {
    let before = text[..at].iter().rev().find(|each| !is_space(**each));
    let after = text[at + 1..].iter().find(|each| !is_space(**each));
    let is_letter = |each: char| each.is_alphanumeric() && !"vVÙÚÉÞÛàº".contains(each);
    before.is_some_and(|&each| is_letter(each) || ")]}'’′⊥".contains(each))
        && after.is_some_and(|&each| is_letter(each) || "([{¬~∼∀∃⊥□◇".contains(each))
}

/// The Symbol font has ∀ at the code of " and ∃ at that of $. A quotation or a piece of LaTeX would have a closing mark,
/// with no variable after it.
fn restore_quantifier(text: &mut [char], marks: &str, quantifier: char) {
    let places = places_of(text, marks);
    let has_variable =
        |at: &usize| text[at + 1..].iter().find(|each| !is_space(**each)).is_some_and(|each| "uwxyz".contains(*each));
    if places.iter().all(has_variable) {
        places.into_iter().for_each(|at| text[at] = quantifier);
    }
}

/// A double quote after a letter closes nothing if none came before it. One alone at the end may have lost its fellow.
fn restore_double_primes(text: &mut [char]) {
    let places = places_of(text, DOUBLE_QUOTES);
    let follows_letter = |at: &usize| *at > 0 && text[at - 1].is_alphanumeric();
    if places.iter().all(follows_letter) && places.first().is_some_and(|first| first + 1 < text.len()) {
        places.into_iter().for_each(|at| text[at] = '″');
    }
}

fn places_of(text: &[char], marks: &str) -> Vec<usize> {
    (0..text.len()).filter(|&at| !text[at].is_alphanumeric() && marks.contains(text[at])).collect()
}

/// A PDF that Word made gives each letter of an equation twice.
fn undouble_italics(text: &mut [char]) {
    let is_italic = |each: char| ('𝐴'..='𝑧').contains(&each) || ('𝛼'..='𝜛').contains(&each);
    let is_doubled = |run: &[char]| {
        // ℎ is the one italic letter that is not doubled.
        if is_italic(run[0]) { run.len().is_multiple_of(2) } else { !run[0].is_alphabetic() || run[0] == 'ℎ' }
    };
    if text.chunk_by(|left, right| left == right).all(is_doubled) {
        for run in text.chunk_by_mut(|left, right| left == right).filter(|run| is_italic(run[0])) {
            run.iter_mut().skip(1).step_by(2).for_each(|second| *second = GONE);
        }
    }
}
