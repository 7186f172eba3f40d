//! The moves for a goal and a resource, and making one.

use std::sync::Arc;

use ndp_kernel::{Cite, Inference, Phrase, Proof, Reason, Row, RowId, Rule, phrase};
use ndp_logic::Connective;
use ndp_planner::{Deed, History, Kind, Made, Refusal, Selection, Step, difference};
use ndp_systems::book::{Book, BookRule, Expression, Method, Opening, Operator, Premise};

use super::draft::{Draft, Manner, keeps_lines_right};
use super::kind::Rank;
use super::question::{Question, Stop, settle};
use super::site::{Site, refusal};
use super::ways::{self, Fitting};

/// A rule such as Taut Con is tried on so many of the nearest lines.
const MOST_CITED: usize = 12;

/// Lines go by their places in the proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    pub goal: usize,
    pub action: Action,
    pub resource: Option<usize>,
    /// To its questions, in order.
    pub answers: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Rule(String),
    Cut,
    /// Closes a goal that a line above says, in a book with no rule for repeating.
    Same,
}

impl Move {
    pub fn new(goal: usize, action: Action, resource: Option<usize>) -> Self {
        Self { goal, action, resource, answers: Vec::new() }
    }

    /// As `ndp apply` takes it.
    fn text(&self, site: &Site<'_>, is_forward: bool) -> String {
        let name = |at: usize| match (&site.rows()[at], site.book.is_textbook()) {
            (_, true) => (at + 1).to_string(),
            (row, false) => row.axiom_name().map_or_else(|| row.number.unwrap_or(0).to_string(), str::to_owned),
        };
        let action = match &self.action {
            Action::Rule(rule) if is_forward => format!("forward {rule}"),
            Action::Rule(rule) => rule.clone(),
            Action::Cut => "cut".to_owned(),
            Action::Same => "same".to_owned(),
        };
        let answers = (!self.answers.is_empty()).then(|| format!("with {}", self.answers.join("; ")));
        [name(self.goal), action]
            .into_iter()
            .chain(self.resource.map(name))
            .chain(answers)
            .collect::<Vec<_>>()
            .join(" ")
    }
}

#[derive(Clone, Debug)]
pub struct Offer {
    pub chosen: Move,
    pub kind: Kind,
    /// What it will do.
    pub outlook: Phrase,
    /// Rarely wanted, or better left until the automatic moves are made.
    pub secondary: bool,
    /// Whether it proves its goal by supposing that false.
    pub is_indirect: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Offers {
    pub offers: Vec<Offer>,
    /// Why the resource gives no move, if it gives none.
    pub obstacle: Option<Phrase>,
}

/// The names of the rules that are switched on, once each.
pub(super) fn names(book: &Book) -> impl Iterator<Item = &BookRule> {
    book.rules_on()
        .filter(|rule| book.rules_on().find(|it| it.name == rule.name).is_some_and(|it| std::ptr::eq(it, *rule)))
}

pub fn offers(history: &History, book: &Arc<Book>, goal: usize, resource: Option<usize>) -> Offers {
    let Ok(site) = Site::new(history, book, goal) else { return Offers::default() };
    let mut ranked: Vec<(Rank, bool, Offer)> = Vec::new();
    for resource in [None].into_iter().chain(resource.map(Some)) {
        for rule in names(book) {
            let ways = ways::offered(&site, &rule.name, resource);
            let Some(rank) = ways.iter().map(|way| way.rank(&site)).min() else { continue };
            let chosen = Move::new(goal, Action::Rule(rule.name.clone()), resource);
            let (kind, outlook) = (kind_of(&ways, &site), outlook(&ways, &site));
            let offer =
                Offer { chosen, kind, outlook, secondary: rank == Rank::Last, is_indirect: rank == Rank::Indirect };
            ranked.push((rank, !ways[0].finishes_goal(), offer));
        }
    }
    // A rule that closes the goal with the resource would do just the same without it.
    let closes = |(_, goes_on, offer): &(Rank, bool, Offer)| (!goes_on).then(|| offer.chosen.action.clone());
    let closing: Vec<Action> = ranked.iter().filter(|it| it.2.chosen.resource.is_some()).filter_map(closes).collect();
    ranked.retain(|it| it.2.chosen.resource.is_some() || closes(it).is_none_or(|action| !closing.contains(&action)));
    ranked.sort_by_key(|(rank, goes_on, offer)| (*goes_on, *rank, offer.kind == Kind::Choice));
    let mut offers: Vec<Offer> = ranked.into_iter().map(|(.., offer)| offer).collect();
    let has_automatic = offers.iter().any(|it| it.kind == Kind::Automatic && it.chosen.resource.is_none());
    offers.iter_mut().for_each(|offer| offer.secondary |= offer.is_indirect && has_automatic);
    if !book.is_textbook() {
        return Offers { offers, obstacle: None };
    }
    let other = |action, resource, kind, outlook, secondary| Offer {
        chosen: Move::new(goal, action, resource),
        kind,
        outlook,
        secondary,
        is_indirect: false,
    };
    let line = resource.and_then(|at| site.resource(at).ok());
    if line == Some((&site.goal, false)) && book.repetition().is_none() {
        offers.insert(0, other(Action::Same, resource, Kind::Automatic, phrase!("Close the goal"), false));
    }
    for rule in book.rules_on().filter(|rule| rule.consequence.is_some()) {
        let outlook = phrase!("Close the goal, if it follows");
        offers.push(other(Action::Rule(rule.name.clone()), None, Kind::Choice, outlook, true));
    }
    offers.push(other(Action::Cut, None, Kind::Choice, phrase!("Prove another formula first"), true));
    let has_move = |secondary| offers.iter().any(|it| it.chosen.resource.is_some() && it.secondary == secondary);
    let obstacle = resource.filter(|_| !has_move(false)).map(|at| match (site.rows()[at].id, line) {
        (line, Some((_, true))) => {
            phrase!("{line} is outside the strict subproof, and no rule brings anything in from it.", line)
        }
        (line, _) if has_move(true) => {
            phrase!("{line} gives nothing simpler. Try another line, or look under More.", line)
        }
        (line, _) => phrase!("{line} gives nothing new. Try another line.", line),
    });
    Offers { offers, obstacle }
}

fn kind_of(ways: &[Fitting<'_>], site: &Site<'_>) -> Kind {
    let is_automatic = ways.iter().all(|it| (ways.len() == 1 || !it.makes_goals) && it.kind(site) == Kind::Automatic);
    if is_automatic { Kind::Automatic } else { Kind::Choice }
}

fn outlook(ways: &[Fitting<'_>], site: &Site<'_>) -> Phrase {
    let of = |it: &Fitting<'_>| Draft::of(&it.way, &it.lines, site, Manner::default()).outlook(site);
    let is_short =
        |it: &Fitting<'_>| !it.is_partial && it.lines.conclusion.size() + it.lines.premises[0].line.size() < 12;
    let says = |it: &Fitting<'_>| {
        if it.justifies_goal { it.lines.premises[0].line.formula() } else { it.lines.conclusion.formula() }
    };
    match ways {
        [only] if only.is_partial && only.way.has_subproofs() => match &only.lines.premises[..] {
            [Premise { opening: Some(Opening { assumption: Some(assumed), .. }), .. }] => {
                phrase!("Assume {assumed}, aim for a contradiction", assumed = &assumed.formula())
            }
            _ => phrase!("Take cases on a formula of your choice"),
        },
        [only] if only.way.takes_any_resource() && only.is_partial && only.lines.premises.len() == 2 => {
            phrase!("Use it with a second line")
        }
        [only] => of(only),
        [one, other]
            if ways.iter().all(|it| it.lines.premises.len() == 1 && is_short(it))
                && one.justifies_goal == other.justifies_goal =>
        {
            let (is_back, one, other) = (one.justifies_goal, &says(one), &says(other));
            if is_back {
                phrase!("Aim for {one}, or for {other}", one, other)
            } else {
                phrase!("Add {one}, or {other}", one, other)
            }
        }
        _ if ways[0].way.within.is_some() => phrase!("Change a part"),
        _ if ways.iter().all(|it| it.justifies_goal) => phrase!("Choose what to aim for"),
        _ => phrase!("Choose what to add"),
    }
}

/// Makes a move, as the next step of the history.
pub fn make(history: &mut History, book: &Arc<Book>, chosen: &Move) -> Result<Made, Stop> {
    let site = Site::new(history, book, chosen.goal)?;
    let line = chosen.resource.map(|at| site.resource(at)).transpose()?;
    let (deed, kind, after) = match (&chosen.action, &chosen.answers[..]) {
        (Action::Cut, []) => return Err(Question::for_cut()),
        (Action::Cut, [formula, ..]) => (Deed::Cut, Kind::Choice, cut(&site, &site.read(formula)?)?.judged(&site)?),
        (Action::Same, _) => match chosen.resource.filter(|_| line == Some((&site.goal, false))) {
            Some(at) => (Deed::Rule(Rule::Same), Kind::Automatic, same(&site, at)?),
            None => return Err(phrase!("Choose a line that says just what the goal does.").into()),
        },
        (Action::Rule(name), _) if book.rules_on().any(|it| it.name == *name && it.consequence.is_some()) => {
            (Deed::Rule(Rule::Declared), Kind::Automatic, by_consequence(&site, name)?)
        }
        (Action::Rule(name), answers) => {
            let ways = ways::offered(&site, name, chosen.resource);
            if ways.is_empty() {
                return Err(misfit(&site, name, chosen.resource).into());
            }
            let kind = kind_of(&ways, &site);
            let (way, lines) = settle(ways, answers, &site)?;
            let rule = match way.form.method {
                Method::Primitive(rule) if !book.is_textbook() => rule,
                _ => Rule::Declared,
            };
            (Deed::Rule(rule), kind, Draft::of(&way, &lines, &site, Manner::default()).judged(&site)?)
        }
    };
    let is_forward = !book.is_textbook() && deed != Deed::Rule(Rule::Declared);
    let step = Step {
        kind: Some(kind),
        moves: vec![chosen.text(&site, is_forward)],
        ..step(&site, deed, &after, chosen.resource)
    };
    Ok(take(history, book, step, chosen.goal)?)
}

pub(super) fn step(site: &Site<'_>, deed: Deed, after: &Proof, resource: Option<usize>) -> Step {
    let (goal, resource) = (Some(site.rows()[site.at].id), resource.map(|at| site.rows()[at].id));
    Step { goal, resource, ..Step::new(deed, difference(site.history.proof(), after), site.history.palette()) }
}

/// Selects the step's topmost new goal, or else its own, or else the nearest one. A new line becomes the resource.
pub(super) fn take(history: &mut History, book: &Arc<Book>, step: Step, at: usize) -> Result<Made, Refusal> {
    let (own_goal, own_resource, new): (_, _, Vec<Arc<Row>>) =
        (step.goal, step.resource, step.new_rows().cloned().collect());
    history.push_within_limits(step)?;
    let rows = &history.proof().rows;
    let stays_open = own_goal.and_then(|id| history.proof().row(id)).is_some_and(Row::is_goal);
    let open = new.iter().chain(rows.iter().skip(at)).chain(rows).find(|row| row.is_goal()).map(|row| row.id);
    let resource = new.last().filter(|row| stays_open && !row.is_goal()).map(|row| row.id).or(own_resource);
    let is_usable = |id: &RowId| {
        let places = open.and_then(|goal| history.proof().position(goal)).zip(history.proof().position(*id));
        places.is_some_and(|(goal, line)| Site::new(history, book, goal).is_ok_and(|site| site.resource(line).is_ok()))
    };
    Ok(Made { selection: Selection { goal: open, resource: resource.filter(is_usable) }, remark: None })
}

pub(super) fn misfit(site: &Site<'_>, rule: &str, resource: Option<usize>) -> Refusal {
    let (goal, printed) = (site.rows()[site.at].id, site.book.printed_forms(rule));
    let is_off = !site.book.is_textbook() && Rule::named(rule).is_some_and(|rule| !site.allows(rule));
    let message = match resource.map(|at| site.rows()[at].id) {
        _ if printed.is_empty() || is_off => return refusal(phrase!("{rule} is not allowed here.", rule)),
        Some(line) => phrase!("{rule} gives nothing new from {line}.", rule, line),
        None => phrase!("{rule} does not fit {goal}, unless you choose a line to use it on.", rule, goal),
    };
    Refusal { message, hint: Some(phrase!("It has the form {printed}.", printed)) }
}

pub(super) fn cut(site: &Site<'_>, formula: &Expression) -> Result<Draft, Refusal> {
    if *formula == site.goal {
        return Err(refusal(phrase!("That is the goal itself.")));
    } else if let Some(at) = site.find(formula, false) {
        return Err(refusal(phrase!("{line} says that already.", line = site.rows()[at].id)));
    }
    let mut draft = Draft::begin(site);
    draft.push(site, 0, Some(formula), Reason::Goal);
    Ok(draft)
}

/// Whatever cites the goal cites the line instead. Where the book would refuse that, the line is joined to itself and
/// taken apart again.
fn same(site: &Site<'_>, at: usize) -> Result<Proof, Refusal> {
    let (goal, line) = (site.rows()[site.at].id, site.rows()[at].id);
    let redirected = |row: &Arc<Row>| match row.cited().any(|id| id == goal) {
        true => Arc::new(row.renamed(|id| if id == goal { line } else { id })),
        false => row.clone(),
    };
    let merged = Proof { rows: site.rows().iter().filter(|row| row.id != goal).map(redirected).collect() };
    if site.at + 1 < site.rows().len()
        && let Ok(merged) = keeps_lines_right(site, merged)
    {
        return Ok(merged);
    }
    let rules = site.book.rule_for(Rule::AndIntro).zip(site.book.rule_for(Rule::AndElim));
    let (join, part) = rules.ok_or_else(|| refusal(phrase!("No rule that is allowed here can repeat a line.")))?;
    let doubled = Expression::compound(Operator::Connective(Connective::And), vec![site.goal.clone(); 2]);
    let mut draft = Draft::begin(site);
    let doubled = draft.conclude(site, &doubled, Inference::declared(&join.name, vec![Cite::Line(line); 2]));
    draft.conclude(site, &site.goal, Inference::declared(&part.name, vec![Cite::Line(doubled)]));
    draft.judged(site)
}

/// Cites the nearest lines, less those that the goal follows without.
fn by_consequence(site: &Site<'_>, rule: &str) -> Result<Proof, Refusal> {
    let citing = |lines: &[usize]| {
        let (mut draft, cites) = (Draft::begin(site), lines.iter().map(|&at| Cite::Line(site.rows()[at].id)));
        draft.conclude(site, &site.goal, Inference::declared(rule, cites.collect()));
        draft.judged(site)
    };
    let mut lines: Vec<usize> = site.lines.iter().take(MOST_CITED).map(|(at, _)| *at).rev().collect();
    let mut proof = citing(&lines)?;
    for line in lines.clone() {
        let others: Vec<usize> = lines.iter().copied().filter(|other| *other != line).collect();
        if let Ok(shorter) = citing(&others) {
            (proof, lines) = (shorter, others);
        }
    }
    Ok(proof)
}
