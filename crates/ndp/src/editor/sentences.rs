//! The editor while the student makes each move by choosing its sentence.
//!
//! A sentence stands for a short run of moves: "Let x ∈ A" unfolds ⊆, and then makes ∀I and →I. Each run is tried on a copy
//! of the editor, and is worded by what it adds to the English.

use ndp_derivation::english::English;
use ndp_document::Problem;
use ndp_document::words::Words;
use ndp_kernel::{Phrase, RowId, Rule, phrase};
use ndp_logic::{Connective, Shape};
use ndp_planner::{Action, Deed, Kind, Made, Selection, Step, Verb};

use super::{EditorState, Said, offer_key};
use crate::api::{Editor, Offer, Text};

/// The lines nearest to the goal that are tried, unless she has chosen one.
const MOST_LINES: usize = 16;
const MOST_ANSWERS: usize = 6;
const LONGEST_RUN: usize = 8;
/// The moves that are tried for all the sentences together.
const MOST_TRIES: usize = 300;

/// A sentence, and the editor as its moves leave it.
struct Run {
    sentence: Phrase,
    after: EditorState,
}

/// A move, and where a run goes on after it.
struct Candidate {
    key: String,
    outlook: Phrase,
    next: Next,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Next {
    Nowhere,
    /// Any move on the new goal.
    Goal,
    /// A move on the new goal that supposes something.
    Supposition,
    /// A move with the new line.
    Line,
}

struct Search<'a> {
    start: &'a EditorState,
    english: English,
    runs: Vec<Run>,
    tries: usize,
}

impl EditorState {
    /// Puts sentences in the place of the moves. One that needs an answer first is secondary.
    pub(super) fn in_words(&self, editor: Editor) -> Editor {
        let words = self.words_for_prose();
        let offers = self.runs().into_iter().map(|Run { sentence, after }| Offer {
            key: words.plain(&sentence),
            name: Text::default(),
            kind: self.kind_until(&after).into(),
            phrase: words.text(&sentence),
            off: Vec::new(),
            secondary: after.is_asking(),
            uses_resource: false,
        });
        Editor { offers: offers.collect(), forward_offers: Vec::new(), prompt: None, ..editor }
    }

    /// Makes a sentence's moves as one step, which has the sentence as its caption.
    pub fn choose_sentence(&mut self, key: &str) -> Said {
        if self.rewrite_with_key(key).is_some() {
            return self.choose(key);
        }
        let words = self.words_for_prose();
        let run = self.runs().into_iter().find(|run| words.plain(&run.sentence) == key);
        let Run { sentence, after } = run.ok_or_else(|| Problem::refusal("That sentence does not fit here."))?;
        let (steps, mut said) = (self.steps_until(&after), None);
        if let [first, ..] = steps {
            let step = Step {
                deed: if steps.len() == 1 { first.deed } else { Deed::Other },
                kind: Some(self.kind_until(&after)),
                moves: steps.iter().flat_map(|step| step.moves.clone()).collect(),
                edit: steps.iter().flat_map(|step| step.edit.clone()).collect(),
                caption: (!after.is_asking()).then(|| key.to_owned()),
                ..first.clone()
            };
            self.document.history.push(step);
            let selection = Selection { resource: None, ..after.selection };
            said = self.after(Made { selection, remark: Some(sentence) });
        }
        (self.pending, self.asked) = (after.pending, after.asked);
        Ok(said)
    }

    fn words_for_prose(&self) -> Words {
        Words::styled(self.document.history.proof(), self.document.styling().for_prose())
    }

    fn is_asking(&self) -> bool {
        self.pending.is_some() || self.asked.is_some()
    }

    fn steps_until<'a>(&self, later: &'a Self) -> &'a [Step] {
        &later.document.history.steps()[self.document.history.steps().len()..]
    }

    fn kind_until(&self, later: &Self) -> Kind {
        let is_safe = self.steps_until(later).iter().all(|step| step.kind == Some(Kind::Automatic));
        if is_safe && !later.is_asking() { Kind::Automatic } else { Kind::Choice }
    }

    fn runs(&self) -> Vec<Run> {
        let proof = self.document.history.proof();
        let (Some(goal), Ok(english)) = (self.selection.goal, self.document.english(proof)) else { return Vec::new() };
        let mut search = Search { start: self, english, runs: Vec::new(), tries: 0 };
        let above = proof.rows[..proof.position(goal).unwrap_or(0)].iter().rev();
        let usable = above.filter(|row| !row.is_goal() && self.usable_as_resource(goal, row.id).is_ok());
        let (axioms, lines): (Vec<_>, Vec<_>) = usable.partition(|row| row.axiom_name().is_some());
        let with = |resource| Self { selection: Selection { goal: Some(goal), resource }, ..self.clone() };
        search.go_on(&with(None), Next::Goal);
        let nearest = lines.iter().take(MOST_LINES).map(|row| row.id);
        for line in self.selection.resource.map_or_else(|| nearest.collect(), |line| vec![line]) {
            search.go_on(&with(Some(line)), Next::Line);
        }
        // An axiom has any number of consequences, so only those that give the goal are offered.
        let known = search.runs.len();
        for axiom in axioms.iter().rev().filter(|_| self.selection.resource.is_none()) {
            search.go_on(&with(Some(axiom.id)), Next::Line);
        }
        let by_axioms = search.runs.split_off(known).into_iter();
        search.runs.extend(by_axioms.filter(|run| !run.after.is_goal(goal)));
        search.runs.sort_by_key(|run| run.after.is_asking());
        search.runs
    }

    fn candidates(&self, wanted: Next, is_first: bool) -> Vec<Candidate> {
        let by_planner = self.offers().offers.into_iter().filter_map(|offer| {
            let (action, verb) = (offer.chosen.action, offer.law_use.map(|it| it.verb));
            let is_wanted = match (wanted, action) {
                _ if !offer.off.is_empty() || offer.uses_resource() != (wanted == Next::Line) => false,
                (_, Action::Cut | Action::Rule(Rule::DoubleNotElim)) => is_first,
                (Next::Supposition, action) => {
                    use Rule::*;
                    verb.is_none() && matches!(action, Action::Rule(AllIntro | ImpliesIntro | IffIntro | NotIntro))
                }
                _ => !offer.secondary,
            };
            let next = match (verb, action) {
                (Some(Verb::Fold), _) => Next::Nowhere,
                (Some(_), _) => wanted,
                (_, Action::Rule(Rule::AndElim | Rule::AllElim)) => Next::Line,
                (_, Action::Rule(Rule::AllIntro | Rule::DoubleNotElim)) => Next::Supposition,
                _ => Next::Nowhere,
            };
            let outlook = if action == Action::Cut { phrase!("We first show that") } else { offer.outlook.clone() };
            is_wanted.then(|| Candidate { key: offer_key(&offer), outlook, next })
        });
        let declared = self.declared_offers().0.into_iter().filter(|it| {
            !it.is_forward() && !it.offer.secondary && it.offer.chosen.resource.is_some() == (wanted == Next::Line)
        });
        by_planner
            .chain(declared.map(|it| Candidate { key: it.key, outlook: it.offer.outlook, next: Next::Nowhere }))
            .collect()
    }

    /// The line that the latest step has derived, if it has left the goal open.
    fn new_line(&self) -> Option<RowId> {
        let history = &self.document.history;
        let step = &history.steps()[history.current()];
        step.goal.filter(|&goal| self.is_goal(goal))?;
        step.new_rows().filter(|row| !row.is_goal() && row.formula().is_some()).last().map(|row| row.id)
    }
}

impl Search<'_> {
    /// Tries each move that may come next. Says whether any could be made.
    fn go_on(&mut self, state: &EditorState, wanted: Next) -> bool {
        let made = self.start.steps_until(state).len();
        let candidates = if made < LONGEST_RUN { state.candidates(wanted, made == 0) } else { Vec::new() };
        let mut has_moved = false;
        for candidate in candidates {
            let mut after = state.clone();
            if self.may_try() && after.choose(&candidate.key).is_ok() {
                self.settle(after, &candidate, 0);
                has_moved = true;
            }
        }
        has_moved
    }

    fn may_try(&mut self) -> bool {
        self.tries += 1;
        self.tries <= MOST_TRIES
    }

    /// Gives each likely answer to a move's question, and then goes on or ends the run.
    fn settle(&mut self, mut state: EditorState, candidate: &Candidate, answered: usize) {
        let own = state.pending.as_ref().map(|(_, question)| (&question.choices, question.rewritings.is_empty()));
        if let Some((choices, is_choice)) = own.or(state.asked.as_ref().map(|asked| (&asked.question.choices, true))) {
            let likely = choices.iter().take(if candidate.key == "cut" || answered > 2 { 0 } else { MOST_ANSWERS });
            for (_, answer) in likely {
                let mut after = state.clone();
                if self.may_try() && after.answer(answer.clone()).is_ok() {
                    self.settle(after, candidate, answered + 1);
                }
            }
            if answered == 0 && (state.typed().is_some() || !is_choice || choices.len() > MOST_ANSWERS) {
                self.add(phrase!("{outlook} …", outlook = candidate.outlook.clone()), state);
            }
            return;
        }
        let history = &state.document.history;
        let step = &history.steps()[history.current()];
        let new_goal = step.new_rows().find(|row| row.is_goal()).map(|row| row.id);
        let line = state.new_line().filter(|_| candidate.next == Next::Line);
        let is_conjunction = line
            .and_then(|line| history.proof().row(line)?.formula())
            .is_some_and(|it| matches!(it.shape(), Shape::Binary(Connective::And, ..)));
        let is_part = line.is_some() && step.deed == Deed::Rule(Rule::AndElim);
        let goes_on = match (candidate.next, line, new_goal) {
            (Next::Goal | Next::Supposition, _, Some(goal)) => Some(Selection { goal: Some(goal), resource: None }),
            (Next::Line, Some(line), _) if is_part || !is_conjunction => {
                Some(Selection { goal: step.goal, resource: Some(line) })
            }
            _ => None,
        };
        let has_gone_on = goes_on.is_some_and(|selection| {
            let own = std::mem::replace(&mut state.selection, selection);
            let has_moved = self.go_on(&state, candidate.next);
            state.selection = own;
            has_moved
        });
        if !has_gone_on {
            let english = state.document.english(state.document.history.proof()).ok();
            let news = english.and_then(|it| it.news_since(&self.english));
            let goal = self.start.selection.goal.and_then(|id| self.english.claim_of(id));
            let sentence = news.or(goal.filter(|_| !is_part));
            let kept = || state.document.history.proof().row(line?)?.statement();
            let sentence = sentence.or_else(|| Some(phrase!("In particular, {it}.", it = &kept()?)));
            self.add(sentence.unwrap_or_else(|| phrase!("{it}.", it = candidate.outlook.clone())), state);
        }
    }

    fn add(&mut self, sentence: Phrase, after: EditorState) {
        if self.runs.iter().all(|run| run.sentence != sentence) {
            self.runs.push(Run { sentence, after });
        }
    }
}
