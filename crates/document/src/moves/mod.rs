//! Moves as text: `GOAL RULE [RESOURCE] [on LINE] [with ANSWER]`, and the few that are no rule.

mod declared;
#[cfg(test)]
mod tests;
mod warnings;

use ndp_kernel::{Phrase, Proof, RowId, Rule, RuleSet, phrase};
use ndp_logic::{Formula, Style, plain_text};
use ndp_planner::{Action, Answer, History, Move, Options, Question, Refusal, Stop, Verb};
use ndp_render::Numbering;
use ndp_systems::{Kind, table};

use crate::look_alikes::AxiomNames;
use crate::system::read_axiom;
use crate::{Document, NamedSystem, Problem};

const SHAPE: &str = "A move is GOAL RULE [RESOURCE] [with ANSWER], as in “4 ∨E 1”.";

impl Document {
    /// Makes a move that is given as text. After an error nothing has changed.
    pub fn apply(&mut self, text: &str) -> Result<(), Problem> {
        let (word, rest) = first_word(text);
        match keyword(word).as_str() {
            "undo" if rest.is_empty() => {
                self.history.undo().then_some(()).ok_or_else(|| Problem::refusal("There is nothing to undo."))
            }
            "redo" if rest.is_empty() => {
                self.history.redo().then_some(()).ok_or_else(|| Problem::refusal("There is nothing to redo."))
            }
            verb @ ("allow" | "forbid") => self.switch_named(rest, verb == "allow"),
            "system" => self.choose_system(&NamedSystem::preset(rest)?, &[]),
            "axiom" => {
                let (name, formula) =
                    read_axiom(rest, self.history.reader()).map_err(|problem| problem.placed_in(text, rest))?.value;
                self.add_axiom(&name, formula)
            }
            "caption" => {
                self.set_caption(self.history.current(), rest);
                Ok(())
            }
            "title" => {
                self.title = rest.to_owned();
                Ok(())
            }
            "" => Err(Problem::new("The move is empty.").with_hint(SHAPE)),
            _ => self.apply_declared(text, word, rest).unwrap_or_else(|| self.apply_rule(text, word, rest)),
        }
    }

    fn switch_named(&mut self, list: &str, on: bool) -> Result<(), Problem> {
        let names = || list.split(',').map(str::trim);
        let is_declared = |book: &std::sync::Arc<ndp_systems::book::Book>| {
            book.is_textbook() || names().all(|name| book.rule_named(name).is_some() || name == "derived")
        };
        if self.declared_system().is_some_and(is_declared) {
            self.switch_declared(names(), on)
        } else {
            self.switch(rules_named(list)?, on)
        }
    }

    fn apply_rule(&mut self, text: &str, goal: &str, rest: &str) -> Result<(), Problem> {
        let (rule, rest) = first_word(rest);
        if let Some(verb) = Verb::named(&keyword(rule)) {
            return self.apply_law(verb, goal, rest);
        }
        let action = match keyword(rule).as_str() {
            "" => return Err(Problem::new(format!("“{}” is not a move.", text.trim())).with_hint(SHAPE)),
            "magic" => None,
            "cut" => Some(Action::Cut),
            _ => Some(Action::Rule(
                rule_named(rule.trim_end_matches(',')).map_err(|problem| problem.placed_in(text, rule))?,
            )),
        };
        let (lines, answer) = split_at_word(rest, "with");
        let (resource, on) = split_at_word(lines, "on");
        let row = |name: &str| row_named(&self.history, name);
        let (goal, resource) = (row(goal)?, Some(resource).filter(|name| !name.is_empty()).map(row).transpose()?);
        let on = on.map(row).transpose()?;
        let options = Options { asks_parameters: false, ..self.options() };
        let action = match (action, on) {
            (Some(Action::Rule(Rule::EqualElim)), Some(_)) => Action::RewriteForwards,
            (_, Some(_)) => return Err(Problem::new("Only =E works “on” a second line.")),
            (Some(action), None) => action,
            (None, None) => {
                let made = ndp_planner::magic(&mut self.history, goal, options);
                return made.map(drop).map_err(|refusal| self.refused(&refusal));
            }
        };
        let chosen = Move { on, answer: answer.map(str::to_owned), ..Move::new(goal, action, resource) };
        match ndp_planner::make(&mut self.history, &chosen, options) {
            Ok(_) => Ok(()),
            Err(Stop::Refused(refusal)) => Err(self.refused(&refusal)),
            Err(Stop::Unreadable(error)) => Err(Problem::from(error).placed_in(text, answer.unwrap_or(text))),
            Err(Stop::Ask(question)) => Err(unanswered(self.history.proof(), text.trim(), &question)),
        }
    }

    /// `GOAL unfold [LINE] [with LAW]`, or the same with `fold`.
    fn apply_law(&mut self, verb: Verb, goal: &str, rest: &str) -> Result<(), Problem> {
        let (line, law) = split_at_word(rest, "with");
        let row = |name: &str| row_named(&self.history, name);
        let (goal, line, law) =
            (row(goal)?, Some(line).filter(|it| !it.is_empty()).map(row).transpose()?, law.map(row).transpose()?);
        line.map_or(Ok(()), |line| ndp_planner::usable_as_resource(&self.history, goal, line))
            .map_err(|it| self.refused(&it))?;
        let mut fitting = ndp_planner::law_moves(&self.history, goal, line);
        fitting.retain(|(it, _)| it.verb == verb && law.is_none_or(|law| law == it.law));
        let subject = line.unwrap_or(goal);
        let message = match &fitting[..] {
            [(_, chosen)] => {
                return match ndp_planner::make(&mut self.history, chosen, Options::default()) {
                    Ok(_) => Ok(()),
                    Err(Stop::Refused(refusal)) => Err(self.refused(&refusal)),
                    Err(_) => Err(Problem::refusal(self.plain(&phrase!("That law does not fit {subject}.", subject)))),
                };
            }
            [] if !ndp_planner::usable_as_goal(&self.history, goal) => phrase!("{goal} is not a goal.", goal),
            [] => phrase!("No definition or law gives anything new for {subject}.", subject),
            _ => {
                let laws = ndp_planner::list(fitting.iter().map(|(it, _)| phrase!("{law}", law = it.law)));
                phrase!("Several laws fit {subject}: {laws}. Name one after “with”.", subject, laws)
            }
        };
        Err(Problem::refusal(self.plain(&message)))
    }

    #[doc(hidden)]
    pub fn options(&self) -> Options {
        let settings = self.settings;
        Options {
            reverse: settings.reverse_introductions,
            asks_parameters: settings.manual_parameters,
            asks_labels: false,
        }
    }

    #[doc(hidden)]
    pub fn switch(&mut self, rules: RuleSet, on: bool) -> Result<(), Problem> {
        let palette = self.history.palette();
        let palette = if on { palette | rules } else { palette.without(rules) };
        ndp_planner::set_palette(&mut self.history, palette).map_err(|refusal| self.refused(&refusal))
    }

    #[doc(hidden)]
    pub fn add_axiom(&mut self, name: &str, formula: Formula) -> Result<(), Problem> {
        if self.textbook().is_some() {
            return Err(Problem::refusal("Axioms cannot be added to a textbook's system. Make it a premise."));
        }
        let name = AxiomNames::distinct_from(name, self.history.proof().rows.iter().filter_map(|row| row.axiom_name()));
        ndp_planner::add_axiom(&mut self.history, &name, formula).map_err(|refusal| self.refused(&refusal))
    }

    /// An empty caption brings the default one back.
    #[doc(hidden)]
    pub fn set_caption(&mut self, step: usize, caption: &str) {
        self.history.set_caption(step, Some(caption.trim().to_owned()).filter(|caption| !caption.is_empty()));
    }

    #[doc(hidden)]
    pub fn refused(&self, refusal: &Refusal) -> Problem {
        refusal
            .hint
            .iter()
            .map(|hint| self.plain(hint))
            .fold(Problem::refusal(self.plain(&refusal.message)), Problem::with_hint)
    }
}

/// In plain notation, with the line numbers that moves use.
pub(crate) fn plain(proof: &Proof, phrase: &Phrase) -> String {
    Numbering::of(proof, false).plain(phrase, Style::default())
}

pub fn refused(proof: &Proof, refusal: &Refusal) -> Problem {
    let hints = refusal.hint.iter().map(|hint| plain(proof, hint));
    hints.fold(Problem::refusal(plain(proof, &refusal.message)), Problem::with_hint)
}

/// A question, put as a refusal that lists the likely answers.
fn unanswered(proof: &Proof, text: &str, question: &Question) -> Problem {
    if question.answer == Answer::Line {
        return Problem::refusal("This move needs the line to rewrite.").with_hint(format!("Try “{text} on LINE”."));
    }
    let rewritten = question.rewritings.iter().map(|way| way.result(|occurrence| occurrence == 0).to_string());
    let mut answers: Vec<String> = question.choices.iter().map(|(_, answer)| answer.clone()).chain(rewritten).collect();
    if answers.is_empty() {
        answers.push("FORMULA".to_owned());
    }
    let asked =
        if question.rewritings.is_empty() { plain(proof, &question.prompt) } else { "What shall it become?".into() };
    let hints = answers.iter().take(4).map(|answer| format!("Try “{text} with {answer}”."));
    hints.fold(Problem::refusal(format!("This move needs an answer. {asked}")), Problem::with_hint)
}

/// A word as it is compared, without what a keyboard or a sentence adds.
fn keyword(word: &str) -> String {
    plain_text(word).trim_end_matches(['.', ',', ':']).to_lowercase()
}

fn first_word(text: &str) -> (&str, &str) {
    let text = text.trim();
    let (word, rest) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
    (word, rest.trim_start())
}

/// What stands before a keyword, and what after it if it is there.
fn split_at_word<'t>(text: &'t str, keyword: &str) -> (&'t str, Option<&'t str>) {
    let mut rest = text;
    while !rest.is_empty() {
        let (word, after) = first_word(rest);
        if word.eq_ignore_ascii_case(keyword) {
            return (text[..text.len() - rest.len()].trim_end(), Some(after));
        }
        rest = after;
    }
    (text, None)
}

/// A line by its number, an axiom by its name, or an open end of a box as `5.top` or `5.bottom`.
fn row_named(history: &History, name: &str) -> Result<RowId, Problem> {
    let rows = &history.proof().rows;
    let position = |name: &str| {
        let number = keyword(name).parse().ok();
        let found = number.and_then(|number| history.row_numbered(number)).or_else(|| history.axiom_named(name));
        let in_any_case =
            || rows.iter().position(|row| row.axiom_name().is_some_and(|own| own.eq_ignore_ascii_case(name)));
        found.or_else(in_any_case).ok_or_else(|| {
            Problem::refusal(if number.is_some() {
                format!("There is no line {name}.")
            } else {
                format!("There is no line or axiom called “{name}”.")
            })
        })
    };
    match name.rsplit_once('.').map(|(top, end)| (top, end.to_lowercase())) {
        Some((top, end)) if end == "top" || end == "bottom" => {
            let ends = history.open_ends(position(top)?);
            let (above, below) = ends.ok_or_else(|| Problem::refusal(format!("No open box starts at line {top}.")))?;
            Ok(if end == "top" { above } else { below })
        }
        _ => Ok(rows[position(name)?].id),
    }
}

pub fn rule_named(name: &str) -> Result<Rule, Problem> {
    let squeezed = |name: &str| name.to_lowercase().replace([' ', '-'], "");
    let loosely = || {
        let mut words = table().entries.iter().filter(|entry| matches!(entry.kind, Kind::Other | Kind::Switch));
        words.find(|entry| entry.names().any(|own| squeezed(own) == squeezed(name))).map(|entry| entry.rule)
    };
    let rule = ndp_written::rule_named(name).or_else(loosely);
    rule.filter(|rule| *rule != Rule::OwnAxioms).ok_or_else(|| {
        let problem = Problem::new(format!("There is no rule called “{name}”.")).at(0..name.chars().count());
        problem.with_hint("Rules are typed as ∧I or &I, →E or ->E, ¬¬E or ~~E, ∀E or AE, and so on.")
    })
}

/// Rules with commas between them.
fn rules_named(list: &str) -> Result<RuleSet, Problem> {
    list.split(',').map(|name| rule_named(name.trim()).map_err(|problem| Problem::new(problem.to_string()))).collect()
}
