//! Turning ASCII into symbols as it is typed.

use super::lex::{has_command, may_precede_tie};
use super::spellings::{SIGNS, sign, starts_with};
use crate::limits::TEXT_CHARACTERS;

/// The spellings that mean one thing wherever they stand. A lone `-`, `|`, `!` or `>` is left as typed, since it may
/// be half of an arrow that is still being mended.
const SYMBOLS: &[(&str, &[&str])] = &[
    ("¬", &["~"]),
    ("∧", &["&", "&&", "∧&", "/\\"]),
    ("∨", &["\\/", "||"]),
    ("→", &["->", "-->", "--->", "—>", "=>", "==>"]),
    ("↔", &["<->", "<-->", "<—>", "<=>", "<==>", "<→"]),
    ("⊢", &["|-", "|—", "|=", ":|-:"]),
    ("⊢ ", &["|-- ", "⊢- "]),
    ("⊥", &["_|_"]),
    ("≠", &["!=", "!==", "≠=", "=/=", "~=", "¬="]),
    ("□", &["[]"]),
    ("◇", &["<>"]),
];

/// The text with its finished ASCII spellings turned into symbols, and the caret moved to match. Positions count
/// characters. Calling it after each keystroke does not change what the text is read as in the end.
pub fn with_symbols(text: &str, caret: usize) -> (String, usize) {
    let typed: Vec<char> = text.chars().collect();
    let caret = caret.min(typed.len());
    if typed.len() > TEXT_CHARACTERS {
        return (text.to_owned(), caret);
    }
    let is_latex = has_command(&typed);
    let (mut result, mut moved, mut at) = (String::new(), caret, 0);
    while at < typed.len() {
        let spelling = sign(&typed[at..]).map(|(_, spelling)| spelling);
        let is_escape = spelling.is_none() && typed[at] == '\\';
        let mut end = typed.len().min(at + spelling.map_or(1 + usize::from(is_escape), |each| each.chars().count()));
        let mut symbol = SYMBOLS.iter().find(|(_, all)| spelling.is_some_and(|each| all.contains(&each))).map(|s| s.0);
        if at < caret && may_grow(&typed[at..caret], symbol) {
            (end, symbol) = (end.max(caret), None);
        }
        let is_tie = is_latex && typed[at] == '~' && at > 0 && may_precede_tie(typed[at - 1]);
        match symbol.filter(|_| !is_tie) {
            Some(symbol) => {
                result.push_str(symbol);
                if end <= caret {
                    moved -= end - at - symbol.chars().count();
                }
            }
            None => result.extend(&typed[at..end]),
        }
        at = end;
    }
    (result, moved)
}

/// Whether more typing could make this a longer sign, which its `symbol` and the same typing would not spell.
fn may_grow(so_far: &[char], symbol: Option<&str>) -> bool {
    SIGNS.iter().any(|(_, spellings)| {
        spellings.iter().any(|longer| {
            let Some((split, _)) = longer.char_indices().nth(so_far.len()) else { return false };
            let is_spelt_anyway = |symbol: &str| spellings.contains(&&*format!("{symbol}{}", &longer[split..]));
            starts_with(so_far, &longer[..split]) && !symbol.is_some_and(is_spelt_anyway)
        })
    })
}
