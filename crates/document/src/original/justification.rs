//! Justifications, which the original keeps only as the text that it showed.

use ndp_kernel::Rule;
use ndp_systems::{Kind, table};

/// The rule and the citations. `None` if the text names no rule.
pub fn read(text: &str) -> Option<(Rule, Vec<&str>)> {
    let mut parts: Vec<&str> = text.split(',').map(str::trim).collect();
    match rule(parts.last()?) {
        Some(rule) => {
            parts.pop();
            Some((rule, parts))
        }
        None => (parts.len() == 1 && !text.is_empty()).then_some((Rule::Same, parts)),
    }
}

fn rule(text: &str) -> Option<Rule> {
    // A `!` is the original's doubt about a parameter. The kernel makes up its own mind.
    let text = text.trim_end_matches('!');
    let arrows = |sign| match sign {
        '~' => '¬',
        '&' => '∧',
        '⊃' => '→',
        '≡' => '↔',
        _ => sign,
    };
    let name: String = match text.chars().next()? {
        '[' => ["□", text.rsplit_once(']')?.1].concat(),
        '\u{3008}' | '\u{2329}' | '⟨' => ["◇", text.rsplit_once(['\u{3009}', '\u{232A}', '⟩'])?.1].concat(),
        _ => text.chars().map(arrows).collect(),
    };
    // The original has no other rule with a word for its name, and an axiom may well be called Trans.
    let is_for_an_operator = |rule| matches!(table().entry(rule).kind, Kind::Introduction | Kind::Elimination);
    Rule::named(&name).filter(|&rule| rule == Rule::Induction || is_for_an_operator(rule))
}
