//! Can each exercise be done? The coach finds out before the students do.

use std::cell::{Cell, LazyCell, RefCell};

use ndp_coach::Budget;
use ndp_document::coaching::{Attempt, Stop, Verdict, prove_within};
use ndp_document::{Document, NamedSystem, Problem, Progress};
use ndp_kernel::{Rule, System};
use serde::Serialize;
use ts_rs::TS;

use crate::answers::Answer;
use crate::answers::model::Search;
use crate::answers::signature::Signature;
use crate::answers::truth_table::TruthTable;
use crate::set::{Exercise, Kind, Set};

/// The coach's steps for one question: a few seconds' work. Counting steps makes the answer the same on any machine.
const STEPS: u64 = 5_000_000;

/// The coach asks whether to stop far more often than a progress bar wants to hear.
const QUESTIONS_PER_REPORT: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Soundness {
    /// There is a proof within its rules, which the kernel has checked.
    Provable,
    /// It has a countermodel, or its negation can be proved. For an exercise that asks for a model: it has none.
    Invalid,
    /// It can be proved with more rules, but the coach has shown that its own do not suffice.
    BeyondRules,
    /// The coach found neither a proof nor a countermodel.
    Unknown,

    // Later variants go last, so that the released ones keep their places.
    /// It has a right answer that is not a proof, such as a model.
    #[doc(hidden)]
    Answerable,
}

/// What the solutions show for an exercise.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "there is one for each exercise")]
pub enum Solution {
    Proof(Document),
    /// For a sequent that was to be proved and is not valid, it is a countermodel.
    Answer(Answer),
}

impl Solution {
    pub fn proof(&self) -> Option<&Document> {
        if let Self::Proof(proof) = self { Some(proof) } else { None }
    }
}

/// What the coach makes of an exercise. Scripts read it as JSON, so its fields are a promise.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct Vetted {
    pub exercise: String,
    pub verdict: Soundness,
    /// The verdict in a sentence or two.
    pub text: String,
    /// The lines of the proof that was found.
    pub length: Option<usize>,
}

impl Set {
    /// The verdict on each exercise, in order.
    #[doc(hidden)]
    pub fn vet(&self, progress: Progress<'_>) -> Result<Vec<Vetted>, Problem> {
        self.for_each(progress, |exercise, stop| Ok(exercise.vet(stop)))
    }

    /// Does some long work on each exercise, reporting progress and stopping when that says so.
    pub(crate) fn for_each<T>(
        &self,
        progress: Progress<'_>,
        mut work: impl FnMut(&Exercise, Stop<'_>) -> Result<T, Problem>,
    ) -> Result<Vec<T>, Problem> {
        let (progress, is_cancelled, total) = (RefCell::new(progress), Cell::new(false), self.exercises.len());
        let each = self.exercises.iter().enumerate().map(|(done, exercise)| {
            let questions = Cell::new(0_usize);
            let stop = || {
                if !is_cancelled.get() && questions.replace(questions.get() + 1).is_multiple_of(QUESTIONS_PER_REPORT) {
                    is_cancelled.set(progress.borrow_mut()(done, total).is_break());
                }
                is_cancelled.get()
            };
            let result = (!stop()).then(|| work(exercise, &stop));
            result.filter(|_| !is_cancelled.get()).unwrap_or_else(|| Err(Problem::refusal("It was cancelled.")))
        });
        each.collect()
    }
}

impl Exercise {
    /// Ends by itself within a few seconds, or sooner if it is told to stop.
    #[doc(hidden)]
    pub fn vet(&self, stop: Stop<'_>) -> Vetted {
        let first = self.solve(stop).0;
        let is_sound = |vetted: &Vetted| matches!(vetted.verdict, Soundness::Provable | Soundness::Answerable);
        let others = (1..self.variant_count())
            .filter(|_| is_sound(&first))
            .map(|number| (number + 1, self.variant(number).solve(stop).0));
        let faulty = others.into_iter().find(|(_, vetted)| !is_sound(vetted));
        faulty.map_or(first, |(number, vetted)| Vetted { text: format!("Variant {number}: {}", vetted.text), ..vetted })
    }

    /// The verdict on its first variant, with the coach's solution if there is one.
    pub(crate) fn solve(&self, stop: Stop<'_>) -> (Vetted, Option<Solution>) {
        let vetted =
            |verdict, text: &str| Vetted { exercise: self.name.clone(), verdict, text: text.to_owned(), length: None };
        let solution = |text: String| Solution::Answer(Answer { text, ..Answer::default() });
        let answered = |why: &str, text| (vetted(Soundness::Answerable, why), Some(solution(text)));
        let signature = LazyCell::new(|| Signature::of(self));
        let search = || signature.search(&Budget::new(stop).slice(STEPS));
        match self.kind {
            Kind::Table => answered("Its table can be filled in.", TruthTable::blank(self).solved().write()),
            Kind::Symbolise => match self.answers.first() {
                Some((answer, _)) => answered("Its answer is well formed.", answer.clone()),
                None => (vetted(Soundness::Unknown, "This copy of the set has no answer to it."), None),
            },
            Kind::Refute | Kind::Satisfy => match (search(), self.kind == Kind::Refute) {
                (Search::Found(model), true) => answered("It has a countermodel.", signature.write(&model)),
                (Search::Found(model), false) => answered("It has a model.", signature.write(&model)),
                (Search::Impossible, true) => {
                    (vetted(Soundness::Invalid, "It is valid, so it has no countermodel."), None)
                }
                (Search::Impossible, false) => {
                    (vetted(Soundness::Invalid, "It is inconsistent, so it has no model."), None)
                }
                (Search::Unknown, _) => (
                    vetted(Soundness::Unknown, "The coach found no finite model, nor a proof that there is none."),
                    None,
                ),
            },
            Kind::Prove | Kind::Decide => {
                let (verdict, proof) = self.prove(stop);
                let is_refuted = matches!(verdict.verdict, Soundness::Invalid | Soundness::BeyondRules);
                let has_models = !self.system().rules.language().arithmetic && self.system().theory.is_none();
                match (is_refuted && has_models).then(search) {
                    Some(Search::Found(model)) if self.kind == Kind::Decide => {
                        answered("It is not valid: it has a countermodel.", signature.write(&model))
                    }
                    Some(Search::Found(model)) => (verdict, Some(solution(signature.write(&model)))),
                    _ => (verdict, proof.map(Solution::Proof)),
                }
            }
        }
    }

    /// The verdict on its sequent, with the coach's proof if it is provable.
    pub(crate) fn prove(&self, stop: Stop<'_>) -> (Vetted, Option<Document>) {
        let attempt = self.attempt(self.system(), stop);
        let verdict = attempt.as_ref().map_or(Verdict::Unknown, |attempt| attempt.report.verdict);
        let said = attempt.as_ref().map(|attempt| attempt.report.text.clone()).unwrap_or_default();
        let vetted = |verdict, text| Vetted { exercise: self.name.clone(), verdict, text, length: None };
        if verdict == Verdict::Proved {
            let proof = attempt.and_then(Attempt::into_document).map(|proof| self.claim(proof));
            let length = proof.as_ref().map(|proof| proof.check("", None).length);
            return (Vetted { length, ..vetted(Soundness::Provable, said) }, proof);
        }
        let name = self.system().name();
        let vetted = match (verdict, self.missing_rules(stop)) {
            (Verdict::Refuted, None) => vetted(Soundness::Invalid, said),
            (Verdict::Refuted, Some(rules)) => {
                vetted(Soundness::BeyondRules, format!("It cannot be proved in {name}, though it can with {rules}."))
            }
            (_, Some(rules)) => {
                vetted(Soundness::Unknown, format!("The coach found no proof in {name}, but found one with {rules}."))
            }
            (_, None) => {
                vetted(Soundness::Unknown, format!("The coach found neither a proof in {name} nor a countermodel."))
            }
        };
        (vetted, None)
    }

    fn attempt(&self, system: &NamedSystem, stop: Stop<'_>) -> Option<Attempt> {
        prove_within(&self.typed, system, &Budget::new(stop).slice(STEPS)).ok()
    }

    /// The rules that a proof takes from the strongest system of the exercise's language, and that it lacks.
    fn missing_rules(&self, stop: Stop<'_>) -> Option<String> {
        let (own, language) = (self.system().rules, self.system().rules.language());
        let mut rules = own | self.terms.base_rules() | System::Nk.rules();
        if language.modal {
            rules |= System::S5.rules();
        }
        if language.arithmetic {
            rules |= Rule::Induction;
        }
        let stronger =
            Some(NamedSystem { rules, ..self.system().clone() }).filter(|it| rules != own && it.book().is_none())?;
        let attempt = self.attempt(&stronger, stop).filter(|attempt| attempt.report.verdict == Verdict::Proved)?;
        let used = ndp_kernel::check(attempt.into_document()?.history.proof(), rules | Rule::OwnAxioms).used;
        let missing: Vec<&str> = used.without(own | Rule::OwnAxioms).iter().map(Rule::name).collect();
        (!missing.is_empty()).then(|| missing.join(" and "))
    }
}
