//! A text in which each answer stands under its exercise's name, as in a learning platform's text box.

use crate::set::kind::has_turnstile;
use crate::set::{Exercise, Kind};

/// What stands under one name.
pub struct Block {
    /// The exercise's place, or else the name that no exercise has.
    pub exercise: Result<usize, String>,
    pub text: String,
}

/// Anything above the first name is passed over. `place` finds an exercise by its name.
pub fn blocks(text: &str, exercises: &[Exercise], place: impl Fn(&str) -> Option<usize>) -> Vec<Block> {
    let mut blocks = Vec::<Block>::new();
    for line in text.lines() {
        let awaits_formula = blocks.last().is_some_and(|block| {
            block.text.trim().is_empty()
                && block.exercise.as_ref().is_ok_and(|&at| exercises[at].kind() == Kind::Symbolise)
        });
        let heading =
            without_list_number(line).trim().strip_prefix(['[', '［']).and_then(|rest| rest.split_once([']', '］']));
        let heading = heading.and_then(|(name, after)| {
            let (name, rest) = (name.trim(), after.trim_start_matches([':', '.']).trim());
            // In a proof, [1] may be a dependency, and [a] a boxed constant or a relation's □.
            let may_be_logic =
                name.chars().all(|it| it.is_ascii_digit()) || name.len() == 1 && name != name.to_uppercase();
            match place(name) {
                Some(place) if rest.is_empty() => Some((Ok(place), rest)),
                // She has repeated the question.
                Some(place) if has_turnstile(rest) || names_kind(rest) => Some((Ok(place), "")),
                Some(place) if !may_be_logic || !exercises[place].kind().takes_proof() => Some((Ok(place), rest)),
                Some(place) if exercises[place].looks_like_model(rest) => Some((Ok(place), rest)),
                None if rest.is_empty() && !may_be_logic && !awaits_formula && is_name(name) => {
                    Some((Err(name.to_owned()), rest))
                }
                _ => None,
            }
        });
        match (heading, blocks.last_mut()) {
            (Some((exercise, "")), _) => blocks.push(Block { exercise, text: String::new() }),
            (Some((exercise, rest)), _) => blocks.push(Block { exercise, text: format!("{rest}\n") }),
            (None, Some(block)) => block.text.extend([line, "\n"]),
            (None, None) => {}
        }
    }
    blocks
}

fn names_kind(text: &str) -> bool {
    text.split_once(':').is_some_and(|(word, _)| Kind::named(word).is_some())
}

/// Square brackets also stand round formulas.
fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|it| it.is_alphanumeric() || " .-_".contains(it)) && !text.contains(" v ")
}

/// An editor that has started a numbered list goes on with it for whatever she types next.
pub fn without_list_number(line: &str) -> &str {
    let rest = line.trim_start().trim_start_matches(|it: char| it.is_ascii_digit());
    rest.strip_prefix(". ").filter(|_| rest.len() < line.trim_start().len()).unwrap_or(line)
}

/// Without the question or a remark above the answer, or a remark and a signature below it.
pub(super) fn without_remarks(text: &str, question: &str) -> String {
    let is_plain = |line: &str| line.chars().all(|it| it.is_alphabetic() || " ,.!?'’".contains(it));
    fn words(line: &str) -> impl Iterator<Item = &str> {
        line.split(|it: char| !it.is_alphabetic()).filter(|word| !word.is_empty())
    }
    let is_prose = |word: &str| word.chars().filter(|it| it.is_lowercase()).count() > 3 && truth_value(word).is_none();
    let is_remark = |line: &str| is_plain(line) && words(line).any(is_prose);
    let is_name = |line: &str| is_plain(line) && words(line).all(|word| word.chars().skip(1).any(char::is_lowercase));
    let lines: Vec<&str> = text.lines().skip_while(|line| is_remark(line) || line.trim() == question).collect();
    let end = lines.iter().position(|line| is_remark(line));
    let end = end.filter(|&end| lines[end..].iter().all(|line| is_remark(line) || is_name(line)));
    lines[..end.unwrap_or(lines.len())].join("\n")
}

pub fn truth_value(word: &str) -> Option<bool> {
    match word.trim().to_lowercase().as_str() {
        "true" | "t" | "1" | "⊤" => Some(true),
        "false" | "f" | "0" | "⊥" => Some(false),
        _ => None,
    }
}
