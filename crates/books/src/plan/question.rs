//! What a move has to ask, and how its answers settle which way is meant.

use ndp_kernel::{Filling, Phrase, phrase};
use ndp_logic::{Name, Sort, Term};
use ndp_planner::{Refusal, Typed};
use ndp_systems::book::{Expression, Missing, Operator, rows};

use super::draft::{Draft, Manner};
use super::site::{Site, refusal};
use super::ways::{Fitting, Lines, Way};

/// More buttons than this are harder to choose from than typing is.
const MOST_SUGGESTIONS: usize = 8;

/// Why a move was not made. Nothing has changed.
#[derive(Clone, Debug)]
pub enum Stop {
    Refused(Refusal),
    Ask(Box<Question>),
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Phrase> for Stop {
    fn from(message: Phrase) -> Self {
        refusal(message).into()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Question {
    pub prompt: Phrase,
    /// The likely answers, as shown and as text for the move.
    pub choices: Vec<(Phrase, String)>,
    pub typed: Option<Typed>,
    /// The lines that can be tapped for an answer, by their places, each with that answer.
    pub lines: Vec<(usize, String)>,
    /// The line that a replacement changes, and for each choice the path down to its part.
    pub parts: Option<(Expression, Vec<Vec<usize>>)>,
}

impl Question {
    fn stop(self) -> Stop {
        Stop::Ask(Box::new(self))
    }

    pub(super) fn for_cut() -> Stop {
        let prompt = phrase!("Which formula do you want to prove first?");
        Self { prompt, typed: Some(Typed::Statement), ..Self::default() }.stop()
    }
}

/// The formula that tells a way apart: its new line, or else the first line that it aims for or assumes.
fn mark(fitting: &Fitting<'_>, site: &Site<'_>) -> Option<Expression> {
    let draft = Draft::of(&fitting.way, &fitting.lines, site, Manner::default());
    let row = if fitting.justifies_goal { draft.rows.first() } else { draft.rows.last() };
    rows::expression(row?).filter(|_| !fitting.is_partial)
}

/// What chooses each way: its formula if no earlier way has that, and otherwise `#` and its place.
pub fn keys(ways: &[Fitting<'_>], site: &Site<'_>) -> Vec<String> {
    let marks: Vec<_> = ways.iter().map(|way| mark(way, site)).collect();
    let key = |(place, own): (usize, &Option<Expression>)| match own {
        Some(formula) if !marks[..place].contains(own) => site.print(formula),
        _ => format!("#{}", place + 1),
    };
    marks.iter().enumerate().map(key).collect()
}

fn which_way(ways: &[Fitting<'_>], site: &Site<'_>) -> Stop {
    let rule = &ways[0].way.rule.name;
    let label = |it: &Fitting<'_>| {
        let draft = Draft::of(&it.way, &it.lines, site, Manner::default());
        match &draft.rows[..] {
            [only] if ways.iter().all(|other| other.justifies_goal == it.justifies_goal) => {
                (&only.content).into_phrase()
            }
            _ => draft.outlook(site),
        }
    };
    let paths: Option<Vec<_>> = ways.iter().map(|it| Some(it.way.within.as_ref()?.1.clone())).collect();
    let paths = paths.filter(|paths| paths.iter().any(|path| *path != paths[0]));
    let parts = ways[0].way.within.as_ref().map(|(line, _)| line.clone()).zip(paths);
    let prompt = match ways.iter().all(|it| it.justifies_goal) {
        _ if parts.is_some() => phrase!("Tap the part that {rule} is to change.", rule),
        true => phrase!("What will you aim for, with {rule}?", rule),
        false => phrase!("What do you want from {rule}?", rule),
    };
    Question { prompt, choices: ways.iter().map(label).zip(keys(ways, site)).collect(), parts, ..Question::default() }
        .stop()
}

/// The likely formulas for a letter that stands for nothing yet.
pub fn likely_formulas(way: &Way<'_>, letter: &Name, site: &Site<'_>) -> Vec<Expression> {
    let (mut all, lines) = (Vec::new(), site.lines.iter().map(|(_, line)| line));
    if is_whole_line(way, letter) {
        all.extend(lines.cloned());
    } else if !way.has_subproofs() {
        // A side of the goal is what one most often wants to add.
        all.extend(site.goal.parts.iter().chain([&site.goal]).filter(|_| site.goal.variable().is_none()).cloned());
    } else {
        let assumed =
            way.form.premises.iter().filter_map(|it| way.filled(it.opening.as_ref()?.assumption.as_ref()?, site).ok());
        let lines: Vec<Expression> = assumed.chain(lines.cloned()).chain([site.goal.clone()]).collect();
        let denied = |line: &Expression| line.parts.first().filter(|_| line.operator == Operator::Not).cloned();
        all.extend(lines.iter().filter_map(denied));
        let mut parts = Vec::new();
        lines.iter().for_each(|line| sentences_in(line, &mut parts));
        all.extend(parts.iter().filter_map(|part| denied(part)));
        all.extend(parts.into_iter().filter(|part| part.parts.is_empty()).cloned());
    }
    distinct(all)
}

fn sentences_in<'e>(line: &'e Expression, found: &mut Vec<&'e Expression>) {
    found.push(line);
    if line.variable().is_none() {
        line.parts.iter().for_each(|part| sentences_in(part, found));
    }
}

pub fn likely_terms(site: &Site<'_>) -> Vec<Term> {
    let terms = distinct(site.terms());
    if terms.is_empty() { vec![Term::Name(site.fresh_name(None))] } else { terms }
}

fn distinct<T: PartialEq>(all: Vec<T>) -> Vec<T> {
    all.into_iter().fold(Vec::new(), |mut kept, item| {
        if kept.len() < MOST_SUGGESTIONS && !kept.contains(&item) {
            kept.push(item);
        }
        kept
    })
}

fn is_whole_line(way: &Way<'_>, letter: &Name) -> bool {
    way.form.premises.iter().any(|it| it.opening.is_none() && it.line.operator == Operator::Predicate(letter.clone()))
        && way.resource.is_some()
}

fn which_formula(way: &Way<'_>, letter: &Name, site: &Site<'_>) -> Stop {
    let rule = &way.rule.name;
    let choice = |line: &Expression| ((&line.formula()).into_phrase(), site.print(line));
    let mut question = Question {
        choices: likely_formulas(way, letter, site).iter().map(choice).collect(),
        typed: Some(Typed::Statement),
        ..Question::default()
    };
    let is_letter = |pattern: &Expression| pattern.operator == Operator::Predicate(letter.clone());
    let in_subproofs = || way.form.premises.iter().filter(|it| it.opening.is_some());
    question.prompt = if is_whole_line(way, letter) {
        question.lines = site.lines.iter().map(|(at, line)| (*at, site.print(line))).collect();
        phrase!("Tap the other line for {rule}.", rule)
    } else if in_subproofs().any(|it| it.line.parts.len() == 2 && is_letter(&it.line.parts[0])) {
        phrase!("You need a contradiction. Which formula will you prove both true and false?")
    } else if in_subproofs().any(|it| it.opening.iter().flat_map(|it| &it.assumption).any(is_letter)) {
        phrase!("Which formula will you suppose true, and then false?")
    } else {
        let lines = way.sketch(site).map(|(lines, _)| lines);
        let open = lines.iter().flat_map(|it| it.premises.iter().map(|it| &it.line).chain([&it.conclusion]));
        let mut open = open.filter(|line| site.print(line).contains('…'));
        match open.next().filter(|line| !line.parts.is_empty()) {
            Some(line) => phrase!("Which formula goes in {line}?", line = &line.formula()),
            None => phrase!("Which formula do you want for {rule}?", rule),
        }
    };
    question.stop()
}

fn which_term(way: &Way<'_>, site: &Site<'_>) -> Stop {
    let general = way.resource.and_then(|(_, at)| site.resource(at).ok()).map_or(&site.goal, |(line, _)| line);
    let prompt = match general.variable() {
        Some(variable) => phrase!("What shall take the place of {variable}?", variable),
        None => phrase!("Which name do you want for {rule}?", rule = &way.rule.name),
    };
    let choices = likely_terms(site).iter().map(|term| (term.into_phrase(), site.print_term(term))).collect();
    Question { prompt, choices, typed: Some(Typed::Instance(Sort::Object)), ..Question::default() }.stop()
}

/// The way that the answers choose, with nothing missing, or else the next question.
pub fn settle<'a>(mut ways: Vec<Fitting<'a>>, answers: &[String], site: &Site<'_>) -> Result<(Way<'a>, Lines), Stop> {
    let mut answers = answers.iter().map(|answer| answer.trim()).peekable();
    let named = |answer: &str| match answer.strip_prefix('#') {
        Some(place) => place.parse::<usize>().ok()?.checked_sub(1).filter(|place| *place < ways.len()),
        None => site.read(answer).ok().and_then(|it| ways.iter().position(|way| mark(way, site).as_ref() == Some(&it))),
    };
    // The whole of the new line also says which way is meant, and fills in what that way leaves open.
    let giving = |answer: &str| {
        let line = site.read(answer).ok()?;
        ways.iter().filter(|it| !it.justifies_goal).find_map(|it| it.way.fitted(&it.way.form.conclusion, &line))
    };
    let mut way = match (ways.len(), answers.peek().map(|answer| (*answer, named(answer)))) {
        (_, Some((_, Some(place)))) => ways.swap_remove(answers.next().map_or(0, |_| place)).way,
        (1, _) => ways.swap_remove(0).way,
        (_, Some((answer, None))) => {
            answers.next();
            let rule = &ways[0].way.rule.name;
            giving(answer).ok_or_else(|| phrase!("{rule} does not give “{answer}” here.", rule, answer))?
        }
        (_, None) => return Err(which_way(&ways, site)),
    };
    loop {
        let found = way.found.clone();
        way.found = match (way.lines(site), answers.next()) {
            (Ok(lines), None) => return Ok((way, lines)),
            (Ok(_) | Err(Missing::Predicate), answer) => {
                let (rule, answer) = (&way.rule.name, answer.unwrap_or_default());
                return Err(phrase!("{rule} has no use for “{answer}” here.", rule, answer).into());
            }
            (Err(Missing::Formula(letter)), Some(answer)) => found.with_formula(&letter, site.read(answer)?),
            (Err(Missing::Formula(letter)), None) => return Err(which_formula(&way, &letter, site)),
            (Err(Missing::Term(letter)), Some(answer)) => match site.read_term(answer)? {
                Term::Apply(..) if way.takes_fresh_name() => {
                    return Err(phrase!("A single new name is needed here.").into());
                }
                term => found.with_term(&letter, term),
            },
            (Err(Missing::Term(letter)), None) if way.takes_fresh_name() => {
                found.with_term(&letter, Term::Name(site.fresh_name(Some(way.rule))))
            }
            (Err(Missing::Term(_)), None) => return Err(which_term(&way, site)),
        };
    }
}
