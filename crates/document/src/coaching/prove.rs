//! Is this sequent valid?

use ndp_books::NoProof;
use ndp_coach::models::{Model, seems_false};
use ndp_coach::{Budget, Outcome, Solution, finish};
use ndp_kernel::{Phrase, Rule, phrase};
use ndp_logic::Sequent;
use ndp_systems::theory::definitions_among;
use serde::Serialize;

use super::{Countermodel, Drawing, Stop, plain};
use crate::report::{Shown, Status};
use crate::words::Text;
use crate::{Document, NamedSystem, Problem};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Proved,
    Refuted,
    Unknown,
}

/// What `ndp prove` says, but for the time taken. Scripts read it as JSON, so its fields are a promise.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Proved {
    pub verdict: Verdict,
    /// The verdict in a sentence or two.
    pub text: String,
    /// Of the sequent; or, if that is refuted in arithmetic, of its negation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proof: Option<Shown>,
    /// Those that make `proof`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub moves: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub model: Option<Countermodel>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

/// What came of a search.
#[derive(Clone, Debug)]
pub struct Attempt {
    pub report: Proved,
    /// Whether the search was cut short before it had an answer.
    #[doc(hidden)]
    pub may_need_more_time: bool,
    text: Phrase,
    model: Option<Model>,
    /// The bare sequent, or its bare negation if that is what was proved.
    start: Document,
    solution: Option<Solution>,
    /// The proof, if it is in a textbook's system.
    in_book: Option<Document>,
}

impl Attempt {
    /// The proof that the report shows, with its history and the coach's captions.
    pub fn into_document(self) -> Option<Document> {
        self.solution.map(|solution| self.start.with_solution(solution)).or(self.in_book)
    }

    /// The verdict and any countermodel, as an interface shows them.
    #[doc(hidden)]
    pub fn shown(&self) -> (Text, Option<Drawing>) {
        let words = self.start.words(self.start.history.proof());
        (words.text(&self.text), self.model.as_ref().map(|model| Drawing::of(model, &words)))
    }
}

/// Looks for a proof of a sequent or a countermodel, until it has one or is told to stop.
pub fn prove(sequent: &str, system: &NamedSystem, stop: Stop<'_>) -> Result<Attempt, Problem> {
    prove_within(sequent, system, &Budget::new(stop))
}

/// As [`prove`], with a budget of steps.
pub fn prove_within(sequent: &str, system: &NamedSystem, budget: &Budget<'_>) -> Result<Attempt, Problem> {
    Ok(Posed::read(sequent, system)?.search_within(budget))
}

/// A sequent that has been read.
#[derive(Clone, Debug)]
pub struct Posed {
    system: NamedSystem,
    start: Document,
    negation: Option<(Document, bool)>,
    warnings: Vec<String>,
}

/// The steps of the likelier side's first turn, then of the other's.
const FIRST_TURNS: [u64; 2] = [400_000, 100_000];

impl Posed {
    pub fn read(text: &str, system: &NamedSystem) -> Result<Self, Problem> {
        let reading = system.sequent(text)?;
        let negation = negation(&reading.value, system).and_then(|negation| Document::bare(&negation, system).ok());
        Ok(Self {
            system: system.clone(),
            start: Document::bare(&reading.value, system)?,
            negation: negation.map(|negation| (negation, seems_false(&reading.value.conclusion.formula))),
            warnings: reading.warnings.into_iter().map(|warning| warning.message).collect(),
        })
    }

    pub fn search(self, stop: Stop<'_>) -> Attempt {
        self.search_within(&Budget::new(stop))
    }

    fn search_within(self, budget: &Budget<'_>) -> Attempt {
        if self.system.book().is_some() { self.search_in_book(budget) } else { self.search_in_preset(budget) }
    }

    fn search_in_book(self, budget: &Budget<'_>) -> Attempt {
        let (Self { system, start, warnings, .. }, mut model) = (self, None);
        let (name, found) = (&system.title(), start.finished(budget).map(|(document, _)| document));
        // The verdict is the kernel's, on the whole proof.
        let proof =
            found.as_ref().ok().map(|document| document.show(Some(&system))).filter(|it| it.status == Status::Complete);
        if matches!(found, Err(NoProof::Refuted)) {
            model = start.dead_end(budget).map(|dead_end| dead_end.model);
        }
        let (verdict, text) = match (&proof, &model, &found) {
            (Some(_), ..) => (Verdict::Proved, phrase!("It can be proved in {name}.", name)),
            (_, Some(model), _) => {
                (Verdict::Refuted, phrase!("It cannot be proved in {name}. {why}", name, why = model.why.clone()))
            }
            (.., Err(NoProof::NotRewritten)) => {
                (Verdict::Unknown, phrase!("It is valid, but I could not put my proof into the rules of {name}.", name))
            }
            _ => (Verdict::Unknown, could_not_tell(name, budget)),
        };
        let in_book = found.ok().filter(|_| proof.is_some());
        let moves = in_book.as_ref().map(|it| it.history.steps().iter().flat_map(|step| step.moves.clone()).collect());
        let report = Proved {
            verdict,
            text: start.plain(&text),
            proof,
            moves,
            model: model.as_ref().map(Countermodel::from),
            warnings,
        };
        let may_need_more_time = verdict == Verdict::Unknown && budget.is_spent();
        Attempt { report, may_need_more_time, text, model, start, solution: None, in_book }
    }

    fn search_in_preset(self, budget: &Budget<'_>) -> Attempt {
        let (outcome, is_negated) = self.outcome(budget);
        let Self { system, start, negation, warnings } = self;
        let mut start = negation.filter(|_| is_negated).map_or(start, |(negation, _)| negation);
        let (mut solution, model) = match outcome {
            Outcome::Proved(solution) => (Some(solution), None),
            Outcome::Refuted(model) => (None, Some(model)),
            Outcome::Unknown => (None, None),
        };
        // The verdict is the kernel's, on the whole proof and in the system asked for.
        let proof = solution.as_mut().map(|solution| {
            std::mem::swap(&mut start.history, &mut solution.history);
            let shown = start.show(Some(&system));
            std::mem::swap(&mut start.history, &mut solution.history);
            shown
        });
        let proof = proof.filter(|shown| shown.status == Status::Complete);
        let solution = solution.filter(|_| proof.is_some());
        let moves =
            solution.as_ref().map(|found| found.history.steps().iter().flat_map(|step| step.moves.clone()).collect());
        let name = system.name();
        let (verdict, text) = match (&proof, &model) {
            (Some(_), _) if is_negated => {
                (Verdict::Refuted, phrase!("It cannot be proved in {name}, because its negation can.", name))
            }
            (Some(_), _) => (Verdict::Proved, phrase!("It can be proved in {name}.", name)),
            (_, Some(model)) => {
                (Verdict::Refuted, phrase!("It cannot be proved in {name}. {why}", name, why = model.why.clone()))
            }
            _ => (Verdict::Unknown, could_not_tell(name, budget)),
        };
        let (said, shown) = (plain(start.history.proof(), &text), model.as_ref().map(Countermodel::from));
        Attempt {
            report: Proved { verdict, text: said, proof, moves, model: shown, warnings },
            may_need_more_time: verdict == Verdict::Unknown && budget.is_spent(),
            text,
            model,
            start,
            solution,
            in_book: None,
        }
    }

    /// With whether it is the negation that was proved.
    fn outcome(&self, budget: &Budget<'_>) -> (Outcome, bool) {
        let Some((negation, seems_false)) = &self.negation else { return (finish(&self.start.history, budget), false) };
        let turns = FIRST_TURNS.into_iter().chain([u64::MAX; 2]).zip([*seems_false, !seems_false].repeat(2));
        for (steps, is_negated) in turns {
            let side = if is_negated { negation } else { &self.start };
            if let outcome @ Outcome::Proved(_) = finish(&side.history, &budget.slice(steps)) {
                return (outcome, is_negated);
            }
        }
        (Outcome::Unknown, false)
    }
}

fn could_not_tell(name: &str, budget: &Budget<'_>) -> Phrase {
    if budget.is_spent() {
        phrase!("I could not tell in the time whether it can be proved in {name}.", name)
    } else {
        phrase!("I could not tell whether it can be proved in {name}, and more time would not help.", name)
    }
}

/// Q and PA are consistent, with any definitions, so a proof of its negation refutes a sentence. Premises or further
/// axioms might not be.
fn negation(sequent: &Sequent, system: &NamedSystem) -> Option<Sequent> {
    let (conclusion, mut has_names) = (&sequent.conclusion, false);
    conclusion.for_each_name(|name, _| has_names |= name.symbol().is_none());
    let negation = conclusion.with(&conclusion.formula.negated());
    let only_defines = definitions_among(system.axioms.iter().map(|(_, axiom)| axiom)).into_iter().all(|it| it);
    let is_bare = sequent.premises.is_empty() && only_defines && !has_names;
    (system.rules.contains(Rule::QAxioms) && is_bare && negation.formula.is_within_limits())
        .then(|| Sequent { premises: Vec::new(), conclusion: negation })
}
