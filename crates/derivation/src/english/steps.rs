//! Sentences for what follows from other lines, with no supposition.

use ndp_kernel::{Phrase, Rule, phrase};
use ndp_logic::{Connective, Formula, Instance, Quantifier};
use rustc_hash::FxHashSet;

use super::clauses::{Clause, Form, joined, with_verbs};
use super::kinds::{Kind, is_standard};
use super::writer::{Aim, Writer};
use super::{Role, Sentence};
use crate::{By, NodeId, Step};

/// What a sentence has to cite.
#[derive(Default)]
pub(super) struct Grounds {
    /// Lines that have been said.
    pub facts: Vec<NodeId>,
    /// What follows "by".
    pub reasons: Vec<Phrase>,
    /// The silent steps and the axioms that it takes in.
    pub told: Vec<NodeId>,
}

impl Writer<'_> {
    /// Looks through silent steps to what has been said.
    pub(super) fn grounds_of(&self, ids: impl IntoIterator<Item = NodeId>) -> Grounds {
        let (mut grounds, mut seen) = (Grounds::default(), FxHashSet::default());
        let mut pending: Vec<NodeId> = ids.into_iter().collect();
        pending.reverse();
        while let Some(id) = pending.pop() {
            let node = &self.whole[id];
            match self.kinds.of[id] {
                _ if !seen.insert(id) => continue,
                _ if matches!(node.by, By::Axiom) => {
                    let reason = self.kinds.reason(self.whole, id);
                    grounds.reasons.extend((!grounds.reasons.contains(&reason)).then_some(reason));
                }
                Kind::Conjunct(_) if self.is_known(id) => grounds.facts.push(id),
                Kind::Silent | Kind::Conjunct(_) if !self.is_said(id) => {
                    pending.extend(node.parts().iter().rev().map(|part| part.result))
                }
                Kind::Unfolding { of, law, .. } if !self.is_said(id) => {
                    grounds.told.extend(self.instances_of_law(id).chain([law]));
                    self.cite_law(&mut grounds, law, false);
                    pending.push(of);
                }
                _ => {
                    grounds.facts.push(id);
                    continue;
                }
            }
            grounds.told.extend(self.conjunctions_round(id).take_while(|&it| it == id || !self.is_said(it)));
        }
        grounds
    }

    /// A well-known law is cited only if it `is_needed`.
    pub(super) fn cite_law(&self, grounds: &mut Grounds, law: NodeId, is_needed: bool) {
        let reason = (is_needed || !is_standard(self.whole, law)).then(|| self.kinds.reason(self.whole, law));
        let reason = reason.filter(|reason| !grounds.reasons.contains(reason));
        grounds.reasons.extend(reason);
    }

    /// A node, and each conjunction that it is a part of in turn.
    fn conjunctions_round(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let whole = |id: &NodeId| if let Kind::Conjunct(whole) = self.kinds.of[*id] { Some(whole) } else { None };
        std::iter::successors(Some(id), whole).take(ndp_logic::limits::FORMULA_DEPTH)
    }

    /// Whether it has been said, by itself or in a conjunction.
    fn is_known(&self, id: NodeId) -> bool {
        self.conjunctions_round(id).any(|it| self.is_said(it))
    }

    /// The axiom that a step has as its major premise, and any lines that only make an instance of it.
    pub(super) fn instances_of_law(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(id), |id| self.whole[*id].parts().first().map(|major| major.result)).skip(1)
    }

    pub(super) fn step(&mut self, id: NodeId, step: &Step, aim: Aim) {
        let is_unused = self.kinds.users[id].is_empty() && id != self.whole.conclusion;
        let mut grounds = match self.kinds.of[id] {
            // A line that she has only just made is shown, however small a step it is.
            Kind::Conjunct(_) if is_unused && self.is_last(id) => return self.tie(id),
            Kind::Silent | Kind::Conjunct(_) if is_unused => return self.recall(id, Aim::None),
            Kind::Silent | Kind::Conjunct(_) => return,
            Kind::Unfolding { is_said: false, .. } if !is_unused => return,
            Kind::Unfolding { of, law, is_said } => {
                let mut grounds = self.grounds_of([of]);
                self.cite_law(&mut grounds, law, !is_said);
                grounds.told.extend(self.instances_of_law(id));
                grounds
            }
            Kind::Folding(of) => {
                let mut grounds = self.grounds_of([of]);
                let is_bare = grounds.facts.is_empty() && grounds.reasons.is_empty();
                self.instances_of_law(id).last().into_iter().for_each(|law| self.cite_law(&mut grounds, law, is_bare));
                grounds.told.extend(self.instances_of_law(id));
                grounds
            }
            _ => self.grounds_of(step.parts.iter().map(|part| part.result)),
        };
        let (says, name) = (self.says(id), self.whole[id].row.inference().and_then(|it| it.declared_rule()));
        grounds.reasons.extend(match step.rule {
            Rule::Reflexive => Some(phrase!("reflexivity")),
            Rule::Symmetric => Some(phrase!("symmetry")),
            Rule::Transitive => Some(phrase!("transitivity")),
            _ => name.filter(|_| self.whole.is_by_lemma(id)).map(|name| phrase!("{name}", name)),
        });
        let is_from_absurdity =
            matches!(&grounds.facts[..], [only] if self.says(*only).formula.is_falsum() && self.is_last(*only));
        match &step.witness {
            Some(name) => return self.choose(grounds, name, id, id),
            None if is_from_absurdity && says.formula.is_falsum() => self.tie(id),
            None if is_from_absurdity => self.explode(id, aim),
            None if says.formula.is_falsum() && step.rule == Rule::NotElim && step.parts.len() == 2 => {
                self.contradiction([step.parts[0].result, step.parts[1].result], &[id]);
            }
            None => return self.conclude(id, grounds, aim),
        }
        self.note_said(id);
        self.gives(says);
    }

    fn explode(&mut self, id: NodeId, aim: Aim) {
        match aim {
            Aim::Case => self.add_so("so", Role::Step, phrase!("this case cannot arise"), &[id]),
            _ => self.add(
                Role::Step,
                phrase!("from a contradiction anything follows, so {it}", it = self.clause(id).phrase),
                &[id],
            ),
        }
        self.goes_on = false;
    }

    /// Says that two lines clash. `ids` are what that tells.
    pub(super) fn contradiction(&mut self, mut pair: [NodeId; 2], ids: &[NodeId]) {
        if self.is_last(pair[0]) {
            pair.reverse();
        }
        let [other, latest] = pair;
        let (far, near) = (self.grounds_of([other]), self.grounds_of([latest]));
        let told = [ids, &far.told, &near.told].concat();
        let opposed = match (&far.facts[..], &far.reasons[..]) {
            ([], [reason]) => reason.clone(),
            ([only], []) if self.whole[other].step().is_none_or(|it| it.rule != Rule::AndIntro) => {
                self.clause(*only).as_fact()
            }
            _ => {
                // It has to be derived first, and is then the latest thing said.
                self.recall(other, Aim::None);
                return self.contradiction([other, latest], ids);
            }
        };
        if self.is_last(other) && self.is_last(latest) {
            self.add(Role::Step, phrase!("this is a contradiction"), &told);
        } else if self.is_last(latest) {
            self.add(Role::Step, phrase!("this contradicts {opposed}", opposed), &told);
        } else if near.facts == [latest] && self.clause(latest).shape < Form::Open {
            self.add(
                Role::Step,
                phrase!("we know that {it}, which contradicts {opposed}", it = self.clause(latest).phrase, opposed),
                &told,
            );
        } else {
            self.recall(latest, Aim::None);
            self.add(Role::Step, phrase!("this contradicts {opposed}", opposed), &told);
        }
        self.goes_on = !matches!(&far.facts[..], [only] if self.clause(*only).shape == Form::Open);
    }

    /// Says a line that was said earlier, or that follows in silence from what was.
    pub(super) fn recall(&mut self, id: NodeId, aim: Aim) {
        let grounds = self.grounds_of([id]);
        let said = self.says(id);
        let parts = super::clauses::run_of(&said.formula, Connective::And);
        let is_restated = grounds.reasons.is_empty()
            && grounds.facts.iter().all(|&fact| fact == id || parts.contains(&&self.says(fact).formula));
        if !is_restated || grounds.facts.is_empty() {
            return self.conclude(id, grounds, aim);
        }
        let (clause, told) = (self.clause(id), [&[id], &grounds.told[..]].concat());
        match aim {
            _ if grounds.facts.iter().all(|&fact| self.is_last(fact)) && aim != Aim::Theorem => {
                self.add_so("then", Role::Step, clause.phrase, &told)
            }
            Aim::Theorem
                if grounds
                    .facts
                    .iter()
                    .all(|&fact| self.conjunctions_round(fact).any(|it| matches!(self.whole[it].by, By::Premise))) =>
            {
                let given = grounds.facts.iter().map(|&fact| self.clause(fact).phrase);
                self.add(Role::Step, phrase!("we are given that {it}", it = joined(given, ", and that ")), &told);
                if grounds.facts.len() > 1 {
                    self.add(Role::Closing, phrase!("hence {it}", it = clause.phrase), &told);
                }
            }
            Aim::Theorem => self.add(Role::Closing, phrase!("hence {it}", it = clause.phrase), &told),
            _ if grounds.facts.len() > 1 => {
                self.add(Role::Step, phrase!("so we have shown that {it}", it = clause.phrase), &told)
            }
            _ => self.add(Role::Step, phrase!("we know that {it}", it = clause.phrase), &told),
        }
        self.note_said(id);
        self.gives(said);
    }

    /// What follows "since", less what was said last, and whether anything was. A fact that would run on into the rest of
    /// the sentence gets one of its own first.
    pub(super) fn since(&mut self, facts: &[NodeId]) -> (Option<Phrase>, bool) {
        let is_open = |fact: &&NodeId| self.clause(**fact).shape == Form::Open;
        let (open, others): (Vec<&NodeId>, Vec<_>) = facts.iter().partition(is_open);
        if open.iter().any(|fact| !self.is_last(**fact)) {
            for (place, &fact) in open.into_iter().enumerate() {
                let it = self.clause(fact).phrase;
                self.add(
                    Role::Step,
                    if place == 0 { phrase!("we know that {it}", it) } else { phrase!("we also know that {it}", it) },
                    &[],
                );
            }
            self.last = facts.iter().filter(|fact| !others.contains(fact)).map(|&fact| self.says(fact)).collect();
        }
        let mut cited: Vec<Clause> = Vec::new();
        for clause in facts.iter().filter(|&&fact| !self.is_last(fact)).map(|&fact| self.clause(fact)) {
            cited.extend(cited.iter().all(|other| other.phrase != clause.phrase).then_some(clause));
        }
        cited.sort_by_key(|clause| clause.shape);
        let joint = if cited.iter().all(|clause| clause.shape == Form::Single) { " and " } else { ", and since " };
        let since = (!cited.is_empty()).then(|| joined(with_verbs(&cited), joint));
        (since, facts.iter().any(|&fact| self.is_last(fact)))
    }

    /// Says a line with its grounds, and then what it means.
    pub(super) fn conclude(&mut self, id: NodeId, grounds: Grounds, aim: Aim) {
        self.introduce_names(Some(&id));
        let mut told = [&[id], &grounds.told[..]].concat();
        let said = self.says(id);
        let said = match self.kinds.of[id] {
            Kind::Unfolding { .. } => {
                let whole = self.unfolded_further(id, &said.formula, &mut told);
                let parts = super::conjuncts(&whole).into_iter().cloned();
                said.with(
                    &parts.reduce(|all, next| Formula::binary(Connective::And, all, next)).unwrap_or(whole.clone()),
                )
            }
            _ => said,
        };
        let mut result = self.clauses.of(&said);
        if let Some(witness) = self.witness_of(id) {
            self.introduce_names(self.whole[id].parts().first().map(|part| &part.result));
            result.phrase = phrase!("{it}, namely {witness}", it = result.phrase, witness = &witness);
        }
        let ((since, uses_last), it) = (self.since(&grounds.facts), result.phrase.clone());
        let by = (!grounds.reasons.is_empty()).then(|| joined(grounds.reasons, " and "));
        let outcome = match &by {
            _ if said.formula.is_falsum() => phrase!("we have a contradiction"),
            Some(by) if since.is_some() && result.is_noun => {
                phrase!("we have {it} by {by}", it = it.clone(), by = by.clone())
            }
            Some(by) if since.is_some() => phrase!("it follows by {by} that {it}", by = by.clone(), it = it.clone()),
            _ if result.is_noun => phrase!("we have {it}", it = it.clone()),
            _ if self.witness_of(id).is_some() => it.clone(),
            _ => phrase!("it follows that {it}", it = it.clone()),
        };
        match (since, by) {
            (Some(since), _) => self.add(Role::Step, phrase!("since {since}, {outcome}", since, outcome), &told),
            (None, Some(by)) => self.add(Role::Step, phrase!("by {by}, {outcome}", by, outcome), &told),
            (None, None) if uses_last => {
                let goes_on = self.goes_on;
                self.add_so(if aim == Aim::Theorem { "hence" } else { "then" }, Role::Step, it, &told);
                return self.have_said(id, said, &told, !goes_on && result.shape < Form::Long);
            }
            (None, None) if result.is_noun => self.add(Role::Step, outcome, &told),
            (None, None) => self.add(Role::Step, phrase!("it is a truth of logic that {it}", it), &told),
        }
        self.have_said(id, said, &told, result.shape < Form::Long);
    }

    fn have_said(&mut self, id: NodeId, said: ndp_logic::Statement, told: &[NodeId], goes_on: bool) {
        // What was unfolded along with it has been said too.
        let further: Vec<NodeId> = told.iter().copied().filter(|&it| it > id).collect();
        self.goes_on = goes_on;
        self.gives(said);
        for id in [id].into_iter().chain(further) {
            self.note_said(id);
            self.last.push(self.says(id));
        }
        self.unfold(id);
    }

    fn witness_of(&self, id: NodeId) -> Option<Instance> {
        let (step, says) = (self.whole[id].step().filter(|step| step.rule == Rule::SomeIntro)?, self.says(id));
        let body = says.formula.as_quantified(Quantifier::Some).filter(|body| !body.is_vacuous())?;
        body.find_instance(&self.says(step.parts.first()?.result).formula)
    }

    fn said_unfolding_of(&self, id: NodeId) -> Option<NodeId> {
        let is_it =
            |user: &&NodeId| matches!(self.kinds.of[**user], Kind::Unfolding { of, is_said: true, .. } if of == id);
        self.kinds.users[id].iter().find(is_it).copied().filter(|&user| !self.is_said(user))
    }

    /// Says at once what a line that was just said means, if the proof comes to use that.
    pub(super) fn unfold(&mut self, id: NodeId) {
        const DEEPEST: usize = 20;
        let depth = std::iter::successors(Some(id), |id| {
            if let Kind::Unfolding { of, .. } = self.kinds.of[*id] { Some(of) } else { None }
        });
        if let Some((user, step)) = self
            .said_unfolding_of(id)
            .filter(|_| depth.count() < DEEPEST)
            .and_then(|user| Some((user, self.whole[user].step()?)))
        {
            self.step(user, step, Aim::None);
        }
    }

    /// A conjunction, with what each part means in its place if that is all that the part is used for.
    fn unfolded_further(&self, id: NodeId, formula: &Formula, told: &mut Vec<NodeId>) -> Formula {
        let Some((left, right)) = formula.as_binary(Connective::And).filter(|_| told.len() < 40) else {
            return formula.clone();
        };
        let [left, right] = [left, right].map(|part| {
            let is_it =
                |user: &&NodeId| self.kinds.of[**user] == Kind::Conjunct(id) && self.says(**user).formula == *part;
            let conjuncts: Vec<NodeId> = self.kinds.users[id].iter().filter(is_it).copied().collect();
            let [conjunct] = conjuncts[..] else { return part.clone() };
            match self.said_unfolding_of(conjunct).filter(|&it| self.kinds.only_user(conjunct) == Some(it)) {
                Some(meaning) => {
                    told.extend([conjunct, meaning]);
                    self.unfolded_further(meaning, &self.says(meaning).formula, told)
                }
                None => self.unfolded_further(conjunct, part, told),
            }
        });
        Formula::binary(Connective::And, left, right)
    }

    pub(super) fn gap(&mut self, id: NodeId) {
        self.introduce_names(Some(&id));
        let says = self.says(id);
        let it = if says.formula.is_falsum() { phrase!("a contradiction") } else { self.clauses.of(&says).phrase };
        let aim = (!says.formula.is_falsum()).then(|| it.clone());
        let (role, phrase) = match self.whole[id].by {
            By::Open => (Role::Gap, phrase!("[Still to show: {it}.]", it)),
            _ if self.whole[id].says.is_none() => (Role::Wrong, phrase!("[A line here cannot be read.]")),
            _ => (Role::Wrong, phrase!("[Not justified: {it}.]", it)),
        };
        self.push(Sentence { role, phrase, link: None, aim, rows: self.rows_of(&[id]) });
        self.note_said(id);
        self.gives(says);
    }
}
