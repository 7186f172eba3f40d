//! Fresh exercises for after a unit: which rules to practise, and sequents that need them.

use ndp_coach::Budget;
use ndp_document::as_file::AsFile;
use ndp_document::coaching::{Verdict, prove_within};
use ndp_document::{Document, NamedSystem, Problem, Progress};
use ndp_kernel::{Phrase, Proof, Reason, Rule, RuleSet, check, phrase};
use ndp_logic::Style;
use ndp_planner::{Deed, Kind};
use ndp_render::Numbering;
use ndp_systems::book::rows;
use serde::{Deserialize, Serialize};

use super::generator::{Generator, has_patterns, shape};
use super::lessons::lessons;
use super::{Course, Unit, in_book, unit_of, units};
use crate::set::{Exercise, ExerciseDraft, Set};
use crate::workbook::Workbook;

const EXERCISES: usize = 6;
const MOST_RULES: usize = 3;
/// Sequents drawn for one exercise before its rule is passed over.
const TRIES: usize = 60;
/// The coach's steps to find a proof. What it cannot prove in so few is too hard.
const STEPS: u64 = 50_000;
/// Its steps to find a way round the rule. That search mostly fails, and so uses them all.
const STEPS_WITHOUT: u64 = 5_000;
/// In lines, not counting premises.
const LENGTHS: std::ops::RangeInclusive<usize> = 3..=14;

/// What a set of fresh exercises is to be like.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Practice {
    unit: usize,
    /// The most troublesome first. With none, it is on the unit's own rules.
    troubles: Vec<Trouble>,
    /// The sequents of the fresh exercises that she has had.
    had: Vec<String>,
    /// The course's textbook, whose rules and notation they are then given in.
    textbook: Option<AsFile<NamedSystem>>,
}

/// A rule, with the names of the exercises in which it gave trouble.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Trouble {
    rule: String,
    taken_back: Vec<String>,
    coached: Vec<String>,
}

impl Practice {
    /// `work` is hers on that unit.
    pub fn after(course: &Course, unit: usize, work: Option<&Workbook>, had: Vec<String>) -> Self {
        let proofs = work.into_iter().flat_map(Workbook::proofs);
        let found: Vec<_> = proofs.map(|(exercise, proof)| (exercise.name(), troubles_in(proof))).collect();
        let mut troubles = Vec::<Trouble>::new();
        for rule in Rule::ALL.iter().copied().filter(|&rule| has_patterns(unit, rule)) {
            let [taken_back, coached] = [0, 1].map(|kind| {
                found.iter().filter(|(_, rules)| rules[kind].contains(rule)).map(|(name, _)| (*name).into()).collect()
            });
            let trouble = Trouble { rule: rule.name().to_owned(), taken_back, coached };
            if trouble.count() > 0 {
                troubles.insert(troubles.partition_point(|other| other.count() >= trouble.count()), trouble);
            }
        }
        troubles.truncate(MOST_RULES);
        let is_in_book = course.units.get(unit).is_some_and(|unit| unit.set.exercises()[0].system().book().is_some());
        let textbook = course.textbook.clone().filter(|_| is_in_book).map(|book| AsFile(NamedSystem::of_book(book)));
        Self { unit, troubles, had, textbook }
    }

    /// Why its rules were chosen, in a sentence for each.
    pub fn reasons(&self) -> Vec<Phrase> {
        if self.troubles.is_empty() {
            return vec![phrase!("They are on the rules of this unit.")];
        }
        self.troubles.iter().map(Trouble::reason).collect()
    }

    /// The same seed gives the same set.
    pub(crate) fn generate(&self, seed: u32, progress: Progress<'_>) -> Result<Set, Problem> {
        let unit = units().get(self.unit).ok_or_else(|| Problem::new("The course has no such unit."))?;
        let mut generator = Generator::new(self.unit, seed);
        let course = units().iter().flat_map(|unit| unit.set.exercises()).map(Exercise::sequent);
        let mut had: Vec<String> = course.chain(self.had.clone()).map(|sequent| shape(&sequent)).collect();

        let troubles = self.troubles.iter().filter_map(|it| Some((Rule::named(&it.rule)?, it.reason())));
        let mut wanted: Vec<(Rule, Phrase)> = troubles.cycle().take(EXERCISES).collect();
        // The unit's own rules also stand in if a troublesome one has run out of new exercises.
        let own = lessons().iter().filter(|lesson| lesson.unit == self.unit).flat_map(|lesson| lesson.rules.iter());
        let mut own: Vec<Rule> = own.filter(|&rule| has_patterns(self.unit, rule)).collect();
        generator.shuffle(&mut own);
        let own = own.into_iter().map(|rule| (rule, phrase!("This one practises {rule}.", rule)));
        wanted.extend(own.cycle().take(2 * EXERCISES));

        let mut found = Vec::<(usize, Exercise)>::new();
        for (rule, reason) in wanted {
            let mut systems = unit.set.exercises().iter().map(Exercise::system);
            let Some(system) = systems.find(|system| system.rules.contains(rule)) else { continue };
            let note = Numbering::of(&Proof::default(), false).plain(&reason, Style::default());
            for _ in 0..TRIES {
                if found.len() == EXERCISES {
                    break;
                } else if progress(found.len(), EXERCISES).is_break() {
                    return Err(Problem::refusal("It was cancelled."));
                }
                let (sequent, system, note) = (generator.sequent(rule), system.name.clone(), note.clone());
                let Ok(exercise) = Exercise::new(&ExerciseDraft { sequent, system, note, ..Default::default() }) else {
                    continue;
                };
                let shape = shape(&exercise.sequent());
                if had.contains(&shape) {
                    continue;
                }
                had.push(shape);
                if let Some(length) = vet(&exercise, rule, taught_by(self.unit)) {
                    found.insert(found.partition_point(|(other, _)| *other <= length), (length, exercise));
                    break;
                }
            }
        }
        if found.is_empty() {
            return Err(Problem::refusal("The coach found no exercises that you have not had. Try again."));
        }
        let set = Set::new(&title_after(unit), found.into_iter().map(|(_, exercise)| exercise).collect())?;
        Ok(self.textbook.as_ref().and_then(|AsFile(system)| in_book::set(&set, system.book()?)).unwrap_or(set))
    }
}

impl Trouble {
    fn count(&self) -> usize {
        self.taken_back.len() + self.coached.len()
    }

    fn reason(&self) -> Phrase {
        let rule = Rule::named(&self.rule).map_or_else(Phrase::default, |rule| phrase!("{rule}", rule));
        let (undone, helped) = (a_few(&self.taken_back), a_few(&self.coached));
        match (undone.is_empty(), helped.is_empty()) {
            (false, true) => phrase!("You took back {rule} in {undone}.", rule, undone),
            (true, _) => phrase!("You had help with {rule} in {helped}.", rule, helped),
            _ => phrase!("You took back {rule} in {undone}, and had help with it in {helped}.", rule, undone, helped),
        }
    }
}

fn a_few(names: &[String]) -> String {
    match names {
        [first, second, _, _, ..] => format!("{first}, {second} and {more} more", more = names.len() - 2),
        _ => names.join(", "),
    }
}

fn title_after(unit: &Unit) -> String {
    format!("More practice: {title}", title = unit.set.title())
}

/// The place of the unit that this is work on, or is fresh exercises for.
pub fn unit_studied_in(book: &Workbook) -> Option<usize> {
    unit_of(book).map(|(_, unit)| unit).or_else(|| units().iter().position(|unit| title_after(unit) == book.title))
}

/// The rules that she took back, and those that the coach helped with. An abandoned branch is put down to its first
/// choice, since only a choice can lead to a dead end, and failing that to its first move.
fn troubles_in(proof: &Document) -> [RuleSet; 2] {
    let (history, steps, kept) = (&proof.history, proof.history.steps(), proof.history.branch());
    let rule = |id: usize| match (steps[id].deed, proof.textbook()) {
        (Deed::Rule(Rule::Declared), Some(book)) => {
            let name = steps[id].edit.iter().rev().find_map(|change| rows::rule(change.row()?))?;
            Rule::ALL.iter().copied().find(|&rule| book.rule_for(rule).is_some_and(|own| own.name == name))
        }
        (Deed::Rule(rule), _) => Some(rule),
        _ => None,
    };
    let abandoned = kept.iter().flat_map(|&id| history.children(id)).filter(|id| kept.binary_search(id).is_err());
    let taken_back = abandoned.filter_map(|&root| {
        rule(history.subtree(root).into_iter().find(|&id| steps[id].kind == Some(Kind::Choice)).unwrap_or(root))
    });
    [taken_back.collect(), (0..steps.len()).filter(|&id| steps[id].coached).filter_map(rule).collect()]
}

/// The rules that have had a lesson by the end of a unit.
pub fn taught_by(unit: usize) -> RuleSet {
    lessons().iter().filter(|lesson| lesson.unit <= unit).fold(RuleSet::NONE, |all, lesson| all | lesson.rules)
}

/// The length of the coach's proof, if that is short, uses every premise, and has only rules that were taught, and if
/// the coach finds none without the rule.
fn vet(exercise: &Exercise, rule: Rule, taught: RuleSet) -> Option<usize> {
    let system = exercise.system();
    let solution = solve(exercise, system, STEPS)?;
    let proof = solution.history.proof();
    let (used, cited) = (check(proof, system.rules).used, proof.cited());
    let length = proof.rows.iter().filter(|row| !matches!(row.reason, Reason::Premise | Reason::Axiom(_))).count();
    let is_fit = LENGTHS.contains(&length)
        && used.contains(rule)
        && taught.includes(used)
        && proof.rows.iter().all(|row| row.reason != Reason::Premise || cited.contains(&row.id));
    let without = NamedSystem { rules: system.rules.without(rule), ..system.clone() };
    (is_fit && solve(exercise, &without, STEPS_WITHOUT).is_none()).then_some(length)
}

fn solve(exercise: &Exercise, system: &NamedSystem, steps: u64) -> Option<Document> {
    let attempt = prove_within(&exercise.typed, system, &Budget::new(&|| false).slice(steps)).ok()?;
    if attempt.report.verdict == Verdict::Proved { attempt.into_document() } else { None }
}
