use ndp_kernel::{RuleSet, Status, System, check};
use ndp_logic::Reader;
use ndp_planner::{Action, Options, make};

use super::*;

fn start(rules: RuleSet, sequent: &str) -> History {
    ndp_planner::start(&Reader::new(rules.language()).sequent(sequent).unwrap().value, rules, &[]).unwrap()
}

fn line(history: &History, number: u32) -> RowId {
    history.proof().rows.iter().find(|row| row.number == Some(number)).unwrap().id
}

fn play(history: &mut History, goal: u32, rule: Rule, resource: Option<u32>, answer: Option<&str>) {
    let chosen = Move::new(line(history, goal), Action::Rule(rule), resource.map(|number| line(history, number)));
    make(history, &Move { answer: answer.map(str::to_owned), ..chosen }, Options::default()).unwrap();
}

fn asked(history: &History) -> Option<Hint> {
    next_hint(history, &Budget::of_steps(2_000_000))
}

fn stuck(history: &History) -> DeadEnd {
    match asked(history) {
        Some(Hint::DeadEnd(dead_end)) => *dead_end,
        other => panic!("{other:?}"),
    }
}

/// Makes the hinted moves as a student would. Returns how many finish the proof, if so many do.
fn follow_hints(mut history: History, most: usize) -> Option<usize> {
    for made in 0..=most {
        match asked(&history) {
            Some(Hint::Provable(way)) => _ = make(&mut history, &way.chosen, Options::default()).unwrap(),
            Some(_) => return None,
            None => return (check(history.proof(), history.palette()).status == Status::Complete).then_some(made),
        }
    }
    None
}

#[test]
fn a_hint_tells_more_at_each_level() {
    let history = start(System::Nk.rules(), "p ∨ q ⊢ q ∨ p");
    let Some(Hint::Provable(way)) = asked(&history) else { panic!() };
    assert_eq!(way.chosen, Move::new(line(&history, 2), Action::Rule(Rule::OrElim), Some(line(&history, 1))));
    let tells = |part: ndp_kernel::Part| way.steps.each_ref().map(|step| step.0.contains(&part));
    assert_eq!(tells(line(&history, 1).into()), [false, true, true]);
    assert_eq!(tells(Rule::OrElim.into()), [false, false, true]);
}

#[test]
fn a_dead_end_goes_back_to_the_choice_that_caused_it() {
    let mut history = start(System::Nk.rules(), "⊢ (p ∨ q) → (q ∨ p)");
    play(&mut history, 1, Rule::ImpliesIntro, None, None);
    play(&mut history, 3, Rule::OrIntro, None, Some("q"));
    play(&mut history, 4, Rule::OrElim, Some(2), None);
    let dead_end = stuck(&history);
    assert_eq!((dead_end.retreat, dead_end.needs), (Retreat::To { step: 1, made: 1 }, None));
    assert_eq!(dead_end.model.worlds[0].facts.iter().map(ToString::to_string).collect::<Vec<_>>(), ["p"]);
}

#[test]
fn a_dead_end_below_is_told_before_a_goal_that_can_be_proved() {
    let mut history = start(System::Nk.rules(), "p ⊢ (r → r) ∧ q");
    play(&mut history, 2, Rule::AndIntro, None, None);
    assert_eq!((stuck(&history).goal, stuck(&history).retreat), (line(&history, 4), Retreat::Nowhere));
    let budget = Budget::of_steps(1_000_000);
    assert!(matches!(hint(&history, line(&history, 3), &budget), Hint::Provable(_)));
    assert_eq!(dead_end(&history, &budget).map(|found| found.goal), Some(line(&history, 4)));
}

#[test]
fn the_missing_rule_is_named() {
    for (system, sequent, rule) in [
        (System::Nj, "⊢ p ∨ ¬p", Some(Rule::DoubleNotElim)),
        (System::Nj, "p ⊢ q", None),
        (System::K, "□p ⊢ p", Some(Rule::Reflexive)),
        (System::T, "□p ⊢ □□p", Some(Rule::Transitive)),
    ] {
        assert_eq!(stuck(&start(system.rules(), sequent)).needs, rule, "{sequent}");
    }
    let hint = asked(&start(System::Nj.rules().without(Rule::OrIntro), "p ⊢ p ∨ q"));
    assert!(matches!(hint, Some(Hint::Unknown { needs: Some(Rule::OrIntro), .. })), "{hint:?}");
}

#[test]
fn switching_a_rule_off_can_be_the_step_to_undo() {
    let mut history = start(System::Nk.rules(), "⊢ ¬¬p → p");
    play(&mut history, 1, Rule::ImpliesIntro, None, None);
    ndp_planner::set_palette(&mut history, System::Nj.rules()).unwrap();
    assert_eq!(stuck(&history).retreat, Retreat::To { step: 1, made: 1 });
}

#[test]
fn with_no_time_nothing_is_claimed() {
    let hint = next_hint(&start(System::Nk.rules(), "p ∨ q ⊢ q ∨ p"), &Budget::new(&|| true));
    assert!(matches!(hint, Some(Hint::Unknown { needs: None, .. })), "{hint:?}");
}

#[test]
fn hints_alone_finish_a_proof() {
    for (system, sequent) in [
        (System::Nj, "¬p ∨ ¬q ⊢ ¬(p ∧ q)"),
        (System::Nk, "⊢ ((p → q) → p) → p"),
        (System::Nk, "⊢ (p → q) ∨ (q → p)"),
        (System::K, "□(p → q), ◇p ⊢ ◇q"),
    ] {
        assert!(follow_hints(start(system.rules(), sequent), 40).is_some(), "{sequent}");
    }
}

#[test]
fn hints_alone_finish_every_exercise_that_the_coach_can() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("skipped: NDP_CORPUS is not set") };
    let (mut finished, mut moves, mut hints, mut failed) = (0, 0, 0, Vec::new());
    for set in ["propositional", "first-order", "modal"] {
        let path = std::path::Path::new(&corpus).join(format!("problems/{set}.tsv"));
        for row in std::fs::read_to_string(path).unwrap().lines().skip(1) {
            let [id, sequent, third, fourth, ..] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
            let history = start(System::named(third).unwrap_or(System::Nk).rules(), sequent);
            let solved = (fourth == "valid").then(|| crate::finish(&history, &Budget::of_steps(1_000_000)));
            let Some(Outcome::Proved(solution)) = solved else { continue };
            match follow_hints(history, 2 * solution.moves.len() + 10) {
                Some(count) => (finished, moves, hints) = (finished + 1, moves + solution.moves.len(), hints + count),
                None => failed.push(id.to_owned()),
            }
        }
    }
    println!("{finished} finished, with {hints} hints for {moves} moves");
    assert!(finished > 0 && failed.is_empty(), "{failed:?}");
}
