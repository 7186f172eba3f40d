//! The sentences that could come next.
//!
//! A sentence stands for a short run of moves: "Let x ∈ A" unfolds ⊆, and then makes ∀I and →I. Each run is tried on a copy
//! of the editor, and is worded by what it adds to the English.

use ndp_derivation::english::{English, conjuncts};
use ndp_kernel::{Cite, Phrase, Row, RowId, Rule, phrase};
use ndp_logic::{Connective, Name, Statement};
use ndp_planner::{Action, Deed, Move, Selection, Verb, names_in};
use ndp_systems::theory::Law;

use super::EditorState;

/// The lines nearest to the goal that are tried, unless she has chosen one.
const MOST_LINES: usize = 16;
/// The likely answers to a question that are tried. Unless there are only a `FEW`, some are left out as far-fetched.
const MOST_ANSWERS: usize = 8;
const FEW: usize = 3;
const LONGEST_RUN: usize = 8;
/// The moves that are tried for all the sentences together.
const MOST_TRIES: usize = 300;

/// A sentence, and the editor as its moves leave it.
pub(super) struct Run {
    pub sentence: Phrase,
    pub after: EditorState,
}

/// A move, and where a run goes on after it.
struct Candidate {
    /// One of the planner's, or the key of a textbook's.
    chosen: Result<Move, String>,
    outlook: Phrase,
    next: Next,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Next {
    Nowhere,
    /// Any move on the goal.
    Goal,
    /// A move on the goal that supposes something.
    Supposition,
    /// A move with the resource.
    Line,
    /// A move by which an axiom gives the goal, or applies to what is known. It has any number of other instances.
    Axiom,
}

struct Search<'a> {
    start: &'a EditorState,
    english: English,
    /// The names that the proof has introduced, which are the likeliest answers.
    parameters: Vec<Name>,
    /// The one that the runs now being tried start from.
    line: Option<Statement>,
    runs: Vec<Run>,
    tries: usize,
}

/// Those that need an answer first come last.
pub(super) fn runs(start: &EditorState) -> Vec<Run> {
    let proof = start.document.history.proof();
    let (Some(goal), Ok(english)) = (start.selection.goal, start.document.english(proof)) else { return Vec::new() };
    let given = proof.sequent().map(|it| it.statements().map(|line| line.formula.clone()).collect::<Vec<_>>());
    let is_new = |name: &Name| name.symbol().is_none() && given.iter().flatten().all(|it| !it.mentions(name));
    let parameters = names_in(proof).into_iter().filter(is_new).collect();
    let mut search = Search { start, english, parameters, line: None, runs: Vec::new(), tries: 0 };
    let with = |resource| EditorState { selection: Selection { goal: Some(goal), resource }, ..start.clone() };

    search.go_on(&with(None), Next::Goal);
    let is_wanted =
        |row: &&Row| start.selection.resource.map_or_else(|| !is_spent(start, goal, row), |it| it == row.id);
    let (axioms, lines): (Vec<_>, Vec<_>) =
        usable(start, goal).filter(is_wanted).partition(|row| row.axiom_name().is_some());
    for line in lines.iter().take(MOST_LINES) {
        search.line = line.statement();
        search.go_on(&with(Some(line.id)), Next::Line);
    }
    let aim = proof.row(goal).and_then(|row| row.formula());
    let is_offered = |law: &Law| law.unfolds() || aim.is_some_and(|aim| law.criterion(aim).is_some());
    for axiom in axioms.iter().rev() {
        if start.selection.resource.is_some() {
            search.line = axiom.statement();
            search.go_on(&with(Some(axiom.id)), Next::Line);
        } else if axiom.formula().and_then(Law::of).is_none_or(|law| !is_offered(&law)) {
            search.go_on(&with(Some(axiom.id)), Next::Axiom);
        }
    }
    search.runs.sort_by_key(|run| run.after.is_asking());
    search.runs
}

/// The nearest first.
fn usable(state: &EditorState, goal: RowId) -> impl Iterator<Item = &Row> {
    let proof = state.document.history.proof();
    let above = proof.rows[..proof.position(goal).unwrap_or(0)].iter().rev().map(AsRef::as_ref);
    above.filter(move |row: &&Row| !row.is_goal() && state.usable_as_resource(goal, row.id).is_ok())
}

/// Whether the goal is inside the cases of this line, or under its witness.
fn is_spent(state: &EditorState, goal: RowId, line: &Row) -> bool {
    let proof = state.document.history.proof();
    let mut depth = proof.row(goal).map_or(0, |row| row.depth);
    proof.rows.iter().skip_while(|row| row.id != goal).any(|row| {
        let closes_a_scope = row.depth < depth;
        depth = depth.min(row.depth);
        closes_a_scope
            && row.inference().is_some_and(|it| {
                matches!(it.rule, Rule::OrElim | Rule::SomeElim | Rule::PossibleElim)
                    && it.cites.contains(&Cite::Line(line.id))
            })
    })
}

fn candidates(state: &EditorState, wanted: Next, is_first: bool) -> Vec<Candidate> {
    use Rule::*;
    let uses_resource = matches!(wanted, Next::Line | Next::Axiom);
    let by_planner = state.offers().offers.into_iter().filter_map(|offer| {
        let (action, verb) = (offer.chosen.action, offer.law_use.map(|it| it.verb));
        let is_wanted = match (wanted, action) {
            _ if !offer.off.is_empty() || offer.uses_resource() != uses_resource => false,
            (_, Action::Rule(IffIntro)) if offer.chosen.answer.is_some() => false,
            (_, Action::Cut | Action::Rule(DoubleNotElim)) => is_first,
            (Next::Supposition, _) => matches!(action, Action::Rule(AllIntro | ImpliesIntro | IffIntro | NotIntro)),
            (Next::Axiom, _) => matches!(action, Action::Rule(AllElim | ImpliesElim | Same)),
            _ => !offer.secondary,
        };
        let next = match (verb, action) {
            (Some(Verb::Fold), _) => Next::Nowhere,
            (Some(_), _) => wanted,
            _ if wanted == Next::Axiom => wanted,
            (_, Action::Rule(AndElim | AllElim)) => Next::Line,
            (_, Action::Rule(AllIntro | DoubleNotElim)) => Next::Supposition,
            _ => Next::Nowhere,
        };
        let outlook = if action == Action::Cut { phrase!("We first show that") } else { offer.outlook };
        is_wanted.then_some(Candidate { chosen: Ok(offer.chosen), outlook, next })
    });
    let declared =
        state.declared_offers().0.into_iter().filter(|it| {
            !it.is_forward() && !it.offer.secondary && it.offer.chosen.resource.is_some() == uses_resource
        });
    let declared = declared.map(|it| Candidate { chosen: Err(it.key), outlook: it.offer.outlook, next: Next::Nowhere });
    by_planner.chain(declared).collect()
}

impl Search<'_> {
    /// Tries each move that may come next. Says whether any could be made.
    fn go_on(&mut self, state: &EditorState, wanted: Next) -> bool {
        let (made, mut has_moved) = (self.start.steps_until(state).len(), false);
        for candidate in if made < LONGEST_RUN { candidates(state, wanted, made == 0) } else { Vec::new() } {
            let make = |after: &mut EditorState| match &candidate.chosen {
                Ok(chosen) => after.make(chosen.clone()).is_ok(),
                Err(key) => after.choose(key).is_ok(),
            };
            if let Some(after) = self.attempt(state, make) {
                self.answer(after, &candidate, true);
                has_moved = true;
            }
        }
        has_moved
    }

    fn attempt(&mut self, state: &EditorState, change: impl FnOnce(&mut EditorState) -> bool) -> Option<EditorState> {
        self.tries += 1;
        let mut after = (self.tries <= MOST_TRIES).then(|| state.clone())?;
        change(&mut after).then_some(after)
    }

    /// Gives each likely answer to a move's question, if it has one.
    fn answer(&mut self, state: EditorState, candidate: &Candidate, is_likely: bool) {
        let own = state.pending.as_ref().map(|(_, question)| &question.choices);
        let Some(choices) = own.or(state.asked.as_ref().map(|asked| &asked.question.choices)) else {
            return self.settle(state, candidate, is_likely);
        };
        let is_cut = candidate.chosen.as_ref().is_ok_and(|it| it.action == Action::Cut);
        for (_, answer) in choices.iter().take(if is_cut { 0 } else { MOST_ANSWERS }) {
            let is_parameter = self.parameters.iter().any(|name| name.as_str() == answer);
            if let Some(after) = self.attempt(&state, |after| after.answer(answer.clone()).is_ok()) {
                self.answer(after, candidate, is_likely && (choices.len() <= FEW || is_parameter));
            }
        }
        let has_others = state.typed().is_some() || choices.is_empty() || choices.len() > FEW;
        if has_others && is_likely && candidate.next != Next::Axiom {
            let line = self.line.as_ref().map(|it| phrase!("Use {it}. ", it)).unwrap_or_default();
            let outlook = candidate.outlook.clone();
            self.add(phrase!("{line}{outlook} …", line, outlook), state);
        }
    }

    /// Goes on with a run whose latest move has been made, or ends it.
    fn settle(&mut self, mut state: EditorState, candidate: &Candidate, is_likely: bool) {
        let history = &state.document.history;
        let step = &history.steps()[history.current()];
        let (open, is_part) = (step.goal.filter(|&goal| state.is_goal(goal)), step.deed == Deed::Rule(Rule::AndElim));
        let line = step.new_rows().filter(|row| open.is_some() && !row.is_goal()).last().cloned();
        let formula = line.as_ref().and_then(|row| row.formula());
        let is_known = open.is_some_and(|goal| {
            usable(self.start, goal)
                .any(|row| formula.is_some() && row.statement() == line.as_ref().and_then(|it| it.statement()))
        });
        let aim = self.start.selection.goal.and_then(|goal| history.proof().row(goal)?.statement());
        let goes_round = step.new_rows().any(|row| row.is_goal() && row.statement() == aim)
            && step.new_rows().all(|row| !row.opens_scope());
        let goes_on = match (candidate.next, step.new_rows().find(|row| row.is_goal())) {
            _ if is_part && step.new_rows().count() > 1 => return,
            _ if is_known
                || goes_round
                || candidate.next == Next::Axiom && open.is_some() && step.deed != Deed::Rule(Rule::ImpliesElim) =>
            {
                return;
            }
            (Next::Goal | Next::Supposition, Some(goal)) => Some(Selection { goal: Some(goal.id), resource: None }),
            (Next::Line, None) if formula.is_some_and(|it| is_part || it.as_binary(Connective::And).is_none()) => {
                Some(Selection { goal: open, resource: line.as_ref().map(|row| row.id) })
            }
            _ => None,
        };
        let is_an_instance = goes_on.is_some() && step.deed == Deed::Rule(Rule::AllElim);
        let has_gone_on = goes_on.filter(|_| is_likely).is_some_and(|selection| {
            let own = std::mem::replace(&mut state.selection, selection);
            let has_moved = self.go_on(&state, candidate.next);
            state.selection = own;
            has_moved
        });
        let is_likely = is_likely && (candidate.next != Next::Axiom || open.is_none());
        if has_gone_on || is_part && open.is_some() || is_an_instance && !is_likely {
            return;
        }
        let is_settled = self.close_what_is_known(&mut state);
        let english = (is_likely || is_settled).then(|| state.document.english(state.document.history.proof()).ok());
        if let Some(english) = english.flatten() {
            let claim = || self.english.claim_of(self.start.selection.goal?).filter(|_| open.is_none() && is_settled);
            let derived = || Some(phrase!("In particular, {it}.", it = &line.as_ref()?.statement()?));
            let sentence = english.news_since(&self.english).or_else(claim).or_else(derived);
            self.add(sentence.unwrap_or_else(|| phrase!("{it}.", it = candidate.outlook.clone())), state);
        }
    }

    /// Nobody says that one side of a known conjunction is still to be shown. Says whether no new goal is left.
    fn close_what_is_known(&self, state: &mut EditorState) -> bool {
        let first = self.start.document.history.unused_row_id();
        let new_goals = |state: &EditorState| -> Vec<_> {
            state.document.history.proof().rows.iter().filter(|row| row.id >= first && row.is_goal()).cloned().collect()
        };
        let small_move = |state: &EditorState, goal: &Row| {
            let source = |part| {
                usable(state, goal.id).find(|row| {
                    row.label == goal.label && row.formula().is_some_and(|it| conjuncts(it).contains(&part))
                })
            };
            match (goal.formula()?, source(goal.formula()?)) {
                (part, Some(line)) => {
                    Some(Move::new(goal.id, Action::Rule(Rule::AndElim), Some(line.id)).with(part.to_string()))
                }
                (whole, None) => conjuncts(whole)
                    .into_iter()
                    .find_map(source)
                    .map(|_| Move::new(goal.id, Action::Rule(Rule::AndIntro), None)),
            }
        };
        for _ in 0..if state.document.textbook().is_none() { LONGEST_RUN } else { 0 } {
            let Some(chosen) = new_goals(state).iter().find_map(|goal| small_move(state, goal)) else { break };
            let mut after = state.clone();
            if after.make(chosen).is_err() || after.is_asking() {
                break;
            }
            *state = after;
        }
        let left = new_goals(state);
        state.selection.goal = left.first().map(|row| row.id).or(state.selection.goal);
        left.is_empty()
    }

    fn add(&mut self, sentence: Phrase, after: EditorState) {
        if self.runs.iter().all(|run| run.sentence != sentence) {
            self.runs.push(Run { sentence, after });
        }
    }
}
