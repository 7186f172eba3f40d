//! Formulas and files of any size.

use std::fmt::Write;

/// Just under the limit of a file.
pub const NEARLY_FULL: usize = 63 << 20;

/// An atom of so many symbols.
pub fn wide(symbols: usize, term: &str) -> String {
    format!("R({term}{})", format!(",{term}").repeat(symbols - 2))
}

pub fn negated(depth: usize) -> String {
    "¬".repeat(depth) + "p"
}

/// Nearly 20,000 symbols, in a few hundred bytes.
pub fn numerals() -> String {
    wide(79, "255")
}

pub fn each(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

/// A premise, and so many lines in all that repeat it.
pub fn written(formula: &str, lines: usize) -> String {
    format!("1. {formula}   Prem\n") + &each(lines - 1, |at| format!("{}. {formula}   1\n", at + 2))
}

/// `p → (p → … p)`, proved in subproofs so many deep.
pub fn written_nest(depth: usize) -> String {
    let mut text = each(depth, |at| format!("{}{}. p   Ass\n", "| ".repeat(at + 1), at + 1));
    let mut formula = "p".to_owned();
    for (level, number) in (0..depth).rev().zip(depth + 1..) {
        formula = format!("(p → {formula})");
        _ = writeln!(text, "{}{number}. {formula}   {}-{}, →I", "| ".repeat(level), level + 1, number - 1);
    }
    text
}

/// A file of ours for `p ⊢ p`, with further fields and further steps. Each of those starts with a comma.
pub fn ours(fields: &str, steps: &str, current: usize) -> String {
    format!(
        r#"{{"format":"natural-deduction-planner proof","version":1,"current":{current},"tip":{current}{fields},
"sequent":{{"premises":[{{"formula":"p"}}],"conclusion":{{"formula":"p"}}}},
"steps":[{{"step":0,"deed":"start","palette":["same","→I"],"edit":[
{{"insert":0,"id":1,"number":1,"depth":0,"formula":"p","is":"premise"}},
{{"insert":1,"id":2,"number":2,"depth":0,"formula":"p","is":"goal"}}]}}{steps}]}}"#
    )
}

pub fn step(id: usize, parent: usize, fields: &str, edit: &str) -> String {
    format!(r#",{{"step":{id},"parent":{parent},"deed":"cut"{fields},"edit":[{edit}]}}"#)
}

/// Line `number`, as a goal just above the conclusion.
pub fn goal(number: usize, depth: usize, formula: &str) -> String {
    let at = number - 2;
    format!(r#"{{"insert":{at},"id":{number},"number":{number},"depth":{depth},"formula":"{formula}","is":"goal"}}"#)
}

pub fn goals(lines: usize, formula: &str) -> String {
    (3..=lines).map(|number| goal(number, 0, formula)).collect::<Vec<_>>().join(",")
}

/// So many lines, made in one step.
pub fn at_once(lines: usize, formula: &str) -> String {
    ours("", &step(1, 0, "", &goals(lines, formula)), 1)
}

/// So many lines, made one a step.
pub fn stepwise(lines: usize) -> String {
    ours("", &each(lines - 2, |at| step(at + 1, at, "", &goal(at + 3, 0, "q"))), lines - 2)
}

/// A file of the original planner. Each row is `number|formula|type|justification`.
pub fn original(rows: &str) -> String {
    let rows: String = rows.lines().map(|row| format!("{row}||(s)|\n").replace('|', "\x1F")).collect();
    format!(
        "%%Settings\n\x1Ffalse\x1Fa0\x1F\n%%Current\n-1\x1F-1\x1F2\x1E\n%Ruleset\n\x1FsameLine\n%ProofArray\n{rows}%%End"
    )
}

pub fn zip(name: &str, content: impl AsRef<[u8]>) -> Vec<u8> {
    ndp::marking::pack([(name, content)]).unwrap()
}
