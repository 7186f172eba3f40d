use std::ops::ControlFlow;
use std::sync::Arc;

use ndp_document::report::Status;
use ndp_document::{NamedSystem, Settings};
use ndp_kernel::{Rule, RuleSet, check};
use ndp_systems::book::books;
use rustc_hash::FxHashSet;
use serde_json::json;

use super::generator::{has_patterns, shape};
use super::lessons::{LessonSource, lessons};
use super::practice::{Practice, taught_by};
use super::{Course, ON_MEANING, Unit, all_units, demonstrations, units};
use crate::set::{Exercise, Set};
use crate::vetting::{Solution, Soundness};

fn units_of_proofs() -> impl Iterator<Item = &'static Unit> {
    units().iter().chain(&all_units()[ON_MEANING.end..])
}

#[test]
fn every_exercise_is_proved_in_its_own_system() {
    let exercises: Vec<_> = units_of_proofs().flat_map(|unit| unit.set.exercises()).collect();
    let unproved = exercises.iter().filter_map(|exercise| match exercise.prove(&|| false) {
        (_, Some(proof)) if exercise.judge("", &proof).status == Status::Complete => None,
        (vetted, _) => Some(format!("{}: {}", exercise.sequent(), vetted.text)),
    });
    assert_eq!(unproved.collect::<Vec<_>>(), [""; 0]);
    assert!(exercises.len() >= 100);
    assert_eq!(exercises.iter().map(|exercise| exercise.sequent()).collect::<FxHashSet<_>>().len(), exercises.len());
}

#[test]
fn every_unit_is_graded_and_reads_as_it_was_meant() {
    for unit in units_of_proofs() {
        let mut grades: Vec<&str> = unit.set.exercises().iter().map(|exercise| exercise.section()).collect();
        grades.dedup();
        assert_eq!(grades, ["Warm-up", "Practice", "Challenge"], "{}", unit.id);
        assert!(unit.set.exercises().iter().all(|exercise| exercise.warnings().is_empty()), "{}", unit.id);
    }
}

#[test]
fn every_demonstration_is_complete_and_captioned_and_uses_what_it_teaches() {
    for demonstration in demonstrations() {
        let id = demonstration.id;
        let document = demonstration.perform().unwrap_or_else(|problem| panic!("{id}: {problem}"));
        let mut system = NamedSystem::preset(demonstration.system).unwrap();
        system.axioms = ndp_planner::own_axioms(document.history.proof());
        assert_eq!(document.check("", Some(&system)).status, Status::Complete, "{id}\n{}", document.to_plain_text());
        assert!(document.history.steps().iter().all(|step| step.caption.is_some()), "{id}");
        let used = check(document.history.proof(), RuleSet::EVERYTHING).used;
        assert!(demonstration.rules.iter().all(|name| used.contains(Rule::named(name).unwrap())), "{id}");
    }
    assert_eq!(demonstrations().iter().map(|it| it.id).collect::<FxHashSet<_>>().len(), demonstrations().len());
}

#[test]
fn every_rule_has_a_demonstration() {
    let is_taught = |rule: &&Rule| demonstrations().iter().any(|it| it.rules.contains(&rule.name()));
    assert_eq!(Rule::ALL.iter().filter(|rule| !is_taught(rule)).collect::<Vec<_>>(), [&Rule::Same; 0]);
}

#[test]
fn a_dead_end_is_played_before_the_way_that_works() {
    let document = demonstrations().iter().find(|it| it.id == "dead-end").unwrap().document();
    assert!(document.plays_abandoned && document.scenes(true).iter().any(|scene| scene.goes_back));
}

#[test]
fn each_rule_has_its_lesson_before_the_first_exercise_that_needs_it() {
    let mut late = Vec::new();
    for (unit, exercises) in units().iter().map(|unit| unit.set.exercises()).enumerate() {
        for (index, exercise) in exercises.iter().enumerate() {
            let earlier = lessons().iter().filter(|lesson| (lesson.unit, lesson.exercise) <= (unit, index));
            let taught = earlier.fold(RuleSet::NONE, |all, lesson| all | lesson.rules);
            let used = check(exercise.prove(&|| false).1.unwrap().history.proof(), RuleSet::EVERYTHING).used;
            late.extend(used.without(taught).iter().map(|rule| format!("{} in {}", rule.name(), exercise.name())));
        }
    }
    assert_eq!(late, [""; 0]);
    assert_eq!(RuleSet::EVERYTHING.without(taught_by(units().len())), Rule::OwnAxioms.into());
}

/// In the planner's own rules, and in each textbook.
fn courses() -> impl Iterator<Item = (&'static str, Arc<Course>)> {
    let textbooks = books().filter(|book| book.is_textbook() && book.family == book.name);
    [("", Course::of(None))].into_iter().chain(textbooks.map(|book| (book.name.as_str(), Course::of(Some(book)))))
}

fn lessons_of(course: &Course) -> Vec<(&'static LessonSource, &Exercise)> {
    let exercises = course.units.iter().enumerate().flat_map(|(unit, it)| {
        it.set.exercises().iter().enumerate().map(move |(place, exercise)| (unit, place, exercise))
    });
    exercises.flat_map(|(unit, place, it)| course.lessons_before(unit, place).map(move |lesson| (lesson, it))).collect()
}

#[test]
fn in_each_textbook_the_exercises_that_it_can_state_are_proved_by_its_rules() {
    let mut unproved = Vec::new();
    for (name, course) in courses().skip(1) {
        for (unit, own) in course.units.iter().zip(units()).take(4) {
            assert!(unit.set.exercises().iter().all(|it| it.system().book().is_some()), "{name} {}", unit.id);
            assert!(unit.set.exercises().len() + 2 >= own.set.exercises().len(), "{name} {}", unit.id);
        }
        for exercise in course.units[..units().len()].iter().flat_map(|unit| unit.set.exercises()) {
            if exercise.system().book().is_none() {
                continue;
            }
            match exercise.prove(&|| false) {
                (_, Some(proof)) if exercise.judge("", &proof).status == Status::Complete => {}
                (vetted, _) => unproved.push(format!("{name}: {}: {}", exercise.sequent(), vetted.text)),
            }
        }
        let taught = lessons_of(&course).iter().filter(|(_, it)| it.system().book().is_some()).count();
        assert!(taught >= 8, "{name} has {taught} lessons");
    }
    assert_eq!(unproved, [""; 0]);
}

#[test]
fn every_lesson_is_whole_and_has_one_right_answer() {
    assert_eq!(lessons_of(&Course::of(None)).len(), lessons().len());
    for (name, course) in courses() {
        for (source, exercise) in lessons_of(&course) {
            let id = format!("{name} {}", source.id);
            let lesson =
                source.typeset(exercise, Settings::default()).unwrap_or_else(|problem| panic!("{id}: {problem}"));
            let replies = lesson.answers.iter().map(|answer| &answer.reply);
            let sentences = lesson.schema.iter().map(|row| &row.everyday);
            let others = [&lesson.idea, &lesson.advice, &lesson.question, &source.label(exercise).unwrap()];
            assert!(replies.chain(sentences).chain(others).all(|text| !text.spoken.is_empty()), "{id}");
            assert!(!lesson.schema.is_empty() && lesson.answers.len() > 1, "{id}");
            assert_eq!(lesson.answers.iter().filter(|answer| answer.right).count(), 1, "{id}");
        }
    }
    assert_eq!(lessons().iter().map(|it| it.id).collect::<FxHashSet<_>>().len(), lessons().len());
}

#[test]
fn a_lesson_is_printed_in_the_notation_in_force() {
    let mut settings = Settings::default();
    settings.auckland_symbols = true;
    for (source, exercise) in lessons_of(&Course::of(None)) {
        let lesson = serde_json::to_string(&source.typeset(exercise, settings).unwrap()).unwrap();
        assert!(!lesson.contains(['∧', '→', '↔', '¬']), "{}", source.id);
    }
}

fn fresh(practice: &Practice, seed: u32) -> Set {
    practice.generate(seed, &mut |_, _| ControlFlow::Continue(())).unwrap()
}

#[test]
fn every_unit_gives_six_new_provable_exercises() {
    let course: Vec<String> = units().iter().flat_map(|it| it.set.exercises()).map(|it| shape(&it.sequent())).collect();
    for unit in 0..units().len() {
        let practice = Practice::after(&Course::of(None), unit, None, Vec::new());
        let set = fresh(&practice, unit as u32);
        assert_eq!(set.exercises().len(), 6, "{}", set.to_text());
        for exercise in set.exercises() {
            assert_eq!(exercise.vet(&|| false).verdict, Soundness::Provable);
            assert!(!course.contains(&shape(&exercise.sequent())));
        }
    }
}

#[test]
fn the_seed_decides_the_exercises() {
    let [one, again, other] =
        [1, 1, 2].map(|seed| fresh(&Practice::after(&Course::of(None), 0, None, Vec::new()), seed));
    assert!(one == again && one != other);
}

#[test]
fn each_rule_that_a_unit_teaches_can_be_practised() {
    let mut lacking = Vec::new();
    for lesson in lessons() {
        for rule in lesson.rules.iter().filter(|&rule| has_patterns(lesson.unit, rule)) {
            let troubles = [json!({ "rule": rule.name(), "taken_back": ["here"], "coached": [] })];
            let practice = json!({ "unit": lesson.unit, "troubles": troubles, "had": [] });
            let set = fresh(&serde_json::from_value(practice).unwrap(), 3);
            let needs_it = |exercise: &&Exercise| {
                check(exercise.prove(&|| false).1.unwrap().history.proof(), RuleSet::EVERYTHING).used.contains(rule)
            };
            let count = set.exercises().iter().filter(|it| it.note().ends_with("in here.")).filter(needs_it).count();
            lacking.extend((count < 6).then(|| format!("{}: {count}", rule.name())));
        }
    }
    assert_eq!(lacking, [""; 0]);
}

#[test]
fn sequents_that_differ_only_in_their_letters_have_one_shape() {
    assert_eq!(shape("p → q, p ⊢ q"), shape("r → p, r ⊢ p"));
    assert_ne!(shape("p → q, p ⊢ q"), shape("p → q, q ⊢ p"));
}

#[test]
fn the_units_on_meaning_have_right_solutions_in_the_planner_and_in_each_textbook() {
    for (name, course) in courses() {
        for unit in &course.units[ON_MEANING] {
            assert_eq!(unit.set.exercises()[0].system().book().is_some(), !name.is_empty(), "{name} {}", unit.id);
            for exercise in unit.set.exercises() {
                let status = match exercise.solve(&|| false).1 {
                    Some(Solution::Answer(answer)) => exercise.assess(&answer).status,
                    Some(Solution::Proof(proof)) => exercise.judge("", &proof).status,
                    None => Status::Missing,
                };
                assert_eq!((status, exercise.warnings()), (Status::Complete, &[][..]), "{name} {}", exercise.name());
            }
        }
    }
}
