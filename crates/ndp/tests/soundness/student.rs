//! A student who takes offered moves at random, and notes each promise that the planner breaks.

use fastrand::Rng;
use ndp_kernel::{Phrase, Proof, RowId, Rule, Scopes, System};
use ndp_logic::{Name, Role, Sort, Style};
use ndp_planner::{self as planner, Action, Answer, History, Kind, Move, Offer, Options, Question, Stop, Typed};

use crate::sequents::{Exercise, Writer, pick};

pub struct Run {
    pub exercise: Exercise,
    pub options: Options,
    pub history: History,
    /// The proof after each step, as it was when the step was made.
    pub proofs: Vec<Proof>,
    pub broken_promises: Vec<String>,
    rng: Rng,
}

impl Run {
    pub fn new(exercise: &Exercise, mut rng: Rng) -> Self {
        let options = Options { reverse: rng.bool(), asks_parameters: rng.bool(), asks_labels: rng.bool() };
        let history = exercise.begin();
        let proof_after = |step| {
            let mut cursor = planner::Cursor::default();
            history.walk(&mut cursor, step);
            cursor.proof().clone()
        };
        let proofs = (0..history.steps().len()).map(proof_after).collect();
        Self { exercise: exercise.clone(), options, history, proofs, broken_promises: Vec::new(), rng }
    }

    pub fn is_finished(&self) -> bool {
        self.goals().is_empty()
    }

    /// How to get to a step, and the proof there.
    pub fn account(&self, step: usize) -> String {
        let steps = self.history.steps();
        let path = std::iter::successors(Some(step), |&step| steps[step].parent);
        let mut moves: Vec<String> = path.map(|step| steps[step].moves.join("; ")).collect();
        moves.reverse();
        let (Exercise { system, sequent, .. }, proof) = (&self.exercise, crate::shown(&self.proofs[step]));
        format!("{sequent} in {}, {:?}{}\n{proof}", system.name(), self.options, moves.join("; "))
    }

    /// Works towards a proof, from the topmost goal.
    pub fn strive(&mut self, turns: usize) {
        let fondness_for_magic = pick(&mut self.rng, &[0.0, 0.5, 0.9]);
        for _ in 0..turns {
            let Some(goal) = self.goals().first().map(|ends| pick(&mut self.rng, ends)) else { break };
            if self.rng.f32() >= fondness_for_magic || !self.magic(goal) {
                self.take_an_offer(goal, promise_of);
            }
        }
    }

    /// Does anything that the editor allows.
    pub fn wander(&mut self, turns: usize) {
        for _ in 0..turns {
            let goal = self.rng.choice(self.goals().concat());
            match (self.rng.u8(..30), goal) {
                (0..4, _) | (_, None) => self.travel(),
                (4..7, _) => self.change_palette(),
                (7..10, Some(goal)) => drop(self.magic(goal)),
                (_, Some(goal)) => self.take_an_offer(goal, |offer| promise_of(offer).max(2)),
            }
        }
    }

    /// Each open line, or for a gap in a box the rows on both sides of it.
    fn goals(&self) -> Vec<Vec<RowId>> {
        let (rows, scopes) = (&self.history.proof().rows, Scopes::of(self.history.proof()));
        let ends = |at: usize| rows[at - usize::from(scopes.box_kind(at).is_some())..=at].iter().map(|row| row.id);
        (0..rows.len()).filter(|&at| rows[at].is_goal()).map(|at| ends(at).collect()).collect()
    }

    fn resources(&self, goal: RowId) -> Vec<RowId> {
        let (rows, scopes) = (&self.history.proof().rows, Scopes::of(self.history.proof()));
        let goal = scopes.position(goal).unwrap();
        (0..goal).filter(|&at| scopes.line_is_usable(at, goal) && !rows[at].is_goal()).map(|at| rows[at].id).collect()
    }

    fn complain(&mut self, complaint: String) {
        self.broken_promises.push(format!("{complaint}\nafter {}", self.account(self.history.current())));
    }

    /// Notes the step if one was made. If none was, nothing may have changed.
    fn note(&mut self) {
        let now = self.history.current();
        if now == self.proofs.len() {
            self.proofs.push(self.history.proof().clone());
        } else if self.proofs[now] != *self.history.proof() {
            self.complain(format!("step {now} has come back as\n{}", crate::shown(self.history.proof())));
        }
    }

    fn magic(&mut self, goal: RowId) -> bool {
        let made = planner::magic(&mut self.history, goal, self.options).is_ok();
        self.note();
        made
    }

    fn travel(&mut self) {
        let (from, any) = (self.history.current(), self.rng.usize(..self.proofs.len()));
        let arrives = match self.rng.u8(..4) {
            0 => self.history.jump(any) && self.history.current() == any,
            1 => !self.history.undo() || self.history.redo() && self.history.current() == from,
            2 => !self.history.redo() || self.history.steps()[self.history.current()].parent == Some(from),
            _ => !self.history.undo() || self.history.steps()[from].parent == Some(self.history.current()),
        };
        if !arrives {
            self.complain(format!("undo, redo or a jump from step {from} went astray"));
        }
        self.note();
    }

    /// These may be refused.
    fn change_palette(&mut self) {
        let (history, rng) = (&mut self.history, &mut self.rng);
        let (palette, name) = (history.palette(), pick(rng, &["A", "B", "Sym"]));
        let rule = pick(rng, &Rule::ALL.iter().copied().filter(|rule| *rule != Rule::OwnAxioms).collect::<Vec<_>>());
        let _ = match rng.u8(..8) {
            0 | 1 => planner::set_palette(history, palette | rule),
            2 => planner::set_palette(history, palette.without(rule)),
            3 => planner::set_palette(history, palette | pick(rng, System::ALL).rules()),
            4 => planner::set_system(history, pick(rng, System::ALL).rules(), &[]),
            5 => planner::remove_axiom(history, name),
            _ => {
                let text = Writer::new(rng, palette.language(), true).formula(2);
                let Ok(read) = planner::reader_for(history.proof(), palette).formula(&text) else { return };
                planner::add_axiom(history, name, read.value)
            }
        };
        self.note();
    }

    fn take_an_offer(&mut self, goal: RowId, weight: fn(&Offer) -> usize) {
        let mut resources = self.resources(goal);
        let nearest = resources.pop();
        self.rng.shuffle(&mut resources);
        let mut offers: Vec<Offer> = Vec::new();
        for resource in resources.into_iter().take(2).map(Some).chain([nearest]) {
            let found = planner::offers(&self.history, goal, resource, self.options).offers;
            let is_first = offers.is_empty();
            offers.extend(found.into_iter().filter(|offer| is_first || offer.chosen.resource.is_some()));
        }
        let tickets: Vec<&Offer> = offers.iter().flat_map(|offer| std::iter::repeat_n(offer, weight(offer))).collect();
        if let Some(offer) = self.rng.choice(tickets) {
            self.take(offer);
        }
    }

    fn take(&mut self, offer: &Offer) {
        let (mut chosen, mut is_promised) = (offer.chosen.clone(), offer.off.is_empty());
        if chosen.action == Action::Rule(Rule::Induction) && self.rng.bool() {
            (chosen.answer, is_promised) = (Some(self.name_in_use(Sort::Object)), false);
        }
        for _ in 0..4 {
            let outcome = planner::make(&mut self.history, &chosen, self.options);
            self.note();
            let kind = self.history.steps()[self.history.current()].kind;
            let complaint = match outcome {
                Ok(_) if !offer.off.is_empty() => "was made, though it is switched off".to_owned(),
                Ok(_) if offer.kind == Kind::Automatic && kind != Some(offer.kind) && chosen.label.is_none() => {
                    "was offered as automatic, and made as a choice".to_owned()
                }
                Err(Stop::Refused(refusal)) if is_promised => format!("was refused: {}", self.plain(&refusal.message)),
                Err(Stop::Unreadable(error)) if is_promised => format!("was unreadable: {}", error.message),
                Err(Stop::Ask(question)) => {
                    is_promised &= self.answer(&mut chosen, &question);
                    continue;
                }
                _ => return,
            };
            return self.complain(format!("{} {complaint}", self.described(&chosen)));
        }
        if is_promised {
            self.complain(format!("{} keeps asking", self.described(&chosen)));
        }
    }

    /// Returns whether the answer is one that the question offered.
    fn answer(&mut self, chosen: &mut Move, question: &Question) -> bool {
        let offered = match self.rng.choice(&question.rewritings) {
            Some(way) => {
                let (surely, rng) = (self.rng.usize(..way.occurrences()), &mut self.rng);
                Some(way.result(|occurrence| occurrence == surely || rng.bool()).to_string())
            }
            None => self.rng.choice(&question.choices).map(|(_, answer)| answer.clone()),
        };
        let is_parameter = matches!(question.typed, Some(Typed::Instance(_))) && question.choices.len() == 1;
        let offered =
            offered.filter(|_| question.typed.is_none() || self.rng.u8(..if is_parameter { 2 } else { 6 }) > 0);
        let text = offered.clone().or_else(|| question.typed.map(|typed| self.type_something(typed, is_parameter)));
        match question.answer {
            Answer::Text => chosen.answer = text,
            Answer::Label => chosen.label = text.as_deref().map(Name::new),
            Answer::Line => chosen.on = self.rng.choice(self.resources(chosen.goal)),
        }
        offered.is_some()
    }

    fn type_something(&mut self, typed: Typed, wants_name: bool) -> String {
        let (language, wants_name) = (self.history.palette().language(), wants_name || self.rng.bool());
        let has_objects = self
            .history
            .proof()
            .rows
            .iter()
            .filter_map(|row| row.formula())
            .any(|formula| !formula.subterms().is_empty());
        let is_labelled = language.modal && self.rng.bool();
        match typed {
            Typed::Instance(sort) if wants_name || sort == Sort::World => self.name_in_use(sort),
            Typed::Instance(Sort::Predicate(places)) => Writer::new(&mut self.rng, language, true).lambda(places),
            Typed::Instance(_) => Writer::new(&mut self.rng, language, true).term(),
            Typed::Statement => Writer::new(&mut self.rng, language, has_objects).statement(1, is_labelled),
        }
    }

    /// The classic slip: a name that is not new.
    fn name_in_use(&mut self, sort: Sort) -> String {
        let (wanted, otherwise) = match sort {
            Sort::Object => (Role::Object, "a"),
            Sort::World => (Role::World, "t"),
            Sort::Predicate(places) => (Role::Predicate(places), "P"),
        };
        let mut names = std::collections::BTreeSet::new();
        for statement in self.history.proof().rows.iter().filter_map(|row| row.statement()) {
            statement.for_each_name(|name, role| names.extend((role == wanted).then(|| name.to_string())));
        }
        self.rng.choice(names).unwrap_or_else(|| otherwise.to_owned())
    }

    fn plain(&self, phrase: &Phrase) -> String {
        ndp_render::Numbering::of(self.history.proof(), false).plain(phrase, Style::default())
    }

    fn described(&self, chosen: &Move) -> String {
        let lines = [Some(chosen.goal), chosen.resource, chosen.on].into_iter().flatten();
        let lines: Vec<String> = lines.map(|id| self.plain(&ndp_kernel::say![id])).collect();
        format!("{:?} on {lines:?} at {:?} with {:?}", chosen.action, chosen.label, chosen.answer)
    }
}

/// How likely an offer is to help.
fn promise_of(offer: &Offer) -> usize {
    match offer.chosen.action {
        _ if !offer.off.is_empty() => 0,
        Action::Cut => 0,
        Action::Rule(Rule::DoubleNotElim) | Action::RewriteForwards => 1,
        Action::Rule(Rule::Same | Rule::FalsumElim | Rule::Reflexive) => 60,
        _ if offer.kind == Kind::Automatic || offer.chosen.answer.is_some() => 16,
        _ => 8,
    }
}
