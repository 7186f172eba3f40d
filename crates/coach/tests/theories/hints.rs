//! Hints and dead ends in theories.

use ndp_coach::hints::{Hint, Retreat, next_hint};
use ndp_coach::{Budget, Outcome};
use ndp_kernel::{Rule, Status, check};
use ndp_planner::{Action, Answer, History, Move, Options, Stop, make, offers};

use crate::common::{first_goal, length};
use crate::problems::{self, follow, start};
use crate::{STEPS, outcome};

fn finish_by_hints(history: History) -> Result<History, String> {
    let finished = follow(history, |ask| ask(&Budget::of_steps(STEPS)))?;
    assert_eq!(check(finished.proof(), finished.palette() | Rule::OwnAxioms).status, Status::Complete);
    Ok(finished)
}

#[test]
fn hints_alone_give_the_proof_that_the_coach_would() {
    for (system, sequent) in [
        ("sets", "⊢ A ⊆ B ↔ A ∪ B = B"),
        ("orders", "a ≤ b, b < c ⊢ a < c"),
        ("groups", "b · a = c · a ⊢ b = c"),
        ("arithmetic", "a ≤ b ⊢ S(a) ≤ S(b)"),
        ("differences", "⊢ A △ A = ∅"),
    ] {
        let start = start(system, sequent);
        let Outcome::Proved(whole) = outcome(&start) else { panic!("{sequent} is not proved") };
        assert_eq!(finish_by_hints(start).map(|it| length(it.proof())), Ok(length(whole.history.proof())));
    }
}

fn play(history: &mut History, rule: Rule, axiom: Option<&str>, answer: Option<&str>) {
    let resource = axiom.map(|name| history.proof().rows[history.axiom_named(name).unwrap()].id);
    let chosen = Move::new(first_goal(history).unwrap(), Action::Rule(rule), resource);
    make(history, &Move { answer: answer.map(str::to_owned), ..chosen }, Options::default()).unwrap();
}

#[test]
fn hints_close_a_box_that_the_student_has_begun() {
    let mut history = start("groups", "b · a = c · a ⊢ b = c");
    play(&mut history, Rule::EqualIntro, None, None);
    play(&mut history, Rule::EqualElim, Some("IdLeft"), Some("e · c"));
    finish_by_hints(history).unwrap();
}

#[test]
fn the_wrong_side_of_a_union_is_a_dead_end() {
    let mut history = start("sets", "a ∈ A ⊢ a ∈ A ∪ B");
    play(&mut history, Rule::IffElim, Some("Union"), Some("a ∈ A ∪ B ↔ (a ∈ A ∨ a ∈ B)"));
    play(&mut history, Rule::OrIntro, None, Some("a ∈ B"));
    let Some(Hint::DeadEnd(dead_end)) = next_hint(&history, &Budget::of_steps(STEPS)) else { panic!() };
    assert!(matches!(dead_end.retreat, Retreat::To { made: 1, .. }));
    let model = &dead_end.model;
    let sets: Vec<_> = model.names().map(|(name, set)| format!("{name} = {}", model.in_braces(set).unwrap())).collect();
    assert_eq!(sets, ["A = {∅}", "B = ∅", "a = ∅"]);
}

/// Makes one of the moves that are offered for the first goal, with one of the answers that are offered for it.
fn blunder(history: &mut History, below: &mut impl FnMut(usize) -> usize) -> Option<()> {
    let goal = first_goal(history)?;
    let lines = history.proof().rows.iter().filter(|row| row.number.is_some()).map(|row| row.id);
    let lines = lines.filter(|&line| ndp_planner::usable_as_resource(history, goal, line).is_ok());
    let all = lines.map(Some).chain([None]).flat_map(|line| offers(history, goal, line, Options::default()).offers);
    let all: Vec<Move> = all.filter(|offer| !offer.secondary).map(|offer| offer.chosen).collect();
    let chosen = all.get(below(all.len().max(1)))?;
    if let Err(Stop::Ask(question)) = make(history, chosen, Options::default()) {
        let (_, answer) = question.choices.get(below(question.choices.len().max(1)))?;
        (question.answer == Answer::Text)
            .then(|| make(history, &chosen.clone().with(answer), Options::default()))?
            .ok()?;
    }
    Some(())
}

#[test]
fn hints_lead_home_from_wherever_a_student_has_strayed() {
    let cases = std::env::var("NDP_CASES").map_or(4, |cases| cases.parse().unwrap());
    let mut state = 5_u64;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % limit
    };
    let mut problems = problems::own();
    problems.retain(|it| {
        it.is_valid && ["sets", "orders", "groups"].contains(&&*it.system) && it.sequent.chars().count() < 45
    });
    for _ in 0..cases {
        let problem = &problems[below(problems.len())];
        let mut history = start(&problem.system, &problem.sequent);
        (0..=below(8)).for_each(|_| _ = blunder(&mut history, &mut below));
        let made: Vec<String> = history.steps().iter().flat_map(|step| step.moves.clone()).collect();
        while let Some(hint) = next_hint(&history, &Budget::of_steps(STEPS)) {
            match hint {
                Hint::DeadEnd(dead_end) => {
                    let Retreat::To { step, .. } = dead_end.retreat else { panic!("{}: {made:?}", problem.sequent) };
                    history.jump(step);
                }
                Hint::Provable(way) if history.steps().len() < 400 => match way.detour {
                    Some(detour) => _ = history.jump(detour.step),
                    None => history = way.after,
                },
                _ => panic!("{} is not finished after {made:?}", problem.sequent),
            }
        }
    }
}
