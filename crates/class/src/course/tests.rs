use ndp_document::NamedSystem;
use ndp_document::report::Status;
use ndp_kernel::{Rule, RuleSet, check};
use rustc_hash::FxHashSet;

use super::{demonstrations, units};

#[test]
fn every_exercise_is_proved_in_its_own_system() {
    let exercises: Vec<_> = units().iter().flat_map(|unit| unit.set.exercises()).collect();
    let unproved = exercises.iter().filter_map(|exercise| match exercise.solve(&|| false) {
        (_, Some(proof)) if exercise.judge("", &proof).status == Status::Complete => None,
        (vetted, _) => Some(format!("{}: {}", exercise.sequent(), vetted.text)),
    });
    assert_eq!(unproved.collect::<Vec<_>>(), [""; 0]);
    assert!(exercises.len() >= 100);
    assert_eq!(exercises.iter().map(|exercise| exercise.sequent()).collect::<FxHashSet<_>>().len(), exercises.len());
}

#[test]
fn every_unit_is_graded_and_reads_as_it_was_meant() {
    for unit in units() {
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
