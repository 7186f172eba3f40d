//! Can each exercise be done? The coach finds out before the students do.

use std::cell::{Cell, RefCell};

use ndp_coach::Budget;
use ndp_document::coaching::{Attempt, Stop, Verdict, prove_within};
use ndp_document::{Document, NamedSystem, Problem, Progress};
use ndp_kernel::{Rule, System};
use serde::Serialize;
use ts_rs::TS;

use crate::set::{Exercise, Set};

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
    /// It has a countermodel, or its negation can be proved.
    Invalid,
    /// It can be proved with more rules, but the coach has shown that its own do not suffice.
    BeyondRules,
    /// The coach found neither a proof nor a countermodel.
    Unknown,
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
        self.solve(stop).0
    }

    /// The verdict, with the coach's proof if it is provable.
    pub(crate) fn solve(&self, stop: Stop<'_>) -> (Vetted, Option<Document>) {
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
        let mut rules = own | self.terms.preset.rules() | System::Nk.rules();
        if language.modal {
            rules |= System::S5.rules();
        }
        if language.arithmetic {
            rules |= Rule::Induction;
        }
        let stronger = Some(NamedSystem { rules, ..self.system().clone() }).filter(|_| rules != own)?;
        let attempt = self.attempt(&stronger, stop).filter(|attempt| attempt.report.verdict == Verdict::Proved)?;
        let used = ndp_kernel::check(attempt.into_document()?.history.proof(), rules | Rule::OwnAxioms).used;
        let missing: Vec<&str> = used.without(own | Rule::OwnAxioms).iter().map(Rule::name).collect();
        (!missing.is_empty()).then(|| missing.join(" and "))
    }
}
