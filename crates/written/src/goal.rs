//! What the lines above a proof say that it is to prove.

use ndp_kernel::{Proof, Row, RowId};
use ndp_logic::{Language, Reader, Reading, Sequent, Statement, plain_text};
use rustc_hash::FxHashSet;

use crate::entries::Entries;
use crate::head::{self, GOAL_WORDS};
use crate::justification::Justification;
use crate::lines::Piece;

/// No more words than this stand before a goal, and no more remarks after it.
const MOST_WORDS: usize = 12;
const MOST_REMARKS: usize = 2;
/// Of each kind, no more lines than this are searched for a goal.
const MOST_LINES: usize = 100;
/// A longer line is read once at most.
const MOST_BYTES: usize = 2000;

/// How a proof compares with the goals that its text states.
#[derive(Default)]
pub struct Comparison {
    /// Says how the proof differs from the first goal that it does not meet.
    pub unmet: Option<String>,
    pub warnings: Vec<String>,
}

struct Goal {
    sequent: Sequent,
    /// Whether it says which premises there are, as `⊢ p` does and `Show: p` does not.
    has_premises: bool,
    /// Whether it has ⊣⊢, so that either direction will do.
    is_both_ways: bool,
    /// Whether it may be only a word, as in `Goal: Practice`.
    may_be_word: bool,
}

pub fn compare(proof: &Proof, read: &Entries<'_>, comments: &[Piece<'_>]) -> Comparison {
    let mut comparison = Comparison::default();
    let Some(proved) = proof.sequent() else { return comparison };
    // Copi sets the conclusion beside the last premise.
    let last_premise = read.entries.iter().rfind(|entry| entry.justification == Justification::Premise);
    let beside = last_premise.and_then(|entry| Some(entry.whole.from(entry.whole.text.find('∴')?)));
    // `Show: p` among the premises has been read as an axiom.
    let cited = proof.cited();
    let is_goal = |row: &Row| row.axiom_name().is_some_and(|name| has_goal_word(&name.to_lowercase()));
    let axioms = proof.rows.iter().zip(&read.entries).filter(|(row, _)| is_goal(row) && !cited.contains(&row.id));
    let among_premises = axioms.map(|(_, entry)| &entry.whole).take(MOST_LINES);
    let (mut follows_goal_word, proved) = (false, Proved::new(proved, proof, &cited));
    let titles = &read.titles[read.titles.len().saturating_sub(MOST_LINES)..];
    for (place, piece) in comments.iter().chain(titles).chain(among_premises).chain(&beside).enumerate() {
        let plain = plain_text(piece.text).to_lowercase();
        let is_announced = follows_goal_word || has_goal_word(&plain) || piece.text.contains('∴');
        follows_goal_word = has_goal_word(&plain) && plain.ends_with(':');
        let readings = stated(piece.text, &plain, is_announced, proved.has_labels(), &read.reader);
        let is_unread = match readings.first() {
            _ if readings.iter().any(|goal| goal.is_met_by(&proved)) => false,
            Some(goal) if goal.may_be_word => plain.contains(':'),
            Some(goal) => {
                let difference = goal.difference(&proved.sequent, piece.line());
                // A comment may quote a rule or name a subgoal, so it decides nothing.
                match place < comments.len() {
                    true => comparison.warnings.push(difference),
                    false => _ = comparison.unmet.get_or_insert(difference),
                }
                false
            }
            None => head::has_turnstile(&plain) || is_announced && plain.contains(head::is_logical),
        };
        if is_unread {
            comparison.warnings.push(format!(
                "Line {} of the text seems to say what is to be proved, but cannot be read. \
                 The proof was not compared with it.",
                piece.line()
            ));
        }
    }
    comparison
}

fn has_goal_word(plain: &str) -> bool {
    plain.split(|each: char| !each.is_alphabetic()).any(|word| GOAL_WORDS.contains(&word))
}

/// The goal that a line states, if any, in each way that it can be read, the likeliest first. `plain` is the line in
/// plain, small letters.
fn stated(text: &str, plain: &str, is_announced: bool, has_labels: bool, reader: &Reader) -> Vec<Goal> {
    let one_way = ndp_logic::one_way(text);
    let text = one_way.as_deref().unwrap_or(text).replace('：', ":");
    let any_language = Reader::new(Language::EVERYTHING);
    let read = |text: &str| reader.sequent(text).or_else(|_| any_language.sequent(text)).ok();
    let tries = if text.len() > MOST_BYTES { 1 } else { usize::MAX };
    let texts = without_remarks(&text).flat_map(|text| without_opening_words(text, has_labels)).take(tries);
    let mut readings: Vec<_> = texts.filter_map(read).collect();
    // A word that was read as a formula brings a warning, and one that was read as a world brings a label.
    let doubt =
        |it: &Reading<Sequent>| (it.warnings.len(), !has_labels && it.value.statements().any(|it| it.label.is_some()));
    let least = readings.iter().map(doubt).min();
    readings.retain(|reading| Some(doubt(reading)) == least);
    let has_sign = head::has_sign(plain) || head::has_turnstile(plain);
    let has_turnstile = head::has_turnstile(&plain_text(&text.replace('∴', "")));
    // `Week 3 / Q1`, `Task B` and `Proof by →E` can be read as sequents too.
    let is_announced = is_announced && (has_sign || !plain.starts_with("task ")) || is_claim(plain);
    let goal = |Reading { value: sequent, warnings }: Reading<Sequent>| {
        let has_premises = !sequent.premises.is_empty() || has_turnstile;
        let is_of_formula = || has_sign && head::is_announced(plain) && !plain.contains(" by ");
        (has_premises && has_sign || is_announced || is_of_formula()).then(|| Goal {
            may_be_word: !has_sign && !warnings.is_empty(),
            sequent,
            has_premises,
            is_both_ways: one_way.is_some(),
        })
    };
    readings.into_iter().filter_map(goal).collect()
}

fn is_claim(plain: &str) -> bool {
    plain.starts_with("claim:") || plain.starts_with("theorem:")
}

/// The text, and then the same without each remark at its end, such as `(NK)`, `[5 marks]` or `in NJ`.
fn without_remarks(text: &str) -> impl Iterator<Item = &str> {
    let shorter = |text: &&'_ str| {
        let start = [" (", " [", " in ", " using ", "  ", "\t"].iter().filter_map(|start| text.rfind(start)).max()?;
        let remark = plain_text(&text[start..]);
        let has_word = remark.split(|each: char| !each.is_alphanumeric()).any(|word| word.len() > 1);
        let is_remark = has_word && !remark.contains(head::is_logical)
            || [" using ", " (use ", " (hint"].iter().any(|it| remark.starts_with(it));
        (is_remark && !head::has_turnstile(&remark)).then_some(start)
    };
    std::iter::successors(Some(text), move |text| Some(text[..shorter(text)?].trim_end())).take(1 + MOST_REMARKS)
}

/// The text, and then the same without each of the words and numbers with which it starts.
fn without_opening_words(text: &str, has_labels: bool) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(text.trim_matches('*')), move |text| {
        let end = text.find([' ', '\t', ':'])?;
        let has_colon = text[end..].starts_with(':') && !text[end..].starts_with(":|-:");
        let (word, rest) = (&text[..end], text[end + usize::from(has_colon)..].trim_start_matches([' ', '\t', '*']));
        let word = word.trim_end_matches(',');
        let is_number = word.contains(|each: char| each.is_ascii_digit());
        let is_word = word.chars().all(|each| each.is_alphanumeric() || "()[].'’-–—".contains(each))
            && (word.chars().count() != 1 || is_number || has_colon && !has_labels || "-–—".contains(word))
            && !["not", "if", "all", "some"].contains(&&*word.to_lowercase());
        // In `Fa ⊢ p` and `Fa, Gb ⊢ p` the first word is a premise.
        let may_be_atom =
            !has_colon && word.len() < 5 && !word.ends_with(['.', ']']) && !["of", "that"].contains(&word);
        let is_premise = may_be_atom && (word.len() < end || starts_with_turnstile(rest));
        (is_word && !is_premise && rest.len() < text.len()).then_some(rest)
    })
    .take(1 + MOST_WORDS)
}

fn starts_with_turnstile(text: &str) -> bool {
    text.split(' ').next().is_some_and(|first| head::has_turnstile(&plain_text(first)))
}

struct Proved {
    sequent: Sequent,
    /// The same at any world, if neither it nor an axiom that the proof cites mentions the world at which it ends.
    general: Option<Sequent>,
}

impl Proved {
    fn new(sequent: Sequent, proof: &Proof, cited: &FxHashSet<RowId>) -> Self {
        let axioms = proof.rows.iter().filter(|row| row.axiom_name().is_some() && cited.contains(&row.id));
        Self { general: sequent.at_any_world(axioms.filter_map(|row| row.formula())), sequent }
    }

    fn has_labels(&self) -> bool {
        self.sequent.conclusion.label.is_some()
    }
}

impl Goal {
    /// Where all of a proof's sequent is at one world, it does not matter what that world is called.
    fn is_met_by(&self, proved: &Proved) -> bool {
        let has_one_world = proved.sequent.statements().all(|it| it.label == proved.sequent.conclusion.label);
        self.is_met_as(&self.sequent, proved)
            || has_one_world && self.is_met_as(&self.sequent.clone().without_idle_labels(), proved)
    }

    /// A goal with no label is about any world, so a proof at an arbitrary one meets it.
    fn is_met_as(&self, stated: &Sequent, proved: &Proved) -> bool {
        let proved = proved.general.as_ref().filter(|_| stated.conclusion.label.is_none()).unwrap_or(&proved.sequent);
        let meets = |given: &[Statement], wanted: &Statement| {
            let given: FxHashSet<&Statement> = given.iter().collect();
            *wanted == proved.conclusion && (!self.has_premises || proved.premises.iter().all(|it| given.contains(it)))
        };
        let meets_converse =
            || matches!(&stated.premises[..], [left] if meets(std::slice::from_ref(&stated.conclusion), left));
        meets(&stated.premises, &stated.conclusion) || self.is_both_ways && meets_converse()
    }

    fn difference(&self, proved: &Sequent, line: usize) -> String {
        let (wanted, found) = match self.has_premises {
            true => (self.sequent.to_string(), proved.to_string()),
            false => (self.sequent.conclusion.to_string(), proved.conclusion.to_string()),
        };
        format!("Line {line} of the text asks for a proof of {wanted}, but the lines below it are for {found}.")
    }
}
